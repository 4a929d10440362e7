//! Lexers beside logos: their speed on identical token streams, and what each costs to build.

mod cost;
mod inputs;

use std::hint::black_box;

use automata_bench::{Args, Race, Table, data, fail};
use lexers::Jobs;

/// Declares our two lexers of each language, and lists them with logos's.
macro_rules! languages {
    ($($name:ident)*) => {
        $(mod $name {
            use lexers::{Jobs, lexer};

            lexer!(own, automata::Lexer, lexers::folder!(), concat!(stringify!($name), "_automata"));
            lexer!(
                compat,
                automata::compat::logos::Logos,
                lexers::folder!(),
                concat!(stringify!($name), "_logos")
            );
            pub static LEXERS: [&Jobs; 3] = [&own::JOBS, &compat::JOBS, &lexers::$name::JOBS];
        })*

        const LANGUAGES: &[&str] = &[$(stringify!($name)),*];
    };
}

languages!(json veryl rust);

type Row = (&'static str, &'static [&'static Jobs; 3], fn() -> String);

static ROWS: [Row; 6] = [
    ("JSON, indented records", &json::LEXERS, inputs::records),
    ("JSON, compact numbers", &json::LEXERS, inputs::coordinates),
    ("Veryl", &veryl::LEXERS, || data::haystack("wild/parol-veryl.vl")),
    ("Rust", &rust::LEXERS, inputs::rust_source),
    ("Rust's rules, English words", &rust::LEXERS, || inputs::words("en")),
    ("Rust's rules, Russian words", &rust::LEXERS, || inputs::words("ru")),
];

fn race<'a>(row: &str, ours: Jobs, logos: Jobs, text: &'a str) -> Race<'a> {
    let items = [ours, logos].map(|jobs| (jobs.items)(text));
    if items[0] != items[1] {
        let pair = items[0].iter().zip(&items[1]).find(|(ours, theirs)| ours != theirs);
        fail(format!("{row}: the token streams differ, at {pair:?}"));
    }
    Race::new(row, text.len())
        .with("ours", move || (ours.digest)(black_box(text)))
        .with("logos", move || (logos.digest)(black_box(text)))
}

fn main() {
    let args = Args::from_env(&[]);
    for (index, title) in ["`derive(Lexer)`", "`compat::logos`"].into_iter().enumerate() {
        let mut table = Table::new(title);
        for (row, lexers, text) in ROWS.into_iter().filter(|row| args.wants(row.0)) {
            table.push(race(row, *lexers[index], *lexers[2], &text()).run());
        }
        print!("{table}");
    }
    if args.wants("cost") {
        println!("### Building a lexer\n\n{}", cost::table(LANGUAGES));
    }
}
