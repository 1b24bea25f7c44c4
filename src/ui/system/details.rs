//! The statistics behind the answer.

use leptos::prelude::*;
use sunfade::api::{MethodReport, Report};
use sunfade::series::Resolution;

use crate::ui::chart::{Chart, Color, Layer, Scale};
use crate::ui::{format, kit};

const TEXTBOOK: &str = "A textbook interval takes each month as independent evidence. Weather lingers, so it is too \
                        narrow, and is shown only for comparison.";

/// Each method's rate, and the facts of the record.
pub fn view(report: &Report) -> AnyView {
    kit::join(vec![methods(report), lines(report), facts(report)])
}

fn methods(report: &Report) -> AnyView {
    let is_headline = |it: &MethodReport| report.degradation.as_ref().is_some_and(|rate| rate.rate == it.rate);
    let headline = report.degradation.iter().map(|it| (&it.method_label, "Headline: ", [it.rate, it.low, it.high]));
    let others = report.methods.iter().filter(|it| !is_headline(it)).map(|it| {
        let kind = if it.textbook { "Textbook: " } else { "" };
        (&it.label, kind, [it.rate, it.low, it.high])
    });
    let (names, rates): (Vec<_>, Vec<_>) =
        headline.chain(others).map(|(label, kind, rate)| (format!("{kind}{label}"), rate)).unzip();
    if names.is_empty() {
        return kit::nothing();
    }
    let intervals = rates.iter().enumerate().map(|(i, &[rate, low, high])| (i as f64, rate, low, high)).collect();
    let chart = Chart {
        id: "chart-methods",
        title: "The rate by each method".into(),
        about: "Dots are best estimates and lines 95\u{a0}% intervals. A negative rate is a gain.".into(),
        x: Scale::Categories(names),
        unit: "% lost a year".into(),
        digits: 3,
        sideways: true,
        layers: vec![Layer::rule("", Color::Grey, 0.0), Layer::intervals("Rate", Color::Sky, intervals)],
        ..Chart::default()
    };
    let textbook = report.methods.iter().any(|method| method.textbook);
    kit::join(vec![chart.view(), if textbook { kit::remark(TEXTBOOK) } else { kit::nothing() }])
}

/// The line `a t + b` behind each textbook rate.
fn lines(report: &Report) -> AnyView {
    let row = |method: &MethodReport| {
        let fit = method.fit?;
        let numbers =
            [method.rate, fit.uncertainty, fit.slope, fit.slope_se, fit.intercept, fit.intercept_se, fit.rmse];
        Some([method.label.clone()].into_iter().chain(numbers.map(|number| format::significant(number, 4))).collect())
    };
    let rows: Vec<_> = report.methods.iter().filter_map(row).collect();
    if rows.is_empty() {
        return kit::nothing();
    }
    let head = ["Line a t + b", "Rate", "Uncertainty", "a", "Error of a", "b", "Error of b", "RMSE"];
    let about = "Here t is the month’s number, the rate is −1200 a / b, and the uncertainty is that of Malvoni et al. \
                 2020, eq. 11. These methods take the record as it is, with its weather and any steps.";
    kit::join(vec![kit::table("Fitted lines", &head, rows), kit::remark(about)])
}

fn facts(report: &Report) -> AnyView {
    let resolution = match report.input.resolution {
        Resolution::Daily => "daily",
        Resolution::Monthly => "monthly",
        Resolution::Irregular => "irregular",
    };
    let monthly = &report.monthly;
    let count = |count: usize| format::plain(count as f64);
    let facts = [
        ("Readings", Some(format!("{}, {resolution}", count(report.history.len())))),
        (
            "Months with a value",
            Some(format!("{} of {}", count(monthly.observed.iter().flatten().count()), count(monthly.months.len()))),
        ),
        ("First year’s energy, fitted", report.first_year_kwh.map(|energy| format::with_unit(energy, 0, "kWh"))),
        ("Headline method", report.degradation.as_ref().map(|rate| rate.method_label.clone())),
        ("Its standard error", report.degradation.as_ref().map(|rate| format::with_unit(rate.se, 3, "% a year"))),
        ("Sunfade version", Some(report.version.clone())),
    ];
    let rows = facts.into_iter().filter_map(|(name, value)| Some(vec![name.into(), value?])).collect();
    kit::table("About this analysis", &["About this analysis", "Value"], rows)
}
