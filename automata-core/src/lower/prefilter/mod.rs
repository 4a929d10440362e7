//! An NFA in, the cheapest vector search that cannot miss a match out.
//!
//! Costs are rough nanoseconds for each byte of input.

mod probes;
mod runs;

use automata_program::{Place, Prefilter};

use super::lowering::Lowering;
use crate::analysis::bytes::{ByteSet, Frequencies};
use crate::analysis::cuts;
use crate::analysis::source::Source;
use crate::analysis::spellings::Speller;
use crate::nfa::Graph;
use crate::syntax::Expr;
use crate::syntax::look::Context;

/// The cost of a candidate: compared with a literal, tried by a machine, or walked back from first.
const COMPARISON: f32 = 7.0;
const ATTEMPT: f32 = 15.0;
const WALK_AND_ATTEMPT: f32 = 35.0;
/// A landmark that costs less than this is not worth improving on.
const GOOD_ENOUGH: f32 = 0.035;
const MOST_CUTS: usize = 6;

/// `contexts` are those that can come before a match.
pub(super) fn lower<'a>(
    lowering: &Lowering<'a, '_>,
    expr: Option<&Expr>,
    contexts: &[Context],
    frequencies: &Frequencies,
) -> Option<Prefilter<'a>> {
    let Lowering { arena, source, .. } = *lowering;
    if let Some(run) = expr.and_then(|expr| runs::exact(arena, expr)) {
        return Some(Prefilter::Run(run));
    }
    let graph = &source.written;
    let mut speller = Speller::new(graph, frequencies);
    let mut starts = speller.spell(Graph::START);
    let place = if contexts.iter().all(|c| matches!(c, Context::Edge | Context::LineFeed)) {
        let mut line_feed = ByteSet::default();
        line_feed.add_range(b'\n', b'\n');
        starts.iter_mut().for_each(|start| start.insert(0, (line_feed, frequencies.of(line_feed))));
        Place::LineStart
    } else {
        literal(source).map_or(Place::Start, |word| Place::Whole(arena.slice(&word)))
    };
    let landmark = |(cost, finder), place| (cost, Prefilter::Landmark { finder, place });
    let candidate = if matches!(place, Place::Whole(_)) { COMPARISON } else { ATTEMPT };
    let mut best =
        probes::choose(arena, &starts, candidate, frequencies).map(|found| landmark(found, place));
    let mut consider = |candidate: Option<(f32, Prefilter<'a>)>| {
        if candidate.as_ref().is_some_and(|new| best.as_ref().is_none_or(|old| new.0 < old.0)) {
            best = candidate;
        }
        best.as_ref().is_some_and(|best| best.0 < GOOD_ENOUGH)
    };
    if source.lengths.shortest > 0 && !consider(None) {
        consider(
            runs::leading(arena, graph, frequencies).map(|(cost, run)| (cost, Prefilter::Run(run))),
        );
        for cut in cuts::after_wide_parts(graph, frequencies).into_iter().take(MOST_CUTS) {
            let place = Place::Inside {
                lead: arena.keep(cut.lead.0),
                max: source.lengths.most_before(cut.state),
            };
            let found =
                probes::choose(arena, &speller.spell(cut.state), WALK_AND_ATTEMPT, frequencies);
            if consider(found.map(|found| landmark(found, place))) {
                break;
            }
        }
    }
    best.map(|(_, prefilter)| prefilter)
}

pub(super) fn summary(prefilter: &Prefilter<'_>) -> &'static str {
    match prefilter {
        Prefilter::Landmark { place: Place::Whole(_), .. } => "the literal",
        Prefilter::Landmark { place: Place::Start, .. } => "its first bytes",
        Prefilter::Landmark { place: Place::LineStart, .. } => "the start of a line",
        Prefilter::Landmark { place: Place::Inside { .. }, .. } => "bytes inside the match",
        Prefilter::Run(_) => "a run of one class",
    }
}

/// The bytes of the only word, if the NFA is a plain chain that spells one.
fn literal(source: &Source) -> Option<Vec<u8>> {
    use crate::nfa::Label;
    let (graph, mut word) = (&source.written, String::new());
    let mut state = &graph.states[Graph::START.index()];
    source.lengths.longest?;
    while let ([edge], None) = (state.edges.as_slice(), state.accept) {
        match edge.label {
            Label::Set(set) if graph.sets[set.index()].len() == 1 => {
                word.push(graph.sets[set.index()].chars().next()?);
            }
            Label::Epsilon | Label::Tag(_) => {}
            Label::Set(_) | Label::Look(_) => return None,
        }
        state = &graph.states[edge.to.index()];
    }
    (state.edges.is_empty() && state.accept.is_some()).then(|| word.into_bytes())
}
