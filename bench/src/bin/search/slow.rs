//! Searches that each defeat one kind of shortcut: a guard, a prefilter, a probe or a count.

use automata::bytes::regex;
use automata_bench::{Args, Table, Words, data};

use crate::job::{Tables, lines};

pub fn tables(args: &Args) -> [Table; 2] {
    let blocks = |count, head: &str, filler, tail: &str| {
        [head, &"x".repeat(filler), tail].concat().repeat(count)
    };
    let made = [
        blocks(5000, "<b>", 200, "\n"),
        blocks(400, "", 2500, "dream"),
        blocks(200, "", 5000, "dream"),
        "ACGT".repeat(16_384),
        "abcdefghijklmnopqrstuvwxyz\n".repeat(40_000) + "Mr Holmes",
        data::haystack("opensubtitles/en-sampled.txt"),
        data::haystack("opensubtitles/en-medium.txt"),
        "a".repeat(1 << 20),
        "fooYbarZquuf".repeat(10_000),
        "a".repeat(1000),
    ];
    let [tags, near, far, bases, letters, english, medium, mebibyte, misses, thousand] =
        made.each_ref().map(|text| [text.as_bytes()]);
    let agents = data::read("rules/agent-strings.txt");
    let [numbers, vowels] = ["(?:BE-?)?0?[0-9]{9}", "[AEIOU]"].map(|pattern| {
        let mut words = Words::new(pattern).expect("the pattern is valid");
        (0..8192).map(|_| words.draw(6) + "\n").collect::<String>()
    });
    let (agents, numbers, vowels) = (lines(&agents), lines(&numbers), lines(&vowels));
    #[rustfmt::skip]
    let rows = [
        ("a scan far past each match", both!(count, "<.*>"), &tags[..]),
        ("counts around a word", both!(count, ".{0,30}dream.{0,30}"), &near),
        ("long counts around a word", both!(count, ".{0,70}dream.{0,90}"), &far),
        ("a required byte that is absent", both!(count, "[ACGT]{0,30}A[ACGT]{20}N"), &bases),
        ("one far match behind a loop", both!(count, r"\w+\s+Holmes"), &letters),
        ("nested loops after a literal", both!(count, r"Sherlock(?:\s*.+\s*){0,10}Watson"), &english),
        ("URLs in subtitles", from_file!(count, url), &english),
        ("a count before a rare byte", both!(count, "[a-q][^u-z]{13}x"), &medium),
        ("a literal that differs at its end", both!(count, "aaaaaaaaaaaaaaaaaaaaaaaab"), &mebibyte),
        ("near misses of a literal", both!(count, "fooYbarZquux"), &misses),
        ("an input too long to match", both!(count, "^.{249}$"), &thousand),
        ("groups around a count", both!(groups, r"(Dar)win/(\d+).{0,100}\((?:i386|x86_64)\)"), &agents),
        ("groups after a common start", both!(groups, r"; {0,2}(Brand) ?([^;/]{1,100}?)(?: Build|\) AppleWebKit)"), &agents),
        ("`is_match` on a number", both!(is_match, "(?:BE-?)?0?[0-9]{9}"), &numbers),
        ("`is_match` on one byte", both!(is_match, "[AEIOU]"), &vowels),
    ];
    Tables::of("Search: inputs that defeat shortcuts", args, rows)
}
