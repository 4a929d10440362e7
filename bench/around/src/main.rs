//! Races patterns with look-around against fancy-regex, and against PCRE2 with its JIT.
//!
//! A peer that refuses a pattern, gives up on it or answers otherwise is left out of that row, and counted.

use std::ops::Range;
use std::time::Duration;

use automata_bench::{Args, Race, Row, Words, data, figure, geometric_mean, markdown, plant};

/// A pattern, and a function for each of [`METHODS`] that sums up its answers on some inputs.
struct Ours(&'static str, [fn(&[String]) -> usize; 3]);

const METHODS: [&str; 3] = ["is_match", "captures", "find_iter"];
const PEERS: [&str; 2] = ["fancy-regex", "PCRE2"];
const SHORT_INPUTS: usize = 1024;

macro_rules! ours {
    ($pattern:literal) => {{
        automata::regex!(Matcher = $pattern);
        Ours(
            $pattern,
            [
                |inputs| {
                    inputs
                        .iter()
                        .fold(0, |sum, input| note(sum, Matcher.is_match(input).then_some(0..0)))
                },
                |inputs| {
                    inputs.iter().filter_map(|input| Matcher.captures(input)).fold(
                        0,
                        |sum, groups| {
                            (0..groups.len()).fold(sum, |sum, index| {
                                note(sum, groups.get(index).map(|m| m.range()))
                            })
                        },
                    )
                },
                |inputs| {
                    Matcher
                        .find_iter(&inputs[0])
                        .fold(0, |sum, found| note(sum, nonempty(found.range())))
                },
            ],
        )
    }};
}

static REGEXLIB: &[Ours] = include!(concat!(env!("OUT_DIR"), "/calls.rs"));

/// How tiktoken splits text for language models. `r50k_base`, `p50k_base` and `p50k_edit` share the first.
static TOKENIZERS: [(&str, Ours); 3] = [
    (
        "r50k",
        ours!(r"'(?:[sdmt]|ll|ve|re)| ?\p{L}++| ?\p{N}++| ?[^\s\p{L}\p{N}]++|\s++$|\s+(?!\S)|\s"),
    ),
    (
        "cl100k",
        ours!(
            r"'(?i:[sdmt]|ll|ve|re)|[^\r\n\p{L}\p{N}]?+\p{L}++|\p{N}{1,3}+| ?[^\s\p{L}\p{N}]++[\r\n]*+|\s++$|\s*[\r\n]|\s+(?!\S)|\s"
        ),
    ),
    (
        "o200k",
        ours!(
            r"[^\r\n\p{L}\p{N}]?[\p{Lu}\p{Lt}\p{Lm}\p{Lo}\p{M}]*[\p{Ll}\p{Lm}\p{Lo}\p{M}]+(?i:'s|'t|'re|'ve|'m|'ll|'d)?|[^\r\n\p{L}\p{N}]?[\p{Lu}\p{Lt}\p{Lm}\p{Lo}\p{M}]+[\p{Ll}\p{Lm}\p{Lo}\p{M}]*(?i:'s|'t|'re|'ve|'m|'ll|'d)?|\p{N}{1,3}| ?[^\s\p{L}\p{N}]+[\r\n/]*|\s*[\r\n]+|\s+(?!\S)|\s+"
        ),
    ),
];

/// Patterns that start with a look-behind, each beside the one that reads the same text as a part of its match.
static LOOK_BEHINDS: [[Ours; 2]; 3] = [
    [ours!(r"(?<=Mr\. )[A-Z][a-z]+"), ours!(r"Mr\. [A-Z][a-z]+")],
    [ours!(r"(?<=token=)[^&\s]+"), ours!(r"token=[^&\s]+")],
    [ours!(r"(?<=Mrs\. |Dr\. )\w+"), ours!(r"(?:Mrs\. |Dr\. )\w+")],
];

fn note(sum: usize, span: Option<Range<usize>>) -> usize {
    span.map_or(sum, |span| sum.rotate_left(1).wrapping_add(1 + span.start + (span.end << 20)))
}

/// The engines differ on which empty matches an iteration gives.
fn nonempty(span: Range<usize>) -> Option<Range<usize>> {
    Some(span).filter(|span| !span.is_empty())
}

fn by_fancy(regex: &fancy_regex::Regex, method: usize, inputs: &[String]) -> Option<usize> {
    inputs.iter().map(String::as_str).try_fold(0, |sum, input| match method {
        0 => Some(note(sum, regex.is_match(input).ok()?.then_some(0..0))),
        1 => Some(regex.captures(input).ok()?.map_or(sum, |groups| {
            (0..groups.len())
                .fold(sum, |sum, index| note(sum, groups.get(index).map(|m| m.range())))
        })),
        _ => regex
            .find_iter(input)
            .try_fold(sum, |sum, found| Some(note(sum, nonempty(found.ok()?.range())))),
    })
}

fn by_pcre(regex: &pcre2::bytes::Regex, method: usize, inputs: &[String]) -> Option<usize> {
    let mut groups = regex.capture_locations();
    inputs.iter().map(String::as_bytes).try_fold(0, |sum, input| match method {
        0 => Some(note(sum, regex.is_match(input).ok()?.then_some(0..0))),
        1 => Some(regex.captures_read(&mut groups, input).ok()?.map_or(sum, |_| {
            (0..groups.len())
                .fold(sum, |sum, index| note(sum, groups.get(index).map(|(a, b)| a..b)))
        })),
        _ => regex.find_iter(input).try_fold(sum, |sum, found| {
            Some(note(sum, nonempty(found.ok().map(|found| found.start()..found.end())?)))
        }),
    })
}

fn race(Ours(pattern, jobs): &Ours, method: usize, inputs: &[String], time: Duration) -> Row {
    let (name, right) = (format!("{} of {pattern:.70}", METHODS[method]), jobs[method](inputs));
    let fancy = fancy_regex::Regex::new(pattern).ok();
    let pcre = pcre2::bytes::RegexBuilder::new().ucp(true).jit(true).build(pattern).ok();
    let answers = [
        fancy.as_ref().and_then(|regex| by_fancy(regex, method, inputs)),
        pcre.as_ref().and_then(|regex| by_pcre(regex, method, inputs)),
    ];
    for (peer, _) in PEERS.iter().zip(answers).filter(|each| each.1.is_some_and(|sum| sum != right))
    {
        println!("{peer} answers otherwise: {name}");
    }
    let bytes = inputs.iter().map(String::len).sum();
    let mut race = Race::new(name, bytes).lasting(time).with("automata", || jobs[method](inputs));
    if let Some(regex) = fancy.filter(|_| answers[0] == Some(right)) {
        race = race.beside(PEERS[0], move || by_fancy(&regex, method, inputs));
    }
    if let Some(regex) = pcre.filter(|_| answers[1] == Some(right)) {
        race = race.beside(PEERS[1], move || by_pcre(&regex, method, inputs));
    }
    race.time()
}

/// The pattern with a count of zero on each look-around, from which words can be drawn.
fn without_look_around(pattern: &str) -> String {
    let (mut plain, mut open, mut classes) = (String::new(), Vec::new(), 0);
    let mut rest = pattern.chars();
    while let Some(symbol) = rest.next() {
        plain.push(symbol);
        match symbol {
            '\\' => plain.extend(rest.next()),
            '[' => classes += 1,
            ']' if classes > 0 => classes -= 1,
            '(' if classes == 0 => {
                let body =
                    ["?=", "?!", "?<=", "?<!"].iter().find_map(|o| rest.as_str().strip_prefix(o));
                open.push(body.is_some());
                rest = body.map_or(rest, str::chars);
            }
            ')' if classes == 0 && open.pop() == Some(true) => plain += "{0}",
            _ => {}
        }
    }
    plain
}

/// A line of the table for each peer that took part.
fn summarize(title: &str, rows: &[Row]) -> Vec<Vec<String>> {
    let line = |peer| {
        let ratios: Vec<_> =
            rows.iter().filter_map(|row| Some((row.ratio(peer)?, &row.name))).collect();
        let mut worst = ratios.clone();
        worst.sort_by(|a, b| a.0.total_cmp(&b.0));
        let (least, _) = worst.first()?;
        for (ratio, name) in worst.iter().take(5).filter(|_| rows.len() > 4) {
            println!("{title}, beside {peer}: {} for {name}", figure(*ratio));
        }
        let mean = geometric_mean(&ratios.iter().map(|ratio| ratio.0).collect::<Vec<_>>());
        let behind = ratios.iter().filter(|ratio| ratio.0 < 1.0).count();
        let labels = [title, peer].map(String::from);
        let counts = [rows.len(), ratios.len(), behind].map(|count| count.to_string());
        Some([&labels[..], &[mean, *least].map(figure), &counts].concat())
    };
    PEERS.into_iter().filter_map(line).collect()
}

fn main() {
    let time = Duration::from_millis(Args::from_env(&["--ms"]).number("--ms").unwrap_or(10));
    let subtitles = data::haystack("opensubtitles/en-sampled.txt");
    let prose: String = subtitles.split_inclusive('\n').take(500).collect();
    let mut rows = [const { Vec::new() }; 3];
    for ours in REGEXLIB {
        let Some(mut words) = Words::new(&without_look_around(ours.0)) else {
            println!("no inputs can be drawn for {}", ours.0);
            continue;
        };
        let draw = |index| if index % 4 == 0 { words.mutant(6) } else { words.draw(6) };
        let short: Vec<_> = (0..SHORT_INPUTS).map(draw).collect();
        let long = [plant(&prose, &short[..10])];
        for (method, inputs) in [&short[..], &short, &long].into_iter().enumerate() {
            rows[method].push(race(ours, method, inputs, time));
        }
    }
    let header = ["job", "peer", "geometric mean", "least", "rows", "with the peer", "behind"];
    let mut lines = vec![header.map(String::from).to_vec()];
    lines.extend(METHODS.iter().zip(&rows).flat_map(|(method, rows)| summarize(method, rows)));
    lines.extend(summarize("all of RegExLib", &rows.concat()));
    let texts = [
        subtitles,
        data::haystack("opensubtitles/ru-sampled.txt"),
        data::haystack("opensubtitles/zh-sampled.txt"),
        data::source_code(),
    ];
    for (name, ours) in &TOKENIZERS {
        let rows =
            texts.each_ref().map(|text| race(ours, 2, std::slice::from_ref(text), 10 * time));
        lines.extend(summarize(name, &rows));
    }
    println!("\n### Look-around: speed as a multiple of the peer's\n\n{}", markdown(&lines));

    let english = std::slice::from_ref(&texts[0]);
    let mut lines = vec![["pattern", "× the same without look-behind"].map(String::from).to_vec()];
    for [Ours(pattern, jobs), Ours(_, plain)] in &LOOK_BEHINDS {
        let race = Race::new(*pattern, english[0].len()).lasting(10 * time);
        let row =
            race.with("automata", || jobs[2](english)).beside("plain", || plain[2](english)).time();
        lines.push(vec![format!("`{pattern}`"), figure(row.ratio("plain").expect("it took part"))]);
    }
    println!("### A leading look-behind\n\n{}", markdown(&lines));
}
