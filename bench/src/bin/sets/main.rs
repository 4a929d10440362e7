//! Sets of real rules, beside `regex::RegexSet`, regex-filtered and, where it is installed, Hyperscan.
//!
//! `AUTOMATA_DATA=… cargo run --release --features sets --bin sets [FILTER]...`

mod agents;
mod cost;
#[cfg(hyperscan)]
#[path = "../../hyperscan.rs"]
mod hyperscan;
mod peers;
mod secrets;

use automata::compat::RegexSet;
use automata_bench::Args;

/// A rule file as sets of three sizes, the whole of it last.
type Sizes = [&'static RegexSet; 3];

static AGENTS: Sizes = include!(concat!(env!("OUT_DIR"), "/agents.rs"));
static SECRETS: Sizes = include!(concat!(env!("OUT_DIR"), "/secrets.rs"));
static NOSEYPARKER: Sizes = include!(concat!(env!("OUT_DIR"), "/noseyparker.rs"));

fn main() {
    let args = Args::from_env(&[]);
    agents::print(&args, AGENTS);
    secrets::print(&args, [("secrets", SECRETS), ("noseyparker", NOSEYPARKER)]);
    cost::print(&args);
}
