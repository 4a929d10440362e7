//! Files of the outside data, whose folder `AUTOMATA_DATA` names.

use std::path::PathBuf;

use crate::fail;

/// The text of the file at `path` within the data folder.
pub fn read(path: &str) -> String {
    let folder = std::env::var_os("AUTOMATA_DATA")
        .unwrap_or_else(|| fail("set AUTOMATA_DATA to the data folder (see docs/testing.md)"));
    let path = PathBuf::from(folder).join(path);
    std::fs::read_to_string(&path)
        .unwrap_or_else(|error| fail(format!("cannot read {}: {error}", path.display())))
}

/// One of rebar's haystacks, such as `opensubtitles/en-sampled.txt`.
pub fn haystack(name: &str) -> String {
    read(&format!("rebar/benchmarks/haystacks/{name}"))
}
