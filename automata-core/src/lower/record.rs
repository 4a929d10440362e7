//! A pattern in; out, its *record* if it has one: in ASCII, every match has one length and one set of
//! bytes for each position, as a date has. One bulk check then finds all the groups.

use automata_program::{Anchor, Record, Setting};

use super::arena::Arena;
use super::planes;
use crate::analysis::bytes::ByteSet;
use crate::order::sort_by_number;
use crate::syntax::Expr;
use crate::syntax::look::Look;

/// `layout` and `offsets` have a number for each tag.
pub(super) fn lower<'a>(
    arena: &'a Arena,
    expr: &Expr,
    layout: &[u32],
    offsets: &[i32],
) -> Option<&'a Record<'a>> {
    let parts = expr.parts();
    let (anchor, parts) = match parts {
        [Expr::Look(Look::Start), rest @ .., Expr::Look(Look::End)] => (Anchor::Both, rest),
        [Expr::Look(Look::Start), rest @ ..] => (Anchor::Start, rest),
        [rest @ .., Expr::Look(Look::End)] => (Anchor::End, rest),
        _ => (Anchor::Neither, parts),
    };
    let mut walk = Walk { sets: Vec::new(), tags: vec![None; offsets.len()] };
    parts.iter().try_for_each(|part| walk.over(part))?;
    (walk.tags[0], walk.tags[1]) = (Some(0), Some(walk.sets.len() as i32));
    let planes = planes::lower(arena, &walk.sets)?;
    let setting = |tag: usize| {
        Some(Setting { register: layout[tag] as usize, distance: walk.tags[tag]? - offsets[tag] })
    };
    let mut registers: Vec<_> = (0..offsets.len()).filter_map(setting).collect();
    sort_by_number(&mut registers, &|setting| setting.register as u64);
    registers.dedup();
    Some(arena.keep(Record { planes, anchor, registers: arena.slice(&registers) }))
}

struct Walk {
    sets: Vec<ByteSet>,
    /// Where each tag was last passed. One under a count of zero never is.
    tags: Vec<Option<i32>>,
}

impl Walk {
    fn over(&mut self, expr: &Expr) -> Option<()> {
        match expr {
            Expr::Set(set) if self.sets.len() < planes::LONGEST => {
                self.sets.push(ByteSet::within(set).ascii());
            }
            Expr::Concat(parts) => parts.iter().try_for_each(|part| self.over(part))?,
            Expr::Group { index, inner } => {
                self.tags[2 * index] = Some(self.sets.len() as i32);
                self.over(inner)?;
                self.tags[2 * index + 1] = Some(self.sets.len() as i32);
            }
            Expr::Repeat { inner, min, max, .. } if *max == Some(*min) => {
                (0..*min).try_for_each(|_| self.over(inner))?;
            }
            _ => return None,
        }
        Some(())
    }
}
