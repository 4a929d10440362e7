//! Two `--rows` files in, a report of what has changed out. Nothing is timed.
//!
//! Each row's speed is a multiple of `regex`'s in the same run, so a change in the machine's speed
//! between the runs mostly cancels.

mod rows;
mod tables;

use automata_bench::{Args, fail};
use rows::{Joined, Row};
use sweep::Half;

pub fn print(args: &Args, paths: [&str; 2]) {
    let texts = paths.map(crate::read);
    let files = [0, 1].map(|side| {
        rows::parse(&texts[side])
            .unwrap_or_else(|line| fail(format!("line {line} of {} is no row", paths[side])))
    });
    let halves =
        Half::chosen(args).map_or(vec![None], |all| all.iter().copied().map(Some).collect());
    let mut pairs = 0;
    for half in halves {
        let is_in_half = |row: &Row| half.is_none_or(|half| Half::of(row.key.pattern) == half);
        let [before, after] = files
            .each_ref()
            .map(|rows| rows.iter().copied().filter(is_in_half).collect::<Vec<_>>());
        let joined = rows::join(&before, &after);
        let scope = half.map(|half| format!(", in the {} half", half.name())).unwrap_or_default();
        report(&joined, &scope, args.number("--worst").unwrap_or(20));
        pairs += joined.pairs.len();
    }
    if pairs == 0 {
        fail("no row is in both files");
    }
}

fn report(Joined { pairs, only_before, only_after }: &Joined, scope: &str, worst: usize) {
    if let Some(table) = tables::losses(pairs, worst) {
        println!("### The rows that lost most{scope}\n\n{table}");
    }
    for (side, keys) in [("before", only_before), ("after", only_after)] {
        if !keys.is_empty() {
            let list: Vec<_> = keys
                .iter()
                .take(worst)
                .map(|key| format!("- {}\n", tables::describe(key)))
                .collect();
            println!(
                "### Rows that were timed only {side}{scope}: {}\n\n{}",
                keys.len(),
                list.concat()
            );
        }
    }
    if !pairs.is_empty() {
        println!("### Speed as a multiple of `regex`'s{scope}\n\n{}", tables::summary(pairs));
    }
}
