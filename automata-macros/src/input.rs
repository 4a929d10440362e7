//! The tokens of a call in, its parts out.

use automata_core::SymbolSet;
use automata_core::plan::{Codegen, ForcedLoop, Input, Options};
use proc_macro2::{Span, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Attribute, Error, Ident, LitInt, LitStr, Result, Token, Visibility};

/// The highest `state_limit`. A larger machine would stall the compiler.
const MOST_STATES: usize = 1_000_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Notation {
    Textbook,
    Regex(Input),
}

impl Notation {
    pub(crate) fn input(self) -> Input {
        match self {
            Self::Textbook => Input::Text,
            Self::Regex(input) => input,
        }
    }
}

/// What comes before the pattern. It is read first, so that a stand-in can be declared in its name.
pub(crate) struct Header {
    /// `$crate`.
    pub(crate) runtime: TokenTree,
    /// `None` in the expression form.
    pub(crate) item: Option<Item>,
}

pub(crate) struct Item {
    pub(crate) attributes: Vec<Attribute>,
    pub(crate) visibility: Visibility,
    pub(crate) name: Ident,
}

/// The options of a call.
#[derive(Default)]
pub(crate) struct Settings {
    pub(crate) options: Options,
    pub(crate) alphabet: Option<SymbolSet>,
}

impl Header {
    /// Returns the rest of the tokens too.
    pub(crate) fn parse(input: ParseStream<'_>) -> Result<(Self, TokenStream)> {
        let runtime = input.parse()?;
        let named = |input: ParseStream<'_>| {
            let item = Item::parse(input)?;
            input.parse::<Token![=]>().map(|_| item)
        };
        let is_item =
            input.peek(Token![#]) || input.peek(Token![pub]) || named(&input.fork()).is_ok();
        let item = is_item.then(|| named(input)).transpose()?;
        Ok((Self { runtime, item }, input.parse()?))
    }
}

impl Item {
    pub(crate) fn parse(input: ParseStream<'_>) -> Result<Self> {
        let attributes = input.call(Attribute::parse_outer)?;
        Ok(Self { attributes, visibility: input.parse()?, name: input.parse()? })
    }
}

pub(crate) fn literal(input: ParseStream<'_>) -> Result<LitStr> {
    let span = input.span();
    input.parse().map_err(|_| {
        let message = "the pattern must be a string literal\n\
            help: it is compiled before constants and variables have values; write it here in quotes";
        Error::new(span, message)
    })
}

impl Settings {
    /// Reads `, name = value` to the end of the call.
    pub(crate) fn parse(input: ParseStream<'_>, notation: Notation) -> Result<Self> {
        let (mut settings, mut given) = (Self::default(), Vec::new());
        while !input.is_empty() {
            if input.parse::<Option<Token![;]>>()?.is_none() {
                input.parse::<Token![,]>()?;
            } else if !input.is_empty() {
                return Err(
                    input.error("one call declares one matcher\nhelp: start another call here")
                );
            }
            if input.is_empty() {
                break;
            }
            let name =
                input.call(Ident::parse_any).map_err(|error| unknown(error.span(), notation))?;
            if given.contains(&name) {
                return Err(Error::new(
                    name.span(),
                    format!("`{name}` is given twice\nhelp: remove one"),
                ));
            }
            settings.set(&name, input, notation)?;
            given.push(name);
        }
        Ok(settings)
    }

    fn set(&mut self, name: &Ident, input: ParseStream<'_>, notation: Notation) -> Result<()> {
        let value = || input.parse::<Token![=]>().map(|_| input);
        match name.to_string().as_str() {
            "codegen" => {
                use Codegen::{Match, Size, Speed};
                let words = [("speed", Speed), ("size", Size), ("match", Match)];
                self.options.codegen = one_of(value()?, &words)?;
            }
            "state_limit" => {
                self.options.limits = self.options.limits.with_states(state_limit(value()?)?);
            }
            "alphabet" if notation == Notation::Textbook => {
                self.alphabet = Some(value()?.parse::<LitStr>()?.value().chars().collect());
            }
            "alphabet" => {
                let message = "`alphabet` is an option of `dfa!` only\n\
                    help: a regex reads all of Unicode; narrow it with a class such as `[01]`";
                return Err(Error::new(name.span(), message));
            }
            // For this project's tests, which run every loop on the same patterns.
            "__loop" => {
                use ForcedLoop::{EdgeLists, Fixed, Forgetful, Grid, Match, Pairs, Shift, Table};
                let words = [
                    ("table", Table),
                    ("pairs", Pairs),
                    ("shift", Shift),
                    ("forgetful", Forgetful),
                    ("fixed", Fixed),
                    ("match", Match),
                    ("edge_lists", EdgeLists),
                    ("grid", Grid),
                ];
                self.options.forced_loop = Some(one_of(value()?, &words)?);
            }
            _ => return Err(unknown(name.span(), notation)),
        }
        Ok(())
    }
}

pub(crate) fn state_limit(input: ParseStream<'_>) -> Result<usize> {
    let span = input.span();
    let limit = input.parse::<LitInt>().and_then(|number| number.base10_parse());
    limit.ok().filter(|&limit| limit <= MOST_STATES).ok_or_else(|| {
        Error::new(span, format!("`state_limit` is a number from 0 to {MOST_STATES}"))
    })
}

fn unknown(span: Span, notation: Notation) -> Error {
    let alphabet = if notation == Notation::Textbook { "`alphabet`, " } else { "" };
    Error::new(
        span,
        format!("unknown option\nhelp: the options are {alphabet}`codegen` and `state_limit`"),
    )
}

pub(crate) fn one_of<T: Copy>(input: ParseStream<'_>, words: &[(&str, T)]) -> Result<T> {
    let span = input.span();
    let given = input.call(Ident::parse_any).ok();
    let found = words.iter().find(|(word, _)| given.as_ref().is_some_and(|given| given == word));
    found.map(|(_, value)| *value).ok_or_else(|| {
        let words: Vec<_> = words.iter().map(|(word, _)| format!("`{word}`")).collect();
        Error::new(span, format!("expected one of {}, without quotes", words.join(", ")))
    })
}
