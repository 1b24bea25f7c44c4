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

/// The latest systems' rates.
#[derive(Debug, Default)]
pub struct Measured {
    /// Of the production that they were measured from.
    fingerprint: Option<u64>,
    own: Vec<Option<Own>>,
    /// With amounts in the unit of each record, as its size may change.
    health: Vec<Health>,
}

impl Measured {
    /// Measures each system, unless their production is the same as last time.
    pub fn each(&mut self, systems: &[System], progress: &mut dyn FnMut(Progress)) -> (&[Option<Own>], &[Health]) {
        let fingerprint = Some(fingerprint(systems));
        let one = |(i, system): (usize, &System)| {
            if i % systems.len().div_ceil(50) == 0 {
                progress(Progress::new(say::fleet_measuring(), 0.2 + 0.6 * i as f64 / systems.len() as f64));
            }
            let found = headline::measure(&system.record, &Context::default());
            let errors = found.as_ref().map(|it| health::step_errors(&it.steps, it.doubtful_step));
            (found.as_ref().and_then(Own::of), errors.unwrap_or_default())
        };
        if self.fingerprint != fingerprint {
            // The old rates are freed first, so that two large fleets are never held at once.
            *self = Self::default();
            let (own, errors): (Vec<_>, Vec<_>) = systems.iter().enumerate().map(one).unzip();
            let neighbours = Neighbours::new(&systems.iter().map(|system| &system.record).collect::<Vec<_>>());
            let end = systems.iter().map(|system| system.record.last_day()).max();
            let checked = systems.iter().zip(own.iter().zip(&errors)).map(|(System { record, .. }, (own, errors))| {
                let health = check(record, own.as_ref(), errors, neighbours.as_ref());
                let has_ended = end.is_some_and(|end| end - record.last_day() > ENDED);
                if has_ended { ended(health, record.last_day()) } else { health }
            });
            *self = Self { fingerprint, health: checked.collect(), own };
        }
        (&self.own, &self.health)
    }
}

/// A system's health, without the charts and the all-clear, which would swell a large fleet's report.
fn check(record: &Record, own: Option<&Own>, step_errors: &[f64], neighbours: Option<&Neighbours>) -> Health {
    let case = Case {
        record,
        left_out: &quality::screen(record, &[], &[]),
        steps: own.map_or(&[], |own| &own.steps),
        step_errors,
        weather: None,
        neighbours,
        latitude: None,
        to_kwh: (record.quantity() != Quantity::Ratio).then_some(1.0),
        as_of: None,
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
