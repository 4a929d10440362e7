//! A set of small numbers, such as rules or states, as a bit for each.

pub(super) const BITS: usize = usize::BITS as usize;

#[inline(always)]
pub(crate) const fn has(bits: &[usize], member: usize) -> bool {
    member / BITS < bits.len() && bits[member / BITS] >> (member % BITS) & 1 == 1
}

#[inline(always)]
pub(crate) const fn put(bits: &mut [usize], member: usize, value: bool) {
    if member / BITS < bits.len() {
        let word = &mut bits[member / BITS];
        *word = *word & !(1 << (member % BITS)) | (value as usize) << (member % BITS);
    }
}

/// The lowest member that is at least `from`.
#[inline]
pub(crate) const fn lowest(bits: &[usize], from: usize) -> Option<usize> {
    let (mut index, mut mask) = (from / BITS, usize::MAX << (from % BITS));
    while index < bits.len() {
        if bits[index] & mask != 0 {
            return Some(index * BITS + (bits[index] & mask).trailing_zeros() as usize);
        }
        (index, mask) = (index + 1, usize::MAX);
    }
    None
}

/// The members in order.
#[inline]
pub(super) fn members(bits: &[usize]) -> impl Iterator<Item = usize> {
    core::iter::successors(lowest(bits, 0), |last| lowest(bits, last + 1))
}
