//! A literal's token in, its value and its suffix out.
//!
//! The compiler has already checked the escapes, and has turned each CRLF of the source into a line feed.

use std::str::Chars;

use proc_macro2::Span;

#[derive(Clone, Debug)]
pub(crate) struct Literal {
    pub(crate) token: proc_macro2::Literal,
    pub(crate) value: Value,
    /// The `i` of `"a"i`, or the `u8` of `1u8`. It is empty if there is none.
    pub(crate) suffix: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Value {
    Text(String),
    Bytes(Vec<u8>),
    Char(char),
    Integer(u128),
    /// The digits as they were written, without underscores.
    Float(String),
    /// A byte, a C string, or a literal that the compiler has refused.
    Other,
}

impl Literal {
    pub(crate) fn new(token: proc_macro2::Literal) -> Self {
        let written = token.to_string();
        let (value, suffix) = parse(&written).unwrap_or((Value::Other, ""));
        Self { token, value, suffix: suffix.to_owned() }
    }

    pub(crate) fn span(&self) -> Span {
        self.token.span()
    }
}

fn parse(written: &str) -> Option<(Value, &str)> {
    if let Some(rest) = written.strip_prefix('\'') {
        let (text, suffix) = unescape(rest, '\'')?;
        return Some((Value::Char(text.chars().next()?), suffix));
    }
    if let Some(rest) = written.strip_prefix('b') {
        let (text, suffix) = string(rest)?;
        let mut bytes = Vec::new();
        for symbol in text.chars() {
            bytes.push(u8::try_from(symbol).ok()?);
        }
        return Some((Value::Bytes(bytes), suffix));
    }
    match string(written) {
        Some((text, suffix)) => Some((Value::Text(text), suffix)),
        None => number(written),
    }
}

fn string(written: &str) -> Option<(String, &str)> {
    let Some(raw) = written.strip_prefix('r') else {
        return unescape(written.strip_prefix('"')?, '"');
    };
    let (hashes, close) = (raw.find('"')?, raw.rfind('"')?);
    Some((raw.get(hashes + 1..close)?.to_owned(), raw.get(close + 1 + hashes..)?))
}

/// Reads up to the closing `quote`, and returns what follows it too.
fn unescape(written: &str, quote: char) -> Option<(String, &str)> {
    let (mut text, mut rest) = (String::new(), written.chars());
    loop {
        match rest.next()? {
            '\\' if rest.as_str().starts_with('\n') => {
                while let [b' ' | b'\t' | b'\n' | b'\r', ..] = rest.as_str().as_bytes() {
                    rest.next();
                }
            }
            '\\' => text.push(escape(&mut rest)?),
            symbol if symbol == quote => return Some((text, rest.as_str())),
            symbol => text.push(symbol),
        }
    }
}

fn escape(rest: &mut Chars<'_>) -> Option<char> {
    match rest.next()? {
        'n' => Some('\n'),
        'r' => Some('\r'),
        't' => Some('\t'),
        '0' => Some('\0'),
        'x' => char::from_u32(rest.next()?.to_digit(16)? * 16 + rest.next()?.to_digit(16)?),
        'u' => {
            let mut number = 0_u32;
            loop {
                match rest.next()? {
                    '{' | '_' => {}
                    '}' => return char::from_u32(number),
                    digit => number = number.checked_mul(16)? + digit.to_digit(16)?,
                }
            }
        }
        symbol @ ('\\' | '\'' | '"') => Some(symbol),
        _ => None,
    }
}

fn number(written: &str) -> Option<(Value, &str)> {
    let (radix, digits) = match written.as_bytes() {
        [b'0', b'x', ..] => (16, &written[2..]),
        [b'0', b'o', ..] => (8, &written[2..]),
        [b'0', b'b', ..] => (2, &written[2..]),
        [b'0'..=b'9', ..] => (10, written),
        _ => return None,
    };
    let mut number = 0_u128;
    for (at, digit) in digits.char_indices() {
        match digit.to_digit(radix) {
            Some(digit) => number = number.checked_mul(radix.into())?.checked_add(digit.into())?,
            None if digit == '_' => {}
            None if matches!(digit, '.' | 'e' | 'E' | 'f') => {
                let (digits, suffix) = written.split_at(written.find('f').unwrap_or(written.len()));
                return Some((Value::Float(digits.replace('_', "")), suffix));
            }
            None => return Some((Value::Integer(number), &digits[at..])),
        }
    }
    Some((Value::Integer(number), ""))
}

#[cfg(test)]
mod tests {
    use super::{Value, parse};

    /// The compiler's own reading of each literal is the expected value.
    macro_rules! agrees {
        ($variant:ident: $($literal:literal),*) => {$(
            assert_eq!(parse(stringify!($literal)), Some((Value::$variant($literal.into()), "")));
        )*};
    }

    #[test]
    fn values_are_the_compilers() {
        agrees!(Text: "", "é\n\r\t\0\\\'\"\x41\u{1_F600}", r"\n", r##"a"#b"##, "a\
            b");
        agrees!(Bytes: b"\xFF\n", br#"\x"a"#);
        agrees!(Char: 'a', '\'', '"', '\u{e9}');
    }

    #[test]
    fn suffixes_and_numbers() {
        assert_eq!(parse(r##"r#"a"#ix"##), Some((Value::Text("a".into()), "ix")));
        assert_eq!(parse(r#""a\""i"#), Some((Value::Text("a\"".into()), "i")));
        assert_eq!(parse("1_000usize"), Some((Value::Integer(1000), "usize")));
        assert_eq!(parse("0xfe"), Some((Value::Integer(254), "")));
        assert_eq!(parse("1_0.5e3f32"), Some((Value::Float("10.5e3".into()), "f32")));
        for other in ["b'a'", "c\"a\"", "-1", &"9".repeat(40)] {
            assert_eq!(parse(other), None, "{other}");
        }
    }
}
