//! Successive parts of an expression in; out, literals of which each match of those parts holds one.

use super::bytes::ByteSet;
use crate::SymbolSet;
use crate::symbol::RAW;
use crate::syntax::Expr;

/// A set of bytes for each offset.
pub(crate) type Literal = Vec<ByteSet>;

/// A literal is extended no further than this.
pub(super) const LONGEST: usize = 48;
/// Alternatives are multiplied out up to this many literals.
const MOST_LITERALS: usize = 24;
/// A set with more characters outside ASCII than this ends a literal.
const MOST_WIDE: usize = 8;

impl From<u8> for ByteSet {
    fn from(byte: u8) -> Self {
        let mut set = Self::default();
        set.add_range(byte, byte);
        set
    }
}

/// The ways in which the parts so far can be spelled.
pub(super) struct Run {
    /// These end where the next part starts.
    open: Vec<Literal>,
    closed: Vec<Literal>,
}

impl Run {
    pub(super) fn new() -> Self {
        Self { open: vec![Literal::new()], closed: Vec::new() }
    }

    /// Whether another part can make any literal longer.
    pub(super) fn is_open(&self) -> bool {
        !self.open.is_empty()
    }

    fn close(&mut self) {
        self.closed.append(&mut self.open);
    }

    pub(super) fn finish(mut self) -> Vec<Literal> {
        self.close();
        let mut distinct = Vec::new();
        for literal in self.closed {
            if !distinct.contains(&literal) {
                distinct.push(literal);
            }
        }
        distinct
    }

    pub(super) fn extend(&mut self, expr: &Expr) {
        match expr {
            _ if self.open.is_empty() => {}
            Expr::Look(_) => {}
            Expr::Set(set) => self.symbol(set),
            Expr::Group { inner, .. } => self.extend(inner),
            Expr::Concat(parts) => parts.iter().for_each(|part| self.extend(part)),
            Expr::Union(branches) => self.either(&mut branches.iter()),
            Expr::Repeat { inner, min: 0, max: Some(1), .. } => {
                self.either(&mut [&**inner, &Expr::EPSILON].into_iter());
            }
            Expr::Repeat { inner, min, max, .. } => {
                (0..(*min as usize).min(LONGEST)).for_each(|_| self.extend(inner));
                if *max != Some(*min) || *min as usize > LONGEST {
                    self.close();
                }
            }
            _ => self.close(),
        }
    }

    fn either(&mut self, branches: &mut dyn Iterator<Item = &Expr>) {
        let mut all = Self { open: Vec::new(), closed: Vec::new() };
        for branch in branches {
            let mut run = Self { open: self.open.clone(), closed: Vec::new() };
            run.extend(branch);
            all.open.append(&mut run.open);
            all.closed.append(&mut run.closed);
            if all.open.len() + all.closed.len() + self.closed.len() > MOST_LITERALS {
                return self.close();
            }
        }
        self.open = all.open;
        self.closed.append(&mut all.closed);
    }

    /// Goes on with the shortest spellings of a symbol. A longer one, such as `ſ` for `(?i)s`, becomes a
    /// literal by itself: it is rare enough, and case folding would double the literals at each such letter.
    fn symbol(&mut self, set: &SymbolSet) {
        let (mut by_length, mut wide) = ([const { Vec::new() }; 4], 0);
        for &(first, last) in set.spans() {
            let mut single = ByteSet::default();
            if first > RAW {
                single.add_range((first - RAW) as u8, (last - RAW) as u8);
            } else {
                if first < 0x80 {
                    single.add_range(first as u8, last.min(0x7F) as u8);
                }
                for c in (first.max(0x80)..=last).filter_map(char::from_u32) {
                    wide += 1;
                    if wide > MOST_WIDE {
                        return self.close();
                    }
                    let (mut bytes, length) = ([0; 4], c.len_utf8());
                    c.encode_utf8(&mut bytes);
                    let sets = bytes[..length].iter().map(|&byte| ByteSet::from(byte));
                    merge(&mut by_length[length - 1], sets.collect());
                }
            }
            if single != ByteSet::default() {
                merge(&mut by_length[0], vec![single]);
            }
        }
        let mut spellings = by_length.into_iter().filter(|spelling| !spelling.is_empty());
        let Some(shortest) = spellings.next() else { return self.close() };
        for spelling in spellings {
            if !self.closed.contains(&spelling) {
                self.closed.push(spelling);
            }
        }
        self.open.iter_mut().for_each(|literal| literal.extend_from_slice(&shortest));
        if self.open.iter().any(|literal| literal.len() >= LONGEST) {
            self.close();
        }
    }
}

/// Lets `literal`, which is empty or as long, stand for `other` too.
fn merge(literal: &mut Literal, other: Literal) {
    literal.resize(other.len(), ByteSet::default());
    literal.iter_mut().zip(other).for_each(|(set, more)| *set = set.union(more));
}
