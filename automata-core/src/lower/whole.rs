//! The machine behind `accepts`: the minimal DFA, and the loop that its properties allow.

use super::classes::single_bytes;
use super::{
    Classes, Codegen, Columns, ForcedLoop, Options, Packed, Source, Unit, packed, renumber,
};
use crate::StateId;
use crate::analysis::bytes::{ByteRange, ByteSet, MOST_RANGES, Planes};
use crate::construct::subset::{self, Semantics};
use crate::id::OutputId;
use crate::intern::Interner;
use crate::limits::Budget;
use crate::nfa::Graph;
use crate::order::sort_by_number;

/// A minimal DFA with its accepting states first and a dead state last.
#[derive(Clone, Debug)]
pub struct Whole {
    pub table: Columns,
    pub start: usize,
    /// The states below this accept.
    pub accepting: usize,
    pub run: Loop,
}

#[derive(Clone, Debug)]
pub enum Loop {
    /// One `match` for each symbol.
    Match,
    /// The form that takes the least flash.
    Packed(Packed),
    /// The table, a symbol at a time.
    Plain,
    /// The table, a block at a time.
    Table(Vec<SelfLoop>),
    /// A table with a column for each pair of classes, two bytes at a time.
    Pairs(Columns, Vec<SelfLoop>),
    /// One shift for each symbol.
    Shift(Vec<SelfLoop>),
    /// No byte in `ranges` kills the machine, every other does, and its state depends on the last
    /// `memory` bytes alone.
    Forgetful { ranges: Vec<ByteRange>, memory: usize },
    /// Every word of single-byte symbols has as many of them, each from a set of its own.
    Fixed(Planes),
}

/// A state that stays as it is on every byte in `ranges`.
#[derive(Clone, Debug)]
pub struct SelfLoop {
    pub state: usize,
    pub ranges: Vec<ByteRange>,
}

/// The next states that fit in a row of 64 bits, at 6 bits each.
const SHIFT_STATES: usize = 10;
/// A table of pairs is kept to the size of the shift rows.
const MOST_PAIR_CELLS: usize = 2048;
/// Past this many cells, a `match` slows rustc down too much.
const MOST_MATCH_CELLS: usize = 16_384;

pub(super) fn plan(
    source: &Source,
    classes: &Classes,
    budget: Budget,
    options: Options,
) -> Option<Whole> {
    if !source.allows_dfa() {
        return None;
    }
    let subsets =
        subset::construct(&source.nfa, Semantics::LANGUAGE, &[Graph::START], budget).ok()?;
    let mut table = subsets.table.minimize();
    let last = StateId::new(table.len() - 1);
    if table.outputs[last.index()] != OutputId::NONE || table.row(last).iter().any(|&to| to != last)
    {
        table.next.extend(vec![StateId::new(table.len()); table.columns]);
        table.outputs.push(OutputId::NONE);
    }
    let rejects = |state: usize| table.outputs[state] == OutputId::NONE;
    let (order, names) = renumber(table.len(), &|state| rejects(state).into());
    let mut whole = Whole {
        table: Columns::new(&table.next, table.columns, &order, &names),
        start: names[table.starts[0].index()] as usize,
        accepting: order.partition_point(|&state| !rejects(state)),
        run: Loop::Plain,
    };
    whole.run = match options.codegen {
        Codegen::Match if whole.table.cells.len() <= MOST_MATCH_CELLS => Loop::Match,
        Codegen::Match => Loop::Plain,
        Codegen::Size => {
            packed::plan(&whole, classes, options.forced_loop).map_or(Loop::Plain, Loop::Packed)
        }
        Codegen::Speed => {
            let bytes = single_bytes(&source.nfa.alphabet, source.unit);
            Shape { whole: &whole, bytes: &bytes, unit: source.unit }.fastest(options.forced_loop)
        }
    };
    Some(whole)
}

impl Whole {
    pub fn dead(&self) -> usize {
        self.table.states - 1
    }

    pub(super) fn summary(&self) -> String {
        let how = match &self.run {
            Loop::Match => "as a `match`".into(),
            Loop::Packed(packed) => packed.summary().into(),
            Loop::Plain | Loop::Table(_) => "by a table".into(),
            Loop::Pairs(..) => "by a table, two bytes at a time".into(),
            Loop::Shift(_) => "by one shift for each symbol".into(),
            Loop::Forgetful { memory, .. } => {
                format!("on the last {memory} bytes, after a bulk check")
            }
            Loop::Fixed(Planes { len, .. }) => format!("as a bulk check of {len} bytes"),
        };
        format!("a {}-state DFA, run {how}", self.dead())
    }
}

/// A machine, and the bytes of each of its classes.
struct Shape<'a> {
    whole: &'a Whole,
    bytes: &'a [ByteSet],
    unit: Unit,
}

impl Shape<'_> {
    fn fastest(&self, forced: Option<ForcedLoop>) -> Loop {
        let allowed = |candidate| forced.is_none_or(|forced| forced == candidate);
        let fits_a_row = self.whole.table.states <= SHIFT_STATES;
        None.or_else(|| allowed(ForcedLoop::Fixed).then(|| self.fixed())?)
            .or_else(|| allowed(ForcedLoop::Forgetful).then(|| self.forgetful())?)
            .or_else(|| {
                (allowed(ForcedLoop::Shift) && fits_a_row).then(|| Loop::Shift(self.loops()))
            })
            .or_else(|| allowed(ForcedLoop::Pairs).then(|| self.pairs())?)
            .unwrap_or_else(|| Loop::Table(self.loops()))
    }

    /// The bytes on which `state` goes to a state that `wanted` takes.
    fn bytes_to(&self, state: usize, wanted: impl Fn(usize) -> bool) -> ByteSet {
        let mut found = ByteSet::default();
        for (class, &bytes) in self.bytes.iter().enumerate() {
            if wanted(self.whole.table.next(state, class)) {
                found = found.union(bytes);
            }
        }
        found
    }

    fn live_bytes(&self, state: usize) -> ByteSet {
        self.bytes_to(state, |to| to != self.whole.dead())
    }

    fn fixed(&self) -> Option<Loop> {
        let (whole, mut state, mut positions) = (self.whole, self.whole.start, Vec::new());
        loop {
            let live = self.live_bytes(state);
            let Some(byte) = live.iter().next() else { break };
            let class = self.bytes.iter().position(|set| set.iter().any(|b| b == byte))?;
            let next = whole.table.next(state, class);
            let is_link = state >= whole.accepting && self.bytes_to(state, |to| to == next) == live;
            if !is_link || next == state || positions.len() == Planes::LONGEST {
                return None;
            }
            positions.push(live);
            state = next;
        }
        Planes::new(&positions).filter(|_| state < whole.accepting).map(Loop::Fixed)
    }

    fn pairs(&self) -> Option<Loop> {
        let (table, classes) = (&self.whole.table, self.bytes.len());
        let count = classes * table.cells.len();
        (self.unit == Unit::Byte && count <= MOST_PAIR_CELLS).then(|| {
            let cell = |cell| {
                let (pair, state) = (cell / table.states, cell % table.states);
                table.next(table.next(state, pair / classes), pair % classes) as u32
            };
            Loop::Pairs(
                Columns { states: table.states, cells: (0..count).map(cell).collect() },
                self.loops(),
            )
        })
    }

    fn forgetful(&self) -> Option<Loop> {
        let (table, live_states) = (&self.whole.table, self.whole.dead());
        let live = self.live_bytes(self.whole.start);
        let ranges = live.ranges();
        if self.unit == Unit::Char
            || !(1..=MOST_RANGES).contains(&ranges.len())
            || (0..live_states).any(|state| self.live_bytes(state) != live)
        {
            return None;
        }
        // After `memory` rounds, two states share a block if every word of that length merges them.
        let classes = || (0..self.bytes.len()).filter(|&class| table.next(0, class) != live_states);
        let mut blocks: Vec<_> = (0..live_states as u32).collect();
        let mut count = live_states;
        for memory in 0..32 {
            if count == 1 {
                return Some(Loop::Forgetful { ranges, memory });
            }
            let mut rows = Interner::new();
            let row = |state| classes().map(|class| blocks[table.next(state, class)]).collect();
            let rows_of_states: Vec<Vec<_>> = (0..live_states).map(row).collect();
            blocks = rows_of_states.iter().map(|row| rows.intern(row) as u32).collect();
            if std::mem::replace(&mut count, rows.len()) == rows.len() {
                break;
            }
        }
        None
    }

    /// The states that a long input is most likely to stay in: nearly every byte that they survive
    /// leaves them as they are.
    fn loops(&self) -> Vec<SelfLoop> {
        let mut loops = Vec::new();
        for state in 0..self.whole.dead().min(256) {
            let stays = self.bytes_to(state, |to| to == state);
            if stays != ByteSet::default() && stays.len() * 10 >= self.live_bytes(state).len() * 9 {
                let mut ranges = stays.ranges();
                sort_by_number(&mut ranges, &|range| (u8::MAX - (range.last - range.first)).into());
                ranges.truncate(MOST_RANGES);
                loops.push((256 - stays.len() as u64, SelfLoop { state, ranges }));
            }
        }
        sort_by_number(&mut loops, &|(leaving, _)| *leaving);
        loops.into_iter().take(2).map(|(_, self_loop)| self_loop).collect()
    }
}
