//! Macros whose paths are written in another folder than the one that calls them.

macro_rules! beside_the_macro {
    () => {
        automata::regex!(include_str!("../patterns/word.txt"))
    };
}

macro_rules! beside_the_call {
    () => {
        (automata::regex!(include_str!("patterns/word.txt")), include_str!("patterns/word.txt"))
    };
}

pub(crate) use {beside_the_call, beside_the_macro};
