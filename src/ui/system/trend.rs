//! The measured trend under the warranty, and the rate over time.

use leptos::prelude::*;
use sunfade::api::{PeriodRate, Report};
use sunfade::series::DAYS_PER_YEAR;

use crate::ui::chart::{Chart, Color, Layer, Scale, day_x};
use crate::ui::{format, kit};

/// A point that counted less than this, where the mean is 1, is too noisy to be worth drawing.
const LEAST_WEIGHT: f64 = 0.15;

/// Output as a share of the first day's, with the fitted line and the warranty's.
pub fn against_warranty(report: &Report) -> AnyView {
    let (Some(trend), Some(rate)) = (&report.trend, &report.degradation) else { return kit::nothing() };
    let years = trend.last_day.years_since(trend.origin);
    let x = |years: f64| day_x(trend.origin) + years * DAYS_PER_YEAR;
    let ages = || (0..=60).map(|i| years * f64::from(i) / 60.0);
    let left = |rate: f64, age: f64| (100.0 - rate * age).max(0.0);
    let points = trend.points.iter().filter(|point| point.weight >= LEAST_WEIGHT);
    let warranty = report.warranty;
    let guaranteed = |age: f64| (x(age), 100.0 - warranty.allowed_loss(age));
    let (name, subject) =
        if rate.method.starts_with("envelope") { ("Clear days", "Clear-day output") } else { ("Readings", "Output") };
    let mut layers = vec![
        Layer::band(
            "95\u{a0}% band",
            Color::Sky,
            ages().map(|age| (x(age), left(rate.high, age), left(rate.low, age))).collect(),
        ),
        Layer::points(name, Color::Sun, points.map(|point| (day_x(point.day), point.output)).collect()),
        Layer::line("Measured trend", Color::Sky, ages().map(|age| (x(age), left(rate.rate, age))).collect()),
        Layer::line("Warranty", Color::Rose, ages().filter(|&age| age <= warranty.term).map(guaranteed).collect())
            .dashed(),
    ];
    layers.extend(report.events.iter().map(|step| Layer::marker("Step", Color::Grey, day_x(step.date))));
    Chart {
        id: "chart-warranty",
        title: "Your system against its warranty".into(),
        about: format!("{subject}, with the seasons and any steps taken out. Seasons too changeable to count for much are not drawn."),
        unit: "% of initial output".into(),
        digits: 1,
        tall: true,
        layers,
        ..Chart::default()
    }
    .view()
}

/// The rate in each period, for a long record.
pub fn over_time(report: &Report) -> Option<AnyView> {
    let rate = report.degradation.as_ref().filter(|_| !report.periods.is_empty())?;
    let periods = &report.periods;
    let changed = PeriodRate::has_changed(periods);
    let names = periods
        .iter()
        .map(|it| format!("{} to {}", format::month(it.first_day.month()), format::month(it.last_day.month())));
    let intervals = periods.iter().enumerate().map(|(i, it)| (i as f64, it.rate, it.low, it.high));
    let chart = Chart {
        id: "chart-periods",
        title: "The rate over time".into(),
        about: if changed {
            "These periods differ by more than chance."
        } else {
            "These periods show no clear change of pace."
        }
        .into(),
        x: Scale::Categories(names.collect()),
        unit: "% lost a year".into(),
        digits: 2,
        sideways: true,
        layers: vec![
            Layer::rule("Whole record", Color::Grey, rate.rate),
            Layer::intervals("Rate", Color::Sky, intervals.collect()),
        ],
        ..Chart::default()
    };
    Some(chart.view())
}
