//! An NFA in; out, its *parts*. A part is a cut with its spellings, so every match holds it. Each comes with a guess at
//! how often it occurs in the input.

use super::bytes::Frequencies;
use super::cuts;
use super::extent::Extent;
use super::source::Source;
use super::spellings::{Bounds, Speller, Spelling};
use super::variants::relax;
use crate::StateId;
use crate::nfa::Graph;
use crate::tuning::{COMMON_LITERAL, MOST_CUTS, RARE_LITERAL};

pub(crate) struct Part {
    /// Every match passes one of these states, and reads one of the `spellings` from there.
    pub(crate) cut: Vec<StateId>,
    /// Whether they are states of the *relaxed* NFA, in which each long count is a loop.
    pub(crate) is_relaxed: bool,
    /// The fewest and the most bytes that a match reads before that.
    pub(crate) before: (usize, Option<usize>),
    pub(crate) spellings: Vec<Spelling>,
    /// The chance that a place in the input has the part.
    pub(crate) rate: f32,
    /// The same, judged by its literal bytes alone. People match `\d{4}` against input that is full of
    /// digits, so only this tells that most of the input will be skipped.
    pub(crate) literal_rate: f32,
}

/// Where the time of a pattern's searches is likely to go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Heat {
    /// Into its machines, which are worth bytes.
    Hot,
    /// Into the search for a rare literal. Its machines only confirm a match, and should be small.
    Cold,
}

pub(crate) struct Parts {
    pub(crate) frequencies: Frequencies,
    /// In the pattern's order. The first is its start.
    pub(crate) list: Vec<Part>,
    /// For a union with many spellings: the first literal of each branch.
    pub(crate) first_words: Option<Part>,
}

/// If every part at one state is expected more often than this, a part at several is looked for.
const COMMON: f32 = 2e-3;

impl Part {
    fn new(speller: &mut Speller<'_>, cut: Vec<StateId>, before: (usize, Option<usize>)) -> Self {
        let spellings = speller.spell(&cut, Bounds::PROBES);
        // The sum over the spellings counts a literal that they share once for each.
        let literal_rate = rate(&spellings, 2).min(rate(&[shared_start(&spellings)], 2));
        let rate = rate(&spellings, 256);
        Self { cut, is_relaxed: false, before, spellings, rate, literal_rate }
    }

    /// Whether its spellings may have been cut short, so that it is rarer than its rate says.
    pub(crate) fn has_many_spellings(&self) -> bool {
        self.spellings.len() > 16 || self.spellings.iter().any(Vec::is_empty)
    }

    /// Whether it is likely to be missing from some inputs.
    pub(crate) fn has_literal(&self) -> bool {
        self.literal_rate < COMMON_LITERAL
    }

    pub(crate) fn is_rare(&self) -> bool {
        // A byte or two may be rare in prose and yet be in every input of a pattern that validates, as `@` is. So three
        // are asked for.
        let literals =
            |spelling: &Spelling| spelling.iter().filter(|(set, _)| set.len() <= 2).count();
        let is_whole = |spelling: &&Spelling| {
            spelling.last().is_none_or(|(set, _)| set.len() <= 2 || set.ascii().len() > 0)
        };
        self.literal_rate < RARE_LITERAL
            && self.spellings.iter().filter(is_whole).all(|spelling| literals(spelling) >= 3)
            && self.spellings.iter().any(|spelling| literals(spelling) >= 3)
    }
}

impl Parts {
    pub(crate) fn of(source: &Source) -> Self {
        let (graph, frequencies) = (&source.written, Frequencies::for_graph(&source.written));
        let mut states = vec![Graph::START];
        if source.lengths.shortest > 0 {
            let mut cuts = cuts::after_wide_parts(graph, &frequencies);
            // The last parts of a long pattern are as telling as the first.
            if cuts.len() > MOST_CUTS {
                cuts.drain(MOST_CUTS / 2..cuts.len() - MOST_CUTS / 2);
            }
            states.append(&mut cuts);
        }
        let (mut speller, mut list) = (Speller::new(graph, &frequencies), Vec::new());
        for state in states {
            list.push(Part::new(&mut speller, vec![state], source.lengths.before(state)));
        }
        let mut first_words = None;
        if source.lengths.shortest > 0 && list.iter().all(|part| part.rate > COMMON) {
            let mut relaxed = graph.clone();
            relax(&mut relaxed);
            let mut speller = Speller::new(&relaxed, &frequencies);
            let mut across = |cut: Vec<_>| {
                let to = if cuts::is_cut(graph, &cut) { &cut[..] } else { &[] };
                let most = Extent::between(graph, &[Graph::START], to).most;
                let part =
                    Part::new(&mut speller, cut, (0, Some(most).filter(|&n| n < usize::MAX)));
                Part { is_relaxed: source.has_long_counts(), ..part }
            };
            match cuts::across_branches(&relaxed, &frequencies).map(&mut across) {
                Some(part) if part.has_many_spellings() => {
                    list.push(part);
                    first_words = cuts::at_first_literals(&relaxed).map(across);
                }
                Some(part) if list.iter().all(|other| 2.0 * part.rate < other.rate) => {
                    list.push(part);
                }
                _ => {}
            }
        }
        Self { frequencies, list, first_words }
    }

    pub(crate) fn heat(&self) -> Heat {
        if self.list.iter().any(Part::is_rare) { Heat::Cold } else { Heat::Hot }
    }
}

/// The sets with which all the spellings begin.
fn shared_start(spellings: &[Spelling]) -> Spelling {
    let mut shared = spellings.first().cloned().unwrap_or_default();
    for spelling in spellings {
        shared.truncate(shared.iter().zip(spelling).take_while(|(a, b)| a.0 == b.0).count());
    }
    shared
}

/// Counts only the positions that allow at most `widest` bytes.
pub(crate) fn rate(spellings: &[Spelling], widest: usize) -> f32 {
    let mut sum = 0.0;
    for spelling in spellings {
        // Neighbouring bytes go together more often than independent ones would.
        let (mut chance, mut likeness) = (1.0f32, 1.0);
        for (set, each) in spelling {
            // A set of bytes outside ASCII is no literal, but is as rare as one.
            if (set.len() <= widest || set.ascii().len() == 0) && chance > 1e-20 {
                chance *= (each * likeness).min(1.0);
                likeness = 3.0;
            }
        }
        sum += chance;
    }
    sum
}
