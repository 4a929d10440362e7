//! An NFA and a word in, one path that accepts the word out.

use std::collections::HashSet;

use crate::{Configuration, Error, Limits, Nfa, StateId};

impl Nfa {
    /// The configurations along an accepting path with the fewest moves, or `None` if `word` is
    /// rejected. Two neighbours with the same rest of the word are joined by an empty move.
    ///
    /// # Errors
    /// If the search passes the `limits`.
    pub fn accepting_path<'w>(
        &self,
        word: &'w str,
        limits: Limits,
    ) -> Result<Option<Vec<Configuration<'w, StateId>>>, Error> {
        /// A configuration is remembered, which is dearer than a step of the subset construction.
        const STEPS_PER_MOVE: usize = 16;
        let mut budget = limits.budget(self.state_count());
        // Breadth first: each configuration, and the place of the one that led to it.
        let mut met = vec![(self.start, word, None)];
        let mut seen = HashSet::from([(self.start, word.len())]);
        let mut place = 0;
        while let Some(&(state, rest, _)) = met.get(place) {
            if rest.is_empty() && self.is_accepting(state) {
                let back =
                    std::iter::successors(Some(met[place]), |now| now.2.map(|at: usize| met[at]));
                let mut path: Vec<_> =
                    back.map(|(state, rest, _)| Configuration { state, rest }).collect();
                path.reverse();
                return Ok(Some(path));
            }
            for (set, to) in self.moves(state) {
                budget.spend_on("finding a path", STEPS_PER_MOVE)?;
                let after = set.map_or(Some(rest), |set| rest.strip_prefix(|c| set.contains(c)));
                if let Some(after) = after.filter(|after| seen.insert((to, after.len()))) {
                    met.push((to, after, Some(place)));
                }
            }
            place += 1;
        }
        Ok(None)
    }
}
