//! The NFA simulated on sets of states, one bit each.
//!
//! Streams and scanners need no priorities and no slots, so unlike a search's threads this is small
//! enough to keep between chunks.

use automata_program::Nfa;
use automata_program::edge::{ACCEPT, COUNT, EPSILON, LAST, LOOK, SET, TAG};

use super::walk::{Step, Walk};
use super::window::{Input, Window};

/// Where a match may start.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Spawn {
    AtStart,
    Everywhere,
}

pub(super) struct Simulation<'a> {
    pub(super) nfa: &'a Nfa<'a>,
    pub(super) spawn: Spawn,
    /// The states that the last symbol led to.
    pub(super) states: &'a mut [u8],
    /// Two sets that are no smaller, and may hold anything.
    pub(super) spare: [&'a mut [u8]; 2],
}

/// What is known of the symbol after a position.
#[derive(Clone, Copy)]
enum Next {
    Unknown,
    End,
    Class(usize),
}

impl Walk for Simulation<'_> {
    fn is_certain(&mut self, window: &Window) -> bool {
        self.follow(window, Next::Unknown)
    }

    fn read(&mut self, window: &mut Window, input: &mut Input<'_>) -> Option<Step> {
        // Assertions may need a whole character where the NFA reads bytes.
        let widest = self.nfa.looks.as_ref().map_or(self.nfa.classes, |looks| looks.classes);
        window.fill(widest.unit(), input)?;
        let here = *window;
        let class = window.advance(self.nfa.classes);
        Some(Step { after_match: self.follow(&here, Next::Class(class)), behind: here.ahead() })
    }

    fn accepts_at_end(&mut self, window: &Window) -> bool {
        self.follow(window, Next::End)
    }
}

impl Simulation<'_> {
    /// Takes the empty moves, and then any class that is `next`. Returns whether a state accepted.
    fn follow(&mut self, window: &Window, next: Next) -> bool {
        let (nfa, [reached, todo]) = (self.nfa, &mut self.spare);
        let mut closure = Closure::new(self.states, reached, todo);
        if self.spawn == Spawn::Everywhere || window.is_at_start() {
            closure.reach(0);
        }
        if matches!(next, Next::Class(_)) {
            self.states.fill(0);
        }
        // An assertion is passed if it holds before every symbol that may come.
        let looks = nfa
            .looks
            .as_ref()
            .map(|looks| (looks, window.show(|bytes, at| looks.around(bytes, at))));
        let passes = |look| {
            looks.is_some_and(|(looks, (before, after))| {
                let mut afters =
                    if matches!(next, Next::Unknown) { 0..looks.afters } else { after..after + 1 };
                afters.all(|after| looks.hold(look, (before, after)))
            })
        };

        let mut accepted = false;
        while let Some(state) = closure.pop() {
            for edge in state..nfa.edge_count {
                let (kind, payload, target) = nfa.edge(edge);
                match (kind % LAST, next) {
                    (SET, Next::Class(class)) if nfa.has(payload, class) => {
                        insert(self.states, target);
                    }
                    (EPSILON | TAG | COUNT, _) => closure.reach(target),
                    (LOOK, _) if passes(payload) => closure.reach(target),
                    (ACCEPT, _) => accepted = true,
                    _ => {}
                }
                if kind >= LAST {
                    break;
                }
            }
        }
        accepted
    }
}

/// The states that have been reached, and those of them whose edges are still to follow.
struct Closure<'a> {
    reached: &'a mut [u8],
    todo: &'a mut [u8],
    /// `todo` is empty below this byte.
    first: usize,
}

impl<'a> Closure<'a> {
    fn new(states: &[u8], reached: &'a mut [u8], todo: &'a mut [u8]) -> Self {
        let [reached, todo] = [reached, todo].map(|set| {
            let set = set.get_mut(..states.len()).unwrap_or_default();
            set.iter_mut().zip(states).for_each(|(copy, &bits)| *copy = bits);
            set
        });
        Self { reached, todo, first: 0 }
    }

    fn reach(&mut self, state: usize) {
        if insert(self.reached, state) {
            insert(self.todo, state);
            self.first = self.first.min(state / 8);
        }
    }

    fn pop(&mut self) -> Option<usize> {
        loop {
            let bits = self.todo.get_mut(self.first)?;
            if *bits != 0 {
                let state = 8 * self.first + bits.trailing_zeros() as usize;
                *bits &= *bits - 1;
                return Some(state);
            }
            self.first += 1;
        }
    }
}

/// Returns whether `state` is new to the set.
#[inline]
fn insert(set: &mut [u8], state: usize) -> bool {
    let bit = 1 << (state % 8);
    set.get_mut(state / 8).is_some_and(|bits| core::mem::replace(bits, *bits | bit) & bit == 0)
}
