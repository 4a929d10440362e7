//! Graphviz's DOT in, its nodes and arrows out.

use super::{Arrow, Drawing, Node, joined};
use crate::error::{Error, Result, cite};
use crate::read::plain;
use crate::read::text::line_at;

/// The deepest that subgraphs may nest.
const DEPTH_LIMIT: usize = 50;

/// Where the graph starts, below any titles.
pub fn start(text: &str) -> Option<usize> {
    let at = text.find("digraph")?;
    let before = text[..at].rsplit('\n').next().unwrap_or_default().trim();
    let name = text[at..].split_once('{')?.0;
    (["", "strict"].contains(&before) && !name.contains(['>', '→'])).then_some(at)
}

pub fn read(text: &str) -> Result<Drawing> {
    let start = start(text).unwrap_or(0);
    let first_line = line_at(text, start);
    let mut tokens = tokens(&text[start..], first_line)?;
    tokens.reverse();
    let drawing = Drawing { first_line, ..Drawing::default() };
    let mut parser = Parser { tokens, line: first_line, drawing };
    while parser.next().is_some_and(|token| token != Token::Sign('{')) {}
    parser.block(Defaults::default(), 0)?;
    match parser.tokens.iter().rev().find(|token| token.1 == Token::Word("digraph".to_owned())) {
        Some((line, _)) => {
            Err(Error::at(*line, "a second graph starts here").help("keep one in each file"))
        }
        None => Ok(parser.drawing),
    }
}

#[derive(Clone, PartialEq, Eq)]
enum Token {
    Word(String),
    Quoted(String),
    Arrow,
    Sign(char),
}

fn tokens(mut rest: &str, mut line: usize) -> Result<Vec<(usize, Token)>> {
    let mut tokens = Vec::new();
    while let Some(c) = rest.chars().next() {
        let unclosed = || Error::at(line, format!("this `{c}` is never closed"));
        let is_word = |c: char| {
            c.is_alphanumeric() || "_.".contains(c) || !c.is_ascii() && !c.is_whitespace()
        };
        let (token, length) = match c {
            _ if c.is_whitespace() => (None, c.len_utf8()),
            _ if c == '#' || rest.starts_with("//") || rest.starts_with("```") => {
                (None, rest.find('\n').unwrap_or(rest.len()))
            }
            _ if rest.starts_with("/*") => (None, rest.find("*/").ok_or_else(unclosed)? + 2),
            _ if rest.starts_with("->") => (Some(Token::Arrow), 2),
            '"' => {
                let mut is_escaped = false;
                let is_end = |c| {
                    let is_end = c == '"' && !is_escaped;
                    is_escaped = c == '\\' && !is_escaped;
                    is_end
                };
                let length = rest[1..].find(is_end).ok_or_else(unclosed)?;
                (Some(Token::Quoted(entities(&unescaped(&rest[1..=length])))), length + 2)
            }
            '<' => {
                let (mut depth, mut text) = (0, String::new());
                let is_end = |c| {
                    text.extend((depth == 1 && c != '<' && c != '>').then_some(c));
                    depth += i32::from(c == '<') - i32::from(c == '>');
                    depth == 0
                };
                let length = rest.find(is_end).ok_or_else(unclosed)? + 1;
                (Some(Token::Quoted(entities(&text))), length)
            }
            _ if is_word(c) || c == '-' => {
                let length = rest[c.len_utf8()..]
                    .find(|c| !is_word(c))
                    .map_or(rest.len(), |end| end + c.len_utf8());
                (Some(Token::Word(rest[..length].to_owned())), length)
            }
            _ => (Some(Token::Sign(c)), 1),
        };
        tokens.extend(token.map(|token| (line, token)));
        line += rest[..length].matches('\n').count();
        rest = &rest[length..];
    }
    Ok(tokens)
}

/// A quoted string without its escapes. A line break in it stays one.
fn unescaped(quoted: &str) -> String {
    let (mut text, mut chars) = (String::new(), quoted.chars().peekable());
    while let Some(c) = chars.next() {
        match chars.next_if(|next| c == '\\' && "\"\\n\n".contains(*next)) {
            Some('\n') => {}
            Some('n') => text.push('\n'),
            escaped => text.push(escaped.unwrap_or(c)),
        }
    }
    text
}

/// `text` with HTML's entities, such as `&lt;` and `&#949;`, as characters.
fn entities(text: &str) -> String {
    let mut parts = text.split('&');
    let first = parts.next().unwrap_or_default().to_owned();
    parts.fold(first, |text, part| {
        let entity = part.split_once(';').and_then(|(name, rest)| {
            let names = ["amp&", "lt<", "gt>", "quot\"", "epsilonε", "lambdaλ", "SigmaΣ", "empty∅"];
            let named = names.iter().find_map(|own| own.strip_prefix(name)?.parse().ok());
            let code = match name.strip_prefix("#x") {
                Some(hex) => u32::from_str_radix(hex, 16).ok(),
                None => name.strip_prefix('#').and_then(|digits| digits.parse().ok()),
            };
            Some(format!("{}{rest}", named.or(code.and_then(char::from_u32))?))
        });
        text + &entity.unwrap_or_else(|| format!("&{part}"))
    })
}

type Attributes = Vec<(String, String)>;

/// What a node or an arrow has unless it says otherwise.
#[derive(Clone, Default)]
struct Defaults {
    node: Node,
    label: String,
}

struct Parser {
    /// The next token is the last.
    tokens: Vec<(usize, Token)>,
    line: usize,
    drawing: Drawing,
}

impl Parser {
    fn next(&mut self) -> Option<Token> {
        let (line, token) = self.tokens.pop()?;
        self.line = line;
        Some(token)
    }

    fn eat(&mut self, token: &Token) -> bool {
        self.tokens.last().is_some_and(|next| next.1 == *token) && self.next().is_some()
    }

    fn keyword(&mut self, keyword: &str) -> bool {
        matches!(self.tokens.last(), Some((_, Token::Word(word))) if word.eq_ignore_ascii_case(keyword))
            && self.next().is_some()
    }

    fn name(&mut self) -> Result<String> {
        let found = match self.next() {
            Some(Token::Word(name) | Token::Quoted(name)) => return Ok(name),
            Some(Token::Arrow) => "`->`".to_owned(),
            Some(Token::Sign(sign)) => cite(&sign.to_string()),
            None => "the end of the file".to_owned(),
        };
        Err(Error::at(self.line, format!("the DOT is malformed: a name is needed before {found}")))
    }

    /// Reads statements up to a closing brace, and returns the nodes that they name.
    fn block(&mut self, mut defaults: Defaults, depth: usize) -> Result<Vec<usize>> {
        if depth > DEPTH_LIMIT {
            return Err(Error::at(
                self.line,
                format!("the subgraphs pass the limit of {DEPTH_LIMIT} levels"),
            ));
        }
        let mut named = Vec::new();
        while !self.eat(&Token::Sign('}')) {
            if self.keyword("node") {
                apply(&self.attributes()?, &mut defaults.node);
            } else if self.keyword("edge") {
                defaults.label = label(&self.attributes()?).unwrap_or(defaults.label);
            } else if self.keyword("graph") {
                self.attributes()?;
            } else if matches!(self.tokens[..], [.., (_, Token::Sign('=')), _]) {
                self.tokens.truncate(self.tokens.len() - 2);
                self.name()?;
            } else if !self.eat(&Token::Sign(';')) {
                named.extend(self.statement(&defaults, depth)?);
            }
        }
        Ok(named)
    }

    /// Reads some nodes, or a chain of arrows among them.
    fn statement(&mut self, defaults: &Defaults, depth: usize) -> Result<Vec<usize>> {
        let mut chain = vec![self.nodes(defaults, depth)?];
        while self.eat(&Token::Arrow) {
            chain.push(self.nodes(defaults, depth)?);
        }
        let (line, attributes) = (self.line, self.attributes()?);
        if let [nodes] = &chain[..] {
            nodes.iter().for_each(|&node| apply(&attributes, &mut self.drawing.nodes[node]));
        }
        let is_layout =
            attributes.iter().any(|(key, value)| key == "style" && value.contains("invis"));
        let label = label(&attributes).unwrap_or_else(|| defaults.label.clone());
        for pair in chain.windows(2).filter(|_| !is_layout) {
            for ends in pair[0].iter().flat_map(|&from| pair[1].iter().map(move |&to| [from, to])) {
                self.drawing.add(Arrow { line, ends, label: label.clone() })?;
            }
        }
        Ok(chain.concat())
    }

    /// A subgraph, or nodes with commas between them.
    fn nodes(&mut self, defaults: &Defaults, depth: usize) -> Result<Vec<usize>> {
        if self.keyword("subgraph") && !matches!(self.tokens.last(), Some((_, Token::Sign('{')))) {
            self.name()?;
        }
        if self.eat(&Token::Sign('{')) {
            return self.block(defaults.clone(), depth + 1);
        }
        let mut nodes = Vec::new();
        while nodes.is_empty() || self.eat(&Token::Sign(',')) {
            let id = self.name()?;
            nodes.push(self.drawing.place(Node { id, line: self.line, ..defaults.node.clone() }));
            // A port only says where on the node an arrow ends.
            while self.eat(&Token::Sign(':')) {
                self.name()?;
            }
        }
        Ok(nodes)
    }

    fn attributes(&mut self) -> Result<Attributes> {
        let mut attributes = Attributes::new();
        while self.eat(&Token::Sign('[')) {
            while !self.eat(&Token::Sign(']')) {
                let key = self.name()?;
                let value = if self.eat(&Token::Sign('=')) { self.name()? } else { String::new() };
                attributes.push((key, value));
                _ = self.eat(&Token::Sign(',')) || self.eat(&Token::Sign(';'));
            }
        }
        Ok(attributes)
    }
}

fn label(attributes: &Attributes) -> Option<String> {
    let (_, text) = attributes
        .iter()
        .rfind(|(key, _)| ["label", "xlabel", "texlbl"].contains(&key.as_str()))?;
    Some(without_latex(&joined(text)))
}

/// Labels are often LaTeX, for the programs that turn DOT into it.
fn without_latex(text: &str) -> String {
    plain::of(text).map_or_else(|_| text.to_owned(), |plain| plain.text.trim().to_owned())
}

fn apply(attributes: &Attributes, node: &mut Node) {
    for (key, value) in attributes {
        match (key.as_str(), value.as_str()) {
            ("label", r"\N") => node.label = None,
            ("label", _) => node.label = Some(without_latex(&value.replace('\n', ""))),
            ("shape", shape) => {
                node.is_accepting = shape.starts_with("double");
                node.is_hidden = ["point", "none", "plain", "plaintext"].contains(&shape);
            }
            ("peripheries", count) => node.is_accepting = count == "2",
            ("style", style) => {
                node.is_hidden |= style.contains("invis");
                node.is_start |= style.contains("initial");
                node.is_accepting |= style.contains("accepting");
            }
            _ => {}
        }
    }
}
