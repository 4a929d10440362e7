//! A case in, its programs as the macros build them out.

use std::fmt;

use automata_core::Pattern;
use automata_core::lower::program::Program;
use automata_core::lower::{Arena, Set};

use super::case::Case;
use crate::guarded;
use crate::programs::Variant;

pub(super) enum Built<'a> {
    Typed(Program<'a>),
    Compat(Program<'a>),
    Set(Set<'a>),
}

impl<'a> Built<'a> {
    /// Leaves out what is refused for a limit that the case may reach.
    pub(super) fn all(arena: &'a Arena, case: &Case) -> Result<Vec<Self>, String> {
        let [pattern] = &case.patterns[..] else {
            return Ok(guarded(|| Self::set(arena, case))?.into_iter().collect());
        };
        let build = |variant: Variant| variant.build(arena, pattern, case.mode);
        let typed = build(Variant::Default).map_err(|problem| format!("regex! {problem}"))?;
        let compat = build(Variant::Searches).map_err(|problem| format!("compat {problem}"))?;
        Ok(typed.map(Self::Typed).into_iter().chain(compat.map(Self::Compat)).collect())
    }

    fn set(arena: &'a Arena, case: &Case) -> Result<Option<Self>, String> {
        let (input, variant) = (case.mode.input(), Variant::Default);
        let parse = |(rule, text): (usize, &String)| {
            Pattern::regex_for(text, input).map_err(|error| (rule, error))
        };
        let rules: Result<Vec<_>, _> = case.patterns.iter().enumerate().map(parse).collect();
        match rules.and_then(|rules| Set::new(arena, &rules, input, variant.options())) {
            Ok(set) => Ok(Some(Self::Set(set))),
            Err((rule, error)) if variant.may_refuse(&case.patterns[rule], &error) => Ok(None),
            Err((rule, error)) => Err(format!("rule {rule} is refused: {}", error.message())),
        }
    }
}

impl fmt::Display for Built<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Typed(_) => "regex!",
            Self::Compat(_) => "compat",
            Self::Set(_) => "regex_set!",
        })
    }
}
