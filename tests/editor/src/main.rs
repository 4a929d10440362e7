//! Every macro in every form. Each result is used in a way that depends on its type.

mod lazy;
mod lexers;
mod near;
mod parsing;
mod twin;

use automata::{CapturesOf, automaton, bytes, compat, dfa, regex, regex_set};

dfa! { pub SecondLast = "(0+1)*1(0+1)", codegen = match }

regex! {
    use include_str!("parts.txt");
    let month = "[0-9]{2}";
    /// A year and perhaps a month.
    pub Date = "(?&year)(?:-(?<month>(?&month)))?", codegen = size;
    #[cfg(any())]
    Gone = "a";
}

regex! {
    let unit = "(?<unit>[km])"i;
    Size = "(?<number>[0-9]+) (?&unit)"x;
    Sizes = "(?&Size)+";
}

regex_set! { Alarms = ["error"i, "panicked", "fatal"i], state_limit = 1000 }

automaton! { Even { start: even, accept: [even], even => { '1' => odd }, odd => { '1' => even } } }

automata::assert_equivalent!(dfa("(0+1)*1(0+1)"), regex("[01]*1[01]"));
automata::assert_equivalent!(regex("a"i), bytes::regex("[aA]"));
automata::assert_subset!(let a = "a"i; regex("A"), regex("(?&a)"));
automata::assert_disjoint!(regex("a*"i - "a"), regex("a"));

static SHARED: [&compat::Regex; 2] = [compat::regex!("(a)b"), compat::regex!("a+"i)];

macro_rules! passed_on {
    ($($pattern:tt)*) => { regex!($($pattern)*) };
}

fn number(size: CapturesOf<'_, Size>) -> &str {
    size.number
}

fn items() {
    let date = Date.captures("2026").unwrap();
    let (year, month): (&str, Option<&str>) = (date.year, date.month);
    assert_eq!((year, month), ("2026", None));
    assert_eq!(number(Size.captures("3K").unwrap()), "3");
    assert_eq!(Sizes.captures_iter("3k").next().unwrap().unit, "k");
    assert!(SecondLast.accepts("10") && SecondLast.states() == 4 && Even.accepts("11"));
    assert!(Alarms.matches("FATAL").matched(2));
}

fn expressions() {
    const IS_DIGIT: bool = regex!("[0-9]").accepts("1") && regex!("a+"i).accepts("A");
    assert!(IS_DIGIT && dfa!("Σ*1" & !"1", alphabet = "01").accepts("01"));
    assert!(regex!("a+"i).is_match("A") && regex!(r#"a "b"#ix, codegen = size).is_match("A\"b"));
    assert_eq!(regex!("(?<word>a+)"i).captures("A").unwrap().word, "A");
    assert_eq!(regex!("a"i).replace_all("A", "b"), "b");
    assert_eq!(regex!("[a-z]+"i - "if").states(), 4);
    assert!(regex!(!"a"i & ("b"i | "c")).accepts("B") && regex!(" a "i.trim()).accepts("A"));
    assert!(passed_on!("a"i).is_match("A") && passed_on!("(?<=a)b").is_match("ab"));
    assert!(regex!(concat!("v", 2, stringify!(x), env!("CARGO_PKG_NAME"))).accepts("v2xforms"));
    assert_eq!(regex!(include_str!("number.txt").trim()).captures("1").unwrap().root, "1");
    assert_eq!(twin::beside_the_call!().captures("2026").unwrap().year, "2026");
    assert_eq!(bytes::regex!("(?<a>a)"i).captures(b"A").unwrap().a, b"A");
    assert!(bytes::regex!(r"(?-u)\xFF").is_match(b"\xFF"));
    assert!(regex_set!["a"i].is_match("A") && bytes::regex_set!["a"i, "b"].is_match(b"A"));
}

fn shared_types() {
    assert!(SHARED.iter().all(|regex| regex.is_match("ab")));
    assert!(compat::regex!(let a = "a"i; "(?&a)").is_match("A"));
    assert!(compat::bytes::regex!("a"i).is_match(b"A"));
    assert!(compat::fancy::regex!("(?<=a)b"i).is_match("AB").unwrap());
    assert!(compat::regex_set!["a"i, "b"].is_match("A"));
    assert!(compat::bytes::regex_set!["a", "b"i].is_match(b"B"));
}

fn main() {
    items();
    expressions();
    shared_types();
    lazy::check();
    lexers::check();
    near::check();
    parsing::check();
    twin::check();
}
