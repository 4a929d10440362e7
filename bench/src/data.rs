//! Files of the outside data, whose folder `AUTOMATA_DATA` names.

use std::path::{Path, PathBuf};

use crate::fail;

/// The file at `path` within the data folder.
pub fn path(path: &str) -> PathBuf {
    let folder = std::env::var_os("AUTOMATA_DATA")
        .unwrap_or_else(|| fail("set AUTOMATA_DATA to the data folder (see docs/testing.md)"));
    PathBuf::from(folder).join(path)
}

/// The text of that file.
pub fn read(path: &str) -> String {
    let path = self::path(path);
    std::fs::read_to_string(&path)
        .unwrap_or_else(|error| fail(format!("cannot read {}: {error}", path.display())))
}

/// One of rebar's haystacks, such as `opensubtitles/en-sampled.txt`.
pub fn haystack(name: &str) -> String {
    read(&format!("rebar/benchmarks/haystacks/{name}"))
}

/// The lines of one of rebar's pattern files, such as `wild/date.txt`, as the alternatives of one pattern.
pub fn alternatives(name: &str) -> String {
    let text = read(&format!("rebar/benchmarks/regexes/{name}"));
    // A flag at the start of a line is to hold for that line alone.
    let scoped =
        |line: &str| if line.starts_with("(?i") { format!("(?:{line})") } else { line.into() };
    text.lines().map(scoped).collect::<Vec<_>>().join("|")
}

/// The checkout of this project whose source code is used as a haystack: `AUTOMATA_SOURCE`, or this one.
pub fn project() -> PathBuf {
    let own = || Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    std::env::var_os("AUTOMATA_SOURCE").map_or_else(own, PathBuf::from)
}

/// The Rust files of this project's packages, joined in the order of their paths.
pub fn source_code() -> String {
    let folders =
        ["cli", "core", "macros", "runtime"].map(|package| format!("automata-{package}/src"));
    files(&folders, "rs")
}

/// This project's files in a language, which is named as in an editor's grammars.
pub fn files_in(language: &str) -> String {
    let read =
        |path| std::fs::read_to_string(project().join(path)).unwrap_or_else(|error| fail(error));
    match language {
        "markdown" => files(&["docs"], "md"),
        "typescript" => files(&["playground/page"], "ts"),
        "css" | "html" => files(&["playground/page"], language),
        "json" => read("playground/package-lock.json"),
        "shellscript" => [".ci/run", "tests/released/run", "playground/check"].map(read).concat(),
        _ => source_code(),
    }
}

fn files(folders: &[impl AsRef<Path>], extension: &str) -> String {
    fn gather(path: &Path, extension: &str, text: &mut String) -> std::io::Result<()> {
        if path.is_dir() {
            let entries = path.read_dir()?.map(|entry| Ok(entry?.path()));
            let mut paths = entries.collect::<std::io::Result<Vec<_>>>()?;
            paths.sort();
            paths.iter().try_for_each(|path| gather(path, extension, text))?;
        } else if path.extension().is_some_and(|own| own == extension) {
            *text += &std::fs::read_to_string(path)?;
        }
        Ok(())
    }
    let mut text = String::new();
    for folder in folders.iter().map(|folder| project().join(folder)) {
        gather(&folder, extension, &mut text)
            .unwrap_or_else(|error| fail(format!("cannot read {}: {error}", folder.display())));
    }
    text
}
