//! A template with `$1`, `$name` and `${name}` in, pieces of output out.

use crate::{Captures, Haystack};

/// Passes `template` to `out` piece by piece, with each reference replaced by its group. As in the
/// `regex` crate, a group that is unknown or absent gives nothing, `$$` gives `$`, and a `$` that
/// starts no reference stays.
pub(crate) fn expand<H: Haystack + ?Sized, R: AsRef<[usize]> + ?Sized>(
    captures: &Captures<'_, H, R>,
    template: &H,
    out: &mut (impl FnMut(&H) + ?Sized),
) {
    let bytes: &[u8] = template.as_ref();
    let mut at = 0;
    while let Some(dollar) = bytes[at..].iter().position(|&byte| byte == b'$').map(|i| at + i) {
        let rest = &bytes[dollar + 1..];
        let Some((name, len)) = reference(rest) else {
            out(template.part(at..dollar + 1));
            at = dollar + 1 + usize::from(rest.starts_with(b"$"));
            continue;
        };
        out(template.part(at..dollar));
        if let Some(group) = name.parse().map_or_else(|_| captures.name(name), |i| captures.get(i))
        {
            out(group.part());
        }
        at = dollar + 1 + len;
    }
    out(template.part(at..bytes.len()));
}

/// The template, if it is the same for every match.
#[inline]
pub(crate) fn constant<H: Haystack + ?Sized>(template: &H) -> Option<&H> {
    // A template is short and often a constant, for which this loop folds and `contains` does not.
    template.as_ref().iter().all(|&byte| byte != b'$').then_some(template)
}

/// The name that follows a `$`, and the bytes that it takes up.
#[inline]
fn reference(rest: &[u8]) -> Option<(&str, usize)> {
    let (name, len) = if let Some(inner) = rest.strip_prefix(b"{") {
        let close = inner.iter().position(|&byte| byte == b'}')?;
        (&inner[..close], close + 2)
    } else {
        let len = rest.iter().take_while(|&&b| b.is_ascii_alphanumeric() || b == b'_').count();
        (rest.get(..len).filter(|name| !name.is_empty())?, len)
    };
    Some((core::str::from_utf8(name).ok()?, len))
}
