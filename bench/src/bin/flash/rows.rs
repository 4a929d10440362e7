//! The patterns, each with inputs that it accepts and inputs that it does not.

pub struct Row {
    pub name: &'static str,
    pub pattern: &'static str,
    /// The most flash that `accepts` may add under `codegen = size`.
    pub target: Option<usize>,
    pub accepted: &'static [&'static str],
    pub refused: &'static [&'static str],
}

pub const ROWS: &[Row] = &[
    Row {
        name: "second_last",
        pattern: "[01]*1[01]",
        target: Some(128),
        accepted: &["10", "0111"],
        refused: &["", "0101", "210"],
    },
    Row {
        name: "ipv4",
        pattern: r"((25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])\.){3}(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])",
        target: Some(400),
        accepted: &["192.168.0.255"],
        refused: &["1.2.3", "1.2.3.256", "01.2.3.4"],
    },
    Row {
        name: "unicode_word",
        pattern: r"\w+",
        target: Some(5 * 1024),
        accepted: &["a_1", "слово", "中𐐀"],
        refused: &["", "a b", "a☎"],
    },
    Row {
        name: "literal",
        pattern: r"OK\r\n",
        target: None,
        accepted: &["OK\r\n"],
        refused: &["OK", "OK\r\n\n"],
    },
    Row {
        name: "identifier",
        pattern: "[A-Za-z_][A-Za-z0-9_]*",
        target: None,
        accepted: &["_x9"],
        refused: &["", "9x", "a-b"],
    },
    Row {
        name: "json_number",
        pattern: r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?",
        target: None,
        accepted: &["0", "-12.5e+3"],
        refused: &["01", "1.", "1e"],
    },
    Row {
        name: "uuid",
        pattern: "[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}",
        target: None,
        accepted: &["0123abcd-0000-4fff-8aaa-0123456789ab"],
        refused: &["0123abcd-0000-4fff-8aaa-0123456789a"],
    },
    Row {
        name: "email",
        pattern: r"[a-zA-Z0-9._%+-]+@[a-zA-Z0-9.-]+\.[a-zA-Z]{2,}",
        target: None,
        accepted: &["a.b@example.org"],
        refused: &["a@example", "@example.org"],
    },
    Row {
        name: "modem_reply",
        pattern: r"(OK|ERROR|RING|BUSY|NO CARRIER|\+CME ERROR: [0-9]+)\r\n",
        target: None,
        accepted: &["RING\r\n", "+CME ERROR: 10\r\n"],
        refused: &["NO\r\n", "OK\n"],
    },
    Row {
        name: "nmea",
        pattern: r"\$[A-Z]{5},[ -#%-)+-~]*\*[0-9A-F]{2}\r\n",
        target: None,
        accepted: &["$GPVTG,1,T*00\r\n"],
        refused: &["$GPVTG,1,T\r\n"],
    },
    Row {
        name: "quoted",
        pattern: r#""([^"\\]|\\.)*""#,
        target: None,
        accepted: &[r#""é\"中""#],
        refused: &[r#""a\""#, r#""a"b""#],
    },
];
