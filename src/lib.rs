//! Regular expressions compiled while Rust compiles.
#![no_std]
