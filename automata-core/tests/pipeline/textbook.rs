//! The textbook notation's spellings, precedence and errors.

use automata_core::{Error, ErrorKind, Limits, Pattern, SymbolSet};

use crate::{dfas, words};

/// The words of up to four symbols in a language over `a` and `b`.
fn language(text: &str) -> Vec<String> {
    let pattern = Pattern::textbook(text, Some(&SymbolSet::from('a'..='b')));
    let [_, dfa] = dfas(&pattern.unwrap_or_else(|error| panic!("{error}")));
    words("ab", 4).into_iter().filter(|word| dfa.accepts(word)).collect()
}

fn error(text: &str) -> Error {
    Pattern::textbook(text, None).expect_err(text)
}

#[test]
fn every_spelling_has_its_meaning() {
    let cases: [(&[&str], &[&str]); 12] = [
        (&["(ab)*", "(ab)∗", "(ab)^*", "(ab)^{*}"], &["", "ab", "abab"]),
        (&["(ab)^+", "(ab)⁺"], &["ab", "abab"]),
        (&["a^3", "a^{3}", "a³", "a ^ 3", "a⁰³"], &["aaa"]),
        (&["(aab)^R", "(aab)^{R}"], &["baa"]),
        (&["~(ΣΣΣ*)", "¬(ΣΣΣ*)"], &["", "a", "b"]),
        (&["ab", "a·b", "a∘b", " ( a ) b ", "a · b"], &["ab"]),
        (&["aΣ&Σb", "aΣ∩Σb"], &["ab"]),
        (&["aΣ∖Σb", "aΣ−Σb"], &["aa"]),
        (&["a+b", "a∪b", "a|b", "a + b", "Σ"], &["a", "b"]),
        (&["ε", "ϵ", "λ", "()", "( )", "a^0", "∅*"], &[""]),
        (&["∅", "a∅", "a&b"], &[]),
        (&["a^{12}+b", "a¹²+b"], &["b"]),
    ];
    for (spellings, words) in cases {
        for text in spellings {
            assert_eq!(language(text), words, "{text}");
        }
    }
}

#[test]
fn operators_bind_from_postfix_down_to_union() {
    for (text, meant, not_meant) in [
        ("~a*", "~(a*)", "(~a)*"),
        ("ab*", "a(b*)", "(ab)*"),
        ("ab^R", "a(b^R)", "(ab)^R"),
        ("~ab", "(~a)b", "~(ab)"),
        ("ab&aΣ", "(ab)&(aΣ)", "a(b&a)Σ"),
        ("a+b&b", "a+(b&b)", "(a+b)&b"),
        ("a+b∖a", "a+(b∖a)", "(a+b)∖a"),
        ("Σ∖a∖a", "(Σ∖a)∖a", "Σ∖(a∖a)"),
        ("Σ∖a&a", "(Σ∖a)&a", "Σ∖(a&a)"),
    ] {
        assert_eq!(language(text), language(meant), "{text}");
        assert_ne!(language(text), language(not_meant), "{text}");
    }
}

#[test]
fn a_backslash_makes_a_symbol() {
    for symbol in r"+*()[]{}.?^$|&~\ εΣ∅³".chars() {
        let [_, dfa] = dfas(&Pattern::textbook(&format!(r"a\{symbol}b"), None).unwrap());
        assert!(dfa.accepts(&format!("a{symbol}b")) && dfa.live_states() == 4, "{symbol}");
    }
}

#[test]
fn the_alphabet_is_the_symbols_that_occur_unless_it_is_given() {
    let accepts_b = |alphabet| dfas(&Pattern::textbook("~a", alphabet).unwrap())[1].accepts("b");
    let both = SymbolSet::from('a'..='b');
    assert!(!accepts_b(None) && accepts_b(Some(&both)));
    let error = Pattern::textbook("abc", Some(&both)).unwrap_err();
    assert_eq!((error.message(), error.span()), ("`c` is not in the alphabet", Some(2..3)));
}

#[test]
fn an_error_has_a_place_and_a_way_out() {
    for (text, span, help) in [
        ("", 0..0, "`ε`"),
        ("a(b", 1..2, "`)`"),
        ("a)b", 1..2, "`(`"),
        ("*a", 0..1, r"`\*`"),
        ("a&", 1..2, r"`\&`"),
        ("a~", 1..2, r"`\~`"),
        ("+a", 0..1, r"`\+`"),
        ("a+", 1..2, "`a^+`"),
        ("(a+)b", 2..3, "`regex!`"),
        ("[ab]", 0..1, "`regex!`"),
        ("a]", 1..2, "`regex!`"),
        ("a.b", 1..2, "`regex!`"),
        ("é?", 2..3, "`regex!`"),
        ("a{2}", 1..2, "`regex!`"),
        ("a$", 1..2, "`regex!`"),
        ("^a", 0..1, "`regex!`"),
        (r"a\d", 1..3, "`regex!`"),
        (r"a\", 1..2, r"`\\`"),
        ("a b", 1..2, r"`ab` for one after the other, or `a\ b`"),
        ("0^21", 1..4, "`0^{21}` or `0^{2}1`"),
        ("a^", 1..2, "`^3`"),
        ("a^b", 1..3, "`^3`"),
        ("Σ*", 0..2, "alphabet"),
    ] {
        let error = error(text);
        assert_eq!((error.kind(), error.span()), (ErrorKind::Syntax, Some(span)), "{error}");
        assert!(error.help().unwrap().contains(help), "{error}");
    }
}

#[test]
fn the_caret_stands_under_the_place_after_wide_characters() {
    let shown = error("中文?").to_string();
    assert_eq!(shown.lines().skip(1).take(2).collect::<Vec<_>>(), ["    中文?", "        ^"]);
}

#[test]
fn limits_are_refused_by_name() {
    let nested = |depth| "(".repeat(depth) + "a" + &")".repeat(depth);
    assert_eq!(language(&nested(Limits::NESTING)), ["a"]);
    for text in [nested(50_000), "~".repeat(50_000) + "a", "a".to_owned() + &"*".repeat(50_000)] {
        assert_eq!(error(&text).kind(), ErrorKind::NestingLimit);
    }
    for text in ["a^{4000000000}", "a^{99999999999999999999}", "((a^{1000})^{1000})^{1000}"] {
        assert_eq!(error(text).kind(), ErrorKind::SizeLimit);
    }
    let exponential = Pattern::textbook("(0+1)*1(0+1)^{40}", None).unwrap();
    assert_eq!(exponential.to_dfa(Limits::default()).unwrap_err().kind(), ErrorKind::StateLimit);
}

#[test]
fn no_short_text_panics() {
    for text in words(r"a2()+*^{}~\ ³", 4) {
        match Pattern::textbook(&text, None) {
            Ok(pattern) => assert!(pattern.to_dfa(Limits::default()).is_ok(), "{text}"),
            Err(error) => assert!(error.to_string().contains('^'), "{text}"),
        }
    }
}
