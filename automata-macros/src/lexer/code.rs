//! A lexer's blocks in, the functions of its `LexerProgram` out. Every block ends in a jump or a `return`.

use automata_core::lower::lexer::{
    Arm, Behind, Code, Fork, Jump, Length, Stay, Target, Test, Verdict,
};
use proc_macro2::{Literal, Span, TokenStream};
use quote::ToTokens;
use quote::quote;
use syn::Lifetime;

use crate::emit::data::number;
use crate::emit::print::Printer;

/// The items that the functions need, and the functions.
pub(super) fn functions(code: &Code) -> (TokenStream, TokenStream) {
    let mut tables = Vec::new();
    for table in code.sets.chunks(256) {
        tables.push(Literal::byte_string(table));
    }
    let (count, body) = (number(tables.len()), block(code, 0));
    let items = quote! {
        use rt::parameters::*;
        const SETS: [&[u8; 256]; #count] = [#(#tables),*];
    };
    let inline = quote!(#[cfg_attr(not(debug_assertions), inline(always))]);
    let blanks = code.blanks.as_ref().map(|blanks| {
        let (pass, set) = (stay(blanks), set(blanks.set));
        let pass = quote!(if at < input.len() && #set.has(input[at]) { at += 1; #pass });
        quote!(#inline fn __pass_blanks(input: &[u8], mut at: usize) -> usize { #pass at })
    });
    let functions = quote! {
        #blanks
        #inline
        fn __scan(input: &[u8], start: usize) -> rt::Scanned {
            let (mut at, mut last) = (start, (0, start));
            #body
        }
    };
    (items, functions)
}

fn label(kind: &str, block: usize) -> TokenStream {
    Lifetime::new(&format!("'{kind}{block}"), Span::call_site()).into_token_stream()
}

fn set(index: usize) -> TokenStream {
    let (table, bit) = (number(index / 8), Literal::u8_unsuffixed(1 << (index % 8)));
    quote!((rt::ByteSet { table: SETS[#table], bit: #bit }))
}

fn any_of(classes: &[usize]) -> TokenStream {
    let classes = classes.iter().map(|&class| number(class));
    quote!(#(#classes)|*)
}

fn block(code: &Code, index: usize) -> TokenStream {
    let this = &code.blocks[index];
    let mut tokens = fork(code, &this.fork, index == 0);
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

fn stay(stay: &Stay) -> TokenStream {
    let (set, exits) = (set(stay.set), Printer::default().value(&stay.exits.as_slice()));
    let mut tokens = match stay.length {
        _ if stay.exits.is_empty() => quote!(at = #set.pass(input, at);),
        Length::Short => quote!(if at < input.len() && #set.has(input[at]) {
            at = #set.pass_near(#exits, input, at + 1);
        }),
        Length::Medium => quote!(at = #set.pass_near(#exits, input, at);),
        Length::Long => quote!(at = #set.pass_until(#exits, input, at);),
    };
    if !stay.wide.is_empty() {
        let (classes, pairs) =
            (any_of(&stay.wide), Printer::default().value(&stay.pairs.as_slice()));
        tokens = quote!('run: while at < input.len() {
            if input[at] >= 0x80 {
                let end = rt::pass_pairs(#pairs, input, at);
                if end > at {
                    at = end;
                } else {
                    let symbol = rt::symbol::<Self>(input, at);
                    match symbol.0 { #classes => at = symbol.1, _ => break 'run }
                }
            } else if #set.has(input[at]) {
                at += 1;
                #tokens
            } else {
                break 'run;
            }
        });
    }
    tokens
}

fn fork(code: &Code, fork: &Fork<Jump>, is_first: bool) -> TokenStream {
    let mut tokens = fork.stay.as_ref().map(stay).unwrap_or_default();
    if fork.looks_up {
        tokens.extend(quote!(let word = rt::keyword::<Self>(input, start, at);));
    }
    let [mut words, mut listed, mut looked_up, mut wide] = [const { Vec::new() }; 4];
    for this in &fork.arms {
        let body = arm(code, this);
        match &this.test {
            Test::Word(value) => {
                let value = number(*value);
                words.push(quote!(#value => { #body }));
            }
            Test::Bytes(bytes) => {
                let bytes = bytes.iter().map(|&byte| Literal::byte_character(byte));
                listed.push(quote!(#(#bytes)|* => { #body }));
            }
            Test::Set(index) => {
                let set = set(*index);
                looked_up.push(quote!(byte if #set.has(byte) => { #body }));
            }
            Test::Wide(classes) => {
                let classes = any_of(classes);
                wide.push(quote!(#classes => { #body }));
            }
        }
    }
    if !words.is_empty() {
        tokens.extend(quote!(match word { #(#words)* _ => {} }));
    }
    if !wide.is_empty() {
        let read = if is_first { quote!(letter) } else { quote!(symbol) };
        looked_up.push(quote!(byte if byte >= 0x80 => {
            let symbol = rt::#read::<Self>(input, at);
            match symbol.0 { #(#wide)* _ => {} }
        }));
    }
    if fork.arms.len() > words.len() {
        tokens.extend(quote!(if at < input.len() {
            match input[at] { #(#listed)* #(#looked_up)* _ => {} }
        }));
    }
    tokens.extend(target(code, fork.otherwise));
    tokens
}

fn arm(code: &Code, Arm { test, behind, step }: &Arm<Jump>) -> TokenStream {
    let mut tokens = TokenStream::new();
    if let Some(Behind { set: index, at_start }) = *behind {
        let set = set(index);
        tokens = quote!(if !#set.precedes(input, at, #at_start) { return rt::Scanned::Unknown; });
    }
    if step.target != Target::GiveUp {
        if let Some(action) = step.mark.map(action) {
            tokens.extend(quote!(last = (#action, at);));
        }
        match test {
            _ if !step.reads => {}
            Test::Wide(_) => tokens.extend(quote!(at = symbol.1;)),
            _ => tokens.extend(quote!(at += 1;)),
        }
    }
    tokens.extend(target(code, step.target));
    tokens
}

fn action(verdict: Verdict) -> TokenStream {
    let Verdict::Action(action) = verdict else { return quote!(word) };
    let action = number(action);
    quote!(#action)
}

fn target(code: &Code, target: Target<Jump>) -> TokenStream {
    match target {
        Target::Accept(verdict) => {
            let action = action(verdict);
            quote!(return rt::Scanned::Token(#action, at);)
        }
        Target::BackUp => quote!(return rt::Scanned::Failed(last, at);),
        Target::GiveUp => quote!(return rt::Scanned::Unknown;),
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
