//! A pattern, a mode and options in; the source of a macro call out.

use automata_core::lower::Input;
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

    pub(crate) fn input(self) -> Input {
        if self == Self::Text { Input::Text } else { Input::Bytes }
    }
}

/// Which of the leftmost matches a search finds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Semantics {
    /// The one that the pattern prefers, as in the `regex` crate.
    First,
    /// The longest, as for `dfa!` and any other language.
    Longest,
}

/// A call of `regex!` or `bytes::regex!`.
#[derive(Clone, Debug)]
pub struct Call {
    /// Which of the two macros.
    pub mode: Mode,
    /// For `Longest`, the call makes a language of the pattern, by a union with the empty one.
    pub semantics: Semantics,
    /// The pattern.
    pub pattern: String,
    /// What follows the pattern, such as `codegen = size`.
    pub options: String,
}

impl Call {
    /// What random calls take in turn. The default comes most often, since it has the most paths. A
    /// state limit of zero forces the fallback; a small one takes only some of a pattern's DFAs away.
    const VARIANTS: [(Semantics, &str); 11] = [
        (Semantics::First, ""),
        (Semantics::First, "state_limit = 0"),
        (Semantics::First, ""),
        (Semantics::First, "codegen = size"),
        (Semantics::Longest, ""),
        (Semantics::First, "state_limit = 8"),
        (Semantics::First, ""),
        (Semantics::First, "codegen = match"),
        (Semantics::First, ""),
        (Semantics::First, "state_limit = 20"),
        (Semantics::First, ""),
    ];

    /// A call with no options.
    pub fn new(mode: Mode, pattern: impl Into<String>) -> Self {
        Self { mode, semantics: Semantics::First, pattern: pattern.into(), options: String::new() }
    }

    /// A call that `regex` would accept, which depends on `seed` alone.
    pub fn random(seed: u64) -> Self {
        let mode = if seed % 3 == 2 { Mode::Bytes } else { Mode::Text };
        let (semantics, options) = Self::VARIANTS[(seed % Self::VARIANTS.len() as u64) as usize];
        // In a language an assertion sees only the match, where `regex` shows it the whole haystack.
        let suits =
            |hir: Hir| semantics == Semantics::First || hir.properties().look_set().is_empty();
        let mut rng = Rng::with_seed(seed);
        loop {
            let pattern = patterns::draw(&mut rng, mode);
            if mode.parse(&pattern).is_some_and(suits) {
                return Self { mode, semantics, pattern, options: options.to_owned() };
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
        let union = if self.semantics == Semantics::Longest { r#" | "[a&&b]""# } else { "" };
        format!("automata::{module}regex!({:?}{union}{comma}{})", self.pattern, self.options)
    }

    /// An expression of type [`Subject`](crate::Subject), on one line.
    pub fn subject(&self) -> String {
        let Self { mode, semantics, pattern, .. } = self;
        let source = self.source();
        format!("automata_harness::subject!({mode:?}, {semantics:?}, {pattern:?}, {source})")
    }
}
