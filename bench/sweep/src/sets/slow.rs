//! Searches that each defeat one kind of shortcut: a guard, a prefilter, a probe or a count.

use automata_bench::data;

use super::Members;
use super::haystack::Haystack::{Agents, Blocks, Drawn, File, Repeat};
use super::haystack::{ENGLISH, MEDIUM, both_ways};
use crate::Method::{Captures, FindIter, IsMatch};
use crate::Mode;

pub(super) fn members() -> Members {
    let url = format!("(?i){}", data::alternatives("wild/url.txt"));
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
    ];
    let mut members = Members::new();
    for (pattern, method, haystack) in rows {
        for (mode, pattern) in [Mode::Text, Mode::Bytes].into_iter().zip(both_ways(pattern)) {
            members.push((pattern, mode, vec![haystack.row(method)]));
        }
    }
    members
}
