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

#[test]
fn iterators_are_covariant_in_both_lifetimes() {
    use automata::compat::{CaptureMatches, Matches, Split, fancy};
    type All<'a> = (Matches<'a, 'a>, CaptureMatches<'a, 'a>, Split<'a, 'a>, fancy::Matches<'a, 'a>);
    fn shorten<'a>(all: All<'static>) -> All<'a> {
        all
    }
    let (a, b) = (automata::compat::regex!("a"), fancy::regex!("a"));
    let all = (a.find_iter("aa"), a.captures_iter("aa"), a.split("aa"), b.find_iter("aa"));
    assert_eq!(shorten(all).0.count(), 2);
}

#[test]
fn iterators_bound_their_length() {
    let empty = automata::compat::regex!("");
    let mut matches = empty.find_iter("ab");
    for left in [3, 2, 1, 0] {
        assert_eq!((matches.size_hint().1, matches.clone().count()), (Some(left), left));
        matches.next();
    }
    assert_eq!(empty.captures_iter("ab").size_hint(), (0, Some(3)));
    assert_eq!(empty.split("ab").size_hint(), (0, Some(empty.split("ab").count())));
    assert_eq!(empty.splitn("ab", 2).size_hint(), (0, Some(2)));
}
