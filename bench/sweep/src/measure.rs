//! A case and our matcher for it in; a timing, or a wrong answer, for each row out.

use std::hint::black_box;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::{Duration, Instant};

use automata_bench::Race;

use crate::case::Inputs;
use crate::peer::Matcher;
use crate::report::{Report, Timing};
use crate::{Case, Compiled, Job, Peer, Timed};

/// A row is timed on a part of its inputs if one pass over all of them would take longer.
const LONGEST_PASS: Duration = Duration::from_millis(100);
/// The parts that are tried in turn, as divisors.
const PARTS: [usize; 3] = [64, 8, 1];
const DIFFERS: &str = "differs from the peer";

pub(crate) fn case(
    case: &Case,
    ours: &Compiled,
    (timed, time_each): (Timed, Duration),
    report: &mut Report,
) {
    let Some(peer) = Matcher::new(case) else { return report.left_out(case) };
    for row in &case.rows {
        let Some((_, job, strategy)) = ours.jobs.iter().find(|job| job.0 == row.method) else {
            continue;
        };
        let peer = peer.job(row.method, timed);
        let inputs = (row.inputs)(&case.pattern);
        if inputs.list().is_empty() {
            continue;
        }
        match affordable(&inputs, job, &peer) {
            Err(DIFFERS) if case.peer == Peer::Pcre2 => report.left_out(case),
            Err(problem) => report.wrong(case, row, problem),
            Ok((inputs, part)) => {
                let inputs = inputs.list();
                let timed = Race::new("", inputs.iter().map(|input| input.len()).sum())
                    .with("automata", || job(black_box(&inputs)))
                    .with("peer", || peer(black_box(&inputs)))
                    .lasting(time_each)
                    .time();
                let (ratio, speed) = (timed.ratio("peer").expect("it took part"), timed.speed());
                let (strategy, bytes) = (strategy.clone(), ours.bytes);
                report.timed(case, row, Timing { ratio, speed, part, strategy, bytes });
            }
        }
    }
}

/// The largest part of the inputs that both get through in time, and its divisor. Compares the answers.
fn affordable(all: &Inputs, ours: &Job, peer: &Job) -> Result<(Inputs, usize), &'static str> {
    let mut parts = PARTS.into_iter();
    loop {
        let part = parts.next().expect("the last part is the whole");
        let inputs = shorten(all, part);
        let list = inputs.list();
        let right = peer(&list);
        let start = Instant::now();
        let answer = catch_unwind(AssertUnwindSafe(|| ours(&list))).map_err(|_| "panics")?;
        if answer != right {
            return Err(DIFFERS);
        }
        // The peer's first pass built its lazy DFA, so only a second one tells its speed.
        if part == 1 || (black_box(peer(&list)), start.elapsed()).1 * 8 > LONGEST_PASS {
            return Ok((inputs, part));
        }
    }
}

/// One `part` of the inputs. A long haystack loses its middle, since its only match may be at its end.
fn shorten(inputs: &Inputs, part: usize) -> Inputs {
    match inputs {
        Inputs::Whole(text) if part > 1 => {
            let half = text.len() / part / 2;
            let boundary = |at| (at..).find(|&at| text.is_char_boundary(at)).expect("the end is");
            let (head, tail) = (&text[..boundary(half)], &text[boundary(text.len() - half)..]);
            Inputs::Whole([head, tail].concat().into())
        }
        _ if part > 1 => {
            Inputs::Words(inputs.list().into_iter().step_by(part).map(String::from).collect())
        }
        _ => inputs.clone(),
    }
}
