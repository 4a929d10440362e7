//! The textbook's constructions that the macros have no use for.

mod count;
mod decide;
mod epsilon;
mod expression;
mod grammar;
mod nerode;
mod paths;
mod pumping;
mod regular;
mod run;
mod subsets;
mod words;

pub use count::WordCount;
pub use expression::Expression;
pub use grammar::{Production, RightLinearGrammar};
pub use nerode::NerodeClasses;
pub use pumping::Split;
pub use run::Configuration;
pub use subsets::SubsetDfa;
pub use words::Words;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/theory.md")]
struct Guide;
