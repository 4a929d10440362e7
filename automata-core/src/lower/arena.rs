//! The memory that a program borrows until it has been printed or run.

use automata_program::{Cells, Table, width_for};
use bumpalo::Bump;

use crate::StateId;
use crate::order::sort_by_number;

#[derive(Default)]
pub struct Arena(Bump);

impl Arena {
    pub fn new() -> Self {
        Self::default()
    }

    /// What its values take, with the room that it has set aside for more.
    pub fn bytes(&self) -> usize {
        self.0.allocated_bytes()
    }

    pub fn keep<T: Copy>(&self, value: T) -> &T {
        self.0.alloc(value)
    }

    pub fn slice<T: Copy>(&self, items: &[T]) -> &[T] {
        self.0.alloc_slice_copy(items)
    }

    pub fn text(&self, text: &str) -> &str {
        self.0.alloc_str(text)
    }

    /// The numbers, at the least width that holds them.
    pub fn cells(&self, values: &[u32]) -> Cells<'_> {
        let (mut all, mut index) = (0, 0);
        while index < values.len() {
            all |= values[index];
            index += 1;
        }
        let width = width_for(all as usize);
        let mut bytes = vec![0; values.len() * width];
        let (slots, mut index) = (bytes.as_mut_slice(), 0);
        while index < slots.len() {
            slots[index] = (values[index / width] >> (index % width * 8)) as u8;
            index += 1;
        }
        match (width, self.slice(&bytes)) {
            (1, bytes) => Cells::U8(bytes),
            (2, bytes) => Cells::U16(bytes),
            (_, bytes) => Cells::U32(bytes),
        }
    }

    /// Lays out `rows` of `width` cells one column after another, with their states renumbered.
    pub(super) fn table(&self, rows: &[StateId], width: usize, numbering: &Numbering) -> Table<'_> {
        let (order, names) = (numbering.order.as_slice(), numbering.names.as_slice());
        let mut cells = vec![0; order.len() * width];
        let slots = cells.as_mut_slice();
        for (state, &old) in order.iter().enumerate() {
            let mut column = 0;
            while column < width {
                slots[column * order.len() + state] = names[rows[old * width + column].index()];
                column += 1;
            }
        }
        Table { states: order.len(), cells: self.cells(&cells) }
    }
}

/// New numbers for the states of a machine.
pub(super) struct Numbering {
    /// The old number of each new state.
    pub(super) order: Vec<usize>,
    /// The new number of each old state.
    pub(super) names: Vec<u32>,
}

impl Numbering {
    /// Sorts the states `0..count` by `rank`, keeping their order otherwise.
    pub(super) fn by_rank(count: usize, rank: &dyn Fn(usize) -> u64) -> Self {
        let mut order: Vec<_> = (0..count).collect();
        sort_by_number(&mut order, &|&state| rank(state));
        let mut names = vec![0; count];
        for (new, &old) in order.iter().enumerate() {
            names[old] = new as u32;
        }
        Self { order, names }
    }
}
