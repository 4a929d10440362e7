//! The sizes that every kind of layout must leave room for.

use unicode_width::UnicodeWidthStr;

pub const FONT_SIZE: f64 = 16.0;
/// How far a loop rises above its circle.
pub const LOOP_HEIGHT: f64 = 30.0;

/// An estimate, since the reader's font is unknown.
pub fn text_width(text: &str) -> f64 {
    0.55 * FONT_SIZE * text.width() as f64
}
