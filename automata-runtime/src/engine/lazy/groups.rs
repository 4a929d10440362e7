//! Finds the groups of a match with a lazy DFA, in a forward scan and a walk back.
//!
//! Each transition has a *record*. For every thread that it leads to, that names the thread before it and the tags that
//! were passed between the two. The scan notes the records of its transitions in a *trace*. The walk then starts at the
//! thread that has accepted, and follows it back through the trace. So the threads that fail cost nothing.

use automata_program::text::Span;
use automata_program::{Nfa, UNSET, words_for};

use super::cache::{CELLS, Cache, Store, TRACE, UNKNOWN};
use super::{HEADER, Kind, Lazy, step_work};
use crate::engine::around::Verdicts;
use crate::engine::goal::Goal;
use crate::engine::pike::{Threads, Witness};
use crate::engine::{bits, steps};
use crate::switches::Mechanism;
use crate::tuning::{BACKTRACKER_STEP, START_UP, THREAD};

/// A transition has two cells: the next state, and the index of its record in the cache, with these flags. The *rank*
/// of a thread is its place in the order of priority. Without `MOVED`, each thread comes from the one of the same rank
/// and has passed no tag, so the trace needs no entry unless a thread accepts.
const MOVED: u32 = 1 << 28;
const MATCH: u32 = 1 << 29;
const DEAD: u32 = 1 << 30;
/// Marks a transition that depends on a far look-around. Its first cell then has the index of two transitions, one for
/// each verdict, and its second the number of the look-around.
const TEST: u32 = 1 << 31;

/// A record has an entry for the thread that accepts, and then one for each rank. An entry is `CELLS` times the rank of
/// the thread that it came from, plus the index of a list of tags, or zero for none.
const MOST_RANKS: usize = (u32::MAX as usize / CELLS).saturating_add(1);
/// Marks the last tag of a list.
const LAST_TAG: u32 = 1 << 31;

/// Building a transition adds to the cache's debt, and each scan takes off the work that the backtracker would have
/// needed. Past this debt, which is about the work of filling the cache, nothing more is built. So a pattern that keeps
/// meeting new states is left to the backtracker.
const MOST_DEBT: usize = THREAD * CELLS;

/// After a stretch of so many symbols that has changed nothing, the scan expects a long run.
const STRETCH: usize = 8;

/// Looks for the preferred match that starts where `span` does and ends within it, and fills `slots`, which must be
/// unset. Returns the end of the match, if there is one, and how far it read. `None` if the cache is full or in debt,
/// or other threads hold all the caches.
#[inline(never)]
pub(crate) fn groups(
    nfa: &Nfa<'_>,
    input: &[u8],
    (span, goal): (Span, Goal),
    slots: &mut [usize],
    verdicts: &mut Verdicts<'_>,
) -> Option<(Option<usize>, usize)> {
    let mut store =
        (super::applies(nfa) && Mechanism::LazyGroups.is_on()).then(|| Store::borrow(nfa))??;
    let Store { cache, trace, work } = &mut *store;
    let mut dfa = Lazy { nfa, input, cache, root: 0, lost: 0, verdicts };
    dfa.find_root();
    let mut scan = Scan { state: 0, at: span.start, entries: 0 };
    let is_done = dfa.trace(&mut scan, span.end, goal, trace, work);
    dfa.cache.debt =
        dfa.cache.debt.saturating_sub(BACKTRACKER_STEP * (START_UP + scan.at - span.start));
    is_done?;
    steps::count(scan.at - span.start);
    let (trace, stop) = (trace.get(..scan.entries)?, scan.at.min(span.end));
    let Some(last) = trace.iter().rposition(|entry| entry[0] & MATCH as usize != 0) else {
        return Some((None, stop));
    };
    if !slots.is_empty() {
        walk_back(dfa.cache, &trace[..=last], slots);
    }
    Some((Some(trace[last][1]), stop))
}

/// A record with its flags, and the position before the symbol.
type Entry = [usize; 2];

#[derive(Clone, Copy)]
struct Scan {
    state: usize,
    at: usize,
    /// The entries in the trace.
    entries: usize,
}

/// The inner loop: over symbols of one byte, and transitions whose flags are below `stop`.
#[inline(never)]
fn pass(
    cache: &Cache,
    classes: &[u8],
    input: &[u8],
    trace: &mut [Entry; TRACE],
    scan: Scan,
    stop: u32,
) -> Scan {
    let Scan { mut state, mut at, mut entries } = scan;
    let transition = |state: usize, byte: u8| {
        let cell = state + 2 * usize::from(*classes.get(usize::from(byte))?);
        cache.cells.get(cell..cell + 2)?.first_chunk::<2>().copied()
    };
    while let Some(stretch @ [_, ..]) = input.get(at..input.len().min(at + STRETCH))
        && entries + STRETCH < TRACE
    {
        let (first, mut flags) = (state, 0);
        for &byte in stretch {
            let Some([next, record]) = transition(state, byte).filter(|cells| cells[1] < stop)
            else {
                return Scan { state, at, entries };
            };
            trace[entries % TRACE.max(1)] = [record as usize, at];
            entries += usize::from(record >= MOVED);
            (state, at, flags) = (next as usize, at + 1, flags | record);
        }
        if state == first && flags & MOVED == 0 {
            // While the state stays as it is, the CPU need not wait for the table to know the next.
            let stays = |byte: &&u8| {
                transition(state, **byte).is_some_and(|[next, record]| {
                    next as usize == state && record < stop && (record ^ flags) < MOVED
                })
            };
            // The last symbol of the run is left to the loop above, since it may accept.
            at += input[at..].iter().take_while(stays).count().saturating_sub(1);
        }
    }
    Scan { state, at, entries }
}

/// The last transition of the `trace` accepts.
#[inline(never)]
fn walk_back(cache: &Cache, trace: &[Entry], slots: &mut [usize]) {
    let mut index = 0;
    for &[record, at] in trace.iter().rev() {
        let entry = cache.get(record + index) as usize;
        // Most steps keep their rank and pass no tag. As a branch, that lets the CPU run ahead of the loads.
        if entry == index.wrapping_sub(1).wrapping_mul(CELLS) && index > 0 {
            continue;
        }
        let mut list = entry % CELLS;
        while list != 0 {
            let tag = cache.get(list);
            // A group keeps the last of its values, which is met first.
            if let Some(slot @ &mut UNSET) =
                slots.get_mut(((tag & !LAST_TAG) as usize).wrapping_sub(2))
            {
                *slot = at;
            }
            list = if tag & LAST_TAG == 0 { list + 1 } else { 0 };
        }
        index = 1 + entry / CELLS;
    }
}

impl Lazy<'_, '_> {
    #[inline(always)]
    fn trace(
        &mut self,
        scan: &mut Scan,
        end: usize,
        goal: Goal,
        trace: &mut [Entry; TRACE],
        work: &mut [usize],
    ) -> Option<()> {
        let (reader, input) = (self.nfa.classes.reader(), self.input);
        let stop = if goal == Goal::Any { MATCH } else { DEAD };
        scan.state = self.first(scan.at)?;
        loop {
            *scan = pass(self.cache, reader.narrow, input.get(..end)?, trace, *scan, stop);
            let (at, (class, after)) = (scan.at, reader.at(input, scan.at));
            let mut cell = scan.state + 2 * class;
            while self.cache.get(cell + 1) >= TEST {
                cell = match self.cache.get(cell + 1) {
                    UNKNOWN => self.build_traced((scan.state, class), at, work)?,
                    test => {
                        let holds = self.verdicts.pass(
                            self.nfa.looks.as_ref()?,
                            (test - TEST) as usize,
                            input,
                            at,
                        );
                        self.cache.get(cell) as usize + 2 * usize::from(holds)
                    }
                };
            }
            let record = self.cache.get(cell + 1);
            let entries = if goal == Goal::Any { 0 } else { scan.entries };
            *trace.get_mut(entries)? = [record as usize, at];
            *scan = Scan {
                state: self.cache.get(cell) as usize,
                at: after,
                entries: entries + usize::from(record >= MOVED),
            };
            if record >= stop || after > end {
                return Some(());
            }
        }
    }

    #[inline(always)]
    fn first(&mut self, at: usize) -> Option<usize> {
        let class = self.nfa.classes.reader().before(self.input, at).0;
        let cell = self.root + 2 * self.columns() + 1 + class;
        if self.cache.get(cell) == UNKNOWN {
            self.ask_for_room(1)?;
            self.cache.set_free(HEADER, 0);
            let state = self.intern(Kind::Traced, self.context(class), 1);
            self.cache.set(cell, state);
        }
        Some(self.cache.get(cell) as usize)
    }

    /// Room for a state with so many threads and a record. The trace holds places in the cache, so a scan that has
    /// had to clear that cannot go on.
    fn ask_for_room(&mut self, threads: usize) -> Option<()> {
        self.cache
            .has_room(HEADER + 2 * (threads + 1 + self.columns()))
            .then_some(())
            .or_else(|| self.clear())
    }

    fn clear<T>(&mut self) -> Option<T> {
        self.cache.clear();
        None
    }

    /// Builds the transition on the symbol at `at`, with the tests before it, and returns its place.
    #[cold]
    #[inline(never)]
    fn build_traced(
        &mut self,
        (state, class): (usize, usize),
        at: usize,
        work: &mut [usize],
    ) -> Option<usize> {
        let nfa = Some(self.nfa).filter(|_| self.cache.debt < MOST_DEBT)?;
        let (memory, work) = work.split_at_mut_checked(nfa.words(0))?;
        let (seen, work) = work.split_at_mut_checked(words_for(nfa.edge_count))?;
        let entries = work.get_mut(..=nfa.threads).filter(|entries| entries.len() <= MOST_RANKS)?;
        seen.fill(0);
        entries[0] = 0;
        let mut threads = Threads::new(nfa, memory, 0, 0);
        threads.load(
            self.open(state as u32, Kind::Traced).1.map(|index| self.cache.get(index) as usize),
        );
        steps::count(threads.len());
        self.cache.debt += step_work(threads.len());

        let near = nfa.looks.as_ref().map_or(0, |looks| looks.near);
        let cell = Some(state + 2 * class);
        let mut recorder = Recorder { cache: self.cache, near, cell, seen, entries, count: 0 };
        let has_matched =
            threads.step_before(&mut recorder, class, (self.input, at), self.verdicts);
        let Recorder { cell, count, .. } = recorder;
        let cell = cell.or_else(|| self.clear())?;
        self.ask_for_room(count)?;
        self.cache.debt += step_work(count);

        let record = self.cache.reserve(1 + count);
        (0..=count).for_each(|index| self.cache.set(record + index, entries[index] as u32));
        let is_still = (0..count).all(|rank| entries[1 + rank] == rank * CELLS);
        let flags = [(!is_still, MOVED), (has_matched, MATCH), (count == 0, DEAD)];
        // Where no assertion comes next, the symbol before is of no account, and a run stays in one state.
        let (context, mut rank) = (if threads.may_look() { self.context(class) } else { 0 }, 0);
        threads.states(|state| {
            self.cache.set_free(HEADER + rank, state as u32);
            rank += 1;
        });
        let next = self.intern(Kind::Traced, context, count);
        self.cache.set(cell, next);
        self.cache.set(
            cell + 1,
            flags.iter().filter(|flag| flag.0).fold(record as u32, |all, flag| all | flag.1),
        );
        Some(cell)
    }
}

/// Writes the tags and the tests of one transition into the cache.
struct Recorder<'a> {
    cache: &'a mut Cache,
    /// The number of the first far look-around.
    near: usize,
    /// Where the transition belongs, by the verdicts so far. `None` once the cache is full.
    cell: Option<usize>,
    /// The states that have a thread, and an entry for each of those.
    seen: &'a mut [usize],
    entries: &'a mut [usize],
    count: usize,
}

impl Recorder<'_> {
    fn reserve(&mut self, cells: usize) -> Option<usize> {
        self.cell = self.cell.filter(|_| self.cache.has_room(cells));
        self.cell.map(|_| self.cache.reserve(cells))
    }
}

impl Witness for Recorder<'_> {
    const IS_PRESENT: bool = true;

    fn path(&mut self, rank: usize, tags: impl Iterator<Item = usize>, target: Option<usize>) {
        let index = match target {
            Some(state) if bits::has(self.seen, state) => return,
            Some(state) => {
                bits::put(self.seen, state, true);
                self.count += 1;
                self.count
            }
            None => 0,
        };
        let (mut list, mut tags) = (0, tags.peekable());
        while let Some((tag, place)) = tags.next().and_then(|tag| Some((tag, self.reserve(1)?))) {
            self.cache.set(place, tag as u32 | if tags.peek().is_none() { LAST_TAG } else { 0 });
            list = if list == 0 { place } else { list };
        }
        if let Some(entry) = self.entries.get_mut(index) {
            *entry = rank * CELLS + list;
        }
    }

    fn verdict(&mut self, look: usize, holds: bool) -> bool {
        let Some(cell) = self.cell.filter(|_| look >= self.near) else { return holds };
        if self.cache.get(cell + 1) == UNKNOWN
            && let Some(pair) = self.reserve(4)
        {
            self.cache.set(cell, pair as u32);
            self.cache.set(cell + 1, TEST + look as u32);
        }
        self.cell = self.cell.map(|_| self.cache.get(cell) as usize + 2 * usize::from(holds));
        holds
    }
}
