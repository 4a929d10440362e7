//! An NFA over characters in, one over the bytes of their UTF-8 out. Priorities are kept.

use std::collections::BTreeMap;

use regex_syntax::utf8::Utf8Sequences;

use crate::nfa::{Edge, Graph, Label};
use crate::symbol::RAW;
use crate::{Error, ErrorKind, Limits, StateId, SymbolSet};

/// The ways to spell a symbol of one set: as one byte, or as a sequence of byte ranges.
pub(crate) struct Spellings {
    pub(crate) single: SymbolSet,
    pub(crate) longer: Vec<Vec<(u8, u8)>>,
}

impl Spellings {
    pub(crate) fn of(set: &SymbolSet) -> Self {
        let raw = set.spans().iter().filter(|span| span.0 > RAW).map(|s| (s.0 - RAW, s.1 - RAW));
        let ascii = set.intersection(&SymbolSet::span(0, 0x7F));
        let mut longer = Vec::new();
        for range in set.difference(&ascii).ranges() {
            for sequence in Utf8Sequences::new(*range.start(), *range.end()) {
                longer.push(sequence.as_slice().iter().map(|r| (r.start, r.end)).collect());
            }
        }
        Self { single: ascii.union(&SymbolSet::from_spans(raw.collect())), longer }
    }
}

pub(crate) fn lower(graph: &Graph) -> Result<Graph, Error> {
    let spellings: Vec<_> = graph.sets.iter().map(Spellings::of).collect();
    let mut bytes = Graph {
        states: graph.states.clone(),
        repetitions: graph.repetitions.clone(),
        ..Graph::default()
    };
    let singles: Vec<_> = spellings.iter().map(|spelling| bytes.label(&spelling.single)).collect();
    // Sequences that end alike share their last states.
    let mut tails = BTreeMap::new();
    let mut added = 0;
    for (from, state) in graph.states.iter().enumerate() {
        let mut edges = Vec::new();
        for edge in &state.edges {
            let Label::Set(set) = edge.label else {
                edges.push(*edge);
                continue;
            };
            edges.push(Edge { label: singles[set.index()], to: edge.to });
            for sequence in &spellings[set.index()].longer {
                added += 1;
                edges.push(spell(&mut bytes, &mut tails, sequence, edge.to));
            }
        }
        bytes.states[from].edges = edges;
        if added > Limits::EXPANDED_SIZE / 4 {
            let limit = Limits::EXPANDED_SIZE;
            let message = format!("spelt in bytes, the pattern passes the size limit of {limit}");
            return Err(Error::new(ErrorKind::SizeLimit, message)
                .with_help("use a smaller count, or ASCII classes by `(?-u)`"));
        }
    }
    Ok(bytes)
}

/// The first edge of a path that reads `sequence` and ends at `to`.
fn spell(
    graph: &mut Graph,
    tails: &mut BTreeMap<((u8, u8), StateId), StateId>,
    sequence: &[(u8, u8)],
    mut to: StateId,
) -> Edge {
    let set = |(first, last): (u8, u8)| SymbolSet::span(first.into(), last.into());
    for &range in sequence[1..].iter().rev() {
        to = *tails.entry((range, to)).or_insert_with(|| {
            let state = graph.add_state();
            graph.add_move(state, &set(range), to);
            state
        });
    }
    Edge { label: graph.label(&set(sequence[0])), to }
}
