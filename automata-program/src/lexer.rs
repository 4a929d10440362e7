//! A lexer's tables.

use crate::around::Around;
use crate::cells::Cells;
use crate::classes::Classes;
use crate::describe::data;
use crate::search::MemoSize;

data!(
    pub struct Rules<'a> {
        pub classes: &'a Classes<'a>,
        /// The only start, or one for each class of the symbol before the token.
        pub starts: Cells<'a>,
        /// The next state, by state and class. State 0 is dead.
        pub moves: Sparse<'a>,
        /// One more than the action of the rule that wins if the token ends before the symbol, or zero.
        pub verdicts: Sparse<'a>,
        /// Whether an error covers all that the failed scan read, and not one symbol.
        pub has_long_errors: bool,
        /// For each class, a bit for each byte from 0xC0 on that starts one of its characters. It is empty
        /// unless a long error can depend on that.
        pub leads: &'a [u64],
        pub memo: MemoSize,
        /// How far a scan may read in vain before that is worth remembering.
        pub patience: usize,
        pub keywords: Option<Keywords<'a>>,
        /// The verdicts from `first_test` on stand for these look-arounds. The transition then goes on from its
        /// target, in column 1 if the look-around holds and otherwise in column 0.
        pub tests: &'a [&'a Around<'a>],
        pub first_test: usize,
    }
);

data!(
    /// A table that keeps only the unusual cells of each row.
    pub struct Sparse<'a> {
        /// Where each row starts among the cells.
        pub bases: Cells<'a>,
        pub cells: Cells<'a>,
        /// The row of each cell.
        pub owners: Cells<'a>,
        /// For each row, the row to ask for a cell that it lacks, or zero.
        pub parents: Cells<'a>,
        /// For each row that has no parent, the value of a cell that it lacks.
        pub usual: Cells<'a>,
    }
);

impl Sparse<'_> {
    #[inline(always)]
    pub fn get(&self, mut row: usize, column: usize) -> usize {
        loop {
            let cell = self.bases.get(row) + column;
            if cell < self.owners.count() && self.owners.get(cell) == row {
                return self.cells.get(cell);
            }
            match self.parents.get(row) {
                0 => return self.usual.get(row),
                parent => row = parent,
            }
        }
    }
}

data!(
    /// A perfect hash table of words of up to 15 bytes.
    pub struct Keywords<'a> {
        /// The bits that are set in each byte of a word before it is looked up.
        pub fold: u8,
        pub multiplier: u64,
        /// The number of the word in each slot, or zero.
        pub slots: Cells<'a>,
        /// Each word, padded with zeros to 16 bytes.
        pub keys: &'a [u8],
        /// The value of each word. The first is for the words that are not here.
        pub values: Cells<'a>,
    }
);

/// The slot of `key` among a power of two of them.
#[inline(always)]
pub fn keyword_slot(key: u128, multiplier: u64, slots: usize) -> usize {
    let mixed = key as u64 ^ ((key >> 64) as u64).rotate_left(5);
    (mixed.wrapping_mul(multiplier) >> (64 - slots.trailing_zeros())) as usize
}
