use automata::{dfa, regex};

fn main() {
    dfa!("(0+1)*1(0+1)^{40}");
    dfa!("(0+1)*1(0+1)", state_limit = 3);
    dfa!("0^{4000000000}");
    regex!("a{4000000000}");
    regex!("((a{1000}){1000}){1000}");
    regex!("[ab]*a[ab]{100000}");
}
