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
use crate::stats::gls::{Autocorrelation, Precision};
use crate::stats::projection::{Column, Projection};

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
    /// The known columns, projected out.
    known: Projection,
    /// What one more unit of yearly loss does to each month, apart from them.
    slope: Column,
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
        known
            .extend(others.iter().chain(&falls).map(|&day| trend.points.iter().map(|it| it.share_from(day)).collect()));
        let mut projection = errors(&trend);
        let slope: Vec<f64> = times.iter().map(|time| -time / (1.0 - trend.loss * time)).collect();
        let (sure, unsure) = known.split_at(known.len() - falls.len());
        sure.iter().for_each(|column| projection.add(column));
        let without_falls = projection.rest(&slope).square();
        unsure.iter().for_each(|column| projection.add(column));
        let slope = Some(projection.rest(&slope)).filter(|slope| slope.square().is_normal())?;
        Some(Self {
            residuals: DVector::from_column_slice(trend.residuals()),
            from_falls: 1.0 - slope.square() / without_falls,
            slope,
            df: times.len() as f64 - known.len() as f64 - 1.0,
            points: trend.points,
            known: projection,
        })
    }

    /// What these columns would do to the fit.
    pub fn explain(&self, columns: &DMatrix<f64>) -> Explained {
        let apart = |values: &[f64]| {
            let mut column = self.known.rest(values);
            (column.take_out(&self.slope), column)
        };
        let residuals = apart(self.residuals.as_slice()).1;
        let (likeness, columns): (Vec<f64>, Vec<_>) = columns.as_slice().chunks(self.points.len()).map(apart).unzip();
        Explained {
            squares: residuals.square(),
            pulls: DVector::from_iterator(columns.len(), columns.iter().map(|column| column.times(&residuals))),
            overlaps: Column::overlaps(&columns),
            likeness: likeness.into(),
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

/// Each month's own scatter, and haze that neighbouring months share.
fn errors(trend: &Trend) -> Projection {
    let haze: Vec<f64> = trend.noise.deviations.iter().map(|sd| (HAZE * sd).hypot(LEAST_HAZE)).collect();
    let weight = |((haze, sd), residual): ((&f64, &f64), &f64)| {
        (haze / sd).powi(2) / (1.0 - HAZE * HAZE + (residual / (OUTLIER * sd)).powi(4))
    };
    let weights: Vec<f64> = haze.iter().zip(&trend.noise.deviations).zip(trend.residuals()).map(weight).collect();
    let times: Vec<f64> = trend.points.iter().map(|point| point.time).collect();
    Projection::new(haze, Precision::new(&weights, 1.0, &Autocorrelation::new(&times, HAZE_MEMORY)))
}
