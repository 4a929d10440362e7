//! The machine behind a scanner, which tells where matches end.

use crate::cells::{Cells, Table, width_for};
use crate::classes::{Classes, Wide, WideMap};
use crate::describe::data;
use crate::nfa::Nfa;

data!(
    /// The machine behind a scanner.
    pub enum Ends<'a> {
        Dfa(&'a EndsDfa<'a>),
        Nfa(&'a Nfa<'a>),
    }
);

data!(
    /// A DFA of the inputs that end with a match.
    pub struct EndsDfa<'a> {
        pub classes: &'a Classes<'a>,
        pub table: Table<'a>,
        pub start: usize,
        /// In the states below this, a match is certain.
        pub certain: usize,
        /// For the states from `certain` on where the next symbol decides: 1 in the columns that match.
        pub verdicts: Table<'a>,
    }
);

const ZEROS: Cells<'_> = Cells::U8(&[]);
const BYTES: Classes<'_> = Classes { count: 1, narrow: ZEROS, wide: None };
const CHARACTERS: Classes<'_> = Classes {
    wide: Some(Wide {
        map: WideMap::Ranges { cuts: &[], classes: ZEROS },
        invalid: 0,
        strays: None,
    }),
    ..BYTES
};

impl Ends<'_> {
    /// For a pattern that matches the empty word anywhere, in bytes and in text.
    pub const AFTER_EVERY_BYTE: Self = Self::Dfa(&everywhere(&BYTES));
    pub const AFTER_EVERY_CHARACTER: Self = Self::Dfa(&everywhere(&CHARACTERS));
    /// For a pattern whose look-around allows no scanner.
    pub const NONE: Self =
        Self::Dfa(&EndsDfa { table: Table { states: 0, cells: ZEROS }, ..everywhere(&BYTES) });

    pub const fn is_none(&self) -> bool {
        matches!(self, Self::Dfa(dfa) if dfa.table.states == 0)
    }

    /// The bytes that a scanner keeps between chunks.
    pub const fn scanner_bytes(&self) -> usize {
        match self {
            Self::Dfa(dfa) if dfa.table.states <= 1 => 0,
            Self::Dfa(dfa) => width_for(dfa.table.states - 1),
            Self::Nfa(nfa) => nfa.set_bytes(),
        }
    }
}

const fn everywhere<'a>(classes: &'a Classes<'a>) -> EndsDfa<'a> {
    let (table, verdicts) = (Table { states: 1, cells: ZEROS }, Table { states: 0, cells: ZEROS });
    EndsDfa { classes, table, start: 0, certain: 1, verdicts }
}
