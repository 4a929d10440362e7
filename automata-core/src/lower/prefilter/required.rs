//! The parts of a pattern and its first search in; out, the other parts that are worth looking for.

use automata_program::{Filter, Finder, Needle, Place, Precheck};

use super::place::{Basis, is_slow_to_place, place_of};
use super::probes::{self, lone_byte};
use super::runs;
use crate::analysis::parts::{Heat, Part, Parts};
use crate::analysis::spellings::{LITERAL, Spelling};
use crate::lower::arena::Arena;
use crate::lower::room::Room;
use crate::order::sort_by_chance;
use crate::tuning::{ATTEMPT, COMMON_LITERAL, COMPARISON, DFA_STEP};

/// With more first bytes than this, the buckets of a finder would pass most text.
const MOST_HEADS: usize = 16;

/// A filter for the first bytes of a match, unless the first filter tests those. Its candidates are exact starts, so it
/// is the best one to fall back on.
fn opening<'a>(
    basis: &Basis<'a, '_>,
    parts: &Parts,
    first: (Option<Filter<'a>>, &Part),
) -> Option<Filter<'a>> {
    if matches!(first.0?, Filter::Required { place: Place::LineStart, .. }) {
        return None;
    } else if let Some(needle) = opening_needle(basis.arena, parts, first) {
        return Some(Filter::Required { needle, place: Place::After(0) });
    }
    let is_inner = !std::ptr::eq(&parts.list[0], first.1);
    let (cost, run) = is_inner
        .then(|| runs::leading(basis.arena, &basis.source.written, 1, &parts.frequencies))??;
    (cost < DFA_STEP).then_some(Filter::Run(run))
}

fn opening_needle<'a>(
    arena: &'a Arena,
    Parts { frequencies, list, .. }: &Parts,
    (first, part): (Option<Filter<'a>>, &Part),
) -> Option<Needle<'a>> {
    let (start, Filter::Required { needle, .. }) = (&list[0], first?) else { return None };
    if start.literal_rate >= 1.0 {
        return None;
    }
    let heads = probes::heads(&start.spellings);
    let is_word = |head: &Spelling| head.iter().filter(|(set, _)| set.len() <= LITERAL).count() > 1;
    let is_blurred = |needle: &Needle<'_>| {
        matches!(needle.finder, Finder::Bytes(probes)
            if probes.iter().any(|probe| probe.ignored.count_ones() > 1))
    };
    if !std::ptr::eq(start, part) {
        let prices = (ATTEMPT, COMPARISON);
        let by_bytes = probes::by_bytes(arena, &start.spellings, prices, frequencies);
        // Probes of bytes take far less room than Teddy's. But one that ignores several bits is *blurred*, and passes
        // much that starts no match.
        if let Some((_, needle)) = by_bytes
            && !is_blurred(&needle)
        {
            return Some(needle);
        } else if heads.len() > MOST_HEADS {
            return Some(probes::choose(arena, &start.spellings, ATTEMPT, frequencies)?.1);
        }
    } else if probes::tests_heads(&needle, &heads)
        || heads.len() > MOST_HEADS
        || !(is_blurred(&needle) || heads.iter().all(is_word))
    {
        return None;
    }
    probes::by_heads(arena, &heads, frequencies)
}

/// The filters after the `first`: the start of a match, and then the rarest parts that overlap neither the first's nor
/// each other.
pub(super) fn lower<'a>(
    basis: &Basis<'a, '_>,
    parts: &Parts,
    first: (Option<Filter<'a>>, &Part),
    room: Room,
) -> Vec<Filter<'a>> {
    let arena = basis.arena;
    let extent = |part: &Part| {
        let (start, _) = part.before;
        let literal =
            |spelling: &Spelling| spelling.iter().take_while(|(set, _)| set.len() <= 2).count();
        start..start + part.spellings.iter().map(literal).min().unwrap_or(0).max(1)
    };
    let mut others: Vec<_> = parts.list.iter().filter(|part| part.has_literal()).collect();
    sort_by_chance(&mut others, &|part| part.literal_rate);
    // A near miss often lacks only its end, so the last literal is worth having however common it is.
    if let Some(last) = parts.list[1..].iter().rfind(|part| part.literal_rate < 1.0) {
        others.insert(others.len().min(1), last);
    }
    let (mut taken, mut required) = (vec![extent(first.1)], Vec::new());
    if let Some(filter) = opening(basis, parts, first) {
        required.push(filter);
        taken.push(0..1);
    }
    // A second search for the same byte would read the input twice.
    let sought = match &first.0 {
        Some(Filter::Required { needle, .. }) => lone_byte(needle),
        _ => None,
    };
    for part in others {
        let here = extent(part);
        if required.len() + 1 < Filter::MOST
            && taken.iter().all(|other| other.end <= here.start || here.end <= other.start)
            && let Some((_, needle)) =
                probes::choose(arena, &part.spellings, ATTEMPT, &parts.frequencies)
            && !(needle.rare_byte.is_none() && sought.is_some() && lone_byte(&needle) == sought)
        {
            let place = match part.before.1 {
                Some(longest) => Some(Place::Within(longest)),
                // The part may prove the rarest in this input, and then a reverse prefix skips all before it.
                None if first.0.is_some() && basis.heat == Heat::Hot => place_of(
                    basis,
                    part,
                    &parts.frequencies,
                    Room { reverse_prefix: room.exact_reverse_prefix, ..room },
                )
                .filter(|&place| !is_slow_to_place(basis.source, part, place)),
                None => None,
            };
            required.push(Filter::Required { needle, place: place.unwrap_or(Place::Anywhere) });
            taken.push(here);
        }
    }
    required
}

/// A finder that passes somewhere in every match, and seldom elsewhere. On a short input a third probe
/// costs nothing, since the time goes on starting and ending.
pub(in crate::lower) fn precheck<'a>(
    arena: &'a Arena,
    parts: &Parts,
    is_fit: fn(&Part) -> bool,
) -> Option<Precheck<'a>> {
    /// What a false hit costs here, against the bytes of a long scan.
    const FALSE_HIT: f32 = 2000.0;
    let mut rare: Vec<_> = parts.list.iter().filter(|part| is_fit(part)).collect();
    sort_by_chance(&mut rare, &|part| part.literal_rate);
    let mut best: Option<(f32, Precheck<'a>)> = None;
    for part in rare.into_iter().take(2) {
        let found = probes::finder(arena, &part.spellings, FALSE_HIT, &parts.frequencies);
        let before = part.before.1.filter(|&most| most == part.before.0);
        let found = found.map(|(cost, finder)| (cost, Precheck { finder, before }));
        best = found.filter(|found| best.is_none_or(|best| found.0 < 0.7 * best.0)).or(best);
    }
    best.filter(|best| best.0 < FALSE_HIT * COMMON_LITERAL).map(|best| best.1)
}
