//! A matcher in, a function out that calls one method on many inputs and sums up every span it gave.

use crate::Method;

/// Calls a method on each input, and returns a checksum of all the answers.
pub type Job = Box<dyn Fn(&[&str]) -> usize>;

/// Our matcher for one case.
pub struct Compiled {
    /// For each method of the case: its job, and a phrase that says how it runs.
    pub jobs: Vec<(Method, Job, String)>,
    /// The bytes of the program's tables.
    pub bytes: usize,
}

/// Adds a span to a checksum.
#[inline(always)]
pub fn fold(sum: usize, span: Option<std::ops::Range<usize>>) -> usize {
    sum.rotate_left(1).wrapping_add(span.map_or(1, |span| 2 + span.start + (span.end << 20)))
}

/// The [`Job`] for a [`Mode`](crate::Mode), a [`Method`] and a matcher with `regex`'s methods. Only that
/// method is compiled.
#[macro_export]
macro_rules! job {
    (@Text $input:ident) => { *$input };
    (@Bytes $input:ident) => { $input.as_bytes() };
    (@groups) => {
        |sum, groups| (0..groups.len()).fold(sum, |sum, index| {
            $crate::fold(sum, groups.get(index).map(|found| found.range()))
        })
    };
    (@IsMatch $matcher:ident, $input:expr, $sum:expr) => {
        $sum.wrapping_add($matcher.is_match($input).into())
    };
    (@FindIter $matcher:ident, $input:expr, $sum:expr) => {
        $matcher.find_iter($input).fold($sum, |sum, found| $crate::fold(sum, Some(found.range())))
    };
    (@Captures $matcher:ident, $input:expr, $sum:expr) => {
        $matcher.captures($input).iter().fold($sum, $crate::job!(@groups))
    };
    (@FancyCaptures $matcher:ident, $input:expr, $sum:expr) => {
        $matcher.captures($input).unwrap_or_default().iter().fold($sum, $crate::job!(@groups))
    };
    (@CapturesIter $matcher:ident, $input:expr, $sum:expr) => {
        $matcher.captures_iter($input).fold($sum, $crate::job!(@groups))
    };
    ($mode:ident, $method:ident, $matcher:ident) => {
        Box::new(move |inputs: &[&str]| {
            inputs.iter().fold(0, |sum: usize, input| {
                // The rotation makes the sum depend on which input gave which answer.
                $crate::job!(@$method $matcher, $crate::job!(@$mode input), sum.rotate_left(1))
            })
        }) as $crate::Job
    };
}

/// What the jobs of a sweep do.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Timed {
    /// They call a method on all the inputs.
    Searches,
    /// They compile the pattern, and find the first match in the first input.
    FirstAnswer,
}

impl Timed {
    /// As `--new` asks.
    pub fn of(args: &automata_bench::Args) -> Self {
        match args.option("--new") {
            Some("first") => Self::FirstAnswer,
            None | Some("later") => Self::Searches,
            Some(other) => automata_bench::fail(format!("`{other}` is neither first nor later")),
        }
    }
}

/// The [`Job`] for [`Timed::FirstAnswer`] with a type of `Regex`.
#[macro_export]
macro_rules! first_answer {
    ($mode:ident, $regex:ty, $pattern:expr) => {{
        let pattern = $pattern.to_string();
        Box::new(move |inputs: &[&str]| {
            let (regex, input) = (<$regex>::new(&pattern).expect("it has compiled before"), &inputs[0]);
            $crate::fold(0, regex.find($crate::job!(@$mode input)).map(|found| found.range()))
        }) as $crate::Job
    }};
}
