//! The rate from monthly or irregular readings, which still hold all their weather.

use super::fitter::Fitter;
use super::noise::ErrorModel;
use super::steps::{self, MarginalStep, Searchable, StepEdits, Threshold};
use super::trend::{POINT_SPACING, Point, Specification, Trend};
use super::units::LogRatio;
use crate::quality::{RangeEdit, owners_say};
use crate::series::{DAYS_PER_YEAR, Day, Reading};
use crate::stats::cycle::CycleMean;
use crate::stats::gls::Autoregression;
use crate::stats::summary::median;

/// Dull seasons vary more: a point's spread is its season's output to minus this power. Tuned.
const DULLNESS: f64 = 1.8;
/// A reading is a fault if it lies this far from the fit, which is a week's output in a month...
const LEAST_FAULT: LogRatio = LogRatio(0.25);
/// ...and this many standard deviations. Tuned.
const FAULT_DEVIATIONS: f64 = 4.5;
/// A reading of this many days, half a month, is a point by itself. Shorter ones are pooled.
pub(super) const LONG_READING: u32 = 15;
/// A pool of short readings needs this many days, so that it spans more than one spell of weather.
const LEAST_POOL: u32 = 12;

/// These values, and the threshold's, are tuned.
const MONTHS: Specification = Specification {
    harmonics: 3,
    reshaping: false,
    learning: 0.45,
    outlier: [1.5, 3.0],
    wander: Autoregression { variance: 0.03, memory: 0.3 },
    climate: ErrorModel { memory: 0.04, longest_memory: 0.15, slow_share: 0.24, slow_floor: 0.008 },
};
const THRESHOLD: Threshold = Threshold { slack: [0.09, 0.1], errors: 5.2 };

/// The seasonal model's fit.
#[derive(Clone, Debug)]
pub struct Seasonal {
    /// The fit with the steps that pass the threshold.
    pub trend: Trend,
    /// The closest call among the steps.
    pub doubtful: Option<MarginalStep>,
    /// The points that were too far off to be weather, each with its residual.
    pub faults: Vec<(Point, f64)>,
}

/// A point for each long reading, and for each calendar month of short ones. Values are levels, and above zero.
pub fn points(levels: &[Reading], origin: Day) -> Vec<Point> {
    let pooled = |a: &Reading, b: &Reading| a.days.max(b.days) < LONG_READING && a.first.month() == b.first.month();
    let point = |pool: &[Reading]| {
        let days: u32 = pool.iter().map(|reading| reading.days).sum();
        let mean = |value: &dyn Fn(&Reading) -> f64| {
            pool.iter().map(|reading| value(reading) * f64::from(reading.days)).sum::<f64>() / f64::from(days)
        };
        (days >= LEAST_POOL).then(|| Point {
            first: pool[0].first,
            last: pool[pool.len() - 1].last(),
            time: mean(&|reading| reading.first.years_since(origin) + f64::from(reading.days) / 2.0 / DAYS_PER_YEAR),
            value: mean(&|reading| reading.value).ln(),
            spread: 1.0 / f64::from(days).sqrt(),
            weight: f64::from(days),
        })
    };
    let mut points: Vec<Point> = levels.chunk_by(pooled).filter_map(point).collect();
    let season =
        CycleMean::new(points.iter().map(|point| (point.time, point.value - points[0].value, 1.0)), POINT_SPACING);
    for point in &mut points {
        let dull = (-DULLNESS * season.at(point.time)).exp();
        (point.spread, point.weight) = (point.spread * dull, point.weight / (dull * dull));
    }
    points
}

/// Finds the steps, leaves out faults, and fits the rate. `None` if the points are too few.
pub fn fit(points: Vec<Point>, edits: &StepEdits, ranges: &[RangeEdit]) -> Option<Seasonal> {
    fit_by(points, edits, ranges, MONTHS)
}

/// As [`fit`], for points with other errors than plain months have.
pub fn fit_by(points: Vec<Point>, edits: &StepEdits, ranges: &[RangeEdit], spec: Specification) -> Option<Seasonal> {
    let days = median(&mut points.iter().map(Point::days).collect::<Vec<_>>())?;
    // The harmonics that readings this far apart can resolve (Nyquist). Yearly totals show no season.
    let resolved = ((DAYS_PER_YEAR / days).round() as usize).saturating_sub(1) / 2;
    let spec = Specification { harmonics: spec.harmonics.min(resolved.max(usize::from(days < 300.0))), ..spec };
    let mut output = Months { fitter: Fitter::new(points, &spec), faults: Vec::new(), ranges };
    let (mut steps, doubtful) = steps::find(&mut output, THRESHOLD, edits)?;
    steps.retain(|&day| edits.allows(day));
    Some(Seasonal { trend: output.fitter.fit_with_repairs(&steps)?, doubtful, faults: output.faults })
}

/// Readings of about a month each, and those that were left out as faults.
struct Months<'a> {
    fitter: Fitter,
    faults: Vec<(Point, f64)>,
    ranges: &'a [RangeEdit],
}

impl Searchable for Months<'_> {
    fn fitter(&mut self, _: &[Day]) -> Option<&Fitter> {
        Some(&self.fitter)
    }

    fn date(&mut self, steps: Vec<Day>) -> Option<Vec<Day>> {
        Some(steps)
    }

    /// Only a fit that has the steps can tell which readings are faults.
    fn learn(&mut self, steps: &[Day]) -> Option<bool> {
        let (trend, mut sound) = (self.fitter.fit(steps)?, Vec::new());
        for ((&point, &residual), deviation) in trend.points.iter().zip(trend.residuals()).zip(&trend.noise.deviations)
        {
            let middle = Reading::daily(point.first + (point.last - point.first) / 2, 0.0);
            let is_far = residual.abs() > (FAULT_DEVIATIONS * deviation).max(LEAST_FAULT.0);
            if is_far && owners_say(self.ranges, &middle) != Some(true) {
                self.faults.push((point, residual));
            } else {
                sound.push(point);
            }
        }
        if !self.faults.is_empty() {
            self.fitter = Fitter::new(sound, &trend.recipe);
        }
        Some(!self.faults.is_empty())
    }
}
