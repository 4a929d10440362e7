//! What is pasted from lecture notes is read as it was meant, or gets a message that names its place.

use automata_cli::error::Error;
use automata_cli::read::Conventions;
use automata_cli::session::{Session, Source};
use automata_core::{Limits, Relation};

use crate::{automata, command, dice, feed, regex};

/// The word that tells `text` from the regex `meant`, if any, and the warnings.
fn read(source: &Source, meant: &str) -> (Result<Option<String>, Error>, Vec<Error>) {
    let session = Session::new(Conventions::default(), Limits::default());
    let language = session.read(source).and_then(|content| session.language(content));
    let differs =
        |nfa| Relation::Equivalent.counterexample(&nfa, &regex(meant), Limits::default()).unwrap();
    (
        language.map(|language| differs(language.nfa).map(|found| found.word)),
        session.take_warnings(),
    )
}

fn both(text: &str) -> [Source; 2] {
    [Source::Typed(text.to_owned()), Source::File(text.into())]
}

/// Each of `texts`, typed or in a file, has the language of `meant` and draws no warning.
#[track_caller]
fn assert_all_mean(meant: &str, texts: &[&str]) {
    let outcomes =
        texts.iter().flat_map(|text| both(text).map(|source| (text, read(&source, meant))));
    let faults = outcomes.filter(|(_, outcome)| *outcome != (Ok(None), Vec::new()));
    let faults: Vec<_> =
        faults.map(|(text, outcome)| format!("{text}\n  gives {outcome:?}")).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn expressions() {
    assert_all_mean(
        "[ab]*b",
        &[
            r"$(a \cup b)^*b$",
            r"$$ (a \cup b)^{\ast} b $$",
            r"\((a+b)^*b\)",
            r"\[ (a+b)^\ast b. \]",
            "\\[\n  (a+b)^* b\n\\]",
            r"\{a,b\}^* b",
            r"\{a, b\}^{*}\{b\}",
            r"(a+b)^*\,b",
            r"\left( \mathsf{a} \mid \mathsf{b} \right)^\star \cdot \mathtt b",
            r"\bigl(\texttt{a}+\texttt{b}\bigr)^{*}\texttt{b}",
            r"$({\tt a} + {\bf b})^* {\tt b}$",
            r"\overline{\varepsilon \cup (a+b)^* a}",
            r"$L_1 = (a+b)^* b$",
            r"Let $r = (a+b)^*b$.",
            r"\mathcal{L}((a+b)^*b)",
            r"$(a+b)^* b \cup \varphi$",
            r"$(a+b)^* a b + b + (a + b)^* b b$ % all three",
            r"\newcommand{\either}[2]{(#1 + #2)} $\either{a}{b}^* b$",
            "\\begin{align*}\n r &= a^* b \\\\\n &\\cup (a+b)^* b\n\\end{align*}",
            "L=(a+b)*b",
            "L(M) = (a+b)*b",
            "L((a+b)*b)",
            "\"(a+b)*b\"",
            "“(a+b)*b”",
            "`(a+b)*b`",
            "r = '(a+b)*b'.",
            "(𝑎 ∪ 𝑏)∗𝑏",
        ],
    );
    assert_all_mean(
        "a*",
        &[r"\{a\}^*", r"a^\ast", r"a^{\ast}", r"$\lambda + a^+$", r"$a^* \oplus \emptyset$"],
    );
    assert_all_mean(
        "[1-9]",
        &["{1,2,…,9}", "{1, ..., 9}", r"\{1,2,\dots,9\}", r"$1 + 2 + \cdots + 9$"],
    );
    assert_all_mean("[02468]", &["{0,2,…,8}"]);
    assert_all_mean("001", &["$0^21$", "$0^{2}1$"]);
    assert_all_mean(r"a\+#", &[r"$a \texttt{+} \#$"]);
    assert_all_mean("a b", &["/(?x) a\n \\  b # spaced\n/"]);
}

#[test]
fn grammars() {
    assert_all_mean(
        "a*b?",
        &[
            r"S \to aS \mid b \mid \varepsilon",
            r"S -> aS \mid b \mid \epsilon",
            r"$S \rightarrow aS \,|\, b \;|\; \lambda$",
            "S &\\to aS \\mid B\nB &\\to b \\mid \\epsilon",
            r"S ~\to~ aS \ | \ b \ | \ \varepsilon",
            "$$S \\rightarrow aS$$\n$$S \\rightarrow B$$\n$$B \\rightarrow b \\mid \\varepsilon$$",
            "\\begin{aligned}\nS &\\to aS \\mid B \\\\[2pt]\nB &\\to b \\\\\n &\\mid \\varepsilon\n\\end{aligned}",
            r"\begin{array}{lcl} S & \to & aS \mid B \\ B & \to & b \mid \epsilon \end{array}",
            r"\[ S \to aS \mid B, \qquad B \to b \mid \varepsilon \]",
            r"$S \to aS \mid B \quad B \to b \mid \varepsilon$",
            "\\begin{itemize}\n\\item $S_0 \\to a S_{0} \\mid S_1$\n\\item $S_{1} \\to b \\mid \\varepsilon$\n\\end{itemize}",
            r"\langle list \rangle \to \texttt{a} \langle list\rangle \mid \texttt{b} \mid \varepsilon",
            "$G = (\\{S\\}, \\{a,b\\}, P, S)$\n$P = \\{ S \\to aS, S \\to b, S \\to \\varepsilon \\}$",
            r"\begin{align*} S &\to aS \mid B && \text{any number} \\ B &\to \text{b} \mid \epsilon \quad \text{(the end)} \end{align*}",
            r"\[ S \to aS \mid B \quad\text{and}\quad B \to b \mid \varepsilon \]",
            "𝑆 → 𝑎𝑆 | 𝑏 | ε",
            "S -> “a” S | ‘b’ | ε",
        ],
    );
    assert_all_mean("[0-9]", &["D -> 0 | 1 | … | 9", r"D \to 0 \mid \dots \mid 9"]);
    assert_all_mean(r"\$*a", &["S -> $S | a", r"$S \to \$ S \mid a$"]);
    assert_eq!(automata(&["run", r"E -> E \times E | a", "a×a"]).status, 0);
    assert_eq!(
        automata(&["run", r"E \to E & E | ~E | E^E | E % E | a_", "~a_&a_^a_%a_"]).status,
        0
    );
    assert_eq!(automata(&["run", "S -> $S$ | a", "$a$"]).status, 0);
}

#[test]
fn automata_in_every_layout() {
    assert_all_mean(
        "a*b(a|ba*b)*",
        &[
            "\\begin{tabular}{r|cc}\n & $a$ & $b$ \\\\ \\hline\n$\\to q_0$ & $q_0$ & $q_1$ \\\\\n$*q_1$ & $q_{1}$ & $q_0$\n\\end{tabular}",
            "\\[\\begin{array}{c||c|c}\n\\delta & a & b \\\\ \\hline\\hline\n\\rightarrow p & \\{p\\} &\n \\{q\\} \\\\\n{}^{\\ast}q & \\{q\\} & \\{p\\} \\\\\n\\end{array}\\]",
            "\\begin{table}[h]\\centering\n\\begin{tabular}{lcc}\\toprule\n & \\multicolumn{2}{c}{Input} \\\\ \\cmidrule(lr){2-3}\n\\textbf{State} & \\texttt{a} & \\texttt{b} \\\\ \\midrule\n$\\rightarrow$ even & even & odd \\\\\n$\\star$ odd & odd & even \\\\ \\bottomrule\n\\end{tabular}\\caption{A DFA}\\end{table}",
            " & a & b \\\\\n->p & p & q \\\\\n*q & q & p \\\\",
            "| | $a$ | $b$ |\n|--|--|--|\n| $\\to q_0$ | $q_0$ | $q_1$ |\n| $*q_1$ | $q_1$ | $q_0$ |",
            "$K = \\{p, q\\}$, $\\Sigma = \\{a, b\\}$, $s = p$, $F = \\{q\\}$\n$\\delta(p, a) = p$, $\\delta(p, b) = q$\n$\\delta(q, a) = q$, $\\delta(q, b) = p$",
            "K = \\{p, q\\}\ns = p\nF = \\{q\\}\np a p\np b q\nq a q\nq b p",
            "$M = (\\{q_0, q_1\\}, \\{a, b\\}, \\delta, q_0, \\{q_1\\})$\n\\begin{align*}\n\\delta(q_0,a) &= q_0, & \\delta(q_0,b) &= q_1, \\\\\n\\delta(q_1,a) &= q_1, & \\delta(q_1,b) &= q_0.\n\\end{align*}",
            "start: p\naccept: q\n$p \\xrightarrow{a} p$\n$p \\xrightarrow{b} q$\n$q \\stackrel{a}{\\to} q$\n$q \\overset{b}{\\longrightarrow} p$",
            "Consider the DFA M = ({p,q}, {a,b}, δ, p, {q}), where\n   a b\np  p q\nq  q p",
            "M_odd = ({p,q}, {a,b}, δ, p, {q})\nδ(p,a) = p, δ(p,b) = q, δ(q,a) = q, δ(q,b) = p",
            "M_1 = (Q_1, Σ, δ_1, p, F_1)\nQ_1 = {p,q}\nF_1 = {q}\nδ_1 = {(p,a,p), (p,b,q), (q,a,q), (q,b,p)}",
            "M₁ = ({p,q}, {a,b}, δ₁, p, {q})\nδ₁(p,a) = p, δ₁(p,b) = q, δ₁(q,a) = q, δ₁(q,b) = p",
            "M = ({p,q}, {a,b}, {(p,a,p), (p,b,q), (q,a,q), (q,b,p)}, p, {q})",
            "({p,q}, {a,b}, {((p,a),p), ((p,b),q), ((q,a),q), ((q,b),p)}, p, {q})",
            "M = ({p,q}, {a,b},\n  {(p,a,p), (p,b,q),\n   (q,a,q), (q,b,p)},\n  p, {q})",
            "A = ⟨{p,q}, {a,b}, p, {q}, δ⟩\n   a b\np  p q\nq  q p",
            "Q = {q0, …, q1}\nq0 is the start state\nF = {q1}\n a b\nq0 q0 q1\nq1 q1 q0",
            "state,a,b,accepting\n->p,p,q,no\nq,q,p,yes",
            "sep=;\nb;accepting;a;state\nq;no;p;->p\np;yes;q;q",
            "State;Start?;Final;a;b\np;TRUE;FALSE;p;q\nq;FALSE;TRUE;q;p",
            "| state | a | b | accept |\n|--|--|--|--|\n| →p | p | q | |\n| q | q | p | ✓ |",
            "State,Input a,Input b\n->p,p,q\n*q,q,p",
            "State  Input a  Input b\n->p  p  q\n*q  q  p",
            "q\tδ(q,a)\tδ(q,b)\n->p\tp\tq\n*q\tq\tp",
            "initial p\nfinal q\n   a b\np  p q\nq  q p",
            "initial p\nfinal q\np -> p : a\np -> q : b\nq -> q : a\nq -> p : b",
            "digraph G {\n rankdir=LR; node [shape=doublecircle]; q;\n node [shape = circle];\n i [shape=point]; i -> p\n p -> p [label=a]; p -> q [label=\"b\"] // odd\n q -> q [label=<a>]; q -> p [ label = b ];\n}",
            "digraph { \"\" [shape=none]; \"\" -> p; q [peripheries=2]; edge [label=b]; p -> q -> p; edge [label=a]; p -> p; q -> q }",
            "\\begin{tikzpicture}[->, node distance=2cm, every state/.style={thick}]\n\\node[state, initial] (p) {$q_0$};\n\\node (q) [state, accepting, right=of p] {$q_1$}; % odd\n\\path[->] (p) edge [loop above] node {a} ()\n edge [bend left] node[above] {$b$} (q)\n (q) edge[loop above] node {\\texttt{a}} (q) edge[bend left, \"$b$\"] (p);\n\\end{tikzpicture}",
            r"\tikzstyle{final}=[state, accepting] \node[state,initial] (p) {p}; \node[final] (q) {q}; \path (p) edge[<->] node {b} (q) edge[loop] node {a} () (q) edge[loop] node {a} ( );",
            "\\tikzset{final/.style={state, accepting}}\n\\node[state] (0) at (0,0) {p}; \\node[final] (1) at (2,0) {q};\n\\draw[<-] (0) -- ++(-1,0);\n\\draw[->] (0) to[bend left] node {b} (1);\n\\draw[->] (1.south) -- (0.south) node[midway] {b};\n\\draw (0) edge[loop] node {a} (0) (1) edge[loop] node {a} (1);",
        ],
    );
    assert_all_mean(
        "[ab]?",
        &[
            "start: p\naccept: q\np -a,b,ε-> q",
            "digraph { s [shape=point]; s -> p; q [shape=doublecircle]; p -> q [label=\"a,b,&epsilon;\"] }",
            "\\node[state,initial] (p) {}; \\node[state,accepting] (q) {}; \\path (p) edge node[align=center] {$a$\\\\$b, \\varepsilon$} (q);",
        ],
    );
}

#[test]
fn an_unlikely_alphabet_is_shown_as_read() {
    for (text, said) in [
        (
            "rev(ab)",
            "`rev` in `rev(ab)` is read as letters, so the alphabet is `a` `b` `e` `r` `v`",
        ),
        ("(a)or(b)", "`or`"),
        ("L(a)+L(b)", "`L`"),
        ("S = aS | b", "`S -> aS | b`"),
        ("(a/b)*a", "`/`"),
        ("a*;", "`;`"),
        ("\"a*", "`\"`"),
        (r"(a+b)\,b", "between two `$`"),
        (r"\{a\}*", "between two `$`"),
        (r"\((a+b)*\)", "between two `$`"),
        ("homework", "`homework`"),
    ] {
        for source in both(text) {
            let (outcome, warnings) = read(&source, "");
            assert!(
                outcome.is_ok() && warnings.len() == 1 && warnings[0].to_string().contains(said),
                "{text}: {outcome:?} {warnings:?}"
            );
        }
    }
    assert!(read(&Source::File(b"/abc".into()), "/abc").1[0].message.contains("`/`"));
    assert_all_mean("a#b|cat|x=1", &[r"a#b+cat+x\=1"]);
    assert_eq!(automata(&["run", "(a/b)*", "a/b", "--alphabet", "ab/"]).err, "");
}

#[test]
fn doubtful_files_get_a_warning_on_their_own_line() {
    let jflap = |label| crate::sample("odd.v4.jff").replacen(">a<", &format!(">{label}<"), 1);
    for (text, line, said) in [
        (jflap("0..9"), 6, "not as a range"),
        (jflap("a-z"), 6, "not as a range"),
        ("state,a,accepting\np,q,no\nq,p,yes".to_owned(), 2, "the first row is taken"),
        (
            "\\begin{align}\n S &\\to\n aS \\\\\n S &\\to e \\end{align}".to_owned(),
            4,
            "--empty-word e",
        ),
        ("S -> aS, ε".to_owned(), 1, "not as a bar"),
        ("S -> aS or b".to_owned(), 1, "not as a bar"),
        ("S -> a^2S | b".to_owned(), 1, "not as a power"),
        ("S -> a | aa | …".to_owned(), 1, "more alternatives"),
    ] {
        let (outcome, warnings) = read(&Source::File(text.clone().into()), "");
        assert!(
            warnings.iter().any(|own| own.line == Some(line) && own.to_string().contains(said)),
            "{text}: {outcome:?} {warnings:?}"
        );
    }
}

#[test]
fn errors_name_their_place_in_what_was_pasted() {
    for (text, line, said) in [
        (r"S -> a \foo b", 1, r"`\foo` is no command"),
        ("S \\to aA \\\\\n\nA \\to \\bogus", 3, r"`\bogus` is no command"),
        (
            "\\begin{tabular}{cc} & a \\\\ \\to p & q \\\\\n *q &\n z \\end{tabular}",
            2,
            "`z`, which has no row",
        ),
        (r"\def\x{\x\x} $\x$", 1, "work limit"),
        ("{ε, a, aa, …}", 1, "these dots"),
        ("/abc/i", 1, "`/(?i)abc/`"),
        ("DFA(states={'p','q'}, initial_state='p')", 1, "a program"),
        ("dfa = DFA(\n  states={'p'},\n  final_states={'p'}\n)", 1, "a program"),
        ("1 2 3\n4 5 6", 1, "no known kind"),
        ("digraph {\n s [shape=point]; s -> p\n p -> [label=a] }", 3, "a name is needed"),
        (
            "\\node[state,initial] (p) {p};\n\\path (p) edge node {$a / b$} (p);",
            2,
            "an output or a stack",
        ),
        ("\\node[state] (p) {p};", 1, "no start state"),
        (
            "{\"states\": [\"p\"], \"start\": \"z\", \"accepting\": [], \"transitions\": []}",
            1,
            "not a state",
        ),
    ] {
        let error = read(&Source::File(text.into()), "").0.unwrap_err();
        assert!(error.line == Some(line) && error.to_string().contains(said), "{text}: {error}");
    }
    let typed = automata(&["show", r"$\mathsf{a} \cup \cup b$"]).err;
    assert!(typed.contains("\n    $\\mathsf{a} \\cup \\cup b$\n                ^^^^\n"), "{typed}");
    assert!(automata(&["show", r"a\foo"]).err.contains(r"`\foo` is no command"));
    assert!(automata(&["show", r"/\d+/g"]).err.contains("without `g`"));
    let folder = automata(&["show", "homework"]);
    assert!(folder.status == 2 && folder.err.contains("a folder"), "{}", folder.err);
}

#[test]
fn an_operand_whose_sigma_is_narrower_than_the_other_gets_a_warning() {
    assert!(automata(&["equiv", "(0+1)*1(0+1)", "Σ*1Σ"]).err.contains("`--alphabet 01`"));
    assert!(automata(&["subset", "~a", "a+b"]).err.contains("`--alphabet ab`"));
    assert_eq!(automata(&["equiv", "(0+1)*", "1*"]).err, "");
}

#[test]
fn words_may_have_powers() {
    for (typed, word) in [
        ("a^3b^3", "aaabbb"),
        ("a^10", "aaaaaaaaaa"),
        ("(ab)^2 a^{0} b²", "ababbb"),
        ("0^21^3", "00111"),
        (r"$a^{2}\,b$", "aab"),
        (r"\varepsilon", "ε"),
        ("a^", "a^"),
    ] {
        let out = automata(&["run", "(a+b)*", typed]).out;
        assert_eq!(out.split_whitespace().nth(1), Some(word), "{typed}");
    }
    assert_eq!(automata(&["run", r"a\^3", "a^3"]).out, "accepted  a^3\n");
    for word in ["0^10", "0^{9999999999}", "((0^{999})^{999})^{999}"] {
        assert_eq!(automata(&["run", "(0+1)*", word]).status, 2, "{word}");
    }
}

#[test]
fn the_commands_json_reads_back() {
    for line in [
        &["show", "signed.v7.jff", "--stage", "nfa"][..],
        &["to-regex", "signed.v7.jff"],
        &["to-grammar", "signed.v7.jff"],
    ] {
        let json = automata(&[line, &["--json"]].concat()).out;
        let compared = feed(command(&["equiv", "-", "signed.v7.jff"]), &json);
        assert_eq!((compared.out.as_str(), compared.err.as_str()), ("equivalent\n", ""), "{json}");
    }
}

#[test]
fn damaged_notes_are_read_or_told_their_line() {
    let (mut roll, noise) =
        (dice(6), Vec::from_iter("\\\\{}{}[]()$^_&%#;,|\"\n aq01é…ⁿ<>-".chars()));
    for text in [
        "\\newcommand{\\s}[1]{q_{#1}}\n\\begin{array}{c|c} & \\texttt{a} \\\\ \\to \\s0 & \\{\\s{0}, \\s1\\} \\\\ ^*\\s1 & \\fbox{U+41}\\symbol{45} \\end{array}",
        "$$\\langle S \\rangle \\to \\verb|a| \\mid 0 \\mid \\dots \\mid 9 \\mid \\overline{b}^{2}$$",
        "digraph { i [shape=point]; i -> {p \"q\"}; p -> q:n [label=<a<b>c</b>>] /* x */ }",
        "\\node[state,initial] (p) at (1,2) {$q_0$}; \\draw (p) .. controls (1,1) .. node {a} (p) edge[\"b\"] ();",
        "L = {aⁿ w b^{2n} w^R | n ≥ 1, w ∈ {a,b}*, #a(w) mod 2 = 0}",
        "state,Input a,final\n->p,p,yes\ninitial p",
    ] {
        for _ in 0..250 {
            let mut chars: Vec<_> = text.chars().collect();
            for _ in 0..=roll(3) {
                let at = roll(chars.len());
                chars.splice(at..at + roll(2), (0..roll(3)).map(|_| noise[roll(noise.len())]));
            }
            let (session, text) =
                (Session::new(Conventions::default(), Limits::default()), String::from_iter(chars));
            let error = session.read_file(text.as_bytes()).err();
            for message in session.take_warnings().into_iter().chain(error) {
                assert!(message.line.is_some(), "{text}\n{message}");
            }
            _ = session.read_text(&text);
        }
    }
}
