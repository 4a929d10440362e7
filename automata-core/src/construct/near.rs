//! An NFA whose look-arounds are all far in; out, one in which the neighbouring symbol decides what it can.
//!
//! A body of one symbol is a property of the class beside the position, as `\b` is, and costs a search nothing.
//! For a longer body, that class still rules out most positions, so that the body is seldom run.

use crate::nfa::{Edge, Graph, Label};
use crate::syntax::Expr;
use crate::syntax::look::{Around, Look, Neighbour, Side};
use crate::{StateId, SymbolSet};

/// The sets of whole bodies must lie within `symbols`.
pub(crate) fn decide_near(graph: &mut Graph, symbols: &SymbolSet) {
    let (arounds, ascii) = (graph.arounds.clone(), SymbolSet::span(0, 0x7F));
    let mut near_set = |kind: Around, set: Option<SymbolSet>, within: &SymbolSet| {
        let (set, known) = (
            set.filter(|set| set.difference(within).is_empty())?,
            &mut graph.near_sets[kind.side as usize],
        );
        let index = known.iter().take_while(|other| **other != set).count();
        if index == known.len() && index < Neighbour::SETS {
            known.push(set);
        }
        (index < known.len()).then_some(index as u8)
    };
    // The sets are few, so the whole bodies choose first.
    let whole: Vec<_> =
        arounds.iter().map(|(kind, body)| near_set(*kind, lone_set(body), symbols)).collect();
    let nearest = |((kind, body), whole): (&(Around, Expr), &Option<u8>)| {
        near_set(
            *kind,
            (whole.is_none() && !body.is_nullable()).then(|| nearest(body, kind.side)),
            &ascii,
        )
    };
    let nearest: Vec<_> = arounds.iter().zip(&whole).map(nearest).collect();

    for state in (0..graph.states.len()).map(StateId::new) {
        let [Edge { label: far @ Label::Look(Look::Far(id)), to }] =
            graph.states[state.index()].edges[..]
        else {
            continue;
        };
        let kind = arounds[id.index()].0;
        let near = |is_negated, set| Label::Look(Look::Near(Around { is_negated, ..kind }, set));
        if let Some(set) = whole[id.index()] {
            graph.states[state.index()].edges[0].label = near(kind.is_negated, set);
        } else if let Some(set) = nearest[id.index()] {
            let asking = graph.add_state();
            graph.add_edge(asking, far, to);
            graph.states[state.index()].edges[0] = Edge { label: near(false, set), to: asking };
            if kind.is_negated {
                graph.add_edge(state, near(true, set), to);
            }
        }
    }
}

/// The set, if every match is one of its symbols.
fn lone_set(expr: &Expr) -> Option<SymbolSet> {
    match expr {
        Expr::Set(set) => Some(set.clone()),
        Expr::Group { inner, .. } => lone_set(inner),
        Expr::Concat(parts) if parts.len() == 1 => lone_set(&parts[0]),
        Expr::Union(parts) => parts
            .iter()
            .try_fold(SymbolSet::default(), |all, part| Some(all.union(&lone_set(part)?))),
        // The first match is the shortest, and the others say no more.
        Expr::Repeat { inner, min: 1, .. } => lone_set(inner),
        _ => None,
    }
}

/// The symbols that a match on this side of a position can have next to it.
fn nearest(expr: &Expr, side: Side) -> SymbolSet {
    let (parts, mut all) = match expr {
        Expr::Set(set) => return set.clone(),
        Expr::Around { .. } => return SymbolSet::default(),
        _ => (expr.children(), SymbolSet::default()),
    };
    for index in 0..parts.len() {
        let part = &parts[if side == Side::After { index } else { parts.len() - 1 - index }];
        all = all.union(&nearest(part, side));
        if matches!(expr, Expr::Concat(_)) && !part.is_nullable() {
            break;
        }
    }
    all
}
