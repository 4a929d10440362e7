//! Lexers beside logos: their speed on identical token streams, and what each costs to build.

mod cost;
mod inputs;

use std::hint::black_box;

use automata_bench::{Args, Race, Table, data, fail};

/// Declares both lexers of each language, and a function that races them on a text.
macro_rules! languages {
    ($($name:ident)*) => {
        $(mod $name {
            pub mod ours {
                include!(concat!(env!("OUT_DIR"), "/", stringify!($name), "_automata.rs"));
            }
            pub mod logos {
                include!(concat!(env!("OUT_DIR"), "/", stringify!($name), "_logos.rs"));
            }
        }

        fn $name<'a>(row: &str, text: &'a str) -> Race<'a> {
            use logos::Logos;
            let ours = move || {
                let items = $name::ours::Token::lexer(black_box(text)).spanned();
                items.map(|(item, span)| (item.map_or(usize::MAX, |token| token as usize), span))
            };
            let theirs = move || {
                let items = $name::logos::Token::lexer(black_box(text)).spanned();
                items.map(|(item, span)| (item.map_or(usize::MAX, |token| token as usize), span))
            };
            if !ours().eq(theirs()) {
                let pair = ours().zip(theirs()).find(|(ours, theirs)| ours != theirs);
                fail(format!("{row}: the token streams differ, at {pair:?}"));
            }
            let race = Race::new(row, text.len());
            race.with("ours", move || digest(ours())).with("logos", move || digest(theirs()))
        })*

        const LANGUAGES: &[&str] = &[$(stringify!($name)),*];
    };
}

languages!(json veryl rust);

/// Uses each token's kind and span, as a parser would.
fn digest(tokens: impl Iterator<Item = (usize, std::ops::Range<usize>)>) -> usize {
    tokens.fold(0, |sum, (kind, span)| sum.wrapping_add(kind ^ span.start).wrapping_add(span.end))
}

type Row = (&'static str, for<'a> fn(&str, &'a str) -> Race<'a>, fn() -> String);

const ROWS: [Row; 6] = [
    ("JSON, indented records", json, inputs::records),
    ("JSON, compact numbers", json, inputs::coordinates),
    ("Veryl", veryl, || data::haystack("wild/parol-veryl.vl")),
    ("Rust", rust, inputs::rust_source),
    ("Rust's rules, English words", rust, || inputs::words("en")),
    ("Rust's rules, Russian words", rust, || inputs::words("ru")),
];

fn main() {
    let args = Args::from_env(&[]);
    let mut table = Table::new("Lexing");
    for (row, race, text) in ROWS.into_iter().filter(|row| args.wants(row.0)) {
        table.push(race(row, &text()).run());
    }
    print!("{table}");
    if args.wants("cost") {
        println!("### Building a lexer\n\n{}", cost::table(LANGUAGES));
    }
}
