//! Matching never allocates.
#![allow(unsafe_code, reason = "an allocator cannot be written without it")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::hint::black_box;

use automata::{dfa, regex};

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });
thread_local!(static LIVE: Cell<isize> = const { Cell::new(0) });

struct Counting;

// SAFETY: every call is passed on to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        LIVE.set(LIVE.get() + 1);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        LIVE.set(LIVE.get() - 1);
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn allocations(run: impl FnOnce()) -> usize {
    let before = ALLOCATIONS.get();
    run();
    ALLOCATIONS.get() - before
}

#[cfg(feature = "runtime")]
#[test]
fn a_pattern_of_run_time_is_freed_and_shared() {
    use automata::compat::{Regex, RegexSet};
    let text = "é=1 ".repeat(20_000);
    let work = || {
        let (regex, set) =
            (Regex::new(r"(?<key>\w+)\b=").unwrap(), RegexSet::new([r"\w=", "x"]).unwrap());
        assert!(regex.captures(&text).is_some() && set.is_match(&text));
        assert_eq!(allocations(|| drop((regex.clone(), set.clone(), regex.captures(&text)))), 0);
    };
    // The first use fills the tables that all patterns share.
    work();
    let before = LIVE.get();
    work();
    assert_eq!(LIVE.get(), before);
}

#[test]
fn no_method_allocates() {
    assert_eq!(allocations(|| drop(black_box(Box::new(0)))), 1, "the counter works");
    let input = "année=2026 x=1 ".repeat(50);
    let mut out = String::with_capacity(input.len());
    macro_rules! search_with {
        ($re:expr) => {{
            let re = $re;
            assert!(!re.accepts(&input) && re.is_match(&input));
            assert_eq!(re.find_iter(&input).count(), 100);
            assert_eq!(re.captures_iter(&input).filter(|pair| pair.key == "x").count(), 50);
            assert_eq!(re.split(&input).count(), 101);
            assert_eq!(re.longest_prefix(&input).map(|m| m.len()), Some(11));
            out.clear();
            re.replace_all_into(&input, "$2", &mut out).unwrap();
            assert!(out.starts_with("2026 1 "));
        }};
    }
    let count = allocations(|| {
        assert!(dfa!("(0+1)*1(0+1)").accepts(black_box("0110")));
        search_with!(regex!(r"(?<key>\w+)=(\d+)"));
        search_with!(regex!(r"(?<key>\w+)=(\d+)", state_limit = 0));
    });
    assert_eq!(count, 0);
}

#[test]
fn sixteen_groups_of_the_shared_type_do_not_allocate() {
    let regex = automata::compat::regex!(
        "(?:(a+)|(b+)|(c+)|(d+)|(e+)|(f+)|(g+)|(h+)|(i+)|(j+)|(k+)|(l+)|(m+)|(n+)|(o+)|(p+))*z"
    );
    let count = allocations(|| {
        assert_eq!(regex.captures_iter("az pz z").filter(|c| c.get(16).is_some()).count(), 1);
        assert!(regex.captures_read(&mut regex.capture_locations(), "az").is_some());
    });
    assert_eq!(count, 0);
}

#[test]
fn typed_parsing_and_its_errors_do_not_allocate() {
    #[derive(automata::FromPattern)]
    #[pattern(r"([0-9.]+):([0-9]+)")]
    struct Socket(std::net::Ipv4Addr, u16);

    let count = allocations(|| {
        let socket = Socket::parse(black_box("127.0.0.1:80")).unwrap();
        assert!(socket.0.is_loopback() && socket.1 == 80);
        assert_eq!(Socket::parse_iter("1.2:3 1.2.3.4:70000").filter(Result::is_err).count(), 2);
    });
    assert_eq!(count, 0);
}

#[test]
fn input_in_chunks_does_not_allocate() {
    let (input, mut buffer) = ("é key=2026 ".repeat(500), [0; 64]);
    let count = allocations(|| {
        let replaced = regex!(r"(\w+)=\d+\b").chunked(&mut buffer).replace_all(
            input.as_bytes(),
            std::io::sink(),
            "$1",
        );
        assert_eq!(replaced.unwrap(), 500);
        assert!(
            automata::regex_set!["é", r"\d+"].chunked(&mut buffer).feed(&input, |_| {}).is_ok()
        );
    });
    assert_eq!(count, 0);
}

#[test]
fn lexers_and_sets_do_not_allocate() {
    #[derive(automata::Lexer)]
    #[lexer(skip = r"/\*.*?\*/")]
    enum Token {
        #[regex(r"\w+")]
        Word,
    }
    let input = "é/**/x/* ".repeat(50);
    let count = allocations(|| {
        assert_eq!(Token::lexer(&input).flatten().count(), 51);
        assert!(automata::regex_set!["x", "y"].matches(&input).iter().eq([0]));
        assert!(automata::regex_set!["x", "y", state_limit = 0].matches(&input).iter().eq([0]));
    });
    assert_eq!(count, 0);
}
