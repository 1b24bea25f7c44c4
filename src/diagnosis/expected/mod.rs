//! What a system made, against what was to be expected of it. `docs/expected.md` gives the method and its figures.

mod baseline;
mod range;
mod report;
mod roofs;
mod words;

pub(crate) use baseline::System;
pub use report::{ComparedMonth, Expected, ExpectedBasis, Standing};
pub(crate) use roofs::Roofs;

use super::HealthFinding;
use super::health::Case;
use super::health::winter::Winter;
use super::running::running;
use crate::notice::expected as say;
use crate::series::{Day, Quantity, Reading, by_month};
use baseline::{Baseline, DayExpected};
use range::Total;

/// Fewer compared days than this give no ratio.
const LEAST_DAYS: usize = 14;
/// The ratio is that of this many last days.
const WINDOW: i32 = 365;
/// A reading is compared if this share of its days have an expectation.
const LEAST_COVERAGE: f64 = 0.9;
/// A frosty day with under this share of the record's usual ratio was under snow.
const SNOWED: f64 = 0.5;
/// A shortfall is over if this many last days were as good as a usual system's...
const LATELY: usize = 45;
/// ...and says nothing of now if the comparison ends more than this many days before the record.
const STALE: i32 = 45;

/// One day's output beside its expectation, both in the record's unit.
struct Compared {
    day: Day,
    made: f64,
    expected: DayExpected,
}

/// Compares a record with the best baseline that it has. A shortfall that lasts to its end is also a finding.
pub(crate) fn compare(case: &Case, system: &System) -> Option<(Expected, Option<HealthFinding>)> {
    if case.record.quantity() == Quantity::Ratio {
        return None;
    }
    let readings = running(case, false);
    let by_weather = Baseline::of_weather(case, system).and_then(|it| against(case, system, &readings, &it));
    by_weather.or_else(|| {
        // A fault that was mended is no measure of other years, and says nothing of now.
        let is_sound = |it: &Reading| !system.mended.iter().any(|span| it.last() >= span.start && it.first < span.end);
        let sound: Vec<Reading> = readings.iter().copied().filter(is_sound).collect();
        against(case, system, &sound, &Baseline::of_earlier_years(case, &sound, system)?)
    })
}

fn against(
    case: &Case,
    system: &System,
    readings: &[Reading],
    baseline: &Baseline,
) -> Option<(Expected, Option<HealthFinding>)> {
    let mut days = Vec::with_capacity(readings.len());
    readings.iter().for_each(|reading| spread(reading, baseline, &mut days));
    if baseline.is_daily_sunshine() {
        let (usual, winter) = (Total::of(&days).ratio(), Winter::new(&[], case.latitude, case.weather));
        days.retain(|it| it.made > SNOWED * usual * it.expected.energy || winter.is_cold(it.day) != Some(true));
    }
    let last_day = days.last()?.day;
    let window = &days[days.partition_point(|it| last_day - it.day >= WINDOW)..];
    if window.len() < LEAST_DAYS {
        return None;
    }
    let total = Total::of(window);
    let (ratio, [low, high]) = (total.ratio(), total.usual());
    let mut expected = Expected {
        ratio,
        low,
        high,
        standing: match ratio {
            _ if ratio < low => Standing::Short,
            _ if ratio > high => Standing::Above,
            _ => Standing::Usual,
        },
        basis: baseline.basis(),
        first_day: window[0].day,
        last_day,
        days: window.len() as u32,
        made: total.made,
        expected: total.expected,
        months: by_month(&days, |it| it.day).map(month).collect(),
        notice: words::sentence(baseline.basis(), ratio, [low, high]),
        details: Vec::new(),
    };
    let lately = Total::of(&window[window.len().saturating_sub(LATELY)..]);
    let (is_short, is_over) = (expected.standing == Standing::Short, lately.ratio() >= lately.centre());
    expected.details.extend((is_short && is_over).then(say::expected_shortfall_over));
    expected.details.extend(words::details(&expected, system, baseline));
    let lasts = is_short && !is_over && case.record.last_day() - last_day <= STALE;
    let finding = lasts.then(|| words::shortfall(&expected, &total, case));
    Some((expected, finding))
}

/// Adds a reading's days, among which its energy is shared as the expectation is. Its value is its level.
fn spread(reading: &Reading, baseline: &Baseline, days: &mut Vec<Compared>) {
    let before = days.len();
    for day in (0..reading.days as i32).map(|i| reading.first + i) {
        if let Some(expected) = baseline.on(day).filter(|it| it.energy > 0.0) {
            days.push(Compared { day, made: 0.0, expected });
        }
    }
    let known = &mut days[before..];
    if (known.len() as f64) < LEAST_COVERAGE * f64::from(reading.days) {
        return days.truncate(before);
    }
    let ratio = reading.value * known.len() as f64 / known.iter().map(|it| it.expected.energy).sum::<f64>();
    known.iter_mut().for_each(|it| it.made = ratio * it.expected.energy);
}

fn month(days: &[Compared]) -> ComparedMonth {
    let total = Total::of(days);
    let [low, high] = total.usual().map(|ratio| ratio * total.expected);
    let (made, expected) = (total.made, total.expected);
    ComparedMonth { month: days[0].day.month(), days: days.len() as u32, made, expected, low, high }
}
