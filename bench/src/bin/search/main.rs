//! Search, beside `regex` and, where it is installed, Hyperscan.
//!
//! `AUTOMATA_DATA=… cargo run --release --bin search [--svg FILE] [FILTER]...`

#[macro_use]
mod job;

mod curated;
#[cfg(hyperscan)]
mod hyperscan;
mod linear;
mod shapes;

use automata_bench::{Args, chart, fail};

fn main() {
    let args = Args::from_env(&["--svg"]);
    let tables = [curated::table, shapes::table, shapes::captures_table].map(|measure| {
        let table = measure(&args);
        print!("{table}");
        table
    });
    linear::print(&args);
    if let Some(path) = args.option("--svg") {
        std::fs::write(path, chart(&tables, "regex"))
            .unwrap_or_else(|error| fail(format!("cannot write {path}: {error}")));
    }
}
