//! The arithmetic of exponents and conditions.

use super::{Term, Variable};
use crate::error::{Error, Result};

/// What stands for every number that is too large to hold. It can be compared, and little else.
pub const HUGE: i64 = i64::MAX;
/// The largest number that is tested for a property.
const TESTED: i64 = 1 << 40;

#[derive(Clone, Debug)]
pub enum Number {
    Constant(i64),
    Variable(Variable),
    Binary(Box<Number>, Operator, Box<Number>),
    Factorial(Box<Number>),
    Absolute(Box<Number>),
    Length(Box<Term>),
    /// How often the first word occurs in the second.
    Count(Box<Term>, Box<Term>),
    /// The value of a numeral in this base, or else in the least that has the alphabet's digits.
    Value(Box<Term>, Option<u32>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Modulo,
    Power,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparison {
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Property {
    Prime,
    Composite,
    /// It is some number to this power, as a square is.
    PerfectPower(u32),
    PowerOf(i64),
}

impl Number {
    pub fn with(self, operator: Operator, right: Self) -> Self {
        Self::Binary(Box::new(self), operator, Box::new(right))
    }

    /// Adds each occurrence of a variable to `found`.
    pub fn variables(&self, found: &mut Vec<Variable>) {
        match self {
            Self::Constant(_) => {}
            Self::Variable(variable) => found.push(*variable),
            Self::Binary(left, _, right) => {
                [left, right].iter().for_each(|side| side.variables(found))
            }
            Self::Factorial(inner) | Self::Absolute(inner) => inner.variables(found),
            Self::Length(word) | Self::Value(word, _) => word.variables(found),
            Self::Count(part, word) => [part, word].iter().for_each(|own| own.variables(found)),
        }
    }

    /// Whether it speaks of a word, as a length does.
    pub fn has_word(&self) -> bool {
        match self {
            Self::Constant(_) | Self::Variable(_) => false,
            Self::Binary(left, _, right) => left.has_word() || right.has_word(),
            Self::Factorial(inner) | Self::Absolute(inner) => inner.has_word(),
            Self::Length(_) | Self::Count(..) | Self::Value(..) => true,
        }
    }

    /// Whether it is never negative, and never falls when a variable rises from 1 on.
    pub fn is_rising(&self) -> bool {
        match self {
            Self::Binary(_, Operator::Subtract | Operator::Modulo, _) | Self::Absolute(_) => false,
            Self::Binary(left, Operator::Power, right) => {
                left.is_rising() && matches!(**right, Self::Constant(_))
                    || matches!(**left, Self::Constant(1..)) && right.is_rising()
            }
            Self::Binary(left, _, right) => left.is_rising() && right.is_rising(),
            Self::Factorial(inner) => inner.is_rising(),
            _ => true,
        }
    }
}

pub fn too_large() -> Error {
    Error::new("a number in the language's condition grows too large to work with")
        .help("try a shorter word")
}

impl Operator {
    /// The remainder of a division by zero is the number itself, so zero divides only zero.
    pub fn apply(self, left: i64, right: i64) -> Result<i64> {
        let exact = match self {
            Self::Add => left.checked_add(right),
            Self::Multiply => left.checked_mul(right),
            Self::Power if right < 0 => return Err(Error::new("a number has a negative exponent")),
            Self::Power if (0..=1).contains(&left) => Some(left.pow(right.min(1) as u32)),
            Self::Power => u32::try_from(right).ok().and_then(|right| left.checked_pow(right)),
            _ if left == HUGE || right == HUGE => return Err(too_large()),
            Self::Subtract => left.checked_sub(right),
            Self::Modulo => Some(left.checked_rem_euclid(right).unwrap_or(left)),
        };
        exact.or((left >= 0 && right >= 0).then_some(HUGE)).ok_or_else(too_large)
    }
}

impl Comparison {
    pub fn holds(self, left: i64, right: i64) -> Result<bool> {
        if left == HUGE && right == HUGE {
            return Err(too_large());
        }
        Ok(match self {
            Self::Equal => left == right,
            Self::Unequal => left != right,
            Self::Less => left < right,
            Self::AtMost => left <= right,
            Self::Greater => left > right,
            Self::AtLeast => left >= right,
        })
    }
}

impl Property {
    /// The answer takes at most as many steps as the square root of `number`.
    pub fn holds(self, number: i64) -> Result<bool> {
        if number > TESTED {
            return Err(too_large());
        }
        let has_factor = || (2..=number.isqrt()).any(|factor| number % factor == 0);
        Ok(match self {
            Self::Prime => number > 1 && !has_factor(),
            Self::Composite => number > 1 && has_factor(),
            Self::PerfectPower(power) => {
                number >= 0
                    && (0..=number.isqrt()).any(|root| root.checked_pow(power) == Some(number))
            }
            Self::PowerOf(base) => (0..64).any(|power| base.checked_pow(power) == Some(number)),
        })
    }
}
