//! Gives each distinct list of numbers a number, in order of first appearance.
//!
//! Subset construction spends its time here, and a macro runs it unoptimised, where `HashMap` and
//! iterator adapters cost many times what these plain loops do.

const VACANT: u32 = u32::MAX;

pub(crate) struct Interner {
    words: Vec<u32>,
    /// List `i` is `words[ends[i]..ends[i + 1]]`.
    ends: Vec<usize>,
    /// Open addressing; the length is a power of two and at least twice the number of lists.
    slots: Vec<u32>,
}

impl Interner {
    pub(crate) fn new() -> Self {
        Self { words: Vec::new(), ends: vec![0], slots: vec![VACANT; 64] }
    }

    pub(crate) fn len(&self) -> usize {
        self.ends.len() - 1
    }

    pub(crate) fn get(&self, id: usize) -> &[u32] {
        let ends = self.ends.as_slice();
        &self.words.as_slice()[ends[id]..ends[id + 1]]
    }

    /// Every list, one after another.
    pub(crate) fn all(&self) -> &[u32] {
        &self.words
    }

    pub(crate) fn intern(&mut self, key: &[u32]) -> usize {
        let slot = self.slot(key);
        let found = self.slots.as_slice()[slot];
        if found != VACANT {
            return found as usize;
        }
        let id = self.len();
        self.slots[slot] = id as u32;
        self.words.extend_from_slice(key);
        self.ends.push(self.words.len());
        if self.len() * 2 > self.slots.len() {
            self.slots = vec![VACANT; self.slots.len() * 4];
            for id in 0..self.len() {
                let slot = self.slot(self.get(id));
                self.slots[slot] = id as u32;
            }
        }
        id
    }

    /// The slot that holds `key`, or the vacant one where it belongs.
    fn slot(&self, key: &[u32]) -> usize {
        let slots = self.slots.as_slice();
        let mut hash = key.len() as u64;
        let mut i = 0;
        while i < key.len() {
            hash = ((hash >> 29) ^ hash ^ key[i] as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15);
            i += 1;
        }
        let mask = slots.len() - 1;
        let mut slot = (hash >> 32) as usize & mask;
        while slots[slot] != VACANT && self.get(slots[slot] as usize) != key {
            slot = (slot + 1) & mask;
        }
        slot
    }
}
