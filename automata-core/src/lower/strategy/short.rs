//! The machine with which `is_match` decides a short input: it needs no start, and no priorities.

use automata_program::{Anchor, Code, Filter, Place, Quick, Search, Short, Strategy};

use super::survey::Survey;
use crate::StateId;
use crate::dfa::table::Table;
use crate::id::OutputId;
use crate::lower::lowering::Lowering;
use crate::lower::options::Methods;
use crate::lower::quick::{self, Given};

/// A `compat::Regex` in shared code should be small, and one with groups is seldom asked only whether it matches. Every
/// other pattern gets the machine.
pub(in crate::lower) fn is_wanted(lowering: &Lowering<'_, '_>, search: &Search<'_>) -> bool {
    search.code == Code::Inlined
        || lowering.options.methods != Methods::Searches
        || !lowering.source.has_groups()
}

pub(super) fn lower<'a>(survey: &Survey<'a, '_>, search: &Search<'a>) -> Option<Short<'a>> {
    // A language has no `is_match`.
    if survey.parts.is_none()
        || survey.expr.is_none()
        || !is_wanted(survey.lowering, search)
        || matches!(search.strategy, Strategy::AtEnd(_))
    {
        return None;
    }
    let precheck = search.precheck.map(|precheck| precheck.finder).or(
        match (search.strategy, search.strategy.prefilter()) {
            (Strategy::Literal(literal), _) => Some(literal.finder),
            (_, [Filter::Required { needle, place }, ..]) => {
                Some(needle.finder).filter(|_| !matches!(place, Place::LineStart))
            }
            _ => None,
        },
    );
    let (min_len, max_len) =
        (search.min_len, search.max_len.filter(|_| search.anchor == Anchor::Both));
    Some(Short {
        min_len,
        max_len,
        precheck,
        machine: machine(survey.lowering, &survey.first_end()?)?,
    })
}

/// The `table` tells of a match one symbol late, and its last column is the input's edge.
fn machine<'a>(lowering: &Lowering<'a, '_>, table: &Table) -> Option<&'a Quick<'a>> {
    let (edge, dead) = (table.columns - 1, table.len() - 1);
    let has_matched =
        |state: usize| !matches!(table.outputs[state], OutputId::NONE | OutputId::IDLE);
    let next = |state: usize, column: usize| table.row(StateId::new(state))[column].index();
    let given = Given {
        states: table.len(),
        start: table.starts[edge].index(),
        accepts: &|state| has_matched(state) || has_matched(next(state, edge)),
        next: &|state, class| match class {
            _ if has_matched(state) => state,
            Some(class) => next(state, class),
            None => dead,
        },
    };
    quick::lower(lowering, &given)
}
