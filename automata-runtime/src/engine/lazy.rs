//! Finds where the first match ends, by a DFA that is built on the stack as the input is read.
//!
//! The DFA of a pattern may be huge while a given input visits few of its states. So where candidates
//! keep failing in the backtracker, the search builds those few, and goes on at a DFA's speed. The DFA
//! has no priorities, and lasts for one search.

use core::ops::Range;

use automata_program::{Anchor, Nfa};

use super::pike::{Priority, Threads};
use super::scratch::{HAS_LARGE_STACK, with_scratch};
use super::steps;

/// The cells of the rows, the numbers in the keys, and the slots of the hash table. Each takes two bytes.
const CELLS: usize = 12 * 1024;
const KEYS: usize = 7 * 1024;
const SLOTS: usize = 1024;

/// A state is the index of its row, whose last cell is the index of its key. These two have no row.
const UNKNOWN: usize = 0;
const MATCHED: usize = 1;
const FIRST_ROW: usize = 2;
/// The contexts that a symbol can give to the assertions after it.
const CONTEXTS: usize = 8;
/// Building a state costs about as much as this many steps save.
const BYTES_PER_STATE: usize = 8;
/// The bytes between two checkpoints. Attempts that overlap never let the DFA go idle, and then these tell
/// where the match starts at the earliest.
const STRIDE: usize = 256;

#[derive(Clone, Copy, Default)]
pub(crate) enum Outcome {
    /// A match ends at `end`, and none before. None starts before `from`. So many transitions were `built`.
    Match { from: usize, end: usize, built: usize },
    /// The input visits too many states. No match starts before `from`, and it was read up to `stop`.
    GaveUp { from: usize, stop: usize },
    #[default]
    NoMatch,
}

/// Gives, for a position with no match under way, the next at which one may start, and the position
/// before which it need not be asked again.
pub(crate) type Skip<'a> = &'a mut dyn FnMut(usize) -> Option<(usize, usize)>;

/// Whether this NFA and this target allow it.
#[inline(always)]
pub(crate) fn applies(nfa: &Nfa<'_>) -> bool {
    HAS_LARGE_STACK
        && nfa.edge_count < usize::from(u16::MAX)
        && nfa.classes.count < CELLS / 64
        // The class of a symbol must tell its context.
        && nfa.looks.as_ref().is_none_or(|looks| looks.classes.wide.is_some() == nfa.classes.wide.is_some())
}

struct Cache<'a> {
    nfa: &'a Nfa<'a>,
    cells: &'a mut [u16; CELLS],
    /// A key is a length, a context, and that many states of the NFA in rising order.
    keys: &'a mut [u16; KEYS],
    slots: &'a mut [u16; SLOTS],
    cells_used: usize,
    keys_used: usize,
    states: usize,
}

#[cold]
#[inline(never)]
pub(crate) fn first_end(
    nfa: &Nfa<'_>,
    anchor: Anchor,
    input: &[u8],
    from: usize,
    skip: Skip<'_>,
) -> Outcome {
    let (cells, keys, slots) = (&mut [0; CELLS], &mut [0; KEYS], &mut [0; SLOTS]);
    let mut cache = Cache { nfa, cells, keys, slots, cells_used: 0, keys_used: 0, states: 0 };
    with_scratch(nfa.words(0), |scratch| {
        cache.run(&mut Threads::new(nfa, scratch, 0, 0), anchor, input, from, skip)
    })
}

impl Cache<'_> {
    fn run(
        &mut self,
        threads: &mut Threads<'_>,
        anchor: Anchor,
        input: &[u8],
        mut from: usize,
        skip: Skip<'_>,
    ) -> Outcome {
        let (reader, idle) = (self.nfa.classes.reader(), self.clear());
        let (mut at, mut asks_at, mut cleared_at) = (from, from + 1, from);
        let (mut state, mut built) = (self.idle_state(input, at), 0_usize);
        // The last two, each a position and its state.
        let mut checkpoints = [(at, state); 2];
        loop {
            if at >= checkpoints[1].0.saturating_add(STRIDE) {
                checkpoints = [checkpoints[1], (at, state)];
            }
            // Idle states come and go too often to predict, so they count as ordinary until it is time to ask.
            let (special, limit) = if at < asks_at {
                (FIRST_ROW, asks_at.min(input.len()))
            } else {
                (idle, input.len())
            };
            let limit = limit.min(at.saturating_add(STRIDE));
            let (start, (mut class, mut end)) = (at, reader.at(input, at));
            let mut next = self.next(state, class);
            while next >= special && end < limit {
                (state, at) = (next, end);
                from = core::hint::select_unpredictable(state < idle, at, from);
                (class, end) = reader.at(input, at);
                next = self.next(state, class);
            }
            steps::count(end - start);

            if next == UNKNOWN {
                // The one state that is not made by a step is the first, so a pinned search spawns there.
                let spawns = at == 0 || !anchor.at_start();
                let key = self.key(state).get(2..).unwrap_or_default();
                threads.load(key.iter().map(|&state| state.into()).chain(spawns.then_some(0)));
                steps::count(threads.len());
                built = built.saturating_add(1);
                let matched = threads.step(input, at, Priority::All).0;
                next = match if matched {
                    Some(MATCHED)
                } else {
                    self.intern(threads, self.context(input, end))
                } {
                    Some(next) => {
                        self.cells[(state + class) % CELLS] = next as u16;
                        next
                    }
                    None if at - cleared_at < BYTES_PER_STATE * self.states => {
                        return Outcome::GaveUp { from, stop: at };
                    }
                    None => {
                        (cleared_at, checkpoints, _) = (at, [(from, FIRST_ROW); 2], self.clear());
                        let Some(next) = self.intern(threads, self.context(input, end)) else {
                            return Outcome::GaveUp { from, stop: at };
                        };
                        next
                    }
                };
            }
            if next == MATCHED {
                let [(older, state), _] = checkpoints;
                if older > from.saturating_add(2 * STRIDE)
                    && self.dies(threads, state, input, older..at)
                {
                    from = older;
                }
                return Outcome::Match { from, end: at, built };
            } else if at >= input.len() || (next < idle && anchor.at_start()) {
                return Outcome::NoMatch;
            }
            (state, at) = (next, end);
            if state < idle {
                if at >= asks_at {
                    let Some(further) = skip(at) else { return Outcome::NoMatch };
                    (at, asks_at) = further;
                    state = self.idle_state(input, at);
                }
                from = at;
            }
        }
    }

    /// Whether all the threads of `state` fail within a stretch in which no match ends.
    fn dies(
        &self,
        threads: &mut Threads<'_>,
        state: usize,
        input: &[u8],
        stretch: Range<usize>,
    ) -> bool {
        threads.load(self.key(state).iter().skip(2).map(|&state| state.into()));
        let mut at = stretch.start;
        while at < stretch.end && !threads.is_empty() {
            steps::count(threads.len());
            at = threads.step(input, at, Priority::All).1;
        }
        threads.is_empty()
    }

    #[inline(always)]
    fn next(&self, state: usize, class: usize) -> usize {
        self.cells
            .get(class..)
            .and_then(|column| column.get(state))
            .map_or(UNKNOWN, |&next| next.into())
    }

    fn row_len(&self) -> usize {
        self.nfa.classes.count + 2
    }

    fn context(&self, input: &[u8], at: usize) -> usize {
        let before = || self.nfa.classes.reader().before(input, at).0;
        self.nfa.looks.as_ref().map_or(0, |looks| looks.before.get(before()))
    }

    /// The state with no thread at `at`.
    fn idle_state(&self, input: &[u8], at: usize) -> usize {
        FIRST_ROW + self.context(input, at) * self.row_len()
    }

    /// Forgets all but the idle states, which come first, and returns the end of those.
    fn clear(&mut self) -> usize {
        self.cells[..self.cells_used.min(CELLS)].fill(0);
        self.slots.fill(0);
        // The idle states all have the first key, which is empty.
        (self.cells_used, self.keys_used, self.states) =
            (FIRST_ROW + CONTEXTS * self.row_len(), 2, 0);
        self.cells_used
    }

    fn key(&self, state: usize) -> &[u16] {
        let key = self.keys.get(self.next(state, self.row_len() - 1)..).unwrap_or_default();
        key.get(..key.first().map_or(0, |&len| usize::from(len) + 2)).unwrap_or_default()
    }

    /// The state of these threads. `None` if there is no room for it.
    fn intern(&mut self, threads: &mut Threads<'_>, context: usize) -> Option<usize> {
        if threads.is_empty() {
            return Some(FIRST_ROW + context * self.row_len());
        }
        let (key, mut len, mut hash) = (self.keys.get_mut(self.keys_used..)?, 2, context as u32);
        let (mut counts, mut covered) = (self.nfa.counts, 0);
        threads.states_in_order(|state| {
            // Once a count may end, the thread that has read least of it can do all that the others can.
            if state < covered {
                return;
            }
            while let [_, rest @ ..] = counts
                && rest.first().is_some_and(|next| next.first as usize <= state)
            {
                counts = rest;
            }
            if let Some(count) =
                counts.first().filter(|count| state >= (count.first + 2 * count.min) as usize)
            {
                covered = count.first as usize + 2 * count.states();
            }
            if let Some(number) = key.get_mut(len) {
                *number = state as u16;
            }
            (len, hash) = (len + 1, (hash.rotate_left(5) ^ state as u32).wrapping_mul(0x9E37_79B9));
        });
        *key.get_mut(..len)?.first_chunk_mut()? = [(len - 2) as u16, context as u16];

        let (key, mut slot) =
            (self.keys.get(self.keys_used..)?.get(..len)?, (hash >> 16) as usize % SLOTS);
        while self.slots[slot] != 0 {
            if self.key(self.slots[slot].into()) == key {
                return Some(self.slots[slot].into());
            }
            slot = (slot + 1) % SLOTS;
        }
        let (state, row_len) = (self.cells_used, self.row_len());
        *self.cells.get_mut(state + row_len - 1).filter(|_| self.states < SLOTS * 3 / 4)? =
            self.keys_used as u16;
        self.slots[slot] = state as u16;
        (self.cells_used, self.keys_used, self.states) =
            (state + row_len, self.keys_used + len, self.states + 1);
        Some(state)
    }
}
