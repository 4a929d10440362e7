//! A pattern in, its syntax tree out, for definitions by induction on an expression.

use crate::syntax::Expr;
use crate::{Pattern, SymbolSet};

/// An expression that has only the operators of textbook notation.
#[doc(hidden)]
#[derive(Clone, Debug)]
pub enum Shape {
    Symbols(SymbolSet),
    /// With no parts it is the empty word.
    Concat(Vec<Shape>),
    Union(Vec<Shape>),
    Intersection(Vec<Shape>),
    Star(Box<Shape>),
    OneOrMore(Box<Shape>),
    Power(Box<Shape>, u32),
    Reverse(Box<Shape>),
    Complement(Box<Shape>),
}

impl Pattern {
    /// `None` if the pattern has something that textbook notation lacks.
    #[doc(hidden)]
    pub fn shape(&self) -> Option<Shape> {
        shape(&self.tree.expr)
    }
}

fn shape(expr: &Expr) -> Option<Shape> {
    let each = |parts: &[Expr]| parts.iter().map(shape).collect::<Option<Vec<_>>>();
    let boxed = |inner: &Expr| shape(inner).map(Box::new);
    Some(match expr {
        Expr::Set(set) => Shape::Symbols(set.clone()),
        Expr::Concat(parts) => Shape::Concat(each(parts)?),
        Expr::Union(parts) => Shape::Union(each(parts)?),
        Expr::Intersection(parts) => Shape::Intersection(each(parts)?),
        Expr::Repeat { inner, min: 0, max: None, .. } => Shape::Star(boxed(inner)?),
        Expr::Repeat { inner, min: 1, max: None, .. } => Shape::OneOrMore(boxed(inner)?),
        Expr::Repeat { inner, min, max, .. } if *max == Some(*min) => {
            Shape::Power(boxed(inner)?, *min)
        }
        Expr::Group { inner, .. } => shape(inner)?,
        Expr::Reverse(inner) => Shape::Reverse(boxed(inner)?),
        Expr::Complement(inner) => Shape::Complement(boxed(inner)?),
        _ => return None,
    })
}
