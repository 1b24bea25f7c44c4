//! Student's t distribution, with no way to panic.

use statrs::distribution::{ContinuousCDF, StudentsT};

/// Past this many degrees of freedom t is normal to well beyond the digits shown.
const LARGEST_DF: f64 = 1e5;

fn student(df: f64) -> Option<StudentsT> {
    (df > 0.0).then(|| StudentsT::new(0.0, 1.0, df.min(LARGEST_DF)).ok()).flatten()
}

/// How many standard errors a two-sided 95 % interval reaches. Infinite without degrees of freedom.
///
/// ```
/// // R: qt(0.975, 10)
/// assert!((sunfade::stats::distribution::t_95(10.0) - 2.228_138_852).abs() < 1e-7);
/// ```
pub fn t_95(df: f64) -> f64 {
    student(df).map_or(f64::INFINITY, |t| t.inverse_cdf(0.975))
}

/// The probability that a t variable is below `x`. One half where that has no meaning.
pub fn t_below(x: f64, df: f64) -> f64 {
    student(df).filter(|_| !x.is_nan()).map_or(0.5, |t| t.cdf(x))
}
