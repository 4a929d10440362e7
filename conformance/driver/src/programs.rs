//! The suites whose programs are built in this process, with no compiler.

use automata_harness::programs::{
    check_search, check_set_program, random_pattern, random_set, set_inputs,
};
use automata_harness::{Call, Mode, inputs};

use crate::check::Tally;

/// The rounds of inputs that reach the longest kind. One pattern in eight gets so many.
const ROUNDS: usize = 10;

/// A name, a pattern, and what it reads.
pub type Named = (String, String, Mode);

pub fn random(seed: u64) -> Named {
    let (pattern, mode) = random_pattern(seed);
    (format!("seed {seed}"), pattern, mode)
}

/// Each pattern on text, or on bytes if it is valid only there. Those that are never valid are left out.
pub fn given<'a>(patterns: impl Iterator<Item = &'a str>) -> Vec<Named> {
    let named = |(index, pattern): (usize, &str)| {
        let is_valid = |&mode: &Mode| Call::new(mode, pattern).is_valid();
        let mode = [Mode::Text, Mode::Bytes].into_iter().find(is_valid)?;
        Some((format!("pattern {}", index + 1), pattern.to_owned(), mode))
    };
    patterns.enumerate().filter_map(named).collect()
}

pub fn search(patterns: impl Iterator<Item = Named>, tally: &mut Tally) {
    // A panic is reported with the input that was cut down, and not at each step of cutting it.
    std::panic::set_hook(Box::new(|_| {}));
    for (name, pattern, mode) in patterns {
        let rounds = if pattern.len() % 8 == 0 { ROUNDS } else { 2 };
        match check_search(&pattern, mode, &inputs(&pattern, mode, rounds)) {
            Ok(variants) => {
                variants.iter().for_each(|each| tally.count(&format!("passed as {each:?}")))
            }
            Err(failure) => tally.fail(&name, &failure),
        }
    }
}

pub fn random_sets(seeds: impl Iterator<Item = u64>, tally: &mut Tally) {
    for seed in seeds {
        let (patterns, mode) = random_set(seed);
        set(&format!("seed {seed}"), &patterns, mode, tally);
    }
}

/// The patterns that are valid on text, as one set.
pub fn given_set(patterns: impl Iterator<Item = Named>, tally: &mut Tally) {
    let on_text = patterns.filter(|(.., mode)| *mode == Mode::Text);
    set("the given set", &on_text.map(|named| named.1).collect::<Vec<_>>(), Mode::Text, tally);
}

fn set(name: &str, patterns: &[String], mode: Mode, tally: &mut Tally) {
    std::panic::set_hook(Box::new(|_| {}));
    match check_set_program(patterns, mode, &set_inputs(patterns, mode)) {
        Ok(()) => tally.count("sets passed"),
        Err(failure) => tally.fail(name, &failure),
    }
}
