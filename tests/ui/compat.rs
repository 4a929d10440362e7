use automata::compat::{Regex, regex, regex_captures, regex_replace, regex_switch};

const WORD: &str = "[a-z]+";
static BROKEN: &Regex = regex!("(a");

fn main() {
    BROKEN.is_match("a");
    regex! { Named = "a" };
    let (_, _one) = regex_captures!("(a)(b)", "ab").unwrap();
    regex_replace!("(a)(b)", "ab", |_, one| one);
    regex_captures!("[z-a]", "ab");
    regex_captures!("a");
    regex_replace!("a", "text");
    regex_switch!("a", "a" => 1, WORD => 2);
}
