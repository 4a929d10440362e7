//! Skips the stretches of input where no match can start.
//!
//! Every match holds a *landmark* that vector instructions can find. If other bytes may come before it,
//! the prefilter walks back over all that could, and so never passes the start of a match. A machine
//! then reads forward from there, and the match that it finds is the leftmost.

use super::runs::Run;
use super::{Goal, Span};
use crate::machine::bulk::ByteRange;
use crate::machine::utf8;
use crate::simd::{self, BLOCK, Block, BucketProbe, ByteProbe};

#[derive(Clone, Copy, Debug)]
pub enum Prefilter {
    Landmark { finder: Finder, place: Place },
    Run(Run),
}

#[derive(Clone, Copy, Debug)]
pub enum Finder {
    Ranges(&'static [ByteRange]),
    Bytes(&'static [ByteProbe]),
    Buckets(&'static [BucketProbe]),
}

/// Where a landmark stands in a match.
#[derive(Clone, Copy, Debug)]
pub enum Place {
    /// The pattern is this literal and nothing else.
    Whole(&'static [u8]),
    Start,
    /// It starts one byte before the match, unless the input starts with the match.
    LineStart,
    /// After at most `max` bytes, each with its bit set in `lead`.
    Inside {
        lead: &'static [u64; 4],
        max: usize,
    },
}

pub(super) enum Candidate {
    Match(Span),
    /// No match starts before this.
    From(usize),
}

#[derive(Clone, Copy, Debug)]
pub(super) struct State {
    /// The prefilter is not asked again before this position.
    pub(super) resumes_at: usize,
    /// The bytes skipped lately, less the price of the false candidates.
    credit: isize,
    /// The last block that was scanned.
    block: Block,
}

/// A false candidate takes as long as a DFA takes over this many bytes.
const PRICE: isize = 12;
/// The bounds of the credit. At the lower, the prefilter steps aside for `REST` bytes.
const DEBT: isize = -8 * PRICE;
const SAVINGS: isize = 32 * PRICE;
const REST: usize = 2048;

impl State {
    pub(super) const NEW: Self =
        Self { resumes_at: 0, credit: 0, block: Block { start: usize::MAX / 2 + 1, hits: 0 } };

    #[inline(always)]
    pub(super) fn missed(&mut self, bytes_read: usize) {
        self.credit = self.credit.saturating_sub(PRICE).saturating_sub_unsigned(bytes_read);
    }

    /// The hits from `from` on, in the first block that may have any.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn hits_from(&mut self, finder: Finder, input: &[u8], from: usize) -> Block {
        let offset = from.wrapping_sub(self.block.start);
        if offset < BLOCK {
            return Block { start: self.block.start, hits: self.block.hits & u64::MAX << offset };
        }
        self.block = match finder {
            Finder::Ranges(ranges) => simd::in_ranges(ranges, input, from),
            Finder::Bytes(probes) => simd::by_bytes(probes, input, from),
            Finder::Buckets(probes) => simd::by_buckets(probes, input, from),
        };
        self.block
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn first_hit(&mut self, finder: Finder, input: &[u8], mut from: usize) -> Option<usize> {
        while from < input.len() {
            let block = self.hits_from(finder, input, from);
            if block.hits != 0 {
                return Some(block.start + block.hits.trailing_zeros() as usize);
            }
            from = block.start + BLOCK;
        }
        None
    }
}

impl Prefilter {
    /// `None` if no match starts at or after `from`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn next(
        &self,
        input: &[u8],
        from: usize,
        goal: Goal,
        state: &mut State,
    ) -> Option<Candidate> {
        if from < state.resumes_at {
            return Some(Candidate::From(from));
        }
        let (start, landmark) = match *self {
            Self::Run(run) => match run.next(input, from, goal, state)? {
                Candidate::From(start) => (start, start),
                found @ Candidate::Match(_) => return Some(found),
            },
            Self::Landmark { finder, place } => match place {
                Place::Whole(literal) => {
                    let start = state.first_hit(finder, input, from)?;
                    let end = start + literal.len();
                    if input.get(start..end)? == literal {
                        return Some(Candidate::Match(Span { start, end }));
                    }
                    (start, start)
                }
                Place::Start => state.first_hit(finder, input, from).map(|at| (at, at))?,
                Place::LineStart if from == 0 => (0, 0),
                Place::LineStart => {
                    state.first_hit(finder, input, from - 1).map(|at| (at + 1, at + 1))?
                }
                Place::Inside { lead, max } => {
                    let landmark = state.first_hit(finder, input, from)?;
                    (
                        walk_back(
                            lead,
                            input,
                            from.max(landmark.saturating_sub(max)),
                            landmark,
                            from,
                        ),
                        landmark,
                    )
                }
            },
        };
        state.resumes_at = landmark + 1;
        state.credit = state.credit.saturating_add_unsigned(start - from).min(SAVINGS);
        if state.credit < DEBT {
            (state.resumes_at, state.credit) = (landmark + REST, 0);
        }
        Some(Candidate::From(start))
    }
}

/// The start of the bytes in `lead` that end at `end`, going back no further than `bound` or the start
/// of the character there, and never before `from`.
#[inline]
fn walk_back(lead: &[u64; 4], input: &[u8], bound: usize, end: usize, from: usize) -> usize {
    let in_lead = |byte: &&u8| lead[usize::from(**byte / 64)] >> (**byte % 64) & 1 == 1;
    let walked =
        input.get(bound..end).map_or(0, |part| part.iter().rev().take_while(in_lead).count());
    utf8::floor(input, end - walked).max(from)
}
