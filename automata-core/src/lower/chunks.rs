//! A pattern in; out, what a search in chunks needs to tell which matches are final.

use automata_program::text::Unit;
use automata_program::{ByteProbe, Chunks, Finder, Nfa, Stretch};

use super::lowering::Lowering;
use super::stack;
use crate::analysis::bytes::{ByteSet, Frequencies};
use crate::analysis::source::has_unicode_words;
use crate::syntax::Expr;
use crate::syntax::look::{Look, Side};

/// The most that a vector search in shared code takes.
const MOST_PROBES: usize = 3;

/// For the union of the `exprs`, or with none for a language. `None` if the NFA would take too much memory, or a
/// look-behind holds `\G`, whose place is lost when the search goes on in a later chunk.
pub(super) fn lower<'a>(
    lowering: &Lowering<'a, '_>,
    exprs: &[&Expr],
    has_keep: bool,
) -> Option<&'a Chunks<'a>> {
    let (arena, source) = (lowering.arena, lowering.source);
    let any = |test: &dyn Fn(&Expr) -> bool| exprs.iter().any(|expr| expr.any(test));
    let looks = |side, test: &dyn Fn(&Expr) -> bool| {
        any(
            &|part| matches!(part, Expr::Around { kind, inner } if kind.side == side && test(inner)),
        )
    };
    if looks(Side::Before, &|inner| inner.has_origin() && *inner != Expr::Look(Look::Origin)) {
        return None;
    }
    let nfa = lowering.nfa();
    stack::check(nfa, lowering.options).ok()?;
    let ahead = match exprs {
        [] => of_language(lowering),
        _ => Reading::of(exprs, Side::After).lower(lowering),
    };
    let has_assertions = any(&|part| matches!(part, Expr::Look(_) | Expr::Around { .. }));
    let mut probes = Vec::new();
    if let [expr] = exprs {
        add_probes(expr, &mut probes);
    }
    Some(arena.keep(Chunks {
        nfa,
        firsts: arena.slice(&firsts(nfa).ranges()),
        probes: arena.slice(if probes.len() > 1 { &probes } else { &[] }),
        ahead,
        behind: has_assertions.then(|| Reading::of(exprs, Side::Before).lower(lowering)),
        reads_characters: source.unit == Unit::Char
            || source.looks_far()
            || has_unicode_words(&source.looks),
        has_groups_ahead: looks(Side::After, &|inner| inner.group_range().is_some()),
        is_anchored: source.is_anchored,
        has_keep,
        has_origin: source.is_anchored || exprs.iter().any(|expr| expr.has_origin()),
    }))
}

fn firsts(nfa: &Nfa<'_>) -> ByteSet {
    let (mut set, narrow) = (ByteSet::default(), nfa.classes.narrow);
    for byte in 0..=0xFF {
        if (byte >= 0x80 && nfa.classes.wide.is_some())
            || nfa.has(nfa.starts, narrow.get(byte.into()))
        {
            set.add_range(byte, byte);
        }
    }
    // A byte that this adds is only tried in vain.
    Frequencies::english().cover(set, Finder::MOST_RANGES)
}

/// Adds a probe for each of the pattern's first bytes, for as long as each has one value, or two that differ in one
/// bit. Returns whether more may follow.
fn add_probes(expr: &Expr, probes: &mut Vec<ByteProbe>) -> bool {
    match expr {
        Expr::Concat(_) | Expr::Group { .. } => {
            expr.children().iter().all(|part| add_probes(part, probes))
        }
        Expr::Look(_) | Expr::Around { .. } | Expr::Tag(_) => true,
        Expr::Set(set) if probes.len() < MOST_PROBES => {
            let bytes: Vec<_> = ByteSet::within(set).iter().take(3).collect();
            let (ignored, value) = match bytes[..] {
                [only] => (0, only),
                [low, high] if (low ^ high).is_power_of_two() => (low ^ high, high),
                _ => return false,
            };
            probes.push(ByteProbe { offset: probes.len(), ignored, value });
            true
        }
        _ => false,
    }
}

fn of_language<'a>(lowering: &Lowering<'a, '_>) -> Stretch<'a> {
    let (sets, longest) = (&lowering.source.written.sets, lowering.source.lengths.longest);
    let read = sets.iter().fold(ByteSet::default(), |all, set| all.union(ByteSet::within(set)));
    let looped = if longest.is_none() { read } else { ByteSet::default() };
    Reading { side: Side::After, read, looped, most: longest.unwrap_or(0) }.lower(lowering)
}

/// What a pattern reads on one side of a position.
struct Reading {
    side: Side,
    read: ByteSet,
    looped: ByteSet,
    most: usize,
}

impl Reading {
    fn of(exprs: &[&Expr], side: Side) -> Self {
        let mut this = Self { side, read: ByteSet::default(), looped: ByteSet::default(), most: 0 };
        for expr in exprs {
            this.gather(expr, Side::After, false);
        }
        for expr in exprs {
            this.most = this.most.max(this.count(expr, Side::After));
        }
        this
    }

    /// The `expr` reads to the `side` of its position.
    fn gather(&mut self, expr: &Expr, side: Side, is_in_loop: bool) {
        match expr {
            Expr::Set(set) if side == self.side => {
                let bytes = ByteSet::within(set);
                self.read = self.read.union(bytes);
                if is_in_loop {
                    self.looped = self.looped.union(bytes);
                }
            }
            Expr::Around { kind, inner } => self.gather(inner, kind.side, false),
            Expr::Repeat { inner, max: None, .. } => self.gather(inner, side, true),
            _ => expr.children().iter().for_each(|part| self.gather(part, side, is_in_loop)),
        }
    }

    /// The most bytes that it reads which no loop can.
    fn count(&self, expr: &Expr, side: Side) -> usize {
        let parts = || expr.children().iter().map(|part| self.count(part, side));
        match expr {
            Expr::Set(set) if side == self.side => {
                let outside = ByteSet::within(set).without(self.looped);
                match outside.ascii() {
                    ascii if ascii != outside => 4,
                    ascii => usize::from(ascii != ByteSet::default()),
                }
            }
            Expr::Around { kind, inner } => self.count(inner, kind.side),
            Expr::Repeat { inner, max, .. } => {
                self.count(inner, side).saturating_mul(max.unwrap_or(1) as usize)
            }
            Expr::Union(_) => parts().max().unwrap_or(0),
            _ => parts().fold(0, usize::saturating_add),
        }
    }

    fn lower<'a>(&self, lowering: &Lowering<'a, '_>) -> Stretch<'a> {
        let (arena, outside) = (lowering.arena, ByteSet::ALL.without(self.looped).ranges());
        let mut sets = Vec::new();
        for word in [self.read.0, self.looped.0].as_flattened() {
            sets.extend(word.to_le_bytes());
        }
        Stretch {
            sets: arena.slice(&sets),
            most: self.most.try_into().unwrap_or(u32::MAX),
            outside_loops: (self.looped != ByteSet::default() && outside.len() <= 2)
                .then(|| arena.slice(&outside)),
        }
    }
}
