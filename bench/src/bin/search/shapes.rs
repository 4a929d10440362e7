//! Rows of shapes that rebar's lack, so that gains are seen to be general. `regex` gives the counts.

use automata::Engine;
use automata::bytes::regex;
use automata_bench::{Args, Table, data, fail};
use fastrand::Rng;

use crate::job::{Haystacks, Job, lines};

pub fn table(args: &Args) -> Table {
    let en = data::haystack("opensubtitles/en-sampled.txt");
    let ru = data::haystack("opensubtitles/ru-sampled.txt");
    let (english, russian): (Haystacks, Haystacks) = (&[en.as_bytes()], &[ru.as_bytes()]);
    let short: Vec<_> = en.as_bytes().chunks_exact(20).collect();

    let fallback = regex!(r"(?-u)[a-z ]*[aeiou][a-z ]{20}[^a-z ]");
    if !matches!(fallback.engine(), Engine::Nfa) {
        fail("the fallback row has a DFA now: give it a harder pattern");
    }
    #[rustfmt::skip]
    let rows = [
        ("common word `the`", count!(regex!("the")), english),
        (r"inner literal `\w+\s+Holmes`", count!(regex!(r"\w+\s+Holmes")), english),
        ("suffix `[a-zA-Z]+ing`", count!(regex!("[a-zA-Z]+ing")), english),
        ("bounded gap", count!(regex!("Holmes.{0,25}Watson|Watson.{0,25}Holmes")), english),
        ("quoted text", count!(regex!(r#""[^"\n]*""#)), english),
        (r"line anchors `(?m)^I .*\?$`", count!(regex!(r"(?m)^I .*\?$")), english),
        (r"one Unicode letter `\p{L}`", count!(regex!(r"\p{L}")), russian),
        ("`[a-q][^u-z]{13}x`", count!(regex!("[a-q][^u-z]{13}x")), english),
        ("on the fallback", count!(fallback), english),
        ("`is_match` on 20 bytes, words", is_match!(regex!("you|that|what")), &short),
        ("`is_match` on 20 bytes, classes", is_match!(regex!("[A-Z][a-z]+ [A-Z]")), &short),
    ];
    measure("Search: other shapes", rows, args)
}

pub fn captures_table(args: &Args) -> Table {
    let (dates, addresses) = (sample(date), sample(address));
    let (dates, addresses): (Haystacks, Haystacks) = (&lines(&dates), &lines(&addresses));
    let rows = [
        ("date, groups", groups!(regex!(r"(\d{4})-(\d{2})-(\d{2})")), dates),
        ("e-mail, groups", groups!(regex!(r"([\w.+-]+)@([\w.-]+)\.([a-z]{2,})")), addresses),
    ];
    measure("Captures on short inputs", rows, args)
}

fn measure<const N: usize>(title: &str, rows: [(&str, Job, Haystacks); N], args: &Args) -> Table {
    let mut table = Table::new(title);
    for (name, job, haystacks) in rows {
        if args.wants(name) {
            table.push(job.race(name, haystacks).run());
        }
    }
    table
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
