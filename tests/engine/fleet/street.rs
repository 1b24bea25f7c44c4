//! Simulated streets of roofs under one sky, with planted rates.

use sunfade::api::InputFile;
use sunfade::api::fleet::{self, FleetReport, FleetRequest};
use sunfade::series::Reading;
use sunfade::simulation::roof::Roof;
use sunfade::stats::random::Random;

use crate::support::file;

/// A 6 kW roof's days for each rate. `seed` names the weather, and each roof adds 2 % of its own noise.
pub fn roofs(seed: u64, years: f64, rates: &[f64]) -> Vec<Vec<Reading>> {
    let mut random = Random::new(seed + 1000);
    let roof = |&rate: &f64| {
        let (days, level) = (Roof { years, rate, ..Roof::new(seed) }.days(), 1.0 + 0.03 * random.normal());
        days.iter().map(|day| Reading { value: day.value * level * (1.0 + 0.02 * random.normal()), ..*day }).collect()
    };
    rates.iter().map(roof).collect()
}

/// Whole months' totals, to a tenth of a kWh.
pub fn months(days: &[Reading]) -> Vec<(String, f64)> {
    let months = days.chunk_by(|a, b| a.first.month() == b.first.month()).filter(|days| days.len() >= 28);
    let total = |days: &[Reading]| (days.iter().map(|day| day.value).sum::<f64>() * 10.0).round() / 10.0;
    months.map(|days| (days[0].first.month().to_string(), total(days))).collect()
}

/// A long file. Even roofs have the brand "b" and odd ones "a".
pub fn long(roofs: &[Vec<Reading>], monthly: bool) -> InputFile {
    let mut text = String::from("system,date,energy_kwh,kw,brand\n");
    for (i, days) in roofs.iter().enumerate() {
        let rows =
            if monthly { months(days) } else { days.iter().map(|day| (day.first.to_string(), day.value)).collect() };
        text.extend(rows.iter().map(|(date, kwh)| format!("roof {i},{date},{kwh:.3},6,{}\n", ["b", "a"][i % 2])));
    }
    file("street.csv", text)
}

pub fn analyse(files: &[InputFile], request: &FleetRequest) -> FleetReport {
    fleet::fleet(files, request, &mut |_| ()).unwrap()
}
