use automata::{bytes, dfa, regex};

regex!(Typo = "[a-z]+" & !"(if");

fn main() {
    Typo.accepts("a");
    regex!("a" && "b");
    regex!("a" + "b");
    regex!("a" & ("b" "c"));
    regex!("a" - KEYWORDS);
    regex!("[ab]*a[ab]{9}" - "a", state_limit = 100);
    dfa!("a*" & !"b", alphabet = "a");
    bytes::regex!(r"\b(?-u:\xFF)" | "a");
}
