//! A pattern in, haystacks out that are hard for a search of it, whichever shortcut that search takes.

use automata_bench::Words;

use crate::Method;
use crate::case::{Inputs, Row};

/// The bytes of each haystack, about.
const LENGTH: usize = 1 << 15;

/// A name, and a way to make a haystack from the words of a pattern.
pub(super) type Kind = (&'static str, fn(&mut Words) -> String);

/// An attempt that starts at the front fails as late as it can.
pub(super) const WITHOUT_ENDS: Kind =
    ("matches without their ends", |words| unit(without_last(words.draw(6))));

/// Every loop runs long, after a match and then in vain.
pub(super) const LONG_TAILS: Kind =
    ("long tails", |words| fill(|| words.draw(2) + &without_last(words.draw(2000)) + "\n"));

const KINDS: [Kind; 8] = [
    // Each costs a whole attempt, which most often fails.
    ("near misses", |words| fill(|| words.mutant(6) + " ")),
    WITHOUT_ENDS,
    // An attempt that goes backwards fails as late as it can.
    ("matches without their starts", |words| unit(words.draw(6).chars().skip(1).collect())),
    ("the longest literal, over and over", |words| unit(words.longest_literal())),
    ("a first character at every byte", |words| unit(words.draw(6).chars().take(1).collect())),
    ("one far match", |words| {
        let word = words.draw(6);
        let line = word.chars().take(1).collect::<String>().repeat(60) + "\n";
        unit(line) + &word
    }),
    LONG_TAILS,
    ("matches back to back", |words| fill(|| words.draw(6) + " ")),
];

pub(super) fn rows() -> Vec<Row> {
    let row = |(name, make): Kind| {
        Row::new(Method::FindIter, name, move |pattern| {
            Inputs::Whole(make(&mut Words::new(pattern).expect("the pattern is valid")).into())
        })
    };
    KINDS.map(row).into()
}

fn fill(mut piece: impl FnMut() -> String) -> String {
    let mut text = String::new();
    while text.len() < LENGTH {
        text += &piece();
    }
    text
}

fn unit(text: String) -> String {
    if text.is_empty() { " ".repeat(LENGTH) } else { text.repeat(LENGTH.div_ceil(text.len())) }
}

fn without_last(mut word: String) -> String {
    word.pop();
    word
}
