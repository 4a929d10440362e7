//! Loops in a DFA: finiteness, the pumping length, and words split as the pumping lemma promises.

use std::collections::{BTreeMap, VecDeque};

use crate::compare::example;
use crate::{Dfa, StateId};

/// A word *xyz* of a language that holds *xyⁱz* for every *i*.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Split {
    /// What leads to the loop.
    pub x: String,
    /// Once round the loop. It is never empty.
    pub y: String,
    /// What leads from the loop to acceptance.
    pub z: String,
}

impl Split {
    /// The word *xyⁱz*, where *i* is `times`.
    pub fn pumped(&self, times: usize) -> String {
        format!("{}{}{}", self.x, self.y.repeat(times), self.z)
    }
}

impl Dfa {
    /// A length *p* for the pumping lemma: the number of live states in the minimal DFA, and at
    /// least 1. A smaller one may also serve.
    pub fn pumping_length(&self) -> usize {
        self.minimize().live_states().max(1)
    }

    /// Splits `word` at the first state that the minimal DFA repeats, so that *xy* is no longer than
    /// the [pumping length](Self::pumping_length).
    ///
    /// `None` if the word is not in the language, or is shorter than that length and repeats no state.
    pub fn pump(&self, word: &str) -> Option<Split> {
        if !self.accepts(word) {
            return None;
        }
        let minimal = self.minimize();
        let mut visited_at = vec![None; minimal.state_count()];
        minimal.run(word).find_map(|now| {
            let end = word.len() - now.rest.len();
            let start = visited_at[now.state.index()].replace(end)?;
            Some(Split { x: word[..start].into(), y: word[start..end].into(), z: now.rest.into() })
        })
    }

    /// Whether the language has finitely many words.
    pub fn is_finite(&self) -> bool {
        let (from_start, live) = (self.paths_from(self.start()), self.table.live());
        let useful = from_start.order.into_iter().filter(|state| live[state.index()]);
        !Loops::among(self, useful).remaining.contains(&true)
    }

    /// The witness that the language is infinite: a shortest word that takes the minimal DFA round a
    /// loop, split at that loop. `None` if the language is finite.
    pub fn shortest_pumpable(&self) -> Option<Split> {
        let dfa = self.minimize();
        let (from_start, to_end) = (dfa.paths_from(dfa.start()), dfa.distances_to_acceptance());
        let through =
            |state: StateId| Some((from_start.length(state)? + to_end[state.index()]?, state));
        let mut candidates: Vec<_> = dfa.states().filter_map(through).collect();
        candidates.sort_unstable();
        let mut loops = Loops::among(&dfa, candidates.iter().map(|&(_, state)| state));
        let (mut shortest, mut best) = (usize::MAX, None);
        for (outside, state) in candidates {
            if let Some(y) = loops.shortest_at(state, shortest.saturating_sub(outside)) {
                (shortest, best) = (outside + y.chars().count(), Some((state, y)));
            }
            // Any loop through this state is cheapest when entered here, so later ones can avoid it.
            loops.remove(state);
        }
        let (state, y) = best?;
        let z = dfa.paths_from(state).nearest(|end| dfa.is_accepting(end))?;
        Some(Split { x: from_start.word(state), y, z })
    }
}

/// Those of some states that are on a loop among them, or that such a loop leads to.
struct Loops<'a> {
    dfa: &'a Dfa,
    remaining: Vec<bool>,
    /// For each state, the number of moves into it from those that remain.
    entries: Vec<usize>,
}

impl<'a> Loops<'a> {
    fn among(dfa: &'a Dfa, states: impl Iterator<Item = StateId>) -> Self {
        let count = dfa.state_count();
        let mut loops = Self { dfa, remaining: vec![false; count], entries: vec![0; count] };
        for state in states {
            loops.remaining[state.index()] = true;
            dfa.table.row(state).iter().for_each(|to| loops.entries[to.index()] += 1);
        }
        for state in dfa.states() {
            if loops.entries[state.index()] == 0 {
                loops.remove(state);
            }
        }
        loops
    }

    /// Removes `state`, and each state that nothing then leads to.
    fn remove(&mut self, state: StateId) {
        let mut work = vec![state];
        while let Some(state) = work.pop() {
            if std::mem::take(&mut self.remaining[state.index()]) {
                for &to in self.dfa.table.row(state) {
                    self.entries[to.index()] -= 1;
                    work.extend((self.entries[to.index()] == 0).then_some(to));
                }
            }
        }
    }

    /// The shortest word of fewer than `bound` symbols that leads from `root` back to it.
    fn shortest_at(&self, root: StateId, bound: usize) -> Option<String> {
        let alphabet = self.dfa.alphabet();
        // A map, because there is a search for each state and most are tiny.
        let mut parents = BTreeMap::new();
        let mut queue = VecDeque::from([(root, 0)]);
        while !parents.contains_key(&root) {
            let (state, length) = queue.pop_front()?;
            if length + 1 >= bound || !self.remaining[state.index()] {
                continue;
            }
            for (class, &to) in alphabet.classes().zip(self.dfa.table.row(state)) {
                parents.entry(to).or_insert_with(|| {
                    queue.push_back((to, length + 1));
                    (state, class)
                });
            }
        }
        let (mut word, mut state) = (Vec::new(), root);
        while word.is_empty() || state != root {
            let (parent, class) = parents[&state];
            word.push(example(alphabet.class(class)));
            state = parent;
        }
        Some(word.iter().rev().collect())
    }
}
