//! A text that shows a fault in, a short one that still does out.

use std::ops::Range;
use std::time::Instant;

use crate::Mode;

/// Is given a shorter text and the span that was cut out of the last, and says whether the fault remains.
type Remains<'a> = &'a mut dyn FnMut(&[u8], Range<usize>) -> bool;

/// Cuts ever smaller pieces out. In text mode, what is left is always UTF-8.
pub(crate) fn shrink(text: Vec<u8>, mode: Mode, remains: Remains) -> Vec<u8> {
    shrink_until(text, mode, None, remains)
}

/// As [`shrink`], but it settles for what it has at the deadline.
pub(crate) fn shrink_until(
    mut text: Vec<u8>,
    mode: Mode,
    deadline: Option<Instant>,
    remains: Remains,
) -> Vec<u8> {
    let mut width = text.len();
    while width > 0 {
        let mut start = 0;
        while start + width <= text.len() && deadline.is_none_or(|end| Instant::now() < end) {
            let shorter = [&text[..start], &text[start + width..]].concat();
            if (mode == Mode::Bytes || str::from_utf8(&shorter).is_ok())
                && remains(&shorter, start..start + width)
            {
                text = shorter;
            } else {
                start += width.div_ceil(4);
            }
        }
        width = if width > 8 { width / 2 } else { width - 1 };
    }
    text
}

/// A Rust literal for the text.
pub(crate) fn quoted(text: &[u8]) -> String {
    match str::from_utf8(text) {
        Ok(text) => format!("{text:?}"),
        Err(_) => format!("b\"{}\"", text.escape_ascii()),
    }
}
