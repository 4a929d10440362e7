//! Strict UTF-8 decoding that runs in `const`.

#[inline(always)]
pub const fn is_continuation(byte: u8) -> bool {
    byte & 0xC0 == 0x80
}

/// The non-ASCII character that starts at `at`, and its end; `None` if there is none.
#[inline(always)]
pub const fn decode(input: &[u8], at: usize) -> Option<(u32, usize)> {
    let Some((_, rest)) = input.split_at_checked(at) else { return None };
    match *rest {
        [a @ 0xC2..=0xDF, b @ 0x80..=0xBF, ..] => Some((join(a as u32 & 0x1F, b), at + 2)),
        [a @ 0xE0..=0xEF, b @ 0x80..=0xBF, c @ 0x80..=0xBF, ..] => {
            match join(join(a as u32 & 0x0F, b), c) {
                0..0x800 | 0xD800..0xE000 => None,
                scalar => Some((scalar, at + 3)),
            }
        }
        [a @ 0xF0..=0xF4, b @ 0x80..=0xBF, c @ 0x80..=0xBF, d @ 0x80..=0xBF, ..] => {
            match join(join(join(a as u32 & 0x07, b), c), d) {
                scalar @ 0x1_0000..0x11_0000 => Some((scalar, at + 4)),
                _ => None,
            }
        }
        _ => None,
    }
}

#[inline(always)]
pub const fn join(high: u32, continuation: u8) -> u32 {
    high << 6 | (continuation & 0x3F) as u32
}

/// Where the character that covers `at` starts: `at` less up to three continuation bytes.
#[inline(always)]
pub const fn floor(input: &[u8], at: usize) -> usize {
    let mut start = at;
    while start > 0 && at - start < 3 && start < input.len() && is_continuation(input[start]) {
        start -= 1;
    }
    start
}

/// The first position from `at` on that is not inside a character.
#[inline(always)]
pub const fn ceil(input: &[u8], mut at: usize) -> usize {
    while at < input.len() && is_continuation(input[at]) {
        at += 1;
    }
    at
}

/// The length of `input` without the start of a character that more bytes could complete.
#[inline]
pub fn whole_part(input: &[u8]) -> usize {
    let last = floor(input, input.len().saturating_sub(1));
    match str::from_utf8(input.get(last..).unwrap_or_default()) {
        Err(error) if error.error_len().is_none() => last + error.valid_up_to(),
        _ => input.len(),
    }
}
