//! The textbook's constructions that the macros have no use for.

mod antichains;
mod bisimulation;
mod count;
mod decide;
mod epsilon;
mod expression;
mod grammar;
mod moves;
mod nerode;
mod pairs;
mod paths;
mod printed;
mod pumping;
mod regular;
mod run;
pub mod steps;
mod subsets;
mod words;

pub use count::WordCount;
pub use expression::Expression;
pub use grammar::{Production, RightLinearGrammar};
pub use nerode::NerodeClasses;
pub use printed::{Doubt, DoubtKind, Lookalike};
pub use pumping::Split;
pub use regular::{Construction, Provenance};
pub use run::Configuration;
pub use subsets::SubsetDfa;
pub use words::Words;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/theory.md")]
struct Guide;
