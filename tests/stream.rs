//! Streams and scanners: every way of cutting an input gives the answer of the whole.

use automata::{Engine, Scanner, Stream, bytes, dfa, regex};
use regex_automata::nfa::thompson::{self, pikevm::PikeVM};
use regex_automata::util::syntax;
use regex_automata::{Input, MatchKind};

/// Inputs are made of these. The last few are no UTF-8: cut short, stray, and a surrogate.
#[rustfmt::skip]
const PIECES: &[&[u8]] = &[
    b"a", b"b", b"\r", b"\n", "é".as_bytes(), "中".as_bytes(), "😀".as_bytes(),
    b"\xE4\xB8", b"\xA9", b"\xED\xA0",
];

/// A matcher of any type. Each function takes an input in chunks.
struct Subject {
    pattern: &'static str,
    is_text: bool,
    accepts: fn(&[u8]) -> bool,
    /// Whether the stream accepts, and whether it is dead.
    stream: fn(&[&[u8]]) -> (bool, bool),
    /// The offsets from `feed`, and those from `finish`.
    scan: fn(&[&[u8]]) -> [Vec<u64>; 2],
}

macro_rules! subject {
    ($is_text:literal, $($call:ident)::+, $($arguments:tt)*) => {{
        $($call)::+! { Pattern = $($arguments)* }
        Subject {
            pattern: Pattern.as_str(),
            is_text: $is_text,
            accepts: |input| Pattern.accepts_bytes(input),
            stream: |chunks| {
                let mut stream = Pattern.stream();
                for chunk in chunks {
                    match chunk {
                        [byte] => stream.push(*byte),
                        _ => stream.feed(chunk),
                    }
                }
                (stream.is_accepting(), stream.is_dead())
            },
            scan: |chunks| {
                let (mut scanner, mut ends) = (Pattern.scanner(), Vec::new());
                chunks.iter().for_each(|chunk| ends.extend(scanner.feed(chunk)));
                [ends, std::iter::from_fn(|| scanner.finish()).collect()]
            },
        }
    }};
}

/// The pattern on a table, on the smallest machine, and on the fallback.
macro_rules! engines {
    ($is_text:literal, $($call:ident)::+, $pattern:literal) => {
        [
            subject!($is_text, $($call)::+, $pattern),
            subject!($is_text, $($call)::+, $pattern, codegen = size),
            subject!($is_text, $($call)::+, $pattern, state_limit = 0),
        ]
    };
}

macro_rules! in_text {
    ($($pattern:literal),*) => { [$(engines!(true, regex, $pattern)),*] };
}

macro_rules! in_bytes {
    ($($pattern:literal),*) => { [$(engines!(false, bytes::regex, $pattern)),*] };
}

/// Every input of up to three pieces.
fn inputs() -> Vec<Vec<u8>> {
    let mut inputs = vec![Vec::new()];
    for _ in 0..3 {
        let longer =
            inputs.iter().flat_map(|input| PIECES.iter().map(|piece| [input, *piece].concat()));
        inputs = longer.chain([Vec::new()]).collect();
    }
    inputs
}

/// Every way to cut a short input. A longer one comes whole, and a byte at a time.
fn cuttings(input: &[u8]) -> Vec<Vec<&[u8]>> {
    let masks: Vec<u32> = match input.len().saturating_sub(1) {
        places @ 0..4 => (1..1 << places).collect(),
        _ => vec![u32::MAX],
    };
    let cut = |mask: u32| {
        let inner = (1..input.len()).filter(|end| mask >> (end - 1) & 1 == 1);
        let mut start = 0;
        inner
            .chain([input.len()])
            .map(|end| &input[std::mem::replace(&mut start, end)..end])
            .collect()
    };
    masks.into_iter().map(cut).chain([vec![&[], input, &[]]]).collect()
}

/// Finds every end of a match with `regex-automata`, which can stop a search short of the haystack's end.
fn oracle(subject: &Subject) -> impl FnMut(&[u8]) -> Vec<u64> + use<> {
    let (is_text, mut builder) = (subject.is_text, PikeVM::builder());
    builder.configure(PikeVM::config().match_kind(MatchKind::All));
    builder.syntax(syntax::Config::new().utf8(false)).thompson(thompson::Config::new().utf8(false));
    let machine = builder.build(subject.pattern).unwrap();
    let mut cache = machine.create_cache();
    move |input| {
        let splits_a_character = |at: usize| {
            let is_character = |bytes| str::from_utf8(bytes).is_ok_and(|s| s.chars().count() == 1);
            (0..at).any(|start| (at + 1..=input.len()).any(|end| is_character(&input[start..end])))
        };
        let ends = (0..=input.len()).filter(|&end| {
            let last = machine.find(&mut cache, Input::new(input).range(..end));
            last.is_some_and(|found| found.end() == end) && !(is_text && splits_a_character(end))
        });
        ends.map(|end| end as u64).collect()
    }
}

fn check<const N: usize>(patterns: &[[Subject; N]]) {
    for engines in patterns {
        let mut oracle = oracle(&engines[0]);
        let mut matches = 0;
        for input in inputs() {
            let ends = oracle(&input);
            matches += ends.len();
            for (engine, subject) in engines.iter().enumerate() {
                let accepted = (subject.accepts)(&input);
                for chunks in cuttings(&input) {
                    let case = (subject.pattern, engine, &chunks);
                    assert_eq!((subject.stream)(&chunks).0, accepted, "{case:X?}");
                    assert_eq!((subject.scan)(&chunks).concat(), ends, "{case:X?}");
                }
                let died = (0..=input.len()).any(|end| (subject.stream)(&[&input[..end]]).1);
                assert!(!(accepted && died), "{:?} on {input:X?}", subject.pattern);
            }
        }
        assert!(matches > 0, "{:?} never matches", engines[0].pattern);
    }
}

#[test]
fn plain_patterns() {
    check(&in_text!["a|ab+a", "é+中?", "[^a]b", r"\w\W", "a*", "[a😀-😎中-文é-ü]{2}"]);
    check(&[[subject!(true, regex, "[^b]é", codegen = match), subject!(true, regex, "[^b]é")]]);
}

#[test]
fn assertions() {
    check(&in_text![r"^a|b$", r"(?mR)^.*$", r"\b", r"\B.|a\b{end-half}", r"(?-u:\B)"]);
}

#[test]
fn raw_bytes() {
    check(&in_bytes![r"(?-u)\xB8[^a]", r"\w*", r"(?-u:\B)", r"(?-u:\xA9)\b|\B(?-u:[\x80-\xFF])"]);
}

#[test]
fn a_language() {
    let subject = subject!(true, dfa, "(0+1)*1(0+1)");
    for chunks in cuttings(b"0110") {
        assert_eq!((subject.stream)(&chunks), (true, false));
        assert_eq!((subject.scan)(&chunks), [vec![3, 4], vec![]]);
    }
}

#[test]
fn a_match_comes_with_its_last_byte_unless_it_looks_ahead() {
    for subject in engines!(true, regex, r"\bOK\r\n|é|\d$") {
        assert_eq!((subject.scan)(&[b"OK\r\n"]), [vec![4], vec![]]);
        assert_eq!((subject.scan)(&[b"\xC3", b"\xA9"]), [vec![2], vec![]]);
        assert_eq!((subject.scan)(&[b"12"]), [vec![], vec![2]]);
    }
}

#[test]
fn a_scanner_whose_dfa_is_large_leaves_the_other_methods_theirs() {
    regex! { Far = "a[ab]{20}" }
    assert_eq!(Far::ENGINE, Engine::Dfa);
    assert!(Far.scanner().feed(b"abaabbbbbbbbbbbbbbbbbbbbbb").eq([21, 23, 24]));
}

#[test]
fn a_stream_dies_at_the_first_byte_that_no_word_has() {
    let subjects = [
        subject!(true, regex, r"\w"),
        subject!(true, regex, r"\w", codegen = size),
        subject!(true, regex, r"[à-ÿ\x{D000}-\x{D03F}\x{10FFFF}]", codegen = match),
        subject!(true, regex, "[^a]"),
        subject!(true, regex, "[a-z]|[^a][a&&b]"),
    ];
    // These cover the edges of UTF-8, and blocks with all, some and none of the classes' members.
    let leads: [&[u8]; 8] =
        [b"\xE0", b"\xE2", b"\xED", b"\xEE", b"\xF0\x9F", b"\xF3\xA0", b"\xF4\x8F", b"\xF4\x90"];
    for subject in subjects {
        fn lives(subject: &Subject, prefix: &mut Vec<u8>) -> bool {
            let mut is_live = (subject.accepts)(prefix);
            if str::from_utf8(prefix).is_err_and(|error| error.error_len().is_none()) {
                for byte in 0x80..=0xBF {
                    prefix.push(byte);
                    is_live |= lives(subject, prefix);
                    prefix.pop();
                }
            }
            assert_eq!((subject.stream)(&[prefix]).1, !is_live, "{} {prefix:X?}", subject.pattern);
            is_live
        }
        let short = (0..0xE0).chain([0xF5]).map(|byte| vec![byte]);
        for mut prefix in short.chain(leads.iter().map(|lead| lead.to_vec())) {
            lives(&subject, &mut prefix);
        }
    }
    assert!(regex!("[a&&b]").stream().is_dead());
    let on_fallback = subject!(true, regex, "ab", state_limit = 0).stream;
    assert_eq!([&b""[..], b"a", b"b"].map(|input| on_fallback(&[input]).1), [false, false, true]);
}

#[test]
fn a_stream_is_a_few_bytes_and_fits_in_a_static() {
    regex! { Long = "[0-9]{300}" }
    static FRESH: (Stream<Long>, Scanner<Long>) = (Long.stream(), Long.scanner());
    let (mut stream, mut scanner) = FRESH;
    stream.feed(&[b'7'; 299]);
    let earlier = stream;
    stream.push(b'7');
    assert!(stream.is_accepting() && !earlier.is_accepting());
    stream.reset();
    stream.feed(&[b'7'; 300]);
    assert!(stream.is_accepting());
    assert!(scanner.feed(&[b'7'; 301]).eq([300, 301]));

    assert_eq!(size_of_val(&dfa!("(0+1)*1(0+1)").stream()), 1);
    assert_eq!(size_of_val(&stream), 2);
    assert_eq!(size_of_val(&regex!("[^,]*,").stream()), 2);
    assert_eq!(size_of_val(&regex!(r"\w+").stream()), 4);
}

#[test]
fn a_dropped_iterator_loses_no_bytes() {
    let mut scanner = regex!("ab").scanner();
    assert_eq!(scanner.feed(b"ababa").next(), Some(2));
    assert_eq!(scanner.offset(), 5);
    assert!(scanner.feed(b"b").eq([6]));
    scanner.feed(b"a");
    assert!(scanner.feed(b"b").eq([8]));
}

#[test]
fn a_finished_scanner_starts_a_new_input() {
    let mut scanner = regex!("^a$").scanner();
    for _ in 0..2 {
        assert_eq!(scanner.feed(b"a").next(), None);
        assert_eq!([scanner.finish(), scanner.finish()], [Some(1), None]);
    }
}
