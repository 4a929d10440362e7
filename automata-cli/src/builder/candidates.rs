//! A term and a length in; words of that length out, in order, among which are all of the term's.
//!
//! Conditions are left to whoever tests the words. Still, `a^n b^n c^n` proposes at most one word,
//! where trying all words would stop at a length of about twelve.

use automata_core::SymbolSet;

use super::search::{Reach, Search, Times, UNSET, Value, Values, WAY_COST, with};
use super::{Condition, Direction, Set, Term, Variable};
use crate::error::Result;

/// The start of a word, and the values that have been chosen for it.
type Draft = (Vec<char>, Values);

pub fn of_length(search: &mut Search, term: &Term, length: usize) -> Result<Vec<String>> {
    let drafts =
        Writer { search, set: None, length }.drafts(term, (Vec::new(), UNSET), Reach::ToTheEnd)?;
    let mut words: Vec<String> =
        drafts.into_iter().map(|(word, _)| word.into_iter().collect()).collect();
    words.sort_unstable();
    words.dedup();
    Ok(words)
}

struct Writer<'s, 'a> {
    search: &'s mut Search<'a>,
    /// The braces that the variables belong to.
    set: Option<&'s Set>,
    length: usize,
}

impl Writer<'_, '_> {
    fn drafts(&mut self, term: &Term, (word, values): Draft, reach: Reach) -> Result<Vec<Draft>> {
        let room = self.length - word.len();
        let lengths = |most: usize| if reach == Reach::ToTheEnd { room..=most } else { 0..=most };
        let longer = |more: &[char], values| ([&word[..], more].concat(), values);
        let mut drafts = Vec::new();
        match term {
            Term::Symbols(_) | Term::Any | Term::Complement(_) => {
                let class = self.search.class(term);
                let lengths = if class.is_some() { 1..=1 } else { lengths(room) };
                let words = self.search.words(class.unwrap_or(self.search.alphabet), lengths)?;
                drafts.extend(words.iter().map(|more| longer(more, values)));
            }
            &Term::Word(variable, direction) => match values[variable.0] {
                Some(Value::Word(own)) => {
                    drafts.push(longer(&self.search.symbols(own, direction), values))
                }
                _ => {
                    let most = room.min(self.length / self.copies(variable));
                    for own in self.search.words(&self.symbols(variable), lengths(most))? {
                        let own = self.search.write(own)?;
                        drafts.push(longer(
                            &self.search.symbols(own, direction),
                            with(values, variable, Value::Word(own)),
                        ));
                    }
                }
            },
            Term::Concat(parts) => {
                drafts.push((word, values));
                for (place, own) in parts.iter().enumerate() {
                    let reach = if place + 1 == parts.len() { reach } else { Reach::Anywhere };
                    drafts = self.all_drafts(own, drafts, reach)?;
                }
            }
            Term::Union(parts) => {
                for own in parts {
                    drafts.extend(self.drafts(own, (word.clone(), values), reach)?);
                }
            }
            Term::Intersection(left, _) => drafts = self.drafts(left, (word, values), reach)?,
            Term::Set(set, direction) => {
                let outer =
                    std::mem::replace(&mut self.search.bound, room as i64 + set.largest + 1);
                let mut inner = Writer { search: self.search, set: Some(set), length: room };
                for (mut more, _) in inner.drafts(&set.term, (Vec::new(), UNSET), reach)? {
                    if *direction == Direction::Backward {
                        more.reverse();
                    }
                    drafts.push(longer(&more, values));
                }
                self.search.bound = outer;
            }
            Term::Power(body, count) => {
                drafts = self.repeats(body, Times::Exactly(count), (word, values), reach)?
            }
            Term::Star(body, least) => {
                drafts = self.repeats(body, Times::AtLeast(*least), (word, values), reach)?
            }
        }
        drafts.retain(|(word, _)| {
            word.len() == self.length || word.len() < self.length && reach == Reach::Anywhere
        });
        self.search.spend(WAY_COST + drafts.len() * (WAY_COST + self.length), drafts.len())?;
        Ok(drafts)
    }

    fn all_drafts(&mut self, term: &Term, from: Vec<Draft>, reach: Reach) -> Result<Vec<Draft>> {
        let mut drafts = Vec::new();
        for draft in from {
            drafts.extend(self.drafts(term, draft, reach)?);
            self.search.spend(0, drafts.len())?;
        }
        drafts.sort_unstable();
        drafts.dedup();
        Ok(drafts)
    }

    /// The ways to write `body` as often as `count` says.
    fn repeats(
        &mut self,
        body: &Term,
        count: Times,
        draft: Draft,
        reach: Reach,
    ) -> Result<Vec<Draft>> {
        let room = self.length - draft.0.len();
        let (mut drafts, mut layer) = (Vec::new(), vec![draft]);
        let only = self
            .search
            .class(body)
            .filter(|class| class.len() == 1)
            .and_then(|class| class.chars().next());
        for times in
            0..=if only.is_some() { room as i64 } else { self.search.bound.max(room as i64 + 1) }
        {
            for (word, values) in
                layer.iter().filter(|own| reach == Reach::Anywhere || own.0.len() == self.length)
            {
                let chosen = self.search.counted(count, times, *values)?;
                drafts.extend(chosen.into_iter().map(|values| (word.clone(), values)));
            }
            self.search.spend(1, drafts.len())?;
            if layer.is_empty() {
                break;
            }
            match only {
                Some(symbol) => layer[0].0.push(symbol),
                None => layer = self.all_drafts(body, layer, Reach::Anywhere)?,
            }
        }
        Ok(drafts)
    }

    /// How often `variable` is sure to be written, which bounds its length.
    fn copies(&self, variable: Variable) -> usize {
        let Some(Set { term: Term::Concat(parts), .. }) = self.set else { return 1 };
        parts
            .iter()
            .filter(|part| matches!(part, Term::Word(own, _) if *own == variable))
            .count()
            .max(1)
    }

    /// The symbols of a condition such as `w ∈ {a,b}*`, or else the whole alphabet.
    fn symbols(&self, variable: Variable) -> SymbolSet {
        let mut goals = Vec::from_iter(self.set.map(|set| &set.condition));
        while let Some(goal) = goals.pop() {
            match goal {
                Condition::All(parts) => goals.extend(parts),
                Condition::Matches(Term::Word(own, _), Term::Star(body, _)) if *own == variable => {
                    if let Term::Symbols(symbols) = &**body {
                        return symbols.clone();
                    }
                }
                _ => {}
            }
        }
        self.search.alphabet.clone()
    }
}
