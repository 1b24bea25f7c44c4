//! Each system's own rate and health. They are most of the work, and no size, group or model changes them, so the latest is kept.

use std::hash::{DefaultHasher, Hash, Hasher};

use crate::api::Progress;
use crate::degradation::headline::{self, Context};
use crate::diagnosis::health::{self, Case, Neighbours};
use crate::diagnosis::{Action, Health, HealthFinding, Status};
use crate::fleet::System;
use crate::fleet::headline::Own;
use crate::notice::fleet as say;
use crate::notice::health::health_record_ended;
use crate::quality;
use crate::series::{Day, Quantity, Record};

/// A record that stops this many days before the fleet's last says nothing of now.
const ENDED: i32 = 365;
/// An even sample of this many systems shows a larger fleet's weather.
const WITNESSES: usize = 60;

/// The latest systems' rates.
#[derive(Debug, Default)]
pub struct Measured {
    /// Of the production that they are measured from.
    fingerprint: Option<u64>,
    as_of: Option<Day>,
    own: Vec<Option<Own>>,
    /// With amounts in the unit of each record, as its size may change.
    health: Vec<Health>,
    is_done: Vec<bool>,
}

impl Measured {
    /// Forgets all, unless the production and the day are the same as last time.
    pub fn begin(&mut self, systems: &[System], as_of: Option<Day>) {
        // A day after every reading changes nothing.
        let as_of = as_of.filter(|&day| systems.iter().any(|system| day <= system.record.last_day()));
        let (fingerprint, count) = (Some(fingerprint(systems)), systems.len());
        if (self.fingerprint, self.as_of) != (fingerprint, as_of) {
            let (own, health) = (vec![None; count], vec![Health::default(); count]);
            *self = Self { fingerprint, as_of, own, health, is_done: vec![false; count] };
        }
    }

    pub fn as_of(&self) -> Option<Day> {
        self.as_of
    }

    /// The places of the systems that are still to be measured.
    pub fn missing(&self) -> Vec<usize> {
        (0..self.is_done.len()).filter(|&i| !self.is_done[i]).collect()
    }

    pub fn set(&mut self, i: usize, (own, health): (Option<Own>, Health)) {
        (self.own[i], self.health[i], self.is_done[i]) = (own, health, true);
    }

    pub fn progress(&self) -> Progress {
        let done = self.is_done.iter().filter(|&&is_done| is_done).count();
        Progress::new(say::fleet_measuring(), 0.2 + 0.6 * done as f64 / self.is_done.len().max(1) as f64)
    }

    /// Measures each system that has not been measured with this production.
    pub fn each(
        &mut self,
        systems: &[System],
        as_of: Option<Day>,
        progress: &mut dyn FnMut(Progress),
    ) -> (&[Option<Own>], &[Health]) {
        self.begin(systems, as_of);
        let mut setting = None;
        for i in self.missing() {
            if i % systems.len().div_ceil(50) == 0 {
                progress(self.progress());
            }
            let setting = setting.get_or_insert_with(|| Setting::new(&witnesses(systems), self.as_of));
            self.set(i, setting.measure(&systems[i].record));
        }
        (&self.own, &self.health)
    }
}

/// The records that speak for the fleet. One of them ends on its last day.
pub fn witnesses(systems: &[System]) -> Vec<&Record> {
    let records = || systems.iter().map(|system| &system.record);
    let Some(latest) = records().max_by_key(|record| record.last_day()) else { return Vec::new() };
    let mut sample = Vec::from_iter(records().step_by(systems.len().div_ceil(WITNESSES)));
    if sample.iter().all(|record| record.last_day() < latest.last_day()) {
        sample.truncate(WITNESSES - 1);
        sample.push(latest);
    }
    sample
}

/// All that one system's result takes from the rest of its fleet.
pub struct Setting {
    neighbours: Option<Neighbours>,
    end: Option<Day>,
    as_of: Option<Day>,
}

impl Setting {
    pub fn new(witnesses: &[&Record], as_of: Option<Day>) -> Self {
        let end = witnesses.iter().map(|record| record.last_day()).max();
        Self { neighbours: Neighbours::new(witnesses), end, as_of }
    }

    pub fn measure(&self, record: &Record) -> (Option<Own>, Health) {
        let found = headline::measure(record, &Context::default());
        let errors = found.as_ref().map(|it| health::step_errors(&it.steps, it.doubtful_step));
        let own = found.as_ref().and_then(Own::of);
        let health = check(record, own.as_ref(), &errors.unwrap_or_default(), self);
        let has_ended = self.end.is_some_and(|end| end - record.last_day() > ENDED);
        (own, if has_ended { ended(health, record.last_day()) } else { health })
    }
}

/// A system's health, without the charts and the all-clear, which would swell a large fleet's report.
fn check(record: &Record, own: Option<&Own>, step_errors: &[f64], setting: &Setting) -> Health {
    let case = Case {
        record,
        left_out: &quality::screen(record, &[], &[]),
        steps: own.map_or(&[], |own| &own.steps),
        step_errors,
        weather: None,
        neighbours: setting.neighbours.as_ref(),
        latitude: None,
        to_kwh: (record.quantity() != Quantity::Ratio).then_some(1.0),
        as_of: setting.as_of,
    };
    let mut health = health::check(&case, Vec::new());
    health.findings.iter_mut().for_each(|finding| finding.evidence = None);
    Health { all_clear: None, ..health }
}

/// What was wrong when a record ended is no loss of today's.
fn ended(health: Health, last: Day) -> Health {
    let Some(worst) = health.findings.first() else { return health };
    let (status, notice, action) = (Status::Watch, health_record_ended(last), Action::Check);
    let finding = HealthFinding { status, notice, action, loss: None, kwh_per_month: None, ..worst.clone() };
    Health { status, findings: vec![finding], all_clear: None }
}

/// A system's measured health, with its amounts in kWh.
pub fn in_kwh(health: &Health, system: &System) -> Health {
    let scale = if system.record.quantity() == Quantity::Energy { Some(1.0) } else { system.kw };
    let mut health = health.clone();
    for finding in &mut health.findings {
        finding.kwh_per_month = finding.kwh_per_month.zip(scale).map(|(amount, scale)| amount * scale);
    }
    health
}

fn fingerprint(systems: &[System]) -> u64 {
    let mut hasher = DefaultHasher::new();
    for record in systems.iter().map(|system| &system.record) {
        (record.quantity() as u8, record.readings().len()).hash(&mut hasher);
        record.readings().iter().for_each(|it| (it.first, it.days, it.value.to_bits()).hash(&mut hasher));
    }
    hasher.finish()
}
