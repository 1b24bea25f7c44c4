//! The measured trend under the warranty, and the rate over time.

use leptos::prelude::*;
use sunfade::api::{PeriodRate, Report, Status, TrendPoint};
use sunfade::series::{DAYS_PER_YEAR, Day};

use super::State;
use crate::ui::chart::{Chart, Color, Layer, Scale, day_x};
use crate::ui::kit;
use crate::ui::words::t;

/// A point that counted less than this, where the mean is 1, is too noisy to be worth drawing.
const LEAST_WEIGHT: f64 = 0.15;
/// An older fall is only marked as a step, so that it does not flatten the trend.
const RECENT_YEARS: f64 = 2.0;
/// A step up to this many days before a fall is that same fall.
const SAME_FALL_DAYS: i32 = 60;

/// Output as a share of the first day's, with the fitted line and the warranty's.
pub fn against_warranty(state: State) -> AnyView {
    kit::live(move || {
        let installed = state.inputs.read_untracked().options.installed;
        state.report.get().map_or_else(kit::nothing, |report| chart(&report, installed))
    })
}

fn chart(report: &Report, installed: Option<Day>) -> AnyView {
    let (Some(trend), Some(rate)) = (&report.trend, &report.degradation) else { return kit::nothing() };
    let panels = report.panels_apart();
    let [judged, low, high] = panels.map_or([rate.rate, rate.low, rate.high], |it| [it.rate, it.low, it.high]);
    // The verdict takes the rate to have held since the installation, and so does the picture.
    let before = installed.map_or(0.0, |day| trend.origin.years_since(day).max(0.0));
    let years = trend.last_day.years_since(trend.origin);
    let x = |years: f64| day_x(trend.origin) + years * DAYS_PER_YEAR;
    let ages = || (0..=60).map(|i| years * f64::from(i) / 60.0);
    let left = |rate: f64, age: f64| (100.0 - rate * (before + age)).max(0.0);
    let start = left(judged, 0.0);
    let whole = |age: f64| (start - rate.rate * age).max(0.0);
    // A finding with no chart is a shortfall over some span, and no fall on a day.
    let fall =
        report.health.findings.iter().filter(|it| it.evidence.is_some()).find_map(|it| Some((it.since, it.loss?)));
    let fall = fall.filter(|&(since, _)| trend.last_day.years_since(since) < RECENT_YEARS);
    // Points show a fall only if no step has taken it out of them.
    let shown = fall.filter(|&(since, _)| report.events.iter().all(|step| since - step.date > SAME_FALL_DAYS));
    let is_drawn = |it: &&TrendPoint| it.weight >= LEAST_WEIGHT || shown.is_some_and(|(since, _)| it.day >= since);
    let points = trend.points.iter().filter(is_drawn);
    let warranty = report.warranty;
    let covered = ages().filter(|&age| before + age <= warranty.term);
    let (name, about) = if rate.method.starts_with("envelope") {
        (t!("trend-clear-days"), t!("trend-about-clear-days"))
    } else {
        (t!("trend-readings"), t!("trend-about-readings"))
    };
    let mut about = vec![about];
    let mut layers = vec![
        Layer::band(
            &t!("system-band"),
            Color::Sky,
            ages().map(|age| (x(age), left(high, age), left(low, age))).collect(),
        ),
        Layer::points(&name, Color::Sun, points.map(|it| (day_x(it.day), it.output + start - 100.0)).collect()),
        Layer::line(
            &if panels.is_some() { t!("answer-panels") } else { t!("trend-measured") },
            Color::Sky,
            ages().map(|age| (x(age), left(judged, age))).collect(),
        ),
        Layer::line(
            &t!("trend-warranty"),
            Color::Rose,
            covered.map(|age| (x(age), 100.0 - warranty.allowed_loss(before + age))).collect(),
        )
        .dashed(),
    ];
    if panels.is_some() {
        layers.push(Layer::line(&t!("answer-system"), Color::Sun, ages().map(|age| (x(age), whole(age))).collect()));
        about.push(t!("trend-about-panels"));
    }
    about.extend((before > 0.0).then(|| t!("trend-about-installed")));
    // The trend sets a recent fall aside, so it is drawn on its own.
    if let Some((since, loss)) = fall {
        let from = since.years_since(trend.origin).clamp(0.0, years);
        let lost = |age: f64| (x(age).round(), whole(age) * (1.0 - loss / 100.0), whole(age));
        let name = if report.health.status == Status::Fault { t!("trend-fault") } else { t!("trend-fall") };
        layers.insert(1, Layer::band(&name, Color::Rose, vec![lost(from), lost(years)]).solid());
        about.push(t!("trend-about-fall", since = since));
    }
    layers.extend(report.events.iter().map(|step| Layer::marker(&t!("system-step"), Color::Grey, day_x(step.date))));
    Chart {
        id: "chart-warranty",
        title: t!("trend-title"),
        about: about.join(" "),
        unit: t!("trend-unit"),
        digits: 1,
        tall: true,
        layers,
        ..Chart::default()
    }
    .view()
}

/// The rate in each period, for a long record.
pub fn over_time(report: &Report) -> AnyView {
    let Some(rate) = report.degradation.as_ref().filter(|_| !report.periods.is_empty()) else { return kit::nothing() };
    let periods = &report.periods;
    let changed = PeriodRate::has_changed(periods);
    let names = periods.iter().map(|it| t!("system-span", first = it.first_day.month(), last = it.last_day.month()));
    let intervals = periods.iter().enumerate().map(|(i, it)| (i as f64, it.rate, it.low, it.high));
    let chart = Chart {
        id: "chart-periods",
        title: t!("trend-periods"),
        about: if changed { t!("trend-periods-differ") } else { t!("trend-periods-alike") },
        x: Scale::Categories(names.collect()),
        unit: t!("system-rate-unit"),
        digits: 2,
        sideways: true,
        layers: vec![
            Layer::rule(&t!("trend-whole"), Color::Grey, rate.rate),
            Layer::intervals(&t!("system-rate"), Color::Sky, intervals.collect()),
        ],
        ..Chart::default()
    };
    chart.view()
}
