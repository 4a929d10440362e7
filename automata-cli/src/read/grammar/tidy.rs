//! The bodies of rules as people write them in, the same without remarks and closing punctuation
//! out. Such signs can also be terminals, so the other rules decide, and a close call gets a warning.

use std::collections::HashSet;

use super::rule::Written;
use crate::error::{Error, cite};

/// What print has in the place of `|`.
pub const BARS: [char; 6] = ['∣', '│', '┃', '｜', '¦', 'ǀ'];
/// What may start a remark after a rule.
const REMARKS: [&str; 8] = ["//", "/*", "(*", "#", "%", "--", "; ", " ("];

pub fn tidy(rules: &mut [Written], warnings: &mut Vec<Error>) {
    let names: HashSet<_> = rules.iter().map(|rule| rule.name).collect();
    let before_remark =
        |body: &str| REMARKS.iter().filter_map(|sign| body.find(sign)).min().unwrap_or(body.len());
    let known = rules.iter().flat_map(|rule| words(&rule.body[..before_remark(&rule.body)]));
    let vocabulary = Vocabulary { names, words: known.map(str::to_owned).collect() };
    let has_bar = rules.iter().any(|rule| rule.body.contains('|'));
    let is_numbered = rules.len() > 1 && rules.iter().all(|rule| number(&rule.body).is_some());
    for rule in rules.iter_mut() {
        let end = vocabulary
            .remark(rule, warnings)
            .or_else(|| number(&rule.body).filter(|_| is_numbered));
        rule.body.truncate(trimmed(&rule.body[..end.unwrap_or(rule.body.len())]).len());
        rule.body = with_plain_bars(rule, has_bar, warnings);
    }
    punctuation(rules, warnings);
}

/// `body` without the spaces at its end, but for one that has a backslash before it.
fn trimmed(body: &str) -> &str {
    let short = body.trim_end_matches([' ', '\t']);
    &body[..body.len().min(short.len() + usize::from(short.ends_with('\\')))]
}

/// Where a rule's number, such as `(3)`, starts at the end of `body`.
fn number(body: &str) -> Option<usize> {
    let (rest, number) = body.trim_end().strip_suffix(')')?.rsplit_once('(')?;
    (number.parse::<u16>().is_ok() && rest.ends_with([' ', '\t']) && !rest.trim().is_empty())
        .then_some(rest.len())
}

/// The places in `body` that are outside quotes and have no backslash before them.
fn plain(body: &str) -> impl Iterator<Item = (usize, char)> {
    let mut resume = 0;
    body.char_indices().filter(move |&(at, c)| {
        let is_prime = c == '\'' && body[..at].ends_with(|c: char| c.is_uppercase() || c == '\'');
        if at >= resume && c == '\\' {
            resume = at + 2;
        } else if at >= resume && matches!(c, '"' | '\'') && !is_prime {
            resume = body[at + 1..].find(c).map_or(at, |length| at + length + 2);
        }
        at >= resume
    })
}

/// The words of the rules, which a remark is told from.
struct Vocabulary<'a> {
    names: HashSet<&'a str>,
    /// The words that come before anything that could start a remark.
    words: HashSet<String>,
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty())
}

impl Vocabulary<'_> {
    /// The number of words in `text` that look like English and are not in the rules.
    fn prose(&self, text: &str) -> usize {
        let is_word = |word: &str| {
            word.chars().filter(|c| c.is_lowercase()).collect::<HashSet<_>>().len() >= 3
        };
        words(text)
            .filter(|word| {
                is_word(word) && !self.names.contains(word) && !self.words.contains(*word)
            })
            .count()
    }

    /// Where a remark starts in the body of `rule`.
    fn remark(&self, rule: &Written, warnings: &mut Vec<Error>) -> Option<usize> {
        let body = &rule.body;
        let sign =
            |(at, _)| Some((at, *REMARKS.iter().find(|sign| body[at..].starts_with(**sign))?));
        let mut doubt = None;
        for (at, sign) in plain(body).filter_map(sign).take(20) {
            let (before, after) = (&body[..at], &body[at + sign.len()..]);
            if before.trim().is_empty()
                || before.trim_end().ends_with('|')
                || after.trim().is_empty()
            {
                continue;
            }
            let (prose, text) = (self.prose(after), cite(body[at..].trim_end()));
            let is_apart = before.ends_with([' ', '\t', ';', ',', '.']);
            let has_grammar =
                after.contains('|') || words(after).any(|word| self.names.contains(word));
            let (is_remark, is_sure) = match sign {
                "//" => (is_apart || after.starts_with(' '), prose > 0),
                "/*" => (after.trim_end().ends_with("*/") && prose > 0, true),
                "(*" => (after.trim_end().ends_with("*)") && prose > 0, true),
                "#" => (is_apart && prose > 0 && !has_grammar, words(after).count() > 1),
                _ => (false, false),
            };
            if is_remark {
                let warning = Error::at(rule.line, format!("{text} is read as a remark"));
                warnings.extend(
                    (!is_sure).then(|| warning.help(format!("for terminals, write `'{sign}'`"))),
                );
                return Some(at);
            }
            if sign == "//" || prose > 0 && !has_grammar {
                doubt = doubt.or(Some(as_terminals(rule.line, &text, sign)));
            }
        }
        warnings.extend(doubt);
        None
    }
}

fn as_terminals(line: usize, text: &str, sign: &str) -> Error {
    Error::at(line, format!("{text} is read as terminals, not as a remark"))
        .help(format!("put ` // ` before a remark, or write `'{}'` for terminals", sign.trim()))
}

/// The body of `rule`, with `|` for each other bar that stands between two alternatives.
fn with_plain_bars(rule: &Written, has_bar: bool, warnings: &mut Vec<Error>) -> String {
    let (body, mut tidy, mut done) = (&rule.body, String::new(), 0);
    for (at, bar) in plain(body).filter(|(_, c)| BARS.contains(c)) {
        let (before, after) = (&body[done..at], &body[at + bar.len_utf8()..]);
        let is_spaced = before.ends_with(' ') && after.starts_with(' ');
        let is_edge = |c: Option<char>| c.is_none_or(|c| c == '|');
        let is_between = !is_edge(before.trim_end().chars().next_back())
            && !is_edge(after.trim_start().chars().next());
        if is_between && (is_spaced || !has_bar) {
            tidy = tidy + before + "|";
            done = body.len() - after.len();
        } else if is_between {
            let message =
                format!("`{bar}` is read as a terminal, not as the bar between alternatives");
            warnings.push(
                Error::at(rule.line, message)
                    .help(format!("write `|` for the bar, or `\\{bar}` for the terminal")),
            );
        }
    }
    tidy + &body[done..]
}

/// Removes a `;`, `,` or `.` that closes each rule. The last may lack its mark, or have a full stop.
fn punctuation(rules: &mut [Written], warnings: &mut Vec<Error>) {
    let mark = |rule: &Written| {
        let (at, mark) = plain(&rule.body)
            .last()
            .filter(|&(at, c)| ";,.".contains(c) && at + 1 == rule.body.len())?;
        let before = rule.body[..at].trim_end();
        (!before.is_empty() && !before.ends_with(['|', '.'])).then_some(mark)
    };
    // A variable's rule may go on over several lines, and those on one line have lost their marks.
    let is_closing =
        |place: usize| rules.get(place + 1).is_none_or(|next| next.line > rules[place].line);
    let is_continued =
        |place: usize| rules.get(place + 1).is_some_and(|next| next.name == rules[place].name);
    let marks: Vec<_> =
        (0..rules.len()).map(|place| mark(&rules[place]).filter(|_| is_closing(place))).collect();
    let closing: Vec<_> = (0..rules.len())
        .filter(|&place| is_closing(place) && (marks[place].is_some() || !is_continued(place)))
        .collect();
    let Some((&last, earlier)) = closing.split_last() else { return };
    // One `;` among rules that have none is more likely the end of a statement.
    let is_list = earlier.len() > 1 || earlier.iter().any(|&place| marks[place] == Some(','));
    let is_throughout =
        earlier.iter().all(|&place| marks[place].is_some()) && (marks[last].is_some() || is_list);
    let is_terminal = |mark: char| {
        let count = |rule: &Written| plain(&rule.body).filter(|&(_, c)| c == mark).count();
        rules.iter().map(count).sum::<usize>()
            > marks.iter().filter(|&&own| own == Some(mark)).count()
    };
    let terminals: Vec<_> = ";,.".chars().filter(|&mark| is_terminal(mark)).collect();
    let is_sure = is_list
        || marks.iter().flatten().count() > 1
        || rules.len() > closing.len() && closing.len() == 1;
    for (place, (rule, mark)) in rules.iter_mut().zip(&marks).enumerate() {
        let Some(mark) = *mark else { continue };
        let is_punctuation =
            !terminals.contains(&mark) && (is_throughout || place == last && mark == '.');
        let help = format!("write `'{mark}'` for the terminal, and nothing to close a rule");
        if is_punctuation {
            rule.body.pop();
        }
        let read = if is_punctuation {
            "as punctuation, not as a terminal"
        } else {
            "as a terminal, not as punctuation"
        };
        if !(is_punctuation && is_sure && is_throughout) {
            warnings.push(
                Error::at(rule.line, format!("the `{mark}` that ends this rule is read {read}"))
                    .help(help),
            );
        }
    }
}
