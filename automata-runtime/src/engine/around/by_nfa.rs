//! Simulates the NFA of a look-around's body, where its DFA would pass the state limit. It leaves no trails.

use automata_program::edge::{ACCEPT, COUNT, EPSILON, LAST, LOOK, SET, TAG};
use automata_program::{Body, Nfa, words_for};

use super::{Reading, Verdicts};
use crate::engine::bits;

type States = [usize; words_for(Body::MOST_EDGES)];
const NONE: States = [0; _];

impl Verdicts<'_> {
    /// Whether the body matches from `at`.
    #[inline(never)]
    pub(super) const fn by_nfa(
        &mut self,
        reading: Reading<'_>,
        nfa: &Nfa<'_>,
        mut at: usize,
    ) -> bool {
        let mut next = NONE;
        bits::put(&mut next, 0, true);
        while bits::lowest(&next, 0).is_some() {
            let (class, past) = self.read(reading, at);
            let (mut reached, mut waiting) = (next, next);
            next = NONE;
            while let Some(mut edge) = bits::lowest(&waiting, 0) {
                bits::put(&mut waiting, edge, false);
                loop {
                    let (kind, payload, target) = nfa.edge(edge);
                    let is_followed = match (kind % LAST, &nfa.looks) {
                        (ACCEPT, _) => return true,
                        (SET, _) if nfa.has(payload, class) => {
                            bits::put(&mut next, target, true);
                            false
                        }
                        (LOOK, Some(looks)) => self.pass(looks, payload, reading.input, at),
                        (kind, _) => matches!(kind, EPSILON | TAG | COUNT),
                    };
                    if is_followed && !bits::has(&reached, target) {
                        bits::put(&mut reached, target, true);
                        bits::put(&mut waiting, target, true);
                    }
                    if kind >= LAST {
                        break;
                    }
                    edge += 1;
                }
            }
            at = past;
        }
        false
    }
}
