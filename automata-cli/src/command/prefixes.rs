//! `classes --words`: some prefixes in; for each two, a suffix that tells them apart, out.

use automata_core::NerodeClasses;
use serde_json::{Value, json};

use super::Answer;
use super::output::page;
use crate::args::Classes;
use crate::error::{Error, Result, cite};
use crate::grammar::prefixes::{first_words, suffix_between};
use crate::operand::Context;
use crate::page::{Block, Text, text};
use crate::read::word::WordReader;
use crate::spelling::{self, counted};
use crate::steps::{Step, Working};
use crate::subject::Subject;

const PREFIX_LIMIT: usize = 100;
/// The words that suffixes are taken from are this much longer than three times the longest prefix.
const SPARE_LENGTH: usize = 6;

/// Two prefixes by their places, and a suffix that takes exactly one into the language.
type Pair = ([usize; 2], Option<String>);

pub fn test(
    context: &Context,
    subject: &Subject,
    reader: &WordReader,
    options: &Classes,
) -> Result<Answer> {
    let prefixes = read(context, &options.words, reader)?;
    context.console.working_on("telling the prefixes apart");
    let places =
        (0..prefixes.len()).flat_map(|later| (0..later).map(move |earlier| [earlier, later]));
    let (pairs, searched): (Result<Vec<Pair>>, _) = match subject {
        Subject::Regular(language) => {
            let nerode = context.session.minimal(language)?.nerode_classes();
            (
                places
                    .map(|pair| {
                        Ok((pair, exactly(context, &nerode, pair.map(|place| &*prefixes[place]))?))
                    })
                    .collect(),
                None,
            )
        }
        Subject::Sampled(beyond) => {
            let longest = prefixes.iter().map(|word| word.chars().count()).max().unwrap_or(0);
            let (words, reached) = first_words(beyond.sampled(), 3 * longest + SPARE_LENGTH);
            (
                places
                    .map(|pair| {
                        Ok((
                            pair,
                            suffix_between(
                                beyond.sampled(),
                                &words,
                                pair.map(|place| &*prefixes[place]),
                            )?,
                        ))
                    })
                    .collect(),
                Some(reached),
            )
        }
    };
    let (pairs, mut working) = (pairs?, options.shown.working(Working::USUAL_LIMIT));
    if working.is_wanted() {
        let step = verdicts(&working, subject, &prefixes, &pairs)?;
        working.push(step);
    }
    let same = pairs
        .iter()
        .find(|pair| pair.1.is_none())
        .map(|pair| pair.0.map(|place| cite(&spelling::word(&prefixes[place]))));
    let note = match (&same, searched) {
        (None, _) => format!(
            "Each two of these are told apart, so any DFA for the language has at least {}.",
            counted(prefixes.len(), "state")
        ),
        (Some([one, other]), None) => {
            format!("No suffix tells {one} and {other} apart: they are in the same class.")
        }
        (Some([one, other]), Some(reached)) => format!(
            "No suffix was found that tells {one} and {other} apart, among words of up to {reached} symbols.\n\
             That is evidence, not proof, that they are in the same class."
        ),
    };
    let row = |later: usize| {
        let cell = |pair: &Pair| pair.1.as_ref().map_or("none".into(), |suffix| Text::word(suffix));
        [Text::word(&prefixes[later])]
            .into_iter()
            .chain(pairs.iter().filter(|pair| pair.0[1] == later).map(cell))
            .collect()
    };
    let header = [Text::default()]
        .into_iter()
        .chain(prefixes[..prefixes.len() - 1].iter().map(|word| Text::word(word)))
        .collect();
    let table = Block::Table { header, rows: (1..prefixes.len()).map(row).collect() };
    let suffixes = pairs.iter().map(
        |(pair, suffix)| json!({"between": pair.map(|place| &prefixes[place]), "suffix": suffix}),
    );
    let json = json!({
        "prefixes": prefixes,
        "distinguishable": same.is_none(),
        "suffixes": suffixes.collect::<Value>(),
        "proof": same.is_none() || searched.is_none(),
        "note": note.replace('\n', " "),
    });
    let blocks = vec![
        Block::line("suffixes that tell two prefixes apart"),
        table,
        Block::Gap,
        Block::Paragraph(note),
    ];
    page(same.is_none(), blocks, json, (working, options.shown.step), options.format)
}

/// Each of `values` is a file of words, or words with commas between them.
fn read(context: &Context, values: &[String], reader: &WordReader) -> Result<Vec<String>> {
    let mut prefixes = Vec::new();
    for value in values {
        if !value.is_empty() && context.is_file(value) {
            prefixes.extend(context.words_in(value, reader)?);
            continue;
        }
        let is_set =
            !reader.alphabet.contains('{') && value.starts_with('{') && value.ends_with('}');
        let list = if is_set { &value[1..value.len() - 1] } else { value };
        for word in list.split(|c| c == ',' && !reader.alphabet.contains(c)) {
            prefixes.push(
                reader.read(word.trim_matches(|c| c == ' ' && !reader.alphabet.contains(c)))?,
            );
        }
    }
    if let Some((word, stray)) = prefixes
        .iter()
        .find_map(|word| Some((word, word.chars().find(|&c| !reader.alphabet.contains(c))?)))
    {
        return Err(Error::new(format!(
            "{} in the prefix {} is not in the alphabet",
            cite(&stray.to_string()),
            cite(word)
        )));
    } else if !(2..=PREFIX_LIMIT).contains(&prefixes.len()) {
        return Err(Error::new(format!(
            "`--words` takes from 2 to {PREFIX_LIMIT} prefixes, and has {}",
            prefixes.len()
        ))
        .help("list them as in `--words ε,a,aa`, or give a file with one on each line"));
    }
    Ok(prefixes)
}

fn exactly(
    context: &Context,
    nerode: &NerodeClasses,
    prefixes: [&str; 2],
) -> Result<Option<String>> {
    match prefixes.map(|word| nerode.class_of(word)) {
        [Some(one), Some(other)] => {
            Ok(nerode.distinguishing_suffix(one, other, context.session.limits)?)
        }
        _ => Err(Error::new("a prefix has a symbol that is not in the alphabet")),
    }
}

/// The step that shows, for each pair, which of its two words is in the language.
fn verdicts(
    working: &Working,
    subject: &Subject,
    prefixes: &[String],
    pairs: &[Pair],
) -> Result<Step> {
    let (mut rows, mut data) = (Vec::new(), Vec::new());
    for (pair, suffix) in pairs.iter().take(Working::USUAL_LIMIT) {
        let [one, other] = pair.map(|place| &prefixes[place]);
        let mut row = vec![text![Text::word(one), " and ", Text::word(other)], "none".into()];
        if let Some(suffix) = suffix {
            let mut words = [one, other].map(|prefix| format!("{prefix}{suffix}"));
            if !subject.accepts(&words[0])? {
                words.reverse();
            }
            row.splice(1.., [suffix, &words[0], &words[1]].map(|word| Text::word(word)));
            data.push(json!({"between": [one, other], "suffix": suffix, "accepted": words[0], "rejected": words[1]}));
        }
        rows.push(row);
    }
    let table = working.table(
        &["prefixes", "suffix", "in the language", "not in it"],
        pairs.len(),
        rows.into_iter(),
    );
    Ok(Step::new(
        "suffixes",
        "Put the same suffix after each two prefixes",
        table,
        json!({"pairs": data}),
    ))
}
