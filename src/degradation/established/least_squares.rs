//! Linear least squares (LLS): a line straight through the months.

use super::MonthlySeries;
use crate::stats::classical::Parts;
use crate::stats::line::Line;

/// The line as the trend. The method has no season, so that stays in the residual.
pub fn decompose(series: &MonthlySeries) -> Option<Parts> {
    let line = Line::through(&series.values)?;
    let fitted = |i: usize| line.at(i as f64 + 1.0);
    Some(Parts {
        trend: (0..series.values.len()).map(|i| Some(fitted(i))).collect(),
        seasonal: vec![Some(0.0); series.values.len()],
        residual: series.values.iter().enumerate().map(|(i, value)| Some((*value)? - fitted(i))).collect(),
    })
}
