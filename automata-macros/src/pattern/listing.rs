//! The text of a file of parts in, each part's name and pattern out.
//!
//! A line is a name, white space and a pattern. Blank lines and lines that start with `#` are skipped.

use syn::Result;

use super::source::Source;
use crate::tokens::is_identifier;

/// One part of a file.
pub(super) struct Entry {
    pub(super) name: String,
    pub(super) pattern: Source,
    /// The line from the name on, for messages.
    pub(super) line: Source,
}

pub(super) fn entries(file: &Source) -> Result<Vec<Entry>> {
    let mut entries = Vec::new();
    for mut line in file.lines() {
        // Files that were joined may have a byte-order mark at the start of any line.
        let rest = line.text.trim_start_matches(|it: char| it.is_whitespace() || it == '\u{FEFF}');
        if !rest.is_empty() && !rest.starts_with('#') {
            line.advance(line.text.len() - rest.len());
            entries.push(entry(line)?);
        }
    }
    Ok(entries)
}

fn entry(line: Source) -> Result<Entry> {
    let (name, rest) = line.text.split_once(char::is_whitespace).unwrap_or((&line.text, ""));
    let help = Some("a line is a name, white space and a pattern, as in `digit [0-9]`");
    if !is_identifier(name) {
        return Err(line.error(0..name.len(), "expected the name of a part", help));
    }
    let rest = rest.trim_start();
    if rest.is_empty() {
        return Err(line.error(0..name.len(), &format!("the part `{name}` has no pattern"), help));
    }
    let mut pattern = line.clone();
    pattern.advance(line.text.len() - rest.len());
    pattern.truncate(visible_length(rest));
    Ok(Entry { name: name.to_owned(), pattern, line })
}

/// The length of `pattern` without the white space at its end, unless a backslash keeps that.
fn visible_length(pattern: &str) -> usize {
    let visible = pattern.trim_end();
    let backslashes = visible.len() - visible.trim_end_matches('\\').len();
    let kept = pattern[visible.len()..].chars().next().filter(|_| backslashes % 2 == 1);
    visible.len() + kept.map_or(0, char::len_utf8)
}
