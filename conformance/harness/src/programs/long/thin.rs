//! A haystack in, one with few matches out.
//!
//! Much of what a search learns of its input is forgotten at a match, so some paths are reached only far
//! from any. And a match that has been spoilt is the nearest of misses.

use std::ops::Range;

use super::pieces::Pieces;

/// Spoiling a match may leave another, so it is done several times.
const ROUNDS: usize = 5;

/// Takes a symbol out of most matches. The last match is always kept.
pub(super) fn thinned(
    mut text: Vec<u8>,
    pieces: &mut Pieces,
    matches: impl Fn(&[u8]) -> Vec<Range<usize>>,
) -> Vec<u8> {
    for _ in 0..ROUNDS {
        let mut all = matches(&text);
        all.retain(|span| !span.is_empty());
        if all.len() <= 3 {
            break;
        }
        let (mut thin, mut copied) = (Vec::new(), 0);
        for span in &all[..all.len() - 1] {
            let found = &text[span.clone()];
            let at = if pieces.below(4) == 0 { pieces.cut(found) } else { found.len() };
            let symbol = found[..at].iter().rposition(|byte| !matches!(byte, 0x80..0xC0));
            thin.extend(&text[copied..span.start + symbol.unwrap_or(0)]);
            copied = span.start + at;
        }
        thin.extend(&text[copied..]);
        text = thin;
    }
    text
}
