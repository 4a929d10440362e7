//! Secret rules: every match of every rule in source code, where matches are rare.

use std::cell::RefCell;

use automata::Piece;
use automata::compat::RegexSet;
use automata_bench::{Args, Race, Table, Words, data, plant};

use crate::Sizes;
use crate::peers::{Hyperscan, Plain, Streaming, filtered, streaming};

/// The lines of one file.
const LINES: usize = 200;
/// `RegexSet` needs many seconds for all the files, so its table has one in this many.
const SAMPLE: usize = 12;

type Peer<'a> = Option<&'a RefCell<Hyperscan>>;

/// A checksum of all that a rule finds in a file.
macro_rules! matches_of {
    ($index:expr, $rule:expr, $file:expr) => {
        $rule.find_iter($file).map(|found| $index + found.start() + 3 * found.end()).sum::<usize>()
    };
}

pub fn print(args: &Args, sets: [(&str, Sizes); 2]) {
    let mut every = Table::new("Sets: every match of every rule, file by file");
    let mut scans = Table::new("Sets: one scan of all the source code");
    let mut chunks = Table::new("Sets: the source code in chunks");
    for (kind, sizes) in sets {
        for set in sizes {
            let name = format!("{kind}, {} rules", set.len());
            if args.wants("chunks") {
                let (text, peer) = (source_with_secrets(set), streaming(set).map(RefCell::new));
                for size in [1 << 16, 1500] {
                    chunks.push(in_chunks(&name, set, peer.as_ref(), &text, size).run());
                }
            }
            if args.wants(&name) {
                let text = source_with_secrets(set);
                let files = files(&text);
                let sample: Vec<_> = files.iter().copied().step_by(SAMPLE).collect();
                every.push(every_match(&name, set, &sample).run());
                let peer = Hyperscan::new(set).map(RefCell::new);
                let peer = peer.as_ref();
                scans.push(
                    which_rules(&format!("{name}, `matches` by file"), set, peer, &files).run(),
                );
                scans.push(which_rules(&format!("{name}, `matches`"), set, peer, &[&text]).run());
                scans.push(leftmost(&format!("{name}, `find_iter`"), set, peer, &text).run());
            }
        }
    }
    print!("{every}{scans}{chunks}");
}

fn in_chunks<'a>(
    name: &str,
    set: &'a RegexSet,
    peer: Option<&'a RefCell<Streaming>>,
    text: &'a str,
    size: usize,
) -> Race<'a> {
    let (input, mut buffer) = (text.as_bytes(), vec![0; 1 << 20]);
    let race = Race::new(format!("{name}, {size} bytes"), text.len())
        .with("automata", move || {
            let (mut search, mut count) = (set.chunked(&mut buffer), 0);
            let mut take =
                |piece: Piece<'_, _>| count += usize::from(matches!(piece, Piece::Match(_)));
            input.chunks(size).for_each(|chunk| search.feed(chunk, &mut take).unwrap());
            search.finish(&mut take).unwrap();
            count
        })
        .with("a slice", move || set.find_iter(str::from_utf8(input).unwrap()).count());
    match peer {
        Some(peer) => race.beside("Hyperscan", move || peer.borrow_mut()(input, size)),
        None => race,
    }
}

/// The project's source code, with a word of each rule and a near miss of each.
fn source_with_secrets(set: &RegexSet) -> String {
    let drawers = set.patterns().iter().filter_map(|rule| Words::new(rule));
    let words: Vec<_> = drawers.flat_map(|mut words| [words.draw(8), words.mutant(8)]).collect();
    plant(&data::source_code(), &words)
}

fn files(text: &str) -> Vec<&str> {
    let ends = text.match_indices('\n').map(|(at, _)| at + 1).step_by(LINES).skip(1);
    let cuts: Vec<_> = [0].into_iter().chain(ends).chain([text.len()]).collect();
    cuts.windows(2).map(|cut| &text[cut[0]..cut[1]]).collect()
}

fn every_match<'a>(name: &str, set: &'a RegexSet, files: &'a [&str]) -> Race<'a> {
    let (plain, filtered) = (Plain::new(set.patterns()), filtered(set.patterns()));
    let sum = |each: &dyn Fn(&str) -> usize| files.iter().map(|file| each(file)).sum();
    Race::new(name, files.iter().map(|file| file.len()).sum())
        .with("automata", move || {
            sum(&|file| set.matches(file).iter().map(|i| matches_of!(i, set.regex(i), file)).sum())
        })
        .with("RegexSet", move || {
            sum(&|file| {
                plain.set.matches(file).iter().map(|i| matches_of!(i, plain.each[i], file)).sum()
            })
        })
        .with("regex-filtered", move || {
            sum(&|file| filtered.matching(file).map(|(i, rule)| matches_of!(i, rule, file)).sum())
        })
}

/// Hyperscan gives only the ends of matches, so the answer here is which rules match in each file.
fn which_rules<'a>(name: &str, set: &'a RegexSet, peer: Peer<'a>, files: &'a [&str]) -> Race<'a> {
    let taken = peer.map_or_else(|| (0..set.len()).collect(), |peer| peer.borrow().rules.clone());
    let race =
        Race::new(name, files.iter().map(|file| file.len()).sum()).with("automata", move || {
            let matched = files.iter().flat_map(|file| set.matches(file));
            matched.filter(|index| taken.binary_search(index).is_ok()).map(|index| index + 1).sum()
        });
    match peer {
        Some(peer) => race
            .with("Hyperscan", move || files.iter().map(|file| peer.borrow_mut().sum(file)).sum()),
        None => race,
    }
}

/// The answer is checked against the leftmost of the rules' own matches.
fn leftmost<'a>(name: &str, set: &'a RegexSet, peer: Peer<'a>, text: &'a str) -> Race<'a> {
    let mut next: Vec<_> = (0..set.len()).map(|index| set.regex(index).find(text)).collect();
    let mut expected = 0;
    while let Some((start, index, end)) =
        (0..next.len()).filter_map(|i| next[i].map(|found| (found.start(), i, found.end()))).min()
    {
        expected += index + start + 3 * end;
        for (index, found) in next.iter_mut().enumerate() {
            if found.is_some_and(|found| found.start() < end) {
                *found = set.regex(index).find_at(text, end);
            }
        }
    }
    let race = Race::new(name, text.len()).expecting(expected).with("automata", move || {
        set.find_iter(text).map(|(index, found)| index + found.start() + 3 * found.end()).sum()
    });
    match peer {
        Some(peer) => race.beside("Hyperscan", move || peer.borrow_mut().sum(text)),
        None => race,
    }
}
