//! The monthly series that the decompositions work on.

use crate::series::{Month, Record};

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
}
