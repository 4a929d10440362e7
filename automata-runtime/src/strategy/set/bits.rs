//! A set of rules, as a bit for each.

const BITS: usize = usize::BITS as usize;

#[inline(always)]
pub(crate) fn has(bits: &[usize], rule: usize) -> bool {
    matches!(bits.get(rule / BITS), Some(word) if word >> (rule % BITS) & 1 == 1)
}

#[inline(always)]
pub(super) fn put(bits: &mut [usize], rule: usize, value: bool) {
    if let Some(word) = bits.get_mut(rule / BITS) {
        *word = *word & !(1 << (rule % BITS)) | usize::from(value) << (rule % BITS);
    }
}

/// The lowest rule from `from` on whose bit is set.
#[inline]
pub(crate) fn lowest(bits: &[usize], from: usize) -> Option<usize> {
    let (mut index, mut mask) = (from / BITS, usize::MAX << (from % BITS));
    while *bits.get(index)? & mask == 0 {
        (index, mask) = (index + 1, usize::MAX);
    }
    Some(index * BITS + (bits[index] & mask).trailing_zeros() as usize)
}
