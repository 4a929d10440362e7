//! Any part of a program in, the Rust expression for it out. No type of a program is named here.
//!
//! A value that several references reach becomes an item, so that all of them name one copy. Items cost the compiler
//! more than expressions do. So a first walk, the *survey*, counts the references, and a value with only one is printed
//! in its place.

use automata_program::describe::{Describe, Field, List, Shape};
use proc_macro2::{Delimiter, Group, Ident, Literal, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::quote;

/// The kind of the items.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Storage {
    /// The optimiser sees into a constant, and each unit of code that uses one has its own copy.
    #[default]
    Const,
    Static,
}

/// The address and the size of a value.
type Place = (usize, usize);

#[derive(Default)]
pub(crate) struct Printer {
    pub(crate) storage: Storage,
    /// What the printed expressions refer to. They expect the run time under the name `rt`.
    pub(crate) items: TokenStream,
    known: Vec<(Place, TokenStream)>,
    /// The values that surveys have met, and whether more than once.
    met: Vec<(Place, bool)>,
    /// The types that have items, and how many each has.
    counts: Vec<(&'static str, usize)>,
}

fn place<T: ?Sized>(value: &T) -> Place {
    (std::ptr::from_ref(value).addr(), size_of_val(value))
}

fn word(name: &str) -> TokenTree {
    Ident::new(name, Span::call_site()).into()
}

fn mark(symbol: char) -> TokenTree {
    Punct::new(symbol, Spacing::Alone).into()
}

fn group(delimiter: Delimiter, tokens: Vec<TokenTree>) -> TokenTree {
    Group::new(delimiter, tokens.into_iter().collect()).into()
}

impl Printer {
    /// A printer that knows which parts these `values` share.
    pub(crate) fn surveying(storage: Storage, values: &[&dyn Describe]) -> Self {
        let mut printer = Self { storage, ..Self::default() };
        for value in values {
            printer.survey(*value);
        }
        printer
    }

    fn survey(&mut self, value: &dyn Describe) {
        value.describe(&mut |shape| match shape {
            Shape::Array(items) | Shape::Slice(_, items) => {
                (0..).map_while(items).for_each(|item| self.survey(item));
            }
            Shape::Reference(_, value) => {
                let place = place(value);
                if let Some(met) = self.met.iter_mut().find(|met| met.0 == place) {
                    met.1 = true;
                } else {
                    self.met.push((place, false));
                    self.survey(value);
                }
            }
            Shape::Record { fields, .. } => fields.iter().for_each(|field| self.survey(field.1)),
            _ => {}
        });
    }

    pub(crate) fn value(&mut self, value: &dyn Describe) -> TokenStream {
        let mut tokens = Vec::new();
        self.write(value, &mut tokens);
        tokens.into_iter().collect()
    }

    /// Has `expression` printed wherever `slice` would be.
    pub(crate) fn substitute<T>(&mut self, slice: &[T], expression: TokenStream) {
        self.known.push((place(slice), expression));
    }

    fn write(&mut self, value: &dyn Describe, out: &mut Vec<TokenTree>) {
        value.describe(&mut |shape| match shape {
            Shape::Size(size) if size > u16::MAX.into() => {
                let size = Literal::usize_unsuffixed(size);
                out.extend(quote!(rt::size(#size)));
            }
            Shape::Size(size) => out.push(Literal::usize_unsuffixed(size).into()),
            Shape::Number(number) => out.push(Literal::i128_unsuffixed(number).into()),
            Shape::Truth(truth) => out.push(word(if truth { "true" } else { "false" })),
            Shape::Text(text) => out.push(Literal::string(text).into()),
            Shape::Bytes(bytes) if self.recall(place(bytes), out) => {}
            Shape::Bytes(bytes) => out.push(Literal::byte_string(bytes).into()),
            Shape::ByteArray(bytes) => out.extend([mark('*'), Literal::byte_string(bytes).into()]),
            Shape::Array(items) => self.list(items, out),
            Shape::Slice(whole, _) if self.recall(whole, out) => {}
            Shape::Slice(_, items) => {
                out.push(mark('&'));
                self.list(items, out);
            }
            Shape::Reference(_, value) if self.recall(place(value), out) => {}
            Shape::Reference(_, value) if self.met.contains(&(place(value), false)) => {
                out.push(mark('&'));
                self.write(value, out);
            }
            Shape::Reference(kind, value) => out.extend(self.item(kind, value)),
            Shape::Record { kind, variant, fields } => self.record(kind, variant, fields, out),
            Shape::Function => out.push(word("read")),
        });
    }

    fn recall(&self, place: Place, out: &mut Vec<TokenTree>) -> bool {
        let found = self.known.iter().find(|known| known.0 == place);
        found.map(|known| out.extend(known.1.clone())).is_some()
    }

    fn list(&mut self, items: List<'_>, out: &mut Vec<TokenTree>) {
        let (mut inside, mut index) = (Vec::new(), 0);
        while let Some(item) = items(index) {
            self.write(item, &mut inside);
            inside.push(mark(','));
            index += 1;
        }
        out.push(group(Delimiter::Bracket, inside));
    }

    fn record(
        &mut self,
        kind: &str,
        variant: Option<&str>,
        fields: &[Field<'_>],
        out: &mut Vec<TokenTree>,
    ) {
        out.push(word("rt"));
        for name in [Some(kind), variant].into_iter().flatten() {
            out.extend([Punct::new(':', Spacing::Joint).into(), mark(':'), word(name)]);
        }
        let mut inside = Vec::new();
        if let [("", only)] = fields {
            self.write(*only, &mut inside);
            out.push(group(Delimiter::Parenthesis, inside));
        } else if !fields.is_empty() {
            for (name, value) in fields {
                inside.extend([word(name), mark(':')]);
                self.write(*value, &mut inside);
                inside.push(mark(','));
            }
            out.push(group(Delimiter::Brace, inside));
        }
    }

    /// Declares `value`, and returns a reference to it.
    fn item(&mut self, kind: &'static str, value: &dyn Describe) -> TokenStream {
        let index = self.counts.iter().position(|count| count.0 == kind).unwrap_or_else(|| {
            self.counts.push((kind, 0));
            self.counts.len() - 1
        });
        self.counts[index].1 += 1;
        let name = word(&format!("{}_{}", kind.to_uppercase(), self.counts[index].1));
        let (kind, body) = (word(kind), self.value(value));
        let (item, reference) = match self.storage {
            Storage::Const => (quote!(const #name: &rt::#kind = &#body;), quote!(#name)),
            Storage::Static => (quote!(static #name: rt::#kind = #body;), quote!(&#name)),
        };
        self.items.extend(item);
        self.known.push((place(value), reference.clone()));
        reference
    }
}
