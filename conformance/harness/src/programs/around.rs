//! Compares the programs of a pattern with look-around with the naive backtracker.

use automata_core::lower::{Arena, Codegen, Combination, Formula, Options, Plan};
use automata_core::{Error, Limits, Pattern};
use automata_runtime::__private::Program;
use automata_runtime::__private::direct::{self, Found, Searches, Stream};
use automata_runtime::Haystack;

use crate::backtracker::{Backtracker, Groups};
use crate::{Mode, inputs};

/// Short inputs that are drawn from the pattern, with and without its look-arounds.
pub fn around_inputs(oracle: &Backtracker, mode: Mode) -> Vec<Vec<u8>> {
    let likenesses = oracle.likenesses().into_iter().filter(|text| mode.parse(text).is_some());
    let drawn = likenesses.flat_map(|text| inputs(&text, mode, 1));
    drawn.filter(|input| input.len() <= 48).collect()
}

/// One of five ways to build a program: for speed, twice; for size; and with so few states that some machines,
/// or all, give way to the fallback.
pub fn around_options(choice: usize) -> Options {
    let (options, limit) = (Options::default(), |states| Limits::default().with_states(states));
    match choice % 5 {
        0 => Options { codegen: Codegen::Size, ..options },
        1 => Options { limits: limit(0), ..options },
        2 => Options { limits: limit(6), ..options },
        _ => options,
    }
}

/// Puts every question to the pattern's program.
///
/// # Errors
/// If the pattern is refused.
///
/// # Panics
/// At the first difference.
pub fn check_around(
    text: &str,
    mode: Mode,
    options: Options,
    haystacks: &[Vec<u8>],
) -> Result<(), Error> {
    let arena = Arena::new();
    let (input, pattern) = (mode.input(), Pattern::regex_for(text, mode.input())?);
    let program = Plan::for_regex(&arena, &pattern, input, options)?.program;
    let combination = Combination { formula: Formula::operand(), patterns: vec![pattern], input };
    let language = combination.to_dfa(options.limits).ok();
    let language = language.and_then(|dfa| Plan::for_language(&arena, &dfa, input, options).ok());
    let oracle = Backtracker::new(text, mode).expect("the oracle takes what we do");
    for haystack in haystacks {
        let case =
            format!("{text:?} as {mode:?} with {options:?} on \"{}\"", haystack.escape_ascii());
        match mode {
            Mode::Text => {
                searches(&program, &oracle, str::from_utf8(haystack).expect("text"), &case);
            }
            Mode::Bytes => searches(&program, &oracle, haystack.as_slice(), &case),
        }
        let accepts = oracle.anchored(haystack, 0, Some(haystack.len())).is_some();
        assert_eq!(direct::accepts(&program, haystack), accepts, "accepts: {case}");
        if program.whole.has_stream() {
            let mut stream = Stream::new(&program);
            haystack.chunks(2).for_each(|chunk| stream.feed(chunk));
            assert_eq!(stream.is_accepting(), accepts, "stream: {case}");
        }
        if haystack.len() <= 12 && haystack.is_ascii() {
            let is_word = |&end: &usize| oracle.anchored(&haystack[..end], 0, Some(end)).is_some();
            let longest = (0..=haystack.len()).rfind(is_word);
            assert_eq!(direct::longest_prefix(&program, haystack), longest, "prefix: {case}");
        }
        if let (Some(plan), Ok(_)) = (&language, str::from_utf8(haystack)) {
            assert_eq!(direct::accepts(&plan.program, haystack), accepts, "combination: {case}");
        }
        if !program.ends.is_none() && haystack.len() <= 12 {
            let ends_at = |&end: &usize| {
                let mut starts = oracle.starts(haystack, 0).take_while(|&start| start <= end);
                starts.any(|start| oracle.anchored(haystack, start, Some(end)).is_some())
            };
            let ends: Vec<_> = oracle.starts(haystack, 0).filter(ends_at).collect();
            assert_eq!(direct::match_ends(&program, haystack.chunks(3)), ends, "scanner: {case}");
        }
    }
    Ok(())
}

fn searches<H: Haystack + ?Sized>(
    program: &Program<'_>,
    oracle: &Backtracker,
    haystack: &H,
    case: &str,
) {
    let (input, new) = (haystack.as_ref(), || Searches::new(program, haystack));
    let mut found = Found::new(program).expect("a regex has groups");
    let groups = |found: &Found<'_>| -> Groups {
        found.groups().map(|span| span.map(|span| span.start..span.end)).collect()
    };
    for from in [0, 1, input.len() / 2, input.len()] {
        let right = oracle.captures_at(input, from);
        let whole = right.as_ref().and_then(|groups| groups[0].clone());
        assert_eq!(new().is_match_at(from), right.is_some(), "is_match_at({from}): {case}");
        assert_eq!(new().find_at(from).map(|s| s.start..s.end), whole, "find_at({from}): {case}");
        assert_eq!(new().shortest_match_at(from).is_some(), right.is_some(), "shortest: {case}");
        let ours = new().captures_at(from, &mut found).map(|_| groups(&found));
        assert_eq!(ours, right, "captures_at({from}): {case}");
    }
    super::chunks::check_program(program, haystack);
    let (mut spans, mut captures) = (new(), new());
    for right in oracle.all(input).into_iter().map(Some).chain([None]) {
        let whole = right.as_ref().and_then(|groups| groups[0].clone());
        assert_eq!(spans.next_match().map(|s| s.start..s.end), whole, "find_iter: {case}");
        let ours = captures.next_captures(&mut found).map(|_| groups(&found));
        assert_eq!(ours, right, "captures_iter: {case}");
    }
}
