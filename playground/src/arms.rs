//! An expansion in, the parts of it that the page shows out.

use automata_expand::{Delimiter, Spacing, TokenStream, TokenTree};

/// The function `step`, with one arm of its `match` on each line. A large machine has none.
pub fn step(expansion: &TokenStream) -> Option<String> {
    let mut tokens = after(expansion, &["const", "fn", "step"])?;
    let body = until_block(&mut tokens)?;
    let mut scrutinee = after(&body, &["match"])?;
    let arms = until_block(&mut scrutinee)?;
    let arms: Vec<_> = arms.into_iter().collect();
    let arms = arms.split(|token| is(token, ",")).filter(|arm| !arm.is_empty());
    let arms: String = arms.map(|arm| format!("        {},\n", spell(arm))).collect();
    Some(format!(
        "const fn step{} {{\n    match {} {{\n{arms}    }}\n}}",
        spell(&tokens),
        spell(&scrutinee)
    ))
}

/// The message of the first `compile_error!`, as a literal.
pub fn compile_error(expansion: &TokenStream) -> Option<String> {
    let mut tokens = after(expansion, &["compile_error", "!"])?;
    Some(until_block(&mut tokens)?.to_string())
}

fn is(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(_) | TokenTree::Punct(_)) && token.to_string() == word
}

/// The tokens that follow the first run of `words`, at any depth, to the end of their group.
fn after(stream: &TokenStream, words: &[&str]) -> Option<Vec<TokenTree>> {
    let mut tokens: Vec<_> = stream.clone().into_iter().collect();
    let is_run = |run: &[TokenTree]| run.iter().zip(words).all(|(token, word)| is(token, word));
    if let Some(place) = tokens.windows(words.len()).position(is_run) {
        return Some(tokens.split_off(place + words.len()));
    }
    tokens.iter().find_map(|token| match token {
        TokenTree::Group(group) => after(&group.stream(), words),
        _ => None,
    })
}

/// Cuts `tokens` off before their first block, and returns what that holds.
fn until_block(tokens: &mut Vec<TokenTree>) -> Option<TokenStream> {
    let (place, block) = tokens.iter().enumerate().find_map(|(place, token)| match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => {
            Some((place, group.stream()))
        }
        _ => None,
    })?;
    tokens.truncate(place);
    Some(block)
}

/// Patterns and signatures, spaced as rustfmt spaces them.
fn spell(tokens: &[TokenTree]) -> String {
    let (mut text, mut operator) = (String::new(), String::new());
    for token in tokens {
        match token {
            TokenTree::Punct(sign) => {
                operator.push(sign.as_char());
                if sign.spacing() == Spacing::Alone {
                    text += &match std::mem::take(&mut operator).as_str() {
                        tight @ (".." | "..=") => tight.to_owned(),
                        separator @ ("," | ":") => format!("{separator} "),
                        other => format!(" {other} "),
                    };
                }
            }
            TokenTree::Group(group) if group.delimiter() == Delimiter::Parenthesis => {
                text += &format!("({})", spell(&group.stream().into_iter().collect::<Vec<_>>()));
            }
            other => text += &other.to_string(),
        }
    }
    text
}
