//! The working on the way to a stage.

use automata_core::StateId;
use automata_core::steps::Piece;
use serde_json::json;

use super::{Step, Working, diagram};
use crate::diagram::Diagram;
use crate::error::Result;
use crate::machine::Machine;
use crate::session::{Language, Session, Stage};
use crate::spelling::counted;

impl Working {
    /// The steps that lead to [`Session::stage`]. An automaton that is deterministic already is
    /// minimised under its own names.
    pub fn stage(&mut self, session: &Session, language: &Language, stage: Stage) -> Result<()> {
        if !self.is_wanted() || stage == Stage::Nfa {
            return Ok(());
        }
        if stage == Stage::Thompson {
            let (machine, pieces) = session.thompson(language)?;
            self.pieces(&machine, &pieces);
            return Ok(());
        }
        let source = language.machine();
        let is_deterministic = source.is_deterministic();
        self.automaton(if is_deterministic { "The DFA" } else { "The NFA" }, &source);
        let machine = if is_deterministic && stage == Stage::Min {
            self.completed(source)
        } else {
            let dfa = self.subsets(&source, &session.subsets(&source)?)?;
            if stage == Stage::Dfa {
                return Ok(());
            }
            self.automaton("The subset DFA", &dfa);
            dfa
        };
        let dfa = machine.tuple()?.to_dfa(session.limits)?;
        self.minimisation(&machine, &dfa, &session.minimal(language)?);
        Ok(())
    }

    fn pieces(&mut self, machine: &Machine, pieces: &[Piece]) {
        for (made, piece) in pieces.iter().enumerate() {
            if !self.has_room(made, || counted(pieces.len() - made, "more piece")) {
                break;
            }
            let [start, end] =
                [piece.start, piece.end].map(|state| machine.name(state).to_string());
            let (mut text, added) = self.empty_moves(machine, &piece.added);
            text.insert_str(0, &format!("starts at {start} and accepts at {end}\n"));
            let data =
                json!({"expression": piece.text, "start": start, "end": end, "added": added});
            let step = Step::new("piece", format!("The piece for {}", piece.text), text, data);
            self.push(step.drawing(piece_diagram(machine, piece)));
        }
    }
}

fn piece_diagram(machine: &Machine, piece: &Piece) -> Option<Diagram> {
    let first = piece.start.index();
    let states = &machine.states[first..=piece.end.index()];
    let mut states = (states.len() <= Diagram::MOST_STATES).then(|| states.to_vec())?;
    let end = states.last_mut()?;
    // Whatever leaves the end belongs to a larger piece.
    (end.accepting, end.moves) = (true, Vec::new());
    let place = |state: StateId| StateId::new(state.index() - first);
    states.iter_mut().flat_map(|state| &mut state.moves).for_each(|(_, to)| *to = place(*to));
    let joints = piece.added.iter().flat_map(|&(from, to)| [from, to]).map(place);
    diagram(&Machine::new(states, place(piece.start), &machine.alphabet), joints)
}
