//! The machine behind `captures`, and the layouts that say where it leaves each group.

use super::search::OPTIONAL_STATES;
use super::{Codegen, Machine, Record, Search, Source, Starts, fallback, record, renumber};
use crate::construct::tdfa::places::{MATCH_END, MATCH_START, Place, places};
use crate::construct::tdfa::registers::{self, ABSENT, Allocation, SPARE, START};
use crate::construct::tdfa::{self, Tdfa, Unset};
use crate::id::TagId;
use crate::intern::Interner;
use crate::limits::Budget;
use crate::syntax::Expr;
use crate::{Pattern, StateId};

#[derive(Clone, Debug)]
pub struct Groups {
    /// The whole match first.
    pub groups: Vec<Group>,
    /// The number of groups that take part in a match, if it is always the same.
    pub static_len: Option<usize>,
    pub registers: usize,
    /// For each layout and group, the registers of the start and the end. If the end's is `ABSENT`, the
    /// other is instead the number of such groups in a row from this one.
    pub layouts: Vec<u32>,
    /// What to add to the registers of each group's start and end.
    pub offsets: Vec<i32>,
    pub finder: GroupFinder,
    /// Tried before the `finder`.
    pub record: Option<Record>,
}

#[derive(Clone, Debug)]
pub struct Group {
    pub name: Option<String>,
    pub presence: Presence,
}

/// Whether a group takes part in every match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Presence {
    Always,
    Sometimes,
}

#[derive(Clone, Debug)]
pub enum GroupFinder {
    /// Every group is at a fixed distance from an end of the match.
    Fixed,
    Tagged(Tagged),
    /// The fallback, which finds `width` slots in each pass.
    Nfa {
        width: usize,
    },
}

/// Its tables have a row for each state, and a state is the index of its row's first cell.
#[derive(Clone, Debug)]
pub struct Tagged {
    pub next: Vec<u32>,
    pub starts: Starts,
    /// The states below this have no thread left to run.
    pub finals: usize,
    pub actions: Vec<u32>,
    pub operands: Option<Vec<u32>>,
    pub programs: Vec<u8>,
    /// For each state, one more than the layout of its match; zero if it has none.
    pub layouts: Vec<u32>,
}

/// The most groups in a pattern, so that 16 bits can number their registers.
pub(super) const MOST_GROUPS: usize = 10_000;

pub(super) fn plan(
    pattern: &Pattern,
    source: &Source,
    search: &Search,
    budget: Budget,
    codegen: Codegen,
) -> Groups {
    let mut groups = without_record(pattern, source, search, budget);
    if let (Codegen::Speed, Some(layout)) = (codegen, groups.layouts.get(..groups.offsets.len())) {
        groups.record = record::plan(&pattern.expr, layout, &groups.offsets);
    }
    groups
}

fn without_record(pattern: &Pattern, source: &Source, search: &Search, budget: Budget) -> Groups {
    let group = |name: &Option<String>| Group { name: name.clone(), presence: Presence::Sometimes };
    let mut list: Vec<_> = pattern.groups.iter().map(group).collect();
    list[0].presence = Presence::Always;
    mark_certain(&pattern.expr, &mut list);
    let places = places(&pattern.expr, list.len());
    let mut groups = Groups {
        groups: list,
        static_len: static_len(&pattern.expr).map(|len| len + 1),
        registers: usize::from(SPARE) + 1,
        layouts: layout(&places, |tag| if tag == MATCH_END { SPARE } else { ABSENT }),
        offsets: places.iter().map(|place| place.map_or(0, |place| place.offset)).collect(),
        finder: GroupFinder::Fixed,
        record: None,
    };
    let is_base = |tag: &usize| places[*tag].is_some_and(|place| place.base.index() == *tag);
    let tracked: Vec<_> = (2..places.len()).filter(is_base).map(TagId::new).collect();
    if tracked.is_empty() {
        return groups;
    }

    if let Some((tdfa, allocation)) = determinize(source, search, &tracked, budget) {
        let mut layouts = Interner::new();
        let mut layout_of = |state: usize| {
            let matched = tdfa.states[state].matched.as_ref()?;
            let name = |tag| matched.iter().find(|name| name.tag == tag);
            let register = |tag| name(tag).map_or(ABSENT, |&name| allocation.registers.of(name));
            Some(layouts.intern(&layout(&places, register)) as u32 + 1)
        };
        let (order, names) =
            renumber(tdfa.states.len(), &|state| tdfa.states[state].is_running.into());
        let name = |state: StateId| names[state.index()] * tdfa.columns as u32;
        let cells = || order.iter().flat_map(|row| row * tdfa.columns..(row + 1) * tdfa.columns);
        let has_operands = allocation
            .actions
            .iter()
            .any(|&(action, operand)| action == ABSENT || operand != SPARE.into());
        groups.finder = GroupFinder::Tagged(Tagged {
            next: cells().map(|cell| name(tdfa.next[cell])).collect(),
            starts: Starts::new(tdfa.starts.iter().copied().map(name).collect()),
            finals: order.partition_point(|&state| !tdfa.states[state].is_running) * tdfa.columns,
            actions: cells().map(|cell| allocation.actions[cell].0.into()).collect(),
            operands: has_operands
                .then(|| cells().map(|cell| allocation.actions[cell].1).collect()),
            programs: allocation.programs.clone(),
            layouts: order.iter().map(|&state| layout_of(state).unwrap_or(0)).collect(),
        });
        (groups.registers, groups.layouts) = (allocation.count, layouts.all().to_vec());
        // Only the thread that has matched holds the match's end, so that tag has one name.
        debug_assert!(
            groups.layouts.chunks(places.len()).all(|layout| layout[1] == groups.layouts[1])
        );
    } else {
        // The match's ends are in `START` and `SPARE`, and the other slots follow.
        groups.registers = usize::from(START) + places.len();
        groups.layouts = (u32::from(START)..groups.registers as u32).collect();
        groups.offsets.fill(0);
        groups.finder = GroupFinder::Nfa { width: places.len() - 2 };
    }
    groups
}

impl Groups {
    pub(super) fn summary(&self) -> String {
        match &self.finder {
            GroupFinder::Fixed => "fixed offsets from the ends of the match".into(),
            GroupFinder::Tagged(tagged) => {
                format!(
                    "a {}-state tagged DFA with {} registers",
                    tagged.layouts.len(),
                    self.registers
                )
            }
            GroupFinder::Nfa { .. } => fallback::NAME.into(),
        }
    }
}

/// Knowing the unset tags in each state saves registers, but optional groups can double the states
/// each. So that is tried first, with little room.
fn determinize(
    source: &Source,
    search: &Search,
    tracked: &[TagId],
    budget: Budget,
) -> Option<(Tdfa, Allocation)> {
    let size = match &search.machine {
        Machine::Dfa { forward: dfa, .. } | Machine::Backward(dfa) => dfa.table.states,
        Machine::Nfa => return None,
    } + source.nfa.state_count();
    [(Unset::InStates, 64 + 2 * size), (Unset::InRegisters, OPTIONAL_STATES + size)]
        .into_iter()
        .find_map(|(unset, states)| {
            let tdfa =
                tdfa::determinize(&source.nfa, tracked, unset, budget.optional(states)).ok()?;
            let allocation = registers::allocate(&tdfa)?;
            Some((tdfa, allocation))
        })
}

fn layout(places: &[Option<Place>], register: impl Fn(TagId) -> u8) -> Vec<u32> {
    let of = |place: &Option<Place>| match place {
        Some(Place { base: MATCH_START, .. }) => START,
        Some(Place { base, .. }) => register(*base),
        None => ABSENT,
    };
    let mut registers: Vec<_> = places.iter().map(of).map(u32::from).collect();
    let mut absent = 0;
    for group in registers.chunks_mut(2).rev() {
        absent = if group[1] == ABSENT.into() { absent + 1 } else { 0 };
        if absent > 0 {
            group[0] = absent;
        }
    }
    registers
}

fn mark_certain(expr: &Expr, groups: &mut [Group]) {
    match expr {
        Expr::Union(_) | Expr::Repeat { min: 0, .. } => return,
        Expr::Group { index, .. } => groups[*index].presence = Presence::Always,
        _ => {}
    }
    expr.children().iter().for_each(|child| mark_certain(child, groups));
}

fn static_len(expr: &Expr) -> Option<usize> {
    let mut counts = expr.children().iter().map(static_len);
    match expr {
        Expr::Union(_) => counts.reduce(|a, b| a.filter(|_| a == b)).flatten(),
        Expr::Repeat { min: 0, .. } => counts.next()?.filter(|&count| count == 0),
        Expr::Group { .. } => Some(counts.next()?? + 1),
        _ => counts.sum(),
    }
}
