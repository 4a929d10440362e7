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

/// A union of two DFAs is their product, and any other union has a new start.
pub fn binary(
    session: &Session,
    construction: Binary,
    operands: [&Language; 2],
    working: &mut Working,
) -> Result<Machine> {
    let [left, mut right] = operands.map(|language| session.automaton(language));
    working.automaton("The automaton X", &left);
    working.automaton("The automaton Y", &right);
    if construction == Binary::Difference {
        right = deterministic(session, right, working)?;
    }
    let (sides, [x, y]) = ([&left, &right], [left.to_nfa()?, right.to_nfa()?]);
    let (operation, accepts) = match construction {
        Binary::Intersection => (Operation::Intersection, "both of its states accept"),
        Binary::Difference => {
            (Operation::Difference, "its first state accepts and its second does not")
        }
        Binary::Union if x.is_deterministic() && y.is_deterministic() => {
            (Operation::Union, "either of its states accepts")
        }
        Binary::Union => {
            let title = "Add a start with an empty move to each old start";
            return Ok(joined(&Construction::union(&x, &y), &sides, title, working));
        }
        Binary::Concat => {
            let title = "Lead each accepting state of X to the start of Y; only Y's still accept";
            return Ok(joined(&Construction::concat(&x, &y), &sides, title, working));
        }
    };
    (session.progress)("building the product");
    let product = named(&Construction::product(&x, operation, &y, session.limits)?, &sides);
    working.product(&product, accepts)?;
    Ok(product)
}

pub fn unary(
    session: &Session,
    construction: Unary,
    operand: &Language,
    working: &mut Working,
) -> Result<Machine> {
    let machine = session.automaton(operand);
    working.automaton("The automaton X", &machine);
    let (built, title) = match construction {
        Unary::Complement => return complement(session, machine, working),
        Unary::Star => (
            Construction::star(&machine.to_nfa()?),
            "Add an accepting start, and lead each accepting state to the old start",
        ),
        Unary::Reverse => (
            Construction::reverse(&machine.to_nfa()?),
            "Turn every move round; a new start leads to the states that accepted, and the old start accepts",
        ),
    };
    Ok(joined(&built, &[&machine], title, working))
}

fn complement(session: &Session, machine: Machine, working: &mut Working) -> Result<Machine> {
    let machine = deterministic(session, machine, working)?;
    let mut machine = working.completed(machine);
    machine.states.iter_mut().for_each(|state| state.accepting = !state.accepting);
    working.swapped(&machine);
    Ok(machine)
}

fn deterministic(session: &Session, machine: Machine, working: &mut Working) -> Result<Machine> {
    if machine.is_deterministic() {
        return Ok(machine);
    }
    let dfa = session.subsets(&machine)?;
    working.subsets(&machine, &dfa)?;
    Ok(dfa)
}

fn joined(built: &Construction, sides: &[&Machine], title: &str, working: &mut Working) -> Machine {
    let machine = named(built, sides);
    working.joined(title, &machine, &built.added);
    machine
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
