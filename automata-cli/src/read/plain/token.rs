//! LaTeX in, its commands and characters out, each with its place. Remarks are left out.

use super::commands::command_name;
use super::untouched::is_untouched_line;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Token<'t> {
    /// A character of the source, which may be one of TeX's special ones.
    Source(char),
    /// A character that is plain text already.
    Plain(char),
    Command(&'t str),
    /// The end of an argument whose text is looked at as a whole, from this byte of the output on.
    End(Whole, usize),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Whole {
    Superscript,
    Subscript,
    Typewriter,
    Numbered,
    Framed,
}

/// Tokens, each with its place in the source.
pub type Tokens<'t> = Vec<(Token<'t>, usize)>;

pub fn tokens(text: &str, is_typeset: bool) -> Tokens<'_> {
    let (mut tokens, mut start) = (Tokens::new(), 0);
    for line in text.split_inclusive('\n') {
        let (mut at, is_untouched) = (0, is_untouched_line(line));
        while let Some(c) = line[at..].chars().next() {
            let (rest, place) = (&line[at..], start + at);
            let sign = || rest[1..].chars().next().map(|sign| &rest[1..=sign.len_utf8()]);
            at += match (c, verbatim(rest)) {
                _ if is_untouched => {
                    tokens.push((Token::Plain(c), place));
                    c.len_utf8()
                }
                (_, Some((inner, length))) => {
                    tokens.extend(inner.chars().map(|c| (Token::Plain(c), place)));
                    length
                }
                ('%', _) if is_typeset || at == 0 && rest.starts_with("% ") => {
                    rest.trim_end().len()
                }
                ('\\', _) if rest.len() > 1 => {
                    let name = command_name(rest).or_else(sign).unwrap_or_default();
                    tokens.push((Token::Command(name), place));
                    1 + name.len()
                }
                _ => {
                    tokens.push((Token::Source(c), place));
                    c.len_utf8()
                }
            };
        }
        start += line.len();
    }
    tokens
}

/// What stands in the `\verb|…|` that starts `text`, and the length of it all.
fn verbatim(text: &str) -> Option<(&str, usize)> {
    let rest = text.strip_prefix(r"\verb")?;
    let bar = rest.chars().next().filter(char::is_ascii_punctuation)?;
    let (inner, after) = rest[1..].split_once(bar)?;
    Some((inner, text.len() - after.len()))
}
