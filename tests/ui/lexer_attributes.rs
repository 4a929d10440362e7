use automata::Lexer;

#[derive(Lexer)]
#[lexer(skips = " ")]
#[lexer(utf8 = true, utf8 = false)]
enum Options {
    #[regex("[a-z", |lexer| lexer.slice().len())]
    Unclosed(usize),
    #[token("a", priority = "high")]
    Ranked,
    #[token("b", ignore(ascii_case))]
    Folded,
    #[token('c')]
    Character,
    #[token("d")]
    Pair(u8, u8),
    #[token(b"\xFF")]
    Raw,
    #[regex(b"\xFF(", ignore(case))]
    Quoted,
    #[regex("(?&digit)+")]
    Unknown,
}

#[derive(Lexer)]
struct NoEnum;

#[derive(Lexer)]
enum Returns {
    #[token("a", |_| "text")]
    Number(u8),
}

fn main() {}
