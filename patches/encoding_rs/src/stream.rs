//! Decoding text that comes in pieces.

use crate::Encoding;
use crate::scheme::Start;

/// Why a decoder stopped.
#[derive(Debug, PartialEq, Eq)]
pub enum DecoderResult {
    /// It read all that it was given.
    InputEmpty,
    /// It has no room for the next character.
    OutputFull,
    /// It met so many bytes that are no character, and has read so many after them.
    Malformed(u8, u8),
}

/// Holds the start of a character from one piece to the next.
pub struct Decoder {
    encoding: &'static Encoding,
    held: Vec<u8>,
}

impl Decoder {
    pub(crate) fn new(encoding: &'static Encoding) -> Self {
        Self { encoding, held: Vec::new() }
    }

    /// What it decodes.
    pub fn encoding(&self) -> &'static Encoding {
        self.encoding
    }

    /// The room that so many more bytes can need.
    pub fn max_utf8_buffer_length_without_replacement(&self, bytes: usize) -> Option<usize> {
        bytes.checked_add(self.held.len())?.checked_mul(3)
    }

    /// Decodes a piece into `text`. Gives why it stopped, and the bytes read and written.
    pub fn decode_to_utf8_without_replacement(
        &mut self,
        piece: &[u8],
        text: &mut [u8],
        last: bool,
    ) -> (DecoderResult, usize, usize) {
        let mut written = 0;
        let (result, read) = self.feed(piece, last, &mut |sign| {
            let room = text.get_mut(written..written + sign.len_utf8());
            room.map(|room| written += sign.encode_utf8(room).len()).is_some()
        });
        (result, read, written)
    }

    /// Decodes a piece onto the end of `text`, which grows. Gives why it stopped, and the bytes read.
    pub fn decode_to_string_without_replacement(
        &mut self,
        piece: &[u8],
        text: &mut String,
        last: bool,
    ) -> (DecoderResult, usize) {
        self.feed(piece, last, &mut |sign| {
            text.push(sign);
            true
        })
    }

    /// `write` says whether it had room.
    fn feed(&mut self, piece: &[u8], last: bool, write: &mut dyn FnMut(char) -> bool) -> (DecoderResult, usize) {
        let mut read = 0;
        let bad = loop {
            match self.encoding.scheme.start(&self.held) {
                Start::Char(sign, length) if write(sign) => _ = self.held.drain(..length),
                Start::Char(..) => return (DecoderResult::OutputFull, read),
                Start::Short if read < piece.len() => {
                    self.held.push(piece[read]);
                    read += 1;
                }
                Start::Short if !last || self.held.is_empty() => return (DecoderResult::InputEmpty, read),
                Start::Short => break self.held.len(),
                Start::Bad(length) => break length,
            }
        };
        self.held.drain(..bad);
        (DecoderResult::Malformed(bad as u8, self.held.len() as u8), read)
    }
}
