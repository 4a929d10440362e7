//! What a search is asked for.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Goal {
    Leftmost,
    /// The first end that a scan meets. The start is that of an anchored scan; where no later start can
    /// end sooner, it may be given as the end.
    Any,
    /// As `Any`, but not at the end of the input, which has been cut short.
    AnyInside,
}
