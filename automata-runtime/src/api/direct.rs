//! Runs a program that was built a moment ago, through the engines that an expansion calls.
//!
//! It is for the project's own tools, behind the hidden feature `__direct`, and it may allocate. Only
//! what a macro writes as code is run otherwise: a `match`, for which its table stands in.

use alloc::vec;
use alloc::vec::Vec;

use automata_program::text::Span;
use automata_program::{
    Chunks, Groups, Program, RuleSet, Rules, Search, SetMachine, UNSET, table_words, words_for,
};

use super::chunked::Chunked;
use super::chunked::subject::{Several, Subject, several};
use super::erased;
use super::haystack::Haystack;
use super::searcher::{Progress, Searcher};
use crate::engine::lexer::table;
use crate::engine::memo::AnyMemo;
use crate::engine::stream::window::Input;
use crate::engine::stream::{ends, whole as stream};
use crate::engine::whole;
use crate::strategy::chunks::Start;
use crate::strategy::set;

/// A memo that costs nothing until it is used.
struct LazyMemo(usize, Vec<usize>);

impl crate::engine::memo::Memo for LazyMemo {
    fn words(&mut self) -> &mut [usize] {
        self.1.resize(self.0, 0);
        &mut self.1
    }
}

/// The searches of one haystack, which is a `str` if the program was built for text.
pub struct Searches<'p, 'h, H: ?Sized> {
    program: &'p Program<'p>,
    searcher: Searcher<'h, H, LazyMemo>,
    progress: Progress,
}

impl<'p, 'h, H: Haystack + ?Sized> Searches<'p, 'h, H> {
    #[inline]
    pub fn new(program: &'p Program<'p>, haystack: &'h H) -> Self {
        let memo = LazyMemo(program.search.memo.words(), Vec::new());
        Self { program, searcher: Searcher::new(haystack, memo), progress: Progress::START }
    }

    #[inline]
    pub fn is_match_at(self, from: usize) -> bool {
        erased::is_match(
            self.program.search,
            self.program.short.as_ref(),
            self.searcher.haystack,
            from,
        )
    }

    pub fn shortest_match_at(mut self, from: usize) -> Option<usize> {
        self.searcher.earliest_end::<true>(self.program.search, from)
    }

    #[inline]
    pub fn find_at(&mut self, from: usize) -> Option<Span> {
        self.searcher.find::<true>(self.program.search, from)
    }

    /// Leaves the groups of the match in `found`.
    #[inline]
    pub fn captures_at(&mut self, from: usize, found: &mut Found<'p>) -> Option<Span> {
        self.progress = Progress::at(from);
        self.next_captures(found)
    }

    /// The next match of `find_iter`.
    #[inline]
    pub fn next_match(&mut self) -> Option<Span> {
        self.progress.next(|from| self.searcher.find::<true>(self.program.search, from))
    }

    /// The next match of `captures_iter`.
    #[inline]
    pub fn next_captures(&mut self, found: &mut Found<'p>) -> Option<Span> {
        found.registers.fill(UNSET);
        let whole;
        let (search, progress) = (self.program.search, &mut self.progress);
        (whole, found.layout) =
            self.searcher.captures::<true>(search, found.groups, progress, &mut found.registers)?;
        Some(whole.span())
    }
}

/// The groups of the last match.
pub struct Found<'p> {
    groups: &'p Groups<'p>,
    layout: &'p [automata_program::Entry],
    registers: Vec<usize>,
}

impl<'p> Found<'p> {
    /// `None` for the program of a language.
    pub fn new(program: &Program<'p>) -> Option<Self> {
        let groups = program.groups?;
        Some(Self { groups, layout: &[], registers: vec![UNSET; groups.registers] })
    }

    /// Every group, the whole match first.
    #[inline]
    pub fn groups(&self) -> impl Iterator<Item = Option<Span>> {
        let layouts = self.groups.layouts;
        (0..self.layout.len()).map(|index| layouts.span(self.layout, &self.registers, index))
    }
}

#[inline]
pub fn accepts(program: &Program<'_>, input: &[u8]) -> bool {
    whole::decide(program, input)
}

pub fn longest_prefix(program: &Program<'_>, input: &[u8]) -> Option<usize> {
    whole::longest_prefix(&program.whole, input)
}

pub struct Stream<'p> {
    program: &'p Program<'p>,
    memory: Vec<u8>,
}

impl<'p> Stream<'p> {
    pub fn new(program: &'p Program<'p>) -> Self {
        Self { program, memory: vec![0; program.whole.stream_bytes(program.classes)] }
    }

    pub fn feed(&mut self, chunk: &[u8]) {
        stream::feed(&self.program.whole, &mut self.memory, chunk);
    }

    pub fn is_accepting(&self) -> bool {
        stream::is_accepting(&self.program.whole, &self.memory)
    }

    pub fn is_dead(&self) -> bool {
        stream::is_dead(&self.program.whole, self.program.classes, &self.memory)
    }
}

/// What a scanner gives when it is fed these chunks and then finished.
pub fn match_ends<'c>(program: &Program<'_>, chunks: impl Iterator<Item = &'c [u8]>) -> Vec<usize> {
    let (mut cursor, mut memory) = (ends::Cursor::NEW, vec![0; program.ends.scanner_bytes()]);
    let (mut fed, mut found) = (0, Vec::new());
    for mut input in chunks.map(|rest| Input { rest, ends: false }).chain([Input::END]) {
        fed += input.rest.len();
        while let Some(past) = cursor.next_end(program.ends, &mut memory, &mut input) {
            found.push(fed - input.rest.len() - past);
        }
    }
    found
}

/// Whether any of the `count` patterns of a set matches from `from` on, the lowest that does, and all.
pub fn set_matches<H: Haystack + ?Sized>(
    machine: SetMachine<'_>,
    count: usize,
    haystack: &H,
    from: usize,
) -> (bool, Option<usize>, Vec<usize>) {
    let (input, from) = (haystack.as_ref(), haystack.boundary_from(from));
    let mut bits = vec![0; words_for(count)];
    set::matches(machine, count, input, from, &mut bits);
    let all = (0..count).filter(|&index| crate::engine::bits::has(&bits, index)).collect();
    let first = |want| set::first(machine, input, from, want);
    (first(set::Want::Any).is_some(), first(set::Want::Lowest), all)
}

/// What a set's `find_iter` gives.
pub fn set_find_all(rules: &RuleSet<'_>, input: &[u8]) -> Vec<(usize, Span)> {
    let mut table = vec![0; table_words(rules.searches.len())];
    let mut walk = super::set::Walk::new();
    core::iter::from_fn(|| walk.next(rules, input, &mut table)).collect()
}

/// The rule and the span of each token, by a lexer's table. A symbol that starts none has no rule.
pub fn tokens<H: Haystack + ?Sized>(rules: &Rules<'_>, source: &H) -> Vec<(Option<usize>, Span)> {
    let mut failed = table::Failed::new(vec![0; rules.memo.words()]);
    let (input, mut start, mut tokens) = (source.as_ref(), 0, Vec::new());
    while start < input.len() {
        let (rule, end) = match table::longest::<false>(rules, &mut failed, input, start) {
            table::Longest::Match { action, end } => (Some(action), end),
            _ => (None, source.boundary_from(start + 1)),
        };
        tokens.push((rule, Span { start, end }));
        start = end;
    }
    tokens
}

impl table::Tables for &Rules<'_> {
    fn rules(&self) -> &Rules<'_> {
        self
    }
}

/// Stands for a program or a set in a search in chunks.
#[derive(Debug)]
pub struct InChunks<'p, H: ?Sized>(core::marker::PhantomData<(&'p (), H)>);

/// What such a search runs.
#[derive(Clone, Copy)]
pub enum Machines<'p> {
    One(&'p Search<'p>),
    Set(&'p RuleSet<'p>),
}

impl<'p, H: Haystack + ?Sized> Subject for InChunks<'p, H> {
    type Text = H;
    type Handle = (Machines<'p>, &'p [Option<&'p Chunks<'p>>]);

    fn chunks(handle: &Self::Handle) -> &[Option<&Chunks<'_>>] {
        handle.1
    }

    fn rules(handle: &Self::Handle) -> Option<&RuleSet<'_>> {
        if let Machines::Set(rules) = handle.0 { Some(rules) } else { None }
    }

    fn searcher(
        (machines, _): Self::Handle,
        window: &H,
    ) -> impl FnMut(Start) -> Option<(usize, Span)> {
        let mut searcher = Searcher::new(window, AnyMemo(None));
        let mut of_set = match machines {
            Machines::Set(rules) => {
                Some(several(rules, window.as_ref(), vec![0; table_words(rules.searches.len())]))
            }
            Machines::One(_) => None,
        };
        move |start| {
            let Machines::One(search) = machines else { return of_set.as_mut()?(start) };
            searcher.set_origin(start.is_origin);
            Some((0, searcher.find::<true>(search, start.from)?))
        }
    }
}

impl<H: Haystack + ?Sized> Several for InChunks<'_, H> {}

pub fn chunked<'p, 'b, H: Haystack + ?Sized>(
    machines: Machines<'p>,
    chunks: &'p [Option<&'p Chunks<'p>>],
    buffer: &'b mut [u8],
) -> Chunked<'b, InChunks<'p, H>> {
    Chunked::new((machines, chunks), buffer)
}
