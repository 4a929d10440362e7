//! A parsed pattern, and the driver that takes it to its minimal DFA.

use crate::construct::around;
use crate::syntax::perl::{self, Flavor};
use crate::syntax::regex::{self, Input};
use crate::syntax::settings::Syntax;
use crate::syntax::{self, Tree};
use crate::{Dfa, Error, ErrorKind, Limits, Nfa, SymbolSet};

/// A regular expression in either notation, with its alphabet.
#[derive(Clone, Debug)]
pub struct Pattern {
    pub(crate) tree: Tree,
    pub(crate) universe: SymbolSet,
}

impl Pattern {
    /// Parses textbook notation, where `+` is union. Without an `alphabet`, the alphabet is the
    /// symbols that occur.
    ///
    /// # Errors
    /// If the text is malformed or ambiguous, or passes a fixed limit of [`Limits`].
    pub fn textbook(text: &str, alphabet: Option<&SymbolSet>) -> Result<Self, Error> {
        let (expr, universe) = syntax::textbook::parse(text, alphabet)?;
        Ok(Self { tree: Tree::plain(expr), universe })
    }

    /// Parses the `regex` crate's syntax, or Perl's if that crate refuses the text. The alphabet is all of
    /// Unicode, and the language is the words that the pattern matches whole.
    ///
    /// # Errors
    /// If the text is malformed, or passes a fixed limit of [`Limits`].
    pub fn regex(text: &str) -> Result<Self, Error> {
        Self::regex_for(text, Input::Text)
    }

    #[doc(hidden)]
    pub fn regex_for(text: &str, input: Input) -> Result<Self, Error> {
        Self::flavored(text, input, Flavor::Regex)
    }

    #[doc(hidden)]
    pub fn flavored(text: &str, input: Input, flavor: Flavor) -> Result<Self, Error> {
        let syntax = &Syntax::default();
        match (flavor == Flavor::Regex).then(|| Self::strict(text, input, syntax)) {
            Some(Err(error)) if error.kind() != ErrorKind::Syntax => Err(error),
            Some(Ok(pattern)) => Ok(pattern),
            _ => Self::perl(text, input, flavor, syntax),
        }
    }

    /// The `regex` crate's syntax and no more.
    #[doc(hidden)]
    pub fn strict(text: &str, input: Input, syntax: &Syntax) -> Result<Self, Error> {
        Ok(Self { tree: regex::parse(text, input, syntax)?, universe: SymbolSet::unicode() })
    }

    #[doc(hidden)]
    pub fn perl(text: &str, input: Input, flavor: Flavor, syntax: &Syntax) -> Result<Self, Error> {
        Ok(Self { tree: perl::parse(text, input, flavor, syntax)?, universe: SymbolSet::unicode() })
    }

    /// The number of symbols and operators once every count is written out.
    #[doc(hidden)]
    pub fn expanded_size(&self) -> usize {
        self.tree.expr.expanded_size()
    }

    /// The pattern as the rule of a lexer, whose tokens all start where the last has ended.
    #[doc(hidden)]
    pub fn into_rule(mut self) -> Result<Self, Error> {
        self.tree.expr.drop_leading_origin();
        let message = match self.tree.kept {
            Some(_) => r"a rule of a lexer cannot have `\K`, since its token is all that it reads",
            None if self.tree.expr.has_origin() => {
                r"a rule of a lexer can have `\G` only at its start"
            }
            None => return Ok(self),
        };
        Err(Error::new(ErrorKind::Syntax, message)
            .with_help("test what comes before by a look-behind"))
    }

    /// Where the text may not mean what its writer thinks.
    #[doc(hidden)]
    pub fn warnings(&self) -> &[Error] {
        &self.tree.warnings
    }

    /// The name of each group, the whole match first.
    #[doc(hidden)]
    pub fn group_names(&self) -> &[Option<String>] {
        &self.tree.names
    }

    /// The NFA, by Thompson's construction. Assertions such as `\b` are built into its states.
    ///
    /// # Errors
    /// If a complement or an intersection needs a DFA that passes the `limits`.
    pub fn to_nfa(&self, limits: Limits) -> Result<Nfa, Error> {
        let mut nfa = self.thompson(limits)?.without_assertions();
        // Whoever follows the subset construction by hand must find every state in its subsets.
        nfa.graph.states.iter_mut().for_each(|state| state.kin = None);
        Ok(nfa)
    }

    /// The minimal DFA.
    ///
    /// # Errors
    /// If a construction passes the `limits`.
    pub fn to_dfa(&self, limits: Limits) -> Result<Dfa, Error> {
        let nfa = self.thompson(limits)?;
        let dfa = nfa.determinize(limits)?.minimize();
        // The construction allows for a spare start and a dead state, which may both have been live.
        limits.budget(nfa.state_count()).spend(dfa.live_states(), 0)?;
        Ok(dfa)
    }

    fn thompson(&self, limits: Limits) -> Result<Nfa, Error> {
        let graph = around::with_bodies(&self.tree.expr, &self.universe, limits)?;
        around::language(graph, &self.universe, limits)
    }
}
