//! What can be learnt from a pattern's NFA before any machine is chosen: lengths, literals and costs.

pub(crate) mod bytes;
pub(crate) mod cuts;
pub(crate) mod lengths;
pub(crate) mod source;
pub(crate) mod spellings;
