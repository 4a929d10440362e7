//! rust-analyzer must find an error on each line that says so, and on no other.

use automata::{compat, regex};

#[path = "../near/mod.rs"]
mod near;

fn main() {
    regex!("(a"); // wrong
    regex!("(?<year>a)").captures("a").unwrap().yaer; // wrong
    regex!("a"i).is_mach("a"); // wrong
    let (_, _) = compat::regex_captures!("(a)(b)", "ab").unwrap(); // wrong
    near::Word.captures("a").unwrap().other; // wrong
}
