//! The rate of the clear-day envelope. Clouds only ever take away, so the best days show the system, not the weather.

mod curve;
pub(super) mod dull_spell;
mod windows;

pub use curve::{Curve, Days};
use windows::Windowing;

use super::fitter::Fitter;
use super::noise::ErrorModel;
use super::steps::{self, MarginalStep, Searchable, StepEdits, Threshold};
use super::trend::{Specification, Trend};
use crate::series::Day;
use crate::stats::gls::Autoregression;

/// Two months at a time, overlapping by half, for the rate. All of these values are tuned.
const WIDE: Windowing = Windowing { reach: 15, least_days: 14, top: 0.04, sharpness: 3.5, brightness: 2.0 };
const RATE: Specification = Specification {
    harmonics: 3,
    reshaping: false,
    learning: 0.3,
    outlier: [2.5, 8.0],
    wander: Autoregression { variance: 0.22, memory: 0.5 },
    climate: ErrorModel { memory: 0.1, longest_memory: 0.1, slow_share: 0.4, slow_floor: 0.003 },
};

/// A month at a time, for finding steps. All of these values are tuned. The level wanders more than in the rate's
/// fit, so that a step is sized by the months beside it.
const NARROW: Windowing = Windowing { reach: 0, least_days: 8, top: 0.06, sharpness: 2.5, brightness: 0.0 };
const SEARCH: Specification = Specification {
    harmonics: 4,
    reshaping: false,
    learning: 0.3,
    outlier: [2.5, 4.0],
    wander: Autoregression { variance: 0.6, memory: 0.5 },
    climate: ErrorModel { memory: 0.035, longest_memory: 0.035, slow_share: 0.2, slow_floor: 0.003 },
};
/// The slack is what dirt alone does to a clear day between rains. The errors are tuned.
const THRESHOLD: Threshold = Threshold { slack: [0.03, 0.08], errors: 2.5 };

/// Where the months scatter more than this, in log output, or take several steps, one may have reshaped the year.
/// It only saves time: a closer fit is not searched again.
const POOR_FIT: f64 = 0.02;
/// What a step costs, in twice the log likelihood: about Schwarz's price for a day and a size among 120 months.
const STEP_COST: f64 = 10.0;
/// A fit whose steps reshape pays for one step more, and this many times as much for each, as each has a shape. Tuned.
const RESHAPE_COST: f64 = 1.15;

/// The envelope's fit.
#[derive(Clone, Debug)]
pub struct Envelope {
    /// The curve from which the days were measured.
    pub curve: Curve,
    /// The fit with the steps that pass the threshold.
    pub trend: Trend,
    /// The closest call among the steps.
    pub doubtful: Option<MarginalStep>,
}

impl Envelope {
    /// An information criterion. Overlapping windows count half each.
    fn cost(&self) -> f64 {
        let trend = &self.trend;
        let steps = trend.steps.len() as f64;
        let months = 12.0 * (trend.points[trend.points.len() - 1].time - trend.points[0].time);
        months * trend.usual_deviation().ln()
            + STEP_COST * if trend.recipe.reshaping { RESHAPE_COST * (1.0 + steps) } else { steps }
    }
}

/// Finds the steps and fits the rate. `None` if the days are too few.
pub fn fit(days: &Days, edits: &StepEdits) -> Option<Envelope> {
    days.days.first()?;
    let curve = Curve::fit(days, &edits.add)?;
    let plain = fit_as(days, curve.clone(), edits, false)?;
    let is_poor = plain.trend.usual_deviation() > POOR_FIT || plain.trend.steps.len() >= 2;
    let reshaped = is_poor.then(|| fit_as(days, curve, edits, true)).flatten().filter(|it| it.cost() < plain.cost());
    let mut best = reshaped.unwrap_or(plain);
    let steps: Vec<_> = best.curve.steps.iter().copied().filter(|&day| edits.allows(day)).collect();
    if steps != best.curve.steps {
        best.curve = Curve::fit(days, &steps)?;
        best.trend = along(days, &best.curve, best.trend.recipe.reshaping)?;
    }
    Some(best)
}

fn fit_as(days: &Days, curve: Curve, edits: &StepEdits, reshaping: bool) -> Option<Envelope> {
    let mut output = ClearDays { days, curve, edits, spec: Specification { reshaping, ..SEARCH }, fitter: None };
    let (steps, doubtful) = steps::find(&mut output, THRESHOLD, edits)?;
    output.follow(&steps)?;
    Some(Envelope { trend: along(days, &output.curve, reshaping)?, curve: output.curve, doubtful })
}

/// Days, with the curve for the steps that were last asked about.
struct ClearDays<'a> {
    days: &'a Days,
    curve: Curve,
    edits: &'a StepEdits,
    spec: Specification,
    /// The months about that curve, once they are asked for.
    fitter: Option<Fitter>,
}

impl ClearDays<'_> {
    fn follow(&mut self, steps: &[Day]) -> Option<()> {
        if self.curve.steps != steps {
            (self.curve, self.fitter) = (Curve::fit(self.days, steps)?, None);
        }
        Some(())
    }
}

impl Searchable for ClearDays<'_> {
    fn fitter(&mut self, steps: &[Day]) -> Option<&Fitter> {
        self.follow(steps)?;
        Some(
            self.fitter
                .get_or_insert_with(|| Fitter::new(windows::points(self.days, &self.curve, &NARROW), &self.spec)),
        )
    }

    fn date(&mut self, steps: Vec<Day>) -> Option<Vec<Day>> {
        self.follow(&steps)?;
        Some(self.curve.date_steps(self.days, self.edits))
    }

    /// A curve that has the large steps shows the small ones better.
    fn learn(&mut self, steps: &[Day]) -> Option<bool> {
        Some(steps != self.edits.add)
    }
}

/// Fits the rate with the curve's steps.
pub fn along(days: &Days, curve: &Curve, reshaping: bool) -> Option<Trend> {
    Trend::fit_with_repairs(windows::points(days, curve, &WIDE), &curve.steps, &Specification { reshaping, ..RATE })
}

/// Fits months that do not overlap, with the curve's steps.
pub(crate) fn by_month(days: &Days, curve: &Curve) -> Option<Trend> {
    Trend::fit(windows::points(days, curve, &NARROW), &curve.steps, &SEARCH)
}
