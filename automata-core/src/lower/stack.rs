//! The tables of an NFA in, the working memory that its engines may take out.

use automata_program::{MOST_SCRATCH_WORDS, Nfa, words_for};

use super::options::{Effort, Options};
use crate::{Error, ErrorKind};

/// The most bytes that one simulation may take, with words of 64 bits.
const LIMIT: usize = 8 * MOST_SCRATCH_WORDS as usize;
/// Groups are found in more passes once one would take more than this.
const WINDOW_BYTES: usize = 16 * 1024;

/// The same on every target, so that every build decides alike.
fn bytes(nfa: &Nfa<'_>, width: usize) -> usize {
    8 * (nfa.words(width) - words_for(nfa.edge_count) + nfa.edge_count.div_ceil(64))
}

/// Whether an NFA takes so little memory that it may be chosen over a DFA that the limit allows.
pub(super) fn is_modest(nfa: &Nfa<'_>) -> bool {
    bytes(nfa, 1) <= 64 * 1024
}

/// Refuses a simulation with threads that would take too much memory. One that is planned at run time has the heap.
pub(super) fn check(nfa: &Nfa<'_>, options: Options) -> Result<(), Error> {
    // `longest_prefix` takes four sets of states, in as many bytes as the others have words.
    let needed = bytes(nfa, 1).max(8 * 4 * nfa.set_bytes());
    if needed <= LIMIT || options.effort != Effort::Ahead {
        return Ok(());
    }
    let (needed, limit) = (needed.div_ceil(1024), LIMIT / 1024);
    let message = format!(
        "the DFA passes the state limit, and the fallback would take {needed} KiB of memory, \
         which passes its limit of {limit} KiB"
    );
    Err(Error::new(ErrorKind::SizeLimit, message)
        .with_help("use smaller counts, or raise `state_limit` if the DFA is not much larger"))
}

/// How many of `slots` to track in one pass.
pub(super) fn widest_window(nfa: &Nfa<'_>, slots: usize) -> usize {
    (2..=slots).take_while(|&width| bytes(nfa, width) <= WINDOW_BYTES).last().unwrap_or(1)
}
