//! Set-builder languages, against a test of each that is written by hand.

use automata_cli::read::{Content, Conventions};
use automata_cli::sample::Sampled;
use automata_cli::session::Session;
use automata_core::Limits;
use serde_json::json;

use crate::{all_words, answer, automata};

/// The lengths of the runs of `symbols`, if `word` is those runs in order.
fn runs<const N: usize>(mut word: &str, symbols: [char; N]) -> Option<[usize; N]> {
    let lengths = symbols.map(|symbol| {
        let rest = word.trim_start_matches(symbol);
        std::mem::replace(&mut word, rest).len() - rest.len()
    });
    word.is_empty().then_some(lengths)
}

fn ab(word: &str, holds: fn(usize, usize) -> bool) -> bool {
    runs(word, ['a', 'b']).is_some_and(|[n, m]| holds(n, m))
}

fn abc(word: &str, holds: fn(usize, usize, usize) -> bool) -> bool {
    runs(word, ['a', 'b', 'c']).is_some_and(|[i, j, k]| holds(i, j, k))
}

fn count(word: &str, symbol: char) -> usize {
    word.matches(symbol).count()
}

fn reversed(word: &str) -> String {
    word.chars().rev().collect()
}

fn value(word: &str) -> u64 {
    u64::from_str_radix(word, 2).unwrap_or(0)
}

type Case = (&'static str, fn(&str) -> bool, &'static [&'static str]);

const CASES: [Case; 27] = [
    (
        "ab",
        |w| ab(w, |n, m| n == m),
        &[
            "{a^n b^n | n ≥ 0}",
            "{a^nb^n:n>=0}",
            "a^n b^n",
            "aⁿbⁿ",
            "{aⁿbⁿ ∣ n ∈ ℕ}",
            "{a^n b^n}",
            "{a^n b^n : n = 0, 1, 2, ...}",
            r"$L = \{\, \mathtt{a}^{n}\mathtt{b}^{n} \mid n \geq 0 \,\}$.",
            r"\left\{ a^i b^j \;\middle|\; i = j \right\}",
            r"\{a^n b^n : n \in \mathbb{N}\}",
            "A = {a^k b^k | k ≥ 0}",
            "{w | w = a^n b^n for some n ≥ 0}",
            "Exercise 2\nL = {a^n b^m |\n n = m}",
        ],
    ),
    (
        "ab",
        |w| ab(w, |n, m| n >= m),
        &[
            "{a^n b^m | n ≥ m}",
            "a^n b^m with n + 1 greater than m",
            "{a^n b^m | 0 ≤ m ≤ n}",
            "{a^{m+k} b^m | m, k ≥ 0}",
            "{a^n b^{n-k}}",
            "{a* a^n b^n}",
        ],
    ),
    (
        "ab",
        |w| ab(w, |n, m| n != m),
        &[
            "{a^n b^m | n != m}",
            r"\{a^n b^m \mid n \not= m\}",
            "{a^i b^j | i < j or i > j}",
            "a*b* - {a^n b^n}",
            "{a^i b^j | |i-j| ≥ 1}",
        ],
    ),
    (
        "ab",
        |w| ab(w, |n, m| m == 2 * n && n > 0),
        &[
            "{a^n b^{2n} | n ≥ 1}",
            "{a^n b^{2n}} ∩ (a^+)^+ (b+ε)^+",
            "{a^n (bb)^n | n > 0}",
            "{aⁿb²ⁿ | n is positive}",
            "a^n b^(2n), n ≥ 1",
        ],
    ),
    (
        "ab",
        |w| ab(w, |n, m| (n + m) % 3 == 1),
        &[
            "{a^n b^m | n + m ≡ 1 (mod 3)}",
            "{a^n b^m | (n+m) mod 3 = 1}",
            "{a^n b^m | n+m = 1 mod 3}",
            "{a^n b^m | ∃k. n + m = 3k + 1}",
            r"\{a^n b^m \mid n+m \equiv 1 \pmod{3}\}",
        ],
    ),
    ("ab", |w| !ab(w, |n, m| n == m), &["~{a^n b^n}", r"\overline{\{a^n b^n \mid n \ge 0\}}"]),
    (
        "ab",
        |w| ab(w, |n, m| n == m) || ab(&reversed(w), |n, m| n == m),
        &["{a^n b^n | n ≥ 0} ∪ {b^n a^n | n ≥ 0}"],
    ),
    (
        "abc",
        |w| abc(w, |i, j, k| i == j && j == k),
        &["{a^n b^n c^n | n ≥ 0}", "{a^i b^j c^k | i = j = k}", "{a^n b^n c*} ∩ {a* b^n c^n}"],
    ),
    (
        "abc",
        |w| abc(w, |i, j, k| i == j || i == k),
        &[
            "{a^i b^j c^k | i, j, k ≥ 0, i = j or i = k}",
            r"\{a^i b^j c^k \mid i=j \text{ or } i=k\}",
        ],
    ),
    (
        "abc",
        |w| abc(w, |i, j, k| i != 1 || j == k),
        &["{a^i b^j c^k | i, j, k ≥ 0 and if i = 1 then j = k}"],
    ),
    ("abc", |w| abc(w, |i, j, k| k == i * j), &["{a^i b^j c^{ij}}", "{a^i b^j c^k | k = i·j}"]),
    (
        "1",
        |w| w.len() > 1 && (2..w.len()).all(|d| w.len() % d != 0),
        &[
            "{1^n | n is prime}",
            "{1^p : p is a prime number}",
            r"\{1^p \mid p \text{ prime}\}",
            "{w ∈ 1* | |w| is prime}",
        ],
    ),
    (
        "1",
        |w| w.len().isqrt().pow(2) == w.len(),
        &["{1^{n^2} | n ≥ 0}", "{1^n | n is a perfect square}", "{1^n | n = k² for some k}"],
    ),
    ("1", |w| w.len().is_power_of_two(), &["{1^{2^n} | n ≥ 0}", "{1^n | n is a power of 2}"]),
    ("1", |w| [1, 2, 6, 24].contains(&w.len()), &["{1^{n!} | n ≥ 0}"]),
    (
        "1",
        |w| w.len() % 3 != 0,
        &[
            "{1^n | n is not divisible by 3}",
            "{1^n | 3 ∤ n}",
            "{1^n | not 3 divides n}",
            "{1^n | n mod 3 ∈ {1,2}}",
        ],
    ),
    (
        "ab",
        |w| w[..w.len() / 2] == w[w.len() / 2..],
        &[
            "{ww | w ∈ {a,b}*}",
            "{xy | x, y ∈ (a+b)*, x = y}",
            "{w ∈ {a,b}* | w = uu for some u}",
            "Σ = {a,b}\n{w^2 | w ∈ Σ*}",
        ],
    ),
    (
        "ab",
        |w| w.len() % 2 == 0 && w == reversed(w),
        &[
            "{ww^R | w ∈ {a,b}*}",
            r"\{ w w^{\mathcal{R}} : w \in \{a,b\}^* \}",
            "{wwᴿ | w in {a,b}*}",
            "{w ∈ {a,b}* | w = w^R and |w| is even}",
            "{w ∈ {a,b}* | w is a palindrome and has even length}",
        ],
    ),
    (
        "abc",
        |w| w.split_once('c').is_some_and(|(x, y)| !y.contains('c') && x == reversed(y)),
        &["{wcw^R | w ∈ {a,b}*}", "{x c rev(x) : x ∈ {a,b}*}"],
    ),
    (
        "#01",
        |w| w.split_once('#').is_some_and(|(x, y)| !y.contains('#') && x != y),
        &["{x#y | x, y ∈ {0,1}* and x ≠ y}", r"\{x\#y \mid x,y \in \{0,1\}^*, x \neq y\}"],
    ),
    (
        "01",
        |w| count(w, '0') == count(w, '1'),
        &[
            "{w | #0(w) = #1(w)}",
            r"\{w \mid \#_0(w) = \#_{1}(w)\}",
            "{w ∈ {0,1}* : n_0(w) = n_1(w)}",
            "{w : |w|_0 = |w|_1}",
            "{w | #(0,w) = #(1,w)}",
            "{w | |w|₀ = |w|₁}",
            "{w | w has an equal number of 0s and 1s}",
            "{w | the number of 0's in w equals the number of 1's in w}",
            r"\{w \mid n_0(w) = n_1(w)\}",
        ],
    ),
    (
        "ab",
        |w| count(w, 'a') > count(w, 'b'),
        &[
            "{w | n_a(w) > n_b(w)}",
            "{w | 2#a(w) ≠ 2#b(w), N_a(w) ≥ N_b(w)}",
            "{w | w has more a's than b's}",
            "{w | #a(w) - #b(w) ≥ 1}",
        ],
    ),
    (
        "ab",
        |w| count(w, 'a').is_multiple_of(2) && w.ends_with("ab"),
        &[
            "{w | w has an even number of a's and ends with ab}",
            "{xab | #a(x) is odd}",
            "{w | w ends with a b, w ends in ab, #a(w) is even}",
        ],
    ),
    (
        "01",
        |w| count(w, '1') >= 2 && !w.contains("00"),
        &["{w | w contains at least two 1s and w does not contain 00}"],
    ),
    (
        "01",
        |w| value(w).is_multiple_of(3),
        &[
            "{w | val(w) mod 3 = 0}",
            "{w ∈ {0,1}* | w is divisible by 3}",
            "{w | w is a binary number divisible by 3}",
            "{w | bin(w) ≡ 0 (mod 3)}",
            "{w | w is the binary representation of a multiple of 3}",
            "{w | [w]_2 % 3 == 0}",
            "{w | the value of w in binary is a multiple of 3}",
            "{w | w, read as a binary number, is divisible by 3}",
        ],
    ),
    ("01", |w| value(&reversed(w)) % 5 == 2, &["{w | val(w^R) mod 5 = 2}"]),
    (
        "ab",
        |w| w.len() % 2 == 1 && w.as_bytes()[w.len() / 2] == b'a',
        &["{xay | x, y ∈ {a,b}*, |x| = |y|}", "{(a+b)^n a (a+b)^n}"],
    ),
];

#[test]
fn each_spelling_tests_and_lists_the_same_words_as_a_function() {
    let mut faults = Vec::new();
    for (alphabet, is_in, texts) in CASES {
        let words = all_words(alphabet, [0, 26, 6, 4][alphabet.len()]);
        let expected: Vec<_> = words.iter().filter(|word| is_in(word)).cloned().collect();
        for text in texts {
            let session = Session::new(Conventions::default(), Limits::default());
            for read in [session.read_text(text), session.read_file(text.as_bytes())] {
                let (Ok(Content::Builder(language)), []) = (&read, &session.take_warnings()[..])
                else {
                    faults.push(format!("{text} gives {:?}", read.err()));
                    continue;
                };
                let (mut test, mut listing) = (language.test(), language.listing(usize::MAX));
                let tested: Vec<_> =
                    words.iter().filter(|word| test(word).unwrap()).cloned().collect();
                let listed: Vec<_> = (0..=words[words.len() - 1].len())
                    .flat_map(|_| listing.advance().unwrap())
                    .collect();
                if tested != expected || listed != expected {
                    faults.push(format!("{text} has {tested:?} and lists {listed:?}"));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn what_is_not_understood_is_refused() {
    for (text, said) in [
        ("{a^n b^m | n is friendly}", "cannot be read from"),
        ("{a^n | n > m}", "nothing says what `m` is"),
        ("{a^2n b^n}", "where this exponent ends"),
        ("{a^n+1 | n ≥ 0}", "where this exponent ends"),
        ("{a^n b^m | n = m/2}", "cannot be read from `/2}`"),
        ("{ww | w ∈ Σ*}", "--alphabet"),
        ("{w ∈ {a,b}* | w ≠ xx for all x}", "all values"),
        ("{x | xy ∈ a*b* for some y, y = y}", "`y`"),
        ("{a^n | n ≥ 0", "ends too soon"),
    ] {
        let outcome = automata(&["run", text, "a"]);
        assert!(outcome.status == 2 && outcome.err.contains(said), "{text}: {}", outcome.err);
    }
    assert!(automata(&["run", "{w | #a(w) is even}", "aa"]).err.contains("read as only `a`"));
    assert!(
        automata(&["run", "{a^i b^j | i > 0 and i = j or j = 0}", "a"])
            .err
            .contains("add parentheses")
    );
    assert!(automata(&["show", "0ⁿ1ⁿ"]).err.contains("no automaton"));
}

#[test]
fn long_words_are_tested_and_listed() {
    assert_eq!(automata(&["run", "{a^n b^n c^n}", "a^{900}b^{900}c^{900}"]).status, 0);
    assert_eq!(automata(&["run", "{w | val(w) mod 3 = 0}", "(11)^{500}"]).status, 0);
    assert_eq!(answer(&["words", "{a^n b^n c^n}"]).1["words"][19].as_str().unwrap().len(), 57);
    let finite = answer(&["words", "{a^n | n < 3}"]).1;
    assert_eq!((&finite["words"], &finite["more"]), (&json!(["", "a", "aa"]), &json!(null)));
}

#[test]
fn evidence_is_never_called_proof() {
    for arguments in [
        &["pump", "0ⁿ1ⁿ", "--length", "3"][..],
        &["pump", "{1^n | n is prime}", "--length", "4"],
        &["classes", "{ww | w ∈ {a,b}*}", "--limit", "5"],
        &["equiv", "S -> aSb | ε", "{a^n b^n}", "--up-to", "12"],
        &["subset", "{a^n b^n}", "a*b*", "--up-to", "12"],
    ] {
        let (status, json) = answer(arguments);
        assert_eq!((status, &json["proof"]), (0, &json!(false)), "{arguments:?}");
        assert!(automata(arguments).out.contains("evidence, not proof"), "{arguments:?}");
    }
    let (status, json) =
        answer(&["equiv", "S -> aSb | bSa | ε", "{w | #a(w) = #b(w)}", "--up-to", "8"]);
    assert_eq!(
        (status, &json["counterexample"], &json["accepted_by"]),
        (1, &json!("abba"), &json!("right"))
    );
    assert!(automata(&["equiv", "S -> aSb | ε", "a*b*"]).err.contains("--up-to"));
}

#[test]
fn a_students_prefixes_are_tested() {
    for (language, words, status, is_proof) in [
        ("(a+b)*aa", "ε,a,aa", 0, true),
        ("(a+b)*aa", "{a, ba}", 1, true),
        ("{a^n b^n}", "a,a^2,a^3,a^9", 0, true),
        ("S -> aSb | ε", "ab,aabb", 1, false),
    ] {
        let (found, json) = answer(&["classes", language, "--words", words, "--steps"]);
        assert_eq!((found, &json["proof"]), (status, &json!(is_proof)), "{language}");
        for pair in json["steps"][0]["pairs"].as_array().unwrap() {
            let verdicts = ["accepted", "rejected"]
                .map(|key| automata(&["run", language, pair[key].as_str().unwrap()]).status);
            assert_eq!(verdicts, [0, 1]);
        }
    }
}
