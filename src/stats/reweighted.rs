//! Fits of many points by iteratively reweighted least squares: quantiles, and means that ignore outliers.

use nalgebra::{DMatrix, DVector};

use super::gls::invert;
use super::vector::{add_columns, dot, multiply};

/// A design of many rows and a few columns, stored by column.
#[derive(Clone, Debug, Default)]
pub struct Design(pub Vec<Vec<f64>>);

impl Design {
    /// Weighted least squares. `None` if the numbers are not finite.
    pub fn solve(&self, y: &[f64], weights: &[f64]) -> Option<Vec<f64>> {
        let p = self.0.len();
        let (mut normal, mut right) = (DMatrix::zeros(p, p), DVector::zeros(p));
        let mut weighted = vec![0.0; weights.len()];
        for (i, column) in self.0.iter().enumerate() {
            multiply(&mut weighted, column, weights);
            right[i] = dot(&weighted, y);
            for j in 0..=i {
                normal[(i, j)] = dot(&weighted, &self.0[j]);
                normal[(j, i)] = normal[(i, j)];
            }
        }
        let coefficients: Vec<f64> = (invert(normal)? * right).data.into();
        coefficients.iter().all(|c| c.is_finite()).then_some(coefficients)
    }

    /// Each of `y` less its fitted value.
    pub fn residuals(&self, y: &[f64], coefficients: &[f64]) -> Vec<f64> {
        let mut residuals = y.to_vec();
        for (column, coefficient) in self.0.iter().zip(coefficients) {
            add_columns(&mut residuals, column, &[-coefficient]);
        }
        residuals
    }

    /// The coefficients of the quantile `q` of y. The loss is rounded off within `softness` of the fit, which makes
    /// it converge in a few dozen rounds.
    pub fn quantile(&self, y: &[f64], q: f64, softness: f64, rounds: usize) -> Option<Vec<f64>> {
        let mut coefficients = self.solve(y, &vec![1.0; y.len()])?;
        for _ in 0..rounds {
            let weight = |residual: &f64| {
                let size = if residual.abs() > softness { residual.abs() } else { softness };
                (if *residual > 0.0 { q } else { 1.0 - q }) / size
            };
            let weights: Vec<f64> = self.residuals(y, &coefficients).iter().map(weight).collect();
            coefficients = self.solve(y, &weights)?;
        }
        Some(coefficients)
    }
}
