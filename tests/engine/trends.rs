//! The established methods against R and RdTools. In tests/reference/, trends.R and year_on_year.py make the expected values.

use serde_json::Value;
use sunfade::api;
use sunfade::degradation::established::{MonthlySeries, TrendLine, classical, holt_winters, stl, year_on_year};
use sunfade::series::{Day, Month, Quantity, Reading, Record};
use sunfade::stats::classical::{Form, Parts, decompose};
use sunfade::stats::holt_winters::HoltWinters;

use crate::analysis::analyze;
use crate::support::assert_close;

pub fn reference() -> Value {
    serde_json::from_str(include_str!("../reference/trends.json")).unwrap()
}

pub fn numbers(list: &Value) -> Vec<Option<f64>> {
    list.as_array().unwrap().iter().map(Value::as_f64).collect()
}

#[track_caller]
fn assert_series(found: &[Option<f64>], expected: &Value, tolerance: f64) {
    let expected = numbers(expected);
    assert_eq!(found.len(), expected.len());
    for (found, expected) in found.iter().zip(expected) {
        assert_eq!(found.is_some(), expected.is_some());
        assert_close(found.unwrap_or(0.0), expected.unwrap_or(0.0), tolerance);
    }
}

#[track_caller]
fn assert_parts(found: &Parts, expected: &Value) {
    assert_series(&found.trend, &expected["trend"], 1e-9);
    assert_series(&found.seasonal, &expected["seasonal"], 1e-9);
    assert_series(&found.residual, &expected["residual"], 1e-9);
}

pub fn series() -> Vec<f64> {
    numbers(&reference()["series"]).into_iter().flatten().collect()
}

#[test]
fn classical_decomposition_agrees_with_r() {
    let reference = reference();
    for (form, name) in [(Form::Additive, "additive"), (Form::Multiplicative, "multiplicative")] {
        assert_parts(&decompose(&numbers(&reference["series"]), form), &reference[name]);
    }
}

#[test]
fn stl_agrees_with_r() {
    assert_parts(&sunfade::stats::stl::decompose(&series()).unwrap(), &reference()["stl"]);
}

#[test]
fn holt_winters_agrees_with_r_and_finds_as_small_an_error() {
    let (series, expected) = (series(), &reference()["holt_winters"]);
    let model = HoltWinters::new(&series).unwrap();
    assert_parts(&model.parts([0.3, 0.1, 0.4]), expected);
    assert!(model.error(model.best_smoothing()) <= expected["least_error"][0].as_f64().unwrap() + 1e-5);
}

/// The rates and eq. 11 are Malvoni et al. 2020's Table 7, recomputed in R.
#[test]
fn table_7_gives_rs_lines() {
    let (report, reference) = (analyze(&api::sample("malvoni").unwrap()), reference());
    assert_eq!(report.input.total_kwh, None);
    let method = |name: &str| report.methods.iter().find(|method| method.name == name).unwrap();
    for (name, rate, uncertainty) in [("lls", 1.724, 0.545), ("csd", 1.863, 0.360), ("stl", 1.837, 0.265)] {
        assert_close(method(name).rate, rate, 0.0005);
        assert_close(method(name).fit.unwrap().uncertainty, uncertainty, 0.0005);
        assert!(method(name).textbook);
    }
    // Holt-Winters' smoothing comes from two different searches.
    for (name, tolerance) in [("lls", 1e-9), ("csd", 1e-9), ("stl", 1e-9), ("holt_winters", 5e-3)] {
        let (fit, expected) = (method(name).fit.unwrap(), &reference["table7"][name]);
        assert_series(&[Some(fit.slope), Some(fit.slope_se)], &expected["slope"], tolerance);
        assert_series(&[Some(fit.intercept), Some(fit.intercept_se)], &expected["intercept"], 20.0 * tolerance);
        assert_series(&[Some(fit.rmse)], &expected["rmse"], 10.0 * tolerance);
    }
}

/// Planted: a season on a line that loses 1.2 % of its start a year, with five months missing.
#[test]
fn missing_months_leave_the_rate_and_stay_gaps() {
    let value = |i: usize| 100.0 - 0.1 * (i + 1) as f64 + [9.0, 4.0, -1.0, -12.0][i % 4];
    let values = (0..96).map(|i| (![0, 17, 40, 41, 42].contains(&i)).then(|| value(i))).collect();
    let series = MonthlySeries { first: Month::new(2015, 1).unwrap(), values };
    for parts in
        [classical::decompose(&series, Form::Additive), stl::decompose(&series), holt_winters::decompose(&series)]
    {
        let parts = parts.unwrap();
        assert_close(TrendLine::through(&parts.trend).unwrap().rate.value, 1.2, 0.03);
        assert_eq!((parts.trend[41], parts.residual[41]), (None, None));
    }
}

#[test]
fn year_on_year_agrees_with_rdtools() {
    let expected: Value = serde_json::from_str(include_str!("../reference/year_on_year.json")).unwrap();
    let start = Day::from_iso(expected["start"].as_str().unwrap()).unwrap();
    let days = numbers(&expected["kwh"]).into_iter().zip(0..).map(|(kwh, i)| Reading::daily(start + i, kwh.unwrap()));
    let record = Record::new(Quantity::Energy, days.collect()).unwrap();
    let found = year_on_year::rate(&record, &MonthlySeries::of(&record)).unwrap();
    assert_close(found.value, expected["rate"].as_f64().unwrap(), 1e-9);
    // RdTools' interval is resampled at random, to about one pair's distance.
    assert_close(found.low, expected["low"].as_f64().unwrap(), 0.06);
    assert_close(found.high, expected["high"].as_f64().unwrap(), 0.06);
}
