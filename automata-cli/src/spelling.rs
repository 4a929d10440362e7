//! Symbols, words and names as text: escapes that read back, and columns that line up.

use unicode_width::UnicodeWidthStr;

/// The spellings of the empty word.
pub const EPSILONS: [&str; 8] = ["ε", "ϵ", "ɛ", "λ", "Λ", "eps", "epsilon", "lambda"];

/// Whether a terminal would show nothing for `c`, or act on it.
fn is_hidden(c: char) -> bool {
    c.is_control() || c.escape_debug().nth(1) == Some('u')
}

fn code(c: char) -> String {
    match c {
        '\t' | '\n' | '\r' => c.escape_default().to_string(),
        _ => c.escape_unicode().to_string(),
    }
}

/// Replaces hidden characters by their codes.
pub fn visible(text: &str) -> String {
    text.chars().map(|c| if is_hidden(c) { code(c) } else { c.to_string() }).collect()
}

/// Spells `text` with no white space, and with a backslash before each character of `special`.
pub fn escape(text: &str, special: &str) -> String {
    let spell = |c: char| match c {
        _ if is_hidden(c) || c.is_whitespace() => code(c),
        _ if c == '\\' || special.contains(c) => format!("\\{c}"),
        _ => c.to_string(),
    };
    text.chars().map(spell).collect()
}

/// The first character that `text` spells, and the rest. A backslash that starts no escape is itself.
pub fn unescape_first(text: &str) -> Option<(char, &str)> {
    let mut chars = text.chars();
    let first = chars.next()?;
    let itself = (first, chars.as_str());
    let numbered = || {
        let rest = text.strip_prefix("\\u{")?;
        let end = rest.bytes().take(7).position(|byte| byte == b'}')?;
        Some((char::from_u32(u32::from_str_radix(&rest[..end], 16).ok()?)?, &rest[end + 1..]))
    };
    Some(match (first, chars.next()) {
        ('\\', Some('t')) => ('\t', chars.as_str()),
        ('\\', Some('n')) => ('\n', chars.as_str()),
        ('\\', Some('r')) => ('\r', chars.as_str()),
        ('\\', Some(c)) if !c.is_ascii_lowercase() => (c, chars.as_str()),
        _ => numbered().unwrap_or(itself),
    })
}

/// Undoes [`escape`].
pub fn unescape(mut text: &str) -> String {
    let next = || unescape_first(text).inspect(|&(_, rest)| text = rest).map(|(c, _)| c);
    std::iter::from_fn(next).collect()
}

/// A word as it is printed: `ε` if it is empty, and in quotes if it could be misread.
pub fn word(text: &str) -> String {
    if text.is_empty() {
        "ε".to_owned()
    } else if text.chars().any(|c| is_hidden(c) || c.is_whitespace() || matches!(c, '"' | 'ε')) {
        format!("{text:?}")
    } else {
        text.to_owned()
    }
}

/// At most `most` characters of `text`, with `…` for the rest.
pub fn shorten(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((cut, _)) => format!("{}…", &text[..cut]),
        None => text.to_owned(),
    }
}

/// `count` and `noun`, in the plural where that is needed.
pub fn counted(count: usize, noun: &str) -> String {
    let ending = if noun.ends_with('s') { "es" } else { "s" };
    format!("{count} {noun}{}", if count == 1 { "" } else { ending })
}

/// Lines of cells in aligned columns. One very wide cell does not widen its whole column.
pub fn columns<R: AsRef<[String]>>(rows: &[R]) -> String {
    const WIDEST: usize = 60;
    let mut widths = Vec::new();
    for row in rows {
        widths.resize(widths.len().max(row.as_ref().len()), 0);
        for (width, cell) in widths.iter_mut().zip(row.as_ref()) {
            if cell.width() <= WIDEST {
                *width = cell.width().max(*width);
            }
        }
    }
    let mut text = String::new();
    for row in rows {
        for (width, cell) in widths.iter().zip(row.as_ref()) {
            text += cell;
            text += &" ".repeat(width.saturating_sub(cell.width()) + 2);
        }
        text.truncate(text.trim_end_matches(' ').len());
        text.push('\n');
    }
    text
}
