//! What the parts of one program are built from, and what they share.

use std::cell::{Cell, OnceCell, RefCell};

use automata_program::{Classes, Nfa};

use super::arena::Arena;
use super::around::bodies;
use super::bodies::Bodies;
use super::options::{Effort, Methods, Options};
use super::{classes, nfa};
use crate::analysis::parts::Heat;
use crate::analysis::source::{Source, wide_symbols};
use crate::{Error, SymbolSet};

/// An alphabet with `\d` and `\s` has fewer spans than this, and one with `\w` far more. A list of so few is quick to search.
const FEW_SPANS: usize = 256;

/// What one pass made, or why it chose as it did.
#[derive(Clone, Debug)]
pub struct Note {
    pub pass: &'static str,
    pub text: String,
}

pub(super) struct Lowering<'a, 's> {
    pub(super) arena: &'a Arena,
    pub(super) source: &'s Source,
    pub(super) options: Options,
    pub(super) heat: Heat,
    pub(super) classes: &'a Classes<'a>,
    pub(super) bodies: Bodies<'a>,
    /// The trails that the look-arounds keep in the memo.
    pub(super) trails: Cell<usize>,
    nfa: OnceCell<&'a Nfa<'a>>,
    pub(super) notes: RefCell<Vec<Note>>,
}

impl<'a, 's> Lowering<'a, 's> {
    pub(super) fn new(
        arena: &'a Arena,
        source: &'s Source,
        options: Options,
        heat: Heat,
    ) -> Result<Self, Error> {
        // A cold pattern meets few characters outside ASCII, and so needs no quick map of those, unless it names such
        // letters itself.
        let is_letter =
            |set: &SymbolSet| (1..=2).contains(&set.len()) && wide_symbols(set) == set.len();
        let meets_few = heat == Heat::Cold && !source.written.sets.iter().any(is_letter);
        let is_small_compat =
            options.methods == Methods::Searches && source.nfa.alphabet.spans().len() <= FEW_SPANS;
        let classes = if options.effort == Effort::Least || (meets_few && is_small_compat) {
            classes::lower_small(arena, &source.nfa, source.unit)
        } else {
            let classes = classes::lower(arena, &source.nfa, source.unit, options.codegen);
            if meets_few { classes::without_shortcut(arena, classes) } else { classes }
        };
        let (trails, nfa, notes) = Default::default();
        let bodies = bodies::lower(arena, source, options, &trails)?;
        Ok(Self { arena, source, options, heat, classes, bodies, trails, nfa, notes })
    }

    /// Whether it is a `compat::Regex` with a rare literal. Programs have tables of hundreds of those, so each must be small.
    pub(super) fn is_cold_compat(&self) -> bool {
        self.options.methods == Methods::Searches && self.heat == Heat::Cold
    }

    /// The tables of the NFA, which are built when a machine first needs them.
    pub(super) fn nfa(&self) -> &'a Nfa<'a> {
        self.nfa.get_or_init(|| {
            nfa::lower(self.arena, self.source, self.classes, &self.bodies, self.options.effort)
        })
    }

    pub(super) fn note(&self, pass: &'static str, text: String) {
        self.notes.borrow_mut().push(Note { pass, text });
    }
}
