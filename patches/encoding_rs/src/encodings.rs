//! The encodings that a workbook can name.

use crate::Encoding;
use crate::scheme::Scheme;

/// For an encoding whose table is left out.
const ASCII: Scheme = Scheme::Bytes(|byte| byte.is_ascii().then_some(byte.into()));

macro_rules! page {
    ($page:ident) => {
        Scheme::Bytes(|byte| yore::code_pages::$page.decode_byte(byte).into())
    };
}

/// Each encoding is there both as a value and as a reference to it.
macro_rules! encodings {
    ($($reference:ident $value:ident $name:literal $scheme:expr;)*) => {
        $(
            #[doc = $name]
            pub static $value: Encoding = Encoding { name: $name, scheme: $scheme };
            #[doc = $name]
            pub static $reference: &Encoding = &$value;
        )*
        pub(crate) static ALL: &[&Encoding] = &[$(&$value),*];
    };
}

encodings! {
    UTF_8 UTF_8_INIT "UTF-8" Scheme::Utf8;
    UTF_16LE UTF_16LE_INIT "UTF-16LE" Scheme::Utf16 { big_endian: false };
    UTF_16BE UTF_16BE_INIT "UTF-16BE" Scheme::Utf16 { big_endian: true };
    WINDOWS_874 WINDOWS_874_INIT "windows-874" page!(CP874);
    WINDOWS_1250 WINDOWS_1250_INIT "windows-1250" page!(CP1250);
    WINDOWS_1251 WINDOWS_1251_INIT "windows-1251" page!(CP1251);
    WINDOWS_1252 WINDOWS_1252_INIT "windows-1252" page!(CP1252);
    WINDOWS_1253 WINDOWS_1253_INIT "windows-1253" page!(CP1253);
    WINDOWS_1254 WINDOWS_1254_INIT "windows-1254" page!(CP1254);
    WINDOWS_1255 WINDOWS_1255_INIT "windows-1255" page!(CP1255);
    WINDOWS_1256 WINDOWS_1256_INIT "windows-1256" page!(CP1256);
    WINDOWS_1257 WINDOWS_1257_INIT "windows-1257" page!(CP1257);
    WINDOWS_1258 WINDOWS_1258_INIT "windows-1258" page!(CP1258);
    ISO_8859_2 ISO_8859_2_INIT "ISO-8859-2" ASCII;
    ISO_8859_3 ISO_8859_3_INIT "ISO-8859-3" ASCII;
    ISO_8859_4 ISO_8859_4_INIT "ISO-8859-4" ASCII;
    ISO_8859_5 ISO_8859_5_INIT "ISO-8859-5" ASCII;
    ISO_8859_6 ISO_8859_6_INIT "ISO-8859-6" ASCII;
    ISO_8859_7 ISO_8859_7_INIT "ISO-8859-7" ASCII;
    ISO_8859_8 ISO_8859_8_INIT "ISO-8859-8" ASCII;
    ISO_8859_8_I ISO_8859_8_I_INIT "ISO-8859-8-I" ASCII;
    ISO_8859_10 ISO_8859_10_INIT "ISO-8859-10" ASCII;
    ISO_8859_13 ISO_8859_13_INIT "ISO-8859-13" ASCII;
    ISO_8859_14 ISO_8859_14_INIT "ISO-8859-14" ASCII;
    ISO_8859_15 ISO_8859_15_INIT "ISO-8859-15" ASCII;
    ISO_8859_16 ISO_8859_16_INIT "ISO-8859-16" ASCII;
    BIG5 BIG5_INIT "Big5" ASCII;
    EUC_JP EUC_JP_INIT "EUC-JP" ASCII;
    EUC_KR EUC_KR_INIT "EUC-KR" ASCII;
    GBK GBK_INIT "GBK" ASCII;
    GB18030 GB18030_INIT "gb18030" ASCII;
    IBM866 IBM866_INIT "IBM866" ASCII;
    ISO_2022_JP ISO_2022_JP_INIT "ISO-2022-JP" ASCII;
    KOI8_R KOI8_R_INIT "KOI8-R" ASCII;
    KOI8_U KOI8_U_INIT "KOI8-U" ASCII;
    MACINTOSH MACINTOSH_INIT "macintosh" ASCII;
    REPLACEMENT REPLACEMENT_INIT "replacement" ASCII;
    SHIFT_JIS SHIFT_JIS_INIT "Shift_JIS" ASCII;
    X_MAC_CYRILLIC X_MAC_CYRILLIC_INIT "x-mac-cyrillic" ASCII;
}
