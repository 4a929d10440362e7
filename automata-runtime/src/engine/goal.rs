//! What a search is asked for.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Goal {
    Leftmost,
    /// Whether there is a match. The span may be any.
    Any,
    /// The first end that a scan meets. The span's start is that of the attempt. A scan that tries all starts at once
    /// gives the end as the start too, since no later start could end sooner.
    Earliest,
    /// As `Earliest`, but not at the end of the input, which has been cut short.
    EarliestInside,
}
