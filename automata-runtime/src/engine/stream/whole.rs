//! The whole-input machine, stopped between any two bytes.
//!
//! A DFA's memory is its state and then a [`Decoder`]: none if it reads bytes, the lead alone if all
//! characters outside ASCII are alike to it, and otherwise three bytes. The fallback's memory is a
//! [`Window`] and then a set of states.

use automata_program::text::Unit;
use automata_program::{Classes, KeyStates, Nfa, Whole, width_for};

use super::number::{load, store};
use super::sets::{Simulation, Spawn};
use super::walk::Walk;
use super::window::{Input, Window};
use crate::engine::decoder::{Decoded, Decoder};
use crate::engine::sets::Sets;

/// Stands for any character outside ASCII, where the machine cannot tell them apart.
const ANY_WIDE: u32 = 0x80;

#[inline(always)]
pub(crate) fn feed<M: Clone + AsMut<[u8]>>(whole: &Whole<'_>, memory: &mut M, chunk: &[u8]) {
    match whole {
        Whole::Nfa(nfa) => {
            let [mut reached, mut todo] = [memory.clone(), memory.clone()];
            let input = Input { rest: chunk, ends: false };
            simulate(nfa, memory.as_mut(), [reached.as_mut(), todo.as_mut()], input);
        }
        _ => run(whole, memory.as_mut(), chunk),
    }
}

#[inline(always)]
pub(crate) fn is_accepting<M: Clone + AsRef<[u8]> + AsMut<[u8]>>(
    whole: &Whole<'_>,
    memory: &M,
) -> bool {
    match whole {
        Whole::Nfa(nfa) => {
            let [mut copy, mut reached, mut todo] =
                [memory.clone(), memory.clone(), memory.clone()];
            simulate(nfa, copy.as_mut(), [reached.as_mut(), todo.as_mut()], Input::END)
        }
        Whole::Table(_) | Whole::Match { .. } => Dfa::of(whole).is_some_and(|dfa| {
            let (state, decoder) = dfa.load(memory.as_ref());
            state < dfa.key_states.accepting && decoder.is_between_characters()
        }),
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn is_dead(whole: &Whole<'_>, classes: &Classes<'_>, memory: &[u8]) -> bool {
    let Some(dfa) = Dfa::of(whole) else {
        return memory.split_first_chunk().is_some_and(|(window, states)| {
            !Window::from_bytes(*window).is_at_start() && states.iter().all(|&bits| bits == 0)
        });
    };
    let (state, decoder) = dfa.load(memory);
    let is_dead = state == dfa.key_states.dead;
    let Some(wide) = classes.wide.as_ref().filter(|_| !is_dead && !decoder.is_between_characters())
    else {
        return is_dead;
    };
    let (mut scalar, last) =
        if dfa.keeps_bits(memory) { decoder.completions() } else { (ANY_WIDE, ANY_WIDE) };
    while scalar <= last {
        if dfa.step(state, scalar) != dfa.key_states.dead {
            return false;
        }
        scalar = wide.map.next_cut(scalar);
    }
    true
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn run(whole: &Whole<'_>, memory: &mut [u8], chunk: &[u8]) {
    let Some(dfa) = Dfa::of(whole) else { return };
    let (mut state, mut decoder) = dfa.load(memory);
    for &byte in chunk {
        if state == dfa.key_states.dead {
            break;
        }
        state = match decoder.read(dfa.unit, byte) {
            Decoded::Char(_)
                if matches!(dfa.unit, Unit::Char) && byte >= 0x80 && !dfa.keeps_bits(memory) =>
            {
                dfa.step(state, ANY_WIDE)
            }
            Decoded::Char(symbol) => dfa.step(state, symbol),
            Decoded::Incomplete => state,
            Decoded::Invalid => dfa.key_states.dead,
        };
    }
    dfa.store(memory, state, decoder);
}

/// Reads `input`, and returns whether it ended and was accepted.
fn simulate(nfa: &Nfa<'_>, memory: &mut [u8], spare: [&mut [u8]; 2], mut input: Input<'_>) -> bool {
    let Some((saved, states)) = memory.split_first_chunk_mut() else { return false };
    let mut window = Window::from_bytes(*saved);
    let mut simulation = Simulation { sets: Sets { nfa, states, spare }, spawn: Spawn::AtStart };
    while simulation.read(&mut window, &mut input).is_some() {}
    *saved = window.to_bytes();
    input.ends && simulation.accepts_at_end(&window)
}

/// A whole-input machine that is not the fallback.
struct Dfa<'a> {
    whole: &'a Whole<'a>,
    unit: Unit,
    key_states: KeyStates,
}

impl<'a> Dfa<'a> {
    #[inline(always)]
    fn of(whole: &'a Whole<'a>) -> Option<Self> {
        let (unit, key_states) = match *whole {
            Whole::Table(dfa) => (dfa.classes.unit(), dfa.key_states),
            Whole::Match { unit, key_states, .. } => (unit, key_states),
            Whole::Nfa(_) => return None,
        };
        Some(Self { whole, unit, key_states })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn step(&self, state: usize, symbol: u32) -> usize {
        match *self.whole {
            Whole::Table(dfa) => dfa.table.next(state, dfa.classes.of(symbol)),
            Whole::Match { step, .. } => step(state, symbol),
            Whole::Nfa(_) => self.key_states.dead,
        }
    }

    #[inline(always)]
    fn state_bytes(&self) -> usize {
        width_for(self.key_states.dead)
    }

    #[inline(always)]
    fn keeps_bits(&self, memory: &[u8]) -> bool {
        memory.len() > self.state_bytes() + 1
    }

    #[inline(always)]
    fn load(&self, memory: &[u8]) -> (usize, Decoder) {
        let (state, decoder) = memory.split_at(self.state_bytes().min(memory.len()));
        let decoder = load(decoder);
        (
            load(state) as usize ^ self.key_states.start,
            Decoder { lead: decoder as u8, bits: decoder >> 8 },
        )
    }

    #[inline(always)]
    fn store(&self, memory: &mut [u8], state: usize, decoder: Decoder) {
        let (first, rest) = memory.split_at_mut(self.state_bytes().min(memory.len()));
        store(first, (state ^ self.key_states.start) as u32);
        store(rest, decoder.bits << 8 | u32::from(decoder.lead));
    }
}
