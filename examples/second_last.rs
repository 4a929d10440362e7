//! Tells, for each word in the arguments, whether its second symbol from the end is 1.

use automata::dfa;

fn main() {
    let second_last_is_one = dfa!("(0+1)*1(0+1)");
    let words: Vec<_> = std::env::args_os().skip(1).collect();
    if words.is_empty() {
        eprintln!("usage: cargo run --example second_last -- WORD...");
        std::process::exit(2);
    }
    for word in words {
        let accepted = second_last_is_one.accepts_bytes(word.as_encoded_bytes());
        println!("{}: {}", word.display(), if accepted { "accepted" } else { "rejected" });
    }
}
