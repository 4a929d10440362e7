//! The parts of a pattern in; out, the vector search for the rarest, and the others that are required.

use automata_program::{Anchor, Filter, Needle, Place, Prefilter};

use super::place::{Basis, is_slow_to_place, place_of};
use super::probes::{self, lone_byte};
use super::{behind, required, runs, words};
use crate::analysis::bytes::ByteSet;
use crate::analysis::parts::{Part, Parts};
use crate::analysis::spellings::Spelling;
use crate::lower::room::Room;
use crate::order::sort_by_chance;
use crate::syntax::Expr;
use crate::syntax::look::Context;
use crate::tuning::{ATTEMPT, DFA_STEP, RUN_SCAN};

/// The parts inside the pattern for which probes are worked out.
const TRIED: usize = 3;

/// `contexts` are those that can come before a match, and `room` is for a reverse prefix.
pub(in crate::lower) fn lower<'a>(
    basis: &Basis<'a, '_>,
    expr: Option<&Expr>,
    parts: &Parts,
    (anchor, contexts): (Anchor, &[Context]),
    room: Room,
) -> Prefilter<'a> {
    let mut inner: Vec<_> = parts.list[1..].iter().collect();
    sort_by_chance(&mut inner, &|part| part.rate);
    if anchor.at_start() {
        return &[];
    } else if let Some(run) = expr.and_then(|expr| runs::exact(basis.arena, expr)) {
        return basis.arena.slice(&[Filter::Run(run)]);
    }
    let (first, part) = cheapest(basis, expr, parts, &inner, contexts, room);
    let mut filters = required::lower(basis, parts, (first, part), room);
    if first.is_some() || !filters.is_empty() {
        filters.insert(0, first.unwrap_or(Filter::Open));
    }
    basis.arena.slice(&filters)
}

fn cheapest<'a, 'p>(
    basis: &Basis<'a, '_>,
    expr: Option<&Expr>,
    parts: &'p Parts,
    inner: &[&'p Part],
    contexts: &[Context],
    room: Room,
) -> (Option<Filter<'a>>, &'p Part) {
    let (Basis { arena, source, .. }, Parts { frequencies, list, first_words }) = (basis, parts);
    let (mut starts, mut place) = (list[0].spellings.clone(), Place::After(0));
    if contexts.iter().all(|context| matches!(context, Context::Edge | Context::LineFeed)) {
        let line_feed = ByteSet::from(b'\n');
        starts.iter_mut().for_each(|start| start.insert(0, (line_feed, frequencies.of(line_feed))));
        place = Place::LineStart;
    }
    let (mut least, mut best) = (f32::MAX, (None, &list[0]));
    let has_rare_part = list.iter().any(Part::is_rare);
    let choose = |spellings: &[Spelling], candidate| {
        let (cost, needle) = probes::choose(arena, spellings, candidate, frequencies)?;
        Some((if has_rare_part { cost } else { if_often_absent(cost, &needle) }, needle))
    };
    if let Some((cost, needle)) = choose(&starts, ATTEMPT) {
        (least, best.0) = (cost, Some(Filter::Required { needle, place }));
    }
    if let Some((cost, filter)) = expr.and_then(|expr| behind::lower(arena, expr, frequencies))
        && cost < least
    {
        (least, best.0) = (cost, Some(filter));
    }
    if source.lengths.shortest > 0
        && least > RUN_SCAN
        && let Some((cost, run)) = runs::leading(arena, &source.written, usize::MAX, frequencies)
        && cost < least
    {
        (least, best.0) = (cost, Some(Filter::Run(run)));
    }
    for &part in inner.iter().take(TRIED) {
        if let Some((cost, needle)) = choose(&part.spellings, candidate_cost(part))
            // A small gain is not worth another machine.
            && cost < 0.9 * least
            && let Some(place) = place_of(basis, part, frequencies, room)
            // If going back from the part is slow, it is left for a later filter, which costs nothing where the part is
            // common.
            && !(least < DFA_STEP && is_slow_to_place(source, part, place))
        {
            (least, best) = (cost, (Some(Filter::Required { needle, place }), part));
        }
    }
    for part in [&list[0]].into_iter().chain(first_words).chain(inner.iter().copied().take(TRIED)) {
        // The guess at a run's cost is rough and seldom too high, so a scan for words may seem to cost twice as much
        // and still be chosen.
        let to_beat =
            if matches!(best.0, Some(Filter::Run(_))) { 2.0 * least } else { 0.9 * least };
        if let Some((cost, words)) =
            words::choose(source, part, (candidate_cost(part), to_beat), frequencies)
            && let Some(place) = place_of(basis, part, frequencies, room)
        {
            let needle = words::needle(arena, &words, frequencies);
            (least, best) = (cost, (Some(Filter::Required { needle, place }), part));
        }
    }
    best
}

/// Lowers the cost of a needle with a mark such as `@`, which most input lacks altogether. The search for that byte is
/// then the quickest of all. So the needle is preferred, as long as its `cost` is bearable where the mark is common.
fn if_often_absent(cost: f32, needle: &Needle<'_>) -> f32 {
    const BEARABLE: f32 = 0.4;
    let is_often_absent = lone_byte(needle).is_some_and(|byte| br"@$%^~`#|\".contains(&byte));
    if is_often_absent && cost < BEARABLE { 0.015 + cost / 50.0 } else { cost }
}

fn candidate_cost(part: &Part) -> f32 {
    let (shortest, longest) = part.before;
    if longest == Some(shortest) { ATTEMPT } else { 2.0 * ATTEMPT }
}
