//! The machines of a set of patterns, which are called its *rules*.

use crate::cells::Cells;
use crate::classes::Classes;
use crate::describe::data;
use crate::dfa::Dfa;
use crate::literals::{ByteSets, Literals};
use crate::search::Search;

data!(
    /// What tells which rules match.
    pub enum SetMachine<'a> {
        Dfa(&'a SetDfa<'a>),
        ByRule(&'a RuleSet<'a>),
    }
);

data!(
    /// One DFA for several rules. Those that state `s` tells of are `rules[ends[s - 1]..ends[s]]`.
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
        pub sets: ByteSets<'a>,
        /// Every key is within this many bytes of the start of its match, or has only bytes of the set
        /// `far_lead` between them.
        pub near_lead: usize,
        pub far_lead: usize,
    }
);

/// How far a match can stretch to one side of a position.
#[derive(Clone, Copy)]
pub struct Reach {
    pub most_bytes: usize,
    /// The set that all those bytes are in.
    pub set: usize,
}

impl RuleFilter<'_> {
    /// No rule is tried near a literal over more bytes than this to one side. A reach of this many stands
    /// for any greater one.
    pub const FAR: usize = 4096;

    #[inline]
    pub fn rules_of(&self, literal: usize) -> impl Iterator<Item = usize> {
        (self.starts.get(literal)..self.starts.get(literal + 1)).map(|index| self.rules.get(index))
    }

    /// The numbers of a rule that has none are zeros.
    #[inline]
    pub fn has_literals(&self, rule: usize) -> bool {
        self.reaches(rule)[1].most_bytes > 0
    }

    /// Before the key, and from it on.
    #[inline]
    pub fn reaches(&self, rule: usize) -> [Reach; 2] {
        let reach = |at| Reach { most_bytes: self.reaches.get(at), set: self.reaches.get(at + 1) };
        [reach(4 * rule), reach(4 * rule + 2)]
    }
}
