//! A term and a word in; whether some values of the variables make the one spell the other out.
//!
//! Matching a term gives a list of all the ways in which it can go on, each with the values that it
//! has chosen. `solve.rs` then tries the condition on each. Every word lies on one tape, so a value
//! is two numbers and is cheap to copy.

use automata_core::SymbolSet;

use super::{Direction, Number, Term, VARIABLE_LIMIT, Variable};
use crate::error::{Error, Result};

/// The most steps, where one step compares or copies one symbol.
const WORK_LIMIT: usize = 600_000_000;
/// What it costs to keep one more way, in those steps. It also bounds the memory that they take.
pub const WAY_COST: usize = 60;
/// The most ways that are kept at one time, and the most symbols on the tape.
const WAY_LIMIT: usize = 1_000_000;
const TAPE_LIMIT: usize = 32_000_000;

/// A stretch of the tape.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Word {
    start: u32,
    end: u32,
}

impl Word {
    fn new(start: usize, end: usize) -> Self {
        Self { start: start as u32, end: end as u32 }
    }

    pub fn range(self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Value {
    Number(u32),
    Word(Word),
}

pub type Values = [Option<Value>; VARIABLE_LIMIT];
pub const UNSET: Values = [None; VARIABLE_LIMIT];

/// One way to match a term: the part of the word that is left, and the values so far.
pub type Way = (Word, Values);

/// How far a term must go.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    Anywhere,
    ToTheEnd,
}

/// How often a term is repeated.
#[derive(Clone, Copy)]
pub enum Times<'t> {
    Exactly(&'t Number),
    AtLeast(i64),
}

pub struct Search<'a> {
    pub alphabet: &'a SymbolSet,
    pub tape: Vec<char>,
    /// No variable is tried with a greater value, unless an equation asks for one.
    pub bound: i64,
    work: usize,
}

impl<'a> Search<'a> {
    pub fn new(alphabet: &'a SymbolSet) -> Self {
        Self { alphabet, tape: Vec::new(), bound: 0, work: 0 }
    }

    pub fn contains(&mut self, term: &Term, word: &str) -> Result<bool> {
        self.tape.clear();
        let word = self.write(word.chars().collect())?;
        self.bound = word.range().len() as i64 + 1;
        let is_over_alphabet = self.tape.iter().all(|&symbol| self.alphabet.contains(symbol));
        Ok(is_over_alphabet && !self.ways(term, (word, UNSET), Reach::ToTheEnd)?.is_empty())
    }

    /// Counts `steps` of work, at a time when `kept` ways are in memory.
    pub fn spend(&mut self, steps: usize, kept: usize) -> Result<()> {
        self.work = self.work.saturating_add(steps);
        if self.work > WORK_LIMIT || kept > WAY_LIMIT || self.tape.len() > TAPE_LIMIT {
            return Err(Error::new("trying the values of the variables passes the work limit")
                .help("ask for fewer or shorter words"));
        }
        Ok(())
    }

    pub fn write(&mut self, symbols: Vec<char>) -> Result<Word> {
        let start = self.tape.len();
        self.tape.extend(symbols);
        self.spend(1 + self.tape.len() - start, 0)?;
        Ok(Word::new(start, self.tape.len()))
    }

    pub fn symbols(&self, word: Word, direction: Direction) -> Vec<char> {
        let mut symbols = self.tape[word.range()].to_vec();
        if direction == Direction::Backward {
            symbols.reverse();
        }
        symbols
    }

    pub fn turned(&mut self, word: Word, direction: Direction) -> Result<Word> {
        if direction == Direction::Forward {
            Ok(word)
        } else {
            self.write(self.symbols(word, direction))
        }
    }

    /// The symbols of `term`, if it reads exactly one.
    pub fn class<'t>(&self, term: &'t Term) -> Option<&'t SymbolSet>
    where
        'a: 't,
    {
        match term {
            Term::Symbols(symbols) => Some(symbols),
            Term::Any => Some(self.alphabet),
            _ => None,
        }
    }

    pub fn ways(&mut self, term: &Term, (rest, values): Way, reach: Reach) -> Result<Vec<Way>> {
        let length = rest.range().len();
        let cut = |taken: usize| Word { start: rest.start + taken as u32, ..rest };
        let part = |taken: usize| Word { end: rest.start + taken as u32, ..rest };
        let lengths = if reach == Reach::ToTheEnd { length..=length } else { 0..=length };
        let mut ways = Vec::new();
        match term {
            Term::Symbols(_) | Term::Any => {
                let first = self.tape[rest.range()].first().zip(self.class(term));
                ways.extend(
                    first
                        .filter(|(symbol, class)| class.contains(**symbol))
                        .map(|_| (cut(1), values)),
                );
            }
            &Term::Word(variable, direction) => match values[variable.0] {
                Some(Value::Word(word)) if lengths.contains(&word.range().len()) => {
                    self.spend(word.range().len(), 0)?;
                    let is_next =
                        self.tape[rest.range()].starts_with(&self.symbols(word, direction));
                    ways.extend(is_next.then(|| (cut(word.range().len()), values)));
                }
                Some(_) => {}
                None => {
                    for taken in lengths {
                        let word = self.turned(part(taken), direction)?;
                        ways.push((cut(taken), with(values, variable, Value::Word(word))));
                    }
                }
            },
            Term::Concat(parts) => {
                ways.push((rest, values));
                for (place, own) in parts.iter().enumerate() {
                    let reach = if place + 1 == parts.len() { reach } else { Reach::Anywhere };
                    ways = self.all_ways(own, ways, reach)?;
                }
            }
            Term::Union(parts) => {
                for own in parts {
                    ways.extend(self.ways(own, (rest, values), reach)?);
                }
            }
            Term::Intersection(left, right) => {
                for (after, values) in self.ways(left, (rest, values), reach)? {
                    let both = self.ways(
                        right,
                        (Word { end: after.start, ..rest }, values),
                        Reach::ToTheEnd,
                    )?;
                    ways.extend(both.into_iter().map(|(_, values)| (after, values)));
                }
            }
            Term::Complement(inner) => {
                for taken in lengths {
                    let is_outside =
                        self.ways(inner, (part(taken), values), Reach::ToTheEnd)?.is_empty();
                    ways.extend(is_outside.then_some((cut(taken), values)));
                }
            }
            Term::Set(set, direction) => {
                for taken in lengths {
                    let word = self.turned(part(taken), *direction)?;
                    ways.extend(self.is_in(set, word)?.then_some((cut(taken), values)));
                }
            }
            Term::Power(body, count) => {
                ways = self.repeats(body, Times::Exactly(count), (rest, values), reach)?
            }
            Term::Star(body, least) => {
                ways = self.repeats(body, Times::AtLeast(*least), (rest, values), reach)?
            }
        }
        ways.retain(|(rest, _)| reach == Reach::Anywhere || rest.range().is_empty());
        self.spend(WAY_COST / 4 + WAY_COST * ways.len(), ways.len())?;
        Ok(ways)
    }

    fn all_ways(&mut self, term: &Term, from: Vec<Way>, reach: Reach) -> Result<Vec<Way>> {
        let mut ways = Vec::new();
        for way in from {
            ways.extend(self.ways(term, way, reach)?);
            self.spend(0, ways.len())?;
        }
        ways.sort_unstable();
        ways.dedup();
        Ok(ways)
    }

    /// The ways to read `body` as often as `count` says.
    fn repeats(&mut self, body: &Term, count: Times, way: Way, reach: Reach) -> Result<Vec<Way>> {
        let mut ways = Vec::new();
        let mut keep = |search: &mut Self, times: usize, (rest, values): Way| {
            if reach == Reach::Anywhere || rest.range().is_empty() {
                let chosen = search.counted(count, times as i64, values)?;
                ways.extend(chosen.into_iter().map(|values| (rest, values)));
            }
            search.spend(1, ways.len())
        };
        if let Some(class) = self.class(body) {
            let (rest, values) = way;
            let run = self.tape[rest.range()]
                .iter()
                .take_while(|&&symbol| class.contains(symbol))
                .count();
            (0..=run).try_for_each(|times| {
                keep(self, times, (Word { start: rest.start + times as u32, ..rest }, values))
            })?;
            return Ok(ways);
        }
        let (mut layer, mut seen) = (vec![way], std::collections::BTreeSet::new());
        for times in 0..=self.bound.max(way.0.range().len() as i64) as usize {
            // A star has no use for a second way to the same place.
            layer.retain(|&way| {
                !matches!(count, Times::AtLeast(least) if times as i64 >= least) || seen.insert(way)
            });
            layer.iter().try_for_each(|&way| keep(self, times, way))?;
            layer = self.all_ways(body, layer, Reach::Anywhere)?;
            if layer.is_empty() {
                break;
            }
        }
        Ok(ways)
    }

    /// All the words over `symbols` that have one of the `lengths`.
    pub fn words(
        &mut self,
        symbols: &SymbolSet,
        lengths: std::ops::RangeInclusive<usize>,
    ) -> Result<Vec<Vec<char>>> {
        let (mut all, mut layer) = (Vec::new(), vec![Vec::new()]);
        for length in 0..=*lengths.end() {
            if length > 0 {
                let count = layer.len().saturating_mul(symbols.len());
                self.spend(count.saturating_mul(WAY_COST + length), count)?;
                layer = layer
                    .iter()
                    .flat_map(|word| symbols.chars().map(move |c| [&word[..], &[c]].concat()))
                    .collect();
            }
            all.extend(layer.iter().filter(|_| lengths.contains(&length)).cloned());
        }
        Ok(all)
    }
}

pub fn with(mut values: Values, variable: Variable, value: Value) -> Values {
    values[variable.0] = Some(value);
    values
}
