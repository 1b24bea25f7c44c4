//! The rate of a straight line through a monthly trend (Malvoni et al. 2020).

use super::Rate;
use crate::stats::distribution::t_95;
use crate::stats::line::Line;

/// The rate `-1200 a / b` of the line `a t + b`, with the textbook interval, which ignores weather.
pub fn rate(line: &Line) -> Option<Rate> {
    let (a, b) = (line.slope, line.intercept);
    let variance = line.slope_se.powi(2) - 2.0 * a / b * line.covariance + (a / b * line.intercept_se).powi(2);
    Rate::around(-1200.0 * a / b, t_95(line.df) * 1200.0 / b * variance.max(0.0).sqrt()).filter(|_| b > 0.0)
}
