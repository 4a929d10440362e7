//! What a caller may ask of the planner.

use crate::{Error, ErrorKind, Limits};

/// What the generated code should be good at.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Codegen {
    #[default]
    Speed,
    Size,
    Match,
}

/// What a pattern is compiled for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Methods {
    /// A typed matcher. The linker keeps only the methods that are called, so each may have large machines.
    #[default]
    All,
    /// A `compat::Regex` from a macro, or a rule of a set. It holds all its machines at once, so they must be small. It
    /// has no scanner, and `accepts` has a DFA only if that is small.
    Searches,
    /// A `compat::Regex` that is built at run time. It adds nothing to the program's file, so its searches get the
    /// machines that a typed matcher's would.
    QuickSearches,
}

/// When a plan is made, and how long that may take.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Effort {
    /// By a macro. Its program has no heap, and so is refused if it could need much memory.
    #[default]
    Ahead,
    /// At run time: the NFA and nothing more.
    Least,
    /// At run time: all that a macro would build.
    Full,
}

/// A loop for `accepts` that tests ask for. It is an error if the machine does not allow it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ForcedLoop {
    Table,
    Pairs,
    Shift,
    Forgetful,
    Fixed,
    Quick,
    /// These three are forms of `codegen = size`.
    Match,
    EdgeLists,
    Grid,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    pub codegen: Codegen,
    pub limits: Limits,
    pub methods: Methods,
    pub effort: Effort,
    pub forced_loop: Option<ForcedLoop>,
    pub forced_strategy: Option<ForcedStrategy>,
}

impl Options {
    /// Whether to look for the literals and the shapes that shortcuts need.
    pub(super) fn wants_speed(self) -> bool {
        self.codegen == Codegen::Speed && self.effort != Effort::Least
    }
}

/// A way to search that tests ask for, as does a set for the union of its rules. It is an error if the pattern does not
/// allow it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ForcedStrategy {
    Literal,
    AtStart,
    AtEnd,
    /// With an unanchored DFA.
    Forward,
    /// The same strategy with only an anchored DFA, which tries each place in turn.
    Attempts,
    Fallback,
    /// The fallback with no backtracker and no lazy DFA.
    Simulation,
}

impl ForcedStrategy {
    pub const ALL: [Self; 7] = [
        Self::Literal,
        Self::AtStart,
        Self::AtEnd,
        Self::Forward,
        Self::Attempts,
        Self::Fallback,
        Self::Simulation,
    ];
}

/// The error for a loop or a strategy that was forced in vain.
pub(super) fn cannot_apply(forced: &dyn std::fmt::Debug) -> Error {
    Error::new(ErrorKind::Definition, format!("`{forced:?}` was forced, and cannot apply here"))
}
