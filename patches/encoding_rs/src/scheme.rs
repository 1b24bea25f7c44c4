//! One character from bytes.

/// How an encoding's bytes make characters.
#[derive(Clone, Copy, Debug)]
pub enum Scheme {
    Utf8,
    Utf16 { big_endian: bool },
    Bytes(fn(u8) -> Option<char>),
}

/// What some bytes start with.
pub enum Start {
    /// A character, of this many bytes.
    Char(char, usize),
    /// This many bytes that are no character.
    Bad(usize),
    /// Nothing, or part of a character.
    Short,
}

impl Scheme {
    pub fn start(self, bytes: &[u8]) -> Start {
        match (self, bytes) {
            (_, []) => Start::Short,
            (Self::Utf8, _) => utf8(&bytes[..bytes.len().min(4)]),
            (Self::Utf16 { big_endian }, _) => utf16(bytes, big_endian),
            (Self::Bytes(sign), &[byte, ..]) => sign(byte).map_or(Start::Bad(1), |sign| Start::Char(sign, 1)),
        }
    }
}

fn utf8(bytes: &[u8]) -> Start {
    match bytes.utf8_chunks().next().and_then(|chunk| chunk.valid().chars().next()) {
        Some(sign) => Start::Char(sign, sign.len_utf8()),
        None => str::from_utf8(bytes).err().and_then(|error| error.error_len()).map_or(Start::Short, Start::Bad),
    }
}

fn utf16(bytes: &[u8], big_endian: bool) -> Start {
    let unit = |at: usize| {
        let pair = [*bytes.get(at)?, *bytes.get(at + 1)?];
        Some(if big_endian { u16::from_be_bytes(pair) } else { u16::from_le_bytes(pair) })
    };
    let Some(first) = unit(0) else { return Start::Short };
    match (char::from_u32(first.into()), unit(2)) {
        (Some(sign), _) => Start::Char(sign, 2),
        (None, None) if first < 0xDC00 => Start::Short,
        (None, second) => match char::decode_utf16([first, second.unwrap_or(0)]).next() {
            Some(Ok(sign)) => Start::Char(sign, 4),
            _ => Start::Bad(2),
        },
    }
}
