//! Input as courses print it is read as its author meant, or gets a message with a cause and a line.

use automata_cli::error::Error;
use automata_cli::read::Conventions;
use automata_cli::session::{Language, Session};
use automata_core::{Limits, Relation};

use crate::{automata, dice, regex};

fn read(text: &str, conventions: Conventions) -> (Result<Language, Error>, Vec<Error>) {
    let session = Session::new(conventions, Limits::default());
    let language = session.read_file(text.as_bytes()).and_then(|content| session.language(content));
    (language, session.take_warnings())
}

/// What is wrong with the reading of `text`, which should have the language of the regex `meant`,
/// and either no warning or one on `line` that says `said`.
fn fault(
    text: &str,
    conventions: Conventions,
    meant: &str,
    warning: Option<(usize, &str)>,
) -> Option<String> {
    let (language, warnings) = read(text, conventions);
    let difference = |language: Language| {
        Relation::Equivalent.counterexample(&language.nfa, &regex(meant), Limits::default())
    };
    let is_as_expected = match warning {
        None => warnings.is_empty(),
        Some((line, said)) => {
            warnings.iter().any(|own| own.line == Some(line) && own.to_string().contains(said))
        }
    };
    match language.map(difference) {
        Ok(Ok(None)) if is_as_expected => None,
        outcome => Some(format!("{text}\n  gives {outcome:?}\n  and warns {warnings:?}\n")),
    }
}

#[track_caller]
fn assert_none(faults: impl Iterator<Item = Option<String>>) {
    let faults: Vec<_> = faults.flatten().collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[track_caller]
fn assert_all_mean(meant: &str, texts: &[&str]) {
    assert_none(texts.iter().map(|text| fault(text, Conventions::default(), meant, None)));
}

#[test]
fn lists_of_moves_and_five_tuples() {
    assert_all_mean(
        "a*b(a|ba*b)*",
        &[
            "q σ δ(q,σ)\n->p a p\np b q\n*q a q\nq b p",
            "q\tσ\tδ(q, σ)\n→p\ta\tp\np\tb\t*q\nq\ta\tq\nq\tb\tp",
            "Exercise 2\n\nstate,input,next state\n->p,a,p\n->p,b,q\n*q,a,q\n*q,b,p",
            "Current state   Input   Next state\n-> p  a  p\n   p  b  q\n * q  a  q\n   q  b  p",
            "| q | σ | δ(q, σ) |\n|---|---|---|\n| →p | a | p |\n| p | b | q |\n| \\*q | a | q |\n| q | b | p |",
            "next,input,state\np,a,->p\nq,b,p\nq,a,*q\np,b,q",
            "K = {p,\n     q}\ns = p\nF = {q}\n⟨p,a,p⟩, ⟨p,b,q⟩, ⟨q,a,q⟩, ⟨q,b,p⟩",
            "p a p\np b q\nq a q\nq b p\nstart p\naccept q",
            "from;to;symbol\n->p;p;a\np;q;b\n*q;q;a\nq;p;b",
            "->p a p\np b q\nq a q\nq b p\n*q",
            "My first DFA\n->p a p\np b q\n*q a q\nq b p",
            "K = {p,q}\ns = p\nF = {q}\nq σ δ(q,σ)\np a p\np b q\nq a q\nq b p",
            "K = {p, q}, Σ = {a, b}, s = p, F = {q}, and δ is this:\n(p, a, p)\n(p, b, q)\n(q, a, q)\n(q, b, p)",
            "K = {p,q}\ns = p\nF = {q}\nΔ = {(p, a, p), (p, b, q),\n     (q, a, q), (q, b, p)}",
            "Δ = {\n  (p,a,p),\n  (p,b,q),\n  (q,a,q),\n  (q,b,p)\n}\nstart: p\naccept: q",
            "M = ({p,q}, {a,b}, δ, p, {q})\nδ(p,a) = p, δ(p,b) = q\nδ(q,a) = q, δ(q,b) = p",
            "Let M = (Q, Σ, δ, q0, F), where\n1. Q = {q0,q1},\n2. Σ = {a,b},\n3. F = {q1}.\nδ(q0, a) = {q0}\nδ(q0, b) = {q1}\nδ(q1, a) = q1\nδ(q1, b) = q0.",
            "q0 = p; F = {q}\nδ = {((p,a),p), ((p,b),q), ((q,a),q), ((q,b),p)}",
            "Start state: p\nAccepting states: q\np -a-> p\np --b--> q\nq —a→ q\nq - b -> p",
            "initial: p\nfinal: q\np, a -> p\np, b -> q\n(q, a) → q\nq b -> p",
            "start = p\nF = {q}\np -> p : a\np -> q : b\nq -> q on a\nq --> p: b",
            "s = 0\nF = {1}\n0 a 0\n0 b 1\n1 a 1\n1 b 0",
            "K = {p,q}\ns = p\nF = {q}\n   a b\np  p q\nq  q p",
            "s = q\nF = {r}\nq a b\nq q r\nr r q",
            "δ,a,b\np,p,q\nq,q,p\nStart state: p\nFinal states: {q}",
            "F = {q}\n   a b\n->p p q\nq q p",
            "   a b\np  p q\nq  q p\np is the start state, and\nF = {q}.",
            "Q = {p,q}\nS = {p}\nF = {q}\nδ:\n   a b\np  p q\nq  q p",
            "States: p, q\nAlphabet: a, b\nStart: p\nAccept: q\nTransitions:\np a p\np b q\nq a q\nq b p",
        ],
    );
    assert_all_mean(
        "(0|1)*1",
        &[
            "s = 0\nF = {1}\n0 0 0\n0 1 1\n1 0 0\n1 1 1",
            "->p 0,1 p\np 1 *q",
            "q σ δ\n->p 0 p\np 1 p, q\n*q 0 -",
        ],
    );
    assert_all_mean("a|b", &["I = {p, q}\nF = {r}\n(p,a,r) (q,b,r)"]);
    assert_all_mean("a?b", &["Σ = {a,b}\ns = p\nF = {r}\n(p,a,q), (p,e,q), (q,b,r)"]);
}

#[test]
fn generalised_nfas() {
    assert_all_mean(
        "a*b(ab|c)*",
        &[
            "->s a*b f\n*f ab+c f",
            "from on to\n->s a* b + ∅ f\n*f ab f\nf c f",
            "s = s\nF = {f}\n(s, a*b, f)\n(f, (ab ∪ c), f)",
            "->s -a*b-> *f\nf -/ab|c/-> f",
            "δ a*b ab+c\n->s f -\n*f - f",
            "     s  f\n->s  ∅  a*b\n*f   ∅  ab+c",
            "from\\to,s,m,f\n->s,,ε,\nm,,a,b\n*f,,,ab ∪ c",
        ],
    );
    assert_all_mean("a[ab]*b", &["->s a m\nm Σ*b *f", "->s a m\nm Σ m\nm b *f"]);
}

#[test]
fn tables_with_other_marks_and_cells() {
    assert_all_mean(
        "[01]*01",
        &[
            "    0     1\n->p p, q  p\nq   -     r\n*r  -     -",
            "δ 0 1\n->p p , q p\nq - r\n*r - -",
            "0,1\n->p,p q,p\nq,,*r\n*r,,",
            "0 1\n→p {p,q} p\nq - r\n←r - -",
            "0 1\n-> p {p,q} p\nq - r\n<- r - -",
            "0 1\n➝p {p,q} p\nq Φ r\n(r) - -",
            "0 1\n->p {p,q} p\nq - r\n((r)) - -",
            "0 1\n->0 {0,1} 0\n1 - 2\n2F - -",
            "0 1\np (start) {p,q} p\nq - r\nr (final) - -",
            "| δ | 0 | 1 |\n|--|--|--|\n| ->p | p, q | p |\n| q | - | r |\n| \\*r | - | - |",
            "| **δ** | **0** | **1** |\n|--|--|--|\n| -\\> `p` | p, q | `p` |\n| `q` | | r |\n| \\* `r` | | |",
        ],
    );
    assert_all_mean(
        "(aa)*",
        &["a\n↔p q\nq p", "a\n->(p) q\nq p", "a\n->←p q\nq p", "a\n->\\*p q\nq p"],
    );
    // Where the cells use them, the parentheses are part of a name.
    assert_all_mean("a(aa)*", &["a\n->(p) (q)\n*(q) (p)"]);
}

#[test]
fn grammars() {
    assert_all_mean(
        "a*b",
        &[
            "S -> aA | b;\nA -> aA | b;",
            "S -> aA | b,\nA -> aA | b.",
            "S -> aS | b // loop",
            "S -> aS // any number\nS -> b # the end",
            "S -> aS | b /* a loop */",
            "S → aS ∣ b",
            "S → aS│b",
            "S → aS\n  ∣ b",
            "S → aS\n  → b",
            "S ➝ aS | b",
            "S ⟹ aS | b",
            "S := aS | b",
            r"S \to aS | b",
            "⟨S⟩ → a⟨S⟩ | b",
            "⟨a list⟩ ::= a ⟨a list⟩ | b",
            "1. S -> aS\n2. S -> b",
            "(1) S -> aS\n(2) S -> b",
            "R1: S -> aS\nR2: S -> b",
            "Rule 1: S -> aS\nRule 2: S -> b",
            "- S -> aS\n- S -> b",
            "S -> aS   (1)\nS -> b    (2)",
            "P = {S -> aS, S -> b}",
            "G = (V, Σ, P, S)\nV = {S}\nΣ = {a, b}\nP = {\n  S -> aS,\n  S -> b\n}",
            "G = ({S}, {a,b}, {S → aS, S → b}, S)",
            "A grammar for some words\nS -> aS | b",
            "S -> aS | bA\nA -> \\epsilon",
            "Σ = {a,b}\nS -> aS | bA\nA -> e",
        ],
    );
    assert_all_mean(
        "ba",
        &[
            "Start symbol: S\nA -> a\nS -> bA",
            "A -> a\nS -> bA\nstart: S",
            "The start variable is S.\nA -> a\nS -> bA",
            "S is the start symbol\nA -> a\nS -> bA",
            "G = ({A,S}, {a,b}, P, S)\nA -> a\nS -> bA",
            "S ➝ bA\nA -> a",
            "S —> bA\nA -> a",
        ],
    );
    assert_all_mean("ba*", &["S -> Sa | b", "S -> A\nA -> Aaa | Aa | B\nB -> b"]);
    assert_all_mean("(a;)*b", &["S -> a;S | b"]);
    assert_all_mean("d|e", &["S -> d | e"]);
}

#[test]
fn files_that_hold_an_expression() {
    let jflap = |expression| {
        format!("<structure><type>re</type><expression>{expression}</expression></structure>")
    };
    assert_all_mean(
        "(a|b)*b?",
        &[
            "(a+b)*(b+ε)\n",
            "Exercise 3\n\n(a+b)*(b+ε)",
            "# A remark\nr = (a + b)* b +\n    {a,b}*",
            "Answer: (a+b)* // every word",
            "/[ab]*/",
            &jflap("(a+b)*(b+!)"),
            &jflap("(a+b)*(b+λ)"),
        ],
    );
    assert_all_mean(r"a\.-", &[&jflap("a.-")]);
    let rules = "<production><left>S</left><right>aS</right></production><production><left>S</left><right/></production>";
    assert_all_mean(
        "a*",
        &[&format!("<?xml version=\"1.0\"?><structure><type>grammar</type>{rules}</structure>")],
    );
}

#[test]
fn what_could_be_meant_otherwise_gets_a_warning() {
    let cases = [
        ("S → aS | e", "a*e", 1, "--empty-word e"),
        ("S → aS | 𝜀", "a*𝜀", 1, "--empty-word"),
        ("S → aS | b | Ø", "a*[bØ]", 1, "empty language"),
        ("Title here\n(e ∪ a)b", "[ea]b", 2, "--empty-word e"),
        ("a e\n->p - q\n*q - -", "e", 1, "--empty-word e"),
        ("s = p\nF = {q}\n(p, e, q)", "e", 3, "--empty-word e"),
        ("a\n->p p", "[a&&b]", 2, "no accepting state"),
        ("S -> aS | b;", "a*b", 1, "as punctuation"),
        ("S -> A;\nA -> b", "b;", 1, "as a terminal"),
        ("S -> aS | b.", "a*b", 1, "as punctuation"),
        ("S -> aA | b;\nA -> ;A | c", "b;|a;*c", 1, "as a terminal"),
        ("S -> aS | b // c", "a*b", 1, "as a remark"),
        ("S -> aS | b//c", "a*b//c", 1, "not as a remark"),
        ("S -> aS | b∣c", "a*b∣c", 1, "not as the bar"),
        ("S -> b  (base case)", r"b\(basecase\)", 1, "not as a remark"),
        ("S -> num | a // num", "num|a", 1, "as a remark"),
        ("Expr ⊢ aA\nA -> b", "b", 1, "taken for a title"),
        ("a\n->(p) q\n*q q", "a+", 2, "is read as a name"),
        ("S -> a/b", "a/b", 1, "not as a bar"),
        ("S -> a*", r"a\*", 1, "repetition"),
        ("S ~ aA\nA -> b", "b", 1, "taken for a title"),
        ("S aA\nA -> b", "b", 1, "taken for a title"),
        ("A -> a\nS -> bA", "a", 2, "Start symbol: S"),
        ("p -> a q\nq -> b r", "abr", 2, "`r` has no rule"),
        ("even -> 0 odd | ε\nodd -> 0 evn", "(00evn)?", 2, "`evn` has no rule"),
        ("Also accepting q\n a\n->*p q\nq q", "", 1, "taken for a title"),
        ("F = {q}\n a\n->*p q\nq q", "", 1, "disagree"),
        ("->*p a p\np b z", "a*", 2, "`z` has no move"),
        ("->p coin *q", "coin", 1, "one letter after another"),
    ];
    let check =
        |(text, meant, line, said)| fault(text, Conventions::default(), meant, Some((line, said)));
    assert_none(cases.into_iter().map(check));
}

#[test]
fn a_letter_can_be_the_empty_word() {
    let texts = ["S → aS | e", "S → aeS | e", "a e\n->p p q\n*q - -", "->p a p\np e *q", "e ∪ aa*"];
    let ways = [Conventions::new(None, Some("e")).0, Conventions::new(Some("ab"), None).0];
    assert_none(texts.iter().map(|text| fault(text, ways[0].clone(), "a*", None)));
    assert_none(
        texts
            .iter()
            .filter(|text| !text.contains("ae"))
            .map(|text| fault(text, ways[1].clone(), "a*", None)),
    );
    assert_eq!(automata(&["run", "a*", "e", "--empty-word", "e"]).out, "accepted  ε\n");
    assert_eq!(automata(&["run", "a", "a", "--empty-word", "e", "--alphabet", "ae"]).status, 2);
}

#[test]
fn what_cannot_be_read_is_told_its_cause_and_line() {
    let cases = [
        ("q0 -> a q1\nq1 -> b q2", 2, "`q2` looks like a variable, but has no rule"),
        ("q₀ → aq₁\nq₁ → bq₂", 2, "`q₂` looks like a variable"),
        ("⟨s⟩ → a⟨t⟩", 1, "`⟨t⟩` looks like a variable"),
        ("Start symbol: T\nS -> a", 1, "`T` has no rule"),
        ("P = {S -> aS,\nS -> b", 1, "never closed"),
        ("S -> aS | Sb | c", 1, "left-linear"),
        ("K = {p}\ns = p\nF = {p}\n(p, a, z)", 4, "`z` is not among the states"),
        ("s = p\nF = {z}\n(p, a, p)", 2, "`z` is named here"),
        ("s = p\nF = {z}\na\np p", 2, "`z` is named here"),
        ("Σ = {a}\ns = p\nF = {p}\n(p, b, p)", 4, "`b` is not in the alphabet"),
        ("F = {p}\n(p, a, p)", 2, "no start state"),
        ("q σ δ(q,σ)\n->p a p\np b", 3, "not a move"),
        ("q σ δ(q,σ)\n->p a p\n->q b p", 3, "second start"),
        ("->p a* q\n*q a+ q", 2, "needs an operand"),
        ("a b\n->p x y\n*q y x", 2, "no row"),
        ("0 1\n->0 0 2\n*1 1 0", 2, "`2`, which has no row"),
        ("0 1\n->p p, z q\n←q q q", 2, "`z`, which has no row"),
        ("\n(a+b*", 2, "never closed"),
        ("digraph { p -> q [label=a] }", 1, "a drawing"),
        ("Dear reader,\nthis is a letter.", 1, "transition table"),
        ("{\"states\": [1, 2]}", 1, "no known kind"),
        (
            "<structure><type>grammar</type>\n<production><left>aS</left></production></structure>",
            2,
            "one variable",
        ),
    ];
    assert_none(cases.into_iter().map(|(text, line, cause)| {
        match read(text, Conventions::default()).0 {
            Err(error) if error.line == Some(line) && error.to_string().contains(cause) => None,
            outcome => Some(format!("{text}\n  gives {:?}\n", outcome.err())),
        }
    }));
}

#[test]
fn an_alphabet_with_punctuation_is_shown_as_read() {
    for (alphabet, meant) in [
        ("a,b", "ab"),
        ("{a,b}", "ab"),
        ("a b", "ab"),
        ("0-3", "0123"),
        ("[a-c]", "abc"),
        ("{0, …, 2}", "012"),
    ] {
        let warning = Conventions::new(Some(alphabet), None).1.unwrap();
        assert!(warning.help.unwrap().contains(&format!("`--alphabet {meant}`")), "{alphabet}");
    }
    for alphabet in ["ab", "01+-", "ab,", "()", "-01", "a"] {
        assert_eq!(Conventions::new(Some(alphabet), None).1, None, "{alphabet}");
    }
}

#[test]
fn warnings_go_to_standard_error_and_into_the_json() {
    let outcome = automata(&["run", "(a+b)*-a*", "a-", "--json"]);
    let json: serde_json::Value = serde_json::from_str(&outcome.out).unwrap();
    assert!(outcome.status == 0 && outcome.err.starts_with("warning: `-` in `(a+b)*-a*`"));
    assert!(json["warnings"][0]["help"].as_str().unwrap().contains("difference"));
}

#[test]
fn an_operand_may_be_any_text_that_a_file_could_hold() {
    for operand in [
        "P = {S -> aS, S -> b}",
        "S ➝ aS | b",
        "⟨S⟩→a⟨S⟩|b",
        "1. S -> aS, 2. S -> b",
        "a b\n->p p q\n*q - -",
        "{a}*{b}",
    ] {
        let outcome = automata(&["equiv", operand, "a*b"]);
        assert_eq!((outcome.status, outcome.err.as_str()), (0, ""), "{operand}");
    }
    for grammar in ["<E> → <E> + <E> | a", "⟨E⟩ → ⟨E⟩ + ⟨E⟩ | a"] {
        assert!(automata(&["derive", grammar, "a + a"]).out.starts_with("derived  a+a\n"));
    }
}

#[test]
fn damaged_text_is_read_or_told_its_line() {
    let (mut roll, noise) =
        (dice(5), Vec::from_iter("\\\"'{}()⟨⟩,;:=|*→←-∅ε∣➝\t\n aS0₁/#é".chars()));
    for text in [
        "M = (K, Σ, δ, s, F), K = {p,\nq}\np is the start state\nF = {q}\nδ = {(p,a,q), ((q,b),p)}\nδ(p,b) = {q}\nq -a*-> q",
        "from\\to s f\n↔s a+b ε\n(f) - b",
        "G = ({S}, {a}, P, S)\nStart symbol: ⟨S⟩\nP = {1. ⟨S⟩ ➝ a q₁ ∣ e; // one\n2. q₁ → b' (2)}",
        "Exercise 1\nL = {a,b}* ⋅ b U e \\ ∑",
    ] {
        for _ in 0..300 {
            let mut chars: Vec<_> = text.chars().collect();
            for _ in 0..=roll(3) {
                let at = roll(chars.len());
                chars.splice(at..at + roll(2), (0..roll(3)).map(|_| noise[roll(noise.len())]));
            }
            let (language, warnings) = read(&String::from_iter(chars), Conventions::default());
            for message in warnings.into_iter().chain(language.err()) {
                assert!(message.line.is_some(), "{message}");
            }
        }
    }
}
