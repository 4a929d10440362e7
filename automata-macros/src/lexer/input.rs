//! The attributes of an enum in, its settings and rules out.

use automata_core::lower::lexer::Dialect;
use automata_core::lower::{Input, Options};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::parse::ParseStream;
use syn::{Attribute, Data, DeriveInput, Error, Fields, Lit, Result, Token, Type, Variant, token};

use super::header::{Choices, check_one_lifetime};
use super::rule::{Kind, Product, Rule, arguments, boolean, subpattern};
use crate::input::derive_option;
use crate::pattern::{Dependencies, Parts, Source};
use crate::tokens::{self, callback, path, refuse, separator, start, value};

/// What the attributes say. They are read past a mistake, so that a stand-in has the right types.
pub(super) struct Definition {
    pub(super) dialect: Dialect,
    pub(super) runtime: TokenStream,
    pub(super) input: Input,
    pub(super) error: Option<TokenStream>,
    pub(super) error_callback: Option<TokenStream>,
    pub(super) extras: Option<TokenStream>,
    pub(super) generics: Choices,
    pub(super) options: Options,
    pub(super) rules: Vec<Rule>,
    pub(super) parts: Parts,
    pub(super) dependencies: Dependencies,
    pub(super) mistakes: Vec<Error>,
    given: Vec<Ident>,
}

impl Definition {
    pub(super) fn read(item: &DeriveInput, dialect: Dialect) -> Self {
        let mut this = Self {
            dialect,
            runtime: match dialect {
                Dialect::Own => quote!(::automata),
                Dialect::Logos => quote!(::automata::compat::logos),
            },
            input: Input::Text,
            error: None,
            error_callback: None,
            extras: None,
            generics: Choices::default(),
            options: Options::default(),
            rules: Vec::new(),
            parts: Parts::default(),
            dependencies: Dependencies::default(),
            mistakes: Vec::new(),
            given: Vec::new(),
        };
        let settings = this.attribute();
        for attribute in &item.attrs {
            if attribute.path().is_ident(settings) {
                let result =
                    attribute.parse_args_with(|input: ParseStream| this.settings(item, input));
                this.mistakes.extend(result.err());
            } else if rule_in(attribute).is_some() {
                let message = format!(
                    "a rule goes on a variant\n\
                     help: to drop what it matches, write `#[{settings}(skip \"...\")]`"
                );
                this.mistakes.push(Error::new_spanned(attribute, message));
            }
        }
        match &item.data {
            Data::Enum(data) => data.variants.iter().for_each(|variant| this.variant(variant)),
            _ => this.mistakes.push(Error::new(item.ident.span(), "a lexer must be an enum")),
        }
        if dialect == Dialect::Logos && !this.given.iter().any(|name| name == "lifetime") {
            this.mistakes.extend(check_one_lifetime(item).err());
        }
        this
    }

    /// The name of the attribute that holds the settings.
    pub(super) fn attribute(&self) -> &'static str {
        match self.dialect {
            Dialect::Own => "lexer",
            Dialect::Logos => "logos",
        }
    }

    fn settings(&mut self, item: &DeriveInput, input: ParseStream) -> Result<()> {
        while !input.is_empty() {
            let name = tokens::name(input, "expected an option")?;
            if !["skip", "subpattern", "use", "type"].iter().any(|many| name == many)
                && self.given.contains(&name)
            {
                return Err(tokens::given_twice(name.span(), &name));
            }
            self.given.push(name.clone());
            if (name == "skip" || name == "error") && input.peek(token::Paren) {
                self.with_callback(&name, &arguments(input)?)?;
                // logos takes the next option without a comma here.
                input.parse::<Option<Token![,]>>()?;
            } else {
                self.setting(item, &name, input)?;
                separator(input)?;
            }
        }
        Ok(())
    }

    fn with_callback(&mut self, name: &Ident, input: ParseStream) -> Result<()> {
        if name == "skip" {
            self.rules.push(Rule::read(input, &mut self.dependencies, Kind::Regex, Product::Skip)?);
            return Ok(());
        }
        self.error = Some(some_type(input)?);
        separator(input)?;
        if !input.is_empty() {
            self.error_callback = Some(callback(input)?);
        }
        tokens::end(input)
    }

    fn setting(&mut self, item: &DeriveInput, name: &Ident, input: ParseStream) -> Result<()> {
        match name.to_string().as_str() {
            "skip" => {
                input.parse::<Option<Token![=]>>()?;
                self.rules.push(Rule::bare(
                    input,
                    &mut self.dependencies,
                    Kind::Regex,
                    Product::Skip,
                )?);
            }
            "subpattern" => {
                let name = tokens::name(input, "expected a name")?;
                let source = subpattern(value(input)?, &mut self.dependencies);
                // After a mistake the part is empty, so that its uses add no error.
                let stand_in = Source::new(String::new(), name.span());
                self.parts.define(&name, source.clone().unwrap_or(stand_in))?;
                source?;
            }
            "use" => self.parts.read_file(input, &mut self.dependencies)?,
            "error" => self.error = Some(some_type(value(input)?)?),
            "extras" => self.extras = Some(some_type(value(input)?)?),
            "lifetime" => self.generics.choose_lifetime(item, value(input)?)?,
            "type" => {
                let parameter = self.generics.open_parameter(item, input)?;
                self.generics.types.push((parameter, some_type(value(input)?)?));
            }
            "utf8" => self.input = if boolean(value(input)?)? { Input::Text } else { Input::Bytes },
            "crate" => self.runtime = path(value(input)?)?,
            "codegen" | "state_limit" => derive_option(name, input, &mut self.options)?,
            // logos writes its graphs there only under its feature `debug`.
            "export_dir" if self.dialect == Dialect::Logos => {
                Source::read(value(input)?, &mut self.dependencies)?;
            }
            "source" => {
                let message = "`source` is no option\nhelp: to lex bytes, write `utf8 = false`";
                return Err(Error::new(name.span(), message));
            }
            _ => {
                let message = "unknown option\nhelp: the options are `skip`, `subpattern`, `use`, \
                    `error`, `extras`, `utf8`, `lifetime`, `type`, `crate`, `codegen` and `state_limit`";
                return Err(Error::new(name.span(), message));
            }
        }
        Ok(())
    }

    fn variant(&mut self, variant: &Variant) {
        let settings = self.attribute();
        for attribute in &variant.attrs {
            if attribute.path().is_ident(settings) {
                let message = format!(
                    "`#[{settings}(...)]` goes on the enum\n\
                     help: a variant takes `#[token(...)]` and `#[regex(...)]`"
                );
                self.mistakes.push(Error::new_spanned(attribute, message));
            }
            let Some(kind) = rule_in(attribute) else { continue };
            let read = |input: ParseStream| {
                Rule::read(input, &mut self.dependencies, kind, product(variant, self.dialect)?)
            };
            match attribute.parse_args_with(read) {
                Ok(rule) => self.rules.push(rule),
                Err(error) => self.mistakes.push(error),
            }
        }
    }
}

fn rule_in(attribute: &Attribute) -> Option<Kind> {
    match attribute.path().get_ident()? {
        name if name == "token" => Some(Kind::Token),
        name if name == "regex" => Some(Kind::Regex),
        _ => None,
    }
}

fn product(variant: &Variant, dialect: Dialect) -> Result<Product> {
    let name = variant.ident.clone();
    match &variant.fields {
        Fields::Unit => Ok(Product::Unit(name)),
        Fields::Unnamed(fields) if fields.unnamed.len() == 1 => {
            Ok(Product::Holding(name, start(&fields.unnamed[0].ty.to_token_stream())))
        }
        Fields::Named(_) if dialect == Dialect::Own => {
            Ok(Product::Filled(name, crate::fields::Fields::read(&variant.fields)?))
        }
        fields => {
            let allowed = if dialect == Dialect::Own {
                "one without a name, or named ones"
            } else {
                "or one without a name"
            };
            let message = format!(
                "a variant with a rule has no field, {allowed}\n\
                 help: hold a tuple or a struct, and make it in a callback"
            );
            Err(Error::new_spanned(fields, message))
        }
    }
}

fn some_type(input: ParseStream) -> Result<TokenStream> {
    if input.is_empty() || input.peek(Lit) || input.peek(Token![,]) {
        return Err(refuse(input, "expected a type, without quotes"));
    }
    Ok(input.parse::<Type>()?.into_token_stream())
}
