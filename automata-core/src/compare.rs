//! Two automata and a claim about them in, a shortest word that refutes the claim out.
//!
//! The product is walked breadth first, and no further than that word.

use crate::construct::lazy::View;
use crate::construct::product::Pairs;
use crate::{Automaton, ClassId, Error, Limits, Operation, SymbolSet};

/// A claim about two languages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Relation {
    /// They have the same words.
    Equivalent,
    /// Every word of the left is in the right.
    Subset,
    /// No word is in both.
    Disjoint,
}

/// Which of two automata accept a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AcceptedBy {
    /// The left one only.
    Left,
    /// The right one only.
    Right,
    /// Both of them.
    Both,
}

/// A word that refutes a [`Relation`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counterexample {
    /// The word. None that is shorter would serve.
    pub word: String,
    /// The side that accepts it.
    pub accepted_by: AcceptedBy,
}

impl Relation {
    /// A shortest word that refutes the claim, or `None` if the claim is true.
    ///
    /// The alphabets may differ: a word with a symbol outside an alphabet is not in that language.
    /// An NFA is determinised only as far as the search goes.
    ///
    /// ```
    /// use automata_core::{AcceptedBy, Limits, Pattern, Relation};
    ///
    /// let limits = Limits::default();
    /// let left = Pattern::textbook("(ab)*", None)?.to_nfa(limits)?;
    /// let right = Pattern::regex("a*b*")?.to_dfa(limits)?;
    /// let found = Relation::Subset.counterexample(&left, &right, limits)?.unwrap();
    /// assert_eq!((found.word.as_str(), found.accepted_by), ("abab", AcceptedBy::Left));
    /// # Ok::<(), automata_core::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the search passes the `limits` before it has an answer.
    pub fn counterexample(
        self,
        left: &dyn Automaton,
        right: &dyn Automaton,
        limits: Limits,
    ) -> Result<Option<Counterexample>, Error> {
        self.refute(left.view(), right.view(), limits)
    }

    pub(crate) fn refute(
        self,
        left: View<'_>,
        right: View<'_>,
        limits: Limits,
    ) -> Result<Option<Counterexample>, Error> {
        let offending = match self {
            Self::Equivalent => Operation::SymmetricDifference,
            Self::Subset => Operation::Difference,
            Self::Disjoint => Operation::Intersection,
        };
        let mut pairs = Pairs::new(left, offending, right);
        let mut budget = limits.budget(pairs.size());
        // For each pair but the start, the pair and the class that first led to it.
        let mut parents = vec![None];
        let (mut row, mut pair) = (Vec::new(), 0);
        while pair < pairs.len() {
            row.clear();
            let accepts = pairs.expand(pair, &mut row, &mut budget)?;
            if offending.keeps(accepts) {
                let mut word = Vec::new();
                while let Some((parent, class)) = parents[pair] {
                    word.push(example(pairs.alphabet.class(class)));
                    pair = parent;
                }
                let accepted_by = match accepts {
                    [true, true] => AcceptedBy::Both,
                    [true, false] => AcceptedBy::Left,
                    [false, _] => AcceptedBy::Right,
                };
                return Ok(Some(Counterexample { word: word.iter().rev().collect(), accepted_by }));
            }
            for (class, to) in row.iter().enumerate() {
                if to.index() == parents.len() {
                    parents.push(Some((pair, ClassId::new(class))));
                }
            }
            pair += 1;
        }
        Ok(None)
    }
}

/// A symbol to stand for `set` in a word that someone will read. The least is often a control code.
pub(crate) fn example(set: &SymbolSet) -> char {
    let ascii = || set.chars().take_while(char::is_ascii);
    (ascii().find(char::is_ascii_alphanumeric))
        .or_else(|| set.chars().find(|c| !c.is_control() && !c.is_whitespace()))
        .or_else(|| set.chars().next())
        .unwrap_or(char::REPLACEMENT_CHARACTER)
}
