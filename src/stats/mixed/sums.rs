//! A design reduced to the sums that its likelihood needs.
//!
//! Write `A = [W X y]`, with `W` the crossed effect's indicators, and a block's `Z = Q L'`. Only `Q'A` meets the
//! block's random coefficients; the rest of `A'A` is the same for all variances, and is summed once. Blocks with equal
//! predictors are summed too, so a balanced design costs the same whatever its size.

use std::collections::BTreeMap;

use nalgebra::{DMatrix, DVector};

use super::triangle::{dot, factor, solve};
use super::{Covariance, Design, Failure};

/// Blocks that have the same predictors.
pub struct Pattern {
    pub count: f64,
    /// `L' B`, row by row, where `B` is [`Sums::basis`].
    pub root: Vec<f64>,
    /// The columns of `W` and `X` that are not zero here.
    pub columns: Vec<usize>,
    /// Vectors, one after another: the sum of the blocks' `Q'y`; the columns of a root of the sum of their `Q'y y'Q`
    /// (the sum itself while blocks are being added); and `Q'` times each of `columns`.
    pub sums: Vec<f64>,
}

pub struct Sums {
    pub rows: usize,
    pub fixed: usize,
    pub random: usize,
    pub levels: usize,
    pub covariance: Covariance,
    /// Least-squares coefficients. They are taken out of `y` first, which keeps the sums small and exact.
    pub pooled: DVector<f64>,
    /// The squares that least squares leaves.
    pub pooled_squares: f64,
    /// The log determinant of `X'X`.
    pub pooled_log_det: f64,
    /// `Z B` has columns of unit size, so that the search is the same in any units.
    pub basis: DMatrix<f64>,
    /// The lower triangle of the part of `A'A` that random coefficients cannot explain, row by row.
    pub within: Vec<f64>,
    pub patterns: Vec<Pattern>,
}

impl Sums {
    pub fn of(design: &Design) -> Result<Self, Failure> {
        let mut sums = Self::least_squares(design)?;
        let mut known = BTreeMap::new();
        for rows in design.blocks() {
            sums.add_block(design, rows, &mut known);
        }
        let (q, size) = (sums.random, sums.size());
        for pattern in &mut sums.patterns {
            let mut root = pattern.sums[q..][..q * q].to_vec();
            factor(&mut root, q);
            (0..q * q).for_each(|at| pattern.sums[q + at] = root[at % q * q + at / q]);
            pattern.add_products(q, &pattern.sums, -1.0, &mut sums.within, size);
        }
        Ok(sums)
    }

    /// The number of columns of `A`.
    pub fn size(&self) -> usize {
        self.levels + self.fixed + 1
    }

    fn least_squares(design: &Design) -> Result<Self, Failure> {
        let (n, p, q) = (design.rows(), design.fixed, design.random);
        if q == 0 || n <= p || design.blocks().count() < 2 {
            return Err(Failure::TooFew);
        }
        let mut xx = design.products(0..n, &vec![0.0; p]);
        let mut xy = DVector::from_column_slice(&xx.split_off(p * p)[..p]);
        let sizes = DVector::from_fn(q, |i, _| xx[i * p + i].sqrt());
        factor(&mut xx, p);
        if let Some(column) = (0..p).find(|i| xx[i * p + i] == 0.0) {
            return Err(Failure::Confounded { column });
        }
        solve(&xx, xy.as_mut_slice());
        let lower = DMatrix::from_row_slice(p, p, &xx);
        let pooled = lower.tr_solve_lower_triangular(&xy).ok_or(Failure::NoScatter)?;
        let pooled_squares = design.products(0..n, pooled.as_slice())[p * p + p];
        if !pooled_squares.is_finite() || pooled_squares <= 1e-22 * dot(&design.y, &design.y) {
            return Err(Failure::NoScatter);
        }
        let root = match design.covariance {
            Covariance::Correlated => lower.view((0, 0), (q, q)).into_owned(),
            Covariance::Independent => DMatrix::from_diagonal(&sizes),
        };
        let basis = root.tr_solve_lower_triangular(&DMatrix::identity(q, q)).ok_or(Failure::NoScatter)?;
        Ok(Self {
            rows: n,
            fixed: p,
            random: q,
            levels: design.levels,
            covariance: design.covariance,
            pooled,
            pooled_squares,
            pooled_log_det: (0..p).map(|i| 2.0 * xx[i * p + i].ln()).sum(),
            basis: basis * (n as f64).sqrt(),
            within: vec![0.0; (design.levels + p + 1).pow(2)],
            patterns: Vec::new(),
        })
    }

    fn add_block(&mut self, design: &Design, rows: std::ops::Range<usize>, known: &mut BTreeMap<Vec<u64>, usize>) {
        let (q, m, size) = (self.random, self.levels, self.size());
        let mut za = vec![0.0; size * q];
        let (p, pooled) = (self.fixed, self.pooled.as_slice());
        let products = design.products(rows.clone(), pooled);
        for i in 0..=p {
            let row = &products[i * p..][..=i];
            self.within[(m + i) * size + m..].iter_mut().zip(row).for_each(|(sum, product)| *sum += product);
            (0..q).for_each(|j| za[(m + i) * q + j] = products[i.max(j) * p + i.min(j)]);
        }
        for (row, level) in rows.filter_map(|row| Some((row, design.level[row]? as usize))) {
            let (x, y) = (design.x(row), design.remainder(row, pooled));
            za[level * q..][..q].iter_mut().zip(x).for_each(|(sum, z)| *sum += z);
            self.within[level * size + level] += 1.0;
            x.iter().chain([&y]).enumerate().for_each(|(i, a)| self.within[(m + i) * size + level] += a);
        }
        let (predictors, response) = za.split_at_mut((size - 1) * q);
        let mut lower = predictors[m * q..][..q * q].to_vec();
        factor(&mut lower, q);
        solve(&lower, response);
        let at = *known.entry(predictors.iter().map(|sum| sum.to_bits()).collect()).or_insert(self.patterns.len());
        if at == self.patterns.len() {
            self.patterns.push(Pattern::new(predictors, &lower, &self.basis));
        }
        self.patterns[at].add(response);
    }
}

impl Pattern {
    fn new(predictors: &[f64], lower: &[f64], basis: &DMatrix<f64>) -> Self {
        let q = basis.nrows();
        let (mut columns, mut projected) = (Vec::new(), Vec::new());
        for (column, sums) in predictors.chunks(q).enumerate().filter(|(_, sums)| sums.iter().any(|sum| *sum != 0.0)) {
            columns.push(column);
            projected.extend(sums);
        }
        projected.chunks_mut(q).for_each(|column| solve(lower, column));
        let root = (0..q * q).map(|at| (0..q).map(|k| lower[k * q + at / q] * basis[(k, at % q)]).sum()).collect();
        Self { count: 0.0, root, columns, sums: [vec![0.0; q + q * q], projected].concat() }
    }

    fn add(&mut self, response: &[f64]) {
        self.count += 1.0;
        for (i, a) in response.iter().enumerate() {
            self.sums[i] += a;
            self.sums[(1 + i) * response.len()..].iter_mut().zip(response).for_each(|(sum, b)| *sum += a * b);
        }
    }

    /// Adds `sign` times these blocks' `A'A` to a lower triangle, given their [`Pattern::sums`] in any one basis.
    #[inline(always)]
    pub fn add_products(&self, q: usize, sums: &[f64], sign: f64, to: &mut [f64], size: usize) {
        let (response, rest) = sums.split_at(q);
        let (squares, projected) = rest.split_at(q * q);
        for (k, (&i, a)) in self.columns.iter().zip(projected.chunks_exact(q)).enumerate() {
            for (&j, b) in self.columns[..=k].iter().zip(projected.chunks_exact(q)) {
                to[i * size + j] += sign * self.count * dot(a, b);
            }
            to[(size - 1) * size + i] += sign * dot(a, response);
        }
        to[size * size - 1] += sign * dot(squares, squares);
    }
}
