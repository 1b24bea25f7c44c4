//! A fall in output against a reference: sunshine, the neighbours, the other panels, or just the same months of earlier
//! years. The test is whether the latest weeks or months lie further under the usual ratio than its scatter allows.

use super::winter::Winter;
use super::{Fall, Status};
use crate::series::{DAYS_PER_YEAR, Day, Reading};
use crate::stats::summary::median;

/// How far the seasons may move the log of output in a day, and that of output over sunshine or over other roofs.
pub(super) const OUTPUT_DRIFT: f64 = 0.012;
pub(crate) const RATIO_DRIFT: f64 = 0.003;
/// Days are pooled until they cover this many, which lets the bright ones count most.
const POOL_DAYS: u32 = 5;
/// The usual ratio is that of this many earlier years...
const YEARS_BACK: i32 = 4;
/// ...within this many days of the same date.
const SAME_SEASON: i32 = 16;
/// The scatter is that within this many days of the same date.
const LIKE_SEASON: f64 = 50.0;
/// No ratio is steadier than this, in log output.
const LEAST_SCATTER: f64 = 0.02;
/// A smaller share lost could be dirt.
const LEAST_LOSS: f64 = 0.15;
/// The standard errors from which a fall is watched, and from which it is a fault.
const WATCH: f64 = 3.5;
const FAULT: f64 = 4.5;
/// However uneven the record, no weather takes this share for this many days.
const GROSS: (f64, i32) = (0.4, 90);
/// Snow is the likelier cause of a winter's fall of more than this share...
const SNOW_LOSS: f64 = 0.55;
/// ...or of any that has lasted fewer days than this.
const SNOW_DAYS: i32 = 25;

/// Whether a fall in the snow season, of this share for so many days, is likelier to be snow than a fault.
pub(super) fn is_like_snow(loss: f64, days: i32) -> bool {
    loss > SNOW_LOSS || days < SNOW_DAYS
}

/// Some days' output over their reference.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Ratio {
    pub first: Day,
    pub last: Day,
    /// The logarithm of the ratio.
    pub log: f64,
    /// The mean output of a day.
    pub level: f64,
}

impl Ratio {
    pub fn middle(&self) -> Day {
        self.first + (self.last - self.first) / 2
    }
}

/// The ratios of a record, oldest first, each with how far it lies from its season in earlier years.
pub(crate) struct Ratios {
    all: Vec<Ratio>,
    anomalies: Vec<Option<f64>>,
    /// How far the seasons may move the log ratio in a day, which matters where no earlier year shows it.
    drift: f64,
}

/// Pools levels, each with its reference, from the end back.
pub(crate) fn pool(levels: impl DoubleEndedIterator<Item = (Reading, f64)>, pool_days: u32) -> Vec<Ratio> {
    let (mut all, mut open) = (Vec::new(), None);
    for (it, reference) in levels.rev().filter(|(it, reference)| it.value > 0.0 && *reference > 0.0) {
        let fresh = (it.last(), 0, 0.0, 0.0);
        let near = |pool: &(Day, u32, f64, f64)| pool.0 - it.last() < 3 * pool_days as i32;
        let (last, days, made, due) = open.take().filter(near).unwrap_or(fresh);
        let (days, made, due) =
            (days + it.days, made + it.value * f64::from(it.days), due + reference * f64::from(it.days));
        if days >= pool_days {
            all.push(Ratio { first: it.first, last, log: (made / due).ln(), level: made / f64::from(days) });
        } else {
            open = Some((last, days, made, due));
        }
    }
    all.reverse();
    all
}

impl Ratios {
    pub fn new(levels: impl DoubleEndedIterator<Item = (Reading, f64)>, drift: f64) -> Self {
        let mut all = pool(levels, POOL_DAYS);
        let oldest = all.last().map(|last| last.last + -365 * 2 * YEARS_BACK);
        all.retain(|it| Some(it.last) >= oldest);
        let middles: Vec<Day> = all.iter().map(Ratio::middle).collect();
        // For each year back, the first ratio that is not before the day. Those only ever move on.
        let (mut earlier, mut places) = (Vec::new(), [0; YEARS_BACK as usize]);
        let anomaly = |it: &Ratio| {
            earlier.clear();
            let reach = SAME_SEASON.max((it.last - it.first) / 4);
            for (years, place) in (1..).zip(&mut places) {
                let day = it.middle() + -365 * years;
                *place += middles[*place..].iter().take_while(|&&other| other < day).count();
                let is_near = |other: &&Day| (**other - day).abs() <= reach;
                let (before, after) = middles.split_at(*place);
                let [back, on] =
                    [before.iter().rev().take_while(is_near).count(), after.iter().take_while(is_near).count()];
                all[*place - back..*place + on].iter().for_each(|other| earlier.push(other.log));
            }
            Some(it.log - median(&mut earlier)?)
        };
        Self { anomalies: all.iter().map(anomaly).collect(), all, drift }
    }

    /// Whether the latest ratio can be set against an earlier year's.
    pub fn knows_season(&self) -> bool {
        self.anomalies.last().is_some_and(Option::is_some)
    }

    /// The likeliest fall that lasts to the end. With no `winter`, snow is no excuse.
    pub fn fall(&self, winter: Option<&Winter>) -> Option<Fall> {
        let last = self.all.last()?;
        let starts = (1..self.all.len()).rev().take_while(|&start| last.last - self.all[start].first < 365);
        let scatter = self.scatter()?;
        let falls = starts.filter_map(|start| Some((start, self.shift(start, scatter)?)));
        let (start, shift) = falls
            .filter(|(_, it)| it.is_steady && it.loss() >= LEAST_LOSS && it.errors() >= WATCH)
            .max_by(|a, b| a.1.fit.total_cmp(&b.1.fit))?;
        let since = self.all[start].first;
        let in_snow = winter.is_some_and(|it| self.all[start..].iter().all(|ratio| it.may_snow(ratio.middle())));
        let may_be_snow = in_snow && is_like_snow(shift.loss(), last.last - since);
        let is_gross = shift.loss() >= GROSS.0 && last.last - since >= GROSS.1 && !in_snow;
        let is_sure = (shift.errors() >= FAULT || is_gross) && self.all.len() - start >= 2 && !may_be_snow;
        if may_be_snow && last.last - since < SNOW_DAYS / 2 {
            return None;
        }
        let usual = |(i, it): (usize, &Ratio)| {
            let deviation = if shift.is_seasonal { self.anomalies[i]? } else { it.log };
            (since - it.last < 365).then(|| (it.middle(), it.level * (shift.before - deviation).exp()))
        };
        Some(Fall {
            since,
            loss: shift.loss(),
            status: if is_sure { Status::Fault } else { Status::Watch },
            usual: self.all.iter().enumerate().filter_map(usual).collect(),
        })
    }

    /// Whether the reference shows that most of a fall in output is its own, as in dull weather.
    pub fn explains(&self, fall: &Fall) -> bool {
        let start = self.all.partition_point(|it| it.middle() < fall.since);
        let shift = self.scatter().and_then(|scatter| self.shift(start, scatter));
        shift.is_some_and(|it| it.loss() < fall.loss / 2.0 && it.size - 2.0 * it.error > (1.0 - fall.loss).ln())
    }

    /// The share lost since a day and its count of standard errors, where earlier years show those seasons.
    pub fn seasonal_loss(&self, since: Day) -> Option<(f64, f64)> {
        let start = self.all.partition_point(|it| it.middle() < since);
        self.shift(start, self.scatter()?).filter(|it| it.is_seasonal).map(|it| (it.loss(), it.errors()))
    }

    /// The standard deviation of one ratio in the last one's season, from the changes between neighbours, which a
    /// lasting fall does not widen. Weather lingers, so those changes are not divided by the root of two.
    fn scatter(&self) -> Option<f64> {
        let end = self.all.last()?.middle();
        let change = |i: usize| match (self.anomalies[i - 1], self.anomalies[i]) {
            (Some(a), Some(b)) => Some((b - a).abs()),
            _ => (self.all[i].last - self.all[i].first < 15 || self.drift < OUTPUT_DRIFT)
                .then(|| (self.all[i].log - self.all[i - 1].log).abs()),
        };
        let is_like = |&i: &usize| {
            let apart = end.years_since(self.all[i].middle()).fract();
            apart.min(1.0 - apart) * DAYS_PER_YEAR <= LIKE_SEASON
        };
        let mut all: Vec<f64> = (1..self.all.len()).filter_map(change).collect();
        let mut like: Vec<f64> = (1..self.all.len()).filter(is_like).filter_map(change).collect();
        let (overall, count) = (median(&mut all).filter(|_| all.len() >= 3)?, like.len() as f64);
        let pooled = (median(&mut like).unwrap_or(0.0) * count + 4.0 * overall) / (count + 4.0);
        // Few changes may all be small by chance.
        Some((1.2 * pooled * (1.0 + 4.0 / all.len() as f64)).max(LEAST_SCATTER))
    }

    fn shift(&self, start: usize, scatter: f64) -> Option<Shift> {
        let (since, last) = (self.all.get(start)?.first, self.all.last()?);
        let is_seasonal = self.anomalies[start].is_some() && self.knows_season();
        let value = |i: usize| if is_seasonal { self.anomalies[i] } else { Some(self.all[i].log) };
        let reach = if is_seasonal { 180 } else { 45 };
        let earlier = (0..start).rev().take_while(|&i| since - self.all[i].last < reach);
        let mut earlier: Vec<f64> = earlier.filter_map(value).collect();
        let before = match median(&mut earlier) {
            level if is_seasonal => level.unwrap_or(0.0).min(0.0),
            level => level.filter(|_| earlier.len() >= 2)?,
        };
        let mut run: Vec<f64> = (start..self.all.len()).filter_map(value).map(|value| value - before).collect();
        let (ends, count) = ([*run.first()?, *run.last()?], run.len() as f64);
        let fit = -run.iter().map(|value| value.max(-1.0)).sum::<f64>() / count.sqrt();
        // Of two, the smaller fall counts: the other may be an unfinished month.
        let size = if run.len() == 2 { ends[0].max(ends[1]) } else { median(&mut run)? };
        // The seasons move a ratio smoothly, so with no earlier year only a sudden change counts.
        let jump = self.all[(start + 1).min(self.all.len() - 1)].log - self.all[start.saturating_sub(2)].log;
        let is_sudden = is_seasonal || jump < 0.7 * size;
        let unknown_season = if is_seasonal { 0.0 } else { self.drift * f64::from((last.last - since + reach) / 2) };
        let error = (scatter * (1.0 / count + 0.15).sqrt()).hypot(unknown_season / 2.0);
        Some(Shift {
            before,
            size,
            error,
            fit,
            is_seasonal,
            is_steady: is_sudden && ends.iter().all(|&end| end < 0.6 * size),
        })
    }
}

/// The change in the log ratio from some day on.
struct Shift {
    before: f64,
    size: f64,
    error: f64,
    /// Greatest for the day that best parts before from after.
    fit: f64,
    is_seasonal: bool,
    /// Whether it came at once, and still holds.
    is_steady: bool,
}

impl Shift {
    fn loss(&self) -> f64 {
        -self.size.exp_m1()
    }

    fn errors(&self) -> f64 {
        -self.size / self.error
    }
}
