//! Text in, a language out; and a language in, its automaton at any stage out.

use std::cell::RefCell;

use automata_core::steps::Piece;
use automata_core::{Dfa, Limits, Nfa, Pattern, Relation, StateId, SubsetDfa, SymbolSet};

use crate::class;
use crate::error::{Error, Result, cite};
use crate::machine::{Machine, Name};
use crate::read::{self, Content, Conventions};

const DETERMINISING: &str = "running the subset construction";
/// The most NFA states in all the names of a subset DFA's states.
const MEMBER_LIMIT: usize = 5_000_000;

/// Where a language came from.
pub enum Origin {
    Textbook(Pattern),
    Regex(Pattern),
    /// An automaton or a grammar, with its author's names for the states.
    Written(Machine),
}

pub struct Language {
    pub origin: Origin,
    pub nfa: Nfa,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "command", derive(clap::ValueEnum))]
pub enum Stage {
    /// An expression's NFA by Thompson's construction, as a textbook draws it
    Thompson,
    /// The automaton as it was written or built, or a compact NFA of an expression
    Nfa,
    /// That NFA with its empty moves removed
    EpsilonFree,
    /// The subset construction's DFA, with each state named by its set
    Dfa,
    /// The same over all the subsets, whether or not a word reaches them
    Powerset,
    /// The minimal DFA
    Min,
}

/// Whether a DFA is shown with the state from which nothing is accepted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DeadState {
    Shown,
    Hidden,
}

/// The options that all the work shares, and the warnings that it has raised.
pub struct Session<'a> {
    pub conventions: Conventions,
    pub limits: Limits,
    /// Is told of each piece of work that may take long, as it starts.
    pub progress: &'a dyn Fn(&str),
    warnings: RefCell<Vec<Error>>,
}

/// An operand before it is read.
pub enum Source {
    Typed(String),
    File(Vec<u8>),
}

impl Session<'_> {
    pub fn new(conventions: Conventions, limits: Limits) -> Self {
        Self { conventions, limits, progress: &|_| {}, warnings: RefCell::default() }
    }

    /// The warnings since the last call.
    pub fn take_warnings(&self) -> Vec<Error> {
        self.warnings.take()
    }

    /// A session with the same options, but with this alphabet and no warnings yet.
    pub fn over(&self, alphabet: Option<SymbolSet>) -> Self {
        let conventions = Conventions { alphabet, ..self.conventions.clone() };
        Self { conventions, warnings: RefCell::default(), ..*self }
    }

    pub fn read(&self, source: &Source) -> Result<Content> {
        match source {
            Source::Typed(text) => self.read_text(text),
            Source::File(bytes) => self.read_file(bytes),
        }
    }

    /// Reads what a person typed: an expression in either notation, or the text of any file.
    pub fn read_text(&self, text: &str) -> Result<Content> {
        read::typed(text, &self.conventions, &mut self.warnings.borrow_mut())
    }

    /// Reads a file of any kind, in any encoding.
    pub fn read_file(&self, bytes: &[u8]) -> Result<Content> {
        (self.progress)("reading the file");
        read::file(bytes, &self.conventions, &mut self.warnings.borrow_mut())
    }

    /// The regular language of `content`. A grammar must be right-linear or left-linear.
    pub fn language(&self, content: Content) -> Result<Language> {
        (self.progress)("building the NFA");
        let origin = match content {
            Content::Textbook(pattern) => Origin::Textbook(pattern),
            Content::Regex(pattern) => Origin::Regex(pattern),
            Content::Machine(machine) => Origin::Written(self.widened(machine)?),
            Content::Grammar(grammar) => Origin::Written(self.widened(grammar.to_machine()?)?),
            Content::Builder(_) => {
                return Err(Error::new("a set-builder language has no automaton to work on").help(
                    "`run`, `words`, `pump` and `classes` take it, and so do `equiv` and `check` with `--up-to`",
                ));
            }
        };
        let nfa = match (&origin, &self.conventions.alphabet) {
            (Origin::Written(machine), _) => machine.to_nfa()?,
            (Origin::Regex(pattern), Some(alphabet)) => {
                Machine::from_nfa(&pattern.to_nfa(self.limits)?).over(alphabet).to_nfa()?
            }
            (Origin::Regex(pattern) | Origin::Textbook(pattern), _) => {
                pattern.to_nfa(self.limits)?
            }
        };
        Ok(Language { origin, nfa })
    }

    /// `machine` over the alphabet that was given, if one was.
    fn widened(&self, machine: Machine) -> Result<Machine> {
        let Some(alphabet) = &self.conventions.alphabet else { return Ok(machine) };
        let strays = machine.alphabet.difference(alphabet);
        if strays.is_empty() {
            Ok(machine.over(alphabet))
        } else {
            Err(Error::new(format!("`--alphabet` lacks {}", cite(&class::brief(&strays)))))
        }
    }

    pub fn subset_construction(&self, nfa: &Nfa) -> Result<SubsetDfa> {
        (self.progress)(DETERMINISING);
        Ok(nfa.subset_construction(self.limits)?)
    }

    pub fn minimal(&self, language: &Language) -> Result<Dfa> {
        (self.progress)(DETERMINISING);
        Ok(self.minimize(&language.nfa.determinize(self.limits)?))
    }

    pub fn minimize(&self, dfa: &Dfa) -> Dfa {
        (self.progress)(&format!("minimising {} states", dfa.state_count()));
        dfa.minimize()
    }

    /// The automaton at one stage of the way from an expression to its minimal DFA.
    pub fn stage(&self, language: &Language, stage: Stage, dead: DeadState) -> Result<Machine> {
        let (machine, dead_states) = match stage {
            Stage::Thompson => return Ok(self.thompson(language)?.0),
            Stage::Nfa => return Ok(language.machine()),
            Stage::EpsilonFree => return language.machine().without_empty_moves(self.limits),
            Stage::Powerset => return language.machine().powerset(),
            Stage::Dfa => {
                let machine = self.subsets(&language.machine())?;
                let empty =
                    machine.ids().filter(|&id| *machine.name(id) == Name::NOTHING).collect();
                (machine, empty)
            }
            Stage::Min => {
                let dfa = self.minimal(language)?;
                (Machine::from_nfa(&dfa.to_nfa()), dfa.dead_states())
            }
        };
        let mut machine =
            if dead == DeadState::Shown { machine } else { without(machine, &dead_states) };
        if let Origin::Written(drawn) = &language.origin {
            machine.take_positions(drawn);
        }
        Ok(machine)
    }

    /// Thompson's NFA of an expression, and its pieces.
    pub fn thompson(&self, language: &Language) -> Result<(Machine, Vec<Piece>)> {
        let (Origin::Textbook(pattern) | Origin::Regex(pattern)) = &language.origin else {
            return Err(Error::new("Thompson's construction starts from an expression")
                .help("`--stage nfa` shows this automaton, and `to-regex` gives its expression"));
        };
        let built = pattern.thompson_construction(self.limits)?;
        let machine = Machine::from_nfa(&built.nfa);
        Ok((machine.over(&language.nfa.alphabet().symbols()), built.pieces))
    }

    /// The complete DFA whose states are named by their sets.
    pub fn subsets(&self, source: &Machine) -> Result<Machine> {
        let subsets = self.subset_construction(&source.to_nfa()?)?;
        if subsets.dfa().states().map(|id| subsets.set(id).len()).sum::<usize>() > MEMBER_LIMIT {
            let message =
                format!("the states' sets pass the limit of {MEMBER_LIMIT} members in all");
            return Err(Error::new(message).help("use `--stage min`, without `--steps`"));
        }
        let mut machine = Machine::from_nfa(&subsets.dfa().to_nfa());
        for (id, state) in subsets.dfa().states().zip(&mut machine.states) {
            state.name = source.set_name(subsets.set(id));
        }
        Ok(machine)
    }

    /// The language of `source`, which was read as `own`, over its symbols and the `others`. `None` if
    /// that is the same language, as it is unless `Σ` or a complement is in it.
    pub fn widened_to(
        &self,
        source: &Source,
        own: &Language,
        others: &SymbolSet,
    ) -> Option<Language> {
        let symbols = own.nfa.alphabet().symbols();
        let is_open = matches!(own.origin, Origin::Textbook(_)) && *others != SymbolSet::unicode();
        if !is_open || others.difference(&symbols).is_empty() {
            return None;
        }
        let joint = self.over(Some(symbols.union(others)));
        let wider = joint.read(source).and_then(|content| joint.language(content)).ok()?;
        Relation::Equivalent
            .counterexample_by_antichains(&own.nfa, &wider.nfa, self.limits)
            .ok()?
            .map(|_| wider)
    }

    /// The automaton that a construction starts from: the one that was written, or an expression's
    /// minimal DFA, unless that is far larger than its NFA.
    pub fn automaton(&self, language: &Language) -> Machine {
        /// A DFA that is no larger than this is never far larger.
        const SMALL: usize = 1_000;
        let limits = Limits::default().with_states((2 * language.nfa.state_count()).max(SMALL));
        let is_written = matches!(language.origin, Origin::Written(_));
        match (!is_written).then(|| language.nfa.determinize(limits)) {
            Some(Ok(dfa)) => {
                let dfa = self.minimize(&dfa);
                without(Machine::from_nfa(&dfa.to_nfa()), &dfa.dead_states())
            }
            _ => language.machine(),
        }
    }
}

impl Language {
    /// The language of an automaton that a construction made.
    pub fn of(machine: Machine) -> Result<Self> {
        Ok(Self { nfa: machine.to_nfa()?, origin: Origin::Written(machine) })
    }

    /// The automaton at [`Stage::Nfa`].
    pub fn machine(&self) -> Machine {
        match &self.origin {
            Origin::Written(machine) => machine.clone(),
            _ => Machine::from_nfa(&self.nfa).renumbered(),
        }
    }
}

/// `machine` with no move to a state of `dead`, which is in order, and with none of them but the start.
fn without(mut machine: Machine, dead: &[StateId]) -> Machine {
    let is_live = |state: &StateId| dead.binary_search(state).is_err();
    machine.states.iter_mut().for_each(|state| state.moves.retain(|(_, to)| is_live(to)));
    let kept: Vec<_> = machine.ids().filter(|id| is_live(id) || *id == machine.start).collect();
    machine.select(&kept)
}
