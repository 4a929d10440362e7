//! An NFA in, its tables and a bound on the memory of its simulation out.

use automata_program::edge::{ACCEPT, EPSILON, FAIL, LAST, LOOK, SET, TAG};
use automata_program::text::Unit;
use automata_program::{Classes, Looks, Nfa, words_for};

use super::arena::Arena;
use super::classes;
use super::options::Codegen;
use crate::analysis::source::{Source, universe};
use crate::nfa::{Graph, Label};
use crate::syntax::look::{Context, Side};
use crate::{Error, ErrorKind};

pub(super) const NAME: &str = "the fallback, which simulates the NFA";

/// The most bytes of stack that one simulation may take, with words of 64 bits.
const STACK_LIMIT: usize = 256 * 1024;
/// Groups are found in more passes once one would take more than this.
const WINDOW_BYTES: usize = 16 * 1024;

/// The state in which each rule accepts. Thompson's construction gives such a state no other edge.
pub(super) fn accepting_states(nfa: &Nfa<'_>) -> Vec<u32> {
    (0..nfa.edge_count as u32)
        .filter(|&state| nfa.edge(state as usize).0 == ACCEPT + LAST)
        .collect()
}

/// The same on every target, so that every build decides alike.
fn stack_bytes(nfa: &Nfa<'_>, width: usize) -> usize {
    8 * (nfa.words(width) - words_for(nfa.edge_count) + nfa.edge_count.div_ceil(64))
}

/// Refuses a simulation with threads that would take too much stack.
pub(super) fn check_stack(nfa: &Nfa<'_>) -> Result<(), Error> {
    if stack_bytes(nfa, 1) <= STACK_LIMIT {
        return Ok(());
    }
    let (needed, limit) = (stack_bytes(nfa, 1).div_ceil(1024), STACK_LIMIT / 1024);
    let message = format!(
        "the DFA passes the state limit, and the fallback would take {needed} KiB of stack, \
         which passes its limit of {limit} KiB"
    );
    Err(Error::new(ErrorKind::SizeLimit, message)
        .with_help("use smaller counts, or raise `state_limit` if the DFA is not much larger"))
}

/// How many of `slots` to track in one pass.
pub(super) fn widest_window(nfa: &Nfa<'_>, slots: usize) -> usize {
    (2..=slots).take_while(|&width| stack_bytes(nfa, width) <= WINDOW_BYTES).last().unwrap_or(1)
}

pub(super) fn lower<'a>(
    arena: &'a Arena,
    source: &Source,
    classes: &'a Classes<'a>,
) -> &'a Nfa<'a> {
    let nfa = &source.nfa;
    let states = &nfa.graph.states[..source.anywhere.index()];
    let mut firsts = vec![0];
    for state in states {
        let count = (state.edges.len() + usize::from(state.accept.is_some())).max(1);
        firsts.push(firsts[firsts.len() - 1] + count as u32);
    }

    let mut edges = Vec::new();
    let (mut uses, mut depth) = (vec![0; nfa.members.len()], 0);
    for (index, state) in states.iter().enumerate() {
        for edge in &state.edges {
            let (kind, payload) = match edge.label {
                Label::Epsilon => (EPSILON, 0),
                Label::Set(set) => {
                    uses[set.index()] += 1;
                    (SET, set.0)
                }
                Label::Look(look) => {
                    (LOOK, source.looks.iter().take_while(|&&l| l != look).count() as u32)
                }
                Label::Tag(tag) => (TAG, tag.0),
            };
            depth += usize::from(kind == TAG);
            edges.extend([kind as u32, payload, firsts[edge.to.index()]]);
        }
        match state.accept {
            Some(rule) => edges.extend([ACCEPT as u32, rule.0, 0]),
            None if state.edges.is_empty() => edges.extend([FAIL as u32, 0, 0]),
            None => {}
        }
        edges[3 * (firsts[index + 1] as usize - 1)] += LAST as u32;
        // A state waits on the stack while one of its empty moves is followed.
        let forks = state.edges.iter().any(|edge| !matches!(edge.label, Label::Set(_)));
        depth += usize::from(forks && firsts[index + 1] - firsts[index] > 1);
    }

    let columns = nfa.alphabet.class_count() + 1;
    let (mut sets, mut threads) = (vec![0; (uses.len() * columns).div_ceil(8)], vec![0; columns]);
    for (set, classes) in nfa.members.iter().enumerate() {
        for class in classes {
            let bit = set * columns + class.index();
            sets[bit / 8] |= 1 << (bit % 8);
            threads[class.index()] += uses[set];
        }
    }
    let threads = threads.into_iter().max().unwrap_or(0) + 1;
    let (edge_count, looks) = (edges.len() / 3, looks(arena, source, classes));
    let (edges, sets) = (arena.cells(&edges), arena.cells(&sets));
    arena.keep(Nfa { classes, edges, edge_count, sets, looks, threads, depth })
}

fn looks<'a>(arena: &'a Arena, source: &Source, classes: &'a Classes<'a>) -> Option<Looks<'a>> {
    if source.looks.is_empty() {
        return None;
    }
    let apart = (!source.allows_dfa()).then(|| {
        let mut graph = Graph::default();
        let state = graph.add_state();
        source.looks.iter().for_each(|&look| graph.add_edge(state, Label::Look(look), state));
        graph.finish(&universe(Unit::Char))
    });
    let nfa = apart.as_ref().unwrap_or(&source.nfa);
    let contexts = |side| {
        arena.cells(&nfa.contexts(side).iter().map(|&context| context as u32).collect::<Vec<_>>())
    };
    let holds = source.looks.iter().map(|look| {
        let pairs =
            Context::ALL.iter().flat_map(|&before| Context::ALL.map(|after| (before, after)));
        let holding = pairs.filter(|&(before, after)| look.holds(before, after));
        holding.fold(0, |bits, (before, after)| bits | 1 << (8 * before as u32 + after as u32))
    });
    Some(Looks {
        classes: apart
            .as_ref()
            .map_or(classes, |nfa| classes::lower(arena, nfa, Unit::Char, Codegen::Speed)),
        before: contexts(Side::Before),
        after: contexts(Side::After),
        holds: arena.slice(&holds.collect::<Vec<_>>()),
    })
}
