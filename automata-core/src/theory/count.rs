//! A DFA and a length in, the exact number of words of that length out.

use std::collections::BTreeMap;
use std::fmt;

use crate::{Dfa, Error, Limits};

/// A number of words, however large. `Display` prints it in decimal.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct WordCount {
    /// In base [`BASE`], least first, and with no zero last.
    digits: Vec<u32>,
}

/// A power of ten, so that printing needs no division.
const BASE: u64 = 1_000_000_000;

impl WordCount {
    /// The number, if it fits.
    pub fn to_u128(&self) -> Option<u128> {
        let append =
            |high: u128, &low: &u32| high.checked_mul(BASE.into())?.checked_add(low.into());
        self.digits.iter().rev().try_fold(0, append)
    }

    /// Adds `other` times `factor`, which is not zero.
    fn add_multiple(&mut self, other: &Self, factor: u32) {
        let (mut place, mut carry) = (0, 0);
        while place < other.digits.len() || carry > 0 {
            if place == self.digits.len() {
                self.digits.push(0);
            }
            let digit = other.digits.get(place).map_or(0, |&digit| u64::from(digit));
            let sum = u64::from(self.digits[place]) + digit * u64::from(factor) + carry;
            (self.digits[place], carry) = ((sum % BASE) as u32, sum / BASE);
            place += 1;
        }
    }
}

impl fmt::Display for WordCount {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut digits = self.digits.iter().rev();
        let mut text = digits.next().unwrap_or(&0).to_string();
        text.extend(digits.map(|digit| format!("{digit:09}")));
        f.pad_integral(true, "", &text)
    }
}

impl Dfa {
    /// The number of words of `length` symbols in the language.
    ///
    /// # Errors
    /// If the arithmetic, which grows as the square of `length`, passes the `limits`.
    pub fn count_words(&self, length: usize, limits: Limits) -> Result<WordCount, Error> {
        /// Adding a digit is far cheaper than the step that the limits count in.
        const DIGITS_PER_STEP: usize = 16;
        let (live, mut budget) = (self.table.live(), limits.budget(self.state_count()));
        let sizes = self.alphabet.classes().map(|class| self.alphabet.class(class).len() as u32);
        let sizes: Vec<_> = sizes.collect();
        // For each live state, how many words of the length so far lead to it.
        let mut counts = BTreeMap::from([(self.start(), WordCount { digits: vec![1] })]);
        for _ in 0..length {
            if counts.is_empty() {
                break;
            }
            for (state, count) in std::mem::take(&mut counts) {
                let steps = (sizes.len() + 1) * (1 + count.digits.len() / DIGITS_PER_STEP);
                budget.spend_on("counting the words", steps)?;
                for (&to, &size) in self.table.row(state).iter().zip(&sizes) {
                    if live[to.index()] {
                        counts.entry(to).or_default().add_multiple(&count, size);
                    }
                }
            }
        }
        let mut total = WordCount::default();
        for (_, count) in counts.iter().filter(|&(&state, _)| self.is_accepting(state)) {
            total.add_multiple(count, 1);
        }
        Ok(total)
    }
}
