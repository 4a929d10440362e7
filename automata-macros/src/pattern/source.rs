//! The text of a pattern, and the places where it was written.

use std::ops::Range;

use automata_core::ErrorKind;
use proc_macro2::Span;
use syn::Error;

#[derive(Clone)]
pub(crate) struct Source {
    pub(crate) text: String,
    /// The flags that hold from the start, as they would stand in `(?i-u)`.
    pub(crate) flags: String,
    /// In the order of the text. The first starts at 0.
    pieces: Vec<Piece>,
}

/// A stretch of the text that was written in one place.
#[derive(Clone)]
struct Piece {
    start: usize,
    span: Span,
    file: Option<InFile>,
}

/// The file that holds a piece, and the number of the piece's first line.
#[derive(Clone)]
struct InFile {
    path: String,
    line: usize,
}

impl Source {
    pub(crate) fn new(text: String, span: Span) -> Self {
        Self { text, flags: String::new(), pieces: vec![Piece { start: 0, span, file: None }] }
    }

    pub(super) fn of_file(text: String, span: Span, path: String) -> Self {
        let mut source = Self::new(text, span);
        source.pieces[0].file = Some(InFile { path, line: 1 });
        source
    }

    /// The place for an error that belongs to the pattern as a whole.
    pub(crate) fn span(&self) -> Span {
        self.pieces[0].span
    }

    pub(super) fn append(&mut self, other: Self) {
        if self.text.is_empty() {
            self.pieces.clear();
        }
        for piece in other.pieces {
            self.pieces.push(Piece { start: piece.start + self.text.len(), ..piece });
        }
        self.text += &other.text;
    }

    /// Removes `count` bytes from the start.
    pub(super) fn advance(&mut self, count: usize) {
        let first = self.piece_at(count);
        let mut pieces = vec![self.piece_from(first, count)];
        for piece in &self.pieces[first + 1..] {
            pieces.push(Piece { start: piece.start - count, ..piece.clone() });
        }
        (self.text, self.pieces) = (self.text[count..].to_owned(), pieces);
    }

    pub(super) fn truncate(&mut self, len: usize) {
        self.pieces.truncate(self.piece_at(len) + 1);
        self.text.truncate(len);
    }

    /// A pattern for each line that is not blank.
    pub(super) fn lines(&self) -> Vec<Self> {
        let (mut lines, mut at) = (Vec::new(), 0);
        let (mut index, mut piece) = (0, self.pieces[0].clone());
        for line in self.text.split('\n') {
            if index != self.piece_at(at) {
                index = self.piece_at(at);
                piece = self.piece_from(index, at);
            }
            if !line.trim().is_empty() {
                let text = line.strip_suffix('\r').unwrap_or(line).to_owned();
                lines.push(Self { text, flags: self.flags.clone(), pieces: vec![piece.clone()] });
            }
            at += line.len() + 1;
            if let Some(file) = &mut piece.file {
                file.line += 1;
            }
        }
        lines
    }

    fn piece_at(&self, at: usize) -> usize {
        let mut index = self.pieces.len() - 1;
        while self.pieces[index].start > at {
            index -= 1;
        }
        index
    }

    /// The rest of a piece from the byte `at`, as the first piece of a new text.
    fn piece_from(&self, index: usize, at: usize) -> Piece {
        let mut piece = self.pieces[index].clone();
        if let Some(file) = &mut piece.file {
            file.line += self.text[piece.start..at].split('\n').count() - 1;
        }
        Piece { start: 0, ..piece }
    }

    /// An error that quotes the piece in which `range` starts, or the line if that piece is a file.
    pub(super) fn error(&self, range: Range<usize>, message: &str, help: Option<&str>) -> Error {
        let index = self.piece_at(range.start);
        let Piece { span, file, .. } = self.piece_from(index, range.start);
        let mut start = self.pieces[index].start;
        let mut end = self.pieces.get(index + 1).map_or(self.text.len(), |next| next.start);
        let mut message = message.to_owned();
        if let Some(InFile { path, line }) = file {
            start += self.text[start..range.start].rfind('\n').map_or(0, |at| at + 1);
            end = self.text[range.start..end].find('\n').map_or(end, |at| range.start + at);
            message += &format!(", on line {line} of {path:?}");
        }
        let place = range.start - start..range.end.min(end) - start;
        let error = automata_core::Error::syntax(message, &self.text[start..end], place);
        let error = if let Some(help) = help { error.with_help(help) } else { error };
        Error::new(span, error.to_string())
    }

    /// An error of the core about this very text, as one of the macro.
    pub(crate) fn report(&self, error: automata_core::Error) -> Error {
        match (error.span(), &self.pieces[0].file) {
            (Some(range), _) => self.error(range, error.message(), error.help()),
            (None, None) => report(self.span(), error),
            (None, Some(_)) => self.error(0..self.text.len(), error.message(), error.help()),
        }
    }
}

/// An error of the core that has no place in a pattern, as one of the macro.
pub(crate) fn report(span: Span, mut error: automata_core::Error) -> Error {
    if error.kind() == ErrorKind::StateLimit && error.help().is_none() {
        let help = "raise it with `state_limit = ...`; a single pattern in `regex!` needs no DFA";
        error = error.with_help(help);
    }
    Error::new(span, error.to_string())
}
