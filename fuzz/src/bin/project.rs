//! The project file. What opens must save, and open again the same.
#![no_main]

use sunfade::api::{InputFile, project};

fn open(bytes: Vec<u8>) {
    let Ok((contents, files)) = project::read(&[InputFile { name: "project".into(), bytes }]) else { return };
    let saved = project::write(&files, &contents).expect("an open project can be saved");
    let (again, files_again) = project::read(&[saved]).expect("a saved project opens");
    assert_eq!((again.tab, again.owners, files_again), (contents.tab, contents.owners, files));
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    open(input.to_vec());
    // Chance never finds the checksum, so the input is also tried with the right one.
    let mut crc = flate2::Crc::new();
    crc.update(input);
    open([input, format!("\n{:08x}\n", crc.sum()).as_bytes()].concat());
});
