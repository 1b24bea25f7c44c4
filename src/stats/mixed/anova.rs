//! One-way analysis of variance.

use crate::stats::distribution::f_above;
use crate::stats::summary::mean;

/// Whether groups' means differ by more than the scatter within them explains.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct OneWay {
    /// The sum of squares between groups.
    pub between: f64,
    /// Its degrees of freedom.
    pub between_df: f64,
    /// The sum of squares within groups.
    pub within: f64,
    /// Its degrees of freedom.
    pub within_df: f64,
    /// The ratio of the mean squares.
    pub f: f64,
    /// Its p-value.
    pub p: f64,
}

/// Compares the groups that have values. `None` without two of them, or without scatter.
pub fn one_way(groups: &[Vec<f64>]) -> Option<OneWay> {
    let centre = mean(groups.iter().flatten().copied())?;
    let (mut between, mut within, mut between_df, mut within_df) = (0.0, 0.0, -1.0, 0.0);
    for values in groups {
        let Some(own) = mean(values.iter().copied()) else { continue };
        between += values.len() as f64 * (own - centre).powi(2);
        within += values.iter().map(|value| (value - own).powi(2)).sum::<f64>();
        between_df += 1.0;
        within_df += values.len() as f64 - 1.0;
    }
    let f = (between / between_df) / (within / within_df);
    (between_df > 0.0 && f.is_finite()).then(|| OneWay {
        between,
        between_df,
        within,
        within_df,
        f,
        p: f_above(f, between_df, within_df),
    })
}
