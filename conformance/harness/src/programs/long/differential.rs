//! A case in; agreement with other engines on short and long haystacks, or a haystack that is cut down, out.

use std::ops::Range;
use std::time::{Duration, Instant};

use automata_core::lower::Arena;
use automata_runtime::__private::Kernel;

use super::abridge::abridged;
use super::built::Built;
use super::case::{Case, Kind};
use super::haystacks::haystack;
use super::pieces::{Grammar, Pieces};
use super::reference::Reference;
use super::results::{self, Item};
use super::thin::thinned;
use crate::shrink::shrink_until;
use crate::{Mode, Question, guarded};

/// Each family of haystacks is tried at these lengths in turn.
const LENGTHS: [usize; 6] = [60, 700, 3000, 12_000, 50_000, 200_000];
/// Those of the second half have most of their matches spoilt.
const FAMILIES: usize = 24;
/// Only one family in so many is tried at the last two lengths.
const LONG_ONE_IN: usize = 4;
/// How long a haystack is cut down for.
const SHRINKING: Duration = Duration::from_secs(10);

/// How much was compared.
#[derive(Clone, Copy, Debug, Default)]
pub struct Compared {
    /// The haystacks. There are none if the case is past a limit that it may reach.
    pub haystacks: usize,
    /// Those of more than 20,000 bytes.
    pub long_haystacks: usize,
    /// The matches, and for each call the answer that there are no more.
    pub answers: usize,
    /// The questions that no other engine could answer.
    pub unanswered: usize,
}

/// Puts every search to each program that ships for the case.
///
/// The other engines are quadratic on some haystacks, so a family grows no further once a haystack has taken
/// longer than `patience`. Nothing else depends on the clock.
///
/// # Errors
/// At the first difference, panic or unexpected refusal.
pub fn differential(case: &Case, patience: Duration) -> Result<Compared, String> {
    let (arena, mode, mut compared) = (Arena::new(), case.mode, Compared::default());
    let mut programs = Built::all(&arena, case)?;
    if programs.is_empty() {
        return Ok(compared);
    }
    programs.append(&mut Built::at_run_time(&arena, case)?);
    let references = case.patterns.iter().map(|pattern| Reference::new(pattern, mode));
    let Some(references) = references.collect() else { return Ok(compared) };
    let (judge, grammar, kind) = (Judge { mode, references }, Grammar::new(case), case.kind());
    let mut families = grammar.pieces(case.seed);
    for family in 0..FAMILIES {
        let seed = families.below(u32::MAX as usize) as u64;
        let kernel = Kernel::available()[seed as usize % Kernel::available().len()];
        kernel.force();
        let lengths = if family % LONG_ONE_IN == 0 { &LENGTHS } else { &LENGTHS[..4] };
        for &length in lengths {
            let (mut pieces, start) = (grammar.pieces(seed), Instant::now());
            let mut input = haystack(&mut pieces, length);
            if family >= FAMILIES / 2 {
                input = thinned(input, &mut pieces, |text| judge.matches(text));
            }
            for question in questions(kind, input.len(), &mut pieces) {
                judge
                    .check(&programs, question, &input, &mut compared)
                    .map_err(|difference| format!("with {kernel:?}, {difference}"))?;
            }
            compared.haystacks += 1;
            compared.long_haystacks += usize::from(input.len() > 20_000);
            if start.elapsed() > patience {
                break;
            }
        }
    }
    Ok(compared)
}

fn questions(kind: Kind, length: usize, pieces: &mut Pieces) -> Vec<Question> {
    use Question::*;
    // Any offset is allowed, even one inside a character.
    let [a, b, c, d] = [(); 4].map(|()| pieces.below(length + 1));
    let mut questions = vec![FindIter, IsMatch(0), IsMatch(a)];
    if kind != Kind::Set {
        questions.extend([CapturesIter, ShortestMatch(0), ShortestMatch(b), Find(c), Captures(d)]);
    }
    questions
}

struct Judge {
    mode: Mode,
    references: Vec<Reference>,
}

impl Judge {
    fn check(
        &self,
        programs: &[Built],
        question: Question,
        input: &[u8],
        compared: &mut Compared,
    ) -> Result<(), String> {
        let Some(right) = self.right(question, input) else {
            compared.unanswered += 1;
            return Ok(());
        };
        for built in programs {
            if let Some(difference) = self.difference(built, question, input, &right) {
                return Err(self.minimal(built, question, input, difference));
            }
            compared.answers += right.len() + 1;
        }
        Ok(())
    }

    fn right(&self, question: Question, input: &[u8]) -> Option<Vec<Item>> {
        results::right(&self.references, self.mode, question, input).ok()
    }

    fn matches(&self, input: &[u8]) -> Vec<Range<usize>> {
        self.right(Question::FindIter, input).iter().flatten().filter_map(Item::span).collect()
    }

    fn difference(
        &self,
        built: &Built,
        question: Question,
        input: &[u8],
        right: &[Item],
    ) -> Option<String> {
        let ours = match guarded(|| Ok(results::ours(built, self.mode, question, input))) {
            Ok(ours) => ours,
            Err(panic) => return Some(panic),
        };
        let index = (0..ours.len().max(right.len())).find(|&at| ours.get(at) != right.get(at))?;
        let show = |all: &[Item]| all.get(index).map_or("none".into(), |item| format!("{item:?}"));
        Some(format!("has {} as result {index}, where {} is right", show(&ours), show(right)))
    }

    /// Cuts the input down, and says what is wrong then.
    fn minimal(
        &self,
        built: &Built,
        mut question: Question,
        input: &[u8],
        mut difference: String,
    ) -> String {
        let deadline = Instant::now() + SHRINKING;
        let input = shrink_until(input.to_vec(), self.mode, Some(deadline), &mut |shorter, cut| {
            let moved = question.after_cut(&cut);
            let right = self.right(moved, shorter);
            let left = right.and_then(|right| self.difference(built, moved, shorter, &right));
            left.map(|left| (question, difference) = (moved, left)).is_some()
        });
        let (length, text) = (input.len(), abridged(&input));
        format!("{question:?} of {built} {difference}\n    on these {length} bytes: {text}")
    }
}
