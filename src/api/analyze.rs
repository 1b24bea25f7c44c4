//! From a system's files to its report.

use serde::{Deserialize, Serialize};

use super::{Error, InputFile, Progress, Report};

/// Optional refinements of an analysis.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct AnalyzeOptions {
    /// The array's rated power in kW.
    pub kw: Option<f64>,
}

/// Reads one system's files and measures its ageing.
pub fn analyze(_: &[InputFile], _: &AnalyzeOptions, _: &mut dyn FnMut(Progress)) -> Result<Report, Error> {
    Err(Error::new("not built yet"))
}
