//! Programs with Perl's constructs, built in this process, agree with a naive backtracker and with fancy-regex.

use automata_core::lower::{Arena, Flavor, Input, Options, Plan};
use automata_core::{ErrorKind, Pattern};
use automata_harness::programs::{check_perl, is_perl};
use automata_runtime::__private::direct::{Found, Searches};
use automata_runtime::__private::{Program, take_steps};

type Groups = Vec<Option<std::ops::Range<usize>>>;

fn program<'a>(arena: &'a Arena, text: &str) -> Program<'a> {
    let pattern = Pattern::flavored(text, Input::Text, Flavor::Fancy);
    let plan =
        pattern.and_then(|each| Plan::for_regex(arena, &each, Input::Text, Options::default()));
    plan.unwrap_or_else(|error| panic!("{error}")).program
}

fn all(program: &Program<'_>, haystack: &str) -> Vec<Groups> {
    let (mut searches, mut found) =
        (Searches::new(program, haystack), Found::new(program).unwrap());
    std::iter::from_fn(|| {
        searches.next_captures(&mut found)?;
        Some(found.groups().map(|span| span.map(|span| span.start..span.end)).collect())
    })
    .collect()
}

fn compare(program: &Program<'_>, peer: &fancy_regex::Regex, haystack: &str) {
    let spans = |groups: fancy_regex::Captures<'_, str>| {
        groups.iter().map(|group| Some(group?.range())).collect()
    };
    let right: Vec<Groups> =
        peer.captures_iter(haystack).map(|groups| spans(groups.unwrap())).collect();
    assert_eq!(all(program, haystack), right, "{peer} on {haystack:?}");
}

fn random(seeds: std::ops::Range<u64>) {
    let (count, tally) = (seeds.clone().count(), check_perl(seeds));
    assert!(tally.checked * 10 > count * 8, "{tally:?}");
    // fancy-regex's optimiser loses a few matches of patterns with `\G` or `\K`.
    assert!(tally.like_fancy * 1000 >= tally.checked * 998, "{tally:?}");
}

#[test]
fn random_patterns_agree() {
    random(0..150);
}

#[test]
#[ignore = "it is slow"]
fn more_random_patterns_agree() {
    random(150..3000);
}

#[test]
fn every_form_is_read_as_fancy_regex_reads_it() {
    let haystacks = [
        "",
        "aab abab AaB a{2} a{,2} aaa{x}\r\n\n",
        "say 'it\"s' \"x\" <b>t</b> <i>u</b> 0xfF 11 \u{663}\u{663} \x1B\x08 #c\n",
        "é\u{2028}Éé k\u{212A} a b\tc-d ]R\r",
    ];
    let patterns = r#"
        a{,2} a{,} a{x} { a{2}{3} a{2 (?x)a{\t1,\t2} a(?#no\)te)+b (?x)a+\t+b (?x)[a\tb]+#c (?x:a\tb)\x20a (?U)a++ a+?+b a?+a
        (?'n'a)\k'n' (?<n>a)|(?<n>b) (?P<n>[ab])(?P=n) (?<x-y>a) (a)(b)\k<-2> (?i)(a)\1 (?i)(k|é)\1 (\d)\1 (")?\w+\1
        (['"]).*?\1 <(b|i)>.*?</\1> (s.*?(['"]))(.*?)\2 (a|b)+\1 (?:(a|b)\1)+ ((a)|b)\1\2 ([ab]{1,2})\1 (?>(a|ab))\1
        \h+ [\h-]+ \H+ \e [\b] \R \Z (?R)\Z \N+ \O+ [\R\]]+ \é a(*FAIL)|b a\Kb a\K \Ga (?<=\G|b)a (?!\G)a (^|\G)\w
        \p{word}+ \p{Alnum}+ \p{blank} \p{graph}+ \p{print}+ \P{word} \p{^Alpha}+ [\p{alnum}-]+ \p{cntrl} \p{upper} \p{cs}
        (?<=(.|^))a(?=(.|$)) (?<=(a+))b (?<=(a)|(aa))b (?<=(\w+)\s(\w*?))b (?<=(a|ab))\s (?<!(a+))b
        a*ab(?=\s)|a*c? (?:a*)*+b (?>(a|b*)*) (?:[^'\\]*|\\.)*+' (?>(?:a?b?)+)\s
    "#;
    for text in patterns.split_whitespace().map(|text| text.replace(r"\t", "\t")) {
        let (arena, peer) = (Arena::new(), fancy_regex::Regex::new(&text).expect(&text));
        let program = program(&arena, &text);
        for haystack in haystacks {
            compare(&program, &peer, haystack);
        }
    }
}

#[test]
fn what_is_not_supported_is_named_at_its_place() {
    for (text, place, words) in [
        (r"(a\g<1>?)", r"\g", "recursion"),
        ("(a(?1)?)", "(?1", "recursion"),
        ("(?<n>a)(?P>n)", "(?P>", "recursion"),
        ("(a)?(?(1)b|c)", "(?(", "conditionals"),
        ("(?~ab)", "(?~", "absent operator"),
        ("(?|(a)|(b))", "(?|", "branch reset"),
        ("a(*SKIP)b", "(*S", "verbs"),
        (r"\Qa.b\E", r"\Q", "quoting"),
        (r"a\X", r"\X", "grapheme"),
        (r"\012", r"\0", "octal"),
        (r"é[\h]", r"\h", "hex digit"),
        (r"(?=a\K)", r"\K", "look-around"),
        (r"(\w+) \1", r"\1", "any length"),
        (r"(\w)\1", r"\1", "more than 1000 words"),
        (r"(a\1)", r"\1", "after the end of its group"),
        (r"(a)\2", r"\2", "no group"),
        (r"\k<n>(?<n>a)", r"\k<n>", "no group"),
        (r"(?:(a)?b\1)+", r"\1", "earlier round"),
        (r"(?=(a))\1", r"\1", "outside the look-around"),
        ("(?>a)(?#", "(?#", "unclosed comment"),
        ("(?>a)é(b", "(", "unclosed group"),
        (r"a++(?=\p{Nope})", r"\p{Nope}", "property"),
        ("(?>a)|*", "", "repetition operator"),
    ] {
        let error = Pattern::regex(text).unwrap_err();
        assert!(error.message().contains(words), "{error}");
        assert_eq!(&text[error.span().unwrap()], place, "{error}");
    }
}

#[test]
fn what_would_grow_without_bound_is_refused() {
    let references: String = (1..=30).map(|group| format!(r"\{group}")).collect();
    let arounds: String = (0..2001).map(|number| format!("(?<!{number})")).collect();
    for text in ["(a|b)".repeat(30) + &references, "(?>(?:a|ab){1,9000}b)".into(), arounds] {
        assert_eq!(Pattern::regex(&text).unwrap_err().kind(), ErrorKind::SizeLimit, "{text:.50}");
    }
}

#[test]
fn many_look_behinds_compile() {
    let text: String =
        (0..250).map(|number| format!("(?<!w{number} )")).chain(["x".into()]).collect();
    assert_eq!(all(&program(&Arena::new(), &text), "w7 x w249 x w250 x"), [[Some(17..18)]]);
}

#[test]
fn a_search_is_linear() {
    // Each pattern, and a unit that the input repeats.
    for (text, unit) in [
        ("a++b", "a"),
        ("(?>a+|b)+c", "ab"),
        ("(?>a.*z|a)", "a"),
        ("(?>(a|aa)+)b", "a"),
        ("(?>.*?,)x", "a,"),
        (r#"(['"]).*?\1x"#, "'a\""),
        (r"\G(\w)", "a"),
        (r"a+\Kb", "aab"),
    ] {
        let arena = Arena::new();
        let program = program(&arena, text);
        let [short, long] = [1000, 4000].map(|units| {
            take_steps();
            all(&program, &unit.repeat(units));
            take_steps()
        });
        assert!(long <= 6 * short.max(2000), "{text}: {short}, then {long}");
    }
}

#[test]
fn a_search_that_must_start_at_its_origin_looks_no_further() {
    let (arena, input) = (Arena::new(), "ab ".repeat(10_000));
    let program = program(&arena, r"(?:^|\G)[0-9]+");
    take_steps();
    assert_eq!(Searches::new(&program, input.as_str()).find_at(1), None);
    assert!(take_steps() < 10);
}

#[test]
fn groups_are_found_in_a_match_too_long_for_a_trace_and_with_ever_new_states() {
    let mut rng = fastrand::Rng::with_seed(1);
    let input: String = (0..60_000)
        .map(|_| ['a', 'b'][rng.usize(..2)])
        .chain("abbbbbbbbbbbbbbbbbbbbc".chars())
        .collect();
    let (arena, len) = (Arena::new(), input.len());
    for (text, group) in
        [("(?:(a)|b)+(?!cd)c", len - 22..len - 21), ("[ab]*(a[ab]{20})c", len - 22..len - 1)]
    {
        let program = program(&arena, text);
        for _ in 0..3 {
            assert_eq!(all(&program, &input), [[Some(0..len), Some(group.clone())]], "{text}");
        }
    }
}

#[test]
#[ignore = "it needs the outside data"]
fn real_patterns_compile_and_give_the_groups_of_fancy_regex() {
    let folder = std::env::var("AUTOMATA_DATA").expect("AUTOMATA_DATA names the data folder");
    let read = |file| std::fs::read_to_string(format!("{folder}/{file}")).unwrap();
    let code = [
        include_str!("perl.rs"),
        include_str!("../../../README.md"),
        include_str!("../../../playground/page/dom.ts"),
    ];
    let (logs, code) = (read("perl/log-lines.txt"), code.concat());
    let dates =
        "29/02/2004\n1999-12-31\n123-45-6789\n123 45-6789\nABCD\n'it''s'\n<b>x</b>\n{0A-1}\n11:11"
            .to_owned();
    // Each file, its inputs, and the percentage that must compile. Many of RegExLib's repeat a word of any length.
    for (file, lines, least) in [
        ("perl/log-patterns.tsv", &logs, 100),
        ("perl/grammar-patterns.tsv", &code, 99),
        ("regexlib/patterns.txt", &dates, 85),
    ] {
        let (patterns, mut counts) = (read(file), [0; 2]);
        for line in patterns.lines().filter(|line| file.ends_with("tsv") || is_perl(line)) {
            let text = if file.ends_with("tsv") { line.split_once('\t').unwrap().1 } else { line };
            let Ok(peer) = fancy_regex::Regex::new(text) else { continue };
            let is_taken = Pattern::flavored(text, Input::Text, Flavor::Fancy).is_ok();
            counts[usize::from(is_taken)] += 1;
            if is_taken {
                let arena = Arena::new();
                let program = program(&arena, text);
                lines
                    .lines()
                    .step_by(1 + lines.len() / 8000)
                    .for_each(|line| compare(&program, &peer, line));
            }
        }
        println!("{file}: {} compile, and {} do not", counts[1], counts[0]);
        assert!(counts[1] * 100 >= least * (counts[0] + counts[1]) && counts[1] > 100);
    }
}
