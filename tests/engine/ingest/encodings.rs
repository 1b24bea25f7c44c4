//! The decoders of `patches/encoding_rs`.

use encoding_rs::*;
use proptest::prelude::*;

use crate::invariance::seeded;

/// The bytes are those of Python's `str.encode`.
#[test]
fn each_kind_of_encoding_is_decoded() {
    for (encoding, bytes, text) in [
        (WINDOWS_1250, &b"Wytworzona ilo\x9C\xE6 \xB3\xB9cznie"[..], "Wytworzona ilość łącznie"),
        (WINDOWS_1251, &b"\xC2\xFB\xF0\xE0\xE1\xEE\xF2\xEA\xE0"[..], "Выработка"),
        (WINDOWS_1252, &b"\xC9nergie \x80 m\xB2"[..], "Énergie € m²"),
        (WINDOWS_1253, &b"\xC5\xED\xDD\xF1\xE3\xE5\xE9\xE1"[..], "Ενέργεια"),
        (WINDOWS_874, &b"\xBE\xC5\xD1\xA7\xA7\xD2\xB9"[..], "พลังงาน"),
        (UTF_16BE, &b"\x00\xE9S\xD1\xD8<\xDF\x1E"[..], "é发🌞"),
    ] {
        assert_eq!(encoding.decode_without_bom_handling(bytes), (text.into(), false));
        assert_eq!(Encoding::for_label(encoding.name().to_uppercase().as_bytes()), Some(encoding));
    }
    assert_eq!(WINDOWS_1252.decode(b"\xFF\xFEa\0"), ("a".into(), UTF_16LE, false));
}

#[test]
fn an_east_asian_code_page_keeps_its_numbers() {
    assert_eq!(GBK.decode_without_bom_handling(b"\xB7\xA2 1.5"), ("\u{fffd}\u{fffd} 1.5".into(), true));
}

proptest! {
    #![proptest_config(seeded(500))]

    /// Expected: the standard library's decoders.
    #[test]
    fn bad_unicode_is_replaced(bytes in prop::collection::vec(prop_oneof![0xD7..0xE1_u8, 0x7E..0x90_u8, any::<u8>()], 0..40)) {
        prop_assert_eq!(UTF_8.decode_without_bom_handling(&bytes).0, String::from_utf8_lossy(&bytes));
        let pairs = bytes.as_chunks().0;
        let units: Vec<_> = pairs.iter().copied().map(u16::from_le_bytes).collect();
        prop_assert_eq!(UTF_16LE.decode_without_bom_handling(pairs.as_flattened()).0, String::from_utf16_lossy(&units));
    }

    #[test]
    fn text_may_come_in_pieces(text in ".{0,20}", size in 1..5_usize) {
        let wide: Vec<_> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        for (encoding, bytes) in [(UTF_8, text.as_bytes()), (UTF_16LE, &wide)] {
            let (mut decoder, mut read) = (encoding.new_decoder_without_bom_handling(), Vec::<u8>::new());
            for piece in bytes.chunks(size) {
                let mut room = vec![0; decoder.max_utf8_buffer_length_without_replacement(piece.len()).unwrap()];
                let (result, taken, written) = decoder.decode_to_utf8_without_replacement(piece, &mut room, false);
                prop_assert_eq!((result, taken), (DecoderResult::InputEmpty, piece.len()));
                read.extend(&room[..written]);
            }
            prop_assert_eq!(read, text.as_bytes());
        }
    }
}
