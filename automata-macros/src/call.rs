//! The tokens of a call in, its named parts and its matchers out.
//!
//! A call is a list of statements, parted by `;`: any number of `let`s, and then one expression or any
//! number of items.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

use crate::input::{self, Header, Notation};
use crate::pattern::{Dependencies, Parts};
use crate::read::{Cursor, Result};

/// What the patterns of one call share.
#[derive(Default)]
pub(crate) struct Scope {
    pub(crate) parts: Parts,
    pub(crate) read: Dependencies,
    errors: TokenStream,
}

impl Scope {
    /// Reads as many of `let name = "...";` as there are.
    pub(crate) fn lets(&mut self, input: &mut Cursor, notation: Notation) {
        while input.sees("let") {
            let statement = &mut Cursor::new(input.until(";"));
            let result = if notation == Notation::Textbook {
                Err(statement.error(
                    "textbook notation has no named parts\nhelp: use `concat!`, or `regex!`",
                ))
            } else {
                statement.skip();
                self.parts.read(statement, &mut self.read).and_then(|()| {
                    if statement.is_empty() { Ok(()) } else { statement.expect(";") }
                })
            };
            if let Err(error) = result {
                self.errors.extend(error.to_compile_error());
            }
        }
    }

    /// The items that report mistakes in the parts, and that track the files which were read. A pattern
    /// that has a mistake may have left parts unused, so those are checked only if `is_sound`.
    pub(crate) fn finish(self, is_sound: bool) -> TokenStream {
        let unused = (is_sound && self.errors.is_empty()).then(|| self.parts.check_unused());
        let (errors, tracking) = (self.errors, self.read.items());
        quote!(#errors #unused #tracking)
    }
}

pub(crate) struct Call {
    pub(crate) scope: Scope,
    /// Each header, and the pattern and the options that follow it.
    pub(crate) matchers: Vec<(Header, Cursor)>,
}

impl Call {
    pub(crate) fn parse(tokens: TokenStream, notation: Notation) -> Result<Self> {
        let input = &mut Cursor::new(tokens);
        Self::after(&input::runtime(input)?, input, notation)
    }

    /// Reads what follows `$crate`.
    pub(crate) fn after(
        runtime: &TokenTree,
        input: &mut Cursor,
        notation: Notation,
    ) -> Result<Self> {
        let mut call = Self { scope: Scope::default(), matchers: Vec::new() };
        loop {
            call.scope.lets(input, notation);
            if input.is_empty() && !call.matchers.is_empty() {
                return Ok(call);
            }
            let mut statement = Cursor::new(input.until(";"));
            let header = Header::parse(runtime, &mut statement)?;
            if !call.matchers.is_empty() && (header.item.is_none() || call.is_expression()) {
                return Err(statement.error(
                    "a call gives one expression, or declares items\n\
                     help: name each pattern, as in `First = \"...\"; Second = \"...\";`",
                ));
            }
            call.matchers.push((header, statement));
        }
    }

    fn is_expression(&self) -> bool {
        self.matchers[0].0.item.is_none()
    }

    /// Joins what `declare` gives for each matcher, which is `Err` if it reports a mistake.
    pub(crate) fn expand(mut self, declare: &Declare<'_>) -> TokenStream {
        let (is_expression, mut is_sound) = (self.is_expression(), true);
        let mut declarations = TokenStream::new();
        for (header, body) in &mut self.matchers {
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
    dyn Fn(&Header, &mut Cursor, &mut Scope) -> std::result::Result<TokenStream, TokenStream> + 'a;
