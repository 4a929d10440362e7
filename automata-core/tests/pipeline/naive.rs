//! A matcher and a minimiser that follow the definitions, and share no code with the product.

use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;

use automata_core::{Dfa, StateId};

#[derive(Clone, Copy)]
pub enum Leaf {
    /// Any one of these bytes.
    OneOf(&'static [u8]),
    Epsilon,
    /// Holds or not, given the bytes before and after a position.
    Assertion(fn(Option<u8>, Option<u8>) -> bool),
}

#[derive(Clone, Copy)]
pub enum Unary {
    Repeat { min: usize, max: usize },
    Reverse,
    Complement,
}

#[derive(Clone, Copy)]
pub enum Binary {
    Concat,
    Union,
    Intersection,
    Difference,
}

pub enum Tree {
    Leaf(Leaf),
    Unary(Unary, Rc<Tree>),
    Binary(Binary, Rc<Tree>, Rc<Tree>),
}

impl Tree {
    /// Whether the tree matches exactly this span of the word, by trying every split.
    pub fn matches(&self, word: &[u8], span: Range<usize>) -> bool {
        let Range { start, end } = span;
        let whole = |tree: &Self| tree.matches(word, start..end);
        match self {
            Self::Leaf(Leaf::OneOf(bytes)) => span.len() == 1 && bytes.contains(&word[start]),
            Self::Leaf(Leaf::Epsilon) => start == end,
            Self::Leaf(Leaf::Assertion(holds)) => {
                start == end && holds(word[..start].last().copied(), word.get(end).copied())
            }
            Self::Unary(Unary::Repeat { min, max }, inner) => inner.repeats(word, span, *min, *max),
            Self::Unary(Unary::Reverse, inner) => {
                let reversed: Vec<_> = word[span].iter().rev().copied().collect();
                inner.matches(&reversed, 0..reversed.len())
            }
            Self::Unary(Unary::Complement, inner) => !whole(inner),
            Self::Binary(Binary::Concat, left, right) => (start..=end)
                .any(|cut| left.matches(word, start..cut) && right.matches(word, cut..end)),
            Self::Binary(Binary::Union, left, right) => whole(left) || whole(right),
            Self::Binary(Binary::Intersection, left, right) => whole(left) && whole(right),
            Self::Binary(Binary::Difference, left, right) => whole(left) && !whole(right),
        }
    }

    fn repeats(&self, word: &[u8], span: Range<usize>, min: usize, max: usize) -> bool {
        // An empty round is of use only to reach the minimum.
        let mut cuts = span.start + usize::from(min == 0)..=span.end;
        (min == 0 && span.is_empty())
            || max > 0
                && cuts.any(|cut| {
                    self.matches(word, span.start..cut)
                        && self.repeats(word, cut..span.end, min.saturating_sub(1), max - 1)
                })
    }
}

/// Checks that `minimal` is the quotient of `dfa` by Moore's algorithm, with canonical numbers.
pub fn assert_minimal(dfa: &Dfa, minimal: &Dfa, pattern: &str) {
    let blocks = moore(dfa);
    // Walk both breadth first. Each block must pair with one state, and each state with one block.
    let mut state_of_block = BTreeMap::from([(blocks[dfa.start().index()], minimal.start())]);
    let mut pairs = vec![(dfa.start(), minimal.start())];
    let mut done = 0;
    while let Some(&(state, image)) = pairs.get(done) {
        assert_eq!(dfa.is_accepting(state), minimal.is_accepting(image), "{pattern}");
        for class in dfa.alphabet().classes() {
            let (to, image_to) = (dfa.next(state, class), minimal.next(image, class));
            match state_of_block.insert(blocks[to.index()], image_to) {
                Some(before) => assert_eq!(before, image_to, "{pattern} is not minimal"),
                None => pairs.push((to, image_to)),
            }
        }
        done += 1;
    }
    let is_dead = |state| {
        let mut classes = minimal.alphabet().classes();
        !minimal.is_accepting(state) && classes.all(|class| minimal.next(state, class) == state)
    };
    pairs.sort_by_key(|&(_, image)| is_dead(image));
    let numbers: Vec<_> = pairs.iter().map(|(_, image)| image.index()).collect();
    assert_eq!(numbers, Vec::from_iter(0..minimal.state_count()), "{pattern}");
    let live = pairs.iter().filter(|&&(_, image)| !is_dead(image)).count();
    assert_eq!(minimal.live_states(), live, "{pattern}");
}

/// Each state's block, once no block can be split by where its states go.
fn moore(dfa: &Dfa) -> Vec<usize> {
    let states = || (0..dfa.state_count()).map(StateId::new);
    let mut blocks: Vec<_> = states().map(|state| usize::from(dfa.is_accepting(state))).collect();
    loop {
        let mut numbers = BTreeMap::new();
        let number = |state| {
            let targets = dfa.alphabet().classes().map(|class| dfa.next(state, class));
            let row: Vec<_> = targets.chain([state]).map(|to| blocks[to.index()]).collect();
            let fresh = numbers.len();
            *numbers.entry(row).or_insert(fresh)
        };
        let refined: Vec<_> = states().map(number).collect();
        if refined == blocks {
            return blocks;
        }
        blocks = refined;
    }
}
