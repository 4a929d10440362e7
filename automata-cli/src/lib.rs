//! The inside of the `automata` command. Nothing here is stable.
//!
//! Without the `command` feature it touches no file, terminal or command line. A [`session::Session`]
//! reads text into a language and takes it through its stages, [`construct`] and [`convert`] make
//! other automata and expressions, [`steps`] holds their working as a [`page`], and [`write`] prints
//! any of them. [`marking`] compares many answers with one reference.
#![doc(hidden)]

#[cfg(feature = "command")]
mod args;
pub mod bounded;
pub mod builder;
pub mod class;
#[cfg(feature = "command")]
mod command;
#[cfg(feature = "command")]
mod console;
pub mod construct;
pub mod convert;
pub mod diagram;
pub mod error;
pub mod game;
pub mod grammar;
pub mod machine;
pub mod marking;
#[cfg(feature = "command")]
mod operand;
pub mod page;
pub mod read;
pub mod sample;
pub mod session;
pub mod spelling;
pub mod steps;
pub mod subject;
pub mod write;

#[cfg(feature = "command")]
pub use command::main;
