//! The way from a pattern to its minimal DFA, checked against naive algorithms and against `regex`.

mod differential;
mod exhaustive;
mod naive;
mod symbol_set;
mod textbook;

use automata_core::{Dfa, Limits, Pattern};

/// The DFA before and after minimisation.
fn dfas(pattern: &Pattern) -> [Dfa; 2] {
    let limits = Limits::default();
    let dfa = pattern.to_nfa(limits).unwrap().determinize(limits).unwrap();
    let minimal = dfa.minimize();
    [dfa, minimal]
}

/// Every word of up to `length` symbols, shortest first.
fn words(alphabet: &str, length: usize) -> Vec<String> {
    let mut words = vec![String::new()];
    let mut next = 0;
    while words[next].chars().count() < length {
        let stem = words[next].clone();
        words.extend(alphabet.chars().map(|symbol| format!("{stem}{symbol}")));
        next += 1;
    }
    words
}
