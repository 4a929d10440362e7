//! The longest match by a lexer's table, which can read any token.
//!
//! It keeps a memo of failures, as a search does in `failures.rs`, but over the sparse table.

use automata_program::Rules;
use automata_program::text::Unit;

use crate::engine::around::Verdicts;
use crate::engine::ask::ASK;
use crate::engine::{bits, steps};

const DEAD: usize = 0;

/// What has a lexer's tables. For a derived lexer it is a type of no size, so that they are constants.
pub(crate) trait Tables: Copy {
    fn rules(&self) -> &Rules<'_>;
}

pub(crate) enum Longest {
    Match {
        action: usize,
        end: usize,
    },
    /// No rule matches. An error that covers what was read ends at `stop`.
    None {
        stop: usize,
    },
    /// The answer depends on input that has not come yet.
    Unsettled,
}

/// What a lexer remembers: the trails of its look-arounds, and then a set of failed states.
#[derive(Clone, Copy)]
pub(crate) struct Failed<W> {
    /// The position that the set belongs to; `None` while it is empty.
    at: Option<usize>,
    words: W,
}

impl<W: Clone + AsMut<[usize]>> Failed<W> {
    #[inline]
    pub(crate) fn new(zeros: W) -> Self {
        Self { at: None, words: zeros }
    }

    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        size_of::<W>() == 0 || self.at.is_none()
    }

    #[inline(always)]
    fn parts(&mut self, rules: &Rules<'_>) -> (&mut [usize], &mut [usize]) {
        self.words.as_mut().split_at_mut_checked(rules.memo.trail_words()).unwrap_or_default()
    }

    #[inline]
    fn insert(&mut self, rules: &Rules<'_>, state: usize, at: usize) {
        if rules.memo.states > 0 && state != DEAD && self.at.is_none_or(|own| own == at) {
            bits::put(self.parts(rules).1, state, true);
            self.at = Some(at);
        }
    }

    /// Steps every state up to `to`. The dead drop out.
    #[inline(never)]
    fn advance(
        &mut self,
        tables: impl Tables,
        input: &[u8],
        to: usize,
        verdicts: &mut Verdicts<'_>,
    ) {
        let rules = tables.rules();
        while let Some(here) = self.at.filter(|&here| here < to) {
            let (class, next) = read(tables, input, here);
            let (mut old, mut from) = (self.clone(), 0);
            self.at = None;
            self.parts(rules).1.fill(0);
            while let Some(state) = bits::lowest(old.parts(rules).1, from) {
                self.insert(rules, step(rules, (state, class), input, here, verdicts).1, next);
                steps::count(1);
                from = state + 1;
            }
        }
    }
}

/// The verdict of a transition from the position `at`, and its target.
#[inline(always)]
fn step(
    rules: &Rules<'_>,
    (mut state, mut column): (usize, usize),
    input: &[u8],
    at: usize,
    verdicts: &mut Verdicts<'_>,
) -> (usize, usize) {
    loop {
        let (verdict, to) = (rules.verdicts.get(state, column), rules.moves.get(state, column));
        let Some(around) = rules.tests.get(verdict.wrapping_sub(rules.first_test)) else {
            return (verdict, to);
        };
        (state, column) = (to, verdicts.ask(around, input, at).into());
    }
}

/// The class of the symbol at `at`, and its end. Many states ask, so they share one copy.
#[inline(never)]
pub(crate) fn symbol(tables: impl Tables, input: &[u8], at: usize) -> (usize, usize) {
    tables.rules().classes.at(input, at)
}

/// The same, with no call for a symbol of one byte.
#[inline(always)]
fn read(tables: impl Tables, input: &[u8], at: usize) -> (usize, usize) {
    let classes = tables.rules().classes;
    match input.get(at) {
        None => (classes.count, at + 1),
        Some(0x80..) if classes.wide.is_some() => symbol(tables, input, at),
        Some(&byte) => (classes.narrow.get(byte.into()), at + 1),
    }
}

/// Inlined into another module's code, this would bring a second copy of the classes into the program.
#[inline(never)]
fn class_before(tables: impl Tables, input: &[u8], at: usize) -> usize {
    tables.rules().classes.before(input, at).0
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn longest<const IS_PARTIAL: bool>(
    tables: impl Tables,
    failed: &mut Failed<impl Clone + AsMut<[usize]>>,
    input: &[u8],
    from: usize,
) -> Longest {
    let rules = tables.rules();
    let mut trails = failed.clone();
    let mut verdicts =
        Verdicts::new((!rules.tests.is_empty()).then_some(ASK), trails.parts(rules).0);
    let longest = scan::<IS_PARTIAL>(tables, failed, input, from, &mut verdicts);
    if rules.tests.is_empty() {
        return longest;
    }
    steps::count(verdicts.steps);
    // A verdict that has read up to the cut may yet change, and so must not be kept.
    if IS_PARTIAL && is_cut(input, verdicts.furthest, Unit::Char) {
        return Longest::Unsettled;
    }
    failed
        .parts(rules)
        .0
        .iter_mut()
        .zip(trails.parts(rules).0)
        .for_each(|(kept, new)| *kept = *new);
    longest
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn scan<const IS_PARTIAL: bool>(
    tables: impl Tables,
    failed: &mut Failed<impl Clone + AsMut<[usize]>>,
    input: &[u8],
    from: usize,
    verdicts: &mut Verdicts<'_>,
) -> Longest {
    let rules = tables.rules();
    if !failed.is_empty() {
        failed.advance(tables, input, from, verdicts);
    }
    let behind = if rules.starts.count() > 1 { class_before(tables, input, from) } else { 0 };
    let (mut state, mut at, mut ahead) = (rules.starts.get(behind), from, failed.clone());
    let (mut best, mut end, mut state_at_end) = (0, from, state);
    loop {
        if IS_PARTIAL && is_cut(input, at, rules.classes.unit()) && !is_settled(rules, state) {
            return Longest::Unsettled;
        }
        let (class, next) = read(tables, input, at);
        steps::count(1);
        let (verdict, to) = step(rules, (state, class), input, at, verdicts);
        if verdict != 0 {
            (best, end, state_at_end) = (verdict, at, state);
            if !failed.is_empty() {
                *failed = ahead.clone();
            }
        }
        match to {
            DEAD => break,
            to => (state, at) = (to, next),
        }
        if !ahead.is_empty() {
            ahead.advance(tables, input, at, verdicts);
            // A long error must be read to its end, but is then never read again.
            if ahead.at == Some(at)
                && bits::has(ahead.parts(rules).1, state)
                && (best != 0 || !rules.has_long_errors)
            {
                break;
            }
        }
    }
    if at - end > rules.patience && (best != 0 || !rules.has_long_errors) {
        failed.insert(rules, state_at_end, end);
    }
    match best.checked_sub(1) {
        Some(action) => Longest::Match { action, end },
        None => Longest::None { stop: at + usize::from(takes_first_byte(rules, state, input, at)) },
    }
}

/// Whether the input ends at `at`, or within the character there.
#[inline]
fn is_cut(input: &[u8], at: usize, unit: Unit) -> bool {
    match input.get(at) {
        Some(&lead @ 0xC2..=0xF4) if unit == Unit::Char => {
            input.len() - at < lead.leading_ones() as usize
        }
        byte => byte.is_none(),
    }
}

/// Whether `state` ends the token, and in the same way, whatever follows.
#[inline]
fn is_settled(rules: &Rules<'_>, state: usize) -> bool {
    (0..=rules.classes.count).all(|class| {
        rules.moves.get(state, class) == DEAD
            && rules.verdicts.get(state, class) == rules.verdicts.get(state, 0)
    })
}

/// Whether `state` could go on with some character that starts with the byte at `at`.
#[inline]
fn takes_first_byte(rules: &Rules<'_>, state: usize, input: &[u8], at: usize) -> bool {
    let Some(&byte @ 0xC0..) = input.get(at) else { return false };
    rules.leads.iter().enumerate().any(|(class, leads)| {
        leads >> (byte - 0xC0) & 1 == 1 && rules.moves.get(state, class) != DEAD
    })
}
