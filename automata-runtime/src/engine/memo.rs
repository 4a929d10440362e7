//! Room for what an iteration remembers: the trails of look-arounds, and a set of failed states.

use automata_program::words_for;

/// Its words are zeros at first. They are asked for only when they are needed, so they can be made then.
pub trait Memo {
    fn words(&mut self) -> &mut [usize];
}

impl<const N: usize> Memo for [usize; N] {
    #[inline]
    fn words(&mut self) -> &mut [usize] {
        self
    }
}

/// A memo that has not been asked for yet, or a part of one that has.
pub(crate) enum Room<'a> {
    Whole(&'a mut dyn Memo),
    Part(&'a mut [usize]),
}

impl Room<'_> {
    #[inline(always)]
    pub(crate) fn words(&mut self) -> &mut [usize] {
        match self {
            Self::Whole(memo) => memo.words(),
            Self::Part(words) => words,
        }
    }
}

/// A bit for each state of a DFA at the default state limit.
const MEMO_WORDS: usize = words_for(10_240);

/// Room for the memo of any pattern. It is cleared only when a search first needs it.
#[derive(Clone)]
pub struct AnyMemo(pub(crate) Option<[usize; MEMO_WORDS]>);

impl Memo for AnyMemo {
    #[cold]
    #[inline(never)]
    #[allow(
        clippy::unnecessary_lazy_evaluations,
        reason = "the array is too large to make in vain"
    )]
    fn words(&mut self) -> &mut [usize] {
        self.0.get_or_insert_with(|| [0; MEMO_WORDS])
    }
}
