//! Thompson's simulation of an NFA, with Pike's slots.
//!
//! It takes time linear in the input, and works in one array whose size the program tells. A
//! thread carries only a window of the slots, so a pattern with many groups takes more passes and no
//! more memory.

use automata_program::edge::{ACCEPT, COUNT, EPSILON, LAST, LOOK, SET, TAG};
use automata_program::{Nfa, UNSET};

use super::around::Verdicts;
use super::bits::{self, BITS};

/// The threads of one simulation, in priority order. Each is a state and `width` slots.
pub(crate) struct Threads<'a> {
    nfa: &'a Nfa<'a>,
    /// The working slots, the accepted slots, the visited bits, the stack, and two lists of threads.
    memory: &'a mut [usize],
    first_slot: usize,
    width: usize,
    visited: usize,
    stack: usize,
    /// The list being read, as a start and an end in `memory`, and the start of the other.
    list: (usize, usize),
    spare: usize,
    /// The rule of the thread that last accepted.
    pub(crate) rule: usize,
}

/// What [`Threads::explore`] does at an edge.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Turn {
    Follow,
    Pass,
    Stop,
}

/// Watches a step, as the lazy DFA does to record its transitions. If it `IS_PRESENT`, the threads must track no slots.
pub(crate) trait Witness {
    const IS_PRESENT: bool;

    /// The thread of this rank has passed these tags, and then gone to a state or accepted.
    fn path(&mut self, _rank: usize, _tags: impl Iterator<Item = usize>, _target: Option<usize>) {}

    /// An assertion has been put to the test. It returns `holds`.
    fn verdict(&mut self, _look: usize, holds: bool) -> bool {
        holds
    }
}

impl Witness for () {
    const IS_PRESENT: bool = false;
}

impl<'a> Threads<'a> {
    /// Threads that track the slots `first_slot..first_slot + width`.
    pub(crate) fn new(
        nfa: &'a Nfa<'a>,
        memory: &'a mut [usize],
        first_slot: usize,
        width: usize,
    ) -> Self {
        let visited = 2 * width;
        let stack = visited + nfa.edge_count.div_ceil(BITS);
        let list = stack + 2 * nfa.depth;
        let spare = list + nfa.threads * (1 + width);
        debug_assert!(spare + nfa.threads * (1 + width) <= memory.len());
        Self { nfa, memory, first_slot, width, visited, stack, list: (list, list), spare, rule: 0 }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.list.0 == self.list.1
    }

    pub(crate) fn len(&self) -> usize {
        (self.list.1 - self.list.0) / (1 + self.width)
    }

    /// The state and the first slot of the thread with this rank.
    pub(crate) fn thread(&self, rank: usize) -> (usize, usize) {
        let thread = self.list.0 + rank * (1 + self.width);
        (self.get(thread), self.get(thread + 1))
    }

    /// Replaces the threads by one in each of these states. Their slots may hold anything.
    pub(crate) fn load(&mut self, states: impl Iterator<Item = usize>) {
        self.list.1 = self.list.0;
        for state in states {
            self.set(self.list.1, state);
            self.list.1 += 1 + self.width;
        }
    }

    /// Whether the last step, which has started with so many threads, has left them in the same states.
    pub(crate) fn are_as_before(&self, count: usize) -> bool {
        let is_same = |offset| self.get(self.list.0 + offset) == self.get(self.spare + offset);
        self.len() == count && (0..count).all(|rank| is_same(rank * (1 + self.width)))
    }

    /// Visits each state that a thread is in, once, in priority order.
    pub(crate) fn states(&mut self, mut visit: impl FnMut(usize)) {
        (self.visited..self.stack).for_each(|word| self.set(word, 0));
        for rank in 0..self.len() {
            self.visit(self.thread(rank).0).into_iter().for_each(&mut visit);
        }
    }

    /// Puts a thread with no slot set in front for each state in `set`, in place of any that was there.
    pub(crate) fn put_first(&mut self, set: &[usize]) {
        let mut filled = self.spare;
        for state in bits::members(set) {
            self.set(filled, state);
            (1..=self.width).for_each(|slot| self.set(filled + slot, UNSET));
            filled += 1 + self.width;
        }
        for thread in (self.list.0..self.list.1).step_by(1 + self.width) {
            let state = self.get(thread);
            if !bits::has(set, state) {
                self.set(filled, state);
                self.copy_slots(thread + 1, filled + 1);
                filled += 1 + self.width;
            }
        }
        (self.list, self.spare) = ((self.spare, filled), self.list.0);
    }

    /// A slot of the thread that last accepted, counted from the window's first.
    pub(crate) fn accepted(&self, slot: usize) -> usize {
        self.get(self.width + slot)
    }

    /// Adds a thread of the lowest priority, for a match that starts at `at`.
    pub(crate) fn spawn(&mut self, at: usize) {
        self.set(self.list.1, 0);
        for slot in 0..self.width {
            self.set(self.list.1 + 1 + slot, if self.first_slot + slot == 0 { at } else { UNSET });
        }
        self.list.1 += 1 + self.width;
    }

    /// Reads the symbol at `at`. Returns whether a thread accepted before it, and the symbol's end.
    pub(crate) fn step(
        &mut self,
        input: &[u8],
        at: usize,
        verdicts: &mut Verdicts<'_>,
    ) -> (bool, usize) {
        let (class, end) = self.nfa.classes.reader().at(input, at);
        (self.step_before(&mut (), class, (input, at), verdicts), end)
    }

    /// The same over the `class` of that symbol, and tells the `witness` of each path.
    #[inline(always)]
    pub(crate) fn step_before<W: Witness>(
        &mut self,
        witness: &mut W,
        class: usize,
        (input, at): (&[u8], usize),
        verdicts: &mut Verdicts<'_>,
    ) -> bool {
        let (accepted, filled) = self.follow(witness, class, input, at, verdicts);
        (self.list, self.spare) = ((self.spare, filled), self.list.0);
        accepted
    }

    /// Whether the next step may come to an assertion, whatever it reads.
    pub(crate) fn may_look(&mut self) -> bool {
        self.explore(|kind, _| if kind == LOOK { Turn::Stop } else { Turn::Pass }).is_some()
    }

    /// Follows the empty moves of each thread in priority order, with no symbol at hand. For each other edge, `judge`
    /// is given its kind and its payload, and says what to do. Returns the rank of the thread and the kind of the edge
    /// at which `judge` has stopped the walk.
    pub(crate) fn explore(
        &mut self,
        mut judge: impl FnMut(usize, usize) -> Turn,
    ) -> Option<(usize, usize)> {
        self.memory.get_mut(self.visited..self.stack).unwrap_or_default().fill(0);
        for rank in 0..self.len() {
            let (mut pending, mut top) = (self.visit(self.thread(rank).0), self.stack);
            while let Some(edge) = pending {
                let (kind, payload, target) = self.nfa.edge(edge);
                pending = (kind < LAST).then_some(edge + 1);
                let turn = match kind % LAST {
                    EPSILON | TAG | COUNT => Turn::Follow,
                    kind => judge(kind, payload),
                };
                if turn == Turn::Stop {
                    return Some((rank, kind % LAST));
                } else if turn == Turn::Follow && self.visit(target).is_some() {
                    if let Some(sibling) = pending.replace(target) {
                        self.set(top, sibling);
                        top += 1;
                    }
                } else if pending.is_none() && top > self.stack {
                    top -= 1;
                    pending = Some(self.get(top));
                }
            }
        }
        None
    }

    /// The tags on the path whose frames end at `top`.
    fn tags(&self, top: usize) -> impl Iterator<Item = usize> {
        (self.stack..top)
            .step_by(2)
            .filter_map(|frame| self.get(frame).checked_sub(self.nfa.edge_count))
    }

    /// Takes each thread through its empty moves and then over `class`, into the spare list. Returns
    /// whether one accepted, which ends those below it, and the end of that list.
    fn follow<W: Witness>(
        &mut self,
        witness: &mut W,
        class: usize,
        input: &[u8],
        at: usize,
        verdicts: &mut Verdicts<'_>,
    ) -> (bool, usize) {
        let (nfa, width) = (self.nfa, self.width);
        self.memory.get_mut(self.visited..self.stack).unwrap_or_default().fill(0);
        let (mut thread, mut filled) = (self.list.0, self.spare);
        while thread < self.list.1 {
            self.copy_slots(thread + 1, 0);
            let mut pending = self.visit(self.get(thread));
            let rank = thread - self.list.0;
            thread += 1 + width;
            // A frame is an edge to try later, or (past the edges) a slot and the value to restore.
            let mut top = self.stack;
            loop {
                let Some(edge) = pending else {
                    if top == self.stack {
                        break;
                    }
                    top -= 2;
                    match self.get(top).checked_sub(nfa.edge_count) {
                        Some(_) if W::IS_PRESENT => {}
                        Some(slot) => self.set(slot, self.get(top + 1)),
                        None => pending = Some(self.get(top)),
                    }
                    continue;
                };
                let (kind, payload, target) = nfa.edge(edge);
                pending = if kind < LAST { Some(edge + 1) } else { None };
                match kind % LAST {
                    SET => {
                        if nfa.has(payload, class) {
                            witness.path(rank, self.tags(top), Some(target));
                            self.set(filled, target);
                            self.copy_slots(0, filled + 1);
                            filled += 1 + width;
                        }
                        continue;
                    }
                    ACCEPT => {
                        self.copy_slots(0, width);
                        self.rule = payload;
                        witness.path(rank, self.tags(top), None);
                        return (true, filled);
                    }
                    LOOK if matches!(&nfa.looks, Some(looks) if witness.verdict(payload, verdicts.pass(looks, payload, input, at))) =>
                        {}
                    EPSILON if payload == 0 || nfa.has(payload - 1, class) => {}
                    TAG | COUNT => {}
                    _ => continue,
                }
                let Some(entered) = self.visit(target) else { continue };
                if let Some(sibling) = pending {
                    self.set(top, sibling);
                    top += 2;
                }
                let slot = payload.wrapping_sub(self.first_slot);
                if kind % LAST == TAG && (slot < width || W::IS_PRESENT) {
                    self.set(top, nfa.edge_count + slot);
                    self.set(top + 1, self.get(slot));
                    top += 2;
                    if !W::IS_PRESENT {
                        self.set(slot, at);
                    }
                }
                pending = Some(entered);
            }
        }
        (false, filled)
    }

    /// Marks `state`, and returns it unless it was marked already.
    #[inline(always)]
    fn visit(&mut self, state: usize) -> Option<usize> {
        let (word, bit) = (self.visited + state / BITS, 1 << (state % BITS));
        let marks = self.get(word);
        self.set(word, marks | bit);
        if marks & bit == 0 { Some(state) } else { None }
    }

    #[inline(always)]
    fn copy_slots(&mut self, from: usize, to: usize) {
        (0..self.width).for_each(|slot| self.set(to + slot, self.get(from + slot)));
    }

    #[inline(always)]
    fn get(&self, index: usize) -> usize {
        if index < self.memory.len() { self.memory[index] } else { 0 }
    }

    #[inline(always)]
    fn set(&mut self, index: usize, value: usize) {
        if index < self.memory.len() {
            self.memory[index] = value;
        }
    }
}
