//! The ways in which one pattern can be compiled.

use automata_core::lower::program::Program;
use automata_core::lower::{Arena, Codegen, ForcedStrategy, Input, Methods, Options, Plan};
use automata_core::{Error, ErrorKind, Limits, Pattern};

use crate::{Mode, Semantics, guarded};

/// A state limit that most patterns stay under, and that is quick to pass.
const MODEST: usize = 600;

/// What the planner is asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variant {
    /// Nothing: this is what users get.
    Default,
    /// One strategy.
    Forced(ForcedStrategy),
    /// `codegen = size`.
    Size,
    /// As a rule of a set is compiled, and a value of `compat`.
    Searches,
    /// A low state limit, which takes some or all of the DFAs away.
    StateLimit(usize),
    /// The pattern's language, whose searches find the longest match.
    Language,
}

impl Variant {
    /// Every variant, the default first.
    pub fn all() -> impl Iterator<Item = Self> {
        let others =
            [Self::Size, Self::Searches, Self::StateLimit(0), Self::StateLimit(12), Self::Language];
        [Self::Default].into_iter().chain(ForcedStrategy::ALL.map(Self::Forced)).chain(others)
    }

    /// The variants that a macro call with no options gets.
    pub const SHIPPED: [Self; 2] = [Self::Default, Self::Searches];

    pub(super) fn semantics(self) -> Semantics {
        if self == Self::Language { Semantics::Longest } else { Semantics::First }
    }

    pub(super) fn options(self) -> Options {
        let mut options = Options::default();
        if !Self::SHIPPED.contains(&self) {
            options.limits = Limits::default().with_states(MODEST);
        }
        match self {
            Self::Default | Self::Language => {}
            Self::Forced(strategy) => options.forced_strategy = Some(strategy),
            Self::Size => options.codegen = Codegen::Size,
            Self::Searches => options.methods = Methods::Searches,
            Self::StateLimit(states) => options.limits = Limits::default().with_states(states),
        }
        options
    }

    /// The program for a valid pattern, or `None` if this variant does not apply to it.
    ///
    /// # Errors
    /// If the planner panics, or refuses the pattern for a reason that this variant does not explain.
    pub fn build<'a>(
        self,
        arena: &'a Arena,
        pattern: &str,
        mode: Mode,
    ) -> Result<Option<Program<'a>>, String> {
        // In a language an assertion sees only the match, where `regex` shows it the whole haystack.
        let is_plain = || mode.parse(pattern).is_some_and(|h| h.properties().look_set().is_empty());
        if self == Self::Language && !(mode == Mode::Text && is_plain()) {
            return Ok(None);
        }
        guarded(|| match self.plan(arena, pattern, mode.input()) {
            Ok(plan) => Ok(Some(plan.program)),
            Err(error) if self.may_refuse(pattern, &error) => Ok(None),
            Err(error) => Err(format!("is refused: {}", error.message())),
        })
    }

    /// What ships may reach a limit only with a pattern that `regex` refuses too, for its size or for its
    /// look-around.
    pub(super) fn may_refuse(self, pattern: &str, error: &Error) -> bool {
        match error.kind() {
            ErrorKind::SizeLimit | ErrorKind::StateLimit => {
                !Self::SHIPPED.contains(&self) || regex::bytes::Regex::new(pattern).is_err()
            }
            ErrorKind::Definition => matches!(self, Self::Forced(_)),
            _ => false,
        }
    }

    fn plan<'a>(self, arena: &'a Arena, pattern: &str, input: Input) -> Result<Plan<'a>, Error> {
        let (pattern, options) = (Pattern::regex_for(pattern, input)?, self.options());
        match self {
            Self::Language => {
                Plan::for_language(arena, &pattern.to_dfa(options.limits)?, input, options)
            }
            _ => Plan::for_regex(arena, &pattern, input, options),
        }
    }
}
