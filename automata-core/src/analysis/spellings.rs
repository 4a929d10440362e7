//! A state of an NFA in; out, its *spellings*. Each is a sequence of byte sets, and whatever a match reads from that
//! state starts with one of them. `(?i)ab|c` has two at its start: `[aA][bB]` and `[cC]`. Every assertion is taken to
//! hold.

use crate::analysis::bytes::{ByteSet, Frequencies};
use crate::analysis::source::{FEW, wide_symbols};
use crate::construct::utf8::Spellings;
use crate::nfa::{Graph, Label};
use crate::order::group_by_number;
use crate::symbol::RAW;
use crate::tuning::VAGUE_SET;
use crate::{StateId, SymbolSet};

/// A set of bytes for each offset, with its chance. Any byte may follow.
pub(crate) type Spelling = Vec<(ByteSet, f32)>;

/// How far spellings are followed. The constants are those for a prefilter's probes, for a scan of many words, and for
/// a set's literals.
#[derive(Clone, Copy)]
pub(crate) struct Bounds {
    /// A spelling stops growing at `longest` bytes, or at `longest_alone` while no other grows.
    longest: usize,
    longest_alone: usize,
    /// Spellings stop growing before they become more than this.
    most: usize,
    /// A spelling ends at a set with more bytes than this.
    widest: usize,
    /// Whether a match need only hold a spelling somewhere after the state, and not right at it.
    is_anywhere: bool,
}

impl Bounds {
    pub(crate) const PROBES: Self =
        Self { longest: 16, longest_alone: 64, most: 128, widest: 256, is_anywhere: false };
    pub(crate) const WORDS: Self =
        Self { longest: 12, longest_alone: 12, most: 1 << 17, widest: LITERAL, ..Self::PROBES };
    pub(crate) const FACTORS: Self =
        Self { longest: 64, most: 32, is_anywhere: true, ..Self::PROBES };
}

/// A set with no more members than this is like a literal, in either case.
pub(crate) const LITERAL: usize = 4;

/// Follows empty moves, and gathers the targets of the other edges by their sets.
pub(crate) struct Walker<'a> {
    graph: &'a Graph,
    visited: Vec<usize>,
    round: usize,
}

impl<'a> Walker<'a> {
    pub(crate) fn new(graph: &'a Graph) -> Self {
        Self { graph, visited: vec![0; graph.states.len()], round: 0 }
    }

    /// The index of each set that can be read next, with its targets. `None` if a match can end here.
    pub(crate) fn moves(&mut self, from: &[StateId]) -> Option<Vec<(usize, Vec<StateId>)>> {
        self.round += 1;
        let (mut work, mut moves) = (from.to_vec(), Vec::new());
        while let Some(state) = work.pop() {
            if std::mem::replace(&mut self.visited[state.index()], self.round) == self.round {
                continue;
            }
            let state = &self.graph.states[state.index()];
            if state.accept.is_some() {
                return None;
            }
            for edge in &state.edges {
                match edge.label {
                    Label::Set(set) => moves.push((set.index(), edge.to)),
                    _ => work.push(edge.to),
                }
            }
        }
        Some(group_by_number(moves))
    }
}

/// The spellings of one symbol of a set.
#[derive(Clone)]
struct Ways {
    whole: Vec<Spelling>,
    /// Only the start of a symbol, which nothing can follow.
    begun: Option<Spelling>,
}

pub(crate) struct Speller<'a> {
    walker: Walker<'a>,
    frequencies: &'a Frequencies,
    symbols: Vec<Option<Ways>>,
}

impl<'a> Speller<'a> {
    pub(crate) fn new(graph: &'a Graph, frequencies: &'a Frequencies) -> Self {
        Self { walker: Walker::new(graph), frequencies, symbols: vec![None; graph.sets.len()] }
    }

    pub(crate) fn spell(&mut self, from: &[StateId], mut bounds: Bounds) -> Vec<Spelling> {
        // A list of words has no more spellings than states. Beyond that, classes are being multiplied out.
        bounds.most = bounds.most.min(self.walker.graph.states.len().max(Bounds::PROBES.most));
        let (mut done, mut growing) = (Vec::new(), vec![(Spelling::new(), from.to_vec())]);
        while !growing.is_empty() {
            let (mut ended, mut grown) = (Vec::new(), Vec::new());
            let longest = if done.len() < 16 && growing.len() == 1 {
                bounds.longest_alone
            } else {
                bounds.longest
            };
            for (spelling, states) in &growing {
                let vague = spelling.iter().filter(|(_, chance)| *chance > 2.0 * VAGUE_SET).count()
                    > 1
                    && spelling.iter().all(|(set, _)| set.len() > 2);
                let is_open = spelling.len() < longest
                    && spelling.last().is_none_or(|(set, _)| set.len() <= bounds.widest);
                let moves = (is_open && !vague).then(|| self.walker.moves(states));
                // Each spelling costs a set's scan its tables, so there a word does not fork into classes.
                let moves = moves.flatten().filter(|moves| {
                    !bounds.is_anywhere || spelling.is_empty() || self.is_wordlike(moves)
                });
                let Some(moves) = moves else {
                    ended.push(spelling.clone());
                    continue;
                };
                for (set, targets) in moves {
                    let Ways { whole, begun } = self.symbol(set);
                    let longer = |way: &Spelling| [spelling.as_slice(), way].concat();
                    // A longer spelling of a letter, such as `ſ` for `(?i)s`, is rare enough to stand by itself.
                    let (whole, rare) = whole.split_at(if bounds.is_anywhere {
                        whole.len().min(1)
                    } else {
                        whole.len()
                    });
                    for way in rare {
                        if !done.contains(way) && !ended.contains(way) {
                            ended.push(way.clone());
                        }
                    }
                    grown.extend(whole.iter().map(|way| (longer(way), targets.clone())));
                    ended.extend(begun.iter().map(longer));
                }
                if done.len() + ended.len() + grown.len() > bounds.most {
                    done.extend(growing.into_iter().map(|(spelling, _)| spelling));
                    return done;
                }
            }
            done.append(&mut ended);
            growing = grown;
        }
        done
    }

    /// Whether the moves are all on literals, or are one on a class that can be spelt out.
    fn is_wordlike(&self, moves: &[(usize, Vec<StateId>)]) -> bool {
        let sets = &self.walker.graph.sets;
        match moves {
            [(only, _)] => wide_symbols(&sets[*only]) <= FEW,
            _ => moves.iter().all(|(set, _)| sets[*set].len() <= LITERAL),
        }
    }

    fn symbol(&mut self, index: usize) -> &Ways {
        let (set, frequencies) = (&self.walker.graph.sets[index], self.frequencies);
        self.symbols[index].get_or_insert_with(|| {
            let weighed = |sets: &[ByteSet]| sets.iter().map(|&s| (s, frequencies.of(s))).collect();
            let ascii = ByteSet::within(set).ascii();
            if wide_symbols(set) > if ascii.len() > 0 { FEW } else { 32 * FEW } {
                // Too many to spell out: of those outside ASCII only the first byte is known.
                if frequencies.of(ascii) > 4.0 * VAGUE_SET {
                    // What nearly any byte can be is not worth a spelling of its own.
                    return Ways {
                        whole: Vec::new(),
                        begun: Some(weighed(&[ascii.union(first_bytes(set))])),
                    };
                }
                let whole = if ascii.len() > 0 { vec![weighed(&[ascii])] } else { Vec::new() };
                return Ways { whole, begun: Some(weighed(&[first_bytes(set)])) };
            }
            // Symbols of one length share a spelling, or case folding would double them at each letter.
            let Spellings { single, longer } = Spellings::of(set);
            let mut by_length = [[ByteSet::default(); 4]; 4];
            for &(first, last) in single.spans() {
                by_length[0][0].add_range(first as u8, last as u8);
            }
            for sequence in &longer {
                for (offset, &(first, last)) in sequence.iter().enumerate() {
                    by_length[sequence.len() - 1][offset].add_range(first, last);
                }
            }
            let used =
                by_length.iter().enumerate().filter(|(_, sets)| sets[0] != ByteSet::default());
            Ways { whole: used.map(|(last, sets)| weighed(&sets[..=last])).collect(), begun: None }
        })
    }
}

/// The bytes that start the symbols of `set` which are not ASCII.
fn first_bytes(set: &SymbolSet) -> ByteSet {
    let first_byte = |symbol: u32| match symbol {
        0..0x800 => 0xC0 | (symbol.max(0x80) >> 6) as u8,
        0x800..0x1_0000 => 0xE0 | (symbol >> 12) as u8,
        0x1_0000..RAW => 0xF0 | (symbol >> 18) as u8,
        _ => (symbol - RAW) as u8,
    };
    let mut bytes = ByteSet::default();
    for &(first, last) in set.spans().iter().filter(|span| span.1 >= 0x80) {
        bytes.add_range(first_byte(first), first_byte(last));
    }
    bytes
}
