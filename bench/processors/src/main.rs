//! Searches on other processors, beside `regex` built for the same target. docs/firmware.md has the
//! command and the figures.
//!
//! `--on` lists targets and `size`. The rows are those of the search benchmark, unless `--no-search` is
//! given, and with `--set` also those that the sweep's options choose. `--no-run` only builds, and
//! `--no-build` runs what an earlier call with the same rows has built.

mod guest;
mod package;
mod report;
mod rows;
mod size;
mod target;

use automata_bench::{Args, fail};
use target::Target;

fn main() {
    let options =
        ["--on", "--set", "--method", "--every", "--skip", "--pattern", "--ms", "--worst"];
    let args = Args::with_flags(&options, &["--no-build", "--no-run", "--no-search"]);
    let all: Vec<_> = Target::ALL.iter().map(|target| target.name).chain(["size"]).collect();
    let wanted = args.option("--on").map_or(all.clone(), |list| list.split(',').collect());
    if let Some(unknown) = wanted.iter().find(|name| !all.contains(name)) {
        fail(format!("--on takes {}, not `{unknown}`", all.join(", ")));
    }
    let targets: Vec<_> = Target::ALL.iter().filter(|each| wanted.contains(&each.name)).collect();

    package::create();
    let mut rows = Vec::new();
    if args.option("--no-search").is_none() {
        rows.extend(rows::search(&args));
    }
    if args.option("--set").is_some() {
        rows.extend(rows::sweep(&args));
    }
    if !targets.is_empty() && args.option("--no-build").is_none() {
        guest::write(&rows, args.number("--ms").unwrap_or(40.0) / 1000.0);
        for target in &targets {
            target.build("race");
        }
    }
    let sizes = wanted.contains(&"size").then(size::table);
    if args.option("--no-run").is_some() {
        return;
    }

    let results: Vec<_> =
        targets.iter().map(|&target| (target, target.run(&target.program("race")))).collect();
    print!("{}", report::tables(&rows, &results, args.number("--worst").unwrap_or(5)));
    print!("{}", sizes.unwrap_or_default());
}
