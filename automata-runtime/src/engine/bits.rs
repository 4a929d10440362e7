//! A set of small numbers, such as rules or states, as a bit for each.

const BITS: usize = usize::BITS as usize;

#[inline(always)]
pub(crate) fn has(bits: &[usize], member: usize) -> bool {
    matches!(bits.get(member / BITS), Some(word) if word >> (member % BITS) & 1 == 1)
}

#[inline(always)]
pub(crate) fn put(bits: &mut [usize], member: usize, value: bool) {
    if let Some(word) = bits.get_mut(member / BITS) {
        *word = *word & !(1 << (member % BITS)) | usize::from(value) << (member % BITS);
    }
}

/// The lowest member from `from` on whose bit is set.
#[inline]
pub(crate) fn lowest(bits: &[usize], from: usize) -> Option<usize> {
    let (mut index, mut mask) = (from / BITS, usize::MAX << (from % BITS));
    while *bits.get(index)? & mask == 0 {
        (index, mask) = (index + 1, usize::MAX);
    }
    Some(index * BITS + (bits[index] & mask).trailing_zeros() as usize)
}
