//! What a reader has been told about the notation: the alphabet, and a letter for the empty word.

use automata_core::{Lookalike, SymbolSet};

use crate::class;
use crate::error::{Error, Result, cite};
use crate::machine::Label;
use crate::spelling::{EPSILONS, counted, shorten, visible};

/// What a text was written in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Markup {
    #[default]
    None,
    Latex,
}

#[derive(Clone, Debug, Default)]
pub struct Conventions {
    pub alphabet: Option<SymbolSet>,
    /// One more spelling of `ε`.
    pub empty_word: Option<String>,
    /// What the text was written in, before it was made plain.
    pub markup: Markup,
}

impl Conventions {
    /// Every character of `alphabet` is a symbol. If some look like punctuation, there is a warning.
    pub fn new(alphabet: Option<&str>, empty_word: Option<&str>) -> (Self, Option<Error>) {
        let symbols = alphabet.map(|text| text.chars().collect());
        let empty_word = empty_word.map(str::to_owned);
        let conventions = Self { alphabet: symbols, empty_word, markup: Markup::None };
        (conventions, alphabet.and_then(punctuation))
    }

    /// The same, with the alphabet that a file states if none was given.
    pub fn or_alphabet(&self, stated: Option<&SymbolSet>) -> Self {
        Self { alphabet: self.alphabet.clone().or_else(|| stated.cloned()), ..self.clone() }
    }

    /// What `text` is, if it looks like something other than symbols and cannot be symbols.
    pub fn lookalike(&self, text: &str) -> Option<Lookalike> {
        if EPSILONS.contains(&text) || self.empty_word.as_deref() == Some(text) {
            return Some(Lookalike::EmptyWord);
        }
        let is_listed = |alphabet: &SymbolSet| text.chars().all(|c| alphabet.contains(c));
        let is_spelled_out =
            text.len() > 1 && text.starts_with(|c: char| c == '\\' || c.is_ascii_uppercase());
        let cannot_be_symbols =
            self.alphabet.as_ref().map_or(is_spelled_out, |own| !is_listed(own));
        Lookalike::of(text)
            .or((text == "Σ").then_some(Lookalike::AnySymbol))
            .filter(|_| cannot_be_symbols)
    }

    /// What an arrow with `text` on it reads, unless that takes an expression.
    pub fn label(&self, text: &str) -> Option<Label> {
        match (self.lookalike(text), &self.alphabet) {
            (Some(Lookalike::EmptyWord), _) => Some(Label::Epsilon),
            (Some(Lookalike::AnySymbol), Some(alphabet)) => Some(Label::symbols(alphabet.clone())),
            _ => class::parse(text).map(Label::symbols),
        }
    }

    pub fn check(&self) -> Result<()> {
        let letter = self.empty_word.as_ref().and_then(|word| word.parse().ok());
        match (letter, &self.alphabet) {
            (Some(letter), Some(alphabet)) if alphabet.contains(letter) => {
                let letter = cite(&letter.to_string());
                Err(Error::new(format!("{letter} is the empty word, and also in the alphabet"))
                    .help("remove it from `--alphabet`, or leave out `--empty-word`"))
            }
            _ => Ok(()),
        }
    }
}

/// The warning for an alphabet that is written as a list, a set or a range.
fn punctuation(text: &str) -> Option<Error> {
    let meant = as_set(text).filter(|meant| *meant != text.chars().collect())?;
    let read: SymbolSet = text.chars().collect();
    let shown: Vec<_> = read.chars().take(40).map(|c| cite(&c.to_string())).collect();
    let more = if read.len() > shown.len() { " …" } else { "" };
    let message = format!(
        "the alphabet is read as {}: {}{more}",
        counted(read.len(), "symbol"),
        shown.join(" ")
    );
    let meant = shorten(&meant.chars().take(101).collect::<String>(), 100);
    Some(Error::new(message).help(format!(
        "every character is a symbol, so you may mean `--alphabet {}`; put punctuation that is meant last",
        visible(&meant)
    )))
}

/// The symbols of a set as people write one, such as `{a, b}`, `Σ = {0,…,9}` or `[a-z]`.
pub fn as_set(text: &str) -> Option<SymbolSet> {
    let text =
        text.split_once('=').filter(|(_, set)| set.contains('{')).map_or(text, |(_, set)| set);
    let unwrapped = |(open, close)| text.trim().strip_prefix(open)?.strip_suffix(close);
    let inner = [('{', '}'), ('[', ']'), ('(', ')'), ('"', '"'), ('\'', '\'')]
        .into_iter()
        .find_map(unwrapped);
    let inner = inner
        .filter(|inner| inner.contains(char::is_alphanumeric) || inner.contains(','))
        .unwrap_or(text);
    let mut inner = inner.replace(", ", ",");
    for dots in [",...,", ",…,", "...", "..", "…", "–"] {
        inner = inner.replace(dots, "-");
    }
    let mut chars: Vec<_> = inner.chars().collect();
    // A separator stands between two symbols. Among punctuation at the end it is a symbol itself.
    for separator in [',', ' ', ';', '|'] {
        let body = chars.iter().rposition(|c| c.is_alphanumeric()).unwrap_or(0);
        if chars.get(1..body).is_some_and(|inside| inside.contains(&separator)) {
            chars.retain(|&c| c != separator);
        }
    }
    let (mut ranges, mut rest) = (Vec::new(), &chars[..]);
    while let [first, others @ ..] = rest {
        let (last, others) = match others {
            ['-', last, others @ ..]
                if first < last && first.is_alphanumeric() && last.is_alphanumeric() =>
            {
                (last, others)
            }
            _ => (first, others),
        };
        ranges.push(*first..=*last);
        rest = others;
    }
    (!ranges.is_empty()).then(|| ranges.into_iter().collect())
}
