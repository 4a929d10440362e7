//! The closure constructions: languages in, an automaton out whose states are named for their origin.

use std::collections::HashSet;

use automata_core::{Construction, Operation, Provenance, StateId};

use crate::error::Result;
use crate::machine::{Machine, Name, Names};
use crate::session::{Language, Session};
use crate::steps::Working;

/// What messages and names call the two operands.
const SIDES: [&str; 2] = ["X", "Y"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binary {
    Union,
    Intersection,
    Difference,
    Concat,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unary {
    Complement,
    Star,
    Reverse,
}

/// How a union, a concatenation or a star ties its parts together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Joints {
    EmptyMoves,
    /// A state gets a copy of each move of the state that an empty move would lead to.
    Copies,
}

/// A union of two DFAs is their product, unless `joints` are to be copies. Any other has a new start.
pub fn binary(
    session: &Session,
    (construction, joints): (Binary, Joints),
    operands: [&Language; 2],
    working: &mut Working,
) -> Result<Machine> {
    let left = operand(session, operands[0], (SIDES[0], joints), working)?;
    let mut right = operand(session, operands[1], (SIDES[1], joints), working)?;
    if construction == Binary::Difference {
        right = deterministic(session, right, working)?;
    }
    let (sides, [x, y]) = ([&left, &right], [left.to_nfa()?, right.to_nfa()?]);
    let (operation, accepts) = match construction {
        Binary::Intersection => (Operation::Intersection, "both of its states accept"),
        Binary::Difference => {
            (Operation::Difference, "its first state accepts and its second does not")
        }
        Binary::Union
            if joints == Joints::EmptyMoves && x.is_deterministic() && y.is_deterministic() =>
        {
            (Operation::Union, "either of its states accepts")
        }
        Binary::Union => {
            let titles = [
                "Add a start with an empty move to each old start",
                "Add a start with a copy of each move of the old starts",
                "The new start accepts if an old one does",
            ];
            return joined(
                session,
                &Construction::union(&x, &y),
                &sides,
                (titles, joints),
                working,
            );
        }
        Binary::Concat => {
            let titles = [
                "Lead each accepting state of X to the start of Y; only Y's still accept",
                "Give each accepting state of X a copy of each move of Y's start",
                "Y's accepting states accept, and X's do if Y's start does",
            ];
            return joined(
                session,
                &Construction::concat(&x, &y),
                &sides,
                (titles, joints),
                working,
            );
        }
    };
    (session.progress)("building the product");
    let product = named(&Construction::product(&x, operation, &y, session.limits)?, &sides);
    working.product(&product, accepts)?;
    Ok(product)
}

pub fn unary(
    session: &Session,
    (construction, joints): (Unary, Joints),
    language: &Language,
    working: &mut Working,
) -> Result<Machine> {
    let machine = operand(session, language, (SIDES[0], joints), working)?;
    let (built, titles) = match construction {
        Unary::Complement => return complement(session, machine, working),
        Unary::Star => (
            Construction::star(&machine.to_nfa()?),
            [
                "Add an accepting start, and lead each accepting state to the old start",
                "Add a start, and give it and each accepting state a copy of each move of the old start",
                "The new start accepts too",
            ],
        ),
        Unary::Reverse => (
            Construction::reverse(&machine.to_nfa()?),
            [
                "Turn every move round; a new start leads to the states that accepted, and the old start accepts",
                "Turn every move round, and add a start with a copy of each move of the states that accepted",
                "The old start accepts, and the new one does if the old one did",
            ],
        ),
    };
    joined(session, &built, &[&machine], (titles, joints), working)
}

/// The automaton of the operand that is called `side`. If the `joints` are copies, it has no empty moves.
fn operand(
    session: &Session,
    language: &Language,
    (side, joints): (&str, Joints),
    working: &mut Working,
) -> Result<Machine> {
    let machine = session.automaton(language);
    working.automaton(&format!("The automaton {side}"), &machine);
    if joints == Joints::EmptyMoves {
        return Ok(machine);
    }
    let free = machine.without_empty_moves(session.limits)?;
    working.epsilon_removal(&machine, &free)?;
    Ok(free)
}

pub fn complement(session: &Session, machine: Machine, working: &mut Working) -> Result<Machine> {
    let machine = deterministic(session, machine, working)?;
    let mut machine = working.completed(machine);
    machine.states.iter_mut().for_each(|state| state.accepting = !state.accepting);
    working.swapped(&machine);
    Ok(machine)
}

pub fn deterministic(
    session: &Session,
    machine: Machine,
    working: &mut Working,
) -> Result<Machine> {
    if machine.is_deterministic() {
        return Ok(machine);
    }
    let dfa = session.subsets(&machine)?;
    working.subsets(&machine, &dfa)?;
    Ok(dfa)
}

/// The `titles` are those of the step with empty moves, and of the two steps with copies.
fn joined(
    session: &Session,
    built: &Construction,
    sides: &[&Machine],
    ([linked, copied, accepting], joints): ([&str; 3], Joints),
    working: &mut Working,
) -> Result<Machine> {
    let machine = named(built, sides);
    if joints == Joints::EmptyMoves {
        working.joined(linked, &machine, &built.added);
        return Ok(machine);
    }
    // The operands have no empty moves, so removing the new ones makes exactly the copies.
    let free = machine.without_empty_moves(session.limits)?;
    working.copied(copied, &machine, &free);
    working.accepting(accepting, &free);
    Ok(free)
}

/// A copy keeps its name, or if the operands share one, is called as in `X.p`. A pair is `(p,q)`.
fn named(built: &Construction, sides: &[&Machine]) -> Machine {
    let own = || sides.iter().flat_map(|side| &side.states).map(|state| state.name.to_string());
    let taken: HashSet<_> = own().collect();
    let clash = taken.len() < own().count();
    let copy = |side: usize, state: StateId| match sides[side].name(state) {
        name if clash => Name::Text(format!("{}.{name}", SIDES[side])),
        name => name.clone(),
    };
    let (mut machine, mut names) = (Machine::from_nfa(&built.nfa), Names::default());
    for (state, provenance) in machine.states.iter_mut().zip(&built.provenance) {
        state.name = match *provenance {
            Provenance::Left(own) => copy(0, own),
            Provenance::Right(own) => copy(1, own),
            Provenance::Pair(pair) => {
                let name = |side: usize| {
                    pair[side].map_or(&Name::NOTHING, |own| sides[side].name(own)).to_string()
                };
                names.fresh(&format!("({},{})", name(0), name(1)))
            }
            _ => Name::Text(crate::machine::primed("s", |name| taken.contains(name))),
        };
    }
    machine
}
