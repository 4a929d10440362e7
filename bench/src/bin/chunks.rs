//! A search in chunks, beside the same search of a slice. The benchmark `sets` has that of sets.
//!
//! A search of text in chunks checks that it is UTF-8, so that of the slice does too.

use std::hint::black_box;

use automata::{Piece, bytes, regex};
use automata_bench::{Args, Race, Table, data};

fn main() {
    let args = Args::from_env(&[]);
    let (code, english, russian) = (
        data::source_code(),
        data::haystack("opensubtitles/en-sampled.txt"),
        data::haystack("opensubtitles/ru-sampled.txt"),
    );
    for size in [1 << 16, 1500] {
        let mut table = Table::new(format!("Chunks of {size} bytes"));
        macro_rules! row {
            ($matcher:expr, $input:ident, $slice:expr) => {
                let (name, mut buffer) = (format!("`{}`", $matcher.as_str()), vec![0; 1 << 17]);
                let in_chunks = move |input: &[u8]| {
                    let (mut search, mut count) = ($matcher.chunked(&mut buffer), 0);
                    let mut take = |piece: Piece<'_, _>| {
                        count += usize::from(matches!(piece, Piece::Match(_)))
                    };
                    input.chunks(size).for_each(|chunk| search.feed(chunk, &mut take).unwrap());
                    search.finish(&mut take).unwrap();
                    count
                };
                if args.wants(&name) {
                    let (input, mut in_chunks) = ($input.as_bytes(), in_chunks);
                    let race = Race::new(name, input.len())
                        .with("chunks", move || in_chunks(black_box(input)));
                    table.push(
                        race.with("a slice", move || {
                            $matcher.find_iter($slice(black_box(input))).count()
                        })
                        .run(),
                    );
                }
            };
        }
        macro_rules! rows {
            ($($input:ident: $($pattern:literal)*;)* => $($text:ident: $($unicode:literal)*;)*) => {
                $($({ bytes::regex! { Matcher = $pattern } row!(Matcher, $input, |input| input); })*)*
                $($({ regex! { Matcher = $unicode } row!(Matcher, $text, |input| str::from_utf8(input).unwrap()); })*)*
            };
        }
        rows! {
            english: "Sherlock Holmes" "(?i)holmes|watson|lestrade" "[a-zA-Z]+ing" r"(?m)^I .*\?$" r"(?-u)\b\w{12,}\b";
            code: r"(?i-u)(password|token|api_key)=[^\s&]+" r"[0-9]{1,3}(\.[0-9]{1,3}){3}" r#""[^"]*""# r"(?s)/\*.*?\*/" r"(?<=fn )\w+";
            => english: r"\w+@\w+\.\w+" r"\b\w+\b";
            russian: "Шерлок Холмс" r"\p{L}{8,13}";
        }
        println!("{table}");
    }
}
