//! A program in, the most stack that one call of its methods takes out.

use automata_program::{
    Around, Attempt, Body, Bounds, Dfa, Floor, GroupFinder, Groups, Looks, Nfa, Search, Strategy,
    Whole, words_for,
};

use super::compiled::Compiled;
use crate::engine::backtrack;
use crate::engine::scratch::{frame_cells, scratch_bytes};

/// The stack that our functions take for their own variables, in Cargo's default profiles: `FRAMES` for a search, and
/// `AROUND_FRAMES` more for each level of look-around. Unoptimised, the kernels for AVX-512 take the most.
const FRAMES: usize = size_of::<usize>() * if cfg!(debug_assertions) { 3072 } else { 512 };
const AROUND_FRAMES: usize = FRAMES / 8;
/// How often a set of captures may be copied on its way out.
const COPIES: usize = 8;

/// The value of a matcher's `STACK_BYTES`.
pub const fn stack_bytes<P: Compiled>() -> usize {
    of_program(P::SEARCH, P::GROUPS, &P::WHOLE)
}

const fn of_program(search: &Search<'_>, groups: &Groups<'_>, whole: &Whole<'_>) -> usize {
    let mut most = match search.strategy {
        Strategy::Literal(_) => 0,
        Strategy::AtStart(dfa) | Strategy::AtEnd(dfa) => of_arounds(dfa.tests),
        Strategy::Candidates(plan) => max(
            match plan.attempt {
                Attempt::Dfa(dfa) => of_dfa(dfa),
                Attempt::Backtracker(nfa) => of_nfa(nfa, backtrack::most_words(nfa)),
            },
            if let Floor::Nfa(nfa) = plan.floor { of_nfa(nfa, 0) } else { 0 },
        ),
    };
    if let GroupFinder::Nfa { nfa, mut bodies } = groups.finder {
        most = max(most, of_groups(nfa));
        while let [body, rest @ ..] = bodies {
            (most, bodies) = (max(most, of_groups(body.nfa)), rest);
        }
    }
    if let Some(Bounds { keep: Some(nfa), .. }) = search.bounds {
        most = max(most, of_groups(nfa));
    }
    if let Whole::Nfa(nfa) = whole {
        most = max(most, frame_cells(4 * nfa.set_bytes()) + of_looks(nfa));
    }
    FRAMES + most + COPIES * size_of::<usize>() * (groups.registers + search.memo.words())
}

const fn of_dfa(dfa: &Dfa<'_>) -> usize {
    scratch_bytes(2 * words_for(dfa.table.states)) + of_arounds(dfa.tests)
}

/// For its simulation, or for another engine that takes so many `words`.
const fn of_nfa(nfa: &Nfa<'_>, words: usize) -> usize {
    scratch_bytes(max(max(words, nfa.words(nfa.width)), 2 * words_for(nfa.edge_count + 1)))
        + of_looks(nfa)
}

const fn of_groups(nfa: &Nfa<'_>) -> usize {
    of_nfa(nfa, backtrack::most_words(nfa))
}

const fn of_looks(nfa: &Nfa<'_>) -> usize {
    if let Some(Looks { far, .. }) = nfa.looks { of_arounds(far) } else { 0 }
}

const fn of_arounds(mut arounds: &[&Around<'_>]) -> usize {
    let mut most = 0;
    while let [around, rest @ ..] = arounds {
        let inside = match around.body {
            Body::Dfa { dfa, .. } => of_arounds(dfa.tests),
            Body::Nfa(nfa) if nfa.edge_count <= Body::FEW_EDGES => {
                3 * Body::FEW_EDGES / 8 + of_looks(nfa)
            }
            Body::Nfa(nfa) => 3 * (Body::MOST_EDGES / 8) as usize + of_looks(nfa),
            Body::Origin => 0,
        };
        (most, arounds) = (max(most, AROUND_FRAMES + inside), rest);
    }
    most
}

const fn max(a: usize, b: usize) -> usize {
    if a > b { a } else { b }
}
