//! Searches that each defeat one kind of shortcut: a guard, a prefilter, a probe or a count.

use automata_bench::{data, fail};

use super::Members;
use super::hard::{LONG_TAILS, WITHOUT_ENDS};
use super::haystack::Haystack::{Agents, Blocks, Drawn, File, Hard, Random, Repeat, Runs};
use super::haystack::{ENGLISH, MEDIUM, both_ways};
use crate::Method::{Captures, FindIter, IsMatch};
use crate::Mode;

pub(super) fn members() -> Members {
    let url = format!("(?i){}", data::alternatives("wild/url.txt"));
    let dictionary = data::alternatives("dictionary/english/length-15.txt");
    let address = line_with("regexlib/patterns.txt", r"\x20+STREET|ST|DRIVE");
    let password = line_with("rebar/benchmarks/regexes/wild/noseyparker.txt", "|USERNAME|user|");
    #[rustfmt::skip]
    let rows = [
        ("<.*>", FindIter, Blocks(5000, "<b>", "x", 200, "\n")),
        (".{0,30}dream.{0,30}", FindIter, Blocks(400, "", "x", 2500, "dream")),
        (".{0,70}dream.{0,90}", FindIter, Blocks(200, "", "x", 5000, "dream")),
        ("[ACGT]{0,30}A[ACGT]{20}N", FindIter, Repeat("ACGT", 16_384, "")),
        (r"\w+\s+Holmes", FindIter, Repeat("abcdefghijklmnopqrstuvwxyz\n", 40_000, "Mr Holmes")),
        (r"Sherlock(?:\s*.+\s*){0,10}Watson", FindIter, File(ENGLISH)),
        (&url, FindIter, File(ENGLISH)),
        ("[a-q][^u-z]{13}x", FindIter, File(MEDIUM)),
        ("aaaaaaaaaaaaaaaaaaaaaaaab", FindIter, Repeat("a", 1 << 20, "")),
        ("fooYbarZquux", FindIter, Repeat("fooYbarZquuf", 10_000, "")),
        ("^.{249}$", FindIter, Repeat("a", 1000, "")),
        (r"(Dar)win/(\d+).{0,100}\((?:i386|x86_64)\)", Captures, Agents),
        (r"; {0,2}(Brand) ?([^;/]{1,100}?)(?: Build|\) AppleWebKit)", Captures, Agents),
        ("(?:BE-?)?0?[0-9]{9}", IsMatch, Drawn),
        ("[AEIOU]", IsMatch, Drawn),
        // Long counts, in text that keeps many of their steps alive.
        (r".{80,};|\d+", FindIter, Blocks(200, "", "some text 12 ", 40, "\n")),
        (r"[^ ]{100}--|[^ ]*[abc]--\W{6}", FindIter, Repeat("abcdefg-", 12_500, "\nA--xx")),
        (r".{4}[^>]{33,}\p{Ll}+://|[a-f0-9]*?\p{Ll}+?|ERROR[^>]", FindIter, Repeat("DRY 7", 20_000, "0ERROR ")),
        ("[^u-z]{2,255}.{5}[а-я]{2,}", FindIter, Repeat("很", 33_000, "\nabcdefgауараяаа")),
        // This one is slow under `--compat`.
        (r"x, |\S{0,200}?(?:\S+|\S{8}x, )\r\n", FindIter, Repeat(",", 10_000, "x, ")),
        // An NFA of thousands of states, whose simulation needs much memory.
        ("[ab]*a[ab]{5000}c", FindIter, Random("[ab]", 100_000, "c")),
        // Nothing but near misses.
        (r"\d{1,2}d \d{1,2}h", FindIter, Repeat("12d 34", 17_000, "")),
        (&dictionary, FindIter, Hard(WITHOUT_ENDS)),
        // Ambiguous patterns that have no DFA, on long near misses.
        (&address, FindIter, Hard(WITHOUT_ENDS)),
        (&password, FindIter, Hard(LONG_TAILS)),
    ];
    let mut members = Members::new();
    for (pattern, method, haystack) in rows {
        for (mode, pattern) in [Mode::Text, Mode::Bytes].into_iter().zip(both_ways(pattern)) {
            members.push((pattern, mode, vec![haystack.row(method)]));
        }
    }
    // Another huge NFA. `regex` refuses it for its size unless Unicode is off.
    let gaps = Runs(&[("ab", 300), (" ", 9100), ("c", 1)]).row(FindIter);
    members.push(("(?s-u)a.{0,9000}b.{0,9000}c".into(), Mode::Bytes, vec![gaps]));
    members
}

/// The first pattern of a data file that holds `part`.
fn line_with(file: &str, part: &str) -> String {
    let found = data::read(file).lines().find(|line| line.contains(part)).map(String::from);
    found.unwrap_or_else(|| fail(format!("{file} has no pattern with `{part}`")))
}
