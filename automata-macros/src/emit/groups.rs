//! The machine behind `captures`, and the struct with a field for each named group.

use automata_core::lower::{GroupFinder, Groups, Pin, Plan, Presence, Record, Tagged};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;

use super::data::{self, cells, number, option};

/// The constant `GROUPS`, the function `with_fields`, and the types that those need.
pub(super) fn items(plan: &Plan, groups: &Groups) -> TokenStream {
    let (finder, scratch) = match &groups.finder {
        GroupFinder::Fixed => (quote!(Fixed), quote!(0)),
        GroupFinder::Tagged(machine) => (tagged(machine), quote!(0)),
        GroupFinder::Nfa { width } => {
            let (scratch, width) = (data::scratch(plan.fallback.as_ref(), *width), number(*width));
            (quote!(Nfa { nfa: NFA, width: #width }), scratch)
        }
    };
    let names =
        groups.groups.iter().map(|group| option(group.name.as_ref().map(|name| quote!(#name))));
    let static_len = option(groups.static_len.map(number).map(|len| quote!(#len)));
    let offsets = groups.offsets.chunks(2).map(|ends| {
        let ends = ends.iter().map(|&offset| Literal::i32_unsuffixed(offset));
        quote!([#(#ends),*])
    });
    let entries = groups.layouts.iter().flat_map(|&register| (register as u16).to_le_bytes());
    let entries = Literal::byte_string(&entries.collect::<Vec<_>>());
    let record = option(groups.record.as_ref().map(record));
    let (registers, fields) = (number(groups.registers), fields(groups));
    quote! {
        pub const GROUPS: rt::Groups = rt::Groups {
            layouts: &rt::Layouts {
                names: &[#(#names),*], static_len: #static_len, entries: #entries,
                offsets: &[#(#offsets),*],
            },
            finder: rt::GroupFinder::#finder,
            record: #record,
        };
        pub type Registers = [usize; #registers];
        pub type GroupScratch = [usize; #scratch];
        pub type Bare<'h> = rt::Captures<'h, Haystack, Registers>;
        #fields
    }
}

fn tagged(machine: &Tagged) -> TokenStream {
    let (next, actions) = (cells(&machine.next), cells(&machine.actions));
    let operands = option(machine.operands.as_deref().map(cells));
    let (starts, finals) = (data::starts(&machine.starts), number(machine.finals));
    let (programs, layouts) = (Literal::byte_string(&machine.programs), cells(&machine.layouts));
    quote! {
        Tagged(&rt::Tagged {
            next: #next, starts: #starts, finals: #finals, actions: #actions, operands: #operands,
            programs: #programs, layouts: #layouts,
        })
    }
}

fn record(record: &Record) -> TokenStream {
    let pin = match record.pin {
        Pin::Neither => quote!(Neither),
        Pin::Start => quote!(Start),
        Pin::End => quote!(End),
        Pin::Both => quote!(Both),
    };
    let registers = record.registers.iter().map(|&(register, distance)| {
        let (register, distance) =
            (Literal::u32_unsuffixed(register), Literal::i32_unsuffixed(distance));
        quote!((#register, #distance))
    });
    let planes = data::planes(&record.planes);
    quote!(&rt::Record { planes: #planes, pin: rt::Pin::#pin, registers: &[#(#registers),*] })
}

/// The field for a group's name, raw if that is a keyword in any edition; `None` if it cannot be one.
fn field(name: &str) -> Option<Ident> {
    if matches!(name, "_" | "self" | "Self" | "super" | "crate" | "__groups") {
        return None;
    }
    let is_identifier = name.chars().enumerate().all(|(index, c)| {
        c == '_'
            || if index == 0 {
                unicode_ident::is_xid_start(c)
            } else {
                unicode_ident::is_xid_continue(c)
            }
    });
    is_identifier.then(|| Ident::new_raw(name, Span::call_site()))
}

fn fields(groups: &Groups) -> TokenStream {
    let (mut names, mut declarations, mut values) = (Vec::new(), Vec::new(), Vec::new());
    for (index, group) in groups.groups.iter().enumerate() {
        // The compiler normalises identifiers, which can make two names one.
        let name = group.name.as_deref().and_then(field).filter(|name| !names.contains(name));
        let (Some(name), index) = (name, number(index)) else { continue };
        let (kind, getter) = match group.presence {
            Presence::Always => (quote!(&'h Haystack), quote!(field)),
            Presence::Sometimes => (quote!(rt::Option<&'h Haystack>), quote!(optional_field)),
        };
        declarations.push(quote!(pub #name: #kind));
        values.push(quote!(#name: rt::#getter(&bare, #index)));
        names.push(name);
    }
    if names.is_empty() {
        return quote! {
            pub type Captures<'h> = Bare<'h>;
            pub use ::core::convert::identity as with_fields;
        };
    }
    quote! {
        #[derive(::core::clone::Clone)]
        pub struct Captures<'h> { #(#declarations,)* __groups: Bare<'h> }

        #[inline]
        pub fn with_fields(bare: Bare<'_>) -> Captures<'_> {
            Captures { #(#values,)* __groups: bare }
        }

        impl<'h> ::core::ops::Deref for Captures<'h> {
            type Target = rt::Captures<'h, Haystack>;
            #[inline]
            fn deref(&self) -> &Self::Target { &self.__groups }
        }

        impl ::core::fmt::Debug for Captures<'_> {
            #[inline]
            fn fmt(&self, formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::fmt::Debug::fmt(&self.__groups, formatter)
            }
        }
    }
}
