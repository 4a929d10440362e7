//! An alphabet in, the tables that map symbols to its classes out.

use automata_program::text::Unit;
use automata_program::{Classes, RunLengths, Wide, WideMap};

use super::arena::Arena;
use super::options::Codegen;
use crate::analysis::bytes::ByteSet;
use crate::analysis::source::has_unicode_words;
use crate::intern::Interner;
use crate::symbol::{INVALID, STRAY_AFTER_OTHER, STRAY_AFTER_WORD};
use crate::syntax::look::unicode_words;
use crate::{Alphabet, ClassId, Nfa};

/// Up to this many comparisons are as quick as the trie, and far smaller.
const MOST_COMPARISONS: usize = 16;

/// A run's length has 21 bits, which leaves these of a `u32` for its class.
const MOST_CLASS_BITS: u32 = 11;

/// Makes the map of a large class, in which `classes[n]` runs up to `cuts[n]`.
type LargeMap = for<'a> fn(&'a Arena, cuts: &[u32], classes: &[u32]) -> WideMap<'a>;

/// The first and the last symbol of a span, and its class.
pub(super) type Span = (u32, u32, usize);

pub(super) fn lower<'a>(
    arena: &'a Arena,
    nfa: &Nfa,
    unit: Unit,
    codegen: Codegen,
) -> &'a Classes<'a> {
    let large: LargeMap = if codegen == Codegen::Size { run_lengths } else { trie };
    with_map(arena, nfa, unit, codegen, large)
}

/// With the map that takes the fewest bytes, and the least time to make. ASCII is as quick as ever.
pub(super) fn lower_small<'a>(arena: &'a Arena, nfa: &Nfa, unit: Unit) -> &'a Classes<'a> {
    with_map(arena, nfa, unit, Codegen::Speed, run_lengths)
}

fn with_map<'a>(
    arena: &'a Arena,
    nfa: &Nfa,
    unit: Unit,
    codegen: Codegen,
    large: LargeMap,
) -> &'a Classes<'a> {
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
        map: wide_map(arena, alphabet, large),
        invalid: class(INVALID) as usize,
        strays: has_unicode_words(&nfa.graph.looks())
            .then(|| arena.cells(&alphabet.classes().map(stray).collect::<Vec<_>>())),
    });
    if codegen == Codegen::Size {
        trim_zeros(&mut narrow);
    }
    arena.keep(Classes { count: alphabet.class_count(), narrow: arena.cells(&narrow), wide })
}

/// The same classes, less the table that speeds up characters of two bytes.
pub(super) fn without_shortcut<'a>(arena: &'a Arena, classes: &Classes<'a>) -> &'a Classes<'a> {
    let mut classes = *classes;
    if let Some(Wide { map: WideMap::Trie { near, .. }, .. }) = &mut classes.wide {
        *near = arena.cells(&[]);
    }
    arena.keep(classes)
}

/// The run time reads zeros past the end of a table.
pub(super) fn trim_zeros(cells: &mut Vec<u32>) {
    cells.truncate(cells.iter().rposition(|&cell| cell > 0).map_or(0, |last| last + 1));
}

/// The spans of the bytes or the characters, in order.
pub(super) fn spans(alphabet: &Alphabet) -> Vec<Span> {
    let spans = alphabet.spans().iter().filter(|span| span.0 < INVALID);
    spans.map(|&(first, last, class)| (first, last.min(INVALID - 1), class.index())).collect()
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

fn wide_map<'a>(arena: &'a Arena, alphabet: &Alphabet, large: LargeMap) -> WideMap<'a> {
    // Each run starts at a cut and lasts until the next.
    let (mut cuts, mut classes) = (Vec::new(), Vec::new());
    for &(first, last, class) in alphabet.spans() {
        if last >= 0x80 && first < INVALID && classes.last() != Some(&class.0) {
            cuts.push(first);
            classes.push(class.0);
        }
    }
    cuts.remove(0);
    if cuts.len() <= MOST_COMPARISONS {
        WideMap::Ranges { cuts: arena.slice(&cuts), classes: arena.cells(&classes) }
    } else {
        large(arena, &cuts, &classes)
    }
}

/// The distinct `classes`, and the place of each among them.
fn palette(classes: &[u32]) -> (Vec<u32>, Vec<u32>) {
    let mut palette = classes.to_vec();
    palette.sort();
    palette.dedup();
    let colours = classes.iter().map(|c| palette.partition_point(|p| p < c) as u32).collect();
    (palette, colours)
}

fn run_lengths<'a>(arena: &'a Arena, cuts: &[u32], classes: &[u32]) -> WideMap<'a> {
    let (palette, colours) = palette(classes);
    let bits = palette.len().next_power_of_two().ilog2();
    if bits > MOST_CLASS_BITS {
        return trie(arena, cuts, classes);
    }
    let (mut firsts, mut runs, mut first) = (Vec::new(), Vec::new(), 0x80);
    for (&end, colour) in cuts.iter().chain([&INVALID]).zip(colours) {
        let run = (end - first) << bits | colour;
        let len = run.ilog2() / 7 + 1;
        if runs.len() + len as usize > firsts.len() * RunLengths::BLOCK {
            runs.resize(firsts.len() * RunLengths::BLOCK, 0);
            firsts.push(first);
        }
        runs.extend((1..len).rev().map(|group| (run >> (7 * group)) as u8 | 0x80));
        runs.push(run as u8 & 0x7F);
        first = end;
    }
    let (firsts, runs) = (arena.slice(&firsts), arena.slice(&runs));
    WideMap::Runs(RunLengths { firsts, runs, bits, palette: arena.cells(&palette) })
}

fn trie<'a>(arena: &'a Arena, cuts: &[u32], classes: &[u32]) -> WideMap<'a> {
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
    let [near, top, middle, leaves, palette] =
        [&near, &top, blocks.all(), &packed, &palette].map(|part| arena.cells(part));
    WideMap::Trie { near, top, middle, leaves, bits, palette }
}
