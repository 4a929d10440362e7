//! A pattern with far look-arounds in; out, its language and its scanner with those built into the states, as a
//! machine needs that cannot go back.

use automata_program::text::Unit;

use crate::SymbolSet;
use crate::analysis::source::{Source, has_unicode_words, universe, wide_symbols};
use crate::construct::around::{Stepper, with_bodies};
use crate::dfa::table::Table;
use crate::lower::options::{Methods, Options};
use crate::syntax::Expr;
use crate::syntax::regex::Input;
use crate::tuning::SPARE_STATES;

/// The source of the language, which has no look-around, and over its classes the table of a scanner if there can
/// be one. `None` if the language passes the limits.
pub(in crate::lower) fn lower(
    expr: &Expr,
    input: Input,
    options: Options,
) -> Option<(Source, Option<Table>)> {
    let graph = with_bodies(expr, &SymbolSet::unicode(), options.limits).ok()?;
    let (has_words, is_nullable) = (has_unicode_words(&graph.looks()), expr.is_nullable());
    // An empty match inside a character counts in bytes, and must not count in text.
    let is_bytes = graph.names_bytes() || (is_nullable && input == Input::Bytes && !has_words);
    let is_wide = is_nullable || has_words || graph.sets.iter().any(|set| wide_symbols(set) > 0);
    let unit = if is_wide && !is_bytes { Unit::Char } else { Unit::Byte };
    let mut source = Source::as_written(unit, graph, input).ok().filter(Source::allows_dfa)?;

    let mut stepper = Stepper::new(&source.nfa, options.limits).ok()?;
    let mut language = stepper.product().ok()?;
    let ends = (options.methods == Methods::All)
        .then(|| stepper.ends(SPARE_STATES + source.nfa.state_count()));
    (source.anywhere, source.looks) = (language.add_state(), Vec::new());
    source.written = language.clone();
    source.nfa = language.finish(&universe(unit));
    Some((source, ends.flatten()))
}
