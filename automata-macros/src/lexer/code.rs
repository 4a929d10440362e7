//! A lexer's blocks in, the function `__scan` out. Every block ends in a jump or a `return`.

use automata_core::lower::lexer::{Arm, Code, Fork, Jump, Target, Test};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;

use crate::emit::data::number;
use crate::emit::print::Printer;
use crate::read::lifetime;

pub(super) fn scan(code: Option<&Code>) -> TokenStream {
    let found = quote!(rt::Option<(usize, usize)>);
    let Some(code) = code.filter(|code| !code.blocks[0].fork.arms.is_empty()) else {
        return quote!(#[inline] fn __scan(_: &[u8], _: usize) -> #found { rt::None });
    };
    let tables: Vec<_> = code.sets.chunks(256).map(Literal::byte_string).collect();
    let (count, body) = (number(tables.len()), block(code, 0));
    quote! {
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn __scan(input: &[u8], mut at: usize) -> #found {
            const SETS: [&[u8; 256]; #count] = [#(#tables),*];
            #body
        }
    }
}

fn label(kind: &str, block: usize) -> TokenStream {
    lifetime(&Ident::new(&format!("{kind}{block}"), Span::call_site()))
}

fn set(index: usize) -> TokenStream {
    let (table, bit) = (number(index / 8), Literal::u8_unsuffixed(1 << (index % 8)));
    quote!((rt::ByteSet { table: SETS[#table], bit: #bit }))
}

fn block(code: &Code, index: usize) -> TokenStream {
    let this = &code.blocks[index];
    let mut tokens = fork(code, &this.fork);
    for &join in &this.joins {
        let (label, rest) = (label("to", join), block(code, join));
        tokens = quote!(#label: { #tokens } #rest);
    }
    if this.is_loop {
        let label = label("at", index);
        tokens = quote!(#label: loop { #tokens });
    }
    tokens
}

fn fork(code: &Code, fork: &Fork<Jump>) -> TokenStream {
    let stay = fork.stay.as_ref().map(|stay| {
        let (set, exits) = (set(stay.set), Printer::default().value(&stay.exits.as_slice()));
        if stay.exits.is_empty() {
            quote!(at = #set.pass(input, at);)
        } else {
            quote!(at = #set.pass_until(#exits, input, at);)
        }
    });
    let (mut listed, mut looked_up, mut wide) = (Vec::new(), Vec::new(), Vec::new());
    for this in &fork.arms {
        match &this.test {
            Test::Bytes(bytes) => {
                let bytes = bytes.iter().map(|&byte| Literal::byte_character(byte));
                let body = arm(code, this, &quote!(at += 1;));
                listed.push(quote!(#(#bytes)|* => { #body }));
            }
            Test::Set(index) => {
                let (set, body) = (set(*index), arm(code, this, &quote!(at += 1;)));
                looked_up.push(quote!(byte if #set.has(byte) => { #body }));
            }
            Test::Wide(classes) => {
                let classes = classes.iter().map(|&class| number(class));
                let body = arm(code, this, &quote!(at = symbol.1;));
                wide.push(quote!(#(#classes)|* => { #body }));
            }
        }
    }
    let wide = (!wide.is_empty()).then(|| {
        quote!(byte if byte >= 0x80 => {
            let symbol = rt::symbol::<Self>(input, at);
            match symbol.0 { #(#wide)* _ => {} }
        })
    });
    let choice = (!fork.arms.is_empty()).then(|| {
        quote!(if at < input.len() { match input[at] { #(#listed)* #(#looked_up)* #wide _ => {} } })
    });
    let otherwise = target(code, fork.otherwise);
    quote!(#stay #choice #otherwise)
}

fn arm(code: &Code, arm: &Arm<Jump>, advance: &TokenStream) -> TokenStream {
    let check =
        arm.behind.map(set).map(|set| quote!(if !#set.precedes(input, at) { return rt::None; }));
    let advance = (arm.reads && arm.target != Target::GiveUp).then_some(advance);
    let target = target(code, arm.target);
    quote!(#check #advance #target)
}

fn target(code: &Code, target: Target<Jump>) -> TokenStream {
    match target {
        Target::Accept(rule) => {
            let rule = number(rule);
            quote!(return rt::Some((#rule, at));)
        }
        Target::GiveUp => quote!(return rt::None;),
        Target::Go(Jump::Inline(index)) => block(code, index),
        Target::Go(Jump::Break(index)) => {
            let label = label("to", index);
            quote!(break #label;)
        }
        Target::Go(Jump::Continue(index)) => {
            let label = label("at", index);
            quote!(continue #label;)
        }
    }
}
