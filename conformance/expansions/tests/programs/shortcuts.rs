//! Shortcuts that pass over starts or stop early: each spares its steps, and loses no match.

use automata_core::lower::program::Strategy;
use automata_core::lower::{Arena, ForcedStrategy};
use automata_harness::Mode;
use automata_harness::programs::{Variant, check_search};
use automata_runtime::__private::direct::Searches;
use automata_runtime::__private::take_steps;

#[test]
fn a_match_that_starts_inside_a_failed_run_is_found() {
    // The scan from the first letter fails. That from `b` matches soon, late, or at the end of the input.
    let tails = ["bQZ.QZ!..", "bQZ....................QZ!..", "bQZ.QZ!"];
    let inputs = tails.map(|tail| Vec::from("aé".repeat(30) + tail));
    check_search("(?:[abé]*|b[QZ.]*)QZ!", Mode::Text, &inputs).unwrap();
}

#[test]
fn a_run_that_the_first_loops_read_is_not_read_again_from_each_place() {
    let (arena, variant) = (Arena::new(), Variant::Forced(ForcedStrategy::Attempts));
    let program =
        variant.build(&arena, r"\+? *[0-9]*[- ]*QZ[- ]*[0-9]", Mode::Text).unwrap().unwrap();
    let input = "- ".repeat(60) + "QZ +QZ1";
    take_steps();
    let found = Searches::new(&program, input.as_str()).next_match().map(|span| span.start);
    let steps = take_steps();
    assert_eq!(found, Some(input.len() - 4));
    assert!(steps < 8 * input.len() as u64, "{steps}");
}

#[test]
fn a_short_input_is_searched_from_the_literal_that_opens_a_match() {
    let inputs =
        ["href=<a é href=>", "<a \nhref=> <a href=é>", "<a href=", "é href=> é> <a href=x"]
            .map(Vec::from);
    for pattern in ["<a (.*)href=.?>", "(?:<a|é>).{0,60}href=", r"\b(a .*?)href=\b"] {
        check_search(pattern, Mode::Text, &inputs).unwrap();
    }
}

#[test]
fn is_match_stops_at_the_first_start_that_it_reads_back_to() {
    let arena = Arena::new();
    let program = Variant::Default.build(&arena, r"[a-zé]+\.[a-z]+$", Mode::Text).unwrap().unwrap();
    assert!(matches!(program.search.strategy, Strategy::AtEnd(_)));
    let input = "é".repeat(1000) + ".txt";
    take_steps();
    assert!(Searches::new(&program, input.as_str()).is_match_at(0));
    assert!(take_steps() < 100);
}
