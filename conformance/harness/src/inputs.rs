//! A pattern in, inputs out: its matches, near misses, and long texts that hold both.
//!
//! The inputs depend on the pattern alone, so a failure comes back wherever the pattern is tried.

use fastrand::Rng;
use regex_syntax::hir::{Class, Hir, HirKind};

use crate::Mode;

/// Characters of each length in UTF-8 and each kind that an assertion or case folding looks at.
#[rustfmt::skip]
const NOISE: &[&str] = &[
    "a", "b", "z", "A", "K", "0", "_", " ", " ", "\n", "\r", "\r\n", ".", "\0", "\x7F", "é", "Ж",
    "ſ", "×", "\u{301}", "\u{212A}", "中", "—", "😀", "𝐀",
];
/// Stray, truncated, overlong, surrogate and out-of-range sequences.
#[rustfmt::skip]
const INVALID: &[&[u8]] = &[
    b"\xFF", b"\x80", b"\xA9", b"\xC3", b"\xE4\xB8", b"\xF0\x9F\x98", b"\xC0\x80", b"\xED\xA0\x80",
    b"\xF4\x90\x80\x80",
];
/// A draw stops repeating once it is this long.
const LONGEST_DRAW: usize = 1000;

/// The empty input, then `rounds` of short ones and long ones. In text mode all are UTF-8.
///
/// # Panics
/// If `regex` does not parse the pattern.
pub fn inputs(pattern: &str, mode: Mode, rounds: usize) -> Vec<Vec<u8>> {
    let hir = mode.parse(pattern).expect("the pattern is valid");
    let seed = pattern.bytes().fold(0, |hash: u64, byte| hash.wrapping_mul(31) ^ u64::from(byte));
    let mut source = Source {
        hir: &hir,
        mode,
        rng: Rng::with_seed(seed),
        palette: Vec::new(),
        is_greedy: false,
    };
    let mut inputs = vec![Vec::new()];
    for round in 1..=rounds {
        let (fits, stretched) = (source.draw(3), source.draw(150));
        inputs.extend([source.mutate(fits.clone()), fits, source.mutate(stretched.clone())]);
        inputs.extend([stretched, source.mixture(1, 3), source.mixture(12, 3)]);
        let (length, gap) = (source.below(900) + 100, [2, 20, 200][source.below(3)]);
        // Now and then, long enough for a prefilter to step aside and come back.
        let length = if round % 10 == 0 { 6 * length } else { length };
        inputs.extend([source.mixture(length, gap), source.stutter(length / 2)]);
    }
    inputs.into_iter().map(|input| readable(input, mode)).collect()
}

/// In text mode, drops the bytes that are not UTF-8.
pub(crate) fn readable(input: Vec<u8>, mode: Mode) -> Vec<u8> {
    match mode {
        Mode::Text => input.utf8_chunks().flat_map(|chunk| chunk.valid().bytes()).collect(),
        Mode::Bytes => input,
    }
}

/// Draws texts from one pattern.
pub(crate) struct Source<'a> {
    pub(crate) hir: &'a Hir,
    pub(crate) mode: Mode,
    pub(crate) rng: Rng,
    /// Symbols that a class gives in preference to its other members.
    pub(crate) palette: Vec<u32>,
    /// Whether every loop goes round as often as it may.
    pub(crate) is_greedy: bool,
}

impl Source<'_> {
    /// Drawn as a `u32`, so that it is the same on every target.
    pub(crate) fn below(&mut self, bound: usize) -> usize {
        self.rng.u32(..bound as u32) as usize
    }

    pub(crate) fn noise(&mut self) -> &'static [u8] {
        if self.mode == Mode::Bytes && self.below(5) == 0 {
            INVALID[self.below(INVALID.len())]
        } else {
            NOISE[self.below(NOISE.len())].as_bytes()
        }
    }

    /// A match, if the assertions allow it. Loops go round up to `stretch` more times than they must.
    pub(crate) fn draw(&mut self, stretch: u32) -> Vec<u8> {
        let mut text = Vec::new();
        self.walk(self.hir, stretch, &mut text);
        text
    }

    fn walk(&mut self, hir: &Hir, stretch: u32, text: &mut Vec<u8>) {
        match hir.kind() {
            HirKind::Empty | HirKind::Look(_) => {}
            HirKind::Literal(literal) => text.extend_from_slice(&literal.0),
            HirKind::Class(Class::Bytes(class)) => {
                let range = |index: usize| class.ranges()[index];
                let ends = |index| (range(index).start().into(), range(index).end().into());
                text.extend(self.member(class.ranges().len(), ends).map(|byte| byte as u8));
            }
            HirKind::Class(Class::Unicode(class)) => {
                let range = |index: usize| class.ranges()[index];
                let ends = |index| (range(index).start().into(), range(index).end().into());
                if let Some(c) = self.member(class.ranges().len(), ends).and_then(char::from_u32) {
                    text.extend_from_slice(c.encode_utf8(&mut [0; 4]).as_bytes());
                }
            }
            HirKind::Repetition(repeat) => {
                let most = repeat.max.unwrap_or(u32::MAX).min(repeat.min.saturating_add(stretch));
                let least = if self.is_greedy { most } else { repeat.min };
                for round in 0..self.rng.u32(least..=most) {
                    if round >= repeat.min && text.len() >= LONGEST_DRAW {
                        break;
                    }
                    self.walk(&repeat.sub, stretch.min(3), text);
                }
            }
            HirKind::Capture(group) => self.walk(&group.sub, stretch, text),
            HirKind::Concat(parts) => parts.iter().for_each(|part| self.walk(part, stretch, text)),
            HirKind::Alternation(parts) => {
                let part = &parts[self.below(parts.len())];
                self.walk(part, stretch, text);
            }
        }
    }

    /// A symbol of a class of `count` ranges. It favours ASCII, and the ends of ranges.
    fn member(&mut self, count: usize, ends: impl Fn(usize) -> (u32, u32)) -> Option<u32> {
        if count == 0 {
            return None;
        }
        for _ in 0..self.palette.len() {
            let index = self.below(self.palette.len());
            let symbol = self.palette[index];
            if (0..count).map(&ends).find(|range| symbol <= range.1).is_some_and(|r| r.0 <= symbol)
            {
                return Some(symbol);
            }
        }
        let among = if self.below(4) == 0 { count } else { count.min(4) };
        let (first, last) = ends(self.below(among));
        Some(match self.below(8) {
            0 => first,
            1 => last,
            2 => self.rng.u32(first..=last),
            _ => self.rng.u32(first..=last.min(first + 0x70)),
        })
    }

    pub(crate) fn mutate(&mut self, mut text: Vec<u8>) -> Vec<u8> {
        for _ in 0..=self.below(2) {
            let at = self.below(text.len() + 1);
            let next = text.len().min(at + 1);
            match self.below(7) {
                0 => drop(text.splice(at..at, self.noise().iter().copied())),
                1 => drop(text.splice(at..next, self.noise().iter().copied())),
                2 => drop(text.drain(at..next)),
                3 => drop(text.drain(..at)),
                4 => text.truncate(at),
                5 => text.extend_from_within(at..),
                // The other case of a letter, or a symbol just outside a range.
                _ => text[at..next].iter_mut().for_each(|byte| *byte ^= [0x20, 1][at % 2]),
            }
        }
        text
    }

    /// Part of a match, over and over: it makes false candidates, and scans that go far in vain.
    fn stutter(&mut self, length: usize) -> Vec<u8> {
        let mut text = Vec::new();
        while text.len() < length {
            let whole = self.draw(3);
            let start = if self.below(2) == 0 { 0 } else { self.below(whole.len() + 1) };
            let piece = &whole[start..start + self.below(whole.len() - start + 1)];
            text.extend(piece.iter().cycle().take(self.below(length)));
            text.extend(if self.below(2) == 0 { &whole } else { self.noise() });
            text.extend(self.mixture(0, 2));
        }
        text
    }

    /// At least `length` bytes of matches and near misses, with up to `gap` of noise between.
    pub(crate) fn mixture(&mut self, length: usize, gap: usize) -> Vec<u8> {
        let mut text = Vec::new();
        loop {
            // A gap of one repeated symbol lets a vector loop run on undisturbed.
            let plain = (self.below(2) == 0).then(|| self.noise());
            for _ in 0..self.below(gap) {
                text.extend_from_slice(plain.unwrap_or_else(|| self.noise()));
            }
            if text.len() >= length {
                return text;
            }
            let stretch = if length >= 100 && self.below(4) == 0 { 80 } else { 3 };
            let piece = self.draw(stretch);
            text.extend(if self.below(2) == 0 { piece } else { self.mutate(piece) });
        }
    }
}
