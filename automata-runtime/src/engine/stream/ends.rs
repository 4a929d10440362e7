//! Chunks in; out, each position at which some match ends.
//!
//! A match is told of as soon as it is *certain*: when it holds whatever comes next. Any other waits
//! for the next symbol, or for the end of the input.

use automata_program::{Ends, EndsDfa, Nfa};

use super::number::{load, store};
use super::sets::{Simulation, Spawn};
use super::walk::{Step, Walk};
use super::window::{Input, Window};
use crate::engine::sets::Sets;

/// Where a scanner is, apart from its machine's state.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cursor {
    window: Window,
    /// Whether a match at the machine's position has been told of.
    told: bool,
}

impl Cursor {
    pub(crate) const NEW: Self = Self { window: Window::NEW, told: false };

    /// Reads up to the next end of a match, and returns how many bytes were taken past it.
    #[inline(always)]
    pub(crate) fn next_end<M: Clone + AsMut<[u8]>>(
        &mut self,
        machine: Ends<'_>,
        memory: &mut M,
        input: &mut Input<'_>,
    ) -> Option<usize> {
        match machine {
            Ends::Dfa(dfa) => self.run(dfa, memory.as_mut(), input),
            Ends::Nfa(nfa) => {
                let [mut reached, mut todo] = [memory.clone(), memory.clone()];
                self.simulate(nfa, memory.as_mut(), [reached.as_mut(), todo.as_mut()], input)
            }
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn run(
        &mut self,
        dfa: &EndsDfa<'_>,
        memory: &mut [u8],
        input: &mut Input<'_>,
    ) -> Option<usize> {
        let mut run = Run { dfa, state: load(memory) as usize ^ dfa.start };
        let end = self.walk(&mut run, input);
        store(memory, (run.state ^ dfa.start) as u32);
        end
    }

    fn simulate(
        &mut self,
        nfa: &Nfa<'_>,
        states: &mut [u8],
        spare: [&mut [u8]; 2],
        input: &mut Input<'_>,
    ) -> Option<usize> {
        self.walk(
            &mut Simulation { sets: Sets { nfa, states, spare }, spawn: Spawn::Everywhere },
            input,
        )
    }

    #[inline(always)]
    fn walk(&mut self, machine: &mut impl Walk, input: &mut Input<'_>) -> Option<usize> {
        loop {
            if !self.told && machine.is_certain(&self.window) {
                break;
            }
            let Some(step) = machine.read(&mut self.window, input) else {
                if input.ends && !self.told && machine.accepts_at_end(&self.window) {
                    break;
                }
                return None;
            };
            let told = core::mem::replace(&mut self.told, false);
            if step.after_match && !told {
                return Some(step.behind);
            }
        }
        self.told = true;
        Some(self.window.ahead())
    }
}

struct Run<'a> {
    dfa: &'a EndsDfa<'a>,
    state: usize,
}

impl Run<'_> {
    #[inline(always)]
    fn matches_before(&self, column: usize) -> bool {
        let row = self.state.wrapping_sub(self.dfa.certain);
        row < self.dfa.verdicts.states && self.dfa.verdicts.next(row, column) == 1
    }
}

impl Walk for Run<'_> {
    #[inline(always)]
    fn is_certain(&mut self, _: &Window) -> bool {
        self.state < self.dfa.certain
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(&mut self, window: &mut Window, input: &mut Input<'_>) -> Option<Step> {
        let classes = &self.dfa.classes;
        let (class, behind) = if classes.wide.is_some() {
            window.fill(classes.unit(), input)?;
            let behind = window.ahead();
            (window.advance(classes), behind)
        } else {
            (classes.narrow.get(input.take()?.into()), 1)
        };
        let after_match = self.matches_before(class);
        self.state = self.dfa.table.next(self.state, class);
        Some(Step { after_match, behind })
    }

    #[inline(always)]
    fn accepts_at_end(&mut self, _: &Window) -> bool {
        self.matches_before(self.dfa.classes.count)
    }
}
