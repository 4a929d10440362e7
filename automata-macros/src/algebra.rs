//! Patterns joined by `&`, `|`, `-`, `^` and `!` in, a combination of patterns out.

use automata_core::lower::{Combination, Formula};
use automata_core::{Limits, Operation, Pattern, SymbolSet};
use proc_macro2::{Delimiter, Group, Span, TokenTree};

use crate::input::Notation;
use crate::pattern::{Dependencies, Parts, Source};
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
    sources: Vec<Source>,
    /// The expression so far, evenly spaced.
    text: String,
    has_operator: bool,
    depth: usize,
    read: Dependencies,
}

impl Expression {
    pub(crate) fn parse(input: &mut Cursor, read: &mut Dependencies) -> Result<Self> {
        let mut reader = Reader::default();
        let formula = reader.binary(input, 0)?;
        read.append(&mut reader.read);
        if !input.sees(",") && !input.sees(";") {
            expect_end(input)?;
        }
        Ok(Self { formula, reader })
    }

    /// The pattern, if it stands alone.
    pub(crate) fn single(&self) -> Option<&Source> {
        self.reader.sources.first().filter(|_| !self.reader.has_operator)
    }

    pub(crate) fn text(&self) -> &str {
        &self.reader.text
    }

    /// The place for an error that belongs to no one pattern.
    pub(crate) fn span(&self) -> Span {
        self.reader.sources[0].span()
    }

    /// Parses the patterns. Without an `alphabet`, textbook ones share the symbols that occur in any.
    pub(crate) fn resolve(
        &self,
        notation: Notation,
        alphabet: Option<&SymbolSet>,
        parts: &Parts,
    ) -> Result<Combination> {
        let (sources, mut patterns) = (&self.reader.sources, Vec::new());
        if let Notation::Regex(input) = notation {
            for source in sources {
                patterns.push(parts.resolve(source)?.parse(input)?);
            }
        } else {
            let alphabet = alphabet.map_or_else(|| self.symbols(), |given| Ok(given.clone()))?;
            for source in sources {
                let pattern = Pattern::textbook(textbook(source)?, Some(&alphabet));
                patterns.push(pattern.map_err(|error| source.report(error))?);
            }
        }
        Ok(Combination { formula: self.formula.clone(), patterns, input: notation.input() })
    }

    /// The symbols that occur in any of the textbook patterns.
    fn symbols(&self) -> Result<SymbolSet> {
        let mut ranges = Vec::new();
        for source in &self.reader.sources {
            let symbols = Combination::symbols_in(&source.text);
            ranges.extend(symbols.map_err(|error| source.report(error))?.ranges());
        }
        Ok(ranges.into_iter().collect())
    }
}

/// The text of a pattern in textbook notation.
pub(crate) fn textbook(source: &Source) -> Result<&str> {
    if source.flags.is_empty() {
        return Ok(&source.text);
    }
    let message = "textbook notation has no flags\nhelp: remove the suffix, or use `regex!`";
    Err(Error::new(source.span(), message))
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
            let first = input.peek().cloned();
            let source = Source::read(input, &mut self.read)?;
            self.text += &match first {
                Some(TokenTree::Literal(literal)) => literal.to_string(),
                _ => format!("{:?}", source.text),
            };
            self.sources.push(source);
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
        let (start, before) = (self.text.len(), self.sources.len());
        self.depth += 1;
        let mut inside = Cursor::inside(group);
        let formula = self.binary(&mut inside, 0)?;
        expect_end(&inside)?;
        self.depth -= 1;
        if self.sources.len() > before + 1 {
            self.text.insert(start, '(');
            self.text.push(')');
        }
        Ok(formula)
    }
}
