//! Sets of symbols against bit masks, over characters at the edges of Unicode's ranges.

use automata_core::SymbolSet;

const SYMBOLS: [char; 7] = ['\0', 'a', 'b', 'c', '\u{D7FF}', '\u{E000}', char::MAX];

fn masks() -> impl Iterator<Item = u32> {
    0..1 << SYMBOLS.len()
}

fn members(mask: u32) -> impl DoubleEndedIterator<Item = char> {
    (0..SYMBOLS.len()).filter(move |bit| mask >> bit & 1 == 1).map(|bit| SYMBOLS[bit])
}

fn set(mask: u32) -> SymbolSet {
    members(mask).rev().chain(members(mask)).collect()
}

#[test]
fn a_set_holds_its_members_once_and_in_order() {
    for mask in masks() {
        let set = set(mask);
        assert!(set.chars().eq(members(mask)));
        assert!(SYMBOLS.into_iter().filter(|&symbol| set.contains(symbol)).eq(members(mask)));
        assert_eq!((set.len(), set.is_empty()), (mask.count_ones() as usize, mask == 0));
    }
}

#[test]
fn operations_agree_with_masks() {
    let sets: Vec<_> = masks().map(set).collect();
    for (x, left) in sets.iter().enumerate() {
        for (y, right) in sets.iter().enumerate() {
            assert_eq!(left.union(right), sets[x | y]);
            assert_eq!(left.intersection(right), sets[x & y]);
            assert_eq!(left.difference(right), sets[x & !y]);
        }
    }
}

#[test]
fn complements_obey_de_morgan() {
    let not = |set: &SymbolSet| SymbolSet::unicode().difference(set);
    for mask in masks() {
        let (x, y) = (set(mask), set(0b101_0110));
        assert_eq!(not(&not(&x)), x);
        assert_eq!(x.union(&not(&x)), SymbolSet::unicode());
        assert_eq!(not(&x.union(&y)), not(&x).intersection(&not(&y)));
    }
}

#[test]
fn ranges_hold_no_surrogates() {
    assert_eq!(SymbolSet::from('\u{D7FF}'..='\u{E000}'), set(0b011_0000));
    assert_eq!(SymbolSet::unicode().len(), ('\0'..=char::MAX).count());
}
