//! The loops that run the minimal DFA of a language over a whole input.

use automata_program::text::Unit;
use automata_program::{
    ByteRange, KeyStates, Loop, Program, Quick, SHIFT, SelfLoop, Steps, Tabled, Whole,
};

use super::scratch::on_stack;
use super::{bulk, quick, sets, shift};

/// The bytes read between looks at the state.
const BLOCK: usize = 32;

/// The length of the longest prefix that the machine accepts.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn longest_prefix(whole: &Whole<'_>, input: &[u8]) -> Option<usize> {
    match *whole {
        Whole::Table(dfa) => last_accepting(dfa.key_states, |state, at| {
            let (class, end) = dfa.classes.at(input, at);
            (at < input.len()).then(|| (dfa.table.next(state, class), end))
        }),
        Whole::Match { step, unit, key_states } => last_accepting(key_states, |state, at| {
            unit.read(input, at).map(|(symbol, end)| (step(state, symbol), end))
        }),
        Whole::Nfa(nfa) => {
            on_stack(4 * nfa.set_bytes(), |memory| sets::longest_prefix(nfa, input, memory))
        }
    }
}

#[inline(always)]
fn last_accepting(
    key_states: KeyStates,
    step: impl Fn(usize, usize) -> Option<(usize, usize)>,
) -> Option<usize> {
    let (mut state, mut at, mut longest) = (key_states.start, 0, None);
    while state != key_states.dead {
        if state < key_states.accepting {
            longest = Some(at);
        }
        let Some(next) = step(state, at) else { break };
        (state, at) = next;
    }
    longest
}

/// Whether the whole input is in the language. A packed form is left to [`run_small`](crate::__run_small).
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn accepts(dfa: &Tabled<'_>, how: &Loop<'_>, input: &[u8]) -> bool {
    match *how {
        Loop::Plain | Loop::EdgeLists(_) | Loop::Grid(_) => accepts_plainly(dfa, input),
        Loop::Blocks { steps, loops } => accepts_by_blocks(dfa, steps, loops, input),
        Loop::Forgetful { ranges, memory } => accepts_forgetfully(dfa, ranges, memory, input),
        Loop::Quick { machine, loops } => {
            // A microcontroller does not wait for loads as this machine assumes, and has little flash.
            if !cfg!(target_os = "none")
                && input.len() <= Quick::LONGEST
                && let Some(answer) = quick::accepts(machine, input)
            {
                return answer;
            }
            accepts_by_blocks(dfa, Steps::Table, loops, input)
        }
        Loop::Fixed(planes) => {
            bulk::fit(planes, input)
                || (dfa.classes.wide.is_some() && !input.is_ascii() && accepts_plainly(dfa, input))
        }
    }
}

/// `accepts` for a program that is not a constant.
#[inline]
pub(crate) fn decide(program: &Program<'_>, input: &[u8]) -> bool {
    let dfa = match program.whole {
        Whole::Table(dfa) => dfa,
        Whole::Nfa(nfa) => {
            return on_stack(3 * nfa.set_bytes(), |memory| sets::accepts(nfa, input, memory));
        }
        Whole::Match { .. } => return longest_prefix(&program.whole, input) == Some(input.len()),
    };
    let step = |state, key| match program.accepts {
        Loop::EdgeLists(lists) => lists.step(state, key),
        Loop::Grid(grid) => grid.step(state, key),
        _ => dfa.key_states.dead,
    };
    let read = |state, symbol| step(state, dfa.classes.key(symbol));
    match (program.accepts, dfa.classes.unit()) {
        (Loop::EdgeLists(_) | Loop::Grid(_), Unit::Byte) => {
            crate::__run_small!(bytes: step, dfa.key_states, input)
        }
        (Loop::EdgeLists(_) | Loop::Grid(_), Unit::Char) => {
            crate::__run_small!(characters: read, dfa.key_states, input)
        }
        _ => accepts(dfa, &program.accepts, input),
    }
}

/// The smallest loop.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn accepts_plainly(dfa: &Tabled<'_>, input: &[u8]) -> bool {
    let (mut state, mut at) = (dfa.key_states.start, 0);
    while at < input.len() && state != dfa.key_states.dead {
        let class;
        (class, at) = dfa.classes.at(input, at);
        state = dfa.table.next(state, class);
    }
    state < dfa.key_states.accepting
}

/// Runs a block at a time.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn accepts_by_blocks(
    dfa: &Tabled<'_>,
    steps: Steps<'_>,
    loops: &[SelfLoop<'_>],
    input: &[u8],
) -> bool {
    let scale = if matches!(steps, Steps::Shift(_)) { SHIFT } else { 1 };
    let (mut state, mut rest) = (dfa.key_states.start * scale, input);
    while rest.len() > BLOCK {
        (state, rest) = run(dfa, steps, state, rest, BLOCK);
        if state == dfa.key_states.dead * scale {
            return false;
        }
        let mut i = 0;
        while i < loops.len() {
            if state == loops[i].state * scale {
                rest = bulk::skip_blocks::<{ 2 * BLOCK }>(loops[i].ranges, rest);
            }
            i += 1;
        }
    }
    if let (Steps::Shift(rows), None) = (steps, &dfa.classes.wide)
        && let Some(rows) = rows.first_chunk()
    {
        return shift::over_short(rows, state, rest) < dfa.key_states.accepting * scale;
    }
    run(dfa, steps, state, rest, rest.len()).0 < dfa.key_states.accepting * scale
}

/// For a machine that reads bytes, never dies on those in `ranges`, and whose state depends on the
/// last `memory` of them alone.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn accepts_forgetfully(
    dfa: &Tabled<'_>,
    ranges: &[ByteRange],
    memory: usize,
    input: &[u8],
) -> bool {
    let start = dfa.key_states.start;
    let state = if input.len() >= memory {
        run(dfa, Steps::Table, start, input.split_at(input.len() - memory).1, memory).0
    } else {
        run(dfa, Steps::Table, start, input, input.len()).0
    };
    (state < dfa.key_states.accepting) & bulk::all_inside(ranges, input)
}

/// Reads the symbols that start in the first `len` bytes, and returns the state and the rest.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn run<'a>(
    dfa: &Tabled<'_>,
    steps: Steps<'_>,
    state: usize,
    input: &'a [u8],
    len: usize,
) -> (usize, &'a [u8]) {
    let (mut state, mut at) = (state, 0);
    let len = if len < input.len() { len } else { input.len() };
    match steps {
        Steps::Table => {
            while at < len {
                let class;
                (class, at) = dfa.classes.at(input, at);
                state = dfa.table.next(state, class);
            }
        }
        Steps::Pairs(pairs) => {
            // Taking an odd byte's step either way spares a branch that would often be wrong.
            let odd = dfa.table.next(state, dfa.classes.at(input, 0).0);
            (state, at) = ([state, odd][len % 2], len % 2);
            while at + 1 < len {
                let first = dfa.classes.narrow.get(input[at] as usize);
                let second = dfa.classes.narrow.get(input[at + 1] as usize);
                state = pairs.next(state, first * dfa.classes.count + second);
                at += 2;
            }
        }
        Steps::Shift(rows) => {
            let mut bits = state as u64;
            while at < len {
                let (byte, class) = (input[at] as usize, dfa.classes.at(input, at));
                let row =
                    if dfa.classes.wide.is_some() && byte >= 128 { 128 + class.0 } else { byte };
                // The shift ignores all but the low bits of its count, so the mask can wait.
                bits = if row < rows.len() { rows[row].wrapping_shr(bits as u32) } else { 0 };
                at = class.1;
            }
            state = bits as usize % (1 << SHIFT);
        }
    }
    match input.split_at_checked(at) {
        Some((_, rest)) => (state, rest),
        None => (state, &[]),
    }
}

/// The cells of a [`Table`](automata_program::Table), computed from `step` and one symbol of each class. A macro, because a
/// `const fn` cannot take a function.
#[doc(hidden)]
#[macro_export]
macro_rules! __tabulate {
    ($step:ident, $cells:literal, $states:literal, $symbols:literal) => {{
        let (mut cells, mut cell) = ([0u8; $cells], 0usize);
        while cell < $cells {
            cells[cell] = $step(cell % $states, $symbols[cell / $states] as _) as u8;
            cell += 1;
        }
        cells
    }};
}

/// Runs `step` once for each symbol of `input`.
#[doc(hidden)]
#[macro_export]
macro_rules! __run_match {
    ($step:ident, $unit:expr, $key_states:expr, $input:ident) => {{
        let (mut state, mut at) = ($key_states.start, 0);
        while let ::core::option::Option::Some((symbol, end)) = $unit.read($input, at) {
            (state, at) = ($step(state, symbol), end);
            if state == $key_states.dead {
                break;
            }
        }
        at == $input.len() && state < $key_states.accepting
    }};
}

/// Runs `step` over `input` in the fewest instructions.
#[doc(hidden)]
#[macro_export]
macro_rules! __run_small {
    // With no decoder to see through, the optimiser makes a loop that is 10 to 30 bytes shorter.
    (bytes: $step:ident, $key_states:expr, $input:ident) => {{
        let (mut state, mut rest) = ($key_states.start, $input);
        if $key_states.start == $key_states.dead {
            return false;
        }
        while let [byte, tail @ ..] = rest {
            state = $step(state, *byte);
            if state == $key_states.dead {
                return false;
            }
            rest = tail;
        }
        state < $key_states.accepting
    }};
    (characters: $step:ident, $key_states:expr, $input:ident) => {{
        use $crate::__private::{Decoded, Decoder};
        let (mut state, mut decoder, mut rest) = ($key_states.start, Decoder::NEW, $input);
        while state != $key_states.dead {
            let [byte, tail @ ..] = rest else {
                return $key_states.accepts(state) && decoder.is_between_characters();
            };
            rest = tail;
            match decoder.push(*byte) {
                Decoded::Char(symbol) => state = $step(state, symbol),
                Decoded::Incomplete => {}
                Decoded::Invalid => break,
            }
        }
        false
    }};
}
