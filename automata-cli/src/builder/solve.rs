//! A condition and some values in, whether the other variables have values that make it true out.
//!
//! A part whose variables all have values is tested. An equation of which one side is known gives
//! values to the variables of the other.

use super::number::too_large;
use super::search::{Reach, Search, Times, UNSET, Value, Values, WAY_COST, Word, with};
use super::{Comparison, Condition, Kind, Number, Set, Term, Variable};
use crate::error::{Error, Result};

/// The longest word that is tried for a variable that stands under an exponent of zero.
const UNSEEN_LENGTH: i64 = 6;

impl Search<'_> {
    /// The values with which `count` allows this many `copies`.
    pub fn counted(&mut self, count: Times, copies: i64, values: Values) -> Result<Vec<Values>> {
        match count {
            Times::Exactly(number) => self.solutions(number, copies, values),
            Times::AtLeast(least) => Ok(Vec::from_iter((copies >= least).then_some(values))),
        }
    }

    /// The ways to give the unset variables of `number` values, so that it is `target`.
    fn solutions(&mut self, number: &Number, target: i64, values: Values) -> Result<Vec<Values>> {
        let unset = unset(&values, |found| number.variables(found));
        let Some(&first) = unset.first() else {
            return Ok(Vec::from_iter((self.number(number, &values)? == target).then_some(values)));
        };
        let at = |value: i64| with(values, first, Value::Number(value as u32));
        if target >= i64::from(u32::MAX) / 2 {
            return Err(too_large());
        } else if let Number::Variable(_) = number {
            return Ok(Vec::from_iter((target >= 0).then(|| at(target))));
        }
        let (mut low, bound) =
            (0, self.bound.max(target) + if number.is_rising() { 0 } else { self.bound });
        let is_sorted = number.is_rising() && unset.iter().all(|&own| own == first);
        let mut high = if is_sorted { bound } else { 0 };
        while low < high {
            let middle = (low + high) / 2;
            if self.number(number, &at(middle))? < target {
                low = middle + 1
            } else {
                high = middle
            }
        }
        let mut all = Vec::new();
        for value in low..=bound {
            let found = self.solutions(number, target, at(value))?;
            self.spend(WAY_COST / 4, all.len())?;
            if is_sorted && found.is_empty() {
                break;
            }
            all.extend(found);
        }
        Ok(all)
    }

    pub fn is_in(&mut self, set: &Set, word: Word) -> Result<bool> {
        let (outer, written) = (self.bound, self.tape.len());
        self.bound = word.range().len() as i64 + set.largest + 1;
        let mut is_in = false;
        for (_, values) in self.ways(&set.term, (word, UNSET), Reach::ToTheEnd)? {
            is_in = is_in || self.satisfies(set, vec![&set.condition], values)?;
        }
        self.bound = outer;
        self.tape.truncate(written);
        Ok(is_in)
    }

    /// Whether the unset variables have values that make all the `goals` true.
    fn satisfies(&mut self, set: &Set, mut goals: Vec<&Condition>, values: Values) -> Result<bool> {
        let mut open = Vec::new();
        while let Some(goal) = goals.pop() {
            self.spend(WAY_COST / 2, 0)?;
            match goal {
                Condition::All(parts) => goals.extend(parts.iter().rev()),
                _ if !unset(&values, |found| goal.variables(found)).is_empty() => open.push(goal),
                _ if !self.holds(goal, &values)? => return Ok(false),
                _ => {}
            }
        }
        for (place, goal) in open.iter().enumerate() {
            if let Condition::Any(parts) = goal {
                for part in parts {
                    if self.satisfies(
                        set,
                        [&open[..place], &[part], &open[place + 1..]].concat(),
                        values,
                    )? {
                        return Ok(true);
                    }
                }
                return Ok(false);
            } else if let Some(choices) = self.choices(goal, values)? {
                return self.any_satisfies(
                    set,
                    &[&open[..place], &open[place + 1..]].concat(),
                    choices,
                );
            }
        }
        let unset = unset(&values, |found| open.iter().for_each(|goal| goal.variables(found)));
        let Some(&variable) = unset.iter().min_by_key(|own| set.variables[own.0].1 == Kind::Word)
        else {
            return Ok(true);
        };
        let guesses = self.guesses(set, variable)?;
        self.any_satisfies(
            set,
            &open,
            guesses.into_iter().map(|value| with(values, variable, value)).collect(),
        )
    }

    fn any_satisfies(
        &mut self,
        set: &Set,
        goals: &[&Condition],
        choices: Vec<Values>,
    ) -> Result<bool> {
        for values in choices {
            if self.satisfies(set, goals.to_vec(), values)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The values that make `goal` true, if it is an equation of which one side is known.
    fn choices(&mut self, goal: &Condition, values: Values) -> Result<Option<Vec<Values>>> {
        let is_known = |number: &Number| unset(&values, |found| number.variables(found)).is_empty();
        let is_spelled = |term: &Term| {
            term.is_definite() && unset(&values, |found| term.variables(found)).is_empty()
        };
        let is_numeric = |number: &Number| !number.has_word();
        Ok(match goal {
            Condition::Compare(left, Comparison::Equal, right) => {
                let sides = [(left, right), (right, left)]
                    .into_iter()
                    .find(|(one, other)| is_known(one) && is_numeric(other));
                let Some((known, other)) = sides else { return Ok(None) };
                let target = self.number(known, &values)?;
                Some(self.solutions(other, target, values)?)
            }
            Condition::Matches(left, right) => {
                let sides =
                    [(left, right), (right, left)].into_iter().find(|(one, _)| is_spelled(one));
                let Some((known, other)) = sides else { return Ok(None) };
                let word = self.word(known, &values)?;
                Some(
                    self.ways(other, (word, values), Reach::ToTheEnd)?
                        .into_iter()
                        .map(|way| way.1)
                        .collect(),
                )
            }
            _ => None,
        })
    }

    /// Small values for a variable that nothing fixes, as when it stands under an exponent of zero.
    fn guesses(&mut self, set: &Set, variable: Variable) -> Result<Vec<Value>> {
        let (name, kind) = set.variables[variable.0];
        if kind == Kind::Number {
            return Ok((0..=self.bound as u32).map(Value::Number).collect());
        }
        let mut seen = Vec::new();
        set.term.variables(&mut seen);
        if !seen.contains(&variable) {
            return Err(Error::new(format!(
                "the word does not determine `{name}`, so there are endless words to try"
            ))
            .help(format!(
                "put `{name}` before the bar, or in an equation such as `w = {name}{name}`"
            )));
        }
        let words = self.words(self.alphabet, 0..=(set.largest + 1).min(UNSEEN_LENGTH) as usize)?;
        words.into_iter().map(|word| self.write(word).map(Value::Word)).collect()
    }
}

/// The variables that `collect` finds and that have no value.
fn unset(values: &Values, collect: impl FnOnce(&mut Vec<Variable>)) -> Vec<Variable> {
    let mut found = Vec::new();
    collect(&mut found);
    found.retain(|variable| values[variable.0].is_none());
    found
}
