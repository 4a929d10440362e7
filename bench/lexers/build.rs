//! Each language's rules in; out, an enum named `Token` for `derive(Lexer)`, and one for `derive(Logos)`.

use std::path::Path;

const JSON_TOKENS: &str = "{ } [ ] : , null true false";
const JSON_REGEXES: [&str; 2] = [
    r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?",
    r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#,
];

const RUST_TOKENS: &str = "as async await break const continue crate dyn else enum extern false fn \
    for if impl in let loop match mod move mut pub ref return self Self static struct super trait true \
    type unsafe use where while _ + - * / % ^ ! & | && || << >> += -= *= /= %= ^= &= |= <<= >>= = == \
    != > < >= <= @ . .. ... ..= , ; : :: -> => # $ ? ~ { } [ ] ( )";
const RUST_REGEXES: [&str; 10] = [
    r"(r#)?[\p{XID_Start}_]\p{XID_Continue}*",
    r"'[\p{XID_Start}_]\p{XID_Continue}*",
    r"b?'([^'\\\n]|\\[^\n][^'\n]*)'",
    r#"[bc]?"([^"\\]|\\(?s:.))*""#,
    r#"b?r"[^"]*""#,
    r##"b?r#"([^"]|"+[^"#])*"+#"##,
    r"(0x[0-9a-fA-F_]+|0[ob][0-7_]+|[0-9][0-9_]*)([iu](8|16|32|64|128|size))?",
    r"[0-9][0-9_]*(\.[0-9][0-9_]*([eE][+-]?[0-9]+)?|[eE][+-]?[0-9]+)(f32|f64)?",
    r"//[^\n]*",
    r"/\*([^*]|\*+[^*/])*\*+/",
];

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-env-changed=AUTOMATA_DATA");
    let folder = std::env::var("OUT_DIR").expect("Cargo sets it");
    write(
        "folder.rs",
        &format!("#[macro_export] macro_rules! folder {{ () => {{ {folder:?} }} }}"),
    );

    const SPACE: Option<&str> = Some(r"[ \t\r\n]+");
    language("json", SPACE, JSON_TOKENS, &JSON_REGEXES);
    language("rust", SPACE, RUST_TOKENS, &RUST_REGEXES);
    let veryl = veryl();
    let rules: Vec<_> = if veryl.is_empty() { vec!["."] } else { veryl.lines().collect() };
    language("veryl", None, "", &rules);
}

fn language(name: &str, skip: Option<&str>, tokens: &str, regexes: &[&str]) {
    let tokens = tokens.split_whitespace().map(|token| ("token", token));
    let rules: Vec<_> = tokens.chain(regexes.iter().map(|&regex| ("regex", regex))).collect();
    let (mut ours, mut theirs) = (String::new(), String::new());
    for (index, (kind, text)) in rules.iter().enumerate() {
        ours += &format!("#[{kind}({text:?})] R{index},\n");
        // logos cannot look behind a token, and reads a lazy repeat as a greedy one.
        let text = text.replace(r"(\b", "(").replace(r"\b)", ")");
        let text = text.replace(r"/\*.*?\*/", r"/\*(?:[^*\n]|\*+[^*/\n])*\*+/");
        let (priority, greedy) = (rules.len() - index, ["", ", allow_greedy = true"]);
        let greedy = greedy[usize::from(*kind == "regex")];
        theirs += &format!("#[{kind}({text:?}, priority = {priority}{greedy})] R{index},\n");
    }
    for (peer, derive, attribute, variants) in
        [("automata", "Lexer", "lexer", ours), ("logos", "Logos", "logos", theirs)]
    {
        let skip = skip.map(|skip| format!("#[{attribute}(skip {skip:?})]")).unwrap_or_default();
        let code =
            format!("#[derive({derive}, Clone, Copy)] {skip}\npub enum Token {{\n{variants}}}\n");
        write(&format!("{name}_{peer}.rs"), &code);
    }
}

/// The package must build without the data. The rules are then empty, and the benchmark stops at its
/// first text.
fn veryl() -> String {
    let Some(data) = std::env::var_os("AUTOMATA_DATA") else { return String::new() };
    let path = Path::new(&data).join("rebar/benchmarks/regexes/wild/parol-veryl.txt");
    println!("cargo::rerun-if-changed={}", path.display());
    std::fs::read_to_string(&path).unwrap_or_else(|error| {
        panic!("cannot read {}: {error}; is AUTOMATA_DATA absolute?", path.display())
    })
}

fn write(name: &str, code: &str) {
    let path = Path::new(&std::env::var_os("OUT_DIR").expect("Cargo sets it")).join(name);
    std::fs::write(path, code).expect("the output folder is writable");
}
