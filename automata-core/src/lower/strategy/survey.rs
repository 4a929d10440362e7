//! What every strategy is told of a pattern.

use automata_program::{Anchor, Prefilter, Strategy};

use crate::analysis::bytes::Frequencies;
use crate::construct::subset::Direction;
use crate::limits::Budget;
use crate::lower::dfa::{Builder, OPTIONAL_STATES, start_contexts};
use crate::lower::lowering::Lowering;
use crate::lower::options::Codegen;
use crate::lower::prefilter;
use crate::syntax::Expr;
use crate::syntax::look::Context;

/// A strategy, or why it does not apply.
pub(super) type Verdict<'a> = Result<Strategy<'a>, &'static str>;

pub(super) const TOO_LARGE: &str = "its DFA is too large";

pub(super) struct Survey<'a, 's> {
    pub(super) lowering: &'s Lowering<'a, 's>,
    pub(super) anchor: Anchor,
    pub(super) prefilter: Option<Prefilter<'a>>,
    /// The budgets of a DFA that spares the fallback, and of one that only adds speed.
    pub(super) needed: Budget,
    pub(super) optional: Budget,
    /// Present if speed is the aim.
    tuning: Option<Frequencies>,
}

impl<'a, 's> Survey<'a, 's> {
    pub(super) fn new(lowering: &'s Lowering<'a, 's>, expr: Option<&Expr>, needed: Budget) -> Self {
        let (source, options) = (lowering.source, lowering.options);
        let tuning =
            (options.codegen == Codegen::Speed).then(|| Frequencies::for_graph(&source.written));
        let size = source.nfa.state_count();
        let optional = options.limits.budget(size).optional(OPTIONAL_STATES + size);
        let contexts = start_contexts(&source.written, Direction::Forward);
        let anchor = if contexts == [Context::Edge] { Anchor::Start } else { Anchor::Anywhere };
        let prefilter = match (&tuning, anchor) {
            (Some(tuning), Anchor::Anywhere) => prefilter::lower(lowering, expr, &contexts, tuning),
            _ => None,
        };
        Self { lowering, anchor, prefilter, needed, optional, tuning }
    }

    pub(super) fn dfas(&self) -> Result<Builder<'a, '_>, &'static str> {
        let Lowering { arena, source, .. } = *self.lowering;
        if !source.allows_dfa() {
            return Err("no DFA over bytes can decide a Unicode word boundary");
        }
        Ok(Builder { arena, source, tuning: self.tuning.as_ref() })
    }
}
