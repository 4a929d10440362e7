//! A minimal DFA in; out, the form of its transition function that should take the least flash.
//!
//! Each form reads *keys*: a byte, or for a character outside ASCII, 128 plus its class. Costs are bytes
//! of Thumb-2 code and data, fitted to the flash benchmark.

use automata_program::{EdgeLists, Grid, Loop, Tabled, width_for};

use super::arena::Arena;
use super::classes::{Span, trim_zeros};
use super::options::ForcedLoop;
use crate::intern::Interner;
use crate::order::sort_by_number;

const EDGE_LISTS_CODE: usize = 90;
const GRID_CODE: usize = 70;
const HALVING_CODE: usize = 12;
const MATCH_STATE: usize = 8;
const MATCH_EDGE: usize = 7;

pub(super) enum Packed<'a> {
    /// A `match` on these spans of keys.
    Match(Vec<Span>),
    Data(Loop<'a>),
}

/// `None` if the classes do not fit in keys, or the `forced` loop is none of these forms.
pub(super) fn smallest<'a>(
    arena: &'a Arena,
    whole: &Tabled<'a>,
    symbols: &[Span],
    forced: Option<ForcedLoop>,
) -> Option<Packed<'a>> {
    let spans = if whole.classes.wide.is_some() { key_spans(symbols)? } else { symbols.to_vec() };
    let (starts, edges) = edge_lists(whole, &spans);
    // The optimiser keeps one copy of the code of states that have the same edges.
    let mut rows = Interner::new();
    for ends in starts.windows(2) {
        rows.intern(&edges[3 * ends[0] as usize..3 * ends[1] as usize]);
    }
    let match_cost = MATCH_STATE * rows.len() + MATCH_EDGE * rows.all().len() / 3;
    let lists_cost = EDGE_LISTS_CODE + bytes(&starts) + bytes(&edges);
    let (grid_cost, grid) = grid(arena, whole, &spans);
    let (starts, edges, dead) = (arena.cells(&starts), arena.cells(&edges), whole.key_states.dead);
    let forms = [
        (ForcedLoop::Match, match_cost, Packed::Match(spans)),
        (
            ForcedLoop::EdgeLists,
            lists_cost,
            Packed::Data(Loop::EdgeLists(EdgeLists { starts, edges, dead })),
        ),
        (ForcedLoop::Grid, grid_cost, grid),
    ];
    let allowed = forms.into_iter().filter(|form| forced.is_none_or(|forced| forced == form.0));
    allowed.min_by_key(|form| form.1).map(|form| form.2)
}

fn bytes(cells: &[u32]) -> usize {
    cells.len() * width_for(cells.iter().max().map_or(0, |&most| most as usize))
}

/// The first key, the last key and the class of each span, in order and with no gap.
fn key_spans(symbols: &[Span]) -> Option<Vec<Span>> {
    let ascii = symbols.iter().take_while(|span| span.0 < 0x80);
    let mut spans: Vec<_> =
        ascii.map(|&(first, last, class)| (first, last.min(0x7F), class)).collect();
    let mut used: Vec<_> =
        symbols.iter().filter(|span| span.1 >= 0x80).map(|span| span.2).collect();
    sort_by_number(&mut used, &|&class| class as u64);
    used.dedup();
    // A key that no character has joins the span that follows it, or the last.
    for class in used {
        let key = u32::from(u8::try_from(0x80 + class).ok()?);
        spans.push((spans.last()?.1 + 1, key, class));
    }
    spans.last_mut()?.1 = 0xFF;
    Some(spans)
}

fn edge_lists(whole: &Tabled<'_>, spans: &[Span]) -> (Vec<u32>, Vec<u32>) {
    let (mut starts, mut edges, dead) = (vec![0], Vec::new(), whole.key_states.dead);
    for state in 0..dead {
        let mut previous = dead;
        for &(first, last, class) in spans {
            let to = whole.table.next(state, class);
            match edges.as_mut_slice() {
                _ if to == dead => {}
                [.., start, further, _] if to == previous => *further = last - *start,
                _ => edges.extend([first, last - first, to as u32]),
            }
            previous = to;
        }
        starts.push(edges.len() as u32 / 3);
    }
    (starts, edges)
}

/// The grid, after its cost.
fn grid<'a>(arena: &'a Arena, whole: &Tabled<'_>, spans: &[Span]) -> (usize, Packed<'a>) {
    let dead = whole.key_states.dead;
    let (mut columns, mut numbered) = (Interner::new(), Vec::new());
    for &(_, last, class) in spans {
        let column: Vec<_> =
            (0..dead).map(|from| (dead - whole.table.next(from, class)) as u32).collect();
        numbered.push((
            last as u8,
            column.iter().any(|&back| back > 0).then(|| columns.intern(&column)),
        ));
    }
    let mut runs = Vec::new();
    for run in numbered.chunk_by(|a, b| a.1 == b.1) {
        // A column that is all dead lies past the end.
        let (last, column) = run[run.len() - 1];
        if column.is_some() || last < 0xFF {
            runs.extend([last, column.unwrap_or(columns.len()) as u8]);
        }
    }
    let mut cells = columns.all().to_vec();
    trim_zeros(&mut cells);
    let halved = dead < 16 && cells.len() / 2 > HALVING_CODE;
    if halved {
        cells = cells.chunks(2).map(|pair| pair[0] | pair.get(1).unwrap_or(&0) << 4).collect();
    }
    let cost = GRID_CODE + usize::from(halved) * HALVING_CODE + runs.len() + bytes(&cells);
    let (runs, cells) = (arena.slice(&runs), arena.cells(&cells));
    (cost, Packed::Data(Loop::Grid(Grid { runs, cells, halved, dead })))
}
