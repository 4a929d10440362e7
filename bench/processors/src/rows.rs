//! The arguments in, the rows that they choose out.

use automata_bench::{Args, data};
use sweep::Method::{self, CapturesIter, FindIter, IsMatch};
use sweep::Mode;

/// The group of the search benchmark's rows.
pub const SEARCH: &str = "search benchmark";

/// One method of one pattern, called on each of some inputs.
pub struct Row {
    pub group: String,
    pub name: String,
    pub pattern: String,
    pub mode: Mode,
    pub method: Method,
    pub inputs: Vec<String>,
}

pub fn sweep(args: &Args) -> Vec<Row> {
    let mut rows = Vec::new();
    for case in sweep::cases(args) {
        if regex::bytes::Regex::new(&case.pattern).is_err() {
            continue;
        }
        rows.extend(case.rows.iter().map(|row| Row {
            group: format!("{}, `{}`", case.set, row.method.name()),
            name: format!("`{:.60}` on {}", case.pattern, row.name),
            pattern: case.pattern.clone(),
            mode: case.mode,
            method: row.method,
            inputs: (row.inputs)(&case.pattern).list().into_iter().map(String::from).collect(),
        }));
    }
    rows
}

/// The patterns and haystacks of the search benchmark, under its names.
pub fn search(args: &Args) -> Vec<Row> {
    let [en, ru, zh, medium] = ["en-sampled", "ru-sampled", "zh-sampled", "en-medium"]
        .map(|name| data::haystack(&format!("opensubtitles/{name}.txt")));
    let whole = |text: &str| vec![text.to_owned()];
    let head = |text: &str, count| vec![text.split_inclusive('\n').take(count).collect()];
    let lines = |name| data::haystack(name).lines().map(String::from).collect();
    let file = |name| format!("(?-u){}", data::alternatives(name));
    let short: Vec<String> =
        en.as_bytes().chunks_exact(20).flat_map(str::from_utf8).map(String::from).collect();
    let five = "Sherlock Holmes|John Watson|Irene Adler|Inspector Lestrade|Professor Moriarty";
    let russian_five = "Шерлок Холмс|Джон Уотсон|Ирен Адлер|инспектор Лестрейд|профессор Мориарти";

    #[rustfmt::skip]
    let rows: &[(&str, Method, &str, Vec<String>)] = &[
        ("literal, English", FindIter, "(?-u)Sherlock Holmes", whole(&en)),
        ("literal, English, any case", FindIter, "(?i-u)Sherlock Holmes", whole(&en)),
        ("literal, Russian", FindIter, "Шерлок Холмс", whole(&ru)),
        ("literal, Russian, any case", FindIter, "(?i)Шерлок Холмс", whole(&ru)),
        ("literal, Chinese", FindIter, "夏洛克·福尔摩斯", whole(&zh)),
        ("five literals, English", FindIter, &format!("(?-u){five}"), whole(&en)),
        ("five literals, English, any case", FindIter, &format!("(?i-u){five}"), whole(&en)),
        ("five literals, Russian", FindIter, russian_five, whole(&ru)),
        ("five literals, Russian, any case", FindIter, &format!("(?i){russian_five}"), whole(&ru)),
        ("Veryl lexer, groups", CapturesIter, &file("wild/parol-veryl.txt"), whole(&data::haystack("wild/parol-veryl.vl"))),
        ("`.*.*=.*`", FindIter, "(?-u).*.*=.*", whole(&data::haystack("cloud-flare-redos.txt"))),
        ("UnicodeData lines, groups", CapturesIter, &file("wild/ucd-parse.txt"), lines("wild/UnicodeData-15.0.0.txt")),
        ("log lines, groups", CapturesIter, &file("wild/unstructured-to-json.txt"), lines("wild/unstructured-to-json.log")),
        ("words, English", FindIter, r"(?-u)\b[0-9A-Za-z_]+\b", head(&en, 2500)),
        ("long words, English", FindIter, r"(?-u)\b[0-9A-Za-z_]{12,}\b", head(&en, 2500)),
        ("words, Russian", FindIter, r"\b\w+\b", head(&ru, 2500)),
        ("long words, Russian", FindIter, r"\b\w{12,}\b", head(&ru, 2500)),
        ("`[A-Za-z]{8,13}`", FindIter, "(?-u)[A-Za-z]{8,13}", head(&en, 5000)),
        (r"`\p{L}{8,13}`", FindIter, r"\p{L}{8,13}", head(&ru, 5000)),
        ("dictionary", FindIter, &file("dictionary/english/length-15.txt"), whole(&medium)),
        ("`.*[^A-Z]|[A-Z]`", FindIter, "(?-u).*[^A-Z]|[A-Z]", whole(&"A".repeat(1000))),
        ("common word `the`", FindIter, "the", whole(&en)),
        (r"inner literal `\w+\s+Holmes`", FindIter, r"\w+\s+Holmes", whole(&en)),
        ("suffix `[a-zA-Z]+ing`", FindIter, "[a-zA-Z]+ing", whole(&en)),
        ("bounded gap", FindIter, "Holmes.{0,25}Watson|Watson.{0,25}Holmes", whole(&en)),
        ("quoted text", FindIter, r#""[^"\n]*""#, whole(&en)),
        (r"line anchors `(?m)^I .*\?$`", FindIter, r"(?m)^I .*\?$", whole(&en)),
        (r"one Unicode letter `\p{L}`", FindIter, r"\p{L}", head(&ru, 5000)),
        ("`[a-q][^u-z]{13}x`", FindIter, "[a-q][^u-z]{13}x", whole(&en)),
        ("on the fallback", FindIter, "(?-u)[a-z ]*[aeiou][a-z ]{20}[^a-z ]", whole(&en)),
        ("`is_match` on 20 bytes, words", IsMatch, "you|that|what", short.clone()),
        ("`is_match` on 20 bytes, classes", IsMatch, "[A-Z][a-z]+ [A-Z]", short),
    ];
    let row = |(name, method, pattern, inputs): &(&str, Method, &str, Vec<String>)| Row {
        group: SEARCH.into(),
        name: (*name).into(),
        pattern: (*pattern).into(),
        mode: Mode::Bytes,
        method: *method,
        inputs: inputs.clone(),
    };
    rows.iter().filter(|row| args.wants(row.0)).map(row).collect()
}
