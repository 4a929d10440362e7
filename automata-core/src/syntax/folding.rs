//! A syntax tree in; the same out, with the other cases of each large class written into it.
//!
//! Under the flag `i`, `regex-syntax` looks up every character of a class, which for `[\s\S]` is a million. Few
//! characters have another case, and `\d`, `\s`, `\w` and their negations hold those already. So such a class is given
//! the few that it lacks here, and then stands in `(?-i:…)`.

use std::sync::OnceLock;

use regex_syntax::ast::{self, Ast, ClassSet, ClassSetItem, Flag};
use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, Hir, HirKind};

/// From this many characters on, a range is large.
const LARGE: u32 = 4096;

/// The flags that decide whether a class is folded by Unicode's rules.
#[derive(Clone, Copy)]
pub(super) struct Folding {
    pub(super) ignores_case: bool,
    pub(super) is_unicode: bool,
}

impl Folding {
    /// What it adds to the work of a class that `regex-syntax` folds, which may hold every character.
    fn work(self) -> usize {
        if self.ignores_case { 16 } else { 0 }
    }

    fn set(&mut self, flags: &ast::Flags) {
        self.ignores_case = flags.flag_state(Flag::CaseInsensitive).unwrap_or(self.ignores_case);
        self.is_unicode = flags.flag_state(Flag::Unicode).unwrap_or(self.is_unicode);
    }
}

/// Flags hold to the end of their group, so `folding` is left as the tree sets it. Returns the work that is left to
/// `regex-syntax`, in units of one class of Unicode.
pub(super) fn prepare_classes(ast: &mut Ast, folding: &mut Folding) -> usize {
    let mut each =
        |asts: &mut [Ast]| asts.iter_mut().map(|ast| prepare_classes(ast, folding)).sum();
    match ast {
        Ast::Repetition(repetition) => prepare_classes(&mut repetition.ast, folding),
        Ast::Concat(concat) => each(&mut concat.asts),
        Ast::Alternation(union) => each(&mut union.asts),
        Ast::Flags(set) => {
            folding.set(&set.flags);
            0
        }
        Ast::Group(group) => {
            let mut inside = *folding;
            group.flags().into_iter().for_each(|flags| inside.set(flags));
            prepare_classes(&mut group.ast, &mut inside)
        }
        _ if !folding.is_unicode => 0,
        Ast::ClassPerl(_) => 1,
        Ast::ClassUnicode(_) => 1 + folding.work(),
        Ast::ClassBracketed(class) => {
            let work = work_of_set(&class.kind, *folding);
            if folding.ignores_case
                && let Some(items) = folded(&class.kind)
            {
                let span = class.span;
                class.kind = ClassSet::union(ast::ClassSetUnion { span, items });
                *ast = in_its_own_case(std::mem::replace(ast, Ast::empty(span)));
            }
            work
        }
        _ => 0,
    }
}

fn work_of_set(set: &ClassSet, folding: Folding) -> usize {
    match set {
        ClassSet::Item(item) => work_of_item(item, folding),
        ClassSet::BinaryOp(op) => {
            folding.work() + work_of_set(&op.lhs, folding) + work_of_set(&op.rhs, folding)
        }
    }
}

fn work_of_item(item: &ClassSetItem, folding: Folding) -> usize {
    match item {
        ClassSetItem::Perl(_) => 1,
        ClassSetItem::Range(range) => usize::from(folding.ignores_case && is_wide(range)),
        ClassSetItem::Unicode(_) => 1 + folding.work(),
        ClassSetItem::Ascii(_) => folding.work(),
        ClassSetItem::Bracketed(class) => folding.work() + work_of_set(&class.kind, folding),
        ClassSetItem::Union(union) => {
            union.items.iter().map(|item| work_of_item(item, folding)).sum()
        }
        _ => 0,
    }
}

fn is_wide(range: &ast::ClassSetRange) -> bool {
    range.end.c as u32 - range.start.c as u32 >= LARGE
}

/// The items of a class with their other cases, if it is a large union of characters, ranges and Perl's classes.
fn folded(set: &ClassSet) -> Option<Vec<ClassSetItem>> {
    let mut items = match set {
        ClassSet::Item(ClassSetItem::Union(union)) => union.items.clone(),
        ClassSet::Item(item) => vec![item.clone()],
        ClassSet::BinaryOp(_) => return None,
    };
    let (mut ranges, mut is_large, mut has_wide) = (Vec::new(), false, false);
    for item in &items {
        match item {
            ClassSetItem::Perl(_) => is_large = true,
            ClassSetItem::Literal(literal) => {
                ranges.push(ClassUnicodeRange::new(literal.c, literal.c))
            }
            ClassSetItem::Range(range) => {
                has_wide |= is_wide(range);
                ranges.push(ClassUnicodeRange::new(range.start.c, range.end.c));
            }
            _ => return None,
        }
    }
    if !is_large && !has_wide {
        return None;
    }
    let written = ClassUnicode::new(ranges);
    let mut others = written.clone();
    if has_wide {
        others.intersect(cased());
    }
    others.case_fold_simple();
    others.difference(&written);
    let span = *set.span();
    let literal = |c| ast::Literal { span, kind: ast::LiteralKind::Verbatim, c };
    items.extend(others.iter().map(|range| {
        let (start, end) = (literal(range.start()), literal(range.end()));
        ClassSetItem::Range(ast::ClassSetRange { span, start, end })
    }));
    Some(items)
}

/// Holds every character that has another case.
fn cased() -> &'static ClassUnicode {
    static CASED: OnceLock<ClassUnicode> = OnceLock::new();
    CASED.get_or_init(|| match regex_syntax::parse(r"\p{Cased}").map(Hir::into_kind) {
        Ok(HirKind::Class(Class::Unicode(class))) => class,
        _ => unreachable!("a property is a class"),
    })
}

fn in_its_own_case(ast: Ast) -> Ast {
    let span = *ast.span();
    let items = [ast::FlagsItemKind::Negation, ast::FlagsItemKind::Flag(Flag::CaseInsensitive)];
    let flags = ast::Flags { span, items: items.map(|kind| ast::FlagsItem { span, kind }).into() };
    Ast::group(ast::Group { span, kind: ast::GroupKind::NonCapturing(flags), ast: Box::new(ast) })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::syntax::regex::{Input, translate};

    #[test]
    fn the_classes_are_those_of_regex_syntax() {
        for pattern in [
            r"(?i)[\s\S]",
            r"(?i)[\w.-]",
            r"(?i)[^\Wk]",
            r"(?i)[\D]+[\ds]",
            r"(?i)[\x{80}-\x{10FFFF}]",
            r"(?i)[^\x{100}-\x{2130}]",
            r"(?i:[\da])[\da]|(a(?i)|[\db])[\dc]",
            r"(?i-u)[\dk](?u)[\dk]",
            r"(?i)[\d[^k]][\w&&k]",
        ] {
            let ours = translate(pattern, Input::Text, &Default::default()).unwrap().1;
            assert!(ours == regex_syntax::parse(pattern).unwrap(), "{pattern}");
        }
    }

    #[test]
    fn a_large_class_is_not_left_to_regex_syntax() {
        let ast = translate(r"(?i)[\s\S]", Input::Text, &Default::default()).unwrap().0;
        assert_eq!(ast.to_string(), r"(?i)(?-i:[\s\S])");
    }

    #[test]
    fn no_other_character_has_a_case() {
        let mut others = cased().clone();
        others.negate();
        let mut folded = others.clone();
        folded.case_fold_simple();
        assert_eq!(folded, others);
        let mut folded = cased().clone();
        folded.case_fold_simple();
        assert!(folded == *cased());
    }
}
