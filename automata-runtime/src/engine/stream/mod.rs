//! The machines that read an input in chunks. Nothing is buffered but the bytes of one character.

pub(crate) mod ends;
mod number;
mod sets;
mod walk;
pub(crate) mod whole;
pub(crate) mod window;
