use automata::compat::{Regex, RegexSet, fancy};

fn main() {
    let pattern = String::from("a");
    _ = Regex::new(&pattern).unwrap();
    _ = RegexSet::new([&pattern]).unwrap();
    _ = fancy::Regex::new(&pattern).unwrap();
}
