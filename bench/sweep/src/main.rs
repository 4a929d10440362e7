//! The sweep: `AUTOMATA_DATA=… cargo run --release -p sweep -- [OPTION]... [PART OF THE INPUTS' NAME]...`

mod expansions;
mod program;
mod spread;

use automata_bench::{Args, fail};

fn main() {
    let args = Args::with_flags(&[&sweep::OPTIONS[..], &["--draw"]].concat(), &expansions::FLAGS);
    if let Some(path) = args.option("--draw") {
        let rows = std::fs::read_to_string(path)
            .unwrap_or_else(|error| fail(format!("cannot read {path}: {error}")));
        print!("{}", spread::chart(&rows).unwrap_or_else(|| fail(format!("{path} has no rows"))));
    } else if args.option("--expansions").is_some() {
        expansions::sweep(&args);
    } else {
        sweep::sweep(&args, &mut |case| program::compile(case, program::options(&args)).map(Some));
    }
}
