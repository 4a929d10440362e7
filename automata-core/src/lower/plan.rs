//! The driver: a pattern or a minimal DFA in, its plan out.

use automata_program::{Ends, Program, Search, Whole};

use super::arena::Arena;
use super::groups::Presence;
use super::lowering::{Lowering, Note};
use super::options::{Effort, Methods, Options};
use super::room::Room;
use super::whole::Step;
use super::{around, bounds, chunks, ends, groups, refusal, stack, strategy, whole};
use crate::analysis::parts::{Heat, Parts};
use crate::analysis::source::Source;
use crate::construct::subset::Report;
use crate::construct::thompson;
use crate::limits::Budget;
use crate::nfa::Graph;
use crate::syntax::Expr;
use crate::syntax::factor::factored;
use crate::syntax::look::Look;
use crate::syntax::regex::Input;
use crate::tuning::LARGE_COUNT;
use crate::{Dfa, Error, Pattern};

/// A program, and what only a macro or a reader needs beside it.
pub struct Plan<'a> {
    pub program: Program<'a>,
    pub input: Input,
    /// How a macro writes the transitions of the DFA behind `accepts`.
    pub step: Step,
    /// For each group, whether it takes part in every match.
    pub presence: Vec<Presence>,
    /// Whether a DFA passed the state limit. A search that takes the fallback by choice does not count.
    pub is_past_limit: bool,
    /// In the order of the passes.
    pub notes: Vec<Note>,
}

impl<'a> Plan<'a> {
    /// The plan for a pattern with priorities and groups. A machine that passes the state limit gives
    /// way to the fallback, and takes no other with it.
    pub fn for_regex(
        arena: &'a Arena,
        pattern: &Pattern,
        input: Input,
        options: Options,
    ) -> Result<Self, Error> {
        groups::check_count(pattern)?;
        let anchored = pattern.tree.expr.anchored_at_origin();
        let expr = anchored.as_ref().unwrap_or(&pattern.tree.expr);
        let factored = factored(expr);
        let graph =
            thompson(&[factored.as_ref().unwrap_or(expr)], &pattern.universe, options.limits)?;
        refusal::check_sets(&graph, options)?;
        let mut source = Source::new(graph, input)?;
        refusal::check_classes(&source.nfa, options)?;
        if anchored.is_some() {
            source.anchor();
        }
        let ahead = around::required::with_last_look_ahead(expr, &source, options.limits);
        let (lowering, parts) = prepare(arena, &source, ahead.as_ref(), options)?;
        let (room, mut bodies) = (Room::frugal(&source, options, lowering.heat), Vec::new());
        around::groups::lower(&lowering, expr, (&mut bodies, &mut Vec::new()))?;
        let parts = parts.as_ref().map(|parts| (parts, ahead.as_ref().unwrap_or(&source)));
        let (search, short) = strategy::choose(&lowering, Some(expr), parts, room)?;
        let search = bounds::lower(&lowering, &pattern.tree, search)?;
        let groups = groups::lower(&lowering, pattern, (search, &bodies), room.side)?;
        let mut plan = if source.looks_far() {
            Self::with_far_look_around(&lowering, expr, search, room)?
        } else {
            Self::without_groups(&lowering, search, accepts_budget(&lowering, room), &|| {
                ends::lower(&lowering)
            })?
        };
        (plan.program.short, plan.program.groups) = (plan.program.short.or(short), Some(groups));
        plan.program.chunks = chunks::lower(&lowering, &[expr], pattern.tree.kept.is_some());
        lowering.note(
            "captures",
            format!("{} groups, by {}", pattern.tree.names.len() - 1, groups::summary(groups)),
        );
        (plan.presence, plan.notes) = (groups::presence(pattern), lowering.notes.take());
        Ok(plan)
    }

    /// The plan for the language of a minimal DFA, whose searches are leftmost-longest.
    pub fn for_language(
        arena: &'a Arena,
        dfa: &Dfa,
        input: Input,
        options: Options,
    ) -> Result<Self, Error> {
        let source = Source::new(live_part(dfa), input)?;
        let (lowering, parts) = prepare(arena, &source, None, options)?;
        // No DFA that the search needs is more than a few times the size of the given one.
        let room = Room { needed: Budget::UNLIMITED, ..Room::full(&source, options) };
        let (search, _) =
            strategy::choose(&lowering, None, parts.as_ref().map(|parts| (parts, &source)), room)?;
        let mut plan =
            Self::without_groups(&lowering, search, Budget::UNLIMITED, &|| ends::lower(&lowering))?;
        plan.program.chunks = chunks::lower(&lowering, &[], false);
        Ok(Self { notes: lowering.notes.take(), ..plan })
    }

    /// As [`Self::without_groups`]. The machines that cannot go back get the look-arounds built into their states, if that
    /// fits the limits.
    fn with_far_look_around(
        lowering: &Lowering<'a, '_>,
        expr: &Expr,
        search: &'a Search<'a>,
        room: Room,
    ) -> Result<Self, Error> {
        let (Lowering { arena, source, options, heat, .. }, budget) =
            (lowering, accepts_budget(lowering, room));
        let language = (options.effort != Effort::Least)
            .then(|| around::language::lower(expr, source.input, *options));
        let Some((plain, ends)) = language.flatten() else {
            return Self::without_groups(lowering, search, budget, &|| Ends::NONE);
        };
        let plain = Lowering::new(arena, &plain, *options, *heat)?;
        let ends = ends.map(|table| arena.keep(ends::from_table(&plain, table, Report::Late)));
        let budget =
            if options.methods == Methods::All { accepts_budget(&plain, room) } else { budget };
        let mut plan =
            Self::without_groups(&plain, search, budget, &|| ends.map_or(Ends::NONE, Ends::Dfa))?;
        plan.program.short = around::short::lower(lowering, expr, search, room.first_end);
        lowering.notes.borrow_mut().append(&mut plain.notes.take());
        Ok(plan)
    }

    /// A plan with the search, `accepts` and the scanner. The `budget` is that of the DFA behind `accepts`.
    fn without_groups(
        lowering: &Lowering<'a, '_>,
        search: &'a Search<'a>,
        budget: Budget,
        ends: &dyn Fn() -> Ends<'a>,
    ) -> Result<Self, Error> {
        let source = lowering.source;
        let (whole, accepts, step) = whole::lower(lowering, budget)?;
        if let Whole::Nfa(nfa) = whole {
            stack::check(nfa, lowering.options)?;
        }
        let is_past_limit = matches!(whole, Whole::Nfa(_))
            || lowering.options.limits.is_explicit() && search.strategy.fallback().is_some();
        let ends = ends();
        let program = Program {
            classes: lowering.classes,
            whole,
            accepts,
            search,
            short: None,
            ends,
            chunks: None,
            groups: None,
        };
        Ok(Self {
            program,
            input: source.input,
            step,
            is_past_limit,
            presence: Vec::new(),
            notes: Vec::new(),
        })
    }

    /// The tables of every machine, each under the first that uses it.
    #[cfg(feature = "theory")]
    pub fn table_sizes(&self) -> Vec<super::sizes::TableSize> {
        let Program { classes, whole, accepts, search, short, ends, chunks, groups } =
            &self.program;
        super::sizes::table_sizes(&[
            ("classes", classes),
            ("find", search),
            ("is_match", short),
            ("captures", groups),
            ("accepts", whole),
            ("accepts", accepts),
            ("scanner", ends),
            ("chunked", chunks),
        ])
    }

    /// For each kind of method, a phrase that says how it runs.
    pub fn summary(&self) -> Vec<(&'static str, String)> {
        let mut lines = vec![
            ("accepts", whole::summary(&self.program, &self.step)),
            ("find", strategy::summary(self.program.search)),
        ];
        lines.extend(self.program.groups.map(|groups| ("captures", groups::summary(groups))));
        lines
    }
}

fn accepts_budget(lowering: &Lowering<'_, '_>, room: Room) -> Budget {
    match lowering.options.methods {
        Methods::All => Room::full(lowering.source, lowering.options).needed,
        // Few callers ask such a pattern about a whole input, and its NFA is there anyway.
        _ if lowering.is_cold_compat() && stack::is_modest(lowering.nfa()) => Budget::NONE,
        _ => room.side,
    }
}

/// Whether a pattern is hot even if it has a rare literal, because its inputs are likely to hold that.
///
/// One that is anchored validates its inputs, and skips nothing. One without groups counts or replaces what does occur. The
/// rules of a large table, which must stay small, have groups or large counts. A `compat::Regex` holds the code of all its
/// methods, so it is hot only if it is anchored at both ends.
fn is_used_hot(source: &Source, options: Options) -> bool {
    source.written.repetitions.iter().all(|repetition| repetition.copies() < LARGE_COUNT)
        && match options.methods {
            Methods::Searches => source.looks.contains(&Look::End) && source.starts_at_edge(),
            Methods::All | Methods::QuickSearches => {
                !source.has_groups() || source.starts_at_edge()
            }
        }
}

/// Analyses the pattern, and decides whether it is hot. Its parts are looked for only where speed is asked for. If it
/// ends in a look-ahead, they are those of `ahead`, which has the body in that place.
fn prepare<'a, 's>(
    arena: &'a Arena,
    source: &'s Source,
    ahead: Option<&Source>,
    options: Options,
) -> Result<(Lowering<'a, 's>, Option<Parts>), Error> {
    let parts = options.wants_speed().then(|| Parts::of(ahead.unwrap_or(source)));
    let heat = match &parts {
        _ if options.effort == Effort::Least => Heat::Cold,
        Some(parts) if !is_used_hot(source, options) => parts.heat(),
        _ => Heat::Hot,
    };
    let lowering = Lowering::new(arena, source, options, heat)?;
    lowering.note("NFA", source.summary());
    if lowering.heat == Heat::Cold {
        lowering.note(
            "analysis",
            "every match holds a rare literal, so the machines are kept small".into(),
        );
    }
    Ok((lowering, parts))
}

/// A DFA as an NFA without its dead state. A state prefers reading on to accepting, so a leftmost-first
/// search of this finds the longest match.
fn live_part(dfa: &Dfa) -> Graph {
    let live = dfa.table.live();
    let mut graph = Graph::default();
    let labels: Vec<_> =
        dfa.alphabet.classes().map(|c| graph.label(dfa.alphabet.class(c))).collect();
    debug_assert_eq!(dfa.start(), Graph::START);
    for state in dfa.table.states() {
        graph.add_state();
        if dfa.is_accepting(state) {
            graph.set_accepting(state);
        }
        for (&label, &to) in labels.iter().zip(dfa.table.row(state)) {
            if live[to.index()] {
                graph.add_edge(state, label, to);
            }
        }
    }
    graph
}
