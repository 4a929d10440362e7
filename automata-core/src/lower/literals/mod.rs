//! Sequences of byte sets in, the tables of one scan for them all out. [`Literals`] defines the terms.

mod buckets;
mod keys;
mod sets;
mod teddy;

use automata_program::Literals;

use super::arena::Arena;
use crate::analysis::bytes::{ByteSet, Frequencies};
use crate::analysis::factors::Literal;
use crate::order::sort_by_number;
use buckets::{BUCKETS, Partition};
pub(super) use keys::Keys;
use keys::{Folded, Key, spell};
pub(super) use sets::SetList;

/// The most literals for each size of table.
const ROOM: [usize; 3] = [24, 1200, usize::MAX];

/// No literal may be empty. The scan tells of each by its index.
pub(super) fn lower<'a>(
    arena: &'a Arena,
    literals: &[Literal],
    choice: Keys,
    frequencies: &Frequencies,
) -> &'a Literals<'a> {
    let (mut sets, mut spellings, mut starts) = (SetList::new(), Vec::new(), vec![0]);
    for literal in literals {
        literal.iter().for_each(|&set| spellings.push(sets.number(set)));
        starts.push(spellings.len() as u32);
    }
    let folded: Vec<_> = sets.all().iter().map(|&set| Folded::new(set, frequencies)).collect();
    let spelled = starts.windows(2).map(|ends| &spellings[ends[0] as usize..ends[1] as usize]);
    let keys = keys::choose(&spelled.collect::<Vec<_>>(), &folded, choice);
    let size = ROOM.iter().position(|&room| literals.len() <= room).unwrap_or(0);
    let row_bits = Literals::ROW_BITS[size];
    let partition = buckets::partition(&keys, row_bits);

    let (mut key_masks, mut entries) = ([0; BUCKETS], Vec::new());
    for (mask, members) in key_masks.iter_mut().zip(&partition.buckets) {
        let length = members.iter().map(|&member| keys[member].length).min().unwrap_or(0);
        *mask = fold_mask(length);
        for &member in members {
            spell(&keys[member].sets[..length], 0, 0, &mut |key| {
                entries.push((key, member as u32))
            });
        }
    }
    let slot_bits = (2 * entries.len()).max(2).ilog2() + 1;
    sort_by_number(&mut entries, &|entry| Literals::slot(entry.0, slot_bits) as u64);
    let (mut slots, mut bytes, mut owners) = (Vec::new(), Vec::new(), Vec::new());
    let mut present = vec![0; 1 << (slot_bits + Literals::FINER_BITS - 3)];
    for &(key, owner) in &entries {
        let bit = Literals::slot(key, slot_bits + Literals::FINER_BITS);
        present[bit / 8] |= 1 << (bit % 8);
        slots.resize(Literals::slot(key, slot_bits) + 1, owners.len() as u32);
        bytes.extend_from_slice(&key.to_le_bytes());
        owners.push(owner);
    }
    slots.resize((1 << slot_bits) + 1, owners.len() as u32);

    let head = |(literal, key): (&Literal, &Key<'_>)| {
        std::array::from_fn(|at| literal.get(key.offset + at).copied().unwrap_or(ByteSet::ALL))
    };
    let heads: Vec<_> = literals.iter().zip(&keys).map(head).collect();

    arena.keep(Literals {
        teddies: arena.slice(&teddy::lower(&heads, frequencies)),
        gram: fold_mask(partition.gram) as u32,
        row_bits,
        vetoes: arena.slice(&vetoes(&keys, &partition, row_bits)),
        key_masks,
        slots: arena.cells(&slots),
        slot_bits,
        present: arena.slice(&present),
        keys: arena.slice(&bytes),
        owners: arena.cells(&owners),
        key_offsets: arena.cells(&keys.iter().map(|key| key.offset as u32).collect::<Vec<_>>()),
        starts: arena.cells(&starts),
        spellings: arena.cells(&spellings),
        sets: sets.lower(arena),
    })
}

/// The bits that the first two stages see of this many bytes.
fn fold_mask(bytes: usize) -> u64 {
    u64::from_le_bytes([Literals::FOLD; 8]).unbounded_shr(64 - 8 * bytes as u32)
}

fn vetoes(keys: &[Key<'_>], partition: &Partition, row_bits: u32) -> Vec<u8> {
    let column = |distance| 7 - distance;
    // A bucket with a key that has too many grams at some distance is never vetoed from there.
    let (mut row, mut allowed) = ([0, 0, 0, 255, 255, 255, 255, 255], Vec::new());
    for (bucket, members) in partition.buckets.iter().enumerate() {
        for distance in 0..Literals::GRAMS {
            let gram = |member: usize| &keys[member].sets[distance..distance + partition.gram];
            if members.iter().any(|&member| buckets::is_vague(gram(member), row_bits)) {
                row[column(distance)] &= !(1 << bucket);
                continue;
            }
            for &member in members {
                spell(gram(member), 0, 0, &mut |gram| {
                    let at = Literals::row(gram as u32, row_bits) * 8 + column(distance);
                    allowed.push((at, bucket));
                });
            }
        }
    }
    let mut table = row.repeat(1 << row_bits);
    for (at, bucket) in allowed {
        table[at] &= !(1 << bucket);
    }
    table.extend([0; 3]);
    table
}
