//! A seed in; out, rules that overlap, each with some words that it matches.

use fastrand::Rng;

const SAMPLES: usize = 6;
/// The Cyrillic letters and the two accented ones share their first bytes.
const LETTERS: [&str; 12] = ["a", "a", "b", "b", "c", "s", "0", "1", "é", "ж", "-", "\""];
const CLASSES: [(&str, &str); 12] = [
    ("[ab]", "ab"),
    ("[a-z]", "abcsz"),
    ("[0-9]", "019"),
    ("[a-c0-9]", "abc01"),
    ("[а-н]", "ажн"),
    ("[a-zé]", "abé"),
    ("[ぁ-ん😀]", "あ😀"),
    ("[^a]", "b0 \néж—"),
    ("[^\"\\n]", "ab1 éя"),
    ("[^bé]", "a0èж"),
    (".", "ab1 ж😀"),
    ("[ \\n]", " \n"),
];
const NAMES: [&str; 6] = [
    "[a-zA-Z_$][a-zA-Z0-9_$-]*",
    "[a-z]+",
    "[a-zA-Z_][a-zA-Z0-9_]*",
    "[a-zа-н][a-z0-9а-н]*",
    "[a-zA-Z]+(-[a-z]+)*",
    "[a-z][^ \\n\\x00\"]*",
];

#[derive(Clone)]
pub struct Rule {
    pub is_token: bool,
    pub is_skip: bool,
    pub ignores_case: bool,
    pub priority: Option<usize>,
    pub text: String,
    pub samples: Vec<String>,
}

impl Rule {
    fn regex((text, samples): (String, Vec<String>)) -> Self {
        Self { is_token: false, is_skip: false, ignores_case: false, priority: None, text, samples }
    }

    fn token(text: String) -> Self {
        Self { is_token: true, ..Self::regex((text.clone(), vec![text])) }
    }
}

pub fn draw(rng: &mut Rng) -> Vec<Rule> {
    let mut rules = Vec::new();
    if let Some(&skip) = [" +", "[ \\n]+", "[ \\n]", "[ \\n\u{A0}]+"].get(rng.usize(..6)) {
        let samples = [" ", "  ", " \n", "\u{A0}"].map(String::from).to_vec();
        rules.push(Rule { is_skip: true, ..Rule::regex((skip.into(), samples)) });
    }
    if rng.bool() {
        let samples = ["a", "sb", "Abc", "cж", "ab-c", "ſ"].map(String::from).to_vec();
        rules.push(Rule::regex((NAMES[rng.usize(..NAMES.len())].into(), samples)));
        let ignores_case = rng.u8(..3) == 0;
        for _ in 0..rng.usize(3..9) {
            let length = if rng.u8(..8) == 0 { rng.usize(7..18) } else { rng.usize(2..5) };
            let mut word: String = (0..length).map(|_| LETTERS[rng.usize(..6)]).collect();
            word += ["!", " a", "\"\"", "é"].get(rng.usize(..20)).unwrap_or(&"");
            let samples = vec![word.clone(), word.to_uppercase(), word.replace('s', "ſ")];
            rules.push(Rule { ignores_case, samples, ..Rule::token(word) });
        }
    }
    for _ in 0..rng.usize(2..6) {
        let mut rule = match rng.u8(..12) {
            0..3 => Rule::token((0..rng.usize(1..4)).map(|_| letter(rng)).collect()),
            3 => {
                let (text, samples) = pattern(rng, 2);
                let assertion = ["$", "(?-u:\\b)", "(?-u:\\B)", "(?m:$)"][rng.usize(..4)];
                Rule::regex((format!("(?:{text}){assertion}"), samples))
            }
            _ => Rule::regex(pattern(rng, 3)),
        };
        rule.priority = (rng.u8(..5) == 0).then(|| rng.usize(..8));
        rule.ignores_case = rng.u8(..12) == 0;
        rules.push(rule);
    }
    rules
}

fn letter(rng: &mut Rng) -> &'static str {
    LETTERS[rng.usize(..LETTERS.len())]
}

/// A regex, and words that it matches.
fn pattern(rng: &mut Rng, depth: usize) -> (String, Vec<String>) {
    let each = |rng: &mut Rng, word: &dyn Fn(&mut Rng) -> String| {
        (0..SAMPLES).map(|_| word(rng)).collect::<Vec<_>>()
    };
    let any = |rng: &mut Rng, words: &[String]| words[rng.usize(..words.len())].clone();
    if depth == 0 || rng.u8(..6) == 0 {
        if rng.bool() {
            let letter = letter(rng);
            return (letter.into(), vec![letter.into()]);
        }
        let (class, members) = CLASSES[rng.usize(..CLASSES.len())];
        return (class.into(), members.chars().map(String::from).collect());
    }
    let ((a, words), (b, others)) = (pattern(rng, depth - 1), pattern(rng, depth - 1));
    match rng.u8(..6) {
        0 => (format!("({a}|{b})"), [words, others].concat()),
        1 | 2 => (a + &b, each(rng, &|rng| any(rng, &words) + &any(rng, &others))),
        kind => {
            let counts = [("*", 0..40), ("+", 1..4), ("?", 0..2), ("{2,3}", 2..4), ("*?", 0..4)];
            let (repeat, count) = &counts[rng.usize(..counts.len())];
            let run = |rng: &mut Rng| -> String {
                (0..rng.usize(count.clone())).map(|_| any(rng, &words)).take(45).collect()
            };
            if kind == 3 {
                (format!("{b}(?:{a}){repeat}"), each(rng, &|rng| any(rng, &others) + &run(rng)))
            } else {
                (format!("(?:{a}){repeat}{b}"), each(rng, &|rng| run(rng) + &any(rng, &others)))
            }
        }
    }
}
