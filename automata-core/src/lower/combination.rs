//! Patterns joined by `&`, `|`, `-`, `^` and `!` in, the automaton of the whole out.
//!
//! Every `!` is moved outwards, as by De Morgan's laws, so that at most one complement is taken and
//! an operand that would blow up is determinised only as far as the products reach.

use std::sync::Arc;

use automata_program::text::Unit;

use crate::construct::around;
use crate::construct::product::Pairs;
use crate::construct::utf8;
use crate::limits::Budget;
use crate::nfa::Graph;
use crate::symbol::RAW;
use crate::syntax::look::Words;
use crate::syntax::regex::Input;
use crate::syntax::{Expr, textbook};
use crate::{
    Alphabet, Automaton, Counterexample, Dfa, Error, ErrorKind, Limits, Nfa, Operation, Pattern,
    Relation, SymbolSet,
};

/// The operators of a combination. Its operands are taken in the order that they were written.
#[derive(Clone, Debug)]
pub struct Formula {
    /// In postfix order, so that a long chain needs no recursion.
    steps: Vec<Step>,
    negated: bool,
}

#[derive(Clone, Copy, Debug)]
enum Step {
    Operand,
    Apply(Operation),
    /// The right operand less the left.
    SubtractLeft,
}

impl Formula {
    pub fn operand() -> Self {
        Self { steps: vec![Step::Operand], negated: false }
    }

    #[must_use]
    pub fn complement(self) -> Self {
        Self { negated: !self.negated, ..self }
    }

    #[must_use]
    pub fn combine(mut self, operation: Operation, right: Self) -> Self {
        let keeps = |x: bool, y: bool| operation.keeps([x != self.negated, y != right.negated]);
        let negated = keeps(false, false);
        let cases = [(true, false), (false, true), (true, true)];
        let step = match cases.map(|(x, y)| keeps(x, y) != negated) {
            [true, true, true] => Step::Apply(Operation::Union),
            [true, true, false] => Step::Apply(Operation::SymmetricDifference),
            [true, false, _] => Step::Apply(Operation::Difference),
            [false, true, _] => Step::SubtractLeft,
            [false, false, _] => Step::Apply(Operation::Intersection),
        };
        self.steps.extend(right.steps);
        self.steps.push(step);
        Self { negated, ..self }
    }
}

/// A formula with its operands, of which there is at least one. They share an alphabet.
#[derive(Clone, Debug)]
pub struct Combination {
    pub formula: Formula,
    pub patterns: Vec<Pattern>,
    pub input: Input,
}

impl Combination {
    /// The symbols that occur in an operand in textbook notation.
    pub fn symbols_in(text: &str) -> Result<SymbolSet, Error> {
        Ok(textbook::occurring(&textbook::token::tokens(text)?))
    }

    /// The minimal DFA, as [`Plan::for_language`](crate::lower::Plan::for_language) takes it.
    pub fn to_dfa(&self, limits: Limits) -> Result<Dfa, Error> {
        let unit = self.unit();
        let (inner, mut budget) = self.before_complement(unit, limits)?;
        let dfa = self.within_universe(&*inner, unit, limits, &mut budget)?;
        Ok(if unit == Unit::Byte { with_raw_bytes(dfa) } else { dfa })
    }

    /// A shortest word that refutes `relation`, and what its characters stand for.
    pub fn refute(
        &self,
        relation: Relation,
        right: &Self,
        limits: Limits,
    ) -> Result<Option<(Counterexample, Unit)>, Error> {
        let unit = if self.unit() == Unit::Byte { Unit::Byte } else { right.unit() };
        let (left, right) = (self.automaton(unit, limits)?, right.automaton(unit, limits)?);
        Ok(relation.counterexample(&*left, &*right, limits)?.map(|found| (found, unit)))
    }

    /// Bytes if some word may be invalid UTF-8. Otherwise characters, which need far fewer states.
    fn unit(&self) -> Unit {
        let any_bytes = self.formula.negated && self.input == Input::Bytes;
        if any_bytes || self.patterns.iter().any(|pattern| pattern.tree.expr.names_bytes()) {
            Unit::Byte
        } else {
            Unit::Char
        }
    }

    fn automaton(&self, unit: Unit, limits: Limits) -> Result<Box<dyn Automaton>, Error> {
        let (inner, mut budget) = self.before_complement(unit, limits)?;
        if !self.formula.negated {
            return Ok(inner);
        }
        Ok(Box::new(self.within_universe(&*inner, unit, limits, &mut budget)?))
    }

    /// The formula's steps, and what they leave of the budget that they share.
    fn before_complement(
        &self,
        unit: Unit,
        limits: Limits,
    ) -> Result<(Box<dyn Automaton>, Budget), Error> {
        let nfas = self.patterns.iter().map(|p| nfa(&p.tree.expr, &p.universe, unit, limits));
        let nfas = nfas.collect::<Result<Vec<_>, _>>()?;
        let mut budget = limits.budget(nfas.iter().map(Nfa::state_count).sum());
        let (mut nfas, mut stack) = (nfas.into_iter(), Vec::<Box<dyn Automaton>>::new());
        for &step in &self.formula.steps {
            let value: Box<dyn Automaton> = match (step, stack.as_slice()) {
                (Step::Apply(operation), [.., left, right]) => {
                    Box::new(product(&**left, operation, &**right, &mut budget)?)
                }
                (Step::SubtractLeft, [.., left, right]) => {
                    Box::new(product(&**right, Operation::Difference, &**left, &mut budget)?)
                }
                _ => {
                    stack.extend(nfas.next().map(operand));
                    continue;
                }
            };
            stack.splice(stack.len() - 2.., [value]);
        }
        Ok((stack.swap_remove(0), budget))
    }

    /// The DFA of `inner`, or of its complement if the formula is negated.
    fn within_universe(
        &self,
        inner: &dyn Automaton,
        unit: Unit,
        limits: Limits,
        budget: &mut Budget,
    ) -> Result<Dfa, Error> {
        let alphabet = &self.patterns[0].universe;
        let symbols = match (self.input, unit) {
            (Input::Bytes, Unit::Byte) => SymbolSet::span(0, 0x7F).union(&raw_bytes()),
            _ => alphabet.clone(),
        };
        let every_word = nfa(&Expr::Set(symbols).repeat(0, None), alphabet, unit, limits)?;
        let negated = self.formula.negated;
        let operation = if negated { Operation::Difference } else { Operation::Intersection };
        product(&every_word, operation, inner, budget)
    }
}

/// An operand's spare states multiply in a product, so it is minimised first where that is cheap.
fn operand(nfa: Nfa) -> Box<dyn Automaton> {
    match nfa.modest_dfa() {
        Some(dfa) => Box::new(dfa),
        None => Box::new(nfa),
    }
}

fn product(
    left: &dyn Automaton,
    operation: Operation,
    right: &dyn Automaton,
    budget: &mut Budget,
) -> Result<Dfa, Error> {
    Ok(Pairs::new(left.view(), operation, right.view()).into_dfa(budget)?.minimize())
}

fn raw_bytes() -> SymbolSet {
    SymbolSet::span(RAW + 0x80, RAW + 0xFF)
}

fn nfa(expr: &Expr, alphabet: &SymbolSet, unit: Unit, limits: Limits) -> Result<Nfa, Error> {
    let graph = around::with_bodies(expr, alphabet, limits)?;
    let plain_nfa = |graph: Graph, symbols: &SymbolSet| around::language(graph, symbols, limits);
    if unit == Unit::Char {
        return plain_nfa(graph, alphabet);
    }
    if expr.names_bytes() && graph.looks().iter().any(|look| look.words() == Some(Words::Unicode)) {
        let message = "no DFA can decide a Unicode word boundary in a pattern that names raw bytes";
        return Err(Error::new(ErrorKind::Syntax, message).with_help(r"write `(?-u:\b)`"));
    }
    // A look-around may read as a character what the pattern reads as bytes.
    if expr.looks_around() && expr.names_bytes() {
        return plain_nfa(utf8::lower(&graph)?, &SymbolSet::span(0, 0xFF));
    }
    // Assertions are decided first, while the symbols are still characters.
    let symbols = if expr.names_bytes() { alphabet.union(&raw_bytes()) } else { alphabet.clone() };
    let plain = plain_nfa(graph, &symbols)?.without_assertions();
    Ok(utf8::lower(&plain.graph)?.finish(&SymbolSet::span(0, 0xFF)))
}

/// A DFA over the numbers of bytes, with each byte outside ASCII renamed as an expression names it.
fn with_raw_bytes(dfa: Dfa) -> Dfa {
    let ascii = SymbolSet::span(0, 0x7F);
    let renamed = |set: &SymbolSet| {
        let high = set.difference(&ascii);
        let raw = high.spans().iter().map(|&(first, last)| (RAW + first, RAW + last));
        set.intersection(&ascii).union(&SymbolSet::from_spans(raw.collect()))
    };
    let classes: Vec<_> = dfa.alphabet.classes().map(|c| renamed(dfa.alphabet.class(c))).collect();
    // The renaming keeps the order of symbols, and so the numbers of classes.
    let (alphabet, _) = Alphabet::split(&renamed(&dfa.alphabet.symbols()), &classes);
    Dfa::new(Arc::new(alphabet), dfa.table)
}
