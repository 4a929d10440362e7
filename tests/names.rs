//! No name of the caller's changes what a macro means, and no name of an item draws a warning.
#![deny(warnings)]

use automata::{Matcher, dfa, regex, regex_set};

macro_rules! beside_statics {
    ($($name:ident)*) => {
        #[allow(non_upper_case_globals, dead_code)]
        mod crowded {
            $(static $name: &str = "a";)*

            automata::regex! { pub Item = "(?<key>a)" }
            automata::regex_set! { pub Set = ["a"] }
            automata::automaton! { pub Table { start: p, accept: [q], p => { 'a' => q } } }

            #[test]
            fn every_macro_compiles() {
                use automata::compat::*;
                assert!(Item.is_match(haystack) && Set.is_match(input) && Table.accepts(at));
                assert!(automata::dfa!("a", codegen = match).accepts(formatter));
                assert!(automata::bytes::regex!("a", codegen = size).is_match(b"a"));
                assert!(regex!("a").is_match(haystack));
                assert_eq!(regex_captures!("(a)", group0), Some(("a", "a")));
                assert_eq!(regex_replace!("a", replacer, |_| f), "a");
                assert_eq!(regex_if!("(?<key>a)", text, key), Some("a"));
            }
        }
    };
}

beside_statics!(haystack input formatter at f bare state symbol text group0 replacer captures from);

regex! { MY_RE = "a+"; URL = "b"; input = "c" }
regex_set! { ALL_RULES = ["a", "b"] }

#[test]
fn an_item_may_be_named_like_a_static() {
    assert!(MY_RE.is_match("a") && URL.is_match("b") && input.accepts("c"));
    assert!(ALL_RULES.is_match("b"));
}

#[test]
fn debug_shows_the_pattern() {
    assert_eq!(format!("{MY_RE:?}"), r#"MY_RE("a+")"#);
    assert_eq!(format!("{:?}", dfa!("a+b")), r#"Pattern("a+b")"#);
    assert_eq!(format!("{ALL_RULES:?}"), r#"ALL_RULES("a", "b")"#);
    assert_eq!(Matcher::as_str(&MY_RE), "a+");
}
