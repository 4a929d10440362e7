//! The pattern files of BurntSushi/rebar, and rows of the kinds that its definitions have.
//!
//! As in rebar, the matchers read bytes. Each row runs with Unicode on and off.

use automata_bench::data::alternatives;

use super::Members;
use super::haystack::Haystack::{self, *};
use super::haystack::{ENGLISH, MEDIUM, both_ways};
use crate::Method::{self, CapturesIter, FindIter, IsMatch};
use crate::Mode;

const RUSSIAN: &str = "opensubtitles/ru-sampled.txt";
const CHINESE: &str = "opensubtitles/zh-sampled.txt";
const UCD: &str = "wild/UnicodeData-15.0.0.txt";
const LOG: &str = "wild/unstructured-to-json.log";
const NOISE: &str = r"[ -~\n]";
const ALPHABET: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

/// A method, a haystack, and the patterns that run on them.
#[rustfmt::skip]
const ROWS: &[(Method, Haystack, &[&str])] = &[
    // Literals, and a few of them.
    (FindIter, File(ENGLISH), &[
        "Sherlock", "Sherlock Holmes", "(?i)Sherlock Holmes", "the", "The", "(?i)the", "zqj", "aei",
        "e", "ZQZQZQZQZQ", "aeaeaeaeae", "Sherlock|Street", "Sherlock|Holmes|Watson",
        "(?i)Sherlock|Holmes|Watson|Irene|Adler|John|Baker",
        "Sherlock Holmes|John Watson|Irene Adler|Inspector Lestrade|Professor Moriarty",
        "(?i)Sherlock Holmes|John Watson|Irene Adler|Inspector Lestrade|Professor Moriarty",
        "that|with|have|this|will|your|from|they|know|want|been|good|much|some|time|very|when|come",
    ]),
    // A literal at the start, inside or at the end.
    (FindIter, File(ENGLISH), &[
        r"Sherlock\s+Holmes", "Sher[a-z]+|Hol[a-z]+", "(?i)Sher[a-z]+|Hol[a-z]+", r"\w+\s+Holmes",
        r"\w+\s+Holmes\s+\w+", "[a-z]shing", "[a-zA-Z]+ing", r"\s[a-zA-Z]{0,12}ing\s", r"\b\w+n\b",
        r"\b\w+nn\b", r"([A-Za-z]olmes|[A-Za-z]atson)\s", ".{0,2}(Tom|John|Sherlock|Jack)",
        ".{2,4}(Tom|John|Sherlock|Jack)", "Holmes.{0,25}Watson|Watson.{0,25}Holmes",
        "Tom.{10,25}river|river.{10,25}Tom", r"(?m)^Sherlock Holmes|Sherlock Holmes$",
        r"Holmes(?:\s*.+\s*){0,10}Watson|Watson(?:\s*.+\s*){0,10}Holmes", r"\pL+herloc\pL+",
        r"[A-Z].*Holmes", r"(?m)^.*Watson.*$", r#"["'][^"']{0,30}[?!.]["']"#, r"\p{Sm}", "∞|✓",
    ]),
    // Classes, counts and assertions, with no literal.
    (FindIter, Head(ENGLISH, 5000), &[
        ".*", "(?s).*", ".", "", r"\w+", r"\b\w+\b", r"\b\w{12,}\b", r"\b", r"\pL", r"\p{Lu}",
        r"\p{Ll}", r"\d+", r"\s+", "[A-Za-z]{8,13}", "[a-q][^u-z]{13}x", r"\w{5}\s\w{6}\s\w{7}",
        r"(?m)^\w+$", r"(?m)^", r"\w{50}", r"(?:[A-Z][a-z]+\s*){3,100}", r"[^aeiou\s]{5}",
        r"[a-z ]*[aeiou][a-z ]{20}[^a-z ]",
    ]),
    (FindIter, File(RUSSIAN), &[
        "Шерлок Холмс", "(?i)Шерлок Холмс", r"\w+\s+Холмс", r"\w+ого\b",
        "Шерлок Холмс|Джон Уотсон|Ирен Адлер|инспектор Лестрейд|профессор Мориарти",
        "(?i)Шерлок Холмс|Джон Уотсон|Ирен Адлер|инспектор Лестрейд|профессор Мориарти",
    ]),
    (FindIter, Head(RUSSIAN, 2500), &[
        r"\b\w+\b", r"\b\w{12,}\b", r"\p{L}{8,13}", r"\pL", "(?s:.)", r"\p{Greek}+", r"\p{Lu}\p{Ll}+",
    ]),
    (FindIter, File(CHINESE), &[
        "夏洛克·福尔摩斯", "夏洛克·福尔摩斯|约翰华生|阿德勒|雷斯垂德|莫里亚蒂教授", r"\p{Han}{12,}",
    ]),
    (FindIter, Source, &[
        r"[A-Za-z]{10}\s+(?s:.){0,100}Result(?s:.){0,100}\s+[A-Za-z]{10}",
        r"(?:[A-Z][a-z]+\s*){10,100}", r"((?:ASIA|AKIA|AROA|AIDA)([A-Z0-7]{16}))",
        r#"(?:"|')(?:ASIA|AKIA)[A-Z0-7]{16}(?:"|').*?(?:\n.*?){0,4}(?:"|')[a-zA-Z0-9+/]{40}(?:"|')"#,
        r"[\w.+-]+@[\w.-]+\.[\w.-]+", r"\w+://[^/\s?#]+[^\s?#]+(?:\?[^\s#]*)?(?:#\S*)?",
        r"(?:(?:25[0-5]|2[0-4]\d|[01]?\d\d)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d\d)",
        r"(\d\d?)/(\d\d?)/(\d\d(\d\d)?)", r"([a-zA-Z][a-zA-Z0-9]*)://([^ /]+)(/[^ ]*)?|([^ @]+)@([^ @]+)",
        r"\b(?:as|break|const|continue|crate|else|enum|false|fn|for|if|impl|in|let|loop|match|mod|move|mut|pub|ref|return|self|static|struct|trait|true|type|use|where|while)\b",
        r#""(?:[^"\\]|\\.)*""#, r"(?s)/\*.*?\*/", r"(?m)//.*$", r"(?m)[ \t]+$",
    ]),
    // Line by line, as a linter or grep does.
    (IsMatch, SourceLines, &[
        r"^\s*pub fn", r"\bunsafe\b", r"(?i)todo|fixme", r"\w{25}", r";$", "", r"[^\x00-\x7F]",
        r"^[ \t\f]*#.*?coding[:=][ \t]*utf-?8",
    ]),
    (CapturesIter, SourceLines, &[
        r"(\s*)((?i:# noqa)(?::\s?(([A-Z]+[0-9]+(?:[,\s]+)?)+))?)", r"fn (\w+)(<[^>]*>)?\(",
        r"^(\s*)let (mut )?(\w+) = (.*);$", r"(\w+)::(\w+)",
    ]),
    (CapturesIter, Lines(MEDIUM), &[
        r"^ *(\w+) +(\w+) +(\w+)", r"^(\S{8})(\S)\b", r"(?s)^((.*)()()($))", r"\b(\w+)'(\w+)\b",
        r"(?:(a+)|(b+)|(c+)|(d+)|(e+)|(f+)|(g+)|(h+)|(i+)|(j+)|(k+)|(l+)|(m+))",
        r"(?<book>(?:[1-4]|I{1,3})?\s*\pL+\.?)\s+(?<chapter>\d{1,3})(?::(?<verse>\d{1,3}))?",
    ]),
    (CapturesIter, Agents, &[r"^([^/]+)/([^ ]+) \(([^)]*)\)(.*)$", r"https?://(?:www\.)?([^/]+)/.*$"]),
    (FindIter, Random("[acgt]", 500_000, ""), &[
        "agggtaaa|tttaccct", "[cgt]gggtaaa|tttaccc[acg]", "ag[act]gtaaa|tttac[agt]ct", "tHa[Nt]",
    ]),
    // One match at the end of random text, short and long.
    (FindIter, Random(NOISE, 32, ALPHABET), ENDINGS),
    (FindIter, Random(NOISE, 1024, ALPHABET), ENDINGS),
    (FindIter, Random(NOISE, 1 << 18, ALPHABET), ENDINGS),
    // A few bytes, where only the cost of a call counts.
    (FindIter, Repeat("x", 50, "y"), &["y", ".y", "[abcdy]", "^zbc(d|e)", "^.xx(x|e)", "(x+)*[a-w]"]),
    (FindIter, Repeat("abc", 1, "ddddddeeeededd"), &["^.bc(d|e)*$", ".bc(d|e)*$"]),
    (FindIter, Repeat("☃5", 40, "a"), &[r"\pL"]),
    // Inputs that are made to hurt.
    (FindIter, File("cloud-flare-redos.txt"), &[".*.*=.*"]),
    (FindIter, Repeat("A", 1000, ""), &[".*[^A-Z]|[A-Z]", r"^\w{30}$", r"A{2,}?B|A"]),
    (FindIter, Repeat("a", 100_000, "b"), &["aaaaaaaaaaaaaaaaaaaaaaaaaaaaaab", "(a|aa)*c", "a{100}b"]),
    (FindIter, Repeat("awyerinn", 10_000, "Sawyer\n"), &[r"([A-Z]awyer|[A-Z]inn)[0-9\s]"]),
    (FindIter, Repeat("bcdefghijklmnopq", 500, ""), &["[A-Z].*bcdefghijklmnopq", ".efghijklmnopq[a-z]+[A-Z]"]),
    (FindIter, Random("[01]", 100_000, "2"), &["[01]*1[01]{20}2", "1[01]{20}$", "(?:0|1)*1(?:0|1){12}"]),
];

const ENDINGS: &[&str] = &[
    ALPHABET,
    "[A-C]B[BC]D[DE]F[FG]H[HI]J[JK]LMNOPQRSTUVWXYZ$",
    "[ -~]*ABCDEFGHIJKLMNOPQRSTUVWXYZ$",
    "[ -~]*ABCDEFGHIJKLMNOPQRSTUVWXYZ.*",
    r"\w+\s*MNOPQR\s*\w+",
];

/// A method, a haystack, flags, and a file whose lines are the alternatives of one pattern.
const FILES: [(Method, Haystack, &str, &str); 8] = [
    (FindIter, Source, "(?i)", "wild/date.txt"),
    (FindIter, Source, "(?i)", "wild/url.txt"),
    (FindIter, Source, "", "wild/noseyparker.txt"),
    (FindIter, File(MEDIUM), "", "dictionary/english/length-15.txt"),
    (FindIter, File(ENGLISH), "", "dictionary/english/length-15.txt"),
    (CapturesIter, File("wild/parol-veryl.vl"), "", "wild/parol-veryl.txt"),
    (CapturesIter, Lines(UCD), "", "wild/ucd-parse.txt"),
    (CapturesIter, Lines(LOG), "", "wild/unstructured-to-json.txt"),
];

pub(super) fn members() -> Members {
    let mut members = Members::new();
    let mut add = |method, haystack: Haystack, pattern: &str| {
        members
            .extend(both_ways(pattern).map(|way| (way, Mode::Bytes, vec![haystack.row(method)])));
    };
    for &(method, haystack, patterns) in ROWS {
        patterns.iter().for_each(|pattern| add(method, haystack, pattern));
    }
    for (method, haystack, flags, file) in FILES {
        add(method, haystack, &format!("{flags}{}", alternatives(file)));
    }
    members
}
