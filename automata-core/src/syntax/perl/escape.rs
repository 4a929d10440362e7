//! An escape of Perl's syntax in; its length, and what it stands for, out.

use crate::syntax::look::Around;

/// Whose reading a pattern gets where Perl's, Oniguruma's and the `regex` crate's differ.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Flavor {
    /// That of `regex` if it accepts the pattern, and otherwise that of fancy-regex, but with no `\h`.
    #[default]
    Regex,
    /// Always that of fancy-regex.
    Fancy,
}

/// What a capture group of the respelt text stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Mark {
    Group(usize),
    Around(Around),
    Atomic,
    /// With its number among the pattern's references.
    Backreference(usize),
    /// `\K`.
    Keep,
    /// `\G`.
    Origin,
    /// Starts a branch, so that `regex-syntax` does not move what the branches share out of their union. That can
    /// change which match is preferred.
    Barrier,
}

pub(super) enum Escape<'t> {
    /// `regex-syntax` reads it in the same way, or refuses it for the right reason.
    Same,
    Respelt(String),
    Mark(Mark),
    /// A backreference, by its group's name, number or distance.
    Reference(&'t str),
    /// `\Z`.
    LastLineEnd,
    /// `\R`.
    LineBreak,
    /// A message and help.
    Refused(&'static str, &'static str),
}

pub(super) const RECURSION: (&str, &str) = (
    "recursion and calls of groups are not supported",
    "no finite automaton can recurse; write the group out, or name it with `let` and use `(?&name)`",
);

/// `text` starts with the backslash.
pub(super) fn read(text: &str, is_in_class: bool, flavor: Flavor) -> (usize, Escape<'_>) {
    let Some(letter) = text[1..].chars().next() else { return (1, Escape::Same) };
    let (short, rest) = (1 + letter.len_utf8(), &text[1 + letter.len_utf8()..]);
    let respelt = |text: &str| (short, Escape::Respelt(text.into()));
    let refused = |message, help| (short, Escape::Refused(message, help));
    match letter {
        '0'..='9' if letter == '0' || is_in_class => {
            refused("octal escapes are not supported", r"write a character's number as `\x41`")
        }
        '1'..='9' => {
            let digits = text[1..].bytes().take_while(u8::is_ascii_digit).count();
            (1 + digits, Escape::Reference(&text[1..=digits]))
        }
        'b' if is_in_class => respelt(r"\x08"),
        'k' | 'A' | 'z' | 'B' | 'K' | 'G' | 'R' | '<' | '>' if is_in_class => respelt(&text[1..2]),
        'k' => match delimited(rest, '<', '>').or_else(|| delimited(rest, '\'', '\'')) {
            Some(name) => (short + name.len() + 2, Escape::Reference(name)),
            None => refused("expected the name of a group", r"a backreference is `\k<name>`"),
        },
        'g' => refused(RECURSION.0, RECURSION.1),
        'K' => (short, Escape::Mark(Mark::Keep)),
        'G' => (short, Escape::Mark(Mark::Origin)),
        'Z' if !is_in_class => (short, Escape::LastLineEnd),
        'R' => (short, Escape::LineBreak),
        'O' if !is_in_class => respelt("(?s:.)"),
        'N' if !is_in_class => respelt(r"[^\n]"),
        'e' => respelt(r"\x1B"),
        'h' if flavor == Flavor::Fancy => respelt("[0-9A-Fa-f]"),
        'H' if flavor == Flavor::Fancy => respelt("[^0-9A-Fa-f]"),
        'h' | 'H' => refused(
            r"`\h` is a blank in Perl and PCRE, but a hex digit in Oniguruma and fancy-regex",
            r"write `[\t\p{Zs}]` for a blank or `[0-9A-Fa-f]` for a hex digit, and `[^...]` for `\H`",
        ),
        'Q' | 'E' => refused(
            r"quoting with `\Q...\E` is not supported",
            r"put a `\` before each special character",
        ),
        'X' => refused(
            r"`\X`, a grapheme cluster, is not supported",
            r"`\P{M}\p{M}*` matches a character and its marks",
        ),
        'c' => refused(
            r"control characters as `\cA` are not supported",
            r"write a character's number as `\x01`",
        ),
        'p' | 'P' => match delimited(rest, '{', '}') {
            Some(name) => (short + name.len() + 2, property(name, letter == 'P')),
            None => (short + rest.chars().next().map_or(0, char::len_utf8), Escape::Same),
        },
        'x' | 'u' | 'U' => {
            let most =
                [('x', 2), ('u', 4)].iter().find(|each| each.0 == letter).map_or(8, |each| each.1);
            let digits = rest.bytes().take(most).take_while(u8::is_ascii_hexdigit).count();
            (
                short + delimited(rest, '{', '}').map_or(digits, |number| number.len() + 2),
                Escape::Same,
            )
        }
        'b' => {
            let name =
                delimited(rest, '{', '}').filter(|name| name.starts_with(char::is_alphabetic));
            (short + name.map_or(0, |name| name.len() + 2), Escape::Same)
        }
        _ if letter.is_ascii() => (short, Escape::Same),
        _ => respelt(&text[1..short]),
    }
}

/// What stands between `open`, with which `text` starts, and the next `close`.
pub(super) fn delimited(text: &str, open: char, close: char) -> Option<&str> {
    Some(text.strip_prefix(open)?.split_once(close)?.0)
}

/// The POSIX names that Unicode lacks, and Oniguruma's `^`.
fn property(name: &str, is_negated: bool) -> Escape<'static> {
    let plain = name.strip_prefix('^');
    let is_negated = is_negated != plain.is_some();
    let class = match plain.unwrap_or(name).to_ascii_lowercase().as_str() {
        "alnum" => r"\p{alpha}\p{digit}".into(),
        "blank" => r"\p{Zs}\t".into(),
        "word" => r"\w".into(),
        "graph" => r"[^\p{White_Space}\p{C}]".into(),
        "print" => r"\P{C}".into(),
        "cs" => r"\P{any}".into(),
        other if plain.is_some() => format!(r"\p{{{other}}}"),
        _ => return Escape::Same,
    };
    Escape::Respelt(format!("[{}{class}]", if is_negated { "^" } else { "" }))
}
