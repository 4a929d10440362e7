//! The lines of a web server's log, into one struct.

use std::net::Ipv4Addr;

use automata::FromPattern;

use crate::{number, word};

macro_rules! request {
    ($pattern:literal) => {
        #[derive(FromPattern)]
        #[pattern($pattern)]
        struct Request<'a> {
            ip: Ipv4Addr,
            time: u64,
            method: &'a str,
            path: &'a str,
            status: u16,
            size: Option<u64>,
        }
        const PATTERN: &str = concat!("^", $pattern, "$");
    };
}

request!(
    r#"(?<ip>[0-9.]+) \[(?<time>[0-9]+)\] "(?<method>[A-Z]+) (?<path>[^ ]+) HTTP/1\.1" (?<status>[0-9]{3}) (?:(?<size>[0-9]+)|-)"#
);

impl Request<'_> {
    fn sum(&self) -> u64 {
        let lengths = (self.method.len() + 8 * self.path.len()) as u64;
        u64::from(self.ip.to_bits())
            + self.time
            + lengths
            + u64::from(self.status)
            + self.size.unwrap_or(7)
    }
}

pub fn draw(rng: &mut fastrand::Rng) -> String {
    let (ip, time) = (Ipv4Addr::from_bits(rng.u32(..)), rng.u64(1_700_000_000..1_800_000_000));
    let (method, status) =
        (["GET", "GET", "POST", "DELETE"][rng.usize(..4)], [200, 200, 304, 404][rng.usize(..4)]);
    let path: String = (0..rng.usize(1..6)).map(|_| format!("/{}", word(rng))).collect();
    let size = if status == 304 { "-".into() } else { (rng.u32(..) >> rng.u32(8..28)).to_string() };
    format!(r#"{ip} [{time}] "{method} {path} HTTP/1.1" {status} {size}"#)
}

pub fn by_derive(line: &str) -> Option<u64> {
    Some(Request::parse(line).ok()?.sum())
}

pub fn by_regex() -> impl Fn(&str) -> Option<u64> {
    let regex = regex::Regex::new(PATTERN).unwrap();
    move |line| {
        let groups = regex.captures(line)?;
        let size = groups.get(6).map(|size| size.as_str().parse()).transpose().ok()?;
        let (ip, time, status) =
            (groups[1].parse().ok()?, groups[2].parse().ok()?, groups[5].parse().ok()?);
        Some(Request { ip, time, method: &groups[3], path: &groups[4], status, size }.sum())
    }
}

pub fn by_hand(line: &str) -> Option<u64> {
    let (ip, rest) = line.split_once(' ')?;
    let (time, rest) = rest.strip_prefix('[')?.split_once(']')?;
    let (method, rest) = rest.strip_prefix(" \"")?.split_once(' ')?;
    let (path, rest) = rest.split_once(' ')?;
    let (status, size) = rest.strip_prefix("HTTP/1.1\" ")?.split_at_checked(3)?;
    if method.is_empty() || path.is_empty() || !method.bytes().all(|byte| byte.is_ascii_uppercase())
    {
        return None;
    }
    let size = match size.strip_prefix(' ')? {
        "-" => None,
        size => Some(number(size)?),
    };
    Some(
        Request {
            ip: ip.parse().ok()?,
            time: number(time)?,
            method,
            path,
            status: number(status)?,
            size,
        }
        .sum(),
    )
}
