//! Prices, what stands in for those not given, and the cost of energy.

use std::sync::Arc;

use leptos::prelude::*;
use serde::{Deserialize, Serialize};
use sunfade::api::{LcoeReport, LcoeRequest, Report};

use crate::ui::jobs::Lane;

const EXAMPLE_KWH: f64 = 6000.0;
const EXAMPLE_RATE: f64 = 0.5;
const EXAMPLE_YEARS: f64 = 25.0;
const EXAMPLE_DISCOUNT: f64 = 4.0;
/// The example price grows with the system: this much for each kWh of its first year.
const EXAMPLE_PRICE_PER_KWH: f64 = 2.0;
const EXAMPLE_UPKEEP_SHARE: f64 = 0.01;

/// What the user typed. Where a field is `None`, a measured value or an example stands in.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Inputs {
    /// What the system cost.
    pub capital: Option<f64>,
    /// Upkeep per year.
    pub upkeep: Option<f64>,
    /// The first year's energy in kWh.
    pub energy: Option<f64>,
    /// Percent lost per year.
    pub rate: Option<f64>,
    /// The lifetime.
    pub years: Option<f64>,
    /// The discount rate in percent.
    pub discount: Option<f64>,
}

/// The calculator's state.
#[derive(Clone, Copy)]
pub struct State {
    /// What the user typed.
    pub inputs: RwSignal<Inputs>,
    /// The latest result, with the request that it answers.
    pub result: RwSignal<Option<(LcoeRequest, LcoeReport)>>,
    /// Where the calculator runs.
    pub lane: Lane,
    system: RwSignal<Option<Arc<Report>>>,
}

impl State {
    pub(in crate::ui) fn new(system: RwSignal<Option<Arc<Report>>>) -> Self {
        Self { inputs: RwSignal::default(), result: RwSignal::new(None), lane: Lane::default(), system }
    }

    /// What the system's report supplies, rounded as its field shows it, so that the cost follows from what is seen.
    pub fn measured(self) -> Inputs {
        let report = self.system.get();
        Inputs {
            energy: report.as_ref().and_then(|report| report.first_year_kwh).map(f64::round).filter(|&kwh| kwh > 0.0),
            rate: self.measured_rate().map(|[rate, ..]| rate),
            ..Inputs::default()
        }
    }

    /// What stands in for each field while it is empty.
    pub fn fallbacks(self) -> Inputs {
        let (typed, measured) = (self.inputs.get(), self.measured());
        let energy = measured.energy.unwrap_or(EXAMPLE_KWH);
        let capital = (EXAMPLE_PRICE_PER_KWH * energy / 100.0).ceil() * 100.0;
        let price = typed.capital.filter(|&price| price >= 0.0).unwrap_or(capital);
        Inputs {
            capital: Some(capital),
            upkeep: Some((EXAMPLE_UPKEEP_SHARE * price).round()),
            energy: Some(energy),
            rate: measured.rate.or(Some(EXAMPLE_RATE)),
            years: Some(EXAMPLE_YEARS),
            discount: Some(EXAMPLE_DISCOUNT),
        }
    }

    /// Keeps the result up to date for as long as the view that calls this shows.
    pub fn follow(self) {
        Effect::new(move || match self.request() {
            Some(request) => {
                self.lane
                    .run("lcoe", &request.clone(), &[], move |report| self.result.set(Some((request.clone(), report))));
            }
            None => self.lane.cancel(),
        });
    }

    /// Whether something stops the cost from being worked out, so that `result` is out of date.
    pub fn is_blocked(self) -> bool {
        self.request().is_none() || self.lane.error.read().is_some()
    }

    /// `None` while a field holds text that is no number.
    fn request(self) -> Option<LcoeRequest> {
        let (typed, fallback) = (self.inputs.get(), self.fallbacks());
        let pick = |typed: Option<f64>, fallback: Option<f64>| typed.or(fallback).filter(|value| value.is_finite());
        let rate = pick(typed.rate, fallback.rate)?;
        // The interval belongs to the measured rate alone.
        let measured = self.measured_rate().filter(|measured| measured[0] == rate);
        Some(LcoeRequest {
            capital: pick(typed.capital, fallback.capital)?,
            upkeep: pick(typed.upkeep, fallback.upkeep)?,
            energy: pick(typed.energy, fallback.energy)?,
            rate,
            rate_low: measured.map(|[_, low, _]| low),
            rate_high: measured.map(|[.., high]| high),
            years: pick(typed.years, fallback.years)?,
            discount: Some(pick(typed.discount, fallback.discount)?),
        })
    }

    /// The rate and the ends of its interval.
    fn measured_rate(self) -> Option<[f64; 3]> {
        let report = self.system.get()?;
        let rate = report.degradation.as_ref()?;
        Some([(rate.rate * 100.0).round() / 100.0, rate.low, rate.high])
    }
}
