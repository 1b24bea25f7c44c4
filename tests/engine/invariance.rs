//! What must not change a rate, and records that have none.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use sunfade::api::{self, AnalyzeOptions, InputFile};
use sunfade::series::{Day, Reading};
use sunfade::simulation::roof::Roof;
use sunfade::stats::random::Random;

use crate::accuracy::by_month;
use crate::analysis::{analyze, report};
use crate::support::{assert_close, file};

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

fn csv(days: &[Reading], unit: &str, scale: f64) -> [InputFile; 1] {
    let rows = days.iter().map(|day| format!("{},{}\n", day.first, day.value * scale));
    [file("roof.csv", rows.fold(format!("Date,Energy ({unit})\n"), |text, row| text + &row))]
}

/// JSON writes what is not finite as null, which cannot be read back as a number.
fn assert_finite(report: &api::Report) {
    serde_json::from_str::<api::Report>(&serde_json::to_string(report).unwrap()).unwrap();
}

proptest! {
    #![proptest_config(seeded(10))]

    #[test]
    fn units_scale_and_row_order_leave_the_rate(seed in 0..1000_u64, scale in 0.05..500.0, step in 0.7..1.4) {
        let mut days = Roof { years: 4.0, troubled: true, steps: vec![(2.2, step)], ..Roof::new(seed) }.days();
        let rate = |files: [InputFile; 1]| analyze(&files).degradation.unwrap();
        let expected = rate(csv(&days, "kWh", 1.0));
        let mut others = vec![rate(csv(&days, "Wh", 1000.0)), rate(csv(&days, "MWh", 0.001)), rate(csv(&days, "kWh", scale))];
        days.reverse();
        others.push(rate(csv(&days, "kWh", 1.0)));
        let mut random = Random::new(seed);
        (1..days.len()).for_each(|i| days.swap(i, random.below(i + 1)));
        others.push(rate(csv(&days, "kWh", 1.0)));
        for found in others {
            assert_close(found.rate, expected.rate, 1e-5);
            assert_close(found.high, expected.high, 1e-5);
        }
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn any_record_gives_a_finite_rate_or_a_reason(
        seed in 0..1000_u64, count in 1..1500_usize, span in prop::sample::select(vec![1, 1, 1, 7, 30, 91, 365]),
        gaps in 0.0..0.9, zeros in 0.0..0.9, wildness in 0.0..6.0_f64,
    ) {
        let (mut random, start) = (Random::new(seed), Roof::new(0).start);
        let mut reading = |i: usize| {
            let value = if random.chance(zeros) { 0.0 } else { (wildness * random.normal()).exp() };
            (i == 0 || !random.chance(gaps)).then_some(Reading { first: start + i as i32 * span, days: span as u32, value })
        };
        let found = report((0..count.min(12_000 / span as usize)).filter_map(&mut reading).collect());
        assert_finite(&found);
        prop_assert_ne!(found.degradation.is_some(), found.no_rate.is_some());
    }
}

#[test]
fn the_same_input_gives_the_same_report() {
    let files = api::sample("steps").unwrap();
    assert_eq!(analyze(&files), analyze(&files));
}

#[test]
fn empty_constant_all_zero_and_one_row_records_get_a_clear_answer() {
    let start = Day::new(2018, 1, 1).unwrap();
    let flat = |count: i32, value: f64| (0..count).map(|i| Reading::daily(start + i, value)).collect::<Vec<_>>();
    for (days, words) in [(flat(1500, 12.0), "the same"), (flat(1500, 0.0), "no output"), (flat(1, 12.0), "two years")]
    {
        let found = analyze(&csv(&days, "kWh", 1.0));
        assert_finite(&found);
        assert!(found.no_rate.as_ref().unwrap().contains(words), "{:?}", found.no_rate);
    }
    for empty in [file("empty.csv", ""), csv(&[], "kWh", 1.0)[0].clone()] {
        let error = api::analyze(std::slice::from_ref(&empty), &AnalyzeOptions::default(), &mut |_| ()).unwrap_err();
        assert_eq!(error.file, Some(empty.name));
    }
}

#[test]
fn a_noiseless_record_gives_its_rate() {
    let start = Day::new(2018, 1, 1).unwrap();
    let day = |i: i32| {
        let years = f64::from(i) / 365.25;
        Reading::daily(start + i, (20.0 + 6.0 * (std::f64::consts::TAU * years).sin()) * (1.0 - 0.01 * years))
    };
    let days: Vec<_> = (0..1826).map(day).collect();
    for readings in [by_month(&days), days] {
        let found = report(readings);
        assert_close(found.degradation.unwrap().rate, 1.0, 0.02);
        assert_eq!((found.events, found.left_out), (vec![], vec![]));
    }
}
