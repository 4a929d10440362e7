//! The machines that find the groups of a match.
//!
//! Each leaves positions in registers, and names a *layout* that says which register each group's ends
//! are in. Ends at a fixed distance from another position share its register.

use crate::bytes::Planes;
use crate::cells::{Cells, Table};
use crate::classes::Classes;
use crate::describe::data;
use crate::dfa::{Dfa, Starts};
use crate::nfa::Nfa;
use crate::search::Anchor;
use crate::text::Span;

/// The value of a register that was never set.
pub const UNSET: usize = usize::MAX;

/// The most groups in a pattern, so that 16 bits can number their registers.
pub const MOST_GROUPS: usize = 10_000;

/// The registers with a fixed meaning. No action sets the first two, so in a tagged DFA's tables their numbers have
/// other meanings.
pub mod register {
    /// It is never set, and stands for the groups that took no part.
    pub const ABSENT: u8 = 0;
    pub const START: u8 = 1;
    /// The match's end where there is no tagged DFA. That machine uses it to discard values.
    pub const SPARE: u8 = 2;
    /// The action of a transition that changes nothing, not even the state.
    pub const STAY: u8 = START;
    /// The action of a transition that runs a program.
    pub const PROGRAM: u8 = ABSENT;
    /// In a program, the source that is the current position.
    pub const POSITION: u8 = ABSENT;
}

data!(
    pub struct Groups<'a> {
        pub layouts: &'a Layouts<'a>,
        /// The number of registers.
        pub registers: usize,
        pub finder: GroupFinder<'a>,
        /// Tried before the `finder`.
        pub record: Option<&'a Record<'a>>,
    }
);

data!(
    /// All that a set of captures needs once it is found.
    pub struct Layouts<'a> {
        /// The name of each group; the whole match is group 0.
        pub names: &'a [Option<&'a str>],
        /// The number of groups that take part in a match, if it is always the same.
        pub static_len: Option<usize>,
        /// For each layout, an `Entry` for each group.
        pub entries: &'a [u8],
        /// What to add to the registers of each group's start and end.
        pub offsets: &'a [[i32; 2]],
    }
);

data!(
    pub enum GroupFinder<'a> {
        /// Every group is at a fixed distance from an end of the match.
        Fixed,
        Tagged(&'a Tagged<'a>),
        /// There is no tagged DFA. The NFA has a *slot* for each end of each group. Slots 0 and 1 are the whole
        /// match's, and the others are the registers after `SPARE`. The `bodies` then fill in the groups inside
        /// look-arounds.
        Nfa {
            nfa: &'a Nfa<'a>,
            bodies: &'a [BodyGroups<'a>],
        },
    }
);

data!(
    /// A tagged DFA. Its `actions` and `operands` have a cell for each of the `table`'s, in the same order.
    pub struct Tagged<'a> {
        pub table: Table<'a>,
        pub starts: Starts<'a>,
        /// The states below this have no thread left to run.
        pub finals: usize,
        /// For each transition: `STAY`, `PROGRAM`, or a register to set to the position.
        pub actions: Cells<'a>,
        /// For each transition, where its program starts, or a second register to set; if any has one.
        pub operands: Option<Cells<'a>>,
        /// Pairs of a register and its source; a program ends at the register `ABSENT`.
        pub programs: &'a [u8],
        /// For each state, one more than the layout of the best match so far; zero if there is none.
        pub layouts: Cells<'a>,
    }
);

data!(
    /// Finds the groups inside a positive look-around. The first of their slots tells where that was last passed.
    pub struct BodyGroups<'a> {
        pub nfa: &'a Nfa<'a>,
        pub first_slot: usize,
        pub slots: usize,
        pub start: BodyStart<'a>,
    }
);

data!(
    /// Where the match of a look-around's body starts.
    pub enum BodyStart<'a> {
        Here,
        /// So many characters back.
        Back(usize),
        /// As far back as this machine finds one.
        Furthest {
            classes: &'a Classes<'a>,
            dfa: &'a Dfa<'a>,
        },
    }
);

data!(
    /// A pattern whose matches in ASCII all have one length and one set of bytes for each position, as a date has. One
    /// comparison of all the positions finds its groups.
    pub struct Record<'a> {
        pub planes: Planes<'a>,
        pub anchor: Anchor,
        /// The registers of the first layout.
        pub registers: &'a [Setting],
    }
);

data!(
    /// A register, and its distance from the start of the match.
    #[derive(PartialEq, Eq)]
    pub struct Setting {
        pub register: usize,
        pub distance: i32,
    }
);

/// The registers of a group's start and end, as two little-endian `u16`s. For a group that took no part, the second is
/// `ABSENT`, and the first counts such groups from this one on, so that an iterator can pass them at once.
pub type Entry = [u8; 4];

#[inline(always)]
pub fn registers_of(entry: Entry) -> (usize, usize) {
    let [a, b, c, d] = entry;
    (u16::from_le_bytes([a, b]).into(), u16::from_le_bytes([c, d]).into())
}

impl<'a> Layouts<'a> {
    /// The group with this index, if it took part in the match that left `layout` and `registers`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn span(&self, layout: &[Entry], registers: &[usize], index: usize) -> Option<Span> {
        let (start, end) = registers_of(*layout.get(index)?);
        let end = registers.get(end).filter(|&&end| end != UNSET)?;
        let [start_offset, end_offset] = *self.offsets.get(index)?;
        let start = registers.get(start)?.wrapping_add_signed(start_offset as isize);
        Some(Span { start, end: end.wrapping_add_signed(end_offset as isize) })
    }

    #[inline(always)]
    pub fn get(&self, layout: usize) -> Option<&'a [Entry]> {
        self.entries.as_chunks().0.get(layout * self.names.len()..)?.get(..self.names.len())
    }
}
