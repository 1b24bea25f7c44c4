//! The fits beneath the headline. tests/reference/trends.R makes the expected values.

use nalgebra::DMatrix;
use sunfade::stats::gls::{Autocorrelation, Fit, Precision};
use sunfade::stats::random::Random;
use sunfade::stats::reweighted::Design;

use crate::support::assert_close;
use crate::trends::{numbers, reference, series};

fn line_through(y: &[f64]) -> (Vec<f64>, Fit) {
    let times: Vec<f64> = (1..=y.len()).map(|t| t as f64).collect();
    let design = DMatrix::from_fn(y.len(), 2, |i, j| times[i].powi(j as i32));
    let precision = Precision::new(&vec![1.0; y.len()], 0.5, &Autocorrelation::new(&times, 4.0));
    (times, Fit::new(&design, y, precision).unwrap())
}

#[test]
fn generalised_least_squares_agrees_with_nlme() {
    let ((times, fit), expected) = (line_through(&series()), &reference()["gls"]);
    for (found, expected) in fit.coefficients.iter().zip(numbers(&expected["coefficients"])) {
        assert_close(*found, expected.unwrap(), 1e-5);
    }
    let slope = fit.estimator(1);
    let variance = slope.iter().map(|x| x * x).sum::<f64>()
        + 0.5 * Autocorrelation::new(&times, 4.0).variance_of_sum(slope.iter().copied());
    assert_close(variance, expected["slope_variance"][0].as_f64().unwrap(), 1e-9);
}

#[test]
fn the_greatest_gain_is_at_a_planted_shift() {
    let y: Vec<f64> = (0..50).map(|i| 0.1 * f64::from(i) + f64::from(i >= 31)).collect();
    let gains = line_through(&y).1.shift_gains(&[1.0; 50]);
    assert_eq!((0..50).max_by(|&a, &b| gains[a].total_cmp(&gains[b])), Some(31));
}

/// Expected: the definition, which is the fall in the sum of squares when the model is fitted again with the shift.
#[test]
fn a_gain_is_what_fitting_the_shift_would_save() {
    let (y, profile): (_, Vec<f64>) = (series(), (0..67).map(|i| f64::from(i).cos()).collect());
    let (times, fit) = line_through(&y);
    let precision = || Precision::new(&[1.0; 67], 0.5, &Autocorrelation::new(&times, 4.0));
    let squares =
        |fit: &Fit| precision().apply(&fit.residuals).iter().zip(&fit.residuals).map(|(a, b)| a * b).sum::<f64>();
    for at in [1, 30, 66] {
        let design = DMatrix::from_fn(67, 3, |i, j| [1.0, times[i], profile[i] * f64::from(i >= at)][j]);
        let saved = squares(&fit) - squares(&Fit::new(&design, &y, precision()).unwrap());
        assert_close(fit.shift_gains(&profile)[at], saved, 1e-4);
    }
}

/// Planted: uniform noise of width 1 above the line 2 + 3 x, whose 0.9 quantile is 2.9 + 3 x.
#[test]
fn a_quantile_fit_finds_the_planted_quantile() {
    let mut random = Random::new(1);
    let x: Vec<f64> = (0..4000).map(|_| random.between(0.0, 1.0)).collect();
    let y: Vec<f64> = x.iter().map(|x| 2.0 + 3.0 * x + random.between(0.0, 1.0)).collect();
    let found = Design(vec![vec![1.0; x.len()], x]).quantile(&y, 0.9, 0.002, 40).unwrap();
    assert_close(found[0], 2.9, 0.03);
    assert_close(found[1], 3.0, 0.05);
}

/// Planted: 1 + 2 x - 3 x², with nonsense on the rows that have no weight. The lengths lie on both sides of a block's end.
#[test]
fn a_weighted_fit_of_any_length_finds_the_planted_curve() {
    for length in [5, 255, 256, 257, 601] {
        let x: Vec<f64> = (0..length).map(|i| f64::from(i) / f64::from(length)).collect();
        let weights: Vec<f64> = (0..length).map(|i| f64::from(i % 4)).collect();
        let value = |(x, weight): (&f64, &f64)| if *weight > 0.0 { 1.0 + 2.0 * x - 3.0 * x * x } else { 99.0 };
        let y: Vec<f64> = x.iter().zip(&weights).map(value).collect();
        let design = Design([0, 1, 2].map(|power| x.iter().map(|x| x.powi(power)).collect()).into());
        for (found, planted) in design.solve(&y, &weights).unwrap().into_iter().zip([1.0, 2.0, -3.0]) {
            assert_close(found, planted, 1e-5);
        }
    }
}
