//! The data of a mixed model.

use std::ops::Range;

use super::triangle::dot;

/// How a block's random coefficients relate to each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Covariance {
    /// Freely, as nlme's `~ t | block`.
    Correlated,
    /// Not at all, as nlme's `pdDiag`.
    Independent,
}

/// Rows of a response and its predictors, block by block.
#[derive(Clone, Debug)]
pub struct Design {
    pub(super) fixed: usize,
    pub(super) random: usize,
    pub(super) covariance: Covariance,
    pub(super) y: Vec<f64>,
    x: Vec<f64>,
    starts: Vec<usize>,
    /// Each row's level of the crossed effect.
    pub(super) level: Vec<Option<u32>>,
    pub(super) levels: usize,
}

impl Design {
    /// A model with `fixed` columns, of which the first `random` also have a random coefficient in each block.
    /// The first column is the intercept.
    pub fn new(fixed: usize, random: usize, covariance: Covariance) -> Self {
        let (y, x, level) = (Vec::new(), Vec::new(), Vec::new());
        Self { fixed, random: random.min(fixed), covariance, y, x, starts: vec![0], level, levels: 0 }
    }

    /// Makes room for this many more rows.
    pub fn reserve(&mut self, rows: usize) {
        self.y.reserve(rows);
        self.x.reserve(rows * self.fixed);
        self.level.reserve(rows);
    }

    /// Puts the rows that follow in a new block. A block that gets no row does not count.
    pub fn begin_block(&mut self) {
        if self.starts.last() != Some(&self.y.len()) {
            self.starts.push(self.y.len());
        }
    }

    /// Adds a row, with its level of the crossed effect if there is one. Columns that `x` lacks are zero.
    #[inline]
    pub fn push(&mut self, y: f64, x: &[f64], level: Option<u32>) {
        self.y.push(y);
        self.x.extend((0..self.fixed).map(|j| x.get(j).copied().unwrap_or(0.0)));
        self.level.push(level);
        self.levels = self.levels.max(level.map_or(0, |level| level as usize + 1));
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.y.len()
    }

    /// Each block's rows.
    pub fn blocks(&self) -> impl Iterator<Item = Range<usize>> {
        let ends = self.starts.iter().skip(1).copied().chain([self.rows()]);
        self.starts.iter().zip(ends).map(|(&start, end)| start..end).filter(|rows| !rows.is_empty())
    }

    #[inline(always)]
    pub(super) fn x(&self, row: usize) -> &[f64] {
        &self.x[row * self.fixed..][..self.fixed]
    }

    /// A row's response less the part that these fixed coefficients explain.
    #[inline(always)]
    pub(super) fn remainder(&self, row: usize, fixed: &[f64]) -> f64 {
        self.y[row] - dot(self.x(row), fixed)
    }

    /// Over these rows, with `r` the [`Design::remainder`]: the lower triangle of `X'X` row by row, `X'r`, and `r'r`.
    pub(super) fn products(&self, rows: Range<usize>, fixed: &[f64]) -> Vec<f64> {
        let p = self.fixed;
        let (x, y) = (&self.x[rows.start * p..], &self.y[rows]);
        // A line is the commonest design, and its sums can stay in registers.
        if let &[level, slope] = fixed {
            let mut sums = [0.0; 6];
            for (&[a, b], y) in x.as_chunks().0.iter().zip(y) {
                let r = y - (a * level + b * slope);
                let [aa, ab, bb, ar, br, rr] = sums;
                sums = [aa + a * a, ab + a * b, bb + b * b, ar + a * r, br + b * r, rr + r * r];
            }
            return [&[sums[0], 0.0], &sums[1..]].concat();
        }
        let mut sums = vec![0.0; p * p + p + 1];
        for (x, y) in x.chunks_exact(p).zip(y) {
            let rest = y - dot(x, fixed);
            for i in (0..p).filter(|&i| x[i] != 0.0) {
                for j in 0..=i {
                    sums[i * p + j] += x[i] * x[j];
                }
                sums[p * p + i] += x[i] * rest;
            }
            sums[p * p + p] += rest * rest;
        }
        sums
    }
}
