//! Languages as values: operators between patterns, assertions about them, and `automaton!`.

use automata::{assert_disjoint, assert_equivalent, assert_subset, automaton, bytes, dfa, regex};

/// Every word of up to five of `symbols`.
fn words<T: Copy>(symbols: &[T]) -> Vec<Vec<T>> {
    let mut words = vec![Vec::new()];
    let mut next = 0;
    while words[next].len() < 5 {
        let word = words[next].clone();
        words.extend(symbols.iter().map(|&symbol| [&word[..], &[symbol]].concat()));
        next += 1;
    }
    words
}

fn texts(symbols: &str) -> impl Iterator<Item = String> {
    words(&symbols.chars().collect::<Vec<_>>()).into_iter().map(String::from_iter)
}

#[test]
fn a_password_rule_is_one_dfa() {
    regex! {
        /// Long enough, with a digit, and not the obvious.
        Password = ".{8,}" & ".*[0-9].*" & !".*password.*"
    }
    const _: () = assert!(Password.accepts("correct horse 9"));
    assert!(Password.accepts("пароль-99"));
    for weak in ["short 1", "no digit here", "my password 1"] {
        assert!(!Password.accepts(weak), "{weak}");
    }
    assert_eq!(Password.as_str(), r#"".{8,}" & ".*[0-9].*" & !".*password.*""#);
}

#[test]
fn operators_bind_as_in_rust() {
    let first = regex!(".*a.*" | ".*b.*" ^ ".*c.*" & ".*d.*");
    let second = regex!(".*a.*" - ".*b.*" - ".*c.*" ^ !".*d.*" & ".*b.*");
    let third = regex!(!(".*a.*" | !".*b.*") | (!".*c.*" - !!".*d.*"));
    let fourth = regex!(!".*a.*" - !".*b.*" | !".*c.*" ^ !".*d.*");
    for word in texts("abcd") {
        let [a, b, c, d] = ['a', 'b', 'c', 'd'].map(|symbol| word.contains(symbol));
        assert_eq!(first.accepts(&word), a || b != (c && d), "{word}");
        assert_eq!(second.accepts(&word), (a && !b && !c) != (!d && b), "{word}");
        assert_eq!(third.accepts(&word), (!a && b) || (!c && !d), "{word}");
        assert_eq!(fourth.accepts(&word), (!a && b) || c != d, "{word}");
    }
}

#[test]
fn a_combination_is_a_language() {
    let name = regex!(r"[a-z_]\w*" - "if|else|while");
    assert!(name.accepts("iffy") && name.accepts("né") && !name.accepts("if"));
    let found: Vec<_> = name.find_iter("if elsewhere").map(|m| m.as_str()).collect();
    assert_eq!(found, ["i", "f", "elsewhere"]);
    assert_eq!(regex!("a" | "ab").find("ab").unwrap().as_str(), "ab");
    assert_eq!(regex!(("a|ab")).find("ab").unwrap().as_str(), "a");
    assert_eq!(regex!(r"^.*\bcat\b.*$" & "[a-z ]*").find("a cat!").unwrap().as_str(), "a cat");

    let nothing = regex!("a+" & "b+");
    assert_eq!((nothing.states(), nothing.find("ab").map(|m| m.range())), (0, None));
    assert!(!regex!(!"a").accepts_bytes(b"\xFF"));
}

#[test]
fn textbook_operands_share_an_alphabet() {
    let language = dfa!("Σ*" - "Σ*aaΣ*" - "b*");
    let wider = dfa!(!"a*", alphabet = "abc", codegen = size);
    let inside = dfa!("~(a*)&(ab∖ba)^R");
    for word in texts("abc") {
        let expected = !word.contains('c') && !word.contains("aa") && word.contains('a');
        assert_eq!(language.accepts(&word), expected, "{word}");
        assert_eq!(wider.accepts(&word), word.contains(['b', 'c']), "{word}");
        assert_eq!(inside.accepts(&word), word == "ba", "{word}");
    }
}

#[test]
fn bytes_combine_as_byte_strings() {
    let not_letters = bytes::regex!(!r"[aé]+");
    let two_bytes_of_text = bytes::regex!(r"(?s-u).{2}" & r"(?s).*");
    let spelt_twice = bytes::regex!(r"(?-u:\xC3[\x80-\xFF])" ^ "é" | r"\ba\b");
    for word in words(b"a\xC3\xA9\xFF") {
        let text = str::from_utf8(&word);
        assert_eq!(not_letters.accepts_bytes(&word), !text.is_ok_and(|text| !text.is_empty()));
        assert_eq!(two_bytes_of_text.accepts_bytes(&word), word.len() == 2 && text.is_ok());
        let expected = matches!(word[..], [0xC3, 0xC3 | 0xFF] | [b'a']);
        assert_eq!(spelt_twice.accepts_bytes(&word), expected, "{word:?}");
    }
    assert_eq!(spelt_twice.find(b"\xC3\xA9\xC3\xFF").unwrap().range(), 2..4);
    assert_eq!(bytes::regex!(r"\w{20}" & !r"\d+").states(), 40);
}

#[test]
fn an_operand_from_another_macro_keeps_its_grouping() {
    macro_rules! without_a {
        ($patterns:expr) => {
            regex!($patterns - "a")
        };
    }
    let language = without_a!("a" | "b");
    assert_eq!((language.accepts("a"), language.as_str()), (false, r#"("a" | "b") - "a""#));
}

// The claims that fail are in `ui/assertions.rs`.
assert_equivalent!(dfa("(0+1)*1(0+1)"), regex("[01]*1[01]"));
assert_equivalent!(dfa("~(Σ*1Σ*)", alphabet = "01"), regex!("0*"),);
assert_equivalent!(regex(!("a+" | ".*b")), regex(!"a+" & !".*b"));
assert_equivalent!(bytes::regex(r"(?-u:\xC3[\xA9\xAA])"), regex("[éê]"));
assert_subset!(regex(!"a"), bytes::regex(!"a"));
assert_disjoint!(regex("[a-z]+"), regex("[0-9].*"));
const _: () = {
    assert_subset!(regex(r"[0-9]{4}"), regex(r"\d+"));
    // The right side alone would need 2^41 states.
    assert_subset!(dfa("a^{50}"), dfa("(a+b)*a(a+b)^{40}"), state_limit = 100);
};

automaton! {
    /// Binary multiples of three.
    pub MultipleOfThree {
        start: r0,
        accept: [r0],
        r0 => { '0' => r0, '1' => r1 },
        r1 => { '0' => r2, '1' => r0 },
        r2 => { '0' => r1, '1' => r2 },
    }
}

#[test]
fn a_deterministic_table() {
    const _: () = assert!(MultipleOfThree.states() == 3);
    for n in 0..200 {
        assert_eq!(MultipleOfThree.accepts(&format!("{n:b}")), n % 3 == 0, "{n}");
    }
    assert_eq!(MultipleOfThree.find("1101x").unwrap().as_str(), "110");
}

#[test]
fn a_table_with_choices_empty_moves_and_gaps() {
    automaton! {
        Loose {
            accept: [2, r#loop],
            0 => { 'a'..='b' | 'é' => 0, 'a' => [1] }
            1 => { 'b' => 2, 'é' => 2 }
            start => { () => [0, r#loop] },
            r#loop => { 'c' => r#loop },
            start: start
        },
        codegen = match
    }
    for word in texts("abcé") {
        let ends_well = !word.contains('c') && (word.ends_with("ab") || word.ends_with("aé"));
        assert_eq!(Loose.accepts(&word), ends_well || word.chars().all(|c| c == 'c'), "{word}");
    }
    assert!(
        Loose
            .as_str()
            .starts_with("start: start,\naccept: [2, loop],\n0 => { 'a'..='b' | 'é' => 0,")
    );

    automaton!(OnlyEmpty { start: q, accept: [q] });
    assert!(OnlyEmpty.accepts("") && !OnlyEmpty.accepts("a"));
}
