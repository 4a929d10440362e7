//! Decides `is_match` on a short input, with no start, no priorities and no cursor.

use automata_program::{Quick, Short};

use super::prefilter::hits;
use crate::engine::quick;
use crate::engine::shareable::shareable;
use crate::switches::Mechanism;
use crate::tuning::START_UP;

shareable!(in_debug:
    /// `None` if the search must decide.
    pub(crate) fn is_match(short: Option<&Short<'_>>, input: &[u8], from: usize) -> Option<bool> {
        let (short, len) = (short.filter(|_| from == 0 && Mechanism::ShortDfa.is_on())?, input.len());
        if len < short.min_len || short.max_len.is_some_and(|max| len > max) {
            return Some(false);
        }
        match short.precheck {
            _ if len > Quick::LONGEST => None,
            Some(precheck)
                if len > START_UP && hits::first_block::<SHARED>(precheck, input, 0).hits == 0 =>
            {
                Some(false)
            }
            _ => quick::accepts(short.machine, input),
        }
    }
);
