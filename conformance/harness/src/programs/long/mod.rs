//! Runs what ships on long haystacks, where a search changes its ways as it reads.
//!
//! A [`Case`] is a pattern or a set. [`differential`] compares its answers with other engines', and
//! [`slowest`] looks for the periodic input that it takes longest over.

mod abridge;
mod built;
mod case;
mod differential;
mod haystacks;
mod pieces;
mod realistic;
mod reference;
mod results;
mod run_time;
mod slow;
mod thin;

pub use case::{Case, Kind};
pub use differential::{Compared, differential};
pub use haystacks::Periodic;
pub use run_time::{NewRegex, NewSet};
pub use slow::{Row, slowest};
