//! The rows whose matchers give numbers: a derive, the same by `captures` and `parse`, and a parser by hand.

use crate::rows::Row;

/// Each piece of code defines `fn sum(&[u8]) -> Option<u32>`, the sum of the fields.
pub struct FieldRow {
    /// Each input that it accepts ends in the last digit of that sum.
    pub samples: Row,
    pub programs: [&'static str; 3],
}

pub const COLUMNS: [&str; 3] = ["`FromPattern`", "`captures` and `parse`", "by hand"];

const NUMBER: &str = "
    fn number<T: core::str::FromStr>(bytes: &[u8]) -> Option<T> { str::from_utf8(bytes).ok()?.parse().ok() }
    fn digits(bytes: &[u8], radix: u32, most: usize) -> Option<u32> {
        (1..=most).contains(&bytes.len()).then_some(())?;
        bytes.iter().try_fold(0, |value, &byte| Some(value * radix + char::from(byte).to_digit(radix)?))
    }";

/// The function `check` for one of the programs.
pub fn code(program: &str) -> String {
    format!(
        "{NUMBER} {program}
        fn check(input: &str) -> bool {{
            input.as_bytes().split_last().is_some_and(|(&last, line)| sum(line).is_some_and(|sum| sum % 10 == u32::from(last & 15)))
        }}"
    )
}

pub const ROWS: &[FieldRow] = &[
    FieldRow {
        samples: Row {
            name: "signal_quality",
            pattern: "",
            target: None,
            accepted: &["+CSQ: 17,99\r\n6", "+CSQ: 0,5\r\n5"],
            refused: &["+CSQ: 17,99\r\n7", "+CSQ: 17\r\n7", "+CSQ: ,1\r\n1"],
        },
        programs: [
            r#"#[derive(automata::FromPattern)]
            #[pattern(r"\+CSQ: ([0-9]{1,2}),([0-9]{1,2})\r\n", bytes, codegen = size)]
            struct Signal(u8, u8);
            fn sum(line: &[u8]) -> Option<u32> { Signal::parse(line).ok().map(|Signal(a, b)| a as u32 + b as u32) }"#,
            r#"fn sum(line: &[u8]) -> Option<u32> {
                let found = automata::bytes::regex!(r"^\+CSQ: (?<a>[0-9]{1,2}),(?<b>[0-9]{1,2})\r\n$", codegen = size).captures(line)?;
                Some(number::<u8>(found.a)? as u32 + number::<u8>(found.b)? as u32)
            }"#,
            r#"fn sum(line: &[u8]) -> Option<u32> {
                let mut fields = line.strip_prefix(b"+CSQ: ")?.strip_suffix(b"\r\n")?.splitn(2, |&byte| byte == b',');
                Some(digits(fields.next()?, 10, 2)? + digits(fields.next()?, 10, 2)?)
            }"#,
        ],
    },
    FieldRow {
        samples: Row {
            name: "four_replies",
            pattern: "",
            target: None,
            accepted: &["OK\r\n0", "+CSQ: 17,99\r\n6", "+REG: 00FF\r\n5", "+CME ERROR: 10\r\n0"],
            refused: &["OK\n0", "+REG: 0FF\r\n5", "+CME ERROR: 11\r\n0"],
        },
        programs: [
            r#"#[derive(automata::FromPattern)]
            #[pattern(bytes, codegen = size)]
            enum Reply {
                #[pattern(r"OK\r\n")] Ok,
                #[pattern(r"\+CSQ: ([0-9]{1,2}),([0-9]{1,2})\r\n")] Signal(u8, u8),
                #[pattern(r"\+REG: ([0-9A-F]{4})\r\n")] Cell(#[pattern(radix = 16)] u16),
                #[pattern(r"\+CME ERROR: ([0-9]{1,3})\r\n")] Error(u16),
            }
            fn sum(line: &[u8]) -> Option<u32> {
                Some(match Reply::parse(line).ok()? {
                    Reply::Ok => 0,
                    Reply::Signal(a, b) => a as u32 + b as u32,
                    Reply::Cell(a) | Reply::Error(a) => a as u32,
                })
            }"#,
            r#"fn sum(line: &[u8]) -> Option<u32> {
                let found = automata::bytes::regex!(
                    r"^(?:OK|\+CSQ: (?<a>[0-9]{1,2}),(?<b>[0-9]{1,2})|\+REG: (?<c>[0-9A-F]{4})|\+CME ERROR: (?<d>[0-9]{1,3}))\r\n$",
                    codegen = size
                ).captures(line)?;
                Some(match (found.a.zip(found.b), found.c, found.d) {
                    (Some((a, b)), ..) => number::<u8>(a)? as u32 + number::<u8>(b)? as u32,
                    (_, Some(c), _) => u16::from_str_radix(str::from_utf8(c).ok()?, 16).ok()? as u32,
                    (.., Some(d)) => number::<u16>(d)? as u32,
                    _ => 0,
                })
            }"#,
            r#"fn sum(line: &[u8]) -> Option<u32> {
                let line = line.strip_suffix(b"\r\n")?;
                if let Some(fields) = line.strip_prefix(b"+CSQ: ") {
                    let mut fields = fields.splitn(2, |&byte| byte == b',');
                    Some(digits(fields.next()?, 10, 2)? + digits(fields.next()?, 10, 2)?)
                } else if let Some(cell) = line.strip_prefix(b"+REG: ") {
                    digits(cell, 16, 4).filter(|_| cell.len() == 4)
                } else if let Some(error) = line.strip_prefix(b"+CME ERROR: ") {
                    digits(error, 10, 3)
                } else {
                    (line == b"OK").then_some(0)
                }
            }"#,
        ],
    },
];
