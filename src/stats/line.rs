//! A straight line by ordinary least squares.

use super::summary::mean;

/// The line `slope * x + intercept`, with the textbook errors, which hold for independent residuals.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Line {
    /// The change in y per unit of x.
    pub slope: f64,
    /// The value at x = 0.
    pub intercept: f64,
    /// The slope's standard error.
    pub slope_se: f64,
    /// The intercept's standard error.
    pub intercept_se: f64,
    /// The covariance of slope and intercept.
    pub covariance: f64,
    /// The residual standard error: the root of the squared residuals' sum over `df`.
    pub rmse: f64,
    /// The number of points less two.
    pub df: f64,
}

impl Line {
    /// Fits `(x, y)` points. `None` for fewer than three, or if x does not vary.
    ///
    /// ```
    /// let line = sunfade::stats::line::Line::fit(&[(0.0, 1.0), (1.0, 3.0), (2.0, 5.0)]).unwrap();
    /// assert_eq!((line.slope, line.intercept), (2.0, 1.0));
    /// ```
    pub fn fit(points: &[(f64, f64)]) -> Option<Self> {
        let n = points.len() as f64;
        let (x_mean, y_mean) = (mean(points.iter().map(|p| p.0))?, mean(points.iter().map(|p| p.1))?);
        let sxx: f64 = points.iter().map(|(x, _)| (x - x_mean).powi(2)).sum();
        if points.len() < 3 || sxx <= 0.0 {
            return None;
        }
        let slope = points.iter().map(|(x, y)| (x - x_mean) * (y - y_mean)).sum::<f64>() / sxx;
        let intercept = y_mean - slope * x_mean;
        let df = n - 2.0;
        let variance = points.iter().map(|(x, y)| (y - slope * x - intercept).powi(2)).sum::<f64>() / df;
        Some(Self {
            slope,
            intercept,
            slope_se: (variance / sxx).sqrt(),
            intercept_se: (variance * (1.0 / n + x_mean * x_mean / sxx)).sqrt(),
            covariance: -variance * x_mean / sxx,
            rmse: variance.sqrt(),
            df,
        })
    }

    /// Fits a series with gaps against x = 1, 2, 3...
    pub fn through(series: &[Option<f64>]) -> Option<Self> {
        let points: Vec<_> = series.iter().enumerate().filter_map(|(i, y)| Some((i as f64 + 1.0, (*y)?))).collect();
        Self::fit(&points)
    }

    /// The line's value at `x`.
    pub fn at(&self, x: f64) -> f64 {
        self.slope * x + self.intercept
    }
}
