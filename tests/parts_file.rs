//! `use include_str!(...)`, wherever `let` stands. No call uses every part of the file.
#![deny(warnings)]

use automata::compat::logos::Logos;
use automata::{Lexer, assert_subset, bytes, compat, regex, regex_set};

regex! {
    use include_str!("patterns/parts.txt");
    let port = "[0-9]+";
    Socket = "(?&IP):(?<port>(?&port))";
    Greeting = "(?&greeting)";
}

assert_subset!(use include_str!("patterns/parts.txt"); regex("(?&octet)"), regex("[0-9]{1,3}"));
assert_subset!(regex("255"), regex(use include_str!("patterns/parts.txt"); "(?&octet)"));

#[test]
fn calls_and_sets_share_a_file() {
    assert_eq!(Socket.captures("at 10.0.0.255:80").unwrap().port, "80");
    assert!(!Socket.accepts("10.0.0.256:80"));
    assert_eq!(Greeting.captures("¡hola #12").unwrap().count, "12");
    assert!(bytes::regex!(use include_str!("patterns/parts.txt"); "(?&unused)").is_match(b"\xFF"));
    let set = regex_set![use include_str!("patterns/parts.txt"); "^(?&IP)$", "(?&octet)"];
    assert!(set.matches("1.2.3").iter().eq([1]));
    let set = compat::regex_set![use include_str!("patterns/parts.txt"); "(?&IP)"];
    assert!(set.is_match("1.2.3.4"));
    assert!(compat::regex!(use include_str!("patterns/parts.txt"); "(?&IP)").is_match("1.2.3.4"));
}

#[test]
fn so_do_the_macros_of_lazy_regex() {
    use compat::{regex_captures, regex_if, regex_replace, regex_switch};
    let text = "¡hola #7";
    let groups = regex_captures!(use include_str!("patterns/parts.txt"); "(?&greeting)", text);
    assert_eq!(groups, Some((text, "7")));
    let count = regex_if!(use include_str!("patterns/parts.txt"); "(?&greeting)", text, count);
    assert_eq!(count, Some("7"));
    let joined = regex_replace!(use include_str!("patterns/parts.txt"); "(?&space)", text, "");
    assert_eq!(joined, "¡hola#7");
    let kind = regex_switch!(use include_str!("patterns/parts.txt"); let mark = "#"; text,
        "(?&IP)" => "address",
        "(?&mark)" => "marked",
    );
    assert_eq!(kind, Some("marked"));
}

#[test]
fn so_do_lexers() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(use include_str!("patterns/parts.txt"), skip = "(?&space)")]
    enum Own {
        #[regex("(?&IP)")]
        Address,
        #[regex("(?&octet)")]
        Number,
    }
    #[derive(Logos, Debug, PartialEq)]
    #[logos(use include_str!("patterns/parts.txt"), subpattern spare = "a")]
    enum Moved {
        #[regex("(?&IP)")]
        Address,
    }
    assert!(Own::lexer("1.2.3.4 5").eq([Ok(Own::Address), Ok(Own::Number)]));
    assert!(Moved::lexer("1.2.3.4").eq([Ok(Moved::Address)]));
}

#[test]
fn a_file_reads_the_same_however_it_was_saved() {
    macro_rules! written_out {
        ($($file:literal),*) => {
            [$(regex!(use include_str!($file); "(?&IP)(?&space)(?&greeting)").as_str()),*]
        };
    }
    let octet = "(?:25[0-5]|2[0-4][0-9]|1?[0-9]?[0-9])";
    let expected = format!(r"(?:{octet}(?:\.{octet}){{3}})(?:\ )(?:¡hola #(?<count>[0-9]+))");
    let texts =
        written_out!("patterns/parts.txt", "patterns/parts-utf16.txt", "patterns/parts-untidy.txt");
    assert_eq!(texts, [&expected; 3]);
}
