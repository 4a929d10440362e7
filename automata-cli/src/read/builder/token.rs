//! A set-builder language in, its tokens out.
//!
//! Each spelling of a sign or a phrase becomes one token here, so the parser knows only that one. A
//! letter is a token of its own, unless it is part of a word of English that has a meaning.

use std::ops::Range;

#[derive(Clone, Debug)]
pub struct Token<'t> {
    pub text: &'t str,
    pub span: Range<usize>,
}

/// Each token, and then its other spellings.
const SIGNS: &str = "≥ >= ⩾ ≧; ≤ <= =< ⩽ ≦; ≠ != <> /= =/=; ∉ !∈; ≢ !≡; ∤ !|; = ==; | ∣ │; \
    and && ∧; or ∨; mod %; # \\# ♯; ε ϵ λ Λ; Σ ∑; ℕ \\N; * ∗ ⋆; · ⋅ × ∘; - − – ∖; ∈ ∊; not ¬; ' ’; \
    some ∃; then ⇒ →; st s.t.; , \\;";

/// Each phrase of the parser, and then the phrases that mean the same. A `?` marks a word that may
/// be missing, and the empty phrase takes words that only fill a sentence.
const PHRASES: [(&str, &str); 33] = [
    (
        "",
        "the, an, \", “, ”, both, that, which, occurrences of, perfect, as a? substring, as a? subword",
    ),
    ("st", "such that, so that, where"),
    ("some", "for some, there exists, there exist, there is a?, there are, exists"),
    ("or", "; or, or else"),
    ("and", "; and, but"),
    ("is", "are, be"),
    ("not", "does not, do not, doesn ' t"),
    ("is not", "isn ' t"),
    ("≠", "is not equal to, does not equal, differs from"),
    ("=", "is equal to, equals, equal to, is of the form, has the form, is the same as"),
    ("≥", "is? at least, is? greater than or equal to"),
    ("≤", "is? at most, is? less than or equal to, no more than"),
    (">", "is? greater than, is more than, is larger than, more than, exceeds"),
    ("<", "is less than, is smaller than, is fewer than, fewer than, less than"),
    ("≡", "is congruent to"),
    ("mod", "modulo"),
    ("∈", "is in, belongs to, is from"),
    ("∉", "is not in, not in"),
    ("multiple", "a? multiple of, divisible by, multiples of"),
    ("prime", "a? prime number?, primes"),
    ("composite", "a? composite number?"),
    ("square", "a? perfect? square number?, squares"),
    ("cube", "a? perfect? cube"),
    ("power", "a? power of"),
    ("palindrome", "a? palindrome, palindromic, palindromes"),
    ("starts", "starts with, begins with, start with, begin with"),
    ("ends", "ends with, ends in, end with, end in"),
    ("has", "have, contains the? substring?, contain the? substring?"),
    ("count", "number of, numbers of"),
    ("equal", "same, equally many"),
    ("more", "strictly more"),
    (
        "natural",
        "a? natural number?, a? non? -? negative? integer, a nonnegative integer, integers",
    ),
    (
        "numeral",
        "a? representation of, a? encoding of, a? expansion of, represents, encodes, interpreted as a?, \
         read as a?, viewed as a?, value of, numeral, number",
    ),
];

/// The words of English that are in no phrase above, but that the parser knows.
const WORDS: &str = "if then even odd length exactly no twice as many fewer than divides of in with for \
    all any every positive binary ternary decimal base val value bin num int rev reverse prefix suffix \
    substring zero one two three four five";

pub fn tokens(text: &str) -> Vec<Token<'_>> {
    let (mut tokens, mut at) = (Vec::new(), 0);
    while let Some(c) = text[at..].chars().next() {
        let rest = &text[at..];
        let run = &rest[..rest.bytes().take_while(u8::is_ascii_alphabetic).count()];
        let starts_word = !text[..at].ends_with(|c: char| c.is_ascii_alphabetic() || c == '^');
        let (own, length): (&[&str], _) = if c.is_whitespace() {
            (&[], c.len_utf8())
        } else if let Some((sign, spelling)) = sign(rest) {
            (&[sign], spelling.len())
        } else if starts_word && is_english(run) {
            (&[run], run.len())
        } else if let Some(script) = script(c) {
            (&script.clone(), c.len_utf8())
        } else {
            let escaped = rest
                .strip_prefix('\\')
                .and_then(|own| own.chars().next())
                .filter(char::is_ascii_punctuation);
            let length = c.len_utf8() + usize::from(escaped.is_some());
            (&[&rest[..length]], length)
        };
        tokens.extend(own.iter().map(|&text| Token { text, span: at..at + length }));
        at += length;
    }
    with_phrases(&joined_scripts(tokens))
}

/// The token of the longest sign that starts `text`, and that sign.
fn sign(text: &str) -> Option<(&'static str, &'static str)> {
    let pairs = SIGNS.split("; ").flat_map(|entry| {
        let (token, spellings) = entry.split_once(' ').unwrap_or_default();
        spellings
            .split(' ')
            .map(move |spelling| (token, if spelling == r"\;" { ";" } else { spelling }))
    });
    pairs
        .filter(|(_, spelling)| text.starts_with(spelling))
        .max_by_key(|(_, spelling)| spelling.len())
}

fn is_english(run: &str) -> bool {
    let phrases = PHRASES.iter().flat_map(|(own, others)| [*own, *others]).chain([WORDS]);
    run.len() > 1 && phrases.flat_map(|text| text.split([' ', ',', '?'])).any(|word| word == run)
}

/// The tokens of a raised or lowered character.
fn script(c: char) -> Option<[&'static str; 4]> {
    let find = |scripts: &str, plain: &'static str| {
        scripts.chars().position(|own| own == c).map(|at| &plain[at..=at])
    };
    let raised = find("⁰¹²³⁴⁵⁶⁷⁸⁹⁺ᴿʳ", "0123456789+RR").map(|plain| ["^", "{", plain, "}"]);
    raised.or_else(|| find("₀₁₂₃₄₅₆₇₈₉ₐ", "0123456789a").map(|plain| ["_", "{", plain, "}"]))
}

/// `tokens`, where the digits of `¹²` share one pair of braces.
fn joined_scripts(tokens: Vec<Token>) -> Vec<Token> {
    let mut joined: Vec<Token> = Vec::new();
    for token in tokens {
        match &joined[..] {
            [.., digit, close, sign]
                if token.text == "{" && sign.span == token.span && close.span == digit.span =>
            {
                joined.truncate(joined.len() - 2);
            }
            _ => joined.push(token),
        }
    }
    joined
}

fn with_phrases<'t>(mut rest: &[Token<'t>]) -> Vec<Token<'t>> {
    let mut tokens = Vec::new();
    while let Some(first) = rest.first() {
        let spellings = PHRASES
            .iter()
            .flat_map(|(own, others)| others.split(", ").map(move |other| (*own, other)));
        let found = spellings.filter_map(|(own, other)| Some((length_of(other, rest)?, own)));
        match found.max_by_key(|(length, _)| *length) {
            Some((length, phrase)) => {
                let span = first.span.start..rest[length - 1].span.end;
                tokens.extend(
                    phrase.split_whitespace().map(|text| Token { text, span: span.clone() }),
                );
                rest = &rest[length..];
            }
            None => {
                tokens.push(first.clone());
                rest = &rest[1..];
            }
        }
    }
    tokens
}

/// The number of `tokens` that spell `phrase`, if they start with it. In a phrase, `;` is a comma.
fn length_of(phrase: &str, tokens: &[Token]) -> Option<usize> {
    phrase.split(' ').try_fold(0, |length, word| {
        let wanted = if word == ";" { "," } else { word.trim_end_matches('?') };
        let is_next = tokens.get(length).is_some_and(|token| token.text == wanted);
        (is_next || word.ends_with('?')).then_some(length + usize::from(is_next))
    })
}
