//! A set of symbols in, a brief class in the `regex` crate's syntax out.

use std::fmt;
use std::sync::LazyLock;

use crate::SymbolSet;
use crate::syntax::regex::{Input, parse};
use crate::syntax::{Expr, Tree};

/// The classes that people write by name, each before those that it contains.
static NAMED: LazyLock<Vec<(&str, SymbolSet)>> = LazyLock::new(|| {
    let names = [r"\w", r"\pL", r"\p{Ll}", r"\p{Lu}", r"\pN", r"\d", r"\pP", r"\s"];
    let class = |name| match parse(name, Input::Text, &Default::default()) {
        Ok(Tree { expr: Expr::Set(set), .. }) => Some((name, set)),
        _ => None,
    };
    names.into_iter().filter_map(class).collect()
});

/// Prints the set in the `regex` crate's syntax: `a`, `[a-z]`, `[^\n"]`, `\d`.
impl fmt::Display for SymbolSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let others = Self::unicode().difference(self);
        let (inside, outside) = (items(self), items(&others));
        let length = |items: &[String]| items.iter().map(String::len).sum::<usize>();
        let is_named = |item: &str| NAMED.iter().any(|&(name, _)| name == item);
        f.pad(&match &inside[..] {
            [] => r"[^\s\S]".to_owned(),
            _ if others.is_empty() => r"[\s\S]".to_owned(),
            _ if others == '\n'.into() => ".".to_owned(),
            // These need their backslash only between brackets, or under a flag.
            [only] if matches!(only.as_str(), r"\-" | r"\&" | r"\~" | r"\#") => {
                only[1..].to_owned()
            }
            [only] if self.len() == 1 || is_named(only) => only.clone(),
            // A capital after the backslash negates a named class.
            _ if matches!(&outside[..], [only] if is_named(only)) => {
                outside[0][..2].to_uppercase() + &outside[0][2..]
            }
            _ if length(&outside) < length(&inside) => format!("[^{}]", outside.concat()),
            _ => format!("[{}]", inside.concat()),
        })
    }
}

/// The named classes, ranges and symbols that make up `set`.
fn items(set: &SymbolSet) -> Vec<String> {
    let (mut items, mut rest) = (Vec::new(), set.clone());
    for (name, class) in NAMED.iter().filter(|(_, class)| class.difference(set).is_empty()) {
        let smaller = rest.difference(class);
        if smaller.spans().len() < rest.spans().len() {
            items.push((*name).to_owned());
            rest = smaller;
        }
    }
    for range in rest.ranges() {
        match range.clone().nth(2) {
            Some(_) => items.push(format!("{}-{}", escaped(*range.start()), escaped(*range.end()))),
            None => items.extend(range.map(escaped)),
        }
    }
    items
}

fn escaped(symbol: char) -> String {
    match symbol {
        '\t' | '\n' | '\r' => symbol.escape_default().to_string(),
        _ if regex_syntax::is_meta_character(symbol) => format!("\\{symbol}"),
        ' '..='~' => symbol.to_string(),
        // What `Debug` escapes is invisible, unassigned, or would combine with its neighbour.
        _ if symbol.escape_debug().len() == 1 => symbol.to_string(),
        _ => format!("\\x{{{:X}}}", symbol as u32),
    }
}
