//! A struct or an enum with patterns in, its `parse` out; or its mistakes, beside a stand-in that adds no more.

mod emit;
mod input;

use automata_core::lower::fields::{Reach, first_loser};
use proc_macro2::{Ident, Span, TokenStream};
use syn::{DeriveInput, Error, Result};

use crate::fields::{Bound, machines};
use input::{Arm, Definition};

pub(crate) fn derive(tokens: TokenStream) -> TokenStream {
    let item: DeriveInput = match syn::parse2(tokens) {
        Ok(item) => item,
        Err(error) => return error.to_compile_error(),
    };
    let mut definition = Definition::read(&item);
    let mut bound = Vec::new();
    for arm in &definition.arms {
        match bind(&definition, arm) {
            Ok(each) => bound.push(each),
            Err(error) => definition.mistakes.push(error),
        }
    }
    let mut tokens = definition.dependencies.items();
    let is_sound = definition.mistakes.is_empty() && !definition.dependencies.is_incomplete;
    match is_sound.then(|| plan(&definition, &bound)) {
        Some(Ok(items)) => tokens.extend(emit::implement(&item, &definition, &bound, &items)),
        failure => {
            for mistake in definition.mistakes.iter().chain(&failure.and_then(Result::err)) {
                tokens.extend(definition.dependencies.report(mistake));
            }
            tokens.extend(
                modules(&definition, &[])
                    .map(|items| emit::implement(&item, &definition, &[], &items)),
            );
        }
    }
    tokens
}

fn bind(definition: &Definition, arm: &Arm) -> Result<Bound> {
    let resolved = definition.parts.resolve(&arm.source)?;
    let pattern = resolved.parse(definition.input)?;
    Bound::new(&arm.fields, resolved, pattern)
}

/// The machines, and the items that give warnings.
fn plan(definition: &Definition, bound: &[Bound]) -> Result<TokenStream> {
    let patterns: Vec<_> = bound.iter().map(|each| &each.pattern).collect();
    if let Some(index) = first_loser(&patterns, definition.input, definition.options.limits) {
        let Arm { name, source, .. } = &definition.arms[index];
        let message = match first_loser(
            &patterns[index..=index],
            definition.input,
            definition.options.limits,
        ) {
            Some(_) => format!("this pattern of `{name}` matches no whole input"),
            None => format!(
                "this pattern of `{name}` can never win, since earlier ones match all that it does\n\
                 help: move it before them, or remove it"
            ),
        };
        return Err(Error::new(source.span(), message));
    }
    let mut items = definition.parts.review()?;
    items.extend(bound.iter().map(|each| each.resolved.warnings(&each.pattern)));
    items.extend(modules(definition, &bound.iter().collect::<Vec<_>>())?);
    Ok(items)
}

fn modules(
    Definition { runtime, input, options, .. }: &Definition,
    arms: &[&Bound],
) -> Result<TokenStream> {
    [("__whole", Reach::Whole), ("__search", Reach::Anywhere)]
        .into_iter()
        .map(|(name, reach)| {
            machines(
                (runtime, &Ident::new(name, Span::call_site())),
                arms,
                reach,
                (*input, *options),
            )
        })
        .collect()
}
