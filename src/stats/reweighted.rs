//! Fits of many points by iteratively reweighted least squares: quantiles, and means that ignore outliers.

use nalgebra::{DMatrix, DVector};

use super::gls::invert;
use super::vector::{add_columns, dot, multiply, products};

/// Rows are summed this many at a time, which stay in the processor's nearest cache.
const BLOCK: usize = 256;

/// A design of many rows and a few columns, stored by column.
#[derive(Clone, Debug, Default)]
pub struct Design(pub Vec<Vec<f64>>);

impl Design {
    /// Weighted least squares. `None` if the numbers are not finite.
    pub fn solve(&self, y: &[f64], weights: &[f64]) -> Option<Vec<f64>> {
        let (mut normal, mut right) = (DMatrix::zeros(self.0.len(), self.0.len()), DVector::zeros(self.0.len()));
        let mut cells = vec![0.0; self.0.len() * BLOCK];
        let length = self.0.iter().map(Vec::len).fold(weights.len(), usize::min).min(y.len());
        for first in (0..length).step_by(BLOCK) {
            let rows = first..length.min(first + BLOCK);
            let columns: Vec<&[f64]> = self.0.iter().map(|column| &column[rows.clone()]).collect();
            let weigh = |(weighted, column)| multiply(weighted, column, &weights[rows.clone()]);
            let weighted: Vec<&[f64]> = cells.chunks_mut(rows.len()).zip(columns.iter().copied()).map(weigh).collect();
            normal += products(&weighted, &columns);
            right.iter_mut().zip(weighted).for_each(|(sum, weighted)| *sum += dot(weighted, &y[first..]));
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
