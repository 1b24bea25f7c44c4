//! What the tests share.

use sunfade::api::InputFile;

#[track_caller]
pub fn assert_close(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance, "found {found}, expected {expected} within {tolerance}");
}

pub fn file(name: &str, content: impl Into<Vec<u8>>) -> InputFile {
    InputFile { name: name.into(), bytes: content.into() }
}
