//! Memory that is too large for a thread's stack, or that should outlive a search.
//!
//! A pool is a `static` of zeros, which a search borrows a place from. It adds nothing to the program's file,
//! and the operating system provides a page only when that is first written. Other targets have no pools.

/// Whether a search may take tens of KiB of stack, and MiB of a pool, to go faster. A microcontroller cannot
/// spare them, even under an operating system.
pub(crate) const IS_HOSTED: bool = cfg!(all(target_has_atomic = "8", not(target_os = "none")))
    && cfg!(any(target_pointer_width = "64", target_os = "linux", target_family = "wasm", windows));

/// How many places a pool has on this target, if it has `most` on one with many threads.
pub(super) const fn places(most: usize) -> usize {
    match IS_HOSTED {
        true if cfg!(target_family = "wasm") => 1,
        true => most,
        false => 0,
    }
}

#[cfg(all(target_has_atomic = "8", not(target_os = "none")))]
pub(super) use try_lock::TryLock as Place;
#[cfg(all(target_has_atomic = "8", not(target_os = "none")))]
pub(super) type Borrowed<T> = try_lock::Locked<'static, T>;
#[cfg(not(all(target_has_atomic = "8", not(target_os = "none"))))]
pub(super) type Borrowed<T> = &'static mut T;

/// Stands in for the lock where a pool has no places.
#[cfg(not(all(target_has_atomic = "8", not(target_os = "none"))))]
pub(super) struct Place<T>(core::marker::PhantomData<T>);

#[cfg(not(all(target_has_atomic = "8", not(target_os = "none"))))]
impl<T: Copy> Place<T> {
    pub(super) const fn new(_: T) -> Self {
        Self(core::marker::PhantomData)
    }

    fn try_lock(&self) -> Option<&'static mut T> {
        None
    }
}

/// A place that is free, if any is. A thread tends to get the same one each time, and with it what it left there.
#[inline]
pub(super) fn borrow<T: Copy>(pool: &'static [Place<T>]) -> Option<Borrowed<T>> {
    // Threads are told apart by their stacks, which lie far from each other.
    let stack = core::ptr::from_ref(&pool).addr() as u64 >> 20;
    let first = (stack.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 48) as usize;
    (0..pool.len())
        .find_map(|offset| pool.get((first % pool.len() + offset) % pool.len())?.try_lock())
}

/// A pool on the heap, which has as many places as have ever been wanted at once.
#[cfg(feature = "runtime")]
pub(super) struct Growing<T: 'static>(std::sync::RwLock<alloc::vec::Vec<&'static Place<T>>>);

#[cfg(feature = "runtime")]
impl<T: Send> Growing<T> {
    pub(super) const fn new() -> Self {
        Self(std::sync::RwLock::new(alloc::vec::Vec::new()))
    }

    /// A large value passes through the stack on its way to the heap, so `make` runs on a thread with room for it.
    pub(super) fn borrow(&self, make: fn() -> alloc::boxed::Box<Place<T>>) -> Option<Borrowed<T>> {
        if let Some(free) = self.0.read().ok()?.iter().find_map(|&place| place.try_lock()) {
            return Some(free);
        }
        let maker = std::thread::Builder::new().stack_size(8 * size_of::<T>()).spawn(make);
        let place = &*alloc::boxed::Box::leak(maker.ok()?.join().ok()?);
        let borrowed = place.try_lock();
        self.0.write().ok()?.push(place);
        borrowed
    }
}
