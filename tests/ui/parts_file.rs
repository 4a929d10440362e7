use automata::{Lexer, dfa, regex};

#[derive(Lexer)]
#[lexer(use include_str!("../patterns/parts-misnamed.txt"))]
enum Token {
    #[regex("(?&word)")]
    Word,
}

fn main() {
    regex!(use include_str!("../patterns/parts-faulty.txt"); "(?&range)");
    regex!(use include_str!("../patterns/parts-misnamed.txt"); "(?&word)");
    regex!(use include_str!("../patterns/parts-latin1.txt"); "(?&word)");
    regex!(use "digit [0-9]\nword"; "(?&word)");
    regex!(let IP = "a"; use include_str!("../patterns/parts.txt"); "(?&IP)");
    regex!(use include_str!("../patterns/parts.txt"); let IP = "a"; "(?&IP)");
    regex!(use include_str!("../patterns/parts.txt"); "(?&ip)");
    regex!(use parts; "(?&IP)");
    dfa!(use include_str!("../patterns/parts.txt"); "a");
}
