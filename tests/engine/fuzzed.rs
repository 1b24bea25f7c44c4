//! Hostile inputs that must be refused before they take much memory. `scripts/fuzz` looks for more.

use std::io::{Cursor, Write};

use sunfade::api::{AnalyzeOptions, analyze, reading};
use zip::{ZipWriter, write::SimpleFileOptions};

use crate::support::file;

#[track_caller]
fn refusal(content: impl Into<Vec<u8>>) -> String {
    analyze(&[file("a", content)], &AnalyzeOptions::default(), &mut |_| ()).unwrap_err().message
}

#[test]
fn a_member_is_not_unpacked_past_the_size_that_it_declares() {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    writer.start_file("a.csv", SimpleFileOptions::default()).unwrap();
    writer.write_all(b"Date,kWh\n2021-05-20,10\n2021-05-21,30\n").unwrap();
    let mut bytes = writer.finish().unwrap().into_inner();
    let entry = bytes.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    bytes[entry + 24] = 23;
    assert!(refusal(bytes).contains("damaged"));
}

#[test]
fn an_xls_cell_far_from_the_others_is_refused_before_the_gap_is_held() {
    let mut bytes = include_bytes!("ingest/files/solax.xls").to_vec();
    // The record of a text cell has its type and length, and then its row and column.
    let cell = bytes.windows(4).rposition(|bytes| bytes == [0xFD, 0, 10, 0]).unwrap();
    bytes[cell + 4..cell + 8].copy_from_slice(&[0xFF, 0xFF, 0xFF, 0x03]);
    assert!(refusal(bytes).contains("10 million cells"));
}

#[test]
fn a_giant_is_refused_by_its_size_alone() {
    assert!(reading::check_size("a.csv", 1_000_000_000).is_ok());
    assert!(
        reading::check_size("a.csv", 5_000_000_000).unwrap_err().to_string().starts_with("a.csv: The file is larger")
    );
}
