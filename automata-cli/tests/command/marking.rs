//! `check`, and what `info` says of an automaton's form.

use std::fs;
use std::path::PathBuf;

use automata_cli::machine::flaws::Property;
use automata_core::Limits;
use serde_json::{Value, json};

use crate::{all_words, answer, automata, dice, machine};

/// A fresh folder with these files.
fn folder(name: &str, files: &[(&str, &[u8])]) -> String {
    let root = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    _ = fs::remove_dir_all(&root);
    for (file, bytes) in files {
        fs::create_dir_all(root.join(file).parent().unwrap()).unwrap();
        fs::write(root.join(file), bytes).unwrap();
    }
    root.to_str().unwrap().to_owned()
}

fn column(json: &Value, key: &str) -> Value {
    json["results"].as_array().unwrap().iter().map(|row| row[key].clone()).collect()
}

#[test]
fn each_file_gets_a_row_whatever_is_in_it() {
    let huge = vec![b'0'; 17 << 20];
    let root = folder(
        "rows",
        &[
            ("a.txt", "Σ*1".as_bytes()),
            ("b/answer.txt", b"0 1\n->p p q\n*q q q"),
            ("c.txt", b"1*"),
            ("d.png", b"\x89PNG\0\0"),
            ("e.txt", &huge),
            ("f.txt", b"(0+1+2)*1"),
            ("g.txt", b"S -> 0S1 | 1"),
            (".hidden", b"x"),
        ],
    );
    let (status, json) = answer(&["check", "(0+1)*1", &root, "missing.jff"]);
    assert_eq!(status, 1);
    assert_eq!(
        column(&json, "verdict"),
        json!(["correct", "wrong", "wrong", "error", "error", "wrong", "error", "error"])
    );
    assert_eq!(
        column(&json, "wrongly_accepted"),
        json!([null, "10", "", null, null, "21", null, null])
    );
    assert_eq!(
        column(&json, "wrongly_rejected"),
        json!([null, null, "01", null, null, null, null, null])
    );
    assert_eq!(json["results"][1]["states"], 2);
    assert_eq!(automata(&["check", "(0+1)*1", &format!("{root}/a.txt")]).status, 0);
    assert_eq!(automata(&["check", "(0+1", &root]).status, 2);
}

#[test]
fn further_conditions_are_checked_over_the_references_alphabet() {
    let root = folder(
        "required",
        &[
            ("1", b"a b\n->*p p d\nd d d"),
            ("2", b"a\n->*p p"),
            ("3", b"a b\n->*p q d\n*q p d\nd d d"),
            ("4", b"a b\n->*p p,d d\nd d d"),
            ("5", b"a*"),
        ],
    );
    let json =
        answer(&["check", "a*", &root, "--alphabet", "ab", "--require", "dfa,complete,minimal"]).1;
    let unmet = |row: &Value| {
        row.as_array().unwrap().iter().map(|own| own["property"].clone()).collect::<Value>()
    };
    assert_eq!(
        column(&json, "unmet").as_array().unwrap().iter().map(unmet).collect::<Value>(),
        json!([
            [],
            ["complete"],
            ["minimal"],
            ["deterministic", "minimal"],
            ["deterministic", "complete", "minimal"]
        ])
    );
    assert_eq!(column(&json, "verdict"), json!(["correct", "unmet", "unmet", "unmet", "unmet"]));
    let info = answer(&["info", "ends-in-01.txt"]).1;
    assert_eq!(info["flaws"]["deterministic"], "`p` has a choice of moves on `0`");
    assert_eq!(
        (&info["complete"], &answer(&["info", "even-zeros.csv"]).1["minimal"]),
        (&json!(false), &json!(true))
    );
}

#[test]
fn minimal_means_that_short_words_reach_and_tell_apart_all_states() {
    let (mut roll, words, mut seen) = (dice(7), all_words("ab", 4), [0; 2]);
    for _ in 0..200 {
        let rows: Vec<_> = (0..=roll(4)).map(|_| (roll(2) == 0, [roll(5), roll(5)])).collect();
        let run = |from: usize, word: &str| {
            word.bytes().try_fold(from, |state, c| {
                Some(rows[state].1[usize::from(c - b'a')]).filter(|&to| to < rows.len())
            })
        };
        let future = |state| {
            words
                .iter()
                .map(|word| run(state, word).is_some_and(|end| rows[end].0))
                .collect::<Vec<_>>()
        };
        let is_needed = |state| {
            words.iter().any(|word| run(0, word) == Some(state))
                && (0..state).all(|other| future(other) != future(state))
        };
        let cell = |to: usize| if to < rows.len() { format!("q{to}") } else { "-".to_owned() };
        let line = |(state, row): (usize, &(bool, [usize; 2]))| {
            format!("{}q{state} {}\n", if row.0 { "*" } else { "" }, row.1.map(cell).join(" "))
        };
        let table = format!("a b\n->{}", rows.iter().enumerate().map(line).collect::<String>());
        let flaw = Property::Minimal.flaw(&machine(&table).unwrap(), Limits::default()).unwrap();
        assert_eq!(flaw.is_none(), (0..rows.len()).all(is_needed), "{table}{flaw:?}");
        seen[usize::from(flaw.is_none())] += 1;
    }
    assert!(seen.iter().all(|&cases| cases > 30), "{seen:?}");
}

#[test]
fn grammars_are_marked_on_short_words_or_on_given_ones() {
    let root = folder(
        "grammars",
        &[
            ("answers/1", b"S -> aSb | \\varepsilon"),
            ("answers/2", b"S -> aSb | ab"),
            ("answers/3", b"a*b*"),
            ("words", b"word,verdict\r\na^2b^2,accept\r\n\r\nrejected  aab\r\nba\r\n"),
            ("slip", b"ab yes\naabb no"),
        ],
    );
    let (reference, answers) = ("{a^n b^n}", &format!("{root}/answers"));
    let json = answer(&["check", reference, answers, "--up-to", "8"]).1;
    assert_eq!(
        (column(&json, "verdict"), &json["proof"]),
        (json!(["agrees", "wrong", "wrong"]), &json!(false))
    );
    assert_eq!(column(&json, "wrongly_rejected"), json!([null, "", null]));
    for format in ["text", "csv", "markdown", "latex"] {
        assert!(
            automata(&["check", reference, answers, "--up-to", "8", "--format", format])
                .out
                .contains("evidence, not proof")
        );
    }
    let json = answer(&["check", reference, answers, "--words", &format!("{root}/words")]).1;
    assert_eq!(column(&json, "failed_words"), json!([[], [], ["aab"]]));
    assert_eq!(
        answer(&["check", reference, answers, "--words", &format!("{root}/slip")]).1["error"]["line"],
        2
    );
    assert_eq!(automata(&["check", reference, answers]).status, 2);
}

#[test]
fn a_spreadsheet_keeps_names_and_words_as_text() {
    let root = folder("sheet", &[("=1+1", b"0011"), ("a,b", b"1")]);
    let mut check =
        crate::command(&["check", "1", "=1+1", "a,b", "--alphabet", "01", "--format", "csv"]);
    check.current_dir(root);
    let rows = crate::feed(check, "").out;
    assert_eq!(
        rows.lines().skip(1).collect::<Vec<_>>(),
        ["'=1+1,wrong,'0011,'1,,", "\"a,b\",correct,,,,"]
    );
}
