//! The tokens of a call in, its parts out.

use automata_core::SymbolSet;
use automata_core::lower::{Codegen, ForcedLoop, Input, Options};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Attribute, Error, Lit, LitInt, Meta, Result, Token, Visibility};

use crate::tokens::{self, one_of, place, refuse, until, value};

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
    pub(crate) fn parse(runtime: &TokenTree, input: ParseStream) -> Result<Self> {
        let (runtime, ahead) = (runtime.clone(), input.fork());
        let is_named = Ident::parse_any(&ahead).is_ok() && ahead.peek(Token![=]);
        if !(input.peek(Token![#]) || input.peek(Token![pub]) || is_named) {
            return Ok(Self { runtime, item: None });
        }
        let item = Some(Item::parse(input)?);
        input.parse::<Token![=]>()?;
        Ok(Self { runtime, item })
    }
}

/// Reads the `$crate` that the front of each macro passes first.
pub(crate) fn runtime(input: ParseStream) -> Result<TokenTree> {
    input.parse().map_err(|_| refuse(input, "call this macro through the `automata` crate"))
}

impl Item {
    pub(crate) fn parse(input: ParseStream) -> Result<Self> {
        let (attributes, visibility) = (Attribute::parse_outer(input)?, input.parse()?);
        Ok(Self { attributes, visibility, name: tokens::name(input, "expected a name")? })
    }
}

/// The part of an attribute that can remove its item: a `cfg`, alone or within `cfg_attr`.
pub(crate) fn condition(attribute: &Attribute) -> Option<TokenStream> {
    let condition = condition_in(&attribute.meta)?;
    Some(quote!(#[#condition]))
}

fn condition_in(meta: &Meta) -> Option<TokenStream> {
    let Meta::List(list) = meta else { return None };
    if list.path.is_ident("cfg") {
        return Some(quote!(#list));
    }
    if !list.path.is_ident("cfg_attr") {
        return None;
    }
    let conditions = |input: ParseStream| {
        let ((predicate, _), mut kept) = (until::<Token![,]>(input)?, Vec::new());
        while !input.is_empty() {
            let inner = syn::parse2(until::<Token![,]>(input)?.0);
            kept.extend(inner.ok().as_ref().and_then(condition_in));
        }
        Ok((!kept.is_empty()).then(|| quote!(cfg_attr(#predicate, #(#kept),*))))
    };
    list.parse_args_with(conditions).ok()?
}

impl Settings {
    /// Reads `, name = value` to the end of the call.
    pub(crate) fn parse(input: ParseStream, notation: Notation) -> Result<Self> {
        let (mut settings, mut given) = (Self::default(), Vec::new());
        while !input.is_empty() {
            if input.parse::<Token![;]>().is_ok() {
                tokens::end(input)?;
            } else {
                input.parse::<Token![,]>()?;
            }
            if input.is_empty() {
                break;
            }
            let name = Ident::parse_any(input).map_err(|_| unknown(place(input), notation))?;
            if given.contains(&name) {
                return Err(tokens::given_twice(name.span(), &name));
            }
            settings.set(&name, input, notation)?;
            given.push(name);
        }
        Ok(settings)
    }

    fn set(&mut self, name: &Ident, input: ParseStream, notation: Notation) -> Result<()> {
        match name.to_string().as_str() {
            "codegen" => {
                use Codegen::{Match, Size, Speed};
                let words = [("speed", Speed), ("size", Size), ("match", Match)];
                self.options.codegen = one_of(value(input)?, &words)?;
            }
            "state_limit" => {
                self.options.limits = self.options.limits.with_states(state_limit(value(input)?)?);
            }
            "alphabet" if notation == Notation::Textbook => {
                self.alphabet = Some(alphabet(value(input)?)?);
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
                    ("quick", ForcedLoop::Quick),
                    ("match", Match),
                    ("edge_lists", EdgeLists),
                    ("grid", Grid),
                ];
                self.options.forced_loop = Some(one_of(value(input)?, &words)?);
            }
            _ => return Err(unknown(name.span(), notation)),
        }
        Ok(())
    }
}

fn alphabet(input: ParseStream) -> Result<SymbolSet> {
    let span = place(input);
    match input.parse() {
        Ok(Lit::Str(text)) if text.suffix().is_empty() => Ok(text.value().chars().collect()),
        _ => Err(Error::new(span, "`alphabet` is a string of the symbols, such as `\"01\"`")),
    }
}

/// Reads the value of `codegen` or of `state_limit` in the attribute of a derive, which has no `codegen = match`.
pub(crate) fn derive_option(name: &Ident, input: ParseStream, options: &mut Options) -> Result<()> {
    if name == "codegen" {
        options.codegen =
            one_of(value(input)?, &[("speed", Codegen::Speed), ("size", Codegen::Size)])?;
    } else {
        options.limits = options.limits.with_states(state_limit(value(input)?)?);
    }
    Ok(())
}

fn state_limit(input: ParseStream) -> Result<usize> {
    let span = place(input);
    match input.parse().and_then(|number: LitInt| number.base10_parse()) {
        Ok(limit) if limit <= MOST_STATES => Ok(limit),
        _ => Err(Error::new(span, format!("`state_limit` is a number from 0 to {MOST_STATES}"))),
    }
}

fn unknown(span: Span, notation: Notation) -> Error {
    let alphabet = if notation == Notation::Textbook { "`alphabet`, " } else { "" };
    Error::new(
        span,
        format!("unknown option\nhelp: the options are {alphabet}`codegen` and `state_limit`"),
    )
}
