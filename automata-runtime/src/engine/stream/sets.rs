//! The NFA's sets of states, moved over an input that comes in chunks.

use super::walk::{Step, Walk};
use super::window::{Input, Window};
use crate::engine::sets::{Sets, Surroundings, insert};

/// Where a match may start.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Spawn {
    AtStart,
    Everywhere,
}

pub(super) struct Simulation<'a> {
    pub(super) sets: Sets<'a>,
    pub(super) spawn: Spawn,
}

/// What is known of the symbol after a position.
#[derive(Clone, Copy, PartialEq, Eq)]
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
        let nfa = self.sets.nfa;
        window.fill(nfa.looks.as_ref().map_or(nfa.classes, |looks| looks.classes).unit(), input)?;
        let here = *window;
        let class = window.advance(nfa.classes);
        Some(Step { after_match: self.follow(&here, Next::Class(class)), behind: here.ahead() })
    }

    fn accepts_at_end(&mut self, window: &Window) -> bool {
        self.follow(window, Next::End)
    }
}

impl Simulation<'_> {
    fn follow(&mut self, window: &Window, next: Next) -> bool {
        if self.spawn == Spawn::Everywhere || window.is_at_start() {
            insert(self.sets.states, 0);
        }
        let looks = self.sets.nfa.looks.as_ref();
        let (before, after) =
            looks.map_or((0, 0), |looks| window.show(|bytes, at| looks.around(bytes, at)));
        let class = if let Next::Class(class) = next { Some(class) } else { None };
        self.sets.follow::<false>(
            class,
            Surroundings::Contexts(before, (next != Next::Unknown).then_some(after)),
        )
    }
}
