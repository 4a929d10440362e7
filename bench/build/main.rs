//! Writes the code that the benchmarks include, and finds the peers that are installed.

mod accepts;
mod search;

use std::path::PathBuf;

fn main() {
    println!("cargo::rerun-if-changed=build");
    println!("cargo::rustc-check-cfg=cfg(hyperscan, re2rust)");
    accepts::generate();
    search::generate();
}

/// Writes a file for `include!`, and returns its path.
fn write(name: &str, code: &str) -> PathBuf {
    let path = PathBuf::from(std::env::var_os("OUT_DIR").expect("Cargo sets it")).join(name);
    std::fs::write(&path, code).expect("the output folder is writable");
    path
}
