//! Groups, their fields, and replacement.

use std::borrow::Cow;
use std::ops::Range;

use automata::{Captures, CapturesOf, NoExpand, bytes, regex};

fn spans(captures: &Captures) -> Vec<Option<Range<usize>>> {
    captures.iter().map(|group| group.map(|group| group.range())).collect()
}

macro_rules! groups {
    ($($name:ident: $pattern:literal in $input:literal are $expected:expr;)*) => {$(
        #[test]
        fn $name() {
            assert_eq!(spans(&regex!($pattern).captures($input).unwrap())[1..], $expected);
            assert_eq!(spans(&regex!($pattern, state_limit = 0).captures($input).unwrap())[1..], $expected);
        }
    )*};
}

groups! {
    lazy_inside_a_repeat: "^(ab*?)+$" in "ab" are [Some(0..2)];
    a_record: r"(\d{4})-((\d)\d)-(?:(\d)){2}" in "2026-12-21" are [Some(0..4), Some(5..7), Some(5..6), Some(9..10)];
    a_record_outside_ascii: r"(\d{4})-(\d{2})-(\d{2})" in "2٠26-12-21 2026-12-21" are [Some(0..5), Some(6..8), Some(9..11)];
    a_record_at_the_end: r"(\d{4})-(\d{4})$" in "1999-2000 2025-2026" are [Some(10..14), Some(15..19)];
    priority: "(a|ab)(c|bcd)(d*)" in "abcd" are [Some(0..1), Some(1..4), Some(4..4)];
    from_an_earlier_round: "(?:(a)|b)*" in "ab" are [Some(0..1)];
    at_fixed_distances: "([0-9]{2})-([0-9]+)-(é)" in "x12-345-é" are [Some(1..3), Some(4..7), Some(8..10)];
    before_a_failed_tail: "(a+)(?:(b+)c)?" in "xaabbd" are [Some(1..3), None];
    never_reached: "(a){0}(b)" in "b" are [None, Some(0..1)];
    many_optional: "(a)?(b)?(c)?(d)?(e)?(f)?(g)?(h)?(i)?(j)?" in "bj" are
        [None, Some(0..1), None, None, None, None, None, None, None, Some(1..2)];
}

regex! {
    /// A year and a month, and perhaps a day.
    pub Date = r"(?<year>\d{4})-(?<month>\d{2})(?:-(?<day>\d{2}))?"
}

#[test]
fn fields_are_typed_by_whether_they_always_take_part() {
    fn parts(date: CapturesOf<'_, Date>) -> (&str, &str, Option<&str>) {
        (date.year, date.month, date.day)
    }
    let dates: Vec<_> = Date.captures_iter("2026-12, 1999-01-31").map(parts).collect();
    assert_eq!(dates, [("2026", "12", None), ("1999", "01", Some("31"))]);
    assert!(Date.capture_names().eq([None, Some("year"), Some("month"), Some("day")]));
    assert_eq!((Date.captures_len(), Date.static_captures_len()), (4, None));
}

#[test]
fn any_name_works() {
    let re = regex!(r"(?<name>a)(?<len>b)(?<type>c)(?<self>d)(?<x.y>e)(?<Größe>f)(?<whole>g)");
    let found = re.captures("abcdefg").unwrap();
    assert_eq!(
        [found.name, found.len, found.r#type, found.Größe, found.whole],
        ["a", "b", "c", "f", "g"]
    );
    assert_eq!((found.name("self").unwrap().as_str(), &found["x.y"], found.len()), ("d", "e", 8));
    assert_eq!((found.name("absent"), found.get(8), found.get(usize::MAX)), (None, None, None));
}

#[test]
fn extract_gives_the_groups_that_took_part() {
    let (whole, [value]) = regex!(r"'(\w*)'|<(\w*)>").captures("x <y>").unwrap().extract();
    assert_eq!((whole, value), ("<y>", "y"));
}

#[test]
#[should_panic(expected = "not every match has exactly 2 groups")]
fn extract_refuses_a_count_that_varies() {
    let _: (_, [_; 2]) = Date.captures("2026-12").unwrap().extract();
}

#[test]
fn templates_agree_with_the_regex_crate() {
    let theirs = ::regex::Regex::new(Date.as_str()).unwrap();
    let input = "é 2026-12, 1999-01-31.";
    let templates = [
        "", "x", "$2/$1", "${day}é", "$1a", "${1}a", "$$1", "$", "$ $é", "${", "${}", "${+1}", "$9",
    ];
    for template in templates {
        for limit in 0..4 {
            assert_eq!(
                Date.replacen(input, limit, template),
                theirs.replacen(input, limit, template)
            );
        }
        let mut written = String::new();
        Date.replace_all_into(input, template, &mut written).unwrap();
        assert_eq!(written, theirs.replace_all(input, template));
    }
}

#[test]
fn other_replacers() {
    assert_eq!(Date.replace("2026-12 2027-01", NoExpand("$1")), "$1 2027-01");
    assert_eq!(Date.replace_all("2026-12 2027-01", |c: &Captures| c["month"].to_owned()), "12 01");
    assert!(matches!(Date.replace_all("none", String::from("x")), Cow::Borrowed("none")));
    let swap = bytes::regex!(r"(?s-u)(\xFF)(.)");
    assert_eq!(*swap.replace_all(b"a\xFF\x80", b"$2$1"), *b"a\x80\xFF");
    assert_eq!(*swap.replace(b"\xFFb", |c: &bytes::Captures| c[2].to_vec()), *b"b");
    let mut out = Vec::new();
    swap.captures(b"\xFFb").unwrap().expand(b"<$2>", &mut out);
    swap.replace_all_into(b"\xFFb!", NoExpand(b"$"), &mut out).unwrap();
    assert_eq!(out, b"<b>$!");
}

#[test]
fn writing_stops_at_the_first_error() {
    struct Full(usize);
    impl std::fmt::Write for Full {
        fn write_str(&mut self, _: &str) -> std::fmt::Result {
            self.0 += 1;
            Err(std::fmt::Error)
        }
    }
    let mut full = Full(0);
    assert!(Date.replace_all_into("a 2026-12 b", "$1", &mut full).is_err());
    assert_eq!(full.0, 1);
}

#[test]
fn records_that_touch_or_lie_apart_are_each_found_once() {
    let date = regex!(r"(\d{4})-(\d{2})-(\d{2})");
    let text = "2026-12-212026-11-20é2٠26-10-19 2026-09-18";
    let months: Vec<_> = date.captures_iter(text).map(|groups| groups[2].to_owned()).collect();
    assert_eq!(months, ["12", "11", "10", "09"]);
    assert_eq!(&date.captures_at(text, 10).unwrap()[3], "20");
    assert_eq!(&date.captures_at(text, 11).unwrap()[3], "19");
    assert_eq!(regex!(r"^(\d{4})-(\d{4})").captures_iter("1999-20002025-2026").count(), 1);
    assert_eq!(regex!(r"(\d{4})-(\d{4})$").captures_iter("1999-20002025-2026").count(), 1);
}
