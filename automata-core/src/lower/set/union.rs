//! The rules of a set in, one search for them all out, on which `find_iter` is linear whatever the input.

use automata_program::Search;

use crate::analysis::parts::Heat;
use crate::analysis::source::Source;
use crate::construct::thompson;
use crate::lower::arena::Arena;
use crate::lower::lowering::Lowering;
use crate::lower::options::{ForcedStrategy, Options};
use crate::lower::room::Room;
use crate::lower::strategy;
use crate::syntax::regex::Input;
use crate::{Pattern, SymbolSet};

/// `None` if its NFA passes the limits.
pub(super) fn lower<'a>(
    arena: &'a Arena,
    patterns: &[Pattern],
    input: Input,
    options: Options,
) -> Option<&'a Search<'a>> {
    let exprs: Vec<_> = patterns.iter().map(|pattern| &pattern.expr).collect();
    if exprs.iter().fold(0, |sum, expr| expr.expanded_size().saturating_add(sum)) > MOST_SYMBOLS {
        return None;
    }
    let source =
        Source::new(thompson(&exprs, &SymbolSet::unicode(), options.limits).ok()?, input).ok()?;
    let options = Options { forced_strategy: Some(ForcedStrategy::Fallback), ..options };
    let lowering = Lowering::new(arena, &source, options, Heat::Hot).ok()?;
    Some(strategy::choose(&lowering, None, None, Room::full(&source, options)).ok()?.0)
}

/// A union with more symbols and operators than this could have no lazy DFA.
const MOST_SYMBOLS: usize = 30_000;
