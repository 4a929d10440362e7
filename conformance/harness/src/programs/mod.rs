//! Compares programs that are built in this process with the `regex` crate.
//!
//! No compiler runs, so a pattern takes milliseconds, and it is tried under every strategy that applies
//! and on every vector kernel that the CPU has. The fuzzer and the seeded suite both call this.

mod ask;
mod search;
mod variant;

use fastrand::Rng;
pub use search::check_search;
pub use variant::Variant;

use crate::{Mode, patterns};

/// A valid pattern that depends on `seed` alone. Every other one has long counts.
pub fn random_pattern(seed: u64) -> (String, Mode) {
    let mode = if seed % 3 == 2 { Mode::Bytes } else { Mode::Text };
    (draw(&mut Rng::with_seed(seed), mode, seed % 2 == 1), mode)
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
