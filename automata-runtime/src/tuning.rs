//! The numbers that steer a search while it runs. None of them changes an answer.
//!
//! *Work* is counted in bytes: one unit is the time that a DFA takes to read one.

/// The work of finding a candidate and starting a machine on it.
pub(crate) const CANDIDATE: usize = 20;
/// The work of one step of the backtracker.
pub(crate) const BACKTRACKER_STEP: usize = 2;
/// How far the work of failed attempts may run ahead of the input before the floor takes over.
pub(crate) const ALLOWANCE: usize = 256;
/// The bytes for which a prefilter rests when its candidates come too close together to pay. It is also the
/// most work that false candidates waste between two trials of the other filters.
pub(crate) const REST: usize = 2048;
/// How often each byte may be read in vain before the memo of failures is kept. A step beside that memo
/// takes about this much work.
pub(crate) const REREADS: usize = 24;
/// The steps for each byte after which the backtracker gives up, where a quicker engine stands behind it.
pub(crate) const BACKTRACKER_PACE: usize = 16;
/// On an input of up to this many bytes, the time goes into starting and ending a search.
pub(crate) const SHORT_INPUT: usize = 256;
