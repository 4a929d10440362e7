//! The numbers that steer a search while it runs. None of them changes an answer.
//!
//! *Work* is counted in bytes: one unit is the time that a DFA takes to read one. Where a comment speaks of a third or
//! of three times, it tells what the sweep lost with the number set so. *Level* means that neither moved a mean by over
//! 1%.

/// The work of starting a vector search or a machine, and so that of a candidate. Either way costs the real rows 1 or 2%.
pub(crate) const START_UP: usize = 32;
/// The work of one step of the backtracker. Three times costs the secret rules 6%.
pub(crate) const BACKTRACKER_STEP: usize = 4;
/// The work that one thread adds to a step of the simulation, or to building a lazy DFA's state. Level.
pub(crate) const THREAD: usize = 8;
/// How far the work of failed attempts may run ahead of the input before the floor takes over. A third costs the secret
/// rules 5%.
pub(crate) const ALLOWANCE: usize = 256;
/// The bytes for which a prefilter rests when its candidates come too close together to pay. It is also the most work
/// that false candidates waste between two trials of the other filters. Three times costs the secret rules 6%.
pub(crate) const REST: usize = 4096;
/// The work for each byte that the backtracker may take before it gives way to the lazy DFA, where it finds groups or
/// is preferred for an ambiguous count. Level.
pub(crate) const BACKTRACKER_PACE: usize = 64;
/// On an input of up to this many bytes, the time goes into starting and ending a search. A third costs the user-agent
/// rules 35%.
pub(crate) const SHORT_INPUT: usize = 256;
/// How often the rules of a set may read each byte in vain. Past this, a rule no longer tries the windows around its
/// literals, and searches the rest of the input. Past this plus the number of rules, their union takes over. The sweep
/// has no sets, and the benchmark `growth` shows this at work.
pub(crate) const REREADS: usize = 24;
/// The bytes that a pattern which comes at run time searches with its NFA alone. By then that has cost about what its
/// full program takes to build.
#[cfg(feature = "runtime")]
pub(crate) const FIRST_STAGE: usize = 32 * 1024;
