//! A first curve along the top of the days, from which each day's shortfall is measured.

use crate::degradation::steps::{LASTING, StepEdits};
use crate::degradation::trend::POINT_SPACING;
use crate::degradation::units::LogRatio;
use crate::series::Day;
use crate::stats::cycle::{CycleMean, harmonics};
use crate::stats::reweighted::Design;

/// The curve leaves about one day a week above it: nearly clear, yet with enough days to fit in a dull season. Tuned.
const QUANTILE: f64 = 0.88;
/// Enough to follow shade and heat through the year. Tuned.
const CURVE_HARMONICS: usize = 4;
/// The quantile's loss is rounded off within this much log output, which is less than a meter's error.
const SOFTNESS: f64 = 0.005;
/// Rounds of reweighting. With 10, steps under cloudy skies are measured worse.
const CURVE_ROUNDS: usize = 16;
/// A day further above the curve than this many of its season's usual margins is a spike...
const SPIKE_MARGINS: f64 = 4.5;
/// ...if it is also this far above it. Both tuned.
const LEAST_SPIKE: LogRatio = LogRatio(0.09);
/// A season's usual margin is kept within these, so that neither a noiseless record nor a spike sets it.
const MARGINS: [LogRatio; 2] = [LogRatio(0.008), LogRatio(0.15)];
/// A step's day is looked for this far on each side: two points and a half.
const REACH: i32 = 75;

/// Trusted days, oldest first.
#[derive(Clone, Debug, Default)]
pub struct Days {
    /// Each day.
    pub days: Vec<Day>,
    /// Its middle, in years from the start of the record.
    pub times: Vec<f64>,
    /// The logarithm of its output.
    pub values: Vec<f64>,
    /// Whether the owner insists on it.
    pub restored: Vec<bool>,
}

/// A high quantile of log output, on season, time and steps.
#[derive(Clone, Debug)]
pub struct Curve {
    /// The first day of each step.
    pub steps: Vec<Day>,
    /// Each day less the curve.
    pub residuals: Vec<f64>,
    /// The seasonal part of the curve on each day, where 0 is its highest.
    pub season: Vec<f64>,
    sizes: Vec<f64>,
    /// How far the days that are above the curve lie above it, by season.
    margin: CycleMean,
}

impl Curve {
    /// Fits the days, given their steps.
    pub fn fit(days: &Days, steps: &[Day]) -> Option<Self> {
        let mut design = Design(harmonics(&days.times, CURVE_HARMONICS));
        design.0.extend([vec![1.0; days.days.len()], days.times.clone()]);
        design.0.extend(steps.iter().map(|step| days.days.iter().map(|day| f64::from(day >= step)).collect()));
        let coefficients = design.quantile(&days.values, QUANTILE, SOFTNESS, CURVE_ROUNDS)?;
        let residuals = design.residuals(&days.values, &coefficients);
        let dips = design.residuals(&vec![0.0; residuals.len()], &coefficients[..2 * CURVE_HARMONICS]);
        let summit = dips.iter().copied().fold(f64::INFINITY, f64::min);
        let above = days.times.iter().zip(&residuals).filter(|(_, residual)| **residual > 0.0);
        Some(Self {
            steps: steps.to_vec(),
            season: dips.iter().map(|dip| summit - dip).collect(),
            sizes: coefficients[2 * CURVE_HARMONICS + 2..].to_vec(),
            margin: CycleMean::new(
                above.map(|(&time, residual)| (time, residual.min(MARGINS[1].0), 1.0)),
                POINT_SPACING,
            ),
            residuals,
        })
    }

    /// Each step's size, in log output.
    pub(crate) fn sizes(&self) -> &[f64] {
        &self.sizes
    }

    /// Whether day `i` lies further above the curve than clear days do.
    pub fn is_spike(&self, days: &Days, i: usize) -> bool {
        !days.restored[i] && self.residuals[i] > (SPIKE_MARGINS * self.margin.at(days.times[i])).max(LEAST_SPIKE.0)
    }

    /// The steps, each moved to the day that makes the days around it most likely.
    pub fn date_steps(&self, days: &Days, edits: &StepEdits) -> Vec<Day> {
        let mut dated = self.steps.clone();
        for (index, &step) in self.steps.iter().enumerate().filter(|(_, step)| !edits.add.contains(step)) {
            let place = |day: Day| days.days.partition_point(|&other| other < day);
            let after = index.checked_sub(1).map_or(days.days[0], |before| dated[before].max(self.steps[before]));
            let before = self.steps.get(index + 1).copied().unwrap_or(days.days[days.days.len() - 1]);
            let (from, to) =
                (place((step + -REACH).max(after + LASTING / 2)), place((step + REACH).min(before + -LASTING / 2)));
            let (mut likelihood, mut best) = (0.0, f64::NEG_INFINITY);
            for i in from..to {
                if likelihood > best {
                    (best, dated[index]) = (likelihood, days.days[i]);
                }
                let unstepped = self.residuals[i] + if days.days[i] >= step { self.sizes[index] } else { 0.0 };
                let margin = self.margin.at(days.times[i]).max(MARGINS[0].0);
                likelihood += log_density(unstepped, margin) - log_density(unstepped - self.sizes[index], margin);
            }
        }
        dated
    }
}

/// How days lie about the curve: a sharp upper edge, a crowd of nearly clear days, and a long tail of cloudy ones.
/// The shape is tuned. It only dates steps, and neither finds nor sizes them.
fn log_density(residual: f64, margin: f64) -> f64 {
    let tail = |scale: f64| (residual.min(0.0) / scale).exp() / scale;
    let edge = 1.0 / (1.0 + ((residual - margin) / (0.6 * margin)).exp());
    ((0.6 * tail(5.0 * margin) + 0.4 * tail(0.7)) * edge + 0.002).ln()
}
