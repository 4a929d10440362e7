//! The rules of a set in, one search for them all out, on which `find_iter` is linear whatever the input.

use automata_program::{Bounds, Chunks, Origin, Search};

use crate::Pattern;
use crate::analysis::parts::Heat;
use crate::analysis::source::Source;
use crate::lower::arena::Arena;
use crate::lower::lowering::Lowering;
use crate::lower::options::{ForcedStrategy, Options};
use crate::lower::room::Room;
use crate::lower::{chunks, strategy};
use crate::syntax::regex::Input;

/// `None` if its NFA passes the limits. Only where a rule has `\G` or `\K` does a search in chunks need the union.
pub(super) fn lower<'a>(
    arena: &'a Arena,
    patterns: &[Pattern],
    input: Input,
    options: Options,
) -> Option<(&'a Search<'a>, Option<&'a Chunks<'a>>)> {
    let exprs: Vec<_> = patterns.iter().map(|pattern| &pattern.tree.expr).collect();
    if exprs.iter().fold(0, |sum, expr| expr.expanded_size().saturating_add(sum)) > MOST_SYMBOLS {
        return None;
    }
    let source = Source::of_rules(&exprs, input, options.limits).ok()?;
    let options = Options { forced_strategy: Some(ForcedStrategy::Fallback), ..options };
    let lowering = Lowering::new(arena, &source, options, Heat::Hot).ok()?;
    let search = strategy::choose(&lowering, None, None, Room::full(&source, options)).ok()?.0;
    let origin =
        if exprs.iter().any(|expr| expr.has_origin()) { Origin::Tested } else { Origin::Unused };
    let bounds = has_bounds(patterns).then(|| arena.keep(Bounds { origin, keep: None }));
    let has_keep = patterns.iter().any(|pattern| pattern.tree.kept.is_some());
    let chunks = bounds.and_then(|_| chunks::lower(&lowering, &exprs, has_keep));
    Some((arena.keep(Search { bounds, ..*search }), chunks))
}

/// Whether a rule has `\G` or `\K`. Only the union can then tell which match comes next.
pub(super) fn has_bounds(patterns: &[Pattern]) -> bool {
    patterns.iter().any(|pattern| pattern.tree.kept.is_some() || pattern.tree.expr.has_origin())
}

/// A union with more symbols and operators than this could have no lazy DFA.
pub(super) const MOST_SYMBOLS: usize = 30_000;
