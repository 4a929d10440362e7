//! Right-linear grammars, to and from NFAs. A variable is a state, and a production is a path.

use std::collections::BTreeMap;

use crate::nfa::{Graph, Label};
use crate::{Nfa, StateId, SymbolSet};

/// A production *A* → *wB* or *A* → *w*.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Production {
    /// The variable *A*.
    pub head: String,
    /// The terminals *w*, which may be none. Each set stands for any one of its symbols.
    pub terminals: Vec<SymbolSet>,
    /// The variable *B*.
    pub tail: Option<String>,
}

/// A grammar in which a variable comes only at the end of a production.
///
/// ```
/// use automata_core::RightLinearGrammar;
///
/// let mut grammar = RightLinearGrammar::new("S");
/// grammar.add("S", "ab".chars(), Some("S")).add("S", ['c'], None);
/// assert!(grammar.to_nfa().accepts("ababc"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RightLinearGrammar {
    start: String,
    productions: Vec<Production>,
}

impl RightLinearGrammar {
    /// A grammar with a start variable and no productions.
    pub fn new(start: &str) -> Self {
        Self { start: start.to_owned(), productions: Vec::new() }
    }

    /// Adds the production `head` → `terminals` `tail`. A variable that heads no production derives
    /// no word.
    pub fn add(
        &mut self,
        head: &str,
        terminals: impl IntoIterator<Item = impl Into<SymbolSet>>,
        tail: Option<&str>,
    ) -> &mut Self {
        let terminals = terminals.into_iter().map(Into::into).collect();
        self.productions.push(Production {
            head: head.into(),
            terminals,
            tail: tail.map(Into::into),
        });
        self
    }

    /// The start variable.
    pub fn start(&self) -> &str {
        &self.start
    }

    /// The productions, in the order that they were added.
    pub fn productions(&self) -> &[Production] {
        &self.productions
    }

    /// An NFA of the words that the grammar derives, over the terminals that occur. Each variable
    /// names a state.
    pub fn to_nfa(&self) -> Nfa {
        let (mut graph, mut states, mut names) = (Graph::default(), BTreeMap::new(), Vec::new());
        let variables = self.productions.iter().flat_map(|p| [&p.head].into_iter().chain(&p.tail));
        for variable in [&self.start].into_iter().chain(variables) {
            states.entry(variable).or_insert_with(|| {
                names.push(variable.clone());
                graph.add_state()
            });
        }
        let mut end = None;
        for Production { head, terminals, tail } in &self.productions {
            let mut from = states[head];
            match (terminals.split_last(), tail) {
                (None, None) => graph.set_accepting(from),
                (None, Some(tail)) => graph.add_edge(from, Label::Epsilon, states[tail]),
                (Some((last, others)), _) => {
                    for set in others {
                        let to = graph.add_state();
                        graph.add_move(std::mem::replace(&mut from, to), set, to);
                    }
                    let to = match tail {
                        Some(tail) => states[tail],
                        None => *end.get_or_insert_with(|| graph.add_state()),
                    };
                    graph.add_move(from, last, to);
                }
            }
        }
        if let Some(end) = end {
            graph.set_accepting(end);
        }
        let spare = (1..).map(|n| format!("q{n}")).filter(|name| !states.contains_key(name));
        let names = names.into_iter().chain(spare).take(graph.states.len()).collect();
        let spans = graph.sets.iter().flat_map(SymbolSet::spans).copied().collect();
        let mut nfa = graph.finish(&SymbolSet::from_spans(spans));
        nfa.names = names;
        nfa
    }
}

impl Nfa {
    /// A grammar of the language, with a variable for each state that is on a path from the start to
    /// acceptance.
    ///
    /// The variables are `S`, which is the start, and the other capital letters, less any that is a
    /// terminal; then `S₁`, `A₁` and so on.
    pub fn to_grammar(&self) -> RightLinearGrammar {
        let useful = self.useful();
        let mut order = self.paths().order;
        order.retain(|state| useful[state.index()]);
        let moves = order.iter().flat_map(|&state| self.moves(state));
        let read = moves.filter(|(_, to)| useful[to.index()]).filter_map(|(set, _)| set);
        let terminals = SymbolSet::from_spans(read.flat_map(SymbolSet::spans).copied().collect());
        let start = variables(&terminals).next().unwrap_or_default();
        let names: BTreeMap<StateId, _> =
            order.iter().copied().zip(variables(&terminals)).collect();
        let mut grammar = RightLinearGrammar::new(&start);
        for state in order {
            for (set, to) in self.moves(state) {
                if let Some(tail) = names.get(&to) {
                    grammar.add(&names[&state], set.cloned(), Some(tail));
                }
            }
            if self.is_accepting(state) {
                grammar.add(&names[&state], None::<SymbolSet>, None);
            }
        }
        grammar
    }
}

/// Names for variables, none of which is one of the `terminals`.
fn variables(terminals: &SymbolSet) -> impl Iterator<Item = String> + use<> {
    let letters = || "SABCDEFGHIJKLMNOPQRTUVWXYZ".chars();
    let free: Vec<_> = letters().filter(|&c| !terminals.contains(c)).map(String::from).collect();
    let subscript = |digit: char| char::from_u32('₀' as u32 + digit as u32 - '0' as u32);
    free.into_iter().chain((1usize..).flat_map(move |round| {
        let index: String = round.to_string().chars().filter_map(subscript).collect();
        letters().map(move |letter| format!("{letter}{index}"))
    }))
}
