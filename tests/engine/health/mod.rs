//! Whether anything is wrong now. Every truth is planted in a simulated roof.

mod fleets;
mod losses;
mod parts;
mod steps;
mod whole;
mod young;

use sunfade::api::reading::{Loaded, ReadReport};
use sunfade::api::{self, AnalyzeOptions, Report};
use sunfade::series::{Day, Reading, Weather};
use sunfade::simulation::roof::Roof;

use crate::accuracy::record;

fn day(text: &str) -> Day {
    Day::from_iso(text).unwrap()
}

/// A sound roof's days from 2015 to `last`.
fn until(seed: u64, last: &str) -> Vec<Reading> {
    Roof { years: 8.0, ..Roof::new(seed) }.days().into_iter().take_while(|it| it.first <= day(last)).collect()
}

/// The same days, multiplied by `factor` from `first` to `last`.
fn between(mut days: Vec<Reading>, first: &str, last: &str, factor: f64) -> Vec<Reading> {
    let span = day(first)..=day(last);
    days.iter_mut().filter(|it| span.contains(&it.first)).for_each(|it| it.value *= factor);
    days
}

fn from(days: Vec<Reading>, first: &str, factor: f64) -> Vec<Reading> {
    between(days, first, "2099-01-01", factor)
}

fn loaded(readings: Vec<Reading>) -> Loaded {
    Loaded { record: record(readings), profiles: Vec::new(), weather: None, report: ReadReport::default() }
}

fn analyze(readings: Vec<Reading>) -> Report {
    api::analyze_loaded(&loaded(readings), &AnalyzeOptions::default()).unwrap()
}

fn with_weather(readings: Vec<Reading>, weather: Weather) -> Report {
    api::analyze_loaded(&Loaded { weather: Some(weather), ..loaded(readings) }, &AnalyzeOptions::default()).unwrap()
}

fn codes(report: &Report) -> Vec<&str> {
    report.health.findings.iter().map(|finding| finding.notice.code.as_str()).collect()
}

fn mean(days: &[Reading]) -> f64 {
    days.iter().map(|it| it.value).sum::<f64>() / days.len() as f64
}
