//! A call in, its matcher out; or one error, beside a stand-in that keeps it the only one.

use automata_core::Pattern;
use automata_core::lower::{Arena, Flavor, Input, Methods, Options, Plan};
use proc_macro2::TokenStream;
use syn::{Error, Result};

use crate::algebra::{Expression, textbook};
use crate::call::{Call, Scope};
use crate::editor;
use crate::emit::{self, Matcher};
use crate::input::{Header, Notation, Settings};
use crate::pattern::{Dependencies, Source, report};
use crate::tokens::is_identifier;

pub(crate) fn matcher(tokens: TokenStream, notation: Notation) -> TokenStream {
    let mut call = match Call::parse(tokens, notation) {
        Ok(call) => call,
        Err(error) => return error.to_compile_error(),
    };
    items_as_parts(&mut call);
    call.expand(&|header, input, scope| typed(header, input, notation, scope))
}

/// The matcher that has a type of its own. It is `Err` if it only stands in.
pub(crate) fn typed(
    header: &Header,
    input: &TokenStream,
    notation: Notation,
    scope: &mut Scope,
) -> std::result::Result<TokenStream, TokenStream> {
    match body(&Arena::new(), input, notation, Methods::All, scope) {
        _ if scope.read.is_incomplete => Err(stand_in(header, input, notation, None)),
        Ok((matcher, warnings)) => Ok(emit::declare(header, &matcher, warnings)),
        Err(error) => Err(stand_in(header, input, notation, Some(&error))),
    }
}

/// Expands `compat::regex!`.
pub(crate) fn erased(tokens: TokenStream, input: Input, flavor: Flavor) -> TokenStream {
    let notation = Notation::Regex(input);
    let mut call = match Call::parse(tokens, notation) {
        Ok(call) => call,
        Err(error) => return error.to_compile_error(),
    };
    call.scope.parts.flavor = flavor;
    if let Some(item) = &call.matchers[0].0.item {
        let message = "`compat::regex!` is an expression\n\
            help: write `static NAME: &Regex = regex!(\"...\");`, or use `automata::regex!`";
        return Error::new(item.name.span(), message).to_compile_error();
    }
    call.expand(&|header, input, scope| shared(header, input, notation, scope))
}

/// The matcher as a `compat::Regex`. It is `Err` if it only stands in.
pub(crate) fn shared(
    header: &Header,
    input: &TokenStream,
    notation: Notation,
    scope: &mut Scope,
) -> std::result::Result<TokenStream, TokenStream> {
    match body(&Arena::new(), input, notation, Methods::Searches, scope) {
        Ok((matcher, _)) => {
            Ok(emit::erased::reference(&header.runtime, &matcher, scope.parts.flavor))
        }
        Err(_) if scope.read.is_incomplete => Err(editor::unknown_value()),
        Err(error) => Err(error.to_compile_error()),
    }
}

fn items_as_parts(Call { scope, matchers }: &mut Call) {
    for (header, body) in matchers {
        let Some(item) = &header.item else { continue };
        let mut read = Dependencies::default();
        let source = match Expression::first_in(body, &mut read) {
            Ok(expression) => expression.single().cloned(),
            // The item reports its own mistake.
            Err(_) => Some(Source::new(String::new(), item.name.span())),
        };
        scope.read.is_incomplete |= read.is_incomplete;
        scope.parts.define_item(&item.name, source);
    }
}

/// The matcher, and the items that give its pattern's warnings.
fn body<'a>(
    arena: &'a Arena,
    input: &TokenStream,
    notation: Notation,
    methods: Methods,
    scope: &mut Scope,
) -> Result<(Matcher<'a>, TokenStream)> {
    let (expression, Settings { options, alphabet }) =
        Expression::with_settings(input, notation, &mut scope.read)?;
    let options = Options { methods, ..options };
    if let (Some(source), Notation::Regex(input)) = (expression.single(), notation) {
        let resolved = scope.parts.resolve(source)?;
        let pattern = resolved.parse(input)?;
        let plan = Plan::for_regex(arena, &pattern, input, options)
            .map_err(|error| resolved.report(error))?;
        let matcher = Matcher {
            text: resolved.without_flags().to_owned(),
            plan,
            states: None,
            is_hidden: false,
        };
        return Ok((matcher, resolved.warnings(&pattern)));
    }
    let (text, dfa) = if let Some(source) = expression.single() {
        let pattern = Pattern::textbook(textbook(source)?, alphabet.as_ref());
        let pattern = pattern.map_err(|error| source.report(error))?;
        (source.text.as_str(), pattern.to_dfa(options.limits))
    } else {
        let combination = expression.resolve(notation, alphabet.as_ref(), &scope.parts)?;
        (expression.text(), combination.to_dfa(options.limits))
    };
    dfa.and_then(|dfa| {
        Matcher::for_language(arena, text.to_owned(), &dfa, notation.input(), options)
    })
    .map(|matcher| (matcher, TokenStream::new()))
    .map_err(|error| report(expression.span(), error))
}

/// Declares a matcher with the methods that the call was meant to have, and the groups that it seems to
/// name. There is no `error` if an editor has hidden the pattern.
pub(crate) fn stand_in(
    header: &Header,
    rest: &TokenStream,
    notation: Notation,
    error: Option<&Error>,
) -> TokenStream {
    let mut groups = String::new();
    let mut names = Vec::new();
    let text = rest.to_string().replace("(?P<", "(?<");
    for part in text.split("(?<").skip(1) {
        let name = part.split('>').next().unwrap_or_default();
        if is_identifier(name) && !names.contains(&name) {
            groups += &format!("(?<{name}>)");
            names.push(name);
        }
    }
    let (arena, input, options) = (Arena::new(), notation.input(), Options::default());
    let plan =
        |text: &str| Plan::for_regex(&arena, &Pattern::regex_for(text, input)?, input, options);
    let (is_hidden, error) =
        (error.is_none(), error.map(Error::to_compile_error).unwrap_or_default());
    match plan(&groups).or_else(|_| plan("")) {
        Ok(plan) => {
            let matcher = Matcher { text: String::new(), plan, states: Some(0), is_hidden };
            emit::declare(header, &matcher, error)
        }
        Err(_) => error,
    }
}
