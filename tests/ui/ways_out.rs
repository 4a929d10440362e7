use automata::regex;

fn main() {
    regex!(b"a");
    regex!(r"(?-u)\xFF");
    let _ = [regex!("a"), regex!("b")];
}
