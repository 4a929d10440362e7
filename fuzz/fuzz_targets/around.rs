//! Any pattern with look-around is refused, or agrees with a naive backtracker and with fancy-regex.
//!
//! The pattern is the text up to the first zero byte, and what follows is one more haystack.
#![no_main]

use automata_core::{Limits, Pattern};
use automata_harness::programs::{around_inputs, around_options, check_around, check_beside_fancy};
use automata_harness::{Backtracker, Mode};

libfuzzer_sys::fuzz_target!(|data: &str| {
    let (text, haystack) = data.split_once('\0').unwrap_or((data, ""));
    // A large count only makes each run slow.
    let nfa = Pattern::regex(text).and_then(|each| each.to_nfa(Limits::default().with_states(300)));
    if nfa.is_ok_and(|nfa| nfa.state_count() <= 1_000)
        && let Some(oracle) = Backtracker::new(text, Mode::Text).filter(Backtracker::looks_around)
    {
        let mut haystacks = around_inputs(&oracle, Mode::Text);
        haystacks.push(haystack.into());
        drop(check_around(text, Mode::Text, around_options(data.len()), &haystacks));
        check_beside_fancy(text, &oracle, &haystacks);
    }
});
