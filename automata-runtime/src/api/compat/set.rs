//! `RegexSet`, one type for every set, which a macro writes for text and for bytes.

use automata_program::{SetMachine, table_words, words_for};

use crate::api::set::NO_RULES;

/// The most patterns whose table for `find_iter` needs no heap.
pub(super) const MOST_PATTERNS: usize = 64;
pub(super) type Table = Room<{ table_words(MOST_PATTERNS) }>;
pub(super) type Marks = Room<{ words_for(256) }>;

pub(super) const NO_MACHINE: SetMachine<'static> = SetMachine::ByRule(NO_RULES);

/// Words that are on the heap only if there are more than `N`.
#[derive(Clone)]
pub enum Room<const N: usize> {
    Few([usize; N]),
    #[cfg(feature = "alloc")]
    Many(alloc::vec::Vec<usize>),
}

impl<const N: usize> Room<N> {
    #[inline]
    pub(super) fn zeros(words: usize) -> Self {
        match words {
            #[cfg(feature = "alloc")]
            _ if words > N => Self::Many(alloc::vec![0; words]),
            _ => Self::Few([0; N]),
        }
    }
}

impl<const N: usize> AsRef<[usize]> for Room<N> {
    fn as_ref(&self) -> &[usize] {
        match self {
            Self::Few(words) => words,
            #[cfg(feature = "alloc")]
            Self::Many(words) => words,
        }
    }
}

impl<const N: usize> AsMut<[usize]> for Room<N> {
    fn as_mut(&mut self) -> &mut [usize] {
        match self {
            Self::Few(words) => words,
            #[cfg(feature = "alloc")]
            Self::Many(words) => words,
        }
    }
}

macro_rules! set {
    ($module:ident, $text:ty) => {
        pub use self::any_set::{RegexSet, SetFindIter, SetMatches, SetMatchesIntoIter, SetMatchesIter};

        mod any_set {
            use core::fmt;

            use automata_program::{table_words, words_for};

            use super::Regex;
            use crate::api::compat::set::{MOST_PATTERNS, Marks, NO_MACHINE, Table};
            use crate::api::haystack::Sealed;
            use crate::api::held::{HeldRules, HeldSet};
            use crate::api::set::{Iterating, Marking, NO_RULES, SetProgram};
            use crate::strategy::set::{self, Want};

            /// Which patterns of a set matched, from [`RegexSet::matches`].
            pub type SetMatches = crate::SetMatches<RegexSet>;
            /// The indices of the patterns that matched, from `SetMatches::iter`.
            pub type SetMatchesIter<'a> = crate::SetMatchesIter<RegexSet>;
            /// The indices of the patterns that matched, from `SetMatches::into_iter`.
            pub type SetMatchesIntoIter = crate::SetMatchesIter<RegexSet>;
            /// The matches of a set, from [`RegexSet::find_iter`].
            pub type SetFindIter<'h> = crate::SetFindIter<'h, RegexSet>;

            /// A compiled set of patterns, with the methods of the `regex` crate's type of this name, and
            /// those of [a typed set](crate::RegexSet).
            ///
            /// This module's `regex_set!` makes one, and so does `RegexSet::from` out of a typed set. With the feature
            /// `runtime`, so does `RegexSet::new`. A clone costs little. `matches` uses the heap past 256 patterns,
            /// and `find_iter` past 64. Without the feature `alloc`, more than 64 are a compile error.
            #[doc = example!($module,
                r#"static LEVELS: &RegexSet = regex_set!["(?i)error", "(?i)warn"];"# "\n"
                "assert!(LEVELS.matches(" {"Warning: low battery"} ").iter().eq([1]));"
            )]
            #[derive(Clone)]
            pub struct RegexSet(pub(super) HeldSet<Regex>);

            impl Marking for RegexSet {
                type Marks = Marks;
            }

            impl Iterating for RegexSet {
                type Text = $text;
                type Room = Table;
                type Rules = HeldRules;
            }

            impl RegexSet {
                #[doc(hidden)]
                pub const fn __new<P: SetProgram<Regex = Regex>>(_: P) -> Self {
                    const {
                        assert!(
                            cfg!(feature = "alloc") || P::PATTERNS.len() <= MOST_PATTERNS,
                            "without the feature `alloc`, a `compat::RegexSet` has at most 64 patterns; \
                             use `automata::regex_set!`"
                        );
                    }
                    Self(HeldSet::Fixed { patterns: P::PATTERNS, machine: P::MACHINE, by_rule: P::BY_RULE, chunks: P::CHUNKS, regexes: P::REGEXES })
                }

                /// The set with no patterns, which matches nothing.
                #[inline]
                pub const fn empty() -> Self {
                    Self(HeldSet::Fixed { patterns: &[], machine: NO_MACHINE, by_rule: NO_RULES, chunks: &[], regexes: &[] })
                }

                /// Whether any pattern matches somewhere in the haystack.
                #[inline]
                pub fn is_match(&self, haystack: &$text) -> bool {
                    self.is_match_at(haystack, 0)
                }

                /// As [`is_match`](Self::is_match), from the offset `start`.
                #[inline]
                pub fn is_match_at(&self, haystack: &$text, start: usize) -> bool {
                    let from = haystack.boundary_from(start);
                    set::first(self.0.machine(haystack.len()), haystack.as_ref(), from, Want::Any).is_some()
                }

                /// The patterns that match somewhere in the haystack.
                #[inline]
                pub fn matches(&self, haystack: &$text) -> SetMatches {
                    self.matches_at(haystack, 0)
                }

                /// As [`matches`](Self::matches), from the offset `start`.
                #[inline]
                pub fn matches_at(&self, haystack: &$text, start: usize) -> SetMatches {
                    let (patterns, from) = (self.len(), haystack.boundary_from(start));
                    let mut bits = Marks::zeros(words_for(patterns));
                    set::matches(self.0.machine(haystack.len()), patterns, haystack.as_ref(), from, bits.as_mut());
                    SetMatches { bits, patterns }
                }

                /// The lowest index of a pattern that matches. The `regex` crate has no such method.
                #[inline]
                pub fn first(&self, haystack: &$text) -> Option<usize> {
                    set::first(self.0.machine(haystack.len()), haystack.as_ref(), 0, Want::Lowest)
                }

                /// The pattern at `index`. The `regex` crate has no such method.
                ///
                /// # Panics
                /// If `index` is not below [`len`](Self::len).
                #[inline]
                #[track_caller]
                pub fn regex(&self, index: usize) -> lent!(Regex) {
                    match &self.0 {
                        HeldSet::Fixed { regexes, .. } => &regexes[index],
                        #[cfg(feature = "runtime")]
                        HeldSet::Built(set) => &set.regexes[index],
                    }
                }

                /// The matches that do not overlap, each with the index of its pattern, as
                /// [a typed set](crate::RegexSet::find_iter) gives them. The `regex` crate has no such method.
                #[inline]
                pub fn find_iter<'h>(&self, haystack: &'h $text) -> SetFindIter<'h> {
                    let table = Table::zeros(table_words(self.len()));
                    SetFindIter::new(self.0.rules(haystack.len()), haystack, table)
                }

                /// The patterns, in order.
                #[cfg(not(feature = "__drop_in"))]
                #[inline]
                pub fn patterns(&self) -> lent!([lent!(str)]) {
                    match &self.0 {
                        HeldSet::Fixed { patterns, .. } => patterns,
                        #[cfg(feature = "runtime")]
                        HeldSet::Built(set) => &set.first().patterns,
                    }
                }

                /// The patterns, in order.
                #[cfg(feature = "__drop_in")]
                pub fn patterns(&self) -> &[alloc::string::String] {
                    match &self.0 {
                        HeldSet::Fixed { patterns, .. } => crate::api::held::as_strings(patterns),
                        HeldSet::Built(set) => &set.strings,
                    }
                }

                /// Sets the flag of each pattern that matches from `start` on. `regex` hides it too.
                #[doc(hidden)]
                pub fn matches_read_at(&self, flags: &mut [bool], haystack: &$text, start: usize) -> bool {
                    let matches = self.matches_at(haystack, start);
                    matches.iter().for_each(|index| flags[index] = true);
                    matches.matched_any()
                }

                /// An older name of `matches_read_at`.
                #[doc(hidden)]
                pub fn read_matches_at(&self, flags: &mut [bool], haystack: &$text, start: usize) -> bool {
                    self.matches_read_at(flags, haystack, start)
                }

                /// Is there so that a call gets an error which says what to do.
                #[cfg(not(feature = "runtime"))]
                #[doc(hidden)]
                pub fn new<T: crate::api::compat::NeedsRuntime>(_: T) -> Result<Self, core::convert::Infallible> {
                    T::refuse()
                }

                /// The number of patterns.
                #[inline]
                pub fn len(&self) -> usize {
                    self.0.len()
                }

                /// Whether there are no patterns.
                #[inline]
                pub fn is_empty(&self) -> bool {
                    self.len() == 0
                }
            }

            impl<P: SetProgram<Regex = Regex>> From<P> for RegexSet {
                fn from(set: P) -> Self {
                    Self::__new(set)
                }
            }

            impl Default for RegexSet {
                #[inline]
                fn default() -> Self {
                    Self::empty()
                }
            }

            impl fmt::Debug for RegexSet {
                #[inline]
                fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                    write!(f, "RegexSet({:?})", self.patterns())
                }
            }
        }
    };
}

pub(super) use set;
