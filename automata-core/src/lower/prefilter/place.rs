//! A part of a pattern in; out, how to get from it to the start of the match.

use automata_program::text::Unit;
use automata_program::{Classes, Place};

use crate::analysis::bytes::{ByteSet, Frequencies};
use crate::analysis::lengths::longest_paths;
use crate::analysis::parts::{Heat, Part};
use crate::analysis::source::Source;
use crate::analysis::variants::{leading_to, relaxed};
use crate::lower::arena::Arena;
use crate::lower::bodies::Bodies;
use crate::lower::dfa::Builder;
use crate::lower::room::Room;
use crate::nfa::{Edge, Label};
use crate::{Nfa, StateId};

/// Before a rare part, this many bytes are cheaper to scan than to build a machine for.
const NEAR: usize = 12;

/// What a prefilter is built from. The source is that of the parts.
#[derive(Clone, Copy)]
pub(in crate::lower) struct Basis<'a, 's> {
    pub(in crate::lower) arena: &'a Arena,
    pub(in crate::lower) source: &'s Source,
    pub(in crate::lower) classes: &'a Classes<'a>,
    pub(in crate::lower) heat: Heat,
}

pub(super) fn place_of<'a>(
    basis: &Basis<'a, '_>,
    part: &Part,
    frequencies: &Frequencies,
    room: Room,
) -> Option<Place<'a>> {
    let Basis { arena, source, classes, heat } = *basis;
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
    let dfas = Builder {
        arena,
        source,
        bodies: &Bodies::NONE,
        tuning: max.is_none().then_some(frequencies),
    };
    let build = |nfa: &Nfa, budget| dfas.backward(&leading_to(source, nfa, &part.cut)?, budget);
    let reverse_prefix = if part.is_relaxed {
        build(&relaxed(source), room.reverse_prefix)
    } else if source.has_long_counts() {
        build(&source.nfa, room.exact_reverse_prefix)
            .or_else(|| build(&relaxed(source), room.reverse_prefix))
    } else {
        build(&source.nfa, room.reverse_prefix)
    };
    reverse_prefix
        .map(|reverse_prefix| Place::Behind {
            classes,
            reverse_prefix,
            max: max.map(|max| max + 1),
        })
        .or(longest.map(Place::Within))
}

/// Whether the scan back from the part may be very long. It is if a loop before the part takes any text, or takes
/// nearly any and is not accelerated.
pub(super) fn is_slow_to_place(source: &Source, part: &Part, place: Place<'_>) -> bool {
    let graph = &source.written;
    let skips =
        matches!(place, Place::Behind { reverse_prefix, .. } if !reverse_prefix.exits.is_empty());
    let takes_all = |edge: &Edge| match edge.label {
        Label::Set(set) => {
            let ascii = ByteSet::within(&graph.sets[set.index()]).ascii();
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
