//! The attributes of a struct or an enum in, its options and its patterns out.

use automata_core::lower::{Input, Options};
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::parse::ParseStream;
use syn::{Attribute, Data, DeriveInput, Error, Result, Token};

use crate::fields::Fields;
use crate::input::derive_option;
use crate::pattern::{Dependencies, Parts, Source};
use crate::tokens::{self, path, refuse, value};

/// What the attributes say. They are read past a mistake, so that a stand-in has the right types.
pub(super) struct Definition {
    pub(super) runtime: TokenStream,
    pub(super) input: Input,
    pub(super) options: Options,
    pub(super) arms: Vec<Arm>,
    pub(super) parts: Parts,
    pub(super) dependencies: Dependencies,
    pub(super) mistakes: Vec<Error>,
    given: Vec<Ident>,
}

/// A pattern, and the struct or the variant that it makes.
pub(super) struct Arm {
    pub(super) name: Ident,
    pub(super) path: TokenStream,
    pub(super) source: Source,
    pub(super) fields: Fields,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    Type,
    Variant,
}

impl Definition {
    pub(super) fn read(item: &DeriveInput) -> Self {
        let (options, parts, dependencies) = Default::default();
        let mut this = Self {
            runtime: quote!(::automata),
            input: Input::Text,
            options,
            arms: Vec::new(),
            parts,
            dependencies,
            mistakes: Vec::new(),
            given: Vec::new(),
        };
        let sources = this.attributes(&item.attrs, Place::Type);
        match &item.data {
            Data::Struct(data) => this.add(&item.ident, quote!(Self), sources, &data.fields),
            Data::Enum(data) if !data.variants.is_empty() => {
                let message = "an enum has no pattern of its own\nhelp: put one on each variant";
                this.mistakes.extend(
                    sources.into_iter().flatten().map(|source| Error::new(source.span(), message)),
                );
                for syn::Variant { attrs, ident, fields, .. } in &data.variants {
                    let sources = this.attributes(attrs, Place::Variant);
                    this.add(ident, quote!(Self::#ident), sources, fields);
                }
            }
            _ => this
                .mistakes
                .push(Error::new(item.ident.span(), "expected a struct, or an enum with variants")),
        }
        this
    }

    fn add(
        &mut self,
        name: &Ident,
        path: TokenStream,
        sources: Option<Vec<Source>>,
        fields: &syn::Fields,
    ) {
        if sources.as_ref().is_some_and(Vec::is_empty) {
            let message = format!("`{name}` has no pattern\nhelp: put `#[pattern(\"...\")]` on it");
            self.mistakes.push(Error::new(name.span(), message));
        }
        match Fields::read(fields) {
            Ok(fields) => {
                let arm = |source| Arm {
                    name: name.clone(),
                    path: path.clone(),
                    source,
                    fields: fields.clone(),
                };
                self.arms.extend(sources.into_iter().flatten().map(arm));
            }
            Err(error) => self.mistakes.push(error),
        }
    }

    /// The patterns in them. `None` after a mistake.
    fn attributes(&mut self, attributes: &[Attribute], place: Place) -> Option<Vec<Source>> {
        let (mut sources, before) = (Vec::new(), self.mistakes.len());
        for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident("pattern"))
        {
            let result = attribute.parse_args_with(|input: ParseStream| {
                while !input.is_empty() {
                    sources.extend(self.element(input, place)?);
                    if !input.is_empty() && input.parse::<Option<Token![;]>>()?.is_none() {
                        input.parse::<Token![,]>()?;
                    }
                }
                Ok(())
            });
            self.mistakes.extend(result.err());
        }
        (self.mistakes.len() == before).then_some(sources)
    }

    /// Reads a pattern, a part or an option.
    fn element(&mut self, input: ParseStream, place: Place) -> Result<Option<Source>> {
        let is_macro = input.peek2(Token![!]) || input.peek2(Token![::]);
        if tokens::word(input, "let") || tokens::word(input, "subpattern") {
            self.parts.read(input, &mut self.dependencies)?;
        } else if tokens::word(input, "use") {
            self.parts.read_file(input, &mut self.dependencies)?;
        } else if input.cursor().ident().is_none() || is_macro {
            return Source::read(input, &mut self.dependencies).map(Some);
        } else if place == Place::Variant {
            return Err(refuse(
                input,
                "a variant takes only patterns\nhelp: the variants share one machine, so options go on the enum",
            ));
        } else {
            self.option(&tokens::name(input, "expected an option")?, input)?;
        }
        Ok(None)
    }

    fn option(&mut self, name: &Ident, input: ParseStream) -> Result<()> {
        if self.given.contains(name) {
            return Err(tokens::given_twice(name.span(), &name));
        }
        self.given.push(name.clone());
        match name.to_string().as_str() {
            "bytes" => self.input = Input::Bytes,
            "crate" => self.runtime = path(value(input)?)?,
            "codegen" | "state_limit" => derive_option(name, input, &mut self.options)?,
            _ => {
                let message = "unknown option\nhelp: the options are `bytes`, `codegen`, `state_limit`, `crate`, `let` and `use`";
                return Err(Error::new(name.span(), message));
            }
        }
        Ok(())
    }
}
