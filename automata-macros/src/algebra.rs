//! Patterns joined by `&`, `|`, `-`, `^` and `!` in, a combination of patterns out.

use automata_core::lower::{Combination, Formula};
use automata_core::{Limits, Operation, Pattern, SymbolSet};
use proc_macro2::{Punct, Span, TokenStream};
use syn::parse::discouraged::AnyDelimiter;
use syn::parse::{ParseStream, Parser};
use syn::{Error, Result, Token, token};

use crate::input::{Notation, Settings};
use crate::pattern::{Dependencies, Parts, Source};
use crate::tokens::refuse;

/// The binary operators, loosest first, as in Rust.
const OPERATORS: [(char, Operation); 4] = [
    ('|', Operation::Union),
    ('^', Operation::SymmetricDifference),
    ('&', Operation::Intersection),
    ('-', Operation::Difference),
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
    /// Reads the patterns of a matcher, and the options after them.
    pub(crate) fn with_settings(
        body: &TokenStream,
        notation: Notation,
        read: &mut Dependencies,
    ) -> Result<(Self, Settings)> {
        let both =
            |input: ParseStream| Ok((Self::parse(input, read)?, Settings::parse(input, notation)?));
        both.parse2(body.clone())
    }

    /// Reads the patterns of a matcher, whatever its options are.
    pub(crate) fn first_in(body: &TokenStream, read: &mut Dependencies) -> Result<Self> {
        let first = |input: ParseStream| {
            let expression = Self::parse(input, read)?;
            input.parse::<TokenStream>().and(Ok(expression))
        };
        first.parse2(body.clone())
    }

    pub(crate) fn parse(input: ParseStream, read: &mut Dependencies) -> Result<Self> {
        let mut reader = Reader::default();
        let formula = reader.binary(input, 0);
        read.append(&mut reader.read);
        let formula = formula?;
        if !input.peek(Token![,]) && !input.peek(Token![;]) {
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

fn expect_end(input: ParseStream) -> Result<()> {
    if input.is_empty() {
        return Ok(());
    }
    Err(refuse(
        input,
        "expected an operator, or a comma and an option\n\
         help: patterns combine by `&` (both), `|` (either), `-` (but not), `^` (exactly one) and a prefix `!`",
    ))
}

impl Reader {
    /// Reads operands that are joined by `OPERATORS[loosest..]`.
    fn binary(&mut self, input: ParseStream, loosest: usize) -> Result<Formula> {
        let mut formula = self.unary(input)?;
        while let Some((next, _)) = input.cursor().punct()
            && let Some(level) = OPERATORS.iter().position(|&(sign, _)| sign == next.as_char())
            && level >= loosest
        {
            let (sign, operation) = OPERATORS[level];
            if input.peek(Token![&&]) || input.peek(Token![||]) {
                return Err(refuse(input, &format!("patterns combine by a single `{sign}`")));
            }
            input.parse::<Punct>()?;
            self.text.extend([' ', sign, ' ']);
            self.has_operator = true;
            formula = formula.combine(operation, self.binary(input, level + 1)?);
        }
        Ok(formula)
    }

    fn unary(&mut self, input: ParseStream) -> Result<Formula> {
        // Another macro passes an `$x:expr` on in a group without delimiters, which binds like `( )`.
        let mut negated = false;
        while !input.peek(token::Group) && input.parse::<Token![!]>().is_ok() {
            self.text.push('!');
            (self.has_operator, negated) = (true, !negated);
        }
        let formula = if input.peek(token::Group) || input.peek(token::Paren) {
            self.group(input)?
        } else {
            let first = input.cursor().literal();
            let source = Source::read(input, &mut self.read)?;
            self.text += &match first {
                Some((literal, _)) => literal.to_string(),
                _ => format!("{:?}", source.text),
            };
            self.sources.push(source);
            Formula::operand()
        };
        Ok(if negated { formula.complement() } else { formula })
    }

    fn group(&mut self, input: ParseStream) -> Result<Formula> {
        let (_, delimiters, inside) = input.parse_any_delimiter()?;
        if self.depth == Limits::NESTING {
            let message =
                format!("the patterns pass the nesting limit of {} levels", Limits::NESTING);
            return Err(Error::new(delimiters.join(), message));
        }
        let (start, before) = (self.text.len(), self.sources.len());
        self.depth += 1;
        let formula = self.binary(&inside, 0)?;
        expect_end(&inside)?;
        self.depth -= 1;
        if self.sources.len() > before + 1 {
            self.text.insert(start, '(');
            self.text.push(')');
        }
        Ok(formula)
    }
}
