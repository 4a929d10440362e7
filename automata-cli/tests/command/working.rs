//! The constructions, and the working that `--steps` shows.

use serde_json::{Value, json};

use crate::{assert_reads_as, automata, command, feed, regex};

fn answer(line: &str) -> Value {
    let outcome = automata(&line.split(' ').chain(["--json"]).collect::<Vec<_>>());
    serde_json::from_str(&outcome.out).unwrap()
}

/// The steps of one `kind`.
fn steps(line: &str, kind: &str) -> Vec<Value> {
    let all = answer(line)["steps"].as_array().unwrap_or_else(|| panic!("{line}")).clone();
    all.into_iter().filter(|step| step["kind"] == kind).collect()
}

#[test]
fn each_construction_reads_back_as_its_language() {
    let (nfa, dfa, sets) = ("ends-in-01.txt", "even-zeros.csv", "subsets-0.1.txt");
    for (line, language) in [
        (&["union", dfa, "0*1"][..], "(1|01*0)*|0*1"),
        (&["union", nfa, sets], "[01]*01"),
        (&["union", "a", "b"], "a|b"),
        (&["intersect", nfa, dfa], "(1|01*0)*01*01"),
        (&["intersect", "S -> aS | A, A -> b", "/[ab]{2}/"], "ab"),
        (&["difference", "(0+1)*1", nfa], "1|[01]*11"),
        (&["difference", "a*+b", "aa*"], "b?"),
        (&["concat", sets, sets], "[01]*01[01]*01"),
        (&["complement", nfa], "1?|[01]*(0|11)"),
        (&["complement", "a*", "--alphabet", "ab"], "a*b[ab]*"),
        (&["complement", "/[^a]/"], "(?s)a?|..+"),
        (&["star", "a*b"], "(a*b)*"),
        (&["reverse", sets], "10[01]*"),
        (&["reverse", "∅"], "[a&&b]"),
    ] {
        for options in [&[][..], &["--complete"], &["--stage", "dfa"], &["--format", "jff"]] {
            assert_reads_as(automata(&[line, options].concat()).out, &regex(language));
        }
    }
}

#[test]
fn a_pipeline_keeps_the_names_of_origin() {
    let product = automata(&["intersect", "even-zeros.csv", "subsets-0.1.txt"]).out;
    assert!(product.contains("→  (even,{p})") && !product.contains('\\'), "{product}");
    let nested = feed(command(&["union", "-", "1*"]), &product).out;
    assert!(nested.contains("((even,{p}),q0)") && !nested.contains('\\'), "{nested}");
    let reversed = feed(command(&["reverse", "-"]), &nested).out;
    assert_reads_as(
        feed(command(&["show", "-", "--stage", "dfa"]), &reversed).out,
        &regex("101*0(1|01*0)*|1*"),
    );
    assert_eq!(answer("concat a b")["states"], json!(["X.q0", "X.q1", "Y.q0", "Y.q1"]));
    assert_eq!(answer("star even-zeros.csv")["states"], json!(["s", "even", "odd"]));
}

#[test]
fn the_steps_say_what_a_textbook_would() {
    assert_eq!(answer("show a+b --stage thompson")["states"].as_array().unwrap().len(), 6);
    assert_eq!(
        steps("show a* --steps", "closures")[0]["closures"][0]["closure"].as_array().unwrap().len(),
        4
    );
    let rows = steps("show ends-in-01.txt --stage dfa --steps", "subset");
    assert_eq!(
        rows.iter().map(|row| row["state"].clone()).collect::<Vec<_>>(),
        ["{p}", "{p,q}", "{p,r}"]
    );
    let rounds = steps("show (a+b)*abb --steps", "round");
    assert_eq!(rounds[2]["splits"][0]["words"][0]["word"], "bb");
    assert_eq!(
        steps("show (a+b)*abb --steps", "merge")[0]["states"][0]["members"],
        json!(["A", "C"])
    );
    let eliminations = steps("to-regex even-zeros.csv --order even,odd --steps", "elimination");
    assert_eq!(eliminations[1]["states"], json!(["start", "odd", "accept"]));
    let tables = steps("to-regex even-zeros.csv --method kleene --order odd --steps", "kleene");
    assert_eq!(tables[1]["table"], json!([["1*", "1*0"], ["01*", "ε+1+01*0"]]));
    let path = &steps("run ends-in-01.txt 101 --steps", "path")[0]["moves"];
    assert_eq!(path[1], json!({"from": "p", "on": "0", "to": "q"}));
    assert_eq!(
        answer("to-regex even-zeros.csv --order z")["error"]["help"],
        "the states are even,odd"
    );
}

#[test]
fn a_dfa_is_minimised_under_its_own_names() {
    let shown =
        feed(command(&["show", "-", "--steps"]), "a b\n->p q r\n*q - -\n*r - -\nlost p p").out;
    for part in ["dead state", "no word reaches\n   {lost}", "{q,r}  merged"] {
        assert!(shown.contains(part), "{shown}");
    }
}

#[test]
fn a_generalised_nfa_is_eliminated_from_its_own_states() {
    let shown = feed(command(&["to-regex", "-", "--steps", "--json"]), "->p a*b q\n*q ab+c q").out;
    let shown: Value = serde_json::from_str(&shown).unwrap();
    assert_eq!(shown["steps"][0]["states"], json!(["start", "p", "q", "accept"]));
    assert_eq!(shown["expression"], "a*b(c+ab)*");
}

#[test]
fn the_steps_change_no_result_and_each_can_be_drawn() {
    for line in [
        "show ends-in-01.txt",
        "show a* --stage thompson",
        "difference 1* ends-in-01.txt",
        "complement a",
        "star ab",
        "to-regex even-zeros.csv --method kleene",
        "to-regex even-zeros.csv --order odd",
        "run ends-in-01.txt 01",
    ] {
        let mut with_steps = answer(&format!("{line} --steps"));
        let count =
            with_steps.as_object_mut().unwrap().remove("steps").unwrap().as_array().unwrap().len();
        assert_eq!(with_steps, answer(line));
        let drawn = |options: String| {
            automata(&line.split(' ').chain(options.split(' ')).collect::<Vec<_>>())
        };
        let page = drawn("--steps --format svg".into()).out;
        let page = roxmltree::Document::parse(&page).unwrap();
        assert!(
            page.descendants().filter(|node| node.has_tag_name("svg")).count() > count,
            "{line}"
        );
        assert!(drawn(format!("--step {count} --format dot")).out.contains(" -> "), "{line}");
        assert_eq!(drawn(format!("--step {}", count + 1)).status, 2);
    }
}

#[test]
fn long_working_is_cut_with_a_line_that_says_how_to_get_the_rest() {
    let line = ["show", "(0+1)*1(0+1)^6", "--stage", "dfa", "--steps", "--limit"];
    let cut = automata(&[&line[..], &["30"]].concat()).out;
    assert!(cut.contains("Left out: 99 more rows\n   raise `--limit` for more"), "{cut}");
    assert!(!automata(&[&line[..], &["129"]].concat()).out.contains("--limit"));
}

#[test]
fn words_come_from_a_file_too() {
    let outcome =
        feed(command(&["run", "a*b", "b", "--words", "-"]), "\u{FEFF}ab \r\n\r\nε\r\nba\r\n");
    assert_eq!(outcome.out, "accepted  b\naccepted  ab\nrejected  ε\nrejected  ε\nrejected  ba\n");
    assert_eq!(feed(command(&["run", "-", "--words", "-"]), "a*").status, 2);
}

/// JFLAP's simulator takes a label with a `[` for the range between the first and third characters
/// after it, and its conversions take every label for a word.
#[test]
fn jflap_can_run_every_label() {
    let reads = |operand| {
        let file = automata(&["show", operand, "--format", "jff"]).out;
        let file = roxmltree::Document::parse(&file).unwrap();
        let reads = file.descendants().filter(|node| node.has_tag_name("read"));
        reads.map(|read| read.text().unwrap().to_owned()).collect::<Vec<_>>()
    };
    assert_eq!(reads(r"/\[/"), ["[[-[]"]);
    assert_eq!(reads("/[a-e]/"), ["a", "b", "c", "d", "e"]);
    let mut run = String::new();
    for read in reads(r"/[\x00-\xFF--a-z]/") {
        let chars: Vec<_> = read.chars().collect();
        run.extend(
            chars
                .iter()
                .position(|&c| c == '[')
                .into_iter()
                .flat_map(|at| chars[at + 1]..=chars[at + 3]),
        );
    }
    assert_eq!(run, (' '..'a').chain('{'..='ÿ').collect::<String>());
}
