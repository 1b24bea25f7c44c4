//! Where the energy goes: a typical day, the months, the years, and the best tilt.

use leptos::prelude::*;
use sunfade::api::plan::{Flows, PlanReport, Trade};

use super::state::Plan;
use super::{month_names, series};
use crate::ui::chart::{Chart, Color, Layer, Scale};
use crate::ui::format;
use crate::ui::kit::{self, Field, text};

/// The month of the typical day that shows first, as in the study: August.
const FIRST_MONTH: usize = 7;

/// The flows of a day and of the months.
pub(super) fn card(plan: Plan) -> AnyView {
    let month = RwSignal::new(FIRST_MONTH);
    let field = Field { name: "typical_month", label: "Typical day in", unit: "", hint: "" };
    let choice = kit::select(field, month_names(), month.into(), Callback::new(move |choice| month.set(choice)));
    let parts = vec![
        kit::group("plan-month", vec![choice]),
        plan.show(move |report| day(report, month.get())),
        plan.show(months),
        kit::appendix("The year in figures", move || plan.show(figures)),
        kit::disclosure("Year by year, as the panels age", move || plan.show(years)),
    ];
    kit::card("Where the energy goes", parts)
}

/// Bars above zero add up to the load; those below are the surplus.
fn layers(flows: &[Flows]) -> Vec<Layer> {
    let bars =
        |name, color, value: fn(&Flows) -> f64| Layer::stacked(name, color, series(0.0, flows.iter().map(value)));
    vec![
        bars("Solar, used", Color::Sun, |it| it.load_kwh - it.import_kwh),
        bars("Bought", Color::Sky, |it| it.import_kwh),
        bars("Sold", Color::Leaf, |it| -it.export_kwh),
        bars("Curtailed", Color::Grey, |it| -it.curtailed_kwh),
    ]
}

fn day(report: &PlanReport, month: usize) -> AnyView {
    let hours = report.typical_days.get(month).map_or(&[][..], Vec::as_slice);
    let mut layers = layers(hours);
    layers.push(Layer::line("Array’s DC", Color::Rose, series(0.0, hours.iter().map(|it| it.pv_kwh))));
    Chart {
        id: "plan-day",
        title: "A typical day".into(),
        about: "The month’s mean. Bars above zero add up to the load; those below are solar that it cannot use.".into(),
        x: Scale::Numbers("Hour".into()),
        unit: "kW".into(),
        digits: 2,
        layers,
        ..Chart::default()
    }
    .view()
}

fn months(report: &PlanReport) -> AnyView {
    let mut layers = layers(&report.months);
    layers.push(Layer::line("Array’s DC", Color::Rose, series(0.0, report.months.iter().map(|it| it.pv_kwh))));
    Chart {
        id: "plan-months",
        title: "Month by month".into(),
        about: "The first year.".into(),
        x: Scale::Categories(month_names()),
        unit: "kWh".into(),
        layers,
        ..Chart::default()
    }
    .view()
}

fn figures(report: &PlanReport) -> AnyView {
    let row = |name: &str, value, unit| vec![name.into(), format::with_unit(value, 0, unit)];
    let rows = vec![
        row("Light on the panels", report.array.plane_kwh_per_m2, "kWh/m²"),
        row("Mean cell temperature in the sun", report.array.cell_temperature.unwrap_or(f64::NAN), "°C"),
        row("Array’s DC output", report.pv_kwh, "kWh"),
        row("Curtailed", report.curtailed_kwh, "kWh"),
        row("Lost in the converter", report.converter_loss_kwh, "kWh"),
        row("Delivered as AC", report.ac_kwh, "kWh"),
        row("Load", report.load_kwh, "kWh"),
        row("Bought", report.import_kwh, "kWh"),
        row("Sold", report.export_kwh, "kWh"),
    ];
    let source = if report.weather.hourly { "the weather file’s own" } else { "simulated from monthly means" };
    let table = kit::table("The first year’s energy", &["First year", "Amount"], rows);
    kit::join(vec![table, kit::remark(&format!("The year’s 8,760 hours of weather are {source}."))])
}

fn years(report: &PlanReport) -> AnyView {
    let line =
        |name, color, value: fn(&Trade) -> f64| Layer::line(name, color, series(1.0, report.years.iter().map(value)));
    let about = if report.scenario.pv.degradation == 0.0 {
        "This plan has no ageing. Give a rate under “Losses and ageing”."
    } else {
        "Every year is simulated hour by hour. New panels start afresh."
    };
    Chart {
        id: "plan-years",
        title: "Energy over the project".into(),
        about: about.into(),
        x: Scale::Numbers("Year".into()),
        unit: "kWh".into(),
        from_zero: true,
        layers: vec![
            line("Array’s DC", Color::Rose, |it| it.pv_kwh),
            line("Bought", Color::Sky, |it| it.import_kwh),
            line("Sold", Color::Leaf, |it| it.export_kwh),
        ],
        ..Chart::default()
    }
    .view()
}

/// The best tilts, and what they gain.
pub(super) fn tilt(plan: Plan) -> AnyView {
    let lead = plan.show(|report| {
        let best = &report.best_tilt;
        let [fixed, monthly] = [best.yearly_gain, best.monthly_gain].map(|gain| format::percent(gain, 1));
        let parts = vec![
            text("A fixed array does best at "),
            kit::figure("plan-tilt", &best.yearly, format!("{}°", format::plain(best.yearly))),
            text(format!(", with {fixed} more light than lying flat. Tilting it anew each month gains {monthly}.")),
        ];
        kit::paragraph("lead", parts)
    });
    kit::card("The best tilt", vec![lead, kit::disclosure("Month by month", move || plan.show(tilts))])
}

fn tilts(report: &PlanReport) -> AnyView {
    let best = &report.best_tilt;
    let months = Chart { x: Scale::Categories(month_names()), ..Chart::default() };
    let angles = Chart {
        id: "plan-tilts",
        title: "Best tilt towards the equator".into(),
        unit: "degrees".into(),
        layers: vec![
            Layer::bars("Best tilt", Color::Sun, series(0.0, best.monthly.iter().copied())),
            Layer::line("Best for the whole year", Color::Sky, series(0.0, [best.yearly; 12])).dashed(),
        ],
        ..months.clone()
    };
    let light = Chart {
        id: "plan-light",
        title: "Sunshine, flat and at each month’s best tilt".into(),
        unit: "kWh/m² a day".into(),
        digits: 2,
        layers: vec![
            Layer::bars("Flat", Color::Grey, series(0.0, report.weather.irradiation.iter().copied())),
            Layer::bars("Tilted", Color::Sun, series(0.0, best.monthly_irradiation.iter().copied())),
        ],
        ..months
    };
    kit::join(vec![angles.view(), light.view()])
}
