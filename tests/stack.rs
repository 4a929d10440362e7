//! A search takes no more stack than its matcher states.
//!
//! Each case runs in a thread that has only that much left, so one that takes more aborts this program.

use std::hint::black_box;
use std::thread;

use automata::regex;

/// The stack of the thread. The test uses up all of it but the bound.
const THREAD: usize = 512 * 1024;
/// For what the system keeps at the top of a thread's stack, and for the frames that start the thread.
const SYSTEM: usize = 8 * 1024;

/// Calls `work` once the stack has grown down to `floor`.
#[inline(never)]
fn below(floor: usize, work: &dyn Fn()) {
    let filler = black_box([0_u8; 256]);
    if filler.as_ptr().addr() <= floor {
        work()
    } else {
        below(floor, work)
    }
    black_box(&filler);
}

fn within(bytes: usize, work: impl Fn() + Send) {
    assert!(bytes < 100 * 1024, "the bound is {bytes} bytes");
    thread::scope(|scope| {
        let run = move || below((&raw const bytes).addr() - (THREAD - bytes), &work);
        thread::Builder::new().stack_size(THREAD + SYSTEM).spawn_scoped(scope, run).unwrap();
    });
}

fn random_letters(count: usize) -> String {
    let mut rng = fastrand::Rng::with_seed(1);
    (0..count).map(|_| if rng.bool() { 'a' } else { 'b' }).collect()
}

/// A test that every method finds so many matches in the input.
macro_rules! case {
    ($name:ident, $pattern:literal, $input:expr, $matches:literal) => {
        #[test]
        fn $name() {
            regex!(Matcher = $pattern);
            let input: &str = &$input;
            let bytes = Matcher::STACK_BYTES;
            within(bytes, || assert_eq!(Matcher.is_match(input), $matches > 0));
            within(bytes, || assert_eq!(Matcher.find_iter(input).count(), $matches));
            within(bytes, || assert_eq!(Matcher.captures_iter(input).count(), $matches));
            within(bytes, || assert!(!Matcher.accepts(input)));
            within(bytes, || _ = black_box(Matcher.longest_prefix(input)));
        }
    };
}

case!(a_literal, "needle", "hay ".repeat(2000) + "needle", 1);
case!(a_dfa_beside_the_memo_of_failures, "(a)(?:.*z)?", "a".repeat(3000), 3000);
case!(a_dfa_of_two_to_the_5000_states, "[ab]*a[ab]{5000}c", random_letters(5200) + " c", 0);
case!(
    long_counts_that_overlap,
    "(?s)a.{0,9000}b.{0,9000}c",
    "ab".repeat(300) + &" ".repeat(9100) + "c",
    0
);
case!(counts_in_counts, "(?:(?:a{1,30}){1,30}){1,30}", "b".to_owned() + &"a".repeat(40), 1);
case!(
    ambiguous_groups,
    "((?:a|ab|b){0,60})([ab]{20})c",
    "x".to_owned() + &"ab".repeat(40) + "c",
    1
);
case!(look_arounds_in_each_other, "(?=[ab]*a[ab]{20}(?<!b[ab]{20})c)a", "a".repeat(21) + "c", 1);
