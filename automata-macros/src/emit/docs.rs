//! A matcher in, the lines of its doc comment out.

use automata_core::lower::Plan;

/// The pattern, and how each method runs.
pub(super) fn lines(text: &str, plan: &Plan<'_>) -> Vec<String> {
    // A fence longer than any run of backticks in the pattern keeps it all text.
    let longest = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    let mut lines = vec![String::new(), " Matches the pattern".into(), format!(" {fence}text")];
    for line in text.lines() {
        let visible = |c: char| match c {
            '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' => c.escape_default().to_string(),
            _ if c.is_control() => c.escape_default().to_string(),
            _ => c.to_string(),
        };
        lines.push(format!(" {}", line.chars().map(visible).collect::<String>()));
    }
    lines.push(format!(" {fence}"));
    lines.extend(plan.summary().iter().map(|(method, how)| format!(" - `{method}`: {how}")));
    lines
}
