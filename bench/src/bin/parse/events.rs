//! The lines of a service's log, into an enum.

use automata::FromPattern;

use crate::{number, word};

macro_rules! events {
    ($($pattern:literal => $variant:ident $fields:tt,)*) => {
        #[derive(FromPattern)]
        enum Event<'a> { $(#[pattern($pattern)] $variant $fields,)* }
        const PATTERNS: &[&str] = &[$(concat!("^", $pattern, "$")),*];
    };
}

events! {
    "started worker ([0-9]{1,4})" => Started(u16),
    "stopped worker ([0-9]{1,4}) with status ([0-9]{1,2})" => Stopped(u16, u8),
    "user ([a-z]+) logged in from port ([0-9]+)" => Login(&'a str, u16),
    "user ([a-z]+) logged out after ([0-9]+) s" => Logout(&'a str, u32),
    "read ([0-9]+) bytes from ([^ ]+)" => Read(u64, &'a str),
    "wrote ([0-9]+) bytes to ([^ ]+)" => Wrote(u64, &'a str),
    "cache miss for ([^ ]+)" => Miss(&'a str),
    "retry ([0-9]) of ([0-9]) in ([0-9]+) ms" => Retry(u8, u8, u32),
    "queue ([a-z]+) has ([0-9]+) jobs" => Queue(&'a str, u32),
    "error: (.*)" => Failed(&'a str),
}

use Event::*;

impl Event<'_> {
    fn sum(&self) -> u64 {
        let len = |text: &str| text.len() as u64;
        match *self {
            Started(a) => u64::from(a),
            Stopped(a, b) => u64::from(a) + u64::from(b) + 1,
            Login(a, b) => len(a) + u64::from(b),
            Logout(a, b) | Queue(a, b) => len(a) + 3 * u64::from(b),
            Read(a, b) | Wrote(a, b) => a + len(b),
            Miss(a) | Failed(a) => len(a),
            Retry(a, b, c) => u64::from(a + b) + u64::from(c),
        }
    }
}

pub fn draw(rng: &mut fastrand::Rng) -> String {
    let (name, path, small, large) =
        (word(rng), format!("/var/{}/{}", word(rng), word(rng)), rng.u8(1..10), rng.u16(..));
    match rng.u8(..10) {
        0 => format!("started worker {}", large % 10_000),
        1 => format!("stopped worker {} with status {small}", large % 10_000),
        2 => format!("user {name} logged in from port {large}"),
        3 => format!("user {name} logged out after {large} s"),
        4 => format!("read {large} bytes from {path}"),
        5 => format!("wrote {large} bytes to {path}"),
        6 => format!("cache miss for {path}"),
        7 => format!("retry {small} of 9 in {large} ms"),
        8 => format!("queue {name} has {large} jobs"),
        _ => format!("error: cannot open {path} for {name}"),
    }
}

pub fn by_derive(line: &str) -> Option<u64> {
    Some(Event::parse(line).ok()?.sum())
}

type Parser = Box<dyn Fn(&str) -> Option<u64>>;

/// The variant is found by a `RegexSet`, or by trying each pattern in turn.
pub fn by_regex() -> (Parser, Parser) {
    let each =
        || PATTERNS.iter().map(|pattern| regex::Regex::new(pattern).unwrap()).collect::<Vec<_>>();
    let (set, after_set, in_turn) = (regex::RegexSet::new(PATTERNS).unwrap(), each(), each());
    let by_set = move |line: &str| {
        let index = set.matches(line).iter().next()?;
        convert(index, &after_set[index].captures(line)?)
    };
    let in_turn = move |line: &str| {
        in_turn.iter().enumerate().find_map(|(index, regex)| convert(index, &regex.captures(line)?))
    };
    (Box::new(by_set), Box::new(in_turn))
}

fn convert(index: usize, groups: &regex::Captures<'_>) -> Option<u64> {
    let event = match index {
        0 => Started(groups[1].parse().ok()?),
        1 => Stopped(groups[1].parse().ok()?, groups[2].parse().ok()?),
        2 => Login(&groups[1], groups[2].parse().ok()?),
        3 => Logout(&groups[1], groups[2].parse().ok()?),
        4 => Read(groups[1].parse().ok()?, &groups[2]),
        5 => Wrote(groups[1].parse().ok()?, &groups[2]),
        6 => Miss(&groups[1]),
        7 => Retry(groups[1].parse().ok()?, groups[2].parse().ok()?, groups[3].parse().ok()?),
        8 => Queue(&groups[1], groups[2].parse().ok()?),
        _ => Failed(&groups[1]),
    };
    Some(event.sum())
}

pub fn by_hand(line: &str) -> Option<u64> {
    let name = |text| {
        Some(text).filter(|text: &&str| {
            !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_lowercase())
        })
    };
    let path = |text| Some(text).filter(|text: &&str| !text.is_empty() && !text.contains(' '));
    let digits = |text, most| Some(text).filter(|text: &&str| text.len() <= most);
    let (verb, rest) = line.split_once(' ')?;
    let after = |words| rest.strip_prefix(words);
    let event = match verb {
        "started" => Started(number(digits(after("worker ")?, 4)?)?),
        "stopped" => {
            let (worker, rest) = after("worker ")?.split_once(' ')?;
            Stopped(
                number(digits(worker, 4)?)?,
                number(digits(rest.strip_prefix("with status ")?, 2)?)?,
            )
        }
        "user" => {
            let (user, rest) = rest.split_once(' ')?;
            match rest.strip_prefix("logged in from port ") {
                Some(port) => Login(name(user)?, number(port)?),
                None => Logout(
                    name(user)?,
                    number(rest.strip_prefix("logged out after ")?.strip_suffix(" s")?)?,
                ),
            }
        }
        "read" | "wrote" => {
            let (bytes, rest) = rest.split_once(' ')?;
            match verb {
                "read" => Read(number(bytes)?, path(rest.strip_prefix("bytes from ")?)?),
                _ => Wrote(number(bytes)?, path(rest.strip_prefix("bytes to ")?)?),
            }
        }
        "cache" => Miss(path(after("miss for ")?)?),
        "retry" => {
            let (count, rest) = rest.split_at_checked(1)?;
            let (most, rest) = rest.strip_prefix(" of ")?.split_at_checked(1)?;
            Retry(
                number(count)?,
                number(most)?,
                number(rest.strip_prefix(" in ")?.strip_suffix(" ms")?)?,
            )
        }
        "queue" => {
            let (queue, rest) = rest.split_once(' ')?;
            Queue(name(queue)?, number(rest.strip_prefix("has ")?.strip_suffix(" jobs")?)?)
        }
        "error:" if !rest.contains('\n') => Failed(rest),
        _ => return None,
    };
    Some(event.sum())
}
