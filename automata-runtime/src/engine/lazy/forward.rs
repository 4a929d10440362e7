//! The forward scan of a lazy DFA. A state keeps its threads in priority order.

use core::ops::Range;

use super::cache::{Cache, UNKNOWN};
use super::{DEAD, HEADER, IDLE, Kind, Lazy, MATCH};
use crate::engine::found::Found;
use crate::engine::goal::Goal;
use crate::engine::pike::Threads;
use crate::engine::scratch::with_scratch;
use crate::engine::steps;

/// The inner loop: over symbols of one byte, through transitions below `special`, and through matches too if there
/// is an `end` to note them in.
#[inline(never)]
fn pass(
    cache: &Cache,
    classes: &[u8],
    input: &[u8],
    (mut state, mut at): (u32, usize),
    special: u32,
    mut end: Option<&mut Option<usize>>,
) -> (u32, usize) {
    while let Some(&class) = input.get(at).and_then(|&byte| classes.get(usize::from(byte))) {
        let next = cache.get(state as usize + usize::from(class));
        if next >= special {
            match &mut end {
                Some(end) if next & (MATCH | DEAD) == MATCH => **end = Some(at),
                _ => break,
            }
        }
        (state, at) = (next, at + 1);
    }
    (state, at)
}

impl Lazy<'_, '_> {
    /// The end of the match and how far it read; or, as the error, what it found in place of a match.
    pub(super) fn scan(
        &mut self,
        kind: Kind,
        starts: Range<usize>,
        goal: Goal,
        most: usize,
    ) -> Result<(usize, usize), Found> {
        let (reader, input) = (self.nfa.classes.reader(), self.input);
        let (mut at, mut idle, mut end) = (starts.start, starts.start, None);
        let mut state = self.start(kind, at);
        while at < input.len() || (at == input.len() && goal != Goal::EarliestInside) {
            // Idle states come and go too often to predict, so they count as ordinary among the starts.
            let (special, limit) =
                if at + 1 < starts.end { (MATCH, starts.end) } else { (IDLE, usize::MAX) };
            let from = at;
            if input.get(at).is_some_and(|&byte| usize::from(byte) < reader.narrow.len()) {
                let window = input.get(..limit.min(input.len()) - 1).unwrap_or_default();
                let end = (goal == Goal::Leftmost).then_some(&mut end);
                (state, at) = pass(self.cache, reader.narrow, window, (state, at), special, end);
            }
            let (class, after) = reader.at(input, at);
            let mut next = self.next(state, class);
            steps::count(after - from);
            if next == UNKNOWN {
                if self.lost > most.saturating_add(at - starts.start) {
                    return Err(Found::NoneBefore(idle));
                }
                next = self.build(state, class, at);
            }
            if next & MATCH != 0 {
                end = Some(at);
            }
            (state, at) = (next, after);
            if next & DEAD != 0 || (end.is_some() && goal != Goal::Leftmost) {
                break;
            } else if next & IDLE != 0 && at >= starts.end {
                return Err(Found::NoneBefore(at));
            } else if next & IDLE != 0 {
                idle = at.min(input.len());
            }
        }
        end.map(|end| (end, at.min(input.len()))).ok_or(Found::Nothing)
    }

    fn start(&mut self, kind: Kind, at: usize) -> u32 {
        let class = self.nfa.classes.reader().before(self.input, at).0;
        if self.cache.get(self.root + class) == UNKNOWN {
            self.make_room(1);
            // An unanchored state starts its own thread.
            self.cache.set_free(HEADER, 0);
            let state = self.intern(kind, self.context(class), usize::from(kind == Kind::Anchored));
            self.cache.set(self.root + class, state);
        }
        self.cache.get(self.root + class)
    }

    /// The context that a class gives to the position after it.
    pub(super) fn context(&self, class: usize) -> usize {
        self.nfa.looks.as_ref().map_or(0, |looks| looks.before.get(class))
    }

    /// Builds the transition of `state` on the symbol at `at`.
    #[cold]
    #[inline(never)]
    fn build(&mut self, state: u32, class: usize, at: usize) -> u32 {
        with_scratch(self.nfa.words(0), |scratch| {
            let mut threads = Threads::new(self.nfa, scratch, 0, 0);
            let (is_unanchored, key) = self.open(state, Kind::Unanchored);
            threads.load(key.map(|index| self.cache.get(index) as usize));
            if is_unanchored {
                threads.spawn(at);
            }
            let (asked, stepped) = (self.verdicts.steps, threads.len());
            let has_matched = threads.step(self.input, at, self.verdicts).0;

            let is_kept = self.make_room(threads.len());
            let mut count = 0;
            threads.states(|state| {
                self.cache.set_free(HEADER + count, state as u32);
                count += 1;
            });
            let kind =
                if is_unanchored && !has_matched { Kind::Unanchored } else { Kind::Anchored };
            let flags = match (count, kind) {
                (0, Kind::Unanchored) => IDLE,
                (0, _) => DEAD,
                _ => 0,
            } | if has_matched { MATCH } else { 0 };
            let next = self.intern(kind, self.context(class), count) | flags;
            self.keep((state, class), next, stepped, is_kept && asked == self.verdicts.steps)
        })
    }
}
