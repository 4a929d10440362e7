//! Any part of a program in, a hash of all that it holds out.

use std::sync::Mutex;

use automata_program::describe::{Describe, Shape};

/// The same on every build and platform.
pub(super) fn fingerprint(value: &dyn Describe) -> u64 {
    let mut hash = 0;
    add(value, &mut hash);
    hash
}

/// Takes the place of the hash for a pattern that is built at run time. There the address of a freed program is used
/// again, and a stranger could craft two patterns with one hash. No number is given twice.
pub(super) fn serial_number() -> u64 {
    static COUNT: Mutex<u64> = Mutex::new(0);
    let mut count = COUNT.lock().unwrap_or_else(std::sync::PoisonError::into_inner);
    *count += 1;
    // An odd factor spreads the numbers, and keeps them distinct.
    count.wrapping_mul(0x9E37_79B9_7F4A_7C15)
}

fn add(value: &dyn Describe, hash: &mut u64) {
    value.describe(&mut |shape| match shape {
        Shape::Size(size) => mix(hash, size as u64),
        Shape::Number(number) => mix(hash, number as u64),
        Shape::Truth(truth) => mix(hash, truth.into()),
        Shape::Text(text) => add_bytes(text.as_bytes(), hash),
        Shape::Bytes(bytes) | Shape::ByteArray(bytes) => add_bytes(bytes, hash),
        Shape::Array(list) | Shape::Slice(_, list) => {
            let mut count = 0;
            while let Some(item) = list(count) {
                add(item, hash);
                count += 1;
            }
            mix(hash, count as u64);
        }
        Shape::Reference(_, value) => add(value, hash),
        Shape::Record { variant, fields, .. } => {
            add_bytes(variant.unwrap_or_default().as_bytes(), hash);
            for (_, field) in fields {
                add(*field, hash);
            }
        }
        Shape::Function => {}
    });
}

fn add_bytes(mut bytes: &[u8], hash: &mut u64) {
    mix(hash, bytes.len() as u64);
    while let Some((word, rest)) = bytes.split_first_chunk() {
        mix(hash, u64::from_le_bytes(*word));
        bytes = rest;
    }
    for &byte in bytes {
        mix(hash, byte.into());
    }
}

/// The halves of a wide product depend on every bit of its factors.
fn mix(hash: &mut u64, word: u64) {
    let product = u128::from(*hash ^ word ^ 0x243F_6A88_85A3_08D3) * 0x9E37_79B9_7F4A_7C15;
    *hash = product as u64 ^ (product >> 64) as u64;
}
