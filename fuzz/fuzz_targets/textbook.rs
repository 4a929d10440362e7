//! Any text is textbook notation or gets an error. A language that is printed reads back as itself.
#![no_main]

use automata_core::lower::{Arena, Input, Options, Plan};
use automata_core::{Error, Limits, Pattern, Relation};

libfuzzer_sys::fuzz_target!(|text: &str| {
    read_as_printed(text);
    if let Err(error) = round_trip(text) {
        assert!(error.to_string().starts_with(error.message()));
    }
});

/// What is textbook notation keeps its meaning as a course prints it, and every place is in the text.
fn read_as_printed(text: &str) {
    let both = "ab".chars().collect();
    for (alphabet, empty_word) in [(None, None), (Some(&both), None), (None, Some("e"))] {
        let printed = Pattern::printed(text, alphabet, empty_word);
        if let (Ok(plain), None) = (Pattern::textbook(text, alphabet), empty_word) {
            let printed = printed.as_ref().expect("textbook notation is read");
            assert_eq!(format!("{:?}", printed.0), format!("{plain:?}"));
        }
        match printed {
            Ok((_, doubts)) => assert!(doubts.into_iter().all(|d| text.get(d.span).is_some())),
            Err(error) => assert!(error.to_string().starts_with(error.message())),
        }
    }
}

fn round_trip(text: &str) -> Result<(), Error> {
    let limits = Limits::default().with_states(40);
    let pattern = Pattern::textbook(text, None)?;
    // A large power only makes each run slow.
    if pattern.to_nfa(limits)?.state_count() > 2_000 {
        return Ok(());
    }
    let dfa = pattern.to_dfa(limits)?;
    let thompson = pattern.thompson_construction(limits)?.nfa;
    assert_eq!(
        Relation::Equivalent.counterexample_by_antichains(
            &thompson,
            &dfa.to_nfa(),
            Limits::default()
        )?,
        None
    );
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
