//! A context-free grammar in, the first few of its words of each length out.
//!
//! Bodies are cut into pairs, so a word of a pair is a word of its left part and one of its right.
//! Words of one length are ordered part by part, so the first few of a pair need only the first few
//! of each part.

use std::collections::VecDeque;
use std::rc::Rc;

use automata_core::SymbolSet;

use super::derive::Recogniser;
use super::{Grammar, Symbol};
use crate::error::{Error, Result};
use crate::sample::{Listing, Sampled, Test};

/// The most work, in bytes of the words that are put together and pairs that are tried.
const WORK_LIMIT: usize = 200_000_000;
/// What a word costs beyond its bytes.
const WORD_COST: usize = 64;

enum Part<'a> {
    Empty,
    Terminal(&'a SymbolSet),
    /// A variable, and the parts that stand for its bodies.
    Choice(Vec<usize>),
    Pair(usize, usize),
}

/// The words of a grammar, one length after another from zero.
pub struct Lengths<'a> {
    /// Part 0 is the start. Parts that no derivation of a word uses are left out.
    parts: Vec<Part<'a>>,
    /// For each part, the parts that are made of it.
    users: Vec<Vec<usize>>,
    /// For each part, each length that it has words of, and the first of those words.
    words: Vec<Vec<(usize, Vec<Rc<str>>)>>,
    most: usize,
    length: usize,
    /// The greatest length so far of which some part has a word.
    longest: usize,
    work: usize,
}

impl<'a> Lengths<'a> {
    /// Keeps the first `most` words of each length.
    pub fn new(grammar: &'a Grammar, most: usize) -> Self {
        let mut parts: Vec<_> =
            grammar.variables.iter().map(|_| Part::Choice(Vec::new())).collect();
        for rule in grammar.useful_rules() {
            let mut body = None;
            for symbol in &rule.body {
                let own = match symbol {
                    Symbol::Variable(variable) => variable.0,
                    Symbol::Terminal(symbols) => add(&mut parts, Part::Terminal(symbols)),
                };
                body = Some(body.map_or(own, |left| add(&mut parts, Part::Pair(left, own))));
            }
            let body = body.unwrap_or_else(|| add(&mut parts, Part::Empty));
            if let Part::Choice(bodies) = &mut parts[rule.head.0] {
                bodies.push(body);
            }
        }
        let mut users = vec![Vec::new(); parts.len()];
        for (user, part) in parts.iter().enumerate() {
            match part {
                Part::Choice(bodies) => bodies.iter().for_each(|&body| users[body].push(user)),
                &Part::Pair(left, right) => {
                    [left, right].iter().for_each(|&own| users[own].push(user))
                }
                _ => {}
            }
        }
        let words = vec![Vec::new(); parts.len()];
        Self { parts, users, words, most, length: 0, longest: 0, work: 0 }
    }

    /// Whether no longer word exists. The shortest of any part would be two known words joined.
    pub fn is_over(&self) -> bool {
        self.length > (2 * self.longest).max(1)
    }

    /// The first words of the next length, in order.
    pub fn advance(&mut self) -> Result<Vec<String>> {
        // Beside an empty word a part has words of its user's length, so users may need another turn.
        let mut queue: VecDeque<_> = (0..self.parts.len()).collect();
        let mut queued = vec![true; self.parts.len()];
        while let Some(part) = queue.pop_front() {
            queued[part] = false;
            let words = self.gather(part)?;
            if words != self.known(part, self.length) {
                self.words[part].pop_if(|last| last.0 == self.length);
                self.words[part].push((self.length, words));
                self.longest = self.length;
                queue.extend(
                    self.users[part]
                        .iter()
                        .filter(|&&user| !std::mem::replace(&mut queued[user], true)),
                );
            }
        }
        self.length += 1;
        Ok(self.known(0, self.length - 1).iter().map(|word| word.to_string()).collect())
    }

    fn known(&self, part: usize, length: usize) -> &[Rc<str>] {
        let lengths = &self.words[part];
        lengths.binary_search_by_key(&length, |entry| entry.0).map_or(&[], |at| &lengths[at].1)
    }

    /// The first words of `part` at the current length, from what is known of the other parts.
    fn gather(&mut self, part: usize) -> Result<Vec<Rc<str>>> {
        let (mut words, mut work) = (Vec::<Rc<str>>::new(), self.work + WORD_COST);
        match &self.parts[part] {
            Part::Empty if self.length == 0 => words.push("".into()),
            Part::Terminal(symbols) if self.length == 1 => {
                words.extend(symbols.chars().take(self.most).map(|c| c.to_string().into()));
            }
            Part::Choice(bodies) => bodies
                .iter()
                .for_each(|&body| words.extend_from_slice(self.known(body, self.length))),
            &Part::Pair(left, right) => {
                // The part with fewer lengths says which ways to cut the length are worth a try.
                let by_left = self.words[left].len() <= self.words[right].len();
                for &(own, _) in &self.words[if by_left { left } else { right }] {
                    let cut = if by_left { own } else { self.length - own };
                    let (firsts, seconds) =
                        (self.known(left, cut), self.known(right, self.length - cut));
                    let pairs = firsts
                        .iter()
                        .flat_map(|first| seconds.iter().map(move |second| [&**first, second]));
                    let count = firsts.len().saturating_mul(seconds.len()).min(self.most);
                    work = work
                        .saturating_add(count.saturating_mul(self.length + WORD_COST))
                        .saturating_add(8);
                    self.check(work)?;
                    words.extend(pairs.take(count).map(|pair| pair.concat().into()));
                }
            }
            _ => {}
        }
        self.work = work + 8 * words.len();
        self.check(self.work)?;
        words.sort();
        words.dedup();
        words.truncate(self.most);
        Ok(words)
    }

    fn check(&self, work: usize) -> Result<()> {
        if work <= WORK_LIMIT {
            return Ok(());
        }
        let message =
            format!("listing the grammar's words passes the work limit at length {}", self.length);
        Err(Error::new(message).help("ask for fewer or shorter words"))
    }
}

fn add<'a>(parts: &mut Vec<Part<'a>>, part: Part<'a>) -> usize {
    parts.push(part);
    parts.len() - 1
}

impl Listing for Lengths<'_> {
    fn length(&self) -> usize {
        self.length
    }

    fn is_over(&self) -> bool {
        Lengths::is_over(self)
    }

    fn advance(&mut self) -> Result<Vec<String>> {
        Lengths::advance(self)
    }
}

impl Sampled for Grammar {
    fn symbols(&self) -> SymbolSet {
        self.terminals()
    }

    fn test(&self) -> Test<'_> {
        let mut recogniser = Recogniser::new(self);
        Box::new(move |word| recogniser.derives(word))
    }

    fn listing(&self, most: usize) -> Box<dyn Listing + '_> {
        Box::new(Lengths::new(self, most))
    }
}
