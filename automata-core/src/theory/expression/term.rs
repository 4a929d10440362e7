//! Expressions with their common parts shared. Equal terms have one id, so comparing them is free,
//! and an expression of exponential length can be measured before it is written.

use std::collections::HashMap;
use std::ops::Index;

use super::unreadable;
use crate::limits::Budget;
use crate::{Error, ErrorKind, Limits, SymbolSet};

/// What the work is called when it passes a limit.
const TASK: &str = "finding the expression";

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct TermId(usize);

impl TermId {
    pub(super) const NOTHING: Self = Self(0);
    pub(super) const EPSILON: Self = Self(1);
}

/// From `min` to `max` copies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Count {
    pub(super) min: usize,
    pub(super) max: Option<usize>,
}

impl Count {
    pub(super) const ONCE: Self = Self::exactly(1);
    pub(super) const OPTIONAL: Self = Self { min: 0, max: Some(1) };
    pub(super) const STAR: Self = Self { min: 0, max: None };
    pub(super) const PLUS: Self = Self { min: 1, max: None };

    pub(super) const fn exactly(count: usize) -> Self {
        Self { min: count, max: Some(count) }
    }

    /// The count that remains once `copies` are taken from the least.
    pub(super) fn less(self, copies: usize) -> Self {
        Self { min: self.min - copies, max: self.max.map(|max| max - copies) }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Term {
    /// The empty set is ∅.
    Set(SymbolSet),
    /// No part is a concatenation. With no parts it is ε.
    Concat(Vec<TermId>),
    /// The parts are sorted, and none is a union or ε.
    Union(Vec<TermId>),
    Repeat(TermId, Count),
}

#[derive(Clone, Debug)]
struct Entry {
    term: Term,
    nullable: bool,
    /// About the number of characters that it prints as.
    size: usize,
    depth: usize,
}

#[derive(Clone, Debug)]
pub(super) struct Terms {
    entries: Vec<Entry>,
    ids: HashMap<Term, TermId>,
    budget: Budget,
    /// The size past which a term is refused.
    largest: usize,
    /// The work done since the last [`Self::check`].
    pub(super) steps: usize,
}

impl Terms {
    /// What it costs to look up a term or try a law, in the steps that the limits count.
    pub(super) const STEPS_PER_TRY: usize = 8;

    pub(super) fn new(limits: Limits, largest: usize) -> Self {
        let budget = limits.budget(0);
        let mut terms =
            Self { entries: Vec::new(), ids: HashMap::new(), budget, largest, steps: 0 };
        terms.intern(Term::Set(SymbolSet::default()));
        terms.intern(Term::Concat(Vec::new()));
        terms
    }

    /// The id of `term` as it stands. The laws are applied in `laws.rs`.
    pub(super) fn intern(&mut self, term: Term) -> TermId {
        let (parts, nullable) = match &term {
            Term::Set(_) => (&[][..], false),
            Term::Concat(parts) => (&parts[..], parts.iter().all(|&p| self.is_nullable(p))),
            Term::Union(parts) => (&parts[..], parts.iter().any(|&p| self.is_nullable(p))),
            Term::Repeat(inner, count) => (std::slice::from_ref(inner), count.min == 0),
        };
        self.steps += parts.len() + Self::STEPS_PER_TRY;
        if let Some(&id) = self.ids.get(&term) {
            return id;
        }
        let marks = self.marks(&term);
        let size = parts.iter().map(|&part| self.size(part)).fold(marks, usize::saturating_add);
        let depth = parts.iter().map(|part| self.entries[part.0].depth + 1).max().unwrap_or(0);
        let id = TermId(self.entries.len());
        self.entries.push(Entry { term: term.clone(), nullable, size, depth });
        self.ids.insert(term, id);
        id
    }

    /// About the number of characters that `term` prints besides its parts.
    fn marks(&self, term: &Term) -> usize {
        const PARENTHESES: usize = 2;
        match term {
            Term::Set(set) if set.len() <= 1 => set.len(),
            Term::Set(_) => "[a-z]".len(),
            Term::Concat(parts) => {
                PARENTHESES * parts.iter().filter(|&&p| matches!(self[p], Term::Union(_))).count()
            }
            Term::Union(parts) => parts.len() - 1,
            Term::Repeat(inner, count) => {
                let operator =
                    count.min.min("{9}".len()) + usize::from(count.max != Some(count.min));
                operator + if matches!(self[*inner], Term::Set(_)) { 0 } else { PARENTHESES }
            }
        }
    }

    pub(super) fn is_nullable(&self, id: TermId) -> bool {
        self.entries[id.0].nullable
    }

    pub(super) fn size(&self, id: TermId) -> usize {
        self.entries[id.0].size
    }

    /// The terms whose concatenation is `id`.
    pub(super) fn factors(&self, id: TermId) -> Vec<TermId> {
        match &self[id] {
            Term::Concat(parts) => parts.clone(),
            _ => vec![id],
        }
    }

    /// `id` as a repetition, if only of itself once.
    pub(super) fn counted(&self, id: TermId) -> (TermId, Count) {
        match self[id] {
            Term::Repeat(inner, count) => (inner, count),
            _ => (id, Count::ONCE),
        }
    }

    /// Gives up at once if there are more `junctions` than the limit has states. A low limit is
    /// meant for DFAs, so it counts here as the default does.
    pub(super) fn check_junctions(&mut self, junctions: usize) -> Result<(), Error> {
        let is_hopeless = junctions > Limits::STATES && self.budget.spend(junctions, 0).is_err();
        self.budget.spend_on(TASK, if is_hopeless { usize::MAX } else { 0 })
    }

    /// Returns `id` if neither it nor the work so far passes a limit. The bound on depth is what lets
    /// the laws and the printers recurse.
    pub(super) fn check(&mut self, id: TermId) -> Result<TermId, Error> {
        if self.size(id) > self.largest {
            return Err(unreadable(ErrorKind::SizeLimit));
        }
        if self.entries[id.0].depth > 2 * Limits::NESTING {
            return Err(unreadable(ErrorKind::NestingLimit));
        }
        self.budget.spend_on(TASK, std::mem::take(&mut self.steps))?;
        Ok(id)
    }
}

impl Index<TermId> for Terms {
    type Output = Term;

    fn index(&self, id: TermId) -> &Term {
        &self.entries[id.0].term
    }
}
