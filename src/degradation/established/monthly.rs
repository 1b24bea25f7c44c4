//! The monthly series that the decompositions work on.

use crate::series::{Month, Record};
use crate::stats::classical::{PERIOD, Parts};
use crate::stats::summary::mean;

/// A month with less of its days recorded than this has no value.
const LEAST_COVERAGE: f64 = 0.5;

/// The mean level of consecutive months.
#[derive(Clone, Debug, PartialEq)]
pub struct MonthlySeries {
    /// The first month.
    pub first: Month,
    /// Each month's mean level, where enough of it was recorded.
    pub values: Vec<Option<f64>>,
}

impl MonthlySeries {
    /// Averages the readings that show any output.
    pub fn of(record: &Record) -> Self {
        let sums = record.months(|reading| reading.value > 0.0);
        let values = sums.iter().map(|sum| sum.mean().filter(|_| sum.coverage() >= LEAST_COVERAGE)).collect();
        Self { first: record.first_day().month(), values }
    }

    /// Splits the series by a method that cannot take gaps. They are filled for it, and are gaps again in the trend
    /// and the residual, so that no line is fitted through an invented month.
    pub fn split(&self, method: impl Fn(&[f64]) -> Option<Parts>) -> Option<Parts> {
        let start = self.values.iter().position(Option::is_some)?;
        let end = self.values.iter().rposition(Option::is_some)? + 1;
        let parts = method(&filled(&self.values[start..end])?)?;
        let place = |part: Vec<Option<f64>>, needs_value: bool| {
            let at =
                |i: usize| *part.get(i.checked_sub(start)?).filter(|_| !needs_value || self.values[i].is_some())?;
            (0..self.values.len()).map(at).collect()
        };
        Some(Parts {
            trend: place(parts.trend, true),
            seasonal: place(parts.seasonal, false),
            residual: place(parts.residual, true),
        })
    }
}

/// A missing month gets its calendar month's mean, scaled as the months within a year of it are from theirs.
fn filled(values: &[Option<f64>]) -> Option<Vec<f64>> {
    let overall = mean(values.iter().flatten().copied())?;
    let usual: [f64; PERIOD] = std::array::from_fn(|place| {
        mean(values.iter().skip(place).step_by(PERIOD).flatten().copied()).unwrap_or(overall)
    });
    let guess = |i: usize| {
        let near = i.saturating_sub(PERIOD)..values.len().min(i + PERIOD + 1);
        let (seen, expected) = near
            .filter_map(|j| Some((values[j]?, usual[j % PERIOD])))
            .fold((0.0, 0.0), |sums, month| (sums.0 + month.0, sums.1 + month.1));
        usual[i % PERIOD] * if expected > 0.0 { seen / expected } else { 1.0 }
    };
    Some(values.iter().enumerate().map(|(i, value)| value.unwrap_or_else(|| guess(i))).collect())
}
