//! The argument of `include_str!` in, the file that it names out.

use std::path::{Path, PathBuf};

use proc_macro2::Span;

/// The most entries of folders that a search through a package looks at.
const SEARCH_LIMIT: usize = 100_000;

const FROM_PACKAGE: &str =
    r#"help: start the path from its package, with `concat!(env!("CARGO_MANIFEST_DIR"), "/...")`"#;

pub(super) enum Location {
    At(PathBuf),
    /// Beside the call of the macro that holds the path, where Rust's own `include_str!` looks. The
    /// compiler does not tell where that call is, but only this file in the package can be meant.
    BesideCall(PathBuf),
    /// An editor does not tell which source file holds the path, and the package does not settle it.
    Hidden,
}

/// Where `path` leads from the source file that holds `span`; or why that cannot be known.
pub(super) fn locate(path: &str, span: Span) -> Result<Location, String> {
    if Path::new(path).is_absolute() || !proc_macro::is_available() {
        return Ok(Location::At(path.into()));
    }
    let (span, package) =
        (span.unwrap(), std::env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from));
    if let Some(holder) = span.local_file() {
        return from_holder(path, &holder, package.as_deref());
    }
    let (name, package) = (span.file(), package.unwrap_or_default());
    if name.is_empty() {
        let holds_path = |source: &Path| mentions(source, &format!("\"{path}\""));
        return Ok(match &beside_sources(&package, path, &holds_path)[..] {
            [only] => Location::At(only.clone()),
            _ => Location::Hidden,
        });
    }
    // An example in the docs is compiled from no file, under the name of the one that it stands in.
    if std::env::var("UNSTABLE_RUSTDOC_TEST_PATH").is_ok_and(|page| page == name) {
        let in_package = [package.join("src").join(path), package.join(path)];
        let found = in_package.into_iter().find(|file| file.exists());
        return Ok(Location::At(found.unwrap_or_else(|| beside(name.as_ref(), path))));
    }
    Err("the compiler does not tell where the source file that holds this path is, as for a crate \
         that was built with `--remap-path-prefix`\n\
         help: write the pattern itself in the macro, or let its caller give the path"
        .to_owned())
}

fn from_holder(path: &str, holder: &Path, package: Option<&Path>) -> Result<Location, String> {
    let file = beside(holder, path);
    let Some(package) = package.filter(|_| !file.exists() && mentions(holder, "macro_rules!"))
    else {
        return Ok(Location::At(file));
    };
    match &beside_sources(package, path, &|_| true)[..] {
        [] => Ok(Location::At(file)),
        [only] => Ok(Location::BesideCall(only.clone())),
        [first, second, ..] => {
            let package = package.canonicalize().unwrap_or_default();
            let [first, second] =
                [first, second].map(|file| file.strip_prefix(&package).unwrap_or(file));
            Err(format!(
                "it is not beside this macro, and its caller could mean {first:?} or {second:?}\n\
                 {FROM_PACKAGE}"
            ))
        }
    }
}

fn beside(source: &Path, path: &str) -> PathBuf {
    source.parent().unwrap_or(source).join(path)
}

fn mentions(source: &Path, text: &str) -> bool {
    std::fs::read_to_string(source).is_ok_and(|code| code.contains(text))
}

/// The files to which `path` leads from those Rust sources of `package` that `may_hold` it, in order.
fn beside_sources(package: &Path, path: &str, may_hold: &dyn Fn(&Path) -> bool) -> Vec<PathBuf> {
    let (mut folders, mut files, mut seen) = (vec![package.to_owned()], Vec::new(), 0);
    while let Some(folder) = folders.pop() {
        let Ok(entries) = folder.read_dir() else { continue };
        let mut file = folder.join(path).canonicalize().ok();
        for entry in entries.flatten() {
            seen += 1;
            if seen > SEARCH_LIMIT {
                return Vec::new();
            }
            let inner = entry.path();
            if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
                // Cargo marks a folder of build results with the second of these.
                let is_foreign = inner.join("Cargo.toml").exists()
                    || inner.join("CACHEDIR.TAG").exists()
                    || entry.file_name().as_encoded_bytes().starts_with(b".");
                folders.extend((!is_foreign).then_some(inner));
            } else if inner.extension().is_some_and(|extension| extension == "rs") {
                files.extend(file.take_if(|_| may_hold(&inner)));
            }
        }
    }
    files.sort();
    files.dedup();
    files
}
