//! Perl's constructs, through every macro that takes regex syntax.

use automata::compat::fancy::{self, Captures, Regex};
use automata::{Lexer, bytes, regex, regex_set};

macro_rules! found {
    ($pattern:literal, $text:expr) => {
        regex!($pattern).find_iter($text).map(|found| found.as_str()).collect::<Vec<_>>()
    };
}

#[test]
fn a_repeat_beside_a_look_around_is_possessive() {
    assert_eq!(found!(r"[0-9]{1,3}+|\s+(?!\S)|\s", "1234567"), ["123", "456", "7"]);
    assert_eq!(found!(r"[a-z]++(?!\()", "max(x)"), ["x"]);
    assert_eq!(found!(r"(?>[a-z]+)(?!\()", "max(x)"), ["x"]);
    let pieces = found!(
        r"'(?i:[sdmt]|ll|ve|re)|[^\r\n\p{L}\p{N}]?+\p{L}++|\p{N}{1,3}+| ?[^\s\p{L}\p{N}]++[\r\n]*+|\s++$|\s*[\r\n]|\s+(?!\S)|\s",
        "It's  1234567!\n"
    );
    assert_eq!(pieces, ["It", "'s", " ", " ", "123", "456", "7", "!\n"]);
}

#[test]
#[expect(deprecated, reason = "the pattern has two readings")]
fn a_stacked_repeat_alone_is_read_as_regex_reads_it() {
    assert_eq!(found!("[0-9]{1,3}+", "1234567"), ["1234567"]);
    assert_eq!(
        automata::compat::regex!("[0-9]{1,3}+").find("1234567").unwrap().as_str(),
        "1234567"
    );
    assert_eq!(fancy::regex!("[0-9]{1,3}+").find("1234567").unwrap().unwrap().as_str(), "123");
}

#[test]
fn anchors_and_empty_matches_keep_the_rules_of_regex() {
    assert!(!regex!("a(?=$)").is_match("a\n"));
    assert_eq!(found!("(?=a)|a", "a"), [""]);
}

#[test]
fn groups_stand_in_any_look_behind() {
    let spans: Vec<_> =
        regex!("(?<=(.|^))id(?=(.|$))").find_iter("id xid").map(|id| id.range()).collect();
    assert_eq!(spans, [0..2, 4..6]);
    assert_eq!(regex!(r"(?<=(?<key>\w+)=)[0-9]+").captures("port=80").unwrap().key, "port");
}

#[test]
fn a_literal_in_a_leading_look_behind_is_found_before_the_offset() {
    let name = regex!(r"(?<=Mr\. |Dr\. )[A-Z][a-z]+");
    let text = format!("{} Mr. Dr. Who and Mr. ", "é".repeat(100));
    assert_eq!(found!(r"(?<=Mr\. |Dr\. )[A-Z][a-z]+", &text), ["Dr", "Who"]);
    assert_eq!(name.find_at(&text, 209).unwrap().as_str(), "Who");
    assert_eq!(name.find_at(&text, 210), None);
}

#[test]
fn the_fields_of_a_backreference_are_those_of_the_pattern_as_written() {
    let quoted = regex!(r#"(?<mark>['"])(?<text>.*?)\k<mark>"#).captures(r#"a "it's" b"#).unwrap();
    assert_eq!((quoted.mark, quoted.text), ("\"", "it's"));
    assert_eq!(quoted.extract(), ("\"it's\"", ["\"", "it's"]));
    assert_eq!(regex!("(?<n>a)(?<n>b)").captures("ab").unwrap().n, "b");
}

#[test]
fn streams_and_constants_take_them() {
    regex!(Quoted = r#"(['"])[a-z]*+\1"#);
    const _: () = assert!(Quoted.accepts("'ab'") && !Quoted.accepts("'ab\""));
    const _: () = assert!(!regex!("(?>a|ab)").accepts("ab"));
    let mut stream = Quoted.stream();
    stream.feed(b"\"a");
    stream.feed(b"b\"");
    assert!(stream.is_accepting());
    assert!(bytes::regex!(r"(?-u)([\xFE\xFF])(?>.*?\1)").accepts_bytes(b"\xFFa\xFE\xFF"));
    automata::assert_equivalent!(regex("(?>a*)b"), regex("a*b"));
}

#[test]
fn sets_take_them() {
    let set = regex_set![r"\G[a-z]++", r"=\K[0-9]+", r"(,|;)\1"];
    let found: Vec<_> =
        set.find_iter("ab=12cd ef;;").map(|(rule, found)| (rule, found.as_str())).collect();
    assert_eq!(found, [(0, "ab"), (1, "12"), (0, "cd"), (2, ";;")]);
    assert!(set.matches(" ab=1").iter().eq([1]));
}

#[test]
fn lexers_take_them() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip = r"\R| ")]
    enum Token {
        #[regex(r#"\G(['"])(?>.*?\1)"#)]
        Text,
        #[regex(r"(?>[a-z]+)(?!\()")]
        Name,
    }
    let tokens: Vec<_> = Token::lexer("'a\"b' \"c\"\r\nde").collect();
    assert_eq!(tokens, [Ok(Token::Text), Ok(Token::Text), Ok(Token::Name)]);
}

#[test]
fn a_comment_may_hold_what_looks_like_a_part() {
    assert!(regex!(let digit = "[0-9]"; r"(?&digit)(?#not (?&this, nor [)x").accepts("1x"));
}

#[test]
fn compat_has_the_signatures_of_fancy_regex() -> fancy::Result<()> {
    static PAIR: &Regex = fancy::regex!(r"(?<key>\w+)=(\h++)");
    let text = String::from("a=1f b=zz c=0");
    assert!(PAIR.is_match(&text)?);
    assert_eq!(PAIR.find_from_pos(&text, 4)?.map(|found| found.range()), Some(10..13));
    assert_eq!(PAIR.captures(&text)?.unwrap().name("key").unwrap().as_str(), "a");
    assert!(PAIR.captures_from_pos(&text, 99)?.is_none());
    let matches: fancy::Matches<'_, '_, str> = PAIR.find_iter(&text);
    assert_eq!((matches.text(), matches.regex().as_str()), (&*text, PAIR.as_str()));
    assert_eq!(matches.collect::<fancy::Result<Vec<_>>>()?.len(), 2);
    assert_eq!(&PAIR.captures_iter(&text).last().unwrap()?[2], "0");
    assert_eq!(PAIR.split(&text).collect::<fancy::Result<Vec<_>>>()?, ["", " b=zz ", ""]);
    assert_eq!(PAIR.splitn(&text, 2).last().unwrap()?, " b=zz c=0");
    assert_eq!(PAIR.replace(&text, "$2=$key"), "1f=a b=zz c=0");
    assert_eq!(
        PAIR.replace_all(&text, |pair: &Captures<'_, str>| pair[1].to_uppercase()),
        "A b=zz C"
    );
    assert_eq!(PAIR.try_replacen(&text, 1, fancy::NoExpand("$1"))?, "$1 b=zz c=0");
    assert!(PAIR.capture_names().eq([None, Some("key"), None]) && PAIR.captures_len() == 3);
    assert_eq!((fancy::escape("a-b"), fancy::escape("a.b")), ("a-b".into(), r"a\.b".into()));
    Ok(())
}

#[test]
fn a_look_behind_has_the_groups_of_its_earliest_start_even_if_it_is_lazy() {
    let groups = regex!("(?<=(a)??b)").captures("ab").unwrap();
    assert_eq!(groups.get(1).map(|group| group.range()), Some(0..1));
}
