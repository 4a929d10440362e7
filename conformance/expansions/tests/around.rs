//! Programs with look-around, built in this process, agree with a naive backtracker and with fancy-regex.

use automata_core::lower::lexer::Lexer;
use automata_core::lower::{Arena, Codegen, Input, Options, Plan, Set};
use automata_core::{ErrorKind, Limits, Pattern};
use automata_harness::programs::{around_inputs, around_options, check_around, check_beside_fancy};
use automata_harness::{Backtracker, Mode};
use automata_runtime::__private::direct::{self, Found, Searches};
use automata_runtime::__private::take_steps;
use fastrand::Rng;

const OPENERS: [&str; 4] = ["(?=", "(?!", "(?<=", "(?<!"];

/// Every word over `a` and `b` of up to `most` letters.
fn words(most: usize) -> Vec<Vec<u8>> {
    let word = |len: usize, bits: usize| (0..len).map(|at| b"ab"[bits >> at & 1]).collect();
    (0..=most).flat_map(|len| (0..1 << len).map(move |bits| word(len, bits))).collect()
}

/// Every pattern with `size` symbols and operators, a concatenation not counted.
fn patterns(size: usize) -> Vec<String> {
    if size == 1 {
        return vec!["a".into(), "b".into()];
    }
    let mut all = Vec::new();
    for inner in patterns(size - 1) {
        all.extend(OPENERS.map(|opener| format!("{opener}{inner})")));
        all.extend([format!("(?:{inner})*"), format!("({inner})??")]);
    }
    for left in 1..size {
        for first in patterns(left) {
            all.extend(patterns(size - left).iter().map(|second| format!("{first}{second}")));
            if left + 1 < size {
                all.extend(
                    patterns(size - left - 1).iter().map(|other| format!("(?:{first}|{other})")),
                );
            }
        }
    }
    all.sort();
    all.dedup();
    all
}

/// Whether the pattern compiles. The only syntax that may be refused is a group, with the way to mend it.
fn check(pattern: &str, mode: Mode, options: Options, haystacks: &[Vec<u8>]) -> bool {
    let Err(error) = check_around(pattern, mode, options, haystacks) else { return true };
    assert!(error.kind() != ErrorKind::Syntax || error.to_string().contains("`(?"), "{error}");
    false
}

fn exhaust(sizes: std::ops::RangeInclusive<usize>, letters: usize) {
    let (haystacks, all) = (words(letters), sizes.flat_map(patterns));
    let all: Vec<_> =
        all.filter(|text| OPENERS.iter().any(|opener| text.contains(opener))).collect();
    let passed =
        all.iter().filter(|text| check(text, Mode::Text, Options::default(), &haystacks)).count();
    assert!(passed * 10 > all.len() * 8, "only {passed} of {} compile", all.len());
}

#[test]
fn every_small_pattern_agrees_on_every_small_word() {
    exhaust(2..=3, 4);
}

#[test]
#[ignore = "it is slow"]
fn every_larger_pattern_agrees() {
    exhaust(4..=5, 5);
}

fn draw(rng: &mut Rng, mode: Mode, depth: usize) -> String {
    const TEXT: [&str; 15] = [
        "a",
        "b",
        "a",
        "b",
        "c",
        "ab",
        ".",
        "[ab]",
        "[^a]",
        "é",
        " ",
        "^",
        "$",
        "(?m:^)",
        r"(?-u:\b)",
    ];
    let inner = |rng: &mut Rng| draw(rng, mode, depth - 1);
    match if depth == 0 { 0 } else { rng.u8(..11) } {
        0 if rng.u8(..24) == 0 => if mode == Mode::Text { r"\b" } else { r"(?-u:\xA9)" }.into(),
        0 => TEXT[rng.usize(..TEXT.len())].into(),
        1..=3 => inner(rng) + &inner(rng),
        4 => format!("(?:{}|{})", inner(rng), inner(rng)),
        5 => format!("({})", inner(rng)),
        6 | 7 => {
            let count = ["*", "+", "?", "*?", "+?", "{2}", "{1,4}", "{0,3}?"][rng.usize(..8)];
            format!("(?:{}){count}", inner(rng))
        }
        _ => format!("{}{})", OPENERS[rng.usize(..4)], inner(rng)),
    }
}

/// A pattern with a look-around in the middle.
fn draw_pattern(rng: &mut Rng, mode: Mode) -> String {
    let [before, body, after] = [3, 3, 2].map(|most| {
        let depth = rng.usize(..=most);
        draw(rng, mode, depth)
    });
    let after = if rng.bool() { after } else { String::new() };
    format!("{before}{}{body}){after}", OPENERS[rng.usize(..4)])
}

fn draw_haystacks(rng: &mut Rng, mode: Mode) -> Vec<Vec<u8>> {
    let pieces: [&[u8]; 10] =
        [b"a", b"a", b"b", b"b", b"ab", b"c", b" ", b"\n", "é".as_bytes(), b"\xA9"];
    let kinds = pieces.len() - usize::from(mode == Mode::Text);
    let lengths = [0, 1, 2, 2, 3, 3, 4, 5, 6, 8, 10, 30];
    lengths.map(|len| (0..len).flat_map(|_| pieces[rng.usize(..kinds)]).copied().collect()).into()
}

fn random(seeds: std::ops::Range<u64>) {
    let passed = seeds.clone().filter(|&seed| {
        let (rng, mode) =
            (&mut Rng::with_seed(seed), [Mode::Text, Mode::Bytes][seed as usize % 3 / 2]);
        check(
            &draw_pattern(rng, mode),
            mode,
            around_options(seed as usize),
            &draw_haystacks(rng, mode),
        )
    });
    assert!(passed.count() * 10 > seeds.count() * 8);
}

#[test]
fn random_patterns_agree() {
    random(0..100);
}

#[test]
#[ignore = "it is slow"]
fn many_random_patterns_agree() {
    random(100..2000);
}

fn beside_fancy(seeds: std::ops::Range<u64>) {
    let compared = seeds.clone().filter(|&seed| {
        let rng = &mut Rng::with_seed(seed);
        let (text, haystacks) = (draw_pattern(rng, Mode::Text), draw_haystacks(rng, Mode::Text));
        let oracle = Backtracker::new(&text, Mode::Text).unwrap();
        check_beside_fancy(&text, &oracle, &haystacks) > 0
    });
    let (compared, all) = (compared.count(), seeds.count());
    println!("{compared} of {all} patterns were compared");
    assert!(compared * 3 > all);
}

#[test]
fn random_patterns_agree_with_fancy_regex() {
    beside_fancy(0..100);
}

#[test]
#[ignore = "it is slow"]
fn many_random_patterns_agree_with_fancy_regex() {
    beside_fancy(100..20_000);
}

#[test]
fn sets_and_lexers_agree() {
    let (mut lexers, options) = (0, Options::default());
    for seed in 0..80 {
        let (rng, arena) = (&mut Rng::with_seed(seed), Arena::new());
        let mut texts = [0; 3].map(|_| draw_pattern(rng, Mode::Text)).to_vec();
        texts.push("c+".into());
        let Ok(rules) =
            texts.iter().map(|text| Pattern::regex(text)).collect::<Result<Vec<_>, _>>()
        else {
            continue;
        };
        let set = Set::new(&arena, &rules, Input::Text, options).unwrap();
        let oracles: Vec<_> =
            texts.iter().flat_map(|text| Backtracker::new(text, Mode::Text)).collect();
        // A rule that a lexer refuses is left out. So is a lazy one, which does not match all that it can.
        let is_greedy = |text: &str| !["*?", "+?", "}?"].iter().any(|lazy| text.contains(lazy));
        let (mut kept, mut lexed) = (Vec::new(), Vec::new());
        for (index, rule) in rules.iter().enumerate().filter(|each| is_greedy(&texts[each.0])) {
            lexed.push(rule.clone());
            match Lexer::new(&arena, &lexed, Input::Text, options) {
                Ok(_) => kept.push(&oracles[index]),
                Err(_) => drop(lexed.pop()),
            }
        }
        let lexer = Lexer::new(&arena, &lexed, Input::Text, options).unwrap();
        lexers += usize::from(!lexer.rules.tests.is_empty());
        for input in draw_haystacks(rng, Mode::Text) {
            let text = str::from_utf8(&input).unwrap();
            for from in [0, input.len() / 2] {
                let matches = |&rule: &usize| oracles[rule].captures_at(&input, from).is_some();
                let right: Vec<_> = (0..rules.len()).filter(matches).collect();
                let ours = direct::set_matches(set.machine, rules.len(), text, from);
                assert_eq!(
                    ours,
                    (!right.is_empty(), right.first().copied(), right),
                    "{texts:?} on {text:?}"
                );
            }
            for (rule, span) in direct::tokens(&lexer.rules, text) {
                let winner = |end| {
                    let matches = |rule: &&Backtracker| {
                        rule.anchored(&input, span.start, Some(end)).is_some()
                    };
                    Some((kept.iter().position(matches)?, end))
                };
                let right = (span.start..=input.len()).rev().find_map(winner);
                assert_eq!(rule.map(|rule| (rule, span.end)), right, "{texts:?} on {text:?}");
            }
        }
    }
    assert!(lexers > 20, "only {lexers} lexers have look-around");
}

#[test]
fn a_search_is_linear() {
    // Each pattern, and a unit that the input repeats.
    for (text, unit) in [
        ("a(?=.*z)", "a"),
        ("(a+)(?=b)", "a"),
        ("(a)(?!.*z)", "a"),
        (",(?=(?:[^']*'[^']*')*[^']*$)", "a,'b,c',"),
        ("(?<=x.*)a", "a"),
        ("(?<!x.*)(a+?)", "ab"),
        ("a(?=((?<=x.*)b)?)", "ab"),
        ("(?<=b.{3})a", "ab"),
        ("(?:(?!ab).)*z", "a"),
        (r"\s+(?!\S)|\s+", "  a"),
    ] {
        for codegen in [Codegen::Speed, Codegen::Size] {
            let (arena, options) = (Arena::new(), Options { codegen, ..Options::default() });
            let plan =
                Plan::for_regex(&arena, &Pattern::regex(text).unwrap(), Input::Text, options);
            let program = plan.unwrap().program;
            let [short, long] = [1000, 4000].map(|units| {
                let (input, mut found) = (unit.repeat(units), Found::new(&program).unwrap());
                let mut searches = Searches::new(&program, input.as_str());
                take_steps();
                while searches.next_captures(&mut found).is_some() {}
                take_steps()
            });
            assert!(long <= 6 * short.max(2000), "{text} for {codegen:?}: {short}, then {long}");
        }
    }
}

#[test]
fn a_pattern_that_blows_up_runs_on_the_fallback() {
    let options = Options { limits: Limits::default().with_states(500), ..Options::default() };
    let [ab, cs] = ["ab".repeat(10), "c".repeat(40)];
    let haystacks = [
        format!("a{ab}c"),
        format!("b{ab}c"),
        format!("xb{cs}a{:12}d", ""),
        format!("b{cs}a{:11}d", ""),
    ];
    for text in
        ["(?<=a[ab]{20})c", "(?=[ab]*a[ab]{20}c)a", "(?:(?=.{0,30}b).a?)*c{40}(?=.*a.{12}d)"]
    {
        check_around(text, Mode::Text, options, &haystacks.clone().map(Vec::from)).unwrap();
    }
}

#[test]
fn what_passes_a_limit_is_refused_with_the_cause() {
    let options = Options { limits: Limits::default().with_states(500), ..Options::default() };
    let error =
        check_around("(?=(?:a|bc)*a(?:a|bc){15000}d)a", Mode::Text, options, &[]).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::StateLimit);
    assert!(error.help().unwrap().contains("look-around"), "{error}");
}

#[test]
#[ignore = "it needs the outside data"]
fn the_patterns_of_regexlib_compile_and_agree() {
    let folder = std::env::var("AUTOMATA_DATA").expect("AUTOMATA_DATA names the data folder");
    let file = std::fs::read_to_string(format!("{folder}/regexlib/patterns.txt")).unwrap();
    let (mut all, mut refused) = (0, 0);
    for text in file.lines().filter(|text| OPENERS.iter().any(|opener| text.contains(opener))) {
        let Some(oracle) = Backtracker::new(text, Mode::Text).filter(Backtracker::looks_around)
        else {
            // It is malformed, or has more of Perl's constructs, and then the test `perl` checks it.
            continue;
        };
        let mut haystacks = around_inputs(&oracle, Mode::Text);
        haystacks.extend(["aB3$efGh9!", "Passw0rd", "29/02/2004"].map(Vec::from));
        all += 1;
        if let Err(error) = check_around(text, Mode::Text, Options::default(), &haystacks) {
            println!("{text}\n    {}", error.message());
            refused += 1;
        }
    }
    println!("{} of {all} compile", all - refused);
    assert_eq!(refused, 0);
}
