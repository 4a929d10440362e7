//! Tries the paths of an NFA one after another, in priority order, from one position.
//!
//! The next symbol rules out most choices, and a count is one run, so on ordinary input this is about
//! as quick as a DFA. Its steps and its stack are limited: past either, it gives up, and the caller
//! turns to another engine. So no input can make it slow.

use automata_program::edge::{ACCEPT, COUNT, EPSILON, LAST, LOOK, SET, SWITCH, TAG};
use automata_program::{Count, Nfa, Order, Reader, UNSET};

use super::around::Verdicts;
use super::pool::IS_HOSTED;
use super::repeat::{Memory, Repeat};
use super::scratch::with_scratch;
use super::steps;
use crate::tuning::{BACKTRACKER_STEP, START_UP};

/// A choice to go back to. The first word is one of the three kinds below, plus `KINDS` times an edge, a slot or a
/// count. The others are positions.
type Frame = [usize; 4];
/// Try this edge, at this position.
const SIBLING: usize = 0;
/// Give this slot its old value.
const RESTORE: usize = 1;
/// Try the next *place* of this count, which is a position at which its run may end. The frame has the first place, the
/// one that was tried last, and the last place, or for a lazy count how many more symbols it may read.
const RESUME: usize = 2;
const KINDS: usize = 4;
/// Trying another place takes as long as this many steps.
const RESUME_STEPS: usize = 6;

/// The frames of the first try, and those of each further one if they were too few.
const DEPTHS: &[usize] = if IS_HOSTED { &[12, 100, 960] } else { &[12] };

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Outcome {
    /// The end of the match.
    Match(usize),
    /// No match starts before this.
    Failed(usize),
    TooDeep,
    #[default]
    TooSlow,
}

pub(crate) struct Backtracker<'a> {
    nfa: &'a Nfa<'a>,
    reader: Reader<'a>,
    /// What assertions see.
    haystack: &'a [u8],
    /// The part of it that a match may read.
    input: &'a [u8],
    memories: &'a mut [Memory],
    frames: &'a mut [Frame],
    /// The steps of the last attempt, and how far they led.
    pub(crate) spent: usize,
    pub(crate) furthest: usize,
    /// It gives up once its work passes `free`, plus `pace` for each byte that it has reached.
    pace: usize,
    pub(crate) free: usize,
}

pub(crate) const fn most_words(nfa: &Nfa<'_>) -> usize {
    4 * (nfa.counts.len() + DEPTHS[DEPTHS.len() - 1])
}

/// Calls `work` with a backtracker whose matches end by `limit`, and again with a deeper one if that
/// was `TooDeep`.
#[inline(never)]
pub(crate) fn with_backtracker(
    nfa: &Nfa<'_>,
    haystack: &[u8],
    (limit, pace): (usize, usize),
    work: &mut dyn FnMut(&mut Backtracker<'_>) -> Outcome,
) -> Outcome {
    if nfa.has_empty_cycle {
        return Outcome::TooSlow;
    }
    let input = haystack.get(..limit).unwrap_or(haystack);
    for &depth in DEPTHS {
        let attempt = with_scratch(4 * (nfa.counts.len() + depth), |scratch| {
            let rows = scratch.as_chunks_mut().0;
            let (memories, frames) = rows.split_at_mut(nfa.counts.len().min(rows.len()));
            work(&mut Backtracker {
                nfa,
                reader: nfa.classes.reader(),
                haystack,
                input,
                memories,
                frames,
                spent: 0,
                furthest: 0,
                pace,
                free: 0,
            })
        });
        if attempt != Outcome::TooDeep {
            return attempt;
        }
    }
    Outcome::TooDeep
}

impl Backtracker<'_> {
    /// Looks for the preferred match that starts at `start`, and leaves its slots from 2 on in `slots`.
    #[inline(never)]
    pub(crate) fn attempt(
        &mut self,
        start: usize,
        slots: &mut [usize],
        verdicts: &mut Verdicts<'_>,
    ) -> Outcome {
        (self.spent, self.furthest) = (0, start);
        let attempt = self.run(start, slots, verdicts).unwrap_or(Outcome::TooDeep);
        steps::count(self.spent);
        attempt
    }

    /// The first position from `at` to `last` with a symbol that can start a match, or one past those.
    #[inline(always)]
    pub(crate) fn first_start(&self, mut at: usize, last: usize) -> usize {
        while at <= last {
            let (class, end) = self.reader.at(self.input, at);
            if self.nfa.has(self.nfa.starts, class) {
                break;
            }
            at = end;
        }
        at
    }

    /// `None` if the frames ran out.
    ///
    /// `next_start` is the earliest start that could still match if this one fails. `is_first` holds until the path has
    /// read a symbol or made a choice, since only a count that every match starts with can move `next_start` on.
    #[inline(always)]
    fn run(
        &mut self,
        start: usize,
        slots: &mut [usize],
        verdicts: &mut Verdicts<'_>,
    ) -> Option<Outcome> {
        let Self { nfa, reader, haystack, input, .. } = *self;
        let (mut edge, mut at, mut top) = (0, start, 0);
        let (mut next_start, mut is_first) = (reader.at(input, start).1, true);
        // An empty slice points at no page, and a masked vector store there takes a hundred nanoseconds.
        if !slots.is_empty() {
            slots.fill(UNSET);
        }
        loop {
            let (mut class, mut end) = reader.at(input, at);
            // Follows one path, until it fails or comes to a count.
            let count = loop {
                self.spent += 1;
                let (mut kind, mut payload, mut target) = nfa.stored_edge(edge);
                // Most edges are the symbols of a word, one after another.
                while kind == SET + LAST && nfa.has(payload, class) {
                    (edge, at, is_first) = (target, end, false);
                    ((class, end), (kind, payload, target)) =
                        (reader.at(input, at), nfa.stored_edge(edge));
                    self.spent += 1;
                }
                if kind == SWITCH {
                    let jump = nfa.jumps.get(payload * (nfa.classes.count + 1) + class);
                    if jump == 0 {
                        break None;
                    }
                    (edge, is_first) = (edge + jump / 2, false);
                    (kind, payload, target) = nfa.stored_edge(edge);
                    kind |= if jump % 2 == 0 { LAST } else { 0 };
                } else if !may_pass(nfa, kind, payload, class) {
                    if kind >= LAST {
                        break None;
                    }
                    (edge, is_first) = (edge + 1, false);
                    continue;
                }
                if kind < LAST {
                    is_first = false;
                    let (kind, payload, _) = nfa.stored_edge(edge + 1);
                    if kind < LAST || may_pass(nfa, kind, payload, class) {
                        *self.frames.get_mut(top)? = [(edge + 1) * KINDS + SIBLING, at, 0, 0];
                        top += 1;
                    }
                }
                match kind % LAST {
                    SET => {
                        (at, is_first) = (end, false);
                        (class, end) = reader.at(input, at);
                    }
                    EPSILON => {}
                    TAG => {
                        if let Some(slot) = slots.get_mut(payload.wrapping_sub(2)) {
                            if top > 0 {
                                *self.frames.get_mut(top)? =
                                    [payload * KINDS + RESTORE, *slot, 0, 0];
                                top += 1;
                            }
                            *slot = at;
                        }
                    }
                    LOOK if nfa
                        .looks
                        .as_ref()
                        .is_some_and(|looks| verdicts.pass(looks, payload, haystack, at)) =>
                    {
                        is_first = false;
                    }
                    COUNT => {
                        let count = nfa.counts.get(payload)?;
                        let Some((read, stop)) = short_run(nfa, reader, count, input, at) else {
                            break Some(payload);
                        };
                        self.spent += read;
                        if core::mem::take(&mut is_first) && count.max != Some(read as u32) {
                            next_start = next_start.max(stop);
                        }
                        if read < count.min as usize {
                            break None;
                        }
                        (edge, at) = (count.exit as usize, stop);
                        (class, end) = reader.at(input, at);
                        continue;
                    }
                    ACCEPT => return Some(Outcome::Match(at)),
                    _ => break None,
                }
                edge = target;
            };

            // The frame of the count that the path has come to. Its first place has not been tried yet.
            let mut pending = None;
            if let Some(index) = count {
                let mut repeat = self.repeat(index)?;
                let tag = index * KINDS + RESUME;
                let reach = match (repeat.least(at), repeat.count.order) {
                    (Err(short), _) => short,
                    (Ok(low), _) if repeat.spare() == 0 => {
                        (edge, at, is_first) = (repeat.count.exit as usize, low, false);
                        continue;
                    }
                    (Ok(low), Order::Lazy) => {
                        pending = Some([tag, low, low, repeat.spare()]);
                        low
                    }
                    (Ok(low), _) => {
                        let high = repeat.most(low);
                        pending = Some([tag, low, high, high]);
                        high
                    }
                };
                // If every match starts with this count, a later start in a run that it has read to the
                // end can only try the same places.
                if core::mem::take(&mut is_first) && repeat.symbol(reach).is_none() {
                    next_start = next_start.max(reach);
                }
                at = reach;
            }

            self.furthest = self.furthest.max(at);
            (edge, at) = loop {
                if self.spent.saturating_mul(BACKTRACKER_STEP).saturating_sub(self.free)
                    > self.pace.saturating_mul(self.furthest - start + START_UP)
                {
                    return Some(Outcome::TooSlow);
                }
                let is_new = pending.is_some();
                let [tag, low, place, rest] = match pending.take() {
                    Some(frame) => frame,
                    None if top == 0 => return Some(Outcome::Failed(next_start)),
                    None => {
                        top -= 1;
                        *self.frames.get(top)?
                    }
                };
                match tag % KINDS {
                    SIBLING => break (tag / KINDS, low),
                    RESTORE => *slots.get_mut(tag / KINDS - 2)? = low,
                    _ => {
                        self.spent += RESUME_STEPS;
                        let mut repeat = self.repeat(tag / KINDS)?;
                        let exit = repeat.count.exit as usize;
                        match next_place(&mut repeat, (low, place, rest), is_new) {
                            Ok((place, rest)) => {
                                *self.frames.get_mut(top)? = [tag, low, place, rest];
                                top += 1;
                                break (exit, place);
                            }
                            Err(high) => {
                                repeat.failed(low, high);
                                self.furthest = self.furthest.max(high);
                            }
                        }
                    }
                }
            };
            self.furthest = self.furthest.max(at);
        }
    }

    #[inline(always)]
    fn repeat(&mut self, index: usize) -> Option<Repeat<'_>> {
        let (count, memory) = (self.nfa.counts.get(index)?, self.memories.get_mut(index)?);
        Some(Repeat {
            nfa: self.nfa,
            reader: self.reader,
            count,
            memory,
            input: self.input,
            spent: &mut self.spent,
        })
    }
}

/// The symbols in the run of a count from `at`, and their end, if they are few and leave no choice.
/// Most runs are so, and need no frame and no memory.
#[inline(always)]
fn short_run(
    nfa: &Nfa<'_>,
    reader: Reader<'_>,
    count: &Count,
    input: &[u8],
    mut at: usize,
) -> Option<(usize, usize)> {
    const FEW: u32 = 12;
    let has_choice = count.order != Order::Possessive && count.max != Some(count.min);
    for read in 0..if has_choice { count.min.min(FEW - 1) + 1 } else { FEW } {
        let (class, end) = reader.at(input, at);
        if count.max == Some(read) || !nfa.has(count.set as usize, class) {
            return Some((read as usize, at));
        }
        at = end;
    }
    None
}

/// Whether the next symbol allows an edge.
#[inline(always)]
fn may_pass(nfa: &Nfa<'_>, kind: usize, payload: usize, class: usize) -> bool {
    match kind % LAST {
        SET => nfa.has(payload, class),
        EPSILON if payload > 0 => nfa.has(payload - 1, class),
        _ => true,
    }
}

/// The place to try after `place`, or from it on if it `is_new`, and the new last word of the frame.
/// Without one, the error is the end of the places that have failed.
#[inline(never)]
fn next_place(
    repeat: &mut Repeat<'_>,
    (low, place, rest): (usize, usize, usize),
    is_new: bool,
) -> Result<(usize, usize), usize> {
    let found = match repeat.count.order {
        Order::Lazy if is_new => return repeat.first_place(low, place, rest),
        Order::Lazy => {
            let next = repeat.symbol(place).filter(|_| rest > 0).ok_or(place)?;
            return repeat.first_place(low, next, rest - 1);
        }
        Order::Possessive if is_new => repeat.last_place(place, place),
        Order::Greedy if is_new => repeat.last_place(low, place),
        Order::Greedy if place > low => {
            repeat.last_place(low, repeat.reader.before(repeat.input, place).1)
        }
        Order::Greedy | Order::Possessive => None,
    };
    found.map(|place| (place, rest)).ok_or(rest)
}
