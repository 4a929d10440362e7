//! A language in set-builder notation in, such as `{a^n b^m | n ≥ m}`; its term and alphabet out.

mod condition;
mod number;
mod parser;
mod term;
mod token;

use automata_core::SymbolSet;

use super::Conventions;
use super::pasted::unwrapped;
use super::plain::Plain;
use crate::builder::{Condition, Kind, Number, SetBuilder, Term};
use crate::class;
use crate::error::{Error, Result, cite};
use parser::Parser;

/// The most bytes in a language.
const SIZE_LIMIT: usize = 2_000;

/// Whether `text` has a letter for an exponent, or braces with a condition. No expression has either.
pub fn is_likely(text: &str) -> bool {
    let is_variable_power = |(at, _): (usize, &str)| {
        let rest = text[at + 1..].trim_start();
        let exponent = match rest.strip_prefix(['{', '(']) {
            Some(inner) => inner.chars().take(40).take_while(|c| !"})".contains(*c)).collect(),
            None => rest.chars().take(1).collect::<String>(),
        };
        !text[..at].ends_with(['[', '\\'])
            && at > 0
            && exponent.contains(|c| ('i'..='t').contains(&c) && c != 'r' || "xyz".contains(c))
    };
    let has_condition = |(at, _): (usize, &str)| {
        let inside: String = text[at + 1..].chars().take(300).collect();
        let Some((head, condition)) = inside.split_once(['|', ':', '∣']) else { return false };
        let is_copies =
            head.contains(|c| ('u'..='z').contains(&c)) && condition.trim().contains([' ', '(']);
        let is_open = head.matches('}').count() <= head.matches('{').count();
        is_open
            && !text[..at].ends_with('\\')
            && (condition.contains(['=', '≠', '<', '>', '≤', '≥', '∈', '≡'])
                || head.contains('∈')
                || head.trim() == "w"
                || is_copies)
    };
    text.match_indices('^').take(100).any(is_variable_power)
        || text.match_indices('{').take(20).any(has_condition)
        || ["{ww}", "{ww^R}", "{ww^{R}}", "{wwᴿ}"].contains(&text.replace(' ', "").as_str())
}

pub fn read(
    text: &str,
    conventions: &Conventions,
    warnings: &mut Vec<Error>,
) -> Result<SetBuilder> {
    if text.len() > SIZE_LIMIT {
        return Err(Error::new(format!("the set passes the limit of {SIZE_LIMIT} bytes")));
    }
    let mut plain = Plain::new(text);
    plain.rewrite(|text, out| {
        out.copy(text, unwrapped(text, conventions).0);
        Ok(())
    })?;
    let mut own = Vec::new();
    let read = parse(&plain.text, conventions, &mut own).map_err(|error| plain.place(error));
    warnings.extend(own.into_iter().map(|warning| plain.place(warning)));
    read
}

fn parse(text: &str, conventions: &Conventions, warnings: &mut Vec<Error>) -> Result<SetBuilder> {
    let mut parser =
        Parser::new(text, conventions.alphabet.as_ref(), conventions.empty_word.as_deref());
    let is_whole = |own: &mut Parser| own.at == own.tokens.len();
    // `0^n 1^n` and `a^n b^n, n ≥ 1` do without the braces.
    let unbraced = |own: &mut Parser| {
        let (end, bar) = own.extent();
        let comma = own
            .tokens
            .iter()
            .position(|token| [",", "for", "with"].contains(&token.text))
            .filter(|_| bar.is_none());
        comma.into_iter().for_each(|place| own.tokens[place].text = ":");
        own.set(bar.or(comma).unwrap_or(end), end)
    };
    let term = parser.attempt(|own| own.term().filter(|_| is_whole(own)));
    let term = term.or_else(|| {
        (parser.peek(0) != "{")
            .then(|| parser.attempt(|own| unbraced(own).filter(|_| is_whole(own))))?
    });
    let term = term.filter(|_| parser.fault.is_none()).ok_or_else(|| parser.failure())?;
    warnings.append(&mut parser.warnings);
    if let Some(alphabet) = &conventions.alphabet {
        return match parser.symbols.iter().find(|(symbol, _)| !alphabet.contains(*symbol)) {
            Some((symbol, place)) => Err(parser.error_at(
                *place,
                &format!("{} is not in the alphabet", cite(&symbol.to_string())),
            )),
            None => Ok(SetBuilder { term, alphabet: alphabet.clone() }),
        };
    }
    let mut needs = Needs::default();
    needs.term(&term);
    let mut alphabet: SymbolSet = parser.symbols.iter().map(|own| own.0).collect();
    if let Some(base) = needs.base.filter(|_| needs.has_free_word) {
        alphabet =
            alphabet.union(&(0..base).filter_map(|digit| char::from_digit(digit, base)).collect());
    }
    let help = "say which symbols there are, as in `w ∈ {a,b}*`, or give `--alphabet`";
    if needs.has_free_word && alphabet.is_empty() {
        return Err(Error::new("the set does not say what its alphabet is").help(help));
    } else if needs.has_free_word && alphabet.chars().filter(|c| c.is_alphanumeric()).count() < 2 {
        let message = format!("the alphabet is read as only {}", cite(&class::brief(&alphabet)));
        warnings.push(Error::new(message).help(help));
    }
    Ok(SetBuilder { term, alphabet })
}

/// What a language needs of its alphabet.
#[derive(Default)]
struct Needs {
    /// Whether some word may have any symbols.
    has_free_word: bool,
    /// The base of a numeral.
    base: Option<u32>,
}

impl Needs {
    fn term(&mut self, term: &Term) {
        match term {
            Term::Symbols(_) | Term::Word(..) => {}
            Term::Any | Term::Complement(_) => self.has_free_word = true,
            Term::Concat(parts) | Term::Union(parts) => {
                parts.iter().for_each(|part| self.term(part))
            }
            Term::Intersection(inner, _) | Term::Power(inner, _) | Term::Star(inner, _) => {
                self.term(inner)
            }
            Term::Set(set, _) => {
                let mut confined = Vec::new();
                self.condition(&set.condition, &mut confined);
                let is_free = |(place, own): (usize, &(char, Kind))| {
                    own.1 == Kind::Word && !confined.contains(&place)
                };
                self.has_free_word |= set.variables.iter().enumerate().any(is_free);
                self.term(&set.term);
            }
        }
    }

    /// Adds to `confined` the variables whose symbols `condition` names.
    fn condition(&mut self, condition: &Condition, confined: &mut Vec<usize>) {
        match condition {
            Condition::All(parts) | Condition::Any(parts) => {
                parts.iter().for_each(|part| self.condition(part, confined))
            }
            Condition::Not(inner) => self.condition(inner, &mut Vec::new()),
            Condition::Compare(left, _, right) => {
                [left, right].into_iter().for_each(|side| self.number(side))
            }
            Condition::Has(number, _) => self.number(number),
            Condition::Matches(left, right) => {
                let (mut inner, mut named, mut others) = (Self::default(), Vec::new(), Vec::new());
                inner.term(right);
                left.variables(&mut named);
                right.variables(&mut others);
                let is_confining =
                    !inner.has_free_word && !others.iter().any(|own| named.contains(own));
                confined.extend(named.iter().filter(|_| is_confining).map(|own| own.0));
            }
        }
    }

    fn number(&mut self, number: &Number) {
        match number {
            Number::Value(_, base) => self.base = base.or(self.base).or(Some(2)),
            Number::Binary(left, _, right) => {
                [left, right].into_iter().for_each(|side| self.number(side))
            }
            _ => {}
        }
    }
}
