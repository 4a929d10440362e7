//! The fields of a struct or a variant in; out, the type and the options of each.

use proc_macro2::{Span, TokenStream};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Error, GenericArgument, Index, LitInt, Member, PathArguments, Result, Type};

use crate::tokens::{self, callback, place, separator, start, value};

#[derive(Clone)]
pub(crate) struct Fields {
    pub(super) list: Vec<Field>,
    /// Whether they take the groups in order.
    pub(super) is_tuple: bool,
}

#[derive(Clone)]
pub(super) struct Field {
    pub(super) member: Member,
    /// That of its name, or else of its type.
    pub(super) span: Span,
    /// Without the `Option` around it.
    pub(super) kind: TokenStream,
    pub(super) is_optional: bool,
    pub(super) conversion: Conversion,
}

#[derive(Clone)]
pub(super) enum Conversion {
    /// The type decides.
    Plain,
    Radix(u8),
    With(TokenStream),
}

impl Fields {
    pub(crate) fn read(fields: &syn::Fields) -> Result<Self> {
        let list = fields.iter().enumerate().map(|(index, field)| Field::read(index, field));
        Ok(Self {
            list: list.collect::<Result<_>>()?,
            is_tuple: matches!(fields, syn::Fields::Unnamed(_)),
        })
    }

    /// The types that no function makes.
    pub(crate) fn plain_types(&self) -> impl Iterator<Item = &TokenStream> {
        self.list
            .iter()
            .filter(|field| matches!(field.conversion, Conversion::Plain))
            .map(|field| &field.kind)
    }
}

impl Field {
    fn read(index: usize, field: &syn::Field) -> Result<Self> {
        let span =
            field.ident.as_ref().map_or(start(&field.ty.to_token_stream()), syn::Ident::span);
        let member = field
            .ident
            .clone()
            .map_or(Member::Unnamed(Index { index: index as u32, span }), Member::Named);
        let mut conversion = Conversion::Plain;
        for attribute in field.attrs.iter().filter(|attribute| attribute.path().is_ident("pattern"))
        {
            attribute.parse_args_with(|input: ParseStream| conversion.read(input))?;
        }
        let inner = inside_option(&field.ty);
        let kind = inner.unwrap_or(&field.ty).to_token_stream();
        Ok(Self { member, span, kind, is_optional: inner.is_some(), conversion })
    }

    pub(super) fn name(&self) -> String {
        match &self.member {
            Member::Named(name) => name.unraw().to_string(),
            Member::Unnamed(index) => index.index.to_string(),
        }
    }
}

impl Conversion {
    fn read(&mut self, input: ParseStream) -> Result<()> {
        const UNKNOWN: &str =
            "unknown option\nhelp: a field takes `radix = 16` or `with = function`";
        while !input.is_empty() {
            let name = tokens::name(input, UNKNOWN)?;
            let new = match name.to_string().as_str() {
                "radix" => Self::Radix(radix(value(input)?)?),
                "with" => Self::With(callback(value(input)?)?),
                _ => return Err(Error::new(name.span(), UNKNOWN)),
            };
            if !matches!(std::mem::replace(self, new), Self::Plain) {
                return Err(Error::new(
                    name.span(),
                    "a field has one `radix` or one `with`\nhelp: remove one",
                ));
            }
        }
        Ok(())
    }
}

fn radix(input: ParseStream) -> Result<u8> {
    let span = place(input);
    match input.parse().and_then(|number: LitInt| number.base10_parse()) {
        Ok(radix @ 2..=36) => separator(input).map(|()| radix),
        _ => Err(Error::new(span, "`radix` is a number from 2 to 36")),
    }
}

/// The `T` of a type that is written `Option<T>`, by any path.
fn inside_option(kind: &Type) -> Option<&Type> {
    let last = match kind {
        Type::Group(group) => return inside_option(&group.elem),
        Type::Paren(paren) => return inside_option(&paren.elem),
        Type::Path(path) if path.qself.is_none() => path.path.segments.last()?,
        _ => return None,
    };
    match &last.arguments {
        PathArguments::AngleBracketed(list) if last.ident == "Option" && list.args.len() == 1 => {
            match &list.args[0] {
                GenericArgument::Type(inner) => Some(inner),
                _ => None,
            }
        }
        _ => None,
    }
}
