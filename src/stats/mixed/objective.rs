//! The deviance: minus twice the log-likelihood, as a function of the variance parameters.
//!
//! The random coefficients have covariance `σ² B Λ Λ' B'`, and the crossed effect variance `σ² λ²`. The parameters are
//! the inverse hyperbolic sines of the entries of `Λ` and of `λ`: linear near zero, so that a variance can reach it,
//! and logarithmic far out. Either sign is allowed, so there is no boundary to stick to.

use std::f64::consts::TAU;

use nalgebra::{DMatrix, DVector};

use super::sums::Sums;
use super::triangle::{dot, factor, solve, unrolled};
use super::{Covariance, Method};

/// The generalised least squares problem, solved at one value of the parameters.
pub struct Solution {
    /// The Cholesky factor of the penalised `A'A`, row by row.
    lower: Vec<f64>,
    levels: usize,
    fixed: usize,
    log_det: f64,
    /// The penalised residual sum of squares.
    squares: f64,
    df: f64,
}

impl Sums {
    /// The row and column in `Λ` of each parameter but the crossed effect's, which comes last.
    pub fn places(&self) -> Vec<(usize, usize)> {
        let all = (0..self.random).flat_map(|i| (0..=i).map(move |j| (i, j)));
        all.filter(|(i, j)| i == j || self.covariance == Covariance::Correlated).collect()
    }

    /// `Λ` and `λ`.
    pub fn factors(&self, parameters: &[f64]) -> (DMatrix<f64>, f64) {
        let (mut lambda, places) = (DMatrix::zeros(self.random, self.random), self.places());
        places.iter().zip(parameters).for_each(|(&place, parameter)| lambda[place] = parameter.sinh());
        (lambda, parameters.get(places.len()).map_or(0.0, |parameter| parameter.sinh()))
    }

    /// Integrates out each block's coefficients, then the crossed effect, then (for REML) the fixed effects.
    pub fn solve(&self, parameters: &[f64], method: Method) -> Solution {
        let (lambda, crossed) = self.factors(parameters);
        let (m, size) = (self.levels, self.size());
        let mut lower = self.within.clone();
        let blocks_log_det = unrolled(
            self.random,
            #[inline(always)]
            |q| self.add_blocks(q, &lambda, &mut lower),
        );
        for level in 0..m {
            (level..size).for_each(|i| lower[i * size + level] *= crossed);
            (0..=level).for_each(|j| lower[level * size + j] *= crossed);
            lower[level * size + level] += 1.0;
        }
        factor(&mut lower, size);
        let integrated = if method == Method::Reml { self.fixed } else { 0 };
        Solution {
            log_det: blocks_log_det + (0..m + integrated).map(|i| 2.0 * lower[i * size + i].ln()).sum::<f64>(),
            squares: lower[size * size - 1].powi(2),
            df: (self.rows - integrated) as f64,
            lower,
            levels: m,
            fixed: self.fixed,
        }
    }

    /// Adds each block's `A'Q (I + T T')⁻¹ Q'A`, where `T = L' B Λ`. Returns the sum of `log |I + T T'|`.
    #[inline(always)]
    fn add_blocks(&self, q: usize, lambda: &DMatrix<f64>, to: &mut [f64]) -> f64 {
        let (mut t, mut spread, mut whitened) = (vec![0.0; q * q], vec![0.0; q * q], vec![0.0; q * (self.size() + q)]);
        let mut log_det = 0.0;
        for pattern in &self.patterns {
            for (row, root) in t.chunks_exact_mut(q).zip(pattern.root.chunks_exact(q)) {
                row.iter_mut().zip(lambda.as_slice().chunks_exact(q)).for_each(|(t, column)| *t = dot(root, column));
            }
            for i in 0..q {
                (0..=i).for_each(|j| spread[i * q + j] = dot(&t[i * q..][..q], &t[j * q..][..q]));
                spread[i * q + i] += 1.0;
            }
            factor(&mut spread, q);
            log_det += 2.0 * pattern.count * (0..q).map(|i| spread[i * q + i]).product::<f64>().ln();
            let whitened = &mut whitened[..pattern.sums.len()];
            for (column, sums) in whitened.chunks_exact_mut(q).zip(pattern.sums.chunks_exact(q)) {
                column.copy_from_slice(sums);
                solve(&spread, column);
            }
            pattern.add_products(q, whitened, 1.0, to, self.size());
        }
        log_det
    }
}

impl Solution {
    /// The residual variance that is best for these parameters.
    pub fn variance(&self) -> f64 {
        self.squares / self.df
    }

    /// The deviance at any residual variance.
    pub fn deviance_at(&self, variance: f64) -> f64 {
        self.log_det + self.squares / variance + self.df * (TAU * variance).ln()
    }

    /// The profiled deviance. Where rounding has broken it, it is huge, so that the search turns back.
    pub fn deviance(&self) -> f64 {
        Some(self.deviance_at(self.variance())).filter(|deviance| deviance.is_finite()).unwrap_or(1e20)
    }

    /// The crossed effects over `λ`, then the change to the pooled coefficients.
    pub fn coefficients(&self) -> Option<DVector<f64>> {
        let n = self.levels + self.fixed;
        self.part(0, n).tr_solve_lower_triangular(&DVector::from_column_slice(&self.lower[n * (n + 1)..][..n]))
    }

    /// `L`, where the fixed effects have covariance `σ² (L L')⁻¹`.
    pub fn fixed_root(&self) -> DMatrix<f64> {
        self.part(self.levels, self.fixed)
    }

    /// The covariance of the fixed effects, over `σ²`.
    pub fn fixed_covariance(&self) -> Option<DMatrix<f64>> {
        let inverse = self.fixed_root().solve_lower_triangular(&DMatrix::identity(self.fixed, self.fixed))?;
        Some(inverse.tr_mul(&inverse))
    }

    fn part(&self, first: usize, n: usize) -> DMatrix<f64> {
        DMatrix::from_fn(n, n, |i, j| self.lower[(first + i) * (self.levels + self.fixed + 1) + first + j])
    }
}
