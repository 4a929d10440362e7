//! The macros within other macros, and in a crate that has no prelude and forbids what it can.
#![no_implicit_prelude]
#![forbid(non_snake_case, unreachable_code, unused_braces, unused_parens, unused_variables)]

use ::automata::compat::*;
use ::std::option::Option::{self, Some};
use ::std::{assert, assert_eq};

#[test]
fn lazy_regexs_macros_need_no_prelude_and_allow_no_lint() {
    fn year(text: &str) -> Option<&str> {
        regex_switch!(text,
            "none" => return Some("never"),
            "(?<Year>[0-9]{4})(?<Unused>!)?" => { Year }
        )
    }
    assert_eq!((year("in 2026"), year("none")), (Some("2026"), Some("never")));
    assert_eq!(regex_if!("(?<n>a+)", "aa", n.len()), Some(2));
    assert_eq!(regex_replace!("(a)(b)", "ab", |_, _, b| b), "b");
    assert_eq!(&*bytes_regex_replace_all!("a", b"aba", |_| b""), b"b");
    assert_eq!(regex_replace_all!("a", "aba", ""), regex_remove_all!("a", "aba"));
    assert_eq!(regex_captures!("(a)", "a"), Some(("a", "a")));
    assert_eq!(regex_find!("a", "ba"), Some("a"));
}

/// Expands to its last argument, and takes a level of the compiler's 128 for that and for each dot.
macro_rules! nested {
    ([] $call:expr) => { $call };
    ([. $($dots:tt)*] $call:expr) => { nested!([$($dots)*] $call) };
}

/// Within a `#[test]`, leaves three levels. `lazy_static!` takes two for each static, so a long one leaves few.
macro_rules! deep {
    ($call:expr) => {
        nested!([
            . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . .
            . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . .
            . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . .
            . . . . . . . . . . . . . . . . . . . . . . . . . . . . .
        ] $call)
    };
}

#[test]
fn a_call_takes_at_most_three_levels_of_macros() {
    static WORD: Lazy<Regex> = deep!(lazy_regex!("[a-z]+"));
    let regex = deep!(regex!("(?<a>a+)b"));
    let (set, groups) = (deep!(regex_set!["a+b"]), deep!(regex_captures!("(?<a>a+)b", "ab")));
    assert!(WORD.is_match("a") && regex.is_match("ab") && set.is_match("ab"));
    assert_eq!(groups, Some(("ab", "a")));
}
