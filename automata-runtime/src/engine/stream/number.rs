//! Numbers in as few bytes of RAM as hold them.

#[inline(always)]
pub(super) fn load(bytes: &[u8]) -> u32 {
    match *bytes {
        [] => 0,
        [a] => a.into(),
        [a, b] => u32::from_le_bytes([a, b, 0, 0]),
        [a, b, c] => u32::from_le_bytes([a, b, c, 0]),
        [a, b, c, d, ..] => u32::from_le_bytes([a, b, c, d]),
    }
}

/// Keeps as many of the low bytes of `number` as fit.
#[inline(always)]
pub(super) fn store(bytes: &mut [u8], number: u32) {
    let value = number.to_le_bytes();
    match bytes {
        [] => {}
        [a] => [*a, ..] = value,
        [a, b] => [*a, *b, ..] = value,
        [a, b, c] => [*a, *b, *c, _] = value,
        [a, b, c, d, ..] => [*a, *b, *c, *d] = value,
    }
}
