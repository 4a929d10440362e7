//! The 21 rows taken from rebar's curated benchmarks, with the counts that rebar gives.

use automata::bytes::regex;
use automata_bench::{Args, Race, Table, data};

use crate::job::{Job, lines};

/// The matcher that the build script made from a pattern file.
macro_rules! from_file {
    ($name:literal) => {
        include!(concat!(env!("OUT_DIR"), "/", $name, ".rs"))
    };
}

pub fn table(args: &Args) -> Table {
    let [en, ru, zh, medium] = ["en-sampled", "ru-sampled", "zh-sampled", "en-medium"]
        .map(|name| data::haystack(&format!("opensubtitles/{name}.txt")));
    let mut table = Table::new("Search: rebar's curated rows");
    for (name, job, haystack, count) in literal_rows(&en, &ru, &zh) {
        if args.wants(name) {
            let (pattern, haystacks) = (job.pattern, [haystack.as_bytes()]);
            let race = with_hyperscan(job.race(name, &haystacks), pattern, haystack);
            table.push(race.expecting(count).run());
        }
    }

    let veryl = data::haystack("wild/parol-veryl.vl");
    let redos = data::haystack("cloud-flare-redos.txt");
    let ucd = data::haystack("wild/UnicodeData-15.0.0.txt");
    let log = data::haystack("wild/unstructured-to-json.log");
    #[rustfmt::skip]
    let rows = [
        ("Veryl lexer, groups", groups!(from_file!("veryl")), vec![veryl.as_bytes()], 124_800),
        ("`.*.*=.*`", spans!(regex!(r"(?-u).*.*=.*")), vec![redos.as_bytes()], 10_000),
        ("UnicodeData lines, groups", groups!(from_file!("ucd")), lines(&ucd), 558_784),
        ("log lines, groups", groups!(from_file!("log")), lines(&log), 600),
        ("words, English", spans!(regex!(r"(?-u)\b[0-9A-Za-z_]+\b")), head(&en, 2500), 56_691),
        ("long words, English", spans!(regex!(r"(?-u)\b[0-9A-Za-z_]{12,}\b")), head(&en, 2500), 839),
        ("words, Russian", spans!(regex!(r"\b\w+\b")), head(&ru, 2500), 107_391),
        ("long words, Russian", spans!(regex!(r"\b\w{12,}\b")), head(&ru, 2500), 5481),
        ("`[A-Za-z]{8,13}`", count!(regex!(r"(?-u)[A-Za-z]{8,13}")), head(&en, 5000), 1833),
        (r"`\p{L}{8,13}`", count!(regex!(r"\p{L}{8,13}")), head(&ru, 5000), 3475),
        ("dictionary", count!(from_file!("dictionary")), vec![medium.as_bytes()], 1),
        ("`.*[^A-Z]|[A-Z]`", count!(regex!(r"(?-u).*[^A-Z]|[A-Z]")), vec![&[b'A'; 1000]], 1000),
    ];
    for (name, job, haystacks, count) in rows {
        if args.wants(name) {
            table.push(job.race(name, &haystacks).expecting(count).run());
        }
    }
    table
}

#[rustfmt::skip]
fn literal_rows<'a>(en: &'a str, ru: &'a str, zh: &'a str) -> [(&'static str, Job, &'a str, usize); 9] {
    [
        ("literal, English", count!(regex!("(?-u)Sherlock Holmes")), en, 513),
        ("literal, English, any case", count!(regex!("(?-u)(?i)Sherlock Holmes")), en, 522),
        ("literal, Russian", count!(regex!("Шерлок Холмс")), ru, 724),
        ("literal, Russian, any case", count!(regex!("(?i)Шерлок Холмс")), ru, 746),
        ("literal, Chinese", count!(regex!("夏洛克·福尔摩斯")), zh, 30),
        ("five literals, English", count!(regex!(
            "(?-u)Sherlock Holmes|John Watson|Irene Adler|Inspector Lestrade|Professor Moriarty"
        )), en, 714),
        ("five literals, English, any case", count!(regex!(
            "(?-u)(?i)Sherlock Holmes|John Watson|Irene Adler|Inspector Lestrade|Professor Moriarty"
        )), en, 725),
        ("five literals, Russian", count!(regex!(
            "Шерлок Холмс|Джон Уотсон|Ирен Адлер|инспектор Лестрейд|профессор Мориарти"
        )), ru, 899),
        ("five literals, Russian, any case", count!(regex!(
            "(?i)Шерлок Холмс|Джон Уотсон|Ирен Адлер|инспектор Лестрейд|профессор Мориарти"
        )), ru, 971),
    ]
}

/// The first `lines` lines, as one haystack.
fn head(text: &str, lines: usize) -> Vec<&[u8]> {
    let length = text.split_inclusive('\n').take(lines).map(str::len).sum();
    vec![&text.as_bytes()[..length]]
}

#[cfg(hyperscan)]
fn with_hyperscan<'a>(race: Race<'a>, pattern: &str, haystack: &'a str) -> Race<'a> {
    let mut scanner = crate::hyperscan::Scanner::new(pattern);
    race.with("Hyperscan", move || scanner.count(haystack))
}

#[cfg(not(hyperscan))]
fn with_hyperscan<'a>(race: Race<'a>, _: &str, _: &str) -> Race<'a> {
    race
}
