//! A pattern with look-around in, its program out.
//!
//! All its machines read the classes of its guarded NFA. `accepts` and streams get a plain NFA of its
//! language, and so run as they do for any pattern.

mod groups;
pub(super) mod machines;
mod search;

use automata_program::text::Unit;
use automata_program::{Ends, Program, Whole};

use super::arena::Arena;
use super::lowering::{Lowering, Note};
use super::options::{Methods, Options};
use super::room::Room;
use super::whole::Step;
use super::{ends, stack, whole};
use crate::analysis::parts::Heat;
use crate::analysis::source::{Source, has_unicode_words, universe, wide_symbols};
use crate::construct::around::{Accepting, Aim, Guards, Stepper};
use crate::construct::subset::Report;
use crate::construct::thompson;
use crate::symbol::RAW;
use crate::syntax::Expr;
use crate::syntax::around::Around;
use crate::syntax::look::Side;
use crate::syntax::regex::Input;
use crate::{Error, ErrorKind, Limits, Pattern, SymbolSet};

/// The most states, beyond the NFA's own number, of the DFA of a scanner or a sieve.
const SPARE_STATES: usize = 2_000;

pub(super) fn lower<'a>(
    arena: &'a Arena,
    pattern: &Pattern,
    input: Input,
    options: Options,
) -> Result<(Program<'a>, Step, Vec<Note>), Error> {
    let marked = groups::marked(pattern);
    let (guards, source) = guarded(&[&marked.expr], input, options.limits)?;
    let lowering = Lowering::new(arena, &source, options, Heat::Hot);
    let mut stepper = Stepper::new(&source.nfa, &guards, options.limits)?;
    lowering.note("NFA", source.summary());
    lowering.note("look-around", format!("the look-behinds have {} states", stepper.past_count()));

    let mut loose = loosened(&marked.expr, &source, options.limits)?;
    let pasts = machines::Pasts::new(arena, &stepper);
    let (search, short) = search::lower(&lowering.beside(&loose), &mut stepper, &pasts)?;
    let groups = groups::lower(&lowering, pattern, &marked, &guards, &mut stepper, &pasts, search)?;
    let ends = (options.methods == Methods::All)
        .then(|| stepper.subsets(Aim::Ends, Some(SPARE_STATES + source.nfa.state_count())).ok())
        .flatten()
        .map_or(Ends::NONE, |subsets| {
            Ends::Dfa(arena.keep(ends::from_table(&lowering, subsets.table, Report::Late)))
        });

    let mut language = stepper.product(0, 1, Accepting::AtEnd)?;
    (loose.anywhere, loose.looks) = (language.add_state(), Vec::new());
    loose.nfa = language.finish(&universe(source.unit));
    let plain = lowering.beside(&loose);
    let (whole, accepts, step) = whole::lower(&plain, Room::full(&loose, options).needed)?;
    if let Whole::Nfa(nfa) = whole {
        stack::check(nfa)?;
    }
    let (classes, groups) = (lowering.classes, Some(groups));
    let program = Program { classes, whole, accepts, search, short, ends, groups };
    let mut notes = lowering.notes.take();
    notes.append(&mut plain.notes.take());
    Ok((program, step, notes))
}

/// The guarded NFA of the `rules`, over the symbols that their machines will read.
pub(super) fn guarded<'e>(
    rules: &[&'e Expr],
    input: Input,
    limits: Limits,
) -> Result<(Guards<'e>, Source), Error> {
    let (guards, graph) = Guards::of(rules, &SymbolSet::unicode(), limits)?;
    let names_bytes = graph.sets.iter().any(|set| set.spans().last().is_some_and(|s| s.1 > RAW));
    let has_words = has_unicode_words(&graph.looks());
    // An empty match inside a character counts in bytes, and must not count in text.
    let is_nullable = rules.iter().any(|rule| rule.is_nullable());
    let unit = if names_bytes && has_words {
        let message = "a pattern with look-around cannot have both a Unicode word boundary and \
                       bytes outside UTF-8";
        return Err(Error::new(ErrorKind::Syntax, message)
            .with_help(r"use the ASCII word boundary, `(?-u:\b)`"));
    } else if names_bytes || (is_nullable && input == Input::Bytes && !has_words) {
        Unit::Byte
    } else if is_nullable || has_words || graph.sets.iter().any(|set| wide_symbols(set) > 0) {
        Unit::Char
    } else {
        Unit::Byte
    };
    Ok((guards, Source::over(unit, graph, input)?))
}

/// A pattern without look-around that has a match wherever `expr` has one, over the classes of `guarded`.
/// `expr` must be the very expression that was guarded, since another form of it may tell more symbols apart.
fn loosened(expr: &Expr, guarded: &Source, limits: Limits) -> Result<Source, Error> {
    let mut expr = expr.clone();
    loosen(&mut expr, true);
    let graph = thompson(&[&expr], &SymbolSet::unicode(), limits)?;
    let mut source = Source::over(guarded.unit, graph, guarded.input)?;
    let (mut graph, alphabet) = (std::mem::take(&mut source.nfa.graph), &guarded.nfa.alphabet);
    for class in alphabet.classes() {
        graph.label(alphabet.class(class));
    }
    source.nfa = graph.finish(&universe(source.unit));
    debug_assert_eq!(source.nfa.alphabet.class_count(), alphabet.class_count());
    Ok(source)
}

/// Drops the look-arounds. A look-ahead that `is_last` becomes its body, whose literals are then required.
fn loosen(expr: &mut Expr, is_last: bool) {
    match expr {
        Expr::Around { kind: Around { side: Side::After, is_negated: false }, inner }
            if is_last =>
        {
            *expr = std::mem::replace(&mut **inner, Expr::EPSILON);
            loosen(expr, true);
        }
        Expr::Around { .. } => *expr = Expr::EPSILON,
        Expr::Concat(parts) => {
            let count = parts.len();
            for (index, part) in parts.iter_mut().enumerate() {
                loosen(part, is_last && index + 1 == count);
            }
        }
        Expr::Union(parts) => parts.iter_mut().for_each(|part| loosen(part, is_last)),
        Expr::Group { inner, .. } => loosen(inner, is_last),
        Expr::Repeat { inner, .. } => loosen(inner, false),
        _ => {}
    }
}
