//! A text in, a short way to write all of it out.

use crate::shrink::quoted;

const LONGEST_UNIT: usize = 200;
/// A repetition that saves fewer bytes is written out.
const LEAST_SAVED: usize = 24;

/// Literals with `+` between them, where `"ab" * 3` stands for `"ababab"`.
pub(super) fn abridged(text: &[u8]) -> String {
    let is_text = str::from_utf8(text).is_ok();
    let (mut terms, mut written, mut at) = (Vec::new(), 0, 0);
    while at < text.len() {
        let rest = &text[at..];
        let copies = |width| rest.chunks(width).take_while(|&each| each == &rest[..width]).count();
        let best = (1..=LONGEST_UNIT.min(rest.len()))
            .filter(|&width| !is_text || str::from_utf8(&rest[..width]).is_ok())
            .map(|width| (width, copies(width)))
            .max_by_key(|&(width, copies)| width * (copies - 1))
            .filter(|&(width, copies)| width * (copies - 1) >= LEAST_SAVED);
        let Some((width, copies)) = best else {
            at += 1;
            continue;
        };
        terms.extend((written < at).then(|| quoted(&text[written..at])));
        terms.push(format!("{} * {copies}", quoted(&rest[..width])));
        at += width * copies;
        written = at;
    }
    terms.extend((written < at || text.is_empty()).then(|| quoted(&text[written..])));
    terms.join(" + ")
}
