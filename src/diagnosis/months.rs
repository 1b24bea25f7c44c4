//! The clear days' level month by month, for asking whether anything explains it better than a straight loss.
//!
//! This is generalised least squares with the season, the level and the known steps projected out (the
//! Frisch-Waugh-Lovell theorem), so that each further explanation costs only a few products.

use nalgebra::{DMatrix, DVector};

use super::clear_days::ClearDays;
use crate::degradation::envelope;
use crate::degradation::trend::{Point, Trend};
use crate::series::Day;
use crate::stats::cycle::harmonics;
use crate::stats::gls::invert;

/// The part of a month's standard deviation that it shares with its neighbours. Tuned on simulated roofs.
const HAZE: f64 = 0.25;
/// The least that it shares, in log output, as in the headline's own errors.
const LEAST_HAZE: f64 = 0.003;
/// The years in which that fades to 1/e: about a season. Tuned likewise.
const HAZE_MEMORY: f64 = 0.3;
/// A month this many standard deviations from the line counts half, as under smoke.
const OUTLIER: f64 = 2.3;

/// The months of one record.
pub struct Months {
    pub points: Vec<Point>,
    /// Each month less the straight loss, in log output.
    pub residuals: DVector<f64>,
    /// What one more unit of yearly loss does to each month.
    slope: DVector<f64>,
    /// The inverse covariance, with all but the slope projected out.
    precision: DMatrix<f64>,
    /// The share of the slope's variance that comes from not knowing the sizes of the small falls.
    pub from_falls: f64,
    /// The residual degrees of freedom.
    pub df: f64,
}

impl Months {
    /// `falls` are those of its steps that may be failed panels. The months from a `fault` on are set aside.
    pub fn new(clear: &ClearDays, falls: &[Day], fault: Option<Day>) -> Option<Self> {
        let trend = envelope::by_month(&clear.days, &clear.curve)?;
        let times: Vec<f64> = trend.points.iter().map(|point| point.time).collect();
        let mut known = harmonics(&times, trend.recipe.harmonics);
        known.push(vec![1.0; times.len()]);
        let is_faulty = |i: &usize| fault.is_some_and(|since| trend.points[*i].last >= since);
        known.extend(
            (0..times.len()).filter(is_faulty).map(|own| (0..times.len()).map(|i| f64::from(i == own)).collect()),
        );
        let (falls, others): (Vec<Day>, Vec<Day>) = trend.steps.iter().partition(|day| falls.contains(day));
        known.extend(others.iter().chain(&falls).map(|&day| step(&trend.points, day).collect()));
        let whole = covariance(&trend).cholesky()?.inverse();
        let without = |known: &[Vec<f64>]| {
            let known = DMatrix::from_vec(times.len(), known.len(), known.concat());
            let weighted = &whole * &known;
            Some(&whole - &weighted * invert(known.tr_mul(&weighted))? * weighted.transpose())
        };
        let slope = DVector::from_iterator(times.len(), times.iter().map(|time| -time / (1.0 - trend.loss * time)));
        let information = |precision: &DMatrix<f64>| slope.dot(&(precision * &slope));
        let precision = without(&known)?;
        let from_falls = match falls.len() {
            0 => 0.0,
            count => 1.0 - information(&precision) / information(&without(&known[..known.len() - count])?),
        };
        Some(Self {
            residuals: DVector::from_column_slice(trend.residuals()),
            slope,
            from_falls,
            df: times.len() as f64 - known.len() as f64 - 1.0,
            points: trend.points,
            precision,
        })
    }

    /// What these columns would do to the fit.
    pub fn explain(&self, columns: &DMatrix<f64>) -> Explained {
        let weighted = &self.precision * &self.slope;
        let information = self.slope.dot(&weighted);
        let precision = &self.precision - &weighted * weighted.transpose() / information;
        let (columns_weighted, residuals_weighted) = (&precision * columns, &precision * &self.residuals);
        Explained {
            squares: self.residuals.dot(&residuals_weighted),
            pulls: columns.tr_mul(&residuals_weighted),
            overlaps: columns.tr_mul(&columns_weighted),
            likeness: columns.tr_mul(&weighted) / information,
        }
    }
}

/// With the columns added at sizes `x` and the slope fitted anew, the weighted sum of squares is
/// `squares - 2 x'pulls + x'overlaps x`, and the yearly loss falls by `x'likeness`.
pub struct Explained {
    pub squares: f64,
    pub pulls: DVector<f64>,
    pub overlaps: DMatrix<f64>,
    pub likeness: DVector<f64>,
}

impl Explained {
    /// The same for some of the columns.
    pub fn select(&self, columns: &[usize]) -> Self {
        let [pulls, likeness] = [&self.pulls, &self.likeness].map(|it| it.select_rows(columns));
        Self { pulls, likeness, overlaps: self.overlaps.select_rows(columns).select_columns(columns), ..*self }
    }
}

/// The share of each point's days that come on or after `day`.
pub fn step(points: &[Point], day: Day) -> impl Iterator<Item = f64> {
    points.iter().map(move |it| (f64::from(it.last - day + 1) / f64::from(it.last - it.first + 1)).clamp(0.0, 1.0))
}

/// Each month's own scatter, and haze that neighbouring months share.
fn covariance(trend: &Trend) -> DMatrix<f64> {
    let (points, deviations) = (&trend.points, &trend.noise.deviations);
    let shared: Vec<f64> = deviations.iter().map(|sd| (HAZE * sd).hypot(LEAST_HAZE)).collect();
    DMatrix::from_fn(points.len(), points.len(), |i, j| {
        let excess = (trend.residuals()[i] / (OUTLIER * deviations[i])).powi(4);
        let own = if i == j { deviations[i].powi(2) * (1.0 - HAZE * HAZE + excess) } else { 0.0 };
        own + shared[i] * shared[j] * (-(points[i].time - points[j].time).abs() / HAZE_MEMORY).exp()
    })
}
