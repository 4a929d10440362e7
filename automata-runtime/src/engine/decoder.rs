//! Bytes in, one at a time; characters out. It is strict, and smaller than `utf8::decode`.

use automata_program::text::{Unit, utf8};

/// The part of a character that has been read.
#[derive(Clone, Copy, Debug)]
pub struct Decoder {
    /// A first byte that asks the same of the bytes to come; zero between characters.
    pub(crate) lead: u8,
    /// The high bits of the character: at most 15 while it is incomplete.
    pub(crate) bits: u32,
}

#[derive(Clone, Copy, Debug)]
pub enum Decoded {
    Char(u32),
    Incomplete,
    Invalid,
}

impl Decoder {
    pub const NEW: Self = Self { lead: 0, bits: 0 };

    #[inline(always)]
    pub const fn is_between_characters(self) -> bool {
        self.lead == 0
    }

    /// As [`push`](Self::push), but a machine that reads bytes gets each as it is.
    #[inline(always)]
    pub const fn read(&mut self, unit: Unit, byte: u8) -> Decoded {
        match unit {
            Unit::Byte => Decoded::Char(byte as u32),
            Unit::Char => self.push(byte),
        }
    }

    #[inline(always)]
    pub const fn push(&mut self, byte: u8) -> Decoded {
        let lead = self.lead;
        if lead == 0 {
            return match byte {
                0..0x80 => Decoded::Char(byte as u32),
                0xC2..=0xF4 => {
                    // Bit 4 is clear in the lead of three bytes, so only that of two needs it.
                    let bits = if byte < 0xE0 { byte & 0x1F } else { byte & 0x0F };
                    *self = Self { lead: byte, bits: bits as u32 };
                    Decoded::Incomplete
                }
                _ => Decoded::Invalid,
            };
        }
        // Overlong forms, surrogates, and numbers past Unicode.
        let barred = lead == if byte < 0xA0 { 0xE0 } else { 0xED }
            || lead == if byte < 0x90 { 0xF0 } else { 0xF4 };
        if barred || !utf8::is_continuation(byte) {
            return Decoded::Invalid;
        }
        self.bits = utf8::join(self.bits, byte);
        if lead < 0xE0 {
            self.lead = 0;
            return Decoded::Char(self.bits);
        }
        self.lead = if lead < 0xF0 { 0xC2 } else { 0xE1 };
        Decoded::Incomplete
    }

    /// The first and the last character that an incomplete one can become.
    #[inline(always)]
    pub(crate) const fn completions(self) -> (u32, u32) {
        let missing = 6 * (self.lead.leading_ones() - 1);
        let (first, last) = (self.bits << missing, ((self.bits + 1) << missing) - 1);
        match self.lead {
            0xE0 => (0x800, last),
            0xED => (first, 0xD7FF),
            0xF0 => (0x1_0000, last),
            0xF4 => (first, char::MAX as u32),
            _ => (first, last),
        }
    }
}
