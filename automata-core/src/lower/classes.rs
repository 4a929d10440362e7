//! An alphabet in, the tables that map symbols to its classes out.

use super::packed::trim_zeros;
use super::{Codegen, Unit};
use crate::analysis::bytes::ByteSet;
use crate::analysis::source::has_unicode_words;
use crate::intern::Interner;
use crate::symbol::{INVALID, STRAY_AFTER_OTHER, STRAY_AFTER_WORD};
use crate::syntax::look::unicode_words;
use crate::{Alphabet, ClassId, Nfa};

#[derive(Clone, Debug)]
pub struct Classes {
    pub count: usize,
    /// The class of each byte; with `wide`, of each ASCII byte.
    pub narrow: Vec<u32>,
    pub wide: Option<Wide>,
    /// The first and last symbol of each span, and its class, in order.
    pub spans: Vec<(u32, u32, usize)>,
}

#[derive(Clone, Debug)]
pub struct Wide {
    pub map: WideMap,
    pub invalid: usize,
    /// The class of a spare continuation byte, by the class of the character before it.
    pub strays: Option<Vec<u32>>,
}

#[derive(Clone, Debug)]
pub enum WideMap {
    Ranges {
        cuts: Vec<u32>,
        classes: Vec<u32>,
    },
    Trie {
        near: Vec<u32>,
        top: Vec<u32>,
        middle: Vec<u32>,
        leaves: Vec<u32>,
        bits: usize,
        palette: Vec<u32>,
    },
    /// Run lengths, in blocks that start at the characters `firsts`.
    Runs {
        firsts: Vec<u32>,
        runs: Vec<u8>,
        bits: u32,
        palette: Vec<u32>,
    },
}

impl WideMap {
    /// Whether all the characters outside ASCII share a class.
    pub fn is_uniform(&self) -> bool {
        matches!(self, Self::Ranges { cuts, .. } if cuts.is_empty())
    }
}

/// Up to this many comparisons are as quick as the trie, and far smaller.
const MOST_CUTS: usize = 16;

/// The bytes in a block of run lengths, as the run time has it.
const BLOCK: usize = 64;
/// A run's length has 21 bits, which leaves these of a `u32` for its class.
const MOST_CLASS_BITS: u32 = 11;

pub(super) fn plan(nfa: &Nfa, unit: Unit, codegen: Codegen) -> Classes {
    if codegen != Codegen::Size {
        return tables(nfa, unit, trie);
    }
    let mut classes = tables(nfa, unit, run_lengths);
    // The run time reads zeros past the end.
    trim_zeros(&mut classes.narrow);
    classes
}

/// Makes the map of a large class, in which `classes[n]` runs up to `cuts[n]`.
type LargeMap = fn(cuts: &[u32], classes: &[u32]) -> WideMap;

fn tables(nfa: &Nfa, unit: Unit, large: LargeMap) -> Classes {
    let alphabet = &*nfa.alphabet;
    let mut narrow = vec![0; if unit == Unit::Byte { 256 } else { 128 }];
    for &(first, last, class) in alphabet.spans() {
        let end = narrow.len().min(last as usize + 1);
        narrow[end.min(first as usize)..end].fill(class.0);
    }
    let class = |symbol| alphabet.find(symbol).map_or(0, |class| class.0);
    let stray = |before: ClassId| {
        let is_word = unicode_words().has(alphabet.class(before).spans()[0].0);
        class(if is_word { STRAY_AFTER_WORD } else { STRAY_AFTER_OTHER })
    };
    let wide = (unit == Unit::Char).then(|| Wide {
        map: wide_map(alphabet, large),
        invalid: class(INVALID) as usize,
        strays: has_unicode_words(&nfa.graph.looks())
            .then(|| alphabet.classes().map(stray).collect()),
    });
    let spans = alphabet.spans().iter().filter(|span| span.0 < INVALID);
    let spans = spans.map(|&(first, last, class)| (first, last.min(INVALID - 1), class.index()));
    Classes { count: alphabet.class_count(), narrow, wide, spans: spans.collect() }
}

/// For each class, the bytes that are one of its symbols on their own.
pub(super) fn single_bytes(alphabet: &Alphabet, unit: Unit) -> Vec<ByteSet> {
    let top = if unit == Unit::Byte { 0xFF } else { 0x7F };
    let mut sets = vec![ByteSet::default(); alphabet.class_count()];
    for &(first, last, class) in alphabet.spans().iter().take_while(|span| span.0 <= top) {
        sets[class.index()].add_range(first as u8, last.min(top) as u8);
    }
    sets
}

fn wide_map(alphabet: &Alphabet, large: LargeMap) -> WideMap {
    // Each run starts at a cut and lasts until the next.
    let (mut cuts, mut classes) = (Vec::new(), Vec::new());
    for &(first, last, class) in alphabet.spans() {
        if last >= 0x80 && first < INVALID && classes.last() != Some(&class.0) {
            cuts.push(first);
            classes.push(class.0);
        }
    }
    cuts.remove(0);
    if cuts.len() <= MOST_CUTS { WideMap::Ranges { cuts, classes } } else { large(&cuts, &classes) }
}

/// The distinct `classes`, and the place of each among them.
fn palette(classes: &[u32]) -> (Vec<u32>, Vec<u32>) {
    let mut palette = classes.to_vec();
    palette.sort();
    palette.dedup();
    let colours = classes.iter().map(|c| palette.partition_point(|p| p < c) as u32).collect();
    (palette, colours)
}

fn run_lengths(cuts: &[u32], classes: &[u32]) -> WideMap {
    let (palette, colours) = palette(classes);
    let bits = palette.len().next_power_of_two().ilog2();
    if bits > MOST_CLASS_BITS {
        return trie(cuts, classes);
    }
    let (mut firsts, mut runs, mut first) = (Vec::new(), Vec::new(), 0x80);
    for (&end, colour) in cuts.iter().chain([&INVALID]).zip(colours) {
        let run = (end - first) << bits | colour;
        let len = run.ilog2() / 7 + 1;
        if runs.len() + len as usize > firsts.len() * BLOCK {
            runs.resize(firsts.len() * BLOCK, 0);
            firsts.push(first);
        }
        runs.extend((1..len).rev().map(|group| (run >> (7 * group)) as u8 | 0x80));
        runs.push(run as u8 & 0x7F);
        first = end;
    }
    WideMap::Runs { firsts, runs, bits, palette }
}

fn trie(cuts: &[u32], classes: &[u32]) -> WideMap {
    let (palette, colours) = palette(classes);
    let (mut leaves, mut blocks, mut top) = (Interner::new(), Interner::new(), Vec::new());
    let uniform: Vec<_> =
        (0..palette.len()).map(|c| leaves.intern(&[c as u32; 64]) as u32).collect();
    let end = |run: usize| if run < cuts.len() { cuts[run] } else { u32::MAX };
    let (mut symbol, mut run) = (0, 0);
    while symbol < INVALID {
        let (mut block, mut filled) = ([0; 64], 0);
        while filled < 64 {
            while end(run) <= symbol {
                run += 1;
            }
            let whole = ((end(run) - symbol) as usize / 64).min(64 - filled);
            if whole > 0 {
                block[filled..filled + whole].fill(uniform[colours[run] as usize]);
                (filled, symbol) = (filled + whole, symbol + 64 * whole as u32);
                continue;
            }
            let (mut leaf, mut entry) = ([0; 64], 0);
            while entry < 64 {
                run += usize::from(end(run) <= symbol);
                let count = ((end(run) - symbol) as usize).min(64 - entry);
                leaf[entry..entry + count].fill(colours[run]);
                (entry, symbol) = (entry + count, symbol + count as u32);
            }
            block[filled] = leaves.intern(&leaf) as u32;
            filled += 1;
        }
        top.push(blocks.intern(&block) as u32);
    }
    let bits = [1, 2, 4].into_iter().find(|bits| palette.len() <= 1 << bits).unwrap_or(8);
    let mut packed = vec![0; leaves.all().len() * bits / 8];
    let (entries, slots, mut entry) = (leaves.all(), packed.as_mut_slice(), 0);
    while entry < entries.len() {
        slots[entry * bits / 8] |= entries[entry] << (entry * bits % 8);
        entry += 1;
    }
    let mut near = Vec::new();
    for (run, &class) in classes.iter().enumerate() {
        near.resize(end(run).min(0x800) as usize - 0x80, class);
    }
    WideMap::Trie { near, top, middle: blocks.all().to_vec(), leaves: packed, bits, palette }
}
