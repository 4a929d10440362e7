//! What every strategy is told of a pattern.

use std::cell::OnceCell;

use automata_program::{Anchor, Prefilter, Strategy};

use crate::analysis::contexts::start_contexts;
use crate::analysis::parts::Parts;
use crate::analysis::source::Source;
use crate::analysis::variants::reversed;
use crate::construct::subset::Direction;
use crate::dfa::table::Table;
use crate::lower::classes;
use crate::lower::dfa::Builder;
use crate::lower::lowering::Lowering;
use crate::lower::prefilter::{self, Basis};
use crate::lower::room::Room;
use crate::nfa::closure::Priority;
use crate::syntax::Expr;
use crate::syntax::look::{Context, Look};

/// A strategy, or why it does not apply.
pub(super) type Verdict<'a> = Result<Strategy<'a>, &'static str>;

pub(super) const TOO_LARGE: &str = "its DFA is larger than it is worth";

pub(super) struct Survey<'a, 's> {
    pub(super) lowering: &'s Lowering<'a, 's>,
    /// The pattern's syntax tree. A language has none.
    pub(super) expr: Option<&'s Expr>,
    /// Present if speed is asked for, with the source that they are of.
    pub(super) parts: Option<(&'s Parts, &'s Source)>,
    pub(super) room: Room,
    pub(super) anchor: Anchor,
    prefilter: OnceCell<Prefilter<'a>>,
}

impl<'a, 's> Survey<'a, 's> {
    pub(super) fn new(
        lowering: &'s Lowering<'a, 's>,
        expr: Option<&'s Expr>,
        parts: Option<(&'s Parts, &'s Source)>,
        room: Room,
    ) -> Self {
        let source = lowering.source;
        let at_end = source.looks.contains(&Look::End)
            && start_contexts(&reversed(source).graph, Direction::Backward) == [Context::Edge];
        let anchor = match (source.is_anchored || source.starts_at_edge(), at_end) {
            (false, false) => Anchor::Neither,
            (true, false) => Anchor::Start,
            (false, true) => Anchor::End,
            (true, true) => Anchor::Both,
        };
        Self { lowering, expr, parts, room, anchor, prefilter: OnceCell::new() }
    }

    pub(super) fn dfas(&self) -> Result<Builder<'a, '_>, &'static str> {
        let Lowering { arena, source, ref bodies, .. } = *self.lowering;
        if !source.allows_dfa() {
            return Err("no DFA over bytes can decide a Unicode word boundary");
        }
        if self.room.needed.is_none() {
            return Err("there is no time for a DFA");
        }
        Ok(Builder {
            arena,
            source,
            bodies,
            tuning: self.parts.map(|(parts, _)| &parts.frequencies),
        })
    }

    /// The vector searches.
    pub(super) fn prefilter(&self) -> Prefilter<'a> {
        self.prefilter.get_or_init(|| {
            let Some((parts, source)) = self.parts else { return &[] };
            let Lowering { arena, options, heat, classes, source: own, .. } = *self.lowering;
            let classes = if std::ptr::eq(source, own) {
                classes
            } else {
                classes::lower(arena, &source.nfa, source.unit, options.codegen)
            };
            let basis = Basis { arena, source, classes, heat };
            prefilter::lower(
                &basis,
                self.expr,
                parts,
                (self.anchor, own.start_contexts()),
                self.room,
            )
        })
    }

    /// The unanchored table that stops at the first end of any match, if it is small.
    pub(super) fn first_end(&self) -> Option<Table> {
        let (source, budget) = (self.lowering.source, self.room.first_end);
        self.dfas().ok().filter(|_| !source.looks_far())?.forward_table(
            &source.nfa,
            Priority::Shortest,
            &[source.anywhere],
            budget,
        )
    }
}
