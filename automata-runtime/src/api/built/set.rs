//! A set that owns its patterns and its machines. Its first stage tries each pattern in turn.

use alloc::sync::Arc;
use alloc::vec::Vec;
use core::panic::{RefUnwindSafe, UnwindSafe};

use automata_core::lower::{Arena, Input, Options, Set};
use automata_program::{RuleSet, SetMachine};
use self_cell::{MutBorrow, self_cell};

use super::error::Error;
use super::recipe::{Failure, Recipe};
use super::regex::BuiltRegex;
use super::stages::Stages;
use crate::api::set::NO_RULES;

pub(crate) struct Machines<'a> {
    pub(crate) machine: SetMachine<'a>,
    pub(crate) by_rule: &'a RuleSet<'a>,
    pub(crate) chunks: &'a [Option<&'a automata_program::Chunks<'a>>],
    #[cfg_attr(feature = "__drop_in", expect(dead_code, reason = "the set then has `String`s"))]
    pub(crate) patterns: Vec<&'a str>,
}

type Rules = Arc<[Arc<BuiltRegex>]>;
type Owner = (Rules, MutBorrow<Arena>);

self_cell!(
    pub struct SetStage {
        owner: Owner,
        #[covariant]
        dependent: Machines,
    }
);

// The arena is not touched again once its machines are built.
impl UnwindSafe for SetStage {}
impl RefUnwindSafe for SetStage {}

/// `R` is the `Regex` for its haystack.
pub struct BuiltSet<R> {
    pub(crate) regexes: Vec<R>,
    #[cfg(feature = "__drop_in")]
    pub(crate) strings: Vec<alloc::string::String>,
    recipe: Recipe,
    bytes: usize,
    stages: Stages<Arc<SetStage>>,
}

impl<R> BuiltSet<R> {
    pub(crate) fn new(
        recipe: &Recipe,
        texts: &[alloc::string::String],
        wrap: fn(Arc<BuiltRegex>) -> R,
    ) -> Result<Arc<Self>, Error> {
        let (mut rules, mut bytes) = (Vec::new(), 0_usize);
        for text in texts {
            let rule = BuiltRegex::strict(recipe, text)?;
            bytes = bytes.saturating_add(rule.bytes);
            if bytes > recipe.size_limit {
                return Err(Error::CompiledTooBig(recipe.size_limit));
            }
            rules.push(rule);
        }
        let regexes = rules.iter().cloned().map(wrap).collect();
        let stages = Stages::new(Arc::new(SetStage::in_turn(rules.into(), recipe.input)));
        Ok(Arc::new(Self {
            regexes,
            #[cfg(feature = "__drop_in")]
            strings: texts.to_vec(),
            recipe: *recipe,
            bytes,
            stages,
        }))
    }

    #[cfg(not(feature = "__drop_in"))]
    pub(crate) fn first(&self) -> &Machines<'_> {
        self.stages.first.machines()
    }

    /// The stage for a search of so many bytes.
    #[inline]
    pub(crate) fn stage(&self, bytes: usize) -> &Arc<SetStage> {
        self.stages.get(
            || bytes,
            || {
                SetStage::later(
                    &self.recipe,
                    self.stages.first.borrow_owner().0.clone(),
                    self.bytes,
                )
            },
        )
    }
}

impl SetStage {
    fn in_turn(rules: Rules, input: Input) -> Self {
        Self::new((rules, MutBorrow::new(Arena::new())), |(rules, arena)| {
            let arena = &*arena.borrow_mut();
            let searches: Vec<_> = rules.iter().map(|rule| rule.first().program().search).collect();
            let by_rule = arena.keep(RuleSet {
                searches: arena.slice(&searches),
                is_text: input == Input::Text,
                unfiltered: arena.cells(&(0..rules.len() as u32).collect::<Vec<_>>()),
                ..*NO_RULES
            });
            let patterns = rules.iter().map(|rule| &*rule.text).collect();
            let chunks = arena
                .slice(&rules.iter().map(|rule| rule.first().program().chunks).collect::<Vec<_>>());
            Machines { machine: SetMachine::ByRule(by_rule), by_rule, chunks, patterns }
        })
    }

    fn later(recipe: &Recipe, rules: Rules, first: usize) -> Option<Arc<Self>> {
        recipe
            .later((first, rules.len()), |recipe, options| Self::planned(recipe, &rules, options))
            .map(Arc::new)
    }

    fn planned(recipe: &Recipe, rules: &Rules, options: Options) -> Result<(Self, usize), Failure> {
        let patterns =
            rules.iter().map(|rule| recipe.parse(&rule.text)).collect::<Result<Vec<_>, _>>()?;
        let mut bytes = 0;
        let stage = Self::try_new((rules.clone(), MutBorrow::new(Arena::new())), |(_, arena)| {
            let arena = &*arena.borrow_mut();
            let Set { machine, by_rule, chunks, .. } =
                Set::new(arena, &patterns, recipe.input, options).map_err(|(_, error)| error)?;
            bytes = arena.bytes();
            Ok::<_, Failure>(Machines { machine, by_rule, chunks, patterns: Vec::new() })
        })?;
        Ok((stage, bytes))
    }

    #[inline]
    pub(crate) fn machines(&self) -> &Machines<'_> {
        self.borrow_dependent()
    }
}
