//! Months without a clear day, which look like a fall and a rise.
//!
//! Where few days are clear, a whole season can pass without one. So a low stretch is set against the same season of
//! the other years: if their days often stayed under its best, weather explains it.

use std::ops::Range;

use super::curve::{Curve, Days};
use crate::degradation::steps::SHORT_YEARS;
use crate::series::Day;

/// Weather explains a stretch whose surprise, in minus the log chance were its days independent, is under this. They
/// are not: cloudy spells last for weeks. Tuned in simulated cloudy climates.
const MOST_SURPRISE: f64 = 40.0;
/// No dull spell lasts longer than this many days: a rainy season, or a northern winter, with the weeks by which
/// dating can miss its ends.
const LONGEST: i32 = 220;
/// Seasons are compared in this many parts of the year.
const PARTS: usize = 12;

/// The stretches between the curve's steps, or a step and an end of the record, that are low only by their weather.
pub fn find(days: &Days, curve: &Curve) -> Vec<Range<Day>> {
    let places = curve.steps.iter().map(|step| days.days.partition_point(|day| day < step));
    let edges: Vec<usize> = [0].into_iter().chain(places).chain([days.days.len()]).collect();
    // A short record cannot spare its ends, which hold most of what it says of the rate.
    let is_short = days.times.last().is_some_and(|&years| years < SHORT_YEARS);
    let is_spared = |index: usize| is_short && (index == 0 || index == curve.steps.len());
    let dull = |(index, edge): (usize, &[usize])| {
        let fall = index.checked_sub(1).map(|before| -curve.sizes()[before]);
        let depth = fall.into_iter().chain(curve.sizes().get(index).copied()).reduce(f64::min)?;
        let (first, last) = (*days.days.get(edge[0])?, days.days[edge[1].checked_sub(1)?]);
        let is_dull =
            depth > 0.0 && last - first < LONGEST && surprise(days, curve, edge[0]..edge[1], depth) < MOST_SURPRISE;
        is_dull.then_some(first..last + 1)
    };
    edges.windows(2).enumerate().filter(|it| !is_spared(it.0)).filter_map(dull).collect()
}

/// Minus the log chance that no day of a stretch beats its best, if the system's level were `depth` higher.
fn surprise(days: &Days, curve: &Curve, stretch: Range<usize>, depth: f64) -> f64 {
    let own = stretch.clone().filter(|&i| !curve.is_spike(days, i)).map(|i| curve.residuals[i]);
    let best = own.fold(f64::NEG_INFINITY, f64::max) - depth;
    let part = |i: usize| (days.times[i].fract() * PARTS as f64) as usize % PARTS;
    let mut counts = [(1.0, 1.0); PARTS];
    for i in (0..days.days.len()).filter(|i| !stretch.contains(i)) {
        let (under, all) = &mut counts[part(i)];
        (*under, *all) = (*under + f64::from(curve.residuals[i] < best), *all + 1.0);
    }
    stretch.map(|i| counts[part(i)]).map(|(under, all): (f64, f64)| (all / under).ln()).sum()
}
