//! The NFA of a set's rule in, its *factors* out: lists of literals such that every match holds one of each list.
//!
//! They come from the same cuts and spellings as a single pattern's required literals. Every assertion is taken to hold.

use super::bytes::{ByteSet, Frequencies};
use super::cuts;
use super::extent::Extent;
use super::spellings::{Bounds, LITERAL, Speller};
use super::variants::relax;
use crate::nfa::Graph;

/// A set of bytes for each offset.
pub(crate) type Literal = Vec<ByteSet>;

pub(crate) struct Factor {
    pub(crate) literals: Vec<Literal>,
    /// From the start of a match to the end of the literal.
    pub(crate) before: Extent,
    /// From the start of the literal to the end of the match, or as far as its look-arounds read.
    pub(crate) after: Extent,
}

/// The share of a text's positions at which a literal is likely to stand. It is more than its bytes'
/// chances give, since literals are words, and the first letters of a word foretell the rest.
fn chance(literal: &[ByteSet], frequencies: &Frequencies) -> f32 {
    let (mut chance, mut at) = (1.0, 0);
    while at < literal.len() && at < 12 {
        let each = frequencies.of(literal[at]);
        chance *= if at < 2 { each } else { each.sqrt() };
        at += 1;
    }
    chance
}

impl Factor {
    /// The work that the factor is likely to cause for each byte of a text, in runs of its rule. `users`
    /// tells, by its index, how many rules could take a literal: a word that many share is a common one.
    pub(crate) fn cost(&self, frequencies: &Frequencies, users: &dyn Fn(usize) -> usize) -> f32 {
        let mut cost = 0.0;
        for (index, literal) in self.literals.iter().enumerate() {
            // A literal with few fixed bytes in a row slows the scan down, however rare the whole is.
            let mut narrow = (0, 0);
            for set in literal {
                narrow.0 = if set.len() <= LITERAL { narrow.0 + 1 } else { 0 };
                narrow.1 = narrow.1.max(narrow.0);
            }
            let scan = [1.0, 0.03, 1e-3, 1e-5, 0.0][narrow.1.min(4)];
            // A literal outside ASCII may be only the rare spelling of a letter, which many rules share.
            let is_letter = literal.len() < 4 && literal[0].ascii().len() == 0;
            let (users, scan) = if is_letter { (1, 0.0) } else { (users(index), scan) };
            cost += (chance(literal, frequencies) + 1e-6) * users as f32 + scan;
        }
        if self.before.most == usize::MAX { 8.0 * cost } else { cost }
    }
}

pub(crate) fn factors(graph: &Graph, frequencies: &Frequencies) -> Vec<Factor> {
    let mut all = vec![vec![Graph::START]];
    all.extend(cuts::after_wide_parts(graph, frequencies).into_iter().map(|state| vec![state]));
    // With its counts as loops, a cut of several states lies in the first copy of each.
    let mut relaxed = graph.clone();
    relax(&mut relaxed);
    let across = cuts::across_branches(&relaxed, frequencies);
    all.extend(across.filter(|cut| !all.contains(cut) && cuts::is_cut(graph, cut)));

    let (mut speller, mut found) = (Speller::new(graph, frequencies), Vec::new());
    for cut in all {
        let mut literals = Vec::new();
        for spelling in speller.spell(&cut, Bounds::FACTORS) {
            let literal: Literal = spelling.into_iter().map(|(set, _)| set).collect();
            if !literals.contains(&literal) {
                literals.push(literal);
            }
        }
        if literals.iter().any(Vec::is_empty) || literals.is_empty() {
            continue;
        }
        let Extent { bytes, most } = Extent::between(graph, &[Graph::START], &cut);
        // A rare spelling of a letter may follow the start of any other literal.
        let own = literals.iter().map(Vec::len).fold(0, usize::max) + char::MAX.len_utf8();
        let bytes = literals.iter().flatten().fold(bytes, |bytes, &set| bytes.union(set));
        let after =
            if graph.arounds.is_empty() { Extent::between(graph, &cut, &[]) } else { Extent::ANY };
        found.push(Factor {
            literals,
            before: Extent { bytes, most: most.saturating_add(own) },
            after,
        });
    }
    found
}
