//! A group of a pattern in; out, whether its words are numbers, and how large they can be.

use crate::syntax::{Expr, Tree};
use crate::{ClassId, Dfa, Limits, Pattern, StateId, SymbolSet};

/// What the words of a group are, to a field that is an integer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Numbers {
    /// None has only digits, after a sign or not.
    None,
    /// Some may be no number, or too large for any type.
    Some,
    /// All are digits, after a `-` if `may_be_negative`, and each magnitude fits so many bits.
    All { bits: u32, may_be_negative: bool },
}

/// No number of 128 bits has more digits, even in binary.
const MOST_DIGITS: usize = 128;

pub fn numbers(pattern: &Pattern, group: usize, radix: u32) -> Numbers {
    let Some(dfa) = language(pattern, group) else { return Numbers::Some };
    let walk = Walk { live: dfa.table.live(), dfa, radix };
    let start = walk.dfa.start();
    let [minus, plus] = ['-', '+'].map(|sign| walk.next(start, sign));
    if ![Some(start), minus, plus].into_iter().flatten().any(|state| walk.has_number(state)) {
        return Numbers::None;
    }
    let negative = minus.map_or(Some(0), |state| walk.greatest(state, None));
    match walk.greatest(start, Some('-')).zip(negative) {
        Some((a, b)) => Numbers::All {
            bits: u128::BITS - a.max(b).leading_zeros(),
            may_be_negative: minus.is_some(),
        },
        None => Numbers::Some,
    }
}

/// Every word that the group can hold, and perhaps more, since assertions are taken to hold.
fn language(pattern: &Pattern, group: usize) -> Option<Dfa> {
    let (mut bodies, mut work) = (Vec::new(), vec![&pattern.tree.expr]);
    while let Some(part) = work.pop() {
        match part {
            Expr::Group { index, inner } if *index == group => {
                bodies.push((**inner).clone().without_groups())
            }
            Expr::Tag(tag) if tag.index() / 2 == group => return None,
            _ => work.extend(part.children()),
        }
    }
    let mut expr = Expr::Union(bodies);
    expr.replace(&|part| {
        matches!(part, Expr::Look(_) | Expr::Around { .. }).then_some(Expr::EPSILON)
    });
    if expr.children().is_empty() || expr.names_bytes() {
        return None;
    }
    Pattern { tree: Tree::plain(expr), universe: SymbolSet::unicode() }
        .to_dfa(Limits::default().with_states(500))
        .ok()
}

struct Walk {
    dfa: Dfa,
    live: Vec<bool>,
    radix: u32,
}

impl Walk {
    fn on_class(&self, state: StateId, class: ClassId) -> Option<StateId> {
        Some(self.dfa.table.row(state)[class.index()]).filter(|to| self.live[to.index()])
    }

    fn next(&self, state: StateId, symbol: char) -> Option<StateId> {
        self.on_class(state, self.dfa.alphabet().class_of(symbol)?)
    }

    /// Each digit's value, and the state that it leads to.
    fn digits(&self, state: StateId) -> impl Iterator<Item = (u32, StateId)> {
        ('0'..='z')
            .filter_map(move |symbol| symbol.to_digit(self.radix).zip(self.next(state, symbol)))
    }

    fn has_number(&self, from: StateId) -> bool {
        let (mut seen, mut work) = (vec![false; self.live.len()], vec![from]);
        while let Some(state) = work.pop() {
            work.extend(
                self.digits(state)
                    .map(|(_, to)| to)
                    .filter(|to| !std::mem::replace(&mut seen[to.index()], true)),
            );
        }
        (0..seen.len()).any(|state| seen[state] && self.dfa.is_accepting(StateId::new(state)))
    }

    /// The greatest value of a word from this state. `None` unless all have digits and nothing else, apart from those
    /// that start with the `sign`.
    fn greatest(&self, from: StateId, mut sign: Option<char>) -> Option<u128> {
        // For each state, the greatest value of the words of the present length that lead to it.
        let (mut values, mut greatest) = (vec![(from, 0_u128)], 0);
        for length in 0..=MOST_DIGITS {
            let mut next: Vec<(StateId, u128)> = Vec::new();
            for (state, value) in values {
                let is_allowed = |symbol: char| symbol.is_digit(self.radix) || Some(symbol) == sign;
                let mut read = self
                    .dfa
                    .alphabet()
                    .classes()
                    .filter(|&class| self.on_class(state, class).is_some());
                let is_accepting = self.dfa.is_accepting(state);
                if (is_accepting && length == 0)
                    || !read.all(|class| self.dfa.alphabet().class(class).chars().all(is_allowed))
                {
                    return None;
                }
                greatest = if is_accepting { value.max(greatest) } else { greatest };
                for (digit, to) in self.digits(state) {
                    let value = value.checked_mul(self.radix.into())?.checked_add(digit.into())?;
                    match next.iter_mut().find(|known| known.0 == to) {
                        Some(known) => known.1 = value.max(known.1),
                        None => next.push((to, value)),
                    }
                }
            }
            if next.is_empty() {
                return Some(greatest);
            }
            (values, sign) = (next, None);
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_bound_is_that_of_the_greatest_word() {
        let all = |bits, may_be_negative| Numbers::All { bits, may_be_negative };
        for (body, radix, right) in [
            ("[0-9]{1,2}", 10, all(7, false)),
            ("25[0-5]|2[0-4][0-9]|1?[0-9]?[0-9]", 10, all(8, false)),
            ("25[0-6]", 10, all(9, false)),
            (r"\b000[0-9]", 10, all(4, false)),
            ("[0-9A-F]{4}", 16, all(16, false)),
            ("-[0-9]{3}|[0-7]", 10, all(10, true)),
            ("[0-9A-F]{4}", 10, Numbers::Some),
            (r"\d", 10, Numbers::Some),
            ("[0-9]?", 10, Numbers::Some),
            ("-?[0-9]?[0-9]|-", 10, Numbers::Some),
            ("[-0-9]{1,2}", 10, Numbers::Some),
            (r"\+[0-9]", 10, Numbers::Some),
            ("0*1", 10, Numbers::Some),
            ("[0-9]{39}", 10, Numbers::Some),
            ("[a-z]+", 10, Numbers::None),
            (r"[0-9]+\.[0-9]", 10, Numbers::None),
            ("", 10, Numbers::None),
        ] {
            assert_eq!(
                numbers(&Pattern::regex(&format!("x({body})")).unwrap(), 1, radix),
                right,
                "{body}"
            );
        }
    }
}
