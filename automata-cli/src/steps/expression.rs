//! The working of state elimination, and of Kleene's recurrence.

use automata_core::steps::{self, Bypass, Elimination, GeneralizedNfa, Recurrence};
use automata_core::{Expression, StateId};
use serde_json::json;

use super::{Step, Working};
use crate::diagram::{Arrow, Diagram, Node};
use crate::error::Result;
use crate::machine::{Machine, primed};
use crate::page::{Block, Text, text};
use crate::spelling::{counted, shorten, visible};
use crate::write::Notation;

/// The characters that an expression may have for each item that a list may have.
const CHARACTERS_PER_ITEM: usize = 10;
/// The most characters on an arrow of a diagram.
const DRAWN: usize = 40;

impl Working {
    /// The generalised NFA of `machine` as `elimination` has it now, and after each later step.
    pub fn elimination(
        &mut self,
        machine: &Machine,
        mut elimination: Elimination,
        notation: Notation,
    ) -> Result<()> {
        if !self.is_wanted() {
            return Ok(());
        }
        let is_taken =
            |name: &str| machine.states.iter().any(|state| state.name.to_string() == name);
        let ends = ["start", "accept"].map(|name| primed(name, is_taken));
        let name = |state: StateId| match machine.states.get(state.index()) {
            Some(state) => state.name.to_string(),
            None => ends[state.index() - machine.states.len()].clone(),
        };
        let mut eliminated = None;
        for made in 0.. {
            let automaton = elimination.automaton();
            let step = self.generalised(&automaton, eliminated, &name, notation)?;
            self.push(step);
            let rest = automaton.states.len();
            if rest == 0 || !self.has_room(made, || counted(rest, "more elimination")) {
                break;
            }
            eliminated = elimination.advance()?;
        }
        Ok(())
    }

    fn generalised(
        &self,
        automaton: &GeneralizedNfa,
        eliminated: Option<StateId>,
        name: &dyn Fn(StateId) -> String,
        notation: Notation,
    ) -> Result<Step> {
        let states = [&[automaton.start], &automaton.states[..], &[automaton.end]].concat();
        let bypass = |arrow: &steps::Arrow| arrow.bypass.clone().filter(|_| eliminated.is_some());
        // If the list is cut, the arrows that changed are the ones to keep.
        let mut arrows: Vec<_> = automaton.arrows.iter().collect();
        if arrows.len() > self.limit() {
            arrows.sort_by_key(|arrow| arrow.bypass.is_none());
        }
        let (mut rows, mut data) = (Vec::new(), Vec::new());
        for arrow in arrows.into_iter().take(self.limit()) {
            let (from, to, label) =
                (name(arrow.from), name(arrow.to), self.spell(&arrow.label, notation)?);
            let formula =
                bypass(arrow).map(|bypass| self.formula(&bypass, notation)).transpose()?;
            data.push(json!({"from": from, "to": to, "label": label, "formula": formula}));
            let formula = formula.map(|formula| text!["from ", set(formula, notation)]);
            rows.push(vec![
                Text::name(from),
                set(label, notation),
                Text::name(to),
                formula.unwrap_or_default(),
            ]);
        }
        let text = self.table(&["from", "on", "to"], automaton.arrows.len(), rows.into_iter());
        let title = match eliminated {
            None => "The generalised NFA, with a new start and one accepting state".into(),
            Some(state) => text!["Eliminate ", Text::name(name(state))],
        };
        let names: Vec<_> =
            states.iter().take(self.limit() + 2).map(|&state| name(state)).collect();
        let data = json!({"eliminated": eliminated.map(name), "states": names, "arrows": data});
        let step = Step::new("elimination", title, text, data);
        if states.len() > Diagram::MOST_STATES || automaton.arrows.len() > Diagram::MOST_ARROWS {
            return Ok(step);
        }
        let node = |&state: &StateId| Node::new(name(state), state == automaton.end);
        let mut diagram = Diagram {
            nodes: states.iter().map(node).collect(),
            start: 0,
            arrows: Vec::new(),
            has_expressions: notation == Notation::Textbook,
        };
        for arrow in &automaton.arrows {
            let [from, to] = [arrow.from, arrow.to]
                .map(|end| states.iter().position(|&s| s == end).unwrap_or(0));
            diagram.arrows.push(Arrow {
                from,
                to,
                label: drawn(&self.spell(&arrow.label, notation)?),
            });
            diagram = diagram.lighting(bypass(arrow).into_iter().flat_map(|_| [from, to]));
        }
        Ok(step.drawing(Some(diagram)))
    }

    /// The new label before any law is applied to it.
    fn formula(&self, bypass: &Bypass, notation: Notation) -> Result<String> {
        let part = |expression| {
            let text = self.spell(expression, notation)?;
            Result::<_>::Ok(if text.chars().count() == 1 { text } else { format!("({text})") })
        };
        let stay = if bypass.stay.is_nothing() { String::new() } else { part(&bypass.stay)? + "*" };
        let through = part(&bypass.enter)? + &stay + &part(&bypass.leave)?;
        let union = if notation == Notation::Regex { "|" } else { "+" };
        if bypass.direct.is_nothing() {
            return Ok(through);
        }
        Ok(format!("{} {union} {through}", self.spell(&bypass.direct, notation)?))
    }

    /// The tables of `recurrence`, from the current one on.
    pub fn recurrence(
        &mut self,
        machine: &Machine,
        mut recurrence: Recurrence,
        notation: Notation,
    ) -> Result<()> {
        if !self.is_wanted() {
            return Ok(());
        }
        let order = recurrence.order().to_vec();
        let rows = (1..).zip(&order).map(|(number, &state): (usize, _)| {
            vec![number.to_string().into(), Text::name(machine.name(state))]
        });
        let text = self.table(&["number", "state"], order.len(), rows);
        let [cell, i, j, k] = ["R(i,j,k)", "i", "j", "k"].map(Text::formula);
        let title = text![
            "Number the states; ",
            cell,
            " is the words from ",
            i,
            " to ",
            j,
            " through no state above ",
            k
        ];
        let step =
            Step::new("numbering", title, text, json!({"order": self.names(machine, &order)}));
        self.push(step.drawing(super::diagram(machine, [])));
        for k in 0..=order.len() {
            if !self.has_room(k, || counted(order.len() + 1 - k, "more table")) {
                break;
            }
            let step = self.kleene_table(machine, &recurrence, k, notation)?;
            self.push(step);
            recurrence.advance()?;
        }
        let number =
            |state: StateId| order.iter().position(|&other| other == state).unwrap_or(0) + 1;
        let ends = order.iter().filter(|state| machine.states[state.index()].accepting);
        let cells: Vec<_> = ends
            .map(|&end| format!("R({},{},{})", number(machine.start), number(end), order.len()))
            .collect();
        let text = vec![Block::line(Text::formula(if cells.is_empty() {
            "∅".to_owned()
        } else {
            cells.join(" + ")
        }))];
        let title = "Join the words from the start to each accepting state";
        self.push(
            Step::new("sum", title, text, json!({"cells": cells}))
                .drawing(super::diagram(machine, [])),
        );
        Ok(())
    }

    fn kleene_table(
        &self,
        machine: &Machine,
        recurrence: &Recurrence,
        k: usize,
        notation: Notation,
    ) -> Result<Step> {
        let (order, table) = (recurrence.order(), recurrence.table());
        let mut cells = Vec::new();
        for row in table.iter().take(self.limit()) {
            cells.push(
                row.iter()
                    .take(self.limit())
                    .map(|cell| self.spell(cell, notation))
                    .collect::<Result<Vec<_>>>()?,
            );
        }
        let numbers: Vec<_> = (1..=cells.len()).map(|number| number.to_string()).collect();
        let header: Vec<_> =
            [r"i\j"].into_iter().chain(numbers.iter().map(String::as_str)).collect();
        let rows = numbers.iter().zip(&cells).map(|(i, row)| {
            [i.as_str().into()]
                .into_iter()
                .chain(row.iter().map(|cell| set(cell.clone(), notation)))
                .collect()
        });
        let text = self.table(&header, order.len(), rows);
        let title = match k.checked_sub(1) {
            None => text![Text::formula("R(i,j,0)"), ": one move, or none"],
            Some(last) => Text::formula(format!(
                "R(i,j,{k}) = R(i,j,{last}) + R(i,{k},{last}) R({k},{k},{last})* R({k},j,{last})"
            )),
        };
        let mut arrows = Vec::new();
        for (from, row) in cells.iter().enumerate() {
            let filled = row.iter().enumerate().filter(|(to, _)| !table[from][*to].is_nothing());
            arrows.extend(filled.map(|(to, label)| Arrow { from, to, label: drawn(label) }));
        }
        let node = |(place, state): (usize, &StateId)| {
            let state = &machine.states[state.index()];
            Node { lit: place < k, ..Node::new(state.name.to_string(), state.accepting) }
        };
        let start = order.iter().position(|&state| state == machine.start).unwrap_or(0);
        let diagram = Diagram {
            nodes: order.iter().enumerate().map(node).collect(),
            start,
            arrows,
            has_expressions: notation == Notation::Textbook,
        };
        let diagram = (cells.len() == order.len()).then_some(diagram);
        Ok(Step::new("kleene", title, text, json!({"k": k, "table": cells})).drawing(diagram))
    }

    pub(super) fn spell(&self, expression: &Expression, notation: Notation) -> Result<String> {
        match expression.size() {
            size if size > self.limit().saturating_mul(CHARACTERS_PER_ITEM) => {
                Ok(format!("… about {size} characters (raise `--limit`)"))
            }
            _ if expression.is_nothing() => Ok("∅".to_owned()),
            _ => notation.print(expression),
        }
    }
}

/// An expression that has been spelled, or the note that stands for a long one.
pub(super) fn set(spelled: String, notation: Notation) -> Text {
    if spelled.contains("… about") { spelled.into() } else { notation.text(spelled) }
}

pub(super) fn drawn(label: &str) -> String {
    visible(&shorten(label, DRAWN))
}
