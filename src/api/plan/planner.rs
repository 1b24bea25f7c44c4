//! Many simulations with the same files.

use super::inputs::{Read, prepare_with};
use super::simulate::report;
use super::{PlanReport, Scenario};
use crate::api::{Error, InputFile};

/// A plan's files, for a scenario that changes. Each file is read once, which is most of a simulation's time.
///
/// ```
/// use sunfade::api::plan::{Planner, Scenario};
/// let (mut planner, mut scenario) = (Planner::new(Vec::new()), Scenario::hatiya());
/// let small = planner.simulate(&scenario).unwrap();
/// scenario.pv.kw *= 2.0;
/// assert!(planner.simulate(&scenario).unwrap().pv_kwh > small.pv_kwh);
/// ```
pub struct Planner {
    files: Vec<InputFile>,
    read: Read,
}

impl Planner {
    /// Takes the files. None is read until a scenario needs it.
    pub fn new(files: Vec<InputFile>) -> Self {
        Self { files, read: Read::default() }
    }

    /// The files.
    pub fn files(&self) -> &[InputFile] {
        &self.files
    }

    /// What [`simulate`](super::simulate) gives for these files.
    ///
    /// # Errors
    /// An impossible value, at its field, or a file that is missing or cannot be used.
    pub fn simulate(&mut self, scenario: &Scenario) -> Result<PlanReport, Error> {
        prepare_with(&self.files, scenario, &mut self.read).map(report)
    }
}
