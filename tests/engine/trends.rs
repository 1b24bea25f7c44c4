//! The established methods against R. tests/reference/trends.R makes the expected values.

use serde_json::Value;
use sunfade::stats::classical::{Form, decompose};

use crate::support::assert_close;

fn reference() -> Value {
    serde_json::from_str(include_str!("../reference/trends.json")).unwrap()
}

fn numbers(list: &Value) -> Vec<Option<f64>> {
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

#[test]
fn classical_decomposition_agrees_with_r() {
    let reference = reference();
    for (form, name) in [(Form::Additive, "additive"), (Form::Multiplicative, "multiplicative")] {
        let parts = decompose(&numbers(&reference["series"]), form);
        assert_series(&parts.trend, &reference[name]["trend"], 1e-9);
        assert_series(&parts.seasonal, &reference[name]["seasonal"], 1e-9);
        assert_series(&parts.residual, &reference[name]["residual"], 1e-9);
    }
}
