//! The NFA simulated on sets of states, one bit each.
//!
//! Whatever needs no priorities and no slots runs on this: `accepts`, streams, scanners and the body of a
//! look-around. Unlike a search's threads it is small, and can be kept between chunks.

use automata_program::edge::{ACCEPT, COUNT, EPSILON, LAST, LOOK, SET, TAG};
use automata_program::{Nfa, Side};

use super::around::Verdicts;

/// What the assertions see of a position.
pub(crate) enum Surroundings<'a, 'v> {
    Input {
        input: &'a [u8],
        at: usize,
        verdicts: &'a mut Verdicts<'v>,
    },
    /// The context before it, and that after it if it is known. Otherwise an assertion must hold before every symbol.
    Contexts(usize, Option<usize>),
}

pub(crate) struct Sets<'a> {
    pub(crate) nfa: &'a Nfa<'a>,
    /// The states that the last symbol led to.
    pub(crate) states: &'a mut [u8],
    /// Two sets that are no smaller, and may hold anything.
    pub(crate) spare: [&'a mut [u8]; 2],
}

impl<'a> Sets<'a> {
    /// At the start. `memory` is zeros, with room for three sets.
    pub(crate) const fn new(nfa: &'a Nfa<'a>, memory: &'a mut [u8]) -> Self {
        let third =
            if nfa.set_bytes() < memory.len() / 3 { nfa.set_bytes() } else { memory.len() / 3 };
        let (states, spare) = memory.split_at_mut(third);
        let (reached, waiting) = spare.split_at_mut(third);
        insert(states, 0);
        Self { nfa, states, spare: [reached, waiting] }
    }

    pub(crate) const fn is_empty(&self) -> bool {
        next_member(self.states, 0).is_none()
    }

    /// Takes the empty moves, and then the `class` if there is one. Returns whether a state accepted. Without
    /// `FAR`, no code for far look-arounds is linked.
    pub(crate) const fn follow<const FAR: bool>(
        &mut self,
        class: Option<usize>,
        mut surroundings: Surroundings<'_, '_>,
    ) -> bool {
        let (nfa, [reached, waiting], len) = (self.nfa, &mut self.spare, self.states.len());
        let (Some((reached, _)), Some((waiting, _))) =
            (reached.split_at_mut_checked(len), waiting.split_at_mut_checked(len))
        else {
            return false;
        };
        let mut index = 0;
        while index < len {
            (reached[index], waiting[index]) = (self.states[index], self.states[index]);
            self.states[index] = if class.is_some() { 0 } else { reached[index] };
            index += 1;
        }
        // No state below `first` is waiting.
        let (mut accepted, mut first) = (false, 0);
        while let Some(mut edge) = next_member(waiting, first) {
            first = edge;
            waiting[edge / 8] &= !(1 << (edge % 8));
            loop {
                let (kind, payload, target) = nfa.edge(edge);
                let is_followed = match (kind % LAST, class) {
                    (SET, Some(class)) if nfa.has(payload, class) => {
                        insert(self.states, target);
                        false
                    }
                    (LOOK, _) => surroundings.pass::<FAR>(nfa, payload),
                    (kind, _) => {
                        accepted |= kind == ACCEPT;
                        matches!(kind, EPSILON | TAG | COUNT)
                    }
                };
                if is_followed && insert(reached, target) {
                    insert(waiting, target);
                    first = if target < first { target } else { first };
                }
                if kind >= LAST {
                    break;
                }
                edge += 1;
            }
        }
        accepted
    }

    /// Reads the symbol at `at`, or the end of the input. Returns whether a state accepted before it, and its end.
    const fn step<const FAR: bool>(&mut self, input: &[u8], at: usize) -> (bool, usize) {
        let ((class, end), verdicts) =
            (self.nfa.classes.next_to(input, at, Side::After), &mut Verdicts::new(None, &mut []));
        let class = if at < input.len() { Some(class) } else { None };
        (self.follow::<FAR>(class, Surroundings::Input { input, at, verdicts }), end)
    }
}

impl Surroundings<'_, '_> {
    const fn pass<const FAR: bool>(&mut self, nfa: &Nfa<'_>, look: usize) -> bool {
        let Some(looks) = &nfa.looks else { return false };
        match self {
            Self::Input { input, at, verdicts } => match look.checked_sub(looks.near) {
                None => looks.hold(look, looks.around(input, *at)),
                Some(far) => {
                    FAR && far < looks.far.len() && verdicts.holds(looks.far[far], input, *at)
                }
            },
            Self::Contexts(before, Some(after)) => looks.hold(look, (*before, *after)),
            Self::Contexts(before, None) => {
                let mut after = 0;
                while after < looks.afters && looks.hold(look, (*before, after)) {
                    after += 1;
                }
                after == looks.afters
            }
        }
    }
}

/// Whether the whole input is in the language. `memory` is zeros, with room for three sets.
#[inline(always)]
pub const fn accepts(nfa: &Nfa<'_>, input: &[u8], memory: &mut [u8]) -> bool {
    if nfa.looks_far() { run::<true>(nfa, input, memory) } else { run::<false>(nfa, input, memory) }
}

const fn run<const FAR: bool>(nfa: &Nfa<'_>, input: &[u8], memory: &mut [u8]) -> bool {
    let (mut sets, mut at) = (Sets::new(nfa, memory), 0);
    while at < input.len() && !sets.is_empty() {
        at = sets.step::<FAR>(input, at).1;
    }
    sets.step::<FAR>(input, input.len()).0
}

/// `memory` has room for four sets.
#[inline(always)]
pub(crate) fn longest_prefix(nfa: &Nfa<'_>, input: &[u8], memory: &mut [u8]) -> Option<usize> {
    if nfa.looks_far() {
        // What a look-ahead sees depends on where the prefix ends, so each is tried by itself.
        return (0..=input.len()).rfind(|&end| {
            memory.fill(0);
            accepts(nfa, &input[..end], memory)
        });
    }
    in_one_pass(nfa, input, memory)
}

fn in_one_pass(nfa: &Nfa<'_>, input: &[u8], memory: &mut [u8]) -> Option<usize> {
    let (saved, memory) = memory.split_at_mut_checked(nfa.set_bytes())?;
    let (mut sets, mut at, mut longest) = (Sets::new(nfa, memory), 0, None);
    while at <= input.len() && !sets.is_empty() {
        // An assertion must see the prefix's end as the end of the input.
        longest = sets.step::<false>(input.get(..at)?, at).0.then_some(at).or(longest);
        let end = nfa.looks.as_ref().map_or(nfa.classes, |looks| looks.classes).at(input, at).1;
        if nfa.classes.wide.is_none() && end > at + 1 {
            // To an assertion a cut character is no character, so the states take this path apart, and come back.
            let cut = input.get(..end - 1)?;
            saved.iter_mut().zip(&*sets.states).for_each(|(copy, bits)| *copy = *bits);
            for inside in at + 1..end {
                sets.step::<false>(cut, inside - 1);
                longest =
                    sets.step::<false>(cut.get(..inside)?, inside).0.then_some(inside).or(longest);
            }
            sets.states.iter_mut().zip(&*saved).for_each(|(bits, copy)| *bits = *copy);
        }
        while at < end {
            at = sets.step::<false>(input, at).1;
        }
    }
    longest
}

/// Returns whether `state` is new to the set.
#[inline]
pub(crate) const fn insert(set: &mut [u8], state: usize) -> bool {
    let (index, bit) = (state / 8, 1 << (state % 8));
    let is_new = index < set.len() && set[index] & bit == 0;
    if is_new {
        set[index] |= bit;
    }
    is_new
}

/// The lowest member, if none is below `first`.
#[inline]
const fn next_member(set: &[u8], first: usize) -> Option<usize> {
    let mut index = first / 8;
    while index < set.len() {
        if set[index] != 0 {
            return Some(8 * index + set[index].trailing_zeros() as usize);
        }
        index += 1;
    }
    None
}
