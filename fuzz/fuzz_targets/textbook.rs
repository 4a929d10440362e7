//! Any text is textbook notation or gets an error. A language that is printed reads back as itself.
#![no_main]

use automata_core::lower::{Arena, Input, Options, Plan};
use automata_core::{Error, Limits, Pattern, Relation};

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Err(error) = round_trip(text) {
        assert!(error.to_string().starts_with(error.message()));
    }
});

fn round_trip(text: &str) -> Result<(), Error> {
    let limits = Limits::default().with_states(40);
    let pattern = Pattern::textbook(text, None)?;
    // A large power only makes each run slow.
    if pattern.to_nfa(limits)?.state_count() > 2_000 {
        return Ok(());
    }
    let dfa = pattern.to_dfa(limits)?;
    Plan::for_language(&Arena::new(), &dfa, Input::Text, Options::default())?;
    let expression = dfa.to_expression(limits)?;
    let (textbook, regex) = (expression.to_textbook()?, expression.to_regex()?);
    for again in [Pattern::textbook(&textbook, None), Pattern::regex(&regex)] {
        let again = again.expect("what is printed parses").to_nfa(limits)?;
        let difference = Relation::Equivalent.counterexample(&dfa, &again, Limits::default())?;
        assert_eq!(difference, None, "printed as {textbook} and as {regex}");
    }
    Ok(())
}
