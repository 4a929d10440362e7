//! Every small pattern against every short word.

use std::rc::Rc;

use automata_core::{Pattern, SymbolSet};

use crate::naive::{Binary, Leaf, Tree, Unary, assert_minimal};
use crate::{dfas, words};

const STAR: Unary = Unary::Repeat { min: 0, max: usize::MAX };
const PLUS: Unary = Unary::Repeat { min: 1, max: usize::MAX };

/// Operators with their spellings. `_` stands for an operand.
struct Notation<'a> {
    leaves: &'a [(&'a str, Leaf)],
    unary: &'a [(&'a str, Unary)],
    binary: &'a [(&'a str, Binary)],
}

impl Notation<'_> {
    /// Every expression of up to `size` leaves and operators.
    fn expressions(&self, size: usize) -> Vec<(String, Rc<Tree>)> {
        let leaf = |&(text, leaf): &(&str, Leaf)| (text.to_owned(), Rc::new(Tree::Leaf(leaf)));
        let mut by_size = vec![Vec::new(), self.leaves.iter().map(leaf).collect()];
        for size in 2..=size {
            let mut all = Vec::new();
            for (text, tree) in &by_size[size - 1] {
                all.extend(self.unary.iter().map(|&(form, operator)| {
                    (form.replace('_', text), Rc::new(Tree::Unary(operator, tree.clone())))
                }));
            }
            for left_size in 1..size - 1 {
                for (left_text, left) in &by_size[left_size] {
                    for (right_text, right) in &by_size[size - 1 - left_size] {
                        all.extend(self.binary.iter().map(|&(form, operator)| {
                            let text = form.replacen('_', left_text, 1).replace('_', right_text);
                            (text, Rc::new(Tree::Binary(operator, left.clone(), right.clone())))
                        }));
                    }
                }
            }
            by_size.push(all);
        }
        by_size.concat()
    }

    fn check(&self, size: usize, words: &[String], parse: impl Fn(&str) -> Pattern) {
        for (text, tree) in self.expressions(size) {
            let [dfa, minimal] = dfas(&parse(&text));
            assert_minimal(&dfa, &minimal, &text);
            for word in words {
                let right = tree.matches(word.as_bytes(), 0..word.len());
                assert_eq!(minimal.accepts(word), right, "{text} on {word:?}");
            }
        }
    }
}

const A: (&str, Leaf) = ("a", Leaf::OneOf(b"a"));
const B: (&str, Leaf) = ("b", Leaf::OneOf(b"b"));

fn textbook(text: &str) -> Pattern {
    Pattern::textbook(text, Some(&SymbolSet::from('a'..='b'))).unwrap()
}

#[test]
fn kleene_expressions() {
    let notation = Notation {
        leaves: &[A, B, ("ε", Leaf::Epsilon)],
        unary: &[("(_)*", STAR)],
        binary: &[("(__)", Binary::Concat), ("(_+_)", Binary::Union)],
    };
    notation.check(7, &words("ab", 4), textbook);
}

#[test]
fn every_textbook_operator() {
    let notation = Notation {
        leaves: &[A, B, ("ε", Leaf::Epsilon), ("∅", Leaf::OneOf(b""))],
        unary: &[
            ("(_)*", STAR),
            ("(_)^+", PLUS),
            ("(_)^{2}", Unary::Repeat { min: 2, max: 2 }),
            ("(_)^R", Unary::Reverse),
            ("(~_)", Unary::Complement),
        ],
        binary: &[
            ("(__)", Binary::Concat),
            ("(_+_)", Binary::Union),
            ("(_&_)", Binary::Intersection),
            ("(_∖_)", Binary::Difference),
        ],
    };
    notation.check(5, &words("ab", 3), textbook);
}

#[test]
fn regex_repeats_and_assertions() {
    let notation = Notation {
        leaves: &[
            A,
            ("[^a]", Leaf::OneOf(b" \n")),
            ("(?:)", Leaf::Epsilon),
            ("^", Leaf::Assertion(|before, _| before.is_none())),
            ("(?m:$)", Leaf::Assertion(|_, after| matches!(after, None | Some(b'\n')))),
            (r"(?-u:\b)", Leaf::Assertion(|x, y| (x == Some(b'a')) != (y == Some(b'a')))),
        ],
        unary: &[
            ("(?:_)*", STAR),
            ("(_)+?", PLUS),
            ("(?:_){0,2}", Unary::Repeat { min: 0, max: 2 }),
            ("(?:_){2,}", Unary::Repeat { min: 2, max: usize::MAX }),
        ],
        binary: &[("__", Binary::Concat), ("(?:_|_)", Binary::Union)],
    };
    notation.check(4, &words("a \n", 3), |text| Pattern::regex(text).unwrap());
}
