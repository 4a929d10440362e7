//! Seeded random patterns, under each option in turn, against `regex`.

use automata_harness::{Call, Subject, compare};

const ROUNDS: usize = 2;

fn check(seed: u64, subject: &Subject) {
    let call = Call::random(seed);
    if let Err(difference) = compare(subject, ROUNDS) {
        panic!("seed {seed}: {}\n{difference}", call.source());
    }
    let forced = call.options == "state_limit = 0";
    assert!(subject.fallback || !forced, "seed {seed} is not on the fallback");
}

include!(concat!(env!("OUT_DIR"), "/random.rs"));
