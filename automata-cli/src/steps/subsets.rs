//! The working of the subset construction.

use automata_core::steps::SubsetRow;
use automata_core::{Nfa, StateId, SymbolSet};
use serde_json::json;

use super::{Step, Working, diagram, diagram_so_far};
use crate::class;
use crate::error::Result;
use crate::machine::{Machine, Name};
use crate::page::{Text, text};
use crate::spelling::counted;
use crate::write;

/// The most characters in a set that serves as a name. If one is longer, all get letters.
const SHORT: usize = 14;

impl Working {
    /// The way from `source` to its subset `dfa`. Returns the DFA with the names that the steps use.
    pub fn subsets(&mut self, source: &Machine, dfa: &Machine) -> Result<Machine> {
        if !self.is_wanted() {
            return Ok(dfa.clone());
        }
        let (nfa, dfa) = (source.to_nfa()?, lettered(source, dfa));
        let has_empty_moves = source.has_empty_moves();
        if has_empty_moves {
            self.closures(source, &nfa);
        }
        let columns = write::table::symbol_columns(source)?;
        for (made, row) in nfa.subset_rows().enumerate() {
            if !self.has_room(made, || counted(dfa.states.len() - made, "more row")) {
                break;
            }
            let step = Rows { source, nfa: &nfa, dfa: &dfa, columns: &columns, has_empty_moves }
                .step(self, &row);
            self.push(step.drawing(diagram_so_far(&dfa, row.state)));
        }
        Ok(dfa)
    }

    pub(super) fn closures(&mut self, source: &Machine, nfa: &Nfa) {
        let states = nfa.states().take(self.limit());
        let closures: Vec<_> = states
            .map(|state| (source.name(state).to_string(), nfa.epsilon_closure([state])))
            .collect();
        let rows = closures
            .iter()
            .map(|(name, closure)| vec![Text::name(name), self.set(source, closure)]);
        let text = self.table(&["state", "ε-closure"], nfa.state_count(), rows);
        let data = closures
            .iter()
            .map(|(name, closure)| json!({"state": name, "closure": self.names(source, closure)}));
        let data = json!({"closures": data.collect::<Vec<_>>()});
        let step = Step::new("closures", "The ε-closure of each state", text, data);
        self.push(step.drawing(diagram(source, nfa.epsilon_closure([nfa.start()]))));
    }
}

struct Rows<'a> {
    source: &'a Machine,
    nfa: &'a Nfa,
    dfa: &'a Machine,
    columns: &'a [SymbolSet],
    has_empty_moves: bool,
}

impl Rows<'_> {
    fn step(&self, working: &Working, row: &SubsetRow) -> Step {
        let (mut lines, mut cells, mut met) = (Vec::new(), Vec::new(), Vec::new());
        for symbols in self.columns.iter().take(working.limit()) {
            let class = symbols.chars().next().and_then(|c| self.nfa.alphabet().class_of(c));
            let Some(cell) = class.map(|class| &row.cells[class.index()]) else { continue };
            let is_new = cell.is_new && !met.contains(&cell.to);
            met.push(cell.to);
            let mut line = vec![Text::label(class::brief(symbols))];
            line.extend(self.has_empty_moves.then(|| working.set(self.source, &cell.moved)));
            line.push(self.state(working, cell.to, &cell.closure));
            line.extend(is_new.then(|| "new".into()));
            lines.push(line);
            cells.push(json!({
                "on": write::json::symbols(symbols),
                "moved": working.names(self.source, &cell.moved),
                "closure": working.names(self.source, &cell.closure),
                "to": self.dfa.name(cell.to).to_string(),
                "new": is_new,
            }));
        }
        let header = &["on", "moves to", "ε-closure"][..2 + usize::from(self.has_empty_moves)];
        let text = working.table(header, self.columns.len(), lines.into_iter());
        let accepting = self.dfa.states[row.state.index()].accepting;
        let title = text![
            "The subset table's row for ",
            if row.state == self.dfa.start { "the start, " } else { "" },
            self.state(working, row.state, &row.set),
            if accepting { ", which accepts" } else { "" }
        ];
        let (state, set) =
            (self.dfa.name(row.state).to_string(), working.names(self.source, &row.set));
        Step::new(
            "subset",
            title,
            text,
            json!({"state": state, "set": set, "accepting": accepting, "moves": cells}),
        )
    }

    /// A set, and its letter if it has one.
    fn state(&self, working: &Working, state: StateId, set: &[StateId]) -> Text {
        match self.dfa.name(state) {
            Name::Text(letter) => text![Text::name(letter), " = ", working.set(self.source, set)],
            Name::Set(_) => working.set(self.source, set),
        }
    }
}

/// `dfa`, with the names `A`, `B` and so on if its sets are too long to read as names.
fn lettered(source: &Machine, dfa: &Machine) -> Machine {
    let mut dfa = dfa.clone();
    if dfa.states.iter().any(|state| state.name.to_string().chars().count() > SHORT) {
        let is_capital = |name: String| name.len() == 1 && name.starts_with(char::is_uppercase);
        let clash = source.states.iter().any(|state| is_capital(state.name.to_string()));
        let has_letters = !clash && dfa.states.len() <= 26;
        for (number, state) in dfa.states.iter_mut().filter(|s| s.name != Name::NOTHING).enumerate()
        {
            let letter = ('A'..='Z').nth(number).filter(|_| has_letters);
            state.name = Name::Text(letter.map_or_else(|| format!("D{number}"), String::from));
        }
    }
    dfa
}
