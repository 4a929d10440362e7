//! Patterns that come at run time, with the feature `runtime`. The macros' planner builds their programs, and the shared
//! engines run them.
//!
//! `recipe` calls the planner, and `stages` decides when. `regex` and `set` own what it has built.

mod error;
mod recipe;
mod regex;
mod set;
mod stages;

pub use error::Error;
pub(crate) use recipe::{Dialect, Failure, Recipe};
pub(crate) use regex::{BuiltRegex, Stage};
pub(crate) use set::{BuiltSet, SetStage};
