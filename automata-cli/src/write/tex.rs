//! Names, words, expressions and sentences in, LaTeX out that needs no package.
//!
//! Whatever a user wrote stays text: a sign that TeX would act on is given by its number in the
//! typewriter font, and a character that the standard fonts lack is shown as its code in a frame.

use super::subscript::{Part, parts};
use crate::page::{Span, Text};
use crate::read::plain::command_for;
use crate::spelling::visible;

/// The accented letters that LaTeX can set in its default encoding.
const ACCENTED: &str = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿĆćČčĚěĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŰűŹźŻżŽž";

/// `text`, for use outside mathematics.
pub fn inline(text: &Text) -> String {
    let span = |span: &Span| match span {
        Span::Prose(own) => prose(own),
        Span::Name(own) => format!("${}$", name(own)),
        Span::Word(own) => format!("${}$", word(own)),
        Span::Label(own) => format!("${}$", label(own)),
        Span::Arrow(own) => format!("$\\stackrel{{{}}}{{\\longrightarrow}}$", label(own)),
        Span::Formula(own) => format!("${}$", formula(own)),
        Span::Code(own) => code(own),
    };
    // Two formulas that touch are one, since `$$` would start a display.
    text.0.iter().map(span).collect::<String>().replace("$$", " ")
}

/// A command with no argument, and a space to end its name.
fn command(sign: char) -> Option<String> {
    command_for(sign).filter(|_| !sign.is_ascii()).map(|name| format!("\\{name} "))
}

/// One symbol of an alphabet, in mathematics. A sign that could be an operator is set apart.
pub fn symbol(c: char) -> String {
    match command(c) {
        _ if c.is_ascii_alphanumeric() => c.to_string(),
        _ if c.is_ascii_punctuation() || c == ' ' => format!("\\texttt{{{}}}", typed(c)),
        _ if ACCENTED.contains(c) => format!("\\textit{{{c}}}"),
        Some(command) if c.is_alphabetic() && !"ελΣδΔ".contains(c) || "×÷⊥⊤≤≥".contains(c) => {
            command
        }
        _ => framed(c),
    }
}

fn framed(c: char) -> String {
    format!("\\fbox{{\\tiny U+{:04X}}}", u32::from(c))
}

/// An ASCII character in typewriter type.
fn typed(c: char) -> String {
    if "\\{}$&#^_%~\"` ".contains(c) {
        format!("\\symbol{{{}}}", u32::from(c))
    } else {
        c.to_string()
    }
}

pub fn code(text: &str) -> String {
    let spell = |c: char| match c {
        '…' => r"\ldots{}".to_owned(),
        ' ' => " ".to_owned(),
        '-' => "-{}".to_owned(),
        _ if c.is_ascii_graphic() => typed(c),
        _ if ACCENTED.contains(c) => c.to_string(),
        _ => if c == '␣' { ' ' } else { c }.escape_unicode().map(typed).collect(),
    };
    format!("\\texttt{{{}}}", text.chars().map(spell).collect::<String>())
}

fn word(word: &str) -> String {
    let spell = |c| if c == '…' { r"\ldots ".to_owned() } else { symbol(c) };
    if word.is_empty() { r"\varepsilon".to_owned() } else { word.chars().map(spell).collect() }
}

/// A state's name, in which `q0` and `q_0` have a subscript and `{p,q}` is a set.
pub fn name(name: &str) -> String {
    let is_grouped = name.starts_with(['{', '('])
        && name.ends_with(['}', ')'])
        && name.matches(['{', '(']).count() == name.matches(['}', ')']).count();
    let sign = |c: char| match c {
        '{' | '}' if is_grouped => format!("\\{c}"),
        '(' | ')' | ',' if is_grouped && name.contains(',') => c.to_string(),
        ' ' if is_grouped => " ".to_owned(),
        '\'' | '′' => "{}'".to_owned(),
        '.' => ".".to_owned(),
        '∅' | '…' | 'ε' | 'λ' | 'Σ' | 'Δ' => command(c).unwrap_or_default(),
        _ => symbol(c),
    };
    let letters =
        |text: &str| match text.len() > 1 && text.bytes().all(|byte| byte.is_ascii_alphabetic()) {
            true => format!("\\mathit{{{text}}}"),
            false => text.chars().map(sign).collect(),
        };
    let part = |part| match part {
        Part::Letters(text) | Part::Other(text) => letters(text),
        Part::Subscript(text) => format!("_{{{}}}", letters(&text)),
    };
    parts(name).into_iter().map(part).collect()
}

/// The names of one machine's states. If two would look the same, each is set letter by letter.
pub fn names(all: &[String]) -> Vec<String> {
    let set: Vec<_> = all.iter().map(|own| name(own)).collect();
    let is_distinct = set.iter().collect::<std::collections::HashSet<_>>().len() == all.len();
    if is_distinct {
        set
    } else {
        all.iter().map(|own| own.chars().map(symbol).collect()).collect()
    }
}

/// What an arrow reads: symbols, `ε` and classes, with commas between them.
pub fn label(label: &str) -> String {
    let part = |part: &str| match part.chars().collect::<Vec<_>>()[..] {
        ['ε'] => r"\varepsilon".to_owned(),
        ['␣'] => symbol(' '),
        [only] | ['\'', only, '\''] => symbol(only),
        _ => code(part),
    };
    label.split(", ").map(part).collect::<Vec<_>>().join(", ")
}

/// An expression in textbook notation, or an equation among such.
pub fn formula(formula: &str) -> String {
    let (mut out, mut chars) = (String::new(), formula.chars());
    // TeX refuses a second superscript, unless an empty group comes between.
    let mut is_raised = false;
    while let Some(c) = chars.next() {
        let exponent = match c {
            '*' => Some("*".to_owned()),
            '^' if chars.as_str().starts_with('{') => {
                Some(chars.by_ref().skip(1).take_while(|&c| c != '}').collect())
            }
            'ⁱ' => Some("i".to_owned()),
            '^' => chars.next().map(String::from),
            _ => None,
        };
        let was_raised = std::mem::replace(&mut is_raised, exponent.is_some());
        out += &match (exponent, c) {
            (Some(exponent), _) => {
                let exponent: String = exponent
                    .chars()
                    .filter(|c| c.is_ascii_alphanumeric() || "*+".contains(*c))
                    .collect();
                format!("{}^{{{exponent}}}", if was_raised { "{}" } else { "" })
            }
            (_, '\\') => match chars.next() {
                // A class such as `\w`, in the pieces of a regex.
                Some(letter) if letter.is_ascii_alphabetic() => code(&format!("\\{letter}")),
                sign => sign.map(symbol).unwrap_or_default(),
            },
            (_, '{' | '}') => format!("\\{c}"),
            (_, '~') => r"\neg ".to_owned(),
            (_, '&') => r"\cap ".to_owned(),
            (_, '+' | '(' | ')' | ',' | '=' | '|' | ' ') => c.to_string(),
            _ => command(c).unwrap_or_else(|| symbol(c)),
        };
    }
    out
}

/// A sentence, in which what stands between backticks is code.
pub fn prose(text: &str) -> String {
    let spell = |c: char| match c {
        '{' | '}' | '&' | '#' | '%' | '_' => format!("\\{c}"),
        '|' | '<' | '>' => format!("${c}$"),
        '\\' | '^' | '~' | '$' | '"' | '`' => symbol(c),
        _ if c.is_ascii() || ACCENTED.contains(c) => c.to_string(),
        _ => command(c).map_or_else(|| framed(c), |command| format!("${}$", command.trim_end())),
    };
    let (text, mut is_code) = (visible(text), true);
    let part = |part: &str| {
        is_code = !is_code;
        if is_code { code(part) } else { part.chars().map(spell).collect() }
    };
    let set: String = if text.matches('`').count() % 2 == 0 {
        text.split('`').map(part).collect()
    } else {
        text.chars().map(spell).collect()
    };
    set.replace("$$", " ")
}
