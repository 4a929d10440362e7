//! `words`.

use automata_core::{Dfa, Limits};
use serde_json::json;

use super::Answer;
use super::output::page;
use crate::args::Words;
use crate::error::{Error, Result};
use crate::operand::Context;
use crate::page::{Block, Text};
use crate::sample::Sampled;
use crate::session::Origin;
use crate::steps::Working;
use crate::subject::{Beyond, Subject};

/// The most bytes in a list of words.
const LIST_LIMIT: usize = 64 << 20;
/// The most words of one length that are counted without an automaton, which is done by listing them.
const COUNTED: usize = 10_000;
/// The longest word of a set-builder language that is looked for. Its list may have no end, or no more.
const SEARCHED: usize = 300;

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
    /// The length at which the search for more words was given up.
    given_up: Option<usize>,
    /// For each length that was asked for, its number of words, if that is known.
    counts: Vec<Option<String>>,
}

pub fn words(context: &Context, options: &Words) -> Result<Answer> {
    let longest = options.max_length.map(usize::from);
    let usual: Vec<_> = (0..=longest.unwrap_or(8)).collect();
    let lengths = if options.count.is_empty() { &usual } else { &options.count };
    let (wanted, limits) = ((options.limit, longest.unwrap_or(usize::MAX)), context.session.limits);
    let (subject, mut working) =
        (context.subject(&options.operand.text)?.0, options.shown.working(Working::USUAL_LIMIT));
    if let Subject::Regular(language) = &subject
        && let Origin::Textbook(pattern) | Origin::Regex(pattern) = &language.origin
    {
        working.language_of(pattern)?;
    } else if working.is_wanted() {
        return Err(Error::new("only an expression can be unfolded from its definition")
            .help("`to-regex` gives an automaton's"));
    }
    context.console.working_on("listing and counting words");
    let Listing { words, more, given_up, counts } = match &subject {
        Subject::Regular(language) => {
            of_automaton(&context.session.minimal(language)?, wanted, lengths, limits)?
        }
        Subject::Sampled(Beyond::Grammar(grammar)) => of_sampled(grammar, wanted, lengths, None)?,
        Subject::Sampled(Beyond::Builder(builder)) => {
            of_sampled(builder, wanted, lengths, Some(longest.unwrap_or(0).max(SEARCHED)))?
        }
    };
    let mut blocks = vec![Block::table(&[], words.iter().map(|word| vec![Text::word(word)]))];
    blocks.extend(match given_up {
        Some(length) => Some(Block::line(format!(
            "... no other word has fewer than {length} symbols, and longer ones were not tried"
        ))),
        None if more => Some(Block::line("...")),
        None => words.is_empty().then(|| Block::line("the language is empty")),
    });
    let counts = || lengths.iter().zip(&counts);
    let row = |(length, count): (&usize, &Option<String>)| {
        vec![length.to_string().into(), count.as_deref().unwrap_or("too many to count").into()]
    };
    blocks.extend([Block::Gap, Block::table(&["length", "words"], counts().map(row))]);
    let counts: Vec<_> =
        counts().map(|(length, count)| json!({"length": length, "count": count})).collect();
    let mut json = json!({"words": words, "more": more, "counts": counts});
    if let Some(length) = given_up {
        (json["more"], json["given_up_at"]) = (json!(null), json!(length));
    }
    page(true, blocks, json, (working, options.shown.step), options.format)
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
        given_up: None,
        counts: lengths.iter().map(count).collect::<Result<_>>()?,
    })
}

/// If there is a length to be `searched` up to, a limit of work ends the list and is no error.
fn of_sampled(
    language: &dyn Sampled,
    (most, longest): (usize, usize),
    lengths: &[usize],
    searched: Option<usize>,
) -> Result<Listing> {
    let (mut words, mut more, mut given_up) = (Vec::new(), false, None);
    let mut all = language.listing(most.saturating_add(1));
    while !more && !all.is_over() {
        let (length, room) =
            (all.length(), if all.length() <= longest { most - words.len() } else { 0 });
        let next = match (
            searched.is_none_or(|searched| length <= searched).then(|| all.advance()),
            searched,
        ) {
            (Some(Ok(next)), _) => next,
            (Some(Err(error)), _) if searched.is_none() || !error.message.contains("limit") => {
                return Err(error);
            }
            _ => {
                given_up = Some(length);
                break;
            }
        };
        more = next.len() > room;
        words.extend(next.into_iter().take(room));
    }
    let (mut all, mut counts) = (language.listing(COUNTED + 1), Vec::new());
    while lengths.iter().any(|&length| length >= counts.len()) && !all.is_over() {
        let Ok(next) = all.advance() else { break };
        counts.push(next.len());
    }
    let count = |&length: &usize| counts.get(length).copied().or(all.is_over().then_some(0));
    let counts = lengths.iter().map(|length| count(length).filter(|&count| count <= COUNTED));
    Ok(Listing {
        words,
        more,
        given_up,
        counts: counts.map(|count| Some(count?.to_string())).collect(),
    })
}
