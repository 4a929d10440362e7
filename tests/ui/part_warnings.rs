#![deny(deprecated)]

use automata::{Lexer, assert_disjoint, compat, regex, regex_set};

#[derive(Lexer)]
#[lexer(subpattern digit = "0-9", subpattern spare = "a")]
enum Token {
    #[regex("[(?&digit)]+")]
    Number,
}

assert_disjoint!(regex(let left = "a"; "a"), regex("b"));

fn main() {
    regex!(let d = "0-9"; "[(?&d)a-f]+");
    regex!(let d = "0-9"; let hex = "[^[(?&d)]a-f]"; "(?&hex)(?&hex)");
    regex!(use include_str!("../patterns/parts-faulty.txt"); "(?&assigned)");
    regex!(let outer = "(?&inner)"; let inner = "a"; let _meant = "b"; "c");
    regex_set![let spare = "a"; "b"];
    let _ = compat::regex!(let spare = "a"; "b");
    compat::regex_switch!(let a = "a"; let spare = "b"; "text", "(?&a)" => 1, "b" => 2);
}
