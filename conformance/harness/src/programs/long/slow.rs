//! A case in, the periodic input on which its `find_iter` does worst out.

use std::hint::black_box;
use std::time::{Duration, Instant};

use automata_core::lower::Arena;
use automata_runtime::__private::direct::{self, Searches};
use automata_runtime::__private::take_steps;
use automata_runtime::Haystack;
use regex::bytes::{Regex, RegexBuilder};

use super::built::Built;
use super::case::Case;
use super::haystacks::Periodic;
use super::pieces::{Grammar, Pieces};
use crate::{Mode, guarded};

/// The inputs that are drawn afresh, and then the neighbours of the one with the most steps so far.
const DRAWS: usize = 120;
const NEIGHBOURS: usize = 40;
/// A program is slow enough to be listed once its inputs have taken so many steps in all.
const ENOUGH_STEPS: u64 = 60_000_000;
/// Each is four times the last, so a linear search takes 4 times the steps and a quadratic one 16. Steps that
/// jump once show only that the search has changed its ways, so they must grow too fast every time.
const LENGTHS: [usize; 5] = [2000, 8000, 32_000, 128_000, 512_000];
const MOST_GROWTH: u64 = 9;
/// All inputs are timed at the first length, and the worst few of them at the second.
const SCREENED: usize = LENGTHS[1];
const TIMED: usize = 100_000;
const FINALISTS: usize = 3;
/// After a finalist with a lower ratio, the others are not worth their time.
const SURELY_SLOW: f64 = 0.02;
/// A run of so many steps is too long for noise to matter.
const LONG_RUN: u64 = 500_000;

/// How `find_iter` does on one input.
#[derive(Clone, Debug)]
pub struct Row {
    /// The macro whose program it is.
    pub program: String,
    /// The input.
    pub input: Periodic,
    /// Our speed as a multiple of `regex`'s.
    pub ratio: f64,
    /// Our time for each byte.
    pub nanoseconds: f64,
    /// Our steps for each byte.
    pub steps: f64,
}

/// The row with the least ratio. There is none if `regex` does not take the case, or we may refuse it and do.
///
/// # Errors
/// If the steps on some input grow faster than its length, and at a panic or an unexpected refusal.
pub fn slowest(case: &Case) -> Result<Option<Row>, String> {
    let (arena, grammar, mut rows) = (Arena::new(), Grammar::new(case), Vec::new());
    let branches: Vec<_> = case.patterns.iter().map(|rule| format!("(?:{rule})")).collect();
    let peer = RegexBuilder::new(&branches.join("|")).size_limit(1 << 30).build().ok();
    for built in Built::all(&arena, case)? {
        let runner = Runner { built, mode: case.mode };
        let inputs = runner.explore(&mut grammar.pieces(case.seed))?;
        let Some(peer) = &peer else { continue };
        let screen = |input| runner.race(peer, input, SCREENED);
        let mut screened: Vec<_> = inputs.into_iter().map(screen).collect();
        screened.sort_by(|a, b| a.ratio.total_cmp(&b.ratio));
        // Where `regex` is the slower, it may be quadratic.
        let finalists = screened.into_iter().take(FINALISTS).filter(|row| row.ratio < 1.0);
        for finalist in finalists {
            let row = runner.race(peer, finalist.input, TIMED);
            let is_sure = row.ratio < SURELY_SLOW;
            rows.push(row);
            if is_sure {
                break;
            }
        }
    }
    Ok(rows.into_iter().min_by(|a, b| a.ratio.total_cmp(&b.ratio)))
}

struct Runner<'a> {
    built: Built<'a>,
    mode: Mode,
}

impl Runner<'_> {
    /// Returns the inputs that it has tried, all of which are linear.
    fn explore(&self, pieces: &mut Pieces) -> Result<Vec<Periodic>, String> {
        let (mut inputs, mut most, mut worst) = (Vec::<Periodic>::new(), 0, 0);
        let mut spent = 0;
        for index in 0..DRAWS + NEIGHBOURS {
            let input =
                if index < DRAWS { Periodic::draw(pieces) } else { inputs[worst].varied(pieces) };
            let steps = guarded(|| self.linear_steps(&input))
                .map_err(|fault| format!("find_iter of {} {fault}\n    on {input}", self.built))?;
            if steps > most {
                (most, worst) = (steps, index);
            }
            inputs.push(input);
            spent += steps;
            if spent > ENOUGH_STEPS {
                break;
            }
        }
        Ok(inputs)
    }

    /// The steps at the middle length.
    fn linear_steps(&self, input: &Periodic) -> Result<u64, String> {
        let steps = |index: usize| self.run(&input.text(LENGTHS[index])).1;
        let mut all = vec![steps(0).max(LENGTHS[0] as u64), steps(1)];
        // The memo of failures begins only after a stretch has been read some hundred times, so growth must last.
        while all[all.len() - 1] > MOST_GROWTH * all[all.len() - 2] {
            if all.len() == LENGTHS.len() {
                return Err(format!("is super-linear: {all:?} steps for {LENGTHS:?} bytes"));
            }
            all.push(steps(all.len()));
        }
        Ok(all[1])
    }

    /// The time and the steps of one iteration.
    fn run(&self, input: &[u8]) -> (Duration, u64) {
        match self.mode {
            Mode::Text => self.run_on(str::from_utf8(input).expect("text is UTF-8")),
            Mode::Bytes => self.run_on(input),
        }
    }

    fn run_on<H: Haystack + ?Sized>(&self, haystack: &H) -> (Duration, u64) {
        take_steps();
        let time = timed(|| match &self.built {
            Built::Typed(program) | Built::Compat(program) => {
                let mut searches = Searches::new(program, haystack);
                std::iter::from_fn(|| searches.next_match()).count()
            }
            Built::Set(set) => direct::set_find_all(set.by_rule, haystack.as_ref()).len(),
            Built::Least(_) | Built::New(_) | Built::NewSet(_) => {
                unreachable!("only a macro's programs are timed")
            }
        });
        (time, take_steps())
    }

    /// Each side gets the best of a few runs, the first of which warms `regex`'s lazy DFA.
    fn race(&self, peer: &Regex, input: Periodic, length: usize) -> Row {
        let text = input.text(length);
        let (mut ours, mut theirs) = ((Duration::MAX, 0), Duration::MAX);
        for round in 0..if length == TIMED { 3 } else { 2 } {
            if round == 0 || ours.1 < LONG_RUN {
                ours = ours.min(self.run(&text));
            }
            theirs = theirs.min(timed(|| peer.find_iter(&text).count()));
            if theirs > 20 * ours.0 {
                break;
            }
        }
        // A search that stops at once would otherwise make any other look endlessly slow.
        let floor = Duration::from_nanos(text.len() as u64 / 50);
        let bytes = text.len() as f64;
        Row {
            program: self.built.to_string(),
            input,
            ratio: theirs.max(floor).div_duration_f64(ours.0.max(floor)),
            nanoseconds: ours.0.as_nanos() as f64 / bytes,
            steps: ours.1 as f64 / bytes,
        }
    }
}

fn timed(work: impl FnOnce() -> usize) -> Duration {
    let start = Instant::now();
    black_box(work());
    start.elapsed()
}
