//! Searches on processors that have no `std` here: AVR, whose `usize` has 16 bits, and big-endian
//! AArch64. It prints a checksum for each pattern. On x86-64 it prints those of `regex` instead.
//!
//! The patterns do not all fit an AVR at once, so the programs `part0` to `part9` each take one.
#![cfg_attr(not(target_arch = "x86_64"), no_std, no_main)]
#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]

use core::hint::black_box;
use core::ops::Range;

macro_rules! text {
    () => {
        "Did Holmes write to j.h.watson@bart.org?\nIn 1891-1894 HOLMES was away from Baker St, and \
         \"nobody, not even Watson, knew of his long and winding travels\" until Adler spoke.\n\
         Words such as λόγος, 𐐷𐐀𐑏, 😀😐 and 世界 come next.\nababbbaaabababbbabaabc abcd Holmes"
    };
}

/// Long enough for the loops over whole blocks. Its ends are searched too, for the other loops.
const TEXT: &str = concat!(text!(), text!());

macro_rules! part {
    ($digit:literal: $pattern:literal) => {{
        // A function of its own, so that the stack holds one pattern's memory at a time.
        #[inline(never)]
        fn checksum(sum: u32, input: &str) -> u32 {
            #[cfg(target_arch = "x86_64")]
            let regex = regex::Regex::new($pattern).unwrap();
            #[cfg(not(target_arch = "x86_64"))]
            let regex = automata::regex!($pattern);
            let sum = fold(sum, regex.is_match(input).then_some(0..0));
            let sum = regex.find_iter(input).map(|found| Some(found.range())).fold(sum, fold);
            regex.captures_iter(input).fold(sum, |sum, groups| {
                groups.iter().map(|found| found.map(|found| found.range())).fold(sum, fold)
            })
        }
        if const { cfg!(target_arch = "x86_64") || env!("CARGO_BIN_NAME").as_bytes()[4] == $digit }
        {
            let ends = [TEXT.len(), 250, 30, 9, 3].map(|len| black_box(&TEXT[TEXT.len() - len..]));
            let mut line = *b"sum=aaaaaaaa\n";
            for (index, byte) in ends.into_iter().fold(0, checksum).to_be_bytes().iter().enumerate()
            {
                line[4 + 2 * index] += byte / 16;
                line[5 + 2 * index] += byte % 16;
            }
            print(&line);
        }
    }};
}

/// Between them the patterns use each filter and each kind of machine.
fn print_all() {
    part!(b'0': "(?i-u)holmes");
    part!(b'1': "Watson|Adler|Baker St");
    part!(b'2': "[a-z]{5,7}");
    part!(b'3': r"(?-u)\b([0-9]+)-([0-9]+)\b");
    part!(b'4': r"([a-z.]+)@([a-z]+)\.org");
    part!(b'5': "(?m)^[A-Z].*[.?]$");
    part!(b'6': "[α-ω]+|[𐐀-𐑏😀-😏]+");
    part!(b'7': "(?s).{5}$");
    part!(b'8': "[ab]*a[ab]{16}c");
    part!(b'9': "(a|ab)(c|bcd)?(d*)");
}

/// Adds a span to a checksum that is the same for every width of `usize`.
fn fold(sum: u32, span: Option<Range<usize>>) -> u32 {
    let value = span.map_or(1, |span| 2 + span.start as u32 + ((span.end as u32) << 16));
    sum.rotate_left(3).wrapping_add(value)
}

#[cfg(target_arch = "x86_64")]
fn main() {
    print_all();
}

#[cfg(target_arch = "x86_64")]
fn print(line: &[u8]) {
    print!("{}", String::from_utf8_lossy(line));
}

#[cfg(not(target_arch = "x86_64"))]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    print(b"sum=panicked\n");
    exit()
}

#[cfg(not(target_arch = "x86_64"))]
#[cfg_attr(target_arch = "avr", unsafe(export_name = "main"))]
#[cfg_attr(target_arch = "aarch64", unsafe(export_name = "_start"))]
extern "C" fn start() -> ! {
    print_all();
    exit()
}

/// Writes to the serial port of an ATmega1284P.
#[cfg(target_arch = "avr")]
fn print(line: &[u8]) {
    let [status, control, data] = [0xC0, 0xC1, 0xC6].map(|address: usize| address as *mut u8);
    let (transmitter_is_on, has_room) = (1 << 3, 1 << 5);
    // SAFETY: these are the registers of the first USART.
    unsafe {
        control.write_volatile(transmitter_is_on);
        for &byte in line {
            while status.read_volatile() & has_room == 0 {}
            data.write_volatile(byte);
        }
    }
}

/// The simulator ends when the processor sleeps with its interrupts off.
#[cfg(target_arch = "avr")]
fn exit() -> ! {
    loop {
        // SAFETY: nothing here uses interrupts.
        unsafe { core::arch::asm!("cli", "sleep") }
    }
}

#[cfg(target_arch = "aarch64")]
fn print(line: &[u8]) {
    let (start, len) = (line.as_ptr(), line.len());
    // SAFETY: Linux's `write` only reads the line.
    unsafe {
        core::arch::asm!("svc 0", in("x8") 64, inout("x0") 1 => _, in("x1") start, in("x2") len)
    }
}

#[cfg(target_arch = "aarch64")]
fn exit() -> ! {
    // SAFETY: Linux's `exit` does not return.
    unsafe { core::arch::asm!("svc 0", in("x8") 93, in("x0") 0, options(noreturn)) }
}
