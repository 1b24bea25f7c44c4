//! What follows from a fit: degrees of freedom, tests, predictions and shares of variance.

use std::f64::consts::TAU;
use std::ops::Range;

use nalgebra::{DMatrix, DVector};

use super::triangle::{dot, factor, solve};
use super::{Design, Fit, Method};

/// The same fixed effects by ordinary least squares, with no random ones.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pooled {
    /// The log-likelihood, of the same kind as the fit's.
    pub log_likelihood: f64,
    /// Akaike's criterion.
    pub aic: f64,
    /// The mean squared residual.
    pub mse: f64,
}

/// The best linear unbiased predictions.
#[derive(Clone, Debug, PartialEq)]
pub struct Prediction {
    /// Each block's random coefficients.
    pub blocks: Vec<Vec<f64>>,
    /// Each row's fitted value, random effects included.
    pub fitted: Vec<f64>,
    /// What is left of each row.
    pub residuals: Vec<f64>,
}

/// Nakagawa's R², with Johnson's (2014) extension to random slopes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shares {
    /// The share of variance that the fixed effects explain.
    pub marginal: f64,
    /// The share that fixed and random effects explain together.
    pub conditional: f64,
}

impl Design {
    /// Each column's degrees of freedom by nlme's rule: a column that never varies within a block is judged by the
    /// number of blocks, and any other by the number of rows.
    pub fn containment_df(&self) -> Vec<f64> {
        let varies =
            |j: usize| self.blocks().any(|rows| rows.clone().any(|row| self.x(row)[j] != self.x(rows.start)[j]));
        let inner: Vec<bool> = (1..self.fixed).map(varies).collect();
        let (blocks, inner_count) = (self.blocks().count() as f64, inner.iter().filter(|inner| **inner).count() as f64);
        let within = self.rows() as f64 - blocks - inner_count;
        let between = blocks - (self.fixed as f64 - inner_count);
        std::iter::once(within.max(between)).chain(inner.iter().map(|&is| if is { within } else { between })).collect()
    }
}

impl Fit {
    /// The standard error of a fixed effect.
    pub fn se(&self, column: usize) -> f64 {
        self.fixed_covariance[(column, column)].sqrt()
    }

    /// Akaike's criterion.
    pub fn aic(&self) -> f64 {
        2.0 * ((self.fixed.len() + self.parameters.len() + 1) as f64 - self.log_likelihood)
    }

    /// The model without its random effects, as nlme's `gls`.
    pub fn pooled(&self) -> Pooled {
        let sums = &self.sums;
        let (integrated, log_det) =
            if self.method == Method::Reml { (sums.fixed, sums.pooled_log_det) } else { (0, 0.0) };
        let df = (sums.rows - integrated) as f64;
        let deviance = log_det + df * (1.0 + (TAU * sums.pooled_squares / df).ln());
        Pooled {
            log_likelihood: -deviance / 2.0,
            aic: deviance + 2.0 * (sums.fixed + 1) as f64,
            mse: sums.pooled_squares / sums.rows as f64,
        }
    }

    /// The F statistic for adding these columns to the ones before them, as nlme's `anova`.
    pub fn sequential_f(&self, columns: Range<usize>) -> f64 {
        let root = self.sums.solve(&self.parameters, self.method).fixed_root();
        let effects = root.tr_mul(&DVector::from_column_slice(&self.fixed));
        columns.clone().map(|j| effects[j].powi(2)).sum::<f64>() / columns.len() as f64 / self.residual_variance
    }

    /// Each fixed effect's degrees of freedom by Satterthwaite's approximation, as lmerTest: twice its variance
    /// squared, over the variance of that variance.
    pub fn satterthwaite_df(&self) -> Vec<f64> {
        const STEP: f64 = 2e-3;
        let k = self.parameters.len();
        // The last coordinate is the logarithm of the residual variance.
        let moved = |moves: &[(usize, f64)]| {
            let mut at: Vec<f64> = self.parameters.iter().copied().chain([self.residual_variance.ln()]).collect();
            moves.iter().for_each(|&(i, sign)| at[i] += sign * STEP);
            (self.sums.solve(&at[..k], self.method), at[k].exp())
        };
        let deviance = |i: usize, j: usize, a: f64, b: f64| {
            let (solution, variance) = moved(&[(i, a), (j, b)]);
            a * b * solution.deviance_at(variance) / (4.0 * STEP * STEP)
        };
        let corners = [(1.0, 1.0), (1.0, -1.0), (-1.0, 1.0), (-1.0, -1.0)];
        let hessian = DMatrix::from_fn(k + 1, k + 1, |i, j| corners.iter().map(|&(a, b)| deviance(i, j, a, b)).sum());
        let mut lower: Vec<f64> = hessian.as_slice().to_vec();
        factor(&mut lower, k + 1);
        let variances = |i: usize, sign: f64| {
            let (solution, variance) = moved(&[(i, sign)]);
            solution.fixed_covariance().map_or_else(|| self.fixed_covariance.diagonal(), |it| it.diagonal() * variance)
        };
        let slopes: Vec<_> = (0..=k).map(|i| (variances(i, 1.0) - variances(i, -1.0)) / (2.0 * STEP)).collect();
        let df = |j: usize| {
            let mut gradient: Vec<f64> = slopes.iter().map(|slope| slope[j]).collect();
            solve(&lower, &mut gradient);
            (self.se(j).powi(4) / dot(&gradient, &gradient)).min(self.sums.rows as f64)
        };
        (0..self.fixed.len()).map(df).collect()
    }

    /// Predicts the random effects of the design that was fitted.
    pub fn predict(&self, design: &Design) -> Prediction {
        let (p, q) = (design.fixed, design.random);
        let root = &self.sums.basis * self.sums.factors(&self.parameters).0;
        let shared = |row: usize| design.level[row].and_then(|level| self.crossed.get(level as usize)).unwrap_or(&0.0);
        let mut residuals: Vec<f64> =
            (0..design.rows()).map(|i| design.remainder(i, &self.fixed) - shared(i)).collect();
        let mut blocks = Vec::new();
        for rows in design.blocks() {
            let sums = design.products(rows.clone(), &self.fixed);
            let zz = DMatrix::from_fn(q, q, |i, j| sums[i.max(j) * p + i.min(j)]);
            let crossed =
                |j: usize| rows.clone().filter(|_| design.levels > 0).map(|i| design.x(i)[j] * shared(i)).sum::<f64>();
            let explained = root.tr_mul(&DVector::from_fn(q, |j, _| sums[p * p + j] - crossed(j)));
            let cholesky = (root.tr_mul(&(zz * &root)) + DMatrix::identity(q, q)).cholesky();
            let effects = cholesky.map_or_else(|| DVector::zeros(q), |cholesky| &root * cholesky.solve(&explained));
            rows.for_each(|row| residuals[row] -= dot(design.x(row), effects.as_slice()));
            blocks.push(effects.as_slice().to_vec());
        }
        Prediction { blocks, fitted: design.y.iter().zip(&residuals).map(|(y, rest)| y - rest).collect(), residuals }
    }

    /// The shares of variance in the design that was fitted.
    pub fn shares(&self, design: &Design) -> Shares {
        let (n, q) = (design.rows() as f64, design.random);
        let (p, sums) = (design.fixed, design.products(0..design.rows(), &self.fixed));
        let xx = DMatrix::from_fn(p, p, |i, j| sums[i.max(j) * p + i.min(j)]);
        let effects = DVector::from_column_slice(&self.fixed);
        // The first column is the intercept, so the first entry is the sum of the fitted values.
        let totals = &xx * &effects;
        let fixed = (effects.dot(&totals) - totals[0].powi(2) / n).max(0.0) / (n - 1.0);
        let random = xx.view((0, 0), (q, q)).dot(&self.random_covariance) / n;
        let random = random + self.crossed_variance.unwrap_or(0.0);
        let total = fixed + random + self.residual_variance;
        Shares { marginal: fixed / total, conditional: (fixed + random) / total }
    }
}
