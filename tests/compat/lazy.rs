//! lazy-regex's macros.

use std::borrow::Cow;

use automata::compat::*;

#[test]
fn statics() {
    static WORD: Lazy<Regex> = lazy_regex!("^[a-z]+$"i);
    static BYTE: Lazy<BytesRegex> = bytes_lazy_regex!(r"(?-u)\xFF");
    static OTHER: Lazy<Vec<Regex>> = Lazy::new(|| vec![WORD.clone(), regex!("1").clone()]);
    assert!(WORD.is_match("Word") && BYTE.is_match(b"\xFF") && bytes_regex!("a").is_match(b"a"));
    assert_eq!(Lazy::force(&OTHER).iter().position(|regex| regex.is_match("1")), Some(1));
}

#[test]
fn searches() {
    let text = String::from("a1 b22");
    assert!(regex_is_match!("B"i, &text,) && bytes_regex_is_match!(concat!("a", 1), b"a1"));
    assert_eq!(regex_find!(r"\d{2}", &text), Some("22"));
    assert_eq!(bytes_regex_find!("x", text.as_bytes()), None);
    assert_eq!(regex_captures!(r"(b)(x)?(\d+)", &text), Some(("b22", "b", "", "22")));
    assert_eq!(regex_captures!(let digit = r"\d"; "(?&digit)", &text), Some("1"));
    assert_eq!(bytes_regex_captures!("a(x)?", b"a"), Some((&b"a"[..], &b""[..])));
    let all: Vec<Captures<'_>> = regex_captures_iter!(r"\w(\d+)", &text).collect();
    assert_eq!([&all[0][1], &all[1][1]], ["1", "22"]);
    assert_eq!(bytes_regex_captures_iter!("a", b"aa").count(), 2);
}

#[test]
fn replacements() {
    let (text, mut count) = (String::from("a1 b22"), 0);
    assert_eq!(regex_replace!(r"(\w)(\d+)", &text, "$2$1"), "1a b22");
    assert_eq!(regex_replace_all!(r"\d", &text, NoExpand("$")), "a$ b$$");
    assert_eq!(regex_replace_all!(r"(\w)(\d+)", &text, |_, letter, _| letter), "a b");
    let numbered = regex_replace_all!(r"\d+", &text, move |digits: &str| {
        count += digits.len();
        count.to_string()
    });
    assert_eq!(numbered, "a1 b3");
    assert_eq!(&*bytes_regex_replace!("(a)", b"aa", |_, a| a.repeat(2)), b"aaa");
    assert_eq!(&*bytes_regex_replace_all!("a", b"aa", b"b"), b"bb");
}

#[test]
fn removal_borrows_what_it_can() {
    assert!(matches!(regex_remove!(r"\d+", "12a3"), Cow::Borrowed("a3")));
    assert!(matches!(regex_remove_all!(r"\d", "12a34"), Cow::Borrowed("a")));
    assert_eq!(regex_remove!(r"\d", "a1b2"), "ab2");
    assert_eq!(&*bytes_regex_remove_all!(r"\d", b"a1b2c"), b"abc");
    assert_eq!(&*bytes_regex_remove!(r"\d", b"1"), b"");
}

#[test]
fn named_groups_are_variables() {
    fn read(text: &str) -> Result<Option<u8>, std::num::ParseIntError> {
        Ok(regex_switch!(text,
            "^none$"i => return Ok(None),
            r"^(?<type>\d+)(?<Unused>!)?$" => { r#type.parse()? }
            concat!("^#", "(?<hex>.+)") => u8::from_str_radix(hex, 16)?,
            "^max" => std::iter::empty::<u8>().fold::<u8, _>(255, u8::min)
        ))
    }
    let values = ["NONE", "12", "#1f", "max", "?"].map(|text| read(text).unwrap());
    assert_eq!(values, [None, Some(12), Some(31), Some(255), None]);
    assert!(read("300").is_err());
    assert_eq!(regex_if!("(?<a>a)(?<b>b)?", "a", (a, b)), Some(("a", "")));
    assert_eq!(bytes_regex_if!("(?<a>a+)", b"baa", a.len(),), Some(2));
    assert_eq!(bytes_regex_switch!(b"b", "a" => 1, "b" => 2,), Some(2));
}

#[test]
fn a_variable_serves_a_value_that_is_written_beside_the_call_or_the_pattern() {
    macro_rules! beside_the_call {
        ($pattern:expr, $text:expr) => {
            (regex_if!($pattern, $text, n.len()), regex_switch!($text, $pattern => format!("{n}")))
        };
    }
    macro_rules! beside_the_pattern {
        ($pattern:literal, $value:expr) => {
            regex_if!($pattern, "aa", $value)
        };
    }
    macro_rules! apart {
        ($value:expr) => {
            regex_if!("(?<n>a+)", "aa", $value)
        };
    }
    let n = "the caller's";
    assert_eq!(beside_the_call!("(?<n>a+)", "aa"), (Some(2), Some("aa".to_owned())));
    assert_eq!(beside_the_pattern!("(?<n>a+)", n), Some("aa"));
    assert_eq!(apart!(n), Some("the caller's"));
}

#[test]
fn an_argument_may_hold_commas() {
    trait Text<A, B> {
        const TEXT: &str = "ab";
    }
    impl Text<u8, u8> for () {}
    fn text<A, B>() -> &'static str {
        &"abc"[..size_of::<(A, B)>()]
    }
    assert_eq!(regex_replace!("(a)", text::<u8, Option<bool>>(), |_, a| a.repeat(2),), "aab");
    assert_eq!(regex_replace!("a", <() as Text<u8, u8>>::TEXT, text::<u8, u8>()), "abb");
    assert_eq!(regex_if!("(?<b>b)", "b", if b.is_empty() { 0 } else { 1 } + 1), Some(2));
    assert_eq!(regex_if!("b", if 1 < 2 { "b" } else { "" }, text::<u8, u8>()), Some("ab"));
}
