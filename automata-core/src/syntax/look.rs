//! Assertions. All but a far look-around are conditions on the symbols at either side of a position.

use std::sync::OnceLock;

use regex_syntax::hir::{Class, Hir, HirKind};

use crate::SymbolSet;
use crate::id::AroundId;
use crate::symbol::{INVALID, STRAY_AFTER_OTHER, STRAY_AFTER_WORD};

/// All that assertions can know of a neighbouring symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Neighbour {
    pub(crate) context: Context,
    /// A bit for each of the near sets on its side that has it. `None` lets every near look-around hold.
    pub(crate) sets: Option<u8>,
}

impl Neighbour {
    /// The most near sets on one side.
    pub(crate) const SETS: usize = u8::BITS as usize;
    pub(crate) const OTHER: Self = Self { context: Context::Other, sets: Some(0) };

    pub(crate) fn any(context: Context) -> Self {
        Self { context, sets: None }
    }

    #[inline(always)]
    pub(crate) fn code(self) -> u32 {
        (if let Some(sets) = self.sets { sets as u32 } else { 0 }) << 8 | self.context as u32
    }

    #[inline(always)]
    pub(crate) fn of_code(code: u32) -> Self {
        Self { context: Context::ALL[code as u8 as usize], sets: Some((code >> 8) as u8) }
    }
}

/// What the anchors and the word boundaries can know of a symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Context {
    /// There is no symbol: the input starts or ends here.
    Edge,
    LineFeed,
    CarriageReturn,
    AsciiWord,
    /// A word character outside ASCII.
    UnicodeWord,
    Invalid,
    Other,
}

/// Where a symbol stands relative to a position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    Before,
    After,
}

/// Which characters make up words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Words {
    Ascii,
    Unicode,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Look {
    Start,
    /// The body of `\G`, which holds where a search starts. For a word on its own, that is its start.
    Origin,
    End,
    LineStart,
    LineEnd,
    CrlfStart,
    CrlfEnd,
    Boundary(Words),
    NoBoundary(Words),
    WordStart(Words),
    WordEnd(Words),
    WordStartHalf(Words),
    WordEndHalf(Words),
    /// A look-around at one symbol: whether that is in the near set with this number on its side.
    Near(Around, u8),
    /// A look-around with any body.
    Far(AroundId),
}

/// The kind of a look-around.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Around {
    pub(crate) side: Side,
    pub(crate) is_negated: bool,
}

impl Around {
    pub(crate) const AHEAD: Self = Self { side: Side::After, is_negated: false };
    pub(crate) const NOT_AHEAD: Self = Self { side: Side::After, is_negated: true };
    pub(crate) const BEHIND: Self = Self { side: Side::Before, is_negated: false };
    pub(crate) const NOT_BEHIND: Self = Self { side: Side::Before, is_negated: true };
}

impl Context {
    pub(crate) const ALL: [Self; 7] = [
        Self::Edge,
        Self::LineFeed,
        Self::CarriageReturn,
        Self::AsciiWord,
        Self::UnicodeWord,
        Self::Invalid,
        Self::Other,
    ];

    /// The context that `symbol` gives, told apart no further than `looks` need.
    pub(crate) fn of(symbol: u32, side: Side, looks: &[Look]) -> Self {
        let unicode = looks.iter().any(|look| look.words() == Some(Words::Unicode));
        let exact = match symbol {
            0x0A => Self::LineFeed,
            0x0D => Self::CarriageReturn,
            0..0x80 if regex_syntax::is_word_byte(symbol as u8) => Self::AsciiWord,
            STRAY_AFTER_WORD if side == Side::Before => Self::UnicodeWord,
            STRAY_AFTER_OTHER if side == Side::Before => Self::Other,
            INVALID.. => Self::Invalid,
            _ if unicode && unicode_words().has(symbol) => Self::UnicodeWord,
            _ => Self::Other,
        };
        exact.coarsened(side, looks)
    }

    /// The last context that none of `looks` can tell from this one.
    pub(crate) fn coarsened(self, side: Side, looks: &[Look]) -> Self {
        let alike = |candidate: &Self| {
            looks.iter().all(|look| {
                Self::ALL.iter().all(|&other| match side {
                    Side::Before => look.holds(self, other) == look.holds(*candidate, other),
                    Side::After => look.holds(other, self) == look.holds(other, *candidate),
                })
            })
        };
        Self::ALL.into_iter().rfind(alike).unwrap_or(self)
    }
}

impl Look {
    /// A far look-around is taken to hold.
    pub(crate) fn holds_between(self, before: Neighbour, after: Neighbour) -> bool {
        let Self::Near(Around { side, is_negated }, set) = self else {
            return self.holds(before.context, after.context);
        };
        let sets = if side == Side::Before { before.sets } else { after.sets };
        sets.is_none_or(|sets| (sets >> set & 1 == 1) != is_negated)
    }

    /// Every look-around is taken to hold.
    pub(crate) fn holds(self, before: Context, after: Context) -> bool {
        use Context::{AsciiWord, CarriageReturn, Edge, Invalid, LineFeed, UnicodeWord};
        let unicode = self.words() == Some(Words::Unicode);
        let word = |side| side == AsciiWord || (unicode && side == UnicodeWord);
        // The Unicode assertions that need no word character must not match inside a character.
        let valid = |side| !unicode || side != Invalid;
        let inside_crlf = before == CarriageReturn && after == LineFeed;
        match self {
            Self::Start | Self::Origin => before == Edge,
            Self::End => after == Edge,
            Self::LineStart => matches!(before, Edge | LineFeed),
            Self::LineEnd => matches!(after, Edge | LineFeed),
            Self::CrlfStart => matches!(before, Edge | LineFeed | CarriageReturn) && !inside_crlf,
            Self::CrlfEnd => matches!(after, Edge | LineFeed | CarriageReturn) && !inside_crlf,
            Self::Boundary(_) => word(before) != word(after),
            Self::NoBoundary(_) => word(before) == word(after) && valid(before) && valid(after),
            Self::WordStart(_) => !word(before) && word(after),
            Self::WordEnd(_) => word(before) && !word(after),
            Self::WordStartHalf(_) => !word(before) && valid(before),
            Self::WordEndHalf(_) => !word(after) && valid(after),
            Self::Near(..) | Self::Far(_) => true,
        }
    }

    pub(crate) fn words(self) -> Option<Words> {
        match self {
            Self::Boundary(words)
            | Self::NoBoundary(words)
            | Self::WordStart(words)
            | Self::WordEnd(words)
            | Self::WordStartHalf(words)
            | Self::WordEndHalf(words) => Some(words),
            _ => None,
        }
    }

    /// The sets that an alphabet must keep apart for this assertion to be a property of classes.
    pub(crate) fn distinctions(self) -> Vec<SymbolSet> {
        let single = |symbol| SymbolSet::span(symbol, symbol);
        match (self, self.words()) {
            (Self::Start | Self::Origin | Self::End | Self::Near(..) | Self::Far(_), _) => vec![],
            (Self::LineStart | Self::LineEnd, _) => vec!['\n'.into()],
            (_, None) => vec!['\n'.into(), '\r'.into()],
            (_, Some(Words::Ascii)) => vec![ascii_words()],
            (_, Some(Words::Unicode)) => vec![
                unicode_words().clone(),
                single(INVALID),
                single(STRAY_AFTER_WORD),
                single(STRAY_AFTER_OTHER),
            ],
        }
    }
}

pub(crate) fn ascii_words() -> SymbolSet {
    SymbolSet::from_ranges([('0', '9'), ('A', 'Z'), ('_', '_'), ('a', 'z')])
}

pub(crate) fn unicode_words() -> &'static SymbolSet {
    static WORDS: OnceLock<SymbolSet> = OnceLock::new();
    WORDS.get_or_init(|| match regex_syntax::parse(r"\w").map(Hir::into_kind) {
        Ok(HirKind::Class(Class::Unicode(class))) => {
            SymbolSet::from_ranges(class.iter().map(|range| (range.start(), range.end())))
        }
        _ => unreachable!("`\\w` is a class"),
    })
}
