//! A fleet that stays open in the page's worker, and whose systems other workers help to measure.

use std::ops::Range;

use super::load::Loaded;
use super::measure::{self, Measured, Setting};
use super::{FleetReport, FleetRequest};
use crate::api::packing::{Pack, Packed, put_all};
use crate::api::{Error, Health, InputFile, Progress};
use crate::fleet::System;
use crate::fleet::headline::Own;
use crate::series::Record;

/// A system takes about as long to measure as this many more readings would add.
const SYSTEM_WORK: usize = 400;
/// The work in a share, in readings: some 50 systems of months, or 6 of days, over ten years.
const SHARE_WORK: usize = 25_000;

/// [`FleetCache::fleet`](super::FleetCache::fleet) in steps: `open`, then `measure` or `accept` any of the shares in
/// any order, then `report`. Whoever measures a share, the report is the same.
#[derive(Default)]
pub struct OpenFleet {
    loaded: Option<Loaded>,
    measured: Measured,
    /// The runs of systems that were not measured at the last `open`.
    shares: Vec<Range<usize>>,
    setting: Option<Setting>,
}

impl OpenFleet {
    /// Must be called when the files change. The rates stay, as the production may be the same.
    pub fn forget_files(&mut self) {
        (self.loaded, self.shares) = (None, Vec::new());
    }

    /// Reads the files, unless they have been read this way, and says how many shares there are to measure.
    ///
    /// # Errors
    /// A file that cannot be read, or fewer than two systems.
    pub fn open(
        &mut self,
        files: &[InputFile],
        request: &FleetRequest,
        progress: &mut dyn FnMut(Progress),
    ) -> Result<usize, Error> {
        (self.shares, self.setting) = (Vec::new(), None);
        let kept = self.loaded.take().filter(|loaded| loaded.suits(request));
        let systems = self.loaded.insert(kept.map_or_else(|| Loaded::new(files, request, progress), Ok)?).systems();
        self.measured.begin(systems, request.as_of);
        let mut work = SHARE_WORK;
        for i in self.measured.missing() {
            if work >= SHARE_WORK {
                self.shares.push(i..i);
                work = 0;
            }
            work += SYSTEM_WORK + systems[i].record.readings().len();
            self.shares.last_mut().into_iter().for_each(|share| share.end = i + 1);
        }
        Ok(self.shares.len())
    }

    fn systems(&self) -> &[System] {
        self.loaded.as_ref().map_or(&[], Loaded::systems)
    }

    /// What every [`Helper`] must know of the whole fleet.
    pub fn briefing(&self) -> Vec<f64> {
        let mut numbers = Vec::new();
        put_all(measure::witnesses(self.systems()).into_iter(), &mut numbers);
        self.measured.as_of().put(&mut numbers);
        numbers
    }

    /// A share's production, for a [`Helper`].
    pub fn share(&self, share: usize) -> Vec<f64> {
        let mut numbers = Vec::new();
        put_all(self.systems()[self.shares[share].clone()].iter().map(|system| &system.record), &mut numbers);
        numbers
    }

    /// Takes a helper's answer, and says whether it is one to that share.
    pub fn accept(&mut self, share: usize, Packed { numbers, rest: health }: Packed<Vec<Health>>) -> bool {
        let (places, own) = (self.shares[share].clone(), Vec::<Option<Own>>::take(&mut numbers.iter()));
        let Some(own) = own.filter(|own| [own.len(), health.len()] == [places.len(); 2]) else { return false };
        places.zip(own.into_iter().zip(health)).for_each(|(i, found)| self.measured.set(i, found));
        true
    }

    /// Measures a share here.
    pub fn measure(&mut self, share: usize) {
        let Some(systems) = self.loaded.as_ref().map(Loaded::systems) else { return };
        let as_of = self.measured.as_of();
        let setting = self.setting.get_or_insert_with(|| Setting::new(&measure::witnesses(systems), as_of));
        self.shares[share].clone().for_each(|i| self.measured.set(i, setting.measure(&systems[i].record)));
    }

    /// How far the measuring has come.
    pub fn progress(&self) -> Progress {
        self.measured.progress()
    }

    /// Measures what is left, and reports. The request is that of the last `open`.
    ///
    /// # Errors
    /// Those of [`fleet`](super::fleet).
    pub fn report(&mut self, request: &FleetRequest, progress: &mut dyn FnMut(Progress)) -> Result<FleetReport, Error> {
        let loaded = self.loaded.as_mut().ok_or_else(crate::notice::fleet::fleet_no_production)?;
        super::analyze(loaded.fleet(request)?, request, &mut self.measured, progress)
    }
}

/// Measures shares of a fleet that is open elsewhere.
pub struct Helper(Setting);

impl Helper {
    /// `None` unless the numbers are an [`OpenFleet::briefing`].
    pub fn new(briefing: &[f64]) -> Option<Self> {
        let (witnesses, as_of): (Vec<Record>, _) = Pack::take(&mut briefing.iter())?;
        Some(Self(Setting::new(&Vec::from_iter(&witnesses), as_of)))
    }

    /// The answer for [`OpenFleet::accept`]. `None` unless the numbers are an [`OpenFleet::share`].
    pub fn measure(&self, share: &[f64]) -> Option<Packed<Vec<Health>>> {
        let (records, mut numbers) = (Vec::<Record>::take(&mut share.iter())?, Vec::new());
        let (own, rest): (Vec<_>, _) = records.iter().map(|record| self.0.measure(record)).unzip();
        own.put(&mut numbers);
        Some(Packed { numbers, rest })
    }
}
