//! Typed parsing, beside `regex` with `str::parse`, and beside parsers that are written by hand.
//!
//! One line in twenty is spoilt. Each contender sums up the fields of the lines that it takes.

mod events;
mod requests;

use std::hint::black_box;

use automata_bench::{Args, Race, Table};

const LINES: usize = 20_000;

fn main() {
    let args = Args::from_env(&[]);
    let mut rng = fastrand::Rng::with_seed(1);
    let mut lines = |draw: fn(&mut fastrand::Rng) -> String| -> Vec<String> {
        let spoil = |line: String, rng: &mut fastrand::Rng| {
            if rng.u8(..20) == 0 { line.replacen(' ', "", 1) } else { line }
        };
        (0..LINES).map(|_| spoil(draw(&mut rng), &mut rng)).collect()
    };
    let (by_regex, events_by_regex) = (requests::by_regex(), events::by_regex());
    let (requests, events) = (lines(requests::draw), lines(events::draw));
    let (by_set, in_turn) = (&events_by_regex.0, &events_by_regex.1);
    let races = [
        race("a struct of 6 fields", &requests, requests::by_derive, &by_regex, requests::by_hand),
        race(
            "an enum of 10 variants, `regex` in turn",
            &events,
            events::by_derive,
            in_turn,
            events::by_hand,
        ),
        race("the same, `regex` with a set", &events, events::by_derive, by_set, events::by_hand),
    ];
    let mut table = Table::new("Lines into values");
    for (_, race) in races.into_iter().filter(|(name, _)| args.wants(name)) {
        table.push(race.run());
    }
    print!("{table}");
}

type Parser<'a> = &'a dyn Fn(&str) -> Option<u64>;

fn race<'a>(
    name: &'static str,
    lines: &'a [String],
    derived: impl Fn(&str) -> Option<u64> + 'a,
    by_regex: Parser<'a>,
    by_hand: impl Fn(&str) -> Option<u64> + 'a,
) -> (&'static str, Race<'a>) {
    fn sum(lines: &[String], parse: impl Fn(&str) -> Option<u64>) -> usize {
        black_box(lines)
            .iter()
            .fold(0, |sum: u64, line| sum.rotate_left(1).wrapping_add(parse(line).unwrap_or(1)))
            as usize
    }
    let race = Race::new(name, lines.iter().map(String::len).sum())
        .with("automata", move || sum(lines, &derived))
        .with("regex", move || sum(lines, by_regex))
        .with("by hand", move || sum(lines, &by_hand));
    (name, race)
}

/// Digits and nothing else, which `str::parse` does not check.
fn number<T: std::str::FromStr>(text: &str) -> Option<T> {
    text.starts_with(|symbol: char| symbol.is_ascii_digit()).then(|| text.parse().ok())?
}

fn word(rng: &mut fastrand::Rng) -> String {
    (0..rng.usize(3..10)).map(|_| rng.lowercase()).collect()
}
