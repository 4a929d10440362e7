//! A text that is rewritten in steps, and the way back from a place in it to one in its source.

use std::borrow::Cow;
use std::ops::Range;

use crate::error::{Error, Result};
use crate::read::conventions::Markup;
use crate::read::text::line_at;

/// From byte `written` of a step's output on, the output follows its input from byte `origin`.
#[derive(Clone, Copy)]
struct Mark {
    written: usize,
    origin: usize,
}

/// The output of one step.
#[derive(Default)]
pub struct Output {
    text: String,
    marks: Vec<Mark>,
}

impl Output {
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Adds `text`, which stands for what the input has at `origin`.
    pub fn push(&mut self, text: &str, origin: usize) {
        let written = self.text.len();
        if self.marks.last().is_none_or(|last| last.origin + (written - last.written) != origin) {
            self.marks.push(Mark { written, origin });
        }
        self.text += text;
    }

    pub fn copy(&mut self, input: &str, part: Range<usize>) {
        self.push(&input[part.clone()], part.start);
    }

    /// Takes back all that was written from byte `start` on.
    pub fn cut(&mut self, start: usize) -> String {
        let start = start.min(self.text.len());
        self.marks.truncate(self.marks.partition_point(|mark| mark.written < start));
        self.text.split_off(start)
    }
}

pub struct Plain<'s> {
    source: &'s str,
    pub text: Cow<'s, str>,
    pub markup: Markup,
    steps: Vec<Vec<Mark>>,
}

impl<'s> Plain<'s> {
    pub fn new(source: &'s str) -> Self {
        Self { source, text: source.into(), markup: Markup::None, steps: Vec::new() }
    }

    /// Replaces the text by what `step` writes for it.
    pub fn rewrite(&mut self, step: impl FnOnce(&str, &mut Output) -> Result<()>) -> Result<()> {
        let mut output = Output::default();
        step(&self.text, &mut output).map_err(|error| self.place(error))?;
        output.push("", self.text.len());
        if output.text != self.text {
            self.text = output.text.into();
            self.steps.push(output.marks);
        }
        Ok(())
    }

    /// `error`, with its line or its span in the source and not in the plain text.
    pub fn place(&self, error: Error) -> Error {
        if self.steps.is_empty() {
            return error;
        }
        let line = error.line.map(|line| {
            let above: usize = self.text.split_inclusive('\n').take(line - 1).map(str::len).sum();
            let rest = self.text[above..].trim_start_matches([' ', '\t']);
            line_at(self.source, self.origin(self.text.len() - rest.len()))
        });
        let Some(span) = error.span.clone() else { return Error { line, ..error } };
        let start = self.origin(span.start);
        let faulty = &self.source[start..self.origin(span.end).max(start)];
        let span = start
            ..start + Some(faulty.trim_end()).filter(|own| !own.is_empty()).unwrap_or(faulty).len();
        match error.message.split_once("\n    ") {
            Some((cause, _)) => {
                Error { line, help: error.help.clone(), ..Error::in_text(cause, self.source, span) }
            }
            None => Error { line, span: Some(span), ..error },
        }
    }

    fn origin(&self, mut at: usize) -> usize {
        for marks in self.steps.iter().rev() {
            let next = marks.partition_point(|mark| mark.written <= at);
            at = next
                .checked_sub(1)
                .map_or(0, |last| marks[last].origin + (at - marks[last].written));
        }
        (0..=at.min(self.source.len())).rfind(|&at| self.source.is_char_boundary(at)).unwrap_or(0)
    }
}
