//! What the benchmarks share: arguments, data files, timing and tables.
//!
//! Each binary in `src/bin` fills a [`Table`] with the results of [`Race`]s:
//!
//! ```no_run
//! use automata_bench::{Args, Race, Table};
//!
//! let (args, text) = (Args::from_env(&[]), "one two three");
//! let mut table = Table::new("Counting words");
//! if args.wants("spaces") {
//!     let race = Race::new("spaces", text.len())
//!         .with("ours", || std::hint::black_box(text).split(' ').count())
//!         .with("peer", || std::hint::black_box(text).split_whitespace().count());
//!     table.push(race.expecting(3).run());
//! }
//! print!("{table}");
//! ```

mod args;
mod chart;
pub mod data;
mod package;
mod race;
mod table;
mod words;

pub use args::Args;
pub use chart::chart;
pub use package::{Package, Profile, least};
pub use race::{Race, Row, median};
pub use table::{Table, figure, geometric_mean, markdown};
pub use words::{Words, plant};

/// Ends the benchmark, because no figure that it could print would be true.
pub fn fail(message: impl std::fmt::Display) -> ! {
    eprintln!("error: {message}");
    std::process::exit(1)
}
