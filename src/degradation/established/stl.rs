//! Seasonal-trend decomposition by loess (STL), with a season that does not change.

use super::MonthlySeries;
use crate::stats::classical::Parts;
use crate::stats::stl;

/// `None` unless the series is longer than two years.
pub fn decompose(series: &MonthlySeries) -> Option<Parts> {
    series.split(stl::decompose)
}
