//! The working of each construction, as a textbook sets it out.
//!
//! Each construction here makes one step at a time, so a caller pays only for the steps that it
//! shows. Each ends in the same result as the fast algorithm.

mod moore;
mod path;
mod shape;
mod subsets;
mod thompson;

pub use super::expression::elimination::{Arrow, Bypass, Elimination, GeneralizedNfa};
pub use super::expression::kleene::Recurrence;
pub use moore::{BlockSplit, Round, Rounds, Witness};
#[doc(hidden)]
pub use shape::Shape;
pub use subsets::{SubsetCell, SubsetRow, SubsetRows};
pub use thompson::{Piece, ThompsonNfa};
