//! Bytes as people save them in, text with `\n` line ends out.

use crate::error::{Error, Result};

/// The largest file that is read, in bytes.
pub const SIZE_LIMIT: usize = 16 << 20;

/// Decodes UTF-8, UTF-16 and UTF-32, and Latin-1 where an XML declaration names it.
pub fn decode(bytes: &[u8]) -> Result<String> {
    if bytes.len() > SIZE_LIMIT {
        let message = format!("the file passes the size limit of {} MiB", SIZE_LIMIT >> 20);
        return Err(Error::new(message));
    }
    // Without a byte-order mark, the zero bytes of ASCII characters give UTF-16 away.
    let zeros = |at: usize| bytes.iter().skip(at).step_by(2).filter(|&&byte| byte == 0).count();
    let half_zero = |at| bytes.len().is_multiple_of(2) && zeros(at) > bytes.len() / 4;
    let text = match bytes {
        [0xFF, 0xFE, 0, 0, ..] => utf32(bytes, u32::from_le_bytes),
        [0, 0, 0xFE, 0xFF, ..] => utf32(bytes, u32::from_be_bytes),
        [0xFF, 0xFE, ..] => utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] => utf16(bytes, u16::from_be_bytes),
        _ if half_zero(1) => utf16(bytes, u16::from_le_bytes),
        _ if half_zero(0) => utf16(bytes, u16::from_be_bytes),
        _ if declares_latin1(bytes) => Ok(bytes.iter().copied().map(char::from).collect()),
        _ => String::from_utf8(bytes.to_vec()).map_err(|error| {
            String::from_utf8_lossy(&bytes[..error.utf8_error().valid_up_to()]).into_owned()
        }),
    };
    let unify = |text: String| text.replace("\r\n", "\n").replace('\r', "\n");
    let text = text.map(unify).map_err(|valid| {
        let valid = unify(valid);
        Error::at(line_at(&valid, valid.len()), "the text is not valid UTF-8, UTF-16 or UTF-32")
            .help("save the file as UTF-8: a code page cannot be told from its bytes")
    })?;
    // DOS programs end a file with Ctrl-Z.
    let text = text.trim_start_matches('\u{FEFF}').trim_end_matches(['\u{1A}', '\0']);
    match text.find('\0') {
        Some(at) => Err(Error::at(line_at(text, at), "the file is not text: it has a zero byte")
            .help("save it as text or CSV, in UTF-8")),
        None => Ok(text.to_owned()),
    }
}

/// The number of the line that holds byte `at`.
pub fn line_at(text: &str, at: usize) -> usize {
    text.bytes().take(at).filter(|&byte| byte == b'\n').count() + 1
}

fn declares_latin1(bytes: &[u8]) -> bool {
    let declaration = bytes.split(|&byte| byte == b'>').next().unwrap_or_default();
    let declaration = String::from_utf8_lossy(declaration).to_lowercase().replace('\'', "\"");
    declaration.starts_with("<?xml") && declaration.contains("\"iso-8859-1\"")
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, String> {
    let (units, rest) = bytes.as_chunks();
    until_invalid(char::decode_utf16(units.iter().copied().map(unit)).map(Result::ok), rest)
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<String, String> {
    let (units, rest) = bytes.as_chunks();
    until_invalid(units.iter().copied().map(unit).map(char::from_u32), rest)
}

/// The whole text, or as an error the part before the first fault.
fn until_invalid(chars: impl Iterator<Item = Option<char>>, rest: &[u8]) -> Result<String, String> {
    let mut text = String::new();
    for c in chars {
        let Some(c) = c else { return Err(text) };
        text.push(c);
    }
    if rest.is_empty() { Ok(text) } else { Err(text) }
}
