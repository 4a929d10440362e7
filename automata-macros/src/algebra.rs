//! String literals joined by `&`, `|`, `-`, `^` and `!` in, a combination of patterns out.

use automata_core::lower::{Combination, Formula};
use automata_core::{Limits, Operation, Pattern, SymbolSet};
use proc_macro2::{Delimiter, Group, Literal, Span};

use crate::compile::report;
use crate::input::{self, Notation};
use crate::read::{Cursor, Error, Result};

/// The binary operators, loosest first, as in Rust.
const OPERATORS: [(&str, Operation); 4] = [
    ("|", Operation::Union),
    ("^", Operation::SymmetricDifference),
    ("&", Operation::Intersection),
    ("-", Operation::Difference),
];

/// The patterns of a call, and how they are combined.
pub(crate) struct Expression {
    formula: Formula,
    reader: Reader,
}

#[derive(Default)]
struct Reader {
    literals: Vec<(Literal, String)>,
    /// The expression so far, evenly spaced.
    text: String,
    has_operator: bool,
    depth: usize,
}

impl Expression {
    pub(crate) fn parse(input: &mut Cursor) -> Result<Self> {
        let mut reader = Reader::default();
        let formula = reader.binary(input, 0)?;
        if !input.sees(",") && !input.sees(";") {
            expect_end(input)?;
        }
        Ok(Self { formula, reader })
    }

    /// The pattern, if it stands alone.
    pub(crate) fn single(&self) -> Option<&(Literal, String)> {
        self.reader.literals.first().filter(|_| !self.reader.has_operator)
    }

    pub(crate) fn text(&self) -> &str {
        &self.reader.text
    }

    /// The place for an error that belongs to no one pattern.
    pub(crate) fn span(&self) -> Span {
        self.reader.literals[0].0.span()
    }

    /// Parses the patterns. Without an `alphabet`, textbook ones share the symbols that occur in any.
    pub(crate) fn resolve(
        &self,
        notation: Notation,
        alphabet: Option<&SymbolSet>,
    ) -> Result<Combination> {
        let patterns = match (notation, alphabet) {
            (Notation::Regex(input), _) => self.each(|text| Pattern::regex_for(text, input))?,
            (Notation::Textbook, Some(_)) => self.each(|text| Pattern::textbook(text, alphabet))?,
            (Notation::Textbook, None) => {
                let occurring = self.each(Combination::symbols_in)?;
                let alphabet = occurring.iter().flat_map(SymbolSet::ranges).collect();
                return self.resolve(notation, Some(&alphabet));
            }
        };
        Ok(Combination { formula: self.formula.clone(), patterns, input: notation.input() })
    }

    fn each<T>(
        &self,
        read: impl Fn(&str) -> std::result::Result<T, automata_core::Error>,
    ) -> Result<Vec<T>> {
        let literals = self.reader.literals.iter();
        literals
            .map(|(token, text)| read(text).map_err(|error| report(token.span(), error)))
            .collect()
    }
}

fn expect_end(input: &Cursor) -> Result<()> {
    if input.is_empty() {
        return Ok(());
    }
    Err(input.error(
        "expected an operator, or a comma and an option\n\
         help: patterns combine by `&` (both), `|` (either), `-` (but not), `^` (exactly one) and a prefix `!`",
    ))
}

impl Reader {
    /// Reads operands that are joined by `OPERATORS[loosest..]`.
    fn binary(&mut self, input: &mut Cursor, loosest: usize) -> Result<Formula> {
        let mut formula = self.unary(input)?;
        while let Some(level) = OPERATORS.iter().position(|(sign, _)| input.sees(sign))
            && level >= loosest
        {
            let (sign, operation) = OPERATORS[level];
            if input.sees("&&") || input.sees("||") {
                return Err(input.error(&format!("patterns combine by a single `{sign}`")));
            }
            input.skip();
            self.text.extend([" ", sign, " "]);
            self.has_operator = true;
            formula = formula.combine(operation, self.binary(input, level + 1)?);
        }
        Ok(formula)
    }

    fn unary(&mut self, input: &mut Cursor) -> Result<Formula> {
        // Another macro passes an `$x:expr` on in a group without delimiters, which binds like `( )`.
        let mut negated = false;
        while input.clone().fragment().is_none() && input.eat("!") {
            self.text.push('!');
            (self.has_operator, negated) = (true, !negated);
        }
        let group = input.fragment().or_else(|| input.group(Delimiter::Parenthesis));
        let formula = if let Some(group) = group {
            self.group(&group)?
        } else {
            let literal = input::literal(input)?;
            self.text += &literal.0.to_string();
            self.literals.push(literal);
            Formula::operand()
        };
        Ok(if negated { formula.complement() } else { formula })
    }

    fn group(&mut self, group: &Group) -> Result<Formula> {
        if self.depth == Limits::NESTING {
            let message =
                format!("the patterns pass the nesting limit of {} levels", Limits::NESTING);
            return Err(Error::new(group.span(), message));
        }
        let (start, before) = (self.text.len(), self.literals.len());
        self.depth += 1;
        let mut inside = Cursor::inside(group);
        let formula = self.binary(&mut inside, 0)?;
        expect_end(&inside)?;
        self.depth -= 1;
        if self.literals.len() > before + 1 {
            self.text.insert(start, '(');
            self.text.push(')');
        }
        Ok(formula)
    }
}
