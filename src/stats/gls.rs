//! Generalised least squares for a series whose errors are independent noise plus a wandering level.
//!
//! The level is an Ornstein-Uhlenbeck process. Its inverse covariance is tridiagonal, so all the work is linear in
//! the number of points.

use nalgebra::DMatrix;
use wide::f64x2;

use super::vector::{add_columns, combine, dot, products, twice};

/// No two points' levels are taken to correlate more than this, at which the inverse covariance would be infinite.
const MOST_ALIKE: f64 = 1.0 - 1e-6;

/// A level that wanders about zero.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Autoregression {
    /// Its variance, on the scale of the inverse weights.
    pub variance: f64,
    /// The time in which its correlation falls to 1/e.
    pub memory: f64,
}

/// The correlation `exp(-|dt| / memory)` of each of some ascending times with the one before it.
#[derive(Clone, Debug)]
pub struct Autocorrelation(Vec<f64>);

impl Autocorrelation {
    /// The first time has none before it, and a correlation of zero.
    pub fn new(times: &[f64], memory: f64) -> Self {
        let before = |i: usize| i.checked_sub(1).map_or(f64::NEG_INFINITY, |i| times[i]);
        Self((0..times.len()).map(|i| ((before(i) - times[i]) / memory).exp()).collect())
    }

    /// The variance of the sum of `loadings[i] * e[i]`, where e has unit variance and this correlation.
    pub fn variance_of_sum(&self, loadings: impl Iterator<Item = f64>) -> f64 {
        let (mut variance, mut earlier) = (0.0, 0.0);
        for (correlation, loading) in self.0.iter().zip(loadings) {
            earlier *= correlation;
            variance += loading * (loading + 2.0 * earlier);
            earlier += loading;
        }
        variance
    }
}

/// The inverse of the errors' covariance.
#[derive(Clone, Debug)]
pub struct Precision {
    weights: Vec<f64>,
    /// The pivots' reciprocals and the multipliers of the tridiagonal system for the level, given the points.
    reciprocals: Vec<f64>,
    multipliers: Vec<f64>,
}

impl Precision {
    /// For points whose own noise has the inverse variances `weights`, on a level of this `variance` and `fading`.
    pub fn new(weights: &[f64], variance: f64, fading: &Autocorrelation) -> Self {
        let variance = variance.max(1e-12);
        let (mut reciprocals, mut multipliers) = (vec![0.0; weights.len()], vec![0.0; weights.len()]);
        let (prior, mut carried) = (1.0 / variance, 0.0);
        for (i, weight) in weights.iter().enumerate() {
            let rho = fading.0.get(i + 1).map_or(0.0, |&rho| if rho < MOST_ALIKE { rho } else { MOST_ALIKE });
            let link = rho * prior / (1.0 - rho * rho);
            let reciprocal = 1.0 / (weight + prior + rho * link + carried);
            (reciprocals[i], multipliers[i]) = (reciprocal, link * reciprocal);
            carried = rho * link - link * link * reciprocal;
        }
        Self { weights: weights.to_vec(), reciprocals, multipliers }
    }

    /// For each point, the quadratic form of `x` with all before that point set to zero. What the level explains of a
    /// tail is a quadratic `a y² + 2 b y + c` in its first weighted value, which is carried back from the end.
    fn tail_squares(&self, x: &[f64]) -> Vec<f64> {
        let (mut a, mut b, mut c, mut own, mut next) = (0.0, 0.0, 0.0, 0.0, 0.0);
        let mut squares = vec![0.0; x.len()];
        for i in (0..x.len()).rev() {
            let (m, y) = (self.multipliers[i], self.weights[i] * x[i]);
            (a, b) = (self.reciprocals[i] + m * m * a, m * (a * next + b));
            (c, own, next) = (c + (a * y + 2.0 * b) * y, own + y * x[i], y);
            squares[i] = own - c;
        }
        squares
    }

    /// Multiplies a vector by the inverse covariance.
    pub fn apply(&self, x: &[f64]) -> Vec<f64> {
        self.apply_to_columns(x, x.len())
    }

    /// The same for columns of `rows` numbers that lie one after another. Each number waits for the one before it, so
    /// four columns at a time take hardly longer than one.
    fn apply_to_columns(&self, cells: &[f64], rows: usize) -> Vec<f64> {
        let (weights, reciprocals, multipliers) =
            (&self.weights[..rows], &self.reciprocals[..rows], &self.multipliers[..rows]);
        let (mut products, mut forward) = (vec![0.0; cells.len() + 3 * rows], vec![[f64x2::ZERO; 4]; rows]);
        for first in (0..cells.len()).step_by(4 * rows.max(1)) {
            let [a, b, c, d] = [0, 1, 2, 3].map(|by| &cells[(first + by * rows).min(cells.len() - rows)..][..rows]);
            let (mut left, mut right) = (f64x2::ZERO, f64x2::ZERO);
            for (i, row) in forward.iter_mut().enumerate() {
                let (x, y) = (f64x2::from_array([a[i], b[i]]), f64x2::from_array([c[i], d[i]]));
                let (weight, multiplier) = (twice(weights[i]), twice(multipliers[i]));
                *row = [x, y, x * weight + left, y * weight + right];
                (left, right) = (row[2] * multiplier, row[3] * multiplier);
            }
            let (block, mut left, mut right) = (&mut products[first..][..4 * rows], f64x2::ZERO, f64x2::ZERO);
            for (i, row) in forward.iter().enumerate().rev() {
                let (weight, reciprocal, multiplier) =
                    (twice(weights[i]), twice(reciprocals[i]), twice(multipliers[i]));
                (left, right) = (row[2] * reciprocal + left * multiplier, row[3] * reciprocal + right * multiplier);
                [block[i], block[rows + i]] = ((row[0] - left) * weight).to_array();
                [block[2 * rows + i], block[3 * rows + i]] = ((row[1] - right) * weight).to_array();
            }
        }
        products.truncate(cells.len());
        products
    }
}

/// A fitted linear model.
#[derive(Clone, Debug)]
pub struct Fit {
    /// One for each column of the design.
    pub coefficients: Vec<f64>,
    /// Each point less its fitted value.
    pub residuals: Vec<f64>,
    /// The design's columns, each times the precision.
    weighted: Vec<f64>,
    /// The inverse of the normal equations.
    inverse: DMatrix<f64>,
    precision: Precision,
}

impl Fit {
    /// Fits `y` on the columns of `design`. `None` if the numbers are not finite.
    pub fn new(design: &DMatrix<f64>, y: &[f64], precision: Precision) -> Option<Self> {
        let (cells, rows) = (design.as_slice(), y.len().max(1));
        let weighted = precision.apply_to_columns(cells, y.len());
        let inverse = invert(products(&Vec::from_iter(weighted.chunks(rows)), &Vec::from_iter(cells.chunks(rows))))?;
        let pulls: Vec<f64> = weighted.chunks(rows).map(|column| dot(column, y)).collect();
        let coefficients = combine(inverse.as_slice(), &pulls);
        let residuals = y.iter().zip(combine(cells, &coefficients)).map(|(y, fitted)| y - fitted).collect();
        let finite = coefficients.iter().all(|coefficient| coefficient.is_finite());
        finite.then_some(Self { coefficients, residuals, weighted, inverse, precision })
    }

    /// What each point contributes to a coefficient, which is the product of this with y.
    pub fn estimator(&self, coefficient: usize) -> Vec<f64> {
        combine(&self.weighted, self.inverse.column(coefficient).as_slice())
    }

    /// The variance of a point of unit weight.
    pub(crate) fn unit_variance(&self) -> f64 {
        dot(&self.precision.apply(&self.residuals), &self.residuals)
            / (self.residuals.len() - self.coefficients.len()) as f64
    }

    /// What one coefficient would be if another were held at zero, with the weights as they are.
    pub(crate) fn coefficient_without(&self, coefficient: usize, other: usize) -> f64 {
        let lean = self.inverse[(coefficient, other)] / self.inverse[(other, other)];
        self.coefficients[coefficient] - lean * self.coefficients[other]
    }

    /// What each point contributes to the sum of the residuals, each times its loading.
    pub fn residual_estimator(&self, design: &DMatrix<f64>, loadings: &[f64]) -> Vec<f64> {
        self.residual_estimator_from(design, 0, loadings)
    }

    /// The same, where only a run of points from the `first` on have loadings.
    pub(crate) fn residual_estimator_from(&self, design: &DMatrix<f64>, first: usize, loadings: &[f64]) -> Vec<f64> {
        let columns = design.as_slice().chunks(self.residuals.len().max(1));
        let sums: Vec<f64> = columns.map(|column| -dot(&column[first..], loadings)).collect();
        let mut left = vec![0.0; self.residuals.len()];
        left[first..].iter_mut().zip(loadings).for_each(|(left, loading)| *left = *loading);
        add_columns(&mut left, &self.weighted, &combine(self.inverse.as_slice(), &sums));
        left
    }

    /// For each point, the fall in the weighted sum of squares if a column were added that is zero before that point
    /// and `profile` from it on.
    pub fn shift_gains(&self, profile: &[f64]) -> Vec<f64> {
        let n = self.residuals.len();
        let pull = self.precision.apply(&self.residuals);
        // The sums of each weighted column times the profile, from a point on.
        let mut sums = vec![0.0; self.coefficients.len()];
        let (wholes, mut gains, mut total_pull) = (self.precision.tail_squares(profile), vec![0.0; n], 0.0);
        for i in (1..n).rev() {
            total_pull += profile[i] * pull[i];
            let mut explained = 0.0;
            for (j, inverse) in self.inverse.as_slice().chunks_exact(sums.len().max(1)).enumerate() {
                let sum = sums[j] + profile[i] * self.weighted[j * n + i];
                let before: f64 = inverse[..j].iter().zip(&sums).map(|(cell, other)| cell * other).sum();
                (sums[j], explained) = (sum, explained + sum * (2.0 * before + inverse[j] * sum));
            }
            let (whole, new) = (wholes[i], wholes[i] - explained);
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

/// A released name for [`Autoregression`].
#[deprecated(note = "use `Autoregression`")]
pub type Wander = Autoregression;

/// A released name for [`Autocorrelation`].
#[deprecated(note = "use `Autocorrelation`")]
pub type Fading = Autocorrelation;
