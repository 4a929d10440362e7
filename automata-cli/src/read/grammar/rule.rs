//! Text in, the variable and the arrow that start a rule out.

use crate::read::line::{ARROWS, after_arrow, unnumbered};

/// The most bytes in a variable's name.
const NAME_LIMIT: usize = 100;
/// The most bytes in a label before a rule.
const LABEL_LIMIT: usize = 20;
/// The brackets around a name such as `<noun phrase>`.
pub const BRACKETS: [(char, char); 5] =
    [('<', '>'), ('⟨', '⟩'), ('\u{3008}', '\u{3009}'), ('\u{2329}', '\u{232A}'), ('‹', '›')];

/// The start of a rule.
#[derive(Clone, Copy)]
pub struct Head<'a> {
    pub name: &'a str,
    pub arrow: &'a str,
    /// All that follows the arrow.
    pub body: &'a str,
}

/// A variable's name, and the text of some of its alternatives.
pub struct Written<'a> {
    pub line: usize,
    pub name: &'a str,
    pub body: String,
}

/// The name that starts `text`, and the rest.
pub fn name(text: &str) -> (&str, &str) {
    let near = || text.char_indices().take_while(|&(at, _)| at <= NAME_LIMIT);
    let end = match BRACKETS.iter().find(|(open, _)| text.starts_with(*open)) {
        Some(&(_, close)) => near().find(|&(_, c)| c == close).map(|(at, _)| at + close.len_utf8()),
        None if text.starts_with(char::is_alphabetic) => {
            let end = near().find(|&(_, c)| !c.is_alphanumeric() && !"_'′’".contains(c));
            end.map(|(at, _)| at).or((text.len() <= NAME_LIMIT).then_some(text.len()))
        }
        None => None,
    };
    text.split_at(end.unwrap_or(0))
}

impl<'a> Head<'a> {
    /// The head that starts `text`.
    pub fn of(text: &'a str) -> Option<Self> {
        let (name, rest) = name(text.trim_start());
        let rest = rest.trim_start();
        let body = after_arrow(rest)
            .or_else(|| ["::=", ":=", "⩴", "≔"].iter().find_map(|sign| rest.strip_prefix(sign)))?;
        (!name.is_empty()).then_some(Self { name, arrow: &rest[..rest.len() - body.len()], body })
    }

    /// The head that starts `text`, perhaps after a number, a bullet, or a label such as `R1:`.
    pub fn after_label(text: &'a str) -> Option<Self> {
        let labelled = || {
            let (label, rest) = text.split_once([':', '.', ')'])?;
            Self::of(rest).filter(|_| {
                label.len() <= LABEL_LIMIT && label.chars().all(|c| c.is_alphanumeric() || c == ' ')
            })
        };
        Self::of(text).or_else(|| Self::of(unnumbered(text))).or_else(labelled)
    }

    /// Whether the arrow is one that always starts a rule. Others are terminals in some grammars.
    pub fn is_sure(self) -> bool {
        ARROWS.contains(&self.arrow) || self.arrow == "::="
    }

    /// The body up to the first `,`, `;` or tab that the head of another rule follows, and that head.
    pub fn split(self) -> (&'a str, Option<Self>) {
        let body = self.body;
        let mut separators =
            body.match_indices([',', ';', '\t']).filter(|(at, _)| !body[..*at].ends_with('\\'));
        let next = |at: usize| {
            let numbered = || Self::of(unnumbered(body[at..].strip_prefix(' ')?));
            Self::of(&body[at..])
                .or_else(numbered)
                .filter(|next| next.is_sure() || next.arrow == self.arrow)
        };
        separators
            .find_map(|(at, _)| Some((&body[..at], Some(next(at + 1)?))))
            .unwrap_or((body, None))
    }
}

/// The place of the `{` that opens a set of rules in `line`, as in `P = {S -> a}`.
pub fn set_of_rules(line: &str) -> Option<usize> {
    let opens = |&at: &usize| {
        let (before, after) = (line[..at].trim_end(), &line[at + 1..]);
        (before.is_empty() || before.ends_with(['=', ':', ',']))
            && (Head::after_label(after).is_some() || after.trim().is_empty())
    };
    Head::after_label(line)
        .is_none()
        .then(|| line.match_indices('{').map(|(at, _)| at).take(8).find(opens))?
}

/// What comes before the digits that end `name`, if some do.
pub fn stem(name: &str) -> Option<&str> {
    Some(name.trim_end_matches(char::is_numeric)).filter(|stem| stem.len() < name.len())
}
