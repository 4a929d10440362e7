//! Parses log lines into a struct that borrows from them, with no allocation.

use automata::FromPattern;

#[derive(FromPattern, Debug, PartialEq)]
enum Level {
    #[pattern("INFO")]
    Info,
    #[pattern("WARN(ING)?")]
    Warning,
    #[pattern("ERROR")]
    Error,
}

/// A time, a level, perhaps a module in brackets, and a message.
#[derive(FromPattern, Debug, PartialEq)]
#[pattern(
    r"(?x)
    (?<hour>[01][0-9]|2[0-3]) : (?<minute>[0-5][0-9]) \s+
    (?<level>[A-Z]+) \s+
    (?: \[ (?<module>[\w:]+) \] \s+ )?
    (?<message>.*)"
)]
struct Entry<'a> {
    hour: u8,
    minute: u8,
    level: Level,
    // The group is optional, so the field must be too.
    module: Option<&'a str>,
    message: &'a str,
}

fn main() {
    for line in ["09:30 INFO [net::tcp] listening", "23:59 FATAL disk full", "25:00 INFO too late"]
    {
        match Entry::parse(line) {
            Ok(entry) => println!("{entry:?}"),
            Err(error) => println!("{line}: {error}"),
        }
    }
}

#[test]
fn lines_are_taken_apart() {
    let entry =
        Entry { hour: 1, minute: 2, level: Level::Warning, module: Some("db"), message: "slow" };
    assert_eq!(Entry::parse("01:02 WARN [db] slow"), Ok(entry));
    assert_eq!(Entry::parse("01:02 WARN slow").unwrap().module, None);
    assert_eq!(Entry::parse("01:02 FATAL slow").unwrap_err().field(), Some("level"));
    assert_eq!(Entry::parse("01:61 WARN slow").unwrap_err().field(), None);
}
