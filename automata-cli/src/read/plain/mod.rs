//! Text as it is pasted from lecture notes in, the plain text that every reader takes out.
//!
//! LaTeX is expanded first, then typographic letters become ordinary ones, and then a list with an
//! ellipsis is written out. Each step remembers where its output came from, so that an error in the
//! plain text can name a place in what was pasted.

mod commands;
mod ellipsis;
mod latex;
mod rewrite;
mod token;
mod typography;
mod untouched;
mod usage;

use super::conventions::Markup;
use crate::error::Result;
pub use commands::command_for;
pub use rewrite::Plain;
pub use typography::is_typographic;
use usage::Usage;

/// The plain text of a whole operand.
pub fn of(source: &str) -> Result<Plain<'_>> {
    if is_printed_table(source) { Ok(Plain::new(source)) } else { with(source, Usage::of(source)) }
}

/// The plain text of a piece that is known to be LaTeX, such as a label in a TikZ picture.
pub fn of_latex(source: &str) -> Result<Plain<'_>> {
    with(source, Some(Usage::Typeset))
}

fn with(source: &str, usage: Option<Usage>) -> Result<Plain<'_>> {
    let mut plain = Plain::new(source);
    if let Some(usage) = usage {
        plain.rewrite(|text, out| latex::expand(text, usage, out))?;
        plain.markup = Markup::Latex;
    }
    if plain.text.contains(is_typographic) {
        plain.rewrite(typography::flatten)?;
    }
    if ellipsis::SPELLINGS.iter().any(|dots| plain.text.contains(dots)) {
        plain.rewrite(ellipsis::write_out)?;
    }
    Ok(plain)
}

/// Whether `text` is laid out as the command prints a table, whose escapes could pass for LaTeX.
pub fn is_printed_table(text: &str) -> bool {
    let is_row =
        |line: &str| ["→* ", "→  ", " * ", "   "].iter().any(|marks| line.starts_with(marks));
    text.starts_with("   δ") && text.contains("\n→") && text.lines().all(is_row)
}
