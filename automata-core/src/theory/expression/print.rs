//! A term in, its text in either notation out, with no more parentheses than it needs.

use std::collections::HashMap;

use super::term::{Count, Term, TermId, Terms};
use super::{Expression, unreadable};
use crate::syntax::textbook::token::{Token, single};
use crate::{Error, ErrorKind, Limits, SymbolSet};

pub(super) fn textbook(terms: &Terms, root: TermId) -> Result<String, Error> {
    Printer::new(terms, Notation::Textbook).print(root).map(|printed| printed.text)
}

pub(super) fn regex(terms: &Terms, root: TermId) -> Result<String, Error> {
    Printer::new(terms, Notation::Regex).print(root).map(|printed| printed.text)
}

/// A set as one operand, for people to read: a symbol, or a class.
pub(in crate::theory) fn symbols(set: &SymbolSet) -> String {
    let few = (set.len() <= 1).then(|| listed(set).ok()).flatten();
    few.map_or_else(|| set.to_string(), |printed| printed.text)
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Notation {
    Textbook,
    Regex,
}

/// The loosest operator in a text that is outside all parentheses.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    Union,
    Concat,
    Postfix,
    Atom,
}

#[derive(Clone)]
struct Printed {
    text: String,
    binding: Binding,
}

impl Printed {
    fn atom(text: impl Into<String>) -> Self {
        Self { text: text.into(), binding: Binding::Atom }
    }

    /// The text, where it must bind at least as tightly as `binding`.
    fn at(&self, binding: Binding) -> String {
        if self.binding < binding { format!("({})", self.text) } else { self.text.clone() }
    }

    fn join(mut parts: Vec<Self>, separator: &str, binding: Binding) -> Self {
        if parts.len() == 1 {
            return parts.remove(0);
        }
        let parts: Vec<_> = parts.iter().map(|part| part.at(binding)).collect();
        Self { text: parts.join(separator), binding }
    }

    fn concat(parts: Vec<Self>) -> Self {
        Self::join(parts, "", Binding::Concat)
    }

    fn postfix(&self, operator: &str) -> Self {
        Self { text: self.at(Binding::Atom) + operator, binding: Binding::Postfix }
    }

    /// `count` copies: written out, unless the `power` that stands for them is shorter.
    fn copies(&self, count: usize, power: &str) -> Self {
        let power = self.postfix(power);
        if count == 1
            || self.at(Binding::Concat).len().saturating_mul(count) <= power.text.len() + 1
        {
            Self::concat(vec![self.clone(); count])
        } else {
            power
        }
    }
}

struct Printer<'a> {
    terms: &'a Terms,
    notation: Notation,
    /// The text of each set, which can be slow to find and is needed many times.
    sets: HashMap<TermId, Printed>,
    /// The bytes of sets printed so far. A set counts for little in a term's size, but can be long.
    written: usize,
}

impl<'a> Printer<'a> {
    const MOST_BYTES: usize = 16 * Limits::EXPANDED_SIZE;

    fn new(terms: &'a Terms, notation: Notation) -> Self {
        Self { terms, notation, sets: HashMap::new(), written: 0 }
    }

    fn print(&mut self, id: TermId) -> Result<Printed, Error> {
        let textbook = self.notation == Notation::Textbook;
        Ok(match &self.terms[id] {
            _ if id == TermId::EPSILON => Printed::atom(if textbook { "ε" } else { "()" }),
            Term::Set(set) => self.set(id, set)?,
            Term::Concat(parts) => Printed::concat(self.each(parts)?),
            Term::Union(parts) => {
                let mut parts = self.each(parts)?;
                // Single symbols first, and then the shortest.
                parts.sort_by_key(|part| (part.binding != Binding::Union, part.text.len()));
                Printed::join(parts, if textbook { "+" } else { "|" }, Binding::Union)
            }
            &Term::Repeat(inner, count) if textbook => textbook_repeat(&self.print(inner)?, count),
            &Term::Repeat(inner, count) => regex_repeat(&self.print(inner)?, count),
        })
    }

    fn each(&mut self, parts: &[TermId]) -> Result<Vec<Printed>, Error> {
        let mut printed = Vec::new();
        for &part in parts {
            printed.push(self.print(part)?);
        }
        Ok(printed)
    }

    fn set(&mut self, id: TermId, set: &SymbolSet) -> Result<Printed, Error> {
        let printed = match (self.sets.get(&id), self.notation) {
            (Some(printed), _) => printed.clone(),
            (None, Notation::Textbook) => listed(set)?,
            (None, Notation::Regex) => Printed::atom(set.to_string()),
        };
        self.written += printed.text.len();
        if self.written > Self::MOST_BYTES {
            return Err(unreadable(ErrorKind::SizeLimit));
        }
        Ok(self.sets.entry(id).or_insert(printed).clone())
    }
}

/// A set in textbook notation, which can only list its symbols.
fn listed(set: &SymbolSet) -> Result<Printed, Error> {
    if set.is_empty() {
        return Ok(Printed::atom("∅"));
    }
    if set.len() > Expression::LISTED_SYMBOLS {
        let message =
            format!("textbook notation would have to list a class of {} symbols", set.len());
        return Err(Error::new(ErrorKind::SizeLimit, message).with_help("use regex syntax"));
    }
    let symbols = set.chars().map(|c| match single(c) {
        Some(Token::Symbol(_)) => Printed::atom(c),
        _ => Printed::atom(format!("\\{c}")),
    });
    Ok(Printed::join(symbols.collect(), "+", Binding::Union))
}

fn textbook_repeat(inner: &Printed, count: Count) -> Printed {
    let power = |base: &Printed, count: usize| base.copies(count, &format!("^{{{count}}}"));
    let rest = match count.max {
        // Writing a long body twice at each level would double the text with each.
        None if count.min > 0 && inner.text.len() > 3 => {
            return with_copies(power(inner, count.min - 1), Some(inner.postfix("^+")));
        }
        None => Some(inner.postfix("*")),
        Some(max) => (max > count.min).then(|| {
            let optional =
                Printed::join(vec![Printed::atom("ε"), inner.clone()], "+", Binding::Union);
            power(&optional, max - count.min)
        }),
    };
    with_copies(power(inner, count.min), rest)
}

/// The required `copies`, of which there may be none, and then the `rest`.
fn with_copies(copies: Printed, rest: Option<Printed>) -> Printed {
    Printed::concat([copies].into_iter().filter(|part| !part.text.is_empty()).chain(rest).collect())
}

fn regex_repeat(inner: &Printed, count: Count) -> Printed {
    match count {
        Count::OPTIONAL => inner.postfix("?"),
        Count::STAR => inner.postfix("*"),
        Count::PLUS => inner.postfix("+"),
        Count { min, max: None } => inner.postfix(&format!("{{{min},}}")),
        Count { min, max: Some(max) } if min == max => match format!("{{{min}}}") {
            power if inner.text.len() == 1 => inner.copies(min, &power),
            power => inner.postfix(&power),
        },
        Count { min, max: Some(max) } => inner.postfix(&format!("{{{min},{max}}}")),
    }
}
