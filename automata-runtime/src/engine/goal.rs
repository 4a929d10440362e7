//! What a search is asked for.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Goal {
    Leftmost,
    /// Whether there is a match. The span may be any.
    Any,
    /// The first end that a scan meets. The start is that of an anchored scan; where no later start can
    /// end sooner, it may be given as the end.
    Earliest,
    /// As `Earliest`, but not at the end of the input, which has been cut short.
    EarliestInside,
}
