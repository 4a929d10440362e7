//! The working of the constructions that give a grammar.

use serde_json::json;

use super::{Step, Working, diagram};
use crate::grammar::Grammar;
use crate::machine::Machine;
use crate::page::{Block, Text, text};
use crate::spelling::counted;
use crate::write;

impl Working {
    /// A step that shows a whole grammar.
    pub fn grammar(&mut self, title: &str, grammar: &Grammar) {
        if self.is_wanted() {
            let (count, rules) = (grammar.variables.len(), write::grammar::context_free(grammar));
            let note = || {
                Block::line(format!(
                    "… the rules of {} are left out; raise `--limit` for them",
                    counted(count, "variable")
                ))
            };
            let block =
                if count <= self.limit() { Block::Grammar(grammar.clone()) } else { note() };
            self.push(Step::new("grammar", title, vec![block], json!({"grammar": rules})));
        }
    }

    /// A step that says in words how a grammar is made.
    pub fn recipe(&mut self, title: &str, lines: &[&str]) {
        if self.is_wanted() {
            self.push(Step::new(
                "recipe",
                title,
                lines.iter().map(|&line| Block::line(line)).collect(),
                json!({}),
            ));
        }
    }

    /// The rules that `machine` gives, where each of its states is a variable.
    pub fn rules_of(&mut self, machine: &Machine) {
        if !self.is_wanted() {
            return;
        }
        self.automaton(
            "The automaton; each state becomes a variable, and the start is the first",
            machine,
        );
        let (mut rows, mut data) = (Vec::new(), Vec::new());
        let arrow = |from: &str| text![Text::name(from), " → "];
        for state in &machine.states {
            let from = state.name.to_string();
            for (label, to) in
                state.moves.iter().map(|(label, to)| (label, machine.name(*to).to_string()))
            {
                let read = write::json::label(label)
                    .map(|_| text![Text::label(label.brief()), " "])
                    .unwrap_or_default();
                rows.push(vec![
                    Text::step(&from, label.brief(), &to),
                    text![arrow(&from), read, Text::name(&to)],
                ]);
                data.push(json!({"from": from, "on": write::json::label(label), "to": to}));
            }
        }
        data.truncate(self.limit());
        let text = self.table(&["move", "rule"], rows.len(), rows.into_iter());
        self.push(
            Step::new("rules", "Each move gives a rule", text, json!({"moves": data}))
                .drawing(diagram(machine, [])),
        );
        let accepting: Vec<_> =
            machine.ids().filter(|id| machine.states[id.index()].accepting).collect();
        let rows = accepting
            .iter()
            .map(|&id| vec![text![arrow(&machine.name(id).to_string()), Text::word("")]]);
        let (text, data) = (
            self.table(&[], accepting.len(), rows),
            json!({"states": self.names(machine, &accepting)}),
        );
        let step = Step::new(
            "accepting",
            "Each accepting state gives a rule for the empty word",
            text,
            data,
        );
        self.push(step.drawing(diagram(machine, accepting)));
    }
}
