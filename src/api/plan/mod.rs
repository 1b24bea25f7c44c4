//! Planning a grid-tied system.

use super::{Error, InputFile, Progress};

/// Not built yet.
pub fn simulate(_: &[InputFile], _: &(), _: &mut dyn FnMut(Progress)) -> Result<(), Error> {
    Err(Error::new("Not built yet."))
}

/// Not built yet.
pub fn sweep(_: &[InputFile], _: &(), _: &mut dyn FnMut(Progress)) -> Result<(), Error> {
    Err(Error::new("Not built yet."))
}

/// Not built yet.
pub fn expected(_: &[InputFile], _: &(), _: &mut dyn FnMut(Progress)) -> Result<(), Error> {
    Err(Error::new("Not built yet."))
}
