//! Words, prefixes and the pumping game of a context-free grammar, against the parser.

use automata_cli::game::Referee;
use automata_cli::grammar::derive::derives;
use automata_cli::grammar::prefixes::told_apart;
use automata_cli::grammar::words::Lengths;
use automata_cli::read;
use serde_json::json;

use crate::{answer, automata, dice};

const EQUAL: &str = "S -> aSb | ε";

#[test]
fn random_grammars_list_the_words_that_they_derive() {
    let (mut roll, mut finite) = (dice(4), 0);
    for _ in 0..120 {
        let mut text = String::new();
        for head in ["S", "S", "A", "A", "B"] {
            let body: String =
                (0..roll(4)).map(|_| ["S", "A", "B", "a", "b", "a", "b"][roll(7)]).collect();
            text += &format!("{head} -> ε{body}\n");
        }
        let grammar = read::grammar::read(&text).unwrap();
        let (mut lengths, mut all) = (Lengths::new(&grammar, 3), vec![String::new()]);
        for _ in 0..6 {
            let derived = all.iter().filter(|word| derives(&grammar, word).unwrap());
            let expected: Vec<_> = derived.take(3).cloned().collect();
            assert!(expected.is_empty() || !lengths.is_over(), "{text}");
            assert_eq!(lengths.advance().unwrap(), expected, "{text}");
            all = all.iter().flat_map(|word| [word.clone() + "a", word.clone() + "b"]).collect();
        }
        finite += usize::from(lengths.is_over());
    }
    assert!(finite > 5);
}

#[test]
fn a_grammar_is_run_and_listed() {
    assert_eq!(automata(&["run", EQUAL, "aabb", "aab"]).out, "accepted  aabb\nrejected  aab\n");
    let (_, listed) = answer(&["words", "S -> SS | (S) | ε", "--limit", "3", "--count", "8,9"]);
    assert_eq!(listed["words"], json!(["", "()", "(())"]));
    assert_eq!(
        listed["counts"],
        json!([{"length": 8, "count": "14"}, {"length": 9, "count": "0"}])
    );
    assert_eq!(answer(&["words", "S -> AA, A -> a | b"]).1["more"], false);
}

#[test]
fn each_two_prefixes_are_told_apart() {
    for text in [EQUAL, "S -> aSa | bSb | a | b | ε", "E -> E+E | (E) | a", "S -> aSbS | bSaS | ε"]
    {
        let grammar = read::grammar::read(text).unwrap();
        let prefixes = told_apart(&grammar, 8).unwrap();
        assert_eq!(prefixes.len(), 8, "{text}");
        for (place, later) in prefixes.iter().enumerate() {
            assert_eq!(later.suffixes.len(), place);
            for (earlier, suffix) in prefixes.iter().zip(&later.suffixes) {
                let [a, b] = [earlier, later]
                    .map(|prefix| derives(&grammar, &(prefix.word.clone() + suffix)));
                assert_ne!(a, b);
            }
        }
    }
    let regular = automata(&["classes", "S -> AB, A -> aA | ε, B -> bB | ε"]).out;
    assert!(regular.contains("at least 2 states") && regular.contains("not proof"), "{regular}");
}

#[test]
fn the_game_tries_every_split() {
    let grammar = read::grammar::read(EQUAL).unwrap();
    let splits = Referee::of_grammar(&grammar).play("aaabbb", 4).unwrap();
    assert_eq!(splits.len(), 10);
    for split in splits {
        assert_eq!(split.parts.concat(), "aaabbb");
        assert!(!derives(&grammar, &split.pumped(split.power.unwrap())).unwrap());
    }
    for (arguments, status, word) in [
        (&[EQUAL, "aaabbb", "--length", "3"][..], 0, "aaabbb"),
        (&["S -> aSbS | bSaS | ε", "abab", "--length", "3"], 1, "abab"),
        (&["S -> aSbS | bSaS | ε", "--length", "3"], 0, "aaabbb"),
        (&[EQUAL, "aab", "--length", "2"], 1, "aab"),
        (&["a(bc)*d", "--length", "2"], 0, "ad"),
        (&["a(bc)*d", "--length", "3"], 1, "abcd"),
    ] {
        let (found, json) = answer(&[&["pump"], arguments].concat());
        assert_eq!(
            (found, &json["word"], &json["refuted"]),
            (status, &json!(word), &json!(status == 0))
        );
    }
    assert_eq!(automata(&["pump", EQUAL, "ab", "--length", "3"]).status, 2);
}
