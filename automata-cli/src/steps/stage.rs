//! The working on the way to a stage.

use automata_core::StateId;
use automata_core::steps::Piece;
use serde_json::json;

use super::{Step, Working, diagram};
use crate::diagram::Diagram;
use crate::error::Result;
use crate::machine::Machine;
use crate::page::{Block, Text, text};
use crate::session::{DeadState, Language, Session, Stage};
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
        if let Stage::EpsilonFree | Stage::Powerset = stage {
            let result = session.stage(language, stage, DeadState::Shown)?;
            return if stage == Stage::Powerset {
                self.powerset(&source, &result)
            } else {
                self.epsilon_removal(&source, &result)
            };
        }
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

    /// The way from `source` to the `dfa` that has a state for each of its subsets.
    fn powerset(&mut self, source: &Machine, dfa: &Machine) -> Result<()> {
        if source.has_empty_moves() {
            self.closures(source, &source.to_nfa()?);
        }
        let title = format!(
            "A state for each of the {} subsets; the start is the ε-closure of the old start",
            dfa.states.len()
        );
        let step = self.showing("automaton", &title, dfa, [dfa.start]);
        self.push(step);
        self.accepting("A subset accepts if one of its members does", dfa);
        let (mut is_reached, mut work) = (vec![false; dfa.states.len()], vec![dfa.start]);
        while let Some(state) = work.pop() {
            if !std::mem::replace(&mut is_reached[state.index()], true) {
                work.extend(dfa.states[state.index()].moves.iter().map(|step| step.1));
            }
        }
        let lost = dfa.ids().filter(|id| !is_reached[id.index()]).collect();
        self.unreachable("No word reaches these subsets, so they could be dropped", dfa, lost);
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
            text.insert(
                0,
                Block::line(text![
                    "starts at ",
                    Text::name(&start),
                    " and accepts at ",
                    Text::name(&end)
                ]),
            );
            let data =
                json!({"expression": piece.text, "start": start, "end": end, "added": added});
            let step =
                Step::new("piece", text!["The piece for ", Text::formula(&piece.text)], text, data);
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
