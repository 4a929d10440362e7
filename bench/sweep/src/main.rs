//! The sweep: `AUTOMATA_DATA=… cargo run --release -p sweep -- [OPTION]... [PART OF THE INPUTS' NAME]...`

mod compare;
mod expansions;
mod program;
#[cfg(feature = "runtime")]
mod run_time;
mod spread;

use automata_bench::{Args, fail};

fn main() {
    let options =
        [&sweep::OPTIONS[..], &["--draw", "--before", "--after", "--off", "--new"]].concat();
    let args = Args::with_flags(&options, &expansions::FLAGS);
    match ["--before", "--after"].map(|name| args.option(name)) {
        [Some(before), Some(after)] => return compare::print(&args, [before, after]),
        [None, None] => {}
        _ => fail("--before and --after go together"),
    }
    if let Some(path) = args.option("--draw") {
        let chart = spread::chart(&read(path));
        print!("{}", chart.unwrap_or_else(|| fail(format!("{path} has no rows"))));
    } else if args.option("--new").is_some() {
        #[cfg(feature = "runtime")]
        sweep::sweep(&args, &mut |case| run_time::compile(case, sweep::Timed::of(&args)).map(Some));
        #[cfg(not(feature = "runtime"))]
        fail("--new needs `--features runtime`");
    } else if args.option("--expansions").is_some() {
        expansions::sweep(&args);
    } else {
        sweep::sweep(&args, &mut |case| program::compile(case, program::options(&args)).map(Some));
    }
}

fn read(path: &str) -> String {
    std::fs::read_to_string(path)
        .unwrap_or_else(|error| fail(format!("cannot read {path}: {error}")))
}
