//! The smallest case of each fault that the conformance suites have found in an expansion.
#![deny(warnings)]

use automata::{bytes, dfa, regex};

#[test]
fn the_empty_language_has_no_live_state_to_start_from() {
    assert!(!dfa!("∅", codegen = size).accepts(""));
    assert!(!dfa!("a∅", codegen = match).accepts("a"));
    assert!(!regex!("[a&&b]", codegen = size).accepts("a"));
    assert!(!regex!(r"\w[a&&b]", codegen = size).accepts("éa"));
    assert!(regex!("[a&&b]", codegen = size).stream().is_dead());
}

#[test]
fn a_prefix_that_cuts_a_character_ends_in_no_word() {
    let end = |found: Option<bytes::Match>| found.map(|found| found.end());
    assert_eq!(end(bytes::regex!(r"a\b(?-u:.)").longest_prefix("aé".as_bytes())), Some(2));
    assert_eq!(end(bytes::regex!(r"a\b(?-u:.)+").longest_prefix("a中b".as_bytes())), Some(3));
    assert_eq!(end(bytes::regex!(r"a\B(?-u:.)").longest_prefix("aé".as_bytes())), None);
    assert_eq!(end(bytes::regex!(r"a\B(?-u:.)+").longest_prefix("aéb".as_bytes())), Some(4));
}

/// `regex` 1.13 finds this match, but its `is_match` misses it.
#[test]
fn an_empty_match_inside_a_character_hides_no_other() {
    let pattern = regex!(r"\s|(?-u:\B)");
    assert!(pattern.is_match("s\u{A0}s"));
    assert_eq!(pattern.find("s\u{A0}s").unwrap().range(), 1..3);
}

#[test]
fn a_group_under_a_count_of_zero_takes_no_part_in_a_record() {
    let groups = regex!("(?:(a)b){0}(c{8})", state_limit = 0).captures("cccccccc").unwrap();
    assert_eq!((groups.get(1), &groups[2]), (None, "cccccccc"));
}

#[test]
fn an_anchored_attempt_that_needs_a_deeper_stack_is_tried_again() {
    let re = regex!("^(?:abcdefghijklmnopqrstuvwxyz(?:0x)?0123456789)*[a-z]*$", state_limit = 0);
    for rounds in [10, 150, 1500] {
        let input = "abcdefghijklmnopqrstuvwxyz0123456789".repeat(rounds);
        assert_eq!(re.find(&input).map(|found| found.range()), Some(0..input.len()), "{rounds}");
    }
}

#[test]
fn a_scan_that_stops_inside_a_character_loses_no_match() {
    let re = regex!(r"\x00\rAA[aé中😀]{16}\rb", state_limit = 12);
    for shift in 0..8 {
        let misses = format!("\0\rAA😀😀\0\rAA😀😀\0\rAA{}中😀", "a".repeat(shift));
        let input = format!("{misses}\0\rAAaa中😀ééé😀aa中é中ééé\rb");
        assert_eq!(re.find(&input).map(|found| found.start()), Some(misses.len()), "{shift}");
        assert!(re.is_match(&input), "{shift}");
    }
}

#[test]
fn a_prefilter_before_look_around_reads_the_classes_of_the_merged_branches() {
    let re = regex!("[^a]*[ab](?:.| |[^a])(?=(?m:^))");
    assert_eq!(re.find("xa\nx").map(|found| found.range()), Some(0..3));
}

/// Its probes hold arrays that are copied from byte strings, which no argument of a call may borrow for good.
#[test]
fn a_shared_regex_with_several_needles_compiles() {
    let browser = automata::compat::regex!(r"(?:Chrome|CrMo|CriOS)/([.0-9]+)");
    assert_eq!(&browser.captures("CriOS/1.2").unwrap()[1], "1.2");
}

#[test]
fn a_bracket_that_ends_a_range_opens_no_class() {
    let groups = automata::regex!(r"[+-[](a)[--[b]](?=c)(c)").captures("Aabc").unwrap();
    assert_eq!((&groups[1], &groups[2]), ("a", "c"));
}
