//! Working memory on the stack, of a size that is known only from the program.
//!
//! It is taken only when an engine needs it, so a search that never does pays nothing for it.

use automata_program::MOST_SCRATCH_WORDS;

/// Whether a search may take tens of KiB to go faster. A microcontroller cannot spare them, even under
/// an operating system.
pub(crate) const HAS_LARGE_STACK: bool = !cfg!(target_os = "none")
    && cfg!(any(target_pointer_width = "64", target_os = "linux", target_family = "wasm", windows));

type Work<'a> = &'a mut dyn FnMut(&mut [usize]);

/// Calls `work` with `words` zeros. The frame that holds them is small, or less than twice that size.
#[inline(always)]
pub(crate) fn with_scratch<T: Default>(words: usize, mut work: impl FnMut(&mut [usize]) -> T) -> T {
    let mut result = T::default();
    choose_frame(words, &mut |memory| result = work(memory));
    result
}

#[inline(always)]
fn choose_frame(words: usize, work: Work<'_>) {
    /// `usize` is 16 bits on some targets, where no array can be as long as the larger frames.
    const fn fit(words: u32) -> usize {
        let most = isize::MAX as usize / size_of::<usize>();
        if words as u64 > most as u64 { most } else { words as usize }
    }
    macro_rules! frames {
        ($($power:literal)*) => {$(
            if words <= const { fit(1 << $power) } {
                return frame::<{ fit(1 << $power) }>(words, work);
            }
        )*};
    }
    frames!(5 6 7 8 9 10 11 12 13 14 15 16);
    frame::<{ fit(MOST_SCRATCH_WORDS) }>(words, work);
}

#[inline(never)]
fn frame<const N: usize>(words: usize, work: Work<'_>) {
    debug_assert!(words <= N);
    work(&mut [0; N][..words.min(N)]);
}
