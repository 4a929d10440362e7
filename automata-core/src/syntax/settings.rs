//! What a builder can set for a pattern that comes at run time.

use regex_syntax::ast::parse::{Parser, ParserBuilder};
use regex_syntax::hir::translate::{Translator, TranslatorBuilder};

use crate::Limits;

/// What a pattern is matched against.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Input {
    /// `&str`: the pattern may match valid UTF-8 only.
    Text,
    /// `&[u8]`: the pattern may name any byte.
    Bytes,
}

/// The flags that hold where a pattern starts, and its limits. The names are those of the `regex` crate.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs)]
pub struct Syntax {
    pub case_insensitive: bool,
    pub multi_line: bool,
    pub dot_matches_new_line: bool,
    pub crlf: bool,
    pub swap_greed: bool,
    pub ignore_whitespace: bool,
    pub unicode: bool,
    pub octal: bool,
    pub line_terminator: u8,
    pub nest_limit: u32,
    /// The most work that `regex-syntax` may be given with Unicode's classes, where one `\w` counts one.
    pub class_limit: usize,
}

impl Default for Syntax {
    fn default() -> Self {
        Self {
            case_insensitive: false,
            multi_line: false,
            dot_matches_new_line: false,
            crlf: false,
            swap_greed: false,
            ignore_whitespace: false,
            unicode: true,
            octal: false,
            line_terminator: b'\n',
            nest_limit: Limits::NESTING as u32,
            class_limit: usize::MAX,
        }
    }
}

impl Syntax {
    pub(super) fn parser(&self) -> Parser {
        ParserBuilder::new()
            .nest_limit(self.nest_limit)
            .octal(self.octal)
            .ignore_whitespace(self.ignore_whitespace)
            .build()
    }

    pub(super) fn translator(&self, input: Input) -> Translator {
        TranslatorBuilder::new()
            .utf8(input == Input::Text)
            .line_terminator(self.line_terminator)
            .case_insensitive(self.case_insensitive)
            .multi_line(self.multi_line)
            .dot_matches_new_line(self.dot_matches_new_line)
            .crlf(self.crlf)
            .swap_greed(self.swap_greed)
            .unicode(self.unicode)
            .build()
    }

    /// What the `regex` crate says of a text that it cannot parse. Programs show that, and their tests compare it.
    pub fn complaint(&self, text: &str, input: Input) -> Option<String> {
        match self.parser().parse(text) {
            Ok(ast) => {
                self.translator(input).translate(text, &ast).err().map(|error| error.to_string())
            }
            Err(error) => Some(error.to_string()),
        }
    }
}
