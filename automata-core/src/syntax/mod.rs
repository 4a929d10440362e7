//! Regular expressions as trees, and the two notations that are parsed into them.
//!
//! No tree is deeper than a small multiple of [`Limits::NESTING`](crate::Limits::NESTING), so passes
//! over one may recurse.

pub(crate) mod around;
pub(crate) mod factor;
pub(crate) mod look;
pub(crate) mod regex;
pub(crate) mod textbook;

use std::ops::Range;

use crate::{Error, ErrorKind, Limits, SymbolSet};
use look::{Around, Look};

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

    pub(crate) fn children(&self) -> &[Self] {
        match self {
            Self::Set(_) | Self::Look(_) => &[],
            Self::Concat(parts) | Self::Union(parts) | Self::Intersection(parts) => parts,
            Self::Repeat { inner, .. }
            | Self::Group { inner, .. }
            | Self::Around { inner, .. }
            | Self::Reverse(inner)
            | Self::Complement(inner) => std::slice::from_ref(inner),
        }
    }

    pub(crate) fn children_mut(&mut self) -> &mut [Self] {
        match self {
            Self::Set(_) | Self::Look(_) => &mut [],
            Self::Concat(parts) | Self::Union(parts) | Self::Intersection(parts) => parts,
            Self::Repeat { inner, .. }
            | Self::Group { inner, .. }
            | Self::Around { inner, .. }
            | Self::Reverse(inner)
            | Self::Complement(inner) => std::slice::from_mut(inner),
        }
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

fn too_deep(text: &str, span: Range<usize>) -> Error {
    let limit = Limits::NESTING;
    let message = format!("the pattern passes the nesting limit of {limit} levels");
    Error::new(ErrorKind::NestingLimit, message)
        .at(text, span)
        .with_help("remove the parentheses and repeated operators that change nothing")
}
