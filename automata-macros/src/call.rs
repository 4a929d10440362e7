//! The tokens of a call in, its named parts and its matchers out.
//!
//! A call is a list of statements, parted by `;`: any number of `let`s and `use`s, and then one expression or any
//! number of items.

use proc_macro2::TokenStream;
use quote::quote;
use syn::parse::{ParseStream, Parser};
use syn::{Error, Result, Token};

use crate::input::{self, Header, Notation};
use crate::pattern::{Dependencies, Parts};
use crate::tokens::{refuse, start, until};

/// What the patterns of one call share.
#[derive(Default)]
pub(crate) struct Scope {
    pub(crate) parts: Parts,
    pub(crate) read: Dependencies,
    /// The parts of pieces of the call, such as the sides of an assertion.
    pub(crate) inner: Vec<Parts>,
    errors: Vec<Error>,
}

impl Scope {
    /// Reads as many of `let name = "...";` and `use include_str!("...");` as there are.
    pub(crate) fn parts_in(&mut self, input: ParseStream, notation: Notation) -> Result<()> {
        while input.peek(Token![let]) || input.peek(Token![use]) {
            let statement = |input: ParseStream| self.statement(input, notation);
            if let Err(error) = statement.parse2(until::<Token![;]>(input)?.0) {
                self.errors.push(error);
            }
        }
        Ok(())
    }

    fn statement(&mut self, input: ParseStream, notation: Notation) -> Result<()> {
        if notation == Notation::Textbook {
            let message = "textbook notation has no named parts\nhelp: use `concat!`, or `regex!`";
            return Err(refuse(input, message));
        }
        if input.parse::<Token![use]>().is_ok() {
            self.parts.read_file(input, &mut self.read)?;
        } else {
            input.parse::<Token![let]>()?;
            self.parts.read(input, &mut self.read)?;
        }
        if input.is_empty() { Ok(()) } else { Err(refuse(input, "expected `;`")) }
    }

    /// The items that report on the parts, and that track the files which were read. A pattern that has a
    /// mistake may have left parts unused, so those are reviewed only if `is_sound`.
    pub(crate) fn finish(&self, is_sound: bool) -> TokenStream {
        let mut items = self.read.items();
        for error in &self.errors {
            items.extend(self.read.report(error));
        }
        if is_sound && self.errors.is_empty() && !self.read.is_incomplete {
            for parts in self.inner.iter().chain([&self.parts]) {
                items.extend(parts.review().unwrap_or_else(|error| error.to_compile_error()));
            }
        }
        items
    }
}

pub(crate) struct Call {
    pub(crate) scope: Scope,
    /// Each header, and the pattern and the options that follow it.
    pub(crate) matchers: Vec<(Header, TokenStream)>,
}

impl Call {
    pub(crate) fn parse(tokens: TokenStream, notation: Notation) -> Result<Self> {
        (|input: ParseStream| Self::read(input, notation)).parse2(tokens)
    }

    fn read(input: ParseStream, notation: Notation) -> Result<Self> {
        let runtime = input::runtime(input)?;
        let mut call = Self { scope: Scope::default(), matchers: Vec::new() };
        loop {
            call.scope.parts_in(input, notation)?;
            if input.is_empty() && !call.matchers.is_empty() {
                return Ok(call);
            }
            let split = |input: ParseStream| Ok((Header::parse(&runtime, input)?, input.parse()?));
            let (header, body) = split.parse2(until::<Token![;]>(input)?.0)?;
            if !call.matchers.is_empty() && (header.item.is_none() || call.is_expression()) {
                let message = "a call gives one expression, or declares items\n\
                    help: name each pattern, as in `First = \"...\"; Second = \"...\";`";
                return Err(Error::new(start(&body), message));
            }
            call.matchers.push((header, body));
        }
    }

    fn is_expression(&self) -> bool {
        self.matchers[0].0.item.is_none()
    }

    /// Joins what `declare` gives for each matcher, which is `Err` if it reports a mistake.
    pub(crate) fn expand(mut self, declare: &Declare<'_>) -> TokenStream {
        let (is_expression, mut is_sound) = (self.is_expression(), true);
        let mut declarations = TokenStream::new();
        for (header, body) in &self.matchers {
            let (Ok(tokens) | Err(tokens)) =
                declare(header, body, &mut self.scope).inspect_err(|_| is_sound = false);
            declarations.extend(tokens);
        }
        let items = self.scope.finish(is_sound);
        if is_expression && !items.is_empty() {
            return quote!({ #items #declarations });
        }
        quote!(#items #declarations)
    }
}

type Declare<'a> =
    dyn Fn(&Header, &TokenStream, &mut Scope) -> std::result::Result<TokenStream, TokenStream> + 'a;
