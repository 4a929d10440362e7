//! Fields and a pattern in; out, the group of each field, or every mistake between the two.

use automata_core::Pattern;
use automata_core::lower::fields::{Arm, Numbers, numbers, presence};
use automata_core::lower::{Presence, sort_by_number};
use syn::{Error, Result};

use super::read::{Conversion, Field, Fields};
use crate::pattern::Resolved;

const INTEGERS: [&str; 12] =
    ["u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize"];

/// A pattern, and the fields that it fills.
pub(crate) struct Bound {
    pub(crate) resolved: Resolved,
    pub(crate) pattern: Pattern,
    /// In the order of their groups.
    pub(super) fields: Vec<BoundField>,
}

pub(super) struct BoundField {
    pub(super) field: Field,
    group: usize,
    pub(super) radix: u8,
    pub(super) numbers: Numbers,
}

impl Bound {
    pub(crate) fn new(fields: &Fields, resolved: Resolved, pattern: Pattern) -> Result<Self> {
        let (names, presence) = (pattern.group_names(), presence(&pattern));
        let (mut bound, mut mistakes) = (Vec::new(), Vec::new());
        for (index, field) in fields.list.iter().enumerate() {
            let name = field.name();
            // A name that is given twice means its last group.
            let group = match fields.is_tuple {
                true => Some(index + 1).filter(|&group| group < names.len()),
                false => names.iter().rposition(|group| group.as_ref() == Some(&name)),
            };
            let Some(group) = group else {
                let help =
                    if fields.is_tuple { "`(...)`".into() } else { format!("`(?<{name}>...)`") };
                mistakes.push(Error::new(
                    field.span,
                    format!("the field `{name}` has no group\nhelp: add {help} to the pattern"),
                ));
                continue;
            };
            let radix = if let Conversion::Radix(radix) = field.conversion { radix } else { 10 };
            let is_converted = !matches!(field.conversion, Conversion::With(_));
            // A reference or a function has no use for the numbers.
            let may_be_integer = is_converted && !field.kind.to_string().starts_with('&');
            let numbers =
                if may_be_integer { numbers(&pattern, group, radix.into()) } else { Numbers::Some };
            let mistake = if presence[group] == Presence::Sometimes && !field.is_optional {
                Some(format!(
                    "the group of `{name}` may be absent from a match\nhelp: make the field an `Option`"
                ))
            } else {
                (numbers == Numbers::None && INTEGERS.contains(&field.kind.to_string().as_str())).then(|| {
                    format!(
                        "the group of `{name}` matches no integer in radix {radix}\n\
                         help: put only the sign and the digits in the group, or give the field `radix` or `with`"
                    )
                })
            };
            mistakes.extend(mistake.map(|message| Error::new(field.span, message)));
            bound.push(BoundField { field: field.clone(), group, radix, numbers });
        }
        for (group, name) in names.iter().enumerate().skip(1) {
            let is_used = |name: &String| fields.list.iter().any(|field| field.name() == *name);
            match name {
                _ if fields.is_tuple && group <= fields.list.len() => {}
                Some(name) if name.starts_with('_') || (!fields.is_tuple && is_used(name)) => {}
                Some(name) => mistakes.push(without_field(&resolved, name)),
                None if fields.is_tuple => {
                    let message = format!("group {group} has no field");
                    mistakes.push(resolved.error(
                        None,
                        &message,
                        "add a field, or write `(?:...)` for a group that is not read",
                    ));
                }
                None => {}
            }
        }
        if let Some(all) = mistakes.into_iter().reduce(|mut all, next| {
            all.combine(next);
            all
        }) {
            return Err(all);
        }
        sort_by_number(&mut bound, &|each| each.group as u64);
        Ok(Self { resolved, pattern, fields: bound })
    }

    pub(super) fn arm(&self) -> Arm<'_> {
        Arm { pattern: &self.pattern, groups: self.fields.iter().map(|each| each.group).collect() }
    }
}

fn without_field(resolved: &Resolved, name: &str) -> Error {
    let place = [format!("<{name}>"), format!("'{name}'")].iter().find_map(|written| {
        let opens =
            |&at: &usize| ["(?", "(?P"].iter().any(|open| resolved.text[..at].ends_with(open));
        resolved
            .text
            .match_indices(written)
            .map(|(at, _)| at)
            .find(opens)
            .map(|at| at + 1..at + 1 + name.len())
    });
    let help = "add a field of that name, or start the group's name with `_`";
    resolved.error(place, &format!("the group `{name}` has no field"), help)
}
