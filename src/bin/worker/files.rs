//! Between the browser's files and the engine's.

use js_sys::{Array, Uint8Array};
use sunfade::api::{self, Error, InputFile, Progress};
use web_sys::{File, FileReaderSync};

use crate::protocol::{Files, unworded};

/// A file is copied in slices of this many bytes, so that it is never in memory twice.
const SLICE: usize = 2 << 20;

pub fn read_all(files: &Files, progress: &mut dyn FnMut(Progress)) -> Result<Vec<InputFile>, Error> {
    let named = |id, file: &File, error| Error { file: Some(file.name()), file_id: Some(id), ..error };
    files.to_vec().iter().enumerate().map(|(id, file)| read(file, progress).map_err(|it| named(id, file, it))).collect()
}

fn read(file: &File, progress: &mut dyn FnMut(Progress)) -> Result<InputFile, Error> {
    let unreadable = |_| unworded(message!("file_unreadable"));
    api::reading::check_size(&file.name(), file.size() as u64)?;
    let size = file.size() as usize;
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(size).map_err(|_| unworded(message!("file_exceeds_browser_memory")))?;
    let reader = FileReaderSync::new().map_err(unreadable)?;
    for start in (0..size).step_by(SLICE) {
        progress(Progress::new(message!("stage_opening_file", file = file.name()), 0.0));
        let slice = file.slice_with_f64_and_f64(start as f64, (start + SLICE) as f64).map_err(unreadable)?;
        let slice = Uint8Array::new(&reader.read_as_array_buffer(&slice).map_err(unreadable)?.into());
        bytes.extend_from_slice(&slice.to_vec());
    }
    Ok(InputFile { name: file.name(), bytes })
}

/// Turns files made by the engine into the browser's own, so that they take the same path as dropped ones.
pub fn to_handles(files: &[InputFile]) -> Result<Files, Error> {
    let handle = |file: &InputFile| {
        File::new_with_u8_array_sequence(&Array::of1(&Uint8Array::from(file.bytes.as_slice())), &file.name)
            .map_err(|_| unworded(message!("file_not_made")))
    };
    Ok(Files::new(&files.iter().map(handle).collect::<Result<Vec<_>, _>>()?))
}
