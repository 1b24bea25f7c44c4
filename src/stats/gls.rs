//! Generalised least squares for a series whose errors are independent noise plus a wandering level.
//!
//! The level is an Ornstein-Uhlenbeck process. Its inverse covariance is tridiagonal, so all the work is linear in
//! the number of points.

use nalgebra::{DMatrix, DVector};

/// A level that wanders about zero.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wander {
    /// Its variance, on the scale of the inverse weights.
    pub variance: f64,
    /// The time in which its correlation falls to 1/e.
    pub memory: f64,
}

/// The inverse of the errors' covariance.
#[derive(Clone, Debug)]
pub struct Precision {
    weights: Vec<f64>,
    /// The pivots and multipliers of the tridiagonal system for the level, given the points.
    pivots: Vec<f64>,
    multipliers: Vec<f64>,
}

impl Precision {
    /// For points at ascending `times`, whose own noise has the inverse variances `weights`.
    pub fn new(times: &[f64], weights: &[f64], wander: Wander) -> Self {
        let variance = wander.variance.max(1e-12);
        let mut pivots: Vec<f64> = weights.iter().map(|weight| weight + 1.0 / variance).collect();
        let mut multipliers = Vec::with_capacity(times.len());
        for (i, pair) in times.windows(2).enumerate() {
            let rho = (-(pair[1] - pair[0]) / wander.memory).exp().min(1.0 - 1e-6);
            let link = rho / (variance * (1.0 - rho * rho));
            pivots[i] += rho * link;
            multipliers.push(link / pivots[i]);
            pivots[i + 1] += rho * link - link * multipliers[i];
        }
        Self { weights: weights.to_vec(), pivots, multipliers }
    }

    /// For each point, the quadratic form of `x` with all before that point set to zero. What the level explains of a
    /// tail is a quadratic `a y² + 2 b y + c` in its first weighted value, which is carried back from the end.
    fn tail_squares(&self, x: &[f64]) -> Vec<f64> {
        let (mut a, mut b, mut c, mut own, mut next) = (0.0, 0.0, 0.0, 0.0, 0.0);
        let mut squares = vec![0.0; x.len()];
        for i in (0..x.len()).rev() {
            let (m, y) = (self.multipliers.get(i).copied().unwrap_or(0.0), self.weights[i] * x[i]);
            (a, b) = (1.0 / self.pivots[i] + m * m * a, m * (a * next + b));
            (c, own, next) = (c + (a * y + 2.0 * b) * y, own + y * x[i], y);
            squares[i] = own - c;
        }
        squares
    }

    /// Multiplies a vector by the inverse covariance.
    pub fn apply(&self, x: &[f64]) -> Vec<f64> {
        let mut level: Vec<f64> = x.iter().zip(&self.weights).map(|(x, weight)| x * weight).collect();
        for (i, multiplier) in self.multipliers.iter().enumerate() {
            level[i + 1] += multiplier * level[i];
        }
        for i in (0..level.len()).rev() {
            level[i] = level[i] / self.pivots[i] + self.multipliers.get(i).map_or(0.0, |m| m * level[i + 1]);
        }
        level.iter().zip(x).zip(&self.weights).map(|((level, x), weight)| weight * (x - level)).collect()
    }
}

/// A fitted linear model.
#[derive(Clone, Debug)]
pub struct Fit {
    /// One for each column of the design.
    pub coefficients: DVector<f64>,
    /// Column j holds what each point contributes to coefficient j: the coefficient is its product with y.
    pub estimators: DMatrix<f64>,
    /// Each point less its fitted value.
    pub residuals: Vec<f64>,
    weighted: DMatrix<f64>,
    precision: Precision,
}

impl Fit {
    /// Fits `y` on the columns of `design`. `None` if the numbers are not finite.
    pub fn new(design: &DMatrix<f64>, y: &[f64], precision: Precision) -> Option<Self> {
        let columns = design.as_slice().chunks(y.len().max(1)).flat_map(|column| precision.apply(column));
        let weighted = DMatrix::from_iterator(y.len(), design.ncols(), columns);
        let estimators = &weighted * invert(design.tr_mul(&weighted))?;
        let y = DVector::from_column_slice(y);
        let coefficients = estimators.tr_mul(&y);
        let residuals = (y - design * &coefficients).data.into();
        coefficients.iter().all(|c| c.is_finite()).then_some(Self {
            coefficients,
            estimators,
            residuals,
            weighted,
            precision,
        })
    }

    /// For each point, the fall in the weighted sum of squares if a column were added that is zero before that point
    /// and `profile` from it on.
    pub fn shift_gains(&self, profile: &[f64]) -> Vec<f64> {
        let n = self.residuals.len();
        let pull = self.precision.apply(&self.residuals);
        let mut sums = vec![(0.0, 0.0); self.estimators.ncols()];
        let (wholes, mut gains, mut total_pull) = (self.precision.tail_squares(profile), vec![0.0; n], 0.0);
        for i in (1..n).rev() {
            total_pull += profile[i] * pull[i];
            for (j, sum) in sums.iter_mut().enumerate() {
                *sum = (sum.0 + profile[i] * self.estimators[(i, j)], sum.1 + profile[i] * self.weighted[(i, j)]);
            }
            let whole = wholes[i];
            let new = whole - sums.iter().map(|(a, b)| a * b).sum::<f64>();
            gains[i] = if new > 1e-6 * whole { total_pull * total_pull / new } else { 0.0 };
        }
        gains
    }
}

/// Inverts normal equations. A trace of ridge gives a column that adds nothing a coefficient of zero.
pub fn invert(mut normal: DMatrix<f64>) -> Option<DMatrix<f64>> {
    let ridge = 1e-11 * normal.trace();
    normal.set_diagonal(&normal.diagonal().add_scalar(ridge));
    Some(normal.cholesky()?.inverse())
}

/// The variance of the sum of `loadings[i] * e[i]`, where e has unit variance and the correlation
/// `exp(-|dt| / memory)` between ascending `times`.
pub fn variance_of_sum(times: &[f64], loadings: impl Iterator<Item = f64>, memory: f64) -> f64 {
    let (mut variance, mut earlier, mut before) = (0.0, 0.0, f64::NEG_INFINITY);
    for (&time, loading) in times.iter().zip(loadings) {
        earlier *= ((before - time) / memory).exp();
        variance += loading * (loading + 2.0 * earlier);
        (earlier, before) = (earlier + loading, time);
    }
    variance
}
