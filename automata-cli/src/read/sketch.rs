//! States and labelled arrows as a table or a list gives them in, a machine out.
//!
//! An arrow that reads a word or an expression becomes a small automaton between its two states.

use std::collections::HashMap;

use automata_core::{Limits, Lookalike, Pattern, StateId, SymbolSet};

use super::cells::{Brackets, Separator, members};
use super::declaration::{Declarations, Listed};
use super::line::{braced, inside};
use super::{Conventions, expression};
use crate::class;
use crate::error::{Error, Result, cite};
use crate::machine::{Label, Machine, Name, Names, State, primed};
use crate::spelling::{shorten, unescape};

/// The most states, with those that stand inside arrows.
pub const STATE_LIMIT: usize = 1_000_000;

#[derive(Default)]
pub struct Sketch {
    pub states: Vec<State>,
    /// The states by name. A set's members may come in any order.
    index: HashMap<Name, StateId>,
    /// The states that have the start mark, each with its line.
    pub starts: Vec<(usize, StateId)>,
    /// The labels as they were written, each with its first line.
    labels: HashMap<String, (usize, Option<Label>)>,
    expressions: Vec<(StateId, String, StateId)>,
}

pub fn parse_name(text: &str) -> Name {
    match braced(text) {
        Some(inner) => Name::Set(members(inner)),
        None if text == "∅" => Name::NOTHING,
        None => Name::Text(unescape(text)),
    }
}

fn key(mut name: Name) -> Name {
    if let Name::Set(members) = &mut name {
        members.sort();
    }
    name
}

impl Sketch {
    /// The state called `name`, and whether this has added it.
    pub fn state(&mut self, name: Name) -> (StateId, bool) {
        let fresh = StateId::new(self.states.len());
        let state = *self.index.entry(key(name.clone())).or_insert(fresh);
        self.states.extend((state == fresh).then(|| State::new(name, false)));
        (state, state == fresh)
    }

    pub fn find(&self, name: Name) -> Option<StateId> {
        self.index.get(&key(name)).copied()
    }

    /// Notes that `text` labels arrows, from `line` on. Returns what it reads, unless that takes an
    /// expression.
    pub fn label(&mut self, line: usize, text: &str, conventions: &Conventions) -> Option<Label> {
        if !self.labels.contains_key(text) {
            self.labels.insert(text.to_owned(), (line, conventions.label(text)));
        }
        self.labels[text].1.clone()
    }

    /// Adds an arrow whose `text` has been noted as a label.
    pub fn arrow(&mut self, from: StateId, text: &str, to: StateId) {
        match &self.labels[text].1 {
            Some(label) => self.states[from.index()].moves.push((label.clone(), to)),
            None => self.expressions.push((from, text.to_owned(), to)),
        }
    }

    /// Adds an arrow for `text`, or if that is a list such as `a,ε`, one for each member.
    pub fn arrows(
        &mut self,
        line: usize,
        [from, to]: [StateId; 2],
        text: &str,
        conventions: &Conventions,
    ) {
        let mut members = Separator::One(',').split(text, Brackets::Group);
        if !members.iter().any(|member| conventions.label(member) == Some(Label::Epsilon))
            || members.contains(&String::new())
        {
            members = vec![text.to_owned()];
        }
        for member in members {
            self.label(line, &member, conventions);
            self.arrow(from, &member, to);
        }
    }

    /// `first` is the line for a fault of the whole.
    pub fn finish(
        mut self,
        first: usize,
        declared: &Declarations,
        conventions: &Conventions,
        warnings: &mut Vec<Error>,
    ) -> Result<Machine> {
        declared.check()?;
        self.accept(declared)?;
        let start = self.start(first, declared)?;
        let mut labels: Vec<_> = std::mem::take(&mut self.labels).into_iter().collect();
        labels.sort_by(|a, b| (a.1.0, &a.0).cmp(&(b.1.0, &b.0)));
        let mut ranges = Vec::new();
        for (text, (line, label)) in &labels {
            let symbols = match label {
                Some(Label::Symbols(symbols)) => SymbolSet::clone(symbols),
                Some(Label::Epsilon) => continue,
                None => symbols_in(text, conventions),
            };
            let strays = declared.alphabet.as_ref().map(|alphabet| symbols.difference(alphabet));
            if let Some(strays) = strays.filter(|strays| !strays.is_empty()) {
                let message = format!(
                    "{} is not in the alphabet that the file gives",
                    cite(&class::brief(&strays))
                );
                return Err(
                    Error::at(*line, message).help("add it there, or write `ε` for an empty move")
                );
            }
            ranges.extend(symbols.ranges());
        }
        let alphabet = declared.alphabet.clone().unwrap_or_else(|| ranges.into_iter().collect());
        let mut patterns = HashMap::new();
        for (text, (line, label)) in &labels {
            let mut own = Vec::new();
            match label {
                Some(Label::Symbols(_)) => own.extend(doubt(text, &alphabet, conventions)),
                Some(Label::Epsilon) => {}
                None => {
                    let piece = piece(text, &alphabet, conventions, &mut own);
                    patterns.insert(
                        text.as_str(),
                        (*line, piece.map_err(|error| error.on_line(*line))?),
                    );
                }
            }
            warnings.extend(own.into_iter().map(|warning| warning.on_line(*line)));
        }
        self.expand(&patterns)?;
        Ok(Machine::new(self.states, start, &alphabet))
    }

    fn listed(&self, listed: &Listed) -> Result<Vec<StateId>> {
        let find = |name: &String| {
            let message =
                || format!("{} is named here, but is not a state of the automaton", cite(name));
            self.find(parse_name(name)).ok_or_else(|| Error::at(listed.line, message()))
        };
        listed.names.iter().map(find).collect()
    }

    fn accept(&mut self, declared: &Declarations) -> Result<()> {
        let Some(listed) = &declared.accepting else { return Ok(()) };
        let mut accepts = vec![false; self.states.len()];
        self.listed(listed)?.iter().for_each(|state| accepts[state.index()] = true);
        let is_marked = self.states.iter().any(|state| state.accepting);
        for (state, accepts) in self.states.iter_mut().zip(accepts) {
            if is_marked && state.accepting != accepts {
                let name = cite(&state.name.to_string());
                return Err(Error::at(
                    listed.line,
                    format!("this line and the marks disagree on whether {name} accepts"),
                ));
            }
            state.accepting = accepts;
        }
        Ok(())
    }

    fn start(&mut self, first: usize, declared: &Declarations) -> Result<StateId> {
        let marked = self.starts.first().copied();
        if let Some(((line, _), (second, _))) =
            marked.and_then(|one| Some((one, *self.starts.iter().find(|other| other.1 != one.1)?)))
        {
            let message = format!("a second start state: line {line} has the first");
            return Err(Error::at(second, message).help("add one start state with ε moves to both"));
        }
        let Some(listed) = &declared.start else {
            let likely =
                declared.likely_start.as_ref().and_then(|name| self.find(parse_name(name)));
            return marked.map(|(_, state)| state).or(likely).ok_or_else(|| no_start(first));
        };
        match (&self.listed(listed)?[..], marked) {
            ([], _) => Err(no_start(listed.line)),
            (&[only], _) if marked.is_none_or(|(_, state)| state == only) => Ok(only),
            (_, Some(_)) => {
                Err(Error::at(listed.line, "this line and the arrow disagree on the start state"))
            }
            (several, None) => {
                let name = primed("start", |name| self.find(Name::Text(name.to_owned())).is_some());
                let (start, _) = self.state(Name::Text(name));
                self.states[start.index()].moves =
                    several.iter().map(|&to| (Label::Epsilon, to)).collect();
                Ok(start)
            }
        }
    }

    /// Puts a copy of its piece in the place of each arrow that has an expression.
    fn expand(&mut self, pieces: &HashMap<&str, (usize, Machine)>) -> Result<()> {
        let mut names = Names::default();
        if !pieces.is_empty() {
            self.states.iter().for_each(|state| _ = names.fresh(&state.name.to_string()));
        }
        for (from, text, to) in std::mem::take(&mut self.expressions) {
            let ((line, piece), first) = (&pieces[text.as_str()], self.states.len());
            if first + piece.states.len() > STATE_LIMIT {
                return Err(Error::at(
                    *line,
                    format!("the file passes the limit of {STATE_LIMIT} states"),
                ));
            }
            if text.chars().all(|c| c.is_ascii_alphanumeric() && piece.alphabet.contains(c)) {
                names.add_path(&mut self.states, from, &text, to);
                continue;
            }
            let (stem, place) =
                (shorten(&self.states[from.index()].name.to_string(), 40), |own: StateId| {
                    StateId::new(first + own.index())
                });
            self.states[from.index()].moves.push((Label::Epsilon, place(piece.start)));
            for state in &piece.states {
                let moves = state.moves.iter().map(|(label, own)| (label.clone(), place(*own)));
                let moves = moves.chain(state.accepting.then_some((Label::Epsilon, to))).collect();
                self.states.push(State {
                    moves,
                    inner: true,
                    ..State::new(names.fresh(&stem), false)
                });
            }
        }
        Ok(())
    }
}

pub fn no_start(line: usize) -> Error {
    Error::at(line, "the automaton has no start state")
        .help("put `->` or `→` before its name, or add a line such as `start: p`")
}

/// The warning for one symbol that labels an arrow, but looks like something else.
fn doubt(text: &str, alphabet: &SymbolSet, conventions: &Conventions) -> Option<Error> {
    let lookalike = Lookalike::of(text).or((text == "Σ").then_some(Lookalike::AnySymbol))?;
    let is_ordinary = text == "e" && alphabet.contains('c') && alphabet.contains('d');
    let is_operand =
        matches!(lookalike, Lookalike::EmptyWord | Lookalike::EmptyLanguage | Lookalike::AnySymbol);
    let warning = expression::as_symbol(text, lookalike, "as a label", "");
    let warning = if lookalike == Lookalike::AnySymbol {
        warning.help("list the symbols, as in `a,b`, or give `--alphabet`")
    } else {
        warning
    };
    (is_operand && !is_ordinary && conventions.alphabet.is_none()).then_some(warning)
}

/// The symbols that occur in an expression. A fault in it is found later.
fn symbols_in(text: &str, conventions: &Conventions) -> SymbolSet {
    let (alphabet, empty_word) = (conventions.alphabet.as_ref(), conventions.empty_word.as_deref());
    let read = Pattern::printed(text, alphabet, empty_word)
        .ok()
        .filter(|_| inside(text, "/", "/").is_none());
    read.map_or_else(SymbolSet::default, |(pattern, _)| pattern.alphabet().clone())
}

/// The automaton of an expression, in which `Σ` and complements are over `alphabet`.
fn piece(
    text: &str,
    alphabet: &SymbolSet,
    conventions: &Conventions,
    warnings: &mut Vec<Error>,
) -> Result<Machine> {
    let mut conventions = conventions.clone();
    if text.contains(['Σ', '~', '¬']) {
        conventions.alphabet.get_or_insert_with(|| alphabet.clone());
    }
    let pattern = match inside(text, "/", "/") {
        Some(regex) => Pattern::regex(regex)?,
        None => expression::textbook(text, &conventions, warnings)?,
    };
    if text.chars().count() > 2
        && text.chars().all(char::is_alphabetic)
        && text.chars().any(|c| c > 'e')
    {
        let message = format!("{} is read as a word, one letter after another", cite(text));
        warnings.push(
            Error::new(message).help("a symbol is one character; write a word in parentheses"),
        );
    }
    Ok(Machine::from_nfa(&pattern.to_nfa(Limits::default())?))
}
