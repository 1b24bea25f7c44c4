//! The model behind every headline: log output = season + log(1 - rate x years) + steps + weather.
//!
//! Each kind of data is first reduced to [`Point`]s, about one a month. This file fits them.

use std::cell::OnceCell;
use std::f64::consts::PI;
use std::ops::Range;

use nalgebra::DMatrix;

use super::noise::{CLIP, ErrorModel, Noise, Yearly, robust_deviation};
use super::units::{FractionPerYear, LogRatio};
use crate::series::{DAYS_PER_YEAR, Day};
use crate::stats::cycle::{Smoother, harmonics};
use crate::stats::gls::{Autocorrelation, Autoregression, Fit, Precision};
use crate::stats::summary::mean;

/// The usual spacing of points, in years: a month. What is usual for a season is averaged over this width.
pub(super) const POINT_SPACING: f64 = 0.08;
/// Rounds of Gauss-Newton and reweighting. The line is nearly straight, so few are needed.
const ROUNDS: usize = 4;
/// The width, in years, over which a season's scatter is averaged. Tuned.
const SEASON_WIDTH: f64 = 0.12;
/// How far the scatter seen in each season overrules the points' own spreads. Errors need this more than weights do.
/// Tuned.
const SPREAD_LEARNING: f64 = 0.9;
/// Added to each squared residual, in variances, so that a season that fits by luck cannot take all the weight.
const LEAST_VARIANCE: f64 = 0.05;
/// No fitted line falls below this share of its start, where its logarithm would run away.
const LOWEST_LINE: f64 = 0.05;

/// Output over a run of days.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    /// The first day.
    pub first: Day,
    /// The last day.
    pub last: Day,
    /// Its middle, in years from the start of the record.
    pub time: f64,
    /// The logarithm of output.
    pub value: f64,
    /// How much it is expected to scatter, relative to the other points.
    pub spread: f64,
    /// How much it should count, relative to the other points.
    pub weight: f64,
}

impl Point {
    /// How many days it spans.
    pub(crate) fn days(&self) -> f64 {
        f64::from(self.last - self.first + 1)
    }

    /// The share of its days that come on or after `day`.
    pub(crate) fn share_from(&self, day: Day) -> f64 {
        (f64::from(self.last - day + 1) / self.days()).clamp(0.0, 1.0)
    }
}

/// How one kind of point is fitted.
#[derive(Clone, Copy, Debug)]
pub struct Specification {
    /// How many yearly harmonics shape the season.
    pub harmonics: usize,
    /// Whether a step may differ between summer and winter, as when added panels face another way.
    pub reshaping: bool,
    /// How far the scatter seen in each season overrules the points' own weights, from 0 to 1.
    pub learning: f64,
    /// The residuals below and above the fit, in standard deviations, at which a point counts half.
    pub outlier: [f64; 2],
    /// The AR(1) term of the errors: the weather that neighbouring points share, relative to a point of mean weight.
    pub wander: Autoregression,
    /// The error model, for the interval.
    pub climate: ErrorModel,
}

/// Points, with the parts of their model that are the same for any steps.
pub(super) struct Basis {
    pub points: Vec<Point>,
    pub spec: Specification,
    pub times: Vec<f64>,
    /// The columns of the level, and of each harmonic's mean over a point's days.
    pub season: Vec<f64>,
    pub correlation: Autocorrelation,
    seasons: Smoother,
}

impl Basis {
    pub fn new(points: Vec<Point>, spec: &Specification) -> Self {
        let times: Vec<f64> = points.iter().map(|point| point.time).collect();
        let mut season = vec![1.0; points.len()];
        for (i, pair) in harmonics(&times, spec.harmonics).chunks(2).enumerate() {
            let angles = points.iter().map(|point| PI * (i + 1) as f64 * point.days() / DAYS_PER_YEAR);
            let blur: Vec<f64> = angles.map(|angle| angle.sin() / angle).collect();
            pair.iter().for_each(|column| season.extend(column.iter().zip(&blur).map(|(x, blur)| x * blur)));
        }
        let (correlation, seasons) =
            (Autocorrelation::new(&times, spec.wander.memory), Smoother::new(&times, SEASON_WIDTH));
        Self { points, spec: *spec, times, season, correlation, seasons }
    }
}

/// Fitted points.
#[derive(Clone, Debug)]
pub struct Trend {
    /// The points, oldest first.
    pub points: Vec<Point>,
    /// The first day of each step, in order.
    pub steps: Vec<Day>,
    /// The fraction of initial output lost per year. An `Estimate` gives it in percent.
    pub loss: f64,
    /// The weights with which the points were fitted in the end.
    pub weights: Vec<f64>,
    /// The errors.
    pub noise: Noise,
    /// The specification by which the points were fitted.
    pub recipe: Specification,
    /// The runs of steps that were fitted to end at the level from which they started.
    repairs: Vec<Range<usize>>,
    design: DMatrix<f64>,
    fit: Fit,
    /// It costs as much as the fit, and most fits of a search for steps never need it.
    yearly: OnceCell<Yearly>,
}

impl Trend {
    /// Fits points in order of time. `None` if they are too few for the model.
    pub fn fit(points: Vec<Point>, steps: &[Day], spec: &Specification) -> Option<Self> {
        Self::fit_on(&Basis::new(points, spec), steps, Vec::new())
    }

    /// As [`fit`](Self::fit), with each run of steps in `repairs` held to end at the level from which it started.
    pub(super) fn fit_on(basis: &Basis, steps: &[Day], repairs: Vec<Range<usize>>) -> Option<Self> {
        let Basis { points, times, spec, correlation, .. } = basis;
        let mut design = design(basis, steps, &repairs);
        if points.len() <= design.ncols() {
            return None;
        }
        let steepest = (1.0 - LOWEST_LINE) / times.last()?;
        let mut weights: Vec<f64> = points.iter().map(|point| point.weight).collect();
        let mut loss = 0.0;
        for round in 1.. {
            // Gauss-Newton: the line's logarithm is straightened about the last estimate.
            design.column_mut(0).iter_mut().zip(times).for_each(|(x, t)| *x = -t / (1.0 - loss * t));
            let straightened = |(point, x): (&Point, &f64)| point.value - (1.0 - loss * point.time).ln() + loss * x;
            let y: Vec<f64> = points.iter().zip(design.column(0).iter()).map(straightened).collect();
            let usual = mean(weights.iter().copied())?;
            weights.iter_mut().for_each(|weight| *weight /= usual);
            let fit = Fit::new(&design, &y, Precision::new(&weights, spec.wander.variance, correlation))?;
            loss = fit.coefficients[0].clamp(-1.0, steepest);
            let scatter = Scatter::of(basis, &fit.residuals)?;
            if round == ROUNDS {
                let noise = Noise::estimate(times, scatter.spreads, &fit, spec.climate);
                let (points, steps, yearly) = (points.clone(), steps.to_vec(), OnceCell::new());
                return Some(Self { points, steps, loss, weights, noise, recipe: *spec, repairs, design, fit, yearly });
            }
            weights = scatter.weights;
        }
        None
    }

    /// The standard error of `loss`.
    pub fn loss_error(&self) -> f64 {
        self.error_of_sum(&self.fit.estimator(0))
    }

    /// `loss` and its standard error.
    pub(crate) fn rate(&self) -> [FractionPerYear; 2] {
        [self.loss, self.loss_error()].map(FractionPerYear)
    }

    /// About what `loss` would be without step `index`, in a fit that has no repairs.
    pub(super) fn loss_without(&self, index: usize) -> f64 {
        self.fit.coefficient_without(0, 1 + index)
    }

    /// The degrees of freedom of its standard errors.
    pub fn df(&self) -> f64 {
        self.yearly().df
    }

    /// The weighted mean of the points' times, where the fit is surest.
    pub fn centre(&self) -> f64 {
        self.points.iter().zip(&self.weights).map(|(point, weight)| point.time * weight).sum::<f64>()
            / self.weights.len() as f64
    }

    /// The points' standard deviation, averaged by their weights.
    pub fn usual_deviation(&self) -> f64 {
        self.noise.deviations.iter().zip(&self.weights).map(|(sd, weight)| sd * weight).sum::<f64>()
            / self.weights.len() as f64
    }

    /// The standard error of log output at the [`centre`](Self::centre).
    pub fn level_error(&self) -> f64 {
        self.error_of_sum(&self.weights) / self.weights.len() as f64
    }

    /// The logarithm of the factor by which step `index` changed output, and its standard error.
    pub fn step(&self, index: usize) -> (f64, f64) {
        (self.change(index..index + 1).0, self.change_error(index..index + 1).0)
    }

    /// What a run of steps did to output in all.
    pub(super) fn change(&self, steps: Range<usize>) -> LogRatio {
        self.terms(steps).map(|(column, sign)| LogRatio(sign * self.fit.coefficients[column])).sum()
    }

    /// The standard error of that.
    pub(super) fn change_error(&self, steps: Range<usize>) -> LogRatio {
        let mut loadings = vec![0.0; self.points.len()];
        for (column, sign) in self.terms(steps) {
            loadings.iter_mut().zip(self.fit.estimator(column)).for_each(|(loading, more)| *loading += sign * more);
        }
        LogRatio(self.error_of_sum(&loadings))
    }

    /// The days of each fault that was repaired.
    pub(crate) fn repaired(&self) -> impl Iterator<Item = Range<Day>> {
        self.repairs.iter().map(|steps| self.steps[steps.start]..self.steps[steps.end - 1])
    }

    /// The coefficients, each with its sign, that add up to some steps. A repair's last step undoes its others.
    fn terms(&self, steps: Range<usize>) -> impl Iterator<Item = (usize, f64)> {
        steps.flat_map(|step| {
            let repair = self.repairs.iter().find(|repair| repair.end == step + 1);
            let (steps, sign) = repair.map_or((step..step + 1, 1.0), |repair| (repair.start..step, -1.0));
            steps.map(move |step| (1 + step, sign))
        })
    }

    /// Each point less its fitted value.
    pub fn residuals(&self) -> &[f64] {
        &self.fit.residuals
    }

    /// For each point, how much better the fit would be with a step just before it.
    pub fn step_gains(&self) -> Vec<f64> {
        let mut gains = self.fit.shift_gains(&vec![1.0; self.points.len()]);
        for wave in if self.recipe.reshaping { waves(&self.points) } else { Vec::new() } {
            gains.iter_mut().zip(self.fit.shift_gains(&wave)).for_each(|(gain, more)| *gain += more);
        }
        gains
    }

    /// About how many standard errors a step with this gain would reach.
    pub(super) fn errors_of_gain(&self, gain: f64) -> f64 {
        (gain / self.fit.unit_variance()).sqrt()
    }

    fn error_of_sum(&self, loadings: &[f64]) -> f64 {
        (self.yearly().factor * self.noise.usual_variance(loadings)).sqrt()
    }

    fn yearly(&self) -> Yearly {
        let times = || self.points.iter().map(|point| point.time).collect::<Vec<_>>();
        *self.yearly.get_or_init(|| self.noise.yearly(&times(), &self.weights, &self.design, &self.fit))
    }
}

/// The columns: time (filled in later), the steps, the season, and where steps reshape,
/// each step times the yearly waves.
fn design(Basis { points, spec, season, .. }: &Basis, steps: &[Day], repairs: &[Range<usize>]) -> DMatrix<f64> {
    let mut cells = vec![0.0; points.len()];
    for (i, &step) in steps.iter().enumerate() {
        // The steps of a repaired fault hold only until its last, whose own column is then empty.
        let until = repairs.iter().find(|repair| repair.contains(&i)).map(|repair| steps[repair.end - 1]);
        cells.extend(points.iter().map(|it| it.share_from(step) - until.map_or(0.0, |day| it.share_from(day))));
    }
    cells.extend_from_slice(season);
    for wave in if spec.reshaping { waves(points) } else { Vec::new() } {
        for step in reshaping_steps(points, steps) {
            let start = (1 + step) * points.len();
            for (i, height) in wave.iter().enumerate() {
                cells.push(cells[start + i] * height);
            }
        }
    }
    DMatrix::from_vec(points.len(), cells.len() / points.len().max(1), cells)
}

/// The steps that may reshape the year. A shape takes a year to show, so each has that long on both sides.
fn reshaping_steps(points: &[Point], steps: &[Day]) -> Vec<usize> {
    let (Some(first), Some(last)) = (points.first(), points.last()) else { return Vec::new() };
    let (mut since, mut found) = (first.first, Vec::new());
    for (i, &step) in steps.iter().enumerate() {
        if step.years_since(since).min(last.last.years_since(step)) >= 1.0 {
            since = step;
            found.push(i);
        }
    }
    found
}

/// The yearly sine and cosine, less their means by the points' weights, so that a step keeps its size where it counts.
fn waves(points: &[Point]) -> Vec<Vec<f64>> {
    let mut waves = harmonics(&points.iter().map(|point| point.time).collect::<Vec<_>>(), 1);
    let total: f64 = points.iter().map(|point| point.weight).sum();
    for wave in &mut waves {
        let usual = points.iter().zip(&*wave).map(|(point, x)| point.weight * x).sum::<f64>() / total;
        wave.iter_mut().for_each(|x| *x -= usual);
    }
    waves
}

/// What the residuals say of each point.
struct Scatter {
    spreads: Vec<f64>,
    weights: Vec<f64>,
}

impl Scatter {
    fn of(Basis { points, spec, seasons, .. }: &Basis, residuals: &[f64]) -> Option<Self> {
        let relative: Vec<f64> = points.iter().zip(residuals).map(|(point, it)| it / point.spread).collect();
        let unit = robust_deviation(relative.iter().copied())? + 1e-9;
        let squares: Vec<f64> =
            relative.iter().map(|r| (r / unit).clamp(-CLIP, CLIP).powi(2) + LEAST_VARIANCE).collect();
        let usual = mean(squares.iter().copied())?;
        let factors = |square: &f64| {
            let logarithm = (square / usual).ln();
            ((-spec.learning * logarithm).exp(), (SPREAD_LEARNING / 2.0 * logarithm).exp())
        };
        let factors: Vec<(f64, f64)> = seasons.means(&squares).iter().map(factors).collect();
        let (mut spreads, mut weights) = (relative, squares);
        for (i, (point, residual)) in points.iter().zip(residuals).enumerate() {
            let (for_weight, for_spread) = factors[seasons.places[i]];
            spreads[i] = point.spread * for_spread;
            let excess = residual / (spreads[i] * unit * spec.outlier[usize::from(*residual > 0.0)]);
            weights[i] = point.weight * for_weight / (1.0 + excess * excess);
        }
        Some(Self { spreads, weights })
    }
}

/// A released name for [`Specification`].
#[deprecated(note = "use `Specification`")]
pub type Recipe = Specification;
