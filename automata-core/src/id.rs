//! Numbers that name things, each of its own type.

macro_rules! ids {
    ($($(#[$doc:meta])* $name:ident,)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub(crate) u32);

        impl $name {
            /// The id with this number.
            // Always inlined, because macros run unoptimised and these are in every inner loop.
            #[inline(always)]
            pub const fn new(index: usize) -> Self {
                Self(index as u32)
            }

            /// The number, counted from zero.
            #[inline(always)]
            pub const fn index(self) -> usize {
                self.0 as usize
            }
        }
    )*};
}

ids! {
    /// A state of one automaton.
    StateId,
    /// A class of symbols in one [`Alphabet`](crate::Alphabet).
    ClassId,
    /// A set of symbols that labels edges of one NFA.
    SetId,
    /// One of several patterns that share an automaton.
    RuleId,
    /// An edge of a capture group: `2n` opens group `n` and `2n + 1` closes it.
    TagId,
    /// One of the look-arounds of an NFA.
    AroundId,
    /// What a DFA state reports: a list of rules.
    OutputId,
}

impl OutputId {
    /// The empty list: the state does not accept.
    pub const NONE: Self = Self(0);
    /// Marks the states of a search with no match under way, so that minimisation keeps them apart.
    pub(crate) const IDLE: Self = Self(u32::MAX);

    const FIRST_TEST: u32 = 1 << 31;

    /// Marks a *test*: a state that reads no symbol, but goes on in column 1 if a look-around holds, and
    /// otherwise in column 0.
    pub(crate) const fn test(around: AroundId) -> Self {
        Self(Self::FIRST_TEST + around.0)
    }

    #[inline(always)]
    pub(crate) const fn tested(self) -> Option<AroundId> {
        match self.0 {
            id @ Self::FIRST_TEST.. if id != Self::IDLE.0 => Some(AroundId(id - Self::FIRST_TEST)),
            _ => None,
        }
    }

    /// The output of a state in an automaton that has one rule.
    pub(crate) const fn accepting(accepts: bool) -> Self {
        Self(accepts as u32)
    }
}
