//! Any text is an error or a pattern, on a small stack. What `regex` takes is taken, and both stages give its matches.
#![no_main]

use automata_harness::{Mode, inputs};
use automata_runtime::compat::{Error, bytes, fancy};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&options, text)) = data.split_first() else { return };
    let Ok(text) = str::from_utf8(text) else { return };
    let long = &"\0".repeat(1 << 15);
    let ours = on_a_small_stack(|| {
        // Perl's constructs have the target `around`.
        if options % 4 == 0
            && let Ok(regex) = fancy::Regex::new(text)
        {
            _ = (regex.captures(text), regex.find_from_pos(long, long.len()), regex.captures(text));
        }
        build!(bytes::RegexBuilder::new(text), options)
    });
    let (ours, right) = match (ours, build!(regex::bytes::RegexBuilder::new(text), options)) {
        (Ok(ours), Ok(right)) => (ours, right),
        (_, Err(regex::Error::CompiledTooBig(_))) => return,
        (Err(Error::Syntax(ours)), Err(right)) => return assert_eq!(ours, right.to_string()),
        // A pattern may be both too large and malformed. A count of zero hides any size from `regex`.
        (Err(Error::CompiledTooBig(_)), right) if right.is_err() || text.contains('{') => return,
        (ours, right) => panic!("{:?} here, and {:?} there", ours.err(), right.err()),
    };
    let drawn =
        regex::bytes::Regex::new(text).map(|_| inputs(text, Mode::Bytes, 1)).unwrap_or_default();
    let haystacks: Vec<_> =
        drawn.into_iter().filter(|input| input.len() < 200).take(8).chain([text.into()]).collect();
    for _ in 0..2 {
        for haystack in &haystacks {
            let found: Vec<_> = on_a_small_stack(|| {
                ours.captures_iter(haystack).map(|groups| groups.get_match().range()).collect()
            });
            assert_eq!(
                found,
                right.find_iter(haystack).map(|found| found.range()).collect::<Vec<_>>(),
                "on {haystack:?}"
            );
        }
        on_a_small_stack(|| ours.is_match_at(long.as_bytes(), long.len()));
    }
});

fn on_a_small_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    let small = std::thread::Builder::new().stack_size(256 * 1024);
    std::thread::scope(|scope| small.spawn_scoped(scope, work).unwrap().join().unwrap())
}

macro_rules! build {
    ($builder:expr, $options:ident) => {{
        let on = |bit: u8| $options >> bit & 1 == 1;
        let terminator = if on(7) { b'a' } else { b'\n' };
        let mut builder = $builder;
        builder.case_insensitive(on(2)).multi_line(on(3)).ignore_whitespace(on(4)).octal(on(5));
        builder.unicode(!on(6)).line_terminator(terminator).build()
    }};
}
use build;
