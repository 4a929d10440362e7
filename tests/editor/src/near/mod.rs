//! Files in a subfolder. `src/` has a `word.txt` too, with another group.

use automata::{regex, regex_set};

regex! { pub Word = include_str!("word.txt").trim() }

pub fn check() {
    assert_eq!(Word.captures("a").unwrap().near, "a");
    assert_eq!(regex!(include_str!("same.txt").trim()).captures("a").unwrap().first, "a");
    assert!(regex_set![include_str!("rules.txt").lines()].is_match("b"));
    assert!(regex!(use include_str!("../parts.txt"); "(?&digit)").is_match("1"));
}
