//! The machine behind `accepts`: the minimal DFA, and the loop that its properties allow.

use automata_program::text::Unit;
use automata_program::{KeyStates, Loop, Program, Quick, SelfLoop, Steps, Table, Tabled, Whole};

use super::arena::Numbering;
use super::classes::{self, single_bytes};
use super::lowering::Lowering;
use super::nfa;
use super::options::{Codegen, ForcedLoop, Methods, cannot_apply};
use super::packed::{self, Packed};
use super::planes::{self, MOST_RANGES};
use super::quick::{self, Given};
use crate::analysis::bytes::ByteSet;
use crate::construct::subset::{self, Semantics};
use crate::id::OutputId;
use crate::intern::Interner;
use crate::limits::Budget;
use crate::nfa::Graph;
use crate::order::sort_by_number;
use crate::{Error, StateId};

/// How a macro writes the transitions. A `match` is code, which a program cannot hold. So the program has a table in
/// any case, and our tools run that.
#[derive(Clone, Debug)]
pub enum Step {
    /// As the program has them.
    Data,
    /// As a `match`, from which the compiler works out the program's table.
    Tabulated(Arms),
    /// As a `match` that `accepts` runs.
    Match(Arms),
    /// The same on the keys of a packed form, in the least flash.
    SmallMatch(Arms),
}

/// The first symbol, the last symbol and the class of each span that a `match` tells apart, in order.
pub type Arms = Vec<classes::Span>;

/// Up to this many cells, the compiler works the table out from a `match`. Its interpreter is too slow
/// for more.
const MOST_TABULATED_CELLS: usize = 256;
/// A table of pairs is kept to the size of the shift rows.
const MOST_PAIR_CELLS: usize = 2048;
/// Past this many cells, a `match` slows rustc down too much.
const MOST_MATCH_CELLS: usize = 16_384;

pub(super) fn lower<'a>(
    lowering: &Lowering<'a, '_>,
    budget: Budget,
) -> Result<(Whole<'a>, Loop<'a>, Step), Error> {
    let (arena, source, forced) = (lowering.arena, lowering.source, lowering.options.forced_loop);
    let Some(dfa) = minimal(lowering, budget) else {
        return match forced {
            Some(forced) => Err(cannot_apply(&forced)),
            None => Ok((Whole::Nfa(lowering.nfa()), Loop::Plain, Step::Data)),
        };
    };
    let (cells, arms) = (dfa.table.cells.count(), || classes::spans(&source.nfa.alphabet));
    let by_table = |how| {
        Some((
            how,
            if cells <= MOST_TABULATED_CELLS { Step::Tabulated(arms()) } else { Step::Data },
        ))
    };
    let chosen = match lowering.options.codegen {
        Codegen::Match if forced.is_some() => None,
        Codegen::Match if cells <= MOST_MATCH_CELLS => Some((Loop::Plain, Step::Match(arms()))),
        Codegen::Match => by_table(Loop::Plain),
        Codegen::Size => match packed::smallest(arena, dfa, &arms(), forced) {
            Some(Packed::Match(keys)) => Some((Loop::Plain, Step::SmallMatch(keys))),
            Some(Packed::Data(how)) => Some((how, Step::Data)),
            None => by_table(Loop::Plain).filter(|_| forced.is_none()),
        },
        Codegen::Speed => {
            let bytes = single_bytes(&source.nfa.alphabet, source.unit);
            Shape { lowering, dfa, bytes: &bytes }.fastest(forced).and_then(by_table)
        }
    };
    let (how, step) = chosen.ok_or_else(|| cannot_apply(&forced))?;
    Ok((Whole::Table(dfa), how, step))
}

/// The minimal DFA, with its accepting states first and a dead state last.
pub(super) fn minimal<'a>(lowering: &Lowering<'a, '_>, budget: Budget) -> Option<&'a Tabled<'a>> {
    let source = lowering.source;
    let built = (source.allows_dfa() && !source.looks_far() && !budget.is_none())
        .then(|| subset::construct(&source.nfa, Semantics::LANGUAGE, &[Graph::START], budget));
    let Some(Ok(subsets)) = built else {
        lowering.note("accepts", "no DFA within the state limit, so it simulates the NFA".into());
        return None;
    };
    let mut table = subsets.table.minimize();
    let (before, after) = (subsets.table.len(), table.len());
    lowering.note(
        "accepts",
        format!("the subset DFA has {before} states, and the minimal DFA {after}"),
    );
    let last = StateId::new(table.len() - 1);
    if table.outputs[last.index()] != OutputId::NONE || table.row(last).iter().any(|&to| to != last)
    {
        table.next.extend(vec![StateId::new(table.len()); table.columns]);
        table.outputs.push(OutputId::NONE);
    }
    let rejects = |state: usize| table.outputs[state] == OutputId::NONE;
    let numbering = Numbering::by_rank(table.len(), &|state| rejects(state).into());
    let key_states = KeyStates {
        start: numbering.names[table.starts[0].index()] as usize,
        accepting: numbering.order.partition_point(|&state| !rejects(state)),
        dead: table.len() - 1,
    };
    let table = lowering.arena.table(&table.next, table.columns, &numbering);
    Some(lowering.arena.keep(Tabled { classes: lowering.classes, table, key_states }))
}

/// The same DFA in the form for short inputs.
pub(super) fn quick<'a>(lowering: &Lowering<'a, '_>, dfa: &Tabled<'_>) -> Option<&'a Quick<'a>> {
    let Tabled { table, key_states, .. } = dfa;
    let given = Given {
        states: table.states,
        start: key_states.start,
        accepts: &|state| key_states.accepts(state),
        next: &|state, class| class.map_or(key_states.dead, |class| table.next(state, class)),
    };
    quick::lower(lowering, &given)
}

pub(super) fn summary(program: &Program<'_>, step: &Step) -> String {
    let Whole::Table(dfa) = program.whole else { return nfa::NAME.into() };
    let how = match program.accepts {
        _ if matches!(step, Step::Match(_) | Step::SmallMatch(_)) => "as a `match`".into(),
        Loop::EdgeLists(_) => "by lists of edges".into(),
        Loop::Grid(_) => "by a packed table".into(),
        Loop::Plain | Loop::Blocks { steps: Steps::Table, .. } => "by a table".into(),
        Loop::Blocks { steps: Steps::Pairs(_), .. } => "by a table, two bytes at a time".into(),
        Loop::Blocks { steps: Steps::Shift(_), .. } => "by one shift for each symbol".into(),
        Loop::Forgetful { memory, .. } => format!("on the last {memory} bytes, after a bulk check"),
        Loop::Quick { .. } => "by a table, and a quicker one for short inputs".into(),
        Loop::Fixed(planes) => format!("as a bulk check of {} bytes", planes.len),
    };
    format!("a {}-state DFA, run {how}", dfa.key_states.dead)
}

/// A machine, and the bytes of each of its classes.
struct Shape<'a, 's> {
    lowering: &'s Lowering<'a, 's>,
    dfa: &'s Tabled<'a>,
    bytes: &'s [ByteSet],
}

impl<'a> Shape<'a, '_> {
    /// `None` only if the `forced` loop cannot apply.
    fn fastest(&self, forced: Option<ForcedLoop>) -> Option<Loop<'a>> {
        let allowed = |candidate| forced.is_none_or(|forced| forced == candidate);
        let by_blocks = |steps| Loop::Blocks { steps, loops: self.loops() };
        None.or_else(|| allowed(ForcedLoop::Fixed).then(|| self.fixed())?)
            .or_else(|| allowed(ForcedLoop::Forgetful).then(|| self.forgetful())?)
            .or_else(|| allowed(ForcedLoop::Shift).then(|| self.shift())?.map(by_blocks))
            .or_else(|| allowed(ForcedLoop::Pairs).then(|| self.pairs())?.map(by_blocks))
            .or_else(|| allowed(ForcedLoop::Quick).then(|| self.quick())?)
            .or_else(|| allowed(ForcedLoop::Table).then(|| by_blocks(Steps::Table)))
    }

    fn quick(&self) -> Option<Loop<'a>> {
        let machine = (self.lowering.options.methods == Methods::All)
            .then(|| quick(self.lowering, self.dfa))??;
        Some(Loop::Quick { machine, loops: self.loops() })
    }

    fn shift(&self) -> Option<Steps<'a>> {
        (self.dfa.table.states <= Tabled::SHIFT_STATES).then(|| {
            let mut rows = vec![0; self.dfa.shift_row_count()];
            self.dfa.fill_shift_rows(&mut rows);
            Steps::Shift(self.lowering.arena.slice(&rows))
        })
    }

    /// The bytes on which `state` goes to a state that `wanted` takes.
    fn bytes_to(&self, state: usize, wanted: impl Fn(usize) -> bool) -> ByteSet {
        let mut found = ByteSet::default();
        for (class, &bytes) in self.bytes.iter().enumerate() {
            if wanted(self.dfa.table.next(state, class)) {
                found = found.union(bytes);
            }
        }
        found
    }

    fn live_bytes(&self, state: usize) -> ByteSet {
        self.bytes_to(state, |to| to != self.dfa.key_states.dead)
    }

    fn fixed(&self) -> Option<Loop<'a>> {
        let (whole, mut state, mut positions) = (self.dfa, self.dfa.key_states.start, Vec::new());
        loop {
            let live = self.live_bytes(state);
            let Some(byte) = live.iter().next() else { break };
            let class = self.bytes.iter().position(|set| set.iter().any(|b| b == byte))?;
            let next = whole.table.next(state, class);
            let is_link = state >= whole.key_states.accepting
                && self.bytes_to(state, |to| to == next) == live;
            if !is_link || next == state || positions.len() == planes::LONGEST {
                return None;
            }
            positions.push(live);
            state = next;
        }
        planes::lower(self.lowering.arena, &positions)
            .filter(|_| state < whole.key_states.accepting)
            .map(Loop::Fixed)
    }

    fn pairs(&self) -> Option<Steps<'a>> {
        let (table, classes) = (&self.dfa.table, self.bytes.len());
        let count = classes * table.cells.count();
        (self.dfa.classes.unit() == Unit::Byte && count <= MOST_PAIR_CELLS).then(|| {
            let cell = |cell| {
                let (pair, state) = (cell / table.states, cell % table.states);
                table.next(table.next(state, pair / classes), pair % classes) as u32
            };
            let cells = self.lowering.arena.cells(&(0..count).map(cell).collect::<Vec<_>>());
            Steps::Pairs(Table { states: table.states, cells })
        })
    }

    fn forgetful(&self) -> Option<Loop<'a>> {
        let (table, live_states) = (&self.dfa.table, self.dfa.key_states.dead);
        let live = self.live_bytes(self.dfa.key_states.start);
        let ranges = live.ranges();
        if self.dfa.classes.unit() == Unit::Char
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
                return Some(Loop::Forgetful {
                    ranges: self.lowering.arena.slice(&ranges),
                    memory,
                });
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
    fn loops(&self) -> &'a [SelfLoop<'a>] {
        let mut loops = Vec::new();
        for state in 0..self.dfa.key_states.dead.min(256) {
            let stays = self.bytes_to(state, |to| to == state);
            if stays != ByteSet::default() && stays.len() * 10 >= self.live_bytes(state).len() * 9 {
                let mut ranges = stays.ranges();
                sort_by_number(&mut ranges, &|range| (u8::MAX - range.span).into());
                ranges.truncate(MOST_RANGES);
                loops.push((
                    256 - stays.len() as u64,
                    SelfLoop { state, ranges: self.lowering.arena.slice(&ranges) },
                ));
            }
        }
        sort_by_number(&mut loops, &|(leaving, _)| *leaving);
        self.lowering
            .arena
            .slice(&loops.into_iter().take(2).map(|(_, each)| each).collect::<Vec<_>>())
    }
}
