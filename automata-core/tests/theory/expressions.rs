//! An automaton's expression is short, reads back, and denotes the same language.

use automata_core::{ErrorKind, Expression, Nfa, Pattern, SymbolSet};
use fastrand::Rng;

use crate::brute::{self, samples};
use crate::{dfa, difference, limits, nfa};

#[track_caller]
fn assert_reads_back(expression: &Expression, original: &Nfa) {
    let (textbook, regex) = (expression.to_textbook().unwrap(), expression.to_regex().unwrap());
    for pattern in [Pattern::textbook(&textbook, None), Pattern::regex(&regex)] {
        let back = pattern.unwrap().to_nfa(limits()).unwrap();
        assert_eq!(difference(&back, original), None, "{textbook} or /{regex}/");
    }
}

fn assert_both_methods_read_back(nfa: &Nfa) {
    assert_reads_back(&nfa.to_expression(limits()).unwrap(), nfa);
    assert_reads_back(&nfa.to_expression_by_recurrence(limits()).unwrap(), nfa);
}

#[test]
fn random_automata() {
    samples(1, 250).for_each(|sample| assert_both_methods_read_back(&sample.nfa()));
}

#[test]
fn random_expressions() {
    let mut rng = Rng::with_seed(2);
    let alphabet = "ab".chars().collect();
    for _ in 0..80 {
        let pattern =
            Pattern::textbook(&brute::expression(&mut rng, 4).0, Some(&alphabet)).unwrap();
        assert_both_methods_read_back(&pattern.to_nfa(limits()).unwrap());
        assert_both_methods_read_back(&pattern.to_dfa(limits()).unwrap().to_nfa());
    }
}

#[test]
fn known_languages_come_out_short() {
    for (language, expected) in [
        ("1*(01*01*)*", "(1+01*0)*"),
        ("a*", "a*"),
        ("ab+ac", "a(b+c)"),
        ("(a*b*)*", "(a+b)*"),
        ("a∅", "∅"),
        ("∅*", "ε"),
        ("(0+1)*1(0+1)", "(0+1)*1(0+1)"),
        ("(a+b)*aa", "(a+b)*aa"),
        ("(0+1)*001", "(0+1)*001"),
        ("a*(b+c)*", "a*(b+c)*"),
        ("(0+1(01*0)*1)*", "(0+1(01*0)*1)*"),
        ("(aa)^+ & (aaa)^+", "(aaaaaa)^+"),
        ("(abc)^+ & (abcabc)*", "(abcabc)^+"),
        ("(a+b)*a(a+b)^5", "(a+b)*a(a+b)^{5}"),
    ] {
        let expression = dfa(language).to_expression(limits()).unwrap();
        assert_eq!(expression.to_textbook().unwrap(), expected);
    }
    for regex in [r"\d{4}-\d{2}", r"[_a-z]\w*", r"\pL{8,13}", ".*", "[^a]+", "a{0,2000}", r"\S?"] {
        let expression = dfa(&format!("/{regex}/")).to_expression(limits()).unwrap();
        assert_eq!(expression.to_regex().unwrap(), regex);
    }
}

#[test]
fn operators_as_symbols_stay_symbols() {
    let symbols = "+*()|\\^ε∅Σλ~&·−[].?{}$- \n\0²⁺#1R\u{301}\u{202E}";
    for c in symbols.chars() {
        let c = format!("\\x{{{:X}}}", c as u32);
        assert_both_methods_read_back(&nfa(&format!("/{c}|b{{12}}{c}|(xyzw)+{c}[{c}a]/")));
    }
}

#[test]
fn classes_read_back() {
    let mut rng = Rng::with_seed(3);
    let parts =
        [r"\w", r"\d", r"\s", r"\PL", "a-f", r"\-", r"\]", r"\^", "&", r"\x{D7FF}", r"\n", "\0"];
    for _ in 0..25 {
        let negation = if rng.bool() { "^" } else { "" };
        let text: String = rng.choose_multiple(parts, 3).concat();
        let class = dfa(&format!("/[{negation}{text}]/"));
        let accepted = class.moves(class.start()).into_iter().find(|m| class.is_accepting(m.1));
        let set: SymbolSet = accepted.map(|(set, _)| set).unwrap_or_default();
        assert_eq!(difference(&nfa(&format!("/{set}/")), &class), None, "{set}");
    }
}

#[test]
fn long_chains_and_word_lists_are_within_the_limits() {
    let mut rng = Rng::with_seed(4);
    let mut word = |length| (0..length).map(|_| rng.lowercase()).collect::<String>();
    for text in [word(3000), (0..300).map(|_| word(6)).collect::<Vec<_>>().join("+")] {
        let nfa = nfa(&text);
        assert_reads_back(&nfa.to_expression(limits()).unwrap(), &nfa);
    }
}

#[test]
fn a_tangled_automaton_is_refused_before_any_state_is_eliminated() {
    let dfa = dfa("(a+b)*a(a+b)^2").to_nfa();
    assert!(dfa.elimination(&[], limits().with_states(1)).is_ok());
    let tangled =
        nfa("(a+b)*a(a+b)^{13}").determinize(limits().with_states(20_000)).unwrap().to_nfa();
    assert_eq!(tangled.elimination(&[], limits()).unwrap_err().kind(), ErrorKind::StateLimit);
}

#[test]
fn what_cannot_be_written_is_refused() {
    let wide = dfa("/./").to_expression(limits()).unwrap();
    assert_eq!(wide.to_textbook().unwrap_err().help(), Some("use regex syntax"));
    let tangled = dfa("(a+b)*a(a+b)^5&(a+b)^5a(a+b)*&((a+b)^3)*+b(a+b)*b(a+b)^6").to_nfa();
    let error = tangled.to_expression_by_recurrence(limits().with_states(1)).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::StateLimit);
    let prefixes: Vec<_> = (0..300).map(|n| ('一'..).take(n).collect::<String>()).collect();
    let deep = dfa(&format!("ε{}", prefixes.join("+"))).to_expression(limits());
    assert_eq!(deep.and_then(|deep| deep.to_regex()).unwrap_err().kind(), ErrorKind::NestingLimit);
}
