//! A pattern, a mode and options in; the source of a macro call out.

use fastrand::Rng;
use regex_syntax::ParserBuilder;
use regex_syntax::hir::Hir;

use crate::patterns;

/// What a matcher reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// `regex!`, on `&str`.
    Text,
    /// `bytes::regex!`, on `&[u8]`.
    Bytes,
}

impl Mode {
    /// The pattern as the `regex` crate parses it in this mode, if it does.
    pub(crate) fn parse(self, pattern: &str) -> Option<Hir> {
        ParserBuilder::new().utf8(self == Self::Text).build().parse(pattern).ok()
    }
}

/// A call of `regex!` or `bytes::regex!`.
#[derive(Clone, Debug)]
pub struct Call {
    /// Which of the two macros.
    pub mode: Mode,
    /// The pattern.
    pub pattern: String,
    /// What follows the pattern, such as `codegen = size`.
    pub options: String,
}

impl Call {
    /// The options that random calls take in turn. The default comes most often, since it has the
    /// most paths. A state limit of zero forces the fallback.
    const OPTIONS: [&str; 7] =
        ["", "state_limit = 0", "", "codegen = size", "", "codegen = match", ""];

    /// A call with no options.
    pub fn new(mode: Mode, pattern: impl Into<String>) -> Self {
        Self { mode, pattern: pattern.into(), options: String::new() }
    }

    /// A call that `regex` would accept, which depends on `seed` alone.
    pub fn random(seed: u64) -> Self {
        let mode = if seed % 3 == 2 { Mode::Bytes } else { Mode::Text };
        let options = Self::OPTIONS[(seed % Self::OPTIONS.len() as u64) as usize].to_owned();
        let mut rng = Rng::with_seed(seed);
        loop {
            let pattern = patterns::draw(&mut rng, mode);
            if mode.parse(&pattern).is_some() {
                return Self { mode, pattern, options };
            }
        }
    }

    /// Whether the pattern is in `regex`'s syntax.
    pub fn is_valid(&self) -> bool {
        self.mode.parse(&self.pattern).is_some()
    }

    /// The call itself, on one line.
    pub fn source(&self) -> String {
        let module = if self.mode == Mode::Bytes { "bytes::" } else { "" };
        let comma = if self.options.is_empty() { "" } else { ", " };
        format!("automata::{module}regex!({:?}{comma}{})", self.pattern, self.options)
    }

    /// An expression of type [`Subject`](crate::Subject), on one line.
    pub fn subject(&self) -> String {
        format!("automata_harness::subject!({:?}, {})", self.mode, self.source())
    }
}
