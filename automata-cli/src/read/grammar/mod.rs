//! Rules such as `S -> aSb | SS | ε` in, a grammar out.
//!
//! The variables are the names left of an arrow, so the text is read twice: for heads, then bodies.

mod body;
mod doubt;
mod prose;
mod rule;
mod tidy;

use super::Conventions;
use super::line::{Line, after_arrow, is_comment};
use crate::error::{Error, Result, cite};
use crate::grammar::Grammar;
use body::Reader;
pub use body::leading_class;
pub(super) use body::{SYMBOL_LIMIT, too_large};
use prose::Prose;
use rule::{Head, Written, set_of_rules};
pub use tidy::BARS;

pub fn has_rule(text: &str) -> bool {
    let is_rule = |line: &str| {
        Head::after_label(set_of_rules(line).map_or(line, |at| &line[at + 1..])).is_some()
    };
    text.lines().any(is_rule)
}

/// Whether `text` starts with a rule that could not be meant as an expression.
pub fn starts_with_rule(text: &str) -> bool {
    Head::of(text).is_some_and(Head::is_sure)
}

/// As [`read_with`], with no conventions and no warnings.
pub fn read(text: &str) -> Result<Grammar> {
    read_with(text, &Conventions::default(), &mut Vec::new())
}

pub fn read_with(
    text: &str,
    conventions: &Conventions,
    warnings: &mut Vec<Error>,
) -> Result<Grammar> {
    let lines = (1..).zip(text.lines()).filter(|(_, l)| !l.trim().is_empty() && !is_comment(l));
    let (lines, around) = unbraced(lines.collect())?;
    let (mut rules, mut others) = (Vec::new(), Vec::new());
    for (number, line) in lines {
        let continued = line
            .trim_start()
            .strip_prefix(|c| c == '|' || BARS.contains(&c))
            .or_else(|| after_arrow(line.trim_start()));
        match (Head::after_label(line), continued.zip(rules.last().map(|rule: &Written| rule.name)))
        {
            (Some(head), _) => {
                let mut next = Some(head);
                while let Some(head) = next {
                    let body;
                    (body, next) = head.split();
                    rules.push(Written { line: number, name: head.name, body: body.to_owned() });
                }
            }
            (None, Some((body, name))) => {
                rules.push(Written { line: number, name, body: body.to_owned() })
            }
            (None, None) if line.trim() == ";" && !rules.is_empty() => {}
            (None, None) => others.push((number, line)),
        }
    }
    others.extend(around.as_ref().map(|(number, text)| (*number, text.as_str())));
    let prose = Prose::read(&others, &rules, warnings)?;
    let Some(first) = rules.first() else {
        return Err(Error::at(1, "there are no rules").help("write them as `S -> aSb | ε`"));
    };
    let start = prose.start.unwrap_or(first.name);
    tidy::tidy(&mut rules, warnings);
    let conventions = conventions.or_alphabet(prose.terminals.as_ref());
    let mut reader = Reader::new(&conventions);
    reader.declare(start);
    let heads: Vec<_> = rules.iter().map(|rule| reader.declare(rule.name)).collect();
    rules
        .iter()
        .zip(heads)
        .try_for_each(|(rule, head)| reader.alternatives(rule.line, head, &rule.body))?;
    warnings.extend(doubt::doubts(&reader, &conventions));
    let grammar = Grammar { variables: reader.variables, rules: reader.rules };
    warnings.extend(prose.start.is_none().then(|| doubt::other_start(&grammar)).flatten());
    Ok(grammar)
}

type OwnedLine = (usize, String);

/// `lines` without the braces of `P = {…}`, and what stood around those braces, as one line.
fn unbraced(mut lines: Vec<Line>) -> Result<(Vec<Line>, Option<OwnedLine>)> {
    let is_rule = |line: &Line| Head::after_label(line.1).is_some();
    let mut before_rules = lines.iter().take_while(|line| !is_rule(line)).enumerate();
    let Some((first, at)) =
        before_rules.find_map(|(place, line)| Some((place, set_of_rules(line.1)?)))
    else {
        return Ok((lines, None));
    };
    let (number, (before, rest)) = (lines[first].0, lines[first].1.split_at(at));
    lines[first].1 = &rest[1..];
    let mut depth = 1;
    for place in first..lines.len() {
        let text = lines[place].1;
        let closes = |&(at, brace): &(usize, &str)| {
            let is_terminal = text[..at].ends_with(['\\', '\'', '"'])
                && (text[..at].ends_with('\\') || text[at + 1..].starts_with(['\'', '"']));
            depth += if is_terminal {
                0
            } else if brace == "{" {
                1
            } else {
                -1
            };
            depth == 0
        };
        if let Some((at, _)) = text.match_indices(['{', '}']).find(closes) {
            lines[place].1 = &text[..at];
            lines.retain(|line| !line.1.trim().is_empty());
            return Ok((lines, Some((number, format!("{before}{{}}{}", &text[at + 1..])))));
        }
    }
    Err(Error::at(number, format!("the `{{` after {} is never closed", cite(before.trim()))))
}
