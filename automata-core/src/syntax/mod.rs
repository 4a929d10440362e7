//! Regular expressions as trees, and the two notations that are parsed into them.
//!
//! No tree is deeper than a small multiple of [`Limits::NESTING`](crate::Limits::NESTING), so passes
//! over one may recurse.

pub(crate) mod around;
pub(crate) mod factor;
mod folding;
mod follow;
pub(crate) mod look;
pub(crate) mod perl;
pub(crate) mod regex;
pub(crate) mod settings;
mod simplify;
pub(crate) mod textbook;

use std::ops::Range;

use crate::id::TagId;
use crate::{Error, ErrorKind, Limits, SymbolSet};
use look::{Around, Look};

/// What a parser makes of a pattern.
#[derive(Clone, Debug)]
pub(crate) struct Tree {
    pub(crate) expr: Expr,
    /// The tree before Perl's constructs were written out, in which each group stands once.
    pub(crate) written: Option<Expr>,
    /// For a pattern with `\K`: the expression with tag 2 in its place, and no other.
    pub(crate) kept: Option<Expr>,
    /// The name of each group by its index; group 0 is the whole match.
    pub(crate) names: Vec<Option<String>>,
    /// Where the text may not mean what its writer thinks.
    pub(crate) warnings: Vec<Error>,
}

impl Tree {
    pub(crate) fn plain(expr: Expr) -> Self {
        Self { expr, written: None, kept: None, names: vec![None], warnings: Vec::new() }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Expr {
    /// One symbol of the set. The empty set gives the empty language.
    Set(SymbolSet),
    Look(Look),
    /// No parts give the empty word.
    Concat(Vec<Expr>),
    /// Earlier parts are preferred.
    Union(Vec<Expr>),
    Repeat {
        inner: Box<Expr>,
        min: u32,
        max: Option<u32>,
        greed: Greed,
    },
    Group {
        index: usize,
        inner: Box<Expr>,
    },
    Around {
        kind: Around,
        inner: Box<Expr>,
    },
    Reverse(Box<Expr>),
    Complement(Box<Expr>),
    Intersection(Vec<Expr>),
    /// One end of a group, where the two are in different parts of the tree.
    Tag(TagId),
    /// This and the next two are gone once `perl` has written them out.
    Atomic(Box<Expr>),
    Backreference(Reference),
    /// `\K`.
    Keep,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Reference {
    /// Its place among the pattern's backreferences.
    number: usize,
    group: usize,
    case: Case,
}

/// The case in which a backreference takes the letters of its group.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Case {
    Same,
    AnyAscii,
    Any,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Greed {
    Greedy,
    Lazy,
}

impl Expr {
    pub(crate) const EPSILON: Self = Self::Concat(Vec::new());

    pub(crate) fn repeat(self, min: u32, max: Option<u32>) -> Self {
        Self::Repeat { inner: Box::new(self), min, max, greed: Greed::Greedy }
    }

    /// What matches nothing.
    fn fail() -> Self {
        Self::Set(SymbolSet::default())
    }

    fn optional(self, greed: Greed) -> Self {
        Self::Repeat { inner: Box::new(self), min: 0, max: Some(1), greed }
    }

    /// With no concatenation among its parts, and none around a single part.
    pub(crate) fn concat(parts: Vec<Self>) -> Self {
        let mut flat: Vec<_> = parts.into_iter().flat_map(Self::into_parts).collect();
        if flat.len() == 1 { flat.remove(0) } else { Self::Concat(flat) }
    }

    pub(crate) fn union(mut parts: Vec<Self>) -> Self {
        if parts.len() > 1 { Self::Union(parts) } else { parts.pop().unwrap_or(Self::fail()) }
    }

    /// Those of a concatenation, or else the expression alone.
    pub(crate) fn parts(&self) -> &[Self] {
        if let Self::Concat(parts) = self { parts } else { std::slice::from_ref(self) }
    }

    fn into_parts(self) -> Vec<Self> {
        if let Self::Concat(parts) = self { parts } else { vec![self] }
    }

    /// Whether it or anything in it passes the `test`.
    pub(crate) fn any(&self, test: &dyn Fn(&Self) -> bool) -> bool {
        test(self) || self.children().iter().any(|part| part.any(test))
    }

    /// Replaces the outermost parts for which `with` has something.
    pub(crate) fn replace(&mut self, with: &dyn Fn(&Self) -> Option<Self>) {
        match with(self) {
            Some(other) => *self = other,
            None => self.children_mut().iter_mut().for_each(|part| part.replace(with)),
        }
    }

    pub(crate) fn children(&self) -> &[Self] {
        match self {
            Self::Set(_) | Self::Look(_) | Self::Tag(_) | Self::Backreference(_) | Self::Keep => {
                &[]
            }
            Self::Concat(parts) | Self::Union(parts) | Self::Intersection(parts) => parts,
            Self::Repeat { inner, .. }
            | Self::Group { inner, .. }
            | Self::Around { inner, .. }
            | Self::Reverse(inner)
            | Self::Atomic(inner)
            | Self::Complement(inner) => std::slice::from_ref(inner),
        }
    }

    pub(crate) fn children_mut(&mut self) -> &mut [Self] {
        match self {
            Self::Set(_) | Self::Look(_) | Self::Tag(_) | Self::Backreference(_) | Self::Keep => {
                &mut []
            }
            Self::Concat(parts) | Self::Union(parts) | Self::Intersection(parts) => parts,
            Self::Repeat { inner, .. }
            | Self::Group { inner, .. }
            | Self::Around { inner, .. }
            | Self::Reverse(inner)
            | Self::Atomic(inner)
            | Self::Complement(inner) => std::slice::from_mut(inner),
        }
    }

    /// Whether some part matches a byte outside UTF-8.
    pub(crate) fn names_bytes(&self) -> bool {
        self.any(&|part| matches!(part, Self::Set(set) if set.has_raw()))
    }

    /// Whether the expression can match the empty word, if every assertion may hold.
    pub(crate) fn is_nullable(&self) -> bool {
        match self {
            Self::Set(_) => false,
            Self::Union(parts) => parts.iter().any(Self::is_nullable),
            Self::Repeat { min: 0, .. } | Self::Around { .. } => true,
            Self::Complement(inner) => !inner.is_nullable(),
            _ => self.children().iter().all(Self::is_nullable),
        }
    }

    /// The number of symbols and operators once every count is written out.
    pub(crate) fn expanded_size(&self) -> usize {
        let inside = self.children().iter().map(Self::expanded_size).fold(0, usize::saturating_add);
        match self {
            Self::Repeat { min, max, .. } => repeated_size(inside, *min, *max),
            _ => inside.saturating_add(1),
        }
    }
}

/// The expanded size of a repetition of something of size `inner`.
fn repeated_size(inner: usize, min: u32, max: Option<u32>) -> usize {
    let copies = max.unwrap_or(min).max(1) as usize;
    let choices = max.map_or(1, |max| max.saturating_sub(min)) as usize;
    inner.saturating_mul(copies).saturating_add(choices)
}

fn too_large(text: &str, span: Range<usize>) -> Error {
    let limit = Limits::EXPANDED_SIZE;
    let message = format!("written out, the pattern passes the size limit of {limit} symbols");
    Error::new(ErrorKind::SizeLimit, message)
        .at(text, span)
        .with_help("use a smaller count, or repeat without a bound and check the length in code")
}

fn too_deep(text: &str, span: Range<usize>, limit: usize) -> Error {
    let message = format!("the pattern passes the nesting limit of {limit} levels");
    Error::new(ErrorKind::NestingLimit, message)
        .at(text, span)
        .with_help("remove the parentheses and repeated operators that change nothing")
}
