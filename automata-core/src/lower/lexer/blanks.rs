//! A lexer's steps in; out, the bytes that can be passed before each token without choosing a rule.

use super::steps::{Step, Steps, Target, Verdict};
use crate::analysis::bytes::ByteSet;

/// The bytes that start a token which is dropped, and which is one such byte or a run of them.
/// `is_silent` tells of each action whether it drops its token and does nothing else.
pub(super) fn find(steps: &Steps<'_>, usual: u32, is_silent: &[bool]) -> ByteSet {
    let mut first = steps.of(usual);
    for (class, &start) in steps.machine.starts.iter().enumerate() {
        if start != usual && !steps.machine.starts[..class].contains(&start) {
            for (step, other) in first.iter_mut().zip(steps.of(start)) {
                if *step != other {
                    step.target = Target::GiveUp;
                }
            }
        }
    }
    let drops = |target| matches!(target, Target::Accept(Verdict::Action(it)) if is_silent[it]);
    let (mut singles, mut runs) = (ByteSet::default(), Vec::new());
    for (class, &bytes) in steps.bytes.iter().enumerate() {
        match first[class].target {
            Target::Go(state) if steps.machine.row(state)[class] == state => runs.push(state),
            target if drops(target) => singles = singles.union(bytes),
            _ => {}
        }
    }
    runs.dedup();
    // A run may be cut in two only if its rest is a token of the same kind.
    for state in runs {
        let (row, again) = (steps.of(state), Step::reading(Target::Go(state)));
        let mut is_blank = true;
        for (&step, &restart) in row.iter().zip(&first) {
            is_blank &= (step == again && restart == again) || (!step.reads && drops(step.target));
        }
        if is_blank {
            singles = singles.union(steps.bytes_of(&row, again));
        }
    }
    singles
}
