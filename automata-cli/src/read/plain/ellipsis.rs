//! Text in, the same with each list such as `1, 2, …, 9`, `a | … | z` or `q0, …, q3` written out.
//!
//! An ellipsis whose meaning is not plain from its neighbours stays, for a reader to complain of.

use super::rewrite::Output;
use super::untouched::visit_places;
use crate::error::Result;

pub const SPELLINGS: [&str; 3] = ["…", "⋯", "..."];
/// The most items that one ellipsis stands for, and the most bytes that all of them add.
const ITEM_LIMIT: u32 = 1_000;
const GROWTH_LIMIT: usize = 1 << 20;
/// The most bytes in an item.
const NAME_LIMIT: usize = 20;

pub fn write_out(text: &str, out: &mut Output) -> Result<()> {
    let mut done = 0;
    visit_places(text, |at, rest| {
        let Some(dots) = SPELLINGS.iter().find(|dots| rest.starts_with(**dots)) else { return 0 };
        let has_room = out.text().len() < done + GROWTH_LIMIT;
        if let Some((items, length)) =
            missing(&text[..at], &rest[dots.len()..]).filter(|_| has_room)
        {
            out.copy(text, done..at);
            out.push(&items, at);
            done = at + dots.len() + length;
        }
        done.saturating_sub(at).max(dots.len())
    });
    out.copy(text, done..text.len());
    Ok(())
}

/// The items that are left out between two parts of a list, each with a separator after it, and the
/// number of bytes of `after` that come before its first item.
fn missing(before: &str, after: &str) -> Option<(String, usize)> {
    let separator =
        before.trim_end_matches(' ').chars().next_back().filter(|c| ",|+∪".contains(*c))?;
    let (before, first) = last_item(before, separator)?;
    let rest = after.trim_start_matches([' ', separator]);
    let last = Item::of(&rest[..rest.find(|c| !is_name(c)).unwrap_or(rest.len())])?;
    let earlier = last_item(before, separator).map(|(_, item)| item);
    let step = match earlier.filter(|earlier| earlier.family == first.family) {
        Some(earlier) => {
            first.number.checked_sub(earlier.number).filter(|step| (1..10).contains(step))?
        }
        None => 1,
    };
    let distance = last.number.checked_sub(first.number)?;
    let is_regular = last.family == first.family && distance % step == 0;
    (is_regular && (1..=ITEM_LIMIT).contains(&distance)).then(|| {
        let numbers = (first.number..last.number).step_by(step as usize).skip(1);
        let items = numbers.map(|number| format!("{}{separator}", first.family.spell(number)));
        (items.collect(), after.len() - rest.len())
    })
}

/// The item before the `separator` that ends `text`, and all that comes before that item.
fn last_item(text: &str, separator: char) -> Option<(&str, Item<'_>)> {
    let text = text.trim_end_matches(' ').strip_suffix(separator)?.trim_end_matches(' ');
    let length =
        text.bytes().rev().take(NAME_LIMIT).take_while(|&byte| is_name(byte.into())).count();
    let (before, item) = text.split_at(text.len() - length);
    Some((before, Item::of(item).filter(|_| !before.ends_with('^'))?))
}

fn is_name(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Family<'t> {
    /// The letters of one case, which are counted from this one.
    Letters(u8),
    /// Numbers after this stem, which may be empty.
    Numbers(&'t str),
}

impl Family<'_> {
    fn spell(self, number: u32) -> String {
        match self {
            Self::Letters(first) => char::from(first + number as u8).to_string(),
            Self::Numbers(stem) => format!("{stem}{number}"),
        }
    }
}

struct Item<'t> {
    family: Family<'t>,
    number: u32,
}

impl<'t> Item<'t> {
    fn of(text: &'t str) -> Option<Self> {
        if let &[letter] = text.as_bytes()
            && letter.is_ascii_alphabetic()
        {
            let first = if letter.is_ascii_lowercase() { b'a' } else { b'A' };
            return Some(Self { family: Family::Letters(first), number: (letter - first).into() });
        }
        let stem = text.trim_end_matches(|c: char| c.is_ascii_digit());
        let (family, number) = (Family::Numbers(stem), text[stem.len()..].parse().ok()?);
        // A word such as `007` is no number.
        (family.spell(number) == text).then_some(Self { family, number })
    }
}
