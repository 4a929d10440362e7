//! Runs the DFA of a look-around's body.
//!
//! The verdict of a scan depends only on its state and its position. So a long scan leaves a *trail*: a state that
//! it had, and where. A later scan steps the trails beside its own state, and when it meets one it has that verdict.
//! This is the memo of failures, with successes too.

use automata_program::{Body, Cells, Dfa, Side, Starts};

use super::{Reading, Verdicts};

/// The steps that a scan takes alone before it looks at the trails. Most scans are over by then, and one look costs a
/// step for each trail.
const ALONE: usize = Body::MOST_TRAILS;

#[derive(Clone, Copy)]
struct Scan {
    state: usize,
    at: usize,
}

impl Scan {
    const OVER: Self = Self { state: Dfa::DEAD, at: 0 };
}

impl Verdicts<'_> {
    /// Whether the body matches from `at`. It has `count` trails in the memo, from the `first` on.
    #[inline(always)]
    pub(super) const fn by_dfa(
        &mut self,
        reading: Reading<'_>,
        dfa: &Dfa<'_>,
        (first, count): (usize, usize),
        at: usize,
    ) -> bool {
        let state = match dfa.starts {
            Starts::One(state) => state,
            Starts::ByContext(states) => {
                let passed = if reading.is_behind { Side::After } else { Side::Before };
                states.get(reading.classes.next_to(reading.input, at, passed).0)
            }
        };
        let has_trails = count > 0 && (first + count) * Body::TRAIL_WORDS <= self.trails.len();
        let most = if has_trails { ALONE } else { usize::MAX };
        let scan = self.run(reading, dfa, Scan { state, at }, most);
        if scan.state >= dfa.matching {
            return self.beside_trails(reading, dfa, (first, count), scan);
        }
        scan.state != Dfa::DEAD
    }

    /// Takes up to `most` steps, or fewer if there is a verdict.
    #[inline(always)]
    const fn run(
        &mut self,
        reading: Reading<'_>,
        dfa: &Dfa<'_>,
        mut scan: Scan,
        mut most: usize,
    ) -> Scan {
        while scan.state >= dfa.matching && most > 0 {
            // Most bodies are small look-aheads with none inside, and most input is ASCII.
            if let (Cells::U8(cells), Cells::U8(classes), false, []) =
                (dfa.table.cells, reading.classes.narrow, reading.is_behind, dfa.tests)
            {
                let (from, input) = (scan.at, reading.input);
                while scan.at < input.len()
                    && (input[scan.at] as usize) < classes.len()
                    && scan.at - from + 1 < most
                {
                    let cell =
                        classes[input[scan.at] as usize] as usize * dfa.table.states + scan.state;
                    if cell >= cells.len() || (cells[cell] as usize) < dfa.matching {
                        break;
                    }
                    scan = Scan { state: cells[cell] as usize, at: scan.at + 1 };
                }
                (most, self.steps) =
                    (most - (scan.at - from), self.steps.wrapping_add(scan.at - from));
            }
            (scan, most) = (self.step(reading, dfa, scan), most - 1);
        }
        scan
    }

    #[inline(always)]
    const fn step(&mut self, reading: Reading<'_>, dfa: &Dfa<'_>, scan: Scan) -> Scan {
        let (class, at) = self.read(reading, scan.at);
        let mut state = dfa.table.next(scan.state, class);
        while state.wrapping_sub(1) < dfa.tests.len() {
            state = dfa
                .table
                .next(state, self.holds(dfa.tests[state - 1], reading.input, scan.at) as usize);
        }
        Scan { state, at }
    }

    /// Goes on with a scan, and steps the trails along with it until it meets one or has a verdict of its own. Its
    /// `start` is then kept as a trail.
    #[inline(never)]
    const fn beside_trails(
        &mut self,
        reading: Reading<'_>,
        dfa: &Dfa<'_>,
        (first, count): (usize, usize),
        start: Scan,
    ) -> bool {
        let (mut trails, mut scan) = ([Scan::OVER; Body::MOST_TRAILS], start);
        // The new trail takes the place of the one that it meets, or else of one that is over, or else of any.
        let (mut place, mut is_first) = (start.at % count, true);
        let verdict = 'scan: loop {
            let (mut index, mut most) = (0, usize::MAX);
            while index < count && index < trails.len() {
                let (kept, verdict) = self.trail(first + index);
                let mut trail = if is_first { kept } else { trails[index] };
                while trail.state >= dfa.matching
                    && trail.at != scan.at
                    && (trail.at > scan.at) == reading.is_behind
                {
                    trail = self.step(reading, dfa, trail);
                }
                if is_first {
                    self.keep(first + index, trail, verdict);
                    place = if trail.state < dfa.matching { index } else { place };
                }
                if trail.state == scan.state && trail.at == scan.at {
                    place = index;
                    break 'scan verdict;
                }
                most = if trail.state >= dfa.matching { ALONE } else { most };
                (trails[index], index) = (trail, index + 1);
            }
            // A scan that has met a trail follows it from there on, so it is enough to compare them every few steps.
            scan = self.run(reading, dfa, scan, most);
            if scan.state < dfa.matching {
                break scan.state != Dfa::DEAD;
            }
            is_first = false;
        };
        self.keep(first + place, start, verdict);
        verdict
    }

    const fn trail(&self, index: usize) -> (Scan, bool) {
        match self.trails.as_chunks::<{ Body::TRAIL_WORDS }>().0 {
            trails if index < trails.len() => {
                let [at, state] = trails[index];
                (Scan { state: state / 2, at }, state % 2 == 1)
            }
            _ => (Scan::OVER, false),
        }
    }

    const fn keep(&mut self, index: usize, trail: Scan, verdict: bool) {
        let trails = self.trails.as_chunks_mut::<{ Body::TRAIL_WORDS }>().0;
        if index < trails.len() {
            trails[index] = [trail.at, 2 * trail.state + verdict as usize];
        }
    }
}
