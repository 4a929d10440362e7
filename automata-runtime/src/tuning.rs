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
/// The work of building a lazy DFA's transition, beside that for each of its threads.
pub(crate) const TRANSITION: usize = 64;
pub(crate) const THREAD: usize = 8;
/// The work that a lazy DFA may put into building before the attempts have another turn, beside their credit.
pub(crate) const WARM_UP: usize = 16 * 1024;
/// The credit that the attempts get for each unit of that work.
pub(crate) const CREDIT: usize = 1;
/// How often the rules of a set may read each byte in vain, beside once each, before their union takes over.
pub(crate) const REREADS: usize = 24;
/// The steps for each byte after which the backtracker gives up, where a quicker engine stands behind it.
pub(crate) const BACKTRACKER_PACE: usize = 16;
/// On an input of up to this many bytes, the time goes into starting and ending a search.
pub(crate) const SHORT_INPUT: usize = 256;
