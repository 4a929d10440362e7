//! Two languages and a length in, the first word up to that length that only the first has out.
//!
//! A word that is found is proof of a difference. To find none is only evidence that there is none.

use automata_core::{AcceptedBy, Dfa, Relation};

use crate::error::{Error, Result};
use crate::sample::{Listing, Sampled};
use crate::session::Session;
use crate::subject::{Beyond, Subject};

/// The most words of one length, and the most symbols in all the words of one language.
const LIST_LIMIT: (usize, usize) = (300_000, 50_000_000);
/// For up to this many words, testing each is quicker than listing the other language.
const FEW: usize = 64;

/// A language in the form that lists its words.
pub enum Listable<'a> {
    Regular(Box<Dfa>),
    Other(&'a dyn Sampled),
}

impl<'a> Listable<'a> {
    pub fn of(session: &Session, subject: &'a Subject) -> Result<Self> {
        Ok(match subject {
            Subject::Regular(language) => Self::Regular(Box::new(session.minimal(language)?)),
            Subject::Sampled(beyond) => Self::Other(beyond.sampled()),
        })
    }

    pub fn words(&self) -> Words<'_> {
        let language = match self {
            Self::Regular(dfa) => &**dfa,
            Self::Other(language) => *language,
        };
        Words {
            language,
            listing: language.listing(LIST_LIMIT.0 + 1),
            lengths: Vec::new(),
            size: 0,
            fault: None,
        }
    }
}

/// The words of a language, which are listed when they are first needed.
pub struct Words<'a> {
    language: &'a dyn Sampled,
    listing: Box<dyn Listing + 'a>,
    lengths: Vec<Vec<String>>,
    size: usize,
    /// Why the next length cannot be listed.
    fault: Option<Error>,
}

impl Words<'_> {
    pub fn of_length(&mut self, length: usize) -> Result<&[String]> {
        while self.lengths.len() <= length && self.fault.is_none() {
            let next = self.lengths.len();
            let words = self
                .listing
                .advance()
                .ok()
                .filter(|words| words.len() <= LIST_LIMIT.0 && self.size <= LIST_LIMIT.1);
            self.size += words.as_ref().map_or(0, |words| words.len() * next);
            let message = || format!("listing the words of length {next} passes the work limit");
            self.fault = words.is_none().then(|| {
                Error::new(message())
                    .help(format!("give `--up-to {}` or less", next.saturating_sub(1)))
            });
            self.lengths.extend(words);
        }
        match (self.lengths.get(length), &self.fault) {
            (None, Some(fault)) => Err(fault.clone()),
            (words, _) => Ok(words.map_or(&[], Vec::as_slice)),
        }
    }

    /// The first word of this `length` that `other` lacks.
    pub fn first_outside(&mut self, other: &mut Words, length: usize) -> Result<Option<String>> {
        let own = self.of_length(length)?;
        if own.len() > FEW
            && let Ok(theirs) = other.of_length(length)
        {
            return Ok(own.iter().find(|word| theirs.binary_search(word).is_err()).cloned());
        }
        let mut test = other.language.test();
        own.iter()
            .find_map(|word| test(word).map(|is_in| (!is_in).then(|| word.clone())).transpose())
            .transpose()
    }

    /// A shortest word of at most `longest` symbols that `other` lacks.
    pub fn shortest_outside(
        &mut self,
        other: &mut Words,
        longest: usize,
    ) -> Result<Option<String>> {
        (0..=longest).find_map(|length| self.first_outside(other, length).transpose()).transpose()
    }
}

/// A shortest word against `relation`, and the side that has it. Two regular languages are compared
/// on all words, and any others on those of up to `longest` symbols.
pub fn counterexample(
    session: &Session,
    subjects: [&Subject; 2],
    relation: Relation,
    longest: Option<usize>,
) -> Result<Option<(String, AcceptedBy)>> {
    let longest = match subjects {
        [Subject::Regular(left), Subject::Regular(right)] => {
            let found =
                relation.counterexample_by_antichains(&left.nfa, &right.nfa, session.limits)?;
            return Ok(found.map(|found| (found.word, found.accepted_by)));
        }
        [Subject::Sampled(beyond), _] | [_, Subject::Sampled(beyond)] => {
            longest.ok_or_else(|| unbounded(beyond))?
        }
    };
    let (left, right) = (Listable::of(session, subjects[0])?, Listable::of(session, subjects[1])?);
    let (mut left, mut right) = (left.words(), right.words());
    for length in 0..=longest {
        let mut found = Vec::from_iter(
            left.first_outside(&mut right, length)?.map(|word| (word, AcceptedBy::Left)),
        );
        if relation == Relation::Equivalent {
            found.extend(
                right.first_outside(&mut left, length)?.map(|word| (word, AcceptedBy::Right)),
            );
        }
        if let Some(first) = found.into_iter().min_by(|a, b| a.0.cmp(&b.0)) {
            return Ok(Some(first));
        }
    }
    Ok(None)
}

/// What an answer that rests on the words up to `longest` says of itself.
pub fn caveat(longest: usize) -> String {
    format!("Only the words of up to {longest} symbols were compared: this is evidence, not proof.")
}

/// The error for a comparison that has no such length.
pub fn unbounded(language: &Beyond) -> Error {
    let kind = match language {
        Beyond::Grammar(_) => "a grammar that is not right-linear or left-linear",
        Beyond::Builder(_) => "a set-builder language",
    };
    Error::new(format!("{kind} can be compared only on some words"))
        .help("give `--up-to 10` to compare all the words of up to 10 symbols")
}
