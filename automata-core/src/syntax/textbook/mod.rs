//! Textbook notation in, an expression and its alphabet out.
//!
//! Tightest first: postfix operators, complement, concatenation, intersection and difference, union.

pub(crate) mod token;

use std::ops::Range;

use super::{Expr, repeated_size, too_deep, too_large};
use crate::error::visible;
use crate::{Error, Limits, SymbolSet};
use token::Token;

pub(crate) fn parse(text: &str, alphabet: Option<&SymbolSet>) -> Result<(Expr, SymbolSet), Error> {
    parse_tokens(text, &token::tokens(text)?, alphabet)
}

pub(crate) fn parse_tokens(
    text: &str,
    tokens: &[(Token, Range<usize>)],
    alphabet: Option<&SymbolSet>,
) -> Result<(Expr, SymbolSet), Error> {
    let alphabet = alphabet.cloned().unwrap_or_else(|| occurring(tokens));
    let mut parser = Parser { text, tokens, next: 0, open: 0, alphabet: &alphabet };
    let tree = parser.union()?;
    if parser.peek().is_some() {
        return Err(parser.unopened());
    }
    Ok((tree.expr, alphabet))
}

/// The symbols among `tokens`.
pub(crate) fn occurring(tokens: &[(Token, Range<usize>)]) -> SymbolSet {
    let symbols = tokens.iter().filter_map(|(token, _)| match token {
        Token::Symbol(c) => Some(*c),
        _ => None,
    });
    symbols.collect()
}

/// An expression with the measures that the limits apply to.
struct Tree {
    expr: Expr,
    size: usize,
    /// The unary operators on the deepest path; parentheses are counted as they open.
    depth: usize,
}

struct Parser<'a> {
    text: &'a str,
    tokens: &'a [(Token, Range<usize>)],
    next: usize,
    open: usize,
    alphabet: &'a SymbolSet,
}

impl Parser<'_> {
    fn peek(&self) -> Option<Token> {
        self.tokens.get(self.next).map(|(token, _)| *token)
    }

    fn eat(&mut self, token: Token) -> bool {
        let found = self.peek() == Some(token);
        self.next += usize::from(found);
        found
    }

    fn span(&self, index: usize) -> Range<usize> {
        self.tokens[index].1.clone()
    }

    fn union(&mut self) -> Result<Tree, Error> {
        let mut parts = vec![self.intersection()?];
        loop {
            #[cfg(feature = "theory")]
            if self.eat(Token::SymmetricDifference) {
                parts = self.symmetric_difference(parts)?;
                continue;
            }
            if !self.eat(Token::Union) {
                return self.join(parts, Expr::Union);
            }
            parts.push(self.intersection()?);
        }
    }

    /// The alternatives `r∖s` and `s∖r`, where `r` is the union of `parts` and `s` comes next.
    #[cfg(feature = "theory")]
    fn symmetric_difference(&mut self, parts: Vec<Tree>) -> Result<Vec<Tree>, Error> {
        let operator = self.next - 1;
        let (left, right) = (self.join(parts, Expr::Union)?, self.intersection()?);
        let less = |kept: &Tree, removed: &Tree| {
            let copy = |tree: &Tree| Tree { expr: tree.expr.clone(), ..*tree };
            self.join(vec![copy(kept), self.apply(operator, copy(removed))?], Expr::Intersection)
        };
        Ok(vec![less(&left, &right)?, less(&right, &left)?])
    }

    fn intersection(&mut self) -> Result<Tree, Error> {
        let mut parts = vec![self.concat()?];
        loop {
            if self.eat(Token::Intersection) {
                parts.push(self.concat()?);
            } else if self.eat(Token::Difference) {
                let (operator, operand) = (self.next - 1, self.concat()?);
                parts.push(self.apply(operator, operand)?);
            } else {
                return self.join(parts, Expr::Intersection);
            }
        }
    }

    fn concat(&mut self) -> Result<Tree, Error> {
        use Token::{Close, Difference, Intersection, SymmetricDifference, Union};
        let mut parts = vec![self.factor()?];
        while !matches!(
            self.peek(),
            None | Some(Close | Union | Intersection | Difference | SymmetricDifference)
        ) {
            self.eat(Token::Concat);
            parts.push(self.factor()?);
        }
        self.join(parts, Expr::Concat)
    }

    fn factor(&mut self) -> Result<Tree, Error> {
        use Token::{OneOrMore, Power, Reverse, Star};
        let first = self.next;
        while self.eat(Token::Complement) {}
        let complements = first..self.next;
        let mut tree = self.atom()?;
        while matches!(self.peek(), Some(Star | OneOrMore | Power(_) | Reverse)) {
            tree = self.apply(self.next, tree)?;
            self.next += 1;
        }
        complements.rev().try_fold(tree, |tree, operator| self.apply(operator, tree))
    }

    fn atom(&mut self) -> Result<Tree, Error> {
        let here = self.next;
        let expr = match self.peek() {
            Some(Token::Symbol(c)) if !self.alphabet.contains(c) => {
                let message = format!("`{}` is not in the alphabet", visible(&c.to_string()));
                return Err(Error::syntax(message, self.text, self.span(here))
                    .with_help("add it to the alphabet, or remove it from the pattern"));
            }
            Some(Token::Any) if self.alphabet.is_empty() => {
                let message = "`Σ` is any symbol of the alphabet, but there are no symbols";
                return Err(Error::syntax(message, self.text, self.span(here))
                    .with_help("give the alphabet, as in `alphabet = \"01\"`"));
            }
            Some(Token::Symbol(c)) => Expr::Set(c.into()),
            Some(Token::Any) => Expr::Set(self.alphabet.clone()),
            Some(Token::Nothing) => Expr::Set(SymbolSet::default()),
            Some(Token::Epsilon) => Expr::EPSILON,
            Some(Token::Open) => return self.parenthesised(),
            _ => return Err(self.missing_operand()),
        };
        self.next += 1;
        Ok(Tree { expr, size: 1, depth: 0 })
    }

    fn parenthesised(&mut self) -> Result<Tree, Error> {
        let open = self.span(self.next);
        self.next += 1;
        self.open += 1;
        if self.open > Limits::NESTING {
            return Err(too_deep(self.text, open, Limits::NESTING));
        }
        let tree = match self.peek() {
            None | Some(Token::Close) => Tree { expr: Expr::EPSILON, size: 1, depth: 0 },
            Some(_) => self.union()?,
        };
        if !self.eat(Token::Close) {
            return Err(Error::syntax("this `(` is never closed", self.text, open)
                .with_help(r"add a `)`, or write `\(` for the symbol"));
        }
        self.open -= 1;
        Ok(tree)
    }

    /// Applies the unary operator at token `operator`. A difference complements its right operand.
    fn apply(&self, operator: usize, Tree { expr, size, depth }: Tree) -> Result<Tree, Error> {
        let (expr, size) = match self.tokens[operator].0 {
            Token::Star => (expr.repeat(0, None), size + 1),
            Token::OneOrMore => (expr.repeat(1, None), size + 1),
            Token::Power(n) => (expr.repeat(n, Some(n)), repeated_size(size, n, Some(n))),
            Token::Reverse => (Expr::Reverse(Box::new(expr)), size + 1),
            _ => (Expr::Complement(Box::new(expr)), size + 1),
        };
        if size > Limits::EXPANDED_SIZE {
            Err(too_large(self.text, self.span(operator)))
        } else if depth >= Limits::NESTING {
            Err(too_deep(self.text, self.span(operator), Limits::NESTING))
        } else {
            Ok(Tree { expr, size, depth: depth + 1 })
        }
    }

    fn join(&self, mut parts: Vec<Tree>, node: fn(Vec<Expr>) -> Expr) -> Result<Tree, Error> {
        if parts.len() == 1 {
            return Ok(parts.remove(0));
        }
        let size = parts.iter().fold(1, |size: usize, part| size.saturating_add(part.size));
        if size > Limits::EXPANDED_SIZE {
            return Err(too_large(self.text, self.span(self.next - 1)));
        }
        let depth = parts.iter().map(|part| part.depth).max().unwrap_or(0);
        Ok(Tree { expr: node(parts.into_iter().map(|part| part.expr).collect()), size, depth })
    }

    fn unopened(&self) -> Error {
        Error::syntax("this `)` closes nothing", self.text, self.span(self.next))
            .with_help(r"add a `(`, or write `\)` for the symbol")
    }

    /// The error for a place where an operand should start and none does.
    fn missing_operand(&self) -> Error {
        let previous = self.next.checked_sub(1).filter(|&i| self.tokens[i].0 != Token::Open);
        let (operator, side) = match (previous, self.peek()) {
            (Some(previous), _) => (previous, "after"),
            (None, Some(Token::Close)) => return self.unopened(),
            (None, Some(_)) => (self.next, "before"),
            (None, None) => {
                return Error::syntax("the pattern is empty", self.text, 0..0)
                    .with_help("write `ε` for the empty word, or `∅` for the empty language");
            }
        };
        let span = self.span(operator);
        let spelling = &self.text[span.clone()];
        let help = match (spelling, operator.checked_sub(1)) {
            ("+", Some(operand)) if side == "after" => {
                let operand = match self.tokens[operand].0 {
                    Token::Symbol(_) => visible(&self.text[self.span(operand)]),
                    _ => "(...)".to_owned(),
                };
                format!("`+` is union here; for one or more, write `{operand}^+` or use `regex!`")
            }
            _ => format!("add one (`ε` is the empty word), or write `\\{spelling}` for the symbol"),
        };
        Error::syntax(format!("`{spelling}` needs an operand {side} it"), self.text, span)
            .with_help(help)
    }
}
