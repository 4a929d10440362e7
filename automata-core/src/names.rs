//! The names of an automaton's states.

use std::sync::Arc;

use crate::StateId;

/// A name for every state, or for none.
#[derive(Clone, Debug, Default)]
pub(crate) struct Names(Arc<[String]>);

impl Names {
    pub(crate) fn get(&self, state: StateId) -> String {
        self.0.get(state.index()).cloned().unwrap_or_else(|| format!("q{}", state.index()))
    }
}

impl FromIterator<String> for Names {
    fn from_iter<I: IntoIterator<Item = String>>(names: I) -> Self {
        Self(names.into_iter().collect())
    }
}
