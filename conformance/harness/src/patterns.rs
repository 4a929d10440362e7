//! Random numbers in, the text of a pattern out. It may be invalid: the caller draws again.
//!
//! Half are free trees over few letters, so that their parts overlap and priorities matter. The
//! others have the shapes for which a search takes a shortcut.

use fastrand::Rng;

use crate::Mode;

const LETTERS: &[&str] = &["a", "a", "a", "b", "b", "b", "c", "x", "A", "k", "s", "0", "_", " "];
const RARE_LETTERS: &[&str] =
    &["é", "Ж", "ж", "ß", "σ", "ſ", "\u{212A}", "中", "😀", r"\n", r"\r", r"\.", "-", "@", r"\x00"];
#[rustfmt::skip]
const CLASSES: &[&str] = &[
    ".", ".", "[ab]", "[a-c]", "[^a]", "[^ab]", "[a-z]", "[A-Za-z]", "[0-9]", "[0-9a-f]", r"[^\n]",
    r"[\r\n]", "[^ ]", "(?s:.)", r"(?-u:\w)", r"(?-u:\s)", "[[:punct:]]", r"\s", r"\S", "[а-я]",
    "[aé中😀]", "[^é]", "[a-z&&[^b]]", r"[\x{7F}-\x{800}]", r"[\x{D7FF}-\x{10000}]",
];
/// Drawn less often: the large ones are slow in the oracle, and the empty one ends every match.
const RARE_CLASSES: &[&str] =
    &[r"\w", r"\w", r"\W", r"\d", r"\D", r"\pL", r"\p{Lu}", r"\p{Greek}", "[a&&b]"];
#[rustfmt::skip]
const BYTE_CLASSES: &[&str] = &[
    r"(?-u:\xFF)", r"(?-u:\xC3)", r"(?-u:\xA9)", r"(?-u:[\x80-\xBF])", "(?-u:.)", "(?s-u:.)",
    "(?-u:[^a])", r"(?-u:\W)",
];
#[rustfmt::skip]
const ASSERTIONS: &[&str] = &[
    "^", "$", r"\A", r"\z", "(?m:^)", "(?m:$)", "(?mR:^)", "(?mR:$)", r"\b", r"\b", r"\B", r"\<",
    r"\>", r"\b{start-half}", r"\b{end-half}", r"(?-u:\b)", r"(?-u:\B)", r"(?-u:\b{start})",
    r"(?-u:\b{end})", r"(?-u:\b{start-half})", r"(?-u:\b{end-half})",
];
const FLAGS: &[&str] = &["i", "i", "i", "m", "s", "U", "mR", "R", "x", "-u", "-u", "i-u"];
const REPEATS: &[&str] =
    &["*", "*", "*", "+", "+", "+", "?", "?", "{0}", "{1}", "{2}", "{0,2}", "{1,3}", "{2,}"];
const RUNS: &[&str] =
    &["+", "+", "+", "*", "*", "+?", "*?", "{2,}", "{4}", "{3,8}", "{0,5}", "{9,}"];
/// Counts such as real rules have, around the widths of words and vectors.
#[rustfmt::skip]
const COUNTS: &[&str] = &[
    "{0,20}", "{0,30}?", "{0,70}", "{1,50}", "{1,100}?", "{16}", "{20}", "{33}", "{64}", "{15,17}",
    "{30,66}", "{20,}", "{0,200}",
];

/// A pattern like a rule of a real program: literals, with long counts around and between them.
#[cfg(feature = "programs")]
pub(crate) fn draw_rule(rng: &mut Rng, mode: Mode) -> String {
    let mut drawer = Drawer { rng, mode, names: 0 };
    #[rustfmt::skip]
    let shape = drawer.pick(&[
        "nw", "wn", "nwn", "wnw", "wnW", "Wnw", "nWr", "rwn", "bwnb", "nwncna", "cnc", "ncnw", "wnt",
        "tnw", "twn", "^nwr", "^n$", "wn$", "wnw|wnw", "nw|wn", "(?:wn)+w", "w(?:rc){0,6}w", "n",
        "wnwnw", "(?:nw)?w", "awrwa",
    ]);
    let body: String = shape.chars().map(|kind| drawer.part(kind)).collect();
    if drawer.one_in(4) { format!("(?{}){body}", drawer.pick(FLAGS)) } else { body }
}

pub(crate) fn draw(rng: &mut Rng, mode: Mode) -> String {
    let mut drawer = Drawer { rng, mode, names: 0 };
    let body = if drawer.one_in(2) { drawer.tree(4) } else { drawer.shape() };
    if drawer.one_in(4) { format!("(?{}){body}", drawer.pick(FLAGS)) } else { body }
}

struct Drawer<'a> {
    rng: &'a mut Rng,
    mode: Mode,
    names: usize,
}

impl Drawer<'_> {
    fn one_in(&mut self, n: u32) -> bool {
        self.rng.u32(..n) == 0
    }

    fn pick(&mut self, choices: &[&str]) -> String {
        choices[self.rng.u32(..choices.len() as u32) as usize].to_owned()
    }

    fn several(&mut self, min: u32, max: u32, part: impl Fn(&mut Self) -> String) -> Vec<String> {
        (0..self.rng.u32(min..=max)).map(|_| part(self)).collect()
    }

    fn letter(&mut self) -> String {
        let letters = if self.one_in(6) { RARE_LETTERS } else { LETTERS };
        self.pick(letters)
    }

    fn class(&mut self) -> String {
        match self.rng.u32(..8) {
            0 => self.pick(RARE_CLASSES),
            1 | 2 if self.mode == Mode::Bytes => self.pick(BYTE_CLASSES),
            _ => self.pick(CLASSES),
        }
    }

    fn group(&mut self, inner: &str) -> String {
        match self.rng.u32(..10) {
            0..4 => format!("({inner})"),
            4 => {
                self.names += 1;
                format!("(?<g{}>{inner})", self.names)
            }
            5 => format!("(?{}:{inner})", self.pick(FLAGS)),
            _ => format!("(?:{inner})"),
        }
    }

    fn tree(&mut self, depth: u32) -> String {
        let child = |drawer: &mut Self| {
            let less = drawer.rng.u32(1..=2);
            drawer.tree(depth.saturating_sub(less))
        };
        match if depth == 0 { self.rng.u32(..10) } else { self.rng.u32(10..20) } {
            0..4 => self.letter(),
            4..7 => self.class(),
            7..9 => self.pick(ASSERTIONS),
            9 => String::new(),
            10..14 => self.several(2, 3, child).concat(),
            14..16 => {
                let branches = self.several(2, 3, child).join("|");
                self.group(&branches)
            }
            _ => {
                let inner = child(self);
                let lazy = if self.one_in(3) { "?" } else { "" };
                self.group(&inner) + &self.pick(REPEATS) + lazy
            }
        }
    }

    fn word(&mut self) -> String {
        let longest = if self.one_in(8) { 20 } else { 5 };
        self.several(1, longest, Self::letter).concat()
    }

    fn words(&mut self) -> String {
        let most = if self.one_in(6) { 40 } else { 5 };
        let words = self.several(2, most, Self::word).join("|");
        self.group(&words)
    }

    fn run(&mut self) -> String {
        self.class() + &self.pick(RUNS)
    }

    fn part(&mut self, kind: char) -> String {
        let part = match kind {
            'w' => self.word(),
            'W' => self.words(),
            'r' => self.run(),
            'n' => self.class() + &self.pick(COUNTS),
            'c' => self.class(),
            'f' => {
                let field = self.part('c') + &self.pick(&["{2}", "{3}", "{4}"]);
                self.group(&field) + &self.pick(&["", "", "", "{2}", "{0}", "-"])
            }
            't' => self.tree(2),
            'a' => self.pick(ASSERTIONS),
            'b' => return self.pick(&[r"\b", r"(?-u:\b)"]),
            _ => return kind.to_string(),
        };
        if self.one_in(5) { self.group(&part) } else { part }
    }

    /// Each letter of a shape is a kind of [`part`](Self::part); any other character is itself.
    fn shape(&mut self) -> String {
        #[rustfmt::skip]
        let shape = self.pick(&[
            "w", "W", "awa", "aWa", "wt", "Wt", "wr", "rw", "tw", "tW", "rrw", "rwr", "twt", "rWr",
            "rcr", "wrw", "wrw|wrw", "r", "r", "brb", "brb", "ara", "ar", "ra", "cr", "rr", "rc|c",
            "^rwr$", "tw$", "ccwc", "rccc", "(?:w|tw)t", "fff", "fwf", "^fff", "fff$", "^fcff$",
        ]);
        shape.chars().map(|kind| self.part(kind)).collect()
    }
}
