//! Finds the groups of a match: by a tagged DFA, or past its limit by the fallback.
//!
//! Either leaves positions in registers, and names a layout that says which register each group's ends
//! are in. Ends at a fixed distance from another position share its register.

use super::prefilter::Candidate;
use super::record::Record;
use super::tagged::Tagged;
use super::{Anchor, Goal, Job, Machine, Search, Span};

use crate::machine::nfa::{Nfa, Priority, Threads, UNSET};

/// A register that is never set: it stands for the groups that took no part.
pub(crate) const ABSENT: usize = 0;
pub(super) const START: usize = 1;
/// The match's end where there is no tagged DFA. That machine uses it to discard values.
const SPARE: usize = 2;
/// An input of up to this many bytes is likely to start with its match, and is tried unfiltered.
const SHORT_INPUT: usize = 32;

#[derive(Clone, Copy, Debug)]
pub struct Groups {
    pub layouts: &'static Layouts,
    pub finder: GroupFinder,
    /// Tried before the `finder`.
    pub record: Option<&'static Record>,
}

/// All that a set of captures needs once it is found.
#[derive(Clone, Copy, Debug)]
pub struct Layouts {
    /// The name of each group; the whole match is group 0.
    pub names: &'static [Option<&'static str>],
    /// The number of groups that take part in a match, if it is always the same.
    pub static_len: Option<usize>,
    /// For each layout, an `Entry` for each group.
    pub entries: &'static [u8],
    /// What to add to the registers of each group's start and end.
    pub offsets: &'static [[i32; 2]],
}

/// The registers of a group's start and end, as two little-endian `u16`s. If the end's is `ABSENT`, the
/// other is instead the number of such groups in a row from this one.
pub(crate) type Entry = [u8; 4];

#[inline(always)]
pub(crate) fn registers_of(entry: Entry) -> (usize, usize) {
    let [a, b, c, d] = entry;
    (u16::from_le_bytes([a, b]).into(), u16::from_le_bytes([c, d]).into())
}

impl Layouts {
    #[inline(always)]
    fn get(&self, layout: usize) -> Option<&'static [Entry]> {
        self.entries.as_chunks().0.get(layout * self.names.len()..)?.get(..self.names.len())
    }
}

#[derive(Clone, Copy, Debug)]
pub enum GroupFinder {
    /// Every group is at a fixed distance from an end of the match.
    Fixed,
    Tagged(&'static Tagged),
    /// The registers after `SPARE` are the NFA's slots from 2 on, found `width` at a time.
    Nfa {
        nfa: &'static Nfa,
        width: usize,
    },
}

impl Groups {
    /// Finds the leftmost match and fills `registers`. Returns the match and its layout.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn find(
        &self,
        search: &Search,
        job: &mut Job<'_>,
        mut from: usize,
        registers: &mut [usize],
        scratch: &mut [usize],
    ) -> Option<(Span, &'static [Entry])> {
        let input = job.input;
        if let Some(record) = self.record {
            from = first_candidate(search, job, from)?;
            if let Some(span) = record.read(input, from, registers) {
                return Some((span, self.layouts.get(0)?));
            }
        }
        // One pass finds both the match and its groups, if it starts at the first candidate.
        if let GroupFinder::Tagged(tagged) = self.finder
            && (from >= job.cursor.attempts_from || matches!(search.anchor, Anchor::Start))
            && !matches!(search.machine, Machine::Backward(_))
        {
            from = first_candidate(search, job, from)?;
            let (layout, stop) = tagged.run(&search.classes, input, from, usize::MAX, registers);
            let found = layout.and_then(|layout| {
                // The match's end has one register in all layouts. Taken from the first it is a constant,
                // so the next search need not wait for the tables.
                let end = *registers.get(registers_of(*self.layouts.get(0)?.first()?).1)?;
                Some((Span { start: from, end }, self.layouts.get(layout)?))
            });
            if stop - found.map_or(from, |(span, _)| span.end) > super::SHORT_ATTEMPT {
                job.cursor.attempts_from = stop;
            }
            if found.is_some() || matches!(search.anchor, Anchor::Start) {
                return found;
            }
            registers.fill(UNSET);
        }

        let span = search.find(job, from, Goal::Leftmost)?;
        if let GroupFinder::Tagged(tagged) = self.finder {
            let limit = search.classes.at(input, span.end).1;
            let (layout, _) = tagged.run(&search.classes, input, span.start, limit, registers);
            return Some((span, self.layouts.get(layout?)?));
        }
        let (ends, slots) = registers.split_at_mut_checked(SPARE + 1)?;
        (ends[START], ends[SPARE]) = (span.start, span.end);
        if let GroupFinder::Nfa { nfa, width } = self.finder {
            simulate(nfa, width, input, span, slots, scratch);
        }
        Some((span, self.layouts.get(0)?))
    }
}

/// The first place from `from` on where a match may start.
#[cfg_attr(not(debug_assertions), inline(always))]
fn first_candidate(search: &Search, job: &mut Job<'_>, from: usize) -> Option<usize> {
    let left = job.input.len().checked_sub(from).filter(|&left| left >= search.min_len)?;
    if left <= SHORT_INPUT {
        return Some(from);
    }
    let (Candidate::From(start) | Candidate::Match(Span { start, .. })) =
        search.candidate(job, from, Goal::Any)?;
    Some(start)
}

/// Fills `slots` for the match at `span`.
fn simulate(
    nfa: &Nfa,
    width: usize,
    input: &[u8],
    span: Span,
    slots: &mut [usize],
    scratch: &mut [usize],
) {
    for (pass, window) in slots.chunks_mut(width.max(1)).enumerate() {
        let mut threads = Threads::new(nfa, scratch, 2 + pass * width, window.len());
        threads.spawn(span.start);
        let mut at = span.start;
        while at <= span.end {
            at = threads.step(input, at, Priority::First).1;
        }
        for (slot, value) in window.iter_mut().enumerate() {
            *value = threads.accepted(slot);
        }
    }
}
