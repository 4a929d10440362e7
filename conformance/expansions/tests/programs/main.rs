//! Tests of programs that are built in this process. They force vector kernels, which holds for the whole
//! process, so they are a binary of their own.

mod linear;
mod random;
mod shortcuts;
