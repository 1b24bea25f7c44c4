//! Many simulations with the same files.

use super::advice::{self, AdviceReport, AdviceRequest, Kept};
use super::expected::{self, ExpectedReport, ExpectedRequest};
use super::inputs::{Read, prepare_with};
use super::production::Production;
use super::simulate::report;
use super::{PlanReport, Scenario};
use crate::api::{Error, InputFile, Progress};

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
    advising: Kept,
    comparing: (Read, Production),
}

impl Planner {
    /// Takes the files. None is read until a scenario needs it.
    pub fn new(files: Vec<InputFile>) -> Self {
        Self { files, read: Read::default(), advising: Kept::default(), comparing: Default::default() }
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
        prepare_with(&self.files, scenario, &mut self.read).and_then(report)
    }

    /// What [`advise`](super::advise) gives for these files. A system's files are analysed again only for other options.
    ///
    /// # Errors
    /// Those of that call.
    pub fn advise(
        &mut self,
        request: &AdviceRequest,
        progress: &mut dyn FnMut(Progress),
    ) -> Result<AdviceReport, Error> {
        advice::advise_with(&self.files, request, &mut self.advising, progress)
    }

    /// What [`expected`](super::expected()) gives for these files.
    ///
    /// # Errors
    /// Those of that call.
    pub fn expected(
        &mut self,
        request: &ExpectedRequest,
        progress: &mut dyn FnMut(Progress),
    ) -> Result<ExpectedReport, Error> {
        expected::compare(&self.files, request, &mut self.comparing, progress)
    }
}
