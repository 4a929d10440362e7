use automata::regex;

fn main() {
    regex!("(?:(?=(a)|b).)+").find("ab");
}
