//! A vector search alone, for a pattern that is one word, or one in either case.

use automata_program::Strategy;

use super::survey::{Survey, Verdict};
use crate::analysis::bytes::ByteSet;
use crate::analysis::source::Source;
use crate::lower::prefilter::probes::by_bytes;
use crate::nfa::{Graph, Label};
use crate::tuning::COMPARISON;

/// A false hit is compared with the whole word, so a bound on that keeps the search linear.
const LONGEST: usize = 256;

pub(super) fn lower<'a>(survey: &Survey<'a, '_>) -> Verdict<'a> {
    let frequencies = &survey.parts.ok_or("this `codegen` has no vector searches")?.0.frequencies;
    let word = word(survey.lowering.source).ok_or("the pattern is not one short word")?;
    let spelling = word.into_iter().map(|set| (set, frequencies.of(set))).collect();
    let arena = survey.lowering.arena;
    let (_, needle) = by_bytes(arena, &[spelling], (COMPARISON, COMPARISON), frequencies)
        .ok_or("the word is empty")?;
    Ok(Strategy::Literal(arena.keep(needle)))
}

/// The bytes that each position allows, if the NFA is a chain in which those differ in at most one bit.
fn word(source: &Source) -> Option<Vec<ByteSet>> {
    source.lengths.longest.filter(|&longest| longest <= LONGEST && !source.is_anchored)?;
    let (graph, mut word) = (&source.written, Vec::new());
    let mut state = &graph.states[Graph::START.index()];
    while let ([edge], None) = (state.edges.as_slice(), state.accept) {
        state = &graph.states[edge.to.index()];
        let set = match edge.label {
            Label::Set(set) => &graph.sets[set.index()],
            Label::Epsilon | Label::Tag(_) => continue,
            Label::Look(_) => return None,
        };
        let bytes = ByteSet::within(set);
        if set.len() == bytes.len() && (1..=2).contains(&set.len()) {
            let difference = bytes.iter().fold(0, |bits, byte| bits ^ byte);
            word.push(Some(bytes).filter(|_| set.len() == 1 || difference.is_power_of_two())?);
            continue;
        }
        let only = set.chars().next().filter(|_| set.len() == 1)?;
        word.extend(only.encode_utf8(&mut [0; 4]).bytes().map(ByteSet::from));
    }
    (state.edges.is_empty() && state.accept.is_some()).then_some(word)
}
