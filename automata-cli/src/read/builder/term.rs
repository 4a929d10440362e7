//! Tokens in, a term out: an expression that may have variables, powers and sets with conditions.

use automata_core::SymbolSet;

use super::parser::{Parser, Scope};
use crate::builder::{Condition, Direction, Kind, Number, Set, Term, VARIABLE_LIMIT};
use crate::spelling::unescape;

const EMPTY: Term = Term::Concat(Vec::new());
/// The signs that are symbols with no backslash.
const PLAIN_SIGNS: &str = "#$@";
const BARS: [&str; 3] = ["|", ":", "st"];
/// The most operators after one operand. Each makes the term deeper.
const POSTFIX_LIMIT: usize = 4;
/// The most sets with variables that stand inside each other.
const SET_LIMIT: usize = 2;

pub fn concat(mut parts: Vec<Term>) -> Term {
    if parts.len() == 1 { parts.remove(0) } else { Term::Concat(parts) }
}

fn union(mut parts: Vec<Term>) -> Term {
    let class = |part: &Term| if let Term::Symbols(own) = part { Some(own.clone()) } else { None };
    match parts.iter().try_fold(SymbolSet::default(), |all, part| Some(all.union(&class(part)?))) {
        Some(symbols) => Term::Symbols(symbols),
        None if parts.len() == 1 => parts.remove(0),
        None => Term::Union(parts),
    }
}

impl Parser<'_> {
    pub fn term(&mut self) -> Option<Term> {
        self.list(&["∪", "+", "U"], Self::intersection).map(union)
    }

    fn intersection(&mut self) -> Option<Term> {
        let left = self.word()?;
        let right = |own: &mut Self| {
            let is_difference =
                own.choose(&[("∩", false), ("&", false), ("-", true), ("\\", true)])?;
            own.word()
                .map(|right| if is_difference { Term::Complement(Box::new(right)) } else { right })
        };
        let others: Vec<_> =
            std::iter::from_fn(|| self.attempt(right)).take(POSTFIX_LIMIT).collect();
        Some(
            others
                .into_iter()
                .fold(left, |left, right| Term::Intersection(Box::new(left), Box::new(right))),
        )
    }

    /// Factors, one after another.
    pub fn word(&mut self) -> Option<Term> {
        let mut parts = vec![self.factor()?];
        let next = |own: &mut Self| {
            own.eat("·");
            own.factor()
        };
        parts.extend(std::iter::from_fn(|| self.attempt(next)));
        Some(concat(parts))
    }

    fn factor(&mut self) -> Option<Term> {
        if self.eat("~") || self.peek(1) == "(" && self.scope.is_none() && self.eat("not") {
            return self.attempt(Self::factor).map(|inner| Term::Complement(Box::new(inner)));
        }
        let mut term = self.atom()?;
        for _ in 0..POSTFIX_LIMIT {
            term = if self.eat_any(&["*", "^ *", "^ { * }"]) {
                Term::Star(Box::new(term), 0)
            } else if self.eat_any(&["^ +", "^ { + }"]) {
                Term::Star(Box::new(term), 1)
            } else if self.eat_any(&["^ R", "^ { R }", "^ { rev }"])
                || !self.has_variable('r') && self.eat("^ r")
            {
                term.reversed()
            } else if self.eat("^") {
                Term::Power(Box::new(term), self.exponent()?)
            } else {
                break;
            };
        }
        Some(term)
    }

    fn has_variable(&self, letter: char) -> bool {
        self.scope.as_ref().is_some_and(|scope| scope.variables.iter().any(|own| own.0 == letter))
    }

    /// What follows a `^`. As in LaTeX it is one character, unless it has brackets.
    fn exponent(&mut self) -> Option<Number> {
        if let Some(number) = self
            .between(["{", "}"], Self::number)
            .or_else(|| self.between(["(", ")"], Self::number))
        {
            return Some(number);
        }
        let number = self.digit().or_else(|| self.variable(Kind::Number).map(Number::Variable))?;
        let is_digit = self.peek(0).parse::<u8>().is_ok()
            && self.peek(1) != "^"
            && matches!(number, Number::Constant(_));
        let is_number = self
            .peek(0)
            .parse()
            .is_ok_and(|letter| self.has_variable(letter) && ('i'..='t').contains(&letter));
        if self.touches() && (is_digit || is_number || ["+", "-", "!", "^"].contains(&self.peek(0)))
        {
            return self.refuse(
                "it is not plain where this exponent ends",
                "put it in braces, as in `a^{2n}` or `a^{n+1}`",
            );
        }
        Some(number)
    }

    fn atom(&mut self) -> Option<Term> {
        if self.eat("ε") || self.empty_word.is_some_and(|own| self.eat(own)) {
            return Some(EMPTY);
        } else if self.eat_any(&["∅", "{ }"]) {
            return Some(Term::Symbols(SymbolSet::default()));
        } else if self.eat("Σ") {
            return Some(Term::Any);
        } else if self.eat_any(&["rev", "reverse of", "reverse"]) {
            return self.attempt(Self::atom).map(Term::reversed);
        } else if let Some(variable) = self.variable(Kind::Word) {
            return Some(Term::Word(variable, Direction::Forward));
        }
        let alternatives = |own: &mut Self| own.list(&["|"], Self::term).map(union);
        match self.peek(0) {
            "(" => self.between(["(", ")"], alternatives),
            "{" => self.between(["{", "}"], Self::braced),
            _ if self.is_at_count() => None,
            _ => self.symbol(),
        }
    }

    pub fn symbol(&mut self) -> Option<Term> {
        let text = self.peek(0);
        let symbol: char = unescape(text).parse().ok()?;
        let is_plain =
            symbol.is_alphanumeric() && !"Uℕ".contains(symbol) || PLAIN_SIGNS.contains(symbol);
        let is_number = self
            .scope
            .as_ref()
            .is_some_and(|own| ('i'..='t').contains(&symbol) && !own.symbols.contains(&symbol));
        let is_stated = self.stated.is_some_and(|own| own.contains(symbol))
            && (is_plain || !"(){}|:,^*+=".contains(symbol));
        if !(text.len() > 1 && text.starts_with('\\') || is_stated || is_plain && !is_number)
            || self.has_variable(symbol)
        {
            return None;
        }
        self.symbols.push((symbol, self.at));
        self.at += 1;
        Some(Term::Symbols(symbol.into()))
    }

    /// What stands between braces: a list, or a term and its condition.
    fn braced(&mut self) -> Option<Term> {
        let (end, bar) = self.extent();
        let has_exponent = !self.exponent_letters(self.at..end).is_empty();
        let is_copies =
            self.tokens[self.at..end].iter().filter(|token| token.text == "w").count() > 1;
        if bar.is_some() || (has_exponent || is_copies) && self.scope.is_none() {
            return self.set(bar.unwrap_or(end), end);
        }
        let outer = self.scope.take_if(|_| !has_exponent);
        let members = self.list(&[","], Self::term).map(union);
        self.scope = outer.or(self.scope.take());
        members
    }

    /// The place of the brace that closes the open one, and that of the first bar before it.
    pub fn extent(&self) -> (usize, Option<usize>) {
        let (mut depth, mut bar) = (0, None);
        for (place, token) in self.tokens.iter().enumerate().skip(self.at) {
            depth += i32::from(["{", "("].contains(&token.text))
                - i32::from(["}", ")"].contains(&token.text));
            if depth < 0 {
                return (place, bar);
            }
            bar = bar.or((depth == 0 && BARS.contains(&token.text)).then_some(place));
        }
        (self.tokens.len(), bar)
    }

    /// The letters in the exponents among these tokens, which are numbers.
    fn exponent_letters(&self, places: std::ops::Range<usize>) -> Vec<char> {
        let (mut letters, mut depth, mut is_raised, mut in_bars) = (Vec::new(), 0, false, false);
        for token in &self.tokens[places] {
            if is_raised || depth > 0 {
                depth += i32::from(["{", "("].contains(&token.text))
                    - i32::from(["}", ")"].contains(&token.text));
                in_bars ^= token.text == "|";
                letters.extend(
                    token
                        .text
                        .parse()
                        .ok()
                        .filter(|&c: &char| c.is_ascii_alphabetic() && c != 'R' && !in_bars),
                );
            }
            is_raised = token.text == "^";
        }
        letters
    }

    /// Reads a term up to the token `bar`, and then its condition up to the token `end`.
    pub fn set(&mut self, bar: usize, end: usize) -> Option<Term> {
        // A condition has a copy of its set for each of its subjects, so nested sets multiply.
        if self.sets == SET_LIMIT {
            return self.refuse("the sets nest too deeply", "write the inner ones as conditions");
        }
        self.sets += 1;
        let scope = self.declare(bar, end);
        let outer = self.scope.replace(scope);
        let first = self.at;
        let term = self.term()?;
        let mut conditions = Vec::new();
        if self.eat_any(&["∈", "in"]) {
            conditions.push(Condition::Matches(term.clone(), self.term()?));
            term.is_definite().then_some(())?;
        }
        if self.eat_any(&BARS) {
            conditions.push(self.condition()?);
        }
        self.sets -= 1;
        let Scope { variables, largest, .. } = std::mem::replace(&mut self.scope, outer)?;
        let (condition, mut fixed) = (Condition::All(conditions), Vec::new());
        term.variables(&mut fixed);
        condition.equated(&mut fixed);
        let mut used = Vec::new();
        condition.variables(&mut used);
        if let Some(free) = used.iter().find(|own| !fixed.contains(own)).filter(|_| self.at == end)
        {
            let name = variables[free.0].0.to_string();
            self.at = (first..end).find(|&place| self.tokens[place].text == name).unwrap_or(first);
            let help = "use it before the bar, or in an equation such as `n = 2k`";
            return self.refuse(&format!("nothing says what `{name}` is"), help);
        }
        Some(Term::Set(Box::new(Set { variables, term, condition, largest }), Direction::Forward))
    }

    /// Sorts the letters before the bar. Those in exponents are numbers. A word is `w`, a letter
    /// that is said to be in a set, or a late letter that the condition speaks of.
    fn declare(&self, bar: usize, end: usize) -> Scope {
        let text = |place: usize| self.tokens.get(place).map_or("", |token| token.text);
        let head = self.at
            ..(self.at..bar).find(|&place| ["∈", "in"].contains(&text(place))).unwrap_or(bar);
        let is_mentioned = |letter: char| (bar..end).any(|place| text(place).parse() == Ok(letter));
        let is_member = |letter: char| {
            (self.at..end).filter(|&place| text(place).parse() == Ok(letter)).any(|place| {
                let after =
                    (place + 1..end).step_by(2).find(|&next| text(next) != ",").map_or("", text);
                ["∈", "in"].contains(&after)
                    && (place == self.at
                        || BARS.contains(&text(place - 1))
                        || [",", "and"].contains(&text(place - 1)))
            })
        };
        let mut scope = Scope { base: self.named_base(bar..end), ..Scope::default() };
        let numbers = self.exponent_letters(head.clone());
        for letter in head
            .filter_map(|place| text(place).parse::<char>().ok())
            .filter(|c| c.is_alphabetic() && !"RΣε".contains(*c))
        {
            let is_late = ('s'..='z').contains(&letter)
                && !self.stated.is_some_and(|own| own.contains(letter));
            let kind = if numbers.contains(&letter) {
                (letter != 'r' || is_mentioned('r')).then_some(Kind::Number)
            } else {
                (is_member(letter) || is_late && (letter == 'w' || is_mentioned(letter)))
                    .then_some(Kind::Word)
            };
            match kind.map(|kind| (letter, kind)) {
                Some(own)
                    if !scope.variables.contains(&own)
                        && scope.variables.len() < VARIABLE_LIMIT =>
                {
                    scope.variables.push(own)
                }
                Some(_) => {}
                None => scope.symbols.push(letter),
            }
        }
        scope
    }

    fn named_base(&self, places: std::ops::Range<usize>) -> Option<u32> {
        places.clone().find_map(|place| match self.tokens[place].text {
            "binary" => Some(2),
            "ternary" => Some(3),
            "decimal" => Some(10),
            "base" => {
                let after = self.tokens[place + 1..places.end]
                    .iter()
                    .map(|token| token.text)
                    .skip_while(|own| *own == "-");
                after
                    .take_while(|own| own.parse::<u8>().is_ok())
                    .collect::<String>()
                    .parse()
                    .ok()
                    .filter(|base| (2..=36).contains(base))
            }
            _ => None,
        })
    }
}
