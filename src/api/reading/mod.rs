//! Reading one system's files, and saying how they were read.

use serde::{Deserialize, Serialize};

use super::{Error, InputFile, Progress};
use crate::ingest;
use crate::series::{DayProfile, Quantity, Record, Weather};

/// Corrections to how files are read.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct ReadOptions {}

/// How the files were read.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ReadReport {
    /// Assumptions and conflicts that the owner should see beside the result.
    pub warnings: Vec<String>,
}

/// All that one system's files hold.
#[derive(Clone, Debug)]
pub struct Loaded {
    /// Its production.
    pub record: Record,
    /// Its days by the hour, where the rows were that fine.
    pub profiles: Vec<DayProfile>,
    /// Its weather.
    pub weather: Option<Weather>,
    /// How the files were read.
    pub report: ReadReport,
}

/// Reads and merges one system's files, each in the role that its content shows.
pub fn load(files: &[InputFile], _: &ReadOptions, _: &mut dyn FnMut(Progress)) -> Result<Loaded, Error> {
    let mut readings = Vec::new();
    for file in files {
        readings.extend(ingest::read(&file.bytes).map_err(|fault| Error {
            file: Some(file.name.clone()),
            line: fault.line,
            ..Error::new(fault.cause)
        })?);
    }
    let record = Record::new(Quantity::Energy, readings).ok_or_else(|| Error::new("There is no production."))?;
    Ok(Loaded { record, profiles: Vec::new(), weather: None, report: ReadReport::default() })
}

/// Says how files would be read, even where they cannot be analysed, so that the reading can be corrected.
pub fn inspect(
    files: &[InputFile],
    options: &ReadOptions,
    progress: &mut dyn FnMut(Progress),
) -> Result<ReadReport, Error> {
    Ok(load(files, options, progress)?.report)
}
