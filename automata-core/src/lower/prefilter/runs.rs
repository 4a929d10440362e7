//! Finds the run of one set of bytes that every match starts with, or is.

use automata_program::{ByteRange, Edges, Exact, Finder, Run, Scope};

use crate::analysis::bytes::{ByteSet, Frequencies};
use crate::analysis::spellings::Walker;
use crate::lower::arena::Arena;
use crate::nfa::Graph;
use crate::symbol::RAW;
use crate::syntax::look::{Look, Words, ascii_words};
use crate::syntax::{Expr, Greed};
use crate::tuning::{ATTEMPT, RUN_SCAN};

const MOST_RANGES: usize = Finder::MOST_RANGES;

/// No kernel is unrolled for five ranges, so five are filled up to six.
fn kernel_ranges(arena: &Arena, set: ByteSet) -> Option<&[ByteRange]> {
    let mut ranges = set.ranges();
    if ranges.len() == MOST_RANGES - 1 {
        ranges.push(ranges[0]);
    }
    (1..=MOST_RANGES).contains(&ranges.len()).then(|| arena.slice(&ranges))
}

/// The run, if the pattern is one class repeated greedily, alone or as a whole word.
pub(super) fn exact<'a>(arena: &'a Arena, expr: &Expr) -> Option<Run<'a>> {
    let (repeat, words) = match ungrouped(expr) {
        Expr::Concat(parts) => match parts.as_slice() {
            [Expr::Look(Look::Boundary(a)), inner, Expr::Look(Look::Boundary(b))] if a == b => {
                (ungrouped(inner), Some(*a))
            }
            _ => return None,
        },
        other => (other, None),
    };
    let (inner, min, max) = match repeat {
        Expr::Repeat { inner, min: min @ 1.., max, greed: Greed::Greedy } => (&**inner, *min, *max),
        other => (other, 1, Some(1)),
    };
    let Expr::Set(set) = inner else { return None };
    let (mut bytes, greatest) = (ByteSet::within(set), set.spans().last()?.1);
    let is_ascii_word = bytes.ascii().without(ByteSet::within(&ascii_words())).len() == 0;
    // A few letters of another script are better found as literals.
    let has_ascii = bytes.ascii().len() > 0;
    if !has_ascii || (words.is_some() && (!is_ascii_word || greatest > RAW)) {
        return None;
    }
    let scope = if (0x80..RAW).contains(&greatest) || words == Some(Words::Unicode) {
        bytes = bytes.union(ByteSet::HIGH);
        Scope::Ascii
    } else {
        Scope::Bytes
    };
    let edges = if words.is_some() { Edges::Words } else { Edges::Free };
    let exact = Some(Exact { max: max.map(|max| max as usize), edges, scope });
    Some(Run { ranges: kernel_ranges(arena, bytes)?, min: min as usize, exact })
}

fn ungrouped(expr: &Expr) -> &Expr {
    match expr {
        Expr::Group { inner, .. } => ungrouped(inner),
        other => other,
    }
}

/// The cheapest run that every match starts with, and its cost. Its bytes are those of up to `widest` first symbols.
pub(super) fn leading<'a>(
    arena: &'a Arena,
    graph: &Graph,
    widest: usize,
    frequencies: &Frequencies,
) -> Option<(f32, Run<'a>)> {
    let (mut walker, mut states) = (Walker::new(graph), vec![Graph::START]);
    let (mut bytes, mut best) = (ByteSet::default(), None::<(f32, ByteSet, usize)>);
    for min in 1..=32 {
        let Some(moves) = walker.moves(&states) else { break };
        let before = bytes;
        states.clear();
        for (set, targets) in moves {
            bytes = bytes.union(ByteSet::within(&graph.sets[set]));
            states.extend_from_slice(&targets);
        }
        let chance = frequencies.of(bytes);
        if chance > 0.95 || (min > widest && bytes != before) {
            break;
        }
        // Like bytes come in clusters, so each further one is likelier than the first.
        // `powi` may round differently from one build to the next; a product does not.
        let passing = (1..min).fold(chance.min(0.2), |all, _| all * (0.15 + 0.8 * chance));
        let cost = RUN_SCAN + ATTEMPT * passing;
        if best.is_none_or(|best| cost < best.0) {
            best = Some((cost, bytes, min));
        }
    }
    let (cost, bytes, min) = best?;
    Some((
        cost,
        Run {
            ranges: kernel_ranges(arena, frequencies.cover(bytes, MOST_RANGES))?,
            min,
            exact: None,
        },
    ))
}
