//! Decides `is_match` on a short input, with no start, no priorities and no cursor.

use automata_program::{Candidates, Floor, LookAround, Quick, Search, Short, Strategy};

use super::job::Checked;
use super::prefilter::hits;
use crate::engine::around::Verdicts;
use crate::engine::dfa::{self, Scan};
use crate::engine::goal::Goal;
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

/// The same for a pattern with no machine for short inputs, by one scan of the DFA that its search has.
#[inline(never)]
pub(crate) fn by_search_dfa(
    search: &Search<'_>,
    input: &[u8],
    from: usize,
    checked: Checked,
) -> Option<bool> {
    let from = if let Checked::Candidate(start) = checked { start } else { from };
    let is_plain = search.bounds.is_none()
        && matches!(search.look_around, LookAround::Absent | LookAround::Near);
    if input.len().wrapping_sub(from) > Quick::LONGEST || !is_plain || !Mechanism::ShortDfa.is_on()
    {
        return None;
    }
    let (dfa, starts) = match search.strategy {
        Strategy::AtStart(dfa) if from == 0 => (dfa, dfa.starts),
        Strategy::Candidates(&Candidates { floor: Floor::Dfa { dfa, starts, .. }, .. }) => {
            (dfa, starts)
        }
        _ => return None,
    };
    let start = dfa::start_at::<true>(starts, search.classes, input, from);
    let (scan, none) =
        (Scan { from, start, goal: Goal::Any, idle_from: None }, &mut Verdicts::new(None, &mut []));
    Some(dfa::scan::<true>(dfa, search.classes, input, scan, none).end.is_some())
}
