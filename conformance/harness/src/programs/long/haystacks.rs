//! Pieces in, long haystacks out.

use std::fmt;

use super::abridge::abridged;
use super::pieces::Pieces;

const PROSE: &str =
    "It was 10:45 on the 3rd, and nobody (not even Mr. Quill) had a key to Room B.\n";

/// A unit that is repeated, between a head and a tail.
#[derive(Clone, Debug)]
pub struct Periodic {
    head: Vec<u8>,
    unit: Vec<u8>,
    tail: Vec<u8>,
}

impl Periodic {
    pub(super) fn draw(pieces: &mut Pieces) -> Self {
        pieces.choose_palette();
        // A match with one of its symbols repeated is often a very long match.
        if pieces.below(5) == 0 {
            let mut head = pieces.whole();
            let tail = head.split_off(pieces.cut(&head));
            let last = head.iter().rposition(|byte| !matches!(byte, 0x80..0xC0));
            let unit = last.map_or_else(|| pieces.unit(), |last| head[last..].to_vec());
            return Self { head, unit, tail };
        }
        let head = if pieces.below(3) == 0 { pieces.any() } else { Vec::new() };
        // A tail with the pattern's literals in it keeps a search from refusing the whole haystack at once.
        let tail = match pieces.below(5) {
            0 => Vec::new(),
            1 => pieces.any(),
            2 => [pieces.separator(), pieces.near_miss()].concat(),
            3 => [b"\n".into(), pieces.whole()].concat(),
            _ => [pieces.separator(), pieces.whole()].concat(),
        };
        Self { head, unit: pieces.unit(), tail }
    }

    /// A neighbour, in which one of the three parts differs.
    pub(super) fn varied(&self, pieces: &mut Pieces) -> Self {
        let (mut this, other) = (self.clone(), Self::draw(pieces));
        match pieces.below(7) {
            0 => this.head = other.head,
            1 => this.tail = other.tail,
            2 => this.unit = other.unit,
            3 | 4 => {
                let at = pieces.cut(&self.unit);
                this.unit.splice(at..at, pieces.leaf());
            }
            5 => this.unit = pieces.line(&self.unit),
            _ => this.unit.truncate(pieces.cut(&self.unit)),
        }
        if this.unit.is_empty() { self.clone() } else { this }
    }

    /// The text whose repeated part has about `length` bytes.
    pub(super) fn text(&self, length: usize) -> Vec<u8> {
        [&self.head[..], &self.unit.repeat(length.div_ceil(self.unit.len())), &self.tail].concat()
    }
}

impl fmt::Display for Periodic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.head.is_empty() {
            write!(f, "{}, then ", abridged(&self.head))?;
        }
        write!(f, "{} repeated", abridged(&self.unit))?;
        if !self.tail.is_empty() {
            write!(f, ", then {}", abridged(&self.tail))?;
        }
        Ok(())
    }
}

/// About `length` bytes, in stretches of different kinds. A match often stands where one ends, since that is
/// where a search has just changed its ways.
pub(super) fn haystack(pieces: &mut Pieces, length: usize) -> Vec<u8> {
    let stretches = *pieces.pick(&[1, 1, 2, 3, 6, 20]);
    let mut text = Vec::new();
    // With a source of their own for the bulk, one seed gives the same kinds of stretch at every length.
    let (mut kept, mut bulk) = (Stretch::draw(pieces), pieces.fork());
    for _ in 0..stretches {
        let share = length / stretches;
        let end = text.len() + share / 2 + bulk.below(share / 2 + 1);
        kept.write(&mut bulk, &mut text, end);
        if pieces.below(2) == 0 {
            text.extend([pieces.separator(), pieces.whole(), pieces.separator()].concat());
        }
        if text.len() >= length {
            break;
        } else if pieces.below(2) == 0 {
            kept = Stretch::draw(pieces);
        }
    }
    text
}

enum Stretch {
    Periodic(Periodic),
    /// These pieces in random order, which takes a lazy DFA through many states. The `rare` one comes once in
    /// `odds` times.
    Shuffled {
        common: Vec<Vec<u8>>,
        rare: Vec<u8>,
        odds: usize,
    },
    /// Fresh near misses, and a match once in `odds` times.
    NearMisses {
        odds: usize,
    },
    /// Fresh members of the pattern's classes, and its literals.
    Leaves,
    /// The `ground`, with one of the others once in `odds` times. A lazy DFA fills slowly on this, and so
    /// starts afresh where it would otherwise give up.
    Sprinkled {
        ground: Vec<u8>,
        others: Vec<Vec<u8>>,
        odds: usize,
    },
    Prose,
}

impl Stretch {
    fn draw(pieces: &mut Pieces) -> Self {
        let odds = *pieces.pick(&[2, 10, 100, 1000, 10_000]);
        match pieces.below(15) {
            0..5 => Self::Periodic(Periodic::draw(pieces)),
            kind @ 5..9 => {
                let piece = if kind < 7 { Pieces::leaf } else { Pieces::any };
                let common = (0..2 + pieces.below(4)).map(|_| piece(pieces)).collect();
                Self::Shuffled { common, rare: pieces.unit(), odds }
            }
            9 => Self::NearMisses { odds },
            10 => Self::Leaves,
            11..14 => {
                let ground = Some(pieces.leaf()).filter(|leaf| !leaf.is_empty());
                let others = (0..1 + pieces.below(3)).map(|_| pieces.leaf()).collect();
                let odds = *pieces.pick(&[4, 8, 16, 32, 100]);
                Self::Sprinkled { ground: ground.unwrap_or_else(|| pieces.unit()), others, odds }
            }
            _ => Self::Prose,
        }
    }

    /// Writes on until `text` is about `end` bytes long.
    fn write(&self, pieces: &mut Pieces, text: &mut Vec<u8>, end: usize) {
        while text.len() < end {
            match self {
                Self::Periodic(periodic) => text.extend(periodic.text(end - text.len())),
                Self::Shuffled { rare, odds, .. } if pieces.below(*odds) == 0 => text.extend(rare),
                Self::Shuffled { common, .. } => text.extend(pieces.pick(common)),
                Self::NearMisses { odds } => {
                    let is_match = pieces.below(*odds) == 0;
                    text.extend(if is_match { pieces.whole() } else { pieces.near_miss() });
                    text.extend(pieces.separator());
                }
                Self::Leaves => text.extend(pieces.leaf()),
                Self::Sprinkled { ground, others, odds } => {
                    text.extend(if pieces.below(*odds) == 0 {
                        pieces.pick(others)
                    } else {
                        ground
                    });
                }
                Self::Prose => text.extend(PROSE.bytes().take(end - text.len())),
            }
        }
    }
}
