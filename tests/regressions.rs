//! The smallest case of each fault that the conformance suites have found in an expansion.
#![deny(warnings)]

use automata::{dfa, regex};

#[test]
fn the_empty_language_has_no_live_state_to_start_from() {
    assert!(!dfa!("∅", codegen = size).accepts(""));
    assert!(!dfa!("a∅", codegen = match).accepts("a"));
    assert!(!regex!("[a&&b]", codegen = size).accepts("a"));
    assert!(!regex!(r"\w[a&&b]", codegen = size).accepts("éa"));
    assert!(regex!("[a&&b]", codegen = size).stream().is_dead());
}
