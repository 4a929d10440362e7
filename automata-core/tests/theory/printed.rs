//! Expressions as courses print them.

use automata_core::{DoubtKind, Lookalike, Pattern, SymbolSet};

use crate::{difference, limits, nfa};

/// Checks that `text` has the language of `meant`, and returns its doubts.
#[track_caller]
fn doubts(
    text: &str,
    alphabet: Option<&str>,
    empty_word: Option<&str>,
    meant: &str,
) -> Vec<DoubtKind> {
    let alphabet = alphabet.map(|symbols| symbols.chars().collect::<SymbolSet>());
    let read = Pattern::printed(text, alphabet.as_ref(), empty_word);
    let (pattern, doubts) = read.unwrap_or_else(|error| panic!("{error}"));
    assert_eq!(difference(&pattern.to_nfa(limits()).unwrap(), &nfa(meant)), None, "{text}");
    doubts.iter().map(|doubt| doubt.kind).collect()
}

#[test]
fn a_valid_expression_keeps_its_meaning_and_a_lookalike_raises_a_doubt() {
    use Lookalike::*;
    for (lookalike, texts) in [
        (EmptyWord, &["(e ∪ a)b", "Λ+a", "a(eps+b)", "epsilon|a", "lambda", "(a+𝜀)b", "∈+a"][..]),
        (EmptyLanguage, &["Ø", "a+φ", "aϕ*", "ø*"]),
        (Union, &["aUb", "(a)U(b)", "a* U (b)", "a⋃b", "a∨b", "(a,b)*", "a∣b"]),
        (Difference, &["(a+b)*-a*", r"(a+b)* \ a*", "a*–b", r"a*\ε"]),
        (AnySymbol, &["∑*a"]),
        (SymmetricDifference, &["a* ⊕ (aa)*", "a△b"]),
        (Concatenation, &["a⋅b", "a•b"]),
        (Star, &["a⋆", "(ab)＊"]),
        (Intersection, &["a*⋂b*", "a∧b"]),
        (Nothing, &["a\u{200B}b"]),
    ] {
        for text in texts {
            assert_eq!(doubts(text, None, None, text), [DoubtKind::Symbols(lookalike)], "{text}");
        }
    }
    for text in ["else+if", "(a+b+c+d+e)*", "AUG", "(-+ε)1", r"a\-b", r"a\ b", "steps", "(0+1)*"] {
        assert_eq!(doubts(text, None, None, text), [], "{text}");
    }
    assert_eq!(doubts("a-e", Some("a-e"), None, "a-e"), []);
}

#[test]
fn a_lookalike_that_cannot_be_a_symbol_is_what_it_looks_like() {
    for (text, alphabet, meant) in [
        ("a ⋅ b", None, "ab"),
        ("a U b", None, "a+b"),
        ("a ⋃ b⋃c", None, "a+b+c"),
        ("a* - aa", None, "ε+a+aaaa*"),
        (r"a \ b", None, "a"),
        (r"(a+b)*\a*", None, "a*b(a+b)*"),
        (r"a*\(aa)*", None, "a(aa)*"),
        ("a* ⊕ aa + b", None, "ε+a+aaaa*+b"),
        ("a Λ b", None, "ab"),
        ("∑* ⋅ a ⋅ b", None, "(a+b)*ab"),
        (r"(a \cup \varepsilon)^* \cdot b", None, "a*b"),
        ("L = a*b", None, "a*b"),
        ("∑*a", Some("ab"), "(a+b)*a"),
        ("(e ∪ a)b", Some("ab"), "b+ab"),
        ("(eps+a)bUØ", Some("ab"), "b+ab"),
        ("(a+b)*-a*", Some("ab"), "a*b(a+b)*"),
        (r"(a+b)* \ a*", Some("ab"), "a*b(a+b)*"),
        ("a* ⊕ (aa)*", Some("a"), "a(aa)*"),
        ("{a,b}*{b}", None, "(a+b)*b"),
        ("{ab, ε}{0,1}", None, "(ab+ε)(0+1)"),
        ("1{0,1}*", None, "1(0+1)*"),
        ("{} + a{}*", None, "a"),
        (r"{a,b}* \ {a}*", Some("ab"), "a*b(a+b)*"),
        (r"{a,\,}", None, r"a+\,"),
    ] {
        assert_eq!(doubts(text, alphabet, None, meant), [], "{text}");
    }
    assert_eq!(doubts("(e ∪ a)b", None, Some("e"), "b+ab"), []);
    assert_eq!(doubts("e U a", None, Some("e"), "ε+a"), []);
    assert_eq!(doubts("e U a", None, None, "e+a"), [DoubtKind::Symbols(Lookalike::EmptyWord)]);
    assert_eq!(doubts("a e b", None, None, "ab"), [DoubtKind::Letter(Lookalike::EmptyWord)]);
    assert_eq!(doubts("1{0,1}", None, None, "1(0+1)"), [DoubtKind::Set]);
}

#[test]
fn what_has_no_likely_reading_is_an_error_at_its_place() {
    for (text, place, cause) in [
        ("a{2}", "{", "regex syntax"),
        ("(ab){1,3}", "{", "regex syntax"),
        ("{a,b", "{", "never closed"),
        ("a,b}", "}", "closes no"),
        ("{w | w ends in a}", "|", "condition"),
        ("a b", " ", "a space between"),
        ("if else", " ", "a space between"),
        (r"a\d", r"\d", "regex syntax"),
    ] {
        let error = Pattern::printed(text, None, None).expect_err(text);
        assert_eq!(&text[error.span().unwrap()], place, "{error}");
        assert!(error.message().contains(cause), "{error}");
    }
}

#[test]
fn no_short_text_panics_or_changes_its_meaning() {
    let signs: Vec<_> = r"a e U - ⊕ { } , ( ) \ * 1 ^".split(' ').chain([" "]).collect();
    for number in 0..signs.len().pow(4) {
        let text: String =
            (0..4).map(|place| signs[number / signs.len().pow(place) % signs.len()]).collect();
        let printed = Pattern::printed(&text, None, None);
        if let Ok(plain) = Pattern::textbook(&text, None) {
            assert_eq!(format!("{:?}", printed.unwrap().0), format!("{plain:?}"), "{text}");
        }
    }
}
