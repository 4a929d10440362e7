//! The working of a run: one accepting path.

use automata_core::{Configuration, Limits, StateId};
use serde_json::json;

use super::{Step, Working, diagram};
use crate::error::Result;
use crate::machine::Machine;
use crate::page::{Block, Text, text};
use crate::spelling::shorten;

impl Working {
    /// One path on which `machine` accepts `word`. A rejected word gets no step.
    pub fn path(&mut self, machine: &Machine, word: &str, limits: Limits) -> Result<()> {
        let is_cut = self.steps.last().is_some_and(|step| step.kind == "cut");
        if is_cut || !self.has_room(self.steps.len(), || "the later paths".to_owned()) {
            return Ok(());
        }
        let Some(path) = machine.to_nfa()?.accepting_path(word, limits)? else { return Ok(()) };
        let name = |now: &Configuration<StateId>| machine.name(now.state).to_string();
        let moves = || {
            let pairs = path.windows(2).take(self.limit());
            pairs.map(|pair| {
                (
                    name(&pair[0]),
                    &pair[0].rest[..pair[0].rest.len() - pair[1].rest.len()],
                    name(&pair[1]),
                )
            })
        };
        let rows = moves()
            .map(|(from, read, to)| vec![Text::name(from), Text::word(read), Text::name(to)]);
        let text = match &path[..] {
            [only] => vec![Block::line(text!["the start, ", Text::name(name(only)), ", accepts"])],
            _ => self.table(&["from", "on", "to"], path.len() - 1, rows),
        };
        let moves = moves().map(|(from, read, to)| json!({"from": from, "on": (!read.is_empty()).then_some(read), "to": to}));
        let title = text!["An accepting path for ", Text::word(&shorten(word, 60))];
        let step = Step::new(
            "path",
            title,
            text,
            json!({"word": word, "moves": moves.collect::<Vec<_>>()}),
        );
        self.push(step.drawing(diagram(machine, path.iter().map(|now| now.state))));
        Ok(())
    }
}
