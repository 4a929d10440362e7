//! Random automata and expressions, each with its short words as the definitions give them. Nothing
//! here runs the library's algorithms.

use std::collections::BTreeSet;

use automata_core::{FiveTuple, Nfa, SymbolSet};
use fastrand::Rng;

/// The length up to which languages are compared.
pub const LONGEST: usize = 5;

pub type Language = BTreeSet<String>;

/// Every short word over `symbols`: shortest first, and then in order.
pub fn words(symbols: &str) -> Vec<String> {
    let mut words = vec![String::new()];
    let mut next = 0;
    while let Some(word) = words.get(next).filter(|word| word.chars().count() < LONGEST).cloned() {
        words.extend(symbols.chars().map(|symbol| format!("{word}{symbol}")));
        next += 1;
    }
    words
}

/// The short words over every symbol in use that `accepts` takes.
pub fn language(accepts: impl Fn(&str) -> bool) -> Language {
    words("abc").into_iter().filter(|word| accepts(word)).collect()
}

pub fn concat(left: &Language, right: &Language) -> Language {
    language(|w| (0..=w.len()).any(|cut| left.contains(&w[..cut]) && right.contains(&w[cut..])))
}

pub fn star(body: &Language) -> Language {
    fn splits(word: &str, body: &Language) -> bool {
        let cuts = |cut| body.contains(&word[..cut]) && splits(&word[cut..], body);
        word.is_empty() || (1..=word.len()).any(cuts)
    }
    language(|word| splits(word, body))
}

pub fn reverse(words: &Language) -> Language {
    words.iter().map(|word| word.chars().rev().collect()).collect()
}

/// An automaton over some of `abc`, with its moves in the open.
#[derive(Debug)]
pub struct Sample {
    pub symbols: &'static str,
    start: usize,
    accepting: Vec<bool>,
    moves: Vec<(usize, Option<char>, usize)>,
}

impl Sample {
    fn without_moves(rng: &mut Rng) -> Self {
        let count = rng.usize(1..=5);
        let symbols = ["ab", "ab", "bc", "abc", "a"][rng.usize(..5)];
        let accepting = (0..count).map(|_| rng.u8(..5) < 2).collect();
        Self { symbols, start: rng.usize(..count), accepting, moves: Vec::new() }
    }

    /// An NFA, perhaps with empty moves.
    pub fn nondeterministic(rng: &mut Rng) -> Self {
        let mut sample = Self::without_moves(rng);
        let count = sample.accepting.len();
        for _ in 0..rng.usize(count..=4 * count) {
            let symbol = sample.symbols.chars().nth(rng.usize(..sample.symbols.len()));
            sample.moves.push((
                rng.usize(..count),
                symbol.filter(|_| rng.u8(..6) > 0),
                rng.usize(..count),
            ));
        }
        sample
    }

    /// A DFA, perhaps with moves missing.
    pub fn partial(rng: &mut Rng) -> Self {
        let mut sample = Self::without_moves(rng);
        let count = sample.accepting.len();
        for from in 0..count {
            for symbol in sample.symbols.chars() {
                if rng.u8(..4) > 0 {
                    sample.moves.push((from, Some(symbol), rng.usize(..count)));
                }
            }
        }
        sample
    }

    pub fn tuple(&self) -> FiveTuple {
        let name = |state: usize| format!("s{state}");
        let states = 0..self.accepting.len();
        let accepting = states.clone().filter(|&state| self.accepting[state]).map(name);
        let alphabet: SymbolSet = self.symbols.chars().collect();
        let mut tuple =
            FiveTuple::new(states.map(name), alphabet, &name(self.start), accepting).unwrap();
        for &(from, symbol, to) in &self.moves {
            match symbol {
                Some(symbol) => tuple.add_move(&name(from), symbol, &name(to)).unwrap(),
                None => tuple.add_empty_move(&name(from), &name(to)).unwrap(),
            };
        }
        tuple
    }

    pub fn nfa(&self) -> Nfa {
        self.tuple().to_nfa()
    }

    /// The states in which some path that spells `word` ends.
    pub fn states_after(&self, word: &str) -> Vec<usize> {
        let (word, count) = (word.as_bytes(), self.accepting.len());
        let mut seen = vec![false; count * (word.len() + 1)];
        let mut work = vec![(self.start, 0)];
        while let Some((state, read)) = work.pop() {
            if !std::mem::replace(&mut seen[read * count + state], true) {
                for &(_, symbol, to) in self.moves.iter().filter(|step| step.0 == state) {
                    match symbol {
                        None => work.push((to, read)),
                        Some(c) if word.get(read) == Some(&(c as u8)) => work.push((to, read + 1)),
                        Some(_) => {}
                    }
                }
            }
        }
        (0..count).filter(|state| seen[word.len() * count + state]).collect()
    }

    pub fn accepts(&self, word: &str) -> bool {
        self.states_after(word).iter().any(|&state| self.accepting[state])
    }

    pub fn language(&self) -> Language {
        language(|word| self.accepts(word))
    }
}

/// Random NFAs, the same on every run.
pub fn samples(seed: u64, count: usize) -> impl Iterator<Item = Sample> {
    let mut rng = Rng::with_seed(seed);
    (0..count).map(move |_| Sample::nondeterministic(&mut rng))
}

/// Random pairs of NFAs, the same on every run.
pub fn pairs(seed: u64, count: usize) -> impl Iterator<Item = (Sample, Sample)> {
    samples(seed, count).zip(samples(!seed, count))
}

/// An expression over `ab` in textbook notation, which may use every operator.
pub fn expression(rng: &mut Rng, depth: usize) -> (String, Language) {
    if depth == 0 {
        let leaves: [(_, &[_]); 7] = [
            ("a", &["a"]),
            ("b", &["b"]),
            ("ab", &["ab"]),
            ("Σ", &["a", "b"]),
            ("(ε+a)", &["", "a"]),
            ("ε", &[""]),
            ("∅", &[]),
        ];
        let (text, words) = leaves[rng.usize(..7).min(rng.usize(..9))];
        return (text.to_owned(), words.iter().map(|&word| word.to_owned()).collect());
    }
    let (r, x) = expression(rng, depth - 1);
    let operator = rng.u8(..11);
    match operator {
        0 | 1 => return (format!("({r})*"), star(&x)),
        2 => return (format!("({r})^R"), reverse(&x)),
        3 => return (format!("({r})^2"), concat(&x, &x)),
        4 => return (format!("~({r})"), language(|w| !w.contains('c') && !x.contains(w))),
        _ => {}
    }
    let shallower = rng.usize(..depth);
    let (s, y) = expression(rng, shallower);
    match operator {
        5 => (format!("({r})&({s})"), &x & &y),
        6 => (format!("({r})∖({s})"), &x - &y),
        7 | 8 => (format!("({r})+({s})"), &x | &y),
        _ => (format!("({r})({s})"), concat(&x, &y)),
    }
}

/// An expression in regex syntax, with assertions, groups and counts.
pub fn regex(rng: &mut Rng, depth: usize) -> String {
    const LEAVES: [&str; 14] = [
        "a",
        "é",
        " ",
        r"\n",
        "[^a]",
        "(?s:.)",
        "^",
        "$",
        "(?m:^)",
        "(?m:$)",
        r"\b",
        r"\B",
        r"(?-u:\b)",
        r"\b{end}",
    ];
    if depth == 0 {
        return LEAVES[rng.usize(..LEAVES.len())].to_owned();
    }
    let (r, s) = (regex(rng, depth - 1), regex(rng, depth - 1));
    match rng.u8(..6) {
        0 => format!("({r})*{s}"),
        1 => format!("{r}(?:{s}){{0,2}}"),
        2 | 3 => format!("({r}|{s})"),
        _ => format!("{r}{s}"),
    }
}
