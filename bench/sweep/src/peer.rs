//! A case in, its peer's jobs out.

use std::cell::RefCell;

use crate::{Case, Job, Method, Mode, Peer, Timed, first_answer, fold, job};

pub(crate) enum Matcher {
    Text(regex::Regex),
    Bytes(regex::bytes::Regex),
    Fancy(fancy_regex::Regex),
    Pcre2(pcre2::bytes::Regex),
}

impl Matcher {
    pub(crate) fn new(Case { pattern, peer, mode, .. }: &Case) -> Option<Self> {
        match (peer, mode) {
            (Peer::Regex, Mode::Text) => regex::Regex::new(pattern).ok().map(Self::Text),
            (Peer::Regex, Mode::Bytes) => regex::bytes::Regex::new(pattern).ok().map(Self::Bytes),
            (Peer::Fancy, _) => fancy_regex::Regex::new(pattern).ok().map(Self::Fancy),
            (Peer::Pcre2, _) => pcre2::bytes::RegexBuilder::new()
                .ucp(true)
                .jit(true)
                .build(pattern)
                .ok()
                .map(Self::Pcre2),
        }
    }

    /// A clone has a cache of its own, so no row inherits the lazy DFA that another has filled. The sets in Perl's
    /// syntax call only `captures`.
    pub(crate) fn job(&self, method: Method, timed: Timed) -> Job {
        macro_rules! by_method {
            ($mode:ident, $regex:ident) => {{
                let regex = $regex.clone();
                match method {
                    Method::IsMatch => job!($mode, IsMatch, regex),
                    Method::Captures => job!($mode, Captures, regex),
                    Method::FindIter => job!($mode, FindIter, regex),
                    Method::CapturesIter => job!($mode, CapturesIter, regex),
                }
            }};
        }
        match self {
            Self::Text(regex) if timed == Timed::FirstAnswer => {
                first_answer!(Text, regex::Regex, regex)
            }
            Self::Bytes(regex) if timed == Timed::FirstAnswer => {
                first_answer!(Bytes, regex::bytes::Regex, regex)
            }
            Self::Text(regex) => by_method!(Text, regex),
            Self::Bytes(regex) => by_method!(Bytes, regex),
            Self::Fancy(regex) => {
                let regex = regex.clone();
                job!(Text, FancyCaptures, regex)
            }
            Self::Pcre2(regex) => by_pcre2(regex.clone()),
        }
    }
}

/// It keeps one buffer for the groups, as a program that wants speed would.
fn by_pcre2(regex: pcre2::bytes::Regex) -> Job {
    let groups = RefCell::new(regex.capture_locations());
    Box::new(move |inputs| {
        let groups = &mut *groups.borrow_mut();
        inputs.iter().fold(0, |sum: usize, input| {
            let is_found = matches!(regex.captures_read(groups, input.as_bytes()), Ok(Some(_)));
            let indices = 0..if is_found { groups.len() } else { 0 };
            indices.fold(sum.rotate_left(1), |sum, index| {
                fold(sum, groups.get(index).map(|(a, b)| a..b))
            })
        })
    })
}
