//! A window of an input in; out, the first start whose attempt is *open*: more input could change its outcome.
//!
//! The search finds matches in the window as in any slice. They are final up to the first open attempt. Most starts are
//! too far from the window's end to be open, and the NFA tries the few others.

use core::ops::RangeInclusive;

use automata_program::edge::{ACCEPT, LOOK, SET};
use automata_program::text::utf8;
use automata_program::{ByteRange, Chunks, Finder, Looks, Stretch};

use crate::engine::around::Verdicts;
use crate::engine::ask::ASK;
use crate::engine::pike::{Threads, Turn, Witness};
use crate::engine::scratch::with_scratch;
use crate::engine::steps;
use crate::simd;
use crate::switches::Mechanism;

/// Over so few bytes, a vector search for several at once does not pay.
const FEW_BYTES: usize = 8;
/// After so many bytes that have changed no thread, it pays to work out which bytes would, and to search for those.
const LONG_RUN: usize = 96;

/// What has come of an input, from the context of the first start on.
#[derive(Clone, Copy)]
pub(super) struct Window<'a> {
    pub(super) input: &'a [u8],
    pub(super) is_text: bool,
    /// Where `\G` holds.
    pub(super) origin: usize,
}

/// The threads of an open attempt at the end of a window, with which it can go on in a longer one.
#[derive(Clone, Copy, Debug)]
pub(super) struct Paused {
    states: [u32; 32],
    len: usize,
}

pub(super) struct Open {
    pub(super) start: usize,
    /// `None` if the threads are too many, or a look-ahead waits for input.
    pub(super) paused: Option<Paused>,
}

/// The first attempt that has not failed.
pub(super) enum First {
    Open(Open),
    /// Only for a pattern with `\K`, whose search does not tell this start.
    Matched(usize),
}

enum Outcome {
    Failed,
    Matched,
    Open(Option<Paused>),
}

/// The earliest position, from `floor` on, from which a machine could read all the rest of `input`.
pub(super) fn earliest(stretch: &Stretch<'_>, input: &[u8], floor: usize) -> usize {
    let (mut at, mut left) = (input.len(), stretch.most);
    while at > floor {
        let byte = input[at - 1];
        at = match stretch.outside_loops {
            Some([]) => floor,
            Some(ranges) if stretch.loops_on(byte) => {
                simd::last_in_ranges(ranges, &input[..at], floor).map_or(floor, |other| other + 1)
            }
            _ if stretch.loops_on(byte) => at - 1,
            _ if left == 0 || !stretch.reads(byte) => break,
            _ => {
                left -= 1;
                at - 1
            }
        };
    }
    steps::count(input.len() - at);
    utf8::floor(input, at).max(floor)
}

/// The first open attempt among the `starts` before the window's end. The caller's search has shown that none but the
/// last has a match in the window, unless the pattern has `\K`.
pub(super) fn first(
    chunks: &Chunks<'_>,
    window: Window<'_>,
    starts: RangeInclusive<usize>,
) -> Option<First> {
    let (mut start, mut last) = starts.into_inner();
    if chunks.is_anchored {
        (start == window.origin).then_some(())?;
        last = start;
    }
    let starts = Starts { chunks, window, last };
    start = starts.next(start)?;
    with_scratch(chunks.nfa.words(1), |memory| {
        let mut scan = Scan::new(starts, memory);
        // Starts are tried in turn, and all at once when that has read the same stretch again and again.
        let (mut since, mut read) = (start, 0);
        loop {
            scan.begin(start);
            match scan.run() {
                Outcome::Open(paused) => return Some(First::Open(Open { start, paused })),
                Outcome::Matched if chunks.has_keep => return Some(First::Matched(start)),
                Outcome::Matched | Outcome::Failed => read += scan.at - start,
            }
            start = starts.next(chunks.nfa.classes.reader().at(window.input, start).1)?;
            if read > 2 * (start - since) + 16 {
                start = scan.all_from(start)?;
                (since, read) = (start, 0);
            }
        }
    })
}

/// Goes on with an attempt that was open at the position `at`. `None` if it is open no longer.
pub(super) fn resume(
    chunks: &Chunks<'_>,
    window: Window<'_>,
    at: usize,
    paused: &Paused,
) -> Option<Option<Paused>> {
    with_scratch(chunks.nfa.words(1), |memory| {
        let mut scan = Scan::new(Starts { chunks, window, last: 0 }, memory);
        scan.threads.load(paused.states.iter().take(paused.len).map(|&state| state as usize));
        scan.at = at;
        if let Outcome::Open(paused) = scan.run() { Some(paused) } else { None }
    })
}

#[derive(Clone, Copy)]
struct Starts<'a> {
    chunks: &'a Chunks<'a>,
    window: Window<'a>,
    last: usize,
}

impl Starts<'_> {
    fn allows(self, at: usize) -> bool {
        let (nfa, input) = (self.chunks.nfa, self.window.input);
        at <= self.last
            && input
                .get(at)
                .is_some_and(|&byte| !(self.window.is_text && utf8::is_continuation(byte)))
            && nfa.has(nfa.starts, nfa.classes.reader().at(input, at).0)
    }

    /// The first from `at` on at which a match could start.
    fn next(self, mut at: usize) -> Option<usize> {
        let (input, classes) = (self.window.input, self.chunks.nfa.classes.reader());
        let (Chunks { firsts, probes, .. }, end) = (self.chunks, input.len().min(self.last + 1));
        // The probes cannot judge a start so near the window's end that the last would be past it.
        let seen = input.get(..input.len().min(end + probes.len()))?;
        let judged = seen.len().saturating_sub(probes.len());
        if !probes.is_empty() && at + FEW_BYTES < judged && Mechanism::OpenProbes.is_on() {
            let next =
                simd::by_bytes::<true>(probes, seen, at).first().unwrap_or(judged).min(judged);
            at = utf8::floor(input, next).max(at);
        }
        while !self.allows(at) {
            at = classes.at(input, at).1;
            (at < end && !firsts.is_empty()).then_some(())?;
            at = simd::in_ranges::<true>(firsts, input.get(..end)?, at).first()?;
        }
        Some(at)
    }
}

/// A simulation whose one slot is the start of each thread.
struct Scan<'a> {
    starts: Starts<'a>,
    threads: Threads<'a>,
    verdicts: Verdicts<'a>,
    at: usize,
}

/// Notes whether a step has come to an assertion.
struct Looked(bool);

impl Witness for Looked {
    const IS_PRESENT: bool = false;

    fn verdict(&mut self, _: usize, holds: bool) -> bool {
        self.0 = true;
        holds
    }
}

impl<'a> Scan<'a> {
    fn new(starts: Starts<'a>, memory: &'a mut [usize]) -> Self {
        let verdicts = Verdicts::new(Some(ASK), &mut []).with_origin(starts.window.origin);
        Self { starts, threads: Threads::new(starts.chunks.nfa, memory, 0, 1), verdicts, at: 0 }
    }

    fn begin(&mut self, start: usize) {
        self.threads.load([0].into_iter());
        (self.at, self.verdicts.furthest) = (start, 0);
    }

    /// Whether a look-ahead has come to the window's end, so that its verdict may yet change.
    fn is_waiting(&self) -> bool {
        self.verdicts.furthest >= self.starts.window.input.len()
    }

    /// Runs the threads of one attempt.
    fn run(&mut self) -> Outcome {
        let (input, classes) = (self.starts.window.input, self.starts.chunks.nfa.classes.reader());
        // A bit for each class that is known to leave the threads as they are.
        let (mut stays, mut has_matched, start) = (0_u64, false, self.at);
        let mut stayed_from = start;
        while self.at < input.len() && !self.threads.is_empty() {
            let (class, mut end) = classes.at(input, self.at);
            let bit = if class < 64 { 1 << class } else { 0 };
            if stays & bit == 0 {
                let (looked, before) = (&mut Looked(false), self.threads.len());
                has_matched |=
                    self.threads.step_before(looked, class, (input, self.at), &mut self.verdicts);
                if self.is_waiting() {
                    return Outcome::Open(None);
                }
                stays =
                    if !looked.0 && self.threads.are_as_before(before) { stays | bit } else { 0 };
                stayed_from = end;
            } else if end - stayed_from >= LONG_RUN {
                end = next_exit(classes.narrow, stays, input, end);
                stayed_from = end;
            }
            self.at = end;
        }
        steps::count(self.at - start);
        match self.first_at_end() {
            Some((_, SET | LOOK)) => Outcome::Open(self.pause()),
            Some(_) => Outcome::Matched,
            None if has_matched => Outcome::Matched,
            None => Outcome::Failed,
        }
    }

    /// Runs the attempts from `start` on at once. Returns the start of the first that has not failed for certain.
    fn all_from(&mut self, start: usize) -> Option<usize> {
        let (input, mut matched) = (self.starts.window.input, None);
        self.threads.load([].into_iter());
        (self.at, self.verdicts.furthest) = (start, 0);
        while self.at < input.len() && (matched.is_none() || !self.threads.is_empty()) {
            if self.threads.is_empty() {
                self.at = self.starts.next(self.at)?;
            }
            if matched.is_none() && self.starts.allows(self.at) {
                self.threads.spawn(self.at);
            }
            let (oldest, (accepts, end)) =
                (self.threads.thread(0).1, self.threads.step(input, self.at, &mut self.verdicts));
            if self.is_waiting() {
                return Some(oldest);
            } else if accepts && self.starts.chunks.has_keep {
                matched = Some(self.threads.accepted(0));
            }
            steps::count(1);
            self.at = end;
        }
        self.first_at_end().map(|(rank, _)| self.threads.thread(rank).1).or(matched)
    }

    /// The rank of the first thread that needs the next symbol or accepts without it, and the kind of that edge.
    fn first_at_end(&mut self) -> Option<(usize, usize)> {
        let (input, looks) = (self.starts.window.input, self.starts.chunks.nfa.looks.as_ref());
        self.threads.explore(|kind, look| match kind {
            LOOK => match looks.and_then(|looks| whatever_follows(looks, look, input)) {
                Some(true) => Turn::Follow,
                Some(false) => Turn::Pass,
                None => Turn::Stop,
            },
            SET | ACCEPT => Turn::Stop,
            _ => Turn::Pass,
        })
    }

    fn pause(&mut self) -> Option<Paused> {
        let mut paused = Paused { states: [0; _], len: 0 };
        self.threads.states(|state| {
            paused.states.get_mut(paused.len).into_iter().for_each(|place| *place = state as u32);
            paused.len += 1;
        });
        Some(paused).filter(|paused| paused.len <= paused.states.len())
    }
}

/// The first position from `at` on whose byte may be outside the classes in `stays`, or else the end.
fn next_exit(classes: &[u8], stays: u64, input: &[u8], at: usize) -> usize {
    let (mut exits, mut count) = ([ByteRange { first: 0, span: 0 }; Finder::MOST_RANGES], 0_usize);
    for byte in 0..=u8::MAX {
        let class = classes.get(usize::from(byte));
        if class.is_some_and(|&class| stays.unbounded_shr(class.into()) & 1 == 1) {
            continue;
        }
        // With no room for another range, the last grows. That only makes the search stop sooner.
        let is_full = count == exits.len();
        match exits.get_mut(count.wrapping_sub(1)) {
            Some(last) if is_full || last.last() + 1 == byte => last.span = byte - last.first,
            _ => (exits[count], count) = (ByteRange { first: byte, span: 0 }, count + 1),
        }
    }
    simd::first_in_ranges::<true>(&exits[..count.max(1)], input, at)
}

/// Whether an assertion holds at the end of `input`, if that does not depend on what comes next.
fn whatever_follows(looks: &Looks<'_>, look: usize, input: &[u8]) -> Option<bool> {
    let before = looks.around(input, input.len()).0;
    let holds = |after| looks.hold(look, (before, after));
    (look < looks.near && (1..looks.afters).all(|after| holds(after) == holds(0))).then(|| holds(0))
}
