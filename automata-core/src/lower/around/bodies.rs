//! A source in, a machine for the body of each of its far look-arounds out.

use std::cell::Cell;

use automata_program::{Around, Body};

use crate::analysis::source::Source;
use crate::analysis::variants::reversed;
use crate::construct::subset::{self, Direction, Semantics};
use crate::dfa::table::Table;
use crate::id::{AroundId, OutputId};
use crate::lower::arena::Arena;
use crate::lower::bodies::Bodies;
use crate::lower::dfa::Builder;
use crate::lower::options::Options;
use crate::lower::{classes, nfa};
use crate::nfa::Graph;
use crate::nfa::closure::Priority;
use crate::syntax::Expr;
use crate::syntax::look::{self, Look, Side};
use crate::syntax::regex::Input;
use crate::{Error, ErrorKind, StateId};

/// `trails` counts those that all the bodies of a program have taken.
pub(in crate::lower) fn lower<'a>(
    arena: &'a Arena,
    source: &Source,
    options: Options,
    trails: &Cell<usize>,
) -> Result<Bodies<'a>, Error> {
    let mut machines = Vec::new();
    for (index, (kind, body)) in source.written.arounds.iter().enumerate() {
        let is_far = source.looks.contains(&Look::Far(AroundId::new(index)));
        let machine = is_far.then(|| one(arena, (*kind, body), source.input, options, trails));
        machines.push(machine.transpose()?);
    }
    Ok(Bodies(machines))
}

fn one<'a>(
    arena: &'a Arena,
    (kind, body): (look::Around, &Expr),
    input: Input,
    options: Options,
    trails: &Cell<usize>,
) -> Result<&'a Around<'a>, Error> {
    if *body == Expr::Look(Look::Origin) {
        return Ok(arena.keep(Around {
            is_behind: true,
            is_negated: kind.is_negated,
            body: Body::Origin,
        }));
    }
    let mut source = Source::of_rules(&[body], input, options.limits)?;
    let (bodies, is_behind) = (&lower(arena, &source, options, trails)?, kind.side == Side::Before);
    let classes = classes::lower(arena, &source.nfa, source.unit, options.codegen);
    if is_behind {
        source.nfa = reversed(&source);
        source.nfa.graph.repetitions.clear();
        source.anywhere = source.nfa.graph.add_state();
    }
    let direction = if is_behind { Direction::Backward } else { Direction::Forward };
    let semantics = Semantics::search(Priority::Shortest, direction);
    let budget = source.budget(options.limits);
    let subsets = source
        .allows_dfa()
        .then(|| subset::construct(&source.nfa, semantics, &[Graph::START], budget));
    let body = if let Some(Ok(subsets)) = subsets {
        let dfa = Builder { arena, source: &source, bodies, tuning: None }
            .number(sooner(subsets.table).minimize())
            .dfa;
        // Two scans that are in one state at one position have met. So there is no use for more trails than there are
        // states in which a scan can go on.
        let running =
            if source.lengths.longest.is_none() { dfa.table.states - dfa.matching } else { 0 };
        let count = running.min(Body::MOST_TRAILS);
        Body::Dfa { classes, dfa, first: trails.replace(trails.get() + count), trails: count }
    } else {
        let nfa = nfa::lower(arena, &source, classes, bodies, options.effort);
        if nfa.edge_count > Body::MOST_EDGES as usize {
            let message = "the body of a look-around has no DFA within the state limit, and is too large to run without one";
            return Err(Error::new(ErrorKind::StateLimit, message)
                .with_help("use smaller counts in the look-around, or raise the state limit"));
        }
        Body::Nfa(nfa)
    };
    Ok(arena.keep(Around { is_behind, is_negated: kind.is_negated, body }))
}

/// The same table, but a match that no next symbol can undo is told at once.
fn sooner(mut table: Table) -> Table {
    const MATCH: OutputId = OutputId::accepting(true);
    for state in (0..table.len()).map(StateId::new) {
        let row = table.row(state);
        if table.outputs[state.index()] == OutputId::NONE
            && row.iter().all(|to| table.outputs[to.index()] == MATCH)
        {
            table.outputs[state.index()] = MATCH;
        }
    }
    table
}
