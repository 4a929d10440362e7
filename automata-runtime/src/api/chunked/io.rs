//! A search in chunks that reads its own input, straight into the buffer.

use core::cell::RefCell;
use std::io::{self, ErrorKind, Read, Write};

use super::subject::{Grouped, Subject};
use super::{Chunked, Piece};
use crate::api::haystack::Sealed;
use crate::api::replace::template;
use crate::strategy::chunks::Rest;

impl<S: Subject> Chunked<'_, S> {
    /// Searches all that `reader` gives, and gives `each` the pieces as they are decided. This needs the feature `std`.
    ///
    /// ```
    /// let mut words = 0;
    /// automata::regex!(r"\w+").chunked(&mut [0; 64]).read(&b"one, two"[..], |piece| {
    ///     words += usize::from(matches!(piece, automata::Piece::Match(_)));
    ///     Ok(())
    /// })?;
    /// assert_eq!(words, 2);
    /// # Ok::<(), std::io::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of the reader and of `each`, as they are, after which another call goes on. `Interrupted` from the reader is
    /// tried again. An error of [`feed`](Self::feed) has the kind `InvalidData`, and holds the [`ChunkError`](super::ChunkError).
    pub fn read(
        &mut self,
        reader: impl Read,
        each: impl FnMut(Piece<'_, S>) -> io::Result<()>,
    ) -> io::Result<()> {
        self.pump(reader, each, || Ok(()))
    }

    fn pump(
        &mut self,
        mut reader: impl Read,
        mut each: impl FnMut(Piece<'_, S>) -> io::Result<()>,
        mut flush: impl FnMut() -> io::Result<()>,
    ) -> io::Result<()> {
        // A call that `each` has cut short may have left pieces.
        let mut rest = Rest::MayCome;
        loop {
            let settled = self.settle(rest, &mut each);
            settled.and(flush())?;
            if rest == Rest::None {
                return Ok(());
            }
            let room = self.room()?;
            let (room, read) = (room.len(), reader.read(room));
            match read {
                Ok(0) => rest = Rest::None,
                Ok(count) => self.state.progress.end += count.min(room),
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
    }
}

impl<S: Grouped> Chunked<'_, S> {
    /// Copies `reader` to `writer`, with `template` in place of each match, and returns the number of matches. `$1` and
    /// `$name` in it stand for groups. The writer is flushed before each read. This needs the feature `std`.
    ///
    /// ```
    /// let (secret, mut out) = (automata::regex!(r"(?<key>token|password)=\S+"), Vec::new());
    /// secret.chunked(&mut [0; 64]).replace_all(&b"user=ann token=abc"[..], &mut out, "$key=***")?;
    /// assert_eq!(out, b"user=ann token=***");
    /// # Ok::<(), std::io::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of the writer as they are, and those of [`read`](Self::read). The template of a text pattern must be UTF-8.
    pub fn replace_all(
        &mut self,
        reader: impl Read,
        writer: impl Write,
        template: impl AsRef<[u8]>,
    ) -> io::Result<u64> {
        let (bytes, writer, mut count) = (template.as_ref(), RefCell::new(writer), 0);
        let template = S::Text::valid_part(bytes);
        if template.as_ref().len() < bytes.len() {
            return Err(io::Error::new(ErrorKind::InvalidInput, "the template is not UTF-8"));
        }
        let is_constant = template::constant(template).is_some();
        let write = |piece: Piece<'_, S>| {
            let mut writer = writer.borrow_mut();
            let Piece::Match(found) = piece else { return writer.write_all(piece.as_bytes()) };
            count += 1;
            if is_constant {
                return writer.write_all(bytes);
            }
            let mut result = Ok(());
            template::expand(&found.bare(), template, &mut |part: &S::Text| {
                if result.is_ok() {
                    result = writer.write_all(part.as_ref());
                }
            });
            result
        };
        self.pump(reader, write, || {
            loop {
                match writer.borrow_mut().flush() {
                    Err(error) if error.kind() == ErrorKind::Interrupted => {}
                    done => return done,
                }
            }
        })?;
        Ok(count)
    }
}
