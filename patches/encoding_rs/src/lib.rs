//! Takes the place of the `encoding_rs` crate, by the `[patch]` in Sunfade's `Cargo.toml`.
//!
//! The spreadsheet reader links that crate, and with it tables for Chinese, Japanese and Korean that no feature turns
//! off. They would be a tenth of the site, and serve only workbooks in the format of Excel 95: later ones hold Unicode.
//!
//! This decodes UTF-8, UTF-16 and, through `yore`, the Windows code pages of one byte. In any other encoding it keeps
//! ASCII, and so numbers and dates, and replaces the rest. It has only the items that Sunfade, `calamine`, `codepage`
//! and `quick-xml` name, so an update that needs more fails to compile.

mod encodings;
mod scheme;
mod stream;

use std::borrow::Cow;
use std::char::REPLACEMENT_CHARACTER;

pub use encodings::*;
use scheme::{Scheme, Start};
pub use stream::{Decoder, DecoderResult};

/// A way to write text as bytes.
#[derive(Debug)]
pub struct Encoding {
    name: &'static str,
    scheme: Scheme,
}

impl PartialEq for Encoding {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for Encoding {}

impl Encoding {
    /// Its name in the WHATWG Encoding Standard.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The encoding with this name, in either case. Aliases are not known.
    pub fn for_label(label: &[u8]) -> Option<&'static Self> {
        ALL.iter().copied().find(|encoding| encoding.name.as_bytes().eq_ignore_ascii_case(label.trim_ascii()))
    }

    /// The encoding that a byte order mark shows, and the mark's length.
    pub fn for_bom(bytes: &[u8]) -> Option<(&'static Self, usize)> {
        match bytes {
            [0xEF, 0xBB, 0xBF, ..] => Some((UTF_8, 3)),
            [0xFF, 0xFE, ..] => Some((UTF_16LE, 2)),
            [0xFE, 0xFF, ..] => Some((UTF_16BE, 2)),
            _ => None,
        }
    }

    /// The text, the encoding that was used, which a byte order mark decides, and whether anything was replaced.
    pub fn decode<'a>(&'static self, bytes: &'a [u8]) -> (Cow<'a, str>, &'static Self, bool) {
        let (encoding, mark) = Self::for_bom(bytes).unwrap_or((self, 0));
        let (text, replaced) = encoding.decode_without_bom_handling(&bytes[mark..]);
        (text, encoding, replaced)
    }

    /// The text, and whether anything was replaced. Valid UTF-8 is not copied.
    pub fn decode_without_bom_handling<'a>(&self, mut bytes: &'a [u8]) -> (Cow<'a, str>, bool) {
        let wide = matches!(self.scheme, Scheme::Utf16 { .. });
        if let (Scheme::Utf8, Ok(text)) = (self.scheme, str::from_utf8(bytes)) {
            return (text.into(), false);
        }
        // Exports are nearly all ASCII. The spare room saves a large one from being moved.
        let room = if wide { bytes.len() / 2 } else { bytes.len() };
        let (mut text, mut replaced) = (String::with_capacity(room + room / 64), false);
        while let Some(&first) = bytes.first() {
            let plain = first.is_ascii() && !wide;
            let (sign, length) = match if plain { Start::Char(first.into(), 1) } else { self.scheme.start(bytes) } {
                Start::Char(sign, length) => (Some(sign), length),
                Start::Bad(length) => (None, length),
                Start::Short => (None, bytes.len()),
            };
            replaced |= sign.is_none();
            text.push(sign.unwrap_or(REPLACEMENT_CHARACTER));
            bytes = &bytes[length..];
        }
        (text.into(), replaced)
    }

    /// The text, unless something would have to be replaced.
    pub fn decode_without_bom_handling_and_without_replacement<'a>(&self, bytes: &'a [u8]) -> Option<Cow<'a, str>> {
        let (text, replaced) = self.decode_without_bom_handling(bytes);
        (!replaced).then_some(text)
    }

    /// A decoder for text that comes in pieces.
    pub fn new_decoder_without_bom_handling(&'static self) -> Decoder {
        Decoder::new(self)
    }
}
