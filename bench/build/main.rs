//! Writes the code that the benchmarks include, and finds the peers that are installed.

mod accepts;
mod search;
mod sets;

use std::path::{Path, PathBuf};

fn main() {
    println!("cargo::rerun-if-changed=build");
    println!("cargo::rustc-check-cfg=cfg(hyperscan, re2rust)");
    accepts::generate();
    search::generate();
    sets::generate();
}

/// Writes a file for `include!`, and returns its path.
fn write(name: &str, code: &str) -> PathBuf {
    let path = PathBuf::from(std::env::var_os("OUT_DIR").expect("Cargo sets it")).join(name);
    std::fs::write(&path, code).expect("the output folder is writable");
    path
}

/// One of rebar's pattern files.
fn patterns(file: &str) -> String {
    data_file(&format!("rebar/benchmarks/regexes/{file}"))
}

/// A file of the outside data. The package must build without the data, so this is then empty, and a
/// benchmark stops at its first haystack.
fn data_file(file: &str) -> String {
    println!("cargo::rerun-if-env-changed=AUTOMATA_DATA");
    std::env::var_os("AUTOMATA_DATA").map_or_else(String::new, |data| {
        let path = Path::new(&data).join(file);
        println!("cargo::rerun-if-changed={}", path.display());
        std::fs::read_to_string(&path).unwrap_or_else(|error| {
            panic!("cannot read {}: {error}; is AUTOMATA_DATA absolute?", path.display())
        })
    })
}
