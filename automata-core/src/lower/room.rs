//! How many bytes and how much build time each machine of a pattern is worth.
//!
//! A DFA is a few times quicker than the fallback, and can be a thousand times larger. So one is built
//! where the time will go into it, or where it is small.

use super::options::{Effort, Methods, Options};
use crate::analysis::parts::Heat;
use crate::analysis::source::Source;
use crate::limits::Budget;
use crate::tuning::{COLD_CELLS, HOT_CELLS, MODEST_CELLS, SPARE_STATES};

#[derive(Clone, Copy)]
pub(super) struct Room {
    /// For the DFA without which the fallback searches.
    pub(super) needed: Budget,
    /// For a second try at that DFA, where the backtracker would otherwise take every candidate. Minimisation may
    /// remove most of its states, and it is kept only if at most `MODEST_CELLS` transitions are left.
    pub(super) second_try: Option<Budget>,
    /// For a DFA that makes that search quicker.
    pub(super) optional: Budget,
    /// For a tagged DFA, and for `accepts` of a `compat::Regex`.
    pub(super) side: Budget,
    /// For the DFA that stops at the first end of a match. `is_match` runs it on short inputs.
    pub(super) first_end: Budget,
    /// For the DFA that goes back from a needle: with its counts as they are, and as loops. The second
    /// is seldom larger than the NFA, and without it the needle may be of no use.
    pub(super) exact_reverse_prefix: Budget,
    pub(super) reverse_prefix: Budget,
}

impl Room {
    /// All that the state limit allows.
    pub(super) fn full(source: &Source, options: Options) -> Self {
        let size = source.nfa.state_count();
        let needed = if options.effort == Effort::Least {
            Budget::NONE
        } else {
            options.limits.budget(size)
        };
        let optional = needed.optional(SPARE_STATES + size);
        Self {
            needed,
            second_try: None,
            optional,
            side: optional,
            first_end: optional,
            exact_reverse_prefix: optional.with_states(256),
            reverse_prefix: optional,
        }
    }

    /// The room for machines that pay for their bytes, where the fallback can take the place of the others. A caller
    /// who sets a state limit is taken to want a DFA, and gets the full room.
    pub(super) fn frugal(source: &Source, options: Options, heat: Heat) -> Self {
        let (full, columns) = (Self::full(source, options), source.nfa.alphabet.class_count() + 1);
        let (main, side_cells) = match heat {
            _ if !options.wants_speed() || options.limits.is_explicit() => return full,
            Heat::Hot if !source.has_long_counts() => {
                // A validator has no prefilter, so all its time would go into the fallback.
                let is_validator = options.methods != Methods::Searches && source.starts_at_edge();
                let states = (HOT_CELLS / columns).max(SPARE_STATES + source.nfa.state_count());
                let needed = if is_validator { full.needed } else { full.needed.optional(states) };
                return Self { needed, ..full };
            }
            _ if heat == Heat::Hot || source.has_long_counts_of_groups() => (HOT_CELLS, HOT_CELLS),
            _ if source.has_long_counts() => (COLD_CELLS / 2, COLD_CELLS / 2),
            _ => (COLD_CELLS, COLD_CELLS / 2),
        };
        let main = full.optional.within(main, columns);
        let side = full.optional.within(side_cells, columns);
        let reverse_prefix = if heat == Heat::Hot {
            full.reverse_prefix
        } else {
            full.reverse_prefix.within(HOT_CELLS, columns)
        };
        let is_larger = options.methods != Methods::Searches && side_cells < COLD_CELLS;
        let short_cells = if source.has_long_counts() { COLD_CELLS } else { MODEST_CELLS };
        let first_end = if is_larger { full.optional.within(short_cells, columns) } else { side };
        // A `compat::Regex` with long counts is likely to be one of a large table, and stays small.
        let has_second_try = heat == Heat::Cold
            && (options.methods != Methods::Searches || !source.has_long_counts());
        Self {
            needed: main,
            second_try: has_second_try.then(|| full.optional.within(HOT_CELLS, columns)),
            optional: main,
            side,
            first_end,
            exact_reverse_prefix: side.with_states(256),
            reverse_prefix,
        }
    }
}
