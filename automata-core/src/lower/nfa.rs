//! An NFA in, its tables out.

use automata_program::edge::{ACCEPT, COUNT, EPSILON, FAIL, LAST, LOOK, SET, SWITCH, TAG};
use automata_program::text::Unit;
use automata_program::{ByteRange, CACHE_CELLS, Classes, Count, Looks, Nfa, Order};

use super::arena::Arena;
use super::bodies::Bodies;
use super::fingerprint::{fingerprint, serial_number};
use super::guards::Guards;
use super::options::{Codegen, Effort};
use super::{classes, stack};
use crate::StateId;
use crate::analysis::bytes::{ByteSet, Frequencies};
use crate::analysis::source::{Source, universe};
use crate::id::SetId;
use crate::intern::Interner;
use crate::nfa::{Edge, Graph, Label, Repetition, State};
use crate::syntax::Greed;
use crate::syntax::look::{Look, Side};
use crate::tuning::LARGE_COUNT;

pub(super) const NAME: &str = "the fallback, which runs the NFA";

pub(super) fn lower<'a>(
    arena: &'a Arena,
    source: &Source,
    classes: &'a Classes<'a>,
    bodies: &Bodies<'a>,
    effort: Effort,
) -> &'a Nfa<'a> {
    let states = &source.nfa.graph.states[..source.anywhere.index()];
    let counted = counted(source);
    let firsts = first_edges(source, &counted);
    let stored = firsts[states.len()] as usize;
    let mut tables = Tables::new(source, stored);
    for (index, state) in
        states.iter().enumerate().filter(|&(index, _)| firsts[index] < firsts[index + 1])
    {
        if let Some(repetition) = counted[index] {
            tables.add_count(repetition, firsts[repetition.exit.index()]);
        } else {
            let forks = firsts[index + 1] - firsts[index] > 1;
            if is_wide(state) {
                tables.add_switch(state);
            }
            state
                .edges
                .iter()
                .for_each(|edge| tables.add_edge(edge, firsts[edge.to.index()], forks));
            match state.accept {
                Some(rule) => tables.edges.extend([ACCEPT as u32, rule.0, 0]),
                None if state.edges.is_empty() => tables.edges.extend([FAIL as u32, 0, 0]),
                None => {}
            }
            // A state waits on the stack while one of its empty moves is followed.
            tables.depth += usize::from(
                forks && state.edges.iter().any(|edge| !matches!(edge.label, Label::Set(_))),
            );
        }
        tables.edges[3 * (firsts[index + 1] as usize - 1)] += LAST as u32;
    }
    let starts = tables.guard(Graph::START) as usize;
    let nfa = Nfa {
        classes,
        edges: arena.cells(&tables.edges),
        stored,
        edge_count: tables.edge_count,
        counts: arena.slice(&tables.counts),
        jumps: arena.cells(&tables.jumps),
        has_empty_cycle: tables.guards.is_none(),
        has_ambiguous_count: tables.counts.iter().any(|count| {
            count.order != Order::Possessive && count.states() >= LARGE_COUNT as usize
        }),
        sets: arena.slice(&tables.packed_sets()),
        starts,
        looks: looks(arena, source, classes, bodies),
        threads: tables.threads.iter().max().map_or(0, |&most| most.min(most_threads(source))) + 1,
        depth: tables.depth,
        width: 0,
        fingerprint: None,
        has_heap: effort != Effort::Ahead,
    };
    // The cache must hold a few of the largest states, and the class of a symbol must tell its context.
    let is_lazy =
        nfa.edge_count.max(classes.count) <= CACHE_CELLS as usize / 8 && source.allows_dfa();
    let fingerprint =
        is_lazy.then(|| if nfa.has_heap { serial_number() } else { fingerprint(&nfa) });
    arena.keep(Nfa { width: stack::widest_window(&nfa, tables.slots), fingerprint, ..nfa })
}

/// A set that is spelt in bytes has many edges, but at most two are taken at once: one inside a character,
/// and one that reads a byte on its own. A count may have one more state than it has copies.
fn most_threads(source: &Source) -> usize {
    let edges = source.written.states.iter().flat_map(|state| &state.edges);
    2 * edges.filter(|edge| matches!(edge.label, Label::Set(_))).count()
        + source.written.repetitions.len()
}

/// For each state, the repetition of one set that starts there, if it is to stay a count.
fn counted(source: &Source) -> Vec<Option<&Repetition>> {
    let graph = &source.nfa.graph;
    let mut counted = vec![None; source.anywhere.index()];
    for repetition in &graph.repetitions {
        let is_one_edge = graph.states[repetition.body.index()].edges.len() == 1;
        if repetition.is_of_set && is_one_edge && repetition.max.is_none_or(|max| max >= 4) {
            counted[repetition.entry.index()] = Some(repetition);
        }
    }
    counted
}

/// Whether a state has so many empty moves that a backtracker should look up the one to take.
fn is_wide(state: &State) -> bool {
    state.edges.len() >= 8
        && state.accept.is_none()
        && state.edges.iter().all(|edge| edge.label == Label::Epsilon)
}

/// The index of each state's first edge, and then the number of edges. A state inside a count has none.
fn first_edges(source: &Source, counted: &[Option<&Repetition>]) -> Vec<u32> {
    let states = &source.nfa.graph.states;
    let (mut sizes, mut work) = (vec![0; counted.len()], vec![Graph::START]);
    while let Some(next) = work.pop() {
        let (state, size) = (&states[next.index()], &mut sizes[next.index()]);
        match counted[next.index()] {
            _ if *size > 0 => {}
            Some(repetition) => {
                *size = 1;
                work.push(repetition.exit);
            }
            None => {
                let extra = u32::from(state.accept.is_some()) + u32::from(is_wide(state));
                *size = (state.edges.len() as u32 + extra).max(1);
                work.extend(state.edges.iter().map(|edge| edge.to));
            }
        }
    }
    let mut firsts = vec![0];
    for (index, size) in sizes.into_iter().enumerate() {
        // A rule that can never match keeps its accepting state, and so the others their numbers.
        firsts.push(
            firsts[index]
                + if size == 0 && states[index].accept.is_some() && states[index].edges.is_empty() {
                    1
                } else {
                    size
                },
        );
    }
    firsts
}

struct Tables<'s> {
    source: &'s Source,
    guards: Option<Guards>,
    edges: Vec<u32>,
    counts: Vec<Count>,
    jumps: Vec<u32>,
    edge_count: usize,
    /// The columns of each set and each guard. The first holds all.
    sets: Interner,
    /// The number there of each of the NFA's sets.
    numbers: Vec<u32>,
    /// For each class, the edges that it can take.
    threads: Vec<usize>,
    depth: usize,
    /// The slots of the groups, without those of the whole match.
    slots: usize,
}

impl<'s> Tables<'s> {
    fn new(source: &'s Source, stored: usize) -> Self {
        let (nfa, mut sets) = (&source.nfa, Interner::new());
        sets.intern(&vec![u32::MAX; Guards::words(nfa)]);
        let numbers = (0..nfa.members.len())
            .map(|set| sets.intern(&Guards::of_set(nfa, set)) as u32)
            .collect();
        let (guards, threads) =
            (Guards::of(nfa, source.anywhere.index()), vec![0; nfa.alphabet.class_count()]);
        Self {
            source,
            guards,
            edges: Vec::new(),
            counts: Vec::new(),
            jumps: Vec::new(),
            edge_count: stored,
            sets,
            numbers,
            threads,
            depth: 0,
            slots: 0,
        }
    }

    fn guard(&mut self, state: StateId) -> u32 {
        self.guards.as_ref().map_or(0, |guards| self.sets.intern(guards.get(state)) as u32)
    }

    fn use_set(&mut self, set: SetId, times: usize) -> u32 {
        for class in &self.source.nfa.members[set.index()] {
            self.threads[class.index()] += times;
        }
        self.numbers[set.index()]
    }

    fn add_edge(&mut self, edge: &Edge, target: u32, forks: bool) {
        let (kind, payload) = match edge.label {
            Label::Epsilon if forks => (EPSILON, self.guard(edge.to) + 1),
            Label::Epsilon => (EPSILON, 0),
            Label::Set(set) => (SET, self.use_set(set, 1)),
            Label::Look(look) => {
                (LOOK, near_then_far(self.source).take_while(|&l| l != look).count() as u32)
            }
            Label::Tag(tag) => (TAG, tag.0),
        };
        if kind == TAG {
            (self.depth, self.slots) = (self.depth + 1, self.slots.max(payload as usize - 1));
        }
        self.edges.extend([kind as u32, payload, target]);
    }

    fn add_switch(&mut self, state: &State) {
        let (columns, row) = (self.threads.len() + 1, self.jumps.len());
        self.edges.extend([SWITCH as u32, (row / columns) as u32, 0]);
        self.jumps.resize(row + columns, 0);
        for (edge, distance) in state.edges.iter().zip(1..) {
            let guard = self.guard(edge.to) as usize;
            let words = self.sets.get(guard);
            for (column, jump) in self.jumps[row..].iter_mut().enumerate() {
                if words[column / 32] >> (column % 32) & 1 == 1 {
                    *jump = if *jump == 0 { 2 * distance } else { *jump | 1 };
                }
            }
        }
    }

    fn add_count(&mut self, repetition: &Repetition, exit: u32) {
        let (Repetition { min, max, .. }, nfa) = (*repetition, &self.source.nfa);
        let Label::Set(id) = nfa.graph.states[repetition.body.index()].edges[0].label else {
            unreachable!("the body of a count reads its set")
        };
        let (set, follow) = (self.numbers[id.index()], self.guard(repetition.exit));
        let is_apart = self
            .sets
            .get(set as usize)
            .iter()
            .zip(self.sets.get(follow as usize))
            .all(|(a, b)| a & b == 0);
        let order = match repetition.greed {
            _ if is_apart => Order::Possessive,
            Greed::Greedy => Order::Greedy,
            Greed::Lazy => Order::Lazy,
        };
        let (first, stops) = (self.edge_count as u32, stops(self.source, id));
        let count = Count { set, min, max, order, first, exit, follow, stops };
        self.use_set(id, count.states());
        self.edges.extend([COUNT as u32, self.counts.len() as u32, first]);
        // A closure comes into a count once from before it, and may start inside it.
        (self.edge_count, self.depth) = (self.edge_count + 2 * count.states(), self.depth + 2);
        self.counts.push(count);
    }

    /// Eight bits a cell, and one bit for each set and column.
    fn packed_sets(&self) -> Vec<u8> {
        let columns = self.threads.len() + 1;
        let mut cells = vec![0; (self.sets.len() * columns).div_ceil(8)];
        for set in 0..self.sets.len() {
            let (words, mut column) = (self.sets.get(set), 0);
            while column < columns {
                let bit = set * columns + column;
                cells[bit / 8] |= ((words[column / 32] >> (column % 32) & 1) as u8) << (bit % 8);
                column += 1;
            }
        }
        cells
    }
}

/// Four ranges that hold every byte which is not a symbol of `set` on its own.
fn stops(source: &Source, set: SetId) -> [ByteRange; 4] {
    let bytes = classes::single_bytes(&source.nfa.alphabet, source.unit);
    let members = source.nfa.members[set.index()].iter();
    let others = members.fold(ByteSet::ALL, |others, class| others.without(bytes[class.index()]));
    let ranges = Frequencies::english().cover(others, 4).ranges();
    [0, 1, 2, 3]
        .map(|index| ranges.get(index).or(ranges.first()).copied().unwrap_or(ByteRange::NEVER))
}

/// The assertions in the order of their numbers.
fn near_then_far(source: &Source) -> impl Iterator<Item = Look> {
    let those =
        |are_far| source.looks.iter().filter(move |look| matches!(look, Look::Far(_)) == are_far);
    those(false).chain(those(true)).copied()
}

fn looks<'a>(
    arena: &'a Arena,
    source: &Source,
    classes: &'a Classes<'a>,
    bodies: &Bodies<'a>,
) -> Option<Looks<'a>> {
    if source.looks.is_empty() {
        return None;
    }
    let apart = (!source.allows_dfa()).then(|| {
        let mut graph = Graph { near_sets: source.nfa.graph.near_sets.clone(), ..Graph::default() };
        let state = graph.add_state();
        source.looks.iter().for_each(|&look| graph.add_edge(state, Label::Look(look), state));
        graph.finish(&universe(Unit::Char))
    });
    let nfa = apart.as_ref().unwrap_or(&source.nfa);
    let [befores, afters] = [Side::Before, Side::After].map(|side| nfa.distinct_contexts(side));
    let numbers = |side, distinct: &[_]| {
        let number = |context| distinct.iter().take_while(|&other| other != context).count() as u32;
        arena.cells(&nfa.contexts(side).iter().map(number).collect::<Vec<_>>())
    };
    let (mut holds, mut far) = (Vec::new(), Vec::new());
    for look in near_then_far(source) {
        match look {
            Look::Far(id) => far.push(bodies.get(id)),
            _ => befores.iter().for_each(|&before| {
                holds.extend(afters.iter().map(|&after| look.holds_between(before, after)))
            }),
        }
    }
    let packed = |bits: &[bool]| bits.iter().rev().fold(0, |byte, &bit| byte << 1 | u8::from(bit));
    Some(Looks {
        classes: apart
            .as_ref()
            .map_or(classes, |nfa| classes::lower(arena, nfa, Unit::Char, Codegen::Speed)),
        before: numbers(Side::Before, &befores),
        after: numbers(Side::After, &afters),
        befores: befores.len(),
        afters: afters.len(),
        holds: arena.slice(&holds.chunks(8).map(packed).collect::<Vec<_>>()),
        near: source.looks.len() - far.len(),
        far: arena.slice(&far),
    })
}
