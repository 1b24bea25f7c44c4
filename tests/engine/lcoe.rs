//! The levelized cost of energy.

use sunfade::api::{LcoeRequest, lcoe};

use crate::support::assert_close;

/// Le et al. 2021: seven years at 2.7 %/yr, per kW.
fn bangkok(capital: f64, daily_kwh: f64) -> LcoeRequest {
    let (upkeep, energy) = (capital / 100.0, daily_kwh * 365.0);
    LcoeRequest { capital, upkeep, energy, rate: 2.7, rate_low: None, rate_high: None, years: 7.0, discount: None }
}

/// Expected: the paper's eq. 14 and 15, recomputed from its inputs.
#[test]
fn simple_lcoe_follows_le_2021() {
    for (capital, daily_kwh, energy, cost) in [(52_000.0, 4.35, 10_214.0, 5.447), (47_000.0, 3.84, 9_016.5, 5.578)] {
        let report = lcoe(&bangkok(capital, daily_kwh)).unwrap();
        assert_close(report.simple.energy_kwh, energy, 0.05);
        assert_close(report.lcoe, cost, 0.0005);
    }
}

/// Expected: the annuity factor for seven years at 5 % is 5.786373 in any interest table.
#[test]
fn discounted_lcoe_follows_the_annuity_table() {
    let request = LcoeRequest { rate: 0.0, discount: Some(5.0), ..bangkok(52_000.0, 4.35) };
    assert_close(lcoe(&request).unwrap().lcoe, (52_000.0 / 5.786_373 + 520.0) / (4.35 * 365.0), 1e-6);
}

/// Expected: eq. 15's sum is 7 - 21 x rate.
#[test]
fn the_rates_interval_becomes_a_range() {
    let request = LcoeRequest { rate_low: Some(0.66), rate_high: Some(4.62), ..bangkok(52_000.0, 4.35) };
    let cost = lcoe(&request).unwrap().simple;
    assert_close(cost.low, 55_640.0 / (1587.75 * (7.0 - 21.0 * 0.0066)), 1e-9);
    assert_close(cost.high, 55_640.0 / (1587.75 * (7.0 - 21.0 * 0.0462)), 1e-9);
}

#[test]
fn an_impossible_input_is_refused_at_its_field() {
    let good = bangkok(52_000.0, 4.35);
    for (field, request) in [
        ("energy", LcoeRequest { energy: 0.0, ..good.clone() }),
        ("capital", LcoeRequest { capital: f64::NAN, ..good.clone() }),
        ("years", LcoeRequest { years: 2.5, ..good.clone() }),
        ("discount", LcoeRequest { discount: Some(-100.0), ..good.clone() }),
    ] {
        assert_eq!(lcoe(&request).unwrap_err().field.as_deref(), Some(field));
    }
}
