//! The working of the removal of empty moves, and of the constructions that do without them.

use automata_core::StateId;
use serde_json::json;

use super::{Step, Working, diagram};
use crate::error::Result;
use crate::machine::{Label, Machine};
use crate::page::{Block, Text, text};
use crate::write;

impl Working {
    /// The way from `source` to the same machine that is `free` of empty moves.
    pub fn epsilon_removal(&mut self, source: &Machine, free: &Machine) -> Result<()> {
        if self.is_wanted() && source.has_empty_moves() {
            self.closures(source, &source.to_nfa()?);
            self.copied(
                "Give each state the moves of its ε-closure, and drop the empty moves",
                source,
                free,
            );
            self.accepting("A state accepts if one in its ε-closure does", free);
        }
        Ok(())
    }

    /// A step with the moves that `after` has and `before` lacks. Both have the same states.
    pub fn copied(&mut self, title: &str, before: &Machine, after: &Machine) {
        if !self.is_wanted() {
            return;
        }
        let mut added: Vec<(StateId, Label, StateId)> = Vec::new();
        for (from, (old, new)) in after.ids().zip(before.states.iter().zip(&after.states)) {
            let old = old.merged_moves();
            for (to, labels) in new.merged_moves() {
                let fresh = match (&labels[0], old.get(&to).map(|own| &own[0])) {
                    (Label::Symbols(all), Some(Label::Symbols(known))) => {
                        Some(all.difference(known))
                            .filter(|own| !own.is_empty())
                            .map(Label::symbols)
                    }
                    (label, _) => Some(label.clone()),
                };
                added.extend(fresh.map(|label| (from, label, to)));
            }
        }
        let name = |state: &StateId| after.name(*state).to_string();
        let rows = added
            .iter()
            .map(|(from, label, to)| vec![Text::step(name(from), label.brief(), name(to))]);
        let text = if added.is_empty() {
            vec![Block::line(text!["no move is added"])]
        } else {
            self.table(&[], added.len(), rows)
        };
        let data = added.iter().take(self.limit()).map(|(from, label, to)| json!({"from": name(from), "on": write::json::label(label), "to": name(to)}));
        let step = Step::new("copy", title, text, json!({"added": data.collect::<Vec<_>>()}));
        self.push(step.drawing(diagram(after, added.iter().map(|own| own.0))));
    }
}
