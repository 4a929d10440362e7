//! What the parts of one program are built from, and what they share.

use std::cell::{Cell, OnceCell, RefCell};

use automata_program::{Classes, Nfa};

use super::arena::Arena;
use super::around::bodies;
use super::bodies::Bodies;
use super::options::{Effort, Options};
use super::{classes, nfa};
use crate::Error;
use crate::analysis::parts::Heat;
use crate::analysis::source::{Source, wide_symbols};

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
        let mut classes = match options.effort {
            Effort::Least => classes::lower_quickly(arena, &source.nfa, source.unit),
            Effort::Ahead | Effort::Full => {
                classes::lower(arena, &source.nfa, source.unit, options.codegen)
            }
        };
        // A pattern that names letters of another script will meet many.
        if heat == Heat::Cold
            && !source
                .written
                .sets
                .iter()
                .any(|set| (1..=2).contains(&set.len()) && wide_symbols(set) == set.len())
        {
            classes = classes::without_shortcut(arena, classes);
        }
        let (trails, nfa, notes) = Default::default();
        let bodies = bodies::lower(arena, source, options, &trails)?;
        Ok(Self { arena, source, options, heat, classes, bodies, trails, nfa, notes })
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
