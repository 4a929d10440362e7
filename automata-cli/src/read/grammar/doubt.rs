//! A grammar that has been read in, warnings about what its author may have meant otherwise out.

use automata_core::Lookalike;

use super::body::Reader;
use super::rule::stem;
use crate::error::{Error, cite};
use crate::grammar::{Grammar, Variable};
use crate::read::{Conventions, expression};

pub fn doubts(reader: &Reader, conventions: &Conventions) -> Vec<Error> {
    let written = || reader.written.iter().map(|(_, text)| *text);
    // `e` is an ordinary letter inside words, or in a row of single letters.
    let has_letter_e = written().any(|text| {
        text == "d"
            || text.len() > 1
                && text.contains('e')
                && !text.split(' ').any(|word| word.contains('e') && reader.is_variable(word))
                && !text.contains(['<', '⟨'])
    });
    let is_arithmetic = written().any(|text| text.contains(['+', '*']));
    let has_bars = reader.written.windows(2).any(|pair| pair[0].0 == pair[1].0);
    let is_lower = reader.variables.iter().all(|name| name.starts_with(char::is_lowercase));
    let mut doubts = Vec::new();
    for &(line, text) in reader.written.iter().filter(|(_, text)| !reader.is_variable(text)) {
        let is_listed = |sign: &str| {
            conventions.alphabet.as_ref().is_some_and(|own| sign.chars().all(|c| own.contains(c)))
        };
        let lookalike = Lookalike::of(text)
            .or(["^", "empty", "nil", "null"].contains(&text).then_some(Lookalike::EmptyWord));
        let lookalike =
            lookalike.filter(|own| matches!(own, Lookalike::EmptyWord | Lookalike::EmptyLanguage));
        let lookalike = lookalike.filter(|_| !(is_listed(text) || text == "e" && has_letter_e));
        let escape = || format!("write `'{text}'` or ");
        let operator = if text.contains(['\'', '"', '\\']) {
            None
        } else {
            operator(text, has_bars || is_arithmetic)
        };
        let found = [
            lookalike.map(|own| expression::as_symbol(text, own, "as an alternative", &escape())),
            operator.filter(|(sign, _)| !is_listed(sign)).map(|(sign, meaning)| {
                Error::new(format!(
                    "`{sign}` in {} is read as a terminal, not as {meaning}",
                    cite(text)
                ))
                .help(format!(
                    "a rule has only `|` between alternatives; write `'{sign}'` for the terminal"
                ))
            }),
            misspelt(reader, text, is_lower).map(|name| {
                Error::new(format!("{} has no rule, so it is not read as one variable", cite(name)))
                    .help("add a rule for it, or put terminals in quotes")
            }),
        ];
        doubts.extend(found.into_iter().flatten().map(|doubt| doubt.on_line(line)));
    }
    doubts
}

/// A sign in an alternative that is more likely an operator, and what it would be.
fn operator(text: &str, has_slashes: bool) -> Option<(&str, &'static str)> {
    let is_between = |sign: &&str| {
        text.split_once(sign).is_some_and(|(left, right)| !left.is_empty() && !right.is_empty())
    };
    let union =
        ["∪", "⋃", "/"].into_iter().filter(|&sign| sign != "/" || !has_slashes).find(is_between);
    let is_repeated = |sign: &&str| {
        text.strip_suffix(sign)
            .is_some_and(|rest| rest.ends_with(|c: char| c.is_lowercase() || c == ')'))
    };
    let repeat = || ["*", "+"].into_iter().find(is_repeated).map(|sign| (sign, "repetition"));
    let dots =
        ["…", "..."].into_iter().find(|&dots| dots == text).map(|dots| (dots, "more alternatives"));
    // `ε` beside other symbols adds nothing, so a sign between them was meant to part two alternatives.
    let is_beside_empty =
        |sign: &&str| text.contains(sign) && text.split(sign).any(|part| part.trim() == "ε");
    let spelled = Some("or").filter(|_| text.contains(" or ") && !has_slashes);
    let union =
        union.or_else(|| [",", "+", ";", "/", "or"].into_iter().find(is_beside_empty)).or(spelled);
    let is_power = text
        .split('^')
        .skip(1)
        .any(|after| after.starts_with(|c: char| c == '{' || c.is_ascii_digit()));
    dots.or(is_power.then_some(("^", "a power")))
        .or(union.map(|sign| (sign, "a bar")))
        .or_else(repeat)
}

/// A word of an alternative that is shaped like the variables, and is not one.
fn misspelt<'t>(reader: &Reader, text: &'t str, is_lower: bool) -> Option<&'t str> {
    let is_spaced = text.contains(' ');
    let mut words = text.split(' ').filter(|word| !word.is_empty() && !reader.is_variable(word));
    words.find_map(|word| {
        // `S'` or `S₁`, where only `S` has a rule.
        let marked = word
            .match_indices(|c| "'′’_".contains(c) || ('₀'..='₉').contains(&c))
            .take(20)
            .find_map(|(at, mark)| {
                let start = word[..at].char_indices().next_back()?.0;
                let name = &word[start..at + mark.len()];
                let is_quote = word.matches('\'').count() % 2 == 0 && mark == "'";
                let is_known = reader.variables.iter().take(1_000).any(|own| own.contains(name));
                (reader.is_variable(&word[start..at]) && !is_quote && !is_known).then_some(name)
            });
        // `q12`, where only `q1` has a rule.
        let is_numbered = is_spaced
            && stem(word).is_some_and(|own| {
                stem(&reader.variables[0]) == Some(own)
                    || reader.variables.last().and_then(|last| stem(last)) == Some(own)
            });
        // The last word of `p -> a q`, where the variables are in lower case and end the other bodies.
        let is_like = |own: &String| (own.chars().count() == 1) == (word.chars().count() == 1);
        let is_last = is_lower
            && is_spaced
            && text.ends_with(word)
            && text.split_whitespace().count() == 2
            && !text.split(' ').any(|own| reader.is_variable(own));
        let is_name =
            is_last && word.chars().all(char::is_alphabetic) && is_like(&reader.variables[0]);
        marked.or((is_numbered || is_name).then_some(word))
    })
}

/// The warning for a grammar whose first rule is not that of `S`, and never leads to `S`.
pub fn other_start(grammar: &Grammar) -> Option<Error> {
    let usual =
        Variable(grammar.variables.iter().position(|name| name == "S").filter(|&place| place > 0)?);
    let is_used = grammar
        .rules
        .iter()
        .any(|rule| rule.head != usual && rule.variables().any(|own| own == usual));
    let line = grammar.rules.iter().find(|rule| rule.head == usual).filter(|_| !is_used)?.line;
    let message = format!(
        "the start variable is {}, whose rule is first, and not `S`",
        cite(grammar.name(Grammar::START))
    );
    Some(
        Error::at(line, message)
            .help("add the line `Start symbol: S`, or move the rules for `S` to the top"),
    )
}
