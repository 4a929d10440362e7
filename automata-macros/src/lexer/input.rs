//! The attributes of an enum in, its settings and rules out.
//!
//! Callbacks stay raw tokens: parsing them would take all of `syn`, in every user's build.

use automata_core::lower::{Codegen, Input, Options, sort_by_number};
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{
    Attribute, Data, DeriveInput, Error, Fields, Ident, Lit, LitBool, LitStr, Path, Result, Token,
    Type, Variant, parenthesized, token,
};

fn state_limit(input: ParseStream<'_>) -> Result<usize> {
    let span = input.span();
    let limit = input.parse::<syn::LitInt>().and_then(|number| number.base10_parse());
    let limit = limit.ok().filter(|&limit| limit <= 1_000_000);
    limit.ok_or_else(|| Error::new(span, "`state_limit` is a number from 0 to 1000000"))
}

fn one_of<T: Copy>(input: ParseStream<'_>, words: &[(&str, T)]) -> Result<T> {
    let span = input.span();
    let given = input.call(Ident::parse_any).ok();
    let found = words.iter().find(|(word, _)| given.as_ref().is_some_and(|given| given == word));
    found.map(|(_, value)| *value).ok_or_else(|| {
        let words: Vec<_> = words.iter().map(|(word, _)| format!("`{word}`")).collect();
        Error::new(span, format!("expected one of {}, without quotes", words.join(", ")))
    })
}

/// What the attributes say. They are read past a mistake, so that a stand-in has the right types.
pub(super) struct Definition {
    pub(super) runtime: TokenStream,
    pub(super) input: Input,
    pub(super) error: Option<Type>,
    pub(super) error_callback: Option<TokenStream>,
    pub(super) extras: Option<Type>,
    pub(super) options: Options,
    /// In the order that settles ties.
    pub(super) rules: Vec<Rule>,
    pub(super) mistakes: Vec<Error>,
    given: Vec<Ident>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Token,
    Regex,
}

pub(super) struct Rule {
    pub(super) kind: Kind,
    pub(super) literal: Lit,
    /// In the syntax of the `regex` crate.
    pub(super) pattern: String,
    pub(super) callback: Option<TokenStream>,
    pub(super) product: Product,
}

pub(super) enum Product {
    Skip,
    Unit(Ident),
    /// With the field's type.
    Holding(Ident, TokenStream),
}

impl Definition {
    pub(super) fn read(item: &DeriveInput) -> Self {
        let mut this = Self {
            runtime: quote!(::automata),
            input: Input::Text,
            error: None,
            error_callback: None,
            extras: None,
            options: Options::default(),
            rules: Vec::new(),
            mistakes: Vec::new(),
            given: Vec::new(),
        };
        for attribute in &item.attrs {
            let result = if attribute.path().is_ident("lexer") {
                attribute.parse_args_with(|input: ParseStream<'_>| this.settings(input))
            } else if kind(attribute).is_some() {
                let message = "a rule goes on a variant\n\
                    help: to drop what it matches, write `#[lexer(skip = \"...\")]`";
                Err(Error::new_spanned(attribute, message))
            } else {
                Ok(())
            };
            this.mistakes.extend(result.err());
        }
        match &item.data {
            Data::Enum(data) => data.variants.iter().for_each(|variant| this.variant(variant)),
            _ => this.mistakes.push(Error::new(item.ident.span(), "a lexer must be an enum")),
        }
        sort_by_number(&mut this.rules, &|rule| rule.kind as u64);
        this
    }

    fn settings(&mut self, input: ParseStream<'_>) -> Result<()> {
        while !input.is_empty() {
            self.setting(&input.call(Ident::parse_any)?, input)?;
            if !input.is_empty() {
                input.parse::<Token![,]>()?;
            }
        }
        Ok(())
    }

    fn setting(&mut self, name: &Ident, input: ParseStream<'_>) -> Result<()> {
        if name != "skip" && self.given.contains(name) {
            let message = format!("`{name}` is given twice\nhelp: remove one");
            return Err(Error::new(name.span(), message));
        }
        self.given.push(name.clone());
        let value = || input.parse::<Token![=]>().map(|_| input);
        match name.to_string().as_str() {
            "skip" if input.peek(token::Paren) => {
                let inner;
                parenthesized!(inner in input);
                self.rules.push(Rule::parse(&inner, Kind::Regex, Product::Skip)?);
            }
            "skip" => {
                input.parse::<Option<Token![=]>>()?;
                self.rules.push(Rule::bare(input, Kind::Regex, Product::Skip)?);
            }
            "error" if input.peek(token::Paren) => {
                let inner;
                parenthesized!(inner in input);
                self.error = Some(inner.parse()?);
                if inner.parse::<Option<Token![,]>>()?.is_some() && !inner.is_empty() {
                    self.error_callback = Some(callback(&inner)?);
                    inner.parse::<Option<Token![,]>>()?;
                }
            }
            "error" => self.error = Some(value()?.parse()?),
            "extras" => self.extras = Some(value()?.parse()?),
            "utf8" => {
                let is_text = value()?.parse::<LitBool>()?.value;
                self.input = if is_text { Input::Text } else { Input::Bytes };
            }
            "crate" => {
                let path: Path = match value()?.parse::<Option<LitStr>>()? {
                    Some(quoted) => quoted.parse()?,
                    None => input.parse()?,
                };
                self.runtime = path.into_token_stream();
            }
            "codegen" => {
                let words = [("speed", Codegen::Speed), ("size", Codegen::Size)];
                self.options.codegen = one_of(value()?, &words)?;
            }
            "state_limit" => {
                self.options.limits = self.options.limits.with_states(state_limit(value()?)?);
            }
            _ => {
                let message = "unknown option\nhelp: the options are `skip`, `error`, `extras`, \
                    `utf8`, `crate`, `codegen` and `state_limit`";
                return Err(Error::new(name.span(), message));
            }
        }
        Ok(())
    }

    fn variant(&mut self, variant: &Variant) {
        for attribute in &variant.attrs {
            if attribute.path().is_ident("lexer") {
                let message = "`#[lexer(...)]` goes on the enum\n\
                    help: a variant takes `#[token(...)]` and `#[regex(...)]`";
                self.mistakes.push(Error::new_spanned(attribute, message));
            }
            let Some(kind) = kind(attribute) else { continue };
            let parse = |input: ParseStream<'_>| Rule::parse(input, kind, product(variant)?);
            match attribute.parse_args_with(parse) {
                Ok(rule) => self.rules.push(rule),
                Err(error) => self.mistakes.push(error),
            }
        }
    }
}

fn kind(attribute: &Attribute) -> Option<Kind> {
    let kinds = [("token", Kind::Token), ("regex", Kind::Regex)];
    kinds.into_iter().find(|(name, _)| attribute.path().is_ident(name)).map(|(_, kind)| kind)
}

fn product(variant: &Variant) -> Result<Product> {
    let name = variant.ident.clone();
    match &variant.fields {
        Fields::Unit => Ok(Product::Unit(name)),
        Fields::Unnamed(fields) if fields.unnamed.len() == 1 => {
            Ok(Product::Holding(name, fields.unnamed[0].ty.to_token_stream()))
        }
        fields => {
            let message = "a variant with a rule has no field, or one without a name\n\
                help: hold a tuple or a struct, and make it in a callback";
            Err(Error::new_spanned(fields, message))
        }
    }
}

impl Rule {
    /// Reads the literal alone.
    fn bare(input: ParseStream<'_>, kind: Kind, product: Product) -> Result<Self> {
        let span = input.span();
        let (symbols, literal, flags): (Vec<char>, _, _) = match input.parse() {
            Ok(Lit::Str(text)) => (text.value().chars().collect(), Lit::Str(text), ""),
            Ok(Lit::ByteStr(bytes)) => {
                (bytes.value().into_iter().map(char::from).collect(), Lit::ByteStr(bytes), "(?-u)")
            }
            _ => {
                return Err(Error::new(span, "a rule starts with a string or byte string literal"));
            }
        };
        let mut pattern = String::from(flags);
        for symbol in symbols {
            let is_raw = !flags.is_empty() && !symbol.is_ascii();
            if is_raw || (kind == Kind::Token && symbol.is_ascii_punctuation()) {
                pattern += &format!("\\x{:02X}", u32::from(symbol));
            } else {
                pattern.push(symbol);
            }
        }
        Ok(Self { kind, literal, pattern, callback: None, product })
    }

    /// Reads the literal, a callback and options, to the end.
    fn parse(input: ParseStream<'_>, kind: Kind, product: Product) -> Result<Self> {
        let mut rule = Self::bare(input, kind, product)?;
        while !input.is_empty() {
            input.parse::<Token![,]>()?;
            let span = input.span();
            if is_option(input) && !input.fork().parse::<Ident>().is_ok_and(|n| n == "callback") {
                rule.option(&input.parse()?, input)?;
            } else if !input.is_empty() && rule.callback.replace(callback(input)?).is_some() {
                return Err(Error::new(span, "a rule has one callback\nhelp: remove one"));
            }
        }
        Ok(rule)
    }

    fn option(&mut self, name: &Ident, input: ParseStream<'_>) -> Result<()> {
        let refuse = |message| Err(Error::new(name.span(), message));
        match name.to_string().as_str() {
            "ignore" => {
                let inner;
                parenthesized!(inner in input);
                one_of(&inner, &[("case", ())])?;
                self.pattern.insert_str(0, "(?i)");
                Ok(())
            }
            // logos asks for this beside `.*`. Here such a rule is safe, since lexing is linear.
            "allow_greedy" => input.parse::<Token![=]>().and(input.parse::<LitBool>()).map(drop),
            "priority" => refuse(
                "rules have no `priority`\n\
                 help: on a tie a token beats a regex, and then the earlier rule wins; reorder the variants",
            ),
            _ => refuse("unknown option\nhelp: a rule takes a callback and `ignore(case)`"),
        }
    }

    pub(super) fn span(&self) -> Span {
        self.literal.span()
    }
}

/// Whether `name = ...` or `name(...)` comes next.
fn is_option(input: ParseStream<'_>) -> bool {
    input.peek(Ident) && (input.peek2(Token![=]) || input.peek2(token::Paren))
}

/// Reads a path or a closure. A comma ends it only before an option, since `f::<A, B>` has one too.
fn callback(input: ParseStream<'_>) -> Result<TokenStream> {
    if input.peek(Ident) && input.peek2(Token![=]) {
        one_of(input, &[("callback", ())])?;
        input.parse::<Token![=]>()?;
    }
    let mut tokens = TokenStream::new();
    loop {
        tokens.extend([input.parse::<TokenTree>()?]);
        let ahead = input.fork();
        let has_comma = ahead.parse::<Option<Token![,]>>()?.is_some();
        if ahead.is_empty() || (has_comma && is_option(&ahead)) {
            return Ok(tokens);
        }
    }
}
