//! The product construction by hand: two automata in, the pairs of their own states that some word
//! reaches out, breadth first. Nothing is determinised or merged.

use std::collections::{BTreeMap, HashMap};

use super::moves::{Joint, on};
use crate::nfa::{Graph, Label};
use crate::{ClassId, Construction, Error, ErrorKind, Limits, Nfa, Operation, Provenance, StateId};

type Pair = [Option<StateId>; 2];

impl Construction {
    /// The automaton that runs `left` and `right` side by side. It is deterministic if both are.
    /// An operand takes an empty move alone, and one that has no move on a symbol drops out.
    ///
    /// # Errors
    /// If the product passes the `limits`, or `operation` takes away the words of an operand that
    /// is not [deterministic](Nfa::is_deterministic).
    pub fn product(
        left: &Nfa,
        operation: Operation,
        right: &Nfa,
        limits: Limits,
    ) -> Result<Self, Error> {
        let kept = |accepts| operation.keeps(accepts);
        let is_taken_away =
            [kept([false, true]), kept([true, false])].map(|k| k && !kept([true; 2]));
        let sides = [left, right];
        if (0..2).any(|side| is_taken_away[side] && !sides[side].is_deterministic()) {
            let message = "a product can take away only the words of a deterministic automaton";
            return Err(
                Error::new(ErrorKind::Definition, message).with_help("determinise it first")
            );
        }
        let (joint, mut graph) = (Joint::new(sides), Graph::default());
        let mut budget = limits.budget(left.state_count() + right.state_count());
        let mut pairs = vec![sides.map(|nfa| Some(nfa.start))];
        let mut numbers = HashMap::from([(pairs[0], Graph::START)]);
        while let Some(&pair) = pairs.get(graph.states.len()) {
            let state = graph.add_state();
            if kept([0, 1].map(|side| pair[side].is_some_and(|own| sides[side].is_accepting(own))))
            {
                graph.set_accepting(state);
            }
            let mut targets = BTreeMap::<_, Vec<_>>::new();
            for_each_move(&joint, pair, |class, to| {
                budget.spend(pairs.len(), STEPS_PER_MOVE)?;
                // With one operand left, a word is accepted only if that operand alone suffices.
                if to.iter().all(Option::is_some) || kept(to.map(|own| own.is_some())) {
                    let number = *numbers.entry(to).or_insert(StateId::new(pairs.len()));
                    pairs.extend((number.index() == pairs.len()).then_some(to));
                    targets.entry((number, class.is_some())).or_default().extend(class);
                }
                Ok(())
            })?;
            for ((to, reads), classes) in targets {
                if reads {
                    graph.add_move(state, &joint.alphabet.symbols_of(&classes), to);
                } else {
                    graph.add_edge(state, Label::Epsilon, to);
                }
            }
        }
        let provenance = pairs.into_iter().map(Provenance::Pair).collect();
        Ok(Self { nfa: graph.finish(&joint.alphabet.symbols()), provenance, added: Vec::new() })
    }
}

/// A move is looked up and stored, which is dearer than a step of the subset construction.
const STEPS_PER_MOVE: usize = 20;

fn for_each_move(
    joint: &Joint,
    pair: Pair,
    mut visit: impl FnMut(Option<ClassId>, Pair) -> Result<(), Error>,
) -> Result<(), Error> {
    let moves = [0, 1].map(|side| pair[side].map_or(Vec::new(), |own| joint.moves(side, own)));
    for class in joint.alphabet.classes().map(Some) {
        let [left, right] = moves.each_ref().map(|moves| match on(moves, class) {
            [] => vec![None],
            some => some.iter().map(|step| Some(step.1)).collect(),
        });
        for &left in &left {
            right.iter().try_for_each(|&right| visit(class, [left, right]))?;
        }
    }
    on(&moves[0], None).iter().try_for_each(|step| visit(None, [Some(step.1), pair[1]]))?;
    on(&moves[1], None).iter().try_for_each(|step| visit(None, [pair[0], Some(step.1)]))
}
