//! Finds the groups of a pattern whose matches in ASCII all have one shape, by one bulk check.

use super::Span;
use crate::machine::bulk::Planes;

#[derive(Clone, Copy, Debug)]
pub struct Record {
    pub planes: Planes,
    pub pin: Pin,
    /// Each register of the first layout, and its distance from the start of the match.
    pub registers: &'static [(usize, isize)],
}

/// The edges of the input that a match must touch.
#[derive(Clone, Copy, Debug)]
pub enum Pin {
    Neither,
    Start,
    End,
    Both,
}

impl Record {
    /// The leftmost match, given that none starts before `from`. `None` does not mean that there is none.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn read(&self, input: &[u8], from: usize, registers: &mut [usize]) -> Option<Span> {
        let last = input.len().checked_sub(self.planes.len).filter(|&last| from <= last)?;
        let start = match self.pin {
            Pin::Neither => from,
            Pin::Start if from == 0 => 0,
            Pin::End => last,
            Pin::Both if last == 0 => 0,
            Pin::Start | Pin::Both => return None,
        };
        let end = start + self.planes.len;
        if !self.planes.fit(input.get(start..end)?) {
            return None;
        }
        for &(register, distance) in self.registers {
            *registers.get_mut(register)? = start.wrapping_add_signed(distance);
        }
        Some(Span { start, end })
    }
}
