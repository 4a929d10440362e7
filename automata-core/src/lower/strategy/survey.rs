//! What every strategy is told of a pattern.

use std::cell::OnceCell;

use automata_program::{Anchor, Prefilter, Sieve, Strategy};

use crate::analysis::parts::Parts;
use crate::analysis::variants::reversed;
use crate::construct::subset::Direction;
use crate::dfa::table::Table;
use crate::lower::dfa::{Builder, start_contexts};
use crate::lower::lowering::Lowering;
use crate::lower::prefilter;
use crate::lower::room::Room;
use crate::nfa::closure::Priority;
use crate::syntax::Expr;
use crate::syntax::look::{Context, Look};

/// A strategy, or why it does not apply.
pub(super) type Verdict<'a> = Result<Strategy<'a>, &'static str>;

pub(super) const TOO_LARGE: &str = "its DFA is larger than it is worth";

pub(super) struct Survey<'a, 's> {
    pub(super) lowering: &'s Lowering<'a, 's>,
    /// Present for `regex!`.
    pub(super) expr: Option<&'s Expr>,
    /// Present if speed is asked for.
    pub(super) parts: Option<&'s Parts>,
    pub(super) room: Room,
    pub(super) anchor: Anchor,
    /// Those that can come before a match.
    contexts: Vec<Context>,
    prefilter: OnceCell<Prefilter<'a>>,
    sieve: OnceCell<Option<Sieve<'a>>>,
    first_end: OnceCell<Option<Table>>,
}

impl<'a, 's> Survey<'a, 's> {
    pub(super) fn new(
        lowering: &'s Lowering<'a, 's>,
        expr: Option<&'s Expr>,
        parts: Option<&'s Parts>,
        room: Room,
    ) -> Self {
        let source = lowering.source;
        let contexts = start_contexts(&source.written, Direction::Forward);
        let at_end = source.looks.contains(&Look::End)
            && start_contexts(&reversed(source).graph, Direction::Backward) == [Context::Edge];
        let anchor = match (contexts == [Context::Edge], at_end) {
            (false, false) => Anchor::Neither,
            (true, false) => Anchor::Start,
            (false, true) => Anchor::End,
            (true, true) => Anchor::Both,
        };
        Self {
            lowering,
            expr,
            parts,
            room,
            anchor,
            contexts,
            prefilter: OnceCell::new(),
            sieve: OnceCell::new(),
            first_end: OnceCell::new(),
        }
    }

    pub(super) fn dfas(&self) -> Result<Builder<'a, '_>, &'static str> {
        let Lowering { arena, source, .. } = *self.lowering;
        if !source.allows_dfa() {
            return Err("no DFA over bytes can decide a Unicode word boundary");
        }
        Ok(Builder { arena, source, tuning: self.parts.map(|parts| &parts.frequencies) })
    }

    /// The vector searches.
    pub(super) fn prefilter(&self) -> Prefilter<'a> {
        *self.prefilter.get_or_init(|| match self.parts {
            Some(parts) => prefilter::lower(
                self.lowering,
                self.expr,
                parts,
                (self.anchor, &self.contexts),
                self.room,
            ),
            None => Prefilter { first: None, required: &[], sieve: None },
        })
    }

    /// The same and a sieve, for a strategy with no unanchored DFA of its own.
    pub(super) fn prefilter_with_sieve(&self) -> Prefilter<'a> {
        Prefilter { sieve: *self.sieve.get_or_init(|| self.sieve()), ..self.prefilter() }
    }

    fn sieve(&self) -> Option<Sieve<'a>> {
        let is_judged = matches!(self.prefilter().first, Some(automata_program::First::Run(run)) if run.exact.is_some());
        let dfas = self
            .dfas()
            .ok()
            .filter(|dfas| dfas.tuning.is_some() && !self.anchor.at_start() && !is_judged)?;
        let exact = self.first_end().filter(|table| self.room.side.holds(table.len()));
        prefilter::sieve(dfas, exact, self.lowering.heat, self.room.side)
    }

    /// The unanchored table that stops at the first end of any match, if it is small.
    pub(super) fn first_end(&self) -> Option<&Table> {
        let source = self.lowering.source;
        let build = || {
            self.dfas().ok()?.forward_table(
                &source.nfa,
                Priority::Shortest,
                &[source.anywhere],
                self.room.first_end,
            )
        };
        self.first_end.get_or_init(build).as_ref()
    }
}
