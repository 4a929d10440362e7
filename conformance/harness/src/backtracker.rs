//! A naive backtracking matcher, which is the oracle for look-around.
//!
//! It walks the NFAs that `regex-automata` builds: one for the pattern, and one for the body of each
//! look-around, which is tried wherever it stands. So it shares no code with what it checks.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use regex_automata::nfa::thompson::{Compiler, Config, NFA, State};
use regex_automata::util::primitives::StateID;
use regex_syntax::ast::{self, Ast, ErrorKind, Flag, Flags};
use regex_syntax::hir::{Capture, Class, Hir, HirKind, Look, Repetition};

use crate::Mode;

/// Each opener, and the name of the group that stands in for it.
const OPENERS: [(&str, &str); 4] =
    [("?=", "__ahead_is"), ("?!", "__ahead_not"), ("?<=", "__behind_is"), ("?<!", "__behind_not")];

/// The groups of a match, the whole match first.
pub type Groups = Vec<Option<Range<usize>>>;

/// A pattern that may have look-around.
pub struct Backtracker {
    mode: Mode,
    hir: Hir,
    main: NFA,
    /// By the index that the parser gave, which counts the look-arounds too.
    groups: Vec<Group>,
}

enum Group {
    Own,
    Around { is_behind: bool, is_negated: bool, branches: Vec<NFA> },
}

/// Fails at a form in this text that Perl may read otherwise than `regex` does: a repeat of a repeat, a count with a space
/// in it, or the flag `x`. Otherwise it gives the index of the last group that is no look-around.
struct ReadsAsInPerl<'a> {
    text: &'a str,
    last_own: usize,
}

impl ast::Visitor for ReadsAsInPerl<'_> {
    type Output = usize;
    type Err = ();

    fn visit_pre(&mut self, node: &Ast) -> Result<(), ()> {
        let has_x = |flags: &Flags| flags.flag_state(Flag::IgnoreWhitespace) == Some(true);
        let differs = match node {
            Ast::Repetition(repeat) => {
                let count = &self.text[repeat.op.span.start.offset..repeat.op.span.end.offset];
                matches!(*repeat.ast, Ast::Repetition(_)) || count.contains(char::is_whitespace)
            }
            Ast::Flags(set) => has_x(&set.flags),
            Ast::Group(group) => {
                if !self.text[group.span.start.offset..].starts_with("(?<__")
                    && let Some(index) = group.capture_index()
                {
                    self.last_own = index as usize;
                }
                group.flags().is_some_and(has_x)
            }
            _ => false,
        };
        if differs { Err(()) } else { Ok(()) }
    }

    fn finish(self) -> Result<usize, ()> {
        Ok(self.last_own)
    }
}

/// Whether the body of a look-around, by its group, matches at a position. Without it each level of nesting multiplies the time.
type Known = HashMap<(usize, usize), bool>;

/// The positions of the tags.
type Slots = Vec<Option<usize>>;

impl Backtracker {
    /// `None` if the pattern is malformed, even with look-around allowed, or if a look-around changes how the rest is read.
    pub fn new(pattern: &str, mode: Mode) -> Option<Self> {
        let mut text = pattern.to_owned();
        while let Err(error) = ast::parse::Parser::new().parse(&text) {
            let end = error.span().end.offset;
            let opener = OPENERS.iter().find(|opener| text[..end].ends_with(opener.0));
            let (opener, name) =
                opener.filter(|_| *error.kind() == ErrorKind::UnsupportedLookAround)?;
            text.replace_range(end - opener.len()..end, &format!("?<{name}{end}>"));
        }
        let (hir, mut groups) = (mode.parse(&text)?, vec![Group::Own]);
        let main = compile(&hir, &mut groups)?;
        if text != pattern {
            let check = ReadsAsInPerl { text: &text, last_own: 0 };
            let last_own = ast::visit(&ast::parse::Parser::new().parse(&text).ok()?, check).ok()?;
            // `regex` forgets a last group under a count of zero, and Perl does not.
            groups.resize_with(groups.len().max(last_own + 1), || Group::Own);
        }
        Some(Self { mode, hir, main, groups })
    }

    /// Whether the pattern has a look-around.
    pub fn looks_around(&self) -> bool {
        self.groups.iter().any(|group| matches!(group, Group::Around { .. }))
    }

    /// Two patterns to draw inputs from: with the look-arounds dropped, and with each as an optional part.
    pub fn likenesses(&self) -> [String; 2] {
        fn rewrite(hir: &Hir, max: u32) -> Hir {
            replace_groups(hir, &mut |group| {
                let (min, max_copies) =
                    if name(group).starts_with("__") { (0, max) } else { (1, 1) };
                let sub = Box::new(rewrite(&group.sub, max));
                Hir::repetition(Repetition { min, max: Some(max_copies), greedy: true, sub })
            })
        }
        [0, 1].map(|max| rewrite(&self.hir, max).to_string())
    }

    /// The pattern with no flags, names or classes by name, as any Perl-style engine reads it. `None` if it
    /// repeats what can be empty, where Perl's rule is not the `regex` crate's, has an assertion that
    /// Perl lacks, or has lost a group to a count of zero.
    pub fn for_perl(&self) -> Option<String> {
        let is_whole = self.hir.properties().explicit_captures_len() + 1 == self.groups.len();
        spelt_out(&self.hir).filter(|_| is_whole)
    }

    /// The positions from `from` on at which a match may start.
    pub fn starts<'a>(&self, input: &'a [u8], from: usize) -> impl Iterator<Item = usize> + 'a {
        let is_bytes = self.mode == Mode::Bytes;
        (from..=input.len())
            .filter(move |&at| is_bytes || input.get(at).is_none_or(|b| b & 0xC0 != 0x80))
    }

    /// The preferred match that starts at `start`, among those that have this `end` if one is given.
    pub fn anchored(&self, input: &[u8], start: usize, end: Option<usize>) -> Option<Groups> {
        self.attempt(input, start, end, &mut Known::new())
    }

    fn attempt(
        &self,
        input: &[u8],
        start: usize,
        end: Option<usize>,
        known: &mut Known,
    ) -> Option<Groups> {
        let may_end = |at| end.is_none_or(|end| end == at);
        let slots = self.run(
            &self.main,
            input,
            start,
            &may_end,
            &vec![None; 2 * self.groups.len()],
            known,
        )?;
        let own = slots.chunks(2).zip(&self.groups).filter(|each| matches!(each.1, Group::Own));
        Some(own.map(|(ends, _)| Some(ends[0]?..ends[1]?)).collect())
    }

    /// The leftmost match from `from` on.
    pub fn captures_at(&self, input: &[u8], from: usize) -> Option<Groups> {
        let known = &mut Known::new();
        self.starts(input, from).find_map(|start| self.attempt(input, start, None, known))
    }

    /// The matches of `captures_iter`.
    pub fn all(&self, input: &[u8]) -> Vec<Groups> {
        let (mut all, mut from, mut last_end) = (Vec::new(), 0, None);
        while let Some(groups) = self.captures_at(input, from) {
            let whole = groups[0].clone().expect("a match has group 0");
            if last_end.replace(whole.end) != Some(whole.end) {
                all.push(groups);
            }
            from = whole.end + usize::from(whole.is_empty());
        }
        all
    }

    fn run(
        &self,
        nfa: &NFA,
        input: &[u8],
        at: usize,
        may_end: &dyn Fn(usize) -> bool,
        slots: &Slots,
        known: &mut Known,
    ) -> Option<Slots> {
        let mut stack: Vec<(StateID, usize, Slots)> =
            vec![(nfa.start_anchored(), at, slots.clone())];
        let mut tried = HashSet::new();
        while let Some((state, at, mut slots)) = stack.pop() {
            if !tried.insert((state, at)) {
                continue;
            }
            let (next, at) = match nfa.state(state) {
                State::Match { .. } if may_end(at) => return Some(slots),
                State::Match { .. } | State::Fail => continue,
                State::ByteRange { trans } => {
                    (trans.matches(input, at).then_some(trans.next), at + 1)
                }
                State::Sparse(moves) => (moves.matches(input, at), at + 1),
                State::Dense(moves) => (moves.matches(input, at), at + 1),
                State::Look { look, next } => {
                    (nfa.look_matcher().matches(*look, input, at).then_some(*next), at)
                }
                State::Union { alternates } => {
                    stack.extend(alternates.iter().rev().map(|&next| (next, at, slots.clone())));
                    continue;
                }
                State::BinaryUnion { alt1, alt2 } => {
                    stack.push((*alt2, at, slots.clone()));
                    (Some(*alt1), at)
                }
                State::Capture { next, group_index, slot, .. } => {
                    slots[slot.as_usize()] = Some(at);
                    let group = group_index.as_usize();
                    let holds =
                        slot.as_usize() % 2 == 1 || self.holds(group, input, at, &mut slots, known);
                    (holds.then_some(*next), at)
                }
            };
            stack.extend(next.map(|next| (next, at, slots)));
        }
        None
    }

    fn holds(
        &self,
        group: usize,
        input: &[u8],
        at: usize,
        slots: &mut Slots,
        known: &mut Known,
    ) -> bool {
        let Group::Around { is_behind, is_negated, branches } = &self.groups[group] else {
            return true;
        };
        // A positive one that holds is run again, for its groups.
        if let Some(&matches) = known.get(&(group, at))
            && (*is_negated || !matches)
        {
            return matches != *is_negated;
        }
        // The groups of a look-behind are those of the preferred match from its earliest start.
        let found = branches.iter().find_map(|body| {
            if !is_behind {
                return self.run(body, input, at, &|_| true, slots, known);
            }
            let mut starts = self.starts(input, 0).take_while(|&start| start <= at);
            let start = starts.find(|&start| {
                self.run(body, input, start, &|end| end == at, slots, known).is_some()
            })?;
            self.run(body, input, start, &|end| end <= at, slots, known)
        });
        known.insert((group, at), found.is_some());
        if let (Some(found), false) = (&found, is_negated) {
            slots[2..].copy_from_slice(&found[2..]);
        }
        found.is_some() != *is_negated
    }
}

fn name(group: &Capture) -> &str {
    group.name.as_deref().unwrap_or_default()
}

fn spelt_out(hir: &Hir) -> Option<String> {
    let each = |parts: &[Hir]| parts.iter().map(spelt_out).collect::<Option<Vec<_>>>();
    let symbol = |c: char| format!(r"\x{{{:X}}}", u32::from(c));
    Some(match hir.kind() {
        HirKind::Empty => String::new(),
        HirKind::Literal(bytes) => str::from_utf8(&bytes.0).ok()?.chars().map(symbol).collect(),
        HirKind::Class(class) => {
            let class = match class {
                Class::Unicode(class) => class.clone(),
                Class::Bytes(class) => class.to_unicode_class()?,
            };
            let ranges =
                class.iter().map(|range| symbol(range.start()) + "-" + &symbol(range.end()));
            format!("[{}]", Some(ranges.collect::<String>()).filter(|all| !all.is_empty())?)
        }
        HirKind::Look(look) => match look {
            Look::Start => r"\A",
            Look::End => r"\z",
            Look::StartLF => r"(?<![^\n])",
            Look::EndLF => r"(?![^\n])",
            Look::WordUnicode => r"\b",
            Look::WordUnicodeNegate => r"\B",
            _ => return None,
        }
        .into(),
        HirKind::Repetition(count) if can_be_empty(&count.sub) => return None,
        HirKind::Repetition(Repetition { min, max, greedy, sub }) => {
            let max = max.map_or(String::new(), |max| max.to_string());
            format!("(?:{}){{{min},{max}}}{}", spelt_out(sub)?, if *greedy { "" } else { "?" })
        }
        HirKind::Capture(group) => {
            let opener = OPENERS.iter().find(|opener| name(group).starts_with(opener.1));
            let body = spelt_out(&group.sub)?;
            // Where a look-behind can have several starts, fancy-regex may take the groups of another. Its length here counts the
            // bodies of the look-arounds in it, so those are looked for too.
            let lengths = group.sub.properties();
            let is_fixed = lengths.minimum_len() == lengths.maximum_len();
            let is_hard =
                ["(?=", "(?!", "(?<", r"\b", r"\B"].iter().any(|form| body.contains(form));
            let has_groups = body.matches('(').count() > body.matches("(?").count();
            if name(group).starts_with("__behind_is") && (is_hard || !is_fixed) && has_groups {
                return None;
            }
            format!("({}{body})", opener.map_or("", |opener| opener.0))
        }
        HirKind::Concat(parts) => each(parts)?.concat(),
        HirKind::Alternation(parts) => format!("(?:{})", each(parts)?.join("|")),
    })
}

/// Whether a match can have no symbols. A look-around has none.
fn can_be_empty(hir: &Hir) -> bool {
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => true,
        HirKind::Literal(_) | HirKind::Class(_) => false,
        HirKind::Repetition(count) => count.min == 0 || can_be_empty(&count.sub),
        HirKind::Capture(group) => name(group).starts_with("__") || can_be_empty(&group.sub),
        HirKind::Concat(parts) => parts.iter().all(can_be_empty),
        HirKind::Alternation(parts) => parts.iter().any(can_be_empty),
    }
}

/// The NFA of `hir`, with an empty group for each look-around.
fn compile(hir: &Hir, groups: &mut Vec<Group>) -> Option<NFA> {
    fn hollow(hir: &Hir, groups: &mut Vec<Group>, fits: &mut bool) -> Hir {
        replace_groups(hir, &mut |group| {
            let (index, name) = (group.index as usize, name(group));
            groups.resize_with(groups.len().max(index + 1), || Group::Own);
            let mut sub = Hir::empty();
            if !OPENERS.iter().any(|opener| name.starts_with(opener.1)) {
                sub = hollow(&group.sub, groups, fits);
            } else if let Some(branches) =
                branches(&group.sub).iter().map(|each| compile(each, groups)).collect()
            {
                let (is_behind, is_negated) = (name.contains("behind"), name.contains("not"));
                groups[index] = Group::Around { is_behind, is_negated, branches };
            } else {
                *fits = false;
            }
            Hir::capture(Capture { index: group.index, name: None, sub: Box::new(sub) })
        })
    }
    let mut fits = true;
    let hir = hollow(hir, groups, &mut fits);
    let config = Config::new().utf8(false).nfa_size_limit(Some(1 << 26));
    Compiler::new().configure(config).build_from_hir(&hir).ok().filter(|_| fits)
}

fn branches(hir: &Hir) -> &[Hir] {
    if let HirKind::Alternation(parts) = hir.kind() { parts } else { std::slice::from_ref(hir) }
}

/// Replaces the outermost groups.
fn replace_groups(hir: &Hir, replace: &mut dyn FnMut(&Capture) -> Hir) -> Hir {
    let mut each = |parts: &[Hir]| parts.iter().map(|part| replace_groups(part, replace)).collect();
    match hir.kind() {
        HirKind::Concat(parts) => Hir::concat(each(parts)),
        HirKind::Alternation(parts) => Hir::alternation(each(parts)),
        HirKind::Repetition(count) => {
            Hir::repetition(count.with(replace_groups(&count.sub, replace)))
        }
        HirKind::Capture(group) => replace(group),
        _ => hir.clone(),
    }
}
