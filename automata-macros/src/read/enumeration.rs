//! The item under a derive in; its generic parameters and its variants out.
//!
//! The compiler has already parsed the item, so its tokens only need to be told apart.

use proc_macro2::{Delimiter, Group, Ident, Spacing, TokenStream, TokenTree};
use quote::quote;

use super::cursor::Cursor;
use super::error::Result;
use super::item::{Attribute, visibility};

pub(crate) struct Enum {
    pub(crate) attributes: Vec<Attribute>,
    pub(crate) visibility: TokenStream,
    pub(crate) name: Ident,
    pub(crate) parameters: Vec<Parameter>,
    /// The `where` clause, if there is one.
    pub(crate) clause: TokenStream,
    /// `None` for a struct or a union.
    pub(crate) variants: Option<Vec<Variant>>,
}

pub(crate) struct Parameter {
    pub(crate) is_lifetime: bool,
    /// Without the apostrophe of a lifetime.
    pub(crate) name: Ident,
    /// The parameter with its bounds, and without its default.
    pub(crate) declaration: TokenStream,
}

pub(crate) struct Variant {
    pub(crate) attributes: Vec<Attribute>,
    pub(crate) name: Ident,
    pub(crate) fields: Option<Group>,
}

impl Enum {
    pub(crate) fn read(input: &mut Cursor) -> Result<Self> {
        let (attributes, visibility) = (Attribute::all(input)?, visibility(input));
        let is_enum = input.one_of(&["enum", "struct", "union"])? == 0;
        let Some(name) = input.ident() else { return Err(input.error("expected a name")) };
        let mut parameters = Vec::new();
        if input.eat("<") {
            while !input.eat(">") {
                parameters.push(Parameter::read(input)?);
            }
        }
        let (mut clause, mut variants) = (TokenStream::new(), None);
        while is_enum && variants.is_none() {
            match input.tree() {
                Some(TokenTree::Group(body)) if input.is_empty() => {
                    variants = Some(Variant::all(&mut Cursor::inside(&body))?);
                }
                Some(tree) => clause.extend([tree]),
                None => return Err(input.error("expected the variants")),
            }
        }
        Ok(Self { attributes, visibility, name, parameters, clause, variants })
    }
}

impl Parameter {
    fn read(input: &mut Cursor) -> Result<Self> {
        Attribute::all(input)?;
        let mut head = input.clone();
        let is_lifetime = head.eat("'");
        head.eat("const");
        let Some(name) = head.ident() else { return Err(head.error("expected a parameter")) };
        let declaration = type_tokens(input);
        if input.eat("=") {
            type_tokens(input);
        }
        input.eat(",");
        Ok(Self { is_lifetime, name, declaration })
    }

    /// The parameter as it is written after the enum's name in a type.
    pub(crate) fn argument(&self) -> TokenStream {
        let name = &self.name;
        if self.is_lifetime { lifetime(name) } else { quote!(#name) }
    }
}

impl Variant {
    /// A comma within a discriminant, as in `size::<A, B>()`, starts a variant that has no attributes.
    fn all(input: &mut Cursor) -> Result<Vec<Self>> {
        let mut variants = Vec::new();
        while !input.is_empty() {
            let attributes = Attribute::all(input)?;
            visibility(input);
            if let Some(name) = input.ident() {
                variants.push(Self { attributes, name, fields: input.any_group() });
            }
            while !input.eat(",") && input.tree().is_some() {}
        }
        Ok(variants)
    }
}

/// The type of the only field, if `fields` has one and it has no name.
pub(crate) fn only_field(fields: &Group) -> Option<TokenStream> {
    let mut input = Cursor::inside(fields);
    Attribute::all(&mut input).ok()?;
    let field = type_tokens(&mut input);
    input.eat(",");
    let is_one = input.is_empty() && !field.is_empty();
    (is_one && fields.delimiter() == Delimiter::Parenthesis).then_some(field)
}

/// Reads up to a `,`, `=` or `>` that is outside all angle brackets.
pub(crate) fn type_tokens(input: &mut Cursor) -> TokenStream {
    let (mut tokens, mut depth, mut after_hyphen) = (TokenStream::new(), 0, false);
    loop {
        let mut ahead = input.clone();
        let Some(tree) = ahead.tree() else { return tokens };
        let sign = if let TokenTree::Punct(punct) = &tree { punct.as_char() } else { ' ' };
        match sign {
            '>' if after_hyphen => {}
            ',' | '=' | '>' if depth == 0 => return tokens,
            '<' => depth += 1,
            '>' => depth -= 1,
            _ => {}
        }
        (after_hyphen, *input) = (sign == '-', ahead);
        tokens.extend([tree]);
    }
}

pub(crate) fn lifetime(name: &Ident) -> TokenStream {
    let mut apostrophe = proc_macro2::Punct::new('\'', Spacing::Joint);
    apostrophe.set_span(name.span());
    quote!(#apostrophe #name)
}
