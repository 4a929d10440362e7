//! Compares programs that are built in this process with the `regex` crate.
//!
//! No compiler runs, so a pattern takes milliseconds, and it is tried under every strategy that applies
//! and on every vector kernel that the CPU has. The fuzzer and the seeded suite both call this.

mod around;
mod ask;
mod chunks;
mod fancy;
#[cfg(feature = "long")]
pub mod long;
mod perl;
mod search;
mod set;
mod variant;

pub use around::{around_inputs, around_options, check_around};
pub use fancy::{check_beside_fancy, is_perl};
use fastrand::Rng;
pub use perl::{PerlTally, check_perl};
pub use search::check_search;
pub use set::{check_set_program, set_inputs};
pub use variant::Variant;

use crate::{Mode, patterns};

/// A valid pattern that depends on `seed` alone. Every other one has long counts.
pub fn random_pattern(seed: u64) -> (String, Mode) {
    let mode = random_mode(seed);
    (draw(&mut Rng::with_seed(seed), mode, seed % 2 == 1), mode)
}

/// Valid patterns that depend on `seed` alone: a few, or now and then dozens.
pub fn random_set(seed: u64) -> (Vec<String>, Mode) {
    let (mode, mut rng) = (random_mode(seed), Rng::with_seed(seed));
    let count = if seed.is_multiple_of(8) { rng.usize(8..40) } else { rng.usize(1..8) };
    (
        (0..count)
            .map(|index| draw(&mut rng, mode, (seed ^ index as u64).is_multiple_of(2)))
            .collect(),
        mode,
    )
}

fn random_mode(seed: u64) -> Mode {
    if seed % 3 == 2 { Mode::Bytes } else { Mode::Text }
}

fn draw(rng: &mut Rng, mode: Mode, is_rule: bool) -> String {
    let draw = if is_rule { patterns::draw_rule } else { patterns::draw };
    loop {
        let pattern = draw(rng, mode);
        if mode.parse(&pattern).is_some() {
            return pattern;
        }
    }
}
