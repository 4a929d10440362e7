//! The patterns of `accepts` in, a module for each out, with every matcher that is compiled ahead.

use std::process::Command;

use crate::write;

/// Written without escapes or `(?:`, so that [`re2c_syntax`] has little to do.
const PATTERNS: [(&str, &str); 11] = [
    ("second_last", "[01]*1[01]"),
    ("multiple_of_three", "(0|1(01*0)*1)*"),
    ("eighth_last", "[01]*1[01]{7}"),
    (
        "ipv4",
        "((25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])[.]){3}\
         (25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])",
    ),
    ("email", "[a-zA-Z0-9._%+-]+@[a-zA-Z0-9.-]+[.][a-zA-Z]{2,}"),
    ("uuid", "[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}"),
    ("json_number", "-?(0|[1-9][0-9]*)([.][0-9]+)?([eE][+-]?[0-9]+)?"),
    ("identifier", "[A-Za-z_][A-Za-z0-9_]*"),
    (
        "date_time",
        "[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-9]{2}([.][0-9]+)?(Z|[+-][0-9]{2}:[0-9]{2})",
    ),
    (
        "version",
        "(0|[1-9][0-9]*)[.](0|[1-9][0-9]*)[.](0|[1-9][0-9]*)\
         (-[0-9A-Za-z-]+([.][0-9A-Za-z-]+)*)?([+][0-9A-Za-z-]+([.][0-9A-Za-z-]+)*)?",
    ),
    ("nmea", "[$]GP(GGA|RMC|GSV),[0-9A-Z.,-]*[*][0-9A-F]{2}"),
];

pub fn generate() {
    let installed = Command::new("re2rust").arg("--version").output().is_ok();
    if installed {
        println!("cargo::rustc-cfg=re2rust");
    }
    let mut code = String::new();
    for (name, pattern) in PATTERNS {
        let anchored = format!("^({pattern})$");
        let re2rust = if installed { re2rust(pattern) } else { String::new() };
        code += &format!(
            "pub mod {name} {{
                automata::regex! {{ pub Speed = {pattern:?} }}
                automata::regex! {{ pub Match = {pattern:?}, codegen = match }}
                proc_macro_regex::regex!(pub proc_macro_regex {anchored:?});
                {re2rust}
            }}\n"
        );
    }
    write("accepts.rs", &code);
}

/// A matcher in re2c's fastest form, which stops at a sentinel and checks no bounds.
fn re2rust(pattern: &str) -> String {
    let pattern = re2c_syntax(pattern);
    let source = format!(
        r#"#[allow(warnings, clippy::all)]
        pub fn re2rust(input: &std::ffi::CStr) -> bool {{
            let (input, mut cursor, mut marker) = (input.to_bytes_with_nul(), 0, 0);
            /*!re2c
                re2c:define:YYCTYPE = u8;
                re2c:define:YYPEEK = "*input.get_unchecked(cursor)";
                re2c:define:YYSKIP = "cursor += 1;";
                re2c:define:YYBACKUP = "marker = cursor;";
                re2c:define:YYRESTORE = "cursor = marker;";
                re2c:yyfill:enable = 0;
                ({pattern}) [\x00] {{ return true; }}
                * {{ return false; }}
            */
        }}"#
    );
    let output = Command::new("re2rust").arg(write("matcher.re", &source)).output();
    let output = output.expect("re2rust ran before");
    assert!(output.status.success(), "re2rust: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).expect("re2rust writes Rust")
}

/// Quotes the literal characters, which is all that re2c's syntax asks of these patterns.
fn re2c_syntax(pattern: &str) -> String {
    let mut bracketed = false;
    let spell = |c: char| {
        bracketed = (bracketed || "[{".contains(c)) && !"]}".contains(c);
        if bracketed || "]}()|*+?".contains(c) { c.to_string() } else { format!("\"{c}\"") }
    };
    pattern.chars().map(spell).collect()
}
