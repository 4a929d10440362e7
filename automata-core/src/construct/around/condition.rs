//! Boolean formulas, as Bryant's ordered binary decision diagrams, so that equal formulas are one number.

use crate::intern::Interner;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Condition(pub(super) u32);

pub(super) const NEVER: Condition = Condition(0);
pub(super) const ALWAYS: Condition = Condition(1);

/// The most variables on a path, which bounds the recursion.
pub(super) const DEEPEST: usize = 1_000;
/// The most choices that are worked out for one pattern.
const MOST_CHOICES: usize = 400_000;

pub(super) struct Conditions {
    /// A variable, the node if that is false, and the node if it is true.
    nodes: Interner,
    choices: Interner,
    results: Vec<Condition>,
    /// Once this is set, the results mean nothing.
    pub(super) is_exhausted: bool,
}

impl Conditions {
    pub(super) fn new() -> Self {
        let mut nodes = Interner::new();
        nodes.intern(&[u32::MAX, NEVER.0, NEVER.0]);
        nodes.intern(&[u32::MAX, ALWAYS.0, ALWAYS.0]);
        Self { nodes, choices: Interner::new(), results: Vec::new(), is_exhausted: false }
    }

    pub(super) fn variable(&mut self, variable: u32) -> Condition {
        Condition(self.nodes.intern(&[variable, NEVER.0, ALWAYS.0]) as u32)
    }

    /// The first variable of a condition, and what is left if that is false and if it is true.
    pub(super) fn parts(&self, condition: Condition) -> (u32, Condition, Condition) {
        let node = self.nodes.get(condition.0 as usize);
        (node[0], Condition(node[1]), Condition(node[2]))
    }

    pub(super) fn and(&mut self, a: Condition, b: Condition) -> Condition {
        self.choose(a, b, NEVER, 0)
    }

    pub(super) fn or(&mut self, a: Condition, b: Condition) -> Condition {
        self.choose(a, ALWAYS, b, 0)
    }

    pub(super) fn not(&mut self, a: Condition) -> Condition {
        self.choose(a, NEVER, ALWAYS, 0)
    }

    /// Adds `more` to `known`. Tells whether that covers any new case.
    pub(super) fn widen(&mut self, known: &mut Condition, more: Condition) -> bool {
        let before = known.0;
        *known = self.or(*known, more);
        known.0 != before
    }

    /// If `test`, then `yes`, and otherwise `no`.
    pub(super) fn choose(
        &mut self,
        test: Condition,
        yes: Condition,
        no: Condition,
        depth: usize,
    ) -> Condition {
        match (test, yes, no) {
            (ALWAYS, ..) => return yes,
            (NEVER, ..) => return no,
            (_, ALWAYS, NEVER) => return test,
            _ if yes.0 == no.0 => return yes,
            _ => {}
        }
        self.is_exhausted |= depth > DEEPEST || self.results.len() > MOST_CHOICES;
        if self.is_exhausted {
            return NEVER;
        }
        let choice = self.choices.intern(&[test.0, yes.0, no.0]);
        if choice == self.results.len() {
            self.results.push(NEVER);
            let first = self.parts(test).0.min(self.parts(yes).0).min(self.parts(no).0);
            let (test, yes, no) =
                (self.split(test, first), self.split(yes, first), self.split(no, first));
            let low = self.choose(test.0, yes.0, no.0, depth + 1).0;
            let high = self.choose(test.1, yes.1, no.1, depth + 1).0;
            let node =
                if low == high { low } else { self.nodes.intern(&[first, low, high]) as u32 };
            self.results[choice] = Condition(node);
        }
        self.results[choice]
    }

    fn split(&self, condition: Condition, variable: u32) -> (Condition, Condition) {
        match self.parts(condition) {
            (first, low, high) if first == variable => (low, high),
            _ => (condition, condition),
        }
    }
}
