//! An operand from the command line in, an automaton or a grammar out.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use automata_core::{Dfa, Limits, Nfa, Pattern, StateId, SubsetDfa, SymbolSet};

use crate::args::Stage;
use crate::class;
use crate::console::Console;
use crate::error::{Error, Result, cite};
use crate::grammar::Grammar;
use crate::machine::{Machine, Name};
use crate::read::{self, Document, text::SIZE_LIMIT};

const DETERMINISING: &str = "running the subset construction";
/// The most NFA states in all the names of a subset DFA's states.
const MEMBER_LIMIT: usize = 5_000_000;

/// What an operand is, going by its spelling alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling<'a> {
    Textbook,
    Regex(&'a str),
    Rules,
    Path,
}

impl<'a> Spelling<'a> {
    pub fn of(text: &'a str) -> Self {
        let extension = text.rsplit_once('.').filter(|(stem, _)| !stem.ends_with('\\'));
        let has_extension = extension.is_some_and(|(_, extension)| {
            extension.starts_with(char::is_alphabetic)
                && extension.chars().all(char::is_alphanumeric)
        });
        if let Some(regex) = text.strip_prefix('/').and_then(|rest| rest.strip_suffix('/')) {
            Self::Regex(regex)
        } else if read::grammar::head(text).is_some() {
            Self::Rules
        } else if text == "-"
            || has_extension
            || ["/", "./", "../"].iter().any(|p| text.starts_with(p))
        {
            Self::Path
        } else {
            Self::Textbook
        }
    }
}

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

/// Whether a DFA is shown with the state from which nothing is accepted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum DeadState {
    Shown,
    Hidden,
}

/// The options that every command shares.
pub struct Context<'a> {
    pub alphabet: Option<SymbolSet>,
    pub limits: Limits,
    pub console: &'a Console,
}

impl Context<'_> {
    pub fn language(&self, operand: &str) -> Result<Language> {
        self.console.working_on("building the NFA");
        let origin = match self.spelling(operand) {
            Spelling::Textbook => {
                Origin::Textbook(Pattern::textbook(operand, self.alphabet.as_ref())?)
            }
            Spelling::Regex(regex) => Origin::Regex(Pattern::regex(regex)?),
            Spelling::Rules => {
                Origin::Written(self.machine(Document::Grammar(read::grammar::read(operand)?))?)
            }
            Spelling::Path => {
                let machine = self.read(operand).and_then(|document| self.machine(document));
                Origin::Written(machine.map_err(|error| error.in_file(file_name(operand)))?)
            }
        };
        let nfa = match (&origin, &self.alphabet) {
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

    pub fn grammar(&self, operand: &str) -> Result<Grammar> {
        let help = "`derive` needs rules such as `S -> aSb | ε`; `to-grammar` gives an automaton's";
        match self.spelling(operand) {
            Spelling::Rules => read::grammar::read(operand),
            Spelling::Path => match self.read(operand) {
                Ok(Document::Grammar(grammar)) => Ok(grammar),
                Ok(Document::Machine(_)) => Err(Error::new("this is an automaton").help(help)),
                Err(error) => Err(error),
            }
            .map_err(|error| error.in_file(file_name(operand))),
            _ => Err(Error::new(format!("{} is no file and no grammar", cite(operand))).help(help)),
        }
    }

    pub fn subset_construction(&self, nfa: &Nfa) -> Result<SubsetDfa> {
        self.console.working_on(DETERMINISING);
        Ok(nfa.subset_construction(self.limits)?)
    }

    pub fn minimal(&self, language: &Language) -> Result<Dfa> {
        self.console.working_on(DETERMINISING);
        Ok(self.minimize(&language.nfa.determinize(self.limits)?))
    }

    pub fn minimize(&self, dfa: &Dfa) -> Dfa {
        self.console.working_on(format!("minimising {} states", dfa.state_count()));
        dfa.minimize()
    }

    /// The automaton at one stage of the way from an expression to its minimal DFA.
    pub fn stage(&self, language: &Language, stage: Stage, dead: DeadState) -> Result<Machine> {
        let written = || match &language.origin {
            Origin::Written(machine) => machine.clone(),
            _ => Machine::from_nfa(&language.nfa).renumbered(),
        };
        let (mut machine, dead_states) = match stage {
            Stage::Nfa => return Ok(written()),
            Stage::Dfa => self.subsets(&written())?,
            Stage::Min => {
                let dfa = self.minimal(language)?;
                (Machine::from_nfa(&dfa.to_nfa()), dfa.dead_states())
            }
        };
        if dead == DeadState::Shown {
            return Ok(machine);
        }
        let is_live = |state: &StateId| dead_states.binary_search(state).is_err();
        machine.states.iter_mut().for_each(|state| state.moves.retain(|(_, to)| is_live(to)));
        let states = (0..machine.states.len()).map(StateId::new);
        let kept: Vec<_> =
            states.filter(|state| is_live(state) || *state == machine.start).collect();
        Ok(machine.select(&kept))
    }

    /// The DFA whose states are named by their sets, and the state of the empty set if it has one.
    fn subsets(&self, source: &Machine) -> Result<(Machine, Vec<StateId>)> {
        let subsets = self.subset_construction(&source.to_nfa()?)?;
        if subsets.dfa().states().map(|id| subsets.set(id).len()).sum::<usize>() > MEMBER_LIMIT {
            let message =
                format!("the states' sets pass the limit of {MEMBER_LIMIT} members in all");
            return Err(Error::new(message).help("use `--stage min`"));
        }
        let mut machine = Machine::from_nfa(&subsets.dfa().to_nfa());
        for (id, state) in subsets.dfa().states().zip(&mut machine.states) {
            state.name = source.set_name(subsets.set(id));
        }
        let empty = subsets.dfa().states().filter(|&id| *machine.name(id) == Name::Set(Vec::new()));
        let empty = empty.collect();
        Ok((machine, empty))
    }

    /// A file that exists wins over any other reading.
    fn spelling<'t>(&self, operand: &'t str) -> Spelling<'t> {
        let path = Path::new(operand);
        let spelling = Spelling::of(operand);
        if !path.exists() || path.is_dir() {
            // A mistyped `folder/name` must not pass for an expression.
            let in_folder =
                spelling == Spelling::Textbook && path.parent().is_some_and(Path::is_dir);
            return if in_folder { Spelling::Path } else { spelling };
        }
        if spelling == Spelling::Textbook && !operand.contains(['/', '\\', '.']) {
            let help =
                format!("write `./{operand}` for the file, or `({operand})` for the expression");
            self.console
                .warn(&Error::new(format!("{} is read as a file", cite(operand))).help(help));
        }
        Spelling::Path
    }

    fn read(&self, path: &str) -> Result<Document> {
        // Waiting for a person or a pipe is not work to show.
        self.console.idle();
        let mut bytes = Vec::new();
        let mut fill =
            |source: &mut dyn Read| source.take(SIZE_LIMIT as u64 + 1).read_to_end(&mut bytes);
        let outcome = match path {
            "-" => fill(&mut std::io::stdin()),
            _ => File::open(path).and_then(|mut file| fill(&mut file)),
        };
        outcome.map_err(|cause| {
            Error::new(format!("cannot read the file: {cause}"))
                .help("an operand is a file, textbook notation, or regex syntax between slashes")
        })?;
        self.console.working_on("reading the file");
        let mut warnings = Vec::new();
        let document = read::document(&bytes, &mut warnings)?;
        warnings
            .into_iter()
            .for_each(|warning| self.console.warn(&warning.in_file(file_name(path))));
        Ok(document)
    }

    fn machine(&self, document: Document) -> Result<Machine> {
        let machine = match document {
            Document::Machine(machine) => machine,
            Document::Grammar(grammar) => Machine::from_nfa(&grammar.to_nfa()?),
        };
        let Some(alphabet) = &self.alphabet else { return Ok(machine) };
        let strays = machine.alphabet.difference(alphabet);
        if strays.is_empty() {
            Ok(machine.over(alphabet))
        } else {
            Err(Error::new(format!("`--alphabet` lacks {}", cite(&class::brief(&strays)))))
        }
    }
}

fn file_name(operand: &str) -> &str {
    if operand == "-" { "standard input" } else { operand }
}

/// A word from the command line. `ε` is the empty word, unless the alphabet singles it out.
pub fn word<'t>(text: &'t str, alphabet: &SymbolSet) -> &'t str {
    let is_symbol = alphabet.contains('ε') && *alphabet != SymbolSet::unicode();
    if text == "ε" && !is_symbol { "" } else { text }
}
