//! A builder's options and a text in, a program out: the calls of the planner, and the limits around them.

use alloc::string::String;
use std::thread;

use automata_core::lower::{Arena, Effort, Flavor, Input, Methods, Options, Plan, Syntax};
use automata_core::{ErrorKind, Limits, Pattern};
use automata_program::Program;

/// What a symbol or an operator takes in an NFA's tables, at most.
const SYMBOL_BYTES: usize = 10;
/// What one class of Unicode counts against the size limit. It takes a few times that while the pattern is parsed.
const CLASS_BYTES: usize = 640;

/// The planner recurses over a pattern. Up to this depth it runs on the caller's stack, and beyond it on a thread.
const SHALLOW: u32 = 24;
/// The most that `nest_limit` can allow, and the stack that such a thread gets for each level.
const DEEPEST: u32 = 2_000;
const LEVEL_BYTES: usize = 32 * 1024;

/// A parser. It is a pointer so that a program links only those that it uses.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Dialect(fn(&str, Input, &Syntax) -> Result<Pattern, automata_core::Error>);

impl Dialect {
    pub(crate) const REGEX: Self = Self(Pattern::strict);
    pub(crate) const FANCY: Self =
        Self(|text, input, syntax| Pattern::perl(text, input, Flavor::Fancy, syntax));
}

/// All that a program is made from, but the text.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Recipe {
    dialect: Dialect,
    pub(crate) input: Input,
    pub(crate) syntax: Syntax,
    pub(crate) size_limit: usize,
    pub(crate) dfa_size_limit: usize,
}

pub(crate) enum Failure {
    Refused(automata_core::Error),
    TooBig,
}

impl From<automata_core::Error> for Failure {
    fn from(error: automata_core::Error) -> Self {
        Self::Refused(error)
    }
}

impl Recipe {
    /// With the defaults of the `regex` crate.
    pub(crate) fn new(dialect: Dialect, input: Input) -> Self {
        Self {
            dialect,
            input,
            syntax: Syntax::default(),
            size_limit: 10 << 20,
            dfa_size_limit: 2 << 20,
        }
    }

    /// Calls `work` with this recipe, on a stack that is deep enough for the patterns that it parses.
    pub(super) fn with_stack<T: Send>(
        &self,
        work: impl Fn(&Self) -> Result<T, Failure> + Sync,
    ) -> Result<T, Failure> {
        match work(&self.nesting(SHALLOW)) {
            Err(Failure::Refused(error))
                if error.kind() == ErrorKind::NestingLimit && self.syntax.nest_limit > SHALLOW => {}
            done => return done,
        }
        let deep = self.nesting(DEEPEST);
        let stack =
            thread::Builder::new().stack_size(deep.syntax.nest_limit as usize * LEVEL_BYTES);
        thread::scope(|scope| match stack.spawn_scoped(scope, || work(&deep)) {
            Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
            // A target with no threads gives the whole program one large stack.
            Err(error) if error.kind() == std::io::ErrorKind::Unsupported => {
                work(&self.nesting(Limits::NESTING as u32))
            }
            Err(_) => Err(Failure::TooBig),
        })
    }

    fn nesting(&self, most: u32) -> Self {
        Self {
            syntax: Syntax { nest_limit: self.syntax.nest_limit.min(most), ..self.syntax },
            ..*self
        }
    }

    pub(super) fn complaint(&self, text: &str) -> Option<String> {
        self.nesting(DEEPEST).syntax.complaint(text, self.input)
    }

    pub(super) fn parse(&self, text: &str) -> Result<Pattern, Failure> {
        // Whatever the limit on the program, a short text may be parsed, so that its mistakes are told as such.
        let room = self.size_limit.max(1 << 16);
        if text.len() > room / 8 {
            return Err(Failure::TooBig);
        }
        let pattern = self.dialect.0(
            text,
            self.input,
            &Syntax { class_limit: room / CLASS_BYTES, ..self.syntax },
        )?;
        if pattern.expanded_size() > self.size_limit / SYMBOL_BYTES {
            Err(Failure::TooBig)
        } else {
            Ok(pattern)
        }
    }

    pub(super) fn plan<'a>(
        &self,
        arena: &'a Arena,
        pattern: &Pattern,
        options: Options,
    ) -> Result<Program<'a>, Failure> {
        Ok(Plan::for_regex(arena, pattern, self.input, options)?.program)
    }

    /// The options of the first stage.
    pub(super) fn least() -> Options {
        Options { methods: Methods::QuickSearches, effort: Effort::Least, ..Options::default() }
    }

    /// Builds the later stage of so many `rules`, whose first stage has taken `first` bytes. `build` gives a stage and
    /// its bytes. If the DFAs add more than `dfa_size_limit` for each rule, the stage is built again without them.
    pub(super) fn later<T: Send>(
        &self,
        (first, rules): (usize, usize),
        build: impl Fn(&Self, Options) -> Result<(T, usize), Failure> + Sync,
    ) -> Option<T> {
        let full = Options { effort: Effort::Full, ..Self::least() };
        let attempt = |options| self.with_stack(|recipe| build(recipe, options)).ok();
        match attempt(full)? {
            (stage, bytes)
                if bytes.saturating_sub(first) <= self.dfa_size_limit.saturating_mul(rules) =>
            {
                Some(stage)
            }
            _ => attempt(Options { limits: Limits::default().with_states(0), ..full })
                .filter(|(_, bytes)| *bytes <= self.size_limit)
                .map(|(stage, _)| stage),
        }
    }
}
