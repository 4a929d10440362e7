//! An enum's generic parameters, and what `lifetime =` and `type T =` say of them, in; the parts of
//! the first line of an `impl` out.

use automata_core::lower::lexer::Dialect;
use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::quote;

use crate::read::{Cursor, Enum, Error, Result, lifetime};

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
    Named(Ident),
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
    lifetimes: Vec<Ident>,
    /// The enum's lifetime, if the source's takes its place.
    renamed: Option<Ident>,
    types: Vec<(Ident, TokenStream)>,
}

fn has_parameter(item: &Enum, is_lifetime: bool, name: &Ident) -> bool {
    item.parameters.iter().any(|it| it.is_lifetime == is_lifetime && it.name == *name)
}

/// logos does not take the first of several lifetimes for the source's.
pub(super) fn check_one_lifetime(item: &Enum) -> Result<()> {
    match &item.parameters[..] {
        [first, second, ..] if second.is_lifetime => {
            let message = format!(
                "the enum has several lifetimes\n\
                     help: name the source's, as in `#[logos(lifetime = '{})]`",
                first.name
            );
            Err(Error::new(second.name.span(), message))
        }
        _ => Ok(()),
    }
}

impl Choices {
    pub(super) fn choose_lifetime(&mut self, item: &Enum, input: &mut Cursor) -> Result<()> {
        let refusal = input.error("expected one of the enum's lifetimes, or `none`");
        self.lifetime = match (input.eat("'"), input.ident()) {
            (true, Some(name)) if has_parameter(item, true, &name) => SourceLifetime::Named(name),
            (false, Some(name)) if name == "none" => SourceLifetime::Apart,
            _ => return Err(refusal),
        };
        Ok(())
    }

    /// Reads the name of a type parameter that has not been given a type.
    pub(super) fn open_parameter(&self, item: &Enum, input: &mut Cursor) -> Result<Ident> {
        let span = input.span();
        match input.ident() {
            Some(name) if self.types.iter().any(|(other, _)| *other == name) => {
                Err(Error::new(span, format!("`type {name}` is given twice\nhelp: remove one")))
            }
            Some(name) if has_parameter(item, false, &name) => Ok(name),
            _ => Err(Error::new(span, "expected one of the enum's type parameters")),
        }
    }
}

impl Header {
    pub(super) fn new(item: &Enum, choices: &Choices, dialect: Dialect) -> Self {
        let mut lifetimes = Vec::new();
        for parameter in item.parameters.iter().filter(|parameter| parameter.is_lifetime) {
            lifetimes.push(parameter.name.clone());
        }
        // Unless it is told the source's lifetime, logos calls it `'s` and knows no other.
        let is_implicit = dialect == Dialect::Logos && choices.lifetime == SourceLifetime::First;
        let is_renamed = is_implicit && lifetimes.len() == 1;
        let renamed = if is_renamed { lifetimes.pop() } else { None };
        let mut fresh = String::from("s");
        while lifetimes.iter().any(|name| *name == fresh) {
            fresh.push('_');
        }
        let name = match (&choices.lifetime, lifetimes.first()) {
            (SourceLifetime::Named(name), _) | (SourceLifetime::First, Some(name)) => name.clone(),
            _ => Ident::new(&fresh, Span::call_site()),
        };
        let source = lifetime(&name);
        let parameters =
            if is_renamed || lifetimes.contains(&name) { quote!() } else { quote!(#source,) };
        if !is_implicit {
            lifetimes.push(Ident::new("static", Span::call_site()));
        }
        let (this, clause) = (quote!(), quote!());
        let mut header =
            Self { parameters, source, this, clause, lifetimes, renamed, types: Vec::new() };
        for (name, tokens) in &choices.types {
            header.types.push((name.clone(), header.rewrite(tokens.clone(), true)));
        }

        let (name, mut arguments) = (&item.name, Vec::new());
        for parameter in &item.parameters {
            if parameter.is_lifetime || header.type_of(&parameter.name).is_none() {
                let declaration = header.resolve(&parameter.declaration);
                header.parameters.extend(quote!(#declaration,));
            }
            arguments.push(header.resolve(&parameter.argument()));
        }
        header.this =
            if arguments.is_empty() { quote!(#name) } else { quote!(#name<#(#arguments),*>) };
        header.clause = header.resolve(&item.clause);
        header
    }

    /// Puts each chosen type in the place of its parameter.
    pub(super) fn resolve(&self, tokens: &TokenStream) -> TokenStream {
        self.rewrite(tokens.clone(), false)
    }

    fn type_of(&self, parameter: &Ident) -> Option<&TokenStream> {
        self.types.iter().find(|(name, _)| name == parameter).map(|(_, tokens)| tokens)
    }

    /// In a chosen type, a lifetime that is left out or that the enum lacks is the source's.
    fn rewrite(&self, tokens: TokenStream, is_chosen: bool) -> TokenStream {
        let (mut input, mut output) = (Cursor::new(tokens), TokenStream::new());
        while !input.is_empty() {
            if input.eat("'") {
                let Some(name) = input.ident() else { break };
                let stays = if is_chosen {
                    self.lifetimes.contains(&name)
                } else {
                    self.renamed.as_ref() != Some(&name)
                };
                output.extend(if stays { lifetime(&name) } else { self.source.clone() });
                continue;
            }
            let is_elided = is_chosen && input.sees("&") && !input.second().sees("'");
            match input.peek().cloned() {
                Some(TokenTree::Group(old)) => {
                    let mut new =
                        Group::new(old.delimiter(), self.rewrite(old.stream(), is_chosen));
                    new.set_span(old.span());
                    output.extend([TokenTree::Group(new)]);
                }
                Some(TokenTree::Ident(name)) => match self.type_of(&name) {
                    Some(chosen) => output.extend(chosen.clone()),
                    None => output.extend([TokenTree::Ident(name)]),
                },
                other => output.extend(other),
            }
            input.skip();
            if is_elided {
                output.extend(self.source.clone());
            }
        }
        output
    }
}
