//! A set and an input in, one leftmost match after another out.
//!
//! A rule is *idle* if it has no match whose key the scan has passed; *pending* if the start of its next
//! match is known; or *spent* if it has no match left. The scan goes on until no later key can belong to a
//! match that starts as early as the best pending one.
//!
//! A rule's match is lost when a better one overlaps it, and the rules share one memory. So they may read a stretch
//! many times. Once they have, the search for their union takes over, which reads each byte once.

use automata_program::text::Span;
use automata_program::{RuleFilter, RuleSet, words_for};

use super::near::{Memory, Searches, next_stop};
use crate::engine::bits::{has, lowest, put};
use crate::engine::literals;
use crate::tuning::REREADS;

/// In place of the start of a rule's next match.
const SPENT: usize = usize::MAX;
/// In place of the rule that last searched.
const UNION: usize = usize::MAX - 1;

/// How far an iteration has come.
#[derive(Clone)]
pub(crate) struct Progress {
    has_begun: bool,
    /// The keys before this position have been seen.
    scanned: usize,
    /// A byte that no match holds before a far literal, or the end of the input. The scan has passed it.
    stop: usize,
    /// The bytes of all windows.
    spent: usize,
    /// The work of the rules' searches that may have been in vain, and the furthest that any has come.
    wasted: usize,
    reach: usize,
    /// The rule that last searched the rest of the input, what it found, and what it remembers.
    last: (usize, Option<Span>),
    memory: Memory,
}

impl Progress {
    #[inline(always)]
    pub(crate) fn new() -> Self {
        let (last, memory) = ((usize::MAX, None), Memory::new());
        Self { has_begun: false, scanned: 0, stop: 0, spent: 0, wasted: 0, reach: 0, last, memory }
    }

    /// Says whether `\G` holds where the next search starts.
    pub(crate) fn set_origin(&mut self, holds: bool) {
        self.memory.cursor.was_stuck = !holds;
    }
}

/// The rule and the span of the leftmost match from `from` on. Between calls, `from` must not fall.
///
/// `table` is zeros at first. It has the start of each rule's next match, and then a bit for each rule that is pending.
pub(crate) fn next(
    set: &RuleSet<'_>,
    input: &[u8],
    from: usize,
    progress: &mut Progress,
    table: &mut [usize],
) -> Option<(usize, Span)> {
    let (starts, pending) = table.split_at_mut_checked(set.searches.len())?;
    let (searches, pending) =
        (Searches { set, input }, pending.get_mut(..words_for(starts.len()))?);
    let from = searches.boundary_from(from);
    if from > input.len() {
        return None;
    }
    if let Some(union) = set.union
        && (progress.last.0 == UNION
            || union.bounds.is_some()
            || progress.wasted / (REREADS + starts.len()) > progress.reach)
    {
        if core::mem::replace(&mut progress.last.0, UNION) != UNION && union.bounds.is_none() {
            progress.memory = Memory::new();
        }
        return searches.find_by_union(union, from, &mut progress.memory);
    }
    let mut round = Round { searches, from, progress, starts, pending, best: (SPENT, 0) };
    round.renew();
    if let Some(filter) = set.filter {
        round.scan(filter);
    }
    let (start, rule) = round.best;
    match round.progress.last {
        _ if start == SPENT => None,
        (last, Some(span)) if last == rule => Some((rule, span)),
        _ => Some((rule, round.search(rule, start)?)),
    }
}

/// The search for one match.
struct Round<'a> {
    searches: Searches<'a>,
    from: usize,
    progress: &'a mut Progress,
    starts: &'a mut [usize],
    pending: &'a mut [usize],
    /// The earliest start of a pending rule, and the lowest rule that has it.
    best: (usize, usize),
}

impl Round<'_> {
    /// Finds the best pending rule. One whose match has been passed looks for its next.
    fn renew(&mut self) {
        let set = self.searches.set;
        if !core::mem::replace(&mut self.progress.has_begun, true) {
            for index in 0..set.unfiltered.count() {
                self.search(set.unfiltered.get(index), self.from);
            }
            self.best = (SPENT, 0);
        }
        let mut next = 0;
        // No later rule can beat a match that starts here, so those wait for a later round.
        while self.best.0 > self.from
            && let Some(rule) = lowest(self.pending, next)
        {
            next = rule + 1;
            match (self.starts.get(rule), set.filter) {
                (Some(&start), _) if start >= self.from => self.best = self.best.min((start, rule)),
                (_, Some(filter)) if filter.has_literals(rule) => {
                    put(self.pending, rule, false);
                    if self.progress.scanned > self.from {
                        self.try_near(filter, rule, self.from, self.progress.scanned);
                    }
                }
                _ => _ = self.search(rule, self.from),
            }
        }
    }

    /// Scans past every key of a match that starts no later than the best.
    fn scan(&mut self, filter: &RuleFilter<'_>) {
        let input = self.searches.input;
        let past_near = |round: &Self| round.best.0.saturating_add(filter.near_reach + 1);
        self.scan_until(filter, &past_near);
        let from = self.progress.stop.max(self.best.0);
        let stop = next_stop(filter.stops(filter.far_stops), input, from);
        self.progress.stop = stop;
        self.scan_until(filter, &|_| stop + 1);
    }

    fn scan_until(&mut self, filter: &RuleFilter<'_>, end: &dyn Fn(&Self) -> usize) {
        let input = self.searches.input;
        let keys = self.progress.scanned.max(self.from)..end(self).min(input.len());
        if keys.is_empty() {
            return;
        }
        self.progress.scanned =
            literals::scan(filter.literals, input, keys, &mut |literal, key| {
                for rule in filter.rules_of(literal) {
                    if !has(self.pending, rule) && self.starts.get(rule) != Some(&SPENT) {
                        let start = self.searches.start(filter, rule, self.from, key);
                        self.try_near(filter, rule, start, key);
                    }
                }
                end(self)
            });
    }

    /// Makes an idle rule pending or spent, unless it has no match from `start` on with a key up to `key`.
    fn try_near(&mut self, filter: &RuleFilter<'_>, rule: usize, start: usize, key: usize) {
        if !self.searches.is_clear(filter, rule, (start, key), &mut self.progress.spent) {
            self.search(rule, start);
        }
    }

    /// Searches the rest of the input, which makes the rule pending or spent.
    fn search(&mut self, rule: usize, from: usize) -> Option<Span> {
        let Progress { last, memory, wasted, reach, .. } = self.progress;
        if last.0 != rule {
            *wasted =
                wasted.saturating_add(last.1.map_or(0, |span| memory.cursor.work_past(span.end)));
            *memory = Memory::new();
        }
        let found = self.searches.find(rule, from, memory);
        let span = found.unwrap_or(Span { start: from, end: from });
        (*wasted, *reach) = (wasted.saturating_add(span.end - span.start), span.end.max(*reach));
        let start = found.map_or(SPENT, |span| span.start);
        (*last, *self.starts.get_mut(rule)?) = ((rule, found), start);
        put(self.pending, rule, found.is_some());
        self.best = self.best.min((start, rule));
        found
    }
}
