//! Patterns and inputs in; agreement of their set with `regex`, or a small case in which it differs, out.

use std::ops::Range;

use automata_core::Pattern;
use automata_core::lower::program::SetMachine;
use automata_core::lower::{Arena, Set};
use automata_runtime::__private::direct;
use fastrand::Rng;
use regex_automata::nfa::thompson::{self, WhichCaptures, pikevm::PikeVM};
use regex_automata::util::syntax;
use regex_automata::{Input, MatchKind, PatternSet};

use super::variant::Variant;
use crate::shrink::{quoted, shrink};
use crate::{Mode, guarded, inputs};

/// The inputs of so many patterns are enough.
const MOST_SOURCES: usize = 40;

/// Short inputs of the patterns, and long ones in which those stand near and far from each other.
pub fn set_inputs(patterns: &[String], mode: Mode) -> Vec<Vec<u8>> {
    let sources = patterns.iter().step_by(patterns.len() / MOST_SOURCES + 1);
    let mut pieces: Vec<_> = sources.flat_map(|pattern| inputs(pattern, mode, 1)).collect();
    pieces.push(Vec::new());
    let mut rng = Rng::with_seed(pieces.len() as u64);
    let mut all: Vec<_> = (0..12).map(|_| pieces[rng.usize(..pieces.len())].clone()).collect();
    pieces.retain(|piece| piece.len() < 300);
    for (count, gap) in [(2, 1), (5, 1), (30, 3), (20, 100), (3, 5000)] {
        let mut text = Vec::new();
        for _ in 0..count {
            text.extend(&pieces[rng.usize(..pieces.len())]);
            text.extend(["\n", " ", "q", "~é"][rng.usize(..4)].repeat(rng.usize(..gap)).bytes());
        }
        all.push(text);
    }
    all
}

/// Compares `is_match`, `first`, `matches` and `find_iter`, as one DFA where that fits and rule by rule.
///
/// # Errors
/// At the first difference or panic, with the patterns and the input cut down.
pub fn check_set_program(
    patterns: &[String],
    mode: Mode,
    inputs: &[Vec<u8>],
) -> Result<(), String> {
    for variant in [Variant::Searches, Variant::StateLimit(12)] {
        let differences = |patterns: &[String], inputs: &[Vec<u8>]| {
            let arena = Arena::new();
            let judge = guarded(|| Judge::new(&arena, patterns, mode, variant))?;
            Ok::<_, String>(inputs.iter().find(|input| judge.difference(input).is_some()).cloned())
        };
        let Some(input) = differences(patterns, inputs)? else { continue };
        let (mut fewer, input) = (patterns.to_vec(), [input]);
        let mut width = fewer.len();
        while width > 1 {
            width = width.div_ceil(2);
            for start in (0..fewer.len()).step_by(width).rev() {
                let rest = [&fewer[..start], &fewer[fewer.len().min(start + width)..]].concat();
                if matches!(differences(&rest, &input), Ok(Some(_))) {
                    fewer = rest;
                }
            }
        }
        let (arena, [input]) = (Arena::new(), input);
        let judge = Judge::new(&arena, &fewer, mode, variant)?;
        let input = shrink(input, mode, &mut |shorter, _| judge.difference(shorter).is_some());
        let difference = judge.difference(&input).unwrap_or_default();
        return Err(format!(
            "{mode:?} {fewer:?}, {variant:?}, on {}: {difference}",
            quoted(&input)
        ));
    }
    Ok(())
}

struct Judge<'a> {
    set: Set<'a>,
    mode: Mode,
    /// The engine behind `regex::RegexSet`, and the same for leftmost matches.
    every_pattern: PikeVM,
    leftmost: PikeVM,
}

impl<'a> Judge<'a> {
    fn new(
        arena: &'a Arena,
        texts: &[String],
        mode: Mode,
        variant: Variant,
    ) -> Result<Self, String> {
        let oracle = |kind| {
            let nfa = thompson::Config::new().which_captures(WhichCaptures::Implicit);
            PikeVM::builder()
                .configure(PikeVM::config().match_kind(kind))
                .syntax(syntax::Config::new().utf8(mode == Mode::Text))
                .thompson(nfa.utf8(mode == Mode::Text))
                .build_many(texts)
                .map_err(|error| error.to_string())
        };
        let parsed = texts.iter().map(|text| Pattern::regex_for(text, mode.input()));
        let patterns = parsed.collect::<Result<Vec<_>, _>>().map_err(|error| error.to_string())?;
        let set = Set::new(arena, &patterns, mode.input(), variant.options()).map_err(
            |(rule, error)| format!("{:?} is refused: {}", texts[rule], error.message()),
        )?;
        let (every_pattern, leftmost) =
            (oracle(MatchKind::All)?, oracle(MatchKind::LeftmostFirst)?);
        Ok(Self { set, mode, every_pattern, leftmost })
    }

    fn difference(&self, input: &[u8]) -> Option<String> {
        let middle = (input.len() / 3..input.len()).find(|&at| input[at].is_ascii());
        let checks = || {
            [0].into_iter().chain(middle).try_for_each(|from| self.check_matches(input, from))?;
            self.check_find_iter(input)
        };
        guarded(checks).err()
    }

    fn check_matches(&self, input: &[u8], from: usize) -> Result<(), String> {
        let (count, vm) = (self.set.plans.len(), &self.every_pattern);
        let (mut matched, search) = (PatternSet::new(count), Input::new(input).range(from..));
        vm.which_overlapping_matches(&mut vm.create_cache(), &search, &mut matched);
        let all: Vec<_> = matched.iter().map(|id| id.as_usize()).collect();
        let right = (!all.is_empty(), all.first().copied(), all);
        for machine in [self.set.machine, SetMachine::ByRule(self.set.by_rule)] {
            let ours = match str::from_utf8(input) {
                Ok(text) if self.mode == Mode::Text => {
                    direct::set_matches(machine, count, text, from)
                }
                _ => direct::set_matches(machine, count, input, from),
            };
            if ours != right {
                return Err(format!("from {from}, any, first and all are {ours:?}, not {right:?}"));
            }
        }
        Ok(())
    }

    fn check_find_iter(&self, input: &[u8]) -> Result<(), String> {
        // The oracle may read to the end of the input for each match.
        let most = 200_000 / (input.len() + 1);
        let mut cache = self.leftmost.create_cache();
        let found = self.leftmost.find_iter(&mut cache, input).take(most);
        let right: Vec<_> =
            found.map(|found| (found.pattern().as_usize(), found.range())).collect();
        let ours = super::chunks::set_find_all(&self.set, input).into_iter().take(most);
        let ours: Vec<(_, Range<_>)> =
            ours.map(|(rule, span)| (rule, span.start..span.end)).collect();
        if ours == right { Ok(()) } else { Err(format!("find_iter gives {ours:?}, not {right:?}")) }
    }
}
