//! Counts the work of the engines, so that a test can show that it grows linearly.
//!
//! A step is one byte that a scan passes, or one move of one thread. Without the hidden feature
//! `__steps`, nothing is counted.

#[cfg(feature = "__steps")]
std::thread_local!(static STEPS: core::cell::Cell<u64> = const { core::cell::Cell::new(0) });

#[inline(always)]
pub(crate) fn count(_steps: usize) {
    #[cfg(feature = "__steps")]
    STEPS.set(STEPS.get() + _steps as u64);
}

/// The steps that this thread has taken since the last call.
#[cfg(feature = "__steps")]
pub fn take_steps() -> u64 {
    STEPS.take()
}
