//! Rows finer than a day: each hour against the date, and a clear day early and late in the record.

use leptos::prelude::*;
use sunfade::api::{ClearDay, Hours, Report};
use sunfade::series::Quantity;

use crate::ui::chart::{Chart, Color, Layer, Scale, day_x};
use crate::ui::words::t;
use crate::ui::{format, kit};

/// The charts, where the record has hours.
pub fn view(report: &Report) -> AnyView {
    let Some(hours) = &report.hours else { return kit::nothing() };
    let unit = if report.input.quantity == Quantity::Energy { "kW" } else { "kW/kWp" };
    let is_lit = |hour: &usize| hours.columns.iter().any(|column| column.get(*hour).is_some_and(|&it| it > 0.0));
    let lit = (0..24).find(is_lit).unwrap_or(0).saturating_sub(1)..((0..24).rfind(is_lit).unwrap_or(23) + 2).min(24);
    let mut charts = vec![heat_map(hours, unit, lit.clone())];
    if let [first, last] = &hours.clear_days[..] {
        charts.push(clear_days(first, last, unit, lit));
    }
    kit::group("columns", charts)
}

fn heat_map(hours: &Hours, unit: &str, lit: std::ops::Range<usize>) -> AnyView {
    let mut cells = Vec::new();
    for (i, column) in hours.columns.iter().enumerate() {
        let x = day_x(hours.first_day) + i as f64 * f64::from(hours.days_per_column);
        cells.extend(lit.clone().map(|hour| (x, hour as f64, column.get(hour).copied().unwrap_or(f64::NAN))));
    }
    Chart {
        id: "chart-hours",
        title: t!("hours-map"),
        about: t!("hours-map-about", days = hours.days_per_column),
        unit: t!("hours-hour"),
        digits: 2,
        layers: vec![Layer::heat(unit, Color::Sun, cells)],
        ..Chart::default()
    }
    .view()
}

fn clear_days(first: &ClearDay, last: &ClearDay, unit: &str, lit: std::ops::Range<usize>) -> AnyView {
    let line = |day: &ClearDay, color| {
        let data = lit.clone().filter_map(|hour| Some((hour as f64 + 0.5, *day.hours.get(hour)?)));
        Layer::line(&format::day(day.day), color, data.collect())
    };
    Chart {
        id: "chart-clear-days",
        title: t!("hours-clear"),
        about: t!("hours-clear-about"),
        x: Scale::Numbers(t!("hours-hour")),
        unit: unit.into(),
        digits: 2,
        from_zero: true,
        layers: vec![line(first, Color::Sky).dashed(), line(last, Color::Sun)],
        ..Chart::default()
    }
    .view()
}
