//! A part with more spellings than probes can tell apart in, the scan for them all out.

use std::borrow::Cow;

use automata_program::{Finder, Landmark};

use crate::analysis::bytes::Frequencies;
use crate::analysis::parts::{Part, rate};
use crate::analysis::spellings::{Bounds, Speller, Spelling};
use crate::analysis::variants::relax;
use crate::lower::literals::{self, Keys};
use crate::lower::lowering::Lowering;

/// The cost of the scan, at any number of words.
const SCAN: f32 = 0.7;
/// A DFA alone costs about this, so a dearer scan is of no use.
const TOO_DEAR: f32 = 3.0;

/// The landmark and its cost, where a place that has it costs `candidate`, if that is under `to_beat`.
pub(super) fn choose<'a>(
    lowering: &Lowering<'a, '_>,
    part: &Part,
    (candidate, to_beat): (f32, f32),
    frequencies: &Frequencies,
) -> Option<(f32, Landmark<'a>)> {
    if to_beat <= SCAN || !part.has_many_spellings() {
        return None;
    }
    let mut graph = Cow::Borrowed(&lowering.source.written);
    if part.is_relaxed {
        relax(graph.to_mut());
    }
    let words = Speller::new(&graph, frequencies).spell(&part.cut, Bounds::WORDS);
    let cost = SCAN + rate(&words, 256) * candidate;
    // An empty word passes everywhere, so its cost rules it out too.
    (cost < to_beat.min(TOO_DEAR)).then(|| {
        let sets = |word: &Spelling| word.iter().map(|at| at.0).collect();
        let words: Vec<_> = words.iter().map(sets).collect();
        let words = literals::lower(lowering.arena, &words, Keys::AtStart, frequencies);
        (cost, Landmark { finder: Finder::Words(words), values: &[], ignored: &[] })
    })
}
