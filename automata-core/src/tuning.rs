//! The numbers that steer the planner of a search. None of them changes an answer.
//!
//! Most were set to a third of their value and to three times it, on an eighth of the sweep's patterns, and their
//! comments tell what that cost. *Level* means that neither moved the mean of the real rows, or that of the hard ones,
//! by over 1%.

// What a search costs, in rough nanoseconds.

/// A candidate that a machine tries. Going back to its start first costs as much again. A third costs the real rows 3%.
pub(crate) const ATTEMPT: f32 = 15.0;
/// A hit that is compared with the needle's bytes, and fails. Three times costs the secret rules 10%.
pub(crate) const COMPARISON: f32 = 7.0;
/// One byte, for a DFA. A filter that costs more is of no use. Level.
pub(crate) const DFA_STEP: f32 = 2.0;
/// One byte, for the search for runs. Either way costs RegExLib's `find_iter` 2 or 3%.
pub(crate) const RUN_SCAN: f32 = 0.08;
/// One byte, for the scan for many words. Level.
pub(crate) const WORD_SCAN: f32 = 0.7;
/// One byte, for each of the Teddy filters in front of that scan.
pub(crate) const TEDDY_SCAN: f32 = 0.05;

// The chance that a place in the input has something.

/// Above this, a set of bytes tells a probe little. Level.
pub(crate) const VAGUE_SET: f32 = 0.2;
/// Above this, a byte is too common to stop a vector search at. A third costs the hard rows 5%, and at 0.05 a loop
/// over printable ASCII is not accelerated.
pub(crate) const COMMON_BYTE: f32 = 0.06;
/// Above this, a literal is seldom missing from an input. Level.
pub(crate) const COMMON_LITERAL: f32 = 0.016;
/// Below this, a literal makes its pattern cold. Level.
pub(crate) const RARE_LITERAL: f32 = 1e-4;

// What a machine is worth.

/// The transitions of a DFA that only confirms rare candidates. Level, with tables 2% smaller or 1% larger.
pub(crate) const COLD_CELLS: usize = 4096;
/// The transitions of a minimal DFA that is worth having wherever the linker can drop it. A third costs RegExLib's
/// `is_match` 3%, and three times makes the tables 73% larger.
pub(crate) const MODEST_CELLS: usize = 16 * 1024;
/// The transitions of a DFA into which all the time goes. A third costs the secret rules 5%.
pub(crate) const HOT_CELLS: usize = 40 * 1024;
/// The most states, beyond the NFA's own number, of any machine that only adds speed. A third costs one real row
/// three quarters of its speed, and three times makes the tables 6% larger.
pub(crate) const SPARE_STATES: usize = 2_000;
/// From this count on, the states that it multiplies are not worth their bytes beside a rare literal. Level. An
/// ambiguous count of this size is also left to the backtracker on short inputs.
pub(crate) const LARGE_COUNT: u32 = 48;
/// With more states than this in its NFA, a `compat::Regex` runs the candidate loop in shared code. Its own copy would
/// take seconds to optimise.
pub(crate) const LARGE_NFA: usize = 300;
/// How many of a pattern's cuts are looked at. A third costs the hard rows 7% and the secret rules 13%.
pub(crate) const MOST_CUTS: usize = 12;
