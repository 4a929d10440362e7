//! A JFLAP file of type `re` in, a pattern out.
//!
//! JFLAP's only operators are `+`, `*` and parentheses, and its empty word is `!`, `λ` or `ε`. Every
//! other character is a symbol.

use automata_core::Pattern;
use roxmltree::Node;

use super::xml::{Above, child, text_of};
use crate::error::{Error, Result, cite};
use crate::read::{Conventions, expression};

pub fn read(
    home: Node,
    above: Above,
    conventions: &Conventions,
    warnings: &mut Vec<Error>,
) -> Result<Pattern> {
    let node = child(home, "expression").unwrap_or(home);
    let (line, text) = (above.line(node), text_of(node));
    if text.trim().is_empty() {
        return Err(Error::at(line, "the file has no expression").help("the empty word is `!`"));
    }
    let (mut textbook, mut doubts) = (String::new(), Vec::new());
    for c in text.trim().chars() {
        let is_empty_word =
            conventions.empty_word.as_deref().is_some_and(|word| word.parse() == Ok(c));
        match c {
            '!' | 'λ' | 'ε' => textbook.push('ε'),
            _ if is_empty_word => textbook.push('ε'),
            // JFLAP's own conversions write these for no word at all.
            '∅' | 'ø' | 'Ø' => textbook.push('∅'),
            _ if c.is_ascii_alphanumeric() || "+*()".contains(c) => textbook.push(c),
            _ => textbook.extend(['\\', c]),
        }
        if (c.is_whitespace() || "|∪?^&~[Σ".contains(c)) && !doubts.contains(&c) {
            doubts.push(c);
            let sign = if c == ' ' { "a space".to_owned() } else { cite(&c.to_string()) };
            let message = format!("{sign} is read as a symbol, as it is in JFLAP");
            warnings.push(
                Error::at(line, message)
                    .help("JFLAP has only `+`, `*` and parentheses, and no layout"),
            );
        }
    }
    let mut own = Vec::new();
    let pattern = expression::textbook(&textbook, conventions, &mut own);
    warnings.extend(own.into_iter().map(|warning| warning.on_line(line)));
    pattern.map_err(|error| error.on_line(line))
}
