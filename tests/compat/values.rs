//! What `Regex` can do as a value.

use automata::compat::{Captures, Regex, bytes, regex};

static RULES: [(&Regex, &str); 2] = [(regex!("(quiz)zes$"), "$1"), (regex!("ies$"i), "y")];
const DIGITS: &Regex = regex!(r"\d+");

#[test]
fn patterns_share_one_type() {
    fn plain<T: Clone + Send + Sync + Unpin + std::panic::RefUnwindSafe + 'static>(_: T) {}
    plain(DIGITS.clone());
    let singular = |word| RULES.iter().fold(String::from(word), |w, r| r.0.replace(&w, r.1).into());
    assert_eq!([singular("quizzes"), singular("PONIES")], ["quiz", "PONy"]);
    assert!(DIGITS.accepts("12") && !DIGITS.accepts("12a"));
    assert!(bytes::regex!(r"(?-u)\xFF").accepts(b"\xFF"));
}

#[test]
fn captures_outlive_their_regex() {
    fn first(text: &str) -> Option<Captures<'_>> {
        let owned = regex!(let word = "[a-z]+"; "((?&word))=((?&word))").clone();
        owned.captures(text)
    }
    assert_eq!(first("a=bc").unwrap().extract(), ("a=bc", ["a", "bc"]));
}

#[test]
fn any_typed_matcher_converts() {
    let pair = Regex::from(automata::regex!("(?<key>[a-z]+)="));
    assert_eq!(&pair.captures("1 ab=").unwrap()["key"], "ab");
    assert!(bytes::Regex::from(automata::bytes::regex!("a")).is_match(b"cat"));
    for language in [Regex::from(automata::dfa!("a+ab")), regex!("ab?" - "c").clone()] {
        assert_eq!(language.replace_all("cab a", "[$0]"), "c[ab] [a]");
        assert_eq!((language.captures_len(), language.static_captures_len()), (1, Some(1)));
    }
}
