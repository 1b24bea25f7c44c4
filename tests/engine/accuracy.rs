//! The headline's error and coverage on simulated roofs, whose true rate is planted.

use std::cell::Cell;

use sunfade::degradation::established::{MonthlySeries, TrendLine, classical};
use sunfade::degradation::headline::{Context, Headline, Method, measure};
use sunfade::series::{Quantity, Reading, Record, Weather};
use sunfade::simulation::roof::Roof;
use sunfade::stats::classical::Form;
use sunfade::stats::random::Random;

use crate::support::assert_close;

const CASES: u64 = 60;

pub fn record(readings: Vec<Reading>) -> Record {
    Record::new(Quantity::Energy, readings).unwrap()
}

pub fn by_month(days: &[Reading]) -> Vec<Reading> {
    days.chunk_by(|a, b| a.first.month() == b.first.month()).map(total).collect()
}

fn total(days: &[Reading]) -> Reading {
    Reading { first: days[0].first, days: days.len() as u32, value: days.iter().map(|day| day.value).sum() }
}

pub fn headline(readings: Vec<Reading>) -> Headline {
    measure(&record(readings), &Context::default()).unwrap()
}

fn with_weather(roof: &Roof, readings: Vec<Reading>) -> Headline {
    let weather = Weather { readings: roof.weather(), ..Weather::default() };
    measure(&record(readings), &Context { weather: Some(&weather), ..Context::default() }).unwrap()
}

fn roofs() -> impl Iterator<Item = Roof> {
    (100..100 + CASES).map(|seed| {
        let (roof, rate) = (Roof::new(seed), Random::new(seed * 7919).between(0.0, 2.0));
        Roof { rate, start: roof.start + seed as i32 * 37, ..roof }
    })
}

/// Five-year roofs must be measured to within `most_error`, with intervals that hold and are not idly wide. Gives
/// the share that had a step.
#[track_caller]
fn assert_accurate(method: Method, most_error: f64, measure: impl Fn(Roof) -> Headline) -> f64 {
    let (mut squares, mut held, mut reach, mut stepped) = (0.0, 0.0, 0.0, 0.0);
    for roof in roofs() {
        let (rate, found) = (roof.rate, measure(roof));
        assert_eq!(found.method, method);
        squares += (found.rate.value - rate).powi(2);
        held += f64::from((found.rate.low..found.rate.high).contains(&rate));
        reach += found.rate.high - found.rate.value;
        stepped += f64::from(!found.steps.is_empty());
    }
    let [squares, held, reach, stepped] = [squares, held, reach, stepped].map(|sum| sum / CASES as f64);
    assert!(squares.sqrt() <= most_error, "error {}", squares.sqrt());
    assert!(held >= 0.9, "coverage {held}");
    assert!(reach <= 2.5 * most_error, "half-width {reach}");
    stepped
}

#[test]
fn plain_days() {
    assert!(assert_accurate(Method::Envelope, 0.36, |roof| headline(roof.days())) <= 0.05);
}

#[test]
fn troubled_days() {
    assert!(assert_accurate(Method::Envelope, 0.38, |roof| headline(Roof { troubled: true, ..roof }.days())) <= 0.05);
}

#[test]
fn whole_kwh() {
    let rounded = |day: &Reading| Reading { value: day.value.round(), ..*day };
    assert!(
        assert_accurate(Method::Envelope, 0.38, |roof| headline(roof.days().iter().map(rounded).collect())) <= 0.05
    );
}

#[test]
fn days_with_a_step() {
    let sized = Cell::new(0);
    let stepped = |roof: Roof| {
        let factor: f64 = [0.75, 0.88, 1.2, 1.5][roof.seed as usize % 4];
        let found = headline(
            Roof { troubled: true, steps: vec![(1.0 + (roof.seed % 30) as f64 / 10.0, factor)], ..roof }.days(),
        );
        sized.set(
            sized.get() + u64::from(found.steps.iter().any(|step| (step.size - factor.ln()).abs() < 2.0 * step.error)),
        );
        found
    };
    assert!(assert_accurate(Method::Envelope, 0.6, stepped) >= 0.9);
    assert!(10 * sized.get() >= 9 * CASES, "{} steps' intervals hold their size", sized.get());
}

/// One day in thirty is clear, but for five months in which none is.
#[test]
fn a_season_with_no_clear_day_is_no_step_but_a_fall_under_the_same_sky_is() {
    for seed in 1..=8 {
        let (start, mut random) = (Roof::new(seed).start, Random::new(seed));
        let sky = |i: i32| match (1000..1150).contains(&i) {
            true => random.between(0.2, 0.78),
            false if random.chance(1.0 / 30.0) => 1.0 + 0.01 * random.normal(),
            false => 0.2 + 0.8 * random.between(0.0, 1.0).powi(2),
        };
        let days: Vec<Reading> = (0..2200).map(sky).zip(0..).map(|(kwh, i)| Reading::daily(start + i, kwh)).collect();
        assert_eq!(headline(days.clone()).steps, [], "{seed}");
        let fallen =
            |day: &Reading| Reading { value: day.value * if day.first - start > 1600 { 0.7 } else { 1.0 }, ..*day };
        assert_eq!(headline(days.iter().map(fallen).collect()).steps.len(), 1, "{seed}");
    }
}

#[test]
fn days_with_weather() {
    assert_accurate(Method::EnvelopeAndWeather, 0.27, |roof| {
        with_weather(&roof, Roof { troubled: true, ..roof.clone() }.days())
    });
}

/// Monthly totals hold all their weather. The mark to beat is the papers' moving average on the same months.
fn moving_average_error() -> f64 {
    let square = |roof: Roof| {
        let parts = classical::decompose(&MonthlySeries::of(&record(roof.days())), Form::Additive).unwrap();
        (TrendLine::through(&parts.trend).unwrap().rate.value - roof.rate).powi(2)
    };
    (roofs().map(square).sum::<f64>() / CASES as f64).sqrt()
}

#[test]
fn months() {
    assert_accurate(Method::Seasonal, moving_average_error(), |roof| headline(by_month(&roof.days())));
}

#[test]
fn months_with_weather() {
    assert_accurate(Method::SeasonalAndWeather, 0.4, |roof| with_weather(&roof, by_month(&roof.days())));
}

#[test]
fn irregular_readings() {
    assert_accurate(Method::Seasonal, moving_average_error(), |roof| {
        let (days, mut random) = (roof.days(), Random::new(roof.seed));
        headline(days.chunk_by(|_, _| !random.chance(0.03)).map(total).collect())
    });
}

/// Weather gives even an ageless roof an apparent loss a. A further loss b must give the straight line through
/// (1 - a t)(1 - b t), which over T years loses (a + b - a b T) / (1 - a b T² / 6) if all days count alike.
/// The headline weighs them otherwise, and may differ by 3 % of b.
#[test]
fn the_rate_has_no_prior() {
    let forms: [fn(Vec<Reading>) -> Vec<Reading>; 2] = [|days| days, |days| by_month(&days)];
    for form in forms {
        let loss = |b: f64| headline(form(Roof { rate: 100.0 * b, ..Roof::new(8) }.days())).rate.value / 100.0;
        let a = loss(0.0);
        for b in [-0.02, 0.02, 0.06] {
            assert_close(loss(b), (a + b - a * b * 5.0) / (1.0 - a * b * 25.0 / 6.0), 0.03 * b.abs());
        }
    }
}

#[test]
fn several_steps_are_dated_and_sized_and_one_is_undone() {
    let planted = [(1.5, 1.4), (4.3, 0.7), (5.1, 1.0 / 0.7), (7.6, 0.9)];
    let roof = Roof { years: 10.0, rate: 0.8, troubled: true, steps: planted.into(), ..Roof::new(9) };
    let found = headline(roof.days());
    assert_eq!(found.steps.len(), planted.len(), "{:?}", found.steps);
    for (step, (years, factor)) in found.steps.iter().zip(planted) {
        assert_close(step.day.years_since(roof.start), years, 15.0 / 365.0);
        assert_close(step.size.exp(), factor, 0.04);
    }
    assert!(found.rate.low < 0.8 && 0.8 < found.rate.high);
    let unstepped = headline(Roof { steps: Vec::new(), ..roof }.days());
    assert!(found.estimate.error > 1.5 * unstepped.estimate.error, "steps count in the uncertainty");
}

/// Five years of a sound roof, with a factor on each day's output by its age.
fn altered(seed: u64, factor: impl Fn(f64) -> f64) -> Headline {
    let roof = Roof::new(seed);
    let alter = |day: Reading| Reading { value: day.value * factor(day.first.years_since(roof.start)), ..day };
    headline(roof.days().into_iter().map(alter).collect())
}

/// Planted: dirt takes 12 % over a year and a half, and is washed off.
#[test]
fn a_cleaning_is_no_step_up() {
    let found = altered(12, |age| if (1.5..3.0).contains(&age) { 1.0 - 0.08 * (age - 1.5) } else { 1.0 });
    assert!(found.capacity(found.origin + 1800) <= 1.0 + 1e-9, "{:?}", found.steps);
    assert!(found.rate.low < 0.5 && 0.5 < found.rate.high, "{:?}", found.rate);
}

#[test]
fn a_repaired_fault_ends_at_the_old_level() {
    let found = altered(13, |age| if (2.2..3.3).contains(&age) { 0.7 } else { 1.0 });
    assert_eq!(found.steps.len(), 2, "{:?}", found.steps);
    assert_close(found.steps[0].size.exp(), 0.7, 0.03);
    assert_close(found.capacity(found.origin + 1800), 1.0, 1e-9);
    assert!(found.rate.low < 0.5 && 0.5 < found.rate.high, "{:?}", found.rate);
}

#[test]
fn a_very_large_shift_that_ends_is_found() {
    let found = altered(14, |age| {
        if age < 1.1 {
            1.0
        } else if age < 2.4 {
            3.55
        } else {
            0.45
        }
    });
    assert_eq!(found.steps.len(), 2, "{:?}", found.steps);
    assert_close(found.steps[0].size.exp(), 3.55, 0.2);
    assert!(found.rate.low < 0.5 && 0.5 < found.rate.high, "{:?}", found.rate);
}

/// Planted: the first month also holds the energy of the months before it.
#[test]
fn one_odd_month_makes_no_step() {
    for seed in 1..=4 {
        let roof = Roof::new(seed);
        let mut months = by_month(&Roof { start: roof.start + 151, ..roof }.days());
        months[0].value *= 3.5;
        assert_eq!(headline(months).steps, [], "{seed}");
    }
}

/// Both of these sound roofs end in seven weeks with hardly a clear day.
#[test]
fn a_dull_end_makes_no_step() {
    for seed in [2, 80] {
        assert_eq!(headline(Roof { years: 8.0, rate: 0.4, ..Roof::new(seed) }.days()).steps, [], "{seed}");
    }
}

#[test]
fn a_large_step_is_found_among_months() {
    let roof = Roof { years: 8.0, steps: vec![(3.5, 1.6)], ..Roof::new(10) };
    let found = headline(by_month(&roof.days()));
    assert_eq!(found.steps.len(), 1);
    assert_close(found.steps[0].day.years_since(roof.start), 3.5, 0.1);
    assert!(found.rate.low < 0.5 && 0.5 < found.rate.high);
}

/// Planted: east- and west-facing panels are added, which give 30 % more in summer and nothing in winter.
#[test]
fn a_step_that_changes_the_shape_of_the_year_is_no_gain() {
    let roof = Roof { years: 6.0, ..Roof::new(11) };
    let enlarged = |day: Reading| {
        let years = day.first.years_since(roof.start);
        let added = if years > 2.3 { 0.15 - 0.15 * (std::f64::consts::TAU * years).cos() } else { 0.0 };
        Reading { value: day.value * (1.0 + added), ..day }
    };
    let found = headline(roof.days().into_iter().map(enlarged).collect());
    assert_eq!(found.steps.len(), 1, "{:?}", found.steps);
    assert!(found.rate.low < 0.5 && 0.5 < found.rate.high && found.rate.high < 2.0, "{:?}", found.rate);
}
