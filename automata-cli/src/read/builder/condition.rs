//! Tokens in, a condition out. Commas bind loosest, then `or`, then `and`.

use super::parser::Parser;
use super::term::concat;
use crate::builder::{Comparison, Condition, Kind, Number, Operator, Property, Term};

const COMPARISONS: [(&str, Comparison); 6] = [
    ("=", Comparison::Equal),
    ("≠", Comparison::Unequal),
    ("<", Comparison::Less),
    ("≤", Comparison::AtMost),
    (">", Comparison::Greater),
    ("≥", Comparison::AtLeast),
];
const PROPERTIES: [(&str, Property); 4] = [
    ("prime", Property::Prime),
    ("composite", Property::Composite),
    ("square", Property::PerfectPower(2)),
    ("cube", Property::PerfectPower(3)),
];

/// What is said of a subject, which may be each of several, as in `i, j ≥ 0`.
type Predicate<T> = Box<dyn Fn(T) -> Condition>;

fn congruent(left: Number, right: Number, modulus: &Number) -> Condition {
    let [left, right] = [left, right].map(|side| side.with(Operator::Modulo, modulus.clone()));
    Condition::Compare(left, Comparison::Equal, right)
}

fn negated_if<T: 'static>(is_negated: bool, predicate: Predicate<T>) -> Predicate<T> {
    if is_negated { Box::new(move |subject| predicate(subject).negated()) } else { predicate }
}

fn one_of(members: Vec<Number>) -> Predicate<Number> {
    Box::new(move |own| {
        let equal =
            |member: &Number| Condition::Compare(own.clone(), Comparison::Equal, member.clone());
        Condition::Any(members.iter().map(equal).collect())
    })
}

fn any_word() -> Term {
    Term::Star(Box::new(Term::Any), 0)
}

impl Parser<'_> {
    pub fn condition(&mut self) -> Option<Condition> {
        let all = self.list(&[",", "st", ":", "with", "."], Self::disjunction)?;
        // `n = 2k for some k ≥ 0` needs no comma.
        let more = std::iter::from_fn(|| {
            (["some", "for"].contains(&self.peek(0))).then(|| self.attempt(Self::condition))?
        });
        Some(Condition::All(all.into_iter().chain(more).collect()))
    }

    fn disjunction(&mut self) -> Option<Condition> {
        let first = self.at;
        let parts = self.list(&["or"], |own| own.list(&["and"], Self::clause))?;
        if parts.len() > 1 && parts.iter().any(|part| part.len() > 1) {
            let message = "`and` is read as binding tighter than `or`";
            let warning =
                self.error_at(first, message).help("add parentheses to say which is meant");
            self.warnings.push(warning);
        }
        let mut parts: Vec<_> = parts.into_iter().map(Condition::All).collect();
        Some(if parts.len() == 1 { parts.remove(0) } else { Condition::Any(parts) })
    }

    fn clause(&mut self) -> Option<Condition> {
        if self.eat_any(&["not", "~", "!"]) {
            return self.attempt(Self::clause).map(Condition::negated);
        } else if self.eat("if") {
            let premise = self.attempt(Self::disjunction)?;
            self.eat(",");
            self.expect("then")?;
            return Some(Condition::Any(vec![premise.negated(), self.attempt(Self::disjunction)?]));
        } else if ["all", "any", "every"].contains(&self.peek(1)) && self.peek(0) == "for"
            || self.peek(0) == "∀"
        {
            return self.refuse(
                "a condition on all values cannot be tested",
                "only `for some` can be; `~{…}` is a set's complement",
            );
        }
        // A variable that is only in the condition may have any value, so `some` adds nothing.
        let is_quantified = self.eat("some") || self.eat("for");
        if is_quantified
            && (self.peek(1) == "("
                || self.peek(1).parse().is_ok_and(|c: char| c.is_ascii_alphabetic()))
        {
            self.variable(Kind::Number).or_else(|| self.variable(Kind::Word))?;
        }
        let names = |own: &mut Self| {
            own.eat("natural");
            own.list(&[",", "and"], |own| {
                own.variable(Kind::Number).or_else(|| own.variable(Kind::Word))
            })
        };
        (self.attempt(Self::about_words))
            .or_else(|| self.attempt(Self::about_numbers))
            .or_else(|| self.between(["(", ")"], Self::condition))
            .or_else(|| {
                is_quantified.then(|| self.attempt(names))?.map(|_| Condition::All(Vec::new()))
            })
    }

    /// Whether the next token ends a clause. A reading that stops anywhere else has missed something.
    fn is_at_end(&self) -> bool {
        ["", "}", ")", ",", ":", ".", "and", "or", "st", "with", "then", "some", "for"]
            .contains(&self.peek(0))
    }

    fn about_numbers(&mut self) -> Option<Condition> {
        self.eat("natural");
        let subjects = self.list(&[",", "and"], Self::number)?;
        self.eat(",");
        let predicate = self.number_predicate(&subjects[0])?;
        self.is_at_end().then(|| Condition::All(subjects.into_iter().map(predicate).collect()))
    }

    fn number_predicate(&mut self, subject: &Number) -> Option<Predicate<Number>> {
        if let Some(is_negated) =
            self.choose(&[("|", false), ("divides", false), ("∤", true), ("not divides", true)])
        {
            let multiple = self.number()?;
            return Some(negated_if(
                is_negated,
                Box::new(move |own| congruent(multiple.clone(), Number::Constant(0), &own)),
            ));
        } else if let Some(is_negated) = self.choose(&[("∈", false), ("in", false), ("∉", true)])
        {
            return self.number_set().map(|set| negated_if(is_negated, set));
        } else if let Some(congruence) = self.attempt(|own| own.congruence(subject)) {
            return Some(congruence);
        }
        if let Some(listed) = self.attempt(Self::listed_values) {
            return Some(listed);
        }
        let link = |own: &mut Self| Some((own.choose(&COMPARISONS)?, own.number()?));
        let links: Vec<_> = std::iter::from_fn(|| self.attempt(link)).collect();
        if links.is_empty() {
            return self.property();
        }
        Some(Box::new(move |mut left| {
            let compare = |(comparison, right): &(Comparison, Number)| {
                Condition::Compare(
                    std::mem::replace(&mut left, right.clone()),
                    *comparison,
                    right.clone(),
                )
            };
            Condition::All(links.iter().map(compare).collect())
        }))
    }

    /// `= 1, 2, 3`, or `= 0, 1, 2, …` for all from the first on.
    fn listed_values(&mut self) -> Option<Predicate<Number>> {
        self.expect("=")?;
        let members = self.list(&[","], Self::constant).filter(|members| members.len() > 1)?;
        let is_next = |pair: &[Number]| matches!(pair, [Number::Constant(a), Number::Constant(b)] if a + 1 == *b);
        if members.windows(2).all(is_next) && self.eat_any(&[", …", ", . . ."]) {
            return Some(Box::new(move |own| {
                Condition::Compare(own, Comparison::AtLeast, members[0].clone())
            }));
        }
        self.is_at_end().then(|| one_of(members))
    }

    /// `≡ 1 (mod 3)`, or `= 1 mod 3` after a subject that is no remainder itself.
    fn congruence(&mut self, subject: &Number) -> Option<Predicate<Number>> {
        let is_negated =
            self.choose(&[("≡", false), ("=", false), ("is", false), ("≢", true), ("≠", true)])?;
        let right =
            self.sum().filter(|_| !matches!(subject, Number::Binary(_, Operator::Modulo, _)))?;
        let modulus = |own: &mut Self| own.expect("mod").and_then(|()| own.sum());
        let modulus = self.between(["(", ")"], modulus).or_else(|| modulus(self))?;
        Some(negated_if(is_negated, Box::new(move |left| congruent(left, right.clone(), &modulus))))
    }

    /// `ℕ`, `ℕ^+` or `{1, 2}`.
    fn number_set(&mut self) -> Option<Predicate<Number>> {
        if self.eat_any(&["ℕ", "N", "ℤ", "Z"]) {
            let least = i64::from(self.eat_any(&["^ +", "^ { + }", "_ { + }", "+", "_ { > 0 }"]));
            self.eat_any(&["0", "_ 0", "_ { 0 }", "_ { ≥ 0 }"]);
            return Some(Box::new(move |own| {
                Condition::Compare(own, Comparison::AtLeast, Number::Constant(least))
            }));
        }
        self.between(["{", "}"], |own| own.list(&[","], Self::number)).map(one_of)
    }

    /// `is even`, `is not prime`, `is a multiple of 3` or `is 2`.
    fn property(&mut self) -> Option<Predicate<Number>> {
        let has_verb = self.eat("is");
        let is_negated = self.eat("not");
        self.numeral_words();
        self.eat("is");
        let compared = |comparison, right: Number| -> Predicate<Number> {
            Box::new(move |own| Condition::Compare(own, comparison, right.clone()))
        };
        let remainder = |rest, modulus: Number| -> Predicate<Number> {
            Box::new(move |own| congruent(own, Number::Constant(rest), &modulus))
        };
        let has =
            |property| -> Predicate<Number> { Box::new(move |own| Condition::Has(own, property)) };
        let predicate = if let Some(rest) = self.choose(&[("even", 0), ("odd", 1)]) {
            remainder(rest, Number::Constant(2))
        } else if self.eat("multiple") {
            remainder(0, self.sum()?)
        } else if let Some(property) = self.choose(&PROPERTIES) {
            has(property)
        } else if self.eat("power") {
            let Number::Constant(base) = self.constant()? else { return None };
            has(Property::PowerOf(base))
        } else if let Some(least) =
            self.choose(&[("a positive", 1), ("positive", 1), ("natural", 0)])
        {
            self.eat("natural");
            compared(Comparison::AtLeast, Number::Constant(least))
        } else {
            compared(Comparison::Equal, self.number().filter(|_| has_verb)?)
        };
        self.numeral_words();
        Some(negated_if(is_negated, predicate))
    }

    fn about_words(&mut self) -> Option<Condition> {
        let subjects = self.list(&[",", "and"], |own| own.definite().map(|term| *term))?;
        let mut variables = Vec::new();
        subjects[0].variables(&mut variables);
        variables.first()?;
        // As in `w starts with a and ends with b`, several things may be said of one subject.
        let next = |own: &mut Self| own.word_predicate().filter(|_| own.is_at_end());
        let mut predicates = vec![next(self)?];
        let joint = self.peek(0);
        predicates.extend(std::iter::from_fn(|| {
            ["and", "or"]
                .contains(&joint)
                .then(|| self.attempt(|own| own.expect(joint).and_then(|()| next(own))))?
        }));
        let about = |subject: Term| {
            let all = predicates.iter().map(|predicate| predicate(subject.clone())).collect();
            if joint == "or" && predicates.len() > 1 {
                Condition::Any(all)
            } else {
                Condition::All(all)
            }
        };
        Some(Condition::All(subjects.into_iter().map(about).collect()))
    }

    fn word_predicate(&mut self) -> Option<Predicate<Term>> {
        let matches = |right: Term| -> Predicate<Term> {
            Box::new(move |own| Condition::Matches(own, right.clone()))
        };
        if let Some(is_negated) =
            self.choose(&[("∈", false), ("in", false), ("=", false), ("∉", true), ("≠", true)])
        {
            return Some(negated_if(is_negated, matches(self.term()?)));
        }
        self.eat("is");
        let is_negated = self.eat("not");
        let predicate = if self.eat("palindrome") {
            Box::new(|own: Term| Condition::Matches(own.clone(), own.reversed()))
        } else if self.eat("starts") {
            matches(concat(vec![self.part()?, any_word()]))
        } else if self.eat("ends") {
            matches(concat(vec![any_word(), self.part()?]))
        } else if self.eat("has") {
            let amount = self.attempt(|own| own.amount().filter(|_| own.is_at_end()));
            amount.or_else(|| Some(matches(concat(vec![any_word(), self.part()?, any_word()]))))?
        } else {
            self.eat("a");
            let ends = self.choose(&[
                ("prefix of", [false, true]),
                ("suffix of", [true, false]),
                ("substring of", [true, true]),
            ])?;
            let whole = self.definite()?;
            Box::new(move |own| {
                let [before, after] = ends.map(|is_open| is_open.then(any_word));
                Condition::Matches(
                    (*whole).clone(),
                    concat([before, Some(own), after].into_iter().flatten().collect()),
                )
            })
        };
        Some(negated_if(is_negated, predicate))
    }

    /// A word that a sentence speaks of. In `ends with a 0`, the `a` is an article.
    fn part(&mut self) -> Option<Term> {
        let after_article =
            |own: &mut Self| (own.eat("a") && !own.touches()).then(|| own.word())?;
        self.attempt(after_article).or_else(|| self.word())
    }

    /// What follows `w has`, where that is about its length or about how many it has of a symbol.
    fn amount(&mut self) -> Option<Predicate<Term>> {
        let counted =
            |part: Box<Term>| move |word: Term| Number::Count(part.clone(), Box::new(word));
        let ratios = [
            ("equal count", (1, Comparison::Equal)),
            ("equal", (1, Comparison::Equal)),
            ("as many", (1, Comparison::Equal)),
            ("exactly as many", (1, Comparison::Equal)),
            ("≥ as many", (1, Comparison::AtLeast)),
            ("≤ as many", (1, Comparison::AtMost)),
            ("twice as many", (2, Comparison::Equal)),
            ("more", (1, Comparison::Greater)),
            ("fewer", (1, Comparison::Less)),
        ];
        if let Some((factor, comparison)) = self.choose(&ratios) {
            let left = counted(self.plural()?);
            self.eat_any(&["and", "as", "than"]).then_some(())?;
            let right = counted(self.plural()?);
            return Some(Box::new(move |own: Term| {
                Condition::Compare(
                    left(own.clone()),
                    comparison,
                    Number::Constant(factor).with(Operator::Multiply, right(own)),
                )
            }));
        }
        let is_length = self.eat("length");
        let comparison =
            self.choose(&COMPARISONS).or_else(|| self.eat("exactly").then_some(Comparison::Equal));
        // `w has 01` is about a substring, so a count in digits needs a space after it.
        let bound = self.attempt(|own| own.constant().filter(|_| is_length || !own.touches()));
        let predicate: Predicate<Number> = match bound {
            Some(bound) => Box::new(move |own| {
                Condition::Compare(own, comparison.unwrap_or(Comparison::Equal), bound.clone())
            }),
            None => self.property().filter(|_| comparison.is_none())?,
        };
        if is_length || self.eat("length") {
            return Some(Box::new(move |own| predicate(Number::Length(Box::new(own)))));
        }
        self.eat_any(&["count", "of"]);
        let count = counted(self.plural()?);
        Some(Box::new(move |own| predicate(count(own))))
    }
}
