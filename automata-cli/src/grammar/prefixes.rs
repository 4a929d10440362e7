//! A grammar or a set-builder language in, prefixes of its words out, each two of which some suffix tells apart.
//!
//! The prefixes and the suffixes come from the language's first words. Every claim is checked by
//! a test, but two prefixes that none of those suffixes tells apart may still differ.

use std::collections::{BTreeMap, HashMap};

use crate::error::{Error, Result};
use crate::sample::Sampled;

/// The words of each length that are cut into prefixes and suffixes.
const PER_LENGTH: usize = 12;
/// The suffixes that are kept for each prefix.
const PER_PREFIX: usize = 6;
/// The lengths that have words, and are looked at, beyond one for each prefix that is wanted.
const SPARE_LENGTHS: usize = 8;
/// The longest word that is looked at.
const LONGEST: usize = 2_000;
/// For prefixes that are given: the words of each length, and the suffixes that are tried for each.
const LISTED: usize = 20_000;
const TRIES: usize = 200;

pub struct Prefix {
    pub word: String,
    pub is_derived: bool,
    /// For each earlier prefix, a suffix that takes exactly one of the two into the language.
    pub suffixes: Vec<String>,
}

/// Up to `most` prefixes, shortest first.
pub fn told_apart(language: &dyn Sampled, most: usize) -> Result<Vec<Prefix>> {
    let (mut test, mut verdicts) = (language.test(), HashMap::new());
    let mut derives = |word: String| match verdicts.get(&word) {
        Some(&verdict) => Ok(verdict),
        None => test(&word).inspect(|&verdict| _ = verdicts.insert(word, verdict)),
    };
    let (mut found, mut endings) = (Vec::<Prefix>::new(), Vec::<Vec<String>>::new());
    'prefixes: for ((_, word), own) in completions(language, most)? {
        if found.len() == most {
            break;
        }
        let mut suffixes = Vec::new();
        for (earlier, theirs) in found.iter().zip(&endings) {
            // Each suffix completes one of the two, so it tells them apart if it fails the other.
            let mut tries: Vec<_> = own.iter().map(|suffix| (suffix, &earlier.word)).collect();
            tries.extend(theirs.iter().map(|suffix| (suffix, &word)));
            tries.sort_by_key(|(suffix, _)| suffix.len());
            let mut outcomes = tries
                .into_iter()
                .map(|(suffix, other)| Ok((suffix, derives(other.clone() + suffix)?)));
            match outcomes.find(|outcome: &Result<_>| !matches!(outcome, Ok((_, true)))) {
                Some(outcome) => suffixes.push(outcome.map_err(too_many)?.0.clone()),
                None => continue 'prefixes,
            }
        }
        found.push(Prefix { is_derived: derives(word.clone())?, word, suffixes });
        endings.push(own);
    }
    Ok(found)
}

fn too_many(_: Error) -> Error {
    Error::new("telling the prefixes apart passes the work limit").help("lower `--limit`")
}

/// Prefixes by their length, each with the shortest suffixes that are known to complete it.
fn completions(
    language: &dyn Sampled,
    most: usize,
) -> Result<BTreeMap<(usize, String), Vec<String>>> {
    let mut completions = BTreeMap::from([((0, String::new()), Vec::new())]);
    let (mut lengths, mut seen) = (language.listing(PER_LENGTH), 0);
    while seen < most + SPARE_LENGTHS && !lengths.is_over() && lengths.length() <= LONGEST {
        let words = match lengths.advance() {
            Err(_) if seen > 0 => break,
            words => words?,
        };
        seen += usize::from(!words.is_empty());
        for word in &words {
            let cuts = word.char_indices().map(|(at, _)| at).chain([word.len()]);
            for (length, cut) in cuts.enumerate().take(4 * (most + SPARE_LENGTHS)) {
                let known = completions.entry((length, word[..cut].to_owned())).or_default();
                known.extend((known.len() < PER_PREFIX).then(|| word[cut..].to_owned()));
            }
        }
    }
    Ok(completions)
}

/// A shortest suffix that takes exactly one of two prefixes into the language, among those that
/// complete either of them to one of the `words`.
pub fn suffix_between(
    language: &dyn Sampled,
    words: &[String],
    [one, other]: [&str; 2],
) -> Result<Option<String>> {
    let completing = |own, rival| {
        words.iter().filter_map(move |word: &String| Some((word.strip_prefix(own)?, rival)))
    };
    let mut tries: Vec<_> =
        completing(one, other).take(TRIES).chain(completing(other, one).take(TRIES)).collect();
    tries.sort_by_key(|(suffix, _)| (suffix.chars().count(), *suffix));
    let mut test = language.test();
    let fails = |(suffix, rival): (&str, &str)| {
        test(&format!("{rival}{suffix}"))
            .map(|is_in| (!is_in).then(|| suffix.to_owned()))
            .transpose()
    };
    tries.into_iter().find_map(fails).transpose()
}

/// The words of up to `longest` symbols, as far as the limits of work allow, and the length that
/// they reach.
pub fn first_words(language: &dyn Sampled, longest: usize) -> (Vec<String>, usize) {
    let (mut lengths, mut words) = (language.listing(LISTED), Vec::new());
    while lengths.length() <= longest && words.len() < 10 * LISTED {
        let Ok(next) = lengths.advance() else { break };
        words.extend(next);
    }
    (words, lengths.length().saturating_sub(1))
}
