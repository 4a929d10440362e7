//! A part with more spellings than probes can tell apart in, the scan for them all out.

use std::borrow::Cow;

use automata_program::{Finder, Needle};

use crate::analysis::bytes::Frequencies;
use crate::analysis::parts::{Part, rate};
use crate::analysis::source::Source;
use crate::analysis::spellings::{Bounds, LITERAL, Speller, Spelling};
use crate::analysis::variants::relax;
use crate::lower::arena::Arena;
use crate::lower::literals::{self, Keys};
use crate::tuning::{DFA_STEP, WORD_SCAN};

/// The words and the cost of their scan, where a place that has one costs `candidate`, if that is under
/// `to_beat`.
pub(super) fn choose(
    source: &Source,
    part: &Part,
    (candidate, to_beat): (f32, f32),
    frequencies: &Frequencies,
) -> Option<(f32, Vec<Spelling>)> {
    if to_beat <= WORD_SCAN || !part.has_many_spellings() {
        return None;
    }
    let mut graph = Cow::Borrowed(&source.written);
    if part.is_relaxed {
        relax(graph.to_mut());
    }
    let words = Speller::new(&graph, frequencies).spell(&part.cut, Bounds::WORDS);
    // The scan looks a word up by its first bytes. Words that start with a class are compared one by one.
    let is_word = |word: &Spelling| word.iter().take(2).all(|(set, _)| set.len() <= LITERAL);
    // An empty word passes everywhere, so its cost rules it out.
    let cost = WORD_SCAN + rate(&words, 256) * candidate;
    (cost < to_beat.min(DFA_STEP) && words.iter().all(is_word)).then_some((cost, words))
}

pub(super) fn needle<'a>(
    arena: &'a Arena,
    words: &[Spelling],
    frequencies: &Frequencies,
) -> Needle<'a> {
    let sets = |word: &Spelling| word.iter().map(|at| at.0).collect();
    let words: Vec<_> = words.iter().map(sets).collect();
    let words = literals::lower(arena, &words, Keys::AtStart, frequencies);
    Needle { finder: Finder::Words(words), rare_byte: None, values: &[], ignored: &[] }
}
