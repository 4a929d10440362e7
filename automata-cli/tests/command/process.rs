//! The command as a process: exit statuses, JSON, help and pipes.

use std::process::Stdio;

use serde_json::{Value, json};

use crate::{automata, command, feed, sample};

#[test]
fn each_command_answers_in_json_with_its_status() {
    for (line, status, pointer, expected) in [
        ("info (0+1)*1(0+1)", 0, "/states", json!(4)),
        ("info (0+1)*1(0+1)", 0, "/complete_states", json!(4)),
        ("info ab+ac", 0, "/complete_states", json!(4)),
        ("info /(a)b/", 0, "/matcher/macro", json!("regex!")),
        ("info ∅", 0, "/states", json!(0)),
        ("info a* --alphabet ab", 0, "/universal", json!(false)),
        ("info /[^a]*/ --alphabet bc", 0, "/universal", json!(true)),
        ("info wrapped.v8.jff", 0, "/alphabet", json!("[a-c]")),
        ("show ends-in-01.txt --stage dfa", 0, "/states", json!(["{p}", "{p,q}", "{p,r}"])),
        ("show /[0-9]/", 0, "/transitions", json!([{"from": "q0", "on": "[0-9]", "to": "q1"}])),
        ("run a* ε aa", 0, "/results/0/word", json!("")),
        ("run a* a b", 1, "/results/1/accepted", json!(false)),
        ("run signed.v7.jff -12", 0, "/accepted", json!(true)),
        ("run ends-in-01.txt 01 --trace", 0, "/results/0/trace/2/states", json!(["p", "r"])),
        ("run /(?s).*a.{40}/ a", 1, "/accepted", json!(false)),
        ("equiv even-zeros.csv 1*(01*01*)*", 0, "/equivalent", json!(true)),
        ("equiv a^+ a*", 1, "/accepted_by", json!("right")),
        ("subset a^+ a*", 0, "/subset", json!(true)),
        ("subset a* a^+", 1, "/counterexample", json!("")),
        ("to-regex wrapped.v8.jff", 0, "/expression", json!("a*b")),
        ("to-grammar a*", 0, "/rules/0", json!({"head": "S", "body": "aS"})),
        ("words a+bb --max-length 1", 0, "/words", json!(["a"])),
        ("words (0+1)* --count 70", 0, "/counts/0/count", json!("1180591620717411303424")),
        ("classes (a+b)*aa", 0, "/suffixes/0/suffix", json!("a")),
        ("pump ab*c abbc", 0, "/split", json!({"x": "a", "y": "b", "z": "bc"})),
        ("pump ab*c ac", 1, "/accepted", json!(true)),
        ("derive sums.txt a+a×a", 0, "/ambiguous", json!(true)),
        ("derive sums.txt (a)", 0, "/parses/0/derivation", json!(["E", "(E)", "(a)"])),
        ("derive sums.txt a+", 1, "/derived", json!(false)),
        ("show sums.txt", 2, "/error/line", json!(3)),
        ("show ../files/missing", 2, "/error/file", json!("../files/missing")),
        ("show missing.jff", 2, "/error/file", json!("missing.jff")),
        ("show (0+1)*1(0+1)^5 --state-limit 9", 2, "/error/help", json!("raise `--state-limit`")),
    ] {
        let outcome = automata(&line.split(' ').chain(["--json"]).collect::<Vec<_>>());
        let answer: Value = serde_json::from_str(&outcome.out).unwrap();
        assert_eq!((outcome.status, answer.pointer(pointer)), (status, Some(&expected)), "{line}");
        assert_eq!(outcome.err.starts_with("error: "), status == 2, "{line}");
    }
}

#[test]
fn info_past_the_state_limit_still_says_what_the_macro_would_do() {
    for (operand, outcome) in
        [("/[01]*1[01]{30}/", "regex! would emit"), ("(0+1)*1(0+1)^{30}", "dfa! would not compile")]
    {
        let info = automata(&["info", operand, "--state-limit", "100"]);
        assert!(info.status == 2 && info.err.contains(outcome), "{}", info.err);
    }
}

#[test]
fn info_explains_the_choice_of_a_strategy() {
    let out = automata(&["info", r"/(\w+)@example\.com/", "--explain", "--json"]).out;
    let matcher = &serde_json::from_str::<Value>(&out).unwrap()["matcher"];
    let notes = matcher["passes"].as_array().unwrap();
    let says = |start| notes.iter().any(|note| note["note"].as_str().unwrap().starts_with(start));
    assert!(says("not by a vector search alone: ") && says("by an unanchored DFA"), "{notes:?}");
    assert!(matcher["tables"][0]["bytes"].as_u64().unwrap() > 0);
    assert!(!automata(&["info", "/a/"]).out.contains("passes"));
}

#[test]
fn a_dash_is_standard_input() {
    let file = sample("odd.v4.jff");
    assert_eq!(feed(command(&["equiv", "-", "a(aa)*"]), &file).out, "equivalent\n");
    let warned = feed(command(&["run", "-", "a,b"]), &file.replace(">a<", ">a,b<"));
    assert_eq!(warned.status, 0);
    assert!(warned.err.starts_with("warning: standard input:6: `a,b`"), "{}", warned.err);
}

#[test]
fn every_command_has_an_example_and_completes() {
    let help = automata(&["--help"]).out;
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let names = listed.map_while(|line| line.split_whitespace().next());
    let names: Vec<_> = names.filter(|&name| name != "help").collect();
    assert_eq!(names.len(), 12);
    let script = automata(&["completions", "bash"]).out;
    for name in names {
        assert!(
            automata(&[name, "--help"]).out.contains(&format!("\n  automata {name} ")),
            "{name}"
        );
        assert!(script.contains(name), "{name}");
    }
    assert_eq!(automata(&["run", "a"]).status, 2);
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let mut words = command(&["words", "(0+1)*", "--limit", "20000"]);
    let mut child = words.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}
