//! An NFA's moves in, the same moves by class of symbols out: its own classes, or those that it
//! shares with another automaton.

use crate::nfa::Label;
use crate::{Alphabet, ClassId, Nfa, StateId};

/// A move on a class, or an empty move, and its target.
pub(super) type Move = (Option<ClassId>, StateId);

impl Nfa {
    /// The moves out of `state`, one for each class that an edge reads.
    pub(super) fn class_moves(&self, state: StateId) -> impl Iterator<Item = Move> + '_ {
        self.graph.states[state.index()].edges.iter().flat_map(|edge| {
            let (classes, empty) = match edge.label {
                Label::Set(set) => (&self.members[set.index()][..], None),
                _ => (&[][..], Some(None)),
            };
            classes.iter().copied().map(Some).chain(empty).map(|class| (class, edge.to))
        })
    }

    /// Whether there is no empty move and no choice of moves. Moves may be missing.
    pub fn is_deterministic(&self) -> bool {
        self.states().all(|state| {
            let moves = sorted(self.class_moves(state).collect());
            moves.iter().all(|step| step.0.is_some()) && moves.is_sorted_by(|a, b| a.0 < b.0)
        })
    }
}

/// The alphabet of two NFAs together.
pub(super) struct Joint<'a> {
    pub(super) alphabet: Alphabet,
    sides: [&'a Nfa; 2],
    /// For each class of each side, the joint classes that make it up.
    parts: [Vec<Vec<ClassId>>; 2],
}

impl<'a> Joint<'a> {
    pub(super) fn new(sides: [&'a Nfa; 2]) -> Self {
        let own = sides.map(Nfa::alphabet);
        let sets = own.iter().flat_map(|own| own.classes().map(|class| own.class(class).clone()));
        let symbols = own[0].symbols().union(&own[1].symbols());
        let (alphabet, mut left) = Alphabet::split(&symbols, &sets.collect::<Vec<_>>());
        let right = left.split_off(own[0].class_count());
        Self { alphabet, sides, parts: [left, right] }
    }

    /// The moves out of a state of one `side`, on the joint classes, in order: empty moves first.
    pub(super) fn moves(&self, side: usize, state: StateId) -> Vec<Move> {
        let mut moves = Vec::new();
        for (class, to) in self.sides[side].class_moves(state) {
            match class {
                None => moves.push((None, to)),
                Some(class) => {
                    moves.extend(self.parts[side][class.index()].iter().map(|&c| (Some(c), to)));
                }
            }
        }
        sorted(moves)
    }
}

pub(super) fn sorted<T: Ord>(mut items: Vec<T>) -> Vec<T> {
    items.sort_unstable();
    items.dedup();
    items
}

/// The moves on `class` among `moves`, which are in order.
pub(super) fn on(moves: &[Move], class: Option<ClassId>) -> &[Move] {
    let rest = &moves[moves.partition_point(|step| step.0 < class)..];
    &rest[..rest.partition_point(|step| step.0 == class)]
}
