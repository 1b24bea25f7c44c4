//! The rate of a straight line through a monthly trend (Malvoni et al. 2020).

use crate::degradation::Rate;
use crate::stats::distribution::t_95;
use crate::stats::line::Line;

/// The line `a t + b` through a trend, with t = 1, 2, 3... in months.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TrendLine {
    /// The line and its errors.
    pub line: Line,
    /// `-1200 a / b`, with the textbook interval. That takes each month as independent, and so is too narrow.
    pub rate: Rate,
    /// The rate's standard uncertainty by the paper's eq. 11, which leaves out the covariance of a and b.
    pub uncertainty: f64,
}

impl TrendLine {
    /// `None` for under three months, or a line that starts at or below zero.
    pub fn through(trend: &[Option<f64>]) -> Option<Self> {
        let line = Line::through(trend).filter(|line| line.intercept > 0.0)?;
        let (a, b) = (line.slope, line.intercept);
        let apart = line.slope_se.powi(2) + (a / b * line.intercept_se).powi(2);
        let error = 1200.0 / b * (apart - 2.0 * a / b * line.covariance).max(0.0).sqrt();
        let rate = Rate::around(-1200.0 * a / b, t_95(line.df) * error)?;
        Some(Self { line, rate, uncertainty: 1200.0 / b * apart.sqrt() })
    }
}
