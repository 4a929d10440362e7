//! A seed or a line of text in, a pattern or a set out.

use std::fmt;

use fastrand::Rng;

use super::realistic;
use crate::programs::{draw, random_mode};
use crate::{Backtracker, Mode};

/// What a case is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// One pattern in the `regex` crate's syntax.
    Plain,
    /// One pattern with look-around.
    Around,
    /// Several patterns, which may have look-around.
    Set,
}

/// One valid pattern, or the rules of a set.
#[derive(Clone, Debug)]
pub struct Case {
    pub(super) patterns: Vec<String>,
    pub(super) mode: Mode,
    /// Chooses the haystacks.
    pub(super) seed: u64,
}

impl Kind {
    /// The kind of [`Case::random`] for this seed.
    pub fn of(seed: u64) -> Self {
        match seed % 8 {
            3 => Self::Around,
            7 => Self::Set,
            _ => Self::Plain,
        }
    }
}

impl Case {
    /// A case that depends on `seed` alone.
    pub fn random(seed: u64) -> Self {
        let (mut rng, mode) = (Rng::with_seed(seed), random_mode(seed));
        let rng = &mut rng;
        let (patterns, mode) = match Kind::of(seed) {
            Kind::Plain => (vec![plain(rng, mode)], mode),
            // fancy-regex reads only text.
            Kind::Around => (vec![around(rng)], Mode::Text),
            Kind::Set => {
                let count = if rng.u32(..3) == 0 { rng.u32(8..14) } else { rng.u32(2..5) };
                let mut rules: Vec<_> = (0..count).map(|_| plain(rng, mode)).collect();
                if mode == Mode::Text && rng.u32(..4) == 0 {
                    rules[rng.u32(..count) as usize] = around(rng);
                }
                (rules, mode)
            }
        };
        Self { patterns, mode, seed }
    }

    /// A pattern, or rules with tabs between them: on text, or on bytes if valid only there. `None` if it is
    /// never valid.
    pub fn given(line: &str, seed: u64) -> Option<Self> {
        let patterns: Vec<_> = line.split('\t').map(String::from).collect();
        let is_valid =
            |&mode: &Mode| patterns.iter().all(|each| Backtracker::new(each, mode).is_some());
        let mode = [Mode::Text, Mode::Bytes].into_iter().find(is_valid)?;
        Some(Self { patterns, mode, seed })
    }

    /// What it is.
    pub fn kind(&self) -> Kind {
        match &self.patterns[..] {
            [pattern] if self.mode.parse(pattern).is_some() => Kind::Plain,
            [_] => Kind::Around,
            _ => Kind::Set,
        }
    }
}

impl fmt::Display for Case {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let set = if self.patterns.len() > 1 { "the set " } else { "" };
        let bytes = if self.mode == Mode::Bytes { " on bytes" } else { "" };
        write!(f, "{set}`{}`{bytes}", self.patterns.join("`, `"))
    }
}

/// A quarter come from the other suites' generators, which have rarer syntax.
fn plain(rng: &mut Rng, mode: Mode) -> String {
    if rng.u32(..4) == 0 {
        let is_rule = rng.bool();
        return draw(rng, mode, is_rule);
    }
    first_valid(|| realistic::plain(rng), |pattern| mode.parse(pattern).is_some())
}

fn around(rng: &mut Rng) -> String {
    first_valid(
        || realistic::looking_around(rng),
        |pattern| Backtracker::new(pattern, Mode::Text).is_some_and(|each| each.looks_around()),
    )
}

fn first_valid(draw: impl FnMut() -> String, is_valid: impl Fn(&str) -> bool) -> String {
    std::iter::repeat_with(draw).find(|pattern| is_valid(pattern)).expect("the draws never end")
}
