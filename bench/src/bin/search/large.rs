//! Rebar's largest patterns from real programs, in this project's source code.

use automata::bytes::regex;
use automata_bench::{Args, Table, data};

use crate::job::{Haystacks, Tables};

pub fn tables(args: &Args) -> [Table; 2] {
    let source = data::source_code();
    let source: Haystacks = &[source.as_bytes()];
    let rows = [
        ("dates", from_file!(spans, date), source),
        ("URLs", from_file!(spans, url), source),
        ("noseyparker's rules, as one pattern", from_file!(count, noseyparker), source),
    ];
    Tables::of("Search: large patterns", args, rows)
}
