//! A text in Perl's syntax in, one in the `regex` crate's out.
//!
//! Classes, flags and literals are left to `regex-syntax`. Each construct that it lacks becomes a capture group with a
//! [`Mark`]. Comments and the white space of the flag `x` are dropped. Each piece remembers where it was written.

use std::ops::Range;

use super::escape::{self, Escape, Flavor, Mark, RECURSION, delimited};
use super::respelt::{Group, Respelt, Use};
use crate::Error;
use crate::syntax::Case;
use crate::syntax::look::Around;
use crate::syntax::settings::Syntax;

pub(super) fn respell<'t>(
    written: &'t str,
    flavor: Flavor,
    syntax: &Syntax,
) -> Result<Respelt<'t>, Error> {
    let groups = vec![Group { name: None, place: 0..written.len() }];
    let (text, places, marks, references, warnings) = Default::default();
    let mut reader = Reader {
        out: Respelt { written, text, places, marks, groups, references, warnings },
        flavor,
        at: 0,
        pieces: Vec::new(),
        flags: Flags {
            is_caseless: syntax.case_insensitive,
            is_spaced: syntax.ignore_whitespace,
            is_crlf: syntax.crlf,
            is_unicode: syntax.unicode,
        },
        open: Vec::new(),
        last: Last::Nothing,
    };
    while reader.skip_blanks()? {
        reader.next()?;
    }
    let Reader { mut out, pieces, .. } = reader;
    if let Some(lost) = out.references.iter().find(|each| each.group >= out.groups.len()) {
        return Err(unknown_group(written, lost.place.clone()));
    }
    // fancy-regex gives a pattern with none of Perl's constructs to `regex-syntax` whole.
    let is_perl =
        |piece: &Piece| !matches!(piece.mark, None | Some(Mark::Group(_) | Mark::Barrier));
    let has_barriers = pieces.iter().any(is_perl);
    for piece in
        pieces.into_iter().filter(|piece| has_barriers || piece.mark != Some(Mark::Barrier))
    {
        out.places.push((out.text.len(), piece.place));
        out.text += &piece.text;
        out.marks.extend(piece.mark);
    }
    Ok(out)
}

struct Piece {
    text: String,
    place: Range<usize>,
    /// That of the capture group which it opens.
    mark: Option<Mark>,
}

/// Those that change how the text is respelt.
#[derive(Clone, Copy)]
struct Flags {
    is_caseless: bool,
    is_spaced: bool,
    is_crlf: bool,
    is_unicode: bool,
}

/// A group that has not been closed: its first piece, its mark, and the flags outside it.
type Open = (usize, Option<Mark>, Flags);

/// What a repetition would apply to, with the first of its pieces.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Last {
    Nothing,
    Bar,
    Atom(usize),
    Repeated(usize),
}

/// What has last been read in a class.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Within {
    /// Its `[`, and any hyphens, which are characters there.
    AfterOpening,
    /// What could start a range.
    AfterItem,
    /// The hyphen of a range.
    Range,
    Between,
}

struct Reader<'t> {
    out: Respelt<'t>,
    flavor: Flavor,
    at: usize,
    pieces: Vec<Piece>,
    flags: Flags,
    open: Vec<Open>,
    last: Last,
}

impl<'t> Reader<'t> {
    fn rest(&self) -> &'t str {
        &self.out.written[self.at..]
    }

    /// Puts `text` in the place of the next `len` bytes.
    fn put(&mut self, len: usize, text: &str, mark: Option<Mark>) {
        self.pieces.push(Piece { text: text.into(), place: self.at..self.at + len, mark });
        self.at += len;
    }

    fn copy(&mut self, len: usize) {
        self.put(len, &self.rest()[..len], None);
    }

    fn error(&self, len: usize, (message, help): (&str, &str)) -> Error {
        Error::syntax(message, self.out.written, self.at..self.at + len).with_help(help)
    }

    /// Passes comments, and white space under `x`. Tells whether any text is left.
    fn skip_blanks(&mut self) -> Result<bool, Error> {
        loop {
            let rest = self.rest();
            self.at += match rest.as_bytes() {
                [b' ' | b'\t' | b'\r' | b'\n', ..] if self.flags.is_spaced => 1,
                [b'#', ..] if self.flags.is_spaced => rest.find('\n').unwrap_or(rest.len()),
                [b'(', b'?', b'#', ..] => comment_len(rest)
                    .ok_or_else(|| self.error(3, ("unclosed comment", "a comment is `(?#...)`")))?,
                bytes => return Ok(!bytes.is_empty()),
            };
        }
    }

    fn next(&mut self) -> Result<(), Error> {
        let rest = self.rest();
        if let (Last::Atom(_), Some((len, count))) = (self.last, self.count()) {
            return self.repetition(len, &count);
        }
        match (rest.as_bytes()[0], self.last) {
            (b'*' | b'+' | b'?', _) => return self.repetition(1, &rest[..1]),
            (b'|', _) => {
                self.copy(1);
                self.last = Last::Bar;
                return Ok(());
            }
            (_, Last::Bar) => self.put(0, "()", Some(Mark::Barrier)),
            _ => {}
        }
        let is_repeated = matches!(self.last, Last::Repeated(_));
        self.last = Last::Atom(self.pieces.len());
        match rest.as_bytes()[0] {
            b'(' => self.group()?,
            b')' => self.close(),
            b'[' => self.class()?,
            b'\\' => self.escape(false)?,
            b'{' => self.brace(is_repeated),
            _ => self.copy(rest.chars().next().map_or(1, char::len_utf8)),
        }
        Ok(())
    }

    /// The length and the plain spelling of the count that starts here, if one does.
    fn count(&self) -> Option<(usize, String)> {
        let is_blank = |c: char| self.flags.is_spaced && c.is_ascii_whitespace();
        let rest = self.rest().strip_prefix('{')?;
        let (inside, end) =
            rest.split_at(rest.find(|c: char| !(c.is_ascii_digit() || c == ',' || is_blank(c)))?);
        let numbers: Vec<_> =
            inside.split(',').map(|number| number.trim_matches(is_blank)).collect();
        let count = match numbers[..] {
            _ if !end.starts_with('}')
                || numbers.iter().any(|number| number.contains(is_blank)) =>
            {
                return None;
            }
            [""] | [_, _, _, ..] => return None,
            ["", max] => format!("{{0,{max}}}"),
            _ => format!("{{{}}}", numbers.join(",")),
        };
        Some((inside.len() + 2, count))
    }

    fn brace(&mut self, is_repeated: bool) {
        if is_repeated && let Some((len, _)) = self.count() {
            self.warn(
                len,
                "after a repetition, these braces are characters",
                r"write `(?:...){n}` to repeat again, or `\{` for the character",
            );
        } else if self.rest()[1..].trim_start().starts_with(|c: char| c.is_ascii_digit()) {
            self.warn(
                1,
                "this `{` starts no count, and so is a character",
                r"a count is `{n}`, `{n,}` or `{n,m}`; write `\{` for the character",
            );
        }
        self.put(1, r"\{", None);
    }

    fn warn(&mut self, len: usize, message: &str, help: &str) {
        if self.out.warnings.is_empty() {
            self.out.warnings.push(self.error(len, (message, help)));
        }
    }

    fn repetition(&mut self, len: usize, operator: &str) -> Result<(), Error> {
        self.put(len, operator, None);
        // With nothing to repeat, `regex-syntax` has the error.
        let (Last::Atom(first) | Last::Repeated(first)) = self.last else { return Ok(()) };
        self.last = Last::Repeated(first);
        if self.skip_blanks()? && self.rest().starts_with('?') {
            self.copy(1);
        }
        if self.rest().starts_with('+') {
            let start = self.pieces[first].place.start;
            self.pieces.insert(
                first,
                Piece { text: "(".into(), place: start..start, mark: Some(Mark::Atomic) },
            );
            self.put(1, ")", None);
        }
        Ok(())
    }

    fn group(&mut self) -> Result<(), Error> {
        let (rest, outside, first) = (self.rest(), self.flags, self.pieces.len());
        if let Some(name) = rest.strip_prefix("(?P").and_then(|rest| delimited(rest, '=', ')')) {
            return self.reference(name.len() + 5, name);
        } else if let Some(verb) = ["(*F)", "(*FAIL)"].iter().find(|verb| rest.starts_with(*verb)) {
            self.put(verb.len(), "[a&&b]", None);
            return Ok(());
        } else if let Some((len, refusal)) = unsupported(&rest.as_bytes()[1..]) {
            return Err(self.error(len, refusal));
        }
        let (len, mark) = match &rest.as_bytes()[1..] {
            [b'?', b'=', ..] => (3, Mark::Around(Around::AHEAD)),
            [b'?', b'!', ..] => (3, Mark::Around(Around::NOT_AHEAD)),
            [b'?', b'<', b'=', ..] => (4, Mark::Around(Around::BEHIND)),
            [b'?', b'<', b'!', ..] => (4, Mark::Around(Around::NOT_BEHIND)),
            [b'?', b'>', ..] => (3, Mark::Atomic),
            [b'?', b'<', ..] => self.named(2, ('<', '>'))?,
            [b'?', b'\'', ..] => self.named(2, ('\'', '\''))?,
            [b'?', b'P', b'<', ..] => self.named(3, ('<', '>'))?,
            [b'?', ..] => {
                self.set_flags();
                return Ok(());
            }
            _ => (1, self.capture(None)),
        };
        self.put(len, "(", Some(mark));
        self.open.push((first, Some(mark), outside));
        self.last = Last::Nothing;
        Ok(())
    }

    /// The group whose name starts so many bytes on.
    fn named(&mut self, skip: usize, (open, close): (char, char)) -> Result<(usize, Mark), Error> {
        let name = delimited(&self.rest()[skip..], open, close).filter(|name| !name.is_empty());
        let mistake = ("expected the name of a group", "a named group is `(?<name>...)`");
        let name = name.ok_or_else(|| self.error(skip + 1, mistake))?;
        Ok((skip + name.len() + 2, self.capture(Some(name))))
    }

    fn capture(&mut self, name: Option<&str>) -> Mark {
        self.out.groups.push(Group { name: name.map(String::from), place: self.at..self.at });
        Mark::Group(self.out.groups.len() - 1)
    }

    /// Reads `(?flags)` or `(?flags:`. Any mistake in them is copied, for `regex-syntax` to report.
    fn set_flags(&mut self) {
        let (rest, outside, first) = (&self.rest()[2..], self.flags, self.pieces.len());
        let (letters, after) =
            rest.split_at(rest.find(|c| !"imsxuUR-".contains(c)).unwrap_or(rest.len()));
        let (on, off) = letters.split_once('-').unwrap_or((letters, ""));
        let flags = &mut self.flags;
        for (letter, flag) in [
            ('i', &mut flags.is_caseless),
            ('x', &mut flags.is_spaced),
            ('R', &mut flags.is_crlf),
            ('u', &mut flags.is_unicode),
        ] {
            *flag = (*flag || on.contains(letter)) && !off.contains(letter);
        }
        // With `x`, `regex-syntax` would drop the white space in classes too.
        let [on, off] = [on, off].map(|letters| letters.replace('x', ""));
        let plain = match letters.contains('x') {
            true if off.is_empty() => on,
            true => format!("{on}-{off}"),
            false => letters.into(),
        };
        let end = &after[..after.chars().next().map_or(0, char::len_utf8)];
        let is_void = plain.is_empty() && !letters.is_empty() && end == ")";
        let text = if is_void { String::new() } else { format!("(?{plain}{end}") };
        self.put(2 + letters.len() + end.len(), &text, None);
        if end == ":" {
            self.open.push((first, None, outside));
        }
        self.last = Last::Nothing;
    }

    fn close(&mut self) {
        self.copy(1);
        let Some((first, mark, outside)) = self.open.pop() else { return };
        (self.flags, self.last) = (outside, Last::Atom(first));
        if let Some(Mark::Group(index)) = mark {
            self.out.groups[index].place.end = self.at;
        }
    }

    /// The class must end where it will for `regex-syntax`, which takes a `[` that ends a range as a character.
    fn class(&mut self) -> Result<(), Error> {
        let (mut depth, mut within) = (0, Within::Between);
        while let Some(symbol) = self.rest().chars().next() {
            let starts = |forms: &[&str]| forms.iter().any(|form| self.rest().starts_with(form));
            let before = std::mem::replace(&mut within, Within::Between);
            within = match (before, symbol) {
                (Within::Range, _) | (_, '[' | ']') => Within::Between,
                (Within::AfterOpening, '-') => Within::AfterOpening,
                _ if starts(&["&&", "--", "~~"]) => {
                    self.copy(2);
                    continue;
                }
                (Within::AfterItem, '-') if !starts(&["-]"]) => Within::Range,
                _ => Within::AfterItem,
            };
            match symbol {
                '[' if before == Within::Range => self.copy(1),
                '\\' => self.escape(true)?,
                // A `]` that comes first is a character.
                '[' => {
                    depth += 1;
                    let opener =
                        ["[^]", "[]", "[^"].into_iter().find(|each| self.rest().starts_with(each));
                    self.copy(opener.map_or(1, str::len));
                    if opener.is_none_or(|opener| !opener.ends_with(']')) {
                        within = Within::AfterOpening;
                    }
                }
                _ => {
                    if self.flags.is_spaced && (symbol.is_whitespace() || symbol == '#') {
                        self.warn(
                            symbol.len_utf8(),
                            "beside Perl's constructs, the flag `x` does not reach into a class",
                            r"put a `\` before this character to keep it, or remove it",
                        );
                    }
                    depth -= usize::from(symbol == ']');
                    self.copy(symbol.len_utf8());
                }
            }
            if depth == 0 {
                break;
            }
        }
        Ok(())
    }

    fn escape(&mut self, is_in_class: bool) -> Result<(), Error> {
        let (len, escape) = escape::read(self.rest(), is_in_class, self.flavor);
        match escape {
            Escape::Same => self.copy(len),
            Escape::Respelt(text) => self.put(len, &text, None),
            Escape::Mark(Mark::Keep)
                if self.open.iter().any(|open| matches!(open.1, Some(Mark::Around(_)))) =>
            {
                return Err(
                    self.error(len, (r"`\K` cannot be in a look-around", "move it outside"))
                );
            }
            Escape::Mark(mark) => self.put(len, "()", Some(mark)),
            Escape::Reference(name) => self.reference(len, name)?,
            Escape::LastLineEnd => {
                let text = if self.flags.is_crlf { r"([\r\n]*\z)" } else { r"(\n*\z)" };
                self.put(len, text, Some(Mark::Around(Around::AHEAD)));
            }
            Escape::LineBreak => {
                let wide = if self.flags.is_unicode { r"\x{85}\x{2028}\x{2029}" } else { "" };
                self.put(len, &format!(r"(\r\n|[\n-\r{wide}])"), Some(Mark::Atomic));
            }
            Escape::Refused(message, help) => return Err(self.error(len, (message, help))),
        }
        Ok(())
    }

    fn reference(&mut self, len: usize, name: &str) -> Result<(), Error> {
        let (groups, place) = (&self.out.groups, self.at..self.at + len);
        let group = match name.parse::<isize>() {
            Ok(back @ ..0) => groups.len().checked_add_signed(back),
            Ok(ahead) if name.starts_with('+') => (groups.len() - 1).checked_add_signed(ahead),
            Ok(number) => Some(number as usize),
            Err(_) => groups.iter().rposition(|group| group.name.as_deref() == Some(name)),
        };
        let group = group
            .filter(|&group| group > 0)
            .ok_or_else(|| unknown_group(self.out.written, place.clone()))?;
        let case = match self.flags {
            Flags { is_caseless: false, .. } => Case::Same,
            Flags { is_unicode: false, .. } => Case::AnyAscii,
            _ => Case::Any,
        };
        // `regex-syntax` would not repeat a group that is empty.
        self.put(len, "(a)", Some(Mark::Backreference(self.out.references.len())));
        self.out.references.push(Use { group, case, place });
        Ok(())
    }
}

fn unknown_group(text: &str, place: Range<usize>) -> Error {
    Error::syntax("this backreference is to no group before it", text, place).with_help(
        r"groups are numbered from 1, by their `(`; write a character's number as `\x41`",
    )
}

/// The length of the `(?#...)` with which `text` starts.
fn comment_len(text: &str) -> Option<usize> {
    let mut bytes = text.bytes().enumerate();
    loop {
        match bytes.next()? {
            (at, b')') => return Some(at + 1),
            (_, b'\\') => _ = bytes.next(),
            _ => {}
        }
    }
}

/// The length of an opener that is not supported, with a message and help. `opener` comes after the `(`.
fn unsupported(opener: &[u8]) -> Option<(usize, (&'static str, &'static str))> {
    Some(match opener {
        [b'?', b'(', ..] => (
            3,
            ("conditionals are not supported", "write a branch for each case, as in `(?:<a>|a)`"),
        ),
        [b'?', b'~', ..] => (
            3,
            (
                "the absent operator is not supported",
                "write `(?:(?!word).)*` for text without a word",
            ),
        ),
        [b'?', b'|', ..] => (
            3,
            (
                "branch reset groups are not supported",
                "write `(?:...)`, and take the group that has matched",
            ),
        ),
        [b'?', b'&' | b'0'..=b'9', ..] => (3, RECURSION),
        [b'?', b'P', b'>', ..] | [b'?', b'+' | b'-', b'0'..=b'9', ..] => (4, RECURSION),
        [b'*', b'A'..=b'Z', ..] => (
            3,
            (
                "backtracking control verbs are not supported",
                "an atomic group, `(?>...)`, can often stand in for one",
            ),
        ),
        _ => return None,
    })
}
