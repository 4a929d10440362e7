//! Sorting and grouping by a number.
//!
//! The standard library compiles a sort for each type and key, and a map for each pair of types. Those
//! were a third of this crate's code, which every user builds. All that goes through here shares one sort.

/// Sorts `items` by `key`, keeping their order otherwise.
pub fn sort_by_number<T>(items: &mut [T], key: &dyn Fn(&T) -> u64) {
    let mut keys = Vec::with_capacity(items.len());
    for item in &*items {
        keys.push((key(item), keys.len()));
    }
    keys.sort();
    // Each cycle of the permutation is followed once, and its places marked as settled.
    for start in 0..items.len() {
        let mut place = start;
        loop {
            let from = std::mem::replace(&mut keys[place].1, place);
            if from == start || from == place {
                break;
            }
            items.swap(place, from);
            place = from;
        }
    }
}

/// The same by a `chance`. That is never negative, so its bits are in its order.
pub(crate) fn sort_by_chance<T>(items: &mut [T], chance: &dyn Fn(&T) -> f32) {
    sort_by_number(items, &|item| chance(item).abs().to_bits().into());
}

/// Each distinct number of `pairs`, in rising order, with the values that came with it.
pub fn group_by_number<T>(mut pairs: Vec<(usize, T)>) -> Vec<(usize, Vec<T>)> {
    sort_by_number(&mut pairs, &|pair| pair.0 as u64);
    let mut groups: Vec<(usize, Vec<T>)> = Vec::new();
    for (number, value) in pairs {
        match groups.last_mut() {
            Some(last) if last.0 == number => last.1.push(value),
            _ => groups.push((number, vec![value])),
        }
    }
    groups
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sorts_as_the_standard_stable_sort_does() {
        let mut rng = fastrand::Rng::with_seed(1);
        for len in 0..200 {
            let mut ours: Vec<_> = (0..len).map(|index| (rng.u64(..20), index)).collect();
            let mut theirs = ours.clone();
            sort_by_number(&mut ours, &|pair| pair.0);
            theirs.sort_by_key(|pair| pair.0);
            assert_eq!(ours, theirs);
        }
    }
}
