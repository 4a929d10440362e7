//! The bytes of a group in, an integer out. The answers are those of `from_str_radix`, in less code.

use super::error::ParseErrorKind::{self, Empty, InvalidDigit, TooLarge, TooSmall};

/// What the macro knows of every word of a group.
#[derive(Clone, Copy)]
pub struct Digits {
    pub radix: u8,
    /// If all are numbers: the bits that hold any of their magnitudes. Otherwise more than any type has.
    pub bits: u32,
    pub may_be_negative: bool,
}

#[diagnostic::on_unimplemented(message = "`radix` is for integers, and this field is a `{Self}`")]
pub trait Integer: Sized {
    fn of(bytes: &[u8], digits: Digits) -> Result<Self, ParseErrorKind>;
}

/// The value of a byte that is known to be a digit.
#[inline(always)]
fn sure_digit(byte: u8, radix: u8) -> u8 {
    if radix <= 10 || byte <= b'9' {
        byte.wrapping_sub(b'0')
    } else {
        (byte | 0x20).wrapping_sub(b'a' - 10)
    }
}

macro_rules! integers {
    ($($kind:ty)*) => {$(
        impl Integer for $kind {
            #[inline(always)]
            fn of(bytes: &[u8], Digits { radix, bits, may_be_negative }: Digits) -> Result<Self, ParseErrorKind> {
                const IS_SIGNED: bool = <$kind>::MIN != 0;

                #[inline]
                fn sure(digits: &[u8], radix: u8) -> $kind {
                    let next = |value: $kind, &byte| value.wrapping_mul(radix as _).wrapping_add(sure_digit(byte, radix) as _);
                    digits.iter().fold(0, next)
                }

                #[inline]
                fn checked(bytes: &[u8], radix: u8) -> Result<$kind, ParseErrorKind> {
                    let (is_negative, digits) = match bytes {
                        [] => return Err(Empty),
                        [b'-', digits @ ..] if IS_SIGNED && !digits.is_empty() => (true, digits),
                        [b'+', digits @ ..] if !digits.is_empty() => (false, digits),
                        digits => (false, digits),
                    };
                    digits.iter().try_fold(0, |value: $kind, &byte| {
                        let digit = sure_digit(byte, radix);
                        if digit >= radix || (radix > 10 && !byte.is_ascii_alphanumeric()) {
                            return Err(InvalidDigit);
                        }
                        let shifted = value.checked_mul(radix as _);
                        match is_negative {
                            true => shifted.and_then(|value| value.checked_sub(digit as _)).ok_or(TooSmall),
                            false => shifted.and_then(|value| value.checked_add(digit as _)).ok_or(TooLarge),
                        }
                    })
                }

                match bytes {
                    _ if bits > Self::BITS - u32::from(IS_SIGNED) || (may_be_negative && !IS_SIGNED) => checked(bytes, radix),
                    [b'-', digits @ ..] if may_be_negative => Ok(sure(digits, radix).wrapping_neg()),
                    digits => Ok(sure(digits, radix)),
                }
            }
        }
    )*};
}

integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
