//! The caches of lazy DFAs are shared by all patterns and threads, and none of that changes an answer.

use std::thread;

use automata::regex;

/// Nearly every position leads to a new state, so a cache fills up several times.
fn random_text(seed: u64, len: usize) -> String {
    let mut rng = fastrand::Rng::with_seed(seed);
    (0..len).map(|_| if rng.u8(..200) == 0 { 'c' } else { ['a', 'b'][rng.usize(..2)] }).collect()
}

macro_rules! assert_same {
    ($pattern:literal, $text:expr) => {{
        let right = ::regex::Regex::new($pattern).unwrap();
        let right: Vec<_> = right.find_iter($text).map(|found| found.range()).collect();
        let ours: Vec<_> = regex!($pattern).find_iter($text).map(|found| found.range()).collect();
        assert!(!right.is_empty());
        assert_eq!(ours, right, "{}", $pattern);
    }};
}

#[test]
fn a_full_cache_is_cleared_in_the_middle_of_a_scan() {
    assert_same!("(?:a|b)*a(?:a|b){24}c", &random_text(0, 60_000));
}

#[test]
fn more_threads_than_caches_search_with_several_patterns() {
    fn search(text: &str) {
        assert_same!("(?:a|b)*a(?:a|b){20}c", text);
        assert_same!("(?:a|b)*b(?:a|b){20}c", text);
    }
    thread::scope(|scope| {
        for seed in 0..40 {
            scope.spawn(move || search(&random_text(seed, 3000)));
        }
    });
}
