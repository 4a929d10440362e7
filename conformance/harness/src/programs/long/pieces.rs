//! A case in, short texts that mean something to it out: matches, near misses and parts of both.

use fastrand::Rng;
use regex_syntax::hir::{Hir, HirKind};

use super::case::Case;
use crate::inputs::{Source, readable};
use crate::{Backtracker, Mode};

const SEPARATORS: &[&str] = &["", "", " ", " ", "\n", ",", "-", "~"];

const EVERYDAY: &str = "aab1 A";

/// What the texts of a case are drawn from.
pub(super) struct Grammar {
    mode: Mode,
    /// The patterns. One with look-around is here twice: without the bodies, and with them as optional parts.
    wholes: Vec<Hir>,
    /// Every expression within those.
    parts: Vec<Hir>,
    /// The literals and classes among the parts.
    leaves: Vec<Hir>,
    /// The characters of the literals, and some everyday ones.
    symbols: Vec<u32>,
}

impl Grammar {
    pub(super) fn new(case: &Case) -> Self {
        let mode = case.mode;
        let likenesses = |pattern: &String| match mode.parse(pattern) {
            Some(hir) => vec![hir],
            None => {
                let texts = Backtracker::new(pattern, mode).expect("it is valid").likenesses();
                texts.iter().map(|text| mode.parse(text).unwrap_or_else(Hir::empty)).collect()
            }
        };
        let wholes: Vec<_> = case.patterns.iter().flat_map(likenesses).collect();
        let (mut parts, mut unseen) = (Vec::new(), Vec::from_iter(&wholes));
        while let Some(part) = unseen.pop() {
            unseen.extend(part.kind().subs());
            parts.push(part.clone());
        }
        let is_leaf = |part: &&Hir| matches!(part.kind(), HirKind::Literal(_) | HirKind::Class(_));
        let leaves = parts.iter().filter(is_leaf).cloned().chain([Hir::literal(*b" ")]).collect();
        let literal = |part: &Hir| match part.kind() {
            HirKind::Literal(literal) => str::from_utf8(&literal.0).unwrap_or_default().to_owned(),
            _ => String::new(),
        };
        let text = parts.iter().map(literal).collect::<String>() + EVERYDAY;
        let symbols = text.chars().map(u32::from).collect();
        Self { mode, wholes, parts, leaves, symbols }
    }

    pub(super) fn pieces(&self, seed: u64) -> Pieces<'_> {
        let (hir, rng) = (&self.wholes[0], Rng::with_seed(seed));
        let source = Source { hir, mode: self.mode, rng, palette: Vec::new(), is_greedy: false };
        Pieces { grammar: self, source }
    }
}

/// In text mode, every piece is UTF-8.
pub(super) struct Pieces<'a> {
    grammar: &'a Grammar,
    source: Source<'a>,
}

impl<'a> Pieces<'a> {
    /// Another source, whose draws do not disturb this one's.
    pub(super) fn fork(&mut self) -> Self {
        let mut fork = self.grammar.pieces(self.source.rng.u64(..));
        fork.choose_palette();
        fork
    }

    /// Chooses a few symbols for the classes to give from now on, or none. Texts of few symbols make the
    /// parts of a pattern overlap.
    pub(super) fn choose_palette(&mut self) {
        let count = *self.pick(&[0, 0, 2, 4, 8, 16]);
        self.source.palette = (0..count).map(|_| *self.pick(&self.grammar.symbols)).collect();
    }

    pub(super) fn below(&mut self, bound: usize) -> usize {
        self.source.below(bound)
    }

    pub(super) fn pick<'c, T>(&mut self, choices: &'c [T]) -> &'c T {
        &choices[self.below(choices.len())]
    }

    fn draw(&mut self, among: &'a [Hir], stretch: u32) -> Vec<u8> {
        self.source.hir = self.pick(among);
        self.source.draw(stretch)
    }

    /// A place in `text` at which it may be cut.
    pub(super) fn cut(&mut self, text: &[u8]) -> usize {
        let at = self.below(text.len() + 1);
        boundary_from(text, at, self.grammar.mode)
    }

    /// A match, if the assertions allow it. Now and then its counts are at their bounds.
    pub(super) fn whole(&mut self) -> Vec<u8> {
        let stretch = *self.pick(&[0, 3, 3, 3, 20, 300, 300]);
        self.source.is_greedy = stretch == 300 && self.below(2) == 0;
        let text = self.draw(&self.grammar.wholes, stretch);
        self.source.is_greedy = false;
        text
    }

    pub(super) fn near_miss(&mut self) -> Vec<u8> {
        let mut text = self.whole();
        match self.below(4) {
            0 => drop(text.pop()),
            1 => drop(text.drain(..text.len().min(1))),
            _ => text = self.source.mutate(text),
        }
        readable(text, self.grammar.mode)
    }

    /// A literal of the pattern, or a member of one of its classes.
    pub(super) fn leaf(&mut self) -> Vec<u8> {
        self.draw(&self.grammar.leaves, 0)
    }

    pub(super) fn separator(&mut self) -> Vec<u8> {
        if self.below(6) == 0 {
            return self.source.noise().into();
        }
        self.pick(SEPARATORS).as_bytes().into()
    }

    /// A match with another inside it, which a search may follow far past the end of the outer one.
    fn nested(&mut self) -> Vec<u8> {
        let mut outer = self.draw(&self.grammar.wholes, 2);
        let at = self.cut(&outer);
        outer.splice(at..at, self.draw(&self.grammar.wholes, 2));
        outer
    }

    /// Any of the above, or a part of a match.
    pub(super) fn any(&mut self) -> Vec<u8> {
        match self.below(13) {
            0..4 => self.leaf(),
            4..6 => self.draw(&self.grammar.parts, 3),
            6 => self.separator(),
            7 => self.whole(),
            8 => self.near_miss(),
            12 => self.nested(),
            kind => {
                let mut text = if kind == 9 { self.leaf() } else { self.whole() };
                let end = text.split_off(self.cut(&text));
                if self.below(3) == 0 { end } else { text }
            }
        }
    }

    /// A line of copies of `unit`, which is not empty.
    pub(super) fn line(&mut self, unit: &[u8]) -> Vec<u8> {
        [unit.repeat(1 + self.below(600) / unit.len()), b"\n".into()].concat()
    }

    /// A few pieces in a row, to be repeated. It is never empty.
    pub(super) fn unit(&mut self) -> Vec<u8> {
        let count = *self.pick(&[1, 1, 1, 2, 2, 3, 4]);
        let unit: Vec<_> = (0..count).flat_map(|_| self.any()).collect();
        match self.below(8) {
            _ if unit.is_empty() => self.unit(),
            // Lines, each of which may be just too short or too long for a count.
            0 => self.line(&unit),
            1 => [unit.repeat(1 + self.below(300) / unit.len()), self.any()].concat(),
            2 => [unit, self.separator()].concat(),
            _ => unit,
        }
    }
}

/// The first position from `at` on at which a match can start.
pub(super) fn boundary_from(text: &[u8], mut at: usize, mode: Mode) -> usize {
    while mode == Mode::Text && matches!(text.get(at), Some(0x80..0xC0)) {
        at += 1;
    }
    at
}
