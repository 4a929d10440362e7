//! LaTeX in, what it prints out, as plain text. A row of an alignment becomes a line with tabs.
//!
//! As in TeX, a command takes its arguments off a stack of tokens and puts its expansion back, so
//! nothing here recurses.

use std::collections::HashMap;

use super::commands::{Meaning, meaning};
use super::rewrite::Output;
use super::token::{Token, Tokens, Whole, tokens};
use super::usage::{Usage, has_dollars};
use crate::error::{Error, Result, cite};
use crate::read::grammar::has_rule;
use crate::read::line::split_at_arrow;
use crate::read::text::line_at;
use crate::spelling::escape;

/// The most bytes of LaTeX.
const SIZE_LIMIT: usize = 2 << 20;
/// The most tokens that are moved. A definition may use itself, and so never end.
const WORK_LIMIT: usize = 8 * SIZE_LIMIT;
/// The environments whose lines end at `\\`, and the arguments of each.
const ALIGNMENTS: [(&str, usize); 3] = [
    ("align aligned gather gathered eqnarray split flalign multline cases matrix", 0),
    ("tabular array longtable alignat alignedat tblr", 1),
    ("tabularx", 2),
];

pub fn expand(text: &str, usage: Usage, out: &mut Output) -> Result<()> {
    if text.len() > SIZE_LIMIT {
        return Err(Error::at(
            1,
            format!("the LaTeX passes the limit of {} MiB", SIZE_LIMIT >> 20),
        ));
    }
    let is_typeset = usage == Usage::Typeset;
    let mut pending = tokens(text, is_typeset);
    pending.reverse();
    let has_arrow = [r"\to", "arrow", "->", "→"].iter().any(|arrow| text.contains(arrow));
    // A rule may have `~` or `&` for a terminal, but not just before its arrow or its bar.
    let stands_before_sign = |mark: char| {
        let signs = [r"\to", r"\right", r"\long", r"\mid", "->", "→", "=", "::="];
        text.split(mark)
            .skip(1)
            .any(|after| signs.iter().any(|sign| after.trim_start_matches(' ').starts_with(sign)))
    };
    let mut expander = Expander {
        text,
        is_typeset,
        has_spaces: is_typeset || has_arrow,
        has_ties: is_typeset || stands_before_sign('~'),
        has_dollars: has_dollars(text) || is_typeset && !text.contains('\n'),
        has_cells: stands_before_sign('&')
            || text.contains(r"\\")
            || text.lines().filter(|line| line.contains(" & ")).count() > 1
                && text.contains(r"\hline"),
        has_own_braces: text.contains(r"\{"),
        pending,
        out,
        braces: Vec::new(),
        alignments: 0,
        definitions: HashMap::new(),
        work: 0,
    };
    while let Some((token, at)) = expander.pending.pop() {
        expander.token(token, at)?;
        expander.work += 1;
        if expander.work > WORK_LIMIT {
            return Err(expander.error("expanding the LaTeX passes the work limit", at, 0));
        }
    }
    Ok(())
}

struct Expander<'t, 'o> {
    text: &'t str,
    is_typeset: bool,
    /// Whether `\ ` and `~` are spaces, `$` is a delimiter and `&` parts cells. Among a few commands
    /// in plain text, each may be a symbol or an operator.
    has_spaces: bool,
    has_ties: bool,
    has_dollars: bool,
    has_cells: bool,
    /// Whether sets are written with `\{`, so that a plain brace only groups.
    has_own_braces: bool,
    /// The next token is the last.
    pending: Tokens<'t>,
    out: &'o mut Output,
    /// For each brace that is open, whether it was printed.
    braces: Vec<bool>,
    /// The number of alignments that are open.
    alignments: usize,
    /// The text's own commands, each with its number of arguments.
    definitions: HashMap<&'t str, (usize, Tokens<'t>)>,
    work: usize,
}

impl<'t> Expander<'t, '_> {
    fn token(&mut self, token: Token<'t>, at: usize) -> Result<()> {
        match token {
            Token::Command(name) => return self.command(name, at),
            Token::End(whole, start) => self.finish(whole, start, at),
            Token::Source('{') => {
                let is_set = self.opens_set();
                self.braces.push(is_set);
                self.out.push(if is_set { "{" } else { "" }, at);
            }
            Token::Source('}') => {
                let is_set = self.braces.pop().unwrap_or(!self.is_typeset);
                self.out.push(if is_set { "}" } else { "" }, at);
            }
            Token::Source('$') if self.has_dollars => {
                let is_display = self.eat('$') && self.alignments == 0;
                self.out.push(if is_display { "\n" } else { "" }, at);
            }
            Token::Source('^') if self.has_script('^') => self.whole(Whole::Superscript, at),
            Token::Source('_') if self.has_script('_') => {
                self.whole(Whole::Subscript, at);
            }
            Token::Source('&') if self.has_cells || self.alignments > 0 => self.out.push("\t", at),
            Token::Source('~') if self.has_ties => self.out.push(" ", at),
            Token::Source('\n' | '\t') if self.alignments > 0 => self.out.push(" ", at),
            Token::Source(c) | Token::Plain(c) => self.out.push(c.encode_utf8(&mut [0; 4]), at),
        }
        Ok(())
    }

    fn command(&mut self, name: &'t str, at: usize) -> Result<()> {
        if let Some((count, body)) = self.definitions.get(name).cloned() {
            self.substitute(count, body.into_iter().map(|(token, _)| token), at);
            return Ok(());
        }
        let Some(meaning) = meaning(name) else { return self.escape(name, at) };
        match meaning {
            Meaning::Sign(sign) => self.sign(sign, at),
            Meaning::Template(1, "#1") if self.follows_rule(name) => {
                let words = self.argument();
                self.skip_spaces();
                // Otherwise the words are terminals in the middle of the rule.
                let is_aside = matches!(
                    self.peek(),
                    None | Some(
                        Token::Source('\n' | '$' | '&')
                            | Token::Command("\\" | "]" | "end" | "quad" | "qquad")
                    )
                );
                self.pending.extend(words.into_iter().rev().filter(|_| !is_aside));
            }
            Meaning::Template(count, template) => {
                if template.is_empty() {
                    self.eat('*');
                    self.skip_option(['(', ')']);
                    self.skip_option(['[', ']']);
                }
                self.substitute(count, template.chars().map(Token::Plain), at);
            }
            Meaning::Switch => self.skip_spaces(),
            Meaning::Delimiter => _ = self.eat('.'),
            Meaning::Typewriter => self.whole(Whole::Typewriter, at),
            Meaning::Numbered => self.whole(Whole::Numbered, at),
            Meaning::Framed => self.whole(Whole::Framed, at),
            Meaning::Gap => self
                .out
                .push(if self.alignments > 0 && !has_rule(self.line()) { " " } else { "\t" }, at),
            Meaning::LineBreak => {
                self.skip_option(['[', ']']);
                self.out.push("\n", at);
            }
            Meaning::Begin | Meaning::End => self.environment(meaning, at),
            Meaning::Definition => self.define(),
        }
        Ok(())
    }

    /// The end of the line that is being written, which is long enough for the start of a rule.
    fn line(&self) -> &str {
        let text = self.out.text();
        let near = text.char_indices().rev().take(300).take_while(|&(_, c)| c != '\n').last();
        &text[near.map_or(text.len(), |(at, _)| at)..]
    }

    /// Whether `command` sets words after a whole rule and a gap, where a remark or an "and" stands.
    fn follows_rule(&self, command: &str) -> bool {
        let line = self.line();
        let is_whole = |body: &str| !body.trim().is_empty() && !body.trim_end().ends_with('|');
        ["text", "textrm", "textit", "mbox"].contains(&command)
            && line.trim_end_matches(' ').ends_with('\t')
            && has_rule(line)
            && split_at_arrow(line).is_some_and(|(_, body)| is_whole(body))
    }

    /// A backslash before a sign, or before a word that is no command.
    fn escape(&mut self, name: &str, at: usize) -> Result<()> {
        let plain = match name {
            "{" | "}" | "_" | "%" => name,
            "\\" if self.is_typeset => {
                // Brackets after it hold a length, unless they start the next row.
                let digit = self.pending.iter().rev().nth(1).map(|next| next.0);
                if matches!(digit, Some(Token::Source('0'..='9' | '.' | '-'))) {
                    self.skip_option(['[', ']']);
                }
                "\n"
            }
            "[" | "]" if self.is_typeset => "\n",
            "(" | ")" | "!" | "/" if self.is_typeset => "",
            "," | ";" | ":" | ">" => " ",
            " " | "\n" if self.has_spaces => " ",
            _ if name.len() > 1 && name.is_ascii() => {
                let message =
                    format!("{} is no command that is known here", cite(&format!("\\{name}")));
                return Err(self
                    .error(&message, at, 1 + name.len())
                    .help("paste its `\\newcommand` line above, or write what it stands for"));
            }
            _ => &format!("\\{name}"),
        };
        self.out.push(plain, at);
        Ok(())
    }

    fn sign(&mut self, sign: &str, at: usize) {
        // The name `⟨S⟩` is the same however it is spaced.
        if sign == "⟨" {
            self.skip_spaces();
        } else if sign == "⟩" {
            self.out.cut(self.out.text().trim_end_matches(' ').len());
        }
        if let [.., (Token::Source('}'), _), (Token::Source('{'), _)] = self.pending[..] {
            self.pending.truncate(self.pending.len() - 2);
        }
        self.out.push(sign, at);
    }

    /// Whether the brace that has just opened is printed. People leave out the backslashes of a set.
    fn opens_set(&mut self) -> bool {
        let first = self.peek();
        if self.has_own_braces
            || matches!(first, Some(Token::Command(name)) if meaning(name) == Some(Meaning::Switch))
        {
            return false;
        }
        let mut depth = 0;
        let inside = self.pending.iter().rev().map(|next| next.0).take_while(|token| {
            depth +=
                i32::from(*token == Token::Source('{')) - i32::from(*token == Token::Source('}'));
            self.work += 1;
            depth >= 0
        });
        let is_separator =
            |token| matches!(token, Token::Source(',' | '|') | Token::Command("mid"));
        !self.is_typeset || inside.skip(1).any(is_separator)
    }

    /// Whether what follows a `^` or a `_` is TeX's argument. In plain text, `^10` is left to its reader.
    fn has_script(&self, sign: char) -> bool {
        match self.peek() {
            Some(Token::Source('{')) => true,
            Some(Token::Command(name)) => self.is_typeset || name.len() > 1,
            Some(Token::Source(c)) if sign == '_' => c.is_alphanumeric(),
            Some(Token::Source(c)) => c == '*' || self.is_typeset && c != '(',
            _ => false,
        }
    }

    fn whole(&mut self, whole: Whole, at: usize) {
        let argument = self.argument();
        self.pending.push((Token::End(whole, self.out.text().len()), at));
        self.pending.extend(argument.into_iter().rev());
    }

    fn finish(&mut self, whole: Whole, start: usize, at: usize) {
        let start = (0..=start).rfind(|&at| self.out.text().is_char_boundary(at)).unwrap_or(0);
        let written = self.out.cut(start);
        self.work += written.len();
        let (text, sign) = (written.trim(), written.parse::<char>().ok());
        let is_word = !text.is_empty() && text.chars().all(char::is_alphanumeric);
        // `q_0` and `q0` are one name. After `a`, which is more often a symbol, the `_` draws a warning.
        let is_numbered = text.bytes().all(|byte| byte.is_ascii_digit())
            && self.out.text().ends_with(|c: char| c.is_alphabetic() && !"abc".contains(c));
        let code = text.strip_prefix("U+").filter(|code| u32::from_str_radix(code, 16).is_ok());
        let plain = match whole {
            Whole::Superscript if text.chars().all(|c| "*′'".contains(c)) => {
                text.replace('′', "'")
            }
            Whole::Superscript if ["R", "rev", "Rev"].contains(&text) => "^R".to_owned(),
            Whole::Superscript if text.len() == 1 && text.parse::<u8>().is_err() => {
                format!("^{text}")
            }
            Whole::Superscript => format!("^{{{text}}}"),
            Whole::Subscript if is_numbered => text.to_owned(),
            Whole::Subscript if is_word => format!("_{text}"),
            Whole::Subscript => format!("_{{{text}}}"),
            Whole::Typewriter if sign.is_some_and(|c| c.is_ascii_punctuation() || c == ' ') => {
                escape(&written, &written)
            }
            Whole::Numbered => text.parse().ok().and_then(char::from_u32).into_iter().collect(),
            Whole::Framed if code.is_some() => format!("\\u{{{}}}", code.unwrap_or_default()),
            Whole::Typewriter | Whole::Framed => written,
        };
        self.out.push(&plain, at);
    }

    fn environment(&mut self, end: Meaning, at: usize) {
        let letter = |(token, _)| if let Token::Source(c) = token { Some(c) } else { None };
        let name: String = self.argument().into_iter().filter_map(letter).collect();
        let is_named = |names: &str| names.split(' ').any(|own| own == name.trim_end_matches('*'));
        let alignment = ALIGNMENTS.iter().find(|(names, _)| is_named(names));
        if end == Meaning::Begin {
            self.skip_option(['[', ']']);
            let arguments = alignment.map_or(usize::from(name == "minipage"), |own| own.1);
            (0..arguments).for_each(|_| drop(self.argument()));
            self.alignments += usize::from(alignment.is_some());
        } else {
            self.alignments = self.alignments.saturating_sub(usize::from(alignment.is_some()));
        }
        self.out.push("\n", at);
    }

    /// Reads the rest of `\newcommand{\name}[2]{…}` or of `\def\name#1#2{…}`.
    fn define(&mut self) {
        self.eat('*');
        let (name, mut count) = (self.argument().first().map(|first| first.0), 0);
        while let Some(Token::Source(c @ ('[' | ']' | '#' | '1'..='9'))) = self.peek() {
            count = c.to_digit(10).map_or(count, |digit| digit as usize);
            self.pending.pop();
        }
        let body = self.argument();
        if let Some(Token::Command(name)) = name {
            self.definitions.insert(name, (count, body));
        }
    }

    /// Takes `count` arguments, and puts `body` in their place with each `#n` filled in.
    fn substitute(&mut self, count: usize, body: impl Iterator<Item = Token<'t>>, at: usize) {
        let arguments: Vec<_> = (0..count).map(|_| self.argument()).collect();
        let mut expansion = Tokens::new();
        for token in body {
            let is_parameter = matches!(expansion.last(), Some(&(Token::Source('#') | Token::Plain('#'), own)) if own == at);
            let argument = match token {
                Token::Source(digit) | Token::Plain(digit) if is_parameter => digit
                    .to_digit(10)
                    .and_then(|number| arguments.get((number as usize).checked_sub(1)?)),
                _ => None,
            };
            match argument {
                Some(argument) if self.work + expansion.len() <= WORK_LIMIT => {
                    expansion.pop();
                    expansion.extend(argument);
                }
                _ => expansion.push((token, at)),
            }
        }
        self.work += 4 * expansion.len();
        self.pending.extend(expansion.into_iter().rev());
    }

    /// The next token, or what stands in the next pair of braces. A command such as `\mathrm` brings
    /// its own argument along, as it does after `^`.
    fn argument(&mut self) -> Tokens<'t> {
        self.skip_spaces();
        let (mut taken, mut depth) = (Tokens::new(), 0usize);
        while let Some(next) = self.pending.pop_if(|next| !matches!(next.0, Token::End(..))) {
            taken.push(next);
            match next.0 {
                Token::Source('{') => depth += 1,
                Token::Source('}') => depth = depth.saturating_sub(1),
                Token::Command(name)
                    if matches!(meaning(name), Some(Meaning::Template(1, "#1"))) =>
                {
                    continue;
                }
                _ => {}
            }
            if depth == 0 {
                break;
            }
        }
        self.work += taken.len();
        match &taken[..] {
            [(Token::Source('{'), _), inner @ .., (Token::Source('}'), _)] => inner.to_vec(),
            _ => taken,
        }
    }

    fn skip_option(&mut self, [open, close]: [char; 2]) {
        let near =
            self.pending.iter().rev().take(200).position(|next| next.0 == Token::Source(close));
        if let Some(length) = near.filter(|_| self.peek() == Some(Token::Source(open))) {
            self.pending.truncate(self.pending.len() - length - 1);
        }
    }

    fn skip_spaces(&mut self) {
        while self.eat(' ') {}
    }

    fn peek(&self) -> Option<Token<'t>> {
        self.pending.last().map(|next| next.0)
    }

    fn eat(&mut self, wanted: char) -> bool {
        self.pending.pop_if(|next| next.0 == Token::Source(wanted)).is_some()
    }

    /// An error about `length` bytes from `at`, with both its line and its span. One of them is dropped
    /// when it is known whether the text is a file or was typed.
    fn error(&self, message: &str, at: usize, length: usize) -> Error {
        let span = at..if self.text.is_char_boundary(at + length) { at + length } else { at };
        Error { line: Some(line_at(self.text, at)), ..Error::in_text(message, self.text, span) }
    }
}
