//! Words, counts, Myhill–Nerode classes and pumping.

use automata_core::ErrorKind;

use crate::brute::{LONGEST, samples, words};
use crate::{dfa, limits};

#[test]
fn words_come_in_order_and_are_counted() {
    for sample in samples(1, 120) {
        let dfa = sample.nfa().determinize(limits()).unwrap();
        let mut expected = words(sample.symbols);
        expected.retain(|word| sample.accepts(word));
        let listed: Vec<_> = dfa.words().take_while(|word| word.len() <= LONGEST).collect();
        assert_eq!(listed, expected, "{sample:?}");
        for length in 0..=LONGEST {
            let count = expected.iter().filter(|word| word.len() == length).count() as u128;
            assert_eq!(dfa.count_words(length, limits()).unwrap().to_u128(), Some(count));
        }
    }
}

#[test]
fn lengths_without_words_are_passed_quickly() {
    let sparse = dfa("/(?s)(.{50})*/");
    assert_eq!(sparse.words().nth(2), Some(format!("{}\u{1}", "\0".repeat(49))));
    let lengths: Vec<_> = dfa("/a|b{3000}/").words().map(|word| word.len()).collect();
    assert_eq!(lengths, [1, 3000]);
    let around_surrogates: String = dfa(r"/[\x{D7FF}-\x{E000}]/").words().collect();
    assert_eq!(around_surrogates, "\u{D7FF}\u{E000}");
}

#[test]
fn counts_do_not_overflow() {
    let count = |text, length| dfa(text).count_words(length, limits());
    assert_eq!(count("(0+1)*", 127).unwrap().to_u128(), Some(1 << 127));
    assert_eq!(count("(0+1)*", 128).unwrap().to_u128(), None);
    assert_eq!(
        count("(0+1)*", 128).unwrap().to_string(),
        "340282366920938463463374607431768211456"
    );
    assert_eq!(count("/[0-9]*/", 1000).unwrap().to_string(), format!("1{}", "0".repeat(1000)));
    assert_eq!(count("/(?s).*/", 6).unwrap().to_u128(), Some(1_112_064_u128.pow(6)));
    assert_eq!(count("ab", usize::MAX).unwrap().to_string(), "0");
    let endless = dfa("(0+1)*").count_words(usize::MAX, limits().with_states(1));
    assert_eq!(endless.unwrap_err().kind(), ErrorKind::StateLimit);
}

#[test]
fn suffixes_tell_the_representatives_apart() {
    for sample in samples(2, 60) {
        let classes = sample.nfa().determinize(limits()).unwrap().nerode_classes();
        let suffixes = words(sample.symbols);
        for (a, b) in
            classes.dfa().states().flat_map(|a| classes.dfa().states().map(move |b| (a, b)))
        {
            let (x, y) = (classes.representative(a), classes.representative(b));
            assert_eq!(classes.class_of(&x), Some(a));
            let splits =
                |z: &str| sample.accepts(&format!("{x}{z}")) != sample.accepts(&format!("{y}{z}"));
            let Some(suffix) = classes.distinguishing_suffix(a, b, limits()).unwrap() else {
                assert_eq!(a, b);
                continue;
            };
            assert!(splits(&suffix), "{sample:?}");
            assert!(!suffixes.iter().take_while(|z| z.len() < suffix.len()).any(|z| splits(z)));
        }
        assert_eq!(classes.class_of("z"), None);
    }
}

#[test]
fn every_long_word_pumps() {
    for sample in samples(3, 60) {
        let dfa = sample.nfa().determinize(limits()).unwrap();
        let p = dfa.pumping_length();
        for word in words(sample.symbols) {
            let Some(split) = dfa.pump(&word) else {
                assert!(word.len() < p || !sample.accepts(&word), "{word} in {sample:?}");
                continue;
            };
            assert_eq!(split.pumped(1), word);
            assert!(!split.y.is_empty() && split.x.len() + split.y.len() <= p);
            assert!((0..3).all(|i| sample.accepts(&split.pumped(i))));
        }
    }
    assert_eq!(dfa("é(ßж)*").pump("éßжßж").unwrap().y, "ßж");
}
