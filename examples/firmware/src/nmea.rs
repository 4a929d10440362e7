//! Bytes from a GPS receiver in, one at a time; position fixes out.

use automata::bytes::regex;
use automata::{FromPattern, Stream};

regex! {
    /// Any NMEA 0183 sentence.
    Sentence = r"(?-u)\$[A-Z]{5},[ -~&&[^$*]]*\*[0-9A-F]{2}\r\n", codegen = size
}

/// The standard's limit, with `$` and the line's end.
const LONGEST: usize = 82;

/// A sentence that reports a fix. The time is `hhmmss`, and the position is as it was sent.
#[derive(FromPattern, PartialEq)]
#[pattern(
    r"(?xs-u) \$ G[A-Z]GGA ,
    (?<time> \d{6} ) (?: \.\d+ )? ,
    (?<latitude> \d{4}\.\d+ , [NS] ) ,
    (?<longitude> \d{5}\.\d+ , [EW] ) ,
    [1-8] , (?<satellites> \d{2} ) , .*",
    bytes,
    codegen = size
)]
pub struct Fix<'a> {
    pub time: u32,
    pub latitude: &'a [u8],
    pub longitude: &'a [u8],
    pub satellites: u8,
}

pub struct Receiver {
    sentence: Stream<Sentence>,
    line: [u8; LONGEST],
    len: usize,
}

impl Receiver {
    pub const NEW: Self = Self { sentence: Sentence.stream(), line: [0; LONGEST], len: 0 };

    /// Returns the fix that `byte` completes. Noise and other sentences are passed over.
    pub fn push(&mut self, byte: u8) -> Option<Fix<'_>> {
        if byte == b'$' {
            self.sentence.reset();
            self.len = 0;
        }
        self.sentence.push(byte);
        if self.sentence.is_dead() {
            return None;
        }
        *self.line.get_mut(self.len)? = byte;
        self.len += 1;
        let line = self.line.get(..self.len)?;
        if !self.sentence.is_accepting() || !has_right_checksum(line) {
            return None;
        }
        Fix::parse(line).ok()
    }
}

/// The checksum is the exclusive or of the bytes between `$` and `*`.
fn has_right_checksum(sentence: &[u8]) -> bool {
    let [_, body @ .., _, high, low, _, _] = sentence else { return false };
    let sum = body.iter().fold(0, |sum, byte| sum ^ byte);
    [sum >> 4, sum & 0xF].map(|digit| b"0123456789ABCDEF"[usize::from(digit)]) == [*high, *low]
}
