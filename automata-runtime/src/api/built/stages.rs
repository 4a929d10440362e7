//! When a pattern gets its full program.
//!
//! That takes a few times as long to build as the NFA alone, which is all that a pattern needs if it is used once or
//! twice. So a pattern starts with that *stage*, and gets the later one when its searches have cost about as much.

use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::OnceLock;

use crate::tuning::{FIRST_STAGE, START_UP};

pub(super) struct Stages<T> {
    pub(super) first: T,
    later: OnceLock<T>,
    /// The work that the first has been given. It stops counting at the limit, so threads then only read it.
    work: AtomicUsize,
}

impl<T> Stages<T> {
    pub(super) fn new(first: T) -> Self {
        Self { first, later: OnceLock::new(), work: AtomicUsize::new(0) }
    }

    /// The stage for a search of so many bytes. The thread that uses the first one up builds the later one, and the
    /// others do not wait for it.
    #[inline]
    pub(super) fn get(
        &self,
        bytes: impl FnOnce() -> usize,
        build: impl FnOnce() -> Option<T>,
    ) -> &T {
        self.later.get().unwrap_or_else(|| self.count(bytes(), build))
    }

    #[cold]
    fn count(&self, bytes: usize, build: impl FnOnce() -> Option<T>) -> &T {
        let add =
            |work: usize| (work < FIRST_STAGE).then(|| work + bytes.min(FIRST_STAGE) + START_UP);
        if let Ok(before) = self.work.fetch_update(Relaxed, Relaxed, add)
            && add(before) >= Some(FIRST_STAGE)
            && let Some(later) = build()
        {
            return self.later.get_or_init(|| later);
        }
        &self.first
    }
}
