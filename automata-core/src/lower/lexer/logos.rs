//! A pattern or a machine in; out, what logos makes of it.

use super::mealy::DEAD;
use super::steps::Steps;
use crate::analysis::source::Source;
use crate::symbol::RAW;
use crate::syntax::{Expr, Greed};
use crate::{Pattern, SymbolSet};

/// The priority of a `#[regex]` that gives none: twice the symbols of its shortest match.
pub fn priority(pattern: &Pattern) -> usize {
    2 * shortest(&pattern.tree.expr)
}

fn shortest(expr: &Expr) -> usize {
    let (mut sum, mut least) = (0, usize::MAX);
    for part in expr.children() {
        let length = shortest(part);
        (sum, least) = (sum + length, least.min(length));
    }
    match expr {
        Expr::Set(_) => 1,
        Expr::Union(_) => least,
        Expr::Repeat { min, .. } => *min as usize * sum,
        // A literal that is not valid UTF-8 counts its bytes.
        Expr::Concat(parts) if expr.names_bytes() => literal_bytes(parts).unwrap_or(sum),
        Expr::Concat(_) | Expr::Group { .. } => sum,
        _ => 0,
    }
}

fn literal_bytes(parts: &[Expr]) -> Option<usize> {
    let mut bytes = 0;
    for part in parts {
        let Expr::Set(set) = part else { return None };
        match *set.spans() {
            [(first, last)] if first == last => {
                bytes += char::from_u32(first).map_or(1, char::len_utf8)
            }
            _ => return None,
        }
    }
    Some(bytes)
}

/// Whether the pattern matches valid UTF-8 only, as the bytes of a whole character do.
pub fn is_text(pattern: &Pattern) -> bool {
    !pattern.tree.expr.names_bytes()
}

/// Whether logos asks for `allow_greedy`: the pattern has a `.*` or `.+` that is in no other repeat.
pub fn has_greedy_dot(pattern: &Pattern) -> bool {
    repeats_dot(&pattern.tree.expr)
}

fn repeats_dot(expr: &Expr) -> bool {
    match expr {
        Expr::Repeat { inner, max: None, greed: Greed::Greedy, .. } => {
            let Expr::Set(set) = &**inner else { return false };
            let bytes = SymbolSet::span(0, 0x7F).union(&SymbolSet::span(RAW + 0x80, RAW + 0xFF));
            let filled = set.union(&'\n'.into()).union(&'\r'.into());
            (filled == SymbolSet::unicode() || filled == bytes) && (set.has(13) || !set.has(10))
        }
        Expr::Concat(_) | Expr::Union(_) | Expr::Group { .. } => {
            expr.children().iter().any(repeats_dot)
        }
        _ => false,
    }
}

/// For each class, a bit for each byte from 0xC0 on that starts one of its characters.
///
/// logos reads bytes. So its error takes in the character where a token failed, if the token could have
/// gone on with another that starts with the same byte. The list is empty where that cannot happen.
pub(super) fn leads(source: &Source, steps: &Steps<'_>) -> Vec<u64> {
    let (machine, mut is_entered) = (steps.machine, vec![false; steps.machine.len()]);
    for &to in &machine.next {
        is_entered[to as usize] = !machine.is_sure[to as usize];
    }
    let is_mixed = |state: u32| {
        let live = steps.wide.iter().filter(|&&class| machine.row(state)[class] != DEAD).count();
        is_entered[state as usize] && live > 0 && live < steps.wide.len()
    };
    let mut leads = Vec::new();
    if !(0..machine.len() as u32).any(is_mixed) {
        return leads;
    }
    let lead = |scalar: u32| match scalar {
        ..0x800 => scalar >> 6,
        0x800..0x1_0000 => 0x20 | scalar >> 12,
        _ => 0x30 | scalar >> 18,
    };
    for &(first, last, class) in source.nfa.alphabet.spans() {
        // The surrogates are in some class, but in no text.
        if last >= 0x80 && first < RAW && !(first >= 0xD800 && last < 0xE000) {
            leads.resize(leads.len().max(class.index() + 1), 0);
            for bit in lead(first.max(0x80))..=lead(last.min(RAW - 1)) {
                leads[class.index()] |= 1 << bit;
            }
        }
    }
    leads
}
