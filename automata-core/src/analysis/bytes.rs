//! Sets of bytes, and a guess at how often each byte occurs.

use automata_program::ByteRange;

use super::source::{FEW, wide_symbols};
use crate::SymbolSet;
use crate::nfa::Graph;
use crate::order::sort_by_chance;
use crate::symbol::RAW;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct ByteSet(pub(crate) [u64; 4]);

impl From<u8> for ByteSet {
    fn from(byte: u8) -> Self {
        let mut set = Self::default();
        set.add_range(byte, byte);
        set
    }
}

impl ByteSet {
    pub(crate) const ALL: Self = Self([u64::MAX; 4]);
    pub(crate) const HIGH: Self = Self([0, 0, u64::MAX, u64::MAX]);

    /// Every byte that can be part of a symbol in `set`.
    pub(crate) fn within(set: &SymbolSet) -> Self {
        let mut bytes = Self::default();
        for &(first, last) in set.spans() {
            if first > RAW {
                bytes.add_range((first - RAW) as u8, (last - RAW) as u8);
                continue;
            }
            if first < 0x80 {
                bytes.add_range(first as u8, last.min(0x7F) as u8);
            }
            if last >= 0x80 {
                return bytes.union(Self::HIGH);
            }
        }
        bytes
    }

    pub(crate) fn add_range(&mut self, first: u8, last: u8) {
        let (mut byte, last) = (first as usize, last as usize);
        while byte <= last {
            let end = if last < byte | 63 { last } else { byte | 63 };
            self.0[byte / 64] |= u64::MAX >> (63 - (end - byte)) << (byte % 64);
            byte = end + 1;
        }
    }

    pub(crate) fn has(self, byte: u8) -> bool {
        self.0[byte as usize / 64] >> (byte % 64) & 1 == 1
    }

    pub(crate) fn union(self, other: Self) -> Self {
        let (a, b) = (self.0, other.0);
        Self([a[0] | b[0], a[1] | b[1], a[2] | b[2], a[3] | b[3]])
    }

    pub(crate) fn without(self, other: Self) -> Self {
        let (a, b) = (self.0, other.0);
        Self([a[0] & !b[0], a[1] & !b[1], a[2] & !b[2], a[3] & !b[3]])
    }

    /// Its bytes below 128.
    pub(crate) fn ascii(self) -> Self {
        Self([self.0[0], self.0[1], 0, 0])
    }

    pub(crate) fn len(self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    pub(crate) fn iter(mut self) -> impl Iterator<Item = u8> {
        let mut word = 0;
        std::iter::from_fn(move || {
            while word < 4 && self.0[word] == 0 {
                word += 1;
            }
            let bit = if word < 4 { self.0[word].trailing_zeros() } else { return None };
            self.0[word] &= self.0[word] - 1;
            Some(word as u8 * 64 + bit as u8)
        })
    }

    pub(crate) fn ranges(self) -> Vec<ByteRange> {
        let mut ranges: Vec<ByteRange> = Vec::new();
        for (word, mut bits) in self.0.into_iter().enumerate() {
            while bits != 0 {
                let low = bits.trailing_zeros();
                let (first, len) = (word as u8 * 64 + low as u8, (bits >> low).trailing_ones());
                match ranges.last_mut() {
                    Some(range) if range.last() + 1 == first => range.span += len as u8,
                    _ => ranges.push(ByteRange { first, span: len as u8 - 1 }),
                }
                bits &= u64::MAX.unbounded_shl(low + len);
            }
        }
        ranges
    }
}

/// The chance of each byte in the text that a pattern is likely to meet. It only chooses between
/// strategies that give the same answers.
pub(crate) struct Frequencies([f32; 256]);

impl Frequencies {
    /// Prose and code in English.
    pub(crate) fn english() -> Self {
        Self::for_graph(&Graph::default())
    }

    /// The same, and text in the scripts of the pattern's literals.
    pub(crate) fn for_graph(graph: &Graph) -> Self {
        let mut chance = [0.0002f32; 256];
        chance[b'!' as usize..=b'~' as usize].fill(0.0015);
        chance[b'0' as usize..=b'9' as usize].fill(0.005);
        for (bytes, each) in [(" ", 0.15), ("\n.,", 0.015), ("'\"-/_()=:", 0.005), ("\t\r", 0.002)]
        {
            bytes.bytes().for_each(|byte| chance[byte as usize] = each);
        }
        // Down the order of English letters, each is about nine tenths as common as the one before.
        let mut each = 0.08;
        for (rank, letter) in "etaoinshrdlucmwfygpbvkxjqz".bytes().enumerate() {
            chance[letter as usize] = if rank < 22 { each } else { 0.001 };
            chance[letter.to_ascii_uppercase() as usize] = 0.0005 + each / 25.0;
            each *= 0.89;
        }
        // A mark that a pattern names is likely to be one that its input is built with.
        for set in &graph.sets {
            if let [(mark @ 0..0x80, last)] = *set.spans()
                && mark == last
                && (mark as u8).is_ascii_punctuation()
            {
                chance[mark as usize] = chance[mark as usize].max(0.01f32);
            }
        }
        let literals = graph.sets.iter().filter(|set| (1..=FEW).contains(&wide_symbols(set)));
        for c in literals.flat_map(SymbolSet::chars).filter(|c| !c.is_ascii()) {
            let mut buffer = [0; 4];
            let bytes = c.encode_utf8(&mut buffer).as_bytes();
            // The letters of one script share their first bytes; capitals are rare in every script.
            chance[bytes[0] as usize] = if bytes.len() == 2 { 0.25 } else { 0.06 };
            for &byte in &bytes[1..] {
                let each: f32 = if c.is_uppercase() { 0.003 } else { 0.02 };
                chance[byte as usize] = each.max(chance[byte as usize]);
            }
        }
        Self(chance)
    }

    pub(crate) fn of(&self, set: ByteSet) -> f32 {
        let (mut sum, mut word) = (0.0, 0);
        while word < 4 {
            let mut bits = set.0[word];
            while bits != 0 {
                sum += self.0[word * 64 + bits.trailing_zeros() as usize];
                bits &= bits - 1;
            }
            word += 1;
        }
        sum.min(1.0)
    }

    /// `set` with its rarest gaps filled, until it is at most `most` ranges.
    pub(crate) fn cover(&self, mut set: ByteSet, most: usize) -> ByteSet {
        let ranges = set.ranges();
        let mut gaps = Vec::new();
        for pair in ranges.windows(2) {
            let mut gap = ByteSet::default();
            gap.add_range(pair[0].last() + 1, pair[1].first - 1);
            gaps.push((self.of(gap), gap));
        }
        sort_by_chance(&mut gaps, &|gap| gap.0);
        for (_, gap) in &gaps[..ranges.len().saturating_sub(most)] {
            set = set.union(*gap);
        }
        set
    }
}
