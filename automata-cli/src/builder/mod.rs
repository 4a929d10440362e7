//! A language in set-builder notation, such as `{a^n b^m | n ≥ m}`: a *term* with variables in it,
//! and a *condition* on those.
//!
//! A word is in the language if some values of the variables make the term spell it and the
//! condition true. `search.rs` and `solve.rs` look for those values, and `candidates.rs` proposes
//! words.

mod candidates;
mod evaluate;
mod number;
mod search;
mod solve;

use automata_core::SymbolSet;

use crate::error::Result;
use crate::sample::{Listing, Sampled, Test};
pub use number::{Comparison, Number, Operator, Property};
use search::Search;

/// The most variables in one pair of braces.
pub const VARIABLE_LIMIT: usize = 10;

/// An index into [`Set::variables`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Variable(pub usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Number,
    Word,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Forward,
    Backward,
}

#[derive(Clone, Debug)]
pub enum Term {
    /// Any one of these symbols.
    Symbols(SymbolSet),
    /// Any symbol of the alphabet.
    Any,
    Word(Variable, Direction),
    /// With no parts it is the empty word.
    Concat(Vec<Term>),
    Union(Vec<Term>),
    Intersection(Box<Term>, Box<Term>),
    Complement(Box<Term>),
    Power(Box<Term>, Number),
    /// At least this many copies, which is none for `*` and one for `^+`.
    Star(Box<Term>, i64),
    Set(Box<Set>, Direction),
}

#[derive(Clone, Debug)]
pub enum Condition {
    All(Vec<Condition>),
    Any(Vec<Condition>),
    Not(Box<Condition>),
    Compare(Number, Comparison, Number),
    Has(Number, Property),
    /// The first term spells one word, which the second has. Both `w ∈ a*` and `w = w^R` say this.
    Matches(Term, Term),
}

/// One pair of braces. Its variables are its own.
#[derive(Clone, Debug)]
pub struct Set {
    pub variables: Vec<(char, Kind)>,
    pub term: Term,
    pub condition: Condition,
    /// The largest number that is written in it.
    pub largest: i64,
}

#[derive(Clone, Debug)]
pub struct SetBuilder {
    pub term: Term,
    pub alphabet: SymbolSet,
}

impl Term {
    /// The term whose words are those of this one, read backwards.
    pub fn reversed(self) -> Self {
        let flip = |direction| {
            if direction == Direction::Forward { Direction::Backward } else { Direction::Forward }
        };
        let inner = |term: Box<Self>| Box::new(term.reversed());
        match self {
            Self::Symbols(_) | Self::Any => self,
            Self::Word(variable, direction) => Self::Word(variable, flip(direction)),
            Self::Set(set, direction) => Self::Set(set, flip(direction)),
            Self::Concat(parts) => {
                Self::Concat(parts.into_iter().rev().map(Self::reversed).collect())
            }
            Self::Union(parts) => Self::Union(parts.into_iter().map(Self::reversed).collect()),
            Self::Intersection(left, right) => Self::Intersection(inner(left), inner(right)),
            Self::Complement(term) => Self::Complement(inner(term)),
            Self::Power(term, count) => Self::Power(inner(term), count),
            Self::Star(term, least) => Self::Star(inner(term), least),
        }
    }

    /// Whether it spells one word once its variables have values.
    pub fn is_definite(&self) -> bool {
        match self {
            Self::Symbols(symbols) => symbols.len() == 1,
            Self::Word(..) => true,
            Self::Concat(parts) => parts.iter().all(Self::is_definite),
            Self::Power(term, _) => term.is_definite(),
            _ => false,
        }
    }

    /// Adds each occurrence of a variable to `found`.
    pub fn variables(&self, found: &mut Vec<Variable>) {
        match self {
            Self::Symbols(_) | Self::Any | Self::Set(..) => {}
            Self::Word(variable, _) => found.push(*variable),
            Self::Concat(parts) | Self::Union(parts) => {
                parts.iter().for_each(|part| part.variables(found))
            }
            Self::Intersection(left, right) => {
                [left, right].iter().for_each(|part| part.variables(found))
            }
            Self::Complement(term) | Self::Star(term, _) => term.variables(found),
            Self::Power(term, count) => {
                term.variables(found);
                count.variables(found);
            }
        }
    }
}

impl Condition {
    pub fn negated(self) -> Self {
        Self::Not(Box::new(self))
    }

    pub fn variables(&self, found: &mut Vec<Variable>) {
        match self {
            Self::All(parts) | Self::Any(parts) => {
                parts.iter().for_each(|part| part.variables(found))
            }
            Self::Not(inner) => inner.variables(found),
            Self::Compare(left, _, right) => {
                [left, right].iter().for_each(|side| side.variables(found))
            }
            Self::Has(number, _) => number.variables(found),
            Self::Matches(left, right) => {
                [left, right].iter().for_each(|side| side.variables(found))
            }
        }
    }

    /// Adds to `found` the variables that an equation can give a value to.
    pub fn equated(&self, found: &mut Vec<Variable>) {
        match self {
            Self::All(parts) | Self::Any(parts) => {
                parts.iter().for_each(|part| part.equated(found))
            }
            Self::Compare(_, Comparison::Equal, _) => self.variables(found),
            Self::Matches(_, right) => right.variables(found),
            _ => {}
        }
    }
}

impl Sampled for SetBuilder {
    fn symbols(&self) -> SymbolSet {
        self.alphabet.clone()
    }

    fn test(&self) -> Test<'_> {
        let mut search = Search::new(&self.alphabet);
        Box::new(move |word| search.contains(&self.term, word))
    }

    fn listing(&self, most: usize) -> Box<dyn Listing + '_> {
        Box::new(Lengths { term: &self.term, search: Search::new(&self.alphabet), most, length: 0 })
    }
}

struct Lengths<'a> {
    term: &'a Term,
    search: Search<'a>,
    most: usize,
    length: usize,
}

impl Listing for Lengths<'_> {
    fn length(&self) -> usize {
        self.length
    }

    /// No program can tell whether every such language has a longer word.
    fn is_over(&self) -> bool {
        false
    }

    fn advance(&mut self) -> Result<Vec<String>> {
        let mut words = Vec::new();
        for word in candidates::of_length(&mut self.search, self.term, self.length)? {
            if words.len() < self.most && self.search.contains(self.term, &word)? {
                words.push(word);
            }
        }
        self.length += 1;
        Ok(words)
    }
}
