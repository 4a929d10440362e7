//! A pattern in, words that look like its real inputs out: printable, and mostly letters and digits.

use fastrand::Rng;
use regex_syntax::ParserBuilder;
use regex_syntax::hir::{Class, Hir, HirKind};

/// Loops stop going round once a word is this long.
const LONGEST: usize = 1 << 16;

/// Draws words from one pattern. The same pattern gives the same words on every run.
pub struct Words {
    shape: Shape,
    /// The source of every choice.
    pub rng: Rng,
}

/// A pattern without its groups and assertions, and with a few members of each class.
enum Shape {
    Literal(String),
    OneOf(Vec<char>),
    Repeat(Box<Shape>, u32, u32),
    Sequence(Vec<Shape>),
    Choice(Vec<Shape>),
}

impl Words {
    /// `None` if the pattern is not in `regex`'s syntax.
    pub fn new(pattern: &str) -> Option<Self> {
        let hir = ParserBuilder::new().utf8(false).build().parse(pattern).ok()?;
        let seed = pattern.bytes().fold(7, |hash: u64, byte| hash.rotate_left(5) ^ u64::from(byte));
        Some(Self { shape: Shape::new(&hir), rng: Rng::with_seed(seed) })
    }

    /// A match, if the assertions allow it. A loop goes round up to `stretch` more times than it must.
    pub fn draw(&mut self, stretch: u32) -> String {
        let mut word = String::new();
        self.shape.spell(&mut self.rng, stretch, &mut word);
        word
    }

    /// A drawn word with one character changed, added or dropped.
    pub fn mutant(&mut self, stretch: u32) -> String {
        let mut word: Vec<char> = self.draw(stretch).chars().collect();
        let at = self.rng.usize(..=word.len());
        let dropped = if self.rng.u8(..3) == 0 { at } else { word.len().min(at + 1) };
        let added = (self.rng.u8(..3) != 0).then(|| self.rng.char(' '..='~'));
        word.splice(at..dropped, added);
        word.into_iter().collect()
    }

    /// The pattern's longest literal, with letters of either case counted as literals.
    pub fn longest_literal(&self) -> String {
        self.shape.longest_literal()
    }
}

/// The lines of `text`, with one of the `words` on a line of its own at even distances between them.
pub fn plant(text: &str, words: &[String]) -> String {
    let lines: Vec<_> = text.split_inclusive('\n').collect();
    let mut planted = String::with_capacity(text.len());
    let mut words = words.iter();
    for stretch in lines.chunks(lines.len() / (words.len() + 1) + 1) {
        planted.extend(stretch.iter().copied());
        planted.extend(words.next().into_iter().flat_map(|word| [word, "\n"]));
    }
    planted
}

impl Shape {
    fn new(hir: &Hir) -> Self {
        match hir.kind() {
            HirKind::Empty | HirKind::Look(_) => Self::Literal(String::new()),
            HirKind::Literal(bytes) => Self::Literal(String::from_utf8_lossy(&bytes.0).into()),
            HirKind::Class(Class::Unicode(class)) => {
                Self::members(class.iter().map(|range| (range.start(), range.end())).collect())
            }
            HirKind::Class(Class::Bytes(class)) => {
                Self::members(class.iter().map(|r| (r.start().into(), r.end().into())).collect())
            }
            HirKind::Repetition(loop_) => {
                let most = loop_.max.unwrap_or(u32::MAX);
                Self::Repeat(Box::new(Self::new(&loop_.sub)), loop_.min, most)
            }
            HirKind::Capture(group) => Self::new(&group.sub),
            HirKind::Concat(parts) => Self::Sequence(parts.iter().map(Self::new).collect()),
            HirKind::Alternation(parts) => Self::Choice(parts.iter().map(Self::new).collect()),
        }
    }

    /// The printable ASCII members, letters and digits three times over; or else the first few.
    fn members(ranges: Vec<(char, char)>) -> Self {
        let printable = ranges.iter().flat_map(|&(first, last)| first.max(' ')..=last.min('~'));
        let weighed = |c: char| std::iter::repeat_n(c, if c.is_alphanumeric() { 3 } else { 1 });
        let mut members: Vec<_> = printable.flat_map(weighed).collect();
        if members.is_empty() {
            members.extend(ranges.iter().flat_map(|&(first, last)| first..=last).take(32));
        }
        Self::OneOf(members)
    }

    fn spell(&self, rng: &mut Rng, stretch: u32, word: &mut String) {
        match self {
            Self::Literal(text) => *word += text,
            Self::OneOf(members) => word.extend(rng.choice(members)),
            Self::Repeat(body, least, most) => {
                for round in 0..rng.u32(*least..=(*most).min(least.saturating_add(stretch))) {
                    if round < *least || word.len() < LONGEST {
                        body.spell(rng, stretch.min(4), word);
                    }
                }
            }
            Self::Sequence(parts) => parts.iter().for_each(|part| part.spell(rng, stretch, word)),
            Self::Choice(parts) => parts[rng.usize(..parts.len())].spell(rng, stretch, word),
        }
    }

    fn longest_literal(&self) -> String {
        let longer = |a: String, b: String| if b.len() > a.len() { b } else { a };
        match self {
            Self::Literal(text) => text.clone(),
            Self::OneOf(members) => members.last().into_iter().collect(),
            Self::Repeat(body, ..) => body.longest_literal(),
            Self::Choice(parts) => {
                parts.iter().map(Self::longest_literal).fold(String::new(), longer)
            }
            Self::Sequence(parts) => {
                let is_letter = |part: &Self| match part {
                    Self::OneOf(all) => all.iter().all(|c| c.eq_ignore_ascii_case(&all[0])),
                    _ => matches!(part, Self::Literal(_)),
                };
                let runs = parts.chunk_by(|a, b| is_letter(a) && is_letter(b));
                let spelled = runs.map(|run| run.iter().map(Self::longest_literal).collect());
                spelled.fold(String::new(), longer)
            }
        }
    }
}
