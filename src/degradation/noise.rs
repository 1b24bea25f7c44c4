//! How far weather can have moved a fitted rate.
//!
//! The error has a quick part, whose size the residuals show, and a slow part: haze and climate that differ between
//! whole years. A short record cannot show the slow part, because the fitted line absorbs it. So its size starts from
//! what is usual, and the record's own yearly residuals take over as the years accumulate. This is a prior on the
//! error only: the rate itself has none.

use nalgebra::DMatrix;

use crate::stats::gls::{Autocorrelation, Fit};
use crate::stats::summary::median;
use crate::stats::vector::dot;

/// The memory of the slow part, in years. Tuned, for intervals that hold.
const SLOW_MEMORY: f64 = 2.0;
/// What is usual counts as much as this many years of the record's own residuals. Tuned likewise.
const USUAL_YEARS: f64 = 6.0;
/// Residuals past this many standard deviations count as this many, as in winsorising. Normal errors never get there.
pub(super) const CLIP: f64 = 4.0;
/// However correlated the points seem, they keep this share of their degrees of freedom. It only guards short records.
const LEAST_DF_SHARE: f64 = 0.25;
/// The standard deviation of normal errors over their median size: 1 / Φ⁻¹(0.75).
const MAD_SCALE: f64 = 1.4826;

/// The standard deviation of residuals, by their median absolute deviation from zero.
pub(super) fn robust_deviation(residuals: impl Iterator<Item = f64>) -> Option<f64> {
    Some(MAD_SCALE * median(&mut residuals.map(f64::abs).collect::<Vec<_>>())?)
}

/// What the errors of one kind of point are usually like.
#[derive(Clone, Copy, Debug)]
pub struct ErrorModel {
    /// The memory of the quick part, in years.
    pub memory: f64,
    /// The longest that the residuals may show that memory to be. Some climates stay dull for whole seasons.
    pub longest_memory: f64,
    /// The slow part's standard deviation, as a share of the quick part's.
    pub slow_share: f64,
    /// A further slow standard deviation, in log output, that even the steadiest place has.
    pub slow_floor: f64,
}

/// The errors of one fit.
#[derive(Clone, Debug)]
pub struct Noise {
    /// Each point's quick standard deviation, in log output.
    pub deviations: Vec<f64>,
    /// The degrees of freedom of those deviations.
    df: f64,
    /// Each point's slow standard deviation.
    slow_deviations: Vec<f64>,
    quick: Autocorrelation,
    slow: Autocorrelation,
}

/// What a record's own years say of its errors.
#[derive(Clone, Copy, Debug)]
pub struct Yearly {
    /// The variance between whole years, over what is usual.
    pub factor: f64,
    /// The degrees of freedom of any standard error made with it.
    pub df: f64,
}

impl Noise {
    /// Sizes the errors from a fit's residuals. `spreads` gives the points' deviations up to a common factor.
    pub fn estimate(times: &[f64], spreads: Vec<f64>, fit: &Fit, model: ErrorModel) -> Self {
        let (n, columns) = (times.len() as f64, fit.coefficients.len());
        let relative: Vec<f64> =
            fit.residuals.iter().zip(&spreads).map(|(residual, spread)| residual / spread).collect();
        let quick = Autocorrelation::new(times, memory(times, &relative, columns, model));
        let independent = n * n / quick.variance_of_sum(std::iter::repeat(1.0));
        let df = (independent - columns as f64).max(LEAST_DF_SHARE * (n - columns as f64));
        let limit = CLIP * robust_deviation(relative.iter().copied()).unwrap_or(0.0);
        let unit = (relative.iter().map(|r| r.abs().min(limit).powi(2)).sum::<f64>() / n * independent / df).sqrt();
        let deviations: Vec<f64> = spreads.iter().map(|spread| spread * unit).collect();
        let slow_deviations = deviations.iter().map(|sd| (model.slow_share * sd).hypot(model.slow_floor)).collect();
        Self { deviations, df, slow_deviations, quick, slow: Autocorrelation::new(times, SLOW_MEMORY) }
    }

    /// Weighs the years' residuals against what is usual.
    pub fn yearly(&self, times: &[f64], weights: &[f64], design: &DMatrix<f64>, fit: &Fit) -> Yearly {
        let (seen, years) = self.yearly_evidence(times, weights, design, fit);
        Yearly { factor: (USUAL_YEARS + seen) / (USUAL_YEARS + years), df: self.df.min(2.0 * (USUAL_YEARS + years)) }
    }

    /// The usual variance of the sum of the points' errors, each times its loading.
    pub fn usual_variance(&self, loadings: &[f64]) -> f64 {
        let part = |correlation: &Autocorrelation, deviations: &[f64]| {
            correlation.variance_of_sum(loadings.iter().zip(deviations).map(|(loading, sd)| loading * sd))
        };
        part(&self.quick, &self.deviations) + part(&self.slow, &self.slow_deviations)
    }

    /// The years' squared mean residuals, in units of their usual variance, and what that sum is expected to be.
    fn yearly_evidence(&self, times: &[f64], weights: &[f64], design: &DMatrix<f64>, fit: &Fit) -> (f64, f64) {
        let (start, span) = (times[0], times[times.len() - 1] - times[0] + 1e-9);
        let years = span.round().max(1.0);
        let (mut seen, mut expected) = (0.0, 0.0);
        let mut first = 0;
        for year in 0..years as usize {
            let end = times.partition_point(|time| ((time - start) / span * years) as usize <= year);
            seen += dot(&weights[first..end], &fit.residuals[first..]).powi(2);
            expected += self.usual_variance(&fit.residual_estimator_from(design, first, &weights[first..end]));
            first = end;
        }
        // The level and the slope take two years' worth.
        let df = (years - 2.0).max(0.5);
        if expected > 0.0 { (df * seen / expected, df) } else { (0.0, 0.0) }
    }
}

/// The quick part's memory, from the correlation of neighbouring residuals. Each fitted column lowers that by 1 / n.
fn memory(times: &[f64], residuals: &[f64], columns: usize, model: ErrorModel) -> f64 {
    let n = times.len() as f64;
    let lagged: f64 = residuals.windows(2).map(|pair| pair[0] * pair[1]).sum();
    let correlation = lagged / residuals.iter().map(|residual| residual * residual).sum::<f64>() + columns as f64 / n;
    let seen = -(times[times.len() - 1] - times[0]) / (n - 1.0) / correlation.clamp(1e-9, 0.99).ln();
    seen.max(model.memory).min(model.longest_memory)
}

/// A released name for [`ErrorModel`].
#[deprecated(note = "use `ErrorModel`")]
pub type Climate = ErrorModel;
