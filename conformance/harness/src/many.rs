//! Lexers and sets: a seed in, a random one out; and once it is compiled, a verdict on it.

use std::ops::Range;

use automata_core::Pattern;
use automata_core::lower::lexer::{Lexer, Mistake};
use automata_core::lower::{Arena, Options};
use fastrand::Rng;
use regex_automata::nfa::thompson::{self, pikevm::PikeVM};
use regex_automata::util::syntax;
use regex_automata::{Anchored, MatchKind};
use regex_syntax::hir::{Hir, HirKind};

use crate::{Mode, Pass, Verdict, inputs, patterns};

/// The number of the rule that won, or `None` for an error, and the span.
pub type Lexeme = (Option<usize>, Range<usize>);

/// The patterns of a lexer or a set.
#[derive(Clone, Debug)]
pub struct Many {
    /// What they read.
    pub mode: Mode,
    /// The patterns, in order.
    pub patterns: Vec<String>,
}

impl Many {
    /// The name and expression of a check for a set of random patterns, and for a lexer if they make
    /// one. Now and then the set is on the fallback, and the lexer has only its table.
    pub fn checks(seed: u64) -> Vec<(String, String)> {
        let many = Self::random(seed);
        let set =
            Some(many.set_check(if seed % 4 == 1 { "state_limit = 0" } else { "" }, b"", None));
        let lexer = many.lexer_check(if seed % 8 == 7 { "codegen = size" } else { "" });
        let named = |(kind, check): (_, Option<_>)| {
            Some((format!("seed {seed}, {kind} of {many:?}"), check?))
        };
        [("set", set), ("lexer", lexer)].into_iter().filter_map(named).collect()
    }

    /// Valid patterns that depend on `seed` alone.
    fn random(seed: u64) -> Self {
        let mode = if seed % 3 == 2 { Mode::Bytes } else { Mode::Text };
        let mut rng = Rng::with_seed(seed);
        let count = rng.usize(2..8);
        let drawn = std::iter::repeat_with(|| patterns::draw(&mut rng, mode));
        Self { mode, patterns: drawn.filter(|p| mode.parse(p).is_some()).take(count).collect() }
    }

    /// An expression of type [`Verdict`], on one line, that compares a set with `regex`'s on drawn inputs.
    /// The `haystack` is one more input; if `known`, exactly those patterns must match there.
    pub fn set_check(&self, options: &str, haystack: &[u8], known: Option<&[usize]>) -> String {
        let Self { mode, patterns } = self;
        let module = if *mode == Mode::Bytes { "bytes::" } else { "" };
        let known = known.map_or("None".into(), |matched| format!("Some(&{matched:?})"));
        let known = format!("b\"{}\", {known}", haystack.escape_ascii());
        format!(
            "{{ let set = automata::{module}regex_set!({patterns:?}, {options}); \
             automata_harness::check_set(automata_harness::Mode::{mode:?}, set.patterns(), {known}, \
             &|input, at| (set.is_match_at({0}, at), set.matches_at({0}, at).iter().collect())) \
             .map(|()| match set.engine() {{ automata::Engine::Dfa => automata_harness::Pass::Dfa, \
             _ => automata_harness::Pass::Fallback }}) }}",
            self.input()
        )
    }

    /// The same for a lexer beside a naive one; `None` if these rules make no lexer.
    ///
    /// A rule that is said never to win is left out of the enum. The naive lexer keeps it, and so checks
    /// that claim too.
    fn lexer_check(&self, options: &str) -> Option<String> {
        let Self { mode, patterns } = self;
        let reads = |pattern: &&String| {
            mode.parse(pattern).is_some_and(|hir| hir.properties().minimum_len() > Some(0))
        };
        let patterns: Vec<_> = patterns.iter().filter(reads).collect();
        let input = mode.input();
        let parsed: Result<Vec<_>, _> =
            patterns.iter().map(|p| Pattern::regex_for(p, input)).collect();
        let mut kept: Vec<_> = (0..patterns.len()).collect();
        for mistake in Lexer::new(&Arena::new(), &parsed.ok()?, input, Options::default())
            .err()
            .unwrap_or_default()
        {
            let (Mistake::Hidden { rule, .. } | Mistake::MatchesNothing(rule)) = mistake else {
                return None;
            };
            kept.retain(|&other| other != rule);
        }
        let variant = |&rule: &usize| format!("#[regex({:?})] R{rule} = {rule},", patterns[rule]);
        let (variants, utf8) = (kept.iter().map(variant).collect::<String>(), *mode == Mode::Text);
        (!kept.is_empty()).then(|| {
            format!(
                "{{ #[derive(automata::Lexer)] #[lexer(utf8 = {utf8}, {options})] enum T {{ {variants} }} \
                 automata_harness::check_lexer(automata_harness::Mode::{mode:?}, &{patterns:?}, &|input| \
                 T::lexer({}).spanned().map(|(t, span)| (t.ok().map(|t| t as usize), span)).collect()) }}",
                self.input()
            )
        })
    }

    fn input(&self) -> &'static str {
        if self.mode == Mode::Text { "str::from_utf8(input).unwrap()" } else { "input" }
    }
}

/// Each pattern's inputs, and then those of different patterns joined.
fn mixed_inputs(mode: Mode, patterns: &[&str]) -> Vec<Vec<u8>> {
    let mut all: Vec<_> = patterns.iter().flat_map(|pattern| inputs(pattern, mode, 2)).collect();
    all.retain(|input| input.len() < 400);
    all.push(Vec::new());
    let mut rng = Rng::with_seed(all.len() as u64);
    for _ in 0..20 {
        all.push((0..3).flat_map(|_| all[rng.usize(..all.len())].clone()).collect());
    }
    all
}

/// Whether a set matches from an offset, and which of its patterns do.
type SetAnswer = (bool, Vec<usize>);

/// Compares a set with a known answer, and with `regex`'s.
///
/// # Errors
/// At the first difference.
pub fn check_set(
    mode: Mode,
    patterns: &[&str],
    haystack: &[u8],
    known: Option<&[usize]>,
    set: &dyn Fn(&[u8], usize) -> SetAnswer,
) -> Result<(), String> {
    let check = |input: &[u8], at, right: Vec<usize>| match set(input, at) {
        (any, ours) if any != right.is_empty() && ours == right => Ok(()),
        ours => Err(format!("on \"{}\" from {at}: {ours:?}, not {right:?}", input.escape_ascii())),
    };
    if let Some(matched) = known {
        check(haystack, 0, matched.to_vec())?;
    }
    let (text, bytes) = match mode {
        Mode::Text => (regex::RegexSet::new(patterns).ok(), None),
        Mode::Bytes => (None, regex::bytes::RegexSet::new(patterns).ok()),
    };
    for input in mixed_inputs(mode, patterns).into_iter().chain([haystack.to_vec()]) {
        for at in [0, input.iter().rposition(u8::is_ascii).unwrap_or(0)] {
            let right = match (&text, &bytes, str::from_utf8(&input)) {
                (Some(set), _, Ok(input)) => set.matches_at(input, at).iter().collect(),
                (_, Some(set), _) => set.matches_at(&input, at).iter().collect(),
                _ => return Err("regex refuses the set".into()),
            };
            check(&input, at, right)?;
        }
    }
    Ok(())
}

/// Compares a lexer with one that tries every rule at every token.
///
/// # Errors
/// At the first difference.
pub fn check_lexer(mode: Mode, rules: &[&str], lexer: &dyn Fn(&[u8]) -> Vec<Lexeme>) -> Verdict {
    let mut matchers =
        rules.iter().map(|rule| matcher(mode, rule)).collect::<Result<Vec<_>, _>>()?;
    for input in mixed_inputs(mode, rules) {
        let (mut ours, mut start) = (lexer(&input).into_iter(), 0);
        while start < input.len() {
            let mut right = (None, start..start);
            for (rule, matcher) in matchers.iter_mut().enumerate() {
                if let Some(end) = matcher(&input, start).filter(|&end| end > right.1.end) {
                    right = (Some(rule), start..end);
                }
            }
            if right.0.is_none() {
                let inside = |byte: &&u8| mode == Mode::Text && (0x80..0xC0).contains(*byte);
                right.1.end += 1 + input[start + 1..].iter().take_while(inside).count();
            }
            let item = ours.next();
            if item.as_ref() != Some(&right) {
                return Err(format!("on \"{}\": {item:?}, not {right:?}", input.escape_ascii()));
            }
            start = right.1.end;
        }
        if let Some(extra) = ours.next() {
            return Err(format!("on \"{}\": {extra:?}, past the end", input.escape_ascii()));
        }
    }
    Ok(Pass::Dfa)
}

/// A function that gives the end of the rule's match at an offset.
fn matcher(
    mode: Mode,
    rule: &str,
) -> Result<impl FnMut(&[u8], usize) -> Option<usize> + use<>, String> {
    let is_lazy = mode.parse(rule).is_some_and(|hir| has_lazy_repeat(&hir));
    let kind = if is_lazy { MatchKind::LeftmostFirst } else { MatchKind::All };
    let vm = PikeVM::builder()
        .configure(PikeVM::config().match_kind(kind))
        .syntax(syntax::Config::new().utf8(mode == Mode::Text))
        .thompson(thompson::Config::new().utf8(mode == Mode::Text))
        .build(rule)
        .map_err(|error| error.to_string())?;
    let mut cache = vm.create_cache();
    Ok(move |input: &[u8], at| {
        let search = regex_automata::Input::new(input).range(at..).anchored(Anchored::Yes);
        vm.find(&mut cache, search).map(|found| found.end())
    })
}

fn has_lazy_repeat(hir: &Hir) -> bool {
    matches!(hir.kind(), HirKind::Repetition(r) if !r.greedy && r.max != Some(r.min))
        || hir.kind().subs().iter().any(has_lazy_repeat)
}
