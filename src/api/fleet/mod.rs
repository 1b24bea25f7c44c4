//! From a fleet's files to its report.

use super::{Error, InputFile, Progress};

/// Not built yet.
pub fn fleet(_: &[InputFile], _: &(), _: &mut dyn FnMut(Progress)) -> Result<(), Error> {
    Err(Error::new("Not built yet."))
}

/// The files of a sample fleet.
pub(super) fn sample(_id: &str) -> Option<Vec<InputFile>> {
    None
}
