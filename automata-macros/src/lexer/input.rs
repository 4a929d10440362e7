//! The attributes of an enum in, its settings and rules out.

use automata_core::lower::lexer::Dialect;
use automata_core::lower::{Codegen, Input, Options};
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::quote;

use super::header::{Choices, check_one_lifetime};
use super::rule::{Kind, Product, Rule, arguments, boolean, callback, subpattern};
use crate::input::{one_of, state_limit, value};
use crate::pattern::{Dependencies, Parts, Source};
use crate::read::{
    Attribute, Cursor, Enum, Error, Literal, Result, Value, Variant, only_field, type_tokens,
};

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
    pub(super) fn read(item: &Enum, dialect: Dialect) -> Self {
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
        for attribute in &item.attributes {
            if let Some(mut input) = attribute.after(settings) {
                let result = this.settings(item, &mut input);
                this.mistakes.extend(result.err());
            } else if rule_in(attribute).is_some() {
                let message = format!(
                    "a rule goes on a variant\n\
                     help: to drop what it matches, write `#[{settings}(skip \"...\")]`"
                );
                this.mistakes.push(misplaced(attribute, message));
            }
        }
        match &item.variants {
            Some(variants) => variants.iter().for_each(|variant| this.variant(variant)),
            None => this.mistakes.push(Error::new(item.name.span(), "a lexer must be an enum")),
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

    fn settings(&mut self, item: &Enum, input: &mut Cursor) -> Result<()> {
        let input = &mut arguments(input)?;
        while !input.is_empty() {
            let Some(name) = input.ident() else { return Err(input.error("expected an option")) };
            if !["skip", "subpattern", "type"].iter().any(|many| name == many)
                && self.given.contains(&name)
            {
                let message = format!("`{name}` is given twice\nhelp: remove one");
                return Err(Error::new(name.span(), message));
            }
            self.given.push(name.clone());
            if (name == "skip" || name == "error")
                && let Some(group) = input.group(Delimiter::Parenthesis)
            {
                self.with_callback(&name, &mut Cursor::inside(&group))?;
                // logos takes the next option without a comma here.
                input.eat(",");
            } else {
                self.setting(item, &name, input)?;
                input.separator()?;
            }
        }
        Ok(())
    }

    fn with_callback(&mut self, name: &Ident, input: &mut Cursor) -> Result<()> {
        if name == "skip" {
            self.rules.push(Rule::read(input, &mut self.dependencies, Kind::Regex, Product::Skip)?);
            return Ok(());
        }
        self.error = Some(some_type(input)?);
        input.separator()?;
        if !input.is_empty() {
            self.error_callback = Some(callback(input)?);
        }
        input.expect_end()
    }

    fn setting(&mut self, item: &Enum, name: &Ident, input: &mut Cursor) -> Result<()> {
        match name.to_string().as_str() {
            "skip" => {
                input.eat("=");
                self.rules.push(Rule::bare(
                    input,
                    &mut self.dependencies,
                    Kind::Regex,
                    Product::Skip,
                )?);
            }
            "subpattern" => {
                let name = input.ident().ok_or_else(|| input.error("expected a name"))?;
                let source = subpattern(value(input)?, &mut self.dependencies);
                // After a mistake the part is empty, so that its uses add no error.
                let stand_in = Source::new(String::new(), name.span());
                self.parts.define(&name, source.clone().unwrap_or(stand_in))?;
                source?;
            }
            "error" => self.error = Some(some_type(value(input)?)?),
            "extras" => self.extras = Some(some_type(value(input)?)?),
            "lifetime" => self.generics.choose_lifetime(item, value(input)?)?,
            "type" => {
                let parameter = self.generics.open_parameter(item, input)?;
                self.generics.types.push((parameter, some_type(value(input)?)?));
            }
            "utf8" => self.input = if boolean(value(input)?)? { Input::Text } else { Input::Bytes },
            "crate" => self.runtime = path(value(input)?)?,
            "codegen" => {
                let words = [("speed", Codegen::Speed), ("size", Codegen::Size)];
                self.options.codegen = one_of(value(input)?, &words)?;
            }
            "state_limit" => {
                self.options.limits = self.options.limits.with_states(state_limit(value(input)?)?);
            }
            // logos writes its graphs there only under its feature `debug`.
            "export_dir" if self.dialect == Dialect::Logos => {
                Source::read(value(input)?, &mut self.dependencies)?;
            }
            "source" => {
                let message = "`source` is no option\nhelp: to lex bytes, write `utf8 = false`";
                return Err(Error::new(name.span(), message));
            }
            _ => {
                let message = "unknown option\nhelp: the options are `skip`, `subpattern`, `error`, \
                    `extras`, `utf8`, `lifetime`, `type`, `crate`, `codegen` and `state_limit`";
                return Err(Error::new(name.span(), message));
            }
        }
        Ok(())
    }

    fn variant(&mut self, variant: &Variant) {
        let settings = self.attribute();
        for attribute in &variant.attributes {
            if attribute.after(settings).is_some() {
                let message = format!(
                    "`#[{settings}(...)]` goes on the enum\n\
                     help: a variant takes `#[token(...)]` and `#[regex(...)]`"
                );
                self.mistakes.push(misplaced(attribute, message));
            }
            let Some((kind, mut input)) = rule_in(attribute) else { continue };
            let mut read = || {
                Rule::read(
                    &mut arguments(&mut input)?,
                    &mut self.dependencies,
                    kind,
                    product(variant)?,
                )
            };
            match read() {
                Ok(rule) => self.rules.push(rule),
                Err(error) => self.mistakes.push(error),
            }
        }
    }
}

fn misplaced(attribute: &Attribute, message: String) -> Error {
    Error::between(attribute.hash, attribute.brackets.span(), message)
}

fn rule_in(attribute: &Attribute) -> Option<(Kind, Cursor)> {
    match attribute.after("token") {
        Some(input) => Some((Kind::Token, input)),
        None => Some((Kind::Regex, attribute.after("regex")?)),
    }
}

fn product(variant: &Variant) -> Result<Product> {
    let name = variant.name.clone();
    let Some(fields) = &variant.fields else { return Ok(Product::Unit(name)) };
    let Some(field) = only_field(fields) else {
        let message = "a variant with a rule has no field, or one without a name\n\
            help: hold a tuple or a struct, and make it in a callback";
        return Err(Error::new(fields.span(), message));
    };
    Ok(Product::Holding(name, Cursor::new(field).span()))
}

fn some_type(input: &mut Cursor) -> Result<TokenStream> {
    if matches!(input.peek(), None | Some(TokenTree::Literal(_))) || input.sees(",") {
        return Err(input.error("expected a type, without quotes"));
    }
    Ok(type_tokens(input))
}

/// Reads a path, which may be in quotes.
fn path(input: &mut Cursor) -> Result<TokenStream> {
    let (span, refusal) = (input.span(), input.error("expected a path, such as `my::automata`"));
    let tokens: TokenStream = match input.literal() {
        Some(Literal { value: Value::Text(text), .. }) => text.parse().unwrap_or_default(),
        Some(_) => return Err(refusal),
        None => return some_type(input),
    };
    let mut path = TokenStream::new();
    for mut tree in tokens {
        tree.set_span(span);
        path.extend([tree]);
    }
    if path.is_empty() { Err(refusal) } else { Ok(path) }
}
