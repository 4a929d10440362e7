//! What a search in chunks asks of each kind of matcher and set.

use automata_program::text::Span;
use automata_program::{Chunks, RuleSet, UNSET};

use crate::api::compiled::{Capturing, Compiled};
use crate::api::definition::Words;
use crate::api::erased::Any;
use crate::api::held::Handle;
use crate::api::registers::Registers;
use crate::api::searcher::{Bare, Finding, Grouping, Progress, Searched};
use crate::api::set::{RegexSet, SetProgram};
use crate::strategy::chunks::Start;
use crate::strategy::set;
use crate::{Captures, Haystack};

pub trait Subject {
    type Text: Haystack + ?Sized;
    /// What tells this matcher from others of its type.
    type Handle: Copy;

    /// One for each pattern. A set with `\G` or `\K` has one for them all.
    fn chunks(handle: &Self::Handle) -> &[Option<&Chunks<'_>>];

    /// For a set.
    #[inline(always)]
    fn rules(_: &Self::Handle) -> Option<&RuleSet<'_>> {
        None
    }

    /// Gives the pattern and the span of the leftmost match from each start, which must not fall.
    fn searcher(
        handle: Self::Handle,
        window: &Self::Text,
    ) -> impl FnMut(Start) -> Option<(usize, Span)>;
}

/// A subject whose matches have groups.
pub trait Grouped: Subject {
    type Slots: AsRef<[usize]>;
    type Captures<'h>;

    fn bare(
        handle: Self::Handle,
        rule: usize,
        window: &Self::Text,
        start: Start,
    ) -> Option<Captures<'_, Self::Text, Self::Slots>>;
    fn with_fields(bare: Captures<'_, Self::Text, Self::Slots>) -> Self::Captures<'_>;
}

/// A subject with several patterns.
pub trait Several: Subject {}

/// Implemented by the two kinds of `compat::Regex`.
pub trait AnyPattern {
    type Text: Haystack + ?Sized;

    /// For a long input.
    fn handle(&self) -> Handle<'_, Self::Text>;
}

pub type Rules<'a> = (&'a RuleSet<'a>, &'a [Option<&'a Chunks<'a>>]);

#[inline(always)]
pub(crate) fn one<P: Searched>(
    handle: impl Finding<P>,
    window: &P::Text,
) -> impl FnMut(Start) -> Option<(usize, Span)> {
    let mut searcher = P::searcher(window);
    move |start| {
        searcher.set_origin(start.is_origin);
        Some((0, handle.find(&mut searcher, start.from)?))
    }
}

#[inline(always)]
pub(crate) fn several(
    rules: &RuleSet<'_>,
    input: &[u8],
    mut table: impl AsMut<[usize]>,
) -> impl FnMut(Start) -> Option<(usize, Span)> {
    let mut progress = set::Progress::new();
    move |start| {
        progress.set_origin(start.is_origin);
        set::next(rules, input, start.from, &mut progress, table.as_mut())
    }
}

pub(crate) fn groups<P: Searched, R: Grouping<P>>(
    handle: R,
    window: &P::Text,
    start: Start,
) -> Option<Bare<'_, P, R>> {
    let mut searcher = P::searcher(window);
    searcher.set_origin(start.is_origin);
    handle.captures(&mut searcher, &mut Progress::at(start.from))
}

/// The engines are inlined even for a cold pattern. Each chunk starts a new search, so its set-up counts. Shared code
/// would also link the lazy DFA's pool, whether or not the pattern needs it.
impl<P: Compiled> Subject for P {
    type Text = P::Haystack;
    type Handle = ();

    fn chunks((): &()) -> &[Option<&Chunks<'_>>] {
        const { &[P::CHUNKS] }
    }

    #[inline]
    fn searcher((): (), window: &P::Haystack) -> impl FnMut(Start) -> Option<(usize, Span)> {
        let mut searcher = <P as Searched>::searcher(window);
        move |start| {
            searcher.set_origin(start.is_origin);
            Some((0, searcher.find::<false>(P::SEARCH, start.from)?))
        }
    }
}

impl<P: Capturing> Grouped for P {
    type Slots = P::Registers;
    type Captures<'h> = P::Captures<'h>;

    #[inline]
    fn bare((): (), _: usize, window: &P::Haystack, start: Start) -> Option<Bare<'_, P>> {
        let (mut searcher, mut registers) =
            (<P as Searched>::searcher(window), P::Registers::filled(UNSET));
        searcher.set_origin(start.is_origin);
        let progress = &mut Progress::at(start.from);
        let (whole, layout) =
            searcher.captures::<false>(P::SEARCH, P::GROUPS, progress, registers.as_mut())?;
        Some(Captures::new(whole, P::GROUPS.layouts, layout, registers))
    }

    #[inline]
    fn with_fields(bare: Bare<'_, P>) -> P::Captures<'_> {
        <P as Capturing>::with_fields(bare)
    }
}

impl<P: SetProgram> Subject for RegexSet<P> {
    type Text = P::Haystack;
    type Handle = ();

    fn chunks((): &()) -> &[Option<&Chunks<'_>>] {
        P::CHUNKS
    }

    fn rules((): &()) -> Option<&RuleSet<'_>> {
        Some(P::BY_RULE)
    }

    fn searcher((): (), window: &P::Haystack) -> impl FnMut(Start) -> Option<(usize, Span)> {
        several(P::BY_RULE, window.as_ref(), P::Table::filled(0))
    }
}

impl<P: SetProgram> Several for RegexSet<P> {}

impl<P: SetProgram<Regex: AnyPattern<Text = P::Haystack>>> Grouped for RegexSet<P> {
    type Slots = Registers;
    type Captures<'h> = Captures<'h, P::Haystack, Registers>;

    fn bare((): (), rule: usize, window: &P::Haystack, start: Start) -> Option<Self::Captures<'_>> {
        groups::<Any<P::Haystack>, _>(P::REGEXES.get(rule)?.handle(), window, start)
    }

    fn with_fields(bare: Captures<'_, P::Haystack, Registers>) -> Self::Captures<'_> {
        bare
    }
}
