//! The `regex` crate's syntax in, an expression and the names of its groups out.

use std::ops::Range;

use regex_syntax::ast::{self, Ast};
use regex_syntax::hir::{self, Capture, Class, Hir, HirKind};

use super::folding::{Folding, prepare_classes};
use super::look::{Around, Look, Words};
pub use super::settings::Input;
use super::settings::Syntax;
use super::{Expr, Greed, Tree, repeated_size, too_deep, too_large};
use crate::symbol::RAW;
use crate::{Error, ErrorKind, Limits, SymbolSet};

pub(crate) fn parse(text: &str, input: Input, syntax: &Syntax) -> Result<Tree, Error> {
    let (ast, hir) = translate(text, input, syntax)?;
    let mut names = vec![None];
    let mut expr = lower(&hir, &mut |group, inner| {
        let index = group.index as usize;
        names.resize(names.len().max(index + 1), None);
        names[index] = group.name.as_deref().map(str::to_owned);
        Expr::Group { index, inner: Box::new(inner) }
    });
    if syntax.line_terminator != b'\n' {
        end_lines_at(syntax.line_terminator, &mut expr, text, input)?;
    }
    let warnings = stacked_repeat(&ast).map(|span| {
        let message = "this `+` repeats a repetition, as in the `regex` crate; in Perl it would make it possessive";
        Error::syntax(message, text, span)
            .with_help("write `(?:x*)+` to repeat `x*`, or `(?>x*)` to make it possessive")
    });
    Ok(Tree { names, warnings: warnings.into_iter().collect(), ..Tree::plain(expr) })
}

pub(super) fn translate(text: &str, input: Input, syntax: &Syntax) -> Result<(Ast, Hir), Error> {
    let mut ast = syntax.parser().parse(text).map_err(|error| syntax_error(text, &error))?;
    check_size(text, &ast)?;
    let mut folding = Folding { ignores_case: syntax.case_insensitive, is_unicode: syntax.unicode };
    if prepare_classes(&mut ast, &mut folding) > syntax.class_limit {
        return Err(Error::new(
            ErrorKind::SizeLimit,
            "the pattern has too many of Unicode's classes",
        ));
    }
    let hir = syntax
        .translator(input)
        .translate(text, &ast)
        .map_err(|error| meaning_error(text, &error))?;
    Ok((ast, hir))
}

/// Writes `(?m:^)` and `(?m:$)` as look-arounds, for lines that end in another byte than `\n`.
fn end_lines_at(byte: u8, expr: &mut Expr, text: &str, input: Input) -> Result<(), Error> {
    let anchor = |expr: &Expr| match expr {
        Expr::Look(Look::LineStart) => Some((Look::Start, Around::BEHIND)),
        Expr::Look(Look::LineEnd) => Some((Look::End, Around::AHEAD)),
        _ => None,
    };
    if !byte.is_ascii() && input == Input::Text && expr.any(&|part| anchor(part).is_some()) {
        let message = "in text, `^` and `$` need a line terminator that is ASCII";
        return Err(Error::syntax(message, text, 0..text.len()).with_help("search in bytes"));
    }
    let terminator = Expr::Set(byte_set([(byte, byte)]));
    expr.replace(&|part| {
        let (edge, kind) = anchor(part)?;
        Some(Expr::Union(vec![Expr::Look(edge), terminator.clone().around(kind)]))
    });
    Ok(())
}

/// The place of the first `+` that stands right after another repetition.
fn stacked_repeat(ast: &Ast) -> Option<Range<usize>> {
    match ast {
        Ast::Repetition(outer) => match (&outer.op.kind, &*outer.ast) {
            (ast::RepetitionKind::OneOrMore, Ast::Repetition(_)) => Some(range(&outer.op.span)),
            (_, inner) => stacked_repeat(inner),
        },
        Ast::Group(group) => stacked_repeat(&group.ast),
        Ast::Concat(concat) => concat.asts.iter().find_map(stacked_repeat),
        Ast::Alternation(alternation) => alternation.asts.iter().find_map(stacked_repeat),
        _ => None,
    }
}

fn range(span: &ast::Span) -> Range<usize> {
    span.start.offset..span.end.offset
}

/// Measures the syntax tree, which unlike the expression knows the place of each count.
fn check_size(text: &str, ast: &Ast) -> Result<usize, Error> {
    let sum = |parts: &[Ast]| parts.iter().try_fold(1, |n, part| Ok(n + check_size(text, part)?));
    let (size, span) = match ast {
        Ast::Concat(concat) => (sum(&concat.asts)?, ast.span()),
        Ast::Alternation(alternation) => (sum(&alternation.asts)?, ast.span()),
        Ast::Group(group) => {
            (check_size(text, &group.ast)? + usize::from(group.is_capturing()), ast.span())
        }
        Ast::Repetition(repetition) => {
            use ast::RepetitionRange::{AtLeast, Bounded, Exactly};
            let (min, max) = match repetition.op.kind {
                ast::RepetitionKind::Range(Exactly(n)) => (n, Some(n)),
                ast::RepetitionKind::Range(AtLeast(n)) => (n, None),
                ast::RepetitionKind::Range(Bounded(min, max)) => (min, Some(max)),
                _ => (0, None),
            };
            (repeated_size(check_size(text, &repetition.ast)?, min, max), &repetition.op.span)
        }
        _ => return Ok(1),
    };
    if size > Limits::EXPANDED_SIZE { Err(too_large(text, range(span))) } else { Ok(size) }
}

/// `group` makes the expression of a capture group, given that of its inside.
pub(super) fn lower(hir: &Hir, group: &mut dyn FnMut(&Capture, Expr) -> Expr) -> Expr {
    match hir.kind() {
        HirKind::Empty => Expr::EPSILON,
        HirKind::Literal(literal) => {
            let mut symbols = Vec::new();
            for chunk in literal.0.utf8_chunks() {
                symbols.extend(chunk.valid().chars().map(SymbolSet::from));
                symbols.extend(chunk.invalid().iter().map(|&byte| byte_set([(byte, byte)])));
            }
            Expr::Concat(symbols.into_iter().map(Expr::Set).collect())
        }
        HirKind::Class(Class::Unicode(class)) => {
            Expr::Set(SymbolSet::from_ranges(class.iter().map(|r| (r.start(), r.end()))))
        }
        HirKind::Class(Class::Bytes(class)) => {
            Expr::Set(byte_set(class.iter().map(|r| (r.start(), r.end()))))
        }
        HirKind::Look(look) => Expr::Look(lower_look(*look)),
        HirKind::Repetition(repetition) => Expr::Repeat {
            inner: Box::new(lower(&repetition.sub, group)),
            min: repetition.min,
            max: repetition.max,
            greed: if repetition.greedy { Greed::Greedy } else { Greed::Lazy },
        },
        HirKind::Capture(capture) => {
            let inner = lower(&capture.sub, group);
            group(capture, inner)
        }
        HirKind::Concat(parts) => {
            let mut flat = Vec::new();
            for part in parts {
                match lower(part, group) {
                    Expr::Concat(mut symbols) => flat.append(&mut symbols),
                    other => flat.push(other),
                }
            }
            Expr::Concat(flat)
        }
        HirKind::Alternation(parts) => Expr::Union(parts.iter().map(|p| lower(p, group)).collect()),
    }
}

fn byte_set(ranges: impl IntoIterator<Item = (u8, u8)>) -> SymbolSet {
    let mut spans = Vec::new();
    for (first, last) in ranges {
        let (first, last) = (u32::from(first), u32::from(last));
        if first < 0x80 {
            spans.push((first, last.min(0x7F)));
        }
        if last >= 0x80 {
            spans.push((RAW + first.max(0x80), RAW + last));
        }
    }
    SymbolSet::from_spans(spans)
}

fn lower_look(look: hir::Look) -> Look {
    use Words::{Ascii, Unicode};
    use hir::Look as L;
    match look {
        L::Start => Look::Start,
        L::End => Look::End,
        L::StartLF => Look::LineStart,
        L::EndLF => Look::LineEnd,
        L::StartCRLF => Look::CrlfStart,
        L::EndCRLF => Look::CrlfEnd,
        L::WordAscii => Look::Boundary(Ascii),
        L::WordUnicode => Look::Boundary(Unicode),
        L::WordAsciiNegate => Look::NoBoundary(Ascii),
        L::WordUnicodeNegate => Look::NoBoundary(Unicode),
        L::WordStartAscii => Look::WordStart(Ascii),
        L::WordStartUnicode => Look::WordStart(Unicode),
        L::WordEndAscii => Look::WordEnd(Ascii),
        L::WordEndUnicode => Look::WordEnd(Unicode),
        L::WordStartHalfAscii => Look::WordStartHalf(Ascii),
        L::WordStartHalfUnicode => Look::WordStartHalf(Unicode),
        L::WordEndHalfAscii => Look::WordEndHalf(Ascii),
        L::WordEndHalfUnicode => Look::WordEndHalf(Unicode),
    }
}

fn syntax_error(text: &str, error: &ast::Error) -> Error {
    use ast::ErrorKind as K;
    let help = match error.kind() {
        K::NestLimitExceeded(limit) => return too_deep(text, range(error.span()), *limit as usize),
        K::DecimalInvalid => return too_large(text, range(error.span())),
        K::GroupUnclosed => r"add a `)`, or write `\(` for the character",
        K::GroupUnopened => r"add a `(`, or write `\)` for the character",
        K::ClassUnclosed => r"add a `]`, or write `\[` for the character",
        K::ClassRangeInvalid => r"put the lower end first, or write `\-` for a hyphen",
        K::ClassRangeLiteral => r"a range runs between two characters; write `\-` for a hyphen",
        K::ClassEscapeInvalid => "an assertion cannot be in a class; move it outside the brackets",
        K::RepetitionMissing => {
            r"put something before the operator, or a `\` to match the character itself"
        }
        K::RepetitionCountInvalid => "put the smaller count first",
        K::RepetitionCountUnclosed | K::RepetitionCountDecimalEmpty | K::DecimalEmpty => {
            r"a count is `{n}`, `{n,}` or `{n,m}`; write `\{` for the character"
        }
        K::FlagUnrecognized
        | K::FlagUnexpectedEof
        | K::FlagDanglingNegation
        | K::FlagDuplicate { .. }
        | K::FlagRepeatedNegation { .. } => {
            "the flags are `i`, `m`, `s`, `x`, `u`, `U` and `R`, each once, as in `(?i-u)`"
        }
        K::EscapeHexEmpty | K::EscapeHexInvalid | K::EscapeHexInvalidDigit => {
            r"write a character's number as `\x41` or `\x{10FFFF}`"
        }
        K::SpecialWordBoundaryUnclosed
        | K::SpecialWordBoundaryUnrecognized
        | K::SpecialWordOrRepetitionUnexpectedEof => {
            r"write `\b{start}`, `\b{end}`, `\b{start-half}` or `\b{end-half}`"
        }
        _ => r"remove the backslash, or write `\\` to match one",
    };
    Error::syntax(error.kind().to_string(), text, range(error.span())).with_help(help)
}

fn meaning_error(text: &str, error: &hir::Error) -> Error {
    let help = match error.kind() {
        hir::ErrorKind::InvalidUtf8 => "remove `(?-u)`, or match bytes with `bytes::regex!`",
        hir::ErrorKind::UnicodeNotAllowed => "turn Unicode on for this part with `(?u:...)`",
        _ => r"name a Unicode category, script or property, as in `\p{Lu}` or `\p{Greek}`",
    };
    Error::syntax(error.kind().to_string(), text, range(error.span())).with_help(help)
}
