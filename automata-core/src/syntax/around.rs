//! The syntax of look-around, which `regex-syntax` refuses.
//!
//! Each opener is overwritten by that of a plain group of the same length, so that every error keeps its
//! place. In the tree, that group is then given a capture index which no real group has.

use std::ops::Range;

use regex_syntax::ast::{self, Ast, GroupKind};

use super::Expr;
use super::look::{Around, Side};
use crate::symbol::RAW;
use crate::{Error, ErrorKind};

/// The most look-arounds in a pattern. The text is parsed once for each.
const MOST: usize = 250;
const KINDS: [(&str, &str, Around); 4] = [
    ("?=", "?:", Around { side: Side::After, is_negated: false }),
    ("?!", "?:", Around { side: Side::After, is_negated: true }),
    ("?<=", "?i:", Around { side: Side::Before, is_negated: false }),
    ("?<!", "?i:", Around { side: Side::Before, is_negated: true }),
];

impl Around {
    /// The look-around that a capture index stands for.
    pub(super) fn of_index(index: u32) -> Option<Self> {
        KINDS.get((u32::MAX - index) as usize).map(|kind| kind.2)
    }
}

impl Expr {
    pub(crate) fn looks_around(&self) -> bool {
        matches!(self, Self::Around { .. }) || self.children().iter().any(Self::looks_around)
    }

    /// The lowest and the highest index of the groups in it.
    pub(crate) fn group_range(&self) -> Option<(usize, usize)> {
        let mut range =
            if let Self::Group { index, .. } = *self { Some((index, index)) } else { None };
        for (low, high) in self.children().iter().filter_map(Self::group_range) {
            range = Some(range.map_or((low, high), |known| (known.0.min(low), known.1.max(high))));
        }
        range
    }

    /// The number of characters in a match, if that is always the same.
    pub(crate) fn width(&self) -> Option<usize> {
        match self {
            Self::Set(set) => set.spans().last().is_none_or(|span| span.1 < RAW).then_some(1),
            Self::Look(_) | Self::Around { .. } => Some(0),
            Self::Repeat { inner, min, max, .. } if *max == Some(*min) => {
                Some(inner.width()? * *min as usize)
            }
            Self::Union(parts) => {
                let width = parts.first()?.width();
                parts[1..].iter().all(|part| part.width() == width).then_some(width?)
            }
            Self::Concat(_) | Self::Group { .. } => {
                let mut sum = 0;
                for part in self.children() {
                    sum += part.width()?;
                }
                Some(sum)
            }
            _ => None,
        }
    }
}

/// Parses `text`, and marks its look-arounds. `refusal` words any other mistake.
pub(super) fn parse(
    text: &str,
    parser: &ast::parse::ParserBuilder,
    refusal: fn(&str, &ast::Error) -> Error,
) -> Result<Ast, Error> {
    let (mut plain, mut openers) = (text.to_owned(), Vec::new());
    loop {
        let error = match parser.build().parse(&plain) {
            Ok(mut ast) => {
                mark(&mut ast, &openers);
                return Ok(ast);
            }
            Err(error) => error,
        };
        let (start, end) = (error.span().start.offset, error.span().end.offset);
        let kind = KINDS.iter().position(|kind| plain[..end].ends_with(kind.0));
        let (Some(kind), ast::ErrorKind::UnsupportedLookAround) = (kind, error.kind()) else {
            return Err(refusal(text, &error));
        };
        if openers.len() == MOST {
            let message = format!("the pattern passes the limit of {MOST} look-arounds");
            return Err(Error::new(ErrorKind::SizeLimit, message)
                .at(text, start..end)
                .with_help("join those that stand side by side, as in `(?!one|two)`"));
        }
        plain.replace_range(end - KINDS[kind].0.len()..end, KINDS[kind].1);
        openers.push((start, u32::MAX - kind as u32));
    }
}

fn mark(ast: &mut Ast, openers: &[(usize, u32)]) {
    let parts = match ast {
        Ast::Group(group) => {
            if let Some(opener) = openers.iter().find(|each| each.0 == group.span.start.offset) {
                group.kind = GroupKind::CaptureIndex(opener.1);
            }
            std::slice::from_mut(&mut *group.ast)
        }
        Ast::Repetition(repetition) => std::slice::from_mut(&mut *repetition.ast),
        Ast::Concat(concat) => &mut concat.asts,
        Ast::Alternation(alternation) => &mut alternation.asts,
        _ => return,
    };
    for part in parts {
        mark(part, openers);
    }
}

/// What stands around a part of a pattern, as far as that bears on the value of a group.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Scope {
    Once,
    Repeated,
    /// In a look-around that a match can pass more than once. Only the last pass is looked at again.
    RepeatedAround,
    Refused(&'static str),
}

/// Refuses a group in a positive look-around whose value cannot be found again after the match.
pub(super) fn check_groups(text: &str, ast: &Ast, expr: &Expr) -> Result<(), Error> {
    let Some((index, place)) = refused_group(expr, Scope::Once) else { return Ok(()) };
    let span = span_of_group(ast, index as u32).unwrap_or(0..text.len());
    Err(Error::syntax(format!("a capture group cannot be {place}"), text, span)
        .with_help("write `(?:...)`, which groups without capturing"))
}

fn refused_group(expr: &Expr, scope: Scope) -> Option<(usize, &'static str)> {
    let inside = match (expr, scope) {
        (Expr::Around { kind: Around { is_negated: true, .. }, .. }, _) => return None,
        (Expr::Group { index, .. }, Scope::Refused(place)) => return Some((*index, place)),
        (Expr::Around { kind, inner }, _)
            if kind.side == Side::Before && inner.width().is_none() =>
        {
            Scope::Refused("in a look-behind that has no fixed number of characters")
        }
        (Expr::Around { .. }, Scope::Repeated) => Scope::RepeatedAround,
        (Expr::Union(_) | Expr::Repeat { min: 0, .. }, Scope::RepeatedAround) => {
            Scope::Refused("optional in a look-around that is repeated")
        }
        (Expr::Repeat { max: None | Some(2..), .. }, Scope::Once) => Scope::Repeated,
        _ => scope,
    };
    expr.children().iter().find_map(|part| refused_group(part, inside))
}

fn span_of_group(ast: &Ast, index: u32) -> Option<Range<usize>> {
    let parts = match ast {
        Ast::Group(group) if group.capture_index() == Some(index) => {
            return Some(group.span.start.offset..group.span.end.offset);
        }
        Ast::Group(group) => std::slice::from_ref(&*group.ast),
        Ast::Repetition(repetition) => std::slice::from_ref(&*repetition.ast),
        Ast::Concat(concat) => &concat.asts,
        Ast::Alternation(alternation) => &alternation.asts,
        _ => return None,
    };
    parts.iter().find_map(|part| span_of_group(part, index))
}
