//! Input in chunks, through each kind of matcher. The conformance suites cut random patterns' inputs at random.

use std::io::{self, ErrorKind, Read, Write};

use automata::{ChunkError, ChunkErrorKind, Piece, bytes, compat, dfa, regex, regex_set};

/// The words of up to `longest` of the `symbols`.
fn words(symbols: &str, longest: usize) -> Vec<String> {
    let (mut all, mut next) = (vec![String::new()], 0);
    while all[next].chars().count() < longest {
        let longer: Vec<_> =
            symbols.chars().map(|symbol| format!("{}{symbol}", all[next])).collect();
        all.extend(longer);
        next += 1;
    }
    all
}

/// Each short word, in chunks of each size, gives the matches and the groups of the whole.
macro_rules! as_a_whole {
    ($symbols:literal: $($pattern:literal)*) => {$({
        let (regex, mut buffer) = (compat::regex!($pattern), [0; 32]);
        let mut search = regex.chunked(&mut buffer);
        for word in words($symbols, 5) {
            let groups = |found: compat::Captures<'_>| found.iter().map(|group| group.map(|group| (group.start() as u64, group.len()))).collect();
            let whole: Vec<Vec<_>> = regex.captures_iter(&word).map(groups).collect();
            for size in 1..=3 {
                let (mut joined, mut matches) = (Vec::new(), Vec::<Vec<_>>::new());
                let mut take = |piece: Piece<'_, &compat::Regex>| {
                    joined.extend(piece.as_bytes());
                    if let Piece::Match(found) = piece {
                        matches.push(found.captures().iter().map(|group| group.map(|group| (found.offset_of(group), group.len()))).collect());
                    }
                };
                word.as_bytes().chunks(size).for_each(|chunk| search.feed(chunk, &mut take).unwrap());
                search.finish(&mut take).unwrap();
                assert_eq!((&joined[..], &matches), (word.as_bytes(), &whole), "{} on {word:?} by {size}", $pattern);
            }
        }
    })*};
}

#[test]
fn a_cut_changes_no_match_and_no_group() {
    as_a_whole!("aé 中": r"\b(\w+)\b" r"\B" r"(\pL*)" r"é$|^a" r"(?<=é)(.)(?! )");
    as_a_whole!("a\r\n": "(?mR)^(a*)$" "(?m)$" r"a\r?\n?" r"\Aa*|a\z");
    as_a_whole!("abc": "(a)|ab|(b+c)" "a(.*c)?" "(a.*?)c" "a(?=(b+))" "(?<=(a+))b" "(?<=^a[^c]*)c" "b(?!.*c)" "(?<=a(?=bbc))b" "a*+b?");
    as_a_whole!("abc": r"\Ga" r"\Ga|b" r"\Gb*|(?=c)" r"(?!\G)a" r"(a+)\Kb" r"a\K" r"ab\Kc|b.*" r"a\Kb(?=(c+))");
}

/// An open attempt passes a long run by a vector search, and a set asks only the last bytes for its literals.
#[test]
fn a_match_may_stay_open_over_a_long_run() {
    let set = compat::regex_set![
        r#""[^"]*""#,
        r"(?s)<\*.*?\*>",
        r"key=[a-cegikmoq]{1,700};",
        r"[a-z]{0,9}token\d"
    ];
    let mut buffer = [0; 4096];
    for (open, close) in [("\"", "\""), ("<*", "*>"), ("key=", ";"), (" ", "token1")] {
        for (run, odd) in [("a", "é"), ("acq", "*"), ("ace", "\""), ("a", "d"), ("ab", "")] {
            let text = [open, &run.repeat(110), odd, &run.repeat(110), close, " ", open]
                .concat()
                .repeat(2);
            let whole: Vec<_> = set
                .find_iter(&text)
                .map(|(index, found)| (index, found.start() as u64, found.len()))
                .collect();
            for size in [1, 97, 250, 600] {
                let (mut search, mut matches) = (set.chunked(&mut buffer), Vec::new());
                let mut take = |piece: Piece<'_, &compat::RegexSet>| {
                    if let Piece::Match(found) = piece {
                        matches.push((found.index(), found.offset(), found.as_bytes().len()));
                    }
                };
                text.as_bytes()
                    .chunks(size)
                    .for_each(|chunk| search.feed(chunk, &mut take).unwrap());
                search.finish(&mut take).unwrap();
                assert_eq!(matches, whole, "{open}, {run} and {odd} by {size}");
            }
        }
    }
}

/// After each short word, all that no way of going on could change has been given out.
macro_rules! is_prompt {
    ($($matcher:expr),*) => {$({
        let (matcher, mut buffer, endings) = ($matcher, [0; 16], words("abc", 4));
        for word in words("abc", 4) {
            let (mut search, mut given) = (matcher.chunked(&mut buffer), 0);
            word.bytes().for_each(|byte| search.feed([byte], |piece| given += piece.as_bytes().len()).unwrap());
            let spans = |text: &str| matcher.find_iter(text).map(|found| found.range()).collect::<Vec<_>>();
            let (now, mut decided) = (spans(&word), word.len());
            for later in endings.iter().map(|ending| spans(&(word.clone() + ending))) {
                let differing = now.iter().chain(&later).filter(|span| !now.contains(span) || !later.contains(span));
                decided = differing.map(|span| span.start).fold(decided, usize::min);
            }
            assert_eq!((given, search.kept()), (decided, &word.as_bytes()[decided..]), "{matcher:?} on {word:?}");
        }
    })*};
}

#[test]
fn a_byte_is_given_out_as_soon_as_it_is_decided() {
    is_prompt!(
        regex!("abc"),
        regex!("ab|abc"),
        regex!("abc|ab"),
        regex!("(?s)a.*?c"),
        regex!("a[^a]*a"),
        dfa!("ab+abcc")
    );
    is_prompt!(
        regex!("^ab"),
        regex!("a+$"),
        regex!("(?<=ab)c+"),
        regex!("a(?=bc)"),
        regex!("a(?!b+c)"),
        regex!("b{2,3}")
    );
}

#[test]
fn a_set_tells_its_pattern_and_that_one_s_groups() -> Result<(), ChunkError> {
    macro_rules! check {
        ($set:expr) => {{
            let (set, mut buffer, mut found) = ($set, [0; 8], Vec::new());
            let mut search = set.chunked(&mut buffer);
            for byte in "if <12> <x".bytes() {
                search.feed([byte], |piece| {
                    if let Piece::Match(each) = piece {
                        found.push((
                            each.index(),
                            each.offset(),
                            each.captures()[1].as_ref().to_vec(),
                        ));
                    }
                })?;
            }
            assert_eq!(
                (found, search.kept()),
                (vec![(0, 0, b"f".to_vec()), (2, 3, b"12".to_vec())], &b""[..])
            );
        }};
    }
    check!(bytes::regex_set!["i(f)", "(?s)(i.*)", "<([0-9]+)>"]);
    check!(compat::bytes::regex_set!["i(f)", "(?s)(i.*)", "<([0-9]+)>"]);
    #[cfg(feature = "runtime")]
    check!(compat::bytes::RegexSet::new(["i(f)", "(?s)(i.*)", "<([0-9]+)>"]).unwrap());

    let mut texts = Vec::new();
    regex_set![r"pin=\K[0-9]+", "in.*"]
        .chunked(&mut [0; 16])
        .feed("a pin=12 ", |piece| texts.push(piece.as_bytes().to_vec()))?;
    assert_eq!(texts, [&b"a pin="[..], b"12", b" "]);
    Ok(())
}

#[test]
fn an_error_loses_nothing_and_stays() {
    let (mut buffer, mut given, input) =
        ([0; 8], Vec::new(), b"a long gap, key=0123456789 and more");
    let mut search = bytes::regex!("key=[0-9]+").chunked(&mut buffer);
    let error = search.feed(input, |piece| given.extend(piece.as_bytes())).unwrap_err();
    assert_eq!(error.to_string(), "a possible match at byte 12 has outgrown the buffer");
    assert_eq!((&given[..], search.kept(), search.taken()), (&input[..12], &input[12..20], 20));
    assert_eq!(search.feed(b" ", |_| panic!("a piece")), Err(error));
    assert_eq!(search.finish(|_| panic!("a piece")), Err(error));

    let mut search = regex!("é+").chunked(&mut buffer);
    search.feed(b"a\xC3\xA9\xC3", |piece| assert_eq!(piece.as_bytes(), b"a")).unwrap();
    let error = search.finish(|_| panic!("a piece")).unwrap_err();
    assert_eq!(
        (error.kind(), error.offset(), search.kept()),
        (ChunkErrorKind::NotUtf8, 3, &b"\xC3\xA9\xC3"[..])
    );

    let mut search = regex!("<.*>").chunked(&mut buffer);
    search.feed("<a", |_| {}).unwrap();
    assert_eq!(search.feed(b"b\xFFc", |_| {}).unwrap_err().offset(), 3);
    assert_eq!(
        regex!("a").chunked(&mut []).feed("a", |_| {}).unwrap_err().kind(),
        ChunkErrorKind::BufferFull
    );
    let error = regex!(r"(?<=\Ga)b").chunked(&mut buffer).feed("ab", |_| {}).unwrap_err();
    assert_eq!(error.kind(), ChunkErrorKind::Unsupported);
}

#[test]
fn a_look_behind_keeps_only_what_it_can_read() {
    let (text, mut buffer, mut offsets) = ("# a\nb a\n".repeat(1000), [0; 16], Vec::new());
    let search = regex!("(?<=#.*)a").chunked(&mut buffer).feed(&text, |piece| {
        offsets.extend(if let Piece::Match(found) = piece { Some(found.offset()) } else { None });
    });
    assert!(search.is_ok() && offsets.into_iter().eq((2..8000).step_by(8)));
}

/// Moves one byte at a time, is interrupted before each, and fails once it has moved `left` of them.
struct Awkward<T> {
    inner: T,
    left: usize,
    is_ready: bool,
}

impl<T> Awkward<T> {
    fn new(inner: T, left: usize) -> Self {
        Self { inner, left, is_ready: true }
    }

    fn turn(&mut self) -> io::Result<&mut T> {
        self.is_ready ^= true;
        if !self.is_ready {
            return Err(ErrorKind::Interrupted.into());
        }
        self.left = self.left.checked_sub(1).ok_or(io::Error::from_raw_os_error(28))?;
        Ok(&mut self.inner)
    }
}

impl Read for Awkward<&[u8]> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.turn()?.read(&mut buffer[..1])
    }
}

impl Write for Awkward<Vec<u8>> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.turn()?.write(&bytes[..1])
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[test]
fn a_reader_and_a_writer_may_be_awkward_or_fail() {
    let redact = |reads, writes| {
        let (reader, mut writer) =
            (Awkward::new("é pin=12 pin=3".as_bytes(), reads), Awkward::new(Vec::new(), writes));
        let result = regex!("(?<key>pin)=[0-9]+").chunked(&mut [0; 8]).replace_all(
            reader,
            &mut writer,
            "$key=*",
        );
        (result.map_err(|error| error.raw_os_error()), String::from_utf8(writer.inner).unwrap())
    };
    assert_eq!(redact(99, 99), (Ok(2), "é pin=* pin=*".into()));
    assert_eq!(redact(8, 99), (Err(Some(28)), "é ".into()));
    assert_eq!(redact(99, 5), (Err(Some(28)), "é pi".into()));

    let error =
        regex!("a+").chunked(&mut [0; 4]).replace_all(&b"baaaaa"[..], io::sink(), "").unwrap_err();
    assert_eq!(error.downcast::<ChunkError>().unwrap().offset(), 1);
}
