//! Rows of shapes that rebar's lack, so that gains are seen to be general. `regex` gives the counts.

use automata::bytes::regex;
use automata_bench::{Args, Table, data};
use fastrand::Rng;

use crate::job::{Haystacks, Tables, lines};

pub fn tables(args: &Args) -> [Table; 2] {
    let en = data::haystack("opensubtitles/en-sampled.txt");
    let ru = data::haystack("opensubtitles/ru-sampled.txt");
    let (english, russian): (Haystacks, Haystacks) = (&[en.as_bytes()], &[ru.as_bytes()]);
    let short: Vec<_> = en.as_bytes().chunks_exact(20).collect();

    #[rustfmt::skip]
    let rows = [
        ("common word `the`", both!(count, "the"), english),
        (r"inner literal `\w+\s+Holmes`", both!(count, r"\w+\s+Holmes"), english),
        ("suffix `[a-zA-Z]+ing`", both!(count, "[a-zA-Z]+ing"), english),
        ("bounded gap", both!(count, "Holmes.{0,25}Watson|Watson.{0,25}Holmes"), english),
        ("quoted text", both!(count, r#""[^"\n]*""#), english),
        (r"line anchors `(?m)^I .*\?$`", both!(count, r"(?m)^I .*\?$"), english),
        (r"one Unicode letter `\p{L}`", unicode!(count, r"\p{L}"), russian),
        ("`[a-q][^u-z]{13}x`", both!(count, "[a-q][^u-z]{13}x"), english),
        ("a DFA that blows up", both!(count, "[a-z ]*[aeiou][a-z ]{20}[^a-z ]"), english),
        ("`is_match` on 20 bytes, words", both!(is_match, "you|that|what"), &short),
        ("`is_match` on 20 bytes, classes", both!(is_match, "[A-Z][a-z]+ [A-Z]"), &short),
    ];
    Tables::of("Search: other shapes", args, rows)
}

pub fn captures_tables(args: &Args) -> [Table; 2] {
    let (dates, addresses) = (sample(date), sample(address));
    let (dates, addresses): (Haystacks, Haystacks) = (&lines(&dates), &lines(&addresses));
    let rows = [
        ("date, groups", both!(groups, r"(\d{4})-(\d{2})-(\d{2})"), dates),
        ("e-mail, groups", both!(groups, r"([\w.+-]+)@([\w.-]+)\.([a-z]{2,})"), addresses),
    ];
    Tables::of("Captures on short inputs", args, rows)
}

/// Many lines from `valid`, with a space put into one in ten.
fn sample(valid: fn(&mut Rng) -> String) -> String {
    let mut rng = Rng::with_seed(1);
    let draw = |_| {
        let mut line = valid(&mut rng);
        if rng.usize(..10) == 0 {
            line.insert(rng.usize(..line.len()), ' ');
        }
        line + "\n"
    };
    (0..20_000).map(draw).collect()
}

fn date(rng: &mut Rng) -> String {
    format!("{}-{:02}-{:02}", rng.u16(1900..2100), rng.u8(1..=12), rng.u8(1..=28))
}

fn address(rng: &mut Rng) -> String {
    let mut word = |min, max| (0..rng.usize(min..=max)).map(|_| rng.lowercase()).collect();
    let [first, last, host, top]: [String; 4] = [word(2, 8), word(2, 10), word(3, 10), word(2, 4)];
    format!("{first}.{last}@{host}.{top}")
}
