//! A lexer's rules in; out, a number for each thing that they do, and the code that does it.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::buffer::TokenBuffer;

use super::header::Header;
use super::rule::{Product, Rule};
use crate::emit::data::number;
use crate::fields;
use crate::tokens::{start, starts_closure};

/// The callbacks that are known to do nothing but drop a match.
const SKIPS: [&str; 4] =
    ["logos::skip", "|_|logos::Skip", "automata::lexer::skip", "automata::compat::logos::skip"];

impl Rule {
    fn is_plain(&self) -> bool {
        matches!((&self.product, &self.callback), (Product::Unit(_), None))
    }

    /// Whether the rule drops its match, and does nothing else.
    pub(super) fn is_silent(&self) -> bool {
        match (&self.product, &self.callback) {
            (Product::Holding(..) | Product::Filled(..), _) | (Product::Unit(_), None) => false,
            (Product::Skip, None) => true,
            (_, Some(callback)) => SKIPS.contains(&callback.to_string().replace(' ', "").as_str()),
        }
    }
}

/// Numbers the actions of `rules`, which are in the order of the enum. Rules of one variant with the
/// same callback share one. Plain variants come first, so that an action is often its variant's tag.
pub(super) fn assign(rules: &mut [Rule]) {
    let mut callbacks = Vec::new();
    for rule in &*rules {
        callbacks.push(rule.callback.as_ref().map(TokenStream::to_string));
    }
    let mut count = 0;
    for is_plain in [true, false] {
        let mut first = 0;
        for index in 0..rules.len() {
            if rules[first].product.variant() != rules[index].product.variant() {
                first = index;
            }
            if rules[index].is_plain() == is_plain {
                let twin = (first..index).find(|&other| callbacks[other] == callbacks[index]);
                // Each rule has groups of its own.
                let twin = twin.filter(|_| !matches!(rules[index].product, Product::Filled(..)));
                rules[index].action = twin.map_or(count, |twin| rules[twin].action);
                count += usize::from(twin.is_none());
            }
        }
    }
}

/// What the code of the actions refers to.
pub(super) struct Names {
    pub(super) rt: TokenStream,
    /// Hygienic, so that it hides no name that a callback uses.
    pub(super) lexer: Ident,
    pub(super) error: TokenStream,
}

impl Names {
    /// The body of a function that turns an `action` of the `rules` into its outcome.
    ///
    /// Plain variants have a `match` of their own, which the optimiser turns into arithmetic or a table.
    /// Among the other arms they would cost each token a second jump that is hard to predict.
    pub(super) fn act(&self, action: &Ident, rules: &[Rule], header: &Header) -> TokenStream {
        let (Self { rt, lexer, .. }, mut by_action) = (self, vec![None; rules.len()]);
        for rule in rules {
            by_action[rule.action] = Some(rule);
        }
        let (mut arms, mut plain) = (TokenStream::new(), Vec::new());
        for rule in by_action {
            let Some(rule) = rule else { break };
            let index = number(rule.action);
            let outcome = match (&rule.product, &rule.callback) {
                (Product::Filled(name, _), _) => self.by_groups(name, rule, header),
                (product, Some(callback)) => self.by_callback(product, callback),
                (Product::Skip, None) => quote!(#rt::Outcome::Skip),
                (Product::Holding(name, field), None) => {
                    let span = Span::mixed_site().located_at(*field);
                    let slice = quote_spanned!(span=> ::core::convert::From::from(#lexer.slice()));
                    quote!(#rt::Outcome::Item(#rt::Ok(Self::#name(#slice))))
                }
                (Product::Unit(name), None) => {
                    plain.push((index, name));
                    continue;
                }
            };
            arms.extend(quote!(#index => #outcome,));
        }
        let rest = match plain.pop() {
            Some((_, last)) => {
                let plain = plain.iter().map(|(index, name)| quote!(#index => Self::#name,));
                quote!(#rt::Outcome::Item(#rt::Ok(match #action { #(#plain)* _ => Self::#last })))
            }
            None => quote!(#rt::Outcome::Skip),
        };
        quote!(match #action { #arms _ => #rest })
    }

    fn by_groups(&self, variant: &Ident, rule: &Rule, header: &Header) -> TokenStream {
        let Self { rt, lexer, error } = self;
        // After a mistake the lexer only stands in.
        let Some((bound, machines)) = &rule.filling else { return quote!(#rt::Outcome::Refusal) };
        let [groups, result] =
            ["__groups", "__result"].map(|name| Ident::new(name, Span::mixed_site()));
        let names =
            fields::Names { rt, groups: groups.clone(), resolve: &|kind| header.resolve(kind) };
        let value = names.value(&[(&quote!(Self::#variant), bound)]);
        quote!({
            #[allow(unused_imports)]
            use #rt::fields::OwnError as _;
            #machines
            match __fields::machine::read(#lexer.slice()).and_then(|#groups| { let #groups = &#groups; #value }) {
                #rt::Ok(#result) => #rt::Outcome::Item(#rt::Ok(#result)),
                #rt::Err(#result) => #rt::fields::InToken::<#error>::new(#result, #lexer.span().start).__outcome(),
            }
        })
    }

    fn by_callback(&self, product: &Product, callback: &TokenStream) -> TokenStream {
        let (Self { rt, error, .. }, call) = (self, self.call(callback));
        let variant = match product {
            Product::Holding(name, _) => {
                return quote!(#rt::holding::<_, Self, #error>(Self::#name, #call));
            }
            Product::Unit(name) => quote!(#rt::Some(|| Self::#name)),
            Product::Skip | Product::Filled(..) => quote!(#rt::None),
        };
        let (span, unsettled) = (place(callback), self.function(callback, "Unsettled"));
        let returned = quote_spanned!(span=> #unsettled(#call).__filter().__filter_result().get());
        quote!(#rt::plain::<Self, #error>(#variant, #returned))
    }

    pub(super) fn call(&self, callback: &TokenStream) -> TokenStream {
        let (lexer, span) = (&self.lexer, place(callback));
        if is_closure(callback) {
            let call = self.function(callback, "call");
            quote_spanned!(span=> #call(#lexer, #callback))
        } else {
            quote_spanned!(span=> #callback(#lexer))
        }
    }

    /// The path of one of the run time's functions, such that an error in its call points at `callback`.
    fn function(&self, callback: &TokenStream, name: &str) -> TokenStream {
        let (rt, name, span) = (&self.rt, Ident::new(name, Span::call_site()), place(callback));
        let mut path = TokenStream::new();
        for mut token in quote!(#rt::#name) {
            token.set_span(token.span().located_at(span));
            path.extend([token]);
        }
        path
    }
}

/// Whether the type of a callback's parameter has to be supplied.
fn is_closure(callback: &TokenStream) -> bool {
    let buffer = TokenBuffer::new2(callback.clone());
    let mut cursor = buffer.begin();
    while let Some((inside, ..)) = cursor.any_group() {
        cursor = inside;
    }
    starts_closure(cursor)
}

fn place(callback: &TokenStream) -> Span {
    Span::call_site().located_at(start(callback))
}
