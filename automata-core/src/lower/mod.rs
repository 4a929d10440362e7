//! A pattern in, its program out: which machines its matcher has, and how each is run.
//!
//! `plan.rs` is the driver, and `strategy/mod.rs` chooses how to search. Nothing here is part of the
//! public interface.

mod arena;
mod around;
mod bodies;
mod bounds;
mod chunks;
mod classes;
mod combination;
mod dfa;
mod ends;
pub mod fields;
mod fingerprint;
mod groups;
mod guards;
pub mod lexer;
mod literals;
mod lowering;
mod nfa;
mod options;
mod packed;
mod plan;
mod planes;
mod prefilter;
mod quick;
mod record;
mod refusal;
mod room;
mod set;
#[cfg(feature = "theory")]
mod sizes;
mod stack;
mod strategy;
mod whole;

pub use arena::Arena;
pub use automata_program as program;
pub use automata_program::text::Unit;
pub use combination::{Combination, Formula};
pub use groups::Presence;
pub use lowering::Note;
pub use options::{Codegen, Effort, ForcedLoop, ForcedStrategy, Methods, Options};
pub use plan::Plan;
pub use set::Set;
#[cfg(feature = "theory")]
pub use sizes::{TableSize, table_sizes};
pub use whole::{Arms, Step};

pub use crate::order::{group_by_number, sort_by_number};
pub use crate::syntax::perl::Flavor;
pub use crate::syntax::regex::Input;
pub use crate::syntax::settings::Syntax;
