//! An expression in; out, one with a union in the place of its backreferences.
//!
//! If a group has few words, an automaton can remember which it has read. The union has a branch for each word, which
//! goes from the group to the last reference: `(['"]).*?\1` is `(').*?'|(").*?"`.

use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

use super::allowance::Allowance;
use super::atomic;
use super::respelt::Use;
use crate::id::TagId;
use crate::syntax::{Case, Expr, Greed, Reference};
use crate::{Error, SymbolSet};

/// The most words in a group. `\d` has about 770.
const MOST_WORDS: usize = 1000;

/// A path through a group, and the symbols that it reads.
type Word = (Expr, Vec<u32>);

pub(super) fn resolve(
    expr: &mut Expr,
    uses: &[Use],
    allowance: &mut Allowance<'_>,
) -> Result<(), Error> {
    if uses.is_empty() {
        return Ok(());
    }
    Resolver { uses, allowance, group: 0 }.walk(expr, Earlier::Unset)
}

/// What the group holds before the part at hand.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Earlier {
    Unset,
    /// Perhaps a word from an earlier round of a loop.
    Unknown,
}

struct Resolver<'a, 't> {
    uses: &'a [Use],
    allowance: &'a mut Allowance<'t>,
    /// The group whose references are being replaced.
    group: usize,
}

impl Resolver<'_, '_> {
    fn walk(&mut self, expr: &mut Expr, mut earlier: Earlier) -> Result<(), Error> {
        match expr {
            Expr::Concat(parts) => self.concat(parts, earlier)?,
            Expr::Repeat { max: None | Some(2..), .. } => earlier = Earlier::Unknown,
            Expr::Backreference(reference) => {
                let why = "does not come after the end of its group";
                return Err(self.refusal_of(&self.uses[reference.number], why));
            }
            _ => {}
        }
        expr.children_mut().iter_mut().try_for_each(|part| self.walk(part, earlier))
    }

    /// Replaces the references whose group is in an earlier one of the `parts`.
    fn concat(&mut self, parts: &mut Vec<Expr>, earlier: Earlier) -> Result<(), Error> {
        let (mut first, mut done) = (0, Vec::new());
        while first < parts.len() {
            let (low, high) = parts[first].group_range().unwrap_or((1, 0));
            let mut groups = (low..=high).filter(|group| {
                self.uses.iter().any(|each| each.group == *group)
                    && !done.contains(group)
                    && defines(&parts[first], *group)
            });
            let last_use = |group| parts[first + 1..].iter().rposition(|part| refers(part, group));
            let Some((group, last)) = groups.find_map(|group| Some((group, last_use(group)?)))
            else {
                first += 1;
                continue;
            };
            self.group = group;
            done.push(group);
            let span = first..=first + 1 + last;
            let forked = self.fork_parts(&parts[span.clone()], &Expr::EPSILON, earlier)?;
            parts.splice(span, forked.into_parts());
        }
        Ok(())
    }

    /// `expr` and then `rest`, where each way to match the group leads to its own copy of all that follows.
    fn fork(&mut self, expr: &Expr, rest: &Expr, earlier: Earlier) -> Result<Expr, Error> {
        match expr {
            _ if !defines(expr, self.group) => {
                let all = self.allowance.join([expr, rest])?;
                if earlier == Earlier::Unknown && refers(&all, self.group) {
                    return Err(self.refusal("may see the word of an earlier round of a loop"));
                }
                self.with_word(all, None)
            }
            Expr::Group { index, .. } if *index == self.group => {
                let mut branches = Vec::new();
                for (path, word) in self.words(expr)? {
                    let rest = self.allowance.copy(rest)?;
                    branches.push(Expr::concat(vec![path, self.with_word(rest, Some(&word))?]));
                }
                Ok(Expr::union(branches))
            }
            // The union starts inside this group and ends outside it, so the group's ends stand apart.
            Expr::Group { index, inner } => {
                let [open, close] = [0, 1].map(|end| Expr::Tag(TagId::new(2 * index + end)));
                let rest = self.allowance.join([&close, rest])?;
                Ok(Expr::concat(vec![open, self.fork(inner, &rest, earlier)?]))
            }
            Expr::Concat(parts) => self.fork_parts(parts, rest, earlier),
            Expr::Union(parts) => {
                let branches = parts.iter().map(|part| self.fork(part, rest, earlier));
                Ok(Expr::Union(branches.collect::<Result<_, _>>()?))
            }
            Expr::Repeat { inner, min, max, greed } => {
                self.fork_repeat(inner, (*min, *max, *greed), rest, earlier)
            }
            Expr::Atomic(_) => {
                let plain = self.without_atomic(expr)?;
                self.fork(&plain, rest, earlier)
            }
            _ => Err(self.refusal("is outside the look-around that holds its group")),
        }
    }

    fn fork_parts(&mut self, parts: &[Expr], rest: &Expr, earlier: Earlier) -> Result<Expr, Error> {
        let last = parts.iter().rposition(|part| defines(part, self.group)).unwrap_or(0);
        let is_again = parts[..last].iter().any(|part| defines(part, self.group));
        let rest = self.allowance.join(parts[last + 1..].iter().chain([rest]))?;
        let forked =
            self.fork(&parts[last], &rest, if is_again { Earlier::Unknown } else { earlier })?;
        Ok(Expr::concat(vec![self.allowance.join(&parts[..last])?, forked]))
    }

    /// The group keeps the word of the last round, so that round is taken out of the loop.
    fn fork_repeat(
        &mut self,
        inner: &Expr,
        (min, max, greed): (u32, Option<u32>, Greed),
        rest: &Expr,
        earlier: Earlier,
    ) -> Result<Expr, Error> {
        let taken = if max == Some(0) {
            return self.fork(&Expr::EPSILON, rest, earlier);
        } else if max == Some(1) {
            self.fork(inner, rest, earlier)?
        } else if max == Some(min) || atomic::has_one_path(inner, self.allowance)? {
            let (min, max) = (min.saturating_sub(1), max.map(|max| max - 1));
            let others = Expr::Repeat { inner: Box::new(inner.clone()), min, max, greed };
            Expr::concat(vec![others, self.fork(inner, rest, Earlier::Unknown)?])
        } else {
            return Err(self.refusal("follows a loop over its group whose rounds are ambiguous"));
        };
        if min > 0 {
            return Ok(taken);
        }
        let skipped = self.fork(&Expr::EPSILON, rest, earlier)?;
        Ok(Expr::Union(
            if greed == Greed::Lazy { [skipped, taken] } else { [taken, skipped] }.into(),
        ))
    }

    /// Every path through `expr`, in order of priority.
    fn words(&mut self, expr: &Expr) -> Result<Vec<Word>, Error> {
        let words: Vec<_> = match expr {
            Expr::Set(set) => {
                let symbols = set.spans().iter().flat_map(|span| span.0..=span.1);
                let word = |symbol| (Expr::Set(SymbolSet::span(symbol, symbol)), vec![symbol]);
                symbols.take(MOST_WORDS + 1).map(word).collect()
            }
            Expr::Concat(parts) => {
                let mut words = vec![(Expr::EPSILON, Vec::new())];
                for part in parts {
                    let next = self.words(part)?;
                    words = self.product(&words, &next)?;
                }
                words
            }
            Expr::Union(parts) => {
                let each = parts.iter().map(|part| self.words(part));
                each.collect::<Result<Vec<_>, _>>()?.concat()
            }
            Expr::Group { index, inner } => {
                let group =
                    |(path, word)| (Expr::Group { index: *index, inner: Box::new(path) }, word);
                self.words(inner)?.into_iter().map(group).collect()
            }
            Expr::Repeat { inner, min, max: Some(max), greed } => {
                let (each, mut words) = (self.words(inner)?, vec![(Expr::EPSILON, Vec::new())]);
                for copy in (0..*max).rev() {
                    words = self.product(&each, &words)?;
                    if copy >= *min {
                        let at = if *greed == Greed::Lazy { 0 } else { words.len() };
                        words.insert(at, (Expr::EPSILON, Vec::new()));
                    }
                }
                words
            }
            Expr::Repeat { .. } => {
                return Err(self.refusal("is to a group with words of any length"));
            }
            Expr::Atomic(_) => {
                let plain = self.without_atomic(expr)?;
                self.words(&plain)?
            }
            Expr::Backreference(_) => return Err(self.refusal("is to a group that holds another")),
            _ => vec![(self.allowance.copy(expr)?, Vec::new())],
        };
        self.check_count(words.len()).map(|()| words)
    }

    fn product(&mut self, firsts: &[Word], seconds: &[Word]) -> Result<Vec<Word>, Error> {
        self.check_count(firsts.len() * seconds.len())?;
        let mut words = Vec::new();
        for (first, second) in firsts.iter().flat_map(|a| seconds.iter().map(move |b| (a, b))) {
            let path = self.allowance.join([&first.0, &second.0])?;
            words.push((path, [&first.1[..], &second.1].concat()));
        }
        Ok(words)
    }

    fn check_count(&self, words: usize) -> Result<(), Error> {
        if words <= MOST_WORDS {
            return Ok(());
        }
        Err(self.refusal(&format!("is to a group with more than {MOST_WORDS} words")))
    }

    fn without_atomic(&mut self, expr: &Expr) -> Result<Expr, Error> {
        if expr.any(&|part| matches!(part, Expr::Backreference(_))) {
            return Err(self.refusal("is to a group in an atomic group that holds a backreference"));
        }
        let mut plain = self.allowance.copy(expr)?;
        atomic::resolve(&mut plain, self.allowance).map(|()| plain)
    }

    /// Puts `word` in the place of each reference to the group. One to a group that is unset matches nothing.
    fn with_word(&self, mut expr: Expr, word: Option<&[u32]>) -> Result<Expr, Error> {
        // The groups of a look-around are found by one machine, and each word would need its own.
        let has_groups = |part: &Expr| {
            matches!(part, Expr::Around { kind, inner }
                if !kind.is_negated && inner.group_range().is_some() && refers(inner, self.group))
        };
        if expr.any(&has_groups) {
            return Err(self.refusal("is in a look-around that has a capture group"));
        }
        expr.replace(&|part| match (part, word) {
            (&Expr::Backreference(Reference { group, case, .. }), _) if group == self.group => {
                let symbol = |&symbol| Expr::Set(in_any_case(symbol, case));
                Some(
                    word.map_or(Expr::fail(), |word| {
                        Expr::Concat(word.iter().map(symbol).collect())
                    }),
                )
            }
            _ => None,
        });
        Ok(expr)
    }

    fn refusal(&self, why: &str) -> Error {
        let last = self.uses.iter().rfind(|each| each.group == self.group);
        self.refusal_of(last.expect("the group was chosen for its references"), why)
    }

    fn refusal_of(&self, reference: &Use, why: &str) -> Error {
        Error::syntax(
            format!("this backreference {why}"),
            self.allowance.text,
            reference.place.clone(),
        )
        .with_help(
            "an automaton can repeat only one of a few words, as in `(['\"]).*?\\1`; \
                 capture both parts and compare them in code",
        )
    }
}

fn defines(expr: &Expr, group: usize) -> bool {
    expr.any(&|part| matches!(part, Expr::Group { index, .. } if *index == group))
}

fn refers(expr: &Expr, group: usize) -> bool {
    expr.any(&|part| matches!(part, Expr::Backreference(reference) if reference.group == group))
}

fn in_any_case(symbol: u32, case: Case) -> SymbolSet {
    match (char::from_u32(symbol), case) {
        (Some(letter), Case::AnyAscii) => {
            [letter.to_ascii_lowercase(), letter.to_ascii_uppercase()].into_iter().collect()
        }
        (Some(letter), Case::Any) => {
            let mut class = ClassUnicode::new([ClassUnicodeRange::new(letter, letter)]);
            class.case_fold_simple();
            SymbolSet::from_ranges(class.iter().map(|range| (range.start(), range.end())))
        }
        _ => SymbolSet::span(symbol, symbol),
    }
}
