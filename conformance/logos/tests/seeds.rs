//! Random rules under `compat::logos` and under logos: the same items and spans, errors included.
//!
//! Each lexer's generated code is also held to its own table, and each partial lexer to the whole one.

use std::ops::Range;

use fastrand::Rng;

const INPUTS: usize = 300;
const STRAYS: [&str; 12] = ["a", "s", "0", " ", "\n", "\"", "è", "я", "п", "ア", "😁", "\0"];

/// The number of each token's variant, or `None` for an error, and its span; then the last span.
type Items = (Vec<(Option<usize>, Range<usize>)>, Range<usize>);
/// Lexes an input, which the flag says is partial.
type Lex = fn(&[u8], bool) -> Items;

trait FromBytes {
    fn view(bytes: &[u8]) -> &Self;
}

impl FromBytes for str {
    fn view(bytes: &[u8]) -> &str {
        str::from_utf8(bytes).unwrap()
    }
}

impl FromBytes for [u8] {
    fn view(bytes: &[u8]) -> &[u8] {
        bytes
    }
}

macro_rules! lexer {
    ($($path:ident)::+, $derive:ident, $($item:tt)*) => {{
        #[derive($($path)::+::$derive)]
        $($item)*
        |input: &[u8], is_partial: bool| -> Items {
            type Lexer<'s> = $($path)::+::Lexer<'s, Token>;
            let source = FromBytes::view(input);
            let lexer = if is_partial { Lexer::new_partial(source) } else { Lexer::new(source) };
            let mut lexer = lexer.spanned();
            let items = lexer.by_ref().map(|(item, span)| (item.ok().map(|it| it as usize), span));
            (items.collect(), lexer.span())
        }
    }};
}

struct Case {
    seed: u64,
    rules: &'static str,
    is_text: bool,
    samples: &'static [&'static str],
}

impl Case {
    /// Words of the rules, whole and cut short, among other symbols.
    fn input(&self, rng: &mut Rng) -> Vec<u8> {
        let mut input = Vec::new();
        for _ in 0..rng.usize(1..14) {
            let words = if rng.u8(..3) == 0 { &STRAYS } else { self.samples };
            let word = words[rng.usize(..words.len())].as_bytes();
            let word = if rng.u8(..4) == 0 { self.prefix(rng, word) } else { word };
            input.extend(word.repeat(if rng.u8(..20) == 0 {
                40 / (word.len() + 1) + 2
            } else {
                1
            }));
        }
        input
    }

    fn prefix<'a>(&self, rng: &mut Rng, input: &'a [u8]) -> &'a [u8] {
        let prefix = &input[..rng.usize(..=input.len())];
        match str::from_utf8(prefix) {
            Err(error) if self.is_text => &prefix[..error.valid_up_to()],
            _ => prefix,
        }
    }

    /// With an assertion, logos's partial lexer is no oracle: it takes a chunk's end for the input's.
    fn compare(&self, oracle: Lex, lexers: &[Lex], has_partial_oracle: bool) {
        let mut rng = Rng::with_seed(self.seed);
        for _ in 0..INPUTS {
            let input = self.input(&mut rng);
            let (chunk, right) = (self.prefix(&mut rng, &input), oracle(&input, false));
            for (index, lex) in lexers.iter().enumerate() {
                let place = format!("lexer {index}, b\"{}\", {}", input.escape_ascii(), self.rules);
                assert_eq!(lex(&input, false), right, "{place}");
                let (partial, length) = (lex(chunk, true), chunk.len());
                assert!(
                    right.0.starts_with(&partial.0),
                    "{partial:?}, first {length} bytes, {place}"
                );
                if has_partial_oracle {
                    assert_eq!(partial, oracle(chunk, true), "first {length} bytes, {place}");
                }
            }
        }
    }
}

/// The cases that docs/moving-from-logos.md lists. `tests/logos.rs` has this project's answers.
#[test]
fn logos_differs_where_the_manual_says() {
    use logos::Logos;

    #[derive(Logos, Debug, PartialEq)]
    #[logos(skip("x", ignore(case)))]
    enum Token {
        #[regex("a+", |lex| (lex.slice().len()) + 1)]
        A(usize),
        #[regex("b$")]
        Last,
    }
    assert!(Token::lexer("Xaa").eq([Err(()), Ok(Token::A(2))]));
    assert_eq!(logos::Lexer::new_partial("b").next(), Some(Ok(Token::Last)));
}

include!(concat!(env!("OUT_DIR"), "/seeds.rs"));
