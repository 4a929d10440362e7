//! A condition, a term or a number whose variables all have values in, what it comes to out.

use super::number::HUGE;
use super::search::{Reach, Search, Value, Values, Word};
use super::{Condition, Number, Operator, Term};
use crate::error::{Error, Result};

impl Search<'_> {
    /// Whether `condition` is true, where all its variables have values.
    pub fn holds(&mut self, condition: &Condition, values: &Values) -> Result<bool> {
        match condition {
            Condition::All(parts) | Condition::Any(parts) => {
                let settling = matches!(condition, Condition::Any(_));
                for part in parts {
                    if self.holds(part, values)? == settling {
                        return Ok(settling);
                    }
                }
                Ok(!settling)
            }
            Condition::Not(inner) => Ok(!self.holds(inner, values)?),
            Condition::Compare(left, comparison, right) => {
                comparison.holds(self.number(left, values)?, self.number(right, values)?)
            }
            Condition::Has(number, property) => {
                let number = self.number(number, values)?;
                let holds = property.holds(number)?;
                self.spend(number.max(0).isqrt() as usize, 0).map(|()| holds)
            }
            Condition::Matches(left, right) => {
                let word = self.word(left, values)?;
                Ok(!self.ways(right, (word, *values), Reach::ToTheEnd)?.is_empty())
            }
        }
    }

    /// The one word of a definite `term`.
    pub fn word(&mut self, term: &Term, values: &Values) -> Result<Word> {
        let symbols = match term {
            &Term::Word(variable, direction) => match values[variable.0] {
                Some(Value::Word(word)) => return self.turned(word, direction),
                _ => return Err(Error::new("an exponent depends on a word that comes after it")),
            },
            Term::Symbols(symbols) => symbols.chars().collect(),
            Term::Power(body, count) => {
                let (body, count) = (self.word(body, values)?, self.number(count, values)?.max(0));
                let count = usize::try_from(count).unwrap_or(usize::MAX);
                self.spend(0, body.range().len().saturating_mul(count))?;
                self.tape[body.range()].repeat(count)
            }
            Term::Concat(parts) => {
                let parts =
                    parts.iter().map(|part| self.word(part, values)).collect::<Result<Vec<_>>>()?;
                parts.iter().flat_map(|part| &self.tape[part.range()]).copied().collect()
            }
            _ => Vec::new(),
        };
        self.write(symbols)
    }

    pub fn number(&mut self, number: &Number, values: &Values) -> Result<i64> {
        self.spend(2, 0)?;
        Ok(match number {
            Number::Constant(constant) => *constant,
            Number::Variable(variable) => match values[variable.0] {
                Some(Value::Number(value)) => value.into(),
                _ => 0,
            },
            Number::Binary(left, operator, right) => {
                match (&**left, operator, self.number(right, values)?) {
                    // A long numeral has no value that fits, but it has a remainder.
                    (Number::Value(word, base), Operator::Modulo, modulus)
                        if (1..HUGE).contains(&modulus) =>
                    {
                        let step = |value, digit, base| {
                            Ok(((i128::from(value) * i128::from(base) + i128::from(digit))
                                % i128::from(modulus)) as i64)
                        };
                        self.numeral(word, *base, values, step)?
                    }
                    (left, _, right) => operator.apply(self.number(left, values)?, right)?,
                }
            }
            Number::Factorial(inner) => {
                (1..=self.number(inner, values)?.min(21)).fold(1, i64::saturating_mul)
            }
            Number::Absolute(inner) => self.number(inner, values)?.saturating_abs(),
            Number::Length(word) => self.word(word, values)?.range().len() as i64,
            Number::Count(part, word) => {
                let (part, word) =
                    (self.word(part, values)?.range(), self.word(word, values)?.range());
                self.spend(word.len().saturating_mul(part.len()), 0)?;
                self.tape[word]
                    .windows(part.len().max(1))
                    .filter(|own| **own == self.tape[part.clone()])
                    .count() as i64
            }
            Number::Value(word, base) => {
                let step = |value, digit, base| {
                    Operator::Add.apply(Operator::Multiply.apply(value, base)?, digit)
                };
                self.numeral(word, *base, values, step)?
            }
        })
    }

    /// Folds the digits of a numeral, the most significant first. The empty word is zero.
    fn numeral(
        &mut self,
        word: &Term,
        base: Option<u32>,
        values: &Values,
        step: impl Fn(i64, i64, i64) -> Result<i64>,
    ) -> Result<i64> {
        let highest = self
            .alphabet
            .intersection(&('0'..='9').into())
            .chars()
            .last()
            .and_then(|c| c.to_digit(10));
        let (base, word) =
            (base.unwrap_or(highest.unwrap_or(1).max(1) + 1), self.word(word, values)?);
        self.spend(4 * word.range().len(), 0)?;
        self.tape[word.range()].iter().try_fold(0, |value, symbol| {
            let stray = || {
                Error::new(format!("a numeral in base {base} has no digit `{symbol}`"))
                    .help("say which symbols it has, as in `w ∈ {0,1}*`")
            };
            step(value, symbol.to_digit(base).ok_or_else(stray)?.into(), base.into())
        })
    }
}
