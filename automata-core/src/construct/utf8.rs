//! An NFA over characters in, one over the bytes of their UTF-8 out. Priorities are kept.
//!
//! The spellings of one set form a trie, so a thread that reads a character stays one thread.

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
        arounds: graph.arounds.clone(),
        near_sets: graph.near_sets.clone(),
        ..Graph::default()
    };
    let singles: Vec<_> = spellings.iter().map(|spelling| bytes.label(&spelling.single)).collect();
    let mut tails = Tails::new();
    let mut added = 0;
    for (from, state) in graph.states.iter().enumerate() {
        let mut edges = Vec::new();
        for edge in &state.edges {
            let Label::Set(set) = edge.label else {
                edges.push(*edge);
                continue;
            };
            edges.push(Edge { label: singles[set.index()], to: edge.to });
            let longer = &spellings[set.index()].longer;
            added += longer.len();
            for step in spell(&mut bytes, &mut tails, longer, 0, edge.to) {
                edges.push(edge_of(&mut bytes, step));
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

/// A range of bytes, and the state that it leads to.
type Step = (u8, u8, StateId);
/// The states inside characters, by their steps, so that sequences which end alike share them.
type Tails = BTreeMap<Vec<Step>, StateId>;

/// The steps of a state that reads the `sequences` from the byte `depth` on, and then goes `to`. The
/// sequences are sorted, and agree before that byte.
fn spell(
    graph: &mut Graph,
    tails: &mut Tails,
    sequences: &[Vec<(u8, u8)>],
    depth: usize,
    to: StateId,
) -> Vec<Step> {
    let mut steps = Vec::new();
    for alike in sequences.chunk_by(|a, b| a[depth] == b[depth]) {
        let ((first, last), mut next) = (alike[0][depth], to);
        if depth + 1 < alike[0].len() {
            let rest = spell(graph, tails, alike, depth + 1, to);
            next = *tails.entry(rest).or_insert_with_key(|rest| {
                let state = graph.add_state();
                for &step in rest {
                    let edge = edge_of(graph, step);
                    graph.states[state.index()].edges.push(edge);
                }
                state
            });
        }
        steps.push((first, last, next));
    }
    steps
}

fn edge_of(graph: &mut Graph, (first, last, to): Step) -> Edge {
    Edge { label: graph.label(&SymbolSet::span(first.into(), last.into())), to }
}
