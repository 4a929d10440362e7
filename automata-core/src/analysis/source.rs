//! An NFA over characters in; out, the NFA that all of a plan's machines are built from, over the
//! symbols that they will read.

use std::cell::OnceCell;

use automata_program::text::Unit;

use super::contexts::start_contexts;
use super::lengths::Lengths;
use crate::construct::near::decide_near;
use crate::construct::subset::Direction;
use crate::construct::{thompson, utf8};
use crate::limits::Budget;
use crate::nfa::{Edge, Graph, Label, Repetition};
use crate::symbol::{INVALID, STRAY_AFTER_OTHER};
use crate::syntax::Expr;
use crate::syntax::look::{Context, Look, Words};
use crate::syntax::regex::Input;
use crate::{Error, Limits, Nfa, StateId, SymbolSet};

/// A set with no more symbols outside ASCII than this is like a literal: cheap to spell in bytes.
pub(crate) const FEW: usize = 8;

pub(crate) struct Source {
    /// The NFA as it was given, with its lengths in bytes. Its look-arounds are all far.
    pub(crate) written: Graph,
    pub(crate) lengths: Lengths,
    /// The assertions of `nfa`.
    pub(crate) looks: Vec<Look>,
    pub(crate) input: Input,
    pub(crate) unit: Unit,
    pub(crate) nfa: Nfa,
    /// The last state of `nfa`. From it a match may start now or, at lower priority, later.
    pub(crate) anywhere: StateId,
    /// Whether a match must start where its search does, though no assertion says so.
    pub(crate) is_anchored: bool,
    contexts: OnceCell<Vec<Context>>,
}

/// The symbols that a machine with this unit can meet.
pub(crate) fn universe(unit: Unit) -> SymbolSet {
    match unit {
        Unit::Byte => SymbolSet::span(0, 0xFF),
        Unit::Char => SymbolSet::unicode().union(&SymbolSet::span(INVALID, STRAY_AFTER_OTHER)),
    }
}

impl Source {
    pub(crate) fn new(written: Graph, input: Input) -> Result<Self, Error> {
        // Only in text is every position that a search tries the edge of a character.
        let symbols =
            if input == Input::Text { SymbolSet::unicode() } else { SymbolSet::span(0, 0x7F) };
        let (near, lengths) = (with_near(&written, &symbols), Lengths::of(&written));
        let unit = unit(&near, &near.looks(), lengths.shortest == 0, input);
        Self::of(unit, (written, near), lengths, input)
    }

    /// Of the NFA in which each expression is a rule.
    pub(crate) fn of_rules(exprs: &[&Expr], input: Input, limits: Limits) -> Result<Self, Error> {
        Self::new(thompson(exprs, &SymbolSet::unicode(), limits)?, input)
    }

    pub(crate) fn over(unit: Unit, written: Graph, input: Input) -> Result<Self, Error> {
        let (near, lengths) =
            (with_near(&written, &SymbolSet::span(0, 0x7F)), Lengths::of(&written));
        Self::of(unit, (written, near), lengths, input)
    }

    /// With every look-around left far.
    pub(crate) fn as_written(unit: Unit, written: Graph, input: Input) -> Result<Self, Error> {
        let (copy, lengths) = (written.clone(), Lengths::of(&written));
        Self::of(unit, (written, copy), lengths, input)
    }

    fn of(
        unit: Unit,
        (written, graph): (Graph, Graph),
        lengths: Lengths,
        input: Input,
    ) -> Result<Self, Error> {
        let looks = graph.looks();
        let mut graph = if unit == Unit::Byte { utf8::lower(&graph)? } else { graph };
        let anywhere = graph.add_state();
        graph.add_edge(anywhere, Label::Epsilon, Graph::START);
        graph.add_move(anywhere, &universe(unit), anywhere);
        let nfa = graph.finish(&universe(unit));
        Ok(Self {
            written,
            lengths,
            looks,
            input,
            unit,
            nfa,
            anywhere,
            is_anchored: false,
            contexts: OnceCell::new(),
        })
    }

    pub(crate) fn anchor(&mut self) {
        self.is_anchored = true;
        self.nfa.graph.states[self.anywhere.index()].edges.truncate(1);
    }

    /// What can come before a match.
    pub(crate) fn start_contexts(&self) -> &[Context] {
        self.contexts.get_or_init(|| start_contexts(&self.written, Direction::Forward))
    }

    /// Whether an assertion such as `^` lets a match start only where the input does.
    pub(crate) fn starts_at_edge(&self) -> bool {
        self.start_contexts() == [Context::Edge]
    }

    /// All that the `limits` allow a DFA of this NFA.
    pub(crate) fn budget(&self, limits: Limits) -> Budget {
        limits.budget(self.nfa.state_count())
    }

    pub(crate) fn summary(&self) -> String {
        let (states, classes) = (self.anywhere.index(), self.nfa.alphabet.class_count());
        let symbols = if self.unit == Unit::Byte { "bytes" } else { "characters" };
        let (shortest, longest) = (self.lengths.shortest, self.lengths.longest);
        let longest = longest.map_or("or more".into(), |longest| format!("to {longest}"));
        format!(
            "{states} states over {classes} classes of {symbols}; a match has {shortest} {longest} bytes"
        )
    }

    pub(crate) fn has_long_counts(&self) -> bool {
        self.written.repetitions.iter().any(|repetition| repetition.again.is_some())
    }

    /// Whether a long count repeats more than one set, so that the fallback cannot take it as a run.
    pub(crate) fn has_long_counts_of_groups(&self) -> bool {
        self.written
            .repetitions
            .iter()
            .any(|repetition| repetition.again.is_some() && !repetition.is_of_set)
    }

    pub(crate) fn has_groups(&self) -> bool {
        let is_tag = |edge: &Edge| matches!(edge.label, Label::Tag(_));
        self.written.states.iter().any(|state| state.edges.iter().any(is_tag))
    }

    /// Whether a look-around needs more than the neighbouring symbol.
    pub(crate) fn looks_far(&self) -> bool {
        self.looks.iter().any(|look| matches!(look, Look::Far(_)))
    }

    /// Whether a DFA can decide the assertions. Over bytes, it cannot tell a Unicode word character.
    pub(crate) fn allows_dfa(&self) -> bool {
        self.unit == Unit::Char || !has_unicode_words(&self.looks)
    }
}

fn with_near(written: &Graph, symbols: &SymbolSet) -> Graph {
    let mut graph = written.clone();
    if !graph.arounds.is_empty() {
        decide_near(&mut graph, symbols);
    }
    graph
}

pub(crate) fn has_unicode_words(looks: &[Look]) -> bool {
    looks.iter().any(|look| look.words() == Some(Words::Unicode))
}

/// The symbols of `set` that are not ASCII.
pub(crate) fn wide_symbols(set: &SymbolSet) -> usize {
    let wide = set.spans().iter().filter(|span| span.1 >= 0x80);
    wide.map(|span| (span.1 - span.0.max(0x80)) as usize + 1).sum()
}

/// Whether the machines read bytes or characters. Bytes are quicker, but large classes and Unicode `\b` need
/// characters.
fn unit(graph: &Graph, looks: &[Look], nullable: bool, input: Input) -> Unit {
    use {Look::*, Words::Ascii};
    // An empty match may lie inside a character. In bytes that counts, and only a machine over bytes sees it. In text
    // it must not count, so the machine must read characters.
    let holds_inside = |look: &Look| match look {
        Near(..) | Far(_) => !has_unicode_words(looks),
        _ => [NoBoundary(Ascii), WordStartHalf(Ascii), WordEndHalf(Ascii)].contains(look),
    };
    let matches_inside_a_character = nullable && looks.iter().any(holds_inside);
    // The fallback takes a count of one set as a run. Over bytes, a set with symbols outside ASCII is no longer one
    // set, so a long count of it needs characters.
    let counts_wide_symbols = |repetition: &Repetition| {
        repetition.is_of_set
            && repetition.copies() >= 2 * Repetition::LONG
            && matches!(graph.states[repetition.body.index()].edges[0].label,
                Label::Set(set) if wide_symbols(&graph.sets[set.index()]) > 0)
    };
    if graph.names_bytes() || (matches_inside_a_character && input == Input::Bytes) {
        Unit::Byte
    } else if matches_inside_a_character
        || has_unicode_words(looks)
        || graph.near_sets.iter().flatten().any(|set| wide_symbols(set) > 0)
        || graph.sets.iter().any(|set| wide_symbols(set) > FEW)
        || graph.repetitions.iter().any(counts_wide_symbols)
    {
        Unit::Char
    } else {
        Unit::Byte
    }
}
