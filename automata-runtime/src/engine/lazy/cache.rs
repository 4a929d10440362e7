//! The states of lazy DFAs, each found by its key. One cache serves every pattern, and outlives a search.
//!
//! A state is its key, the length of that key, and then its row of transitions. Its number is the index of
//! that row. When the cache is full, all states are forgotten.

use automata_program::{CACHE_CELLS, Nfa};

use crate::engine::pool::{self, IS_HOSTED, Place};

/// The cells of a cache, and the slots of its hash table.
pub(super) const CELLS: usize = if IS_HOSTED { CACHE_CELLS as usize } else { 16 };
const SLOTS: usize = CELLS / 16;
pub(super) const ROOTS: usize = 128;
/// In a cell whose transition has not been built.
pub(super) const UNKNOWN: u32 = u32::MAX;

/// The entries of a trace, and the words with which a traced transition is built.
pub(super) const TRACE: usize = CELLS / 32;
const WORK: usize = CELLS / 16;

const EMPTY: Store = Store {
    cache: Cache {
        used: 0,
        states: 0,
        debt: 0,
        roots: [(0, 0, 0); ROOTS],
        slots: [0; SLOTS],
        cells: [0; CELLS],
    },
    trace: [[0; 2]; TRACE],
    work: [0; WORK],
};

static STORES: [Place<Store>; pool::places(16)] = [const { Place::new(EMPTY) }; pool::places(16)];

/// A cache, with memory that a search need not clear before it uses it.
#[derive(Clone, Copy)]
pub(super) struct Store {
    pub(super) cache: Cache,
    pub(super) trace: [[usize; 2]; TRACE],
    pub(super) work: [usize; WORK],
}

impl Store {
    /// `None` if other threads hold them all, and the NFA may not allocate another.
    #[inline]
    #[cfg_attr(not(feature = "runtime"), expect(unused_variables))]
    pub(super) fn borrow(nfa: &Nfa<'_>) -> Option<impl core::ops::DerefMut<Target = Self>> {
        let store = pool::borrow(&STORES);
        #[cfg(feature = "runtime")]
        let store = store.or_else(|| nfa.has_heap.then(Self::borrow_extra)?);
        store
    }

    /// The pool grows by a store for each further thread that needs one at the same time.
    #[cfg(feature = "runtime")]
    #[cold]
    fn borrow_extra() -> Option<pool::Borrowed<Self>> {
        static EXTRA: pool::Growing<Store> = pool::Growing::new();
        EXTRA.borrow(|| alloc::boxed::Box::new(Place::new(EMPTY)))
    }
}

#[derive(Clone, Copy)]
pub(super) struct Cache {
    used: usize,
    states: usize,
    /// The work of building traced transitions that their scans have not yet paid for.
    pub(super) debt: usize,
    /// Some of the patterns that have states here: the fingerprint and the address of each, and its root.
    pub(super) roots: [(u64, usize, usize); ROOTS],
    slots: [u32; SLOTS],
    pub(super) cells: [u32; CELLS],
}

impl Cache {
    /// Whether there is room for a few more states, which take so many cells in all.
    #[inline]
    pub(super) fn has_room(&self, cells: usize) -> bool {
        self.used + cells <= CELLS && self.states < SLOTS / 4 * 3
    }

    #[cold]
    pub(super) fn clear(&mut self) {
        self.slots.fill(0);
        self.roots.fill((0, 0, 0));
        (self.used, self.states) = (0, 0);
    }

    #[inline(always)]
    pub(super) fn get(&self, index: usize) -> u32 {
        self.cells[index % CELLS]
    }

    #[inline(always)]
    pub(super) fn set(&mut self, index: usize, value: u32) {
        self.cells[index % CELLS] = value;
    }

    /// The indices of the key of `state`.
    #[inline]
    pub(super) fn key(&self, state: usize) -> core::ops::Range<usize> {
        state - 1 - self.get(state - 1) as usize..state - 1
    }

    /// Takes so many cells, which are all [`UNKNOWN`], and returns the index of the first.
    pub(super) fn reserve(&mut self, cells: usize) -> usize {
        let first = self.used;
        self.used += cells;
        self.cells.get_mut(first..self.used).unwrap_or_default().fill(UNKNOWN);
        first
    }

    /// The free cells, at whose start the key for [`intern`](Self::intern) is written.
    #[inline]
    pub(super) fn free(&mut self) -> &mut [u32] {
        self.cells.get_mut(self.used..).unwrap_or_default()
    }

    #[inline]
    pub(super) fn set_free(&mut self, index: usize, value: u32) {
        self.set(self.used + index, value);
    }

    /// The state whose key is in the first `len` free cells. If it is new, it gets a row of `columns`.
    pub(super) fn intern(&mut self, len: usize, columns: usize) -> usize {
        let key = self.cells.get(self.used..self.used + len);
        let hash = key
            .unwrap_or_default()
            .iter()
            .fold(0, |hash: u32, cell| (hash.rotate_left(5) ^ cell).wrapping_mul(0x9E37_79B9));
        let mut slot = (hash >> 17) as usize % SLOTS;
        while let state @ 1.. = self.slots[slot] as usize {
            if self.cells.get(self.key(state)) == key {
                return state;
            }
            slot = (slot + 1) % SLOTS;
        }
        self.set(self.used + len, len as u32);
        (self.used, self.states) = (self.used + len + 1, self.states + 1);
        self.slots[slot] = self.used as u32;
        self.reserve(columns)
    }
}
