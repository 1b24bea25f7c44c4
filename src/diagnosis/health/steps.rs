//! What the rate's steps say of health: above all, an older step down that was never made good.

use std::ops::Range;

use super::clear::{CLEAR, ClearDays};
use super::{Fall, Status};
use crate::degradation::headline::Step;
use crate::series::{Day, Reading};
use crate::stats::summary::quantile;

/// A lasting loss of this share is a fault, and of this share is watched. A smaller one may be dirt.
const FAULT: f64 = 0.095;
const WATCH: f64 = 0.06;
/// A fault's loss is beyond [`WATCH`] by this many standard errors.
const SURE: f64 = 2.0;
/// A step and a recent fall are one if they are within this many days, and this share of output.
const SAME_FALL: (i32, f64) = (14, 0.1);
/// A repair shows in the best of this many last days.
const LATEST: usize = 20;

/// The standard error of each step. One that may not be there at all has an error that reaches zero.
pub(crate) fn errors(steps: &[Step], doubtful: Option<Day>) -> Vec<f64> {
    let error = |it: &Step| if doubtful == Some(it.day) { it.error.max(it.size.abs() / SURE) } else { it.error };
    steps.iter().map(error).collect()
}

/// The days between a fall and the rise that made most of it good.
pub(crate) fn mended_spans(steps: &[Step]) -> Vec<Range<Day>> {
    let span = |(i, fall): (usize, &Step)| {
        let mut level = fall.size;
        let repair = steps[i + 1..].iter().find(|later| {
            level += later.size;
            level > fall.size / 2.0
        });
        Some(fall.day..repair?.day)
    };
    steps.iter().enumerate().filter(|(_, it)| it.size < 0.0).filter_map(span).collect()
}

/// A fall that the rate has as its one `recent` step takes that step's day and size, so that a report gives only one.
pub(super) fn as_step(fall: Fall, recent: &[(Day, f64)]) -> Fall {
    let &[(since, factor)] = recent else { return fall };
    let is_same = (since - fall.since).abs() <= SAME_FALL.0 && (1.0 - factor - fall.loss).abs() <= SAME_FALL.1;
    if is_same { Fall { since, loss: 1.0 - factor, ..fall } } else { fall }
}

/// What is still lost of the highest level that the system has had. `levels` have the steps taken out.
pub(super) fn unmended(steps: &[(Day, f64)], errors: &[f64], levels: &[Reading]) -> Option<Fall> {
    let (mut level, mut highest, mut since, mut error) = (1.0, 1.0, None, 0.0_f64);
    for (&(day, factor), &of_step) in steps.iter().zip(errors) {
        level *= factor;
        highest = level.max(highest);
        error = if level < highest { error.hypot(of_step) } else { 0.0 };
        since = (level < highest * (1.0 - WATCH)).then(|| since.unwrap_or(day));
    }
    let (since, loss) = (since?, 1.0 - level / highest);
    let days: Vec<Reading> = levels.iter().filter(|it| it.days == 1).copied().collect();
    let (earlier, latest) = days.split_at(days.len().saturating_sub(LATEST));
    let clear = ClearDays::fit(&earlier[earlier.len().saturating_sub(4 * 365)..]);
    let mut shares: Vec<f64> = latest.iter().filter_map(|it| Some(it.value / clear.on(it.first)?)).collect();
    let is_mended = quantile(&mut shares, CLEAR).is_some_and(|best| best > (1.0 - loss / 3.0) / (1.0 - loss) + WATCH);
    let is_sure = level / highest * (SURE * error).exp() < 1.0 - WATCH;
    // A rise that has ended leaves the system as it was built, so the rise may have been the oddity.
    let status = if loss >= FAULT && is_sure && level < 1.0 - WATCH { Status::Fault } else { Status::Watch };
    (!is_mended).then_some(Fall { since, loss, status, usual: Vec::new() })
}
