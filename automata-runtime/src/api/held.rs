//! What a `compat::Regex` and a `compat::RegexSet` hold: a macro's constants, or with the feature `runtime` a share of
//! what has been built.

#[cfg(feature = "runtime")]
use alloc::sync::Arc;

use automata_program::text::Span;
use automata_program::{Chunks, Layouts, RuleSet, SetMachine};

#[cfg(feature = "runtime")]
use super::built::{BuiltRegex, BuiltSet, SetStage, Stage};
use super::captures::Captures;
use super::erased::{Any, AnyRegex, AnySearcher};
use super::haystack::Haystack;
use super::registers::Registers;
use super::searcher::{Finding, Grouping, Progress, Searcher};
use super::set::HasRules;
use crate::engine::memo::AnyMemo;
use crate::strategy::job::Checked;

pub(super) enum Held<H: ?Sized + 'static> {
    Fixed(&'static AnyRegex<H>),
    #[cfg(feature = "runtime")]
    Built(Arc<BuiltRegex>),
}

/// The program for one search, or for one iteration.
pub enum Handle<'r, H: ?Sized + 'static> {
    Fixed(&'r AnyRegex<H>),
    #[cfg(feature = "runtime")]
    Built(&'r BuiltRegex, &'r Stage),
}

/// A `match` of a [`Handle`], whose second arm is there only with the feature.
macro_rules! either {
    ($handle:expr, $fixed:pat => $first:expr, $built:pat => $second:expr) => {
        match $handle {
            Handle::Fixed($fixed) => $first,
            #[cfg(feature = "runtime")]
            Handle::Built(_, $built) => $second,
        }
    };
}

impl<H: Haystack + ?Sized> Held<H> {
    /// For a search of `haystack`.
    #[inline(always)]
    pub(super) fn handle(&self, haystack: &H) -> Handle<'_, H> {
        self.handle_for(haystack.as_ref().len())
    }

    #[inline(always)]
    #[cfg_attr(not(feature = "runtime"), expect(unused_variables))]
    pub(super) fn handle_for(&self, bytes: usize) -> Handle<'_, H> {
        match self {
            Self::Fixed(regex) => Handle::Fixed(regex),
            #[cfg(feature = "runtime")]
            Self::Built(regex) => Handle::Built(regex, regex.stage(bytes)),
        }
    }

    #[inline]
    pub(super) fn layouts(&self) -> &Layouts<'_> {
        match self {
            Self::Fixed(regex) => regex.groups.layouts,
            #[cfg(feature = "runtime")]
            Self::Built(regex) => regex.first().groups().layouts,
        }
    }
}

impl<'r, H: Haystack + ?Sized> Handle<'r, H> {
    pub(super) fn chunks(self) -> Option<&'r Chunks<'r>> {
        either!(self, regex => regex.chunks, stage => stage.program().chunks)
    }

    #[inline]
    pub(super) fn accepts(self, input: &[u8]) -> bool {
        either!(self, regex => regex.accepts(input), stage => stage.accepts(input))
    }

    #[inline]
    pub(super) fn is_match(self, haystack: &H, from: usize) -> bool {
        either!(self, regex => regex.is_match(haystack, from), stage => stage.is_match(haystack, from))
    }

    pub(super) fn earliest_end(self, haystack: &H, from: usize) -> Option<usize> {
        let search = either!(self, regex => regex.finder.search, stage => stage.program().search);
        Searcher::new(haystack, AnyMemo(None)).earliest_end::<true>(search, from)
    }
}

impl<H: Haystack + ?Sized> Finding<Any<H>> for Handle<'_, H> {
    #[inline]
    fn pattern(&self) -> &str {
        match self {
            Self::Fixed(regex) => regex.finder.pattern,
            #[cfg(feature = "runtime")]
            Self::Built(regex, _) => &regex.text,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn precheck(self, input: &[u8], from: usize) -> Option<Checked> {
        either!(self, regex => regex.finder.precheck(input, from), stage => stage.precheck(input, from))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find(self, searcher: &mut AnySearcher<'_, H>, from: usize) -> Option<Span> {
        either!(self, regex => regex.finder.find(searcher, from), stage => stage.find(searcher, from))
    }
}

impl<H: Haystack + ?Sized> Grouping<Any<H>> for Handle<'_, H> {
    type Slots = Registers;
    type Item<'h> = Captures<'h, H, Registers>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn captures<'h>(
        self,
        searcher: &mut AnySearcher<'h, H>,
        progress: &mut Progress,
    ) -> Option<Self::Item<'h>> {
        either!(self, regex => regex.captures(searcher, progress), stage => stage.captures(searcher, progress))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn items<'h>(captures: Option<Captures<'h, H, Registers>>) -> Option<Self::Item<'h>> {
        captures
    }
}

impl<H: ?Sized> Clone for Held<H> {
    #[inline]
    fn clone(&self) -> Self {
        match self {
            Self::Fixed(regex) => Self::Fixed(regex),
            #[cfg(feature = "runtime")]
            Self::Built(regex) => Self::Built(Arc::clone(regex)),
        }
    }
}

impl<H: ?Sized> Clone for Handle<'_, H> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<H: ?Sized> Copy for Handle<'_, H> {}

/// `R` is the `Regex` for its haystack.
#[derive(Clone)]
pub(super) enum HeldSet<R: 'static> {
    Fixed {
        patterns: &'static [&'static str],
        machine: SetMachine<'static>,
        by_rule: &'static RuleSet<'static>,
        chunks: &'static [Option<&'static Chunks<'static>>],
        regexes: &'static [R],
    },
    #[cfg(feature = "runtime")]
    Built(Arc<BuiltSet<R>>),
}

/// The rules for one iteration, which may outlive its set.
#[derive(Clone)]
pub enum HeldRules {
    Fixed(&'static RuleSet<'static>),
    #[cfg(feature = "runtime")]
    Built(Arc<SetStage>),
}

#[cfg_attr(not(feature = "runtime"), expect(unused_variables))]
impl<R> HeldSet<R> {
    /// For a search of so many bytes.
    #[inline]
    pub(super) fn machine(&self, bytes: usize) -> SetMachine<'_> {
        match self {
            Self::Fixed { machine, .. } => *machine,
            #[cfg(feature = "runtime")]
            Self::Built(set) => set.stage(bytes).machines().machine,
        }
    }

    #[inline]
    pub(super) fn rules(&self, bytes: usize) -> HeldRules {
        match self {
            Self::Fixed { by_rule, .. } => HeldRules::Fixed(by_rule),
            #[cfg(feature = "runtime")]
            Self::Built(set) => HeldRules::Built(Arc::clone(set.stage(bytes))),
        }
    }

    pub(super) fn for_chunks(&self) -> (&RuleSet<'_>, &[Option<&Chunks<'_>>]) {
        match self {
            Self::Fixed { by_rule, chunks, .. } => (by_rule, chunks),
            #[cfg(feature = "runtime")]
            Self::Built(set) => {
                let machines = set.stage(usize::MAX).machines();
                (machines.by_rule, machines.chunks)
            }
        }
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        match self {
            Self::Fixed { patterns, .. } => patterns.len(),
            #[cfg(feature = "runtime")]
            Self::Built(set) => set.regexes.len(),
        }
    }
}

impl HasRules for HeldRules {
    #[inline]
    fn rules(&self) -> &RuleSet<'_> {
        match self {
            Self::Fixed(rules) => rules,
            #[cfg(feature = "runtime")]
            Self::Built(stage) => stage.machines().by_rule,
        }
    }
}

/// The patterns of a macro's set as `String`s, which are made once.
#[cfg(feature = "__drop_in")]
pub(super) fn as_strings(patterns: &'static [&'static str]) -> &'static [alloc::string::String] {
    use alloc::{string::String, vec::Vec};
    use std::sync::{Mutex, PoisonError};
    static MADE: Mutex<Vec<(&[&str], &[String])>> = Mutex::new(Vec::new());
    let mut made = MADE.lock().unwrap_or_else(PoisonError::into_inner);
    made.iter().find(|each| core::ptr::eq(each.0, patterns)).map(|each| each.1).unwrap_or_else(
        || {
            let strings =
                &*patterns.iter().map(|&pattern| pattern.into()).collect::<Vec<_>>().leak();
            made.push((patterns, strings));
            strings
        },
    )
}
