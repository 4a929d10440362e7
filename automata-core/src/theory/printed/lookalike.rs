//! The signs that print, and other books, use for the operators of textbook notation.

use crate::syntax::textbook::token::Token;

/// What a sign that is a symbol in textbook notation looks like.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the names say it all")]
pub enum Lookalike {
    EmptyWord,
    EmptyLanguage,
    AnySymbol,
    Union,
    Intersection,
    Difference,
    SymmetricDifference,
    Concatenation,
    Star,
    Reversal,
    Complement,
    OpeningParenthesis,
    ClosingParenthesis,
    /// A character that shows as nothing, such as a zero-width space.
    Nothing,
}

use Lookalike::*;

const SIGNS: [(Lookalike, &str); 14] = [
    (EmptyWord, "eΛɛƐ𝜀𝛆𝜺𝜖𝛜𝝐єЄԑ∊∈ℇℰ𝜆𝛌𝝀𝛬ƛɅ"),
    (EmptyLanguage, "ØøφϕΦɸ⌀⦰𝜙𝜑⊘"),
    (AnySymbol, "∑⅀𝚺𝛴𝜮Ʃ"),
    (Union, "Uu⋃⊔⨆⊎⩂∨⋁∣│┃｜¦ǀ＋﹢ᑌ,"),
    (Intersection, "⋂⊓∧⋀＆ᑎ"),
    (Difference, "-‐‑‒–—―﹣－⧵⧹＼"),
    (SymmetricDifference, "⊕⨁△∆Δ▵⊻⊖"),
    (Concatenation, "⋅•∙◦○⚬°‧・･․⋄"),
    (Star, "⋆＊★☆✱✲✳✶⁎﹡٭⃰"),
    (Reversal, "ᴿʳ"),
    (Complement, "!∼˜～￢⌐∁"),
    (OpeningParenthesis, "（⟮❨"),
    (ClosingParenthesis, "）⟯❩"),
    (Nothing, "\u{AD}\u{200B}\u{200C}\u{200E}\u{200F}\u{2060}\u{2062}\u{FEFF}"),
];

/// The names that people spell out, each before those that it starts with.
pub(super) const NAMES: [(Lookalike, &str); 10] = [
    (EmptyWord, "epsilon"),
    (EmptyWord, "eps"),
    (EmptyWord, "lambda"),
    (EmptyWord, "Epsilon"),
    (EmptyWord, "Lambda"),
    (EmptyWord, "EPSILON"),
    (EmptyWord, "EPS"),
    (EmptyLanguage, "emptyset"),
    (EmptyLanguage, "phi"),
    (AnySymbol, "Sigma"),
];

/// LaTeX's commands, without their backslashes.
pub(super) const COMMANDS: [(Lookalike, &str); 21] = [
    (EmptyWord, "varepsilon"),
    (EmptyWord, "epsilon"),
    (EmptyWord, "eps"),
    (EmptyWord, "lambda"),
    (EmptyWord, "Lambda"),
    (EmptyLanguage, "emptyset"),
    (EmptyLanguage, "varnothing"),
    (EmptyLanguage, "phi"),
    (AnySymbol, "Sigma"),
    (Union, "cup"),
    (Union, "mid"),
    (Intersection, "cap"),
    (Difference, "setminus"),
    (SymmetricDifference, "oplus"),
    (Concatenation, "cdot"),
    (Concatenation, "circ"),
    (Star, "ast"),
    (Star, "star"),
    (Complement, "neg"),
    (Nothing, "left"),
    (Nothing, "right"),
];

impl Lookalike {
    /// What `text` looks like, if it is one sign, a name such as `eps`, or a command of LaTeX.
    pub fn of(text: &str) -> Option<Self> {
        let found = match (text.parse::<char>(), text.strip_prefix('\\')) {
            (Ok(sign), _) => SIGNS.iter().find(|(_, signs)| signs.contains(sign)),
            (_, Some(command)) => COMMANDS.iter().find(|(_, name)| *name == command),
            _ => NAMES.iter().find(|(_, name)| *name == text),
        };
        found.map(|(lookalike, _)| *lookalike)
    }

    /// Its name in a sentence, and how textbook notation writes it.
    pub fn meaning(self) -> (&'static str, &'static str) {
        match self {
            EmptyWord => ("the empty word", "ε"),
            EmptyLanguage => ("the empty language", "∅"),
            AnySymbol => ("any symbol", "Σ"),
            Union => ("union", "+"),
            Intersection => ("intersection", "&"),
            Difference => ("difference", "∖"),
            SymmetricDifference => ("symmetric difference", "r∖s + s∖r"),
            Concatenation => ("concatenation", "·"),
            Star => ("a star", "*"),
            Reversal => ("reversal", "^R"),
            Complement => ("complement", "~"),
            OpeningParenthesis => ("a parenthesis", "("),
            ClosingParenthesis => ("a parenthesis", ")"),
            Nothing => ("layout", " "),
        }
    }

    pub(super) fn token(self) -> Option<Token> {
        Some(match self {
            EmptyWord => Token::Epsilon,
            EmptyLanguage => Token::Nothing,
            AnySymbol => Token::Any,
            Union => Token::Union,
            Intersection => Token::Intersection,
            Difference => Token::Difference,
            SymmetricDifference => Token::SymmetricDifference,
            Concatenation => Token::Concat,
            Star => Token::Star,
            Reversal => Token::Reverse,
            Complement => Token::Complement,
            OpeningParenthesis => Token::Open,
            ClosingParenthesis => Token::Close,
            Nothing => return None,
        })
    }
}
