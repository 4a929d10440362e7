//! The generated package, whose programs are built for each target.

use std::fs;
use std::path::{Path, PathBuf};

use automata_bench::fail;

pub fn sure<T>(result: std::io::Result<T>) -> T {
    result.unwrap_or_else(|error| fail(error))
}

/// A path within the repository.
pub fn path(relative: &str) -> PathBuf {
    sure(Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").canonicalize()).join(relative)
}

pub fn folder() -> PathBuf {
    path("target/processors/guest")
}

/// Writes a file of the package. One that is the same is left alone, so that Cargo keeps its build.
pub fn write(name: &str, text: &str) {
    let file = folder().join(name);
    if fs::read_to_string(&file).ok().as_deref() != Some(text) {
        sure(fs::create_dir_all(file.parent().expect("it is in the folder")));
        sure(fs::write(file, text));
    }
}

pub fn create() {
    let manifest = format!(
        r#"[package]
name = "guest"
edition = "2024"
[workspace]
[dependencies]
automata = {{ path = {:?}, default-features = false }}
regex = {{ version = "1", default-features = false, features = ["perf", "unicode"] }}
regex-lite = "0.1"
[features]
default = ["automata/std", "regex/std"]
"#,
        path("")
    );
    write("Cargo.toml", &manifest);
    if !folder().join("Cargo.lock").exists() {
        sure(fs::copy(path("bench/Cargo.lock"), folder().join("Cargo.lock")));
    }
}
