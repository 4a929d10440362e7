//! Any text that `regex` takes has a DFA that agrees with it. Whatever we take, Perl's constructs too, can be planned
//! as a matcher, a set and a lexer. The answers for look-around are left to the target `around`.
#![no_main]

use automata_core::lower::lexer::Lexer;
use automata_core::lower::{Arena, Codegen, Input, Options, Plan, Set};
use automata_core::{ErrorKind, Limits, Pattern};
use automata_harness::{Mode, Oracle, inputs};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let limits = Limits::default().with_states(300);
    match Pattern::regex(text) {
        Err(error) => {
            assert!(error.to_string().starts_with(error.message()));
            assert!(error.kind() != ErrorKind::Syntax || regex_syntax::parse(text).is_err());
        }
        Ok(pattern) => {
            // A large count only makes each run slow.
            if pattern.to_nfa(limits).is_ok_and(|nfa| nfa.state_count() <= 1_000) {
                compare(text, &pattern, limits);
                plan(text, limits);
            }
        }
    }
});

fn compare(text: &str, pattern: &Pattern, limits: Limits) {
    let Ok(oracle) = Oracle::new(text, Mode::Text) else { return };
    let Ok(dfa) = pattern.to_dfa(limits) else { return };
    let witnesses = [dfa.shortest_accepted(), dfa.shortest_rejected()];
    let drawn = inputs(text, Mode::Text, 1).into_iter().filter(|input| input.len() < 200);
    for word in drawn.flat_map(String::from_utf8).chain(witnesses.into_iter().flatten()) {
        assert_eq!(dfa.accepts(&word), oracle.accepts(word.as_bytes()), "on {word:?}");
    }
}

/// The planners may refuse, but must not panic. The text's length chooses the options.
fn plan(text: &str, limits: Limits) {
    let input = [Input::Text, Input::Bytes][text.len() % 2];
    let codegen = [Codegen::Speed, Codegen::Speed, Codegen::Size][text.len() % 3];
    let (arena, options) = (Arena::new(), Options { codegen, limits, ..Options::default() });
    if let Ok(pattern) = Pattern::regex_for(text, input) {
        drop(Plan::for_regex(&arena, &pattern, input, options));
    }
    let rules: Vec<_> = text.split('|').flat_map(|rule| Pattern::regex_for(rule, input)).collect();
    drop(Set::new(&arena, &rules, input, options));
    drop(Lexer::new(&arena, &rules, input, options));
}
