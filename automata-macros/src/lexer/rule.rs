//! The arguments of `#[token(...)]`, `#[regex(...)]` or `skip(...)` in, a rule out.

use proc_macro2::{Ident, Span, TokenStream};
use syn::parse::{ParseBuffer, ParseStream};
use syn::{Error, Lit, LitInt, Result, Token, parenthesized};

use crate::fields::{Bound, Fields};
use crate::pattern::{Dependencies, Source, flags};
use crate::tokens::{self, callback, is_option, one_of, place, refuse, separator, value, word};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Token,
    Regex,
}

pub(super) struct Rule {
    pub(super) kind: Kind,
    /// In the syntax of the `regex` crate.
    pub(super) source: Source,
    /// The literal, for messages.
    pub(super) written: String,
    /// The bytes of the literal's value.
    pub(super) length: usize,
    pub(super) priority: Option<usize>,
    pub(super) allows_greedy: bool,
    pub(super) callback: Option<TokenStream>,
    pub(super) product: Product,
    /// What the lexer reports for a match, once the actions have been numbered.
    pub(super) action: usize,
    /// For named fields, once the pattern is parsed: their groups, and the module that finds those.
    pub(super) filling: Option<(Bound, TokenStream)>,
}

#[derive(Clone)]
pub(super) enum Product {
    Skip,
    Unit(Ident),
    /// With the place of the field's type.
    Holding(Ident, Span),
    /// A variant with named fields, which the rule's groups fill.
    Filled(Ident, Fields),
}

impl Product {
    pub(super) fn variant(&self) -> Option<&Ident> {
        match self {
            Self::Skip => None,
            Self::Unit(name) | Self::Holding(name, _) | Self::Filled(name, _) => Some(name),
        }
    }
}

impl Rule {
    /// Reads the pattern alone.
    pub(super) fn bare(
        input: ParseStream,
        read: &mut Dependencies,
        kind: Kind,
        product: Product,
    ) -> Result<Self> {
        let literal = input.cursor().literal();
        let (mut source, is_bytes) = source(input, read)?;
        let written = literal.map_or(format!("{:?}", source.text), |(it, _)| it.to_string());
        let length = if is_bytes { source.text.chars().count() } else { source.text.len() };
        if kind == Kind::Token || is_bytes {
            source = escaped(&source, kind, is_bytes);
        }
        Ok(Self {
            kind,
            source,
            written,
            length,
            priority: None,
            allows_greedy: false,
            callback: None,
            product,
            action: 0,
            filling: None,
        })
    }

    /// Reads the pattern, a callback and options, to the end.
    pub(super) fn read(
        input: ParseStream,
        read: &mut Dependencies,
        kind: Kind,
        product: Product,
    ) -> Result<Self> {
        let mut rule = Self::bare(input, read, kind, product)?;
        separator(input)?;
        while !input.is_empty() {
            let span = place(input);
            if is_option(input) && !word(&input.fork(), "callback") {
                rule.option(input)?;
            } else if rule.callback.replace(callback(input)?).is_some() {
                return Err(Error::new(span, "a rule has one callback\nhelp: remove one"));
            } else if let Product::Filled(..) = rule.product {
                let message = "the groups fill named fields, so their rule has no callback\n\
                    help: give a field `#[pattern(with = function)]`, or hold one value without a name";
                return Err(Error::new(span, message));
            }
        }
        Ok(rule)
    }

    fn option(&mut self, input: ParseStream) -> Result<()> {
        let span = place(input);
        if word(input, "ignore") {
            let flags = &arguments(input)?;
            one_of(flags, &[("case", ())])?;
            separator(flags)?;
            tokens::end(flags)?;
            if !self.source.flags.contains('i') {
                self.source.flags.insert(0, 'i');
            }
            // logos takes the next option without a comma here.
            input.parse::<Option<Token![,]>>()?;
            return Ok(());
        }
        if word(input, "allow_greedy") {
            self.allows_greedy = boolean(value(input)?)?;
        } else if word(input, "priority") {
            if self.priority.replace(priority(value(input)?)?).is_some() {
                return Err(tokens::given_twice(span, &"priority"));
            }
        } else {
            let message =
                "unknown option\nhelp: a rule takes a callback, `priority` and `ignore(case)`";
            return Err(Error::new(span, message));
        }
        separator(input)
    }

    pub(super) fn span(&self) -> Span {
        self.source.span()
    }
}

/// Reads a pattern, and tells whether it is a byte string. Each byte of one becomes a character.
fn source(input: ParseStream, read: &mut Dependencies) -> Result<(Source, bool)> {
    let span = place(input);
    match input.fork().parse() {
        Ok(Lit::ByteStr(bytes)) => {
            let mut source = Source::new(String::new(), span);
            for byte in bytes.value() {
                source.text.push(byte.into());
            }
            source.flags = flags(bytes.suffix(), span)? + "-u";
            input.parse::<Lit>()?;
            Ok((source, true))
        }
        Err(_) | Ok(Lit::Str(_)) => Ok((Source::read(input, read)?, false)),
        Ok(_) => Err(Error::new(span, "a rule starts with a string or byte string literal")),
    }
}

/// Spells out the bytes outside ASCII, and whatever of a token a regex would not take as itself.
fn escaped(source: &Source, kind: Kind, is_bytes: bool) -> Source {
    let mut escaped = Source::new(String::new(), source.span());
    for symbol in source.text.chars() {
        let is_special = symbol.is_ascii_punctuation() || symbol.is_whitespace();
        if is_bytes && !symbol.is_ascii() {
            escaped.text += &format!("\\x{:02X}", u32::from(symbol));
        } else if kind == Kind::Token && is_special {
            escaped.text += &format!("\\x{{{:X}}}", u32::from(symbol));
        } else {
            escaped.text.push(symbol);
        }
    }
    escaped.flags = source.flags.clone();
    escaped
}

/// Reads the pattern of a `subpattern`. It has Unicode on or off by its own literal, whatever uses it.
pub(super) fn subpattern(input: ParseStream, read: &mut Dependencies) -> Result<Source> {
    let (mut source, is_bytes) = source(input, read)?;
    if is_bytes {
        return Ok(escaped(&source, Kind::Regex, true));
    }
    source.flags.push('u');
    Ok(source)
}

/// Reads `(...)`.
pub(super) fn arguments<'a>(input: ParseStream<'a>) -> Result<ParseBuffer<'a>> {
    let inside;
    parenthesized!(inside in input);
    Ok(inside)
}

pub(super) fn boolean(input: ParseStream) -> Result<bool> {
    one_of(input, &[("true", true), ("false", false)])
}

fn priority(input: ParseStream) -> Result<usize> {
    let refusal = refuse(input, "a `priority` is a whole number, such as 3");
    input.parse().and_then(|number: LitInt| number.base10_parse()).or(Err(refusal))
}
