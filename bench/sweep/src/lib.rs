//! Races whole sets of real patterns against `regex`, fancy-regex or PCRE2, with the answers compared.
//!
//! A [`Case`] is a pattern and the rows on which it is timed. [`sweep`] takes a function that compiles a
//! case, so the same rows run on programs that are built in this process and on real expansions.

mod case;
mod half;
mod job;
mod measure;
mod peer;
mod report;
mod sets;

use std::time::Duration;

use automata_bench::{Args, fail};
pub use case::{Case, Inputs, Method, Mode, Peer, Row};
pub use half::Half;
pub use job::{Compiled, Job, Timed, fold};
pub use report::shown;
pub use sets::cases;

/// The options that choose and time rows. docs/testing.md describes them.
pub const OPTIONS: [&str; 10] = [
    "--profile",
    "--set",
    "--method",
    "--every",
    "--skip",
    "--pattern",
    "--half",
    "--ms",
    "--worst",
    "--rows",
];

/// Our matcher for a case; `None` to leave the case out; or the reason why its pattern is refused.
pub type Outcome = Result<Option<Compiled>, String>;

/// Times the cases that the arguments choose, prints the report, and exits with 1 if an answer is wrong.
pub fn sweep(args: &Args, compile: &mut dyn FnMut(&Case) -> Outcome) {
    let time_each = Duration::from_secs_f64(args.number("--ms").unwrap_or(6.0) / 2000.0);
    let mut report = report::Report::default();
    for case in cases(args) {
        match compile(&case) {
            Ok(None) => {}
            Ok(Some(ours)) => {
                measure::case(&case, &ours, (Timed::of(args), time_each), &mut report)
            }
            Err(reason) => report.refused(&case, &reason),
        }
    }
    print!("{}", report.tables(args.number("--worst").unwrap_or(20)));
    if let Some(path) = args.option("--rows") {
        std::fs::write(path, report.every_row())
            .unwrap_or_else(|error| fail(format!("cannot write {path}: {error}")));
    }
    if let Some(problem) = report.problem() {
        fail(problem);
    }
}

/// A pattern that a generated program has compiled; the sets that have it, each with the bytes of tables that its
/// methods use; and its matcher.
pub type Expansion = (&'static str, &'static [(&'static str, usize)], fn() -> Compiled);

/// The `main` of a generated program, which has only the given cases.
pub fn sweep_expansions(expansions: &[Expansion]) {
    sweep(&Args::from_env(&OPTIONS), &mut |case| {
        let mut same = expansions.iter().filter(|each| each.0 == case.pattern);
        Ok(same.find_map(|(_, sets, compile)| {
            let &(_, bytes) = sets.iter().find(|set| set.0 == case.set)?;
            Some(Compiled { bytes, ..compile() })
        }))
    });
}
