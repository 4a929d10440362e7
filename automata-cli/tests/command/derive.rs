//! Earley's algorithm against a count of trees that shares no code with it.

use std::collections::HashMap;

use automata_cli::grammar::derive::{Part, Tree, trees};
use automata_cli::grammar::{Grammar, Symbol, Variable};
use automata_cli::read;

use crate::dice;

type Counts<'w> = HashMap<(Variable, &'w str), usize>;

/// The ways, up to two, in which `body` derives `word`.
fn ways(body: &[Symbol], word: &str, counts: &Counts) -> usize {
    let Some((first, others)) = body.split_first() else { return usize::from(word.is_empty()) };
    let split = |cut| {
        let (left, right) = word.split_at(cut);
        let own = match first {
            Symbol::Terminal(set) => usize::from(left.parse().is_ok_and(|c| set.contains(c))),
            Symbol::Variable(variable) => counts.get(&(*variable, left)).copied().unwrap_or(0),
        };
        if own == 0 { 0 } else { own * ways(others, right, counts) }
    };
    (0..=word.len()).map(split).sum::<usize>().min(2)
}

/// The trees, up to two, of each variable for each of `words`, which come shortest first.
fn count_trees<'w>(grammar: &Grammar, words: &[&'w str]) -> Counts<'w> {
    let mut counts = Counts::new();
    for &word in words {
        // Each round but the last raises some variable's count, and none passes two.
        for _ in 0..=2 * grammar.variables.len() {
            for variable in (0..grammar.variables.len()).map(Variable) {
                let rules = grammar.rules.iter().filter(|rule| rule.head == variable);
                let count = rules.map(|rule| ways(&rule.body, word, &counts)).sum::<usize>();
                counts.insert((variable, word), count.min(2));
            }
        }
    }
    counts
}

fn assert_is_tree_of(grammar: &Grammar, tree: &Tree, word: &str) {
    assert_eq!(tree[0], (0, Part::Variable(Grammar::START)));
    let mut leaves = String::new();
    for (index, &(depth, part)) in tree.iter().enumerate() {
        let below = tree[index + 1..].iter().take_while(|node| node.0 > depth);
        let children = below.filter(|node| node.0 == depth + 1).map(|node| match node.1 {
            Part::Variable(variable) => Symbol::Variable(variable),
            Part::Terminal(symbol) => Symbol::Terminal(symbol.into()),
        });
        let body: Vec<_> = children.collect();
        match part {
            Part::Terminal(symbol) => leaves.push(symbol),
            Part::Variable(head) => {
                assert!(grammar.rules.iter().any(|r| r.head == head && r.body == body))
            }
        }
    }
    assert_eq!(leaves, word);
}

#[test]
fn random_grammars_give_as_many_trees_as_a_count_finds() {
    let words = ["", "a", "b", "aa", "ab", "ba", "bb", "aab", "aba", "abb", "bab", "abab", "aabb"];
    let (mut roll, mut seen) = (dice(3), [0; 3]);
    for _ in 0..300 {
        let mut text = String::new();
        for head in ["S", "S", "S", "A", "A", "B"] {
            let body: String =
                (0..roll(4)).map(|_| ["S", "A", "B", "a", "b", "a", "b"][roll(7)]).collect();
            text += &format!("{head} -> ε{body}\n");
        }
        let grammar = read::grammar::read(&text).unwrap();
        let counts = count_trees(&grammar, &words);
        for word in words {
            let found = trees(&grammar, word).unwrap();
            assert_eq!(found.len(), counts[&(Grammar::START, word)], "{word} from\n{text}");
            assert!(found.len() < 2 || found[0] != found[1]);
            found.iter().for_each(|tree| assert_is_tree_of(&grammar, tree, word));
            seen[found.len()] += 1;
        }
    }
    assert!(seen.iter().all(|&cases| cases > 100), "{seen:?}");
}

#[test]
fn a_deep_tree_needs_no_stack_and_a_huge_one_is_refused() {
    let left_recursive = read::grammar::read("S -> Sa | ε").unwrap();
    assert_eq!(trees(&left_recursive, &"a".repeat(4_000)).unwrap()[0].len(), 8_001);
    let doubling: String = (0..60).map(|n| format!("A{n} -> A{0} A{0}\n", n + 1)).collect();
    let doubling = read::grammar::read(&(doubling + "A60 -> ε")).unwrap();
    assert!(trees(&doubling, "").unwrap_err().message.contains("limit"));
}
