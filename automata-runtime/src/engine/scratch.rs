//! Working memory of a size that is known only from the program.
//!
//! It is taken only when an engine needs it, so a search that never does pays nothing for it. It is on the
//! stack, unless it is large and the target has pools.

use automata_program::MOST_SCRATCH_WORDS;

use super::pool::{self, IS_HOSTED, Place};

/// `usize` is 16 bits on some targets, where no array can be as long as the larger frames.
const fn fit(words: u32) -> usize {
    let most = isize::MAX as usize / size_of::<usize>();
    if words as u64 > most as u64 { most } else { words as usize }
}

const LEAST_CELLS: usize = 32;
const MOST_WORDS: usize = fit(MOST_SCRATCH_WORDS);
const MOST_ON_STACK: usize = if IS_HOSTED { fit(1 << 13) } else { MOST_WORDS };

static LARGE: [Place<[usize; MOST_WORDS]>; pool::places(4)] =
    [const { Place::new([0; MOST_WORDS]) }; pool::places(4)];

type Work<'a, C = usize> = &'a mut dyn FnMut(&mut [C]);

/// Calls `work` with `words` zeros. It must not ask for large memory again, since it might wait for itself.
#[inline(always)]
pub(crate) fn with_scratch<T: Default>(words: usize, mut work: impl FnMut(&mut [usize]) -> T) -> T {
    let mut result = T::default();
    let work = &mut |memory: &mut [usize]| result = work(memory);
    if IS_HOSTED && words > MOST_ON_STACK {
        in_pool(words, work)
    } else {
        choose_frame(words, work)
    }
    result
}

/// The same for memory that is on the stack whatever its size, because it is small or is held while other engines run.
#[inline(always)]
pub(crate) fn on_stack<C: Copy + Default, T: Default>(
    cells: usize,
    mut work: impl FnMut(&mut [C]) -> T,
) -> T {
    let mut result = T::default();
    choose_frame(cells, &mut |memory| result = work(memory));
    result
}

/// The cells of the frame that holds so many.
pub(crate) const fn frame_cells(cells: usize) -> usize {
    if cells < LEAST_CELLS { LEAST_CELLS } else { cells.next_power_of_two() }
}

/// The most bytes of stack that [`with_scratch`] takes for up to so many words.
pub(crate) const fn scratch_bytes(words: usize) -> usize {
    size_of::<usize>() * frame_cells(if words < MOST_ON_STACK { words } else { MOST_ON_STACK })
}

#[inline(always)]
fn choose_frame<C: Copy + Default>(cells: usize, work: Work<'_, C>) {
    macro_rules! frames {
        ($($power:literal)*) => {$(
            if cells <= const { fit(1 << $power) } {
                return frame::<C, { fit(1 << $power) }>(cells, work);
            }
        )*};
    }
    frames!(5 6 7 8 9 10 11 12 13 14 15 16 17);
    frame::<C, MOST_WORDS>(cells, work);
}

#[inline(never)]
fn frame<C: Copy + Default, const N: usize>(cells: usize, work: Work<'_, C>) {
    debug_assert!(cells <= N);
    work(&mut [C::default(); N][..cells.min(N)]);
}

#[inline(never)]
fn in_pool(words: usize, work: Work<'_>) {
    // A macro refuses a pattern that could need so much.
    #[cfg(feature = "runtime")]
    if words > MOST_WORDS {
        return work(&mut alloc::vec![0; words]);
    }
    loop {
        if let Some(memory) = &mut pool::borrow(&LARGE) {
            let memory = &mut memory[..words.min(MOST_WORDS)];
            memory.fill(0);
            return work(memory);
        }
        #[cfg(feature = "std")]
        std::thread::yield_now();
        core::hint::spin_loop();
    }
}
