//! What a row counts, done by our matcher and by `regex` on the same pattern.

use std::hint::black_box;

use automata_bench::{Args, Race, Table};
use regex::bytes::Regex;

/// The inputs of a row, each searched alone.
pub type Haystacks<'a> = &'a [&'a [u8]];

pub struct Job {
    pub pattern: &'static str,
    pub ours: Box<dyn Fn(Haystacks) -> usize>,
    pub peer: fn(&Regex, Haystacks) -> usize,
}

impl Job {
    pub fn race<'a>(self, name: &str, haystacks: Haystacks<'a>) -> Race<'a> {
        let regex = Regex::new(self.pattern).expect("the pattern is valid");
        let Self { ours, peer, .. } = self;
        Race::new(name, haystacks.iter().map(|haystack| haystack.len()).sum())
            .with("automata", move || ours(black_box(haystacks)))
            .with("regex", move || peer(&regex, black_box(haystacks)))
    }
}

/// A row's job with Unicode off, unless its pattern needs Unicode, and with Unicode on.
pub type Jobs = [Option<Job>; 2];

/// A table for each half of [`Jobs`].
pub struct Tables<'a>(pub [Table; 2], &'a Args);

impl<'a> Tables<'a> {
    pub fn new(title: &str, args: &'a Args) -> Self {
        Self(["off", "on"].map(|state| Table::new(format!("{title}, Unicode {state}"))), args)
    }

    /// Races the row both ways, if it is wanted. `finish` is given each race, its pattern, and whether it
    /// is the first.
    pub fn push<'h>(
        &mut self,
        name: &str,
        jobs: Jobs,
        haystacks: Haystacks<'h>,
        finish: impl Fn(Race<'h>, &str, bool) -> Race<'h>,
    ) {
        let ways = self.0.iter_mut().zip(jobs).filter_map(|(table, job)| Some((table, job?)));
        for (index, (table, job)) in ways.enumerate().filter(|_| self.1.wants(name)) {
            let pattern = job.pattern;
            table.push(finish(job.race(name, haystacks), pattern, index == 0).run());
        }
    }

    /// For rows whose answers only `regex` gives.
    pub fn of<const N: usize>(
        title: &str,
        args: &'a Args,
        rows: [(&str, Jobs, Haystacks); N],
    ) -> [Table; 2] {
        let mut tables = Self::new(title, args);
        for (name, jobs, haystacks) in rows {
            tables.push(name, jobs, haystacks, |race, _, _| race);
        }
        tables.0
    }
}

/// The [`Jobs`] of a kind for a pattern.
macro_rules! both {
    ($job:ident, $pattern:literal) => {
        [Some($job!(regex!(concat!("(?-u)", $pattern)))), Some($job!(regex!($pattern)))]
    };
}

/// The [`Jobs`] of a kind for a pattern that needs Unicode.
macro_rules! unicode {
    ($job:ident, $pattern:literal) => {
        [None, Some($job!(regex!($pattern)))]
    };
}

// `from_file!(job, name)` is `both!` for one of rebar's pattern files.
include!(concat!(env!("OUT_DIR"), "/files.rs"));

/// A [`Job`] that sums `$count` over the haystacks. Each row names only the method that it uses, so
/// that no other is compiled.
macro_rules! job {
    ($matcher:expr, |$regex:ident, $haystack:ident| $count:expr) => {
        job!($matcher, |$regex, $haystack| $count, |$regex, haystacks| {
            haystacks.iter().map(|$haystack| $count).sum()
        })
    };
    ($matcher:expr, |$regex:ident, $haystack:ident| $count:expr, $peer:expr) => {{
        let $regex = $matcher;
        $crate::job::Job {
            pattern: $regex.as_str(),
            ours: Box::new(move |haystacks| haystacks.iter().map(|$haystack| $count).sum()),
            peer: $peer,
        }
    }};
}

/// Counts the matches.
macro_rules! count {
    ($matcher:expr) => {
        job!($matcher, |regex, haystack| regex.find_iter(haystack).count())
    };
}

/// Sums the lengths of the matches.
macro_rules! spans {
    ($matcher:expr) => {
        job!($matcher, |regex, haystack| regex.find_iter(haystack).map(|m| m.len()).sum::<usize>())
    };
}

/// Counts the haystacks that hold a match.
macro_rules! is_match {
    ($matcher:expr) => {
        job!($matcher, |regex, haystack| usize::from(regex.is_match(haystack)))
    };
}

/// Counts the groups that took part in each match.
macro_rules! groups {
    ($matcher:expr) => {
        job!(
            $matcher,
            |regex, haystack| {
                let all = regex.captures_iter(haystack);
                // Hidden from the optimiser, which could count groups without finding their edges.
                all.map(|groups| std::hint::black_box(&groups).iter().flatten().count())
                    .sum::<usize>()
            },
            $crate::job::peer_groups
        )
    };
}

/// `regex` at its fastest, with one buffer for all matches. No pattern here matches the empty word.
pub fn peer_groups(regex: &Regex, haystacks: Haystacks) -> usize {
    let (mut groups, mut count) = (regex.capture_locations(), 0);
    for haystack in haystacks {
        let mut at = 0;
        while at < haystack.len()
            && let Some(found) = regex.captures_read_at(&mut groups, haystack, at)
        {
            count += (0..groups.len()).filter_map(|index| groups.get(index)).count();
            at = found.end();
        }
    }
    count
}

pub fn lines(text: &str) -> Vec<&[u8]> {
    text.lines().map(str::as_bytes).collect()
}
