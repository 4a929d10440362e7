//! A look-around and a position in, whether it holds there out.
//!
//! Every engine asks here when it comes to a look-around that the neighbouring class cannot decide. The body's own
//! machine then reads on from the position, or back from it. That is `const`, since `accepts` may need it.

mod by_dfa;

use automata_program::{Around, Body, Classes, Dfa, Looks, Nfa, Side};

use super::sets::{Sets, Surroundings};

/// [`Verdicts::holds`]. The engines of a search call it through this pointer, so that only a program with a far
/// look-around links it.
pub(crate) type Ask = fn(&mut Verdicts<'_>, &Around<'_>, &[u8], usize) -> bool;

/// What answers for the look-arounds in one input.
pub(crate) struct Verdicts<'a> {
    ask: Option<Ask>,
    /// The trails of earlier scans, which are zeros at first. Without room for them, the answers only take longer.
    trails: &'a mut [usize],
    /// The work so far, and the start of the last symbol in the input that a look-ahead has read.
    pub(crate) steps: usize,
    pub(crate) furthest: usize,
    /// Where `\G` holds.
    origin: usize,
}

impl<'a> Verdicts<'a> {
    #[inline(always)]
    pub(crate) const fn new(ask: Option<Ask>, trails: &'a mut [usize]) -> Self {
        Self { ask, trails, steps: 0, furthest: 0, origin: 0 }
    }

    /// For a search in which `\G` holds at `origin`.
    #[inline(always)]
    pub(crate) const fn with_origin(self, origin: usize) -> Self {
        Self { origin, ..self }
    }

    #[inline(always)]
    pub(crate) fn ask(&mut self, around: &Around<'_>, input: &[u8], at: usize) -> bool {
        self.ask.is_some_and(|ask| ask(self, around, input, at))
    }

    #[inline(never)]
    pub(super) const fn holds(&mut self, around: &Around<'_>, input: &[u8], at: usize) -> bool {
        let is_behind = around.is_behind;
        self.steps = self.steps.wrapping_add(1);
        let matches = match around.body {
            Body::Dfa { classes, dfa, first, trails } => {
                self.by_dfa(Reading { classes, input, is_behind }, dfa, (first, trails), at)
            }
            Body::Nfa(nfa) => {
                let reading = Reading { classes: nfa.classes, input, is_behind };
                if nfa.edge_count <= Body::FEW_EDGES {
                    self.by_nfa::<{ 3 * Body::FEW_EDGES / 8 }>(reading, nfa, at)
                } else {
                    self.by_nfa::<{ 3 * (Body::MOST_EDGES / 8) as usize }>(reading, nfa, at)
                }
            }
            Body::Origin => at == self.origin,
        };
        matches != around.is_negated
    }

    /// Whether an NFA's assertion holds, be it near or far.
    #[inline]
    pub(crate) fn pass(&mut self, looks: &Looks<'_>, look: usize, input: &[u8], at: usize) -> bool {
        match look.checked_sub(looks.near) {
            None => looks.hold(look, looks.around(input, at)),
            Some(far) => far < looks.far.len() && self.ask(looks.far[far], input, at),
        }
    }

    /// The state that a DFA's transition ends in, where it has led to `state` and passes the position `at`.
    #[inline(always)]
    pub(crate) fn resolve(
        &mut self,
        dfa: &Dfa<'_>,
        state: usize,
        input: &[u8],
        at: usize,
    ) -> usize {
        if state.wrapping_sub(1) < dfa.tests.len() {
            self.test(dfa, state, input, at)
        } else {
            state
        }
    }

    #[inline(never)]
    fn test(&mut self, dfa: &Dfa<'_>, mut state: usize, input: &[u8], at: usize) -> usize {
        while state.wrapping_sub(1) < dfa.tests.len() {
            state = dfa.table.next(state, self.ask(dfa.tests[state - 1], input, at) as usize);
        }
        state
    }

    /// Whether a body whose DFA would pass the state limit matches from `at`. This leaves no trails.
    #[inline(never)]
    const fn by_nfa<const BYTES: usize>(
        &mut self,
        reading: Reading<'_>,
        nfa: &Nfa<'_>,
        mut at: usize,
    ) -> bool {
        let memory = &mut [0; BYTES];
        let mut sets = Sets::new(nfa, memory);
        while !sets.is_empty() {
            let (class, past) = self.read(reading, at);
            if sets.follow::<true>(
                Some(class),
                Surroundings::Input { input: reading.input, at, verdicts: self },
            ) {
                return true;
            }
            at = past;
        }
        false
    }

    /// The class of the next symbol that a body reads from `at`, and the position past it.
    #[inline(always)]
    const fn read(&mut self, reading: Reading<'_>, at: usize) -> (usize, usize) {
        self.steps = self.steps.wrapping_add(1);
        if !reading.is_behind && at > self.furthest {
            self.furthest = at;
        }
        reading.classes.next_to(
            reading.input,
            at,
            if reading.is_behind { Side::Before } else { Side::After },
        )
    }
}

/// How a body reads the input.
#[derive(Clone, Copy)]
struct Reading<'a> {
    classes: &'a Classes<'a>,
    input: &'a [u8],
    is_behind: bool,
}
