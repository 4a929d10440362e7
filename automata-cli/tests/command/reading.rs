//! Files as people write and save them, and files with mistakes.

use automata_cli::read::{self, text::SIZE_LIMIT};

use crate::{assert_reads_as, dice, machine, regex, sample};

const SAMPLES: [(&str, &str); 9] = [
    ("moves.txt", "a*b(a|ba*b)*"),
    ("generalised.txt", "a*b(ab|c)*"),
    ("ends-in-01.txt", "[01]*01"),
    ("even-zeros.csv", "(1|01*0)*"),
    ("format-0.1.txt", r#"[ab]*([ab][0-9]|[ "\\ε]|[\p{Greek}--ε]{2})"#),
    ("subsets-0.1.txt", "[01]*01"),
    ("signed.v7.jff", "-?[0-9]+|none"),
    ("odd.v4.jff", "a(aa)*"),
    ("wrapped.v8.jff", "a*b"),
];

#[test]
fn samples_read_however_they_are_saved() {
    let grammar = ("S → aS | bA\nA → ε\n".to_owned(), "a*b");
    let samples = SAMPLES.map(|(name, language)| (sample(name), language));
    for (text, language) in samples.into_iter().chain([grammar]) {
        let language = regex(language);
        let marked = format!("\u{FEFF}{text}");
        for text in [&text, &marked] {
            assert_reads_as(text, &language);
            for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
                assert_reads_as(text.encode_utf16().flat_map(bytes).collect::<Vec<_>>(), &language);
            }
        }
        let utf32: Vec<_> = marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect();
        assert_reads_as(utf32, &language);
        for line_end in ["\r\n", "\r", "\n\n", "  \n"] {
            assert_reads_as(text.replace('\n', line_end), &language);
        }
        for title in ["\n\n", "Exercise 3\n", "Words of length < 3\n\n", "# Homework\n"] {
            assert_reads_as(format!("{title}{text}"), &language);
        }
    }
}

#[test]
fn tables_read_in_every_usual_style() {
    let language = regex("[01]*01");
    for table in [
        "0 1\n->p {p,q} p\nq - r\n*r - -",
        "δ 0 1\n→ p {p, q} {p}\nq ∅ {r}\n* r {} {}",
        "Q 0 1\n>p p,q p\nq — r\nr* — —",
        "\t0\t1\n->p\t{p,q}\tp\nq\t\tr\n*r\t\t",
        "\t\t0\t1\n->p\t\t{p,q}\tp\nq\t\t-\t\tr\n*r\t-\t-",
        ",0,1\n->p,{p,q},p\nq,,r\n*r,,",
        "```csv\n,0,1\n->p,{p,q},p\nq,,r\n*r,,\n```",
        "0,1\n->p,\"{p,q}\",p\nq,,r\n*r,,",
        "sep=;\n;State;0;1;\n→;p;p,q;p;\n;q;;r;\n;;;;\n*;r;;;",
        "\"\",\"0\",\"1\"\n\"->p\",\"p,q\",\"p\"\n\"q\",\"\",\"r\"\n\"*r\",\"\",\"\"",
        "| state | 0 | 1 |\n|:--|--|--|\n| →p | {p,q} | p |\n| q | | r |\n| *r | | |",
        "   | 0 1\n---+------\n→p | {p,q} p\n q | - r\n*r | - -",
        "Q\\Σ 0 1\n*r - -\nq - r\n->p {p,q} p",
        "State transition table\n0 1\n2 - 3\n->1 {1,2} 1\n*3 - -",
        "0 1 λ\n->s - - p\np {p,q} p -\nq - r -\n*r - - -",
        "Next state\n0 1\n->(p,x) {(p,x),[q]} (p,x)\n[q] - r\n*r - -",
    ] {
        assert_reads_as(table, &language);
    }
    for top in ["Exercise 3\na", "Exercise 3\nstate a", "NFA -> DFA\na"] {
        assert_reads_as(format!("{top}\n->*p p"), &regex("a*"));
    }
    assert_reads_as("[ ] \" \\ < |\n->*p p p p p p p", &regex(r#"[\[\]"\\<|]*"#));
    assert_reads_as("# a\n->*p p -", &regex("#*"));
    assert_reads_as(",\" \",0-9\n->*p,p,p", &regex("[ 0-9]*"));
}

#[test]
fn grammars_read_in_every_usual_style() {
    for (grammar, language) in [
        ("S -> abS | ε", "(ab)*"),
        ("S → a A; A → b S | λ", "a(ba)*"),
        ("S -> aS\nS -> b\n  | c", "a*[bc]"),
        ("<list> ::= \"item,\" <list> | 'END'", "(item,)*END"),
        ("S -> aS' | eps\nS' -> bS", "(ab)*"),
        ("S -> [0-9]S | [S | ]", r"[0-9\[]*\]"),
        (r"S -> \|S | \A | \  | aD, D -> ∅", r"\|*[A ]"),
        ("S -> ,S | ;", ",*;"),
    ] {
        assert_reads_as(grammar, &regex(language));
    }
}

#[test]
fn a_latin1_declaration_is_honoured() {
    let text = sample("odd.v4.jff").replace("?>", " encoding='ISO-8859-1'?>").replace(">a<", ">é<");
    assert_reads_as(text.chars().map(|c| c as u8).collect::<Vec<_>>(), &regex("é(éé)*"));
}

#[track_caller]
fn assert_refused(file: impl AsRef<[u8]>, line: usize, cause: &str) {
    let error = machine(file).unwrap_err();
    assert!(error.line == Some(line) && error.message.contains(cause), "{error}");
}

#[test]
fn mistakes_in_jflap_files_name_their_line_and_cause() {
    let good = sample("odd.v4.jff");
    let bomb = "<!DOCTYPE s [<!ENTITY a 'aaaa'><!ENTITY b '&a;&a;&a;'>]>\n<structure>";
    for (old, new, line, cause) in [
        ("<initial/>", "", 2, "no start state"),
        ("<final/>", "<initial/>", 5, "two start states"),
        ("id=\"1\"", "id=\"0\"", 5, "duplicate id"),
        ("id=\"1\"", "", 5, "no id"),
        ("<to>0", "<to>9", 7, "goes to `9`, but no state"),
        ("<from>0</from>", "", 6, "no `from`"),
        (">fa<", ">pda<", 3, "pushdown automaton"),
        (">fa<", ">turing<", 3, "Turing machine"),
        (">a<", ">[9-0]<", 6, "backwards"),
        (">a<", "><<", 6, "malformed"),
        ("</structure>", "", 7, "ends in the middle"),
        ("<structure>", bomb, 2, "entities"),
    ] {
        assert_refused(good.replace(old, new), line, cause);
        assert_refused(format!("Title\r\n\r\n{}", good.replace(old, new)), line + 2, cause);
    }
    assert_refused(sample("wrapped.v8.jff").replace("fsa\"", "pda\""), 4, "pushdown automaton");
    let deep = format!("<structure>{}{}</structure>", "<a>".repeat(50_000), "</a>".repeat(50_000));
    assert_refused(deep, 1, "no `type`");
}

#[test]
fn doubtful_jflap_labels_are_read_as_jflap_does_with_a_warning() {
    for label in ["a,b", "λ", "a b"] {
        let file = sample("odd.v4.jff").replacen(">a<", &format!(">{label}<"), 1);
        assert_reads_as(&file, &regex(&format!("{label}(a{label})*")));
        let mut warnings = Vec::new();
        read::document(file.as_bytes(), &mut warnings).unwrap();
        assert_eq!(warnings.iter().map(|warning| warning.line).collect::<Vec<_>>(), [Some(6)]);
    }
}

#[test]
fn mistakes_in_tables_and_grammars_name_their_line_and_cause() {
    for (file, line, cause) in [
        (" \n", 1, "empty"),
        ("a b\np p p", 1, "no start state"),
        ("a b\n->p p p\n->q q q", 3, "second start state"),
        ("a b\n->p p p\n\np p p", 4, "duplicate state"),
        ("a b\n->p p {p,z}", 2, "`z`, which has no row"),
        ("a b\n->p p q\nq p", 3, "has 1 cell, but the header has 2"),
        ("a b c\n->p p p", 2, "has 2 cells, but the header has 3"),
        ("a [a-c]\n->p p p", 1, "heads two columns"),
        ("coin push\n->p p p", 1, "not one symbol"),
        ("δ coin push\np q q\n->q q q", 1, "`coin` is not one symbol"),
        ("coin push\nidle 1 2\n->1 1 1\n2 2 2", 1, "title or the header"),
        ("Title\nstate,a,b\n->p,p,z", 3, "no row"),
        ("->p p p", 1, "no header"),
        ("S -> aB", 1, "`B` looks like a variable"),
        ("<s> ::= a<t>", 1, "`<t>` looks like a variable"),
        ("S -> a |", 1, "empty"),
        ("S = aA\nA -> b", 1, "not a rule"),
        ("S -> aA\naA b -> c", 2, "not a rule"),
        ("S -> aS A -> b\nA -> c", 1, "second arrow"),
        ("S -> aA\nA -> aAb", 2, "not right-linear"),
    ] {
        assert_refused(file, line, cause);
    }
    assert_refused(b"a\n->caf\xE9 -", 2, "not valid UTF-8");
    assert_refused(b"PK\x03\x04\0\x01\x02", 1, "not text");
    assert!(machine(vec![b'a'; SIZE_LIMIT + 1]).unwrap_err().message.contains("16 MiB"));
}

#[test]
fn damaged_files_give_an_automaton_or_an_error_with_a_line() {
    let mut roll = dice(1);
    let noise: Vec<_> = "\\\"'{}[]()<>,;|*→-∅ε\t\n aS0".chars().collect();
    let grammar = "<s> ::= 'a'<s> | [0-9]S | \\u{41}, S -> ε".to_owned();
    for text in SAMPLES.map(|(name, _)| sample(name)).into_iter().chain([grammar]) {
        for _ in 0..200 {
            let mut chars: Vec<_> = text.chars().collect();
            for _ in 0..=roll(3) {
                let at = roll(chars.len());
                chars.splice(at..at + roll(2), (0..roll(3)).map(|_| noise[roll(noise.len())]));
            }
            match machine(String::from_iter(chars)) {
                Ok(read) => assert_eq!(read.to_nfa().unwrap().state_count(), read.states.len()),
                Err(error) => assert!(error.line.is_some(), "{error}"),
            }
        }
    }
}
