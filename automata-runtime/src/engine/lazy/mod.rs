//! A DFA that is built as the input is read.
//!
//! The DFA of a pattern may be huge while a given input visits few of its states. So those few are built, each
//! by one step of the simulation, and kept. An input that visits new states all the time thus costs about what
//! the simulation does. A forward scan finds the end of a match, and a backward one its start.

mod backward;
mod cache;
mod forward;
mod groups;

use core::ops::Range;

use automata_program::text::Span;
use automata_program::{Nfa, Search};
use cache::{CELLS, Cache, ROOTS, Store};
pub(crate) use groups::groups;

use super::around::Verdicts;
use super::found::Found;
use super::goal::Goal;
use super::pool::IS_HOSTED;
use super::steps;
use crate::tuning::{START_UP, THREAD};

/// A transition is the next state with these flags. `IDLE` says that no match is under way, `MATCH` that one has ended
/// before the symbol, and `DEAD` that no thread is left.
const IDLE: u32 = 1 << 29;
const MATCH: u32 = 1 << 30;
const DEAD: u32 = 1 << 31;

/// The key of a state starts with so many cells: the root of its pattern, and a [`Kind`] with a context. Its states of
/// the NFA follow.
const HEADER: usize = 2;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    /// It starts a thread at each position, since it has met no match yet.
    Unanchored,
    Anchored,
    Backward,
    /// Anchored, with transitions from which the groups can be read.
    Traced,
}

/// Whether this NFA and this target allow it.
#[inline(always)]
pub(crate) fn applies(nfa: &Nfa<'_>) -> bool {
    IS_HOSTED && nfa.fingerprint.is_some()
}

/// The work of one step of the simulation.
pub(crate) fn step_work(threads: usize) -> usize {
    START_UP + THREAD * threads
}

pub(crate) struct Outcome {
    pub(crate) found: Found,
    /// How far it read for a match.
    pub(crate) stop: usize,
    /// The work that went into states and transitions which it could not keep.
    pub(crate) lost: usize,
}

/// Searches from the first of the `starts` on. It stops with an answer, or past the last start when no match is under
/// way, or when its lost work passes the bytes that it has read by `most`. `None` if other threads hold all the caches.
#[inline(never)]
pub(crate) fn find(
    search: &Search<'_>,
    nfa: &Nfa<'_>,
    input: &[u8],
    starts: Range<usize>,
    (goal, most): (Goal, usize),
    verdicts: &mut Verdicts<'_>,
) -> Option<Outcome> {
    let mut store = Store::borrow(nfa)?;
    let mut dfa = Lazy { nfa, input, cache: &mut store.cache, root: 0, lost: 0, verdicts };
    dfa.find_root();
    let kind = if search.anchor.at_start() { Kind::Anchored } else { Kind::Unanchored };
    let (end, stop) = match dfa.scan(kind, starts.clone(), goal, most) {
        Ok(ends) => ends,
        Err(found) => return Some(Outcome { found, stop: starts.start, lost: dfa.lost }),
    };
    let start = match kind {
        Kind::Anchored => starts.start,
        _ if goal != Goal::Leftmost => end,
        _ if search.max_len == Some(search.min_len) => end - search.min_len,
        _ => match dfa.scan_back(starts.start, end, most) {
            Some(start) => start,
            None => {
                return Some(Outcome {
                    found: Found::NoneBefore(starts.start),
                    stop,
                    lost: dfa.lost,
                });
            }
        },
    };
    Some(Outcome { found: Found::Match(Span { start, end }), stop, lost: dfa.lost })
}

struct Lazy<'a, 'v> {
    /// Answers for the far look-arounds. A transition that has asked for a verdict is not kept, since it depends on its
    /// position.
    verdicts: &'a mut Verdicts<'v>,
    nfa: &'a Nfa<'a>,
    input: &'a [u8],
    cache: &'a mut Cache,
    /// The index of the pattern's own row in the cache. That has the start state of a forward scan for each class, then
    /// that of a backward scan for each, the index of the NFA's reversed edges, and the start state of a scan for
    /// groups for each class.
    root: usize,
    lost: usize,
}

impl Lazy<'_, '_> {
    #[inline(always)]
    fn columns(&self) -> usize {
        self.nfa.classes.count + 1
    }

    #[inline(always)]
    fn find_root(&mut self) {
        let (hash, address) =
            (self.nfa.fingerprint.unwrap_or(0), core::ptr::from_ref(self.nfa).addr());
        let slot = (hash >> 32) as usize % ROOTS;
        let (known, place, _) = self.cache.roots[slot];
        if (known, place) != (hash, address) {
            let root = self.intern_root(hash, address as u64);
            self.cache.roots[slot] = (hash, address, root);
        }
        self.root = self.cache.roots[slot].2;
    }

    #[inline(never)]
    fn intern_root(&mut self, hash: u64, address: u64) -> usize {
        let key = [0, hash, hash >> 32, address, address >> 32].map(|number| number as u32);
        let cells = 3 * self.columns() + 1;
        if !self.cache.has_room(key.len() + 1 + cells) {
            self.cache.clear();
        }
        self.cache.free().iter_mut().zip(key).for_each(|(cell, number)| *cell = number);
        self.cache.intern(key.len(), cells)
    }

    /// Stores a transition that has been built from so many `threads`. One that may not be kept, because it depends on
    /// its position or the cache has been cleared, counts as lost work.
    fn keep(
        &mut self,
        (state, class): (u32, usize),
        next: u32,
        threads: usize,
        may_keep: bool,
    ) -> u32 {
        steps::count(threads);
        if may_keep {
            self.cache.set(state as usize % CELLS + class, next);
        } else {
            self.lost = self.lost.saturating_add(step_work(threads));
        }
        next
    }

    /// Makes room for a state with so many threads, and tells whether the other states are still there.
    fn make_room(&mut self, threads: usize) -> bool {
        let has_room = self.cache.has_room(HEADER + threads + 1 + self.columns());
        if !has_room {
            self.lost = self.lost.saturating_add(THREAD * CELLS);
            self.cache.clear();
            self.find_root();
        }
        has_room
    }

    /// The state of the `threads` that have been written after the header of a key.
    fn intern(&mut self, kind: Kind, context: usize, threads: usize) -> u32 {
        if let Some(header) = self.cache.free().first_chunk_mut::<HEADER>() {
            *header = [self.root as u32, (context as u32) << 2 | kind as u32];
        }
        let cells = if kind == Kind::Traced { 2 * self.columns() } else { self.columns() };
        self.cache.intern(HEADER + threads, cells) as u32
    }

    /// Whether `state` is of this kind, and the indices of its threads.
    fn open(&self, state: u32, kind: Kind) -> (bool, Range<usize>) {
        let key = self.cache.key(state as usize % CELLS);
        (self.cache.get(key.start + 1) % 4 == kind as u32, key.start + HEADER..key.end)
    }

    /// The transition of `state`, whose flags are ignored.
    #[inline(always)]
    fn next(&self, state: u32, class: usize) -> u32 {
        self.cache.get(state as usize + class)
    }
}
