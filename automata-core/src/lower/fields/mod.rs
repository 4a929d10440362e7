//! What typed parsing asks of the patterns of a type: one pattern for all of them, and facts about their groups.

mod choice;
mod number;

pub use choice::{Arm, Reach, choice, first_loser, without_outer_assertions};
pub use number::{Numbers, numbers};

pub use super::groups::presence;
