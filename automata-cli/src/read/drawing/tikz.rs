//! A picture for TikZ's `automata` library in, its nodes and arrows out.

use super::{Arrow, Drawing, Node, joined};
use crate::error::{Error, Result, cite};
use crate::read::cells::{Brackets, Separator};
use crate::read::plain;
use crate::spelling::unescape;

/// The units of a diagram in one centimetre.
const CENTIMETRE: f64 = 50.0;
/// The most lines that define commands, and the most bytes in one. They are read again for each label.
const DEFINITION_LIMIT: (usize, usize) = (50, 200);
/// The commands that start a path.
const PATHS: [&str; 4] = ["node", "path", "draw", "coordinate"];

pub fn read(text: &str) -> Result<Drawing> {
    let text: String = text.lines().map(|line| format!("{}\n", uncommented(line))).collect();
    let is_definition = |line: &&str| {
        [r"\newcommand", r"\renewcommand", r"\def"].iter().any(|own| line.starts_with(own))
            && !line.contains(r"\node")
            && line.len() <= DEFINITION_LIMIT.1
    };
    let definitions =
        text.lines().map(str::trim).filter(is_definition).take(DEFINITION_LIMIT.0).collect();
    let mut reader = Reader {
        rest: &text,
        line: 1,
        definitions,
        styles: Vec::new(),
        drawing: Drawing::default(),
    };
    reader.styles = styles(&text);
    let mut pictures = 0;
    while let Some(at) = reader.rest.find('\\') {
        reader.advance(at + 1);
        let (line, name) = (reader.line, reader.word());
        pictures += usize::from(name == "begin" && reader.rest.starts_with("{tikzpicture}"));
        if pictures > 1 {
            return Err(
                Error::at(line, "a second picture starts here").help("keep one in each file")
            );
        } else if name == "foreach" {
            return Err(Error::at(line, "`\\foreach` cannot be read")
                .help("write out each node and each edge"));
        } else if PATHS.contains(&name) {
            reader.path(name)?;
        }
    }
    let first_line = reader.drawing.nodes.first().map_or(1, |node| node.line);
    Ok(Drawing { first_line, ..reader.drawing })
}

fn uncommented(line: &str) -> &str {
    let mut signs = line.match_indices('%').map(|(at, _)| at);
    signs.find(|&at| !line[..at].ends_with('\\')).map_or(line, |at| &line[..at])
}

/// The name and the options of each style that `text` defines, as in `final/.style={accepting}` or
/// `\tikzstyle{final}=[accepting]`.
fn styles(text: &str) -> Vec<(&str, &str)> {
    let style = |(at, sign): (usize, &str)| {
        let name = text[..at].rsplit([',', '[', '{', '\n']).next()?.trim();
        let value = text[at + sign.len()..].trim_start().strip_prefix('=')?.trim_start();
        Some((
            name,
            balanced(value).map_or_else(
                || value.split([',', ']', '}']).next().unwrap_or_default(),
                |(inner, _)| inner,
            ),
        ))
    };
    let older = |(at, sign): (usize, &str)| {
        let (name, length) = balanced(&text[at + sign.len()..])?;
        Some((name, balanced(text[at + sign.len() + length..].trim_start_matches([' ', '=']))?.0))
    };
    let styles = text.match_indices("/.style").take(100).filter_map(style);
    styles.chain(text.match_indices(r"\tikzstyle").take(100).filter_map(older)).collect()
}

/// What stands in the brackets that start `text`, and the length of it all. Within braces, other
/// brackets are only text.
fn balanced(text: &str) -> Option<(&str, usize)> {
    let open = text.chars().next()?;
    let close = ['}', ']', ')'][['{', '[', '('].iter().position(|&own| own == open)?];
    let (mut braces, mut depth, mut chars) = (0usize, 1, text.char_indices().skip(1));
    while let Some((at, c)) = chars.next() {
        match c {
            '\\' => _ = chars.next(),
            '{' => braces += 1,
            '}' if braces > 0 => braces -= 1,
            _ if braces > 0 => {}
            _ if c == close && depth == 1 => return Some((&text[1..at], at + 1)),
            _ => depth += i32::from(c == open) - i32::from(c == close),
        }
    }
    None
}

/// The ends of an edge that have an arrow's head.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Tips {
    End,
    Start,
    Both,
}

impl Tips {
    fn among(options: &str) -> Option<Self> {
        options.split(',').find_map(|option| match option.trim() {
            "->" => Some(Self::End),
            "<-" => Some(Self::Start),
            "<->" => Some(Self::Both),
            _ => None,
        })
    }
}

/// An edge whose target has not come yet.
struct Open {
    label: Option<String>,
    tips: Tips,
    /// An `edge` leaves the path where it was, and a `to` or a `--` moves it on.
    moves_on: bool,
}

struct Reader<'t> {
    rest: &'t str,
    line: usize,
    /// The lines that define commands, which a label may use.
    definitions: String,
    styles: Vec<(&'t str, &'t str)>,
    drawing: Drawing,
}

impl<'t> Reader<'t> {
    fn advance(&mut self, length: usize) -> &'t str {
        let (passed, rest) = self.rest.split_at(length);
        (self.line, self.rest) = (self.line + passed.matches('\n').count(), rest);
        passed
    }

    fn peek(&mut self) -> Option<char> {
        self.advance(self.rest.len() - self.rest.trim_start().len());
        self.rest.chars().next()
    }

    fn word(&mut self) -> &'t str {
        self.advance(self.rest.bytes().take_while(u8::is_ascii_alphabetic).count())
    }

    /// What stands in the next brackets.
    fn bracketed(&mut self) -> Result<&'t str> {
        let unclosed =
            || Error::at(self.line, format!("this {} is never closed", cite(&self.rest[..1])));
        let (inner, length) = balanced(self.rest).ok_or_else(unclosed)?;
        self.advance(length);
        Ok(inner.trim())
    }

    fn text(&self, latex: &str) -> Result<String> {
        let source = format!("{}{}", self.definitions, latex.replace('\n', " "));
        let plain = plain::of_latex(&source).map_err(|error| Error {
            message: error.message.lines().take(1).collect(),
            ..error.on_line(self.line)
        })?;
        Ok(joined(&plain.text))
    }

    /// Reads one path, up to its semicolon.
    fn path(&mut self, command: &str) -> Result<()> {
        let (first, mut tips) = (self.drawing.arrows.len(), Tips::End);
        let (mut here, mut open) = (None, None::<Open>);
        if ["node", "coordinate"].contains(&command) {
            here = Some(self.state(command)?);
        }
        while let Some(c) = self.peek().filter(|&c| c != ';') {
            match c {
                '[' => {
                    let options = self.bracketed()?;
                    let own = open.as_mut().map_or(&mut tips, |open| &mut open.tips);
                    *own = Tips::among(options).unwrap_or(*own);
                    // The library `quotes` puts a label among the options.
                    if let (Some(open), Some(label)) = (&mut open, options.split('"').nth(1)) {
                        open.label = Some(self.text(label)?);
                    }
                }
                '(' => {
                    let name = self.bracketed()?;
                    let there = here.filter(|_| name.is_empty()).unwrap_or_else(|| self.find(name));
                    let edge = open.take();
                    if let (Some(from), Some(Open { label, tips, .. })) = (here, &edge) {
                        let ways = [
                            (*tips != Tips::Start, [from, there]),
                            (*tips != Tips::End, [there, from]),
                        ];
                        for (_, ends) in ways.into_iter().filter(|way| way.0) {
                            self.drawing.add(Arrow {
                                line: self.line,
                                ends,
                                label: label.clone().unwrap_or_default(),
                            })?;
                        }
                    }
                    here = if edge.is_none_or(|edge| edge.moves_on) { Some(there) } else { here };
                }
                '-' | '|' => {
                    self.advance(1);
                    open = Some(Open { label: None, tips, moves_on: true });
                }
                '.' if self.rest.starts_with("..") => {
                    // The control points of a curve stand between two pairs of dots.
                    self.advance(self.rest[2..].find("..").map_or(2, |end| end + 4));
                    open = Some(Open { label: None, tips, moves_on: true });
                }
                '+' => _ = self.advance(1),
                _ => match self.word() {
                    word @ ("edge" | "to") => {
                        open = Some(Open { label: None, tips, moves_on: word == "to" })
                    }
                    "node" if open.is_none() && self.drawing.arrows.len() == first => {
                        here = Some(self.state("node")?)
                    }
                    "node" => {
                        let (_, label) = self.node("node")?;
                        match (&mut open, self.drawing.arrows.last_mut()) {
                            (Some(Open { label: Some(own), .. }), _) => {
                                *own += &format!(", {label}")
                            }
                            (Some(open), _) => open.label = Some(label),
                            (None, Some(last)) => last.label = label,
                            (None, None) => {}
                        }
                    }
                    word => {
                        let found = if word.is_empty() { &self.rest[..c.len_utf8()] } else { word };
                        return Err(Error::at(self.line, format!("{} cannot be read in a path", cite(found)))
                            .help("draw states with `\\node[state]` and moves with `edge`, and end each path with `;`"));
                    }
                },
            }
        }
        Ok(())
    }

    /// The node that `name` refers to. A point that is no node's is a hidden node of its own.
    fn find(&mut self, name: &str) -> usize {
        let name = name.rsplit(']').next().unwrap_or(name).trim();
        let anchored = name.rsplit_once('.').map(|(own, _)| own);
        let known = [Some(name), anchored]
            .into_iter()
            .flatten()
            .find_map(|own| self.drawing.places.get(own));
        let is_point = name.contains([',', ':', '$']);
        let new =
            Node { id: name.to_owned(), line: self.line, is_hidden: is_point, ..Node::default() };
        known.copied().unwrap_or_else(|| self.drawing.place(new))
    }

    fn state(&mut self, command: &str) -> Result<usize> {
        let (mut node, label) = self.node(command)?;
        node.label = Some(unescape(&label));
        if node.id.is_empty() {
            node.id = format!("node{}", self.drawing.nodes.len());
        }
        let place = self.drawing.place(node.clone());
        self.drawing.nodes[place] = node;
        Ok(place)
    }

    /// Reads the options, the name and the place of a node, in any order, and then its text.
    fn node(&mut self, command: &str) -> Result<(Node, String)> {
        let mut node = Node { line: self.line, is_hidden: true, ..Node::default() };
        loop {
            match self.peek() {
                Some('[') => {
                    let options = self.bracketed()?;
                    self.apply(options, &mut node, 0);
                }
                Some('(') => node.id = self.bracketed()?.to_owned(),
                Some('{') => {
                    let label = self.bracketed()?;
                    return Ok((node, self.text(label)?));
                }
                _ if command == "coordinate" && !self.rest.starts_with("at") => {
                    return Ok((node, String::new()));
                }
                _ if self.word() == "at" && self.peek() == Some('(') => {
                    node.position = point(self.bracketed()?)
                }
                _ => {
                    return Err(Error::at(self.line, "this node has no text in braces")
                        .help("write `{}` for none"));
                }
            }
        }
    }

    fn apply(&self, options: &str, node: &mut Node, depth: usize) {
        for option in Separator::One(',').split(options, Brackets::Group).iter().take(50) {
            match (option.split([' ', '=']).next().unwrap_or_default(), option.contains('=')) {
                ("initial", false) => node.is_start = true,
                ("accepting" | "double", false) => node.is_accepting = true,
                ("state" | "circle", _) => node.is_hidden = false,
                _ => {}
            }
            if let Some((_, options)) =
                self.styles.iter().find(|style| style.0 == option).filter(|_| depth < 2)
            {
                self.apply(options, node, depth + 1);
            }
        }
    }
}

/// The point that `x, y` names in centimetres. In a diagram, y grows downward.
fn point(text: &str) -> Option<[f64; 2]> {
    let number = |text: &str| {
        text.trim().trim_end_matches("cm").parse().ok().filter(|own: &f64| own.abs() < 1e4)
    };
    let (x, y) = text.split_once(',')?;
    Some([number(x)? * CENTIMETRE, -number(y)? * CENTIMETRE])
}
