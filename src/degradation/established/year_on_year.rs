//! Year-on-year, as in RdTools: the median change between readings one year apart.

use crate::degradation::Rate;
use crate::series::{Day, Month, Record, Resolution, by_month};
use crate::stats::summary::{median, quantile};

use super::MonthlySeries;

/// A reading is paired with the latest one whose anniversary is at most this many days before it, as in RdTools.
const TOLERANCE: i32 = 8;

/// The rate from the days that show output, or else from the months.
pub fn rate(record: &Record, months: &MonthlySeries) -> Option<Rate> {
    let levels: Vec<(Day, f64)> = if record.resolution() == Resolution::Daily {
        record.readings().iter().filter(|r| r.value > 0.0).map(|r| (r.first, record.level(r))).collect()
    } else {
        months
            .values
            .iter()
            .zip(0..)
            .filter_map(|(value, i)| Some(((months.first + i).first_day(), (*value)?)))
            .collect()
    };
    let start = levels.first()?.0;
    let initial =
        median(&mut levels.iter().take_while(|(day, _)| *day - start < 365).map(|l| l.1).collect::<Vec<_>>())?;
    let anniversaries: Vec<Day> = by_month(&levels, |level| level.0).flat_map(anniversaries).collect();
    let mut passed = 0;
    let loss = |&(day, level): &(Day, f64)| {
        passed += anniversaries[passed..].iter().take_while(|&&other| other <= day).count();
        let i = passed.checked_sub(1).filter(|&i| day - anniversaries[i] <= TOLERANCE)?;
        Some(100.0 * (levels[i].1 - level) / initial * 365.0 / f64::from(day - levels[i].0))
    };
    let mut losses: Vec<f64> = levels.iter().filter_map(loss).collect();
    // RdTools resamples the pairs. A resampled median's rank is binomial, which gives the same interval without chance.
    let reach = 0.98 / (losses.len() as f64).sqrt();
    let (value, low, high) =
        (median(&mut losses)?, quantile(&mut losses, 0.5 - reach)?, quantile(&mut losses, 0.5 + reach)?);
    (losses.len() >= 6).then_some(Rate { value, low, high })
}

/// The same days of one month a year later. That of 29 February is the 28th.
fn anniversaries(levels: &[(Day, f64)]) -> impl Iterator<Item = Day> {
    let month = levels[0].0.month();
    let [first, later, end] = [month, month + 12, month + 13].map(Month::first_day);
    levels.iter().map(move |(day, _)| (later + (*day - first)).min(end + -1))
}
