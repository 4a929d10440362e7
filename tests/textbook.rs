//! Textbook languages with known sizes, and the forms of the macros.

use automata::{Engine, Matcher, dfa, regex};

/// Every word over `symbols` of up to `longest` of them.
fn words(symbols: &str, longest: usize) -> Vec<String> {
    let mut words = vec![String::new()];
    let mut next = 0;
    while words[next].chars().count() < longest {
        let word = words[next].clone();
        words.extend(symbols.chars().map(|symbol| format!("{word}{symbol}")));
        next += 1;
    }
    words
}

macro_rules! languages {
    ($($name:ident: $pattern:literal over $symbols:literal has $states:literal, $meaning:expr;)*) => {$(
        #[test]
        fn $name() {
            let meaning: fn(&str) -> bool = $meaning;
            assert_eq!(dfa!($pattern).states(), $states);
            let matchers: [&dyn Matcher; 3] =
                [&dfa!($pattern), &dfa!($pattern, codegen = size), &dfa!($pattern, codegen = match)];
            for word in words(concat!($symbols, "x"), 7) {
                let expected = !word.contains('x') && meaning(&word);
                assert_eq!(matchers.map(|matcher| matcher.accepts(&word)), [expected; 3], "{word:?}");
            }
        }
    )*};
}

fn made_of(word: &str, parts: [&str; 2]) -> bool {
    word.is_empty() || parts.iter().any(|p| word.strip_prefix(p).is_some_and(|r| made_of(r, parts)))
}

languages! {
    second_from_the_end: "(0+1)*1(0+1)" over "01" has 4, |w| w.chars().nth_back(1) == Some('1');
    common_prefix: "ab+ac" over "abc" has 3, |w| w == "ab" || w == "ac";
    factored_prefix: "a(b+c)" over "abc" has 3, |w| w == "ab" || w == "ac";
    two_stars: "a*(b+c)*" over "abc" has 2, |w| !w.trim_start_matches('a').contains('a');
    ends_in_aa: "(a+b)*aa" over "ab" has 3, |w| w.ends_with("aa");
    even_zeros: "(1+01*0)*" over "01" has 2, |w| w.matches('0').count() % 2 == 0;
    even_zeros_again: "1*(01*01*)*" over "01" has 2, |w| w.matches('0').count() % 2 == 0;
    odd_as: "b*(ab*ab*)*ab*" over "ab" has 2, |w| w.matches('a').count() % 2 == 1;
    odd_as_again: "b*ab*(ab*ab*)*" over "ab" has 2, |w| w.matches('a').count() % 2 == 1;
    ab_or_aba: "(ab ∪ aba)*" over "ab" has 4, |w| made_of(w, ["ab", "aba"]);
    ab_or_aab: "(ab ∪ aab)*" over "ab" has 3, |w| made_of(w, ["ab", "aab"]);
    bb_or_bab: "(a∪b)*(bb∪bab)(a∪b)*" over "ab" has 4, |w| w.contains("bb") || w.contains("bab");
    ends_in_001: "(0+1)*001" over "01" has 4, |w| w.ends_with("001");
    multiples_of_three: "(0+1(01*0)*1)*" over "01" has 3,
        |w| u32::from_str_radix(w, 2).unwrap_or(0) % 3 == 0;
    length_two: "(0+1)^2" over "01" has 3, |w| w.len() == 2;
    sixth_from_the_end: "(a+b)*a(a+b)^5" over "ab" has 64, |w| w.chars().nth_back(5) == Some('a');
    greek_symbols: "(α+β)*α" over "αβ" has 2, |w| w.ends_with('α');
    nothing: "a∅" over "a" has 0, |_| false;
    only_the_empty_word: "∅*" over "a" has 1, str::is_empty;
}

#[test]
fn four_thousand_states_compile() {
    let twelfth = dfa!("(0+1)*1(0+1)^{11}");
    assert_eq!(twelfth.states(), 4096);
    assert!(twelfth.accepts("00100000000000"));
    assert!(!twelfth.accepts("11011111111111"));
    assert_eq!(twelfth.find("x0100000000000000x").unwrap().range(), 1..14);
}

#[test]
fn the_alphabet_option_widens_sigma() {
    assert!(dfa!("Σ*1", alphabet = "012").accepts("021"));
    assert!(!dfa!("Σ*1").accepts("01"));
}

#[test]
fn searches_are_leftmost_longest() {
    let found = dfa!("a+ab+abc+bcde").find_iter("abcde ab a").map(|m| m.as_str());
    assert!(found.eq(["abc", "ab", "a"]));
    assert!(dfa!("1*").find_iter("é11").map(|m| m.range()).eq([0..0, 2..4]));
    assert_eq!(dfa!("(ab)*").longest_prefix("ababa").unwrap().as_str(), "abab");
    assert_eq!(dfa!("ab").longest_prefix("cab"), None);
}

dfa! {
    /// Documented, public and named.
    pub EndsInOne = "(0+1)*1";
}

#[test]
fn matchers_are_constants_of_no_size() {
    const ANSWERS: [bool; 5] = [
        EndsInOne.accepts("01"),
        EndsInOne.accepts_bytes(b"0\xFF1"),
        regex!(r"\d{4}-\d{2}").accepts("२०२६-12"),
        regex!(r"\w+", codegen = match).accepts("año"),
        regex!(r"[ab]*a[ab]{30}").accepts("ab"),
    ];
    assert_eq!(ANSWERS, [true, false, true, true, false]);
    assert_eq!(size_of::<EndsInOne>(), 0);
    assert_eq!((EndsInOne.as_str(), EndsInOne.to_string().as_str()), ("(0+1)*1", "(0+1)*1"));
    assert_eq!(EndsInOne::ENGINE, Engine::Dfa);
}
