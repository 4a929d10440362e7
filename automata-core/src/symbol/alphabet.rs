//! Sets of symbols in, the coarsest partition that tells them apart out.
//!
//! Every given set is a union of classes. Classes are numbered by their least symbol.

use super::SymbolSet;
use crate::ClassId;

/// The symbols that an automaton reads, split into classes that it treats alike.
///
/// ```
/// use automata_core::{Limits, Pattern};
///
/// let dfa = Pattern::regex(r"\p{L}{8,13}")?.to_dfa(Limits::default())?;
/// assert_eq!(dfa.alphabet().class_count(), 2); // letters, and everything else
/// # Ok::<(), automata_core::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alphabet {
    classes: Vec<SymbolSet>,
    /// Each class's spans, all in one sorted list.
    spans: Vec<(u32, u32, ClassId)>,
}

impl Alphabet {
    /// Splits `universe` by `sets`, and lists the classes that make up each set.
    pub(crate) fn split(universe: &SymbolSet, sets: &[SymbolSet]) -> (Self, Vec<Vec<ClassId>>) {
        let mut cuts = Vec::new();
        for set in sets.iter().chain([universe]) {
            for &(first, last) in set.spans() {
                cuts.push(first);
                cuts.push(last + 1);
            }
        }
        // The stable sort merges the runs that are already in order.
        cuts.sort();
        cuts.dedup();
        let cuts = cuts.as_slice();

        // Each set moves its pieces of a block to a new block.
        let mut blocks = vec![0; cuts.len()];
        let mut moved = vec![(usize::MAX, 0)];
        for (index, set) in sets.iter().enumerate() {
            for_each_piece(cuts, set, |piece| {
                let block = blocks[piece];
                if moved[block].0 != index {
                    moved[block] = (index, moved.len());
                    moved.push((usize::MAX, 0));
                }
                blocks[piece] = moved[block].1;
            });
        }

        let mut class_of_block = vec![None; moved.len()];
        let mut classes: Vec<Vec<(u32, u32)>> = Vec::new();
        let mut spans = Vec::new();
        for_each_piece(cuts, universe, |piece| {
            let class = *class_of_block[blocks[piece]].get_or_insert_with(|| {
                classes.push(Vec::new());
                ClassId::new(classes.len() - 1)
            });
            let (first, last) = (cuts[piece], cuts[piece + 1] - 1);
            classes[class.index()].push((first, last));
            spans.push((first, last, class));
        });

        let mut listed = vec![usize::MAX; classes.len()];
        let mut members = vec![Vec::new(); sets.len()];
        for (index, set) in sets.iter().enumerate() {
            for_each_piece(cuts, set, |piece| {
                if let Some(class) = class_of_block[blocks[piece]]
                    && listed[class.index()] != index
                {
                    listed[class.index()] = index;
                    members[index].push(class);
                }
            });
        }
        let classes = classes.into_iter().map(SymbolSet::from_spans).collect();
        (Self { classes, spans }, members)
    }

    /// The number of classes.
    pub fn class_count(&self) -> usize {
        self.classes.len()
    }

    /// The classes, in the order of their least symbols.
    pub fn classes(&self) -> impl Iterator<Item = ClassId> + use<> {
        (0..self.classes.len()).map(ClassId::new)
    }

    /// The symbols of a class.
    pub fn class(&self, class: ClassId) -> &SymbolSet {
        &self.classes[class.index()]
    }

    /// The class of `symbol`, or `None` if it is outside the alphabet.
    pub fn class_of(&self, symbol: char) -> Option<ClassId> {
        self.find(symbol as u32)
    }

    /// All the symbols.
    pub fn symbols(&self) -> SymbolSet {
        SymbolSet::from_spans(self.spans.iter().map(|&(first, last, _)| (first, last)).collect())
    }

    /// The symbols of all these classes.
    pub(crate) fn symbols_of(&self, classes: &[ClassId]) -> SymbolSet {
        let mut spans = Vec::new();
        for &class in classes {
            spans.extend_from_slice(self.class(class).spans());
        }
        SymbolSet::from_spans(spans)
    }

    pub(crate) fn find(&self, symbol: u32) -> Option<ClassId> {
        let after = self.spans.partition_point(|span| span.0 <= symbol);
        let &(_, last, class) = self.spans.get(after.checked_sub(1)?)?;
        (symbol <= last).then_some(class)
    }

    pub(crate) fn spans(&self) -> &[(u32, u32, ClassId)] {
        &self.spans
    }
}

/// Visits the pieces of `set`. Piece `i` runs from `cuts[i]` up to `cuts[i + 1]`.
fn for_each_piece(cuts: &[u32], set: &SymbolSet, mut visit: impl FnMut(usize)) {
    let Some(&(least, _)) = set.spans().first() else { return };
    let mut piece = cuts.partition_point(|&cut| cut < least);
    for &(first, last) in set.spans() {
        while cuts[piece] < first {
            piece += 1;
        }
        while cuts[piece] <= last {
            visit(piece);
            piece += 1;
        }
    }
}
