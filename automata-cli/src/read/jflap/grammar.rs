//! A JFLAP file of type `grammar` in, a grammar out.
//!
//! In JFLAP each character is a symbol, a capital is a variable, and the first rule is the start's.

use std::collections::HashSet;

use roxmltree::Node;

use super::xml::{Above, child, text_of};
use crate::error::{Error, Result, WARNING_LIMIT, cite};
use crate::grammar::{Grammar, Rule, Symbol, Variable};
use crate::read::Conventions;
use crate::read::grammar::{SYMBOL_LIMIT, too_large};

pub fn read(
    home: Node,
    above: Above,
    conventions: &Conventions,
    warnings: &mut Vec<Error>,
) -> Result<Grammar> {
    // Each variable, with the line that first has it.
    let mut letters = Vec::<(char, usize)>::new();
    let (mut rules, mut seen, mut size) = (Vec::new(), HashSet::new(), 0);
    let (source, mut counted) = (home.document().input_text(), (0, above.0 + 1));
    for node in home.descendants().filter(|node| node.has_tag_name("production")) {
        let line = counted.1 + source[counted.0..node.range().start].matches('\n').count();
        counted = (node.range().start, line);
        let [left, right] =
            ["left", "right"].map(|tag| child(node, tag).map(text_of).unwrap_or_default());
        let Some(head) = left.trim().parse().ok().filter(|c: &char| c.is_uppercase()) else {
            return Err(Error::at(
                line,
                format!("the left side {} is not one variable", cite(&left)),
            )
            .help("only a context-free grammar can be read, where each left side is one capital"));
        };
        let mut variable = |letter: char| {
            let place = letters.iter().position(|own| own.0 == letter).unwrap_or(letters.len());
            letters.extend((place == letters.len()).then_some((letter, line)));
            Variable(place)
        };
        let head = variable(head);
        let is_empty =
            ["λ", "ε"].contains(&right.trim()) || conventions.empty_word.as_deref() == Some(&right);
        let symbol = |c: char| {
            if c.is_uppercase() {
                Symbol::Variable(variable(c))
            } else {
                Symbol::Terminal(c.into())
            }
        };
        let body: Vec<_> = right.chars().filter(|_| !is_empty).map(symbol).collect();
        if !is_empty && right.contains(['|', ' ']) && warnings.len() < WARNING_LIMIT {
            let message = format!(
                "every character of {} is read as a symbol, as it is in JFLAP",
                cite(&right)
            );
            warnings.push(
                Error::at(line, message)
                    .help("give each alternative a row of its own, with no spaces"),
            );
        }
        size += 1 + body.len();
        if size > SYMBOL_LIMIT {
            return Err(too_large(line));
        }
        rules.extend(seen.insert((head, body.clone())).then_some(Rule { head, body, line }));
    }
    if rules.is_empty() {
        return Err(above.error(home, "the grammar has no `production`"));
    }
    let heads: HashSet<_> = rules.iter().map(|rule| rule.head.0).collect();
    for (_, (letter, line)) in
        letters.iter().enumerate().filter(|(place, _)| !heads.contains(place))
    {
        warnings.push(Error::at(
            *line,
            format!("the variable `{letter}` has no rule, so it derives no word"),
        ));
    }
    Ok(Grammar { variables: letters.iter().map(|(letter, _)| letter.to_string()).collect(), rules })
}
