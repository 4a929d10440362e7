//! A minimal DFA in; out, the form of its transition function that should take the least flash.
//!
//! Each form reads *keys*: a byte, or for a character outside ASCII, 128 plus its class. Costs are bytes
//! of Thumb-2 code and data, fitted to the flash benchmark.

use super::{Classes, ForcedLoop, Whole, width_for};
use crate::intern::Interner;
use crate::order::sort_by_number;

#[derive(Clone, Debug)]
pub enum Packed {
    /// A `match` on the spans of keys, each with its class.
    Match(Vec<(u32, u32, usize)>),
    /// The edges of state `s` are those from `starts[s]` up to `starts[s + 1]`. Each is a first key, a
    /// number of further keys, and a target.
    EdgeLists { starts: Vec<u32>, edges: Vec<u32> },
    /// The last key and the column of each run of keys; and the columns, of live states only, with each
    /// target counted back from the dead state.
    Grid { runs: Vec<u8>, cells: Vec<u32>, halved: bool },
}

const EDGE_LISTS_CODE: usize = 90;
const GRID_CODE: usize = 70;
const HALVING_CODE: usize = 12;
const MATCH_STATE: usize = 8;
const MATCH_EDGE: usize = 7;

/// `None` if the classes do not fit in keys.
pub(super) fn plan(whole: &Whole, classes: &Classes, forced: Option<ForcedLoop>) -> Option<Packed> {
    let spans = key_spans(classes)?;
    let (starts, edges) = edge_lists(whole, &spans);
    // The optimiser keeps one copy of the code of states that have the same edges.
    let mut rows = Interner::new();
    for ends in starts.windows(2) {
        rows.intern(&edges[3 * ends[0] as usize..3 * ends[1] as usize]);
    }
    let match_cost = MATCH_STATE * rows.len() + MATCH_EDGE * rows.all().len() / 3;
    let lists_cost = EDGE_LISTS_CODE + bytes(&starts) + bytes(&edges);
    let (grid_cost, grid) = grid(whole, &spans);
    let forms = [
        (ForcedLoop::Match, match_cost, Packed::Match(spans)),
        (ForcedLoop::EdgeLists, lists_cost, Packed::EdgeLists { starts, edges }),
        (ForcedLoop::Grid, grid_cost, grid),
    ];
    let best = forms.into_iter().min_by_key(|&(name, cost, _)| (Some(name) != forced, cost));
    best.map(|(.., form)| form)
}

impl Packed {
    pub(super) fn summary(&self) -> &'static str {
        match self {
            Self::Match(_) => "as a `match`",
            Self::EdgeLists { .. } => "by lists of edges",
            Self::Grid { .. } => "by a packed table",
        }
    }
}

pub(super) fn trim_zeros(cells: &mut Vec<u32>) {
    cells.truncate(cells.iter().rposition(|&cell| cell > 0).map_or(0, |last| last + 1));
}

fn bytes(cells: &[u32]) -> usize {
    cells.len() * width_for(cells.iter().max().map_or(0, |&most| most as usize))
}

/// The first key, the last key and the class of each span, in order and with no gap.
fn key_spans(classes: &Classes) -> Option<Vec<(u32, u32, usize)>> {
    if classes.wide.is_none() {
        return Some(classes.spans.clone());
    }
    let ascii = classes.spans.iter().take_while(|span| span.0 < 0x80);
    let mut spans: Vec<_> =
        ascii.map(|&(first, last, class)| (first, last.min(0x7F), class)).collect();
    let mut used: Vec<_> =
        classes.spans.iter().filter(|span| span.1 >= 0x80).map(|span| span.2).collect();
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

fn edge_lists(whole: &Whole, spans: &[(u32, u32, usize)]) -> (Vec<u32>, Vec<u32>) {
    let (mut starts, mut edges, dead) = (vec![0], Vec::new(), whole.dead());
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
fn grid(whole: &Whole, spans: &[(u32, u32, usize)]) -> (usize, Packed) {
    let dead = whole.dead();
    let (mut columns, mut numbered) = (Interner::new(), Vec::new());
    for &(_, last, class) in spans {
        let targets = &whole.table.cells[class * whole.table.states..][..dead];
        let column: Vec<_> = targets.iter().map(|&to| dead as u32 - to).collect();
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
    (cost, Packed::Grid { runs, cells, halved })
}
