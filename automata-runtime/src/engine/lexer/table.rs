//! The longest match by a lexer's table, which can read any token.
//!
//! When a scan reads far past its last match and finds no other, the state that it had there is
//! *doomed*: no match lies ahead of it. Doomed states are kept in a bit set and stepped beside later
//! scans, which stop on meeting one. So no state reads the same stretch in vain twice.

use automata_program::text::utf8;
use automata_program::{Deferred, Rules};

use crate::engine::{around, steps};

const DEAD: usize = 0;
const BITS: usize = usize::BITS as usize;
/// How far a scan may read in vain before that is worth remembering.
pub(crate) const PATIENCE: usize = 32;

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

#[derive(Clone, Copy)]
pub(crate) struct Doomed<W> {
    /// The position that the set belongs to; `None` while it is empty.
    at: Option<usize>,
    set: W,
}

impl<W: Clone + AsMut<[usize]>> Doomed<W> {
    #[inline]
    pub(crate) fn new(zeros: W) -> Self {
        Self { at: None, set: zeros }
    }

    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        size_of::<W>() == 0 || self.at.is_none()
    }

    #[inline]
    fn has(&mut self, state: usize, at: usize) -> bool {
        let word = self.set.as_mut().get(state / BITS);
        self.at == Some(at) && word.is_some_and(|word| word >> (state % BITS) & 1 == 1)
    }

    #[inline]
    fn insert(&mut self, state: usize, at: usize) {
        if let Some(word) = self.set.as_mut().get_mut(state / BITS)
            && state != DEAD
            && self.at.is_none_or(|own| own == at)
        {
            *word |= 1 << (state % BITS);
            self.at = Some(at);
        }
    }

    /// Steps every state up to `to`. The dead drop out.
    #[inline(never)]
    fn advance(&mut self, tables: impl Tables, input: &[u8], to: usize) {
        while let Some(here) = self.at.filter(|&here| here < to) {
            let (class, next) = read(tables, input, here);
            let mut old = self.clone();
            self.at = None;
            self.set.as_mut().fill(0);
            for (index, &mut mut word) in old.set.as_mut().iter_mut().enumerate() {
                while word != 0 {
                    let state = index * BITS + word.trailing_zeros() as usize;
                    self.insert(tables.rules().moves.get(state, class), next);
                    steps::count(1);
                    word &= word - 1;
                }
            }
        }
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

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn longest<const IS_PARTIAL: bool>(
    tables: impl Tables,
    doomed: &mut Doomed<impl Clone + AsMut<[usize]>>,
    input: &[u8],
    from: usize,
) -> Longest {
    let rules = tables.rules();
    if let Some(deferred) = rules.around {
        return with_look_around::<IS_PARTIAL>(rules, deferred, doomed.set.as_mut(), input, from);
    }
    if !doomed.is_empty() {
        doomed.advance(tables, input, from);
    }
    let behind = if rules.starts.count() > 1 { rules.classes.before(input, from).0 } else { 0 };
    let (mut state, mut at, mut ahead) = (rules.starts.get(behind), from, doomed.clone());
    let (mut best, mut end, mut state_at_end) = (0, from, state);
    loop {
        if IS_PARTIAL && is_cut(rules, input, at) && !is_settled(rules, state) {
            return Longest::Unsettled;
        }
        let (class, next) = read(tables, input, at);
        steps::count(1);
        let verdict = rules.verdicts.get(state, class);
        if verdict != 0 {
            (best, end, state_at_end) = (verdict, at, state);
            if !doomed.is_empty() {
                *doomed = ahead.clone();
            }
        }
        match rules.moves.get(state, class) {
            DEAD => break,
            to => (state, at) = (to, next),
        }
        if !ahead.is_empty() {
            ahead.advance(tables, input, at);
            // A long error must be read to its end, but is then never read again.
            if ahead.has(state, at) && (best != 0 || !rules.has_long_errors) {
                break;
            }
        }
    }
    if at - end > PATIENCE && (best != 0 || !rules.has_long_errors) {
        doomed.insert(state_at_end, end);
    }
    match best.checked_sub(1) {
        Some(action) => Longest::Match { action, end },
        None => Longest::None { stop: at + usize::from(takes_first_byte(rules, state, input, at)) },
    }
}

/// No state is ever doomed here, so the `memo` holds the state of the look-behinds.
#[cfg_attr(not(debug_assertions), inline(always))]
fn with_look_around<const IS_PARTIAL: bool>(
    rules: &Rules<'_>,
    deferred: &Deferred<'_>,
    memo: &mut [usize],
    input: &[u8],
    from: usize,
) -> Longest {
    let cut = match utf8::floor(input, input.len().saturating_sub(1)) {
        _ if !IS_PARTIAL => usize::MAX,
        last if is_cut(rules, input, last) => last,
        _ => input.len(),
    };
    let mut unused = [0; 2];
    let past = memo.first_chunk_mut().unwrap_or(&mut unused);
    match around::decide::<false>(deferred, rules.classes, input, from, cut, past) {
        Some(around::Decision { best: Some((action, end)), .. }) => Longest::Match { action, end },
        Some(around::Decision { stop, .. }) => Longest::None { stop },
        None => Longest::Unsettled,
    }
}

/// Whether the input ends at `at`, or within the character there.
#[inline]
fn is_cut(rules: &Rules<'_>, input: &[u8], at: usize) -> bool {
    match input.get(at) {
        Some(&lead @ 0xC2..=0xF4) if rules.classes.wide.is_some() => {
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
