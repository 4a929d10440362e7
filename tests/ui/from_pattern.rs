use automata::{FromPattern, Lexer};

#[derive(FromPattern)]
#[pattern(r"(?<host>\w+):(?<prot>[0-9]+)(?<path>/.*)?(?<id>[a-f]+)")]
struct Groups<'a> {
    host: &'a str,
    port: u16,
    path: &'a str,
    id: u32,
}

#[derive(FromPattern)]
enum Tuples {
    #[pattern("([0-9])")]
    Few(u8, u8),
    #[pattern("(a|b)([0-9])")]
    Many(char),
    Bare,
    #[pattern("x", bytes)]
    Options,
}

#[derive(FromPattern)]
enum Shadowed {
    #[pattern("[a-m]+")]
    Low,
    #[pattern("[n-z]+")]
    High,
    #[pattern("if|not")]
    Keyword,
}

#[derive(FromPattern)]
#[pattern("a$b")]
struct Nothing;

#[derive(FromPattern)]
#[pattern(r"a\Kb")]
struct Kept;

#[derive(FromPattern)]
#[pattern("(a", codegen = small)]
struct Options;

#[derive(FromPattern)]
#[pattern("a")]
enum OnTheEnum {
    #[pattern("(a)")]
    Radix(#[pattern(radix = 40)] u8),
    #[pattern("(b)")]
    Both(#[pattern(radix = 16, with = f)] u8),
    #[pattern("(c)")]
    Unknown(#[pattern(default)] u8),
}

#[derive(FromPattern)]
#[pattern("(.)(.)(.)")]
struct Types(Vec<u8>, #[pattern(radix = 16)] f32, #[pattern(with = str::len)] bool);

#[derive(Lexer)]
enum Token {
    #[regex("(?<n>[0-9]+)", |_| 1)]
    Callback { n: u8 },
    #[regex(r"(?<a>x\b)?y")]
    Assertion { a: Option<char> },
    #[token("z")]
    NoGroup { z: char },
}

fn main() {
    // A type with a mistake still has its functions.
    _ = Groups::parse("").map(|groups| groups.port);
    _ = "".parse::<Tuples>();
}
