use automata::dfa;

fn main() {
    dfa!("[01]*");
    dfa!("0]");
    dfa!("0.1");
    dfa!("01?");
    dfa!("0{2}");
    dfa!("01$");
    dfa!("^01");
    dfa!(r"\d*");
    dfa!("a+");
    dfa!("(a+)b");
    dfa!("a b");
    dfa!("0^21");
}
