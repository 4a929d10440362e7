//! A term and a word in; whether some values of the variables make the one spell the other out.
//!
//! Matching a term gives a list of all the ways in which it can go on, each with the values that it
//! has chosen. A condition is then tested, and its equations give values to the variables that are
//! left. Every word lies on one tape, so a value is two numbers and is cheap to copy.

use automata_core::SymbolSet;

use super::number::{HUGE, too_large};
use super::{
    Comparison, Condition, Direction, Kind, Number, Operator, Set, Term, VARIABLE_LIMIT, Variable,
};
use crate::error::{Error, Result};

/// The most steps, where one step compares or copies one symbol.
const WORK_LIMIT: usize = 600_000_000;
/// What it costs to keep one more way, in those steps. It also bounds the memory that they take.
pub const WAY_COST: usize = 60;
/// The most ways that are kept at one time, and the most symbols on the tape.
const WAY_LIMIT: usize = 1_000_000;
const TAPE_LIMIT: usize = 32_000_000;
/// The longest word that is tried for a variable that stands under an exponent of zero.
const UNSEEN_LENGTH: i64 = 6;

/// A stretch of the tape.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Word {
    start: u32,
    end: u32,
}

impl Word {
    fn new(start: usize, end: usize) -> Self {
        Self { start: start as u32, end: end as u32 }
    }

    fn range(self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Value {
    Number(u32),
    Word(Word),
}

pub type Values = [Option<Value>; VARIABLE_LIMIT];
pub const UNSET: Values = [None; VARIABLE_LIMIT];

/// One way to match a term: the part of the word that is left, and the values so far.
type Way = (Word, Values);

/// How far a term must go.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    Anywhere,
    ToTheEnd,
}

/// How often a term is repeated.
#[derive(Clone, Copy)]
pub enum Times<'t> {
    Exactly(&'t Number),
    AtLeast(i64),
}

pub struct Search<'a> {
    pub alphabet: &'a SymbolSet,
    tape: Vec<char>,
    /// No variable is tried with a greater value, unless an equation asks for one.
    pub bound: i64,
    work: usize,
}

impl<'a> Search<'a> {
    pub fn new(alphabet: &'a SymbolSet) -> Self {
        Self { alphabet, tape: Vec::new(), bound: 0, work: 0 }
    }

    pub fn contains(&mut self, term: &Term, word: &str) -> Result<bool> {
        self.tape.clear();
        let word = self.write(word.chars().collect())?;
        self.bound = word.range().len() as i64 + 1;
        let is_over_alphabet = self.tape.iter().all(|&symbol| self.alphabet.contains(symbol));
        Ok(is_over_alphabet && !self.ways(term, (word, UNSET), Reach::ToTheEnd)?.is_empty())
    }

    /// Counts `steps` of work, at a time when `kept` ways are in memory.
    pub fn spend(&mut self, steps: usize, kept: usize) -> Result<()> {
        self.work = self.work.saturating_add(steps);
        if self.work > WORK_LIMIT || kept > WAY_LIMIT || self.tape.len() > TAPE_LIMIT {
            return Err(Error::new("trying the values of the variables passes the work limit")
                .help("ask for fewer or shorter words"));
        }
        Ok(())
    }

    pub fn write(&mut self, symbols: Vec<char>) -> Result<Word> {
        let start = self.tape.len();
        self.tape.extend(symbols);
        self.spend(1 + self.tape.len() - start, 0)?;
        Ok(Word::new(start, self.tape.len()))
    }

    pub fn symbols(&self, word: Word, direction: Direction) -> Vec<char> {
        let mut symbols = self.tape[word.range()].to_vec();
        if direction == Direction::Backward {
            symbols.reverse();
        }
        symbols
    }

    fn turned(&mut self, word: Word, direction: Direction) -> Result<Word> {
        if direction == Direction::Forward {
            Ok(word)
        } else {
            self.write(self.symbols(word, direction))
        }
    }

    /// The symbols of `term`, if it reads exactly one.
    pub fn class<'t>(&self, term: &'t Term) -> Option<&'t SymbolSet>
    where
        'a: 't,
    {
        match term {
            Term::Symbols(symbols) => Some(symbols),
            Term::Any => Some(self.alphabet),
            _ => None,
        }
    }

    fn ways(&mut self, term: &Term, (rest, values): Way, reach: Reach) -> Result<Vec<Way>> {
        let length = rest.range().len();
        let cut = |taken: usize| Word { start: rest.start + taken as u32, ..rest };
        let part = |taken: usize| Word { end: rest.start + taken as u32, ..rest };
        let lengths = if reach == Reach::ToTheEnd { length..=length } else { 0..=length };
        let mut ways = Vec::new();
        match term {
            Term::Symbols(_) | Term::Any => {
                let first = self.tape[rest.range()].first().zip(self.class(term));
                ways.extend(
                    first
                        .filter(|(symbol, class)| class.contains(**symbol))
                        .map(|_| (cut(1), values)),
                );
            }
            &Term::Word(variable, direction) => match values[variable.0] {
                Some(Value::Word(word)) if lengths.contains(&word.range().len()) => {
                    self.spend(word.range().len(), 0)?;
                    let is_next =
                        self.tape[rest.range()].starts_with(&self.symbols(word, direction));
                    ways.extend(is_next.then(|| (cut(word.range().len()), values)));
                }
                Some(_) => {}
                None => {
                    for taken in lengths {
                        let word = self.turned(part(taken), direction)?;
                        ways.push((cut(taken), with(values, variable, Value::Word(word))));
                    }
                }
            },
            Term::Concat(parts) => {
                ways.push((rest, values));
                for (place, own) in parts.iter().enumerate() {
                    let reach = if place + 1 == parts.len() { reach } else { Reach::Anywhere };
                    ways = self.all_ways(own, ways, reach)?;
                }
            }
            Term::Union(parts) => {
                for own in parts {
                    ways.extend(self.ways(own, (rest, values), reach)?);
                }
            }
            Term::Intersection(left, right) => {
                for (after, values) in self.ways(left, (rest, values), reach)? {
                    let both = self.ways(
                        right,
                        (Word { end: after.start, ..rest }, values),
                        Reach::ToTheEnd,
                    )?;
                    ways.extend(both.into_iter().map(|(_, values)| (after, values)));
                }
            }
            Term::Complement(inner) => {
                for taken in lengths {
                    let is_outside =
                        self.ways(inner, (part(taken), values), Reach::ToTheEnd)?.is_empty();
                    ways.extend(is_outside.then_some((cut(taken), values)));
                }
            }
            Term::Set(set, direction) => {
                for taken in lengths {
                    let word = self.turned(part(taken), *direction)?;
                    ways.extend(self.is_in(set, word)?.then_some((cut(taken), values)));
                }
            }
            Term::Power(body, count) => {
                ways = self.repeats(body, Times::Exactly(count), (rest, values), reach)?
            }
            Term::Star(body, least) => {
                ways = self.repeats(body, Times::AtLeast(*least), (rest, values), reach)?
            }
        }
        ways.retain(|(rest, _)| reach == Reach::Anywhere || rest.range().is_empty());
        self.spend(WAY_COST / 4 + WAY_COST * ways.len(), ways.len())?;
        Ok(ways)
    }

    fn all_ways(&mut self, term: &Term, from: Vec<Way>, reach: Reach) -> Result<Vec<Way>> {
        let mut ways = Vec::new();
        for way in from {
            ways.extend(self.ways(term, way, reach)?);
            self.spend(0, ways.len())?;
        }
        ways.sort_unstable();
        ways.dedup();
        Ok(ways)
    }

    /// The ways to read `body` as often as `count` says.
    fn repeats(&mut self, body: &Term, count: Times, way: Way, reach: Reach) -> Result<Vec<Way>> {
        let mut ways = Vec::new();
        let mut keep = |search: &mut Self, times: usize, (rest, values): Way| {
            if reach == Reach::Anywhere || rest.range().is_empty() {
                let chosen = search.counted(count, times as i64, values)?;
                ways.extend(chosen.into_iter().map(|values| (rest, values)));
            }
            search.spend(1, ways.len())
        };
        if let Some(class) = self.class(body) {
            let (rest, values) = way;
            let run = self.tape[rest.range()]
                .iter()
                .take_while(|&&symbol| class.contains(symbol))
                .count();
            (0..=run).try_for_each(|times| {
                keep(self, times, (Word { start: rest.start + times as u32, ..rest }, values))
            })?;
            return Ok(ways);
        }
        let (mut layer, mut seen) = (vec![way], std::collections::BTreeSet::new());
        for times in 0..=self.bound.max(way.0.range().len() as i64) as usize {
            // A star has no use for a second way to the same place.
            layer.retain(|&way| {
                !matches!(count, Times::AtLeast(least) if times as i64 >= least) || seen.insert(way)
            });
            layer.iter().try_for_each(|&way| keep(self, times, way))?;
            layer = self.all_ways(body, layer, Reach::Anywhere)?;
            if layer.is_empty() {
                break;
            }
        }
        Ok(ways)
    }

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

    fn is_in(&mut self, set: &Set, word: Word) -> Result<bool> {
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

    /// All the words over `symbols` that have one of the `lengths`.
    pub fn words(
        &mut self,
        symbols: &SymbolSet,
        lengths: std::ops::RangeInclusive<usize>,
    ) -> Result<Vec<Vec<char>>> {
        let (mut all, mut layer) = (Vec::new(), vec![Vec::new()]);
        for length in 0..=*lengths.end() {
            if length > 0 {
                let count = layer.len().saturating_mul(symbols.len());
                self.spend(count.saturating_mul(WAY_COST + length), count)?;
                layer = layer
                    .iter()
                    .flat_map(|word| symbols.chars().map(move |c| [&word[..], &[c]].concat()))
                    .collect();
            }
            all.extend(layer.iter().filter(|_| lengths.contains(&length)).cloned());
        }
        Ok(all)
    }

    /// Whether `condition` is true, where all its variables have values.
    fn holds(&mut self, condition: &Condition, values: &Values) -> Result<bool> {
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
    fn word(&mut self, term: &Term, values: &Values) -> Result<Word> {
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

    fn number(&mut self, number: &Number, values: &Values) -> Result<i64> {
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

impl Number {
    fn has_word(&self) -> bool {
        match self {
            Self::Constant(_) | Self::Variable(_) => false,
            Self::Binary(left, _, right) => left.has_word() || right.has_word(),
            Self::Factorial(inner) | Self::Absolute(inner) => inner.has_word(),
            Self::Length(_) | Self::Count(..) | Self::Value(..) => true,
        }
    }
}

pub fn with(mut values: Values, variable: Variable, value: Value) -> Values {
    values[variable.0] = Some(value);
    values
}

/// The variables that `collect` finds and that have no value.
fn unset(values: &Values, collect: impl FnOnce(&mut Vec<Variable>)) -> Vec<Variable> {
    let mut found = Vec::new();
    collect(&mut found);
    found.retain(|variable| values[variable.0].is_none());
    found
}
