//! A DFA in; out, a machine over bytes that decides short inputs in the fewest cycles.
//!
//! Where the DFA reads characters, only its part for ASCII is kept, which often has far fewer states.

use automata_program::text::Unit;
use automata_program::{Classes, Quick, QuickSteps, SHIFT, Tabled};

use super::arena::Numbering;
use super::lowering::Lowering;
use crate::StateId;
use crate::dfa::table::Table;
use crate::id::OutputId;
use crate::intern::Interner;
use crate::tuning::{COLD_CELLS, MODEST_CELLS};

/// A DFA over a program's classes.
pub(super) struct Given<'g> {
    pub(super) states: usize,
    pub(super) start: usize,
    pub(super) accepts: &'g dyn Fn(usize) -> bool,
    /// The class is `None` for a byte outside ASCII, if the DFA reads characters. There the state must
    /// be dead, unless the input is accepted whatever follows.
    pub(super) next: &'g dyn Fn(usize, Option<usize>) -> usize,
}

/// `None` if a byte cannot number the states.
pub(super) fn lower<'a>(lowering: &Lowering<'a, '_>, given: &Given<'_>) -> Option<&'a Quick<'a>> {
    let (arena, ascii_only) = (lowering.arena, lowering.classes.unit() == Unit::Char);
    let (table, column_of) = over_bytes(lowering.classes, given)?;
    let rank = |state: usize| {
        let is_settled = table.row(StateId::new(state)).iter().all(|to| to.index() == state);
        match (table.outputs[state] != OutputId::NONE, is_settled) {
            (true, false) => 0,
            (true, true) => 1,
            (false, true) => 2,
            (false, false) => 3,
        }
    };
    let Numbering { order, names } = Numbering::by_rank(table.len(), &rank);
    // Columns that the minimisation has made equal become one.
    let (mut columns, mut merged) = (Interner::new(), Vec::new());
    for column in 0..table.columns {
        let next = |&state: &usize| names[table.next[state * table.columns + column].index()];
        merged.push(columns.intern(&order.iter().map(next).collect::<Vec<_>>()));
    }
    let (states, count, singles) = (table.len(), columns.len(), columns.all());
    let class = |byte: usize| merged[column_of[byte]];
    let offsets = |offset: &dyn Fn(usize) -> usize| {
        let mut offsets = [0; 512];
        for (byte, cell) in offsets.as_chunks_mut().0.iter_mut().enumerate() {
            *cell = (offset(class(byte)) as u16).to_le_bytes();
        }
        arena.keep(offsets)
    };
    let most = if lowering.is_cold_compat() { COLD_CELLS } else { MODEST_CELLS };
    let mut cells: Vec<_> = singles.iter().map(|&state| state as u8).collect();
    let padded = |mut cells: Vec<u8>| {
        cells.resize(cells.len() + 256 - states, 0);
        arena.slice(&cells)
    };
    let (steps, scale) = if states <= Tabled::SHIFT_STATES {
        let mut rows = [0; 256];
        for (byte, row) in rows.iter_mut().enumerate() {
            for (state, &next) in columns.get(class(byte)).iter().enumerate() {
                *row |= (u64::from(next) * SHIFT as u64) << (state * SHIFT);
            }
        }
        (QuickSteps::Shift(arena.keep(rows)), SHIFT)
    } else if (count + 1) * singles.len() <= most {
        for first in 0..count {
            for second in singles.chunks(states) {
                let (first, mut state) = (columns.get(first), 0);
                while state < states {
                    cells.push(second[first[state] as usize] as u8);
                    state += 1;
                }
            }
        }
        let (firsts, seconds) =
            (offsets(&|class| (class + 1) * singles.len()), offsets(&|class| class * states));
        (QuickSteps::Pairs { firsts, seconds, cells: padded(cells) }, 1)
    } else if singles.len() <= most {
        (QuickSteps::Singles { offsets: offsets(&|class| class * states), cells: padded(cells) }, 1)
    } else {
        return None;
    };
    let [settled, accepting, unsettled] =
        [0, 1, 2].map(|last| scale * order.partition_point(|&state| rank(state) <= last));
    let start = scale * names[table.starts[0].index()] as usize;
    Some(arena.keep(Quick { steps, start, accepting, settled, unsettled, ascii_only }))
}

/// The minimal table over the classes that single bytes have, and the column of each byte.
fn over_bytes(classes: &Classes<'_>, given: &Given<'_>) -> Option<(Table, [usize; 256])> {
    /// Past this, minimisation is unlikely to bring the states under 256.
    const MOST_GIVEN_STATES: usize = 600;
    if given.states > MOST_GIVEN_STATES {
        return None;
    }
    let (mut used, mut column_of) = (Vec::new(), [0; 256]);
    for (byte, column) in column_of.iter_mut().enumerate() {
        let class = (byte < 0x80 || classes.wide.is_none()).then(|| classes.narrow.get(byte));
        *column = used.iter().rposition(|&known| known == class).unwrap_or_else(|| {
            used.push(class);
            used.len() - 1
        });
    }
    let starts = vec![StateId::new(given.start)];
    let mut table = Table { columns: used.len(), next: Vec::new(), outputs: Vec::new(), starts };
    for state in 0..given.states {
        table.outputs.push(OutputId::accepting((given.accepts)(state)));
        for &class in &used {
            table.next.push(StateId::new((given.next)(state, class)));
        }
    }
    Some((table.minimize(), column_of)).filter(|(table, _)| table.len() <= 256)
}
