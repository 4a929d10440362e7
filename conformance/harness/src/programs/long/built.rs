//! A case in, its programs as the macros build them out.

use std::fmt;

use automata_core::Pattern;
use automata_core::lower::program::Program;
use automata_core::lower::{Arena, Effort, Methods, Options, Plan, Set, Syntax};

use super::case::Case;
use super::run_time::{NewRegex, NewSet};
use crate::guarded;
use crate::programs::Variant;

pub(super) enum Built<'a> {
    Typed(Program<'a>),
    Compat(Program<'a>),
    Set(Set<'a>),
    /// The first stage of `Regex::new`, which is the only one if the later one passes a limit.
    Least(Program<'a>),
    /// These two change their stage on the way.
    New(NewRegex),
    NewSet(NewSet),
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

    /// What is built at run time, if the case is in the `regex` crate's syntax.
    pub(super) fn at_run_time(arena: &'a Arena, case: &Case) -> Result<Vec<Self>, String> {
        let input = case.mode.input();
        let parse = |text: &String| Pattern::strict(text, input, &Syntax::default()).ok();
        let Some(parsed) = case.patterns.iter().map(parse).collect::<Option<Vec<_>>>() else {
            return Ok(Vec::new());
        };
        let refusal = |error: &dyn fmt::Display| format!("at run time it is refused: {error}");
        guarded(|| {
            let ([text], [pattern]) = (&case.patterns[..], &parsed[..]) else {
                return Ok(vec![Self::NewSet(
                    NewSet::new(&case.patterns, case.mode).map_err(|error| refusal(&error))?,
                )]);
            };
            let options =
                Options { methods: Methods::Searches, effort: Effort::Least, ..Options::default() };
            let least =
                Plan::for_regex(arena, pattern, input, options).map_err(|error| refusal(&error))?;
            let new = NewRegex::new(text, case.mode).map_err(|error| refusal(&error))?;
            Ok(vec![Self::Least(least.program), Self::New(new)])
        })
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
            Self::Least(_) => "the first stage",
            Self::New(_) => "Regex::new",
            Self::NewSet(_) => "RegexSet::new",
        })
    }
}
