//! Curtailment in daily totals: bright days grow rare, though the best are as good as ever and dull ones no commoner.
//!
//! Each day is set against the best of its own quarter, so a loss of capacity, which lowers them all, does not show.
//! Cloudier years would bring more dull days too.

use crate::diagnosis::clear_days::ClearDays;
use crate::diagnosis::scale::Scale;
use crate::diagnosis::{Action, Axis, Cause, CauseKind, Evidence, SeriesRole};
use crate::notice::causes as say;
use crate::series::Day;
use crate::stats::summary::mean;

/// A day is bright above this share of its quarter's best...
const BRIGHT: f64 = 0.86;
/// ...and dull under this one, which a few hours' cut does not reach.
const DULL: f64 = 0.45;
/// As weather raises the log odds of a dull day, it lowers those of a bright one by this share of that. Tuned.
const WEATHER: f64 = 0.4;
/// The bright days' log odds must fall by this many binomial standard errors. Weather and smoke linger, so one
/// simulated roof in a hundred gets there without curtailment...
const SURE: f64 = 5.5;
/// ...and one in ten gets to this many.
const SUSPECT: f64 = 3.4;
/// The years before and after the change each need this many days.
const LEAST_DAYS: usize = 250;

/// Bright days that went missing.
pub struct MissingDays {
    /// Whether weather cannot explain it. If it can, they still cast doubt on any step.
    pub is_sure: bool,
    since: Day,
    /// The share of bright days at the record's start, and at its end.
    bright: [f64; 2],
    /// The share of output that they took in the end.
    loss: f64,
    /// Each day's output as a share of its quarter's best.
    shares: Vec<(Day, f64)>,
}

/// Compares the last whole years, however many show most, with the whole years before them.
pub fn find(clear: &ClearDays) -> Option<MissingDays> {
    let (times, last) = (&clear.days.times, *clear.days.times.last()?);
    let levels = against_quarters(clear);
    let until = |years: f64| times.partition_point(|&time| time < years);
    // Curtailment comes on by degrees, so the half year before is left out where there is room.
    let splits = (1..=(0.6 * last).round() as i32).map(|years| last - f64::from(years));
    let periods =
        splits.map(|start| [&levels[..until((start - 0.45).floor().max(2.0).min(start))], &levels[until(start)..]]);
    let (errors, [early, late]) = periods
        .filter(|periods| periods.iter().all(|days| days.len() >= LEAST_DAYS))
        .map(|periods| (thinning(periods), periods))
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .filter(|(errors, _)| *errors > SUSPECT)?;
    // The start is where the running count of bright days is furthest ahead of its mean.
    let usual = share(&levels, BRIGHT);
    let ahead = levels.iter().scan(0.0, |sum, level| {
        *sum += f64::from(*level > BRIGHT) - usual;
        Some(*sum)
    });
    let (start, _) = ahead.enumerate().max_by(|a, b| a.1.total_cmp(&b.1))?;
    let bright = [early, late].map(|days| share(days, BRIGHT));
    // Sunnier years can hide the loss, but each missing day has at least stopped being bright.
    let loss = 1.0 - mean(late.iter().copied())? / mean(early.iter().copied())?;
    let loss = loss.max((bright[0] - bright[1]) * (1.0 - BRIGHT));
    Some(MissingDays {
        is_sure: errors > SURE && loss > 0.0,
        since: clear.days.days[start],
        bright,
        loss,
        shares: clear.days.days.iter().copied().zip(levels.iter().copied()).collect(),
    })
}

/// Each day as a share of the best of its quarter, with the season taken out. Quarters count from the record's end.
fn against_quarters(clear: &ClearDays) -> Vec<f64> {
    let times = &clear.days.times;
    let quarter = |time: &f64| (4.0 * (times[times.len() - 1] - time)) as i32;
    let mut levels = Vec::with_capacity(times.len());
    for days in times.chunk_by(|a, b| quarter(a) == quarter(b)) {
        let residuals = &clear.curve.residuals[levels.len()..][..days.len()];
        let best = residuals.iter().copied().fold(f64::NEG_INFINITY, f64::max);
        levels.extend(residuals.iter().map(|residual| (residual - best).exp()));
    }
    levels
}

fn share(levels: &[f64], above: f64) -> f64 {
    levels.iter().filter(|&&level| level > above).count() as f64 / levels.len() as f64
}

/// By how many standard errors the bright days grew rarer among those that are not dull, beyond what weather explains.
fn thinning(periods: [&[f64]; 2]) -> f64 {
    let log_odds = |share: f64| (share / (1.0 - share)).ln();
    let [(bright, dull), (late_bright, late_dull)] = periods.map(|days| {
        let fair = share(days, DULL);
        ((share(days, BRIGHT) / fair).clamp(0.01, 0.99), (1.01 - fair).min(0.99))
    });
    let fall = log_odds(bright) - log_odds(late_bright) - WEATHER * (log_odds(late_dull) - log_odds(dull));
    let variance = periods.iter().map(|days| 1.0 / days.len() as f64).sum::<f64>() / (1.0 - dull);
    fall / (variance / (bright * (1.0 - bright))).sqrt()
}

impl MissingDays {
    pub fn cause(&self, scale: &Scale) -> Cause {
        let notice = say::curtailment_likely(self.since.month());
        // A year's sunshine is itself uncertain by some percent.
        let loss = [self.loss, (self.loss - 0.05).max(0.0), self.loss + 0.08];
        let mut cause = scale.cause(CauseKind::Curtailment, self.since, loss, notice, Action::Check);
        cause.details = vec![
            say::curtailment_bright_days(100.0 * self.bright[0], 100.0 * self.bright[1]),
            say::curtailment_reasons(),
        ];
        let days = |after: bool| {
            let days = self.shares.iter().filter(move |it| (it.0 >= self.since) == after);
            days.map(|(day, share)| (f64::from(day.number()), 100.0 * share))
        };
        let picture = Evidence::new(
            say::cause_days_chart(),
            say::curtailment_days_chart_about(),
            Axis::Day,
            say::cause_unit_clear(),
        );
        let picture = picture.with(say::cause_before(), SeriesRole::Measured, days(false));
        cause.evidence = Some(picture.with(say::cause_since(), SeriesRole::Affected, days(true)));
        cause
    }
}
