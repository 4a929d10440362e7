//! One pattern that owns its programs, and its searches.

use alloc::boxed::Box;
use alloc::sync::Arc;
use alloc::vec;
use core::panic::{RefUnwindSafe, UnwindSafe};

use automata_core::lower::{Arena, Options};
use automata_program::text::Span;
use automata_program::{Groups, Program, Whole};
use self_cell::{MutBorrow, self_cell};

use super::error::Error;
use super::recipe::{Failure, Recipe};
use super::stages::Stages;
use crate::api::captures::{Captures, Labels};
use crate::api::definition::NO_GROUPS;
use crate::api::erased::{self, AnySearcher};
use crate::api::haystack::Haystack;
use crate::api::registers::{self, Registers};
use crate::api::searcher::Progress;
use crate::engine::{sets, whole};
use crate::strategy::job::Checked;
use crate::tuning::SHORT_INPUT;

self_cell!(
    struct Owned {
        owner: MutBorrow<Arena>,
        #[covariant]
        dependent: Program,
    }
);

/// A program, and what its captures need after it is gone.
pub struct Stage {
    program: Owned,
    labels: Labels,
}

pub struct BuiltRegex {
    pub(crate) text: Box<str>,
    recipe: Recipe,
    /// Those of the first stage.
    pub(super) bytes: usize,
    stages: Stages<Stage>,
}

// The arena is not touched again once its program is built.
impl UnwindSafe for Stage {}
impl RefUnwindSafe for Stage {}

impl BuiltRegex {
    pub(crate) fn new(recipe: &Recipe, text: &str) -> Result<Arc<Self>, Failure> {
        let (first, bytes) =
            recipe.with_stack(|recipe| Stage::new(recipe, text, Recipe::least()))?;
        if bytes > recipe.size_limit {
            return Err(Failure::TooBig);
        }
        Ok(Arc::new(Self { text: text.into(), recipe: *recipe, bytes, stages: Stages::new(first) }))
    }

    /// With the `regex` crate's error.
    pub(crate) fn strict(recipe: &Recipe, text: &str) -> Result<Arc<Self>, Error> {
        Self::new(recipe, text).map_err(|failure| Error::of(failure, recipe, text))
    }

    pub(crate) fn first(&self) -> &Stage {
        &self.stages.first
    }

    /// The stage for a search of so many bytes.
    #[inline]
    pub(crate) fn stage(&self, bytes: usize) -> &Stage {
        // An anchored search seldom reads far, and the lazy DFA is as quick as any where it does.
        let is_anchored = || self.first().program().search.anchor.at_start();
        self.stages.get(
            || if is_anchored() { bytes.min(SHORT_INPUT) } else { bytes },
            || {
                self.recipe.later((self.bytes, 1), |recipe, options| {
                    Stage::new(recipe, &self.text, options)
                })
            },
        )
    }
}

impl Stage {
    fn new(recipe: &Recipe, text: &str, options: Options) -> Result<(Self, usize), Failure> {
        let (pattern, mut bytes) = (recipe.parse(text)?, 0);
        let program = Owned::try_new(MutBorrow::new(Arena::new()), |arena| {
            let arena = &*arena.borrow_mut();
            recipe.plan(arena, &pattern, options).inspect(|_| bytes = arena.bytes())
        })?;
        let labels = Labels::of(program.borrow_dependent().groups.unwrap_or(NO_GROUPS).layouts);
        Ok((Self { program, labels }, bytes))
    }

    #[inline]
    pub(crate) fn program(&self) -> &Program<'_> {
        self.program.borrow_dependent()
    }

    #[inline]
    pub(crate) fn groups(&self) -> &Groups<'_> {
        self.program().groups.unwrap_or(NO_GROUPS)
    }

    pub(crate) fn accepts(&self, input: &[u8]) -> bool {
        match self.program().whole {
            Whole::Nfa(nfa) => sets::accepts(nfa, input, &mut vec![0; 3 * nfa.set_bytes()]),
            _ => whole::decide(self.program(), input),
        }
    }

    #[inline]
    pub(crate) fn precheck(&self, input: &[u8], from: usize) -> Option<Checked> {
        let search = self.program().search;
        if search.precheck.is_some() {
            erased::precheck(search, input, from)
        } else {
            Some(Checked::Unread)
        }
    }

    #[inline(never)]
    pub(crate) fn is_match<H: Haystack + ?Sized>(&self, haystack: &H, from: usize) -> bool {
        let Program { short, search, .. } = self.program();
        erased::is_match(search, short.as_ref(), haystack, from)
    }

    #[inline(never)]
    pub(crate) fn find<H: Haystack + ?Sized>(
        &self,
        searcher: &mut AnySearcher<'_, H>,
        from: usize,
    ) -> Option<Span> {
        searcher.find::<true>(self.program().search, from)
    }

    #[inline(never)]
    pub(crate) fn captures<'h, H: Haystack + ?Sized>(
        &self,
        searcher: &mut AnySearcher<'h, H>,
        progress: &mut Progress,
    ) -> Option<Captures<'h, H, Registers>> {
        registers::fill_in_order(
            searcher,
            self.program().search,
            (self.groups(), &self.labels),
            progress,
        )
    }
}
