//! Text in, whether it is LaTeX out.
//!
//! Our own formats use backslashes and may have `$` as a symbol, so it takes more than one of those
//! to count: a command that LaTeX has, mathematics between delimiters, or the rows of an alignment.

use super::commands::{command_name, meaning};
use super::untouched::{is_untouched_line, visit_places};
use crate::read::grammar::has_rule;
use crate::read::line::{inside, split_at_arrow, unnumbered};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Usage {
    /// Plain text with a few commands in it, in which braces and escapes keep their plain meaning.
    Commands,
    /// Text that LaTeX could set.
    Typeset,
}

impl Usage {
    pub fn of(text: &str) -> Option<Self> {
        if !text.contains(['\\', '$']) {
            return None;
        }
        let mut has_command = false;
        visit_places(text, |_, rest| {
            has_command |= command_name(rest).is_some_and(|name| meaning(name).is_some());
            0
        });
        let lines = || text.lines().filter(|line| !is_untouched_line(line)).map(str::trim);
        let is_alone = lines().filter(|line| !line.is_empty()).count() == 1;
        let rows = lines().filter(|line| line.ends_with(r"\\") && line.contains('&')).count();
        let signs = [r"\{", r"\(", r"\[", r"\begin", r"\\"];
        let is_typeset = has_dollars(text)
            || rows > 1
            || has_command && signs.iter().any(|sign| text.contains(sign))
            || lines().any(|line| has_delimiters(line) || has_set(line, is_alone));
        is_typeset.then_some(Self::Typeset).or(has_command.then_some(Self::Commands))
    }
}

/// Whether `$` opens and closes mathematics in `text`, and so is no symbol.
pub fn has_dollars(text: &str) -> bool {
    let is_mathematics = |line: &str| {
        let whole = unnumbered(line).trim_end_matches(['.', ',', ';', ' ', '\\']);
        let mut parts = line.splitn(3, '$');
        let (Some(before), Some(inner), Some(_)) = (parts.next(), parts.next(), parts.next())
        else {
            return false;
        };
        let is_tight = !inner.is_empty()
            && inner.trim() == inner
            && !inner.starts_with([',', ')', ';', '|'])
            && !before.ends_with(|c: char| c.is_alphanumeric() || c == '\\');
        let has_command = inner
            .match_indices('\\')
            .any(|(at, _)| command_name(&inner[at..]).is_some_and(|name| meaning(name).is_some()));
        inside(whole, "$", "$").is_some_and(|inner| !inner.trim().is_empty())
            || (is_tight || has_command) && !before.contains(r"\to") && !has_rule(before)
            || is_tight && has_command
    };
    let lines = || text.lines().filter(|line| !is_untouched_line(line));
    let dollars = text.matches('$').count() - text.matches(r"\$").count();
    let is_fence = |line: &&str| ["$", "$$"].contains(&line.trim());
    lines().any(is_mathematics)
        || lines().filter(|line| is_fence(line) || line.trim_start().starts_with("$$")).count() > 1
        || dollars > 1 && text.trim().starts_with('$') && text.trim().ends_with('$')
}

/// Whether `\(` or `\[` opens mathematics on `line`, where they could also be escaped symbols.
fn has_delimiters(line: &str) -> bool {
    let whole = unnumbered(line).trim_end_matches(['.', ',']);
    let inner = inside(whole, r"\(", r"\)").or_else(|| inside(whole, r"\[", r"\]"));
    let is_formula = |inner: &str| {
        inner.contains(['=', '^']) || inner.starts_with(' ') || split_at_arrow(inner).is_some()
    };
    line == r"\[" || inner.is_some_and(is_formula)
}

/// Whether `line` has LaTeX's braces or spaces beside signs that only a formula would have.
fn has_set(line: &str, is_alone: bool) -> bool {
    let has_star = line.contains("^*") || line.contains("^{*}");
    let members = line.split_once(r"\{").and_then(|(_, rest)| rest.split_once(r"\}"));
    let is_set = members.is_some_and(|(members, _)| {
        let is_listed = members.replace(r"\,", "").contains([',', '|', ':', '^']);
        is_alone && is_listed || line.contains(r"= \{") || line.contains(r"=\{")
    });
    (is_set || has_star && [r"\{", r"\,", r"\;"].iter().any(|sign| line.contains(sign)))
        && (!has_rule(line) || line.contains("_{"))
}
