//! The lines of a file, and what tables, lists and grammars have in common on them.

use crate::error::{Error, cite};

/// A line that is not blank, with its number.
pub type Line<'a> = (usize, &'a str);

/// The arrows of version 1 of the formats, each before those that it starts with.
pub const ARROWS: [&str; 6] = ["-->", "->", "→", "⟶", "=>", "⇒"];
/// Arrows as editors, LaTeX and HTML spell them.
const SPELLED_ARROWS: [&str; 14] = [
    "--->",
    "==>",
    "—>",
    "–>",
    "−>",
    "‐>",
    "-&gt;",
    "&rarr;",
    r"\longrightarrow",
    r"\rightarrow",
    r"$\rightarrow$",
    r"$\to$",
    r"\to",
    r"-\>",
];
/// Other arrows that point right. The last three are what a symbol font leaves of one.
const DRAWN_ARROWS: &str = "↦⟼⟹⇾⇢⇨⇀↠↝⭢⮕⭬🡒🡢🡪🠂⤍®\u{F0AE}\u{F0E0}";

/// The marks that open and close a quotation.
pub const QUOTES: [(char, char); 9] = [
    ('"', '"'),
    ('\'', '\''),
    ('`', '`'),
    ('“', '”'),
    ('‘', '’'),
    ('„', '“'),
    ('”', '”'),
    ('«', '»'),
    ('「', '」'),
];

/// What follows the arrow that starts `text`, in any spelling.
pub fn after_arrow(text: &str) -> Option<&str> {
    let is_drawn =
        |c| DRAWN_ARROWS.contains(c) || ('➔'..='➾').contains(&c) && !('➕'..='➗').contains(&c);
    let spelled = ARROWS.iter().chain(&SPELLED_ARROWS).find_map(|arrow| text.strip_prefix(arrow));
    spelled.or_else(|| Some(text.strip_prefix(is_drawn)?.trim_start_matches('\u{FE0F}')))
}

/// The text before the first arrow, and the text after it.
pub fn split_at_arrow(text: &str) -> Option<(&str, &str)> {
    text.char_indices().find_map(|(at, _)| Some((&text[..at], after_arrow(&text[at..])?)))
}

/// Whether `line` is a remark, or a Markdown fence, and no part of a table or a grammar.
pub fn is_comment(line: &str) -> bool {
    let line = line.trim_start();
    line.starts_with("# ") || line.starts_with("//") || line.starts_with("```")
}

/// The lines that are neither blank nor ruled.
pub fn lines(text: &str) -> Vec<Line<'_>> {
    (1..).zip(text.lines()).filter(|line| !is_decoration(line.1)).collect()
}

fn is_decoration(line: &str) -> bool {
    let ruled = |c: char| "-=_+:".contains(c) || ('─'..='╿').contains(&c);
    let drawn = || line.chars().filter(|&c| !c.is_whitespace() && !",;|\"".contains(c));
    drawn().next().is_none()
        || drawn().all(ruled)
            && (!line.is_ascii() || ["--", "==", ":-"].iter().any(|run| line.contains(run)))
}

/// `text` without the number or the bullet of a list item, such as `1.`, `(2)`, `b)` or `•`.
pub fn unnumbered(text: &str) -> &str {
    let text = text.trim_start();
    let bullet =
        ["- ", "* ", "•", "‣", "◦", "· "].iter().find_map(|bullet| text.strip_prefix(bullet));
    let numbered = || {
        let inner = text.trim_start_matches(['(', '[']);
        let rest = inner.trim_start_matches(|c: char| c.is_ascii_digit());
        let rest =
            if rest.len() < inner.len() { rest } else { inner.trim_start_matches(['i', 'v', 'x']) };
        let rest =
            if rest.len() < inner.len() { rest } else { inner.strip_prefix(char::is_lowercase)? };
        let closed =
            rest.strip_prefix(['.', ')', ']', ':']).map(|rest| rest.trim_start_matches(['.', ')']));
        closed.or_else(|| {
            text.starts_with(|c: char| c.is_ascii_digit())
                .then(|| rest.strip_prefix([' ', '\t']))?
        })
    };
    bullet.or_else(numbered).unwrap_or(text).trim_start()
}

/// The brackets that start `text` with what is between them, and the rest.
pub fn group(text: &str) -> Option<(&str, &str)> {
    let (mut depth, mut chars) = (0usize, text.char_indices());
    while let Some((at, c)) = chars.next().filter(|_| text.starts_with(['{', '(', '['])) {
        match c {
            '\\' => _ = chars.next(),
            '{' | '(' | '[' => depth += 1,
            '}' | ')' | ']' if depth == 1 => return Some(text.split_at(at + 1)),
            '}' | ')' | ']' => depth -= 1,
            _ => {}
        }
    }
    None
}

/// What stands between `open` at the start of `text` and `close` at its end.
pub fn inside<'t>(text: &'t str, open: &str, close: &str) -> Option<&'t str> {
    text.strip_prefix(open)?.strip_suffix(close)
}

/// What stands in the braces of a set that is all of `text`, as it is not of `{p},{q}`.
pub fn braced(text: &str) -> Option<&str> {
    inside(text, "{", "}")
        .filter(|_| group(text).is_none_or(|(_, rest)| !rest.starts_with([',', ';'])))
}

/// The warning for a line that is taken for a title, though it looks like part of `what`.
pub fn ignored((number, text): Line, what: &str) -> Error {
    Error::at(
        number,
        format!("{} is taken for a title, and is no part of the {what}", cite(text.trim())),
    )
    .help("if it is one, put `#` and a space before it")
}
