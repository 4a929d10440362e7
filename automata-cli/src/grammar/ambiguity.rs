//! A context-free grammar in, a shortest word with two parse trees out, if a search finds one.
//!
//! No program can decide whether there is such a word, so to find none is only evidence.

use super::Grammar;
use super::derive::Recogniser;
use super::words::Lengths;

/// The most words of one length.
const PER_LENGTH: usize = 50_000;

pub struct Search {
    pub word: Option<String>,
    /// For each length from zero on that has no such word, the number of its words.
    pub counts: Vec<usize>,
    /// Whether the grammar has no longer words, so that all were tried.
    pub is_exhaustive: bool,
}

/// Tries all the words of up to `longest` symbols, or as many lengths as the limits of work allow.
pub fn search(grammar: &Grammar, longest: usize) -> Search {
    let (mut lengths, mut recogniser) =
        (Lengths::new(grammar, PER_LENGTH + 1), Recogniser::new(grammar));
    let mut search = Search { word: None, counts: Vec::new(), is_exhaustive: false };
    while search.counts.len() <= longest && !search.is_exhaustive {
        let Ok(words) = lengths.advance() else { break };
        let mut verdicts = words.iter().map(|word| (word, recogniser.is_ambiguous(word)));
        match verdicts.find(|(_, verdict)| *verdict != Ok(false)) {
            Some((word, Ok(_))) => return Search { word: Some(word.clone()), ..search },
            None if words.len() <= PER_LENGTH => search.counts.push(words.len()),
            _ => break,
        }
        search.is_exhaustive = lengths.is_over();
    }
    search
}
