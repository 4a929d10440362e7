//! An expression with what people paste around it in, a pattern out.
//!
//! Quotes, a name and a full stop are taken off. Any other sign is a symbol, so whatever was not
//! understood ends up in the alphabet. One guard looks there, and says what was read.

use std::ops::Range;

use automata_core::{Limits, Lookalike, Pattern, SymbolSet};

use super::conventions::Markup;
use super::expression::LATEX_ESCAPES;
use super::line::{QUOTES, group, inside};
use super::plain::Plain;
use super::{Conventions, expression};
use crate::error::{Error, Result, cite};

/// The words that people write for an operator.
const OPERATORS: [&str; 8] = ["or", "and", "not", "star", "plus", "union", "minus", "rev"];

pub fn read(text: &str, conventions: &Conventions, warnings: &mut Vec<Error>) -> Result<Pattern> {
    if let Some(error) = flags(text.trim()) {
        return Err(error);
    }
    // The parser would refuse this too, but only after it has read all of it.
    if text.bytes().filter(u8::is_ascii_alphanumeric).count() > 2 * Limits::EXPANDED_SIZE {
        return Err(Error::new(format!(
            "the expression passes the size limit of {} symbols",
            Limits::EXPANDED_SIZE
        )));
    }
    let (body, name) = unwrapped(text, conventions);
    let mut plain = Plain::new(text);
    plain.rewrite(|text, out| {
        for (at, c) in text[body.clone()].char_indices().map(|(at, c)| (body.start + at, c)) {
            match c {
                _ if conventions.markup == Markup::None => out.copy(text, at..at + c.len_utf8()),
                // Mathematics ignores spaces. Those beside a sign such as `U` or `-` make it an operator.
                ' ' if !out.text().ends_with(|c| c == '\\' || needs_space(c))
                    && !text[at + 1..].starts_with(needs_space) => {}
                '⊕' => out.push(r"\oplus ", at),
                _ => out.copy(text, at..at + c.len_utf8()),
            }
        }
        Ok(())
    })?;
    let mut own = Vec::new();
    let pattern = expression::textbook(&plain.text, conventions, &mut own)
        .map_err(|error| plain.place(unknown_command(error, &plain.text)))?;
    if conventions.alphabet.is_none() {
        if let Some(at) =
            plain.text.find(['…', '⋯']).filter(|&at| !plain.text[..at].ends_with('\\'))
        {
            let error = Error::in_text(
                "it is not plain what these dots leave out",
                &plain.text,
                at..at + 3,
            );
            return Err(
                plain.place(error.help("write a list as `{1,2,…,9}`, and repetition as `a*`"))
            );
        }
        own.extend(guard(&plain.text, pattern.alphabet(), name, conventions, &own));
    }
    warnings.extend(own.into_iter().map(|warning| plain.place(warning)));
    Ok(pattern)
}

fn needs_space(c: char) -> bool {
    c != 'e' && Lookalike::of(c.encode_utf8(&mut [0; 4])).is_some()
}

/// The error for a regex with flags after it, as JavaScript and Perl write them.
pub fn flags(text: &str) -> Option<Error> {
    let (regex, flags) = text.strip_prefix('/')?.rsplit_once('/')?;
    let is_flags = (1..=4).contains(&flags.len()) && flags.chars().all(|c| "gimsuxy".contains(c));
    let kept: String = flags.chars().filter(|&c| "imsx".contains(c)).collect();
    let meant = if kept.is_empty() { format!("/{regex}/") } else { format!("/(?{kept}){regex}/") };
    is_flags.then(|| {
        Error::new(format!("the flags {} cannot follow the last slash", cite(flags))).help(format!(
            "write {}: flags go inside, and a search finds every match without `g`",
            cite(&meant)
        ))
    })
}

/// `error`, or if it is about the start of a word after a backslash, that this is no known command.
fn unknown_command(error: Error, text: &str) -> Error {
    let Some(start) = error.span.as_ref().map(|span| span.start) else { return error };
    let letters = text[start..].bytes().skip(1).take_while(u8::is_ascii_alphabetic).count();
    if letters < 3 || !text[start..].starts_with('\\') {
        return error;
    }
    let span = start..start + 1 + letters;
    let message = format!("{} is no command that is known here", cite(&text[span.clone()]));
    Error::in_text(&message, text, span)
        .help("write what it stands for, or put regex syntax between slashes")
}

/// The part of `text` that is the expression, and the name that it is given, if any.
pub fn unwrapped<'t>(text: &'t str, conventions: &Conventions) -> (Range<usize>, Option<&'t str>) {
    let is_free = |sign: char| conventions.alphabet.as_ref().is_none_or(|own| !own.contains(sign));
    let (mut body, mut name) = (text, None);
    // Each turn takes off one layer, and nobody writes more than a few.
    for _ in 0..6 {
        let whole = body.trim();
        let quoted = QUOTES.iter().filter(|(open, _)| is_free(*open)).find_map(|&(open, close)| {
            let inner = whole.strip_prefix(open)?.strip_suffix(close)?;
            (!inner.contains([open, close]) && !inner.is_empty() && !inner.ends_with('\\'))
                .then_some(inner)
        });
        let defined = whole
            .split_once('=')
            .filter(|(left, right)| is_free('=') && is_definition(left, right));
        let applied = whole.strip_prefix('L').filter(|_| is_free('L')).and_then(group);
        let applied =
            applied.filter(|(_, rest)| rest.is_empty()).and_then(|(own, _)| inside(own, "(", ")"));
        let is_stop = |c| c == '.' || conventions.markup == Markup::Latex && ",;".contains(c);
        let stopped = whole.strip_suffix(is_stop).filter(|rest| {
            !rest.ends_with(['\\', '.'])
                && (conventions.markup == Markup::Latex
                    || rest.ends_with([')', '*', '}', '\'', '"', '”']))
        });
        name = name.or(defined.map(|(left, _)| left.trim()));
        match stopped.or(quoted).or(defined.map(|(_, right)| right)).or(applied) {
            Some(inner) => body = inner,
            None => break,
        }
    }
    let start = body.as_ptr().addr() - text.as_ptr().addr();
    (start..start + body.len(), name)
}

/// Whether `left = right` gives an expression a name such as `L`, `r_1` or `L(M)`. Without a space
/// or an operator, `x=1` is a word.
fn is_definition(left: &str, right: &str) -> bool {
    let name =
        left.trim().trim_start_matches("Let ").trim_start_matches("let ").trim_matches([':', ' ']);
    let name =
        name.strip_suffix(')').and_then(|own| own.split_once('(')).map_or(name, |(own, _)| own);
    let mut letters = name.chars();
    let is_name = letters.next().is_some_and(char::is_alphabetic)
        && (letters.as_str().starts_with('_')
            || letters.all(|c| c.is_numeric() || "'′".contains(c)))
        && name.chars().all(|c| c.is_alphanumeric() || "_'′{}".contains(c));
    let is_usual = name.starts_with(|c: char| c.is_uppercase() || "rα".contains(c));
    (is_name || ["re", "RE", "regex"].contains(&name))
        && !right.trim().is_empty()
        && (right.starts_with(' ')
            || is_usual && right.contains(['*', '+', '|', '∪', '^', '{', '(']))
}

/// The warning for an expression whose symbols are unlikely ones, apart from those that are `known`
/// to have a warning already.
fn guard(
    text: &str,
    alphabet: &SymbolSet,
    name: Option<&str>,
    conventions: &Conventions,
    known: &[Error],
) -> Option<Error> {
    let warned: Vec<_> = known.iter().filter_map(|own| text.get(own.span.clone()?)).collect();
    let mut bare = String::new();
    let (mut chars, mut latex) = (text.chars(), None);
    while let Some(c) = chars.next() {
        let escaped = if c == '\\' { chars.next() } else { None };
        latex = latex
            .or(escaped.filter(|&sign| LATEX_ESCAPES.contains(sign) && alphabet.contains(sign)));
        bare.push(if escaped.is_some() { ' ' } else { c });
    }
    let is_wrapped = |[open, close]: [&str; 2]| {
        inside(text.trim(), open, close).is_some_and(|inner| inner.contains(['*', '+']))
    };
    let latex = latex
        .or(is_wrapped([r"\(", r"\)"]).then_some('('))
        .or(is_wrapped([r"\[", r"\]"]).then_some('['));
    let bare = warned.iter().fold(bare, |bare, sign| bare.replace(sign, " "));
    let (what, help) = if let Some(name) =
        name.filter(|name| name.parse().is_ok_and(|c| alphabet.contains(c)))
    {
        (
            name.to_owned(),
            format!("for a grammar, write {}", cite(&format!("{name} -> {}", text.trim()))),
        )
    } else if let Some(sign) = latex.filter(|_| conventions.markup == Markup::None) {
        (format!("\\{sign}"), "for LaTeX's meaning, put the expression between two `$`".to_owned())
    } else if let Some(sign) = bare.chars().find(|&c| alphabet.contains(c) && is_punctuation(c)) {
        (
            sign.to_string(),
            "take out what is no part of the expression; regex syntax goes between two `/`"
                .to_owned(),
        )
    } else {
        let help =
            "the operators are `+`, `*`, `&`, `~` and `^R`, and a name cannot stand for a language";
        (prose(&bare, alphabet)?.to_owned(), help.to_owned())
    };
    let shown: Vec<_> = alphabet.chars().take(20).map(|c| cite(&c.to_string())).collect();
    let message = format!(
        "{} in {} is read as {}, so the alphabet is {}{}",
        cite(&what),
        cite(text.trim()),
        if what.trim_start_matches('\\').chars().count() > 1 { "letters" } else { "a symbol" },
        shown.join(" "),
        if alphabet.len() > shown.len() { " …" } else { "" }
    );
    Some(
        Error::new(message)
            .help(format!("{help}; if that alphabet is meant, give it as `--alphabet`")),
    )
}

/// Whether `c` is an unlikely symbol, unless a backslash comes before it.
pub fn is_punctuation(c: char) -> bool {
    !c.is_alphanumeric() && !" #".contains(c) && !is_operator(c)
}

/// Whether `c` is a symbol only with a backslash before it.
pub fn is_operator(c: char) -> bool {
    "()*∗⁺~¬·∘&∩∖−+∪|∅^{}\\".contains(c)
}

/// A run of letters in `text` that looks like a word of English or the name of a language.
fn prose<'t>(text: &'t str, alphabet: &SymbolSet) -> Option<&'t str> {
    let count =
        |letters: std::ops::RangeInclusive<char>| alphabet.intersection(&letters.into()).len();
    let is_name =
        |c: char| "LRS".contains(c) && alphabet.contains(c) && alphabet.len() > count('A'..='Z');
    let runs = text.split_inclusive(|c: char| !c.is_ascii_alphabetic());
    let mut found = runs.filter_map(|run| {
        let word = run.trim_end_matches(|c: char| !c.is_ascii_alphabetic());
        let letters = word.chars().collect::<SymbolSet>().intersection(alphabet);
        let has_late_letter = letters.chars().any(|c| ('f'..='w').contains(&c));
        let is_call = run.ends_with('(') && letters.len() > 2 && has_late_letter;
        let is_sentence = word.len() == text.trim().len() && letters.len() > 4 && has_late_letter;
        // Between symbols such as `a` and `b`, an operator's name stands out by its other letters.
        let core = word.trim_matches(['a', 'b', 'c']).to_lowercase();
        let is_operator = OPERATORS.iter().any(|own| own.trim_matches(['a', 'b', 'c']) == core);
        (is_call || is_sentence || is_operator && has_late_letter).then_some(word)
    });
    found.next().or_else(|| text.matches(is_name).next().filter(|_| count('A'..='Z') <= 2))
}
