//! Files that the command of each release has written. Users keep such files, so do not renew them.
//!
//! `files/release-COMMIT` has what that commit's command printed for one automaton, the one in `nfa.txt`.

use serde_json::json;

use crate::{FILES, answer};

const RELEASES: [&str; 2] = ["77fcb48", "41b40c6"];
const LANGUAGE: &str = r#"/a*(a |😀|(aé[",\\]|[α-γ][<ε])é*)/"#;

const NFA: &[&str] = &["début", "two words", "*", "{x,y}", r#"<a&"b">"#, "q_0", "終"];
const SUBSETS: &[&str] =
    &["{début,*}", "{début,two words,*}", r#"{<a&"b">}"#, "{q_0}", "{{x,y}}", "{終}"];
const VARIABLES: &[&str] = &["S", "A", "B", "C", "D", "E"];

fn assert_states(release: &str, file: &str, names: &[&str]) {
    let path = format!("release-{release}/{file}");
    assert_eq!(answer(&["show", &path, "--stage", "nfa"]).1["states"], json!(names), "{path}");
}

#[test]
fn every_file_keeps_its_language() {
    for release in RELEASES {
        for entry in std::fs::read_dir(format!("{FILES}/release-{release}")).unwrap() {
            let path = entry.unwrap().path();
            let (status, verdict) = answer(&["equiv", path.to_str().unwrap(), LANGUAGE]);
            assert_eq!(status, 0, "{}: {verdict}", path.display());
        }
    }
}

#[test]
fn states_keep_their_names() {
    for release in RELEASES {
        for file in ["nfa.txt", "nfa.jff", "nfa.dot", "nfa.json"] {
            assert_states(release, file, NFA);
        }
        assert_states(release, "dfa.txt", SUBSETS);
        assert_states(release, "min.txt", &["q0", "q1", "q2", "q3", "q4", "q5", "q6"]);
        assert_states(release, "grammar.txt", VARIABLES);
        assert_states(release, "grammar.json", VARIABLES);
    }
}

/// The constructions came with the second release. Both operands were the automaton in `nfa.txt`.
#[test]
fn the_states_of_constructions_keep_their_names() {
    let copies = ["X", "Y"].map(|side| NFA.iter().map(move |name| format!("{side}.{name}")));
    let copies: Vec<_> = copies.into_iter().flatten().collect();
    let union: Vec<_> = ["s"].into_iter().chain(copies.iter().map(String::as_str)).collect();
    assert_states("41b40c6", "union.txt", &union);

    let pairs = [
        "(début,début)",
        "(début,two words)",
        "(two words,début)",
        "(two words,two words)",
        "(q_0,q_0)",
        "(*,début)",
        "(début,*)",
        "(*,two words)",
        "(two words,*)",
        "({x,y},{x,y})",
        "(*,*)",
        "(終,終)",
        r#"(<a&"b">,<a&"b">)"#,
    ];
    assert_states("41b40c6", "product.txt", &pairs);
}
