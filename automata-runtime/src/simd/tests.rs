//! Every kernel against the filters' plain definitions, at every length and alignment round the vector
//! widths, and beside pages that fault when they are read.

use std::sync::Mutex;
use std::vec::Vec;

use automata_program::Literals;

use super::lanes::Lanes;
use super::portable::{Words32, Words64};
use super::*;

/// Long enough for the aligned loop to run more than once, and for every tail after it.
const LONGEST: usize = 10 * BLOCK;

fn for_each_kernel(mut test: impl FnMut(Kernel)) {
    static TURN: Mutex<()> = Mutex::new(());
    let _turn = TURN.lock();
    for &kernel in Kernel::available() {
        kernel.force();
        test(kernel);
    }
}

/// Holds a forward scan to `passes` over the whole input. Returns the number of hits.
fn check(input: &[u8], passes: impl Fn(usize) -> bool, scan: impl Fn(usize) -> Block) -> usize {
    let passing: Vec<_> = (0..input.len()).filter(|&at| passes(at)).collect();
    let mut from = 0;
    loop {
        let (block, ahead) = (scan(from), &passing[passing.partition_point(|&at| at < from)..]);
        let Some(&first) = ahead.first() else {
            assert_eq!(block, Block::none(input), "from {from} in {input:?}");
            return passing.len();
        };
        let starts = from.max(first.saturating_sub(BLOCK - 1))..=first;
        assert!(starts.contains(&block.start), "{block:?} from {from} in {input:?}");
        let inside = ahead.iter().take_while(|&&at| at < block.start + BLOCK);
        let hits = inside.fold(0, |hits, at| hits | 1 << (at - block.start));
        assert_eq!(block.hits, hits, "from {from} in {input:?}");
        // A search goes on after a block, or from a place inside it.
        from = if first % 2 == 0 { block.start + BLOCK } else { first + 1 + first % 23 };
    }
}

fn check_back(input: &[u8], passes: impl Fn(u8) -> bool, scan: impl Fn(usize) -> Option<usize>) {
    let last = input.iter().rposition(|&byte| passes(byte));
    for from in [0, last.unwrap_or(1), last.map_or(input.len(), |at| at + 1)] {
        assert_eq!(scan(from), last.filter(|&at| at >= from), "from {from} in {input:?}");
    }
}

fn is_within(ranges: &[ByteRange], byte: u8) -> bool {
    ranges.iter().any(|range| byte.wrapping_sub(range.first) <= range.span)
}

fn check_ranges(ranges: &[ByteRange], input: &[u8]) -> usize {
    let has = |byte| is_within(ranges, byte);
    check_back(input, has, |from| last_in_ranges(ranges, input, from));
    check(input, |at| has(input[at]), |from| in_ranges::<true>(ranges, input, from));
    check(input, |at| has(input[at]), |from| in_ranges::<false>(ranges, input, from))
}

fn check_bytes(probes: &[ByteProbe], input: &[u8]) -> usize {
    let sees = |at: usize, probe: &ByteProbe| {
        input.get(at + probe.offset).is_some_and(|byte| byte | probe.ignored == probe.value)
    };
    let passes = |at| probes.iter().all(|probe| sees(at, probe));
    if probes.len() <= 3 {
        check(input, passes, |from| by_bytes::<true>(probes, input, from));
    }
    check(input, passes, |from| by_bytes::<false>(probes, input, from))
}

fn check_buckets(probes: &[TeddyProbe], input: &[u8], kernel: Kernel) -> usize {
    let buckets = |at: usize, probe: &TeddyProbe| {
        let byte = usize::from(input.get(at + probe.offset).copied().unwrap_or(0));
        let low = match kernel {
            Kernel::Portable | Kernel::Sse2 | Kernel::Avx512 => probe.six[byte % 64],
            _ => probe.low[byte % 16],
        };
        low & probe.high[byte / 16]
    };
    let passes = |at| probes.iter().fold(u8::MAX, |all, probe| all & buckets(at, probe)) != 0;
    check(input, passes, |from| by_teddy::<true>(probes, input, from));
    check(input, passes, |from| by_teddy::<false>(probes, input, from))
}

/// Returns the positions that pass, whether or not the kernel leaves them to its caller.
fn check_teddies(probes: &[TeddyProbe], input: &[u8], kernel: Kernel) -> usize {
    let filters = probes.chunks(Literals::PROBES);
    let buckets = |at: usize, probe: &TeddyProbe| {
        let byte = usize::from(input.get(at + probe.offset).copied().unwrap_or(0));
        match kernel {
            Kernel::Avx512 => probe.six[byte % 64],
            _ if probe.offset < Teddies::WHOLE_BYTES => {
                probe.low[byte % 16] & probe.high[byte / 16]
            }
            _ => probe.low[byte % 16],
        }
    };
    let passes = |at| {
        filters
            .clone()
            .any(|filter| filter.iter().fold(u8::MAX, |all, probe| all & buckets(at, probe)) != 0)
    };
    let mut from = 0;
    loop {
        let Block { start, hits } = by_teddies(probes, input, from);
        assert!(from <= start && !(from..start).any(passes), "from {from} in {input:?}");
        if hits == 0 {
            let has_shuffle = !matches!(kernel, Kernel::Portable | Kernel::Sse2);
            assert!(if has_shuffle {
                input.len() - start < BLOCK + Literals::PROBES
            } else {
                start == from
            });
            return (0..input.len()).filter(|&at| passes(at)).count();
        }
        let expected = (0..BLOCK).fold(0, |hits, bit| hits | u64::from(passes(start + bit)) << bit);
        assert_eq!(hits, expected, "from {from} in {input:?}");
        from = start + 1 + (start + 40) % BLOCK;
    }
}

/// A probe for two buckets. A bucket without a byte takes any, as that of a shorter literal does.
fn bucket_probe(offset: usize, bytes: [Option<u8>; 2]) -> TeddyProbe {
    let mut probe = TeddyProbe::new(offset);
    for (byte, bucket) in bytes.into_iter().zip([0, 7]) {
        byte.map_or(0..=255, |byte| byte..=byte).for_each(|byte| probe.allow(byte, bucket));
    }
    probe
}

const FILTERS: usize = 21;

/// Checks one of the filters, among which is every length that is unrolled. Returns its hits.
fn check_filter(number: usize, input: &[u8], kernel: Kernel) -> usize {
    let ranges = [(b'a', 25), (0, 0), (0xF0, 15), (b'!', 0), (0x7B, 0x60), (b'A', 1)]
        .map(|(first, span)| ByteRange { first, span });
    let byte = |offset, ignored, value| ByteProbe { offset, ignored, value };
    let exact = [byte(1, 0, 0xD1), byte(9, 0, b'a'), byte(0, 0, 0), byte(9, 0, b'a')];
    let loose =
        [byte(4, 0x20, b'a'), byte(0, 0xD1, 0xD1), byte(17, 0x2E, 0xFF), byte(1, 0xFF, 0xFF)];
    let both = |offset, a, b| bucket_probe(offset, [Some(a), Some(b)]);
    let short = |offset, a| bucket_probe(offset, [Some(a), None]);
    match number {
        0..6 => check_ranges(&ranges[..=number], input),
        6..9 => check_bytes(&exact[..=number - 6], input),
        9 => check_bytes(&exact, input) + check_bytes(&loose, input),
        10 => check_bytes(&[byte(255, 0x20, b'a'), byte(0, 0, b'!')], input),
        11 => check_bytes(&[byte(2, 0, b'a'), byte(5, 0, 0)], input),
        12 => check_buckets(&[both(2, b'a', 0xD1)], input, kernel),
        13 => check_buckets(&[both(0, b'A', 0xFF), both(31, 0, b'!')], input, kernel),
        14 => check_buckets(&[both(0, b'A', 0xFF), short(255, b'a')], input, kernel),
        15 => check_buckets(
            &[both(3, b'!', 0xD1), both(0, b'a', b'A'), both(1, b'A', 0xFF)],
            input,
            kernel,
        ),
        16 => {
            let probes = [both(0, b'a', 0xD1), short(7, b'!'), both(1, 0, b'A'), short(18, 0xFF)];
            check_buckets(&probes, input, kernel)
        }
        17 => {
            let words: [&[u8]; 4] = [b"aA!", b"\xD1\0", b"{a    ", b"!\xFF"];
            let probe = |index: usize| {
                let (first, offset) = (index / Literals::PROBES * 2, index % Literals::PROBES);
                bucket_probe(
                    offset,
                    [first, first + 1].map(|word| words[word].get(offset).copied()),
                )
            };
            check_teddies(&(0..2 * Literals::PROBES).map(probe).collect::<Vec<_>>(), input, kernel)
        }
        _ => check_bytes(&loose[..=number - 18], input),
    }
}

/// Stretches of telling bytes, between stretches of spaces.
fn fill(bytes: &mut [u8], seed: &mut u32) {
    let mut random = || {
        *seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (*seed >> 24) as usize
    };
    let rarity = 1 + random() % 4;
    for stretch in bytes.chunks_mut(5 + random() % 100) {
        let choices: &[u8] = if random() % rarity == 0 { b"aA!\0\xD1\xFF{" } else { b" " };
        stretch.fill_with(|| choices[random() % choices.len()]);
    }
}

/// Unoptimised, every case would take minutes. They then take turns through the lengths.
fn cases(count: usize, len: usize) -> impl Iterator<Item = usize> {
    let step = if cfg!(debug_assertions) && len > 20 { FILTERS } else { 1 };
    (len % step..count).step_by(step)
}

#[test]
fn every_length_and_alignment() {
    for_each_kernel(|kernel| {
        let (mut buffer, mut seed, mut hits) = ([0; LONGEST + BLOCK], 1, [0; FILTERS]);
        // Miri is a thousand times slower. This step still brings every filter to some long input.
        for len in (0..=LONGEST).step_by(if cfg!(miri) { 11 } else { 1 }) {
            for number in cases(FILTERS, len) {
                for round in 0..if cfg!(debug_assertions) { 1 } else { 16 } {
                    let input = &mut buffer[(len / 3 + 5 * round + number) % BLOCK..][..len];
                    fill(input, &mut seed);
                    hits[number] += check_filter(number, input, kernel);
                }
            }
        }
        // Miri's few inputs have no hit for the rarest filters.
        assert!(cfg!(miri) || hits.iter().all(|&hits| hits > 0), "{kernel:?}: {hits:?}");
    });
}

#[test]
fn a_lone_hit_is_found_at_every_distance() {
    let probes = [ByteProbe { offset: 2, ignored: 0, value: b'x' }];
    for_each_kernel(|kernel| {
        let buckets = [bucket_probe(2, [Some(b'x'); 2])];
        for at in cases(LONGEST, 64) {
            let mut input = [b' '; LONGEST];
            input[at] = b'x';
            assert_eq!(check_bytes(&probes, &input), usize::from(at >= 2));
            assert_eq!(check_buckets(&buckets, &input, kernel), usize::from(at >= 2));
        }
    });
}

/// Half of a byte, or six bits of it, would take common letters for digits and punctuation.
#[test]
fn a_bucket_of_one_byte_passes_no_other() {
    let input: Vec<_> = (0..=255).collect();
    for_each_kernel(|kernel| {
        for byte in [b'4', b'.', b't', 0xD1] {
            let hits = check_buckets(&[bucket_probe(0, [Some(byte); 2])], &input, kernel);
            assert_eq!(hits, 1, "{kernel:?}: {byte}");
        }
    });
}

/// Words do by carries what vectors have instructions for, so they are asked about every kind of range.
#[test]
#[cfg_attr(miri, ignore = "it tries arithmetic, and takes too long")]
fn words_of_both_widths_know_every_range() {
    fn check_words(lanes: impl Lanes, ranges: &[ByteRange], input: &[u8]) {
        let scan = |from| Forward::start(lanes, Ranges(ranges), input, from);
        check(input, |at| is_within(ranges, input[at]), scan);
    }
    let input: Vec<_> = (0..=255u8).map(|index| index.wrapping_mul(77)).collect();
    let edges = [0, 1, 2, 0x41, 0x7E, 0x7F, 0x80, 0x81, 0xC2, 0xFE, 0xFF];
    for (first, span) in edges.iter().flat_map(|&first| edges.map(|span| (first, span))) {
        for len in [3, 7, 70, 256] {
            check_words(Words32, &[ByteRange { first, span }], &input[..len]);
            check_words(Words64, &[ByteRange { first, span }], &input[..len]);
        }
    }
}

#[test]
fn nearby_finds_the_first_or_leaves_a_short_tail() {
    fn check_lanes<L: Lanes>(lanes: L) {
        let ranges = [ByteRange { first: b'x', span: 0 }, ByteRange { first: 0x80, span: 0x7F }];
        for exit in 0..40 {
            let mut input = [b' '; 40];
            input[exit..].fill(if exit % 2 == 0 { b'x' } else { 0xD1 });
            for at in 0..=exit {
                match scan::nearby(lanes, Ranges(&ranges), &input, at) {
                    Ok(found) => assert_eq!(found, exit),
                    Err(tail) => assert!(at <= tail && tail <= exit && 40 - tail < L::WIDTH),
                }
            }
        }
    }
    check_lanes(native::BASELINE);
    check_lanes(Words32);
    check_lanes(Words64);
}

#[cfg(all(unix, not(miri)))]
#[test]
#[allow(unsafe_code)]
fn no_kernel_reads_outside_its_slice() {
    // SAFETY: the slice is the middle of three fresh pages, and the only one that may be touched. They
    // are never unmapped.
    let page = unsafe {
        let size = libc::sysconf(libc::_SC_PAGESIZE) as usize;
        let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS;
        let pages = libc::mmap(core::ptr::null_mut(), 3 * size, libc::PROT_NONE, flags, -1, 0);
        assert_ne!(pages, libc::MAP_FAILED);
        assert_eq!(libc::mprotect(pages.add(size), size, libc::PROT_READ | libc::PROT_WRITE), 0);
        core::slice::from_raw_parts_mut(pages.add(size).cast::<u8>(), size)
    };
    let (size, mut seed) = (page.len(), 2);
    for_each_kernel(|kernel| {
        for len in 0..=LONGEST {
            for range in [0..len, size - len..size] {
                fill(&mut page[range.clone()], &mut seed);
                for number in cases(FILTERS, len) {
                    check_filter(number, &page[range.clone()], kernel);
                }
            }
        }
    });
}
