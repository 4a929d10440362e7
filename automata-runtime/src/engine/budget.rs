//! The one account of the work that a search has wasted.
//!
//! Each byte that the search moves on pays for one unit of work. So whatever is done only while the budget
//! lasts takes no longer, in all, than one pass of a DFA. A lazy DFA is far slower than that when it cannot
//! keep its states. The work that it loses then goes to the attempts as *credit*.

use crate::tuning::ALLOWANCE;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Budget {
    /// The position at which the input will have paid for the work so far.
    paid_at: usize,
    pub(crate) credit: usize,
}

impl Budget {
    pub(crate) const NEW: Self = Self { paid_at: 0, credit: 0 };

    /// Nothing is saved up, so easy input does not pay for a later blow-up.
    #[inline(always)]
    pub(crate) fn spend(&mut self, at: usize, work: usize) {
        self.paid_at = self.paid_at.max(at).saturating_add(work);
    }

    /// The work that the input up to `at` has not paid for.
    #[inline(always)]
    pub(crate) fn debt(self, at: usize) -> usize {
        self.paid_at.saturating_sub(at)
    }

    /// The work that may still be wasted at `at`.
    #[inline(always)]
    pub(crate) fn left(self, at: usize) -> usize {
        self.credit.saturating_add(ALLOWANCE).saturating_sub(self.debt(at))
    }

    #[inline(always)]
    pub(crate) fn is_spent(self, at: usize) -> bool {
        self.left(at) == 0
    }

    /// Attempts stop once the budget is spent. So a debt that goes on to twice the allowance comes from the candidates themselves.
    #[inline(always)]
    pub(crate) fn is_spent_twice(self, at: usize) -> bool {
        self.is_spent(at.saturating_add(ALLOWANCE))
    }
}
