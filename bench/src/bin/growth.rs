//! How the time of sets, lexers and look-around grows on inputs that invite a quadratic search.
//!
//! Ten times the input takes ten times as long if the search is linear, and a hundred if it is quadratic.

use std::hint::black_box;

use automata::{Lexer, regex, regex_set};
use automata_bench::{Args, Race, figure, markdown};

/// The bytes of the shorter input, about.
const SHORT: usize = 3000;

/// A unit to repeat, and the matches that each unit holds.
struct Unit(&'static str, usize);
/// The end of the input, and the matches that it holds.
struct Tail(&'static str, usize);

type Row = (&'static str, fn(&str) -> usize, Unit, Tail);

#[derive(Lexer)]
enum Address {
    #[regex("[a-z0-9.]{1,64}@[a-z.]+")]
    Whole,
}

#[derive(Lexer)]
enum Mixed {
    #[regex("[a-z0-9.]{1,64}@[a-z.]+")]
    Address,
    #[regex("[0-9]")]
    Digit,
}

#[derive(Lexer)]
enum Code {
    #[regex(r"(?s)/\*.*?\*/")]
    Comment,
    #[regex(r"[a-z]+(?=\()")]
    Call,
}

macro_rules! find_iter {
    ($matcher:expr) => {
        |text| $matcher.find_iter(text).count()
    };
}

#[rustfmt::skip]
const ROWS: [Row; 9] = [
    ("a set with a look-behind", find_iter!(regex_set![r"(?<=\$ *)[0-9]+", "x"]), Unit("$ 1 x ", 2), Tail("", 0)),
    ("a set of strings and comments", find_iter!(regex_set![r#""[^"]*""#, r"//.*\w"]), Unit(r#""http://a.b/c","#, 1), Tail("", 0)),
    ("a set whose long match is hidden", find_iter!(regex_set![r"\d+", r"\w.*;"]), Unit("1 ", 1), Tail("1 ;", 1)),
    ("a lexer with a long count", |text| Address::lexer(text).flatten().count(), Unit("5", 0), Tail(" a@b", 1)),
    ("a lexer with a long count and a short token", |text| Mixed::lexer(text).flatten().count(), Unit("5", 1), Tail(" a@b", 1)),
    ("a lexer with a look-ahead", |text| Code::lexer(text).flatten().count(), Unit("/* ", 0), Tail("f(", 1)),
    ("a look-ahead that pairs quotes", find_iter!(regex!(",(?=(?:[^']*'[^']*')*[^']*$)")), Unit("a,'b,c',", 2), Tail("", 0)),
    ("a look-ahead that reads the line", find_iter!(regex!("e(?!.*z)")), Unit("the ", 1), Tail("", 0)),
    ("a look-behind in a loop of `find_at`", amounts, Unit("$ 1 x ", 1), Tail("", 0)),
];

fn amounts(text: &str) -> usize {
    let find_at = |start| regex!(r"(?<=\$ *)[0-9]+").find_at(text, start);
    std::iter::successors(find_at(0), |found| find_at(found.end())).count()
}

fn main() {
    let args = Args::from_env(&[]);
    let mut lines = vec![["row", "MB/s", "time for 10× the input"].map(String::from).to_vec()];
    for (name, count, Unit(unit, in_unit), Tail(tail, in_tail)) in ROWS {
        if args.wants(name) {
            let repeats = SHORT / unit.len();
            let [short, long] = [repeats, 10 * repeats].map(|repeats| unit.repeat(repeats) + tail);
            let row = Race::new(name, long.len())
                .with("long", || count(black_box(&long)))
                .beside("short", || count(black_box(&short)))
                .expecting(10 * repeats * in_unit + in_tail)
                .run();
            let growth = row.ratio("short").expect("it took part").recip();
            lines.push(vec![name.into(), figure(row.speed()), format!("{}×", figure(growth))]);
        }
    }
    println!("### Growth of sets, lexers and look-around\n\n{}", markdown(&lines));
}
