//! The rate of the clear-day envelope. Clouds only ever take away, so the best days show the system, not the weather.

mod curve;
mod windows;

pub use curve::{Curve, Days};
use windows::Cut;

use super::noise::Climate;
use super::steps::{Proof, Search, StepEdits};
use super::trend::{Recipe, Trend};
use crate::series::Day;
use crate::stats::gls::Wander;

/// Two months at a time, overlapping by half, for the rate.
const WIDE: Cut = Cut { reach: 15, least_days: 14, top: 0.033, sharpness: 4.0, brightness: 2.0 };
const RATE: Recipe = Recipe {
    harmonics: 3,
    learning: 0.3,
    outlier: [2.5, 8.0],
    wander: Wander { variance: 0.1, memory: 0.5 },
    climate: Climate { memory: 0.1, slow_share: 0.4, slow_floor: 0.003 },
};

/// A month at a time, for finding steps.
const NARROW: Cut = Cut { reach: 0, least_days: 8, top: 0.1, sharpness: 2.0, brightness: 0.0 };
const SEARCH: Recipe = Recipe {
    harmonics: 4,
    learning: 0.3,
    outlier: [2.5, 4.0],
    wander: Wander { variance: 0.1, memory: 0.5 },
    climate: Climate { memory: 0.035, slow_share: 0.2, slow_floor: 0.003 },
};
const PROOF: Proof = Proof { slack: [0.045, 0.08], errors: 3.2 };
/// A step with this much evidence is dated to the day and judged again.
const PROMISING: f64 = 0.4;

/// The envelope's fit.
#[derive(Clone, Debug)]
pub struct Envelope {
    /// The curve from which the days were measured.
    pub curve: Curve,
    /// The fit with the steps that are beyond doubt.
    pub trend: Trend,
    /// A step that fell short of proof, with its evidence.
    pub doubtful: Option<(Day, f64)>,
}

/// Finds the steps and fits the rate. `None` if the days are too few.
pub fn fit(days: &Days, edits: &StepEdits) -> Option<Envelope> {
    days.days.first()?;
    let mut curve = Curve::fit(days, &edits.add)?;
    let mut doubtful = None;
    // The second pass starts from a curve that has the first pass's steps, and so sees the small ones better.
    for _ in 0..2 {
        let points = windows::points(days, &curve, &NARROW);
        let search = Search { points: &points, recipe: &SEARCH, edits, proof: PROOF };
        let (promising, _) = search.prune(search.propose(curve.steps.clone()), PROMISING);
        if promising == curve.steps {
            break;
        }
        let dated = Curve::fit(days, &search.settle(promising))?.date_steps(days, edits);
        curve = Curve::fit(days, &dated)?;
        let points = windows::points(days, &curve, &NARROW);
        let steps;
        (steps, doubtful) = Search { points: &points, ..search }.prune(dated, 1.0);
        if steps != curve.steps {
            curve = Curve::fit(days, &steps)?;
        }
    }
    Some(Envelope { trend: along(days, &curve)?, curve, doubtful })
}

/// Fits the rate with the curve's steps.
pub fn along(days: &Days, curve: &Curve) -> Option<Trend> {
    Trend::fit(windows::points(days, curve, &WIDE), &curve.steps, &RATE)
}
