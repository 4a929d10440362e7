//! The machine behind a scanner: the minimal DFA of the inputs that end with a match, if it is small.

use automata_program::{Ends, EndsDfa};

use super::arena::Numbering;
use super::lowering::Lowering;
use super::options::Methods;
use crate::StateId;
use crate::analysis::source::Source;
use crate::construct::subset::{self, Report, Semantics};
use crate::dfa::table::Table;
use crate::id::OutputId;
use crate::intern::Interner;
use crate::limits::Budget;
use crate::nfa::Graph;
use crate::nfa::closure::{Closure, Priority};
use crate::syntax::look::{Context, Neighbour};
use crate::syntax::regex::Input;

/// The most states that this DFA may have beyond the NFA's own number. It is low, since the DFA is built for every pattern and few use it.
const SCANNER_STATES: usize = 256;
const CERTAIN: OutputId = OutputId::accepting(true);

pub(super) fn lower<'a>(lowering: &Lowering<'a, '_>) -> Ends<'a> {
    let source = lowering.source;
    // The machines' own unit may be the other one.
    match source.input {
        Input::Text if matches_everywhere(source) => return Ends::AFTER_EVERY_CHARACTER,
        Input::Bytes if matches_everywhere(source) => return Ends::AFTER_EVERY_BYTE,
        _ => {}
    }
    let size = source.nfa.state_count();
    let is_wanted = lowering.options.methods == Methods::All && source.allows_dfa();
    let budget = lowering.options.limits.budget(size).optional(SCANNER_STATES + size);
    match is_wanted.then(|| dfa(lowering, budget)).flatten() {
        Some(dfa) => {
            lowering.note("scanner", format!("a DFA of {} states", dfa.table.states));
            Ends::Dfa(lowering.arena.keep(dfa))
        }
        None => {
            lowering.note("scanner", "no small DFA, so it simulates the NFA".into());
            Ends::Nfa(lowering.nfa())
        }
    }
}

fn matches_everywhere(source: &Source) -> bool {
    if source.lengths.shortest > 0 || !source.written.arounds.is_empty() {
        return false;
    }
    let mut closure = Closure::new(&source.written);
    let contexts: &[_] = if source.looks.is_empty() { &[Context::Other] } else { &Context::ALL };
    contexts.iter().flat_map(|&before| contexts.iter().map(move |&after| (before, after))).all(
        |(before, after)| {
            closure.run(
                &[Graph::START.0],
                (Neighbour::any(before), Neighbour::any(after)),
                Priority::All,
            );
            !closure.accepts.is_empty()
        },
    )
}

fn dfa<'a>(lowering: &Lowering<'a, '_>, budget: Budget) -> Option<EndsDfa<'a>> {
    let source = lowering.source;
    let report = if source.looks.is_empty() { Report::AtEnd } else { Report::Late };
    let semantics = Semantics { report, ..Semantics::LANGUAGE };
    let table = subset::construct(&source.nfa, semantics, &[source.anywhere], budget).ok()?.table;
    Some(from_table(lowering, table, report))
}

/// States are numbered by kind: those where a match ends, those where the next symbol decides, and the
/// rest.
pub(super) fn from_table<'a>(
    lowering: &Lowering<'a, '_>,
    table: Table,
    report: Report,
) -> EndsDfa<'a> {
    let Lowering { arena, source, classes, .. } = *lowering;
    let (columns, mut rows) = (source.nfa.alphabet.class_count() + 1, Interner::new());
    // These are `NONE` and `CERTAIN`.
    rows.intern(&vec![0; columns]);
    rows.intern(&vec![1; columns]);
    let table = if report == Report::Late { early(&table, &mut rows) } else { table }.minimize();

    let kind = |state: usize| match table.outputs[state] {
        CERTAIN => 0,
        OutputId::NONE => 2,
        _ => 1,
    };
    let numbering = Numbering::by_rank(table.len(), &|state| kind(state) as u64);
    let Numbering { order, names } = &numbering;
    let [certain, doubtful] =
        [0, 1].map(|last| order.partition_point(|&state| kind(state) <= last));
    let doubtful = &order[certain..doubtful];
    let verdict = |column, state: usize| rows.get(table.outputs[state].index())[column];
    let cells = (0..columns).flat_map(|c| doubtful.iter().map(move |&state| verdict(c, state)));
    EndsDfa {
        classes,
        table: arena.table(&table.next, table.columns, &numbering),
        start: names[table.starts[0].index()] as usize,
        certain,
        verdicts: automata_program::Table {
            states: doubtful.len(),
            cells: arena.cells(&cells.collect::<Vec<_>>()),
        },
    }
}

/// From a table that tells of a match one symbol late, one whose output is the row, in `rows`, of what
/// each column is about to tell. It has no column for the edge, and starts there.
fn early(late: &Table, rows: &mut Interner) -> Table {
    let edge = late.columns - 1;
    let starts = vec![late.starts[edge]];
    let mut table = Table { columns: edge, next: Vec::new(), outputs: Vec::new(), starts };
    let tells = |to: &StateId| u32::from(late.outputs[to.index()] != OutputId::NONE);
    for state in late.states() {
        let row = late.row(state);
        table.next.extend_from_slice(&row[..edge]);
        table.outputs.push(OutputId::new(rows.intern(&row.iter().map(tells).collect::<Vec<_>>())));
    }
    table
}
