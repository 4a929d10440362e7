//! The mechanisms that only add speed. Behind the hidden feature `__switches`, a benchmark can turn each off
//! to see what it is worth. Without that feature all are on, and the tests of them fold away.

#[cfg(feature = "__switches")]
use core::sync::atomic::{AtomicU32, Ordering::Relaxed};

macro_rules! mechanisms {
    ($($name:ident),*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Mechanism { $($name),* }

        #[cfg(feature = "__switches")]
        impl Mechanism {
            pub const ALL: &[Self] = &[$(Self::$name),*];
        }
    };
}

mechanisms!(
    Precheck,
    ShortDfa,
    Prefilter,
    LaterFilters,
    RareByte,
    LearntProbes,
    Teddies,
    ExactRuns,
    Attempts,
    Floor,
    FloorFirst,
    Acceleration,
    GroupsAtFirstCandidate,
    Records,
    LazyGroups,
    BacktrackedCounts,
    TailLiterals,
    OpenProbes
);

#[cfg(feature = "__switches")]
static OFF: AtomicU32 = AtomicU32::new(0);

impl Mechanism {
    #[inline(always)]
    pub(crate) fn is_on(self) -> bool {
        #[cfg(feature = "__switches")]
        return OFF.load(Relaxed) >> self as u32 & 1 == 0;
        #[cfg(not(feature = "__switches"))]
        true
    }

    /// Turns these off in all threads, and the others on.
    #[cfg(feature = "__switches")]
    pub fn turn_off(mechanisms: &[Self]) {
        OFF.store(mechanisms.iter().fold(0, |bits, &each| bits | 1 << each as u32), Relaxed);
    }
}
