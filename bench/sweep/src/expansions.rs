//! Cases in; out, a program that has a real macro call for each, built and run on the same rows.

use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use automata_bench::{Args, fail, figure};
use sweep::{Case, Compiled, Mode, Peer};

pub const FLAGS: [&str; 3] = ["--expansions", "--compat", "--no-run"];

/// The calls in one module. Modules are what rustc optimises side by side.
const CALLS_PER_MODULE: usize = 8;

/// How the program is built.
#[derive(Clone, Copy)]
enum Profile {
    Release,
    Debug,
    /// Debug, with the dependencies at `opt-level = 3`.
    Mixed,
}

impl Profile {
    fn of(args: &Args) -> Self {
        match args.option("--profile") {
            None | Some("release") => Self::Release,
            Some("debug") => Self::Debug,
            Some("mixed") => Self::Mixed,
            Some(other) => fail(format!("`{other}` is none of release, debug and mixed")),
        }
    }

    /// Its name for Cargo, and that of its folder.
    fn names(self) -> [&'static str; 2] {
        match self {
            Self::Release => ["release", "release"],
            Self::Debug => ["dev", "debug"],
            Self::Mixed => ["mixed", "mixed"],
        }
    }
}

/// The peer's calls are in the package `sweep`, which is therefore built as the program is.
const MIXED: &str = "[profile.mixed]\ninherits = \"dev\"\n\
    package.\"*\".opt-level = 3\npackage.sweep.opt-level = 0\n";

fn sure<T>(result: std::io::Result<T>) -> T {
    result.unwrap_or_else(|error| fail(error))
}

pub fn sweep(args: &Args) {
    let root = if args.option("--compat").is_some() { "automata::compat" } else { "automata" };
    let mut patterns = Vec::<Vec<(Case, Compiled)>>::new();
    for case in sweep::cases(args) {
        match crate::program::compile(&case, crate::program::options(args)) {
            Ok(compiled) => {
                let is_same = |other: &Case| {
                    other.pattern == case.pattern
                        && (other.mode, other.peer == Peer::Regex)
                            == (case.mode, case.peer == Peer::Regex)
                };
                match patterns.iter_mut().find(|cases| is_same(&cases[0].0)) {
                    Some(cases) => cases.push((case, compiled)),
                    None => patterns.push(vec![(case, compiled)]),
                }
            }
            Err(reason) => println!("Refused by automata: {}: {reason}\n", case.set),
        }
    }
    let calls: Vec<_> = patterns.iter().map(|cases| call(root, cases)).collect();
    let bench = sure(Path::new(env!("CARGO_MANIFEST_DIR")).join("..").canonicalize());
    create_package(&bench);
    let profile = Profile::of(args);
    // A program with no call is the baseline of size, and builds the dependencies.
    let empty = sure(fs::metadata(build(&bench, profile, "sweep-empty", &[]))).len();
    let start = Instant::now();
    let program = build(&bench, profile, "sweep-expansions", &calls);
    let added = sure(fs::metadata(&program)).len().saturating_sub(empty) as f64 / 1024.0;
    println!(
        "{} patterns build in {} s, and add {} KiB each to {}\n",
        calls.len(),
        figure(start.elapsed().as_secs_f64()),
        figure(added / calls.len().max(1) as f64),
        program.display()
    );
    if args.option("--no-run").is_none() {
        let options = std::env::args().skip(1).filter(|word| !FLAGS.contains(&word.as_str()));
        std::process::exit(sure(Command::new(program).args(options).status()).code().unwrap_or(1));
    }
}

/// An expression of type [`sweep::Expansion`], for the cases of one pattern.
fn call(root: &str, cases: &[(Case, Compiled)]) -> String {
    let Case { pattern, mode, peer, .. } = &cases[0].0;
    // Only `compat::fancy` takes `\h`, and reads every stacked repeat as possessive.
    let needs_fancy = [r"\h", "*+", "++", "?+", "}+"].iter().any(|form| pattern.contains(form));
    let is_fancy = *peer != Peer::Regex && (needs_fancy || root != "automata");
    let (root, prefix) = if is_fancy { ("automata::compat::fancy", "Fancy") } else { (root, "") };
    let module = if *mode == Mode::Bytes { "bytes::" } else { "" };
    let sets: Vec<_> = cases.iter().map(|(case, compiled)| (case.set, compiled.bytes)).collect();
    let (mut jobs, mut methods) = (String::new(), Vec::new());
    for (method, _, strategy) in cases.iter().flat_map(|(_, compiled)| &compiled.jobs) {
        if !methods.contains(method) {
            methods.push(*method);
            let job = format!("sweep::job!({mode:?}, {prefix}{method:?}, matcher)");
            write!(jobs, "(sweep::Method::{method:?}, {job}, {strategy:?}.into()),")
                .expect("a string");
        }
    }
    format!(
        "({pattern:?}, &{sets:?}, || {{ let matcher = {root}::{module}regex!({pattern:?}); \
         sweep::Compiled {{ jobs: vec![{jobs}], bytes: 0 }} }})"
    )
}

fn folder(bench: &Path) -> PathBuf {
    bench.join("target/expansions")
}

fn create_package(bench: &Path) {
    sure(fs::create_dir_all(folder(bench).join("src/bin")));
    let manifest = format!(
        "[package]\nname = \"expansions\"\nedition = \"2024\"\n[workspace]\n\
         [dependencies]\nautomata.path = {:?}\nsweep.path = {:?}\n{MIXED}",
        bench.join(".."),
        bench.join("sweep")
    );
    sure(fs::write(folder(bench).join("Cargo.toml"), manifest));
    sure(fs::copy(bench.join("Cargo.lock"), folder(bench).join("Cargo.lock")));
}

/// Builds a program with its symbols stripped, and returns its path.
fn build(bench: &Path, profile: Profile, name: &str, calls: &[String]) -> PathBuf {
    let (mut source, mut lists) = (String::new(), String::new());
    for (index, calls) in calls.chunks(CALLS_PER_MODULE).enumerate() {
        let calls = calls.join(",\n");
        source +=
            &format!("mod m{index} {{ pub static ALL: &[sweep::Expansion] = &[\n{calls}] ; }}\n");
        lists += &format!("m{index}::ALL, ");
    }
    source += &format!(
        "fn main() {{ let lists: &[&[sweep::Expansion]] = &[{lists}]; \
         sweep::sweep_expansions(&lists.concat()) }}\n"
    );
    sure(fs::write(folder(bench).join(format!("src/bin/{name}.rs")), source));
    let mut cargo = Command::new(env!("CARGO"));
    let [profile, output] = profile.names();
    cargo.args(["rustc", "--quiet", "--profile", profile, "--bin", name, "--target-dir"]);
    cargo.arg(bench.join("target")).args(["--", "-Cstrip=symbols"]).current_dir(folder(bench));
    if !sure(cargo.status()).success() {
        fail(format!("{} does not build", folder(bench).display()));
    }
    bench.join("target").join(output).join(name).with_extension(std::env::consts::EXE_EXTENSION)
}
