//! The 21 rows taken from rebar's curated benchmarks, with the counts that rebar gives. Those are for
//! Unicode off, unless the row needs it.

use automata::bytes::regex;
use automata_bench::{Args, Race, Table, data};

use crate::job::{Jobs, Tables, lines};

pub fn tables(args: &Args) -> [Table; 2] {
    let [en, ru, zh, medium] = ["en-sampled", "ru-sampled", "zh-sampled", "en-medium"]
        .map(|name| data::haystack(&format!("opensubtitles/{name}.txt")));
    let mut tables = Tables::new("Search: rebar's curated rows", args);
    for (name, jobs, haystack, count) in literal_rows(&en, &ru, &zh) {
        tables.push(name, jobs, &[haystack.as_bytes()], |race, pattern, is_first| {
            expecting(with_hyperscan(race, pattern, haystack), count, is_first)
        });
    }

    let veryl = data::haystack("wild/parol-veryl.vl");
    let redos = data::haystack("cloud-flare-redos.txt");
    let ucd = data::haystack("wild/UnicodeData-15.0.0.txt");
    let log = data::haystack("wild/unstructured-to-json.log");
    #[rustfmt::skip]
    let rows = [
        ("Veryl lexer, groups", from_file!(groups, veryl), vec![veryl.as_bytes()], 124_800),
        ("`.*.*=.*`", both!(spans, r".*.*=.*"), vec![redos.as_bytes()], 10_000),
        ("UnicodeData lines, groups", from_file!(groups, ucd), lines(&ucd), 558_784),
        ("log lines, groups", from_file!(groups, log), lines(&log), 600),
        ("words, English", both!(spans, r"\b[0-9A-Za-z_]+\b"), head(&en, 2500), 56_691),
        ("long words, English", both!(spans, r"\b[0-9A-Za-z_]{12,}\b"), head(&en, 2500), 839),
        ("words, Russian", unicode!(spans, r"\b\w+\b"), head(&ru, 2500), 107_391),
        ("long words, Russian", unicode!(spans, r"\b\w{12,}\b"), head(&ru, 2500), 5481),
        ("`[A-Za-z]{8,13}`", both!(count, r"[A-Za-z]{8,13}"), head(&en, 5000), 1833),
        (r"`\p{L}{8,13}`", unicode!(count, r"\p{L}{8,13}"), head(&ru, 5000), 3475),
        ("dictionary", from_file!(count, dictionary), vec![medium.as_bytes()], 1),
        ("`.*[^A-Z]|[A-Z]`", both!(count, r".*[^A-Z]|[A-Z]"), vec![&[b'A'; 1000]], 1000),
    ];
    for (name, jobs, haystacks, count) in rows {
        tables.push(name, jobs, &haystacks, |race, _, is_first| expecting(race, count, is_first));
    }
    tables.0
}

#[rustfmt::skip]
fn literal_rows<'a>(en: &'a str, ru: &'a str, zh: &'a str) -> [(&'static str, Jobs, &'a str, usize); 9] {
    [
        ("literal, English", both!(count, "Sherlock Holmes"), en, 513),
        ("literal, English, any case", both!(count, "(?i)Sherlock Holmes"), en, 522),
        ("literal, Russian", unicode!(count, "Шерлок Холмс"), ru, 724),
        ("literal, Russian, any case", unicode!(count, "(?i)Шерлок Холмс"), ru, 746),
        ("literal, Chinese", unicode!(count, "夏洛克·福尔摩斯"), zh, 30),
        ("five literals, English", both!(count, "Sherlock Holmes|John Watson|Irene Adler|Inspector Lestrade|Professor Moriarty"), en, 714),
        ("five literals, English, any case", both!(count, "(?i)Sherlock Holmes|John Watson|Irene Adler|Inspector Lestrade|Professor Moriarty"), en, 725),
        ("five literals, Russian", unicode!(count, "Шерлок Холмс|Джон Уотсон|Ирен Адлер|инспектор Лестрейд|профессор Мориарти"), ru, 899),
        ("five literals, Russian, any case", unicode!(count, "(?i)Шерлок Холмс|Джон Уотсон|Ирен Адлер|инспектор Лестрейд|профессор Мориарти"), ru, 971),
    ]
}

fn expecting(race: Race<'_>, count: usize, is_rebars_way: bool) -> Race<'_> {
    if is_rebars_way { race.expecting(count) } else { race }
}

/// The first `lines` lines, as one haystack.
fn head(text: &str, lines: usize) -> Vec<&[u8]> {
    let length = text.split_inclusive('\n').take(lines).map(str::len).sum();
    vec![&text.as_bytes()[..length]]
}

#[cfg(hyperscan)]
fn with_hyperscan<'a>(race: Race<'a>, pattern: &str, haystack: &'a str) -> Race<'a> {
    let ascii = pattern.strip_prefix("(?-u)");
    let mut scanner = crate::hyperscan::Scanner::new(&[ascii.unwrap_or(pattern)], ascii.is_none())
        .expect("Hyperscan takes a few literals");
    race.with("Hyperscan", move || {
        let mut count = 0;
        scanner.scan(haystack, |_| count += 1);
        count
    })
}

#[cfg(not(hyperscan))]
fn with_hyperscan<'a>(race: Race<'a>, _: &str, _: &str) -> Race<'a> {
    race
}
