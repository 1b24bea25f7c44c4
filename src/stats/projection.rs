//! Taking known columns out of further ones, in generalised least squares (Gram-Schmidt).

use nalgebra::DMatrix;

use super::gls::Precision;
use super::vector::{add_columns, dot, products};

/// Some columns, made orthogonal under the errors' covariance.
pub struct Projection {
    units: Vec<f64>,
    precision: Precision,
    /// Each with its square.
    columns: Vec<(Column, f64)>,
}

/// A value for each point.
pub struct Column {
    values: Vec<f64>,
    /// The same times the inverse covariance.
    weighted: Vec<f64>,
}

impl Projection {
    /// With no columns yet. `precision` is that of the errors, each divided by its unit.
    pub fn new(units: Vec<f64>, precision: Precision) -> Self {
        Self { units, precision, columns: Vec::new() }
    }

    /// Adds a column, unless the others explain it all.
    pub fn add(&mut self, values: &[f64]) {
        let (rest, size) = (self.rest(values), self.columns.iter().map(|it| it.1).fold(0.0, f64::max));
        let square = rest.square();
        if square > 1e-14 * size {
            self.columns.push((rest, square));
        }
    }

    /// What the columns do not explain of some values.
    pub fn rest(&self, values: &[f64]) -> Column {
        let mut values: Vec<f64> = values.iter().zip(&self.units).map(|(value, unit)| value / unit).collect();
        for (column, square) in &self.columns {
            let share = dot(&values, &column.weighted) / square;
            add_columns(&mut values, &column.values, &[-share]);
        }
        let weighted = self.precision.apply(&values);
        Column { values, weighted }
    }
}

impl Column {
    /// Its weighted sum of squares.
    pub fn square(&self) -> f64 {
        self.times(self)
    }

    /// The weighted sum of products.
    pub fn times(&self, other: &Self) -> f64 {
        dot(&self.values, &other.weighted)
    }

    /// The same for every two of some columns.
    pub fn overlaps(columns: &[Self]) -> DMatrix<f64> {
        let (weighted, values): (Vec<&[f64]>, Vec<&[f64]>) =
            columns.iter().map(|it| (&*it.weighted, &*it.values)).unzip();
        products(&weighted, &values)
    }

    /// Takes out as much of `other` as it holds, and gives that share.
    pub fn take_out(&mut self, other: &Self) -> f64 {
        let share = self.times(other) / other.square();
        add_columns(&mut self.values, &other.values, &[-share]);
        add_columns(&mut self.weighted, &other.weighted, &[-share]);
        share
    }
}
