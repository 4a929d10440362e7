//! Literals in, the key of each out: the part that is quickest to tell from text and from the others.

use automata_program::Literals;

use crate::analysis::bytes::{ByteSet, Frequencies};
use crate::intern::Interner;

pub(super) const KEY_BYTES: usize = 8;
/// A key ends where it would have more spellings than this.
const MOST_SPELLINGS: usize = 8;

/// Where in its literal a key starts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::lower) enum Keys {
    /// At the start, so that the scan finds literals in the order of their starts.
    AtStart,
    Anywhere,
}

/// A set of bytes as the scan's first two stages see it.
pub(super) struct Folded {
    pub(super) bytes: Vec<u8>,
    /// How often text has a byte that folds to one of them.
    pub(super) chance: f32,
}

impl Folded {
    pub(super) fn new(set: ByteSet, frequencies: &Frequencies) -> Self {
        let (mut bytes, mut seen) = (ByteSet::default(), ByteSet::default());
        for byte in set.iter() {
            bytes = bytes.union(ByteSet::from(byte & Literals::FOLD));
            seen = seen.union(ByteSet::from(byte | !Literals::FOLD));
        }
        Self { bytes: bytes.iter().collect(), chance: frequencies.of(seen.union(bytes)) }
    }
}

pub(super) struct Key<'a> {
    /// The bytes of the literal that come before it.
    pub(super) offset: usize,
    /// `None` past the end of the literal, where any byte may stand.
    pub(super) sets: [Option<&'a Folded>; KEY_BYTES],
    /// How many of the sets are few enough to spell out.
    pub(super) length: usize,
}

/// A literal is given as indices into `folded`.
pub(super) fn choose<'a>(literals: &[&[u32]], folded: &'a [Folded], choice: Keys) -> Vec<Key<'a>> {
    let offsets = |literal: &[u32]| if choice == Keys::AtStart { 0..1 } else { 0..literal.len() };
    // Literals with equal keys are compared one by one, so a key that many could take is a poor one.
    let (mut windows, mut users, mut numbers) = (Interner::new(), Vec::new(), Vec::new());
    for literal in literals {
        for offset in offsets(literal) {
            let number = windows.intern(&literal[offset..literal.len().min(offset + KEY_BYTES)]);
            users.resize(windows.len(), 0.0);
            users[number] += 1.0;
            numbers.push(number);
        }
    }
    let (mut keys, mut next) = (Vec::new(), 0);
    for literal in literals {
        let mut best = (f32::MAX, 0, 0);
        for offset in offsets(literal) {
            let (mut length, mut spellings, mut chance) = (0, 1, 1.0_f32);
            while length < KEY_BYTES && offset + length < literal.len() {
                let set = &folded[literal[offset + length] as usize];
                spellings *= set.bytes.len();
                if spellings > MOST_SPELLINGS {
                    break;
                }
                (length, chance) = (length + 1, chance * (0.1 + set.chance).min(1.0));
            }
            let cost = (chance + 1e-5) * users[numbers[next]] + if length == 0 { 1e9 } else { 0.0 };
            next += 1;
            if cost < best.0 {
                best = (cost, offset, length);
            }
        }
        let (_, offset, length) = best;
        let mut sets = [None; KEY_BYTES];
        for (set, &number) in sets.iter_mut().zip(&literal[offset..]) {
            *set = Some(&folded[number as usize]);
        }
        keys.push(Key { offset, sets, length });
    }
    keys
}

/// Visits each way to spell `sets` from the byte `at` on, after the bytes in `word`.
pub(super) fn spell(sets: &[Option<&Folded>], at: usize, word: u64, visit: &mut dyn FnMut(u64)) {
    let mut go_on = |byte: u8| spell(sets, at + 1, word | u64::from(byte) << (8 * at), visit);
    match sets.get(at) {
        Some(Some(set)) => set.bytes.iter().for_each(|&byte| go_on(byte)),
        Some(None) => (0..=255).filter(|byte| byte & !Literals::FOLD == 0).for_each(go_on),
        None => visit(word),
    }
}
