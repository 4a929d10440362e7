//! The text of two `--rows` files in, their rows in pairs out.

use std::collections::HashMap;

/// What makes a row of one file the same as a row of another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Key<'a> {
    pub set: &'a str,
    pub method: &'a str,
    pub pattern: &'a str,
    pub inputs: &'a str,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Row<'a> {
    pub key: Key<'a>,
    /// Our speed as a multiple of `regex`'s. It is above zero.
    pub ratio: f64,
    pub bytes: usize,
    /// The row was timed on one in this many bytes of its inputs.
    pub part: usize,
    pub strategy: &'a str,
}

/// The least ratio that a file can hold. A smaller one was written as zero, which has no logarithm.
const LEAST_RATIO: f64 = 1e-7;

/// The rows of a file, or of several joined; or the number of a line that is no row.
pub fn parse(text: &str) -> Result<Vec<Row<'_>>, usize> {
    let lines = text.lines().zip(1..).filter(|(line, _)| !line.starts_with("set\tmethod\t"));
    lines.map(|(line, number)| row(line).ok_or(number)).collect()
}

fn row(line: &str) -> Option<Row<'_>> {
    let cells: Vec<_> = line.splitn(8, '\t').collect();
    let [set, method, ratio, _, bytes, inputs, strategy, pattern] = cells[..] else { return None };
    let cut = inputs.strip_suffix(')').and_then(|inputs| inputs.rsplit_once(" (1/"));
    let cut = cut.and_then(|(inputs, part)| Some((inputs, part.parse().ok()?)));
    let (inputs, part) = cut.unwrap_or((inputs, 1));
    let ratio = ratio.parse::<f64>().ok()?.max(LEAST_RATIO);
    let key = Key { set, method, pattern, inputs };
    Some(Row { key, ratio, bytes: bytes.parse().ok()?, part, strategy })
}

#[derive(Clone, Copy)]
pub struct Pair<'a> {
    pub before: Row<'a>,
    pub after: Row<'a>,
}

impl Pair<'_> {
    /// Above 1 if the row has become faster.
    pub fn change(&self) -> f64 {
        self.after.ratio / self.before.ratio
    }
}

#[derive(Default)]
pub struct Joined<'a> {
    pub pairs: Vec<Pair<'a>>,
    pub only_before: Vec<Key<'a>>,
    pub only_after: Vec<Key<'a>>,
}

pub fn join<'a>(before: &[Row<'a>], after: &[Row<'a>]) -> Joined<'a> {
    let mut unmatched: HashMap<_, _> = before.iter().map(|row| (row.key, *row)).collect();
    let mut joined = Joined::default();
    for &after in after {
        match unmatched.remove(&after.key) {
            Some(before) => joined.pairs.push(Pair { before, after }),
            None => joined.only_after.push(after.key),
        }
    }
    joined
        .only_before
        .extend(before.iter().map(|row| row.key).filter(|key| unmatched.contains_key(key)));
    joined
}

#[cfg(test)]
mod tests {
    use super::{join, parse};

    #[test]
    fn a_row_is_paired_however_it_was_cut() {
        let before = "slow\tfind_iter\t0.0000\t1\t9\tlogs (1/64)\tx\ta\tb\nslow\tis_match\t1\t1\t9\tlogs\tx\tc";
        let after = "set\tmethod\tratio\nslow\tfind_iter\t2.0\t1\t9\tlogs\ty\ta\tb";
        let joined = join(&parse(before).unwrap(), &parse(after).unwrap());
        let [pair] = joined.pairs[..] else { panic!("one row is in both") };
        assert_eq!((pair.before.part, pair.after.part, pair.after.key.pattern), (64, 1, "a\tb"));
        assert!(pair.change().is_finite());
        assert_eq!((joined.only_before.len(), joined.only_after.len()), (1, 0));
    }

    #[test]
    fn a_line_that_is_no_row_is_named() {
        assert_eq!(parse("set\tmethod\tratio\nslow\tfind_iter"), Err(2));
    }
}
