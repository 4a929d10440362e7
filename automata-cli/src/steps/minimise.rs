//! The working of minimisation.

use automata_core::steps::{BlockSplit, Round};
use automata_core::{Dfa, StateId, SymbolSet};
use serde_json::{Value, json};

use super::{Step, Working, diagram};
use crate::diagram::Diagram;
use crate::machine::{Machine, Name, State};
use crate::page::{Block, Text, text};
use crate::spelling::counted;

impl Working {
    /// The way from the complete DFA `machine`, which is `dfa` with names, to the `minimal` one.
    pub fn minimisation(&mut self, machine: &Machine, dfa: &Dfa, minimal: &Dfa) {
        let classes = classes(dfa, minimal);
        let unreachable: Vec<_> =
            machine.ids().filter(|id| classes[id.index()].is_none()).collect();
        self.unreachable("Drop the states that no word reaches", machine, unreachable);
        for (number, round) in dfa.minimization_rounds().enumerate() {
            if !self.has_room(number, || "the later rounds".to_owned()) {
                break;
            }
            let step = self.round(machine, number, &round);
            self.push(step.drawing(self.quotient(machine, &round)));
        }
        self.merged(machine, &classes, minimal);
    }

    pub(super) fn unreachable(&mut self, title: &str, machine: &Machine, states: Vec<StateId>) {
        if !states.is_empty() {
            let (text, data) = (
                vec![Block::Line(self.set(machine, &states))],
                json!({"states": self.names(machine, &states)}),
            );
            self.push(
                Step::new("unreachable", title, text, data).drawing(diagram(machine, states)),
            );
        }
    }

    fn round(&self, machine: &Machine, number: usize, round: &Round) -> Step {
        let (mut text, mut splits) = (Vec::new(), Vec::new());
        for split in round.splits.iter().take(self.limit()) {
            let (lines, data) = self.split(machine, split);
            text.extend(lines);
            splits.push(data);
        }
        text.extend(self.cut_line(round.splits.len(), "split"));
        text.push(Block::line(text!["blocks: ", self.blocks(machine, &round.blocks, " ")]));
        text.extend(self.cut_line(round.blocks.len(), "block"));
        let title = match (number, round.splits.len()) {
            (0, 0) => {
                "Round 0 of minimisation: all states accept or none does, so they are one block"
                    .to_owned()
            }
            (0, _) => "Round 0 of minimisation: accepting states apart from the others".to_owned(),
            (_, 0) => format!("Round {number} of minimisation: no block splits"),
            _ => format!("Round {number} of minimisation: words of length {number}"),
        };
        let data = json!({"round": number, "blocks": self.lists(machine, &round.blocks), "splits": splits});
        Step::new("round", title, text, data)
    }

    fn split(&self, machine: &Machine, split: &BlockSplit) -> (Vec<Block>, Value) {
        let mut block = split.parts.concat();
        block.sort();
        let parts = self.blocks(machine, &split.parts, " and ");
        let mut text = vec![Block::line(text![self.set(machine, &block), " splits into ", parts])];
        let mut words = Vec::new();
        for witness in split.witnesses.iter().take(self.limit()) {
            let [yes, no] =
                [witness.accepted_from, witness.rejected_from].map(|s| machine.name(s).to_string());
            let [word, from, not_from] =
                [Text::word(&witness.word), Text::name(&yes), Text::name(&no)];
            text.push(Block::line(text![
                "  ",
                word,
                " is accepted from ",
                from,
                " but not from ",
                not_from
            ]));
            words.push(json!({"word": witness.word, "accepted_from": yes, "rejected_from": no}));
        }
        text.extend(self.cut_line(split.parts.len(), "part"));
        (
            text,
            json!({"block": self.names(machine, &block), "parts": self.lists(machine, &split.parts), "words": words}),
        )
    }

    fn blocks(&self, machine: &Machine, blocks: &[Vec<StateId>], separator: &str) -> Text {
        Text::join(
            blocks.iter().take(self.limit()).map(|block| self.set(machine, block)),
            separator,
        )
    }

    fn lists(&self, machine: &Machine, blocks: &[Vec<StateId>]) -> Value {
        blocks.iter().take(self.limit()).map(|block| self.names(machine, block)).collect()
    }

    /// The blocks as states. Two arrows that leave one on the same symbol foretell a split.
    fn quotient(&self, machine: &Machine, round: &Round) -> Option<Diagram> {
        if machine.states.len() > Diagram::MOST_STATES {
            return None;
        }
        let mut block_of = vec![StateId::new(0); machine.states.len()];
        for (number, block) in round.blocks.iter().enumerate() {
            block.iter().for_each(|state| block_of[state.index()] = StateId::new(number));
        }
        let state = |block: &Vec<StateId>| {
            let members = || block.iter().map(|state| &machine.states[state.index()]);
            let moves = members().flat_map(|member| &member.moves);
            let moves = moves.map(|(label, to)| (label.clone(), block_of[to.index()])).collect();
            let name = Name::Text(self.set(machine, block).to_string());
            State { moves, ..State::new(name, members().any(|member| member.accepting)) }
        };
        let states = round.blocks.iter().map(state).collect();
        let quotient = Machine::new(states, block_of[machine.start.index()], &machine.alphabet);
        let parts = round.splits.iter().flat_map(|split| &split.parts);
        diagram(&quotient, parts.map(|part| block_of[part[0].index()]))
    }

    fn merged(&mut self, machine: &Machine, classes: &[Option<StateId>], minimal: &Dfa) {
        let mut members = vec![Vec::new(); minimal.state_count()];
        for (state, class) in machine.ids().zip(classes) {
            class.iter().for_each(|class| members[class.index()].push(state));
        }
        let dead = minimal.dead_states();
        let shown = || minimal.states().zip(&members).take(self.limit());
        let rows = shown().map(|(class, members)| {
            let notes = [(members.len() > 1, "merged"), (dead.contains(&class), "dead")];
            let notes: Vec<_> = notes.iter().filter(|note| note.0).map(|note| note.1).collect();
            vec![
                Text::name(minimal.state_name(class)),
                self.set(machine, members),
                notes.join(", ").into(),
            ]
        });
        let mut text = self.table(&["state", "block"], members.len(), rows);
        if let Some(&dead) = dead.first().filter(|&&dead| dead != minimal.start()) {
            let live = counted(minimal.live_states(), "state");
            text.push(Block::line(text![
                "without the dead state, ",
                Text::name(minimal.state_name(dead)),
                format!(", the DFA has {live}")
            ]));
        }
        let states = shown().map(|(class, members)| {
            json!({"state": minimal.state_name(class), "members": self.names(machine, members), "dead": dead.contains(&class)})
        });
        let step = Step::new(
            "merge",
            "Merge the states of each block",
            text,
            json!({"states": states.collect::<Vec<_>>()}),
        );
        let merged = minimal.states().filter(|class| members[class.index()].len() > 1);
        let is_small = minimal.state_count() <= Diagram::MOST_STATES;
        self.push(step.drawing(
            is_small.then(|| diagram(&Machine::from_nfa(&minimal.to_nfa()), merged)).flatten(),
        ));
    }
}

/// For each state of `dfa` that some word reaches, the state of `minimal` that the word reaches.
fn classes(dfa: &Dfa, minimal: &Dfa) -> Vec<Option<StateId>> {
    let mut classes = vec![None; dfa.state_count()];
    let mut work = vec![(dfa.start(), minimal.start())];
    while let Some((state, class)) = work.pop() {
        if classes[state.index()].replace(class).is_none() {
            let (own, other) = (dfa.moves(state), minimal.alphabet());
            let after = |(symbols, to): (SymbolSet, StateId)| {
                Some((to, minimal.next(class, other.class_of(symbols.chars().next()?)?)))
            };
            work.extend(own.into_iter().filter_map(after));
        }
    }
    classes
}
