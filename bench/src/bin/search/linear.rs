//! How the time of `find_iter` grows on inputs that make a careless search quadratic.

use automata::bytes::regex;
use automata_bench::{Args, Race, figure, markdown};

/// Repeats of a row's unit in the shorter input.
const REPEATS: usize = 5000;

pub fn print(args: &Args) {
    // Each row has a unit to repeat, and the matches that each unit holds.
    let rows = [
        (count!(regex!(".*[^A-Z]|[A-Z]")), "A", 1),
        (count!(regex!("(?:aaa)*b|a")), "a", 1),
        (count!(regex!("[A-Z].*suffix")), "suffix", 0),
        (count!(regex!("[a-z]+inner[a-z]*[0-9]")), "inner", 0),
        (count!(regex!("prefix[a-z]*[0-9]")), "prefix", 0),
    ];
    let header = ["pattern", "input repeats", "MB/s", "time for 10× the input"];
    let mut lines = vec![header.map(String::from).to_vec()];
    for (job, unit, matches) in rows {
        let name = format!("linear `{}`", job.pattern);
        if args.wants(&name) {
            let (short, long) = (unit.repeat(REPEATS), unit.repeat(10 * REPEATS));
            let row = Race::new(&name, long.len())
                .with("long", || (job.ours)(&[long.as_bytes()]))
                .with("ten short", || (job.ours)(&[short.as_bytes(); 10]))
                .expecting(10 * REPEATS * matches)
                .run();
            let growth = 10.0 / row.ratio("ten short").expect("it took part");
            let (name, unit) = (name.replace('|', r"\|"), format!("`{unit}`"));
            lines.push(vec![name, unit, figure(row.speed()), format!("{}×", figure(growth))]);
        }
    }
    if lines.len() > 1 {
        println!("### Linear iteration\n\n{}", markdown(&lines));
    }
}
