//! `words`.

use automata_core::{Dfa, Limits};
use serde_json::json;

use super::Answer;
use crate::args::Words;
use crate::error::{Error, Result};
use crate::grammar::Grammar;
use crate::grammar::words::Lengths;
use crate::operand::{Context, Subject};
use crate::spelling::{self, columns};

/// The most bytes in a list of words.
const LIST_LIMIT: usize = 64 << 20;
/// The most words of one length that are counted in a grammar, which can only be done by listing them.
const COUNTED: usize = 10_000;

/// Collects `words`, which may be endless or each very long.
pub fn list(words: impl Iterator<Item = String>) -> Result<Vec<String>> {
    let mut size = 0;
    let check = |word: String| {
        size += word.len() + size_of::<String>();
        let message = || format!("the words pass the limit of {} MiB", LIST_LIMIT >> 20);
        if size > LIST_LIMIT { Err(Error::new(message())) } else { Ok(word) }
    };
    words.map(check).collect()
}

struct Listing {
    words: Vec<String>,
    more: bool,
    /// For each length that was asked for, its number of words, if that is known.
    counts: Vec<Option<String>>,
}

pub fn words(context: &Context, options: &Words) -> Result<Answer> {
    let longest = options.max_length.map(usize::from);
    let usual: Vec<_> = (0..=longest.unwrap_or(8)).collect();
    let lengths = if options.count.is_empty() { &usual } else { &options.count };
    let (wanted, limits) = ((options.limit, longest.unwrap_or(usize::MAX)), context.session.limits);
    let Listing { words, more, counts } = match context.subject(&options.operand.text)?.0 {
        Subject::Regular(language) => {
            let dfa = context.session.minimal(&language)?;
            context.console.working_on("listing and counting words");
            of_automaton(&dfa, wanted, lengths, limits)?
        }
        Subject::ContextFree(grammar) => of_grammar(&grammar, wanted, lengths)?,
    };
    let mut text: String = words.iter().map(|word| spelling::word(word) + "\n").collect();
    if more {
        text += "...\n";
    } else if words.is_empty() {
        text += "the language is empty\n";
    }
    let mut rows = vec![["length", "words"].map(String::from)];
    let counts = || lengths.iter().zip(&counts);
    rows.extend(counts().map(|(length, count)| {
        [length.to_string(), count.clone().unwrap_or_else(|| "too many to count".to_owned())]
    }));
    text += &format!("\n{}", columns(&rows));
    let counts: Vec<_> =
        counts().map(|(length, count)| json!({"length": length, "count": count})).collect();
    Ok(Answer::new(true, text, json!({"words": words, "more": more, "counts": counts})))
}

fn of_automaton(
    dfa: &Dfa,
    (most, longest): (usize, usize),
    lengths: &[usize],
    limits: Limits,
) -> Result<Listing> {
    let mut all = dfa.words().peekable();
    let fits = |word: &String| word.chars().count() <= longest;
    let words = list(std::iter::from_fn(|| all.next_if(fits)).take(most))?;
    let count = |&length: &usize| Ok(Some(dfa.count_words(length, limits)?.to_string()));
    Ok(Listing {
        words,
        more: all.peek().is_some(),
        counts: lengths.iter().map(count).collect::<Result<_>>()?,
    })
}

fn of_grammar(
    grammar: &Grammar,
    (most, longest): (usize, usize),
    lengths: &[usize],
) -> Result<Listing> {
    let (mut words, mut more) = (Vec::new(), false);
    let mut all = Lengths::new(grammar, most.saturating_add(1));
    while !more && !all.is_over() {
        let room = if all.length() <= longest { most - words.len() } else { 0 };
        let next = all.advance()?;
        more = next.len() > room;
        words.extend(next.into_iter().take(room));
    }
    let (mut all, mut counts) = (Lengths::new(grammar, COUNTED + 1), Vec::new());
    while lengths.iter().any(|&length| length >= counts.len()) && !all.is_over() {
        let Ok(next) = all.advance() else { break };
        counts.push(next.len());
    }
    let count = |&length: &usize| counts.get(length).copied().or(all.is_over().then_some(0));
    let counts = lengths.iter().map(|length| count(length).filter(|&count| count <= COUNTED));
    Ok(Listing { words, more, counts: counts.map(|count| Some(count?.to_string())).collect() })
}
