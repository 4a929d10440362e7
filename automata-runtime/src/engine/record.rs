//! Finds the groups of a pattern whose matches in ASCII all have one shape, by one bulk check.

use automata_program::text::Span;
use automata_program::{Anchor, Record, Setting};

use super::bulk;

/// The leftmost match, given that none starts before `from`. `None` does not mean that there is none.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn read(
    record: &Record<'_>,
    input: &[u8],
    from: usize,
    registers: &mut [usize],
) -> Option<Span> {
    let last = input.len().checked_sub(record.planes.len).filter(|&last| from <= last)?;
    let start = match record.anchor {
        Anchor::Neither => from,
        Anchor::Start if from == 0 => 0,
        Anchor::End => last,
        Anchor::Both if last == 0 => 0,
        Anchor::Start | Anchor::Both => return None,
    };
    let end = start + record.planes.len;
    if !bulk::fit(record.planes, input.get(start..end)?) {
        return None;
    }
    for &Setting { register, distance } in record.registers {
        *registers.get_mut(register)? = start.wrapping_add_signed(distance as isize);
    }
    Some(Span { start, end })
}
