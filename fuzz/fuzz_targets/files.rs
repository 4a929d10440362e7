//! Any bytes are a file of some known kind, or get an error. An automaton that is written
//! reads back with the same language.
#![no_main]

use automata_cli::grammar::derive::{derives, trees};
use automata_cli::grammar::words::Lengths;
use automata_cli::machine::Machine;
use automata_cli::read::{self, Content, Conventions, Document, document};
use automata_cli::sample::Sampled;
use automata_cli::write::{jflap, svg, table};
use automata_core::{Limits, Relation};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    match document(bytes, &mut Vec::new()) {
        Ok(Document::Machine(machine)) => round_trips(&machine),
        Ok(Document::Grammar(grammar)) => {
            let word: String = grammar.terminals().chars().take(4).collect();
            let mut lengths = Lengths::new(&grammar, 2);
            for word in (0..4).flat_map(|_| lengths.advance().unwrap_or_default()) {
                assert_ne!(derives(&grammar, &word), Ok(false), "on {word:?}");
            }
            if let (Ok(trees), Ok(nfa)) = (trees(&grammar, &word), grammar.to_nfa()) {
                assert_eq!(!trees.is_empty(), nfa.accepts(&word), "on {word:?}");
            }
        }
        Err(error) => {
            assert!(!error.message.is_empty());
            lists_its_own_words(bytes);
        }
    }
});

/// A set-builder language is no document, since it has no automaton.
fn lists_its_own_words(bytes: &[u8]) {
    if let Ok(Content::Builder(language)) =
        read::file(bytes, &Conventions::default(), &mut Vec::new())
    {
        let mut listing = language.listing(2);
        for word in (0..3).map_while(|_| listing.advance().ok()).flatten() {
            assert_ne!(language.test()(&word), Ok(false), "on {word:?}");
        }
    }
}

fn round_trips(machine: &Machine) {
    let nfa = machine.to_nfa().expect("a reader checks its automaton");
    for text in [table::write(machine), jflap::write(machine)].into_iter().flatten() {
        let again = match document(text.as_bytes(), &mut Vec::new()) {
            Ok(Document::Machine(again)) => again.to_nfa().expect("a reader checks its automaton"),
            other => panic!("{text}\nreads as {other:?}"),
        };
        if let Ok(difference) = Relation::Equivalent.counterexample(&nfa, &again, Limits::default())
        {
            assert_eq!(difference, None, "written as\n{text}");
        }
    }
    if machine.states.len() <= 8
        && let Ok(picture) = svg::write(machine)
    {
        roxmltree::Document::parse(&picture).expect("a picture is well-formed XML");
    }
}
