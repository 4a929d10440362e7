//! An enum's generic parameters, and what `lifetime =` and `type T =` say of them, in; the parts of
//! the first line of an `impl` out.

use automata_core::lower::lexer::Dialect;
use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::buffer::{Cursor, TokenBuffer};
use syn::parse::ParseStream;
use syn::{ConstParam, DeriveInput, Error, GenericParam, Lifetime, Result, TypeParam};

use crate::tokens::{given_twice, place, refuse, word};

#[derive(Default)]
pub(super) struct Choices {
    lifetime: SourceLifetime,
    /// The type parameters that stand for one type each.
    pub(super) types: Vec<(Ident, TokenStream)>,
}

/// Which lifetime is the source's.
#[derive(Default, PartialEq)]
enum SourceLifetime {
    #[default]
    First,
    Named(Lifetime),
    /// None of the enum's.
    Apart,
}

/// The parts of `impl<parameters> Trait<source> for this clause`.
pub(super) struct Header {
    pub(super) parameters: TokenStream,
    pub(super) source: TokenStream,
    pub(super) this: TokenStream,
    pub(super) clause: TokenStream,
    /// The lifetimes that keep their names in a chosen type.
    lifetimes: Vec<Lifetime>,
    /// The enum's lifetime, if the source's takes its place.
    renamed: Option<Lifetime>,
    types: Vec<(Ident, TokenStream)>,
}

/// logos does not take the first of several lifetimes for the source's.
pub(super) fn check_one_lifetime(item: &DeriveInput) -> Result<()> {
    let mut lifetimes = item.generics.lifetimes();
    match (lifetimes.next(), lifetimes.next()) {
        (Some(first), Some(second)) => {
            let message = format!(
                "the enum has several lifetimes\n\
                     help: name the source's, as in `#[logos(lifetime = {})]`",
                first.lifetime
            );
            Err(Error::new(second.lifetime.ident.span(), message))
        }
        _ => Ok(()),
    }
}

impl Choices {
    pub(super) fn choose_lifetime(&mut self, item: &DeriveInput, input: ParseStream) -> Result<()> {
        let refusal = refuse(input, "expected one of the enum's lifetimes, or `none`");
        self.lifetime = match input.parse::<Lifetime>() {
            Ok(name) if item.generics.lifetimes().any(|it| it.lifetime == name) => {
                SourceLifetime::Named(name)
            }
            Err(_) if word(input, "none") => SourceLifetime::Apart,
            _ => return Err(refusal),
        };
        Ok(())
    }

    /// Reads the name of a type parameter that has not been given a type.
    pub(super) fn open_parameter(&self, item: &DeriveInput, input: ParseStream) -> Result<Ident> {
        let span = place(input);
        match input.parse::<Ident>().ok() {
            Some(name) if self.types.iter().any(|(other, _)| *other == name) => {
                Err(given_twice(span, &format!("type {name}")))
            }
            Some(name) if item.generics.type_params().any(|it| it.ident == name) => Ok(name),
            _ => Err(Error::new(span, "expected one of the enum's type parameters")),
        }
    }
}

impl Header {
    pub(super) fn new(item: &DeriveInput, choices: &Choices, dialect: Dialect) -> Self {
        let mut lifetimes = Vec::new();
        for parameter in item.generics.lifetimes() {
            lifetimes.push(parameter.lifetime.clone());
        }
        // Unless it is told the source's lifetime, logos calls it `'s` and knows no other.
        let is_implicit = dialect == Dialect::Logos && choices.lifetime == SourceLifetime::First;
        let is_renamed = is_implicit && lifetimes.len() == 1;
        let renamed = if is_renamed { lifetimes.pop() } else { None };
        let mut fresh = String::from("s");
        while lifetimes.iter().any(|name| name.ident == fresh) {
            fresh.push('_');
        }
        let name = match (&choices.lifetime, lifetimes.first()) {
            (SourceLifetime::Named(name), _) | (SourceLifetime::First, Some(name)) => name.clone(),
            _ => Lifetime::new(&format!("'{fresh}"), Span::call_site()),
        };
        let source = name.to_token_stream();
        let parameters =
            if is_renamed || lifetimes.contains(&name) { quote!() } else { quote!(#source,) };
        if !is_implicit {
            lifetimes.push(Lifetime::new("'static", Span::call_site()));
        }
        let (this, clause) = (quote!(), quote!());
        let mut header =
            Self { parameters, source, this, clause, lifetimes, renamed, types: Vec::new() };
        for (name, tokens) in &choices.types {
            header.types.push((
                name.clone(),
                header.rewrite(TokenBuffer::new2(tokens.clone()).begin(), true),
            ));
        }

        let (name, mut arguments) = (&item.ident, Vec::new());
        for parameter in &item.generics.params {
            // An `impl` takes the bounds of a parameter, but not its default.
            let (argument, declaration) = match parameter {
                GenericParam::Lifetime(it) => (it.lifetime.to_token_stream(), quote!(#it,)),
                GenericParam::Type(TypeParam { ident, .. }) if header.type_of(ident).is_some() => {
                    (quote!(#ident), quote!())
                }
                GenericParam::Type(TypeParam { ident, colon_token, bounds, .. }) => {
                    (quote!(#ident), quote!(#ident #colon_token #bounds,))
                }
                GenericParam::Const(ConstParam { ident, ty, .. }) => {
                    (quote!(#ident), quote!(const #ident: #ty,))
                }
            };
            header.parameters.extend(header.resolve(&declaration));
            arguments.push(header.resolve(&argument));
        }
        header.this =
            if arguments.is_empty() { quote!(#name) } else { quote!(#name<#(#arguments),*>) };
        header.clause = header.resolve(&item.generics.where_clause.to_token_stream());
        header
    }

    /// Puts each chosen type in the place of its parameter.
    pub(super) fn resolve(&self, tokens: &TokenStream) -> TokenStream {
        self.rewrite(TokenBuffer::new2(tokens.clone()).begin(), false)
    }

    fn type_of(&self, parameter: &Ident) -> Option<&TokenStream> {
        self.types.iter().find(|(name, _)| name == parameter).map(|(_, tokens)| tokens)
    }

    /// In a chosen type, a lifetime that is left out or that the enum lacks is the source's.
    fn rewrite(&self, mut input: Cursor, is_chosen: bool) -> TokenStream {
        let mut output = TokenStream::new();
        while let Some((tree, after)) = input.token_tree() {
            if let Some((inside, delimiter, delimiters, _)) = input.any_group() {
                let mut group = Group::new(delimiter, self.rewrite(inside, is_chosen));
                group.set_span(delimiters.join());
                group.to_tokens(&mut output);
            } else if let Some((name, after)) = input.lifetime() {
                let stays = if is_chosen {
                    self.lifetimes.contains(&name)
                } else {
                    self.renamed.as_ref() != Some(&name)
                };
                output.extend(if stays { name.into_token_stream() } else { self.source.clone() });
                input = after;
                continue;
            } else if let TokenTree::Ident(name) = &tree
                && let Some(chosen) = self.type_of(name)
            {
                chosen.to_tokens(&mut output);
            } else {
                tree.to_tokens(&mut output);
                let is_reference = matches!(&tree, TokenTree::Punct(sign) if sign.as_char() == '&');
                if is_chosen && is_reference && after.lifetime().is_none() {
                    self.source.to_tokens(&mut output);
                }
            }
            input = after;
        }
        output
    }
}
