//! Two NFAs and a claim about them in, a shortest word that refutes it out, with neither DFA built.
//!
//! A word of one automaton is missing from the other if it leads some path of the first to
//! acceptance, and no path of the second. So the search is over a state of the first and a set of
//! states of the second. Of two such pairs with the same state, the one with the smaller set fails
//! on every word that the other fails on, so only the pairs with minimal sets, an *antichain*, are
//! followed (De Wulf, Doyen, Henzinger and Raskin, 2006). The search is breadth first, and a pair
//! gives way only to one that a word no longer than its own has reached.

use std::collections::HashMap;

use super::bisimulation::{Rows, TASK};
use super::moves::{Joint, on, sorted};
use crate::compare::example;
use crate::intern::Interner;
use crate::limits::Budget;
use crate::{
    AcceptedBy, ClassId, Construction, Counterexample, Error, Limits, Nfa, Operation, Relation,
    StateId,
};

/// The most pairs of subsets that the plain search is given, before antichains take over.
const PLAIN_STATES: usize = 1_000;

impl Relation {
    /// As [`counterexample`](Self::counterexample), but for NFAs whose DFAs may be huge. States that
    /// move alike are merged, and a set of states is not followed if a subset of it has been.
    ///
    /// ```
    /// use automata_core::{Limits, Pattern, Relation};
    ///
    /// let limits = Limits::default();
    /// let left = Pattern::textbook("(a+b)*a(a+b)^{40}", None)?.to_nfa(limits)?;
    /// let right = Pattern::textbook("(a*b)*a*a(a+b)^{40}", None)?.to_nfa(limits)?;
    /// assert_eq!(Relation::Equivalent.counterexample_by_antichains(&left, &right, limits)?, None);
    /// # Ok::<(), automata_core::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the search passes the `limits` before it has an answer.
    pub fn counterexample_by_antichains(
        self,
        left: &Nfa,
        right: &Nfa,
        limits: Limits,
    ) -> Result<Option<Counterexample>, Error> {
        if self == Self::Disjoint {
            let both = Construction::product(left, Operation::Intersection, right, limits)?;
            let word = both.nfa.shortest_accepted();
            return Ok(word.map(|word| Counterexample { word, accepted_by: AcceptedBy::Both }));
        }
        // The plain search is quickest where it works, and it finds the first of the shortest words.
        let small = Limits::default().with_states(PLAIN_STATES);
        self.counterexample(left, right, small)
            .or_else(|_| self.search(left, right, limits))
            // It also wins where the DFAs are of a fair size and no set holds another.
            .or_else(|error| self.counterexample(left, right, limits).map_err(|_| error))
    }

    fn search(
        self,
        left: &Nfa,
        right: &Nfa,
        limits: Limits,
    ) -> Result<Option<Counterexample>, Error> {
        let mut budget = limits.budget(left.state_count() + right.state_count());
        let joint = Joint::new([left, right]);
        let mut rows = |side, nfa: &Nfa| {
            let useful = nfa.useful();
            let mut moves = Vec::new();
            for state in nfa.states() {
                let mut row = joint.moves(side, state);
                budget.spend_on(TASK, 8 * row.len())?;
                row.retain(|(_, to)| useful[to.index()]);
                moves.push(row);
            }
            let accepting = nfa.states().map(|state| nfa.is_accepting(state)).collect();
            Rows { start: nfa.start, accepting, moves }.merged(&mut budget)
        };
        let (left, right) = (rows(0, left)?, rows(1, right)?);
        let mut searches = vec![(AcceptedBy::Left, Search::new(&left, &right))];
        if self == Self::Equivalent {
            searches.push((AcceptedBy::Right, Search::new(&right, &left)));
        }
        while searches.iter().any(|(_, search)| !search.is_over()) {
            for (accepted_by, search) in &mut searches {
                if let Some(classes) = search.level(&mut budget)? {
                    let word = classes.iter().map(|&class| example(joint.alphabet.class(class)));
                    return Ok(Some(Counterexample {
                        word: word.collect(),
                        accepted_by: *accepted_by,
                    }));
                }
            }
        }
        Ok(None)
    }
}

/// A state of the automaton that should be included, and a set of the one that should include it.
#[derive(Clone, Copy)]
struct Pair {
    state: StateId,
    set: usize,
    /// The pair that led here, and the class that was read.
    via: Option<(usize, Option<ClassId>)>,
}

struct Search<'a> {
    inner: &'a Rows,
    outer: &'a Rows,
    /// Sets that are closed under empty moves. Each lists only its states that read or accept.
    sets: Interner,
    /// For each set, a bit for each of its members modulo 64, which settles most comparisons.
    summaries: Vec<u64>,
    successors: HashMap<(usize, ClassId), usize>,
    /// For each state, the minimal sets that it has been paired with.
    minimal: Vec<Vec<usize>>,
    followed: Vec<Pair>,
    /// The pairs that the words of the next length reach.
    coming: Vec<Pair>,
    /// For each state of `outer`, the last closure that met it.
    visited: Vec<usize>,
    closures: usize,
    steps: usize,
}

impl<'a> Search<'a> {
    fn new(inner: &'a Rows, outer: &'a Rows) -> Self {
        let mut search = Self {
            inner,
            outer,
            sets: Interner::new(),
            summaries: Vec::new(),
            successors: HashMap::new(),
            minimal: vec![Vec::new(); inner.moves.len()],
            followed: Vec::new(),
            coming: Vec::new(),
            visited: vec![0; outer.moves.len()],
            closures: 0,
            steps: 0,
        };
        let set = search.close(vec![outer.start]);
        search.coming.push(Pair { state: inner.start, set, via: None });
        search
    }

    fn is_over(&self) -> bool {
        self.coming.is_empty()
    }

    /// Follows the words of one length. Returns one that `inner` accepts and `outer` does not.
    fn level(&mut self, budget: &mut Budget) -> Result<Option<Vec<ClassId>>, Error> {
        /// A pair is stored, so it costs more than a step.
        const STEPS_PER_PAIR: usize = 16;
        let mut work = std::mem::take(&mut self.coming);
        // Small sets go first, since they make the larger ones needless.
        work.sort_by_key(|pair| std::cmp::Reverse(self.sets.get(pair.set).len()));
        while let Some(pair) = work.pop() {
            budget.spend_on(TASK, STEPS_PER_PAIR + std::mem::take(&mut self.steps))?;
            if !self.admit(pair) {
                continue;
            }
            let place = self.followed.len();
            self.followed.push(pair);
            let accepts = |&state: &u32| self.outer.accepting[state as usize];
            if self.inner.accepting[pair.state.index()]
                && !self.sets.get(pair.set).iter().any(accepts)
            {
                return Ok(Some(self.word(pair)));
            }
            for &(class, state) in &self.inner.moves[pair.state.index()] {
                let via = Some((place, class));
                self.steps += STEPS_PER_PAIR;
                match class {
                    None => work.push(Pair { state, via, ..pair }),
                    Some(class) => {
                        let set = self.successor(pair.set, class);
                        self.coming.push(Pair { state, set, via });
                    }
                }
            }
        }
        Ok(None)
    }

    /// Adds `pair` to the antichain, unless a pair there makes it needless.
    fn admit(&mut self, pair: Pair) -> bool {
        let mut known = std::mem::take(&mut self.minimal[pair.state.index()]);
        let is_new = !known.iter().any(|&set| self.is_subset(set, pair.set));
        if is_new {
            known.retain(|&set| !self.is_subset(pair.set, set));
            known.push(pair.set);
        }
        self.minimal[pair.state.index()] = known;
        is_new
    }

    fn is_subset(&mut self, small: usize, large: usize) -> bool {
        self.steps += 1;
        if small == large || self.summaries[small] & !self.summaries[large] != 0 {
            return small == large;
        }
        let (small, large) = (self.sets.get(small), self.sets.get(large));
        let mut rest = large.iter();
        let holds = small.len() < large.len()
            && small.iter().all(|member| rest.find(|&other| other >= member) == Some(member));
        self.steps += (large.len() - rest.len()) / 4;
        holds
    }

    fn successor(&mut self, set: usize, class: ClassId) -> usize {
        if let Some(&known) = self.successors.get(&(set, class)) {
            return known;
        }
        let members = self.sets.get(set);
        self.steps += members.len();
        let moves =
            members.iter().flat_map(|&state| on(&self.outer.moves[state as usize], Some(class)));
        let next = self.close(moves.map(|step| step.1).collect());
        self.successors.insert((set, class), next);
        next
    }

    /// The number of the ε-closure of `work`.
    fn close(&mut self, mut work: Vec<StateId>) -> usize {
        self.closures += 1;
        let mut members = Vec::new();
        while let Some(state) = work.pop() {
            self.steps += 1;
            if std::mem::replace(&mut self.visited[state.index()], self.closures) != self.closures {
                let moves = &self.outer.moves[state.index()];
                let empty = on(moves, None);
                work.extend(empty.iter().map(|step| step.1));
                let matters = empty.len() < moves.len() || self.outer.accepting[state.index()];
                members.extend(matters.then_some(state.0));
            }
        }
        let members = sorted(members);
        let set = self.sets.intern(&members);
        if set == self.summaries.len() {
            self.summaries.push(members.iter().fold(0, |bits, member| bits | 1 << (member % 64)));
        }
        set
    }

    fn word(&self, mut pair: Pair) -> Vec<ClassId> {
        let mut word = Vec::new();
        while let Some((parent, class)) = pair.via {
            word.extend(class);
            pair = self.followed[parent];
        }
        word.reverse();
        word
    }
}
