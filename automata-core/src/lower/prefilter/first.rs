//! The parts of a pattern in; out, the vector search for the rarest, and the others that are required.

use automata_program::text::Unit;
use automata_program::{First, Landmark, Pin, Place, Prefilter};

use super::probes::{self, ATTEMPT, lone_byte};
use super::{required, runs, words};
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
    let required = if is_asked { required::lower(lowering, parts, (first, part)) } else { &[] };
    Prefilter { first, required, sieve: None }
}

fn cheapest<'a, 'p>(
    lowering: &Lowering<'a, '_>,
    parts: &'p Parts,
    inner: &[&'p Part],
    contexts: &[Context],
    room: Room,
) -> (Option<First<'a>>, &'p Part) {
    let (Lowering { arena, source, .. }, Parts { frequencies, list, first_words }) =
        (lowering, parts);
    let (mut starts, mut place) = (list[0].spellings.clone(), Place::After(0));
    if contexts.iter().all(|context| matches!(context, Context::Edge | Context::LineFeed)) {
        let line_feed = ByteSet::from(b'\n');
        starts.iter_mut().for_each(|start| start.insert(0, (line_feed, frequencies.of(line_feed))));
        place = Place::LineStart;
    }
    let (mut least, mut best) = (f32::MAX, (None, &list[0]));
    let has_rare_part = list.iter().any(Part::is_rare);
    let choose = |spellings: &[Spelling], candidate| {
        let (cost, landmark) = probes::choose(arena, spellings, candidate, frequencies)?;
        Some((if has_rare_part { cost } else { with_luck(cost, &landmark) }, landmark))
    };
    if let Some((cost, landmark)) = choose(&starts, ATTEMPT) {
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
        if let Some((cost, landmark)) = choose(&part.spellings, candidate_cost(part))
            // A small gain is not worth another machine.
            && cost < 0.9 * least
            && let Some(place) = place_of(lowering, part, frequencies, room)
            // It can still be required, and then costs nothing where it is common.
            && !(least < USEFUL && is_slow_to_place(source, part, place))
        {
            (least, best) = (cost, (Some(First::Landmark { landmark, place }), part));
        }
    }
    for part in [&list[0]].into_iter().chain(first_words).chain(inner.iter().copied().take(TRIED)) {
        // A run's cost is the roughest guess of all, and seldom too high.
        let to_beat = if matches!(best.0, Some(First::Run(_))) { 2.0 * least } else { 0.9 * least };
        if let Some((cost, words)) =
            words::choose(source, part, (candidate_cost(part), to_beat), frequencies)
            && let Some(place) = place_of(lowering, part, frequencies, room)
        {
            let landmark = words::landmark(arena, &words, frequencies);
            (least, best) = (cost, (Some(First::Landmark { landmark, place }), part));
        }
    }
    best
}

/// The cost of a landmark with a mark such as `@`, which most input lacks altogether. Then the search for it
/// is the quickest of all, so it is preferred if it is also bearable where the mark is common.
fn with_luck(cost: f32, landmark: &Landmark<'_>) -> f32 {
    const BEARABLE: f32 = 0.4;
    let is_lucky = lone_byte(landmark).is_some_and(|byte| br"@$%^~`#|\".contains(&byte));
    if is_lucky && cost < BEARABLE { 0.015 + cost / 50.0 } else { cost }
}

/// Whether going back from the part may never stop, since a loop before it takes any text; or may crawl
/// through a loop that takes nearly any.
fn is_slow_to_place(source: &Source, part: &Part, place: Place<'_>) -> bool {
    let graph = &source.written;
    let skips = matches!(place, Place::Behind { lead, .. } if !lead.exits.is_empty());
    let takes_all = |edge: &Edge| match edge.label {
        Label::Set(set) => {
            let ascii = ByteSet::within(&graph.sets[set.index()]).without(ByteSet::HIGH);
            ascii.len() >= (if skips { 128 } else { 120 }) && ascii.has(b'\n')
        }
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
