#![deny(deprecated)]

use automata::{Lexer, regex};

#[derive(Lexer)]
enum Token {
    #[regex(r"a\Kb")]
    Kept,
}

fn main() {
    regex!("[0-9]{1,3}+");
    regex!("(?=a)a{2}{3}");
    regex!("a{2,");
    regex!("(?x)(?=a)[a b]");
    regex!(r"\h+");
    regex!(r"(\w+) \1");
    regex!(r"\((?:[^()]|\g<0>)*\)");
    regex!("(<)?a(?(1)>)");
}
