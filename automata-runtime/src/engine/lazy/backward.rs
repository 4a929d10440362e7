//! The backward scan of a lazy DFA, from the end of a match to its start.
//!
//! A state holds the NFA's states from which the rest of the match can be read. The program has only forward
//! edges, so they are turned round into the cache when a first match needs them.

use automata_program::edge::{ACCEPT, COUNT, EPSILON, LAST, LOOK, SET, TAG};
use automata_program::words_for;

use super::cache::{CELLS, UNKNOWN};
use super::{DEAD, HEADER, Kind, Lazy, MATCH, step_work};
use crate::engine::scratch::with_scratch;
use crate::engine::{bits, steps};

/// The NFA's edges by their targets, as linked lists in the cache. There is a list for each state, and a last one for
/// the edges that accept. From `heads` on is the first edge of each list. From `links` on, each edge has two cells: the
/// next edge of its list, and its source.
#[derive(Clone, Copy)]
struct Reversed {
    heads: usize,
    links: usize,
}

impl Lazy<'_, '_> {
    /// The earliest start, from `bound` on, of a match that ends at `end`. There must be one. `None` if it gives up,
    /// which it does when its lost work passes the bytes that it has read by `most`.
    pub(super) fn scan_back(&mut self, bound: usize, end: usize, most: usize) -> Option<usize> {
        let (reader, input) = (self.nfa.classes.reader(), self.input);
        let (mut state, mut at, mut start) = (self.last(end), end, end);
        loop {
            let (class, before) = reader.before(input, at);
            let mut next = self.next(state, class);
            if next == UNKNOWN {
                if self.lost > most.saturating_add(end - at) {
                    return None;
                }
                next = self.build_back(state, class, at);
            }
            start = core::hint::select_unpredictable(next & MATCH != 0, at, start);
            if next & DEAD != 0 || before < bound || at == 0 {
                steps::count(end - at);
                return Some(start);
            }
            (state, at) = (next, before);
        }
    }

    /// The state at the end of a match. Its one thread stands for all that accept.
    fn last(&mut self, end: usize) -> u32 {
        let class = self.nfa.classes.reader().at(self.input, end).0;
        let column = self.columns() + class;
        if self.cache.get(self.root + column) == UNKNOWN {
            self.make_room(1);
            self.cache.set_free(HEADER, self.nfa.edge_count as u32);
            let state = self.intern(Kind::Backward, self.context_back(class), 1);
            self.cache.set(self.root + column, state);
        }
        self.cache.get(self.root + column)
    }

    /// The context that a class gives to the position before it.
    fn context_back(&self, class: usize) -> usize {
        self.nfa.looks.as_ref().map_or(0, |looks| looks.after.get(class))
    }

    /// Builds the transition of `state` on the symbol before `at`.
    #[cold]
    #[inline(never)]
    fn build_back(&mut self, state: u32, class: usize, at: usize) -> u32 {
        let (nfa, words) = (self.nfa, words_for(self.nfa.edge_count + 1));
        with_scratch(2 * words, |scratch| {
            let (reached, sources) = scratch.split_at_mut(scratch.len() / 2);
            for index in self.open(state, Kind::Backward).1 {
                bits::put(reached, self.cache.get(index) as usize, true);
            }
            let has_edges = self.cache.get(self.root + 2 * self.columns()) != UNKNOWN;
            let is_kept = self.make_room((nfa.edge_count + 1) * if has_edges { 1 } else { 4 });
            let (reversed, asked) = (self.reversed(), self.verdicts.steps);

            // The free cells hold the states whose edges are still to be followed.
            let (mut waiting, mut followed) = (write(reached, self.cache.free()), 0);
            while let Some(top) = waiting.checked_sub(1) {
                waiting = top;
                let to = self.cache.free().get(top).map_or(0, |&state| state as usize);
                let mut edge = self.cache.get(reversed.heads + to);
                while edge != UNKNOWN {
                    followed += 1;
                    let link = reversed.links + 2 * edge as usize;
                    let (source, (kind, payload, _)) =
                        (self.cache.get(link + 1), nfa.edge(edge as usize));
                    edge = self.cache.get(link);
                    match (kind % LAST, &nfa.looks) {
                        (SET, _) if nfa.has(payload, class) => {
                            bits::put(sources, source as usize, true)
                        }
                        (SET, _) => {}
                        (LOOK, Some(looks))
                            if !self.verdicts.pass(looks, payload, self.input, at) => {}
                        _ if bits::has(reached, source as usize) => {}
                        _ => {
                            bits::put(reached, source as usize, true);
                            self.cache.set_free(waiting, source);
                            waiting += 1;
                        }
                    }
                }
            }

            // Going back into a count leads to all its copies at once. A state so large that only a thousand would fill
            // the cache is unlikely to stay there, so its work counts as lost.
            if followed > CELLS / 1024 {
                self.lost = self.lost.saturating_add(step_work(followed));
            }
            let count = write(sources, self.cache.free().get_mut(HEADER..).unwrap_or_default());
            let flags =
                if count == 0 { DEAD } else { 0 } | if bits::has(reached, 0) { MATCH } else { 0 };
            let next = self.intern(Kind::Backward, self.context_back(class), count) | flags;
            self.keep((state, class), next, followed, is_kept && asked == self.verdicts.steps)
        })
    }

    fn reversed(&mut self) -> Reversed {
        let (nfa, place) = (self.nfa, self.root + 2 * self.columns());
        let at = |heads: usize| Reversed { heads, links: heads + nfa.edge_count + 1 };
        if self.cache.get(place) != UNKNOWN {
            return at(self.cache.get(place) as usize);
        }
        let reversed = at(self.cache.reserve(3 * nfa.edge_count + 1));
        self.cache.set(place, reversed.heads as u32);
        let (mut edge, mut source) = (0, 0);
        while edge < nfa.edge_count {
            let (kind, _, target) = nfa.edge(edge);
            let list = match kind % LAST {
                ACCEPT => Some(nfa.edge_count),
                EPSILON | SET | LOOK | TAG | COUNT => Some(target),
                _ => None,
            };
            if let Some(list) = list {
                self.cache.set(reversed.links + 2 * edge, self.cache.get(reversed.heads + list));
                self.cache.set(reversed.links + 2 * edge + 1, source as u32);
                self.cache.set(reversed.heads + list, edge as u32);
            }
            edge += 1;
            if kind >= LAST {
                // A state of a count has room for two edges, even if it has one.
                edge += edge.saturating_sub(nfa.stored) % 2;
                source = edge;
            }
        }
        steps::count(nfa.edge_count);
        reversed
    }
}

/// Writes the members of `set` in order, and returns their number.
fn write(set: &[usize], cells: &mut [u32]) -> usize {
    cells.iter_mut().zip(bits::members(set)).map(|(cell, member)| *cell = member as u32).count()
}
