//! Tokens in, a number out: arithmetic on variables, lengths, counts of symbols and numerals.

use super::parser::Parser;
use super::term::concat;
use crate::builder::{Direction, Kind, Number, Operator, Term};

/// The largest number that may be written.
const CONSTANT_LIMIT: i64 = 1_000_000;
/// The most operators in a row. Each makes the number deeper.
const OPERATOR_LIMIT: usize = 20;
const SPELLED: [(&str, i64); 7] =
    [("zero", 0), ("no", 0), ("one", 1), ("two", 2), ("three", 3), ("four", 4), ("five", 5)];

impl Parser<'_> {
    /// As in lecture notes, `mod` binds loosest: `i + j mod 3` is the remainder of the sum.
    pub fn number(&mut self) -> Option<Number> {
        self.chain(&[("mod", Operator::Modulo)], Self::sum)
    }

    pub fn sum(&mut self) -> Option<Number> {
        self.chain(&[("+", Operator::Add), ("-", Operator::Subtract)], Self::product)
    }

    fn chain(
        &mut self,
        operators: &[(&str, Operator)],
        part: fn(&mut Self) -> Option<Number>,
    ) -> Option<Number> {
        let first = part(self)?;
        let others =
            std::iter::from_fn(|| self.attempt(|own| Some((own.choose(operators)?, part(own)?))));
        Some(
            others
                .take(OPERATOR_LIMIT)
                .fold(first, |left, (operator, right)| left.with(operator, right)),
        )
    }

    fn product(&mut self) -> Option<Number> {
        let first = self.power()?;
        // Without a sign, a factor cannot be a constant, or `n 2` would be a product.
        let next = |own: &mut Self| {
            let has_sign = own.eat_any(&["·", "*"]);
            own.power().filter(|factor| has_sign || !matches!(factor, Number::Constant(_)))
        };
        let others = std::iter::from_fn(|| self.attempt(next)).take(OPERATOR_LIMIT);
        Some(others.fold(first, |left, right| left.with(Operator::Multiply, right)))
    }

    fn power(&mut self) -> Option<Number> {
        let mut base = self.attempt(Self::quantity)?;
        if self.eat("!") {
            base = Number::Factorial(Box::new(base));
        }
        Some(if self.eat("^") {
            base.with(Operator::Power, self.attempt(Self::power)?)
        } else {
            base
        })
    }

    fn quantity(&mut self) -> Option<Number> {
        if self.eat("twice") {
            return Some(
                Number::Constant(2).with(Operator::Multiply, self.attempt(Self::quantity)?),
            );
        }
        let grouped = |own: &mut Self| {
            own.between(["(", ")"], Self::number).or_else(|| own.between(["{", "}"], Self::number))
        };
        let absolute = |own: &mut Self| {
            own.between(["|", "|"], Self::number).map(|inner| Number::Absolute(Box::new(inner)))
        };
        (self.constant())
            .or_else(|| self.attempt(Self::count))
            .or_else(|| self.attempt(Self::length))
            .or_else(|| self.variable(Kind::Number).map(Number::Variable))
            .or_else(|| self.attempt(Self::numeral))
            .or_else(|| grouped(self))
            .or_else(|| absolute(self))
    }

    pub fn constant(&mut self) -> Option<Number> {
        let mut value = match self.choose(&SPELLED) {
            Some(spelled) => return Some(self.noted(spelled)),
            None => self.peek(0).parse::<u8>().ok().map(i64::from)?,
        };
        self.at += 1;
        while let Some(digit) = self.peek(0).parse::<u8>().ok().filter(|_| self.touches()) {
            value = 10 * value + i64::from(digit);
            if value > CONSTANT_LIMIT {
                return self.refuse(
                    &format!("this number passes the limit of {CONSTANT_LIMIT}"),
                    "use a smaller one",
                );
            }
            self.at += 1;
        }
        Some(self.noted(value))
    }

    /// A number of one digit.
    pub fn digit(&mut self) -> Option<Number> {
        let digit = self.peek(0).parse::<u8>().ok()?;
        self.at += 1;
        Some(self.noted(digit.into()))
    }

    fn noted(&mut self, constant: i64) -> Number {
        self.scope.iter_mut().for_each(|scope| scope.largest = scope.largest.max(constant));
        Number::Constant(constant)
    }

    /// A term that spells one word.
    pub fn definite(&mut self) -> Option<Box<Term>> {
        self.word().filter(Term::is_definite).map(Box::new)
    }

    /// The same, with a variable in it. So it cannot be mistaken for a number.
    fn unknown(&mut self) -> Option<Box<Term>> {
        self.definite().filter(|term| {
            let mut variables = Vec::new();
            term.variables(&mut variables);
            !variables.is_empty()
        })
    }

    /// `|w|`, `|w|_a` or `length of w`.
    fn length(&mut self) -> Option<Number> {
        if self.eat("length") {
            self.eat("of");
            return self.definite().map(Number::Length);
        }
        let word = self.between(["|", "|"], Self::unknown)?;
        if self.eat("_") || self.touches() && self.peek(0).parse::<u8>().is_ok() {
            let part =
                self.between(["{", "}"], Self::definite).or_else(|| self.symbol().map(Box::new))?;
            return Some(Number::Count(part, word));
        }
        Some(Number::Length(word))
    }

    /// `#a(w)`, `n_a(w)`, `#(a,w)` or `number of a's in w`.
    fn count(&mut self) -> Option<Number> {
        if self.eat("count") {
            let part = self.plural()?;
            self.expect("in")?;
            return Some(Number::Count(part, self.definite()?));
        }
        self.eat_any(&["#", "n", "N"]).then_some(())?;
        let pair = |own: &mut Self| {
            Some(Number::Count(own.definite().filter(|_| own.eat(","))?, own.unknown()?))
        };
        self.between(["(", ")"], pair).or_else(|| {
            self.eat("_");
            let part = self.between(["{", "}"], Self::definite).or_else(|| self.symbols())?;
            Some(Number::Count(part, self.between(["(", ")"], Self::unknown)?))
        })
    }

    /// Whether a count comes next. `#a(w)` could also be two symbols and a word.
    pub fn is_at_count(&mut self) -> bool {
        let mut is_count = false;
        self.attempt(|own| {
            is_count = own.count().is_some();
            None::<()>
        });
        is_count
    }

    /// Symbols with no space between them.
    fn symbols(&mut self) -> Option<Box<Term>> {
        let mut parts = vec![self.symbol()?];
        while let Some(next) =
            (self.touches() && self.peek(0) != "s").then(|| self.symbol()).flatten()
        {
            parts.push(next);
        }
        Some(Box::new(concat(parts)))
    }

    /// What is counted, as in `0s` or `a's`.
    pub fn plural(&mut self) -> Option<Box<Term>> {
        if self.peek(0) == "as" {
            self.symbols.push(('a', self.at));
            self.at += 1;
            return Some(Box::new(Term::Symbols('a'.into())));
        }
        self.symbols().inspect(|_| _ = self.eat_any(&["' s", "s"]))
    }

    /// `val(w)`, `bin(w)`, `[w]_2`, `binary value of w`, or `w` alone where a number is needed.
    fn numeral(&mut self) -> Option<Number> {
        let mut base = self.scope.as_ref()?.base;
        self.numeral_words();
        base = if self.eat("bin") { Some(2) } else { base };
        self.eat_any(&["val", "value", "num", "int"]);
        base = self.base().or(base);
        let brackets = [["(", ")"], ["[", "]"], ["⟨", "⟩"]];
        let bare = |own: &mut Self| {
            own.variable(Kind::Word).map(|own| Box::new(Term::Word(own, Direction::Forward)))
        };
        let word = brackets
            .into_iter()
            .find_map(|pair| self.between(pair, Self::unknown))
            .or_else(|| bare(self))?;
        base = self.base().or(base);
        self.numeral_words();
        Some(Number::Value(word, base))
    }

    /// A base that is written as a subscript.
    fn base(&mut self) -> Option<u32> {
        self.attempt(|own| {
            (own.eat("_") || own.touches()).then_some(())?;
            match own.between(["{", "}"], Self::constant).or_else(|| own.constant())? {
                Number::Constant(base @ 2..=36) => Some(base as u32),
                _ => None,
            }
        })
    }

    /// Passes words such as `read as a binary number`. The base has been noted already.
    pub fn numeral_words(&mut self) {
        let word = |own: &mut Self| {
            own.eat_any(&["in", "as", ","]);
            own.eat("a");
            if own.eat("base") {
                own.eat("-");
                return own.constant().map(drop);
            }
            own.eat_any(&["binary", "ternary", "decimal", "numeral"]).then_some(())
        };
        while self.attempt(word).is_some() {}
    }
}
