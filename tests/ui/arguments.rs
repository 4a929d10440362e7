use automata::{dfa, regex};

const PATTERN: &str = "a*";

fn main() {
    dfa!(PATTERN).accepts("a");
    regex!(format!("a{}", "b"));
    regex!();
    dfa!("a*", speed = true);
    dfa!("a*", codegen = fast);
    dfa!("a*", codegen = size, codegen = size);
    dfa!("a*", state_limit = -1);
    regex!("a*", alphabet = "ab");
}
