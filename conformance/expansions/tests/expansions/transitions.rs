//! Every loop of `accepts`, on inputs that cross every transition of the unminimised DFA.

use std::collections::BTreeSet;

use automata::{dfa, regex};
use automata_core::{ClassId, Dfa, Limits, Pattern, StateId};
use fastrand::Rng;

type Accepts = fn(&str) -> bool;

/// Characters outside most alphabets, of each length in UTF-8.
const FOREIGN: [char; 5] = ['\0', '\x7F', 'ÿ', '\u{FFFD}', char::MAX];

/// One test for each pattern, which is expanded under every strategy that applies to all DFAs, and under
/// the loops that are listed after it. A listed loop that cannot apply is a compile error.
macro_rules! tests {
    ($($name:ident: $notation:ident!($pattern:literal) $($how:ident)*;)*) => {$(
        #[test]
        fn $name() {
            let strategies: &[(&str, Accepts)] = &[
                ("speed", |word| $notation!($pattern).accepts(word)),
                ("match", |word| $notation!($pattern, codegen = match).accepts(word)),
                ("table", |word| $notation!($pattern, __loop = table).accepts(word)),
                ("packed match", |word| $notation!($pattern, codegen = size, __loop = match).accepts(word)),
                ("lists", |word| $notation!($pattern, codegen = size, __loop = edge_lists).accepts(word)),
                ("grid", |word| $notation!($pattern, codegen = size, __loop = grid).accepts(word)),
                $((stringify!($how), |word| $notation!($pattern, __loop = $how).accepts(word)),)*
            ];
            tests!(@$notation $pattern, strategies);
        }
    )*};
    (@dfa $pattern:literal, $strategies:ident) => {
        check(&Pattern::textbook($pattern, None).unwrap(), $strategies)
    };
    (@regex $pattern:literal, $strategies:ident) => {
        let nfa: Accepts = |word| regex!($pattern, state_limit = 0).accepts(word);
        check(&Pattern::regex($pattern).unwrap(), &[$strategies, &[("fallback", nfa)]].concat())
    };
}

tests! {
    nothing: dfa!("a∅") pairs shift quick;
    empty_word: dfa!("ε") pairs shift quick;
    everything: regex!("(?s).*") shift;
    second_last: dfa!("(0+1)*1(0+1)") pairs shift forgetful;
    sixth_last: dfa!("(a+b)*a(a+b)^5") pairs forgetful quick;
    ends_in_a_word: regex!("[a-z]*ing") pairs shift forgetful;
    multiples_of_three: dfa!("(0+1(01*0)*1)*") pairs shift quick;
    greek_symbols: dfa!("(α+β)*α(α+β)") pairs shift quick;
    // A shift row has room for ten states, the dead one included.
    ten_states: dfa!("(a^9)*+b∅") pairs shift quick;
    eleven_states: dfa!("(a^{10})*+b∅") pairs quick;
    // State numbers outgrow a byte.
    many_states: regex!("(?:[ab]{130}c){2}");
    fixed_length: regex!("[0-9a-f]{8}-[0-9a-f]{4}-[A-Z]{22}") pairs fixed quick;
    // A bulk check takes at least eight bytes.
    fixed_and_short: regex!("[ab][^\\x00-b\\x7F-\u{10FFFF}]c{6}") pairs shift fixed;
    fixed_but_not_a_product: regex!("(?:ab|cd)e{6}") pairs quick;
    identifier: regex!("[A-Za-z_][A-Za-z0-9_]*") pairs shift quick;
    // Only some of these ranges have a twin in the other case.
    both_cases: regex!("[@-C`-cE-Ge-gI-Ki-jZz]+[Xx]") pairs shift quick;
    json_number: regex!(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?") pairs shift quick;
    quoted: regex!(r#""([^\\"]|\\.)*""#) shift quick;
    any_three_characters: regex!("...") shift;
    letters: regex!(r"\p{Lu}\pL{1,3}") shift quick;
    folded: regex!("(?i)kσ+") pairs shift quick;
    assertions: regex!(r"(?m)(?:^a+\b.?$\n?)+") shift;
}

fn check(pattern: &Pattern, strategies: &[(&str, Accepts)]) {
    let limits = Limits::default();
    let dfa = pattern.to_nfa(limits).unwrap().determinize(limits).unwrap();
    let walker = Walker::new(&dfa);
    for word in walker.crossings().into_iter().chain(walker.long_walks()) {
        let right = dfa.accepts(&word);
        for (strategy, accepts) in strategies {
            assert_eq!(accepts(&word), right, "{strategy} on {word:?}");
        }
    }
}

struct Walker<'a> {
    dfa: &'a Dfa,
    /// The characters at the ends of each class's first and last ranges.
    symbols: Vec<(char, ClassId)>,
    /// For each state, a word that leads from it to acceptance.
    completions: Vec<Option<String>>,
}

impl<'a> Walker<'a> {
    fn new(dfa: &'a Dfa) -> Self {
        let mut symbols = BTreeSet::new();
        for class in dfa.alphabet().classes() {
            let set = dfa.alphabet().class(class);
            for range in set.ranges().take(6).chain(set.ranges().last()) {
                symbols.extend([(*range.start(), class), (*range.end(), class)]);
            }
        }
        let states = || (0..dfa.state_count()).map(StateId::new);
        let mut completions: Vec<_> =
            states().map(|state| dfa.is_accepting(state).then(String::new)).collect();
        let mut grown = true;
        while std::mem::take(&mut grown) {
            for state in states().rev() {
                for &(symbol, class) in &symbols {
                    if completions[state.index()].is_none()
                        && let Some(rest) = &completions[dfa.next(state, class).index()]
                    {
                        completions[state.index()] = Some(format!("{symbol}{rest}"));
                        grown = true;
                    }
                }
            }
        }
        Self { dfa, symbols: symbols.into_iter().collect(), completions }
    }

    fn completion(&self, state: StateId) -> Option<&str> {
        self.completions[state.index()].as_deref()
    }

    /// For each transition, a word that ends with it, and words that go on to show where it led: one
    /// that its target accepts, and those that the targets of the state's other transitions do.
    fn crossings(&self) -> BTreeSet<String> {
        let mut words = BTreeSet::from([String::new()]);
        let mut reached = BTreeSet::from([self.dfa.start()]);
        let mut work = vec![(self.dfa.start(), String::new())];
        while let Some((state, path)) = work.pop() {
            let targets = self.symbols.iter().map(|&(_, class)| self.dfa.next(state, class));
            let endings: BTreeSet<_> =
                targets.chain([state]).filter_map(|to| self.completion(to)).chain([""]).collect();
            for symbol in self.symbols.iter().map(|symbol| symbol.0).chain(FOREIGN) {
                words.extend(endings.iter().map(|ending| format!("{path}{symbol}{ending}")));
            }
            for &(symbol, class) in &self.symbols {
                let to = self.dfa.next(state, class);
                if reached.insert(to) {
                    work.push((to, format!("{path}{symbol}")));
                }
            }
        }
        words
    }

    /// Accepted words of many lengths, which reach the loops that take blocks of bytes, and each of
    /// them with one symbol changed.
    fn long_walks(&self) -> Vec<String> {
        let mut rng = Rng::with_seed(0);
        let mut words = Vec::new();
        for length in (0..140).chain([255, 256, 257, 1023, 1024, 1025, 4200]) {
            let (mut state, mut word) = (self.dfa.start(), Vec::new());
            for _ in 0..length {
                let moves = self.symbols.iter().map(|&(c, class)| (c, self.dfa.next(state, class)));
                let live: Vec<_> = moves.filter(|&(_, to)| self.completion(to).is_some()).collect();
                // Staying put most of the time makes the long runs that a loop may skip through.
                let staying: Vec<_> = live.iter().copied().filter(|&(_, to)| to == state).collect();
                let choices = if staying.is_empty() || rng.u8(..40) == 0 { live } else { staying };
                let Some((symbol, to)) = rng.choice(choices) else { break };
                word.push(symbol);
                state = to;
            }
            word.extend(self.completion(state).unwrap_or_default().chars());
            words.push(word.iter().collect());
            if let Some(at) = rng.choice(0..word.len()) {
                let symbols: Vec<_> = self.symbols.iter().map(|s| s.0).chain(FOREIGN).collect();
                word[at] = symbols[rng.usize(..symbols.len())];
                words.push(word.iter().collect());
            }
        }
        words
    }
}
