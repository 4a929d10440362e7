//! A state's name in, the parts that a textbook sets differently out: `q0` and `q_0` are *q* with a
//! subscript, also inside `{q0,q1}`.

pub enum Part<'t> {
    Letters(&'t str),
    Subscript(String),
    Other(&'t str),
}

pub fn parts(mut name: &str) -> Vec<Part<'_>> {
    let mut parts = Vec::new();
    while let Some(first) = name.chars().next() {
        let letters = run(name, |c| c.is_ascii_alphabetic() || ('α'..='ω').contains(&c));
        if letters.is_empty() {
            parts.push(Part::Other(&name[..first.len_utf8()]));
            name = &name[first.len_utf8()..];
            continue;
        }
        parts.push(Part::Letters(letters));
        name = &name[letters.len()..];
        // Digits after a whole word, as in `mod3`, are part of the word.
        if let Some((index, rest)) = subscript(name).filter(|_| letters.chars().count() == 1) {
            parts.push(Part::Subscript(index));
            name = rest;
        }
    }
    parts
}

fn run(text: &str, is_in: impl Fn(char) -> bool) -> &str {
    &text[..text.find(|c| !is_in(c)).unwrap_or(text.len())]
}

/// The subscript that starts `text`, and the rest.
fn subscript(text: &str) -> Option<(String, &str)> {
    let is_plain = |c: char| c.is_ascii_alphanumeric();
    let (index, length) = match (text.strip_prefix("_{"), text.strip_prefix('_')) {
        (Some(rest), _) => Some(run(rest, is_plain))
            .filter(|own| rest[own.len()..].starts_with('}'))
            .map(|own| (own, own.len() + 3))?,
        (_, Some(rest)) => (run(rest, is_plain), 1 + run(rest, is_plain).len()),
        _ => Some(run(text, |c| c.is_ascii_digit() || ('₀'..='₉').contains(&c)))
            .map(|own| (own, own.len()))?,
    };
    let upright = |c: char| char::from_digit((c as u32).wrapping_sub('₀' as u32), 10).unwrap_or(c);
    (!index.is_empty()).then(|| (index.chars().map(upright).collect(), &text[length..]))
}
