//! Firmware that reads a GPS receiver and a modem a byte at a time, with no allocator.
//!
//! Recordings stand in for the two UARTs. The program checks what it reads, and tells the emulator
//! whether all was right.

#![no_std]
#![no_main]
#![forbid(unsafe_code)]

mod nmea;

use core::hint::black_box;

use automata::{Piece, Scanner, bytes, regex};
use cortex_m as _;
use cortex_m_semihosting::{debug, hprintln};
use nmea::{Fix, Receiver};
use panic_halt as _;

/// Noise, a fix, another kind of sentence, a wrong checksum, a sentence cut short, and a fix.
const GPS: &[u8] = b"\xFF\x00,N,0\r\n\
    $GPGGA,081530,5128.674,N,00000.091,W,1,07,1.1,46.0,M,47.0,M,,*6A\r\n\
    $GPVTG,12.5,T,,M,0.4,N,0.7,K*55\r\n\
    $GPGGA,081531,5128.674,N,00000.091,W,1,07,1.1,46.0,M,47.0,M,,*6A\r\n\
    $GPGGA,0815\
    $GNGGA,081532.50,3351.412,S,15112.918,E,2,11,0.8,4.2,M,22.1,M,,*6E\r\n";

const FIXES: [Fix; 2] = [
    Fix { time: 81_530, latitude: b"5128.674,N", longitude: b"00000.091,W", satellites: 7 },
    Fix { time: 81_532, latitude: b"3351.412,S", longitude: b"15112.918,E", satellites: 11 },
];

const MODEM: &[u8] = b"AT+CSQ\r\n+CSQ: 17,99\r\nOK\r\nAT+CPIN?\r\n+CME ERROR: 10\r\n";

regex! {
    /// The line that ends a modem's reply.
    FinalResult = r"(?m)^(?:OK|ERROR|\+CME ERROR: [0-9]+)\r\n", codegen = size
}

bytes::regex! {
    /// The strength of the signal, and the rate of errors.
    Signal = r"\+CSQ: (?<strength>[0-9]{1,2}),(?<errors>[0-9]{1,2})\r\n", codegen = size
}

regex! {
    /// A network's name, in any script.
    Name = r"\w+(?: \w+)*", codegen = size
}

static FRESH_MODEM: Scanner<FinalResult> = FinalResult.scanner();

#[cortex_m_rt::entry]
fn main() -> ! {
    let checks = [
        ("GPS", reads_fixes()),
        ("modem", finds_replies()),
        ("fields", takes_fields()),
        ("UTF-8", reads_names()),
    ];
    for (name, is_right) in checks {
        hprintln!("{}: {}", name, if is_right { "right" } else { "WRONG" });
    }
    let all_right = checks.iter().all(|&(_, is_right)| is_right);
    loop {
        debug::exit(if all_right { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE });
    }
}

/// The bytes of a recording, hidden from the optimiser as a UART's would be.
fn uart(recording: &[u8]) -> impl Iterator<Item = u8> {
    let garble =
        |(at, &byte): (usize, &u8)| if cfg!(feature = "noise") && at == 21 { !byte } else { byte };
    recording.iter().enumerate().map(garble).map(black_box)
}

fn reads_fixes() -> bool {
    let (mut receiver, mut expected) = (Receiver::NEW, FIXES.iter());
    let none_wrong =
        uart(GPS).all(|byte| receiver.push(byte).is_none_or(|fix| expected.next() == Some(&fix)));
    none_wrong && expected.next().is_none()
}

fn finds_replies() -> bool {
    let mut scanner = FRESH_MODEM;
    uart(MODEM).filter_map(|byte| scanner.feed(&[byte]).next()).eq([25, 51])
}

/// The buffer need hold only one reply, and its fields come with its last byte.
fn takes_fields() -> bool {
    let (mut buffer, mut right, mut wrong) = ([0; 16], 0, 0);
    let mut search = Signal.chunked(&mut buffer);
    for (at, byte) in uart(MODEM).enumerate() {
        let fed = search.feed([byte], |piece| {
            if let Piece::Match(reply) = piece {
                let fields = reply.captures();
                let is_right = at == 20 && fields.strength == b"17" && fields.errors == b"99";
                *(if is_right { &mut right } else { &mut wrong }) += 1;
            }
        });
        wrong += u32::from(fed.is_err());
    }
    (right, wrong) == (1, 0)
}

fn reads_names() -> bool {
    let is_name = |text: &str| {
        let mut stream = Name.stream();
        uart(text.as_bytes()).for_each(|byte| stream.push(byte));
        stream.is_accepting()
    };
    is_name("Сеть 中国") && !is_name("Сеть ☎")
}
