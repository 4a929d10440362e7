//! The machine behind `captures`, and the layouts that say where it leaves each group.

use automata_program::register::{ABSENT, SPARE, START};
use automata_program::{
    Attempt, BodyGroups, Candidates, GroupFinder, Groups, Layouts, MOST_GROUPS, Search, Strategy,
    Tagged,
};

use super::arena::{Arena, Numbering};
use super::dfa::starts;
use super::lowering::Lowering;
use super::{nfa, record, stack};
use crate::analysis::source::Source;
use crate::construct::tdfa::places::{
    MATCH_END, MATCH_START, Place, has_whole_groups, own_places, places,
};
use crate::construct::tdfa::registers::{self, Allocation};
use crate::construct::tdfa::{self, Tdfa, Unset};
use crate::id::TagId;
use crate::intern::Interner;
use crate::limits::Budget;
use crate::syntax::{Expr, Tree};
use crate::{Error, ErrorKind, Pattern};

/// Whether a group takes part in every match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Presence {
    Always,
    Sometimes,
}

pub(super) fn check_count(pattern: &Pattern) -> Result<(), Error> {
    if pattern.tree.names.len() <= MOST_GROUPS {
        return Ok(());
    }
    let message = format!(
        "the pattern passes the limit of {MOST_GROUPS} groups, of which the whole match is one"
    );
    Err(Error::new(ErrorKind::SizeLimit, message)
        .with_help("write `(?:...)` for the groups that you do not read"))
}

/// A machine, and where it leaves the groups.
struct Machine<'a> {
    finder: GroupFinder<'a>,
    registers: usize,
    /// For each layout and tag, a register.
    layouts: Vec<u32>,
}

pub(super) fn lower<'a>(
    lowering: &Lowering<'a, '_>,
    pattern: &Pattern,
    (search, bodies): (&Search<'_>, &[BodyGroups<'a>]),
    budget: Budget,
) -> Result<&'a Groups<'a>, Error> {
    let (arena, Tree { expr, written, kept, names, .. }) = (lowering.arena, &pattern.tree);
    let is_plain = kept.is_none() && (written.is_none() || has_whole_groups(expr, names.len()));
    let places = if is_plain { places(expr, names.len()) } else { own_places(expr, names.len()) };
    let mut offsets: Vec<_> = places.iter().map(|place| place.map_or(0, |p| p.offset)).collect();
    let tracked = tracked(&places);
    let Machine { finder, registers, layouts } = if tracked.is_empty() && bodies.is_empty() {
        let layouts = layout(&places, |tag| if tag == MATCH_END { SPARE } else { ABSENT });
        Machine { finder: GroupFinder::Fixed, registers: usize::from(SPARE) + 1, layouts }
    } else if bodies.is_empty()
        && let Some((tdfa, allocation)) = determinize(lowering.source, search, &tracked, budget)
    {
        tagged(arena, &tdfa, &allocation, &places)
    } else {
        stack::check(lowering.nfa(), lowering.options)?;
        offsets.fill(0);
        // The match's ends are in `START` and `SPARE`, and the other slots follow.
        let (nfa, registers) = (lowering.nfa(), usize::from(START) + places.len());
        let finder = GroupFinder::Nfa { nfa, bodies: arena.slice(bodies) };
        Machine { finder, registers, layouts: (u32::from(START)..registers as u32).collect() }
    };
    let record = match layouts.get(..offsets.len()) {
        Some(first) if is_plain && lowering.options.wants_speed() => {
            record::lower(arena, expr, first, &offsets)
        }
        _ => None,
    };
    let static_len = static_len(written.as_ref().unwrap_or(expr)).map(|len| len + 1);
    let layouts = self::layouts(arena, names, static_len, &layouts, &offsets);
    Ok(arena.keep(Groups { layouts, registers, finder, record }))
}

/// The tags that need a register.
fn tracked(places: &[Option<Place>]) -> Vec<TagId> {
    let is_base = |tag: &usize| places[*tag].is_some_and(|place| place.base.index() == *tag);
    (2..places.len()).filter(is_base).map(TagId::new).collect()
}

fn layouts<'a>(
    arena: &'a Arena,
    groups: &[Option<String>],
    static_len: Option<usize>,
    registers: &[u32],
    offsets: &[i32],
) -> &'a Layouts<'a> {
    let (mut names, mut entries) = (Vec::new(), Vec::new());
    for name in groups {
        names.push(name.as_deref().map(|name| arena.text(name)));
    }
    for &register in registers {
        entries.extend_from_slice(&(register as u16).to_le_bytes());
    }
    arena.keep(Layouts {
        names: arena.slice(&names),
        static_len,
        entries: arena.slice(&entries),
        offsets: arena.slice(offsets.as_chunks().0),
    })
}

fn tagged<'a>(
    arena: &'a Arena,
    tdfa: &Tdfa,
    allocation: &Allocation,
    places: &[Option<Place>],
) -> Machine<'a> {
    let numbering =
        Numbering::by_rank(tdfa.states.len(), &|state| tdfa.states[state].is_running.into());
    let (Numbering { order, names }, mut actions, mut operands) =
        (&numbering, Vec::new(), Vec::new());
    for column in 0..tdfa.columns {
        for &state in order {
            let (action, operand) = allocation.actions[state * tdfa.columns + column];
            actions.push(action.into());
            operands.push(operand);
        }
    }
    let (mut layouts, mut layout_of) = (Interner::new(), Vec::new());
    for &state in order {
        layout_of.push(tdfa.states[state].matched.as_ref().map_or(0, |matched| {
            let name = |tag| matched.iter().find(|name| name.tag == tag);
            let register = |tag| name(tag).map_or(ABSENT, |&name| allocation.registers.of(name));
            layouts.intern(&layout(places, register)) as u32 + 1
        }));
    }
    let needs_operand =
        |&(action, operand): &(u8, u32)| action == ABSENT || operand != SPARE.into();
    let finder = GroupFinder::Tagged(arena.keep(Tagged {
        table: arena.table(&tdfa.next, tdfa.columns, &numbering),
        starts: starts(
            arena,
            &tdfa.starts.iter().map(|state| names[state.index()]).collect::<Vec<_>>(),
        ),
        finals: order.partition_point(|&state| !tdfa.states[state].is_running),
        actions: arena.cells(&actions),
        operands: allocation.actions.iter().any(needs_operand).then(|| arena.cells(&operands)),
        programs: arena.slice(&allocation.programs),
        layouts: arena.cells(&layout_of),
    }));
    let layouts = layouts.all().to_vec();
    // Only the thread that has matched holds the match's end, so that tag has one name.
    debug_assert!(layouts.chunks(places.len()).all(|layout| layout[1] == layouts[1]));
    Machine { finder, registers: allocation.count, layouts }
}

pub(super) fn summary(groups: &Groups<'_>) -> String {
    match groups.finder {
        GroupFinder::Fixed => "fixed offsets from the ends of the match".into(),
        GroupFinder::Tagged(tagged) => {
            let (states, registers) = (tagged.table.states, groups.registers);
            format!("a {states}-state tagged DFA with {registers} registers")
        }
        GroupFinder::Nfa { .. } => nfa::NAME.into(),
    }
}

pub fn presence(pattern: &Pattern) -> Vec<Presence> {
    let mut groups = vec![Presence::Sometimes; pattern.tree.names.len()];
    groups[0] = Presence::Always;
    mark_certain(pattern.tree.written.as_ref().unwrap_or(&pattern.tree.expr), &mut groups);
    groups
}

fn determinize(
    source: &Source,
    search: &Search<'_>,
    tracked: &[TagId],
    budget: Budget,
) -> Option<(Tdfa, Allocation)> {
    let size = match search.strategy {
        _ if source.looks_far() => return None,
        Strategy::AtStart(dfa) | Strategy::AtEnd(dfa) => dfa.table.states,
        Strategy::Candidates(Candidates { attempt: Attempt::Dfa(dfa), .. }) => dfa.table.states,
        Strategy::Literal(_) => 0,
        Strategy::Candidates(_) => return None,
    };
    // Knowing the unset tags in each state saves registers, but optional groups can double the states each. So
    // that is tried first, with little room beyond that of the NFA and the search's DFA.
    let size = size + source.nfa.state_count();
    [(Unset::InStates, budget.with_states(64 + 2 * size)), (Unset::InRegisters, budget)]
        .into_iter()
        .find_map(|(unset, budget)| {
            let tdfa = tdfa::determinize(&source.nfa, tracked, unset, budget).ok()?;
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

fn mark_certain(expr: &Expr, groups: &mut [Presence]) {
    match expr {
        Expr::Union(_) | Expr::Repeat { min: 0, .. } => return,
        Expr::Around { kind, .. } if kind.is_negated => return,
        Expr::Group { index, .. } => groups[*index] = Presence::Always,
        _ => {}
    }
    expr.children().iter().for_each(|child| mark_certain(child, groups));
}

fn static_len(expr: &Expr) -> Option<usize> {
    let mut counts = expr.children().iter().map(static_len);
    match expr {
        Expr::Union(_) => counts.reduce(|a, b| a.filter(|_| a == b)).flatten(),
        Expr::Repeat { min: 0, .. } => counts.next()?.filter(|&count| count == 0),
        Expr::Around { kind, .. } if kind.is_negated => Some(0),
        Expr::Group { .. } => Some(counts.next()?? + 1),
        _ => counts.sum(),
    }
}
