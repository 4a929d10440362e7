use automata::compat::logos::Logos;

#[derive(Logos)]
enum Tied {
    #[regex("[a-z]+")]
    Name,
    #[token("x")]
    X,
}

#[derive(Logos)]
#[logos(skip "#.*")]
enum Greedy {
    #[token(b"\xFF")]
    Raw,
}

#[derive(Logos)]
#[logos(source = [u8])]
#[logos(lifetime = 'c)]
#[logos(type T = u8)]
enum Settings<'a, 'b> {
    #[token("a", |_| ("a", "b"))]
    Pair((&'a str, &'b str)),
}

fn main() {
    let _ = (Tied::lexer("").next(), Greedy::lexer("").slice());
}
