//! A memo for a pattern whose size is not known when the caller is compiled.

use automata_program::words_for;

use super::failures::Memo;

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
