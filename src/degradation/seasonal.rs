//! The rate from monthly or irregular readings, which still hold all their weather.

use super::noise::Climate;
use super::steps::{Doubt, Proof, Search, StepEdits};
use super::trend::{Point, Recipe, Trend};
use crate::quality::{RangeEdit, owners_say};
use crate::series::{DAYS_PER_YEAR, Day, Reading};
use crate::stats::cycle::CycleMean;
use crate::stats::gls::Wander;
use crate::stats::summary::median;

/// Dull seasons vary more: a point's spread is its season's output to minus this power.
const DULLNESS: f64 = 1.8;
/// A reading is a fault if it lies this far from the fit, in log output...
const LEAST_FAULT: f64 = 0.25;
/// ...and this many standard deviations.
const FAULT_DEVIATIONS: f64 = 4.5;
/// A pool of short readings needs this many days.
const LEAST_POOL: u32 = 12;

const MONTHS: Recipe = Recipe {
    harmonics: 3,
    reshaping: false,
    learning: 0.45,
    outlier: [1.5, 3.0],
    wander: Wander { variance: 0.03, memory: 0.3 },
    climate: Climate { memory: 0.04, longest_memory: 0.15, slow_share: 0.24, slow_floor: 0.008 },
};
const MONTH_PROOF: Proof = Proof { slack: [0.09, 0.1], errors: 5.2 };

/// The seasonal model's fit.
#[derive(Clone, Debug)]
pub struct Seasonal {
    /// The fit with the steps that are beyond doubt.
    pub trend: Trend,
    /// The closest call among the steps.
    pub doubtful: Option<Doubt>,
    /// The points that were too far off to be weather, each with its residual.
    pub faults: Vec<(Point, f64)>,
}

/// A point for each long reading, and for each calendar month of short ones. Values are levels, and above zero.
pub fn points(levels: &[Reading], origin: Day) -> Vec<Point> {
    let pooled = |a: &Reading, b: &Reading| a.days.max(b.days) < 15 && a.first.month() == b.first.month();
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
            spread: f64::from(days).powf(-0.5),
            weight: f64::from(days),
        })
    };
    let mut points: Vec<Point> = levels.chunk_by(pooled).filter_map(point).collect();
    let season = CycleMean::new(points.iter().map(|point| (point.time, point.value - points[0].value, 1.0)), 0.06);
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
pub fn fit_by(points: Vec<Point>, edits: &StepEdits, ranges: &[RangeEdit], recipe: Recipe) -> Option<Seasonal> {
    let days = median(&mut points.iter().map(|point| f64::from(point.last - point.first + 1)).collect::<Vec<_>>())?;
    let resolved = ((DAYS_PER_YEAR / days).round() as usize).saturating_sub(1) / 2;
    let recipe = Recipe { harmonics: recipe.harmonics.min(resolved.max(usize::from(days < 300.0))), ..recipe };
    let search = |points: &[Point], steps: Vec<Day>| {
        let search = Search { points, recipe: &recipe, edits, proof: MONTH_PROOF };
        let (promising, _) = search.prune(search.propose(steps), 0.4);
        let (mut steps, doubtful) = search.prune(search.settle(promising), 1.0);
        steps.retain(|&day| edits.allows(day));
        (steps, doubtful.filter(|doubt| edits.allows(doubt.day)))
    };
    let (steps, doubtful) = search(&points, edits.add.clone());
    let trend = Trend::fit(points, &steps, &recipe)?;
    let restored = |point: &Point| {
        owners_say(ranges, &Reading::daily(point.first + (point.last - point.first) / 2, 0.0)) == Some(true)
    };
    let limit = |i: usize| (FAULT_DEVIATIONS * trend.noise.deviations[i]).max(LEAST_FAULT);
    let (faults, sound): (Vec<usize>, Vec<usize>) =
        (0..trend.points.len()).partition(|&i| trend.residuals()[i].abs() > limit(i) && !restored(&trend.points[i]));
    if faults.is_empty() {
        return Some(Seasonal { trend, doubtful, faults: Vec::new() });
    }
    let sound: Vec<Point> = sound.into_iter().map(|i| trend.points[i]).collect();
    let faults = faults.into_iter().map(|i| (trend.points[i], trend.residuals()[i])).collect();
    let (steps, doubtful) = search(&sound, steps);
    Some(Seasonal { trend: Trend::fit(sound, &steps, &recipe)?, doubtful, faults })
}
