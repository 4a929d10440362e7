//! Any pattern's program agrees with `regex`, under every strategy and on every vector kernel.
//!
//! The first byte chooses the mode and the kind of pattern. A pattern is either the text up to the first
//! zero byte, or drawn with that text as its seed. What follows is one more haystack, beside those that are
//! drawn from the pattern. One time in four, the pattern is cut at each `|` into the rules of a set.
#![no_main]

use automata_harness::programs::{check_search, check_set_program, random_pattern, set_inputs};
use automata_harness::{Call, Mode, inputs};
use regex_syntax::hir::{Hir, HirKind};

/// A larger pattern only makes each run slow.
const LARGEST: usize = 600;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&kind, data)) = data.split_first() else { return };
    let mut parts = data.splitn(2, |&byte| byte == 0);
    let (text, haystack) = (parts.next().unwrap_or_default(), parts.next().unwrap_or_default());
    let (pattern, mode) = match kind % 4 {
        0 => {
            random_pattern(text.iter().fold(0, |seed, &byte| seed.rotate_left(8) ^ u64::from(byte)))
        }
        1 => (String::from_utf8_lossy(text).into_owned(), Mode::Bytes),
        _ => (String::from_utf8_lossy(text).into_owned(), Mode::Text),
    };
    let own = match mode {
        Mode::Text => String::from_utf8_lossy(haystack).into_owned().into_bytes(),
        Mode::Bytes => haystack.to_vec(),
    };
    let with_own = |drawn: Vec<Vec<u8>>| [drawn, vec![own.repeat(20), own.clone()]].concat();
    let verdict = if kind / 4 % 4 == 3 {
        let rules = pattern.split('|').filter(|rule| is_worth_trying(rule, mode));
        let rules: Vec<_> = rules.map(String::from).collect();
        check_set_program(&rules, mode, &with_own(set_inputs(&rules, mode)))
    } else if is_worth_trying(&pattern, mode) {
        check_search(&pattern, mode, &with_own(inputs(&pattern, mode, 1))).map(drop)
    } else {
        Ok(())
    };
    if let Err(fault) = verdict {
        panic!("{fault}");
    }
});

fn is_worth_trying(pattern: &str, mode: Mode) -> bool {
    let parsed = regex_syntax::ParserBuilder::new().utf8(false).build().parse(pattern);
    parsed.is_ok_and(|hir| size(&hir) <= LARGEST) && Call::new(mode, pattern).is_valid()
}

/// The nodes of the pattern, with its counts written out.
fn size(hir: &Hir) -> usize {
    let inside = hir.kind().subs().iter().map(size).fold(0, usize::saturating_add);
    match hir.kind() {
        HirKind::Repetition(count) => {
            inside.saturating_mul(count.max.unwrap_or(count.min).max(1) as usize)
        }
        _ => inside.saturating_add(1),
    }
}
