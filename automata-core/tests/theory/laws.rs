//! The equalities that textbooks state.

use automata_core::{ErrorKind, FiveTuple, Operation, Pattern};
use fastrand::Rng;

use crate::{brute, dfa, difference, limits, nfa};

#[test]
fn known_equalities() {
    for (left, right) in [
        ("ab+ac", "a(b+c)"),
        ("(1+01*0)*", "1*(01*01*)*"),
        ("b*(ab*ab*)*ab*", "b*ab*(ab*ab*)*"),
        ("(0+1)*1(0+1)", "/[01]*1[01]/"),
        ("∅*", "ε"),
        ("~∅&(a+b)", "a+b"),
        ("~(Σ*aaΣ*)∖b^+", "(b+ab)*(ε+a)∖bb*"),
        ("(~(ab)&Σ^2)^R", "aa+ab+bb"),
        ("a+b∖a", "a+b"),
        ("(a+b+c)∖a∖b", "c"),
    ] {
        assert_eq!(difference(&nfa(left), &nfa(right)), None, "{left} = {right}");
    }
}

#[test]
fn laws_hold_of_random_expressions() {
    let mut rng = Rng::with_seed(1);
    let alphabet = "ab".chars().collect();
    for _ in 0..12 {
        let [r, s, t] = [(); 3].map(|()| format!("({})", brute::expression(&mut rng, 2).0));
        let build = |law: &str| {
            let text = law.replace('r', &r).replace('s', &s).replace('t', &t);
            Pattern::textbook(&text, Some(&alphabet)).unwrap().to_nfa(limits()).unwrap()
        };
        for (left, right) in [
            ("r+r", "r"),
            ("r(s+t)", "rs+rt"),
            ("r∅", "∅"),
            ("(ε+r)*", "r*"),
            ("(rs)^R", "s^R r^R"),
            ("~(r+s)", "~r&~s"),
            ("~(r&s)", "~r+~s"),
            ("~~r", "r"),
        ] {
            assert_eq!(difference(&build(left), &build(right)), None, "{left}: {r} {s} {t}");
        }
    }
}

#[test]
fn multiples_of_two_and_of_three_are_those_of_six() {
    let multiples = |n: u32| {
        let mut tuple =
            FiveTuple::new((0..n).map(|r| r.to_string()), '0'..='9', "0", ["0"]).unwrap();
        for (rest, (digit, symbol)) in
            (0..n).flat_map(|r| (0..).zip('0'..='9').map(move |d| (r, d)))
        {
            tuple
                .add_move(&rest.to_string(), symbol, &((rest * 10 + digit) % n).to_string())
                .unwrap();
        }
        tuple.to_dfa(limits()).unwrap()
    };
    let both = Operation::Intersection.apply(&multiples(2), &multiples(3), limits()).unwrap();
    assert_eq!(difference(&both, &multiples(6)), None);
    assert_eq!(difference(&both, &multiples(12)).as_deref(), Some("6"));
}

#[test]
fn only_the_part_of_an_operand_that_matters_is_built() {
    for text in ["a^{40}&Σ*aΣ^{30}+b", "~(Σ*bΣ^{30})&a^{40}+b"] {
        assert_eq!(dfa(text).words().collect::<Vec<_>>(), ["b", &"a".repeat(40)]);
    }
}

#[test]
fn complements_share_one_allowance_of_work() {
    let build =
        |text: &str| Pattern::textbook(text, None).unwrap().to_nfa(limits().with_states(300));
    let one = "~((a+b)*a(a+b)^7)";
    assert!(build(one).is_ok());
    for many in [vec![one; 500].join("+"), format!("({one})^{{5000}}")] {
        assert_eq!(build(&many).unwrap_err().kind(), ErrorKind::StateLimit);
    }
}

#[test]
fn complements_nest_to_the_limit() {
    let text = format!("{}a{}", "~(b+".repeat(248), ")".repeat(248));
    assert_eq!(dfa(&text).words().collect::<Vec<_>>(), ["a"]);
    let text = format!("{}a{}", "(b+a&ε~".repeat(248), ")".repeat(248));
    assert_eq!(dfa(&text).words().collect::<Vec<_>>(), ["a", "b"]);
}
