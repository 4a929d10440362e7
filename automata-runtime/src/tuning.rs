//! The numbers that steer a search while it runs. None of them changes an answer.
//!
//! *Work* is counted in bytes: one unit is the time that a DFA takes to read one.

/// The work of starting a vector search or a machine, and so that of a candidate.
pub(crate) const START_UP: usize = 32;
/// The work of one step of the backtracker.
pub(crate) const BACKTRACKER_STEP: usize = 4;
/// How far the work of failed attempts may run ahead of the input before the floor takes over.
pub(crate) const ALLOWANCE: usize = 256;
/// The bytes for which a prefilter rests when its candidates come too close together to pay. It is also the
/// most work that false candidates waste between two trials of the other filters.
pub(crate) const REST: usize = 4096;
/// The work that one thread adds to a step of the simulation, or to building a lazy DFA's state.
pub(crate) const THREAD: usize = 8;
/// How often the rules of a set may read each byte in vain, beside once each, before their union takes over.
pub(crate) const REREADS: usize = 24;
/// The work for each byte that the backtracker may put into finding groups, where a quicker engine than the
/// simulation stands behind it.
pub(crate) const BACKTRACKER_PACE: usize = 64;
/// On an input of up to this many bytes, the time goes into starting and ending a search.
pub(crate) const SHORT_INPUT: usize = 256;
