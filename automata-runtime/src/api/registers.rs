//! The registers of a match, in a type that is the same for every pattern.

#[cfg(feature = "alloc")]
use alloc::boxed::Box;

use automata_program::{Entry, Groups, Search, UNSET, registers_of};

use super::captures::Captures;
use super::haystack::Haystack;
use super::searcher::{Progress, Searcher};
use crate::engine::memo::Memo;
use crate::engine::scratch::on_stack;

/// The groups that never need the heap, the whole match included.
pub(super) const MOST_GROUPS: usize = 17;
/// The register that stands for an absent group, and two for each group.
const MANY: usize = 1 + 2 * MOST_GROUPS;
/// Enough for most patterns, which then need not clear or copy the rest.
const FEW: usize = 12;

/// The layout in which each group has two registers of its own.
const IN_ORDER: &[Entry; MOST_GROUPS] = &{
    let (mut layout, mut group) = ([[0; 4]; MOST_GROUPS], 0);
    while group < MOST_GROUPS {
        layout[group] = in_order(group);
        group += 1;
    }
    layout
};

const fn in_order(group: usize) -> Entry {
    let ([a, b], [c, d]) =
        ((2 * group as u16 + 1).to_le_bytes(), (2 * group as u16 + 2).to_le_bytes());
    [a, b, c, d]
}

#[derive(Clone)]
pub enum Registers {
    Few([usize; FEW]),
    Many([usize; MANY]),
    #[cfg(feature = "alloc")]
    Heap(Box<[usize]>),
}

impl AsRef<[usize]> for Registers {
    #[inline(always)]
    fn as_ref(&self) -> &[usize] {
        match self {
            Self::Few(registers) => registers,
            Self::Many(registers) => registers,
            #[cfg(feature = "alloc")]
            Self::Heap(registers) => registers,
        }
    }
}

/// The groups of the next match.
#[inline(always)]
pub(super) fn fill<'h, H: Haystack + ?Sized, M: Memo, const SHARED: bool>(
    searcher: &mut Searcher<'h, H, M>,
    search: &Search<'_>,
    groups: &'static Groups<'static>,
    progress: &mut Progress,
) -> Option<Captures<'h, H, Registers>> {
    if groups.registers > MANY {
        return fill_from_scratch(searcher, search, groups, progress);
    }
    let (mut few, mut many) = ([UNSET; FEW], None);
    let room = if groups.registers <= FEW { &mut few[..] } else { many.insert([UNSET; MANY]) };
    let (whole, layout) =
        searcher.captures::<SHARED>(search, groups, progress, &mut room[..groups.registers])?;
    // Each arm makes the whole value, so that the first need not copy the room of the second.
    match many {
        None => Some(Captures::new(whole, groups.layouts, layout, Registers::Few(few))),
        Some(many) => Some(Captures::new(whole, groups.layouts, layout, Registers::Many(many))),
    }
}

/// As [`fill`], for a machine with more than `MANY` registers. It may need fewer for its groups at the end, and then
/// only those are kept.
#[inline(never)]
fn fill_from_scratch<'h, H: Haystack + ?Sized, M: Memo>(
    searcher: &mut Searcher<'h, H, M>,
    search: &Search<'_>,
    groups: &'static Groups<'static>,
    progress: &mut Progress,
) -> Option<Captures<'h, H, Registers>> {
    on_stack(groups.registers, |room| {
        room.fill(UNSET);
        let (whole, layout) = searcher.captures::<true>(search, groups, progress, room)?;
        #[cfg(feature = "alloc")]
        if layout.len() > MOST_GROUPS {
            let registers = Registers::Heap(Box::from(&*room));
            return Some(Captures::new(whole, groups.layouts, layout, registers));
        }
        let mut kept = [UNSET; MANY];
        for (ends, &entry) in kept[1..].as_chunks_mut().0.iter_mut().zip(layout) {
            let (start, end) = registers_of(entry);
            *ends = [start, end].map(|register| room.get(register).copied().unwrap_or(UNSET));
        }
        let layout = IN_ORDER.get(..layout.len())?;
        Some(Captures::new(whole, groups.layouts, layout, Registers::Many(kept)))
    })
}

/// As [`fill`], for a program that the captures may outlive. They get registers of their own, two for each group.
#[cfg(feature = "runtime")]
#[inline(always)]
pub(super) fn fill_in_order<'h, H: Haystack + ?Sized, M: Memo>(
    searcher: &mut Searcher<'h, H, M>,
    search: &Search<'_>,
    (groups, labels): (&Groups<'_>, &super::captures::Labels),
    progress: &mut Progress,
) -> Option<Captures<'h, H, Registers>> {
    let (mut few, mut many, mut heap) = ([UNSET; FEW], None, None);
    let room = match groups.registers {
        count @ ..=FEW => &mut few[..count],
        count @ ..=MANY => &mut many.insert([UNSET; MANY])[..count],
        count => &mut heap.insert(alloc::vec![UNSET; count])[..],
    };
    let (whole, layout) = searcher.captures::<true>(search, groups, progress, room)?;
    let write = |kept: &mut [usize]| {
        for (index, ends) in kept[1..].as_chunks_mut().0.iter_mut().take(layout.len()).enumerate() {
            if let Some(span) = groups.layouts.span(layout, room, index) {
                *ends = [span.start, span.end];
            }
        }
    };
    let (layouts, labels) = (plain::layouts(layout.len()), labels.clone());
    // Each arm makes the whole value, so that the first need not copy the room of the second.
    if 2 * layout.len() < FEW {
        let mut kept = [UNSET; FEW];
        write(&mut kept);
        Some(Captures::labelled(whole, layouts, labels, Registers::Few(kept)))
    } else if layout.len() <= MOST_GROUPS {
        let mut kept = [UNSET; MANY];
        write(&mut kept);
        Some(Captures::labelled(whole, layouts, labels, Registers::Many(kept)))
    } else {
        let mut kept = alloc::vec![UNSET; 1 + 2 * layout.len()];
        write(&mut kept);
        Some(Captures::labelled(whole, layouts, labels, Registers::Heap(kept.into())))
    }
}

/// The layouts with no names and no offsets, which serve any pattern.
#[cfg(feature = "runtime")]
mod plain {
    use alloc::vec::Vec;
    use std::sync::LazyLock;

    use automata_program::{Entry, Layouts, MOST_GROUPS as ALL};

    use super::{IN_ORDER, MOST_GROUPS, in_order};

    static SMALL: Layouts<'_> = Layouts {
        names: &[],
        static_len: None,
        entries: IN_ORDER.as_flattened(),
        offsets: &[[0; 2]; MOST_GROUPS],
    };
    static LARGE: LazyLock<Layouts<'_>> = LazyLock::new(|| {
        let entries = (0..ALL).flat_map(in_order).collect::<Vec<_>>().leak();
        Layouts { entries, offsets: alloc::vec![[0; 2]; ALL].leak(), ..SMALL }
    });

    #[inline]
    pub(super) fn layouts(groups: usize) -> (&'static Layouts<'static>, &'static [Entry]) {
        let layouts = if groups <= MOST_GROUPS { &SMALL } else { &*LARGE };
        (layouts, &layouts.entries.as_chunks().0[..groups])
    }
}
