//! Sets of bytes in; a number for each distinct one, and their table, out.

use crate::analysis::bytes::ByteSet;
use crate::intern::Interner;
use crate::lower::arena::Arena;

pub(in crate::lower) struct SetList {
    numbers: Interner,
    sets: Vec<ByteSet>,
}

impl SetList {
    pub(in crate::lower) fn new() -> Self {
        Self { numbers: Interner::new(), sets: Vec::new() }
    }

    pub(in crate::lower) fn number(&mut self, set: ByteSet) -> u32 {
        let [a, b, c, d] = set.0;
        let high = [(a >> 32) as u32, (b >> 32) as u32, (c >> 32) as u32, (d >> 32) as u32];
        let words = [a as u32, high[0], b as u32, high[1], c as u32, high[2], d as u32, high[3]];
        let number = self.numbers.intern(&words);
        if number == self.sets.len() {
            self.sets.push(set);
        }
        number as u32
    }

    pub(in crate::lower) fn all(&self) -> &[ByteSet] {
        &self.sets
    }

    pub(super) fn lower<'a>(&self, arena: &'a Arena) -> &'a [u8] {
        let mut bits = Vec::new();
        for word in self.numbers.all() {
            bits.extend_from_slice(&word.to_le_bytes());
        }
        arena.slice(&bits)
    }
}
