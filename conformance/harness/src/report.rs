//! Verdicts, and the lines in which a generated program hands them to whoever ran it.

use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::Subject;

/// A pass, or what went wrong.
pub type Verdict = Result<Pass, String>;

/// The engine on which a check passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pass {
    /// A DFA.
    Dfa,
    /// The NFA fallback.
    Fallback,
}

impl Pass {
    pub(crate) fn of(subject: &Subject) -> Self {
        if subject.fallback { Self::Fallback } else { Self::Dfa }
    }
}

/// Runs `work`.
///
/// # Errors
/// If it fails or panics.
pub fn guarded<T>(work: impl FnOnce() -> Result<T, String>) -> Result<T, String> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|panic| {
        let text = panic.downcast_ref::<String>().map(String::as_str);
        let text = text.or(panic.downcast_ref::<&str>().copied()).unwrap_or("no message");
        Err(format!("panics ({text})"))
    })
}

/// The `main` of a generated program: prints a line for each check. Its argument is how many checks
/// to skip, so that a run can go on after one that crashed.
pub fn report(checks: &[fn() -> Verdict]) {
    std::panic::set_hook(Box::new(|_| {}));
    let skip = std::env::args().nth(1).map_or(0, |count| count.parse().expect("a number"));
    for check in &checks[skip..] {
        match guarded(check) {
            Ok(Pass::Dfa) => println!("dfa"),
            Ok(Pass::Fallback) => println!("fallback"),
            Err(message) => println!("{}", message.replace('\n', " ")),
        }
    }
}

/// The verdicts that [`report`] printed.
pub fn read_report(output: &str) -> impl Iterator<Item = Verdict> {
    output.lines().map(|line| match line {
        "dfa" => Ok(Pass::Dfa),
        "fallback" => Ok(Pass::Fallback),
        message => Err(message.to_owned()),
    })
}
