//! The machines of a set of patterns, which are called its *rules*.

use crate::bytes::ByteRange;
use crate::cells::{Cells, words_for};
use crate::classes::Classes;
use crate::describe::data;
use crate::dfa::Dfa;
use crate::literals::Literals;
use crate::search::Search;

data!(
    /// What tells which rules match.
    pub enum SetMachine<'a> {
        Dfa(&'a SetDfa<'a>),
        ByRule(&'a RuleSet<'a>),
    }
);

data!(
    /// One DFA for several rules. The rules that have matched when it comes to state `s` are `rules[ends[s -
    /// 1]..ends[s]]`.
    pub struct SetDfa<'a> {
        pub classes: &'a Classes<'a>,
        pub dfa: &'a Dfa<'a>,
        pub ends: Cells<'a>,
        pub rules: Cells<'a>,
    }
);

data!(
    /// Each rule on its own program, which runs only if the rule could match.
    pub struct RuleSet<'a> {
        pub searches: &'a [&'a Search<'a>],
        /// Whether the haystack is text, so that a search must start at a character.
        pub is_text: bool,
        pub filter: Option<&'a RuleFilter<'a>>,
        /// The rules that have no literal. The first `shared` of them are in the `groups`.
        pub unfiltered: Cells<'a>,
        pub shared: usize,
        pub groups: &'a [SetDfa<'a>],
        /// The search for all the rules as one NFA, which takes over `find_iter` when the rules keep reading the same
        /// stretch. It is there only if some rule can read any distance.
        pub union: Option<&'a Search<'a>>,
    }
);

data!(
    /// Every match of a filtered rule holds one of that rule's literals.
    pub struct RuleFilter<'a> {
        pub literals: &'a Literals<'a>,
        /// The rules of literal `i` are `rules[starts[i]..starts[i + 1]]`.
        pub starts: Cells<'a>,
        pub rules: Cells<'a>,
        /// Four numbers for each rule: the [`Reach`] of a match before the key of its literal, and the one
        /// from that key on.
        pub reaches: Cells<'a>,
        pub stops: &'a [&'a [ByteRange]],
        /// The *key* of a literal is the part that the scan looks for. Every key lies within this many bytes of the
        /// start of its match, or else none of the bytes in `stops[far_stops]` lies between the two. So the scan knows
        /// when no later key can belong to an earlier match.
        pub near_reach: usize,
        pub far_stops: usize,
    }
);

/// The words of memory that `find_iter` needs for so many rules: one for each, and a bit for each.
#[inline(always)]
pub const fn table_words(rules: usize) -> usize {
    rules + words_for(rules)
}

/// How far a match can stretch to one side of a position.
#[derive(Clone, Copy)]
pub struct Reach<'a> {
    pub most_bytes: usize,
    /// None of those bytes is in these ranges.
    pub stops: &'a [ByteRange],
}

impl RuleFilter<'_> {
    /// No rule is tried near a literal over more bytes than this to one side. A reach of this many stands
    /// for any greater one.
    pub const FAR: usize = 4096;

    #[inline]
    pub fn rules_of(&self, literal: usize) -> impl Iterator<Item = usize> {
        (self.starts.get(literal)..self.starts.get(literal + 1)).map(|index| self.rules.get(index))
    }

    /// A rule with no literal has zeros for its reaches.
    #[inline]
    pub fn has_literals(&self, rule: usize) -> bool {
        self.reaches(rule)[1].most_bytes > 0
    }

    /// Before the key, and from it on.
    #[inline]
    pub fn reaches(&self, rule: usize) -> [Reach<'_>; 2] {
        let number = |at| self.reaches.get(4 * rule + at);
        let reach = |at| Reach { most_bytes: number(at), stops: self.stops(number(at + 1)) };
        [reach(0), reach(2)]
    }

    #[inline]
    pub fn stops(&self, index: usize) -> &[ByteRange] {
        self.stops.get(index).copied().unwrap_or_default()
    }
}
