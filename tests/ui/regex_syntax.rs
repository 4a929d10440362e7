use automata::regex;

regex!(Date = r"(?<year>\d{4}-(?<month>\d{2})");

fn main() {
    let _ = Date.captures("2026-12").unwrap().year;
    regex!(r"(a+)\1").is_match("aa");
    regex!("a(?=b").find("ab");
    regex!("日本[z-a]");
    regex!("+a");
    regex!(r"\p{Klingon}");
    regex!(r"(?-u)\xFF");
    regex!("(?x)a\n\tb)");
}
