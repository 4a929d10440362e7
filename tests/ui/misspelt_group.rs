automata::regex!(Date = r"(?<year>\d{4})-(?<month>\d{2})");

fn main() {
    let _ = Date.captures("2026-12").unwrap().yaer;
}
