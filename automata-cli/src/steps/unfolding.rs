//! The working of two definitions by induction on an expression: its language, and its reversal.
//!
//! Each line applies the definition once to every part that is still to be done.

use automata_core::steps::Shape;
use automata_core::{Pattern, SymbolSet};
use serde_json::json;

use super::{Step, Working};
use crate::class;
use crate::error::{Error, Result};
use crate::page::{Block, Text};
use crate::read::pasted::is_operator;

/// The most characters in an expression whose working is shown.
const SIZE_LIMIT: usize = 2_000;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Definition {
    Language,
    Reversal,
}

/// The order of the parts of a concatenation.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Order {
    Forward,
    Backward,
}

/// The loosest operator of a text that is outside all parentheses.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    Union,
    Intersection,
    Concat,
    Prefix,
    Postfix,
    Atom,
}

impl Working {
    /// L(r), down to sets of single symbols.
    pub fn language_of(&mut self, pattern: &Pattern) -> Result<()> {
        self.unfold(
            pattern,
            Definition::Language,
            "unfolding",
            "The language, unfolded from its definition",
        )
    }

    /// An expression of the reversed language.
    pub fn reversal_of(&mut self, pattern: &Pattern) -> Result<()> {
        self.unfold(
            pattern,
            Definition::Reversal,
            "reversal",
            "The expression, reversed part by part",
        )
    }

    fn unfold(
        &mut self,
        pattern: &Pattern,
        definition: Definition,
        kind: &'static str,
        title: &str,
    ) -> Result<()> {
        if !self.is_wanted() {
            return Ok(());
        }
        let shape = pattern.shape().filter(|shape| written(shape).0.chars().count() <= SIZE_LIMIT);
        let shape = shape.ok_or_else(|| {
            Error::new(format!("only an expression of up to {SIZE_LIMIT} characters in textbook notation can be unfolded"))
        })?;
        let mut lines: Vec<_> =
            (0..=height(&shape)).map(|levels| applied(&shape, definition, levels).0).collect();
        lines.dedup();
        let line = |(place, line): (usize, &String)| {
            Block::Line(Text::formula(format!("{}{line}", if place > 0 { "= " } else { "" })))
        };
        let blocks = lines
            .iter()
            .enumerate()
            .take(self.limit())
            .map(line)
            .chain(self.cut_line(lines.len(), "line"))
            .collect();
        lines.truncate(self.limit());
        self.push(Step::new(kind, title, blocks, json!({"lines": lines})));
        Ok(())
    }
}

fn height(shape: &Shape) -> usize {
    1 + match shape {
        Shape::Symbols(_) => 0,
        Shape::Concat(parts) | Shape::Union(parts) | Shape::Intersection(parts) => {
            parts.iter().map(height).max().unwrap_or(0)
        }
        Shape::Star(inner)
        | Shape::OneOrMore(inner)
        | Shape::Power(inner, _)
        | Shape::Reverse(inner)
        | Shape::Complement(inner) => height(inner),
    }
}

type Printed = (String, Binding);

fn at((text, own): Printed, binding: Binding) -> String {
    if own < binding { format!("({text})") } else { text }
}

fn written(shape: &Shape) -> Printed {
    operator(shape, ["+", "&"], &written, Order::Forward)
}

/// `shape`, with `definition` applied to its top `levels`.
fn applied(shape: &Shape, definition: Definition, levels: usize) -> Printed {
    let inner = |part: &Shape| applied(part, definition, levels - 1);
    match (definition, shape) {
        (Definition::Language, _) if levels == 0 => {
            (format!("L({})", written(shape).0), Binding::Atom)
        }
        (Definition::Reversal, _) if levels == 0 => {
            (at(written(shape), Binding::Atom) + "^R", Binding::Postfix)
        }
        (Definition::Language, Shape::Symbols(symbols)) if !symbols.is_empty() => {
            (format!("{{{}}}", members(symbols).join(",")), Binding::Atom)
        }
        (Definition::Language, Shape::Concat(parts)) if parts.is_empty() => {
            ("{ε}".to_owned(), Binding::Atom)
        }
        (Definition::Language, _) => operator(shape, [" ∪ ", " ∩ "], &inner, Order::Forward),
        (Definition::Reversal, Shape::Reverse(twice)) => written(twice),
        (Definition::Reversal, _) => operator(shape, ["+", "&"], &inner, Order::Backward),
    }
}

/// The top operator of `shape`, on the parts that `print` gives.
fn operator(
    shape: &Shape,
    [union, intersection]: [&str; 2],
    print: &dyn Fn(&Shape) -> Printed,
    order: Order,
) -> Printed {
    let join = |parts: Vec<&Shape>, sign: &str, binding| {
        (
            parts.into_iter().map(|part| at(print(part), binding)).collect::<Vec<_>>().join(sign),
            binding,
        )
    };
    let postfix =
        |inner: &Shape, sign: &str| (at(print(inner), Binding::Atom) + sign, Binding::Postfix);
    match shape {
        Shape::Symbols(symbols) if symbols.is_empty() => ("∅".to_owned(), Binding::Atom),
        Shape::Symbols(symbols) => {
            let all = members(symbols);
            (all.join("+"), if all.len() > 1 { Binding::Union } else { Binding::Atom })
        }
        Shape::Concat(parts) if parts.is_empty() => ("ε".to_owned(), Binding::Atom),
        Shape::Concat(parts) if order == Order::Backward => {
            join(parts.iter().rev().collect(), "", Binding::Concat)
        }
        Shape::Concat(parts) => join(parts.iter().collect(), "", Binding::Concat),
        Shape::Union(parts) => join(parts.iter().collect(), union, Binding::Union),
        Shape::Intersection(parts) => {
            join(parts.iter().collect(), intersection, Binding::Intersection)
        }
        Shape::Star(inner) => postfix(inner, "*"),
        Shape::OneOrMore(inner) => postfix(inner, "^+"),
        Shape::Power(inner, count) => postfix(inner, &format!("^{{{count}}}")),
        Shape::Reverse(inner) => postfix(inner, "^R"),
        Shape::Complement(inner) => {
            (format!("~{}", at(print(inner), Binding::Prefix)), Binding::Prefix)
        }
    }
}

/// Each symbol of a small set, or one class for a large one.
fn members(symbols: &SymbolSet) -> Vec<String> {
    let spell = |c: char| {
        if is_operator(c) || "εϵλΣ[].?$, ".contains(c) {
            format!("\\{c}")
        } else {
            c.to_string()
        }
    };
    if symbols.len() <= 40 {
        symbols.chars().map(spell).collect()
    } else {
        vec![class::brief(symbols)]
    }
}
