//! The further working of a course, against tests of all short words.

use automata_cli::grammar::derive::{derives, progress, trees};
use automata_cli::grammar::{Grammar, ambiguity};
use automata_cli::machine::Machine;
use automata_cli::{read, write};
use automata_core::Limits;
use serde_json::{Value, json};

use crate::{all_words, answer, assert_reads_as, automata, dice, machine, regex};

/// The table of an NFA over `a` and `b`, with empty moves.
fn random_table(roll: &mut impl FnMut(usize) -> usize) -> String {
    let count = 1 + roll(4);
    let mut table = "δ a b ε\n->".to_owned();
    for state in 0..count {
        table += &format!("{}q{state}", if roll(3) == 0 || state == count - 1 { "*" } else { "" });
        for most in [3, 3, 2] {
            let targets: Vec<_> = (0..roll(most)).map(|_| format!("q{}", roll(count))).collect();
            table += &format!(" {{{}}}", targets.join(","));
        }
        table += "\n";
    }
    table
}

fn random_grammar(roll: &mut impl FnMut(usize) -> usize) -> Grammar {
    let mut rule = |head| {
        format!(
            "{head} -> ε{}\n",
            (0..roll(4)).map(|_| ["S", "A", "a", "b", "a", "b"][roll(6)]).collect::<String>()
        )
    };
    read::grammar::read(&["S", "S", "A", "A"].map(&mut rule).concat()).unwrap()
}

fn steps(arguments: &[&str], kind: &str) -> Vec<Value> {
    let json = answer(&[arguments, &["--steps"]].concat()).1;
    json["steps"]
        .as_array()
        .unwrap_or_else(|| panic!("{json}"))
        .iter()
        .filter(|step| step["kind"] == kind)
        .cloned()
        .collect()
}

#[test]
fn random_nfas_keep_their_language_through_each_construction() {
    let mut roll = dice(10);
    for _ in 0..15 {
        let [one, other] = [0, 1].map(|_| random_table(&mut roll));
        let [x, y] = [&one, &other].map(|table| machine(table).unwrap().to_nfa().unwrap());
        for (line, language) in [
            (&["show", &one][..], x.clone()),
            (&["union", &one, &other], x.union(&y)),
            (&["concat", &one, &other], x.concat(&y)),
            (&["star", &one], x.star()),
        ] {
            let built = automata(&[line, &["--stage", "epsilon-free"]].concat()).out;
            assert!(!machine(&built).unwrap().has_empty_moves(), "{built}");
            assert_reads_as(built, &language);
        }
        let subsets = automata(&["show", &one, "--stage", "powerset"]).out;
        assert_eq!(machine(&subsets).unwrap().states.len(), 1 << x.state_count());
        assert!(machine(&subsets).unwrap().is_deterministic());
        let formula =
            &steps(&["to-regex", &one, "--method", "two-states"], "formula")[0]["formula"];
        let others = [
            automata(&["to-regex", &one, "--method", "two-states"]).out,
            automata(&["to-grammar", &one, "--stage", "nfa"]).out,
        ];
        for text in others.into_iter().chain([subsets, formula.as_str().unwrap().to_owned()]) {
            assert_reads_as(text, &x);
        }
    }
}

#[test]
fn a_tree_of_computations_accepts_exactly_the_accepted_words() {
    let (mut roll, words) = (dice(11), all_words("ab", 3));
    for _ in 0..15 {
        let table = random_table(&mut roll);
        let nfa = machine(&table).unwrap().to_nfa().unwrap();
        let line: Vec<_> =
            ["run", &table].into_iter().chain(words.iter().map(String::as_str)).collect();
        let trees = steps(&line, "tree");
        assert!(trees.len() >= words.iter().filter(|word| !nfa.accepts(word)).count());
        for tree in trees {
            let accepts =
                tree["nodes"].as_array().unwrap().iter().any(|node| node["end"] == "accepts");
            assert_eq!(accepts, nfa.accepts(tree["word"].as_str().unwrap()), "{table}{tree}");
        }
    }
}

#[test]
fn definitions_are_unfolded_line_by_line() {
    assert_eq!(
        steps(&["words", "(a+b)*a"], "unfolding")[0]["lines"],
        json!([
            "L((a+b)*a)",
            "L((a+b)*)L(a)",
            "L(a+b)*{a}",
            "(L(a) ∪ L(b))*{a}",
            "({a} ∪ {b})*{a}"
        ])
    );
    let lines = steps(&["reverse", "(ab+c)*a(bc)^R"], "reversal")[0]["lines"].clone();
    assert_eq!(lines.as_array().unwrap().last().unwrap(), "bca(ba+c)*");
    for line in lines.as_array().unwrap() {
        assert_reads_as(line.as_str().unwrap(), &regex("bca(ba|c)*"));
    }
    assert_eq!(
        automata(&["to-grammar", "even-zeros.csv", "--stage", "nfa"]).out,
        "even -> 0 odd | 1 even | ε\nodd -> 0 even | 1 odd\n"
    );
    assert_eq!(
        steps(&["show", "ends-in-01.txt", "--stage", "powerset"], "unreachable")[0]["states"]
            .as_array()
            .unwrap()
            .len(),
        5
    );
}

#[test]
fn constructions_on_random_grammars_have_the_right_words() {
    let (mut roll, words) = (dice(12), all_words("ab", 4));
    for _ in 0..40 {
        let [one, other] = [0, 1].map(|_| random_grammar(&mut roll));
        let nfa = machine(random_table(&mut roll)).unwrap().to_nfa().unwrap();
        let dfa = Machine::from_nfa(&nfa.determinize(Limits::default()).unwrap().to_nfa());
        let has = |grammar: &Grammar, word: &str| derives(grammar, word).unwrap();
        let built =
            [one.union(&other), one.concat(&other), one.reverse(), one.intersection(&dfa).unwrap()];
        let built = built
            .map(|grammar| read::grammar::read(&write::grammar::context_free(&grammar)).unwrap());
        for word in &words {
            let expected = [
                has(&one, word) || has(&other, word),
                (0..=word.len()).any(|cut| has(&one, &word[..cut]) && has(&other, &word[cut..])),
                has(&one, &word.chars().rev().collect::<String>()),
                has(&one, word) && nfa.accepts(word),
            ];
            assert_eq!(
                built.each_ref().map(|grammar| has(grammar, word)),
                expected,
                "{word} in {one:?}"
            );
        }
    }
    for (line, meant) in [
        (["difference", "S -> aSb | ε", "(aa)*b*"], "{a^n b^n | n is odd}"),
        (["union", "b*", "S -> aSb | ε"], "{a^n b^n} ∪ b*"),
    ] {
        assert_eq!(
            automata(&["equiv", &automata(&line).out, meant, "--up-to", "10"]).status,
            0,
            "{line:?}"
        );
    }
    assert_eq!(
        automata(&[
            "equiv",
            &automata(&["star", "S -> aSb | ab"]).out,
            "{a^n b^n}*",
            "--up-to",
            "8"
        ])
        .status,
        0
    );
    assert_eq!(automata(&["complement", "S -> aSb | ε"]).status, 2);
}

#[test]
fn the_search_finds_the_first_ambiguous_word() {
    let (mut roll, words, mut found) = (dice(13), all_words("ab", 4), 0);
    for _ in 0..80 {
        let grammar = random_grammar(&mut roll);
        let first = words.iter().find(|word| trees(&grammar, word).unwrap().len() > 1);
        assert_eq!(ambiguity::search(&grammar, 4).word.as_ref(), first, "{grammar:?}");
        found += usize::from(first.is_some());
    }
    assert!((10..70).contains(&found), "{found}");
    let (status, json) = answer(&["derive", "S -> aSb | ε", "--ambiguous"]);
    assert_eq!((status, &json["proof"]), (1, &json!(false)));
    assert_eq!(answer(&["derive", "sums.txt", "--ambiguous"]).1["word"], "a+a+a");
}

#[test]
fn a_word_gets_as_far_as_some_derived_word_shares_its_start() {
    let (mut roll, words) = (dice(14), all_words("ab", 3));
    for _ in 0..40 {
        let grammar = random_grammar(&mut roll);
        // A prefix can be completed if the words of the grammar that start with it are not none.
        let is_open = |prefix: &str| {
            let dfa = Machine::from_nfa(
                &regex(&format!("{prefix}[ab]*")).determinize(Limits::default()).unwrap().to_nfa(),
            );
            !grammar.intersection(&dfa).unwrap().rules.is_empty()
        };
        for word in words.iter().filter(|word| word.len() == 3) {
            let reached = progress(&grammar, word).unwrap();
            assert_eq!(
                reached.read,
                (1..=3).take_while(|&end| is_open(&word[..end])).count(),
                "{word} in {grammar:?}"
            );
            let prefix = &word[..reached.read];
            assert_eq!(
                reached.expected,
                "ab".chars().filter(|next| is_open(&format!("{prefix}{next}"))).collect()
            );
            assert_eq!(reached.can_end, derives(&grammar, prefix).unwrap());
        }
    }
}

#[test]
fn a_parse_tree_is_drawn() {
    let drawn = |format| automata(&["derive", "S -> aSb | ε", "ab", "--format", format]).out;
    let picture = drawn("svg");
    assert_eq!(
        roxmltree::Document::parse(&picture)
            .unwrap()
            .descendants()
            .filter(|node| node.has_tag_name("path"))
            .count(),
        4
    );
    assert_eq!(
        [("dot", " -> "), ("mermaid", " --- "), ("tikz", " edge ")].map(|(format, edge)| drawn(
            format
        )
        .matches(edge)
        .count()),
        [4; 3]
    );
}
