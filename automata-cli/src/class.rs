//! Sets of symbols in, the shortest spelling we know out: `a`, `a,b`, `[0-9]`, `[\w--\d]`. And back.

use std::cell::RefCell;
use std::collections::HashMap;
use std::sync::LazyLock;

use automata_core::SymbolSet;
use regex_syntax::hir::{Class, HirKind};

use crate::spelling::{escape, shorten, unescape_first, visible};

/// The most symbols that are listed one by one.
const LISTED: usize = 4;

static NAMED: LazyLock<Vec<(&str, SymbolSet)>> = LazyLock::new(|| {
    r"\d \s \w \pL \p{Lu} \p{Ll} \pM \pN \pP \pS \pZ \p{Alphabetic} \p{Latin} \p{Greek} \p{Cyrillic}
      \p{Han} \p{Emoji} \p{XID_Start} \p{XID_Continue}"
        .split_whitespace()
        .filter_map(|name| Some((name, parse_class(name)?)))
        .collect()
});

/// A spelling without white space, which [`parse`] reads back.
pub fn exact(set: &SymbolSet) -> String {
    if set.is_empty() || set.len() > LISTED {
        return bracketed(set);
    }
    let symbols = set.chars().map(|c| escape(&c.to_string(), "\"[,;|│║εϵɛλΛδΔ"));
    symbols.collect::<Vec<_>>().join(",")
}

/// A spelling for people, cut short where it is long.
pub fn brief(set: &SymbolSet) -> String {
    let show = |c: char| match c {
        ' ' => "␣".to_owned(),
        'ε' | '␣' => format!("'{c}'"),
        ',' if set.len() > 1 => "','".to_owned(),
        _ => visible(&c.to_string()),
    };
    match set.len() {
        0 => "∅".to_owned(),
        1..=LISTED => set.chars().map(show).collect::<Vec<_>>().join(", "),
        _ if *set == SymbolSet::unicode() => "any".to_owned(),
        _ => shorten(&bracketed(set).replace(r"\u{20}", "␣"), 32),
    }
}

/// Reads one symbol, a list `a,b`, a range `0-9`, or a class in regex syntax.
pub fn parse(text: &str) -> Option<SymbolSet> {
    let (first, mut rest) = unescape_first(text)?;
    if rest.is_empty() {
        return Some(first.into());
    }
    if let Some((last, "")) = rest.strip_prefix('-').and_then(unescape_first) {
        return (first < last).then(|| (first..=last).into());
    }
    if !rest.starts_with(',') || text.starts_with('[') && text.ends_with(']') {
        return text.starts_with(['[', '\\']).then(|| parse_class(text))?;
    }
    let mut symbols = vec![first];
    while !rest.is_empty() {
        let (symbol, after) = unescape_first(rest.strip_prefix(',')?.trim_start())?;
        symbols.push(symbol);
        rest = after;
    }
    Some(symbols.into_iter().collect())
}

fn parse_class(text: &str) -> Option<SymbolSet> {
    match regex_syntax::parse(text).ok()?.kind() {
        HirKind::Class(Class::Unicode(class)) => {
            Some(class.iter().map(|range| range.start()..=range.end()).collect())
        }
        HirKind::Literal(literal) => {
            let symbols = str::from_utf8(&literal.0).ok()?;
            (symbols.chars().count() == 1).then(|| symbols.chars().collect())
        }
        _ => None,
    }
}

/// `set` as one item of regex syntax.
pub fn bracketed(set: &SymbolSet) -> String {
    // A machine has few distinct labels and many moves, and the search for a spelling is slow.
    thread_local!(static KNOWN: RefCell<HashMap<SymbolSet, String>> = RefCell::default());
    KNOWN.with_borrow_mut(|known| known.entry(set.clone()).or_insert_with_key(search).clone())
}

fn search(set: &SymbolSet) -> String {
    let others = SymbolSet::unicode().difference(set);
    if others.is_empty() {
        return r"\p{Any}".to_owned();
    }
    let (plain, negated) = (item(inside(set)), format!("[^{}]", inside(&others)));
    if plain.len() <= negated.len() && !set.is_empty() { plain } else { negated }
}

fn item(inside: String) -> String {
    if NAMED.iter().any(|(name, _)| *name == inside) { inside } else { format!("[{inside}]") }
}

/// What stands between the brackets: the nearest named class, what it lacks, and what it has over.
fn inside(set: &SymbolSet) -> String {
    let size = |set: &SymbolSet| set.ranges().count();
    if size(set) > 6 {
        let mends =
            NAMED.iter().map(|(name, named)| (name, set.difference(named), named.difference(set)));
        let nearest = mends.min_by_key(|(_, lacking, over)| size(lacking) + size(over));
        if let Some((name, lacking, over)) = nearest
            && size(&lacking) + size(&over) < size(set)
        {
            let union = format!("{name}{}", nested(&lacking));
            return if over.is_empty() { union } else { format!("{union}--{}", nested(&over)) };
        }
    }
    let spell = |c: &char| escape(&c.to_string(), "[]^-&~:");
    let range = |range: std::ops::RangeInclusive<char>| match range.clone().take(3).count() {
        1 => spell(range.start()),
        2 => spell(range.start()) + &spell(range.end()),
        _ => format!("{}-{}", spell(range.start()), spell(range.end())),
    };
    set.ranges().map(range).collect()
}

/// `set` as part of a union, where a difference needs brackets of its own.
fn nested(set: &SymbolSet) -> String {
    let inside = inside(set);
    if inside.contains("--") { format!("[{inside}]") } else { inside }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn classes_are_short_and_read_back() {
        for text in [r"\w", r"[^\d]", r"[\w--\d]", r"[\w\-.]", r"[0-9A-F]", r"[^\n]", r"\p{Any}"] {
            assert_eq!(exact(&parse(text).unwrap()), text);
        }
        for text in [r"[\pL&&[^a-f]]", r"[\w\s--\p{Greek}]", r"\p{Thai}", r"[ -/:-@\[-`]", "[,;]"] {
            let set = parse(text).unwrap();
            assert_eq!(parse(&exact(&set)), Some(set), "{text}");
        }
    }

    #[test]
    fn every_pair_of_awkward_symbols_reads_back() {
        let awkward = || ('\0'..='\u{7f}').chain("εδ\u{a0}\u{301}\u{feff}".chars());
        for set in awkward().flat_map(|a| awkward().map(move |b| SymbolSet::from_iter([a, b]))) {
            assert_eq!(parse(&exact(&set)), Some(set));
        }
    }
}
