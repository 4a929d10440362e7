//! The steps of a search grow as its input does, on inputs that make a careless search quadratic.

use automata_core::Pattern;
use automata_core::lower::lexer::Lexer;
use automata_core::lower::program::{Program, SetMachine};
use automata_core::lower::{Arena, Input, Options, Plan, Set};
use automata_harness::Mode;
use automata_harness::programs::Variant;
use automata_runtime::__private::direct::{self, Found, Searches};
use automata_runtime::__private::take_steps;

/// The bytes of the shorter input. The longer is four times that, so a quadratic search takes 16 times
/// the steps, and a linear one 4.
const SHORT: usize = 1200;
const MOST_GROWTH: u64 = 6;

/// A pattern, a unit that the input repeats, and what follows the last.
const CASES: [(&str, &str, &str); 19] = [
    // Each match is found only after a scan to the end has failed.
    (".*[^A-Z]|([A-Z])", "A", ""),
    ("(?:aaa)*b|a", "a", ""),
    (r"(a)(?:.*z)?", "aé", ""),
    ("[ab]*a[ab]{12}c|b", "ab", ""),
    // Each candidate starts a scan forwards that fails.
    ("prefix[a-z]*[0-9]", "prefix", ""),
    ("<.*>", "<", "\n<>"),
    (r"ab.{0,20}c.*z", "abc", ""),
    ("ab[a-z]{0,40}[0-9]", "ab", ""),
    (r"a(\w+)(?:[a-z]-?){0,20}!", "a", "\na!"),
    ("(?s)key.{0,60}z|key", "key", "z"),
    // Each candidate starts a scan backwards that fails.
    ("[A-Z].*suffix", "suffix", ""),
    ("[0-9][a-z]*suffix", "suffix", " 0suffix"),
    (r"\w+\s+Holmes", "Holmes", " Holmes"),
    // Both.
    ("[a-z]+inner[a-z]*[0-9]", "inner", ""),
    (r"(\w+)@(.*)!", "a@", ""),
    // A required literal, or the end of a run, is far from every match.
    ("a+(?:b|.*needle)", "ab", "\nneedle"),
    ("[a-z]{3,5}", "a", ""),
    (r"\b[a-z]{4,}\b|a", "a", "0"),
    ("", "é", ""),
];

fn steps(program: &Program, input: &str) -> [u64; 3] {
    take_steps();
    let mut searches = Searches::new(program, input);
    while searches.next_match().is_some() {}
    let find_iter = take_steps();
    if let Some(mut found) = Found::new(program) {
        let mut searches = Searches::new(program, input);
        while searches.next_captures(&mut found).is_some() {}
    }
    let captures_iter = take_steps();
    Searches::new(program, input).shortest_match_at(0);
    [find_iter, captures_iter, take_steps()]
}

#[test]
fn a_search_in_chunks_is_linear_for_any_size_of_chunk() {
    let open = [
        ("(?s)<.*?>", "<a", ">"),
        (r#""[^"]*""#, "é", ""),
        ("a(?=.*z)", "a", ""),
        ("(?<=a.*)z", "a", "z"),
        (".*?z", "ab", "z"),
    ];
    let mut faults = Vec::new();
    for (pattern, unit, tail) in CASES.into_iter().chain(open) {
        let arena = Arena::new();
        let program = Variant::Default.build(&arena, pattern, Mode::Text).unwrap().unwrap();
        for size in [1, 100, usize::MAX] {
            let [short, long] = [10 * SHORT, 40 * SHORT].map(|bytes| {
                let (input, chunks, mut buffer) = (
                    format!("\"{}{tail}", unit.repeat(bytes / unit.len())),
                    [program.chunks],
                    vec![0; 2 * bytes],
                );
                let mut search = direct::chunked::<str>(
                    direct::Machines::One(program.search),
                    &chunks,
                    &mut buffer,
                );
                take_steps();
                input.as_bytes().chunks(size).for_each(|chunk| search.feed(chunk, |_| {}).unwrap());
                search.finish(|_| {}).unwrap();
                take_steps()
            });
            if long > MOST_GROWTH * short.max(10 * SHORT as u64) {
                faults.push(format!("{pattern} by {size}: {short}, then {long}"));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn iteration_is_linear_under_every_strategy() {
    let (mut faults, mut counted) = (Vec::new(), 0);
    for (pattern, unit, tail) in CASES {
        let inputs = [SHORT, 4 * SHORT].map(|bytes| unit.repeat(bytes / unit.len()) + tail);
        for variant in Variant::all() {
            let arena = Arena::new();
            let Some(program) = variant.build(&arena, pattern, Mode::Text).unwrap() else {
                continue;
            };
            let [short, long] = inputs.each_ref().map(|input| steps(&program, input));
            for (index, method) in
                ["find_iter", "captures_iter", "shortest_match"].iter().enumerate()
            {
                let (short, long) = (short[index], long[index]);
                counted += long;
                if long > MOST_GROWTH * short.max(SHORT as u64) {
                    faults
                        .push(format!("{method} of {pattern}, {variant:?}: {short}, then {long}"));
                }
            }
        }
    }
    assert!(faults.is_empty(), "too many steps:\n{}", faults.join("\n"));
    assert!(counted > (CASES.len() * 4 * SHORT) as u64, "the engines do not count their steps");
}

#[test]
fn a_set_is_linear_where_its_literals_stand_everywhere() {
    let rules = ["key[a-z]*[0-9]", "[0-9][a-z]*key", "ykey", r"(?s)yke.*!", "keyk[a-z]+"];
    let (arena, patterns) = (Arena::new(), rules.map(|rule| Pattern::regex(rule).unwrap()));
    for count in [2, 4, 5] {
        let set = Set::new(&arena, &patterns[..count], Input::Text, Options::default()).unwrap();
        // Both are past the length at which a rule is tried only near its literal.
        let [short, long] = [5000, 20_000].map(|units| {
            let input = "key".repeat(units);
            take_steps();
            direct::set_find_all(set.by_rule, input.as_bytes());
            direct::set_matches(SetMachine::ByRule(set.by_rule), count, input.as_str(), 0);
            take_steps()
        });
        assert!(short > 0 && long <= MOST_GROWTH * short, "{count} rules: {short}, then {long}");
    }
}

/// Fails unless four times the repeats of `unit` take about four times the steps.
fn assert_linear(rules: &[&str], (unit, tail): (&str, &str), run: impl Fn(&str)) {
    let [short, long] = [2000, 8000].map(|units| {
        take_steps();
        run(&(unit.repeat(units) + tail));
        take_steps()
    });
    assert!(short > 0 && long <= MOST_GROWTH * short, "{rules:?}: {short}, then {long}");
}

#[test]
fn a_set_is_linear_where_its_rules_read_far() {
    for (rules, input) in [
        ([r"(?<=\$ *)[0-9]+", "x"], ("$ 1 x ", "")),
        ([r#""[^"]*""#, r"//.*\w"], (r#""http://a.b/c","#, "")),
        ([r"\d+", r"\w.*;"], ("1 ", "1 ;")),
        (["a(?:.*z)?", "b(?:.*y)?"], ("ab", "")),
        (["a(?!.*z)", "b(?!.*y)"], ("ab", "")),
    ] {
        let (arena, patterns) = (Arena::new(), rules.map(|rule| Pattern::regex(rule).unwrap()));
        let set = Set::new(&arena, &patterns, Input::Text, Options::default()).unwrap();
        assert_linear(&rules, input, |text| {
            drop(direct::set_find_all(set.by_rule, text.as_bytes()))
        });
    }
}

#[test]
fn a_lexer_is_linear_where_its_rules_read_far() {
    for (rules, unit) in [
        ([r"(?s)/\*.*?\*/", r"[a-z]+(?=\()"], "/* "),
        ([r"(?s)/\*.*?\*/", r"[a-z](?!.*z\()"], "/* a"),
        (["[a-z0-9.]{1,64}@[a-z.]+", "[0-9]"], "5"),
    ] {
        let (arena, patterns) = (Arena::new(), rules.map(|rule| Pattern::regex(rule).unwrap()));
        let lexer = Lexer::new(&arena, &patterns, Input::Text, Options::default()).unwrap();
        assert_linear(&rules, (unit, ""), |text| drop(direct::tokens(&lexer.rules, text)));
    }
}

#[test]
fn a_loop_of_single_searches_does_not_read_all_that_is_behind() {
    let (arena, text) = (Arena::new(), r"(?<=\$ *)[0-9]+");
    let pattern = Pattern::regex(text).unwrap();
    let plan = Plan::for_regex(&arena, &pattern, Input::Text, Options::default()).unwrap();
    assert_linear(&[text], ("$ 1 x ", ""), |input| {
        let find_at = |from| Searches::new(&plan.program, input).find_at(from);
        let found = std::iter::successors(find_at(0), |span| find_at(span.end));
        assert_eq!(found.count(), input.len() / 6);
    });
}

#[test]
fn easy_input_does_not_pay_for_a_later_blow_up() {
    let (arena, pattern) = (Arena::new(), "key(?:[a-z]|[a-z0-9]x?){1,60}!");
    let program = Variant::StateLimit(0).build(&arena, pattern, Mode::Text).unwrap().unwrap();
    let [near, far] = [0, 100_000].map(|gap| {
        let input = format!("{}key{} !", " ".repeat(gap), "a".repeat(40));
        steps(&program, &input)[0] - gap as u64
    });
    assert!(far <= 2 * near, "{near}, then {far}");
}
