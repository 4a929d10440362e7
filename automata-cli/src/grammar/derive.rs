//! A context-free grammar and a word in; none, one or two parse trees out, by Earley's algorithm.
//!
//! Each node of the chart keeps the first two ways that it was made. A first way uses only older
//! nodes, so first ways give a finite tree even if the grammar has cycles. The word has another tree
//! exactly when some node of that tree has a second way.

use std::collections::HashMap;

use automata_core::SymbolSet;

use super::{Grammar, Symbol, Variable};
use crate::error::{Error, Result};

/// The most nodes in the chart, and the most times that one is reached.
const CHART_LIMIT: (usize, usize) = (3_000_000, 60_000_000);
/// The most nodes in a tree. A few empty rules can make the only tree exponentially large.
const TREE_LIMIT: usize = 10_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Variable(Variable),
    Terminal(char),
}

/// The nodes in preorder, each with its depth. A variable with no children derives the empty word.
pub type Tree = Vec<(usize, Part)>;

/// What has been recognised, from `origin` up to the current position.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Key {
    Prefix { rule: usize, dot: usize, origin: usize },
    Whole { variable: Variable, origin: usize },
}

#[derive(Clone, Copy)]
enum Way {
    Predicted,
    Scanned { before: usize, symbol: char },
    Joined { before: usize, whole: usize },
    Finished { prefix: usize },
}

struct Node {
    key: Key,
    first: Way,
    second: Option<Way>,
}

#[derive(Default)]
struct Chart {
    nodes: Vec<Node>,
    /// The nodes that end at the current position.
    current: HashMap<Key, usize>,
    /// The prefixes that end at a position and need a variable next, and what each then becomes.
    waiting: HashMap<(usize, Variable), Vec<(usize, Key)>>,
    steps: usize,
    /// The position of a symbol that no rule could read. The chart ends before it.
    stuck: Option<usize>,
}

/// No tree if `word` is not in the language, and two if it is ambiguous.
pub fn trees(grammar: &Grammar, word: &str) -> Result<Vec<Tree>> {
    let chart = parse(grammar, word, 0)?;
    let Some(root) = chart.root() else { return Ok(Vec::new()) };
    let mut trees = vec![chart.tree(root, false)?, chart.tree(root, true)?];
    trees.truncate(if trees[1].1 { 2 } else { 1 });
    Ok(trees.into_iter().map(|(tree, _)| tree).collect())
}

/// Whether `word` is in the language.
pub fn derives(grammar: &Grammar, word: &str) -> Result<bool> {
    Recogniser::new(grammar).derives(word)
}

/// Tests many words under one limit of work.
pub struct Recogniser<'a> {
    grammar: &'a Grammar,
    steps: usize,
}

impl<'a> Recogniser<'a> {
    pub fn new(grammar: &'a Grammar) -> Self {
        Self { grammar, steps: 0 }
    }

    pub fn derives(&mut self, word: &str) -> Result<bool> {
        Ok(self.chart(word)?.root().is_some())
    }

    pub fn is_ambiguous(&mut self, word: &str) -> Result<bool> {
        let chart = self.chart(word)?;
        chart.root().map_or(Ok(false), |root| Ok(chart.tree(root, true)?.1))
    }

    fn chart(&mut self, word: &str) -> Result<Chart> {
        let chart = parse(self.grammar, word, self.steps)?;
        // A new node costs far more than a step that reaches an old one.
        self.steps = chart.steps + 4 * chart.nodes.len() + word.len() + self.grammar.rules.len();
        Ok(chart)
    }
}

/// How far a word that is not derived gets.
pub struct Progress {
    /// The number of symbols in its longest prefix that some word of the grammar starts with.
    pub read: usize,
    /// The symbols that can follow that prefix.
    pub expected: SymbolSet,
    /// Whether the prefix is itself derived.
    pub can_end: bool,
}

pub fn progress(grammar: &Grammar, word: &str) -> Result<Progress> {
    // A rule that derives no word would carry a prefix on that nothing can complete.
    let rules = grammar.useful_rules().into_iter().cloned().collect();
    let useful = Grammar { variables: grammar.variables.clone(), rules };
    let mut chart = parse(&useful, word, 0)?;
    let read = chart.stuck.take().unwrap_or_else(|| word.chars().count());
    let next = |key: &Key| match key {
        Key::Prefix { rule, dot, .. } => useful.rules[*rule].body.get(*dot)?.terminal(),
        Key::Whole { .. } => None,
    };
    let expected = chart.current.keys().filter_map(next).flat_map(SymbolSet::ranges).collect();
    Ok(Progress { read, expected, can_end: chart.root().is_some() })
}

/// The chart of `word`, where `steps` of work have been done already.
fn parse(grammar: &Grammar, word: &str, steps: usize) -> Result<Chart> {
    let mut rules_of = vec![Vec::new(); grammar.variables.len()];
    for (index, rule) in grammar.rules.iter().enumerate() {
        rules_of[rule.head.0].push(index);
    }
    let mut chart = Chart { steps, ..Chart::default() };
    chart.predict(&rules_of, Grammar::START, 0);
    let mut done = 0;
    for (position, next) in word.chars().map(Some).chain([None]).enumerate() {
        let mut scanned = Vec::new();
        while let Some(node) = chart.nodes.get(done) {
            match node.key {
                Key::Whole { variable, origin } => chart.complete(done, variable, origin),
                Key::Prefix { rule, dot, origin } => {
                    let (head, body) = (grammar.rules[rule].head, &grammar.rules[rule].body);
                    let longer = Key::Prefix { rule, dot: dot + 1, origin };
                    match body.get(dot) {
                        None => {
                            let whole = Key::Whole { variable: head, origin };
                            chart.add(whole, Way::Finished { prefix: done });
                        }
                        Some(Symbol::Terminal(set)) => {
                            let read = next.filter(|&symbol| set.contains(symbol));
                            scanned.extend(
                                read.map(|symbol| (longer, Way::Scanned { before: done, symbol })),
                            );
                        }
                        Some(&Symbol::Variable(variable)) => {
                            chart.predict(&rules_of, variable, position);
                            chart.wait((done, longer), variable, position);
                        }
                    }
                }
            }
            done += 1;
            if chart.nodes.len() > CHART_LIMIT.0 || chart.steps > CHART_LIMIT.1 {
                let message = format!("parsing passes the work limit after {position} symbols");
                return Err(Error::new(message).help("try a shorter word"));
            }
        }
        if next.is_some() && scanned.is_empty() {
            chart.stuck = Some(position);
            break;
        } else if next.is_some() {
            chart.current.clear();
            scanned.into_iter().for_each(|(key, way)| chart.add(key, way));
        }
    }
    Ok(chart)
}

impl Chart {
    fn root(&self) -> Option<usize> {
        self.current
            .get(&Key::Whole { variable: Grammar::START, origin: 0 })
            .copied()
            .filter(|_| self.stuck.is_none())
    }

    fn add(&mut self, key: Key, way: Way) {
        self.steps += 1;
        let index = *self.current.entry(key).or_insert(self.nodes.len());
        match self.nodes.get_mut(index) {
            Some(node) => node.second = node.second.or(Some(way)),
            None => self.nodes.push(Node { key, first: way, second: None }),
        }
    }

    fn predict(&mut self, rules_of: &[Vec<usize>], variable: Variable, origin: usize) {
        if !self.waiting.contains_key(&(origin, variable)) {
            for &rule in &rules_of[variable.0] {
                self.add(Key::Prefix { rule, dot: 0, origin }, Way::Predicted);
            }
            self.waiting.insert((origin, variable), Vec::new());
        }
    }

    fn wait(&mut self, (before, longer): (usize, Key), variable: Variable, origin: usize) {
        self.waiting.entry((origin, variable)).or_default().push((before, longer));
        // A variable that derived the empty word here has already had its turn to complete.
        if let Some(&whole) = self.current.get(&Key::Whole { variable, origin })
            && whole < before
        {
            self.add(longer, Way::Joined { before, whole });
        }
    }

    fn complete(&mut self, whole: usize, variable: Variable, origin: usize) {
        let waiting = self.waiting.remove(&(origin, variable)).unwrap_or_default();
        for &(before, longer) in &waiting {
            self.add(longer, Way::Joined { before, whole });
        }
        self.waiting.insert((origin, variable), waiting);
    }

    /// The tree of first ways, or with `stray`, the one that takes a second way at the first chance.
    /// Also tells whether a second way was taken.
    fn tree(&self, root: usize, stray: bool) -> Result<(Tree, bool)> {
        enum Task {
            Expand(usize),
            Leaf(char),
        }
        let (mut tree, mut strayed) = (Tree::new(), false);
        let mut tasks = vec![(0, Task::Expand(root))];
        while let Some((depth, task)) = tasks.pop() {
            let node = match task {
                Task::Expand(node) => &self.nodes[node],
                Task::Leaf(symbol) => {
                    tree.push((depth, Part::Terminal(symbol)));
                    continue;
                }
            };
            if let Key::Whole { variable, .. } = node.key {
                tree.push((depth, Part::Variable(variable)));
            }
            let second = node.second.filter(|_| stray && !strayed);
            strayed |= second.is_some();
            match second.unwrap_or(node.first) {
                Way::Predicted => {}
                Way::Finished { prefix } => tasks.push((depth + 1, Task::Expand(prefix))),
                Way::Scanned { before, symbol } => {
                    tasks.extend([(depth, Task::Leaf(symbol)), (depth, Task::Expand(before))]);
                }
                Way::Joined { before, whole } => {
                    tasks.extend([(depth, Task::Expand(whole)), (depth, Task::Expand(before))]);
                }
            }
            if tree.len() > TREE_LIMIT {
                let message = format!("the word has a parse tree, but of over {TREE_LIMIT} nodes");
                return Err(Error::new(message + ", which is the limit"));
            }
        }
        Ok((tree, strayed))
    }
}
