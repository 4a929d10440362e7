//! Search, beside `regex` and, where it is installed, Hyperscan.
//!
//! `AUTOMATA_DATA=… cargo run --release --bin search [--svg FILE] [FILTER]...`

#[macro_use]
mod job;

mod curated;
#[cfg(hyperscan)]
#[path = "../../hyperscan.rs"]
mod hyperscan;
mod large;
mod linear;
mod shapes;
mod slow;

use automata_bench::{Args, chart, fail};

fn main() {
    let args = Args::from_env(&["--svg"]);
    let kinds =
        [curated::tables, large::tables, shapes::tables, shapes::captures_tables, slow::tables];
    let tables = kinds.into_iter().flat_map(|measure| measure(&args));
    let tables: Vec<_> = tables.inspect(|table| print!("{table}")).collect();
    linear::print(&args);
    if let Some(path) = args.option("--svg") {
        std::fs::write(path, chart(&tables, "regex"))
            .unwrap_or_else(|error| fail(format!("cannot write {path}: {error}")));
    }
}
