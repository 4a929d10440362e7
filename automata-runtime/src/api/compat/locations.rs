//! The offsets of a match's groups, apart from its haystack.

use core::fmt;

use crate::api::captures::Captures;
use crate::api::registers::Registers;

/// Where each group matched, as `captures_read` leaves it.
///
/// ```
/// let size = automata::compat::regex!(r"(\d+)x(\d+)");
/// let mut locations = size.capture_locations();
/// size.captures_read(&mut locations, "640x480");
/// assert_eq!(locations.get(2), Some((4, 7)));
/// ```
#[derive(Clone)]
pub struct CaptureLocations {
    pub(super) len: usize,
    /// Its haystack is empty, so only its offsets may be read.
    pub(super) found: Option<Captures<'static, [u8], Registers>>,
}

impl CaptureLocations {
    /// The start and the end of the group with this index, if it took part in the last match.
    #[inline]
    pub fn get(&self, index: usize) -> Option<(usize, usize)> {
        self.found.as_ref()?.get(index).map(|group| (group.start(), group.end()))
    }

    /// The number of groups in the pattern, the whole match included.
    #[inline]
    #[expect(clippy::len_without_is_empty, reason = "group 0 is always there")]
    pub fn len(&self) -> usize {
        self.len
    }

    /// An older name of `get`, which `regex` hides too.
    #[doc(hidden)]
    #[inline]
    pub fn pos(&self, index: usize) -> Option<(usize, usize)> {
        self.get(index)
    }
}

impl fmt::Debug for CaptureLocations {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries((0..self.len).map(|index| self.get(index))).finish()
    }
}
