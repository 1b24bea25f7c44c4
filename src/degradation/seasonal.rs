//! A line through monthly output with the seasons taken out, and an interval that allows for weather.

use super::Rate;
use super::monthly::MonthlySeries;
use crate::stats::classical::PERIOD;
use crate::stats::distribution::t_95;
use crate::stats::summary::mean;

/// The fitted loss.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SeasonalFit {
    /// The rate and its interval.
    pub rate: Rate,
    /// The mean level of a whole year, at the start of the record.
    pub initial: f64,
}

/// Compares each month with the same month of other years. Neighbouring months share their weather, so the error
/// is widened by the residuals' autocorrelation.
pub fn fit(series: &MonthlySeries) -> Option<SeasonalFit> {
    let years = |i: usize| (i as f64 + 0.5) / PERIOD as f64;
    let same =
        |i: usize| (i % PERIOD..series.values.len()).step_by(PERIOD).filter_map(|j| Some((j, series.values[j]?)));
    let centre = |i: usize| Some((mean(same(i).map(|(j, _)| years(j)))?, mean(same(i).map(|(_, y)| y))?));
    let centres: Vec<_> = (0..PERIOD).filter_map(centre).collect();
    let deviation = |i: usize| {
        let (time, level) = centre(i)?;
        Some((years(i) - time, series.values[i]? / level - 1.0))
    };
    let points: Vec<(f64, f64)> = (0..series.values.len()).filter_map(deviation).collect();
    let sxx: f64 = points.iter().map(|(x, _)| x * x).sum();
    let slope = points.iter().map(|(x, y)| x * y).sum::<f64>() / sxx;
    let residuals: Vec<f64> = points.iter().map(|(x, y)| y - slope * x).collect();
    let squares: f64 = residuals.iter().map(|r| r * r).sum();
    let lagged: f64 = residuals.windows(2).map(|pair| pair[0] * pair[1]).sum();
    let rho = if squares > 0.0 { (lagged / squares).clamp(0.1, 0.8) } else { 0.0 };
    let inflation = (1.0 + rho) / (1.0 - rho);
    let df = points.len() as f64 - centres.len() as f64 - 1.0;
    let se = (squares / df / sxx * inflation).sqrt();
    let start = 1.0 - slope * mean(centres.iter().map(|centre| centre.0))?;
    let rate = Rate::around(-100.0 * slope / start, 100.0 * t_95(df / inflation) * se / start.powi(2))?;
    let initial = start * mean(centres.iter().map(|centre| centre.1))?;
    (start > 0.0).then_some(SeasonalFit { rate, initial })
}
