//! Year by year: where the energy went, and the years laid over each other.

use leptos::prelude::*;
use sunfade::api::{Report, YearAccount};

use super::charts;
use crate::ui::chart::{Chart, Color, Layer, Scale};
use crate::ui::words::{Id, id, t};
use crate::ui::{format, kit};

type Cause = (Id, Color, fn(&YearAccount) -> f64);

const CAUSES: [Cause; 4] = [
    (id!("years-ageing"), Color::Rose, |year| year.ageing),
    (id!("years-outages"), Color::Plum, |year| year.outages),
    (id!("years-steps"), Color::Sky, |year| year.steps),
    (id!("years-weather"), Color::Sun, |year| year.weather),
];

/// The colours of the years besides the first and the last, while each can have its own.
const OTHER_YEARS: [Color; 3] = [Color::Leaf, Color::Plum, Color::Rose];

/// The charts, for a record of more than a year.
pub fn view(report: &Report) -> AnyView {
    if report.input.years <= 1.0 {
        return kit::nothing();
    }
    let charts = [account(report), Some(overlay(report))];
    kit::group("columns", charts.into_iter().flatten().collect())
}

fn account(report: &Report) -> Option<AnyView> {
    let years = &report.accounts;
    years.first()?;
    let unit = charts::unit(report);
    let layer = |&(name, color, value): &Cause| {
        let data = years.iter().enumerate().map(|(i, year)| (i as f64, value(year))).collect();
        years.iter().any(|year| value(year) != 0.0).then(|| Layer::stacked(&name.text(), color, data))
    };
    let aged = -years.iter().map(|year| year.ageing).sum::<f64>();
    let mut about = vec![t!("years-account-about")];
    about.extend((aged >= 0.5).then(|| t!("years-account-ageing", energy = format::roughly(aged, unit))));
    let chart = Chart {
        id: "chart-account",
        title: t!("years-account"),
        about: about.join(" "),
        x: Scale::Categories(years.iter().map(|year| year.year.to_string()).collect()),
        unit: unit.into(),
        layers: CAUSES.iter().filter_map(layer).collect(),
        ..Chart::default()
    };
    Some(chart.view())
}

fn overlay(report: &Report) -> AnyView {
    let monthly = &report.monthly;
    let months: Vec<_> = monthly.months.iter().zip(&monthly.observed).collect();
    let years: Vec<_> = months.chunk_by(|a, b| a.0.year() == b.0.year()).collect();
    // The first and last years that are mostly there stand out from the crowd.
    let full = |year: &&[(_, &Option<f64>)]| year.iter().filter(|(_, value)| value.is_some()).count() >= 9;
    let (first, last) =
        (years.iter().position(full).unwrap_or(0), years.iter().rposition(full).unwrap_or(years.len() - 1));
    let line = |i: usize, color: Color| {
        let data = years[i].iter().map(|(month, value)| (month.index() as f64, value.unwrap_or(f64::NAN)));
        Layer::line(&years[i][0].0.year().to_string(), color, data.collect())
    };
    let is_crowded = years.len() > OTHER_YEARS.len() + 2;
    let mut colors = OTHER_YEARS.into_iter().cycle();
    let layer = |i: usize| match i {
        _ if i == last => line(i, Color::Sun),
        _ if i == first => line(i, Color::Sky).dashed(),
        _ if is_crowded => line(i, Color::Grey).faint(),
        _ => line(i, colors.next().unwrap_or(Color::Grey)),
    };
    let mut order: Vec<usize> = (0..years.len()).collect();
    order.sort_by_key(|&i| is_crowded && (i == first || i == last));
    let layers = order.into_iter().map(layer).collect();
    Chart {
        id: "chart-years",
        title: t!("years-overlay"),
        about: if is_crowded { t!("years-overlay-about-many") } else { t!("years-overlay-about") },
        x: Scale::Categories((0..12).map(format::month_name).collect()),
        unit: charts::level_unit(report),
        digits: 2,
        layers,
        ..Chart::default()
    }
    .view()
}
