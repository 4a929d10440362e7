//! The element of a JFLAP file that holds a finite automaton in, a machine out.
//!
//! Up to JFLAP 7, states and transitions stand in `<structure>` or in its `<automaton>`. JFLAP 8
//! has a `<structure>` for each part of the 5-tuple, in any order and at any depth.

use std::collections::HashMap;

use automata_core::{Lookalike, StateId, SymbolSet};
use roxmltree::Node;

use super::xml::{Above, child, children, field, text_of};
use crate::error::{Error, Result, WARNING_LIMIT, cite};
use crate::machine::{Label, Machine, Names, State};
use crate::read::Conventions;
use crate::read::sketch::STATE_LIMIT;
use crate::spelling::{EPSILONS, unescape_first};

pub fn read(
    home: Node,
    above: Above,
    conventions: &Conventions,
    warnings: &mut Vec<Error>,
) -> Result<Machine> {
    let (states, ids, names, start) = Default::default();
    let mut reader = Reader { above, conventions, warnings, states, ids, names, start };
    let alphabet = match field(home, "type").as_deref() {
        Some("fsa") => reader.version_8(home)?,
        _ => reader.version_7(child(home, "automaton").unwrap_or(home))?,
    };
    let start = reader.start.ok_or_else(|| {
        above
            .error(home.document().root_element(), "the automaton has no start state")
            .help("in JFLAP, right-click a state and choose Initial")
    })?;
    Ok(Machine::new(reader.states, start, &alphabet))
}

struct Reader<'a> {
    above: Above,
    conventions: &'a Conventions,
    warnings: &'a mut Vec<Error>,
    states: Vec<State>,
    ids: HashMap<String, StateId>,
    names: Names,
    start: Option<StateId>,
}

impl Reader<'_> {
    fn version_7(&mut self, home: Node) -> Result<SymbolSet> {
        for node in children(home, "state") {
            let state = self.add_state(node)?;
            self.states[state.index()].accepting = child(node, "final").is_some();
            if child(node, "initial").is_some() {
                self.set_start(node, state)?;
            }
        }
        children(home, "transition").try_for_each(|node| self.add_move(node, "read"))?;
        Ok(SymbolSet::default())
    }

    fn version_8(&mut self, home: Node) -> Result<SymbolSet> {
        let part = |kind, tag| {
            let parts = home.descendants().filter(move |node| node.attribute("type") == Some(kind));
            parts.flat_map(move |part| children(part, tag))
        };
        for node in part("state_set", "state") {
            self.add_state(node)?;
        }
        for node in part("final_states", "state") {
            let state = self.state(node, "the accepting state is")?;
            self.states[state.index()].accepting = true;
        }
        for node in part("start_state", "state") {
            self.set_start(node, self.state(node, "the start state is")?)?;
        }
        part("transition_set", "fsa_trans").try_for_each(|node| self.add_move(node, "input"))?;
        let symbols: String = part("input_alph", "symbol").map(text_of).collect();
        Ok(symbols.chars().collect())
    }

    fn add_state(&mut self, node: Node) -> Result<StateId> {
        let id = field(node, "id").filter(|id| !id.is_empty());
        let id = id.ok_or_else(|| self.above.error(node, "this state has no id"))?;
        let state = StateId::new(self.states.len());
        if self.ids.insert(id.clone(), state).is_some() {
            return Err(self
                .above
                .error(node, format!("duplicate id: two states have {}", cite(&id))));
        }
        let name = field(node, "name").filter(|name| !name.is_empty());
        let name = self.names.fresh(&name.unwrap_or_else(|| format!("q{id}")));
        let number = |tag| field(node, tag)?.parse().ok().filter(|n: &f64| n.is_finite());
        let position = number("x").zip(number("y")).map(<[f64; 2]>::from);
        self.states.push(State { position, ..State::new(name, false) });
        Ok(state)
    }

    fn set_start(&mut self, node: Node, state: StateId) -> Result<()> {
        let Some(first) = self.start.replace(state) else { return Ok(()) };
        let [first, second] =
            [first, state].map(|s| cite(&self.states[s.index()].name.to_string()));
        Err(self.above.error(node, format!("there are two start states, {first} and {second}")))
    }

    /// The state that `node` refers to.
    fn state(&self, node: Node, role: &str) -> Result<StateId> {
        let id = field(node, "id").unwrap_or_else(|| text_of(node).trim().to_owned());
        let missing =
            || self.above.error(node, format!("{role} {}, but no state has that id", cite(&id)));
        self.ids.get(&id).copied().ok_or_else(missing)
    }

    fn add_move(&mut self, node: Node, tag: &str) -> Result<()> {
        let end = |tag| match child(node, tag) {
            Some(end) => self.state(end, &format!("the transition goes {tag}")),
            None => Err(self.above.error(node, format!("this transition has no `{tag}`"))),
        };
        let (from, to) = (end("from")?, end("to")?);
        let read = child(node, tag).map(text_of).unwrap_or_default();
        let read =
            if self.conventions.empty_word.as_ref() == Some(&read) { String::new() } else { read };
        if let Some((first, last)) = range(&read) {
            if first > last {
                return Err(self
                    .above
                    .error(node, format!("the range {} runs backwards", cite(&read))));
            }
            self.states[from.index()].moves.push((Label::symbols(first..=last), to));
            return Ok(());
        }
        if let Some((doubt, help)) = doubt(&read)
            && self.warnings.len() < WARNING_LIMIT
        {
            let warning =
                self.above.error(node, format!("{} is read {doubt}", cite(&read))).help(help);
            self.warnings.push(warning);
        }
        if self.states.len() + read.chars().count() > STATE_LIMIT {
            return Err(self
                .above
                .error(node, format!("the file passes the limit of {STATE_LIMIT} states")));
        }
        self.names.add_path(&mut self.states, from, &read, to);
        Ok(())
    }
}

/// The ends of `[a-z]`. An end that XML cannot hold is spelled `\u{1f}`, and needs no brackets.
fn range(read: &str) -> Option<(char, char)> {
    fn end(text: &str) -> Option<(char, &str)> {
        let mut chars = text.chars();
        if text.starts_with("\\u{") {
            return unescape_first(text);
        }
        Some((chars.next()?, chars.as_str()))
    }
    let (inner, close) =
        if read.starts_with("\\u{") { (read, "") } else { (read.strip_prefix('[')?, "]") };
    let (first, rest) = end(inner)?;
    let (last, rest) = end(rest.strip_prefix('-')?)?;
    (rest == close).then_some((first, last))
}

/// How `read` is taken, and what to do, if its author probably meant something else.
fn doubt(read: &str) -> Option<(&'static str, &'static str)> {
    if EPSILONS.contains(&read) || read != "e" && Lookalike::of(read) == Some(Lookalike::EmptyWord)
    {
        Some((
            "as it is spelled, not as an empty move",
            "leave the label blank, or give `--empty-word`",
        ))
    } else if read.chars().count() < 2 {
        None
    } else if read.contains(['+', '*', '|']) && read.contains(char::is_alphanumeric) {
        Some((
            "as one word, as in JFLAP, and not as an expression",
            "a list of moves such as `p -a*b-> q` takes expressions",
        ))
    } else if read.contains(',') {
        Some(("as one word, comma and all", "for \"or\", draw one transition for each symbol"))
    } else if is_like_range(read) {
        Some((
            "as one word, as in JFLAP, and not as a range",
            "a range has brackets, as in `[0-9]`",
        ))
    } else if read.contains('[') {
        Some(("as one word, brackets and all", "a range stands alone, as in `[0-9]`"))
    } else {
        let spaced = ("as one word, white space and all", "remove the space unless it is a symbol");
        read.contains(char::is_whitespace).then_some(spaced)
    }
}

/// Whether `read` is such as `0-9`, `0..9` or `a…z`.
fn is_like_range(read: &str) -> bool {
    let between = read
        .strip_prefix(char::is_alphanumeric)
        .and_then(|rest| rest.strip_suffix(char::is_alphanumeric));
    between.is_some_and(|dots| ["-", "–", "..", "...", "…", ":", "to"].contains(&dots.trim()))
}
