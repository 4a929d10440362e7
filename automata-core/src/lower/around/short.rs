//! A pattern with far look-arounds in, the machine with which `is_match` decides a short input out.
//!
//! The search would read such an input once more for each look-around. The DFA of the inputs that hold a match reads it
//! once.

use automata_program::{Anchor, Search, Short};

use super::language;
use crate::SymbolSet;
use crate::limits::Budget;
use crate::lower::lowering::Lowering;
use crate::lower::options::{Codegen, Methods, Options};
use crate::lower::strategy::short::is_wanted;
use crate::lower::whole;
use crate::syntax::Expr;
use crate::syntax::regex::Input;

pub(in crate::lower) fn lower<'a>(
    lowering: &Lowering<'a, '_>,
    expr: &Expr,
    search: &Search<'a>,
    budget: Budget,
) -> Option<Short<'a>> {
    let Lowering { arena, source, options, heat, .. } = *lowering;
    // Any text may stand beside a match. Bytes need not be text, so there the match must be the whole input.
    let is_text = source.input == Input::Text || search.anchor == Anchor::Both;
    if options.codegen != Codegen::Speed || !is_wanted(lowering, search) || !is_text {
        return None;
    }
    let any = |is_anchored| {
        if is_anchored { Expr::EPSILON } else { Expr::Set(SymbolSet::unicode()).repeat(0, None) }
    };
    let holding = Expr::Concat(vec![
        any(search.anchor.at_start()),
        expr.clone(),
        any(search.anchor.at_end()),
    ]);
    let without_scanner = Options { methods: Methods::Searches, ..options };
    let (plain, _) = language::lower(&holding, source.input, without_scanner)?;
    let plain = Lowering::new(arena, &plain, options, heat).ok()?;
    let machine = whole::quick(&plain, whole::minimal(&plain, budget)?)?;
    let precheck = search.precheck.map(|precheck| precheck.finder);
    Some(Short { min_len: search.min_len, max_len: None, precheck, machine })
}
