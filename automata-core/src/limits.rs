//! The bounds past which a construction gives up.

use crate::{Error, ErrorKind};

/// How large a construction may grow before it returns an error.
///
/// ```
/// use automata_core::{ErrorKind, Limits, Pattern};
///
/// let pattern = Pattern::textbook("(0+1)*1(0+1)^5", None)?;
/// let error = pattern.to_dfa(Limits::default().with_states(10)).unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::StateLimit);
/// # Ok::<(), automata_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Limits {
    states: Option<usize>,
}

impl Limits {
    /// The deepest that groups and operators may nest. The `regex` crate has the same limit.
    pub const NESTING: usize = 250;
    /// The most symbols and operators in an expression once its counts are written out.
    pub const EXPANDED_SIZE: usize = 1_000_000;
    /// The default state limit. It rises to the NFA's size, because a DFA that is no larger than
    /// its NFA has not blown up.
    pub const STATES: usize = 10_000;
    /// Steps allowed for each state of the limit: few states can still be slow if each is huge.
    const STEPS_PER_STATE: usize = 1_000;

    /// Sets the most DFA states to build.
    #[must_use]
    pub fn with_states(mut self, states: usize) -> Self {
        self.states = Some(states);
        self
    }

    /// Whether the caller has said how many states are worth building.
    pub(crate) fn is_explicit(self) -> bool {
        self.states.is_some()
    }

    /// The allowance for one construction that starts from an automaton of `size` states.
    pub(crate) fn budget(self, size: usize) -> Budget {
        let states = self.states.unwrap_or(Self::STATES.max(size));
        // The work does not rise with the default limit, or a long pattern could stall the build.
        let steps = self.states.unwrap_or(Self::STATES).max(Self::STATES / 10);
        Budget { states, steps: steps.saturating_mul(Self::STEPS_PER_STATE) }
    }
}

/// What is left of the [`Limits`] during one construction.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Budget {
    states: usize,
    steps: usize,
}

impl Budget {
    /// For a machine that is known to be no more than a few times the size of one that exists.
    pub(crate) const UNLIMITED: Self = Self { states: usize::MAX, steps: usize::MAX };

    /// For a machine that is not to be built.
    pub(crate) const NONE: Self = Self { states: 0, steps: 0 };

    pub(crate) fn is_none(self) -> bool {
        self.steps == 0
    }

    /// For a machine that only adds speed, and so is given up sooner: at `states`, or at a tenth of
    /// the work.
    pub(crate) fn optional(self, states: usize) -> Self {
        Self { states: self.states.min(states), steps: self.steps / 10 }
    }

    pub(crate) fn allows(self, steps: usize) -> bool {
        steps <= self.steps
    }

    /// With no more than `states`.
    pub(crate) fn with_states(self, states: usize) -> Self {
        Self { states: self.states.min(states), ..self }
    }

    /// For a machine that is wanted only if it has about `cells` transitions in rows of `columns`.
    pub(crate) fn within(self, cells: usize, columns: usize) -> Self {
        // Minimisation will take some away.
        let states = self.states.min(cells / columns * 5 / 4);
        Self { states, steps: self.steps.min(states * (4 * columns + 100)) }
    }

    /// Records `steps` more work, with `states` built so far.
    pub(crate) fn spend(&mut self, states: usize, steps: usize) -> Result<(), Error> {
        let limit = self.states;
        if states > limit {
            let message =
                format!("the DFA needs more than {limit} states, which is the state limit");
            return Err(Error::new(ErrorKind::StateLimit, message));
        }
        self.spend_on("building the DFA", steps)
    }

    /// Records `steps` more work on `task`, which the error names.
    pub(crate) fn spend_on(&mut self, task: &str, steps: usize) -> Result<(), Error> {
        let limit = self.states;
        if steps > self.steps {
            let message = format!("{task} takes more work than the state limit of {limit} allows");
            return Err(Error::new(ErrorKind::StateLimit, message));
        }
        self.steps -= steps;
        Ok(())
    }
}
