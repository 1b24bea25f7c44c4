//! Seasonal-trend decomposition by loess (Cleveland et al. 1990), as R's `stl(x, "periodic")`.

use super::classical::{PERIOD, Parts};
use super::summary::mean;

/// Splits a monthly series with no gaps. `None` unless it is longer than two years.
pub fn decompose(series: &[f64]) -> Option<Parts> {
    if series.len() <= 2 * PERIOD {
        return None;
    }
    // A seasonal window far longer than the series holds the season still.
    let fit =
        stlrs::Stl::params().seasonal_length(10 * series.len() + 1).seasonal_degree(0).fit(series, PERIOD).ok()?;
    let usual = |i: usize| mean(fit.seasonal().iter().skip(i % PERIOD).step_by(PERIOD).copied());
    let seasonal: Vec<_> = (0..series.len()).map(usual).collect();
    Some(Parts {
        trend: fit.trend().iter().copied().map(Some).collect(),
        residual: (0..series.len()).map(|i| Some(series[i] - fit.trend()[i] - seasonal[i]?)).collect(),
        seasonal,
    })
}
