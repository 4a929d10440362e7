//! What can be learnt from a pattern's NFA before any machine is chosen: lengths, literals and costs.

pub(crate) mod bytes;
pub(crate) mod contexts;
mod cuts;
pub(crate) mod extent;
pub(crate) mod factors;
pub(crate) mod lengths;
pub(crate) mod parts;
pub(crate) mod source;
pub(crate) mod spellings;
pub(crate) mod variants;
