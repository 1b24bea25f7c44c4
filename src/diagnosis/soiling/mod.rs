//! Soiling: dirt that builds up day by day, until rain or a wash takes it off at once.
//!
//! Haze also dims whole weeks, but it looks the same forwards and backwards in time, and dirt does not. So the evidence
//! for dirt is how much better its model fits the record than it fits the record reversed.

mod levels;
mod markov;

use super::clear_days::ClearDays;
use super::scale::Scale;
use super::{Action, Axis, Cause, CauseKind, Evidence, SeriesRole};
use crate::degradation::envelope::Days;
use crate::notice::causes as say;
use crate::series::{Reading, Record};
use crate::stats::cycle::harmonics;
use crate::stats::summary::mean;
use markov::{Fit, LEVEL, Model};

/// The middle of the build-ups, and rain on one dull day in seven.
const START: Model = Model { build_up: 0.0014, cleaning: [0.01, 0.15] };
/// The likelihood has many peaks, so the search starts from each of these build-ups and goes on from the best.
const BUILD_UPS: [f64; 3] = [0.0007, 0.0014, 0.0028];
/// Dirt about doubles the scatter of clear days, so until it is taken out their scatter is taken at this share.
const NARROWING: f64 = 0.5;
/// The log likelihood by which the record must beat its reverse. Simulated roofs with little dirt under cloudy skies
/// stay below it.
const LEAST_ASYMMETRY: f64 = 15.0;
/// What each step must add to the log likelihood, where all are falls and where one is a rise. The steps that dry
/// spells leave nearly always include the wash that ended one. Tuned.
const STEP_COSTS: [f64; 2] = [10.0, 45.0];
/// Under cloud the model takes dull weeks for dirt. Half of its dirt is believed at this much asymmetry a cleaning.
/// Tuned on simulated roofs.
const HALF_BELIEF: f64 = 0.25;
/// Below this belief, too much of the model's dirt is weather or lost panels to take it out. Tuned likewise.
const TRUSTED: f64 = 0.7;
/// Dirt that takes less than this share of output is every roof's, and is not worth a word or a correction.
const ORDINARY: f64 = 0.03;
/// Dirt is heavy above this share, and a wash is advised.
const HEAVY: f64 = 0.05;
/// The chart shows this many of the last days.
const SHOWN_DAYS: usize = 1100;

/// The dirt that was found.
pub struct Soiling {
    /// The log output that builds up in a day.
    build_up: f64,
    /// The log output that dirt took on each day.
    dirt: Vec<f64>,
    /// The share of that dirt which is believed.
    belief: f64,
    /// The days with the dirt taken out.
    cleaned: ClearDays,
}

/// Looks for more than ordinary dirt, and fits it together with the clean system's curve.
pub fn find(clear: &ClearDays) -> Option<Soiling> {
    // Long dry spells pass for steps, so the curve is tried without those too.
    let unstepped = (!clear.curve.steps.is_empty()).then(|| ClearDays::fit(clear.days.clone(), &[])).flatten();
    let curves = || unstepped.iter().chain([clear]);
    let asymmetry = curves().filter_map(asymmetry).reduce(f64::max)?;
    let fitted = curves().filter_map(|clear| {
        let (likelihood, found) = fit(clear, asymmetry)?;
        let cost = STEP_COSTS[usize::from(clear.curve.sizes().iter().any(|&size| size > 0.0))];
        Some((likelihood - cost * clear.curve.steps.len() as f64, found))
    });
    fitted.max_by(|a, b| a.0.total_cmp(&b.0)).map(|it| it.1).filter(|it| it.loss() > ORDINARY)
}

/// The log likelihood by which the days beat their reverse, if that and their dirt are enough for a closer look.
fn asymmetry(clear: &ClearDays) -> Option<f64> {
    let level = [vec![LEVEL; clear.days.days.len()]];
    let mut forwards = Fit::new(clear, &clear.curve.residuals, NARROWING, START);
    let start = forwards.clone();
    forwards.climb(&level, &[2.0]);
    if mean(forwards.dirt().0)? < ORDINARY {
        return None;
    }
    let mut backwards = start.reversed();
    backwards.climb(&level, &[2.0]);
    Some(forwards.likelihood - backwards.likelihood).filter(|&asymmetry| asymmetry > LEAST_ASYMMETRY)
}

/// The likeliest dirt on a curve with these steps, and its log likelihood.
fn fit(clear: &ClearDays, asymmetry: f64) -> Option<(f64, Soiling)> {
    let shapes = shapes(clear);
    let start = |build_up| {
        let mut fit = Fit::new(clear, &clear.curve.residuals, NARROWING, Model { build_up, ..START });
        fit.climb(&shapes[..1], &[8.0, 4.0]);
        fit
    };
    let clean = |fit: &mut Fit| {
        let (dirt, cleanings) = fit.dirt();
        let values = clear.days.values.iter().zip(&dirt).map(|(value, dirt)| value + dirt).collect();
        let cleaned = ClearDays::fit(Days { values, ..clear.days.clone() }, &clear.curve.steps)?;
        let belief = asymmetry / (asymmetry + HALF_BELIEF * cleanings);
        Some(Soiling { build_up: fit.model.build_up, dirt, belief, cleaned })
    };
    let mut fit = BUILD_UPS.map(start).into_iter().max_by(|a, b| a.likelihood.total_cmp(&b.likelihood))?;
    fit.climb(&shapes, &[4.0, 2.0]);
    // Once more, with the clear days' scatter and their season taken from the cleaned days.
    let first = clean(&mut fit)?;
    let residuals: Vec<f64> =
        first.cleaned.curve.residuals.iter().zip(&first.dirt).map(|(left, dirt)| left - dirt).collect();
    let mut fit = Fit::new(&first.cleaned, &residuals, 1.0, fit.model);
    fit.climb(&shapes, &[4.0, 2.0, 1.0]);
    Some((fit.likelihood, clean(&mut fit)?))
}

/// The ways in which the clean curve may differ from the one through the dirty days, each about a level in size.
fn shapes(clear: &ClearDays) -> Vec<Vec<f64>> {
    let Days { days, times, .. } = &clear.days;
    let (first, last) = (times[0], times[times.len() - 1]);
    let slope = times.iter().map(|time| 2.0 * (2.0 * time - first - last) / (last - first)).collect();
    let mut shapes = vec![vec![1.0; days.len()], slope];
    shapes.extend(harmonics(times, 3));
    shapes.extend(
        clear.curve.steps.iter().map(|step| days.iter().map(|day| f64::from(day >= step) * 2.0 - 1.0).collect()),
    );
    shapes.iter_mut().flatten().for_each(|it| *it *= LEVEL);
    shapes
}

impl Soiling {
    /// The share of all output that dirt took. RdTools' insolation-weighted soiling ratio is one less this.
    pub fn loss(&self) -> f64 {
        let clean = || self.cleaned.days.values.iter().map(|value| value.exp());
        let lost: f64 = clean().zip(&self.dirt).map(|(clean, dirt)| -clean * (-dirt).exp_m1()).sum();
        self.belief * lost / clean().sum::<f64>()
    }

    /// Whether the rate gains more than it loses by taking the dirt out, which also smooths small falls away.
    pub fn is_heavy(&self) -> bool {
        self.loss() > HEAVY && self.belief > TRUSTED
    }

    /// The record as it would have been without dirt.
    pub fn cleaned(&self, record: &Record) -> Option<Record> {
        let Days { days, values, .. } = &self.cleaned.days;
        Record::new(
            record.quantity(),
            days.iter().zip(values).map(|(&day, value)| Reading::daily(day, value.exp())).collect(),
        )
    }

    /// The share of a year's output that one wash gains if it comes on the best day. It takes off that day's dirt,
    /// and gains that until the next rain would have done so.
    fn best_wash(&self) -> f64 {
        let (dirt, values) = (&self.dirt, &self.cleaned.days.values);
        let gain = |start: usize| {
            let mut removed = dirt[start];
            let days = (start..dirt.len().min(start + 365)).map(|day| {
                removed = removed.min(dirt[day]);
                (values[day] - dirt[day]).exp() * removed.exp_m1()
            });
            days.sum::<f64>()
        };
        let best = |year: usize| (year..dirt.len().min(year + 365)).step_by(7).map(gain).fold(0.0, f64::max);
        let gained: f64 = (0..dirt.len()).step_by(365).map(best).sum();
        self.belief * gained / values.iter().zip(dirt).map(|(value, dirt)| (value - dirt).exp()).sum::<f64>()
    }

    pub fn cause(&self, scale: &Scale) -> Cause {
        let (loss, days) = (self.loss(), &self.cleaned.days.days);
        let now = -self.belief * (-self.dirt[self.dirt.len() - 1]).exp_m1();
        let action = if loss.max(now) > HEAVY { Action::Wash } else { Action::Nothing };
        // Dirt that no rain ever takes off cannot be seen, so the range reaches further up.
        let range = [loss, 0.7 * self.belief * loss, 1.5 * loss / self.belief.sqrt()];
        let mut cause = scale.cause(CauseKind::Soiling, days[0], range, say::soiling(100.0 * loss), action);
        cause.details.push(say::soiling_build_up(100.0 * 30.0 * self.belief * self.build_up, 100.0 * now));
        let wash = self.best_wash();
        cause.details.push(scale.kwh(wash).map_or_else(|| say::soiling_wash_share(100.0 * wash), say::soiling_wash));
        let from = days.len().saturating_sub(SHOWN_DAYS);
        let point = |i: usize, value: f64| (f64::from(days[i].number()), 100.0 * (value - self.dirt[i]).exp());
        let residuals = &self.cleaned.curve.residuals;
        let fair = (from..days.len()).filter(|&i| residuals[i] > -0.25).map(|i| point(i, residuals[i]));
        let picture =
            Evidence::new(say::soiling_chart(), say::soiling_chart_about(), Axis::Day, say::cause_unit_clean());
        let picture = picture.with(say::cause_bright_days(), SeriesRole::Measured, fair);
        cause.evidence =
            Some(picture.with(say::soiling_found(), SeriesRole::Found, (from..days.len()).map(|i| point(i, 0.0))));
        cause
    }
}
