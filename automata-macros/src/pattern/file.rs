//! A file's path in, its text out.

use std::io::Read;
use std::path::Path;

/// The largest file that is read, in bytes.
const SIZE_LIMIT: usize = 16 << 20;

/// The text with no byte-order mark and with `\n` for each line end, as in a literal; or why not.
pub(super) fn read(path: &Path) -> Result<String, String> {
    let mut bytes = Vec::new();
    std::fs::File::open(path)
        .and_then(|file| file.take(SIZE_LIMIT as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| format!("{error}\nhelp: a path starts from the folder of this file"))?;
    if bytes.len() > SIZE_LIMIT {
        return Err(format!("it passes the size limit of {} MiB", SIZE_LIMIT >> 20));
    }
    decode(&bytes)
}

fn decode(bytes: &[u8]) -> Result<String, String> {
    let text = match bytes {
        [0xFF, 0xFE, ..] => utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] => utf16(bytes, u16::from_be_bytes),
        _ => str::from_utf8(bytes).map(str::to_owned).map_err(|error| {
            let line = bytes[..error.valid_up_to()].split(|&byte| byte == b'\n').count();
            format!("line {line} is not valid UTF-8")
        }),
    };
    let text = text.map_err(|cause| cause + "\nhelp: save the file as UTF-8")?;
    // DOS programs end a file with Ctrl-Z.
    let text = text.trim_start_matches('\u{FEFF}').trim_end_matches('\u{1A}');
    if text.contains('\0') {
        return Err("it has a zero byte\nhelp: save the file as UTF-8, and write `\\x00`".into());
    }
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, String> {
    let ((pairs, rest), mut units) = (bytes.as_chunks(), Vec::new());
    for &pair in pairs {
        units.push(unit(pair));
    }
    match String::from_utf16(&units) {
        Ok(text) if rest.is_empty() => Ok(text),
        _ => Err("it is not valid UTF-16".into()),
    }
}

#[cfg(test)]
mod tests {
    use super::decode;

    #[test]
    fn a_file_reads_the_same_however_it_was_saved() {
        let units = || "\u{FEFF}é\r\nb".encode_utf16();
        let files = [
            "\u{FEFF}é\r\nb".into(),
            "é\rb\u{1A}".into(),
            units().flat_map(u16::to_le_bytes).collect::<Vec<_>>(),
            units().flat_map(u16::to_be_bytes).collect(),
        ];
        for file in files {
            assert_eq!(decode(&file).as_deref(), Ok("é\nb"));
        }
    }

    #[test]
    fn an_unknown_encoding_is_refused() {
        assert!(decode(b"a\n\xE9").unwrap_err().starts_with("line 2 is not valid UTF-8"));
        assert!(decode(b"a\0b\0").unwrap_err().starts_with("it has a zero byte"));
        assert!(decode(b"\xFF\xFEa").unwrap_err().starts_with("it is not valid UTF-16"));
    }
}
