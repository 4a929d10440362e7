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
    /// What a DFA state reports: a list of rules.
    OutputId,
}

impl OutputId {
    /// The empty list: the state does not accept.
    pub const NONE: Self = Self(0);
    /// Marks the states of a search with no match under way, so that minimisation keeps them apart.
    pub(crate) const IDLE: Self = Self(u32::MAX);

    /// The output of a state in an automaton that has one rule.
    pub(crate) const fn accepting(accepts: bool) -> Self {
        Self(accepts as u32)
    }
}
