//! The working of the elimination that stops at two states, and then applies a formula.

use automata_core::StateId;
use automata_core::steps::Elimination;
use serde_json::json;

use super::expression::{drawn, set};
use super::{Step, Working};
use crate::diagram::{Arrow, Diagram, Node};
use crate::error::Result;
use crate::machine::Machine;
use crate::page::{Block, Text, text};
use crate::spelling::counted;
use crate::write::Notation;

impl Working {
    /// `elimination` must leave the start and then the one accepting state, `end`, for last.
    pub fn two_states(
        &mut self,
        machine: &Machine,
        end: StateId,
        mut elimination: Elimination,
        notation: Notation,
    ) -> Result<()> {
        if !self.is_wanted() {
            return Ok(());
        }
        let (mut title, mut has_room) =
            (Text::from("The matrix of expressions, from each row's state to each column's"), true);
        for made in 0.. {
            let rest = elimination.automaton().states.len() - 2;
            if has_room || rest == 0 {
                let step = self.matrix(machine, &elimination, title, notation)?;
                self.push(step);
            }
            if rest == 0 {
                break;
            }
            has_room = has_room
                && self.has_room(made, || {
                    format!("the matrices for {}", counted(rest - 1, "more elimination"))
                });
            let eliminated = elimination.advance()?.map(|state| Text::name(machine.name(state)));
            title = text!["Eliminate ", eliminated.unwrap_or_default()];
        }
        let (arrows, start) = (elimination.automaton().arrows, machine.start);
        let (mut rows, mut parts) = (Vec::new(), Vec::new());
        for (letter, from, to) in
            [("R", start, start), ("S", start, end), ("T", end, start), ("U", end, end)]
        {
            let arrow = arrows.iter().find(|arrow| (arrow.from, arrow.to) == (from, to));
            let spelled =
                arrow.map_or(Ok("∅".to_owned()), |arrow| self.spell(&arrow.label, notation))?;
            rows.push(vec![
                Text::formula(letter),
                Text::name(machine.name(from)),
                Text::name(machine.name(to)),
                set(spelled.clone(), notation),
            ]);
            parts.push(if spelled.chars().count() == 1 { spelled } else { format!("({spelled})") });
        }
        let union = if notation == Notation::Regex { "|" } else { "+" };
        let [r, s, t, u] = [0, 1, 2, 3].map(|place| &parts[place]);
        let formula = format!("{r}*{s}({u} {union} {t}{r}*{s})*");
        let blocks = vec![
            Block::table(&["", "from", "to", "expression"], rows),
            Block::Line(set(formula.clone(), notation)),
        ];
        let title =
            text!["Two states are left, so the language is ", Text::formula("R*S(U + TR*S)*")];
        let diagram = self.steps.last().and_then(|step| step.panel.diagram.clone());
        self.push(
            Step::new("formula", title, blocks, json!({"formula": formula})).drawing(diagram),
        );
        Ok(())
    }

    fn matrix(
        &self,
        machine: &Machine,
        elimination: &Elimination,
        title: Text,
        notation: Notation,
    ) -> Result<Step> {
        let automaton = elimination.automaton();
        let states = &automaton.states[..automaton.states.len().min(self.limit().max(2))];
        let (mut cells, mut arrows) =
            (vec![vec!["∅".to_owned(); states.len()]; states.len()], Vec::new());
        for arrow in &automaton.arrows {
            if let [Ok(from), Ok(to)] = [arrow.from, arrow.to].map(|end| states.binary_search(&end))
            {
                cells[from][to] = self.spell(&arrow.label, notation)?;
                arrows.push(Arrow { from, to, label: drawn(&cells[from][to]) });
            }
        }
        let names: Vec<_> = states.iter().map(|&state| machine.name(state).to_string()).collect();
        let header = [Text::default()].into_iter().chain(names.iter().map(Text::name)).collect();
        let row = |(name, row): (&String, &Vec<String>)| {
            [Text::name(name)]
                .into_iter()
                .chain(row.iter().map(|cell| set(cell.clone(), notation)))
                .collect()
        };
        let table = Block::Table { header, rows: names.iter().zip(&cells).map(row).collect() };
        let blocks =
            [table].into_iter().chain(self.cut_line(automaton.states.len(), "state")).collect();
        let nodes = states
            .iter()
            .zip(&names)
            .map(|(state, name)| Node::new(name.clone(), machine.states[state.index()].accepting))
            .collect();
        let start = states
            .binary_search(&machine.start)
            .ok()
            .filter(|_| states.len() == automaton.states.len());
        let diagram = start.map(|start| Diagram {
            nodes,
            start,
            arrows,
            has_expressions: notation == Notation::Textbook,
        });
        Ok(Step::new("matrix", title, blocks, json!({"states": names, "matrix": cells}))
            .drawing(diagram))
    }
}
