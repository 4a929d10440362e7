//! The arguments of `#[token(...)]`, `#[regex(...)]` or `skip(...)` in, a rule out.

use proc_macro2::{Delimiter, Ident, Span, TokenStream};

use crate::input::value;
use crate::pattern::{Dependencies, Source, flags};
use crate::read::{Cursor, Error, Literal, Result, Value};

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
}

#[derive(Clone)]
pub(super) enum Product {
    Skip,
    Unit(Ident),
    /// With the place of the field's type.
    Holding(Ident, Span),
}

impl Product {
    pub(super) fn variant(&self) -> Option<&Ident> {
        match self {
            Self::Skip => None,
            Self::Unit(name) | Self::Holding(name, _) => Some(name),
        }
    }
}

impl Rule {
    /// Reads the pattern alone.
    pub(super) fn bare(
        input: &mut Cursor,
        read: &mut Dependencies,
        kind: Kind,
        product: Product,
    ) -> Result<Self> {
        let literal = input.clone().literal();
        let (mut source, is_bytes) = source(input, read)?;
        let written = literal.map_or(format!("{:?}", source.text), |it| it.token.to_string());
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
        })
    }

    /// Reads the pattern, a callback and options, to the end.
    pub(super) fn read(
        input: &mut Cursor,
        read: &mut Dependencies,
        kind: Kind,
        product: Product,
    ) -> Result<Self> {
        let mut rule = Self::bare(input, read, kind, product)?;
        input.separator()?;
        while !input.is_empty() {
            let span = input.span();
            if is_option(input) && !input.sees("callback") {
                rule.option(input)?;
            } else if rule.callback.replace(callback(input)?).is_some() {
                return Err(Error::new(span, "a rule has one callback\nhelp: remove one"));
            }
        }
        Ok(rule)
    }

    fn option(&mut self, input: &mut Cursor) -> Result<()> {
        let span = input.span();
        if input.eat("ignore") {
            let mut flags = arguments(input)?;
            flags.one_of(&["case"])?;
            flags.separator()?;
            flags.expect_end()?;
            if !self.source.flags.contains('i') {
                self.source.flags.insert(0, 'i');
            }
            // logos takes the next option without a comma here.
            input.eat(",");
            return Ok(());
        }
        if input.eat("allow_greedy") {
            self.allows_greedy = boolean(value(input)?)?;
        } else if input.eat("priority") {
            if self.priority.replace(priority(value(input)?)?).is_some() {
                return Err(Error::new(span, "`priority` is given twice\nhelp: remove one"));
            }
        } else {
            let message =
                "unknown option\nhelp: a rule takes a callback, `priority` and `ignore(case)`";
            return Err(Error::new(span, message));
        }
        input.separator()
    }

    pub(super) fn span(&self) -> Span {
        self.source.span()
    }
}

/// Reads a pattern, and tells whether it is a byte string. Each byte of one becomes a character.
fn source(input: &mut Cursor, read: &mut Dependencies) -> Result<(Source, bool)> {
    let span = input.span();
    match input.clone().literal() {
        Some(Literal { value: Value::Bytes(bytes), suffix, .. }) => {
            let mut source = Source::new(String::new(), span);
            for byte in bytes {
                source.text.push(byte.into());
            }
            source.flags = flags(&suffix, span)? + "-u";
            input.skip();
            Ok((source, true))
        }
        None | Some(Literal { value: Value::Text(_), .. }) => {
            Ok((Source::read(input, read)?, false))
        }
        Some(other) => {
            Err(Error::new(other.span(), "a rule starts with a string or byte string literal"))
        }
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
pub(super) fn subpattern(input: &mut Cursor, read: &mut Dependencies) -> Result<Source> {
    let (mut source, is_bytes) = source(input, read)?;
    if is_bytes {
        return Ok(escaped(&source, Kind::Regex, true));
    }
    source.flags.push('u');
    Ok(source)
}

/// Reads `(...)`.
pub(super) fn arguments(input: &mut Cursor) -> Result<Cursor> {
    match input.group(Delimiter::Parenthesis) {
        Some(group) => Ok(Cursor::inside(&group)),
        None => Err(input.error("expected parentheses")),
    }
}

pub(super) fn boolean(input: &mut Cursor) -> Result<bool> {
    Ok(input.one_of(&["true", "false"])? == 0)
}

fn priority(input: &mut Cursor) -> Result<usize> {
    let refusal = input.error("a `priority` is a whole number, such as 3");
    match input.literal() {
        Some(Literal { value: Value::Integer(number), .. }) => number.try_into().or(Err(refusal)),
        _ => Err(refusal),
    }
}

/// Whether `name = ...` or `name(...)` comes next. A fragment such as `$callback:expr` is no option.
fn is_option(input: &Cursor) -> bool {
    let mut ahead = input.clone();
    let Some(name) = ahead.ident() else { return false };
    let is_call = ahead.group(Delimiter::Parenthesis).is_some();
    ahead.sees("=") || (is_call && (name == "ignore" || input.clone().fragment().is_none()))
}

/// Reads a path or a closure, and the comma after it. A comma ends it only before an option, since
/// `f::<A, B>` has one too.
pub(super) fn callback(input: &mut Cursor) -> Result<TokenStream> {
    if input.second().sees("=") {
        input.expect("callback")?;
        input.skip();
    }
    if input.is_empty() || input.sees(",") {
        return Err(input.error("expected a callback: a function's name or a closure"));
    }
    let mut tokens = TokenStream::new();
    loop {
        tokens.extend(input.tree());
        let mut ahead = input.clone();
        let has_comma = ahead.eat(",");
        if ahead.is_empty() || (has_comma && is_option(&ahead)) {
            *input = ahead;
            return Ok(tokens);
        }
    }
}

/// Whether the type of a callback's parameter has to be supplied.
pub(super) fn is_closure(callback: &TokenStream) -> bool {
    let mut input = Cursor::new(callback.clone());
    while let Some(group) = input.any_group() {
        input = Cursor::inside(&group);
    }
    input.eat("move");
    input.sees("|")
}
