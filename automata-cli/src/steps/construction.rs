//! The working of the closure constructions.

use automata_core::StateId;
use serde_json::{Value, json};

use super::{Step, Working, diagram, diagram_so_far};
use crate::error::Result;
use crate::machine::Machine;
use crate::page::{Block, Text, text};
use crate::spelling::counted;
use crate::write;

impl Working {
    /// The rows of `product`, in which a pair accepts if it `accepts`.
    pub fn product(&mut self, product: &Machine, accepts: &str) -> Result<()> {
        if !self.is_wanted() {
            return Ok(());
        }
        let (labels, mut known) = (write::table::labels(product)?, 1);
        for (state, row) in product.ids().zip(&product.states) {
            if !self.has_room(state.index(), || {
                counted(product.states.len() - state.index(), "more pair")
            }) {
                break;
            }
            let (mut lines, mut moves, mut met) = (Vec::new(), Vec::new(), Vec::new());
            for label in labels.iter().take(self.limit()) {
                let targets = row.targets(label);
                let fresh: Vec<_> =
                    targets.iter().filter(|to| to.index() >= known && !met.contains(*to)).collect();
                let (on, json_on) = (Text::label(label.brief()), write::json::label(label));
                let to = match targets[..] {
                    [] => "-".into(),
                    [only] => Text::name(product.name(only)),
                    _ => self.set(product, &targets),
                };
                lines.push(vec![on, to, if fresh.is_empty() { "" } else { "new" }.into()]);
                moves.push(json!({"on": json_on, "to": self.names(product, &targets), "new": !fresh.is_empty()}));
                met.extend(targets);
            }
            known = row.moves.iter().map(|(_, to)| to.index() + 1).fold(known, usize::max);
            let start = if state == product.start { "the pair of starts, " } else { "" };
            let title = text!["The product's row for ", start, Text::name(&row.name)];
            let text = self.table(&["on", "moves to"], labels.len(), lines.into_iter());
            let step = Step::new(
                "pair",
                title,
                text,
                json!({"state": row.name.to_string(), "moves": moves}),
            );
            self.push(step.drawing(diagram_so_far(product, state)));
        }
        self.accepting(&format!("A pair accepts if {accepts}"), product);
        Ok(())
    }

    /// The last step of a complement.
    pub fn swapped(&mut self, machine: &Machine) {
        self.accepting("Swap the accepting states and the others", machine);
    }

    pub fn accepting(&mut self, title: &str, machine: &Machine) {
        if self.is_wanted() {
            let states: Vec<_> =
                machine.ids().filter(|id| machine.states[id.index()].accepting).collect();
            let text = vec![Block::line(text!["accepting: ", self.set(machine, &states)])];
            let step = Step::new(
                "accepting",
                title,
                text,
                json!({"states": self.names(machine, &states)}),
            );
            self.push(step.drawing(diagram(machine, states)));
        }
    }

    /// A construction that only `added` empty moves to copies of its operands.
    pub fn joined(&mut self, title: &str, machine: &Machine, added: &[(StateId, StateId)]) {
        if self.is_wanted() {
            let (text, data) = self.empty_moves(machine, added);
            let step = Step::new("join", title, text, json!({"added": data}));
            self.push(
                step.drawing(diagram(machine, added.iter().flat_map(|&(from, to)| [from, to]))),
            );
        }
    }

    pub(super) fn empty_moves(
        &self,
        machine: &Machine,
        added: &[(StateId, StateId)],
    ) -> (Vec<Block>, Value) {
        let names = || {
            added
                .iter()
                .take(self.limit())
                .map(|&(from, to)| [from, to].map(|s| machine.name(s).to_string()))
        };
        let rows = names().map(|[from, to]| vec![Text::step(from, "ε".to_owned(), to)]);
        (
            self.table(&[], added.len(), rows),
            names().map(|[from, to]| json!({"from": from, "to": to})).collect(),
        )
    }

    /// The deterministic `machine` with a move on every symbol, and a step if one was missing.
    pub fn completed(&mut self, machine: Machine) -> Machine {
        let dead = StateId::new(machine.states.len());
        let machine = machine.completed();
        if self.is_wanted() && dead.index() < machine.states.len() {
            let step = self.showing(
                "complete",
                "Lead each missing move to a dead state",
                &machine,
                [dead],
            );
            self.push(step);
        }
        machine
    }
}
