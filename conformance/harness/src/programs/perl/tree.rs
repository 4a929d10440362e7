//! Random patterns with Perl's constructs, as trees, and a naive backtracker that walks them.
//!
//! No loop has a body that can match nothing, since there Perl's rule is not the `regex` crate's.

use std::fmt;

use fastrand::Rng;

use crate::backtracker::Groups;

pub(super) enum Node {
    /// Its spelling, and its members among the characters of the haystacks.
    Class(&'static str, &'static str),
    Concat(Vec<Node>),
    Union(Vec<Node>),
    Repeat {
        inner: Box<Node>,
        min: usize,
        max: Option<usize>,
        mode: Mode,
    },
    Group(usize, Box<Node>),
    Atomic(Box<Node>),
    Around {
        inner: Box<Node>,
        is_behind: bool,
        is_negated: bool,
    },
    Reference(usize),
    Start,
    End,
    LastLineEnd,
    Origin,
    Keep,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Mode {
    Greedy,
    Lazy,
    Possessive,
}

/// The characters of the haystacks, the first two more often than the others.
pub(super) const LETTERS: &str = "aaabbbcé\n";
const CLASSES: [(&str, &str); 9] = [
    ("a", "a"),
    ("a", "a"),
    ("b", "b"),
    ("b", "b"),
    ("c", "c"),
    ("[ab]", "ab"),
    ("[bé]", "bé"),
    ("[^a]", "bcé\n"),
    (".", "abcé"),
];

pub(super) struct Drawer<'r> {
    pub(super) rng: &'r mut Rng,
    /// The groups that have been opened, and those that have been closed.
    pub(super) groups: usize,
    pub(super) closed: Vec<usize>,
}

/// What a part of a pattern stands in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Within {
    Match,
    Ahead,
    /// A look-behind, which is given no groups, since engines differ on them.
    Behind,
}

impl Drawer<'_> {
    pub(super) fn draw(&mut self, depth: usize, within: Within) -> Node {
        let inner = |this: &mut Self, within| Box::new(this.draw(depth - 1, within));
        match if depth == 0 { self.rng.u8(..3) } else { self.rng.u8(2..18) } {
            0 if !self.closed.is_empty() => {
                Node::Reference(self.closed[self.rng.usize(..self.closed.len())])
            }
            1 if self.rng.u8(..3) == 0 => match self.rng.u8(..6) {
                0 => Node::Start,
                1 => Node::End,
                2 => Node::LastLineEnd,
                3 if within == Within::Match => Node::Keep,
                _ => Node::Origin,
            },
            0..=2 => {
                let (text, members) = CLASSES[self.rng.usize(..CLASSES.len())];
                Node::Class(text, members)
            }
            3..=6 => {
                Node::Concat((0..self.rng.usize(2..4)).map(|_| *inner(self, within)).collect())
            }
            7 | 8 => Node::Union((0..self.rng.usize(2..4)).map(|_| *inner(self, within)).collect()),
            9 | 10 if within != Within::Behind => {
                self.groups += 1;
                let (index, depth) = (self.groups, self.rng.usize(..depth));
                let inner = Box::new(self.draw(depth, within));
                self.closed.push(index);
                Node::Group(index, inner)
            }
            11 | 12 if within != Within::Behind => Node::Atomic(inner(self, within)),
            13 => {
                let (is_behind, is_negated) = (self.rng.bool(), self.rng.bool());
                let within = if is_behind || within == Within::Behind {
                    Within::Behind
                } else {
                    Within::Ahead
                };
                Node::Around { inner: inner(self, within), is_behind, is_negated }
            }
            _ => {
                let counts = [
                    (0, None),
                    (1, None),
                    (2, None),
                    (0, Some(1)),
                    (1, Some(3)),
                    (2, Some(2)),
                    (0, Some(2)),
                ];
                let (min, max) = counts[self.rng.usize(..counts.len())];
                let modes = [Mode::Greedy, Mode::Lazy, Mode::Possessive];
                let mode = modes[self.rng.usize(..if within == Within::Behind { 2 } else { 3 })];
                let inner = inner(self, within);
                if inner.is_nullable() { *inner } else { Node::Repeat { inner, min, max, mode } }
            }
        }
    }
}

impl Node {
    fn is_nullable(&self) -> bool {
        match self {
            Self::Class(..) => false,
            Self::Concat(parts) => parts.iter().all(Self::is_nullable),
            Self::Union(parts) => parts.iter().any(Self::is_nullable),
            Self::Repeat { inner, min: 1.., .. } | Self::Group(_, inner) | Self::Atomic(inner) => {
                inner.is_nullable()
            }
            _ => true,
        }
    }
}

impl fmt::Display for Node {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let joined = |parts: &[Self], between| {
            parts.iter().map(Self::to_string).collect::<Vec<_>>().join(between)
        };
        match self {
            Self::Class(text, _) => f.write_str(text),
            Self::Concat(parts) => f.write_str(&joined(parts, "")),
            Self::Union(parts) => write!(f, "(?:{})", joined(parts, "|")),
            Self::Repeat { inner, min, max, mode } => {
                let max = max.map_or(String::new(), |max| max.to_string());
                write!(f, "(?:{inner}){{{min},{max}}}{}", ["", "?", "+"][*mode as usize])
            }
            Self::Group(_, inner) => write!(f, "({inner})"),
            Self::Atomic(inner) => write!(f, "(?>{inner})"),
            Self::Around { inner, is_behind, is_negated } => {
                write!(
                    f,
                    "(?{}{}{inner})",
                    if *is_behind { "<" } else { "" },
                    if *is_negated { '!' } else { '=' }
                )
            }
            Self::Reference(group) => write!(f, r"\{group}"),
            Self::Start => f.write_str("^"),
            Self::End => f.write_str("$"),
            Self::LastLineEnd => f.write_str(r"\Z"),
            Self::Origin => f.write_str(r"\G"),
            Self::Keep => f.write_str(r"\K"),
        }
    }
}

/// One search of one haystack.
pub(super) struct Naive<'h> {
    pub(super) haystack: &'h str,
    /// Where `\G` holds.
    pub(super) origin: Option<usize>,
}

/// What is still to be matched, from a position and with some groups. It gives the groups of the whole match.
type Then<'a> = &'a dyn Fn(usize, &Groups) -> Option<Groups>;

impl Naive<'_> {
    /// The preferred match from `start`, among those that have this `end` if one is given.
    pub(super) fn anchored(
        &self,
        (node, groups): (&Node, usize),
        start: usize,
        end: Option<usize>,
    ) -> Option<Groups> {
        let mut unset = vec![None; groups + 1];
        unset[0] = Some(start..start);
        self.run(node, start, &unset, &|at, groups| {
            end.is_none_or(|end| end == at).then(|| ended(at, groups))
        })
    }

    fn run(&self, node: &Node, at: usize, groups: &Groups, then: Then<'_>) -> Option<Groups> {
        let rest = &self.haystack[at..];
        let only_if = |holds: bool| holds.then(|| then(at, groups))?;
        match node {
            Node::Class(_, members) => then(
                at + rest.chars().next().filter(|&next| members.contains(next))?.len_utf8(),
                groups,
            ),
            Node::Concat(parts) => self.parts(parts, at, groups, then),
            Node::Union(parts) => parts.iter().find_map(|part| self.run(part, at, groups, then)),
            Node::Repeat { inner, min, max, mode: Mode::Possessive } => {
                let first =
                    self.repeat((inner, *min, *max, Mode::Greedy), at, groups, &|at, groups| {
                        Some(ended(at, groups))
                    })?;
                then(first[0].as_ref()?.end, &first)
            }
            Node::Repeat { inner, min, max, mode } => {
                self.repeat((inner, *min, *max, *mode), at, groups, then)
            }
            Node::Group(index, inner) => self
                .run(inner, at, groups, &|end, groups| then(end, &with(groups, *index, at..end))),
            Node::Atomic(inner) => {
                let first = self.run(inner, at, groups, &|at, groups| Some(ended(at, groups)))?;
                then(first[0].as_ref()?.end, &first)
            }
            Node::Around { inner, is_behind, is_negated } => {
                let mut starts = (if *is_behind { 0 } else { at }..=at)
                    .filter(|&start| self.haystack.is_char_boundary(start));
                let ends = |end, groups: &Groups| (!is_behind || end == at).then(|| groups.clone());
                match starts.find_map(|start| self.run(inner, start, groups, &ends)) {
                    Some(groups) if !is_negated => then(at, &groups),
                    found => only_if(found.is_none() && *is_negated),
                }
            }
            Node::Reference(group) => {
                let word = &self.haystack[groups[*group].clone()?];
                rest.starts_with(word).then(|| then(at + word.len(), groups))?
            }
            Node::Start => only_if(at == 0),
            Node::End => only_if(rest.is_empty()),
            Node::LastLineEnd => only_if(rest.bytes().all(|byte| byte == b'\n')),
            Node::Origin => only_if(self.origin == Some(at)),
            Node::Keep => then(at, &with(groups, 0, at..at)),
        }
    }

    fn parts(&self, parts: &[Node], at: usize, groups: &Groups, then: Then<'_>) -> Option<Groups> {
        let [first, rest @ ..] = parts else { return then(at, groups) };
        self.run(first, at, groups, &|at, groups| self.parts(rest, at, groups, then))
    }

    fn repeat(
        &self,
        (inner, min, max, mode): (&Node, usize, Option<usize>, Mode),
        at: usize,
        groups: &Groups,
        then: Then<'_>,
    ) -> Option<Groups> {
        let stop = || (min == 0).then(|| then(at, groups))?;
        let again = || {
            let fewer = (inner, min.saturating_sub(1), max.map(|max| max.saturating_sub(1)), mode);
            (max != Some(0)).then(|| {
                self.run(inner, at, groups, &|at, groups| self.repeat(fewer, at, groups, then))
            })?
        };
        if mode == Mode::Lazy { stop().or_else(again) } else { again().or_else(stop) }
    }
}

fn with(groups: &Groups, index: usize, span: std::ops::Range<usize>) -> Groups {
    let mut groups = groups.clone();
    groups[index] = Some(span);
    groups
}

fn ended(at: usize, groups: &Groups) -> Groups {
    with(groups, 0, groups[0].as_ref().map_or(at, |whole| whole.start)..at)
}
