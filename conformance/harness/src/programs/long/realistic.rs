//! Random numbers in, a pattern like those of real programs out. It may be invalid: the caller draws again.

use fastrand::Rng;

#[rustfmt::skip]
const LITERALS: &[&str] = &[
    "a", "b", "c", "e", "x", "z", "0", " ", ",", ";", ":", "-", "=", "@", "/", "\"", "'", "<", ">", r"\.",
    r"\$", r"\(", r"\n", r"\r\n", "--", "//", "://", "x, ", "ab", "aa", "aba", "id", "key", "ing", "the",
    "http", "token=", "ERROR", "Mozilla/", "Holmes", r"\.com", "AKIA", "-----BEGIN", "é", "ß", "да",
    "Шерлок", "中", "很好", "😀",
];
#[rustfmt::skip]
const CLASSES: &[&str] = &[
    ".", ".", ".", "(?s:.)", "[ab]", "[ab]", "[abc]", "[a-z]", "[a-z]", "[A-Z]", "[A-Za-z]", "[0-9]",
    "[a-f0-9]", "[a-z0-9.]", "[A-Za-z0-9+/=]", "[^ ]", "[^>]", "[^\"]", "[^,]", "[^;/]", "[^u-z]", r"[^\n]",
    r"[ \t]", r"\s", r"\S", r"\d", r"\w", r"\W", r"(?-u:\w)", "[а-я]", r"\p{Ll}", r"\p{Han}",
];
const LOOPS: &[&str] = &["+", "+", "+", "*", "*", "?", "{2}", "{2,}", "{1,3}", "{4}", "{3,8}"];
#[rustfmt::skip]
const COUNTS: &[&str] = &[
    "{8}", "{12}", "{16}", "{20}", "{32}", "{40}", "{100}", "{10,}", "{33,}", "{80,}", "{0,20}", "{0,50}",
    "{0,200}", "{1,64}", "{1,100}", "{2,255}", "{8,40}", "{30,66}",
];
const GROUP_LOOPS: &[&str] = &["", "", "", "?", "*", "+", "+", "{2}", "{1,4}", "{0,12}", "{3,}"];
const ASSERTIONS: &[&str] =
    &[r"\b", r"\b", r"\b", r"(?-u:\b)", r"\B", "^", "$", "(?m:^)", "(?m:$)"];
const LOOK_AROUNDS: &[&str] = &["?=", "?!", "?<=", "?<!"];
const FLAGS: &[&str] = &["(?i)", "(?i)", "(?s)", "(?-u)", "(?i-u)", "(?U)"];

/// The literals and classes of one pattern.
struct Vocabulary {
    literals: &'static [&'static str],
    classes: &'static [&'static str],
}

const EVERYDAY: Vocabulary = Vocabulary { literals: LITERALS, classes: CLASSES };
/// In these, the classes hold the literals, so that many matches are under way at once.
const NARROW: [Vocabulary; 3] = [
    Vocabulary {
        literals: &["a", "a", "b", "b", "ab", "ba", "aab", "c", "z"],
        classes: &["[ab]", "[ab]", "[ab]", "[abc]", "[a-z]"],
    },
    Vocabulary {
        literals: &["k", "x", "key", "q=", "=", "-", " ", "1", ";"],
        classes: &["[a-z =-]", "[ -~]", "[ -:=-z]", "[a-z0-9]", "[^;]", "[kx -]"],
    },
    Vocabulary {
        literals: &["a", "é", "中", "😀", "aé", "中a", "😀😀", " ", "z"],
        classes: &[".", ".", "[aé中😀]", "[a😀]", "[^ ]", "[^z]"],
    },
];
/// Shapes that a search finds hard. `w` is a literal, `c` a class, `n` a long count, `r` a short count or a
/// loop, `a` an assertion and `p` any part. Any other character is itself.
#[rustfmt::skip]
const SHAPES: &[&str] = &[
    // The DFA is huge.
    "wnw", "wnw", "awnw", "awnwa", "aw(n)wr", "c*wnw", "nwnw", "wnwnw", "wnw|wnw", "anwp", "wnc", "rwnp",
    // A scan goes far in vain, and what it finds depends on where it began.
    "w(?:cc)*w|w", "w(?:ccc)*w|w", "(?:cc)+w|c", "w(?:cw|cc)*w|p", "w(?:(?:cc)+w)?", "w(?:c*wc*w)*c*w|w",
    "w(?:cc)*wn|w", "c*wnw|c",
];

pub(super) fn plain(rng: &mut Rng) -> String {
    Drawer::new(rng, false).pattern()
}

/// Most of these have a look-around.
pub(super) fn looking_around(rng: &mut Rng) -> String {
    Drawer::new(rng, true).pattern()
}

struct Drawer<'a> {
    rng: &'a mut Rng,
    vocabulary: &'static Vocabulary,
    looks_around: bool,
    /// Off within a look-around, where some groups are refused.
    may_capture: bool,
    /// The classes so far. They come again, so that the parts of a pattern overlap.
    classes: Vec<&'static str>,
}

impl<'a> Drawer<'a> {
    fn new(rng: &'a mut Rng, looks_around: bool) -> Self {
        let vocabulary = NARROW.get(rng.u32(..6) as usize).unwrap_or(&EVERYDAY);
        Self { rng, vocabulary, looks_around, may_capture: true, classes: Vec::new() }
    }

    fn one_in(&mut self, n: u32) -> bool {
        self.rng.u32(..n) == 0
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.rng.u32(..choices.len() as u32) as usize]
    }

    fn pattern(&mut self) -> String {
        let flags = if self.one_in(6) { self.pick(FLAGS) } else { "" };
        if !self.looks_around && self.one_in(3) {
            return flags.to_owned() + &self.shape();
        }
        let mut branches: Vec<_> =
            (0..self.pick(&[1, 1, 1, 2, 2, 3])).map(|_| self.sequence(5, 2)).collect();
        // A short last branch matches often, each time after the others have read far in vain.
        if self.one_in(4) {
            branches.push(self.class().to_owned() + self.pick(&["", "", "+"]));
        }
        flags.to_owned() + &branches.join("|")
    }

    fn shape(&mut self) -> String {
        let shape = self.pick(SHAPES);
        let part = |kind| match kind {
            'w' => self.pick(self.vocabulary.literals).to_owned(),
            'c' => self.class().to_owned(),
            'n' => self.run(COUNTS),
            'r' => self.run(LOOPS),
            'a' => self.pick(ASSERTIONS).to_owned(),
            'p' => self.part(1),
            _ => String::from(kind),
        };
        shape.chars().map(part).collect()
    }

    fn sequence(&mut self, most: u32, depth: u32) -> String {
        (0..self.rng.u32(1 + most / 4..=most)).map(|_| self.part(depth)).collect()
    }

    fn part(&mut self, depth: u32) -> String {
        if self.looks_around && depth > 0 && self.one_in(4) {
            return self.look_around(depth - 1);
        }
        let part = match self.rng.u32(..if depth > 0 { 20 } else { 17 }) {
            0..6 => self.pick(self.vocabulary.literals).to_owned(),
            6..8 => self.class().to_owned(),
            8..13 => self.run(LOOPS),
            // Long counts take most patterns with look-around past the state limit.
            13..16 if self.looks_around && !self.one_in(4) => self.run(LOOPS),
            13..16 => self.run(COUNTS),
            16 => return self.pick(ASSERTIONS).to_owned(),
            17 => {
                let words: Vec<_> = (0..self.pick(&[2, 3, 5, 12])).map(|_| self.word()).collect();
                format!("(?:{})", words.join("|"))
            }
            _ => {
                let branches: Vec<_> =
                    (0..self.rng.u32(1..=2)).map(|_| self.sequence(3, 0)).collect();
                let opener = if self.may_capture && self.one_in(2) { "" } else { "?:" };
                format!("({opener}{}){}", branches.join("|"), self.repeat(GROUP_LOOPS))
            }
        };
        if self.may_capture && self.one_in(6) { format!("({part})") } else { part }
    }

    fn word(&mut self) -> String {
        (0..self.rng.u32(1..=2)).map(|_| self.pick(self.vocabulary.literals)).collect()
    }

    fn class(&mut self) -> &'static str {
        let is_new = self.classes.is_empty() || !self.one_in(3);
        let class = if is_new {
            self.pick(self.vocabulary.classes)
        } else {
            self.pick(&self.classes.clone())
        };
        self.classes.push(class);
        class
    }

    fn run(&mut self, repeats: &[&str]) -> String {
        self.class().to_owned() + &self.repeat(repeats)
    }

    fn repeat(&mut self, repeats: &[&str]) -> String {
        let repeat = self.pick(repeats);
        repeat.to_owned() + if !repeat.is_empty() && self.one_in(5) { "?" } else { "" }
    }

    fn look_around(&mut self, depth: u32) -> String {
        let could_capture = std::mem::replace(&mut self.may_capture, false);
        let (opener, body) = (self.pick(LOOK_AROUNDS), self.sequence(2, depth));
        self.may_capture = could_capture;
        format!("({opener}{body})")
    }
}
