//! All the machines of one pattern.

use crate::chunks::Chunks;
use crate::classes::Classes;
use crate::describe::data;
use crate::ends::Ends;
use crate::groups::Groups;
use crate::search::{Search, Short};
use crate::whole::{Loop, Whole};

data!(
    /// A macro prints each field as a constant of its own, so a binary holds only what its calls reach.
    pub struct Program<'a> {
        pub classes: &'a Classes<'a>,
        pub whole: Whole<'a>,
        /// How `accepts` runs `whole`, if that is a DFA.
        pub accepts: Loop<'a>,
        pub search: &'a Search<'a>,
        pub short: Option<Short<'a>>,
        pub ends: Ends<'a>,
        pub chunks: Option<&'a Chunks<'a>>,
        /// `None` for a language, which has no groups.
        pub groups: Option<&'a Groups<'a>>,
    }
);
