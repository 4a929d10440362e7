//! What a prefilter remembers of an input: how far each stage has come, and whether it has paid.

use automata_program::Required;

use crate::strategy::hits::Hits;
use crate::strategy::rare_byte::Credit;

#[derive(Clone, Copy, Debug)]
pub(in crate::strategy) struct State {
    /// The prefilter is not asked again before this position.
    pub(in crate::strategy) resumes_at: usize,
    /// The bytes skipped lately, less the price of the false candidates.
    pub(super) credit: isize,
    /// Whether the last candidate failed, so that the later stages are worth their time.
    pub(super) is_wary: bool,
    /// The failures to let pass before those stages are tried again, and how many that was last time.
    pause: u8,
    pub(super) backoff: u8,
    /// The sieve has let the input before this position through.
    pub(super) sieved_to: usize,
    /// For each required part, one more than the position at which it was last found.
    pub(super) seen: [usize; Required::MOST],
    pub(super) rare_byte_credit: [Credit; Required::MOST],
    pub(in crate::strategy) hits: Hits,
}

/// A false candidate takes as long as a DFA takes over this many bytes.
pub(super) const PRICE: isize = 20;
/// The bounds of the credit. At the lower, the vector search steps aside for `REST` bytes.
pub(super) const DEBT: isize = -8 * PRICE;
pub(super) const SAVINGS: isize = 32 * PRICE;
pub(super) const REST: usize = 2048;
/// The later stages are cheap beside a scan of this many bytes.
const FAR: usize = 128;

impl State {
    pub(in crate::strategy) const NEW: Self = Self {
        resumes_at: 0,
        credit: 0,
        is_wary: false,
        pause: 0,
        backoff: 0,
        sieved_to: 0,
        seen: [0; Required::MOST],
        rare_byte_credit: [Credit::FULL; Required::MOST],
        hits: Hits::NEW,
    };

    #[inline(always)]
    pub(in crate::strategy) fn be_wary(&mut self, is_wary: bool) {
        self.is_wary = is_wary;
    }

    #[inline(always)]
    pub(in crate::strategy) fn skip_sieve_before(&mut self, position: usize) {
        self.sieved_to = self.sieved_to.max(position);
    }

    /// Notes a true candidate, which has saved a scan back over its match.
    #[inline(always)]
    pub(in crate::strategy) fn matched(&mut self, bytes: usize) {
        (self.credit, self.is_wary) = (self.credit.saturating_add_unsigned(bytes), false);
    }

    /// Notes a false candidate.
    #[inline(always)]
    pub(in crate::strategy) fn missed(&mut self, bytes_read: usize) {
        self.charge(bytes_read);
        if bytes_read > FAR || (!self.is_wary && self.pause == 0) {
            self.is_wary = true;
        } else if self.is_wary {
            self.back_off();
        } else {
            self.pause -= 1;
        }
    }

    #[inline(always)]
    pub(super) fn charge(&mut self, bytes_read: usize) {
        self.credit = self.credit.saturating_sub(PRICE).saturating_sub_unsigned(bytes_read);
    }

    /// Puts the later stages aside, for twice as long each time that they have not helped.
    #[inline(always)]
    pub(super) fn back_off(&mut self) {
        (self.is_wary, self.pause, self.backoff) = (false, self.backoff, self.backoff % 64 * 2 + 1);
    }
}
