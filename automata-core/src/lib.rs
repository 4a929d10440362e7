//! Finite automata and regular languages, over small alphabets and all of Unicode alike.
//!
//! ```
//! use automata_core::{Limits, Pattern};
//!
//! let pattern = Pattern::textbook("(0+1)*1(0+1)", None)?;
//! let dfa = pattern.to_dfa(Limits::default())?;
//! assert!(dfa.accepts("0110"));
//! assert_eq!(dfa.live_states(), 4);
//! # Ok::<(), automata_core::Error>(())
//! ```

mod analysis;
mod compare;
mod construct;
mod dfa;
mod error;
mod five_tuple;
mod id;
mod intern;
mod limits;
#[doc(hidden)]
#[allow(missing_docs, reason = "only the macros and the command see these items")]
pub mod lower;
mod names;
mod nfa;
mod order;
mod pattern;
mod symbol;
mod syntax;
#[cfg(feature = "theory")]
mod theory;
mod tuning;

pub use compare::{AcceptedBy, Counterexample, Relation};
pub use construct::{Automaton, Operation};
pub use dfa::Dfa;
pub use error::{Error, ErrorKind};
pub use five_tuple::FiveTuple;
pub use id::{ClassId, StateId};
pub use limits::Limits;
pub use nfa::Nfa;
pub use pattern::Pattern;
pub use symbol::{Alphabet, SymbolSet};
#[cfg(feature = "theory")]
pub use theory::*;
