//! What look-around adds to a plan. The search itself is planned as that of any other pattern.

pub(super) mod bodies;
pub(super) mod groups;
pub(super) mod language;
pub(super) mod required;
pub(super) mod short;
