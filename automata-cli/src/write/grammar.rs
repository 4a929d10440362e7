//! A right-linear grammar in, rules that read back out.

use automata_core::{Production, RightLinearGrammar, SymbolSet};

use crate::class;
use crate::read::grammar::{BARS, leading_class};
use crate::spelling::escape;

/// The most symbols that each get an alternative of their own.
const LISTED: usize = 4;

/// One line for each variable. The productions of a variable must be together, the start's first.
pub fn write(grammar: &RightLinearGrammar) -> String {
    if grammar.productions().is_empty() {
        return format!("{} -> ∅\n", grammar.start());
    }
    let rule = |productions: &[Production]| {
        let alternatives: Vec<_> = productions.iter().flat_map(alternatives).collect();
        format!("{} -> {}\n", productions[0].head, alternatives.join(" | "))
    };
    grammar.productions().chunk_by(|a, b| a.head == b.head).map(rule).collect()
}

pub fn alternatives(production: &Production) -> Vec<String> {
    let tail = production.tail.as_deref().unwrap_or_default();
    match &production.terminals[..] {
        [] if tail.is_empty() => vec!["ε".to_owned()],
        [few] if few.len() <= LISTED => few.chars().map(|c| terminal(&c.into()) + tail).collect(),
        sets => vec![sets.iter().map(terminal).collect::<String>() + tail],
    }
}

fn terminal(symbols: &SymbolSet) -> String {
    if symbols.len() == 1 {
        let symbol: String = symbols.chars().collect();
        return escape(&symbol, "ABCDEFGHIJKLMNOPQRSTUVWXYZ|\"'[<⟨→εϵɛλΛ∅∣│┃｜¦ǀ");
    }
    // Unescaped, `;A→` in a class would start another rule.
    let exact = class::bracketed(symbols).replace(',', r"\,").replace(';', r"\;");
    let exact =
        BARS.iter().fold(exact, |text, bar| text.replace(*bar, &bar.escape_unicode().to_string()));
    if leading_class(&exact, |_| false).is_some() {
        return exact;
    }
    // A backslash after the bracket marks a class.
    let first: String = symbols.chars().take(1).flat_map(char::escape_unicode).collect();
    if exact.starts_with('\\') { format!("[{exact}]") } else { format!("[{first}{exact}]") }
}
