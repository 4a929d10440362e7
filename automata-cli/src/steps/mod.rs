//! The core's steps in, the same with names, a text, JSON and a diagram for each out.

mod computation;
mod construction;
mod epsilon;
mod expression;
mod grammar;
mod minimise;
mod path;
mod print;
mod stage;
mod subsets;
mod two_states;
mod unfolding;

use automata_core::StateId;
use serde_json::{Value, json};

use crate::diagram::Diagram;
use crate::machine::Machine;
use crate::page::{Block, Panel, Text};
use crate::spelling::counted;
use crate::write;

/// The most bytes in the texts of all the steps.
const SIZE_LIMIT: usize = 64 << 20;

#[derive(Clone, Debug)]
pub struct Step {
    /// What the JSON calls steps like this.
    pub kind: &'static str,
    /// Its diagram is absent if there is nothing to draw, or too much.
    pub panel: Panel,
    /// The panel's blocks as whole lines of plain text.
    pub text: String,
    /// An object with the facts of the text.
    pub data: Value,
}

impl Step {
    pub fn new(
        kind: &'static str,
        title: impl Into<Text>,
        mut blocks: Vec<Block>,
        data: Value,
    ) -> Self {
        let text = write::text::blocks(&blocks).unwrap_or_else(|error| {
            blocks = vec![Block::line(error.message.clone())];
            error.message + "\n"
        });
        Self { kind, panel: Panel { title: title.into(), blocks, diagram: None }, text, data }
    }

    fn drawing(mut self, diagram: Option<Diagram>) -> Self {
        self.panel.diagram = diagram.filter(Diagram::is_drawable);
        self
    }
}

/// The steps so far. Each method adds those of one construction, or none if no working is wanted.
#[derive(Clone, Debug)]
pub struct Working {
    pub steps: Vec<Step>,
    /// The most steps of one kind, and the most items in one list. `None` if no steps are kept.
    limit: Option<usize>,
    size: usize,
}

impl Working {
    pub const USUAL_LIMIT: usize = 100;

    pub fn new(limit: usize) -> Self {
        Self { limit: Some(limit), ..Self::unwanted() }
    }

    pub fn unwanted() -> Self {
        Self { steps: Vec::new(), limit: None, size: 0 }
    }

    pub fn is_wanted(&self) -> bool {
        self.limit.is_some()
    }

    fn limit(&self) -> usize {
        self.limit.unwrap_or(0)
    }

    pub fn push(&mut self, step: Step) {
        self.size += step.text.len();
        self.steps.push(step);
    }

    /// Whether a run of steps, of which `made` exist, may go on. If not, a step says that `rest` is
    /// left out.
    pub fn has_room(&mut self, made: usize, rest: impl FnOnce() -> String) -> bool {
        let help = match self.size > SIZE_LIMIT {
            true => format!("the steps pass the limit of {} MiB", SIZE_LIMIT >> 20),
            false if made >= self.limit() => "raise `--limit` for more".to_owned(),
            false => return true,
        };
        self.push(Step::new(
            "cut",
            format!("Left out: {}", rest()),
            vec![Block::line(help)],
            json!({}),
        ));
        false
    }

    /// The line that ends a list of `count` `noun`s, if it was cut.
    fn cut_line(&self, count: usize, noun: &str) -> Option<Block> {
        let rest = count.checked_sub(self.limit()).filter(|&rest| rest > 0)?;
        Some(Block::line(format!(
            "… and {}; raise `--limit` for more",
            counted(rest, &format!("more {noun}"))
        )))
    }

    /// A table of the first `rows`, of which there are `count`.
    pub fn table(
        &self,
        header: &[&str],
        count: usize,
        rows: impl Iterator<Item = Vec<Text>>,
    ) -> Vec<Block> {
        [Block::table(header, rows.take(self.limit()))]
            .into_iter()
            .chain(self.cut_line(count, "row"))
            .collect()
    }

    /// The names of the first of `states`.
    fn names(&self, machine: &Machine, states: &[StateId]) -> Vec<String> {
        states.iter().take(self.limit()).map(|&state| machine.name(state).to_string()).collect()
    }

    /// `states` as a set, which is cut short if it is long.
    fn set(&self, machine: &Machine, states: &[StateId]) -> Text {
        let mut names = self.names(machine, states);
        let rest = states.len() - names.len();
        names.extend((rest > 0).then(|| format!("… {rest} more (raise `--limit`)")));
        let separator = if names.iter().any(|name| name.contains(',')) { ", " } else { "," };
        Text::name(if names.is_empty() {
            "∅".to_owned()
        } else {
            format!("{{{}}}", names.join(separator))
        })
    }

    /// A step that shows a whole automaton.
    pub fn automaton(&mut self, title: &str, machine: &Machine) {
        if self.is_wanted() {
            let step = self.showing("automaton", title, machine, []);
            self.push(step);
        }
    }

    fn showing(
        &self,
        kind: &'static str,
        title: &str,
        machine: &Machine,
        lit: impl IntoIterator<Item = StateId>,
    ) -> Step {
        let count = machine.states.len();
        let step = if count <= self.limit() {
            Step::new(
                kind,
                title,
                vec![Block::Machine(machine.clone())],
                json!({"automaton": write::json::machine(machine)}),
            )
        } else {
            let note = format!(
                "… a table of {} is left out; raise `--limit` for it",
                counted(count, "state")
            );
            Step::new(kind, title, vec![Block::line(note)], json!({}))
        };
        step.drawing(diagram(machine, lit))
    }
}

/// The diagram of a machine that is small enough to draw.
fn diagram(machine: &Machine, lit: impl IntoIterator<Item = StateId>) -> Option<Diagram> {
    let is_small = machine.states.len() <= Diagram::MOST_STATES;
    is_small.then(|| Diagram::from(machine).lighting(lit.into_iter().map(StateId::index)))
}

/// The diagram of a machine that is built breadth first, once `row` has got its moves.
fn diagram_so_far(machine: &Machine, row: StateId) -> Option<Diagram> {
    let done =
        machine.states.get(..=row.index()).filter(|done| done.len() <= Diagram::MOST_STATES)?;
    let last =
        done.iter().flat_map(|state| &state.moves).map(|step| step.1).fold(row, StateId::max);
    let mut states = machine.states[..=last.index()].to_vec();
    states[done.len()..].iter_mut().for_each(|state| state.moves.clear());
    diagram(&Machine { states, start: machine.start, alphabet: machine.alphabet.clone() }, [row])
}
