//! The sample files that the page opens with one click.

use super::{Error, InputFile};

/// A sample's name and description.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sample {
    /// What [`sample`] takes.
    pub id: &'static str,
    /// A short title.
    pub title: &'static str,
    /// What it shows, and where it comes from.
    pub description: &'static str,
    /// Whether it is simulated rather than measured.
    pub simulated: bool,
}

/// The samples of one system.
pub const SAMPLES: &[Sample] = &[];

/// The files of a sample.
pub fn sample(_id: &str) -> Result<Vec<InputFile>, Error> {
    Err(Error::new("not built yet"))
}
