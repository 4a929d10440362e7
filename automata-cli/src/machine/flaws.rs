//! An automaton as its author wrote it in; where it is not deterministic, complete or minimal out.

use automata_core::{Limits, StateId, SymbolSet};

use super::{Label, Machine, State, symbols_of};
use crate::class;
use crate::error::{Result, cite};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "command", derive(clap::ValueEnum))]
pub enum Property {
    /// No empty move, no choice of moves, and one symbol for each move
    #[cfg_attr(feature = "command", value(name = "dfa", alias = "deterministic"))]
    Deterministic,
    /// A move from every state on every symbol
    Complete,
    /// A DFA in which some word reaches each state, and no two states accept the same words
    Minimal,
}

impl Property {
    pub const ALL: [Self; 3] = [Self::Deterministic, Self::Complete, Self::Minimal];

    pub fn name(self) -> &'static str {
        match self {
            Self::Deterministic => "deterministic",
            Self::Complete => "complete",
            Self::Minimal => "minimal",
        }
    }

    /// The first place where `machine` lacks the property, in words.
    pub fn flaw(self, machine: &Machine, limits: Limits) -> Result<Option<String>> {
        let mut written = machine.states.iter().filter(|state| !state.inner);
        Ok(match self {
            Self::Deterministic => written.find_map(|state| choice(machine, state)),
            Self::Complete => written.find_map(|state| {
                let missing = machine
                    .alphabet
                    .difference(&symbols_of(state.moves.iter().map(|step| &step.0)));
                (!missing.is_empty())
                    .then(|| format!("{} has no move on {}", name(state), symbols(&missing)))
            }),
            Self::Minimal if Self::Deterministic.flaw(machine, limits)?.is_some() => {
                Some("it is not a DFA".to_owned())
            }
            Self::Minimal => surplus(machine, limits)?,
        })
    }
}

fn name(state: &State) -> String {
    cite(&state.name.to_string())
}

fn symbols(symbols: &SymbolSet) -> String {
    cite(&class::brief(symbols))
}

fn choice(machine: &Machine, state: &State) -> Option<String> {
    let mut read = SymbolSet::default();
    state.merged_moves().into_iter().find_map(|(to, labels)| {
        let own = symbols_of(&labels);
        let twice = own.intersection(&read);
        read = read.union(&own);
        if machine.states[to.index()].inner {
            Some(format!("an arrow from {} reads more than one symbol", name(state)))
        } else if labels.contains(&Label::Epsilon) {
            Some(format!("{} has an empty move", name(state)))
        } else {
            (!twice.is_empty())
                .then(|| format!("{} has a choice of moves on {}", name(state), symbols(&twice)))
        }
    })
}

/// A state of a DFA that could be dropped. One dead state may stay, since a complete DFA needs it.
fn surplus(machine: &Machine, limits: Limits) -> Result<Option<String>> {
    let minimal = machine.to_nfa()?.determinize(limits)?.minimize();
    let (mut members, mut is_reached) =
        (vec![None::<StateId>; minimal.state_count()], vec![false; machine.states.len()]);
    let mut work = std::collections::VecDeque::from([(machine.start, minimal.start())]);
    while let Some((state, class)) = work.pop_front() {
        if std::mem::replace(&mut is_reached[state.index()], true) {
            continue;
        }
        let own = &machine.states[state.index()];
        if let Some(twin) = members[class.index()].replace(state) {
            return Ok(Some(format!(
                "{} and {} accept the same words",
                name(&machine.states[twin.index()]),
                name(own)
            )));
        }
        work.extend(own.moves.iter().filter_map(|(label, to)| {
            let symbol = symbols_of([label]).chars().next()?;
            Some((*to, minimal.next(class, minimal.alphabet().class_of(symbol)?)))
        }));
    }
    let lost = machine.states.iter().zip(is_reached).find(|(_, is_reached)| !is_reached);
    Ok(lost.map(|(state, _)| format!("no word reaches {}", name(state))))
}
