//! Writes a test for each seed in `LEXER_SEEDS`, such as `0..60`: one enum, under each derive.
//!
//! Rules that logos refuses cannot be in a test, so the two refusals are compared here.

mod rules;

use std::fmt::Write;

use automata_core::Pattern;
use automata_core::lower::lexer::{self, Dialect, Lexer, Mistake, logos};
use automata_core::lower::{Arena, Input, Options};
use fastrand::Rng;
use rules::Rule;

fn main() {
    println!("cargo::rerun-if-changed=build");
    println!("cargo::rerun-if-env-changed=LEXER_SEEDS");
    let seeds = std::env::var("LEXER_SEEDS").unwrap_or("0..12".into());
    let bounds = seeds.split_once("..").and_then(|(a, b)| Some(a.parse().ok()?..b.parse().ok()?));
    let code: String = bounds.expect("LEXER_SEEDS is a range, such as 0..60").map(test).collect();
    let folder = std::path::PathBuf::from(std::env::var_os("OUT_DIR").expect("Cargo sets it"));
    std::fs::write(folder.join("seeds.rs"), code).expect("the output folder is writable");
}

fn test(seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    let (mut rules, is_text) = (rules::draw(&mut rng), seed % 4 != 3);
    let mut samples: Vec<_> = rules.iter().flat_map(|rule| rule.samples.clone()).collect();
    samples.retain(|sample| sample.len() < 200);
    loop {
        let item = item("logos", &rules, is_text);
        let expansion = logos_codegen::generate(item.parse().expect("it is Rust")).to_string();
        let tied = mistaken(&rules, Dialect::Logos, is_text);
        let is_refused = expansion.contains("can match simultaneously");
        assert_eq!(is_refused, tied.is_some(), "seed {seed}: only one finds a tie in {item}");
        let Some(tied) = tied else { break };
        rules[tied].priority = Some(rng.usize(..12));
    }
    let logos = item("logos", &rules, is_text);
    let has_assertions =
        rules.iter().any(|rule| rule.text.contains(['$', 'B']) || rule.text.contains("\\b"));
    while let Some(hidden) = mistaken(&rules, Dialect::Own, is_text) {
        rules.remove(hidden);
    }
    let own = item("lexer", &rules, is_text);
    format!(
        "#[test] fn seed_{seed}() {{
            let oracle = lexer!(logos, Logos, {logos});
            let code = lexer!(automata::compat::logos, Logos, {logos});
            let table = lexer!(automata::compat::logos, Logos, #[logos(codegen = size)] {logos});
            let own_code = lexer!(automata, Lexer, {own});
            let own_table = lexer!(automata, Lexer, #[lexer(codegen = size)] {own});
            let case = Case {{ seed: {seed}, rules: {logos:?}, is_text: {is_text}, samples: &{samples:?} }};
            case.compare(oracle, &[code, table], {});
            case.compare(own_table, &[own_code], true);
        }}\n",
        !has_assertions
    )
}

fn item(attribute: &str, rules: &[Rule], is_text: bool) -> String {
    let (mut settings, mut variants) = (format!("utf8 = {is_text}"), String::new());
    for (index, rule) in rules.iter().enumerate() {
        let mut arguments = format!("{:?}, allow_greedy = true", rule.text);
        if let Some(priority) = rule.priority {
            write!(arguments, ", priority = {priority}").unwrap();
        }
        if rule.ignores_case {
            arguments += ", ignore(case)";
        }
        let kind = if rule.is_token { "token" } else { "regex" };
        if rule.is_skip {
            write!(settings, ", skip({arguments})").unwrap();
        } else {
            write!(variants, "#[{kind}({arguments})] R{index}, ").unwrap();
        }
    }
    format!("#[{attribute}({settings})] enum Token {{ {variants} }}")
}

/// The first rule that this project's compiler refuses.
fn mistaken(rules: &[Rule], dialect: Dialect, is_text: bool) -> Option<usize> {
    let input = if is_text { Input::Text } else { Input::Bytes };
    let parse = |rule: &Rule| {
        let text = if rule.is_token { regex_syntax::escape(&rule.text) } else { rule.text.clone() };
        let flags = if rule.ignores_case { "(?i)" } else { "" };
        Pattern::regex_for(&format!("{flags}{text}"), input).expect("the pattern is valid")
    };
    let patterns: Vec<_> = rules.iter().map(parse).collect();
    let mut ranked = Vec::new();
    for (action, (rule, pattern)) in rules.iter().zip(&patterns).enumerate() {
        let priority = rule.priority.unwrap_or(match dialect {
            Dialect::Own => 0,
            Dialect::Logos if rule.is_token => 2 * rule.text.len(),
            Dialect::Logos => logos::priority(pattern),
        });
        ranked.push(lexer::Rule { pattern, priority, action, is_silent: false });
    }
    ranked.sort_by_key(|rule| (!rule.priority, !rules[rule.action].is_token));
    match Lexer::of(&Arena::new(), &ranked, dialect, input, Options::default()).err()?.remove(0) {
        Mistake::Tied { rule, .. }
        | Mistake::Hidden { rule, .. }
        | Mistake::MatchesNothing(rule) => Some(ranked[rule].action),
        other => panic!("{other:?}"),
    }
}
