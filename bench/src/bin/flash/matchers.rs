//! A pattern in; out, Rust that defines `fn check(&str) -> bool` with one of the matchers.

use std::fs;
use std::path::Path;
use std::process::Command;

use regex_automata::MatchKind;
use regex_automata::dfa::{StartKind, dense};
use regex_syntax::hir::{Class, Hir, HirKind};
use regex_syntax::utf8::Utf8Sequences;

use crate::{Result, output};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Matcher {
    /// `accepts`, under a `codegen`.
    Accepts(&'static str),
    /// A stream under `codegen = size`, a byte at a time.
    Stream,
    Re2rust,
    /// With a table or with branches, by its limit on a table's bytes.
    ProcMacroRegex {
        table_limit: usize,
    },
    RegexAutomata,
}

impl Matcher {
    pub fn is_peer(self) -> bool {
        !matches!(self, Self::Accepts(_) | Self::Stream)
    }

    /// `file` is a path for any file that the code needs.
    pub fn code(self, pattern: &str, file: &Path) -> Result<String> {
        let anchored = format!("^(?:{pattern})$");
        let body = match self {
            Self::Accepts(codegen) => {
                format!("automata::regex!({pattern:?}, codegen = {codegen}).accepts(input)")
            }
            Self::Stream => format!(
                "let mut stream = automata::regex!({pattern:?}, codegen = size).stream();
                input.bytes().for_each(|byte| stream.push(byte));
                stream.is_accepting()"
            ),
            Self::Re2rust => re2rust(pattern, file)?,
            Self::ProcMacroRegex { table_limit } => {
                return Ok(format!("proc_macro_regex::regex!(check {anchored:?} {table_limit});"));
            }
            Self::RegexAutomata => regex_automata(&anchored, file)?,
        };
        Ok(format!("fn check(input: &str) -> bool {{ {body} }}"))
    }
}

/// A sparse minimal DFA, loaded without the code that validates it.
fn regex_automata(pattern: &str, file: &Path) -> Result<String> {
    let config = dense::Config::new().minimize(true).accelerate(false);
    let config = config.start_kind(StartKind::Anchored).match_kind(MatchKind::All);
    let dfa = dense::Builder::new().configure(config).build(pattern)?;
    fs::write(file, dfa.to_sparse()?.to_bytes_little_endian())?;
    Ok(format!(
        "use regex_automata::{{Anchored, Input, dfa::{{Automaton, sparse::DFA}}}};
        let Ok((dfa, _)) = (unsafe {{ DFA::from_bytes_unchecked(include_bytes!({file:?})) }}) else {{
            return false;
        }};
        matches!(dfa.try_search_fwd(&Input::new(input).anchored(Anchored::Yes)), Ok(Some(_)))"
    ))
}

/// Past its end the input reads as 0xFF, which no `str` holds, so the matcher needs no terminator and
/// never backs up.
fn re2rust(pattern: &str, file: &Path) -> Result<String> {
    let pattern = re2c_syntax(&regex_syntax::parse(pattern)?)?;
    let source = format!(
        r#"let (input, mut cursor, mut marker) = (input.as_bytes(), 0, 0);
        /*!re2c
            re2c:define:YYCTYPE = u8;
            re2c:define:YYPEEK = "if cursor < input.len() {{ input[cursor] }} else {{ 0xFF }}";
            re2c:define:YYSKIP = "cursor += 1;";
            re2c:define:YYBACKUP = "marker = cursor;";
            re2c:define:YYRESTORE = "cursor = marker;";
            re2c:yyfill:enable = 0;
            {pattern} [\xFF] {{ return true; }}
            * {{ return false; }}
        */"#
    );
    fs::write(file, source)?;
    output(Command::new("re2rust").arg(file))
}

/// The expression over UTF-8 bytes.
fn re2c_syntax(hir: &Hir) -> Result<String> {
    let range = |first: u8, last: u8| format!(r"[\x{first:02X}-\x{last:02X}]");
    let all = |parts: &[Hir]| parts.iter().map(re2c_syntax).collect::<Result<Vec<_>>>();
    let inner = match hir.kind() {
        HirKind::Literal(literal) => literal.0.iter().map(|&byte| range(byte, byte)).collect(),
        HirKind::Class(Class::Unicode(class)) => {
            let sequences = class.iter().flat_map(|r| Utf8Sequences::new(r.start(), r.end()));
            let spelt =
                sequences.map(|bytes| bytes.into_iter().map(|r| range(r.start, r.end)).collect());
            spelt.collect::<Vec<String>>().join("|")
        }
        HirKind::Repetition(repeat) => {
            let max = repeat.max.map(|max| max.to_string()).unwrap_or_default();
            format!("{}{{{},{max}}}", re2c_syntax(&repeat.sub)?, repeat.min)
        }
        HirKind::Capture(group) => re2c_syntax(&group.sub)?,
        HirKind::Concat(parts) => all(parts)?.concat(),
        HirKind::Alternation(parts) => all(parts)?.join("|"),
        _ => return Err(format!("no translation of `{hir}` for re2c").into()),
    };
    Ok(format!("({inner})"))
}
