//! The pumping game: a language, a pumping length and a word in; every split of the word out, each
//! with a power that leaves the language if one is found.

use automata_core::{Dfa, Limits, Pattern, Relation};

use crate::error::{Error, Result};
use crate::sample::{Sampled, Test};

/// The words of each length that are tried when the player gives none.
const PER_LENGTH: usize = 40;
/// The longest word that is looked for.
const LONGEST: usize = 5_000;
/// The most symbols that a DFA reads in one game.
const READ_LIMIT: usize = 200_000_000;

/// A word *xyz*, where *y* is not empty and *xy* is no longer than the pumping length.
pub struct Split<'w> {
    pub parts: [&'w str; 3],
    /// The least *i* that was found for which *xyⁱz* is not in the language.
    pub power: Option<usize>,
}

impl Split<'_> {
    pub fn pumped(&self, power: usize) -> String {
        let [x, y, z] = self.parts;
        [x, &y.repeat(power), z].concat()
    }
}

pub enum Referee<'a> {
    /// With the number of symbols that it has read.
    Automaton(&'a Dfa, usize),
    Sampled(&'a dyn Sampled, Test<'a>),
}

impl<'a> Referee<'a> {
    /// The referee for a grammar, or for any other language that has no automaton.
    pub fn of_grammar(language: &'a dyn Sampled) -> Self {
        Self::Sampled(language, language.test())
    }

    pub fn accepts(&mut self, word: &str) -> Result<bool> {
        let verdict = match self {
            Self::Automaton(dfa, read) => {
                *read += word.len();
                (*read <= READ_LIMIT).then(|| dfa.accepts(word))
            }
            Self::Sampled(_, test) => test(word).ok(),
        };
        verdict.ok_or_else(|| {
            Error::new("the pumping game passes the work limit")
                .help("try a smaller `--length`, or a shorter word")
        })
    }

    /// The greatest power that is tried. In a DFA, greater ones only lead to the same states again.
    pub fn last_power(&self, word: &str) -> usize {
        match self {
            Self::Automaton(dfa, _) => dfa.state_count(),
            Self::Sampled(..) => word.chars().count() + 2,
        }
    }

    /// Every split of `word`.
    pub fn play<'w>(&mut self, word: &'w str, length: usize) -> Result<Vec<Split<'w>>> {
        splits(word, length).map(|parts| self.answer(word, parts)).collect()
    }

    fn answer<'w>(&mut self, word: &str, parts: [&'w str; 3]) -> Result<Split<'w>> {
        let split = Split { parts, power: None };
        for power in (0..=self.last_power(word)).filter(|&power| power != 1) {
            if !self.accepts(&split.pumped(power))? {
                return Ok(Split { power: Some(power), ..split });
            }
        }
        Ok(split)
    }

    /// A word of at least `length` symbols: the first that is found to have no split that pumps, or
    /// else the first of all. `None` if there is no such word.
    pub fn choose_word(&mut self, length: usize, limits: Limits) -> Result<Option<String>> {
        let language = match self {
            Self::Automaton(dfa, _) => return long_word(dfa, length, limits),
            Self::Sampled(language, _) => *language,
        };
        let (mut lengths, mut first) = (language.listing(PER_LENGTH), None);
        // The search has an allowance of its own, so that the game can still be played if it fails.
        let mut scout = Referee::of_grammar(language);
        while !lengths.is_over() && (first.is_none() || lengths.length() <= 4 * length + 4) {
            if lengths.length() > LONGEST {
                return Err(Error::new(format!(
                    "no word of {length} to {LONGEST} symbols is in the language"
                ))
                .help("give a word, or a smaller `--length`"));
            }
            let is_long = lengths.length() >= length;
            let words = match lengths.advance() {
                Err(_) if first.is_some() => break,
                words => words?,
            };
            for word in words.into_iter().filter(|_| is_long) {
                let pumps = |parts| scout.answer(&word, parts).map(|split| split.power.is_none());
                let pumping = splits(&word, length).map(pumps).find(|pumps| *pumps != Ok(false));
                match pumping {
                    None => return Ok(Some(word)),
                    Some(Err(_)) => return Ok(first.or(Some(word))),
                    Some(Ok(_)) => first = first.or(Some(word)),
                }
            }
        }
        Ok(first)
    }
}

fn splits(word: &str, length: usize) -> impl Iterator<Item = [&str; 3]> {
    let cuts = move || word.char_indices().map(|(at, _)| at).chain([word.len()]).take(length + 1);
    cuts().flat_map(move |start| {
        cuts()
            .filter(move |&end| end > start)
            .map(move |end| [&word[..start], &word[start..end], &word[end..]])
    })
}

/// A shortest word of `dfa` with at least `length` symbols.
fn long_word(dfa: &Dfa, length: usize, limits: Limits) -> Result<Option<String>> {
    let long = Pattern::regex(&format!("(?s).{{{length},}}"))?.to_nfa(limits)?;
    Ok(Relation::Disjoint.counterexample(dfa, &long, limits)?.map(|found| found.word))
}
