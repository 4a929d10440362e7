//! Which instructions the filters run on.
//!
//! On x86-64 with `std` the CPU is asked once, and the answer is kept. Everywhere else the build's
//! target features decide, and the choice is a constant.

/// A set of instructions that the filters are compiled for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kernel {
    /// Integers only.
    Portable = 1,
    Sse2,
    Ssse3,
    Avx2,
    /// With VBMI, which also leaves out the early CPUs that slow their clocks for AVX-512.
    Avx512,
    Neon,
    Simd128,
}

/// Whether an x86-64 CPU has the features: asked at run time under `std`, and otherwise of the target.
macro_rules! x86_has {
    ($($feature:tt),*) => {{
        #[cfg(all(feature = "std", target_arch = "x86_64"))]
        let present = cfg!(target_feature = "sse2") $(&& std::is_x86_feature_detected!($feature))*;
        #[cfg(not(all(feature = "std", target_arch = "x86_64")))]
        let present = cfg!(all(target_arch = "x86_64", $(target_feature = $feature),*));
        present
    }};
}

impl Kernel {
    /// The best kernel that this CPU can run.
    #[allow(clippy::ifs_same_cond, reason = "without `std` each condition is a constant")]
    #[inline(always)]
    fn best() -> Self {
        if x86_has!("avx2", "avx512bw", "avx512vbmi") {
            Self::Avx512
        } else if x86_has!("avx2") {
            Self::Avx2
        } else if x86_has!("ssse3") {
            Self::Ssse3
        } else if cfg!(all(target_arch = "x86_64", target_feature = "sse2")) {
            Self::Sse2
        } else if cfg!(all(
            target_arch = "aarch64",
            target_feature = "neon",
            target_endian = "little"
        )) {
            Self::Neon
        } else if cfg!(all(target_arch = "wasm32", target_feature = "simd128")) {
            Self::Simd128
        } else {
            Self::Portable
        }
    }
}

#[cfg(any(all(feature = "std", target_arch = "x86_64"), feature = "__kernels", test))]
mod kept {
    use core::sync::atomic::AtomicU8;
    use core::sync::atomic::Ordering::Relaxed;

    use super::Kernel;

    /// Zero until a choice is made. It only ever names a kernel that this CPU can run.
    static CHOSEN: AtomicU8 = AtomicU8::new(0);

    #[cfg_attr(
        not(target_arch = "x86_64"),
        allow(dead_code, reason = "only x86-64 chooses by itself")
    )]
    impl Kernel {
        /// False for every kernel until `choose` has been called.
        #[inline(always)]
        pub(in crate::simd) fn is_chosen(self) -> bool {
            CHOSEN.load(Relaxed) == self as u8
        }

        /// Whether `choose` is still to be called.
        #[inline(always)]
        pub(in crate::simd) fn is_open() -> bool {
            CHOSEN.load(Relaxed) == 0
        }

        #[cold]
        pub(in crate::simd) fn choose() {
            // A kernel that was forced meanwhile stays.
            _ = CHOSEN.compare_exchange(0, Self::best() as u8, Relaxed, Relaxed);
        }
    }

    #[cfg(any(feature = "__kernels", test))]
    impl Kernel {
        /// The kernels that this CPU can run, from the portable one to the best.
        pub fn available() -> &'static [Self] {
            const X86: &[Kernel] =
                &[Kernel::Portable, Kernel::Sse2, Kernel::Ssse3, Kernel::Avx2, Kernel::Avx512];
            match Self::best() {
                Self::Neon => &[Self::Portable, Self::Neon],
                Self::Simd128 => &[Self::Portable, Self::Simd128],
                best => &X86[..best as usize],
            }
        }

        /// Makes every later search of this process use the kernel, which must be available.
        pub fn force(self) {
            assert!(Self::available().contains(&self), "this CPU cannot run {self:?}");
            CHOSEN.store(self as u8, Relaxed);
        }
    }
}

#[cfg(not(any(all(feature = "std", target_arch = "x86_64"), feature = "__kernels", test)))]
impl Kernel {
    #[inline(always)]
    pub(super) fn is_chosen(self) -> bool {
        self as u8 == Self::best() as u8
    }

    #[inline(always)]
    pub(super) fn is_open() -> bool {
        false
    }

    #[inline(always)]
    pub(super) fn choose() {}
}
