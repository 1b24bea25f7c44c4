//! Rises that only give back a loss: cleanings and repairs.
//!
//! Taken for added capacity, such a rise would leave the loss before it to count as ageing.

use std::ops::Range;

use super::fitter::Fitter;
use super::trend::{Point, Specification, Trend};
use super::units::LogRatio;
use crate::series::Day;

/// A rise must lift output this far above its recent level to be a step. It is one panel added to twenty.
const LEAST_GAIN: LogRatio = LogRatio(0.05);
/// A smaller rise may be a cleaning or a new inverter. One panel added to ten gives this much.
pub(super) const LEAST_ENLARGEMENT: LogRatio = LogRatio(0.095);
/// The recent level is that of these years before the rise: a whole round of seasons, from before last year's dirt.
const RECENT: Range<f64> = 1.0..2.0;

impl Trend {
    /// As [`fit`](Self::fit), but a fault that was repaired ends at the level from which it started. The years before
    /// and after it can then be compared.
    pub(crate) fn fit_with_repairs(points: Vec<Point>, steps: &[Day], spec: &Specification) -> Option<Self> {
        Fitter::new(points, spec).fit_with_repairs(steps)
    }
}

impl Fitter {
    /// What [`Trend::fit_with_repairs`] gives.
    pub fn fit_with_repairs(&self, steps: &[Day]) -> Option<Trend> {
        let free = self.fit(steps)?;
        let repairs = repairs(&free);
        if repairs.is_empty() { Some(Trend::clone(&free)) } else { Trend::fit_on(&self.basis, steps, repairs) }
    }
}

/// Whether step `index` is a rise that mostly undoes no earlier step, and only gives back a slow or recent loss.
pub(super) fn is_cleaning(trend: &Trend, index: usize) -> bool {
    let rise = trend.change(index..index + 1);
    let undoes_fall = (0..index).any(|first| -trend.change(first..index) > LogRatio(rise.0 / 2.0));
    rise > LogRatio(0.0) && !undoes_fall && rise - recent_loss(trend, index) < LEAST_GAIN
}

/// The runs of steps that start with a fall and end back at the old level. They do not overlap.
fn repairs(trend: &Trend) -> Vec<Range<usize>> {
    let (mut found, mut first) = (Vec::new(), 0);
    while first < trend.steps.len() {
        let mut ends = (first + 2..=trend.steps.len()).take_while(|&end| trend.change(first..end - 1) < LogRatio(0.0));
        let repair = ends.find(|&end| is_repair(trend, first..end)).map(|end| first..end);
        first = repair.as_ref().map_or(first + 1, |steps| steps.end);
        found.extend(repair);
    }
    found
}

/// The new level must be nearer to the old one than to the fault's, not clearly lower, and short of an enlargement.
fn is_repair(trend: &Trend, steps: Range<usize>) -> bool {
    let net = trend.change(steps.clone());
    let depth = steps.clone().map(|end| -trend.change(steps.start..end).0).fold(0.0, f64::max);
    let chance = LogRatio((2.0 * trend.change_error(steps.clone()).0).min(LEAST_ENLARGEMENT.0));
    net.0.abs() < depth / 2.0 && -chance < net && net - recent_loss(trend, steps.start) < LEAST_ENLARGEMENT
}

/// How far output had fallen from its recent level by the eve of step `index`, apart from steps.
fn recent_loss(trend: &Trend, index: usize) -> LogRatio {
    let line = |time: f64| (1.0 - trend.loss * time).ln();
    let before = trend.points.partition_point(|point| point.first < trend.steps[index]);
    let Some(eve) = trend.points[..before].last().map(|point| point.time) else { return LogRatio(0.0) };
    let recent = (0..before).filter(|&i| RECENT.contains(&(eve - trend.points[i].time)));
    let (sum, weight) = recent.fold((0.0, 0.0), |(sum, weight), i| {
        let above = line(trend.points[i].time) + trend.residuals()[i] - line(eve);
        (sum + trend.weights[i] * above, weight + trend.weights[i])
    });
    LogRatio(if sum > 0.0 { sum / weight } else { 0.0 })
}
