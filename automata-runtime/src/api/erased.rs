//! A pattern as a value, for the types that serve every pattern: `dyn Matcher` and `compat::Regex`.
//!
//! The value holds the program and a function for each kind of search. Where the program asks for its
//! searches to be inlined, those functions are compiled for that pattern. All other patterns share one
//! set of them, and so add no code.

use core::marker::PhantomData;

use automata_program::text::Span;
use automata_program::{Chunks, Code, Groups, Program, Search, Short};

use super::captures::Captures;
use super::compiled::Compiled;
use super::definition::NO_GROUPS;
use super::haystack::Haystack;
use super::registers::{self, Registers};
use super::searcher::{Finding, Progress, Searched, Searcher};
use crate::engine::goal::Goal;
use crate::engine::memo::AnyMemo;
use crate::engine::whole;
use crate::strategy::job::Checked;
use crate::strategy::{search, short};

pub(super) type AnySearcher<'h, H> = Searcher<'h, H, AnyMemo>;
type AnyCaptures<'h, H> = Captures<'h, H, Registers>;

/// What finds matches. It is apart from [`AnyRegex`] so that `dyn Matcher` links no machine for groups.
pub struct AnyFinder<H: ?Sized + 'static> {
    pub(super) pattern: &'static str,
    pub(super) search: &'static Search<'static>,
    find: fn(&Self, &mut AnySearcher<'_, H>, usize) -> Option<Span>,
}

pub struct AnyRegex<H: ?Sized + 'static> {
    pub(super) finder: AnyFinder<H>,
    pub(super) groups: &'static Groups<'static>,
    pub(super) chunks: Option<&'static Chunks<'static>>,
    /// For the methods that have no code of their own.
    program: Option<&'static Program<'static>>,
    accepts: fn(Option<&Program<'_>>, &[u8]) -> bool,
    is_match: fn(&Self, &H, usize) -> bool,
    captures:
        for<'h> fn(&Self, &mut AnySearcher<'h, H>, &mut Progress) -> Option<AnyCaptures<'h, H>>,
}

/// One copy for all calls.
#[inline(never)]
pub(super) fn precheck(search: &Search<'_>, input: &[u8], from: usize) -> Option<Checked> {
    search::precheck::<true>(search, input, from)
}

/// `is_match` for a pattern that is data alone.
#[inline(always)]
pub(super) fn is_match<H: Haystack + ?Sized>(
    search: &Search<'_>,
    short: Option<&Short<'_>>,
    haystack: &H,
    from: usize,
) -> bool {
    #[inline(never)]
    fn by_search<H: Haystack + ?Sized>(
        search: &Search<'_>,
        haystack: &H,
        from: usize,
        checked: Checked,
    ) -> bool {
        Searcher::new(haystack, AnyMemo(None)).after(checked).is_match::<true>(search, from)
    }
    let input = haystack.as_ref();
    short::is_match::<true>(short, input, from).unwrap_or_else(|| {
        precheck(search, input, from).is_some_and(|checked| {
            short::by_search_dfa(search, input, haystack.boundary_from(from), checked)
                .unwrap_or_else(|| by_search(search, haystack, from, checked))
        })
    })
}

/// The one copy of a pattern's own search, which `find` and `is_match` both call.
#[inline(never)]
fn inlined<P: Compiled>(
    searcher: &mut AnySearcher<'_, P::Haystack>,
    from: usize,
    goal: Goal,
) -> Option<Span> {
    searcher.find_for::<false>(P::SEARCH, from, goal)
}

impl<H: Haystack + ?Sized> AnyFinder<H> {
    const fn shared(pattern: &'static str, search: &'static Search<'static>) -> Self {
        Self {
            pattern,
            search,
            find: |this, searcher, from| searcher.find::<true>(this.search, from),
        }
    }

    pub(super) const fn of<P: Compiled<Haystack = H>>() -> Self {
        let mut this = Self::shared(P::PATTERN, P::SEARCH);
        if matches!(P::SEARCH.code, Code::Inlined) {
            this.find = |_, searcher, from| inlined::<P>(searcher, from, Goal::Leftmost);
        }
        this
    }
}

impl<H: Haystack + ?Sized> AnyRegex<H> {
    const fn new(finder: AnyFinder<H>, groups: &'static Groups<'static>) -> Self {
        assert!(
            cfg!(feature = "alloc") || groups.layouts.names.len() <= registers::MOST_GROUPS,
            "without the feature `alloc`, a `compat::Regex` has at most 16 capture groups; \
             write `(?:...)` for those that are not read, or use `automata::regex!`"
        );
        Self {
            finder,
            groups,
            chunks: None,
            program: None,
            accepts: |program, input| program.is_some_and(|program| whole::decide(program, input)),
            is_match: |this, haystack, from| {
                let short = this.program.and_then(|program| program.short.as_ref());
                is_match(this.finder.search, short, haystack, from)
            },
            captures: |this, searcher, progress| {
                registers::fill::<_, _, true>(searcher, this.finder.search, this.groups, progress)
            },
        }
    }

    /// A pattern that is data alone.
    pub const fn shared(pattern: &'static str, program: &'static Program<'static>) -> Self {
        let groups = if let Some(groups) = program.groups { groups } else { NO_GROUPS };
        Self {
            chunks: program.chunks,
            program: Some(program),
            ..Self::new(AnyFinder::shared(pattern, program.search), groups)
        }
    }

    pub const fn of<P: Compiled<Haystack = H>>() -> Self {
        let mut this = Self::new(AnyFinder::of::<P>(), P::GROUPS);
        this.chunks = P::CHUNKS;
        this.accepts = |_, input| P::decide(input);
        this.is_match = |_, haystack, from| is_match(P::SEARCH, P::SHORT.as_ref(), haystack, from);
        if matches!(P::SEARCH.code, Code::Inlined) {
            this.is_match = |_, haystack, from| {
                #[inline(never)]
                fn by_search<P: Compiled>(haystack: &P::Haystack, from: usize) -> bool {
                    inlined::<P>(&mut Searcher::new(haystack, AnyMemo(None)), from, Goal::Any)
                        .is_some()
                }
                short::is_match::<false>(P::SHORT.as_ref(), haystack.as_ref(), from)
                    .unwrap_or_else(|| by_search::<P>(haystack, from))
            };
            this.captures = |_, searcher, progress| {
                registers::fill::<_, _, false>(searcher, P::SEARCH, P::GROUPS, progress)
            };
        }
        this
    }

    #[inline]
    pub(super) fn accepts(&self, input: &[u8]) -> bool {
        (self.accepts)(self.program, input)
    }

    #[inline]
    pub(super) fn is_match(&self, haystack: &H, from: usize) -> bool {
        (self.is_match)(self, haystack, from)
    }

    #[inline]
    pub(super) fn captures<'h>(
        &self,
        searcher: &mut AnySearcher<'h, H>,
        progress: &mut Progress,
    ) -> Option<AnyCaptures<'h, H>> {
        (self.captures)(self, searcher, progress)
    }
}

/// Stands for any pattern on `H` where a type is asked for.
#[derive(Debug)]
pub struct Any<H: ?Sized>(PhantomData<H>);

impl<H: Haystack + ?Sized> Searched for Any<H> {
    type Text = H;
    type Room = AnyMemo;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn searcher(haystack: &H) -> AnySearcher<'_, H> {
        Searcher::new(haystack, AnyMemo(None))
    }
}

impl<H: Haystack + ?Sized> Finding<Any<H>> for &AnyFinder<H> {
    #[inline]
    fn pattern(&self) -> &str {
        self.pattern
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn precheck(self, input: &[u8], from: usize) -> Option<Checked> {
        if self.search.code == Code::Shared {
            precheck(self.search, input, from)
        } else {
            Some(Checked::Unread)
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find(self, searcher: &mut AnySearcher<'_, H>, from: usize) -> Option<Span> {
        (self.find)(self, searcher, from)
    }
}
