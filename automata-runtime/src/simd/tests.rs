//! Every kernel against the filters' plain definitions, at every length and alignment round the vector
//! widths, and beside pages that fault when they are read.

use std::vec::Vec;

use super::portable::Portable;
use super::*;

/// How a kernel looks a byte up in a [`BucketProbe`].
#[derive(Clone, Copy)]
enum Lookup {
    Nibbles,
    #[cfg(target_arch = "x86_64")]
    SixBits,
}

trait Definition: Filter {
    fn passes(&self, byte_at: impl Fn(usize) -> u8, lookup: Lookup) -> bool;
}

impl<const N: usize> Definition for [ByteRange; N] {
    fn passes(&self, byte_at: impl Fn(usize) -> u8, _: Lookup) -> bool {
        self.iter().any(|range| (range.first..=range.first + range.span).contains(&byte_at(0)))
    }
}

impl<const N: usize> Definition for [ByteProbe; N] {
    fn passes(&self, byte_at: impl Fn(usize) -> u8, _: Lookup) -> bool {
        self.iter().all(|probe| byte_at(probe.offset) | probe.ignored == probe.value)
    }
}

impl<const N: usize> Definition for [BucketProbe; N] {
    fn passes(&self, byte_at: impl Fn(usize) -> u8, lookup: Lookup) -> bool {
        let buckets = |probe: &BucketProbe| {
            let byte = usize::from(byte_at(probe.offset));
            match lookup {
                Lookup::Nibbles => probe.low[byte % 16] & probe.high[byte / 16],
                #[cfg(target_arch = "x86_64")]
                Lookup::SixBits => probe.six[byte % 64],
            }
        };
        self.iter().map(buckets).fold(u8::MAX, |all, each| all & each) != 0
    }
}

/// Checks the whole of `input` with every kernel that this CPU can run. Returns the number of hits.
fn check(filter: &impl Definition, input: &[u8]) -> usize {
    let check = |lookup, kernel: &dyn Fn(usize) -> Block| {
        let byte = |at: usize| input.get(at).copied().unwrap_or(0);
        let passes = |at: &usize| filter.passes(|offset| byte(at + offset), lookup);
        let (mut found, mut from) = (Vec::new(), 0);
        while from < input.len() {
            let block = kernel(from);
            found.extend(
                (0..BLOCK).filter(|bit| block.hits >> bit & 1 == 1).map(|bit| block.start + bit),
            );
            from = block.start + BLOCK;
        }
        assert_eq!(found, (0..input.len()).filter(passes).collect::<Vec<_>>(), "{input:?}");
        found.len()
    };
    #[cfg(target_arch = "x86_64")]
    {
        check(Lookup::Nibbles, &|from| x86::Sse2.scan(filter, input, from));
        if let Some(lanes) = x86::Avx2::detect() {
            check(Lookup::Nibbles, &|from| lanes.scan(filter, input, from));
        }
        if let Some(lanes) = x86::Avx512::detect() {
            check(Lookup::SixBits, &|from| lanes.scan(filter, input, from));
        }
    }
    check(Lookup::Nibbles, &|from| scan(Portable, filter, input, from))
}

fn bucket_probe(offset: usize, bytes: [u8; 2]) -> BucketProbe {
    let mut probe = BucketProbe { offset, low: [0; 16], high: [0; 16], six: [0; 64] };
    for (byte, bucket) in bytes.map(usize::from).into_iter().zip([0x01, 0x80]) {
        probe.low[byte % 16] |= bucket;
        probe.high[byte / 16] |= bucket;
        probe.six[byte % 64] |= bucket;
    }
    probe
}

/// The hits of each of five filters.
fn check_filters(input: &[u8]) -> [usize; 5] {
    let range = |first, span| ByteRange { first, span };
    let byte = |offset, ignored, value| ByteProbe { offset, ignored, value };
    [
        check(&[range(0, 0), range(b'a', 25), range(0xF0, 15)], input),
        check(&[byte(0, 0, 0xD1)], input),
        check(&[byte(REACH - 1, 0x20, b'a'), byte(1, 0, 0xD1)], input),
        check(&[bucket_probe(2, [b'a', 0xD1])], input),
        check(&[bucket_probe(0, [b'A', 0xFF]), bucket_probe(REACH - 1, [0, b'!'])], input),
    ]
}

/// Stretches of telling bytes, between stretches that no filter passes.
fn fill(bytes: &mut [u8], seed: &mut u32) {
    for stretch in bytes.chunks_mut(75) {
        let mut random = || {
            *seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            *seed as usize >> 24
        };
        let choices: &[u8] = if random() % 2 == 0 { b" " } else { b"aA!\0\xD1\xFF{" };
        stretch.fill_with(|| choices[random() % choices.len()]);
    }
}

#[test]
fn every_length_and_alignment() {
    let (mut buffer, mut seed, mut hits) = ([0; 6 * BLOCK], 1, [0; 5]);
    for len in 0..=4 * BLOCK + REACH + 1 {
        // Unoptimised, the whole product takes minutes; the alignments then rotate through the lengths.
        let step = if cfg!(debug_assertions) { 16 } else { 1 };
        for shift in (len % step..BLOCK).step_by(step) {
            fill(&mut buffer, &mut seed);
            let found = check_filters(&buffer[shift..shift + len]);
            hits = core::array::from_fn(|filter| hits[filter] + found[filter]);
        }
    }
    assert!(hits.iter().all(|&hits| hits > 100), "{hits:?}");
}

#[cfg(unix)]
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
    let mut seed = 2;
    for len in 0..=4 * BLOCK + REACH + 1 {
        fill(page, &mut seed);
        check_filters(&page[..len]);
        check_filters(&page[page.len() - len..]);
    }
}
