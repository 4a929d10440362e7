//! A program or a set, and an input in; a panic out, unless a search in chunks gives the matches of the whole.

use automata_core::lower::Set;
use automata_core::lower::program::text::Span;
use automata_core::lower::program::{Chunks, Program};
use automata_runtime::__private::direct::{self, Machines};
use automata_runtime::{Haystack, Piece};
use fastrand::Rng;

/// Up to this length an input is also fed one byte at a time.
const SHORT: usize = 3000;

pub(super) fn check_program<H: Haystack + ?Sized>(program: &Program<'_>, haystack: &H) {
    let mut searches = direct::Searches::new(program, haystack);
    let whole: Vec<_> = std::iter::from_fn(|| Some((0, searches.next_match()?))).collect();
    check::<H>(Machines::One(program.search), &[program.chunks], haystack.as_ref(), &whole);
}

/// What the set's `find_iter` gives, once that has been checked in chunks.
pub(super) fn set_find_all(set: &Set<'_>, input: &[u8]) -> Vec<(usize, Span)> {
    let whole = direct::set_find_all(set.by_rule, input);
    let check = if set.by_rule.is_text { check::<str> } else { check::<[u8]> };
    check(Machines::Set(set.by_rule), set.chunks, input, &whole);
    whole
}

fn check<H: Haystack + ?Sized>(
    machines: Machines<'_>,
    chunks: &[Option<&Chunks<'_>>],
    input: &[u8],
    whole: &[(usize, Span)],
) {
    if chunks.iter().any(Option::is_none) {
        return;
    }
    let (mut rng, mut buffer) = (Rng::with_seed(input.len() as u64), vec![0; input.len() + 1]);
    for longest in [input.len() / 3 + 2].into_iter().chain((input.len() <= SHORT).then_some(1)) {
        let (mut search, mut rest) = (direct::chunked::<H>(machines, chunks, &mut buffer), input);
        let (mut joined, mut matches) = (Vec::new(), Vec::new());
        let mut take = |piece: Piece<'_, direct::InChunks<'_, H>>| {
            let start = joined.len();
            joined.extend_from_slice(piece.as_bytes());
            if let Piece::Match(found) = piece {
                assert_eq!(found.offset(), start as u64);
                matches.push((found.index(), Span { start, end: joined.len() }));
            }
        };
        while !rest.is_empty() {
            let chunk =
                rest.split_off(..rng.usize(1..=longest).min(rest.len())).expect("it is no longer");
            search.feed(chunk, &mut take).expect("the buffer holds the whole input");
        }
        search.finish(&mut take).expect("the input is whole");
        assert!(
            joined == input,
            "in chunks of up to {longest} bytes, the pieces are not the input"
        );
        if let Some(at) =
            (0..matches.len().max(whole.len())).find(|&at| matches.get(at) != whole.get(at))
        {
            panic!(
                "in chunks of up to {longest} bytes, match {at} is {:?} and not {:?}",
                matches.get(at),
                whole.get(at)
            );
        }
    }
}
