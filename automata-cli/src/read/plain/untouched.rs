//! The parts of a text that have a notation of their own, and that no step may change.

use crate::read::line::{inside, is_comment};

/// The most bytes that are searched for the end of a class.
const CLASS_LIMIT: usize = 20_000;

/// Whether `line` is a remark or a `/regex/`.
pub fn is_untouched_line(line: &str) -> bool {
    is_comment(line) || inside(line.trim(), "/", "/").is_some()
}

/// Calls `visit` with each place in `text` that is outside such lines, escapes and classes, and with
/// the rest of its line. `visit` returns the number of bytes that it has dealt with, or zero.
pub fn visit_places(text: &str, mut visit: impl FnMut(usize, &str) -> usize) {
    let mut start = 0;
    for line in text.split_inclusive('\n') {
        // After one bracket that opens no class, the search is not repeated within its word.
        let (mut at, mut searched) = (if is_untouched_line(line) { line.len() } else { 0 }, 0);
        while let Some(c) = line[at..].chars().next() {
            let rest = &line[at..];
            at += match (visit(start + at, rest), c) {
                (0, '\\') => 1 + rest[1..].chars().next().map_or(0, char::len_utf8),
                (0, '[') if at >= searched => {
                    let near = rest.bytes().take(CLASS_LIMIT);
                    let word = near.take_while(|byte| !byte.is_ascii_whitespace()).count();
                    searched = at + word;
                    rest.as_bytes()[..word].iter().rposition(|&byte| byte == b']').unwrap_or(0) + 1
                }
                (0, _) => c.len_utf8(),
                (length, _) => length,
            };
        }
        start += line.len();
    }
}
