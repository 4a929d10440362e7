//! Parses log lines into a struct that borrows from them, with no allocation.

use automata::regex;

regex! {
    /// A time, a level, perhaps a module in brackets, and a message.
    LogLine = r"(?x)^
        (?<hour>[01][0-9]|2[0-3]) : (?<minute>[0-5][0-9]) \s+
        (?<level>INFO|WARN|ERROR) \s+
        (?: \[ (?<module>[\w:]+) \] \s+ )?
        (?<message>.*) $"
}

#[derive(Debug, PartialEq)]
struct Entry<'a> {
    minute_of_day: u32,
    level: &'a str,
    module: Option<&'a str>,
    message: &'a str,
}

fn parse(line: &str) -> Option<Entry<'_>> {
    let found = LogLine.captures(line)?;
    // `module` is optional in the pattern, so its field is an `Option`. The others are `&str`.
    Some(Entry {
        minute_of_day: found.hour.parse::<u32>().ok()? * 60 + found.minute.parse::<u32>().ok()?,
        level: found.level,
        module: found.module,
        message: found.message,
    })
}

fn main() {
    for line in ["09:30 INFO [net::tcp] listening", "23:59 ERROR disk full", "25:00 INFO too late"]
    {
        match parse(line) {
            Some(entry) => println!("{entry:?}"),
            None => println!("not a log line: {line}"),
        }
    }
}

#[test]
fn lines_are_taken_apart() {
    let entry = Entry { minute_of_day: 61, level: "WARN", module: Some("db"), message: "slow" };
    assert_eq!(parse("01:01 WARN [db] slow"), Some(entry));
    assert_eq!(parse("01:01 WARN slow").unwrap().module, None);
    assert_eq!(parse("01:61 WARN slow"), None);
}
