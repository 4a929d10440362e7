//! The tests that a position can be put to, each written once for all lanes.
//!
//! A filter refers to a list of parts. Where that is an array, the compiler unrolls the loop over it
//! and keeps its values in registers.

use automata_program::Literals;

use super::lanes::Lanes;
use super::window::Window;
use super::{ByteProbe, ByteRange, TeddyProbe};

pub(super) trait Filter: Copy {
    /// Whether it looks bytes up in tables, which takes lanes with a shuffle.
    const SHUFFLES: bool = false;
    /// Whether a probe past the end sees a zero. If not, it fails.
    const OVERHANGS: bool = false;
    /// Whether it is used where most blocks have no hit.
    const IS_SPARSE: bool = false;

    /// Marks those of the first `L::WIDTH` positions of the window that pass.
    fn marks<L: Lanes>(self, lanes: L, window: impl Window<L>) -> L::Vector;

    /// Calls [`marks`](Self::marks), which is always inlined.
    #[inline(always)]
    fn apply<L: Lanes>(self, lanes: L, window: impl Window<L>) -> L::Vector {
        lanes.part(
            #[inline(always)]
            || self.marks(lanes, window),
        )
    }

    /// The greatest offset that is loaded.
    #[inline(always)]
    fn reach(self) -> usize {
        0
    }

    /// The first offset that is loaded.
    #[inline(always)]
    fn lead(self) -> usize {
        0
    }

    /// Whether a position near the end might pass although some of its probes lie past the end.
    #[inline(always)]
    fn overhangs(self) -> bool {
        false
    }
}

/// A reference to an array or a slice.
pub(super) trait List<P>: Copy {
    fn parts(&self) -> &[P];
}

impl<P> List<P> for &[P] {
    #[inline(always)]
    fn parts(&self) -> &[P] {
        self
    }
}

impl<P, const N: usize> List<P> for &[P; N] {
    #[inline(always)]
    fn parts(&self) -> &[P] {
        *self
    }
}

#[derive(Clone, Copy)]
pub(super) struct Ranges<T>(pub(super) T);

impl<T: List<ByteRange>> Filter for Ranges<T> {
    #[inline(always)]
    fn marks<L: Lanes>(self, lanes: L, window: impl Window<L>) -> L::Vector {
        let [first, others @ ..] = self.0.parts() else { return lanes.zeros(lanes.splat(1)) };
        let bytes = window.load(lanes, 0);
        let mut marks = lanes.within(bytes, *first);
        for range in others {
            marks = lanes.either(marks, lanes.within(bytes, *range));
        }
        marks
    }
}

/// `reach` and `lead` of a list of probes.
macro_rules! offsets {
    () => {
        #[inline(always)]
        fn reach(self) -> usize {
            let mut reach = 0;
            for probe in self.0.parts() {
                reach = probe.offset.max(reach);
            }
            reach
        }

        #[inline(always)]
        fn lead(self) -> usize {
            if let [first, ..] = self.0.parts() { first.offset } else { 0 }
        }
    };
}

/// If `EXACT`, no probe may ignore a bit, which saves a third of the work.
#[derive(Clone, Copy)]
pub(super) struct Probes<const EXACT: bool, T>(pub(super) T);

impl<const EXACT: bool, T: List<ByteProbe>> Filter for Probes<EXACT, T> {
    const IS_SPARSE: bool = true;

    offsets!();

    #[inline(always)]
    fn marks<L: Lanes>(self, lanes: L, window: impl Window<L>) -> L::Vector {
        let mut wrong = lanes.splat(0);
        for probe in self.0.parts() {
            let mut bytes = window.load(lanes, probe.offset);
            if !EXACT {
                bytes = lanes.or(bytes, lanes.splat(probe.ignored));
            }
            wrong = lanes.or(wrong, lanes.xor(bytes, lanes.splat(probe.value)));
        }
        lanes.zeros(wrong)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Teddy<T>(pub(super) T);

impl<T: List<TeddyProbe>> Filter for Teddy<T> {
    const SHUFFLES: bool = true;
    const OVERHANGS: bool = true;

    offsets!();

    #[inline(always)]
    fn marks<L: Lanes>(self, lanes: L, window: impl Window<L>) -> L::Vector {
        let (mut agreed, mut probes) = (lanes.splat(u8::MAX), self.0.parts());
        while let [probe, others @ ..] = probes {
            let bytes = window.load(lanes, probe.offset);
            agreed = lanes.and(agreed, lanes.by_low_bits(probe, bytes));
            if !L::SIX_BITS {
                agreed = lanes.and(agreed, lanes.by_high_bits(probe, bytes));
            }
            probes = others;
            // Two probes refuse nearly every single position, but seldom a whole vector.
            let asked = self.0.parts().len() - probes.len();
            if L::WIDTH == 1 && asked == 2 && !lanes.any(lanes.nonzeros(agreed)) {
                break;
            }
        }
        // Six bits refuse nearly all that eight do, so the high bits can wait until something has passed.
        if L::SIX_BITS && lanes.any(lanes.nonzeros(agreed)) {
            for probe in self.0.parts() {
                let bytes = window.load(lanes, probe.offset);
                agreed = lanes.and(agreed, lanes.by_high_bits(probe, bytes));
            }
        }
        lanes.nonzeros(agreed)
    }

    /// A probe past the end sees a zero. This asks only for a zero's high bits, and literals seldom hold control
    /// characters.
    #[inline(always)]
    fn overhangs(self) -> bool {
        let mut buckets = 0;
        for probe in self.0.parts() {
            buckets |= probe.high[0];
        }
        buckets != 0
    }
}

/// Passes where one of several Teddy filters does. They all probe the first few bytes, which are loaded once.
#[derive(Clone, Copy)]
pub(super) struct Teddies<'a>(pub(super) &'a [[TeddyProbe; Literals::PROBES]]);

impl Teddies<'_> {
    /// Where the lanes look up only the low four bits of a byte, the first probes also look up its high four, so that a
    /// short key is tested exactly. For later probes, and for lanes that see six bits, that would cost more than the
    /// false hits do.
    pub(super) const WHOLE_BYTES: usize = 3;
}

impl Filter for Teddies<'_> {
    const SHUFFLES: bool = true;

    #[inline(always)]
    fn reach(self) -> usize {
        Literals::PROBES - 1
    }

    #[inline(always)]
    fn marks<L: Lanes>(self, lanes: L, window: impl Window<L>) -> L::Vector {
        let (mut bytes, mut passed) = ([lanes.splat(0); Literals::PROBES], lanes.splat(0));
        for (offset, bytes) in bytes.iter_mut().enumerate() {
            *bytes = window.load(lanes, offset);
        }
        for probes in self.0 {
            let (mut agreed, mut offset) = (lanes.splat(u8::MAX), 0);
            while offset < Literals::PROBES {
                let (probe, bytes) = (&probes[offset], bytes[offset]);
                agreed = lanes.and(agreed, lanes.by_low_bits(probe, bytes));
                if !L::SIX_BITS && offset < Self::WHOLE_BYTES {
                    agreed = lanes.and(agreed, lanes.by_high_bits(probe, bytes));
                }
                offset += 1;
            }
            passed = lanes.or(passed, agreed);
        }
        lanes.nonzeros(passed)
    }
}
