use automata::Lexer;

#[derive(Lexer)]
enum Empty {
    #[regex("(0x)?[0-9]*")]
    Number,
    #[token("")]
    Nothing,
}

#[derive(Lexer)]
#[lexer(skip = "//.*")]
enum Hidden {
    #[regex(r"\p{Ll}+")]
    Name,
    #[regex("if|élse")]
    Keyword,
    #[regex("///.*")]
    Doc,
    #[regex(r"\+")]
    Sum,
    #[token("+")]
    Plus,
    #[regex(r"1\b1")]
    Never,
}

#[derive(Lexer)]
#[lexer(utf8 = false)]
enum Twice {
    #[token(b"\xFF")]
    First,
    #[token(b"\xFF")]
    Second,
}

#[derive(Lexer)]
#[lexer(state_limit = 100)]
enum Large {
    #[regex("[01]*1[01]{9}")]
    Tenth,
}

fn main() {
    let _ = (Empty::lexer("").next(), Hidden::lexer("").slice(), Twice::lexer(b"").span());
    let _ = automata::regex_set!["a", "(b"].matches("").matched(0);
    let _ = automata::regex_set!["a", 1].is_match("");
}
