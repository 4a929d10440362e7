//! An NFA with assertions in, a plain NFA of the same whole words out.
//!
//! A new state is an old one, the context of the symbol just read, and the contexts that the
//! assertions passed since then allow the next symbol to have.

use crate::intern::Interner;
use crate::nfa::{Graph, Label, Nfa};
use crate::order::group_by_number;
use crate::syntax::look::{Context, Side};
use crate::{ClassId, StateId};

/// A set of contexts is a number with a bit for each.
const ANY: u32 = (1 << Context::ALL.len()) - 1;

fn bit(context: Context) -> u32 {
    1 << context as u32
}

impl Nfa {
    pub(crate) fn without_assertions(self) -> Self {
        if self.graph.looks().is_empty() {
            return self;
        }
        let edge = self.alphabet.class_count();
        let at_end = bit(self.contexts(Side::After)[edge].context);
        let mut graph = Graph::default();
        let pieces: Vec<_> = self.members.iter().map(|set| self.pieces(set, &mut graph)).collect();
        let mut keys = Interner::new();
        keys.intern(&[self.start.0, self.contexts(Side::Before)[edge].context as u32, ANY]);
        while graph.states.len() < keys.len() {
            let from = graph.add_state();
            let key = keys.get(from.index());
            let (state, before, allowed) = (&self.graph.states[key[0] as usize], key[1], key[2]);
            if state.accept.is_some() && allowed & at_end != 0 {
                graph.set_accepting(from);
            }
            for edge in &state.edges {
                let mut add = |label, before, allowed| {
                    let to = keys.intern(&[edge.to.0, before, allowed]);
                    graph.add_edge(from, label, StateId::new(to));
                };
                match edge.label {
                    Label::Epsilon | Label::Tag(_) => add(Label::Epsilon, before, allowed),
                    Label::Look(look) => {
                        let holds =
                            |after: &Context| look.holds(Context::ALL[before as usize], *after);
                        let fitting: u32 = Context::ALL.into_iter().filter(holds).map(bit).sum();
                        if allowed & fitting != 0 {
                            add(Label::Epsilon, before, allowed & fitting);
                        }
                    }
                    Label::Set(set) => {
                        for &(label, passed, coming) in &pieces[set.index()] {
                            if allowed & coming != 0 {
                                add(label, passed, ANY);
                            }
                        }
                    }
                }
            }
        }
        graph.finish(&self.alphabet.symbols())
    }

    /// Groups `classes` by context. Gives each group's label in `graph`, its context once it has
    /// been read, and the bit of its context while it is next.
    fn pieces(&self, classes: &[ClassId], graph: &mut Graph) -> Vec<(Label, u32, u32)> {
        let context = |side, class: ClassId| self.contexts(side)[class.index()].context;
        let key = |class| {
            context(Side::Before, class) as usize * Context::ALL.len()
                + context(Side::After, class) as usize
        };
        let labelled = |(_, group): (_, Vec<ClassId>)| {
            let [passed, coming] = [Side::Before, Side::After].map(|side| context(side, group[0]));
            (graph.label(&self.alphabet.symbols_of(&group)), passed as u32, bit(coming))
        };
        let groups = group_by_number(classes.iter().map(|&class| (key(class), class)).collect());
        groups.into_iter().map(labelled).collect()
    }
}
