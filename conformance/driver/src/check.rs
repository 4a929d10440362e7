//! What each check should do, and the count of what they did.

use std::collections::BTreeMap;
use std::fmt;

use automata_harness::{Call, Pass, Semantics};

use crate::batch::Outcome;

/// Rounds of inputs for each pattern. Running is cheap beside compiling.
const ROUNDS: usize = 30;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Expected {
    Pass,
    /// The same, or a refusal for the state limit: a language has no fallback.
    PassWithinLimit,
    /// Exactly one compile error, which is no panic.
    Refusal,
}

pub struct Check {
    /// Says where the check comes from, and what it calls.
    pub name: String,
    /// Rust code of type `Verdict`, on one line.
    pub expression: String,
    pub expected: Expected,
}

impl Check {
    /// The call agrees with `regex`, or is refused where `regex` refuses its syntax.
    pub fn like_regex(origin: String, call: &Call) -> Self {
        Self {
            name: format!("{origin}: {}", call.source()),
            expression: format!("automata_harness::compare(&{}, {ROUNDS})", call.subject()),
            expected: match call.semantics {
                _ if !call.is_valid() => Expected::Refusal,
                Semantics::First => Expected::Pass,
                Semantics::Longest => Expected::PassWithinLimit,
            },
        }
    }
}

#[derive(Default)]
pub struct Tally {
    counts: BTreeMap<String, usize>,
    failures: usize,
}

impl Tally {
    pub fn inapplicable(&mut self, reason: &str) {
        self.count(&format!("inapplicable: {reason}"));
    }

    /// Counts an outcome, and prints it at once if it is a failure.
    pub fn record(&mut self, check: &Check, outcome: Outcome) {
        let failure = match (check.expected, outcome) {
            (Expected::Refusal, Outcome::Ran(_)) => "compiles, but regex refuses it".to_owned(),
            (_, Outcome::Ran(Ok(Pass::Dfa))) => return self.count("passed on a DFA"),
            (_, Outcome::Ran(Ok(Pass::Fallback))) => return self.count("passed on the fallback"),
            (_, Outcome::Ran(Err(message))) => message,
            (Expected::PassWithinLimit, Outcome::Refused(errors))
                if errors.len() == 1 && errors[0].contains("state limit") =>
            {
                return self.inapplicable("a language past the state limit");
            }
            (Expected::Refusal, Outcome::Refused(errors))
                if errors.len() == 1 && !errors[0].contains("panicked") =>
            {
                return self.count("refused with one clean error, as regex refuses");
            }
            (_, Outcome::Refused(errors)) => format!("compile errors: {errors:?}"),
        };
        self.fail(&check.name, &failure);
    }

    pub fn fail(&mut self, name: &str, failure: &str) {
        println!("FAILED {name}\n    {failure}");
        self.failures += 1;
    }

    pub fn has_failures(&self) -> bool {
        self.failures > 0
    }

    pub fn count(&mut self, what: &str) {
        self.add(what, 1);
    }

    pub fn add(&mut self, what: &str, count: usize) {
        *self.counts.entry(what.to_owned()).or_default() += count;
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (what, count) in &self.counts {
            writeln!(f, "{count:>6} {what}")?;
        }
        writeln!(f, "{:>6} failed", self.failures)
    }
}
