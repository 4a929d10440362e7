//! TikZ, LaTeX and Markdown: what is written reads back, keeps its positions, and compiles.

use std::process::Command;

use automata_cli::machine::{Label, Machine, Name, State};
use automata_cli::write::Format;
use automata_core::{StateId, SymbolSet};

use crate::{assert_reads_as, automata, dice, machine, regex};

const NAMES: [&str; 20] = [
    "q0",
    "q_0",
    "q_{10}",
    "{q0,q1}",
    "(p,∅)",
    "even",
    "two words",
    "a_b_c",
    "50%",
    "$x$",
    "#1",
    "a&b",
    r"\end",
    "^~",
    "}{",
    "[p]",
    "p''",
    "<b>|",
    "é中",
    "q-1",
];

fn random_machine(roll: &mut impl FnMut(usize) -> usize) -> Machine {
    let (count, first) = (1 + roll(4), roll(NAMES.len()));
    let pool: Vec<_> = "ab01A\\\"'{}[]()<>,;|*-+_#%$&^~/` εαé中".chars().collect();
    let mut states: Vec<_> = (0..count)
        .map(|place| {
            State::new(Name::Text(NAMES[(first + place) % NAMES.len()].to_owned()), place == 0)
        })
        .collect();
    for _ in 0..=roll(6) {
        let symbols: SymbolSet =
            (0..[0, 1, 1, 2][roll(4)]).map(|_| pool[roll(pool.len())]).collect();
        let label = if symbols.is_empty() { Label::Epsilon } else { Label::symbols(symbols) };
        states[roll(count)].moves.push((label, StateId::new(roll(count))));
    }
    Machine::new(states, StateId::new(roll(count)), &SymbolSet::default())
}

#[test]
fn random_machines_read_back_from_each_format() {
    let mut roll = dice(8);
    for _ in 0..100 {
        let original = random_machine(&mut roll);
        for format in [Format::Latex, Format::Markdown, Format::Tikz, Format::Dot] {
            let text = format.machine(&original).unwrap();
            assert_reads_as(&text, &original.to_nfa().unwrap());
            assert_eq!(machine(&text).unwrap().states.len(), original.states.len(), "{text}");
        }
    }
}

#[test]
fn stages_expressions_and_grammars_read_back() {
    for (operand, language) in [
        ("(0+1)*1(0+1)", "[01]*1[01]"),
        (r"/[a-z]\w*[^a]\+/", r"[a-z]\w*[^a]\+"),
        ("signed.v7.jff", "-?[0-9]+|none"),
    ] {
        for format in ["latex", "markdown", "tikz", "dot"] {
            for stage in ["nfa", "dfa", "min"] {
                assert_reads_as(
                    automata(&["show", operand, "--stage", stage, "--format", format]).out,
                    &regex(language),
                );
            }
        }
    }
    for format in ["latex", "markdown"] {
        for line in [&["to-regex"][..], &["to-grammar"], &["to-grammar", "--stage", "dfa"]] {
            let printed =
                automata(&[line, &[r"(a+\+B)*(ab)^{12}", "--format", format]].concat()).out;
            assert_reads_as(printed, &regex(r"(a|\+B)*(ab){12}"));
        }
    }
}

#[test]
fn diagrams_keep_jflaps_positions_and_set_subscripts() {
    let places = |text: &str| {
        machine(text)
            .unwrap()
            .states
            .iter()
            .map(|state| state.position.unwrap())
            .collect::<Vec<_>>()
    };
    let drawn = crate::sample("homework/01.jff");
    for stage in ["nfa", "min"] {
        let picture =
            automata(&["show", "homework/01.jff", "--stage", stage, "--format", "tikz"]).out;
        for (kept, own) in places(&picture).iter().zip(places(&drawn)) {
            assert!((kept[0] - own[0]).hypot(kept[1] - own[1]) < 1.0, "{picture}");
        }
    }
    assert!(
        automata(&["show", "homework/01.jff", "--format", "svg"])
            .out
            .contains(r#"cx="200.0" cy="100.0""#)
    );
    let subsets = |format| {
        automata(&["show", "a b\n->q_0 q_0,q1 -\n*q1 - -", "--stage", "dfa", "--format", format])
            .out
    };
    assert!(
        subsets("tikz").contains(r"{$\{q_{0},q_{1}\}$}")
            && subsets("latex").contains(r"\{q_{0},q_{1}\}")
    );
    assert_eq!(subsets("svg").matches(r#"font-size="11">0<"#).count(), 2);
}

#[test]
fn every_format_has_the_tables_of_the_working() {
    for format in ["svg", "mermaid", "dot", "markdown", "latex", "tikz"] {
        let page = automata(&["show", "ends-in-01.txt", "--steps", "--format", format]).out;
        assert!(page.contains("moves to") && page.contains("is accepted from"), "{page}");
    }
}

#[test]
#[ignore = "needs LaTeX and TikZ"]
fn latex_compiles_every_kind_of_output() {
    let (mut body, mut roll) = (String::new(), dice(9));
    for _ in 0..25 {
        let own = random_machine(&mut roll);
        body.extend(
            [Format::Latex, Format::Tikz].map(|format| format.machine(&own).unwrap() + "\n"),
        );
    }
    let odd = "δ $ % _ ^\n->a&b a&b,#1 - - x_1\n*#1 - \\\\z - -\n\\\\z a&b - - -\nx_1 - - #1 -";
    for line in [
        &["show", odd, "--steps"][..],
        &["show", "ends-in-01.txt", "--stage", "powerset", "--steps"],
        &["show", r"/[a-z]\w*é/", "--stage", "thompson", "--steps"],
        &["star", odd, "--stage", "epsilon-free", "--steps"],
        &["reverse", "(a^2)*~b&a^+", "--steps"],
        &["intersect", "S -> aSb | ε", "(aa)*b*", "--steps"],
        &["to-regex", odd, "--steps"],
        &["to-regex", "even-zeros.csv", "--method", "kleene", "--steps"],
        &["to-regex", "ends-in-01.txt", "--method", "two-states", "--steps"],
        &["to-grammar", odd, "--steps"],
        &["run", odd, "$$", "%", "--steps", "--trace"],
        &["words", "(a+b)*a", "--steps"],
        &["classes", "{a^n b^n}", "--words", "ε,a,aa", "--steps"],
        &["pump", "{a^n b^n}", "--length", "2"],
        &["derive", "sums.txt", "--ambiguous", "--steps"],
    ] {
        let outcome = automata(&[line, &["--format", "tikz"]].concat());
        assert!(outcome.status < 2, "{line:?}: {}", outcome.err);
        body += &format!("\\clearpage\n{}", outcome.out);
    }
    body += &automata(&["check", "(a+b)*ab", "homework", "--format", "latex"]).out;
    let folder = env!("CARGO_TARGET_TMPDIR");
    let preamble = "\\documentclass{article}\\usepackage{tikz}\\usetikzlibrary{automata}";
    std::fs::write(
        format!("{folder}/handout.tex"),
        format!("{preamble}\n\\begin{{document}}\n{body}\\end{{document}}\n"),
    )
    .unwrap();
    let mut latex = Command::new("pdflatex");
    latex
        .args(["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "handout.tex"])
        .current_dir(folder)
        .env("LC_ALL", "C");
    let output = latex.output().expect("LaTeX is installed");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));
}
