//! Thompson's construction as a textbook draws it: an expression in, an NFA and its pieces out.
//!
//! Each piece has one start, which no move of the piece enters, and one end, which none leaves.
//! Pieces are joined by empty moves. A piece's states are numbered from its start to its end.

use crate::construct::thompson;
use crate::limits::Budget;
use crate::nfa::{Graph, Label};
use crate::syntax::Expr;
use crate::theory::expression::print::symbols;
use crate::{Error, Limits, Nfa, Pattern, StateId, SymbolSet};

/// The most characters in the text of a piece.
const TEXT_LIMIT: usize = 80;

/// Thompson's NFA, from [`Pattern::thompson_construction`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ThompsonNfa {
    /// The automaton.
    pub nfa: Nfa,
    /// The pieces, each after those that it is made of. The last is the whole.
    pub pieces: Vec<Piece>,
}

/// The part of Thompson's NFA that reads one subexpression.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Piece {
    /// The subexpression, for people to read. A long one ends in `…`.
    pub text: String,
    /// The start, and the lowest of the piece's states.
    pub start: StateId,
    /// The accepting state, and the highest of the piece's states.
    pub end: StateId,
    /// The empty moves that join the smaller pieces into this one.
    pub added: Vec<(StateId, StateId)>,
    binding: Binding,
}

/// The loosest operator of a text that is outside all parentheses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    Union,
    Concat,
    Atom,
}

impl Piece {
    fn text_at(&self, binding: Binding) -> String {
        if self.binding < binding { format!("({})", self.text) } else { self.text.clone() }
    }
}

impl Pattern {
    /// Thompson's NFA in the shape that a textbook gives it: two states for each symbol, two more
    /// for each union and star, and an empty move for each concatenation. So `a+b` has six states.
    /// [`to_nfa`](Self::to_nfa) gives a smaller one.
    ///
    /// The construction has no rule for a complement or an intersection, so the piece for one holds
    /// its minimal DFA. A pattern with an assertion, such as `\b`, is one such piece.
    ///
    /// # Errors
    /// If such a DFA passes the `limits`.
    pub fn thompson_construction(&self, limits: Limits) -> Result<ThompsonNfa, Error> {
        let (graph, pieces, budget) = (Graph::default(), Vec::new(), limits.budget(0));
        let mut builder = Builder { graph, pieces, universe: &self.universe, limits, budget };
        let whole = if needs_context(&self.tree.expr) {
            builder.boxed(&self.to_nfa(limits)?)?
        } else {
            builder.build(&self.tree.expr, Reading::Forward)?
        };
        builder.graph.set_accepting(whole.end);
        Ok(ThompsonNfa { nfa: builder.graph.finish(&self.universe), pieces: builder.pieces })
    }
}

/// Whether some part of `expr` looks at the symbols around what it reads.
fn needs_context(expr: &Expr) -> bool {
    let is_plain = matches!(
        expr,
        Expr::Set(_)
            | Expr::Concat(_)
            | Expr::Union(_)
            | Expr::Repeat { .. }
            | Expr::Group { .. }
            | Expr::Reverse(_)
            | Expr::Complement(_)
            | Expr::Intersection(_)
    );
    !is_plain || expr.children().iter().any(needs_context)
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Reading {
    Forward,
    Backward,
}

struct Builder<'a> {
    graph: Graph,
    pieces: Vec<Piece>,
    universe: &'a SymbolSet,
    limits: Limits,
    /// Shared by the DFAs, so that a power cannot multiply it.
    budget: Budget,
}

impl Builder<'_> {
    fn build(&mut self, expr: &Expr, reading: Reading) -> Result<Piece, Error> {
        match expr {
            Expr::Set(set) => Ok(self.leaf(Some(set))),
            Expr::Concat(parts) => self.concat(parts, reading),
            Expr::Union(parts) => self.union(parts, reading),
            Expr::Repeat { inner, min, max, .. } => self.repeat(inner, *min, *max, reading),
            Expr::Group { inner, .. } => self.build(inner, reading),
            Expr::Reverse(inner) if reading == Reading::Forward => {
                self.build(inner, Reading::Backward)
            }
            Expr::Reverse(inner) => self.build(inner, Reading::Forward),
            _ => self.boolean(expr, reading),
        }
    }

    fn leaf(&mut self, set: Option<&SymbolSet>) -> Piece {
        let (start, end) = (self.graph.add_state(), self.graph.add_state());
        let label = set.map_or(Label::Epsilon, |set| self.graph.label(set));
        self.graph.add_edge(start, label, end);
        let text = set.map_or_else(|| "ε".to_owned(), symbols);
        self.piece(text, Binding::Atom, [start, end], Vec::new())
    }

    fn concat(&mut self, parts: &[Expr], reading: Reading) -> Result<Piece, Error> {
        let mut whole = None;
        for index in 0..parts.len() {
            let index = if reading == Reading::Forward { index } else { parts.len() - 1 - index };
            let part = self.build(&parts[index], reading)?;
            whole = Some(self.then(whole, part));
        }
        Ok(whole.unwrap_or_else(|| self.leaf(None)))
    }

    fn then(&mut self, first: Option<Piece>, second: Piece) -> Piece {
        let Some(first) = first else { return second };
        let text = first.text_at(Binding::Concat) + &second.text_at(Binding::Concat);
        let added = vec![(first.end, second.start)];
        self.piece(text, Binding::Concat, [first.start, second.end], added)
    }

    /// `r+s+t` is `(r+s)+t`.
    fn union(&mut self, parts: &[Expr], reading: Reading) -> Result<Piece, Error> {
        let [first, others @ ..] = parts else { return Ok(self.leaf(Some(&SymbolSet::default()))) };
        let starts: Vec<_> = others.iter().map(|_| self.graph.add_state()).collect();
        let mut whole = self.build(first, reading)?;
        for (&start, part) in starts.iter().rev().zip(others) {
            let part = self.build(part, reading)?;
            whole = self.either(start, &whole, &part);
        }
        Ok(whole)
    }

    fn either(&mut self, start: StateId, left: &Piece, right: &Piece) -> Piece {
        let (end, text) = (self.graph.add_state(), format!("{}+{}", left.text, right.text));
        let added = [(start, left.start), (start, right.start), (left.end, end), (right.end, end)];
        self.piece(text, Binding::Union, [start, end], added.to_vec())
    }

    /// Plain copies, and then either a loop or copies that are each in a union with ε.
    fn repeat(
        &mut self,
        inner: &Expr,
        min: u32,
        max: Option<u32>,
        reading: Reading,
    ) -> Result<Piece, Error> {
        let mut whole = None;
        for copy in 1..=max.unwrap_or(min.max(1)) {
            let loops = max.is_none() && copy >= min;
            let start = (loops || copy > min).then(|| self.graph.add_state());
            let body = self.build(inner, reading)?;
            let part = match start {
                None => body,
                Some(start) if loops => self.looped(start, &body, min),
                Some(start) => {
                    let nothing = self.leaf(None);
                    self.either(start, &body, &nothing)
                }
            };
            whole = Some(self.then(whole, part));
        }
        Ok(whole.unwrap_or_else(|| self.leaf(None)))
    }

    /// A star, or if `min` is not zero, a star without the move that skips the body.
    fn looped(&mut self, start: StateId, body: &Piece, min: u32) -> Piece {
        let end = self.graph.add_state();
        let mut added = vec![(start, body.start), (body.end, body.start), (body.end, end)];
        added.extend((min == 0).then_some((start, end)));
        let text = body.text_at(Binding::Atom) + if min == 0 { "*" } else { "^+" };
        self.piece(text, Binding::Atom, [start, end], added)
    }

    fn boolean(&mut self, expr: &Expr, reading: Reading) -> Result<Piece, Error> {
        let nfa = thompson(&[expr], self.universe, self.limits)?.finish(self.universe);
        self.boxed(&if reading == Reading::Forward { nfa } else { nfa.reverse() })
    }

    /// The live states of the minimal DFA of `nfa`, between a new start and a new end.
    fn boxed(&mut self, nfa: &Nfa) -> Result<Piece, Error> {
        /// Building a state of the DFA is far dearer than one step.
        const STEPS_PER_STATE: usize = 100;
        let dfa = nfa.determinize(self.limits)?.minimize();
        let states = nfa.state_count() + dfa.state_count();
        self.budget.spend_on("Thompson's construction", states * STEPS_PER_STATE)?;
        let start = self.graph.add_state();
        let live = dfa.table.live();
        let copies: Vec<_> = live.iter().map(|live| live.then(|| self.graph.add_state())).collect();
        let end = self.graph.add_state();
        let mut added = Vec::from_iter(copies[dfa.start().index()].map(|entry| (start, entry)));
        for state in dfa.states() {
            let Some(copy) = copies[state.index()] else { continue };
            for (set, to) in dfa.moves(state) {
                if let Some(to) = copies[to.index()] {
                    self.graph.add_move(copy, &set, to);
                }
            }
            added.extend(dfa.is_accepting(state).then_some((copy, end)));
        }
        Ok(self.piece("⟨a DFA⟩".to_owned(), Binding::Atom, [start, end], added))
    }

    fn piece(
        &mut self,
        mut text: String,
        binding: Binding,
        [start, end]: [StateId; 2],
        added: Vec<(StateId, StateId)>,
    ) -> Piece {
        if let Some((cut, _)) = text.char_indices().nth(TEXT_LIMIT) {
            text.replace_range(cut.., "…");
        }
        added.iter().for_each(|&(from, to)| self.graph.add_edge(from, Label::Epsilon, to));
        let piece = Piece { text, start, end, added, binding };
        self.pieces.push(piece.clone());
        piece
    }
}
