//! The sweep: `AUTOMATA_DATA=… cargo run --release -p sweep -- [OPTION]... [PART OF THE INPUTS' NAME]...`

mod expansions;
mod program;

use automata_bench::Args;

fn main() {
    let args = Args::with_flags(&sweep::OPTIONS, &expansions::FLAGS);
    if args.option("--expansions").is_some() {
        expansions::sweep(&args);
    } else {
        sweep::sweep(&args, &mut |case| program::compile(case).map(Some));
    }
}
