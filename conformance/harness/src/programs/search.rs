//! A pattern and inputs in; agreement with `regex`, or a small pattern and input on which they differ, out.

use automata_core::lower::Arena;
use automata_runtime::__private::Kernel;
use fastrand::Rng;

use super::ask::ask;
use super::variant::Variant;
use crate::compare::{Judge, questions};
use crate::shrink::shrink;
use crate::{Mode, Oracle, Question, Semantics, guarded};

/// The oracle searches once for each end of a match, so a scanner gets no longer input.
const LONGEST_SCANNED: usize = 300;

/// Asks every question about every input, of each variant on each kernel. The pattern must be valid, and
/// in text mode the inputs UTF-8. Returns the variants that applied.
///
/// # Errors
/// At the first difference or panic, with the pattern and the input cut down.
pub fn check_search(pattern: &str, mode: Mode, inputs: &[Vec<u8>]) -> Result<Vec<Variant>, String> {
    let (arena, mut programs) = (Arena::new(), Vec::new());
    for variant in Variant::all() {
        let built = variant.build(&arena, pattern, mode);
        let built =
            built.map_err(|problem| format!("{mode:?} {pattern:?}, {variant:?}: {problem}"));
        programs.extend(built?.map(|program| (variant, program)));
    }
    let Ok(oracle) = Oracle::new(pattern, mode) else { return Ok(Vec::new()) };
    let mut rng = Rng::with_seed(0);
    for input in inputs {
        let chunk = [1, 2, 3, 7, 64, 1000][rng.usize(..6)];
        let scanner = (input.len() <= LONGEST_SCANNED).then_some(Question::Scanner(chunk));
        for question in questions(input, &mut rng).chain([Question::Stream(chunk)]).chain(scanner) {
            let first = oracle.answer_for(Semantics::First, question, input);
            for (variant, program) in &programs {
                let right = match variant.semantics() {
                    Semantics::First => first.clone(),
                    other => oracle.answer_for(other, question, input),
                };
                for &kernel in Kernel::available().iter().filter(|_| right.is_some()) {
                    kernel.force();
                    if guarded(|| Ok(ask(program, mode, question, input))).ok() != right {
                        let (pattern, input) = (pattern.to_owned(), input.clone());
                        let fault = Fault { pattern, mode, variant: *variant, question, input };
                        return Err(format!("on {kernel:?}: {}", fault.minimal()));
                    }
                }
            }
        }
    }
    Ok(programs.into_iter().map(|(variant, _)| variant).collect())
}

struct Fault {
    pattern: String,
    mode: Mode,
    variant: Variant,
    question: Question,
    input: Vec<u8>,
}

impl Fault {
    /// Cuts the input and the pattern down in turn, and says what is wrong then.
    fn minimal(mut self) -> String {
        for _ in 0..2 {
            let shorter = |judge: &Judge| Some(judge.shrink(self.question, self.input.clone()));
            if let Some(case) = self.judge(&self.pattern, shorter) {
                (self.question, self.input) = case;
            }
            let pattern = shrink(self.pattern.clone().into(), Mode::Text, &mut |shorter, _| {
                self.difference(&String::from_utf8_lossy(shorter)).is_some()
            });
            self.pattern = String::from_utf8(pattern).expect("it was cut as text");
        }
        let difference = self.difference(&self.pattern).unwrap_or("it differs now and then".into());
        format!("{:?} {:?}, {:?}: {difference}", self.mode, self.pattern, self.variant)
    }

    fn difference(&self, pattern: &str) -> Option<String> {
        self.judge(pattern, |judge| judge.difference(self.question, &self.input))
    }

    /// `None` if the pattern is not valid, or the variant does not apply to it.
    fn judge<T>(&self, pattern: &str, work: impl FnOnce(&Judge) -> Option<T>) -> Option<T> {
        let (arena, mode, semantics) = (Arena::new(), self.mode, self.variant.semantics());
        let oracle = &Oracle::new(pattern, mode).ok()?;
        let program = self.variant.build(&arena, pattern, mode).ok()??;
        let ours = &|question, input: &[u8]| ask(&program, mode, question, input);
        work(&Judge { mode, semantics, oracle, ours })
    }
}
