//! The parts of a pattern in; out, the vector search for the rarest, and the others that are required.

use automata_program::text::Unit;
use automata_program::{Finder, First, Landmark, Pin, Place, Prefilter, Required};

use super::probes::{self, ATTEMPT};
use super::{runs, words};
use crate::analysis::bytes::{ByteSet, Frequencies};
use crate::analysis::lengths::longest_paths;
use crate::analysis::parts::{Heat, Part, Parts};
use crate::analysis::source::Source;
use crate::analysis::spellings::Spelling;
use crate::analysis::variants::{leading_to, relaxed};
use crate::lower::dfa::Builder;
use crate::lower::lowering::Lowering;
use crate::lower::room::Room;
use crate::nfa::{Edge, Label};
use crate::order::sort_by_number;
use crate::syntax::Expr;
use crate::syntax::look::Context;
use crate::{Nfa, StateId};

/// The cost of a candidate whose start must be looked for first.
const WALK_AND_ATTEMPT: f32 = 35.0;
/// A search that costs less than this is quicker than a DFA.
const USEFUL: f32 = 1.5;
/// The parts inside the pattern for which probes are worked out.
const TRIED: usize = 3;
/// Before a rare part, this many bytes are cheaper to scan than to build a machine for.
const NEAR: usize = 12;

/// `contexts` are those that can come before a match, and `room` is for a lead.
pub(in crate::lower) fn lower<'a>(
    lowering: &Lowering<'a, '_>,
    expr: Option<&Expr>,
    parts: &Parts,
    (pin, contexts): (Pin, &[Context]),
    room: Room,
) -> Prefilter<'a> {
    let mut inner: Vec<_> = parts.list[1..].iter().collect();
    // The bits of a float that is not negative are in its order.
    sort_by_number(&mut inner, &|part| part.rate.abs().to_bits().into());
    let (first, part) = if pin.at_start() {
        (None, &parts.list[0])
    } else if let Some(run) = expr.and_then(|expr| runs::exact(lowering.arena, expr)) {
        return Prefilter { first: Some(First::Run(run)), required: &[], sieve: None };
    } else {
        cheapest(lowering, parts, &inner, contexts, room)
    };
    let is_asked = first.is_some() || pin.at_start();
    let required = if is_asked { required(lowering, parts, part) } else { &[] };
    Prefilter { first, required, sieve: None }
}

fn cheapest<'a, 'p>(
    lowering: &Lowering<'a, '_>,
    parts: &'p Parts,
    inner: &[&'p Part],
    contexts: &[Context],
    room: Room,
) -> (Option<First<'a>>, &'p Part) {
    let (Lowering { arena, source, .. }, Parts { frequencies, list }) = (lowering, parts);
    let (mut starts, mut place) = (list[0].spellings.clone(), Place::After(0));
    if contexts.iter().all(|context| matches!(context, Context::Edge | Context::LineFeed)) {
        let line_feed = ByteSet::from(b'\n');
        starts.iter_mut().for_each(|start| start.insert(0, (line_feed, frequencies.of(line_feed))));
        place = Place::LineStart;
    }
    let (mut least, mut best) = (f32::MAX, (None, &list[0]));
    if let Some((cost, landmark)) = probes::choose(arena, &starts, ATTEMPT, frequencies) {
        (least, best.0) = (cost, Some(First::Landmark { landmark, place }));
    }
    if source.lengths.shortest > 0
        && least > runs::SCAN
        && let Some((cost, run)) = runs::leading(arena, &source.written, frequencies)
        && cost < least
    {
        (least, best.0) = (cost, Some(First::Run(run)));
    }
    for &part in inner.iter().take(TRIED) {
        if let Some((cost, landmark)) = probes::choose(arena, &part.spellings, candidate_cost(part), frequencies)
            // A small gain is not worth another machine.
            && cost < 0.9 * least
            // It can still be required, and then costs nothing where it is common.
            && !(least < USEFUL && follows_anything(source, part))
            && let Some(place) = place_of(lowering, part, frequencies, room)
        {
            (least, best) = (cost, (Some(First::Landmark { landmark, place }), part));
        }
    }
    for part in [&list[0]].into_iter().chain(inner.iter().copied().take(TRIED)) {
        if let Some((cost, landmark)) =
            words::choose(lowering, part, (candidate_cost(part), 0.9 * least), frequencies)
            && let Some(place) = place_of(lowering, part, frequencies, room)
        {
            (least, best) = (cost, (Some(First::Landmark { landmark, place }), part));
        }
    }
    best
}

/// Whether going back from the part may never stop, since a loop before it takes any text.
fn follows_anything(source: &Source, part: &Part) -> bool {
    let graph = &source.written;
    let ascii = |set| ByteSet::within(set).without(ByteSet::HIGH).len();
    let takes_all = |edge: &Edge| match edge.label {
        Label::Set(set) => ascii(&graph.sets[set.index()]) == 128,
        _ => false,
    };
    part.before.1.is_none()
        && graph.states.iter().enumerate().any(|(index, state)| {
            state.edges.iter().any(takes_all)
                && source.lengths.before(StateId::new(index)).0 <= part.before.0
        })
}

fn candidate_cost(part: &Part) -> f32 {
    let (shortest, longest) = part.before;
    if longest == Some(shortest) { ATTEMPT } else { WALK_AND_ATTEMPT }
}

fn place_of<'a>(
    lowering: &Lowering<'a, '_>,
    part: &Part,
    frequencies: &Frequencies,
    room: Room,
) -> Option<Place<'a>> {
    let Lowering { arena, source, heat, .. } = *lowering;
    let (shortest, longest) = part.before;
    match longest {
        Some(longest) if longest == shortest => return Some(Place::After(longest)),
        Some(longest @ ..=NEAR) if heat == Heat::Cold => return Some(Place::Within(longest)),
        _ => {}
    }
    let max = match source.unit {
        Unit::Char if longest.is_some() && part.cut.len() == 1 && !part.is_relaxed => {
            longest_paths(&source.written, &vec![1; source.written.sets.len()])[part.cut[0].index()]
        }
        _ => longest,
    };
    let dfas = Builder { arena, source, tuning: max.is_none().then_some(frequencies) };
    let build = |nfa: &Nfa, budget| dfas.backward(&leading_to(source, nfa, &part.cut)?, budget);
    let lead = if part.is_relaxed {
        build(&relaxed(source), room.lead)
    } else if source.has_long_counts() {
        build(&source.nfa, room.exact_lead).or_else(|| build(&relaxed(source), room.lead))
    } else {
        build(&source.nfa, room.lead)
    };
    lead.map(|lead| Place::Behind { lead, max: max.map(|max| max + 1) })
        .or(longest.map(Place::Within))
}

/// The rarest parts beside `first`, and beside each other.
fn required<'a>(lowering: &Lowering<'a, '_>, parts: &Parts, first: &Part) -> &'a [Required<'a>] {
    /// A part that is more common than this is seldom missing.
    const TELLING: f32 = 0.012;
    let arena = lowering.arena;
    let extent = |part: &Part| {
        let (start, _) = part.before;
        let literal =
            |spelling: &Spelling| spelling.iter().take_while(|(set, _)| set.len() <= 2).count();
        start..start + part.spellings.iter().map(literal).min().unwrap_or(0).max(1)
    };
    let mut others: Vec<_> = parts.list.iter().filter(|part| part.literal_rate < TELLING).collect();
    sort_by_number(&mut others, &|part| part.literal_rate.abs().to_bits().into());
    let (mut taken, mut required) = (vec![extent(first)], Vec::new());
    // Where the start is not what is searched for, it is the part that says most about where to go on.
    let start = &parts.list[0];
    if lowering.heat == Heat::Cold && !std::ptr::eq(start, first) {
        let prices = (ATTEMPT, probes::COMPARISON);
        let by_bytes = probes::by_bytes(arena, &start.spellings, prices, &parts.frequencies);
        let found = by_bytes.filter(|found| found.0 < TELLING * 2.0 * ATTEMPT);
        let found =
            found.or_else(|| probes::choose(arena, &start.spellings, ATTEMPT, &parts.frequencies));
        required.extend(found.map(|(_, landmark)| Required { landmark, max: Some(0) }));
        taken.push(0..1);
    }
    for part in others {
        let here = extent(part);
        if required.len() < Required::MOST
            && taken.iter().all(|other| other.end <= here.start || here.end <= other.start)
            && let Some((_, landmark)) =
                probes::choose(arena, &part.spellings, ATTEMPT, &parts.frequencies)
        {
            required.push(Required { landmark, max: part.before.1 });
            taken.push(here);
        }
    }
    arena.slice(&required)
}

pub(in crate::lower) fn summary(prefilter: &Prefilter<'_>) -> Vec<String> {
    let mut stages = Vec::new();
    stages.extend(prefilter.first.map(|first| match first {
        First::Run(_) => "a vector search for a run of one class".into(),
        First::Landmark { landmark, place } => {
            let place = match place {
                Place::After(0) => "at the start",
                Place::LineStart => "at the start of a line",
                _ => "inside the match",
            };
            format!("a vector search for {} {place}", name(&landmark))
        }
    }));
    stages.extend(
        prefilter.required.iter().map(|part| format!("a look for {}", name(&part.landmark))),
    );
    stages.extend(
        prefilter.sieve.map(|sieve| format!("a {}-state sieve", sieve.dfa.table.states - 1)),
    );
    stages
}

fn name(landmark: &Landmark<'_>) -> String {
    match landmark.finder {
        Finder::Bytes([_]) if landmark.values.is_empty() => "1 byte".into(),
        Finder::Bytes(probes) => format!("{} bytes", landmark.values.len().max(probes.len())),
        Finder::Words(_) => "one of many words".into(),
        _ => "one of several words".into(),
    }
}

/// A finder that passes somewhere in every match, and seldom elsewhere. On a short input a third probe
/// costs nothing, since the time goes on starting and ending.
pub(in crate::lower) fn gate<'a>(lowering: &Lowering<'a, '_>, parts: &Parts) -> Option<Finder<'a>> {
    /// What a false hit costs here, against the bytes of a long scan.
    const FALSE_HIT: f32 = 2000.0;
    let mut rare: Vec<_> = parts.list.iter().filter(|part| part.is_rare()).collect();
    sort_by_number(&mut rare, &|part| part.literal_rate.abs().to_bits().into());
    let mut best: Option<(f32, Finder<'a>)> = None;
    for part in rare.into_iter().take(2) {
        let found = probes::finder(lowering.arena, &part.spellings, FALSE_HIT, &parts.frequencies);
        best = found.filter(|found| best.is_none_or(|best| found.0 < 0.7 * best.0)).or(best);
    }
    best.filter(|best| best.0 < FALSE_HIT / 200.0).map(|best| best.1)
}
