//! A year's energy from part of one.
//!
//! Output is taken to swing about its yearly mean as a cosine that peaks at midsummer. The latitude suggests the size of
//! the swing, and the record's own months correct that, by Bayes's rule on a grid.

use std::f64::consts::TAU;

use serde::{Deserialize, Serialize};

use super::health::Case;
use super::health::winter::phase;
use super::running::{CLOUD, running};
use crate::notice::{Notice, expected as say};
use crate::series::{DAYS_PER_YEAR, Day};
use crate::stats::cycle::CycleMean;

/// Fewer days with output give no year.
const LEAST_DAYS: u32 = 21;
/// The days of the year, from the northern midsummer.
const SLOTS: usize = 365;
/// With this many of them recorded, the record shows its own seasons.
const WHOLE_YEAR: usize = 330;
/// The swings that are tried, as shares of the yearly mean, run in steps of 0.02 to this many steps each way.
const STEPS: i32 = 47;
/// A roof at 52° swings by this share, and others by the square of their latitude...
const SWING_AT_52: f64 = 0.7;
/// ...give or take this much, by climate and tilt.
const SWING_DOUBT: f64 = 0.14;
/// Where the place is not known: the share of the world's roofs, their swing and its spread, north and south.
const ANYWHERE: [[f64; 3]; 2] = [[0.85, 0.45, 0.25], [0.15, -0.28, 0.15]];
/// The standard deviation of a month's usual output about the cosine, as a share.
const MISFIT: f64 = 0.11;
/// What whole years differ by beyond their days' cloud, from haze, dirt and the climate's slow swings.
const YEAR_TO_YEAR: f64 = 0.03;
/// The days of a month, as the unit in which the record is set against the cosine.
const MONTH: usize = 31;
/// Fewer days of one say nothing of the swing, as they may all be of one spell of snow or fog.
const LEAST_OF_MONTH: usize = 14;

/// A record's own energy, scaled to a year by the season.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct YearlyEnergy {
    /// The kWh of a year with usual weather and no outage.
    pub kwh: f64,
    /// The low end of its 95 % interval.
    pub low: f64,
    /// The high end.
    pub high: f64,
    /// How many days with output it rests on.
    pub days: u32,
    /// The figure, its interval and what it rests on, in words.
    pub notice: Notice,
    /// Whether the place would narrow the interval: it is not known, and the record lacks some seasons.
    pub wants_place: bool,
}

/// A record's output through the year.
pub(crate) struct Season {
    /// Each recorded day of the year, with its mean level and the number of years that have it.
    days: Vec<(usize, f64, f64)>,
    /// Each swing, with its probability.
    swings: Vec<(f64, f64)>,
    has_place: bool,
}

impl Season {
    pub fn new(case: &Case) -> Self {
        let mut slots = [(0.0, 0.0); SLOTS];
        for reading in running(case, true) {
            for i in 0..reading.days as i32 {
                let (sum, count) = &mut slots[slot(reading.first + i)];
                (*sum, *count) = (*sum + reading.value, *count + 1.0);
            }
        }
        let recorded = slots.into_iter().enumerate().filter(|(_, (_, count))| *count > 0.0);
        let days: Vec<_> = recorded.map(|(slot, (sum, count))| (slot, sum / count, count)).collect();
        let months = days.chunk_by(|a, b| a.0 / MONTH == b.0 / MONTH).filter(|month| month.len() >= LEAST_OF_MONTH);
        let months: Vec<_> = months.map(Sums::of).collect();
        let swings = (-STEPS..=STEPS).map(|step| 0.02 * f64::from(step));
        let mut swings: Vec<_> = swings.map(|it| (it, prior(it, case.latitude).ln() - misfit(it, &months))).collect();
        let best = swings.iter().map(|it| it.1).fold(f64::MIN, f64::max);
        let total: f64 = swings.iter().map(|it| (it.1 - best).exp()).sum();
        swings.iter_mut().for_each(|it| it.1 = (it.1 - best).exp() / total);
        Self { days, swings, has_place: case.latitude.is_some() }
    }

    /// The year's energy, where a unit of the record is `to_kwh`.
    pub fn yearly(&self, to_kwh: f64) -> Option<YearlyEnergy> {
        let days = self.days.iter().map(|it| it.2).sum::<f64>() as u32;
        if days < LEAST_DAYS {
            return None;
        }
        let all = Sums::of(&self.days);
        let expect = |value: &dyn Fn(f64) -> f64| self.swings.iter().map(|it| it.1 * value(all.log_mean(it.0))).sum();
        let mean: f64 = expect(&|it| it);
        let of_swing: f64 = expect(&|it| (it - mean).powi(2));
        let unseen = 1.0 - all.count / SLOTS as f64;
        let variance = of_swing + (unseen * MISFIT).powi(2) + YEAR_TO_YEAR.powi(2) + CLOUD.powi(2) / f64::from(days);
        let [kwh, low, high] =
            [0.0, -1.96, 1.96].map(|reach| to_kwh * DAYS_PER_YEAR * (mean + reach * variance.sqrt()).exp());
        let is_whole = self.days.len() >= WHOLE_YEAR;
        let notice = if is_whole {
            say::yearly_energy_measured(kwh, low, high, days)
        } else {
            say::yearly_energy_scaled(kwh, low, high, days)
        };
        high.is_finite().then_some(YearlyEnergy {
            kwh,
            low,
            high,
            days,
            notice,
            wants_place: !is_whole && !self.has_place,
        })
    }

    /// A day's usual output, in proportion to the other days'.
    pub fn weights(&self) -> impl Fn(Day) -> f64 {
        let points = self.days.iter().map(|&(slot, level, _)| (middle(slot), level, 1.0));
        let own = (self.days.len() >= WHOLE_YEAR).then(|| CycleMean::new(points, 0.03));
        let swing: f64 = self.swings.iter().map(|it| it.0 * it.1).sum();
        move |day| own.as_ref().map_or_else(|| 1.0 + swing * (TAU * phase(day)).cos(), |own| own.at(phase(day)))
    }
}

/// Sums over some days of the year.
struct Sums {
    count: f64,
    level: f64,
    cosine: f64,
}

impl Sums {
    fn of(days: &[(usize, f64, f64)]) -> Self {
        let cosine = days.iter().map(|it| (TAU * middle(it.0)).cos()).sum();
        Self { count: days.len() as f64, level: days.iter().map(|it| it.1).sum(), cosine }
    }

    /// The log of the yearly mean level that they point to, under this swing.
    fn log_mean(&self, swing: f64) -> f64 {
        (self.level / (self.count + swing * self.cosine)).ln()
    }
}

fn slot(day: Day) -> usize {
    ((phase(day) * SLOTS as f64) as usize).min(SLOTS - 1)
}

fn middle(slot: usize) -> f64 {
    (slot as f64 + 0.5) / SLOTS as f64
}

/// The density of a swing before the record is seen, up to a factor.
fn prior(swing: f64, latitude: Option<f64>) -> f64 {
    let bell = |[share, mean, spread]: [f64; 3]| share / spread * (-0.5 * ((swing - mean) / spread).powi(2)).exp();
    match latitude {
        Some(it) => bell([1.0, (SWING_AT_52 * it * it.abs() / (52.0 * 52.0)).clamp(-0.9, 0.9), SWING_DOUBT]),
        None => ANYWHERE.into_iter().map(bell).sum(),
    }
}

/// Minus the log likelihood of a swing: how far the months disagree about the yearly mean.
fn misfit(swing: f64, months: &[Sums]) -> f64 {
    let weight = |month: &Sums| (MISFIT.powi(2) + CLOUD.powi(2) / month.count).recip();
    let total: f64 = months.iter().map(weight).sum();
    let mean = months.iter().map(|it| weight(it) * it.log_mean(swing)).sum::<f64>() / total;
    months.iter().map(|it| 0.5 * weight(it) * (it.log_mean(swing) - mean).powi(2)).sum()
}
