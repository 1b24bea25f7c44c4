//! Holt-Winters (HW): the trend is the smoothed level, with the smoothing that has the least mean absolute error.

use super::MonthlySeries;
use crate::stats::classical::Parts;
use crate::stats::holt_winters::HoltWinters;

/// `None` for under two years.
pub fn decompose(series: &MonthlySeries) -> Option<Parts> {
    series.split(|values| HoltWinters::new(values).map(|model| model.parts(model.best_smoothing())))
}
