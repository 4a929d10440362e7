//! A path that `near/` has too, so that an editor cannot tell which file is meant.

use automata::{compat, regex};

macro_rules! beside_the_call {
    () => {
        automata::regex!(use include_str!("parts.txt"); "(?&year)")
    };
}
pub(crate) use beside_the_call;

pub fn check() {
    assert_eq!(regex!(include_str!("same.txt").trim()).captures("b").unwrap().second, "b");
    assert_eq!(compat::regex_if!(include_str!("same.txt").trim(), "b", second), Some("b"));
}
